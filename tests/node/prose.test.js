// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are pieces of code.
import assert from "node:assert/strict";
import { test } from "node:test";
import { siteScripts } from "../../site/list-messages.js";
import { faultsInScripts } from "./prose.js";

const faultsIn = (snippets) =>
  faultsInScripts(snippets.map((code, at) => [`snippet${at}.js`, code]));

test("every text of the site is a whole message", () => {
  const scripts = siteScripts();
  assert.ok(scripts.some(([path]) => path === "page/controls.js"));
  assert.deepEqual(faultsInScripts(scripts).flat(), []);
});

test("each kind of fault is seen", () => {
  const cases = [
    ['x = "Retry"', "outside a message: Retry"],
    ['x = "it stopped"', "outside a message: it stopped"],
    ["x = `${n} lines`", "outside a message: … lines"],
    ['x = n + " lines"', "outside a message: lines"],
    ['x = `${isRule ? "rule " : ""}${name}`', "outside a message: rule"],
    ['throw new Error("No luck")', "outside a message: No luck"],
    ["html`<b @click=${() => go()}>more</b>`", "outside a message: more"],
    ["html`<p>${a ? svg`<text>none</text>` : b}</p>`", "outside a message: none"],
    ['html`<p>${words(a ? "on" : b)}</p>`', "outside a message: on"],
    ['html`<nav aria-label="lessons"></nav>`', 'outside a message: "lessons"'],
    ['html`<img alt="${a} of ${b}">`', 'outside a message: "… of …"'],
    ['html`<input placeholder=${a ?? "text"}>`', "outside a message: text"],
    ['html`<b @click=${() => tell("It is done.")}></b>`', "outside a message: It is done."],
    ['say("No {kind}.", { kind: "lesson" })', "outside a message: lesson"],
    ["say(text)", "a message must be a literal"],
    ["say(`At ${at}.`)", "a message must be a literal"],
    ['sayN("One.", many, n)', "a message must be a literal"],
    ['say("It is") + rest', "a message must stay whole"],
    ['say("Link").toLowerCase()', "a message must stay whole"],
    ['say("Try {it}.", { it: say("this") })', "Babel misses a message inside another"],
    ['say("At {at}.", places)', "places must be named where the message is"],
    ['say("At {at}.")', "nothing fills {at}"],
    ['sayN("One.", "{n} of {all}.", n)', "nothing fills {all}"],
    ['say("Here.", { at })', "there is no place {at}"],
  ];
  const found = faultsIn(cases.map(([code]) => code));
  for (const [at, [code, fault]] of cases.entries())
    assert.equal(found[at][0], `snippet${at}.js:1: ${fault}`, code);
});

test("code is not taken for prose", () => {
  const snippets = [
    'html`<p class="card ${a ? "left wide" : ""}" title=${say("Why")}>${a}: ${b}</p>`',
    'event.key === "Enter" && target.closest("main button")',
    'x = { outline: "3px solid red", name: verbatim("Repetend") }',
    'sayN("One {thing}.", "{n} things.", n, { thing })',
  ];
  assert.deepEqual(faultsIn(snippets).flat(), []);
});
