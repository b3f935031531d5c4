// Template tags that parse a snippet of Kotlin. Each value gets a stand-in that parses in its place, and
// is swapped for it in the tree, so no value is ever read as code.
import * as T from "../../generated/tokens.js";
import { isAst, listOf, originOf } from "../core/ast.js";
import type { Source } from "../core/source.js";
import type { NodePath } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { buildNode, slotsOf } from "../klass/shape.js";
import { type KotlinRule, parseRaw, scan } from "../parser/parse-raw.js";
import { closerOf, isCloser } from "../parser/token-kinds.js";
import { summary } from "../summary/summary.js";
import { stringLiteral } from "../write/strings.js";
import { transform } from "./transform.js";
import { write } from "../write/write.js";

type Scalar = K.KlassNode | string | number | bigint | boolean | null;

/** A string becomes a string literal, or text inside one. An array becomes the items of a list. */
export type TemplateValue = Scalar | readonly Scalar[];

export type KotlinTag<Node> = (strings: TemplateStringsArray, ...values: readonly TemplateValue[]) => Node;

const NAME = "spliced";

function literal(value: number | bigint | boolean | null): K.KlassExpression {
  if (typeof value === "number" && !Number.isFinite(value)) throw new TypeError(`Kotlin has no literal for ${value}`);
  const text =
    typeof value === "number" && !Number.isSafeInteger(value) && Number.isInteger(value)
      ? value.toExponential()
      : String(value);
  const operand = buildNode("KlassLiteral", { text: text.replace(/^-/, "") + (typeof value === "bigint" ? "L" : "") });
  return (text.startsWith("-") ? buildNode("KlassUnary", { operator: "-", operand }) : operand) as K.KlassExpression;
}

function nodeOf(value: Scalar, inString: boolean): K.KlassNode {
  if (isAst(value)) {
    if (!inString || /^KlassString[A-Z]/.test(value.kind)) return value;
    return buildNode("KlassStringExpression", { expression: value });
  }
  if (typeof value === "object" ? value !== null : !["string", "number", "bigint", "boolean"].includes(typeof value)) {
    throw new TypeError(
      `a Kotlin template takes nodes, strings, numbers, booleans, null and arrays of them, not ${typeof value}`,
    );
  }
  if (inString) return buildNode("KlassStringText", { text: String(value) });
  return typeof value === "string" ? stringLiteral(value) : literal(value);
}

const SPELLED_OUT = new Set([
  ...[
    "KlassAnnotation",
    "KlassBlock",
    "KlassCatch",
    "KlassClassBody",
    "KlassDeclaration",
    "KlassDestructuring",
    "KlassInheritance",
  ],
  ...[
    "KlassModifier",
    "KlassType",
    "KlassTypeConstraint",
    "KlassTypeParameter",
    "KlassWhenCondition",
    "KlassWhenEntry",
  ],
]);

/** A name stands in for an expression. Other nodes are only valid in the same places as their own text. */
function standIn(node: K.KlassNode, following: string): string {
  if (!SPELLED_OUT.has(node.kind)) return NAME;
  const text = write(node.comments.length > 0 && !originOf(node) ? node.copy({ comments: [] }) : node);
  const isLoose = node.kind === "KlassType" && (node.form === "function" || node.form === "intersection");
  return isLoose && /^[?.]/.test(following) ? `(${text})` : text;
}

function separatorFor(node: K.KlassNode, bracket: string): string {
  if (node.kind === "KlassAnnotation" || node.kind === "KlassModifier" || node.kind === "KlassCatch") return " ";
  const inCommaList =
    /^KlassType|Inheritance|Argument/.test(node.kind) ||
    (node.kind === "KlassDeclaration" && /^(?:parameter|enum entry)$/.test(node.keyword));
  return inCommaList || bracket === "(" || bracket === "[" ? ", " : "\n";
}

/** The opening bracket or quote around each offset. */
function bracketsAt(source: Source, offsets: readonly number[]): string[] {
  const open: string[] = [];
  let token = 0;
  return offsets.map((offset) => {
    for (; source.tokenEnd(token) <= offset; token++) {
      if (closerOf[source.tokenTypes[token]!] !== 0) open.push(source.tokenText(token));
      else if (isCloser[source.tokenTypes[token]!] === 1) open.pop();
    }
    const bracket = open.at(-1) ?? "";
    if (bracket.endsWith('"') || (source.tokenTypes[token] === T.Identifier && source.tokenText(token) === NAME))
      return bracket;
    throw new TypeError("a value cannot be part of a name, a number or a comment; splice in a whole node");
  });
}

/** The snippet as written. Its first line gets the indentation of its last, if that closes a bracket of the first. */
function partsOf({ raw }: TemplateStringsArray): string[] {
  const parts = raw.map((part) =>
    part.replace(/\\(\$\{|[^])/g, (escape, what: string) => (what === "`" || what === "${" ? what : escape)),
  );
  const indent = /\n([ \t]*)[)}\]][^\n]*$/.exec(parts.join(NAME))?.[1] ?? "";
  return parts.with(0, /^[ \t]*\r?\n/.test(parts[0]!) ? parts[0]! : indent + parts[0]!);
}

/** The text to parse, and the nodes by the span of their stand-ins. */
function assemble(
  parts: string[],
  values: readonly TemplateValue[],
): { text: string; splices: Map<string, K.KlassNode> } {
  let length = 0;
  const offsets = values.map((_, index) => (length += parts[index]!.length + NAME.length) - NAME.length);
  const brackets = bracketsAt(scan(parts.join(NAME)), offsets);
  const splices = new Map<string, K.KlassNode>();
  let text = parts[0]!;
  values.forEach((value, index) => {
    const bracket = brackets[index]!;
    const inString = bracket.endsWith('"');
    const nodes = listOf(value).map((item) => nodeOf(item, inString));
    const following = parts[index + 1]!;
    nodes.forEach((node, at) => {
      if (at > 0 && !inString) text += separatorFor(node, bracket);
      const start = text.length;
      text += inString ? `${"$".repeat(Math.max(1, bracket.indexOf('"')))}{${NAME}}` : standIn(node, following);
      splices.set(`${start}-${text.length}`, node);
    });
    text += nodes.length === 0 && !inString ? following.replace(/^\s*,\s*/, "") : following;
  });
  return { text, splices };
}

/** What takes the place of a parsed node that covers the stand-in of `value`, if it is the right one of those. */
function replacement(
  node: K.KlassNode,
  { parent, index }: NodePath<K.KlassNode, K.KlassNode>,
  value: K.KlassNode,
): K.KlassNode | undefined {
  if (/^KlassString[A-Z]/.test(value.kind)) return node.kind === "KlassStringExpression" ? value : undefined;
  if (SPELLED_OUT.has(value.kind) || value.kind === "KlassArgument") {
    const isSameForm = node.kind !== "KlassType" || node.form === (value as K.KlassType).form;
    return node.kind === value.kind && isSameForm ? value : undefined;
  }
  if (node.kind !== "KlassIdentifier") return undefined;
  const field = parent && slotsOf(parent)[index]!.field;
  if (value.kind === "KlassIdentifier" || (field !== "identifier" && field !== "selector")) return value;
  throw new TypeError(`a name is needed here, not a ${value.kind}; make one with build("KlassIdentifier", { name })`);
}

function tag<Node extends K.KlassNode>(rule: KotlinRule): KotlinTag<Node> {
  return (strings, ...values) => {
    if (!Array.isArray(strings.raw)) throw new TypeError("use this as a template tag: kotlin.expression`a + b`");
    const { text, splices } = assemble(partsOf(strings), values);
    const [root] = summary(parseRaw(text, { rule })).get() as K.KlassNode[];
    const swap = (node: K.KlassNode, path: NodePath<K.KlassNode, K.KlassNode>): K.KlassNode | undefined => {
      const { start, end } = originOf(node)!;
      const value = splices.get(`${start}-${end}`);
      return value && replacement(node, path, value);
    };
    return (splices.size === 0 ? root : transform(root!, { enter: swap })) as Node;
  };
}

/** Template tags that parse one node. Write `\${` for a Kotlin template and `` \` `` for a backtick. */
export const kotlin: {
  readonly expression: KotlinTag<K.KlassExpression>;
  readonly statement: KotlinTag<K.KlassStatement>;
  readonly declaration: KotlinTag<K.KlassDeclaration>;
  readonly type: KotlinTag<K.KlassType>;
  readonly annotation: KotlinTag<K.KlassAnnotation>;
} = {
  expression: tag("expression"),
  statement: tag("statement"),
  declaration: tag("classMemberDeclaration"),
  type: tag("type"),
  annotation: tag("singleAnnotation"),
};
