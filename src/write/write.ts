// From a tree to its text. docs/architecture.md follows an edit through the steps.
import { type AstLike, isAst, listOf, originOf } from "../core/ast.js";
import type { Span } from "../core/source.js";
import { flattenTerminal } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { shapeOf } from "../klass/shape.js";
import { Changes } from "./comparing/changes.js";
import { Ledger } from "./comments/ledger.js";
import { linedUp } from "./comparing/line-up.js";
import { findStrays } from "./comments/strays.js";
import { Survey } from "./comparing/survey.js";
import { checkMeaning } from "./guards/verify.js";
import { Writer } from "./writer.js";

export interface WriteOptions {
  /** With `false`, print tidy Kotlin from the nodes alone. By default untouched text is copied from the source. */
  readonly reuseSource?: boolean | undefined;
}

export interface Written {
  readonly text: string;
  /** Whether a comment of a source is in the text, as it was or edited. */
  readonly has: (comment: Span) => boolean;
}

function written(tree: K.KlassNode, reuse: boolean): Written {
  const survey = new Survey(tree);
  const root = reuse ? linedUp(tree, survey) : tree;
  const changes = new Changes(root, root === tree ? survey : new Survey(root));
  const ledger = new Ledger();
  const editOf = ({ source, start }: Span): string | undefined => changes.commentEditsIn(source)?.get(start);

  // Only a writing shows which comments move along with their code, and which are left without a place.
  let text = new Writer(root, { changes, ledger, reuse }).write();
  const strays = reuse
    ? findStrays(changes.survey, (comment) => !ledger.written.has(comment) && editOf(comment) !== "")
    : undefined;
  if (strays && (!ledger.claimed.isEmpty || strays.before.size + strays.after.size > 0))
    text = new Writer(root, { changes, ledger, reuse }, strays).write();

  if (root.kind === "KlassFile" && !changes.isUnchanged(root) && text !== originOf(root)?.source.text)
    checkMeaning(root, text);
  return { text, has: (comment) => ledger.written.has(comment) && editOf(comment) !== "" };
}

const writtenAhead = new WeakMap<K.KlassNode, Written>();

/** The error that `write` would throw. The next `write` of the tree takes the text from here. */
export function whyUnwritable(tree: K.KlassNode): string | undefined {
  try {
    writtenAhead.set(tree, written(tree, true));
    return undefined;
  } catch (error) {
    if (error instanceof TypeError) return error.message;
    throw error;
  }
}

export function writeTree(tree: K.KlassNode, reuse = true): Written {
  return (reuse && writtenAhead.get(tree)) || written(tree, reuse);
}

/**
 * Kotlin text for a tree. For an untouched file that is its source, and after an edit only the changed text differs.
 * An edited file that no text can stand for throws a `TypeError`.
 */
export function write(ast: AstLike | readonly AstLike[], { reuseSource = true }: WriteOptions = {}): string {
  const texts = listOf(ast).map((node) => {
    if (!isAst(node)) throw new TypeError("write takes a node or a list of nodes");
    if (shapeOf(node)) return writeTree(node as K.KlassNode, reuseSource).text;
    return flattenTerminal(node)
      .map(({ text }) => text)
      .join("");
  });
  return texts.join(listOf(ast).some(shapeOf) ? "\n" : "");
}
