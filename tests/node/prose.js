// Reads JavaScript for faulty messages, and for words that would reach a reader outside any.
import { FORMS, findIn, formsOf, isMessage, nameOf } from "../../site/list-messages.js";
import { sitePackage } from "./packages.js";

const ts = sitePackage("typescript/ast");

const HOLE = "\0";
const WORD = /\p{L}{2}/u;
/** A capitalised word, or two words in a row. Names, paths and most selectors have neither. */
const PROSE =
  /(^|[\s“(\0])\p{Lu}\p{Ll}+\b(?!-)|(^|[\s\0])\p{L}+[,.:;]? [\p{L}\0]|\0 \p{L}{2}|^ \p{L}{2}|\p{L}{2} $/u;
/** Lengths, colours, declarations and selectors. */
const CSS = /[\d\0]px|var\(--|rgb\(|\{ [a-z-]+: |^[a-z-]+: \w+; |\[\w+=\w+\]/;
const SPOKEN = /\s(?:aria-(?:label|valuetext|description)|title|placeholder|alt)=("[^"]*"|\S+)/g;
const TAKES_CODE =
  /^(querySelector(All)?|closest|matches|supports|matchMedia|RegExp|includes|verbatim)$/;
const FOR_PROGRAMMERS = /^(TypeError|RangeError)$/;

/** The faults of each [path, code]. */
export function faultsInScripts(scripts) {
  return findIn(scripts, faultsOf).map((faults) =>
    faults.map(({ path, line, found }) => `${path}:${line}: ${found.replaceAll(HOLE, "…")}`),
  );
}

function faultsOf(node) {
  if (isMessage(node)) return messageFaults(node);
  const text = textOf(node);
  if (text === undefined || isCode(node)) return [];
  const words = isMarkup(node)
    ? spokenParts(text).filter((part) => WORD.test(part))
    : [text].filter(() => (isDrawn(node) ? WORD.test(text) : PROSE.test(text) && !CSS.test(text)));
  return words.map((part) => `outside a message: ${part.trim().replace(/\s+/g, " ")}`);
}

function messageFaults(call) {
  const forms = formsOf(call);
  if (forms.length < FORMS.get(nameOf(call)) || !forms.every(ts.isStringLiteral))
    return ["a message must be a literal"];
  if (ancestors(call).some(isMessage)) return ["Babel misses a message inside another"];
  const { parent } = call;
  if (ts.isPropertyAccessExpression(parent) || isOperand(parent, "Plus", "PlusEquals"))
    return ["a message must stay whole"];
  const counted = forms.length - 1;
  const places = call.arguments[forms.length + counted];
  if (places && !(ts.isObjectLiteralExpression(places) && places.properties.every((p) => p.name)))
    return ["places must be named where the message is"];
  const given = new Set(places?.properties.map(({ name }) => name.text));
  const named = new Set(forms.flatMap(({ text }) => text.match(/(?<=\{)[^{}]*(?=\})/g) ?? []));
  if (counted) named.delete("n");
  return [
    ...[...named.difference(given)].map((name) => `nothing fills {${name}}`),
    ...[...given.difference(named)].map((name) => `there is no place {${name}}`),
  ];
}

/** The texts between tags, and the attributes that are shown or read aloud. */
function spokenParts(markup) {
  const tags = /<[^>]*>/g;
  const attributes = (markup.match(tags) ?? []).flatMap((tag) => [...tag.matchAll(SPOKEN)]);
  return [...markup.split(tags), ...attributes.map(([, value]) => value)];
}

/** Whether a text goes straight on screen, where even one small word is prose. */
function isDrawn(node) {
  const { parent } = node;
  if (ts.isTemplateSpan(parent) && isMarkup(parent.parent)) {
    const { head, templateSpans } = parent.parent;
    const pieces = templateSpans.map(
      (span) => (span === parent ? "\x01" : HOLE) + span.literal.text,
    );
    return spokenParts(head.text + pieces.join("")).some((part) => part.includes("\x01"));
  }
  if (ts.isPropertyAssignment(parent)) return isMessage(parent.parent.parent);
  const passesItOn =
    ts.isParenthesizedExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    isOperand(parent, "QuestionQuestion", "BarBar", "AmpersandAmpersand") ||
    /^(words|rich)$/.test(nameOf(parent));
  return passesItOn && isDrawn(parent);
}

/** Whether a text is a message's own, or is meant for the browser or for a programmer. */
function isCode(node) {
  const { parent } = node;
  if (isMessage(parent) || TAKES_CODE.test(nameOf(parent)) || FOR_PROGRAMMERS.test(nameOf(parent)))
    return true;
  if (
    parent.name === node ||
    isOperand(parent, "EqualsEqualsEquals", "ExclamationEqualsEquals", "In")
  )
    return true;
  const inMarkup = ancestors(node).find(
    (above) => ts.isTemplateSpan(above) || ts.isArrowFunction(above),
  );
  return !isMarkup(node) && Boolean(inMarkup) && isQuietHole(inMarkup);
}

/** Whether a hole of a template is in an attribute such as class or style. */
function isQuietHole(span) {
  return ts.isTemplateSpan(span) && isMarkup(span.parent) && !isDrawn(span.expression);
}

function textOf(node) {
  if (ts.isStringLiteral(node) || ts.isNoSubstitutionTemplateLiteral(node)) return node.text;
  if (!ts.isTemplateExpression(node)) return undefined;
  return [node.head, ...node.templateSpans.map((span) => span.literal)]
    .map((part) => part.text)
    .join(HOLE);
}

function isMarkup({ parent }) {
  return ts.isTaggedTemplateExpression(parent) && /^(html|svg)$/.test(parent.tag.text);
}

function isOperand(parent, ...operators) {
  const kinds = operators.map(
    (name) => ts.SyntaxKind[name === "In" ? "InKeyword" : `${name}Token`],
  );
  return ts.isBinaryExpression(parent) && kinds.includes(parent.operatorToken.kind);
}

function ancestors({ parent }) {
  return parent ? [parent, ...ancestors(parent)] : [];
}
