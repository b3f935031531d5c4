// Writes strings so that their text stays text, whatever it holds and whatever stands next to it.
import { originOf } from "../core/ast.js";
import { unicodeEscape } from "../core/escape.js";
import { spanText } from "../core/source.js";
import type * as K from "../klass/nodes.js";
import { buildNode } from "../klass/shape.js";
import { originalOf } from "./changes.js";
import type { Frame } from "./printer.js";
import { code, type Step, verbatim } from "./steps.js";

const ESCAPES: Readonly<Record<string, string>> = {
  "\t": "\\t",
  "\b": "\\b",
  "\n": "\\n",
  "\r": "\\r",
  '"': '\\"',
  "\\": "\\\\",
  $: "\\$",
};
const UNPRINTABLE = String.raw`[\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFEFF]`;
const STARTS_TEMPLATE = String.raw`[\p{L}_{\x60]`;

const escapeOf = (character: string): string => ESCAPES[character] ?? unicodeEscape(character);

/** The literal whose value is `text`. */
export function stringLiteral(text: string): K.KlassString {
  const special = new RegExp(String.raw`(["\\]|${UNPRINTABLE}|\$(?=${STARTS_TEMPLATE}))`, "u");
  const components = text.split(special).flatMap((part, index) => {
    if (index % 2 === 1) return [buildNode("KlassStringEscape", { text: escapeOf(part) })];
    return part === "" ? [] : [buildNode("KlassStringText", { text: part })];
  });
  return buildNode("KlassString", { components }) as K.KlassString;
}

/** A raw string has no escapes, so a character that it cannot hold goes in as a template. */
const asTemplate = ({ dollars }: K.KlassString, escape: string): string =>
  `${"$".repeat(dollars)}{'${escape === "\\$" ? "$" : escape}'}`;

function escapeText(text: string, string: K.KlassString, textFollows: boolean): string {
  const end = textFollows ? "|$" : "";
  const dollar = String.raw`(?<=\${${string.dollars - 1}})\$(?=${STARTS_TEMPLATE})${textFollows ? String.raw`|\$$` : ""}`;
  if (!string.raw) return text.replace(new RegExp(String.raw`["\\]|(?!\t)${UNPRINTABLE}|${dollar}`, "gu"), escapeOf);
  const special = new RegExp(String.raw`"(?=""${end})|(?![\t\n])${UNPRINTABLE}|${dollar}`, "gu");
  return text.replace(special, (character) => asTemplate(string, escapeOf(character)));
}

function needsBraces({ expression }: K.KlassStringExpression, next: K.KlassStringComponent | undefined): boolean {
  const isName =
    expression.kind === "KlassIdentifier" || (expression.kind === "KlassThis" && expression.label === undefined);
  return !isName || (next?.kind === "KlassStringText" && /^[\p{L}\p{Nd}_]/u.test(next.text));
}

export function stringSteps(string: K.KlassString, { changes, style, reuse, shift }: Frame): Step[] {
  const original = originOf(string) && originalOf(string);
  const sameQuotes = original?.raw === string.raw && original.dollars === string.dollars;
  const before = new Set(sameQuotes ? original.components : []);
  const components = string.components.filter(
    (component) => component.kind !== "KlassStringText" || component.text !== "",
  );
  const steps = components.map((component, index): Step => {
    const next = components[index + 1];
    const atHome = before.has(originalOf(component));
    switch (component.kind) {
      case "KlassStringEscape":
        return verbatim(string.raw ? asTemplate(string, component.text) : component.text);
      case "KlassStringText": {
        const textFollows = next?.kind === "KlassStringText";
        const isSafe =
          atHome && changes.isUnchanged(component) && !textFollows && !(next && component.text.endsWith('"""'));
        if (isSafe && reuse && !shift) return verbatim(spanText(originOf(component)!));
        return verbatim(
          (isSafe ? component.text : escapeText(component.text, string, textFollows)).replaceAll("\n", style.lineBreak),
        );
      }
      case "KlassStringExpression": {
        const node = !component.braces && needsBraces(component, next) ? component.copy({ braces: true }) : component;
        const keepsSource = atHome && (changes.isUnchanged(node) || (node.braces && originalOf(node).braces));
        return {
          do: "node",
          node,
          parent: string,
          field: "components",
          reprint: !keepsSource,
          home: keepsSource ? { shift } : undefined,
        };
      }
      default:
        throw new TypeError(
          `a string holds text, escapes and KlassStringExpressions, not a ${(component as K.KlassNode).kind}`,
        );
    }
  });
  const quotes = string.raw ? '"""' : '"';
  return [code((string.dollars > 1 ? "$".repeat(string.dollars) : "") + quotes), ...steps, verbatim(quotes)];
}
