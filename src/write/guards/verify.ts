// The last guard: an edited file's text is parsed again, and has to give the tree that it was written from.
import { listOf } from "../../core/ast.js";
import { escapeControls } from "../../core/escape.js";
import { Source } from "../../core/source.js";
import { excerpt } from "../../klass/describe.js";
import type * as K from "../../klass/nodes.js";
import { fieldsOf, shapeOf } from "../../klass/shape.js";
import { KotlinLimitError } from "../../parser/errors.js";
import { parse } from "../../summary/summary.js";

/** What cannot change how its neighbours are read without showing in them. */
const UNCOMPARED = /^(?:Klass(?:Annotation|Modifier|Comment|StringText|StringEscape|ImportList)|Import|PackageHeader)$/;

/** The kinds whose nesting is the meaning. A chain such as `a.b()` means the same however a user has nested it. */
const NESTING =
  /^Klass(?:Assignment|Binary|Catch|Declaration|If|Jump|Lambda|LoopStatement|ObjectLiteral|String|Try|TypeOperation|When|WhenEntry)$/;

const isEntry = (node: K.KlassNode): boolean => "keyword" in node && node.keyword === "enum entry";

function childrenIn(node: K.KlassNode, field: string): readonly K.KlassNode[] {
  const children = listOf((fieldsOf(node)[field] ?? []) as K.KlassNode | K.KlassNode[]);
  if (field === "members") return children.toSorted((a, b) => Number(isEntry(b)) - Number(isEntry(a)));
  // Braces around a branch may come and go, and an accessor without a body is written without its header.
  const isBranch = field.endsWith("Branch") || (field === "body" && node.kind !== "KlassDeclaration");
  if (isBranch && children[0]?.kind === "KlassBlock") return children[0].statements;
  return "keyword" in node && /^[gs]et$/.test(node.keyword) && !(node as K.KlassAccessor).body ? [] : children;
}

function isUncompared(node: K.KlassNode): boolean {
  // A character that a raw string cannot hold is written as a template.
  const isCharacter = node.kind === "KlassStringExpression" && node.expression.kind === "KlassLiteral";
  return isCharacter || UNCOMPARED.test(node.kind);
}

/** A node as words and children, without what `write` is free to add or to order otherwise. */
function partsOf(node: K.KlassNode): (K.KlassNode | string)[] {
  if (node.kind === "KlassIdentifier") return [node.name];
  if (node.kind === "KlassLiteral") return [node.text];
  const nests = NESTING.test(node.kind) || (node.kind === "KlassUnary" && !node.postfix && node.operator !== "!!");
  const parts: (K.KlassNode | string)[] = nests ? [`<${node.kind}`] : [];
  const { childFields, fields } = shapeOf(node)!;
  for (const field of childFields) {
    const separates =
      fields[field]!.holds === "list" ||
      field.endsWith("Branch") ||
      (field === "body" && node.kind !== "KlassDeclaration" && nests);
    for (const child of childrenIn(node, field)) {
      if (!isUncompared(child)) parts.push(...(separates ? [field === "elseBranch" ? "else" : ",", child] : [child]));
    }
  }
  if (nests) parts.push(">");
  return parts;
}

class Reading {
  readonly #pending: (K.KlassNode | string)[];
  /** The latest node that was read. */
  node: K.KlassNode;
  sawError = false;

  constructor(root: K.KlassNode) {
    this.#pending = [(this.node = root)];
  }

  next(): string | undefined {
    for (let part = this.#pending.pop(); part !== undefined; part = this.#pending.pop()) {
      if (typeof part === "string") return part;
      this.sawError ||= (this.node = part).kind === "KlassError";
      for (const inner of partsOf(part).reverse()) this.#pending.push(inner);
    }
    return undefined;
  }
}

function problemWith(tree: K.KlassFile, text: string, script: boolean): { offset: number; reason: string } | undefined {
  const reparsed = parse(text, { filename: tree.filename, script, tolerant: true, limits: { maxSize: Infinity } });
  const [mistake] = reparsed.diagnostics;
  if (mistake) return { offset: mistake.start.index, reason: `does not parse (${mistake.message})` };
  const [wanted, found] = [new Reading(tree), new Reading(reparsed)];
  for (let word = wanted.next(); word === found.next(); word = wanted.next()) if (word === undefined) return undefined;
  return { offset: found.node.info.start.index, reason: `would not be read as ${wanted.node.description}` };
}

/** The text of a `KlassError` is whatever its maker wants, so nothing can be promised of a tree that has one. */
function hasErrorNode(tree: K.KlassFile): boolean {
  const reading = new Reading(tree);
  while (!reading.sawError && reading.next() !== undefined);
  return reading.sawError || tree.diagnostics.length > 0;
}

export function checkMeaning(tree: K.KlassFile, text: string): void {
  const isScript = /\.kts$/i.test(tree.filename ?? "");
  try {
    // A tree does not say whether it was parsed as a script.
    const problem = problemWith(tree, text, isScript) && problemWith(tree, text, !isScript);
    if (!problem || hasErrorNode(tree)) return;
    const { offset, reason } = problemWith(tree, text, isScript || tree.declarations.length < tree.statements.length)!;
    const source = new Source(text, undefined);
    const { line } = source.positionAt(offset);
    const shown = escapeControls(excerpt(text.slice(source.lineStarts[line - 1], source.lineStarts[line]).trim()));
    throw new TypeError(`the edited tree is no Kotlin: line ${line} of the result ${reason}: ${shown}`);
  } catch (error) {
    // Code that nests deeper than the parser goes cannot be checked.
    if (!(error instanceof KotlinLimitError)) throw error;
  }
}
