// The code editor. It is a bundle of its own, which only the exercises load.

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { python } from "@codemirror/lang-python";
import { HighlightStyle, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { say } from "./messages.js";

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--blue)", fontWeight: "700" },
  { tag: [tags.string, tags.number], color: "var(--good)" },
  { tag: tags.comment, color: "var(--soft)" },
]);
const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "3px solid var(--blue)" },
  ".cm-scroller": { fontFamily: "var(--mono)" },
  "&.cm-editor .cm-content": { caretColor: "var(--ink)" },
  "&.cm-editor .cm-gutters": { background: "var(--card)", color: "var(--soft)", border: "0" },
});

/**
 * It lives in a shadow root, where its styles need no exception in the page's policy.
 * @param {HTMLElement} host
 * @param {string} code
 * @param {(code: string) => void} onChange
 */
export function mountEditor(host, code, onChange) {
  const root = host.attachShadow({ mode: "open" });
  new EditorView({
    doc: code,
    root,
    parent: root,
    extensions: [
      lineNumbers(),
      EditorView.lineWrapping,
      history(),
      python(),
      indentUnit.of("    "),
      syntaxHighlighting(colours),
      theme,
      keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab]),
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
      EditorView.contentAttributes.of({ "aria-label": say("Your code"), tabindex: "0" }),
      EditorView.updateListener.of(
        (update) => update.docChanged && onChange(update.state.doc.toString()),
      ),
    ],
  });
}

/**
 * Left to itself, Chromium wraps such text in an inline style, which the page's policy forbids.
 * @param {InputEvent} event
 * @param {EditorView} view
 */
function typeOverSelection(event, view) {
  const selection = /** @type {Partial<Document>} */ (view.root).getSelection?.(); // Chromium's alone
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (event.inputType !== "insertText" || event.data === null || !range || range.collapsed)
    return false;
  const { main } = view.state.selection;
  // The editor hears of a new selection a moment late, and draws only the lines in sight.
  const from = main.empty ? view.posAtDOM(range.startContainer, range.startOffset) : main.from;
  const to = main.empty ? view.posAtDOM(range.endContainer, range.endOffset) : main.to;
  const insert = view.state.toText(event.data);
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + insert.length },
    userEvent: "input.type",
  });
  return true;
}
