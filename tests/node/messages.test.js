import assert from "node:assert/strict";
import { test } from "node:test";
import { either, say, sayN } from "../../site/messages.js";
import { sitePackage } from "./packages.js";

const { html, nothing } = sitePackage("lit-html");

test("places are filled by name, as often as they occur", () => {
  assert.equal(say("No places."), "No places.");
  assert.equal(say("{b}, {a}, {b}.", { a: "one", b: "two" }), "two, one, two.");
  assert.equal(say("[{a}]", { a: "" }), "[]");
});

test("whole numbers get separators, and other numbers and digits in text do not", () => {
  const places = { a: 1234567, b: 0, c: 1234.56789, d: "1234" };
  assert.equal(say("{a} {b} {c} {d}", places), "1,234,567 0 1234.56789 1234");
});

test("a reader's text is never searched for places or patterns", () => {
  const typed = "{b} {n} {missing} $& $1";
  assert.equal(say("{a}|{b}", { a: typed, b: "x" }), `${typed}|x`);
  assert.equal(sayN("One {a}", "{n} {a}", 2, { a: typed }), `2 ${typed}`);
});

test("a place that holds markup gives a list of parts, in which text stays text", () => {
  const link = html`<a href="#">here</a>`;
  const parts = say("{link}, not {typed}: {n}{more}", {
    link,
    typed: "<b>",
    n: 1000,
    more: nothing,
  });
  assert.deepEqual(parts, [link, ", not ", "<b>", ": ", "1,000", nothing]);
});

test("only a count of one takes the singular", () => {
  const said = [0, 1, 2, 1000].map((n) => sayN("One {thing}.", "{n} things.", n, { thing: "cat" }));
  assert.deepEqual(said, ["0 things.", "One cat.", "2 things.", "1,000 things."]);
  assert.equal(sayN("{n} step", "{n} steps", 1), "1 step");
});

test("alternatives are listed with or", () => {
  assert.deepEqual([["A"], ["A", "{some}", "C"]].map(either), ["A", "A or {some} or C"]);
});

test("a place that nothing fills is named", () => {
  assert.throws(() => say("{name}"), /\{name\}/);
  assert.throws(() => say("{constructor}", { name: "x" }), /\{constructor\}/);
});
