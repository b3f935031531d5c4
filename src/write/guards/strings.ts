// Writes strings so that their text stays text, whatever it holds and whatever stands next to it.
import { originOf } from "../../core/ast.js";
import { spanText } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { escapeOf, STARTS_TEMPLATE, UNPRINTABLE } from "../../edit/literals.js";
import { originalOf } from "../../klass/origins.js";
import type { Frame } from "../frame.js";
import type { Output } from "../output.js";
import { code, run, type Step, verbatim } from "../steps.js";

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

export function stringSteps(string: K.KlassString, { changes, style, reuse, shift }: Frame, output: Output): Step[] {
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
  return [
    code((string.dollars > 1 ? "$".repeat(string.dollars) : "") + quotes),
    run(() => output.openStrings++),
    ...steps,
    run(() => output.openStrings--),
    verbatim(quotes),
  ];
}
