// Folds expressions to constants, through `const val`s in any known file.
import { originOf } from "../core/ast.js";
import type * as K from "../klass/nodes.js";
import { KotlinLimitError } from "../parser/errors.js";
import { parseRaw } from "../parser/parse-raw.js";
import { summary } from "../summary/summary.js";
import { call, property, test } from "./arithmetic.js";
import { builtInConstant, type Constant, convert, isWhole, isWholeType, string, textOf, whole } from "./constants.js";
import { literalValue, unescape } from "./literals.js";
import type { Deferred, ValueFacts } from "../names/outline.js";
import type { Declared, Resolver, Site } from "../names/resolver.js";

type Result = Constant | undefined;

function parseExpression(text: string): K.KlassExpression {
  // The text has passed the caller's limits once. In parentheses its line breaks mean nothing.
  const raw = parseRaw(`(${text})`, { rule: "expression", limits: { maxSize: Infinity, maxDepth: Infinity } });
  return (summary(raw).get()[0] as K.KlassParenthesized).expression;
}

/** Well short of the stack's end, where V8 aborts the process if it has a regular expression to compile. */
const LONGEST_CHAIN = 500;

/** Arguments such as `Level.HIDDEN` come again and again. */
const MOST_EXPRESSIONS_KEPT = 1000;

/** The parts of `a.b.c`, if the expression is no more than that. */
export function dottedName(expression: K.KlassExpression): string[] | undefined {
  const parts: string[] = [];
  let node = expression;
  for (; node.kind === "KlassNavigation" && node.operator === "." && node.name !== undefined; node = node.receiver)
    parts.push(node.name);
  return node.kind === "KlassIdentifier" ? [node.name, ...parts.reverse()] : undefined;
}

/** What the node works on first. Chains are folded along these with a loop, as they can be any length. */
function firstOperand(node: K.KlassExpression): K.KlassExpression | undefined {
  switch (node.kind) {
    case "KlassBinary":
      return node.left;
    case "KlassUnary":
      return node.operand;
    case "KlassParenthesized":
      return node.expression;
    case "KlassIndex":
      return node.receiver;
    case "KlassCall":
      return node.callee.kind === "KlassNavigation" && node.lambdas.length === 0 ? node.callee.receiver : undefined;
    case "KlassNavigation":
      return node.name === "length" || node.name === "code" ? node.receiver : undefined;
    default:
      return undefined;
  }
}

/** `2147483648` is a Long, but `-2147483648` is an Int. */
const isLeastInt = ({ operator, operand }: K.KlassUnary, { value }: Constant): boolean =>
  operator === "-" && value === 2n ** 31n && operand.kind === "KlassLiteral" && operand.literalType === "integer";

/** What a class file can hold. A string that is spelled out may be longer, but not one that constants have doubled. */
const LONGEST_CONSTANT = 0xffff;

function isTooLong(value: string, node: K.KlassExpression): boolean {
  if (value.length <= LONGEST_CONSTANT) return false;
  const origin = originOf(node);
  return origin !== undefined && value.length > LONGEST_CONSTANT + origin.end - origin.start;
}

const same = (a: Result, b: Result): boolean => a?.type === b?.type && Object.is(a?.value, b?.value);

export class Folder {
  readonly #constants = new Map<ValueFacts, Result>();
  /** The constants that are being folded. */
  readonly #pending: ValueFacts[] = [];
  readonly #expressions = new Map<string, K.KlassExpression>();

  constructor(readonly resolver: Resolver) {}

  expressionOf(deferred: Deferred): K.KlassExpression {
    if (typeof deferred !== "string") return deferred;
    if (this.#expressions.size > MOST_EXPRESSIONS_KEPT) this.#expressions.clear();
    if (!this.#expressions.has(deferred)) this.#expressions.set(deferred, parseExpression(deferred));
    return this.#expressions.get(deferred)!;
  }

  /** `siteOf` is only called for a name, so that literals need no file. */
  fold(expression: K.KlassExpression, siteOf: () => Site): Result {
    const chain = [expression];
    for (let next = firstOperand(expression); next; next = firstOperand(next)) chain.push(next);
    let value = this.#leaf(chain.pop()!, siteOf);
    for (let node = chain.pop(); node; node = chain.pop()) {
      // `Limits.length` is a constant's name where `Limits` is no value.
      if (value) value = this.#apply(node, value, siteOf);
      else if (node.kind === "KlassNavigation") value = this.#leaf(node, siteOf);
      if (!value && node.kind !== "KlassNavigation") return undefined;
      if (value?.type === "String" && isTooLong(value.value, node)) return undefined;
    }
    return value;
  }

  #apply(node: K.KlassExpression, value: Constant, siteOf: () => Site): Result {
    const invoke = (name: string, operands: readonly K.KlassExpression[]): Result => {
      const folded = operands.map((operand) => this.fold(operand, siteOf));
      return folded.every((operand) => operand !== undefined) ? call(name, value, folded) : undefined;
    };
    switch (node.kind) {
      case "KlassBinary": {
        const right = this.fold(node.right, siteOf);
        return right && (test(node.operator, value, right) ?? call(node.operatorFunction ?? "", value, [right]));
      }
      case "KlassUnary":
        return isLeastInt(node, value) ? whole("Int", -(2n ** 31n)) : invoke(node.operatorFunction ?? "", []);
      case "KlassIndex":
        return invoke("get", node.indices);
      case "KlassCall":
        return invoke(
          node.name ?? "",
          node.arguments.map((argument) => argument.value),
        );
      case "KlassNavigation":
        return property(node.name!, value);
      default:
        return value;
    }
  }

  #leaf(node: K.KlassExpression, siteOf: () => Site): Result {
    if (node.kind === "KlassLiteral") return literalValue(node);
    if (node.kind === "KlassString") return this.#template(node, siteOf);
    const parts = dottedName(node);
    return parts && this.#named(parts, siteOf());
  }

  #template(node: K.KlassString, siteOf: () => Site): Result {
    let text = "";
    for (const component of node.components) {
      let part: string | undefined;
      if (component.kind === "KlassStringExpression") {
        const value = this.fold(component.expression, siteOf);
        part = value && textOf(value);
      } else {
        part = component.kind === "KlassStringText" ? component.text : unescape(component.text);
      }
      if (part === undefined || isTooLong((text += part), node)) return undefined;
    }
    return string(text);
  }

  #named(parts: readonly string[], site: Site): Result {
    const name = this.resolver.resolve(parts, "values", site);
    if (name === undefined) return undefined;
    const builtIn = /^kotlin\.(\w+)\.(?:Companion\.)?(\w+)$/.exec(name);
    const [first, ...others] = this.resolver
      .find("values", name, site.file)
      .map((declared) => this.#constant(declared));
    // Two modules may declare the same name, and nothing says which one this file sees.
    return (
      (builtIn ? builtInConstant(builtIn[1]!, builtIn[2]!) : undefined) ??
      (others.every((other) => same(first, other)) ? first : undefined)
    );
  }

  #constant({ file, facts }: Declared<ValueFacts>): Result {
    if (!facts.constant || this.#constants.has(facts)) return this.#constants.get(facts);
    // A cycle has no value.
    if (this.#pending.includes(facts)) return undefined;
    if (this.#pending.length === LONGEST_CHAIN) {
      throw new KotlinLimitError(
        "maxDepth",
        `a constant depends on a chain of more than ${LONGEST_CHAIN} others`,
        file.filename,
      );
    }
    const { initializer, scope, type = "" } = facts.constant;
    let folded: Result;
    this.#pending.push(facts);
    try {
      folded = this.fold(this.expressionOf(initializer), () => ({ file, scope }));
    } finally {
      this.#pending.pop();
    }
    const declaredType = type.replace(/^kotlin\./, "");
    const value = folded && isWhole(folded) && isWholeType(declaredType) ? convert(folded, declaredType) : folded;
    this.#constants.set(facts, value);
    return value;
  }
}
