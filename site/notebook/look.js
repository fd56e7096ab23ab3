// The site's look inside a shadow root, in the notebook's light or dark theme.

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/**
 * @param {ShadowRoot} root
 * @param {string} styles
 */
export function dress(root, styles) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  root.adoptedStyleSheets = [sheet];
  for (const rule of sheet.cssRules) if (rule instanceof CSSFontFaceRule) addFont(rule);
}

/**
 * A font counts only in the document. Ours have names of their own, so nothing else there changes.
 * @param {CSSFontFaceRule} rule
 */
function addFont({ style }) {
  const [quoted, source, weight] = ["font-family", "src", "font-weight"].map((name) =>
    style.getPropertyValue(name),
  );
  const font = new FontFace(quoted.replaceAll('"', ""), source, { weight });
  const known = [...document.fonts];
  if (known.some((other) => other.family === font.family && other.weight === weight)) return;
  document.fonts.add(font);
  font.load().catch(() => {}); // If the notebook forbids it, the system's font stands in.
}

/**
 * @param {HTMLElement} host
 * @param {AbortSignal} signal
 */
export function followTheme(host, signal) {
  const update = () => host.toggleAttribute("data-dark", isDark());
  const observer = new MutationObserver(update);
  observer.observe(document.body, {
    attributeFilter: ["data-jp-theme-light", "data-vscode-theme-kind"],
  });
  systemIsDark.addEventListener("change", update, { signal });
  signal.addEventListener("abort", () => observer.disconnect());
  update();
}

function isDark() {
  const { jpThemeLight, vscodeThemeKind } = document.body.dataset;
  if (vscodeThemeKind) return !vscodeThemeKind.endsWith("light");
  return jpThemeLight ? jpThemeLight === "false" : systemIsDark.matches;
}
