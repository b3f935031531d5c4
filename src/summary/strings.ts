import { type AstLike, originOf } from "../core/ast.js";
import { byDescription } from "../core/filters.js";
import type * as K from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import {
  type Context,
  firstChild,
  flattened,
  normalizeLineBreaks,
  produce,
  rules,
  spanning,
  spanOf,
  textOf,
  unquote,
} from "./helpers.js";

const QUOTES = '"""'.length;

/** The lexer cuts text at dollars and quotes. The summary has one component for each run of it. */
function componentsOf(node: AstLike, context: Context): K.KlassStringComponent[] {
  const components: K.KlassStringComponent[] = [];
  let run: K.KlassStringText[] = [];
  const endRun = (): void => {
    if (run.length === 0) return;
    const text = run.length > 1 && run.map((part) => part.text).join("");
    components.push(
      text === false ? run[0]! : shapes.stringText.make(spanning(spanOf(run[0]!), run.at(-1)!), { text }),
    );
    run = [];
  };
  const add = (component: K.KlassStringComponent): void => {
    if (component.kind === "KlassStringText" && originOf(component)) {
      run.push(component);
    } else {
      endRun();
      components.push(component);
    }
  };
  for (const part of node.children) {
    if (part.kind === "AstNode") context.map<K.KlassStringComponent>(part).forEach(add);
    else if (part.description === "TRIPLE_QUOTE_CLOSE" && textOf(part).length > QUOTES) {
      // In `"""a""""` the first of the four quotes is text.
      const span = spanOf(part);
      add(shapes.stringText.make({ ...span, end: span.end - QUOTES }, { text: textOf(part).slice(QUOTES) }));
    }
  }
  endRun();
  return components.slice();
}

function reference(token: AstLike): K.KlassExpression {
  const name = textOf(token).replace(/^\$+/, "");
  const whole = spanOf(token);
  const span = { source: whole.source, start: whole.end - name.length, end: whole.end };
  return name === "this" ? shapes.this.make(span, {}) : shapes.identifier.make(span, { name: unquote(name) });
}

export const strings = rules
  .convert(byDescription("stringLiteral"), flattened)
  .convert(byDescription("lineStringLiteral", "multiLineStringLiteral"), (node, context) =>
    produce(shapes.string, node, {
      raw: node.description === "multiLineStringLiteral",
      dollars: Math.max(1, textOf(firstChild(node)).indexOf('"')),
      components: componentsOf(node, context),
    }),
  )
  .convert(byDescription("lineStringContent", "multiLineStringContent"), (node) => {
    const token = firstChild(node);
    switch (token.description) {
      case "LineStrRef":
      case "MultiLineStrRef":
        return produce(shapes.stringExpression, node, { expression: reference(token) });
      case "LineStrEscapedChar":
        return produce(shapes.stringEscape, node, { text: textOf(token) });
      default:
        return produce(shapes.stringText, node, { text: normalizeLineBreaks(textOf(token)) });
    }
  })
  .convert(byDescription("lineStringExpression", "multiLineStringExpression"), (node, { one }) =>
    produce(shapes.stringExpression, node, { braces: true, expression: one(node, "expression") }),
  )
  .unwrap("stringLiteral");
