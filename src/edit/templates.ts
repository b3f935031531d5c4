// Template tags that parse a snippet of Kotlin. Each value gets a stand-in that parses in its place, and
// is swapped for it in the tree, so no value is ever read as code.
import * as T from "../../generated/tokens.js";
import { isAst, listOf, originOf } from "../core/ast.js";
import type { Source } from "../core/source.js";
import type { NodePath } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { isLambda } from "../klass/predicates.js";
import { buildNode, slotsOf } from "../klass/shape.js";
import { type KotlinRule, parseRaw, scan } from "../parser/parse-raw.js";
import { closerOf, isCloser } from "../parser/token-kinds.js";
import { summary } from "../summary/summary.js";
import { literal, stringLiteral } from "./literals.js";
import { transform } from "./transform.js";

type Scalar = K.KlassNode | string | number | bigint | boolean | null;

/** A string becomes a string literal, or text inside one. An array becomes the items of a list. */
export type TemplateValue = Scalar | readonly Scalar[];

export type KotlinTag<Node> = (strings: TemplateStringsArray, ...values: readonly TemplateValue[]) => Node;

const NAME = "spliced";

/** Gives a node's text. Writing stands on editing, so the API hands it in. */
type Spell = (node: K.KlassNode) => string;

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

const SPELLED_OUT =
  /^Klass(?:Annotation|Block|Catch|ClassBody|Declaration|Destructuring|Inheritance|Modifier|Type|TypeConstraint|TypeParameter|WhenCondition|WhenEntry)$/;

/** A name stands in for an expression. Other nodes are only valid in the same places as their own text. */
function standIn(node: K.KlassNode, before: string, following: string, spell: Spell): string {
  // After a call on its line, only braces can stand. With the arrow, they are never a block.
  if (isLambda(node) && /[\p{L}\p{Nd}_`)>] *$/u.test(before.slice(-80))) return "{ -> }";
  if (!SPELLED_OUT.test(node.kind)) return NAME;
  const inside = node.comments.filter(({ placement }) => placement === "inside");
  const text = spell(inside.length < node.comments.length ? node.copy({ comments: inside }) : node);
  const isLoose = node.kind === "KlassType" && (node.form === "function" || node.form === "intersection");
  return isLoose && /^[?.]/.test(following) ? `(${text})` : text;
}

/** `indent` is that of the line that the value stands on. `onItsLine` says that nothing else comes before it there. */
function separatorFor(node: K.KlassNode, bracket: string, indent: string, onItsLine: boolean): string {
  if (node.kind === "KlassAnnotation" || node.kind === "KlassModifier" || node.kind === "KlassCatch") return " ";
  const inCommaList =
    /^Klass(?:Type|TypeParameter|TypeConstraint|Inheritance|Argument|WhenCondition)$/.test(node.kind) ||
    (node.kind === "KlassDeclaration" && /^(?:parameter|enum entry)$/.test(node.keyword));
  if (!inCommaList && bracket !== "(" && bracket !== "[") return `\n${indent}`;
  return onItsLine ? `,\n${indent}` : ", ";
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

/** An empty list takes along one comma, its line if it has its own, and a `:` or `<>` that would be left with nothing. */
function aroundEmptyList(before: string, after: string, onItsLine: boolean, isLast: boolean): string {
  const comma = /^\s*,[ \t]*/.exec(after);
  const rest = after.slice(comma?.[0].length);
  const kept = before.trimEnd();
  // What looks like a separator at the end of a comment is none.
  const last =
    /\/\/.*$/.test(kept.slice(kept.lastIndexOf("\n") + 1)) && before.slice(kept.length).includes("\n")
      ? ""
      : kept.at(-1);
  const endsLine = /^\r?\n/.test(rest);
  if (comma) return (endsLine && (onItsLine || last === ",") ? kept : before) + rest;
  if (last === "<" && /^\s*>/.test(rest)) return kept.slice(0, -1) + rest.trimStart().slice(1);
  // Another value may follow at once, as in `${annotations} ${parameter}`.
  const endsList =
    /^\s*(?:[)\]>{}]|->|where\b)/.test(rest) || (endsLine && !onItsLine) || (isLast && rest.trim() === "");
  if (endsList && (last === "," || last === ":")) return kept.slice(0, -1).trimEnd() + rest;
  return onItsLine && endsLine ? kept + rest : before + (before.endsWith(" ") ? rest.replace(/^ /, "") : rest);
}

/** The text to parse, and the nodes by the span of their stand-ins. */
function assemble(
  parts: string[],
  values: readonly TemplateValue[],
  spell: Spell,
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
    const line = text.slice(text.lastIndexOf("\n") + 1);
    const indent = /^[ \t]*/.exec(line)![0];
    const onItsLine = line === indent && line !== text;
    nodes.forEach((node, at) => {
      if (at > 0 && !inString) text += separatorFor(node, bracket, indent, onItsLine);
      const start = text.length;
      text += inString
        ? `${"$".repeat(Math.max(1, bracket.indexOf('"')))}{${NAME}}`
        : standIn(node, text, following, spell);
      splices.set(`${start}-${text.length}`, node);
    });
    text =
      nodes.length > 0 || inString
        ? text + following
        : aroundEmptyList(text, following, onItsLine, index === values.length - 1);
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
  if (SPELLED_OUT.test(value.kind) || value.kind === "KlassArgument") {
    const isSameForm = node.kind !== "KlassType" || node.form === (value as K.KlassType).form;
    return node.kind === value.kind && isSameForm ? value : undefined;
  }
  if (node.kind === "KlassLambda") return isLambda(value) ? value : undefined;
  if (node.kind !== "KlassIdentifier") return undefined;
  const field = parent && slotsOf(parent)[index]!.field;
  if (value.kind === "KlassIdentifier" || (field !== "identifier" && field !== "selector")) return value;
  throw new TypeError(`a name is needed here, not a ${value.kind}; make one with build("KlassIdentifier", { name })`);
}

function parseTemplate(
  rule: KotlinRule,
  strings: TemplateStringsArray,
  values: readonly TemplateValue[],
  spell: Spell,
): K.KlassNode[] {
  if (!Array.isArray(strings.raw)) throw new TypeError("use this as a template tag: kotlin.expression`a + b`");
  const { text, splices } = assemble(partsOf(strings), values, spell);
  const roots = summary(parseRaw(text, { rule })).get() as K.KlassNode[];
  if (splices.size === 0) return roots;
  const unplaced = new Set(splices.keys());
  const swap = (node: K.KlassNode, path: NodePath<K.KlassNode, K.KlassNode>): K.KlassNode | undefined => {
    const origin = originOf(node)!;
    const key = `${origin.start}-${origin.end}`;
    const value = unplaced.has(key) ? replacement(node, path, splices.get(key)!) : undefined;
    if (value) unplaced.delete(key);
    // At the top, no list of the template's is there to keep the comments around a value.
    const around = path.parent ? [] : node.comments.filter(({ placement }) => placement !== "inside");
    return value && around.length > 0 ? value.copy({ comments: [...around, ...value.comments] }) : value;
  };
  const nodes = transform(roots, { enter: swap }) as K.KlassNode[];
  const lost = [...unplaced].map((key) => splices.get(key)!).find(({ kind }) => !SPELLED_OUT.test(kind));
  if (lost) throw new TypeError(`the template has no place for a ${lost.kind} where it is spliced in`);
  return nodes;
}

export interface KotlinTags {
  readonly expression: KotlinTag<K.KlassExpression>;
  readonly statement: KotlinTag<K.KlassStatement>;
  /** Any number of them. They keep the blank lines and comments between them. */
  readonly statements: KotlinTag<K.KlassStatement[]>;
  readonly declaration: KotlinTag<K.KlassDeclaration>;
  readonly type: KotlinTag<K.KlassType>;
  readonly annotation: KotlinTag<K.KlassAnnotation>;
  /** With `val` or `var`, it declares a property. */
  readonly parameter: KotlinTag<K.KlassParameter | K.KlassProperty>;
  readonly argument: KotlinTag<K.KlassArgument>;
  readonly supertype: KotlinTag<K.KlassInheritance>;
  readonly whenEntry: KotlinTag<K.KlassWhenEntry>;
}

export function kotlinTags(spell: Spell): KotlinTags {
  const tag =
    <Node>(rule: KotlinRule): KotlinTag<Node> =>
    (strings, ...values) =>
      parseTemplate(rule, strings, values, spell)[0] as Node;
  return {
    expression: tag("expression"),
    statement: tag("statement"),
    statements: (strings, ...values) => parseTemplate("statements", strings, values, spell) as K.KlassStatement[],
    declaration: tag("classMemberDeclaration"),
    type: tag("type"),
    annotation: tag("singleAnnotation"),
    parameter: tag("functionValueParameter"),
    argument: tag("valueArgument"),
    supertype: tag("annotatedDelegationSpecifier"),
    whenEntry: tag("whenEntry"),
  };
}
