// Hangs each comment on the nearest declaration or statement.
import { type AstLike, originOf } from "../core/ast.js";
import { type Span, spanText } from "../core/source.js";
import { isDeferred, whenMade } from "../klass/deferred.js";
import { commentTypeOf } from "../klass/kdoc.js";
import type * as K from "../klass/nodes.js";
import { setExtra, shapeOf } from "../klass/shape.js";
import { shapes } from "../klass/shapes.js";
import { commentSpans } from "../parser/comment-spans.js";
import { isComment } from "../parser/token-kinds.js";
import { normalizeLineBreaks } from "./helpers.js";

/** A node whose span holds comments that have no owner yet. */
interface Search {
  readonly node: AstLike;
  /** The nearest holder at or above `node`. */
  readonly holder: AstLike;
  readonly comments: readonly Span[];
}

function holdsComments(node: AstLike | undefined, parent: AstLike): node is AstLike {
  if (!node || !shapeOf(node)) return false;
  switch (node.kind) {
    case "KlassDeclaration":
    case "KlassWhenEntry":
    case "PackageHeader":
    case "Import":
      return true;
    case "KlassImportList":
      return false;
    default:
      if (parent.kind === "KlassFile" || parent.kind === "KlassLambda" || parent.kind === "KlassClassBody") return true;
      return parent.kind === "KlassBlock" && !(parent as K.KlassBlock).expressionBody;
  }
}

/** Whether a comment stands among the imports, before them, or on the line of the last. */
function mayBeAboutImports({ importList, packageHeader, statements }: K.KlassFile, comments: readonly Span[]): boolean {
  const [list, header] = [originOf(importList), originOf(packageHeader)];
  if (!list || !header || statements.length === 0) return true;
  const first = comments.find(({ start }) => header.start === header.end || start >= header.end);
  return first !== undefined && (first.start < list.end || sameLine(list, list.end, first.start));
}

/** The children that have text. Imports count as the file's own. */
function placedChildren(node: AstLike, comments: readonly Span[]): AstLike[] {
  const { children } = node;
  const hasText = (part: AstLike): boolean => {
    const span = originOf(part);
    return span !== undefined && span.end > span.start;
  };
  if (node.kind !== "KlassFile") return children.filter(hasText);
  const opens = (part: AstLike): boolean =>
    part.kind === "KlassImportList" && (!isDeferred(part) || mayBeAboutImports(node as K.KlassFile, comments));
  return children
    .flatMap((part) => (opens(part) ? part.children : part))
    .filter(hasText)
    .sort((a, b) => originOf(a)!.start - originOf(b)!.start);
}

function sameLine({ source }: Span, from: number, to: number): boolean {
  for (let index = from; index < to; index++) {
    const unit = source.text.charCodeAt(index);
    if (unit === 0x0a || unit === 0x0d) return false;
  }
  return true;
}

/** Only separators, white space and other comments lie between the two offsets. */
function adjoins({ source }: Span, from: number, to: number): boolean {
  for (let token = source.tokenAt(from); source.tokenStarts[token]! < to; token++) {
    const first = source.text[source.tokenStarts[token]!]!;
    if (!isComment(source.tokenTypes[token]) && !" \t\f\r\n,;".includes(first)) return false;
  }
  return true;
}

function give(
  owners: Map<AstLike, K.KlassComment[]>,
  owner: AstLike,
  span: Span,
  placement: K.KlassComment["placement"],
): void {
  const text = normalizeLineBreaks(spanText(span));
  const comment = shapes.comment.make(span, { text, placement });
  if (!owners.get(owner)?.push(comment)) owners.set(owner, [comment]);
}

function place({ node, holder, comments }: Search, owners: Map<AstLike, K.KlassComment[]>, searches: Search[]): void {
  const children = placedChildren(node, comments);
  for (let next = 0, index = 0; index < comments.length;) {
    while (next < children.length && originOf(children[next]!)!.end <= comments[index]!.start) next++;
    const before = children[next - 1];
    const after = children[next];
    const afterSpan = after && originOf(after)!;
    const first = index;
    if (afterSpan && afterSpan.start <= comments[index]!.start) {
      while (index < comments.length && comments[index]!.start < afterSpan.end) index++;
      searches.push({
        node: after,
        holder: holdsComments(after, node) ? after : holder,
        comments: comments.slice(first, index),
      });
      continue;
    }
    while (index < comments.length && !(afterSpan && comments[index]!.start >= afterSpan.start)) index++;
    // All the comments between two children. Testing each against the one before keeps a long run linear.
    const gap = comments.slice(first, index);
    let leadsFrom = gap.length;
    // The compiler gives KDoc before a primary constructor to the class.
    const isClassDoc = after === (node as K.KlassClass).primaryConstructor && gap.some(isDoc);
    if (holdsComments(after, node) && !isClassDoc) {
      while (leadsFrom > 0 && adjoins(afterSpan!, gap[leadsFrom - 1]!.end, (gap[leadsFrom] ?? afterSpan!).start))
        leadsFrom--;
    }
    let from = holdsComments(before, node) ? originOf(before)!.end : -1;
    let onItsLine = true;
    gap.forEach((comment, at) => {
      const follows = from >= 0 && adjoins(comment, from, comment.start);
      // As in the compiler, KDoc is about the declaration after it, also from the end of the line before.
      const documents = at >= leadsFrom && isDoc(comment) && after?.kind === "KlassDeclaration";
      onItsLine &&= follows && !documents && sameLine(comment, from, comment.start);
      const leads =
        at >= leadsFrom && (!onItsLine || (endsOnLineOf(comment, afterSpan!) && !onlyTrails(comment, from)));
      if (leads) give(owners, after!, comment, "before");
      else if (follows) give(owners, before!, comment, "after");
      else give(owners, holder, comment, "inside");
      from = follows ? comment.end : -1;
    });
  }
}

const isDoc = (comment: Span): boolean => commentTypeOf(spanText(comment)) === "doc";

/** In `a: A, /* about b *\/ b: B` the comment shares a line with both. */
const endsOnLineOf = (comment: Span, next: Span): boolean => sameLine(comment, comment.end, next.start);

/** The separator comes after the comment: `a: A /* about a *\/, b: B`. */
const onlyTrails = (comment: Span, from: number): boolean =>
  !/[,;]/.test(comment.source.text.slice(from, comment.start));

/** A comment among items goes to one of them. One in an expression body, or before a lambda's arrow, may go to a node that is there already. */
function canWait({ node, comments: [first] }: Search): boolean {
  if (node.kind === "KlassBlock" && (node as K.KlassBlock).expressionBody) return false;
  if (node.kind !== "KlassLambda" || !isDeferred(node)) return isDeferred(node);
  const { parameters, emptyArrow } = node as K.KlassLambda;
  if (parameters.length === 0) return !emptyArrow;
  return first!.source.text.slice(originOf(parameters.at(-1)!)!.end, first!.start).includes("->");
}

function placeAll(first: Search): void {
  const owners = new Map<AstLike, K.KlassComment[]>();
  const searches = [first];
  for (let next = searches.pop(); next; next = searches.pop()) {
    const search = next;
    if (canWait(search)) whenMade(search.node, () => placeAll(search));
    else place(search, owners, searches);
  }
  for (const [owner, list] of owners) {
    setExtra(owner, "comments", list.length > 1 ? list.sort((a, b) => originOf(a)!.start - originOf(b)!.start) : list);
  }
}

/** The nodes are fresh from the mapper and nobody holds them yet, so they are changed in place. */
export function attachComments(roots: readonly AstLike[], within: Span): void {
  const comments = commentSpans(within);
  const [first] = roots;
  if (comments.length === 0 || !first || !shapeOf(first) || !originOf(first)) return;
  const top = first.kind === "KlassFile" ? first : ({ kind: "KlassLambda", children: roots } as AstLike);
  placeAll({ node: top, holder: first, comments });
}
