// Says why the page cannot start. The build puts this into the page itself, as ES5, so that it runs
// when every other file is blocked, and in any browser. main.js does not start after a refusal.
// biome-ignore-all lint: ES5 has no const, arrow functions or template strings.
(function () {
  var root = document.documentElement;
  var main = document.querySelector("script[type=module]");

  /**
   * As in messages.js, which this script cannot import.
   * @param {string} message
   * @param {Record<string, string>} [places]
   */
  function say(message, places) {
    var translation = /** @type {any} */ (self).repetendTranslation;
    var said = /** @type {string} */ (translation ? translation.gettext(message) : message);
    return said.replace(/\{(\w+)\}/g, function (place, name) {
      return places ? places[name] : place;
    });
  }

  /** @param {string} reason */
  function refuse(reason) {
    var notice = document.getElementById("before-start");
    var news = document.getElementById("start-news");
    if (!notice || !news || notice.getAttribute("role")) return;
    news.textContent = reason;
    notice.setAttribute("role", "alert");
    notice.style.cssText = "animation: none; max-height: none";
    root.setAttribute("data-python", "failed");
    var link = notice.querySelector("a");
    if (link) link.href = "repetend.html" + location.hash;
  }

  /** @param {string | null} file */
  function refuseWithout(file) {
    if (file && location.protocol === "file:") {
      refuse(say("Browsers do not let index.html run from a disk. Run “repetend serve”."));
    } else if (file && self.origin === "null") {
      refuse(say("Repetend cannot start: the sandbox of this iframe needs allow-same-origin."));
    } else if (file) {
      refuse(say("Repetend cannot start: {file} is blocked, missing or damaged.", { file: file }));
    } else {
      refuse(say("Repetend cannot start: this file is blocked, missing or damaged."));
    }
  }

  /** Pyodide runs in no other kind of worker. Only a browser that has them reads the type. */
  function hasModuleWorkers() {
    var isRead = false;
    var options = Object.defineProperty({}, "type", {
      get: function () {
        isRead = true;
        throw new TypeError("No worker is wanted yet");
      },
    });
    try {
      new Worker("", options);
    } catch (_) {}
    return isRead;
  }

  // Of all that the site needs, these came last to Safari, Chrome and Firefox.
  var isNewEnough =
    "OffscreenCanvas" in self &&
    "DecompressionStream" in self &&
    CSS.supports("color", "color-mix(in srgb, red, blue)") &&
    hasModuleWorkers();

  if (!isNewEnough) {
    var otherWays = document.getElementById("other-ways");
    if (otherWays) otherWays.style.display = "none";
    refuse(
      say(
        "This browser is too old for Repetend. It needs Safari 16.4, Chrome or Edge 112, Firefox 114, or a later version.",
      ),
    );
  } else if (!getComputedStyle(root).getPropertyValue("--page")) {
    var styles = document.querySelector("link[rel=stylesheet]");
    refuseWithout(styles && styles.getAttribute("href"));
  }

  // By now main.js has run, unless it was blocked or something else came in its place.
  addEventListener("DOMContentLoaded", function () {
    if (!root.hasAttribute("data-started")) refuseWithout(main && main.getAttribute("src"));
  });
})();
