// The places where a file mentions a name, and what each means.
import { originOf } from "../../../core/ast.js";
import { nodeAt } from "../../../core/node-at.js";
import { type AstInfo, infoOf, NO_INFO, type Span } from "../../../core/source.js";
import type { NodePath } from "../../../core/walk.js";
import { mayHold } from "../../../core/words.js";
import type * as K from "../../../klass/nodes.js";
import { originalOf } from "../../../klass/origins.js";
import { fieldHolding } from "../../../klass/shape.js";
import { isHidden } from "../../../parser/scanner.js";
import { type DocName, namesInDoc } from "../../expressions/doc-links.js";
import type { BoundFile, Meaning, Site } from "../../model.js";
import { childSite, sitesBelow } from "../../scopes/sites.js";

export interface Mention {
  /** An identifier, an infix call, or the holder of a comment. */
  readonly site: Site;
  readonly doc?: { readonly comment: K.KlassComment; readonly link: DocName };
  readonly meaning: Meaning;
}

function spanOfMention({ site: { node }, doc }: Mention): Span | undefined {
  if (doc) {
    const span = originOf(doc.comment);
    return span && { source: span.source, start: span.start + doc.link.start, end: span.start + doc.link.end };
  }
  const left = node.kind === "KlassBinary" && originOf(originalOf(node).left);
  if (!left) return originOf(node);
  const { source } = left;
  let token = source.tokenAt(left.end);
  while (isHidden[source.tokenTypes[token]!] === 1) token++;
  return { source, start: source.tokenStarts[token]!, end: source.tokenEnd(token) };
}

/** It spans the name alone. */
export function infoOfMention(mention: Mention): AstInfo {
  const span = spanOfMention(mention);
  return span ? infoOf(span) : NO_INFO;
}

export const spelled = ({ node }: Site): string | undefined =>
  node.kind === "KlassIdentifier" ? node.name : node.kind === "KlassBinary" && node.infix ? node.operator : undefined;

const docMentions = (holder: Site, isWanted: (link: DocName, comment: K.KlassComment) => boolean): Mention[] =>
  holder.node.comments.flatMap((comment) =>
    namesInDoc(comment, holder)
      .filter((link) => isWanted(link, comment))
      .map((link) => ({ site: holder, doc: { comment, link }, meaning: link.meaning() })),
  );

/** The sites whose text or comments may hold one of the names. */
export const sitesSpelling = (root: Site, names: readonly string[]): Iterable<Site> =>
  sitesBelow(
    root,
    (node) =>
      node.kind === "KlassImportList" ||
      names.some((name) => mayHold(node, name) || node.comments.some(({ text }) => text.includes(name))),
  );

/** Without names, all of them. A declaration's own name is among them, and has no meaning. */
export function mentionsIn(root: Site, names?: readonly string[]): Mention[] {
  const mentions: Mention[] = [];
  const isWanted = (name: string | undefined): boolean => name !== undefined && (names?.includes(name) ?? true);
  for (const site of names ? sitesSpelling(root, names) : sitesBelow(root)) {
    if (site.node.comments.length > 0) mentions.push(...docMentions(site, ({ name }) => isWanted(name)));
    if (isWanted(spelled(site))) mentions.push({ site, meaning: site.file.binder.meaningOf(site) });
  }
  return mentions;
}

/** The path must start at the root's node. */
export function siteOfPath(root: Site, path: NodePath<K.KlassNode, K.KlassNode>): Site {
  const below: K.KlassNode[] = [];
  let at = path;
  for (; at.parentPath && !root.file.sites.has(at.node); at = at.parentPath) below.push(at.node);
  return below.reduceRight(
    (parent, node) => childSite(parent, fieldHolding(parent.node, node), node),
    root.file.sites.get(at.node) ?? root,
  );
}

export const siteAt = (root: Site, offset: number): Site => siteOfPath(root, nodeAt(root.node, offset));

const latestSites = new WeakMap<BoundFile, Site>();

/** Nodes are mostly asked about in order, so the way to one starts near the one before. */
function nearestAround(root: Site, { start, end }: Span): Site {
  let site = latestSites.get(root.file) ?? root;
  for (; site.parent; site = site.parent) {
    const span = originOf(site.node);
    if (span && span.start <= start && end <= span.end) break;
  }
  return site;
}

/** The site of a node of the file. One that its offset does not lead to, as after an edit, takes a walk to find. */
export function siteOfNode(root: Site, node: K.KlassNode): Site | undefined {
  const { sites } = root.file;
  const known = sites.get(node);
  if (known) return known;
  const start = originOf(node)?.start;
  if (start !== undefined) latestSites.set(root.file, siteAt(nearestAround(root, originOf(node)!), start));
  if (!sites.has(node) && start !== undefined) siteAt(root, start);
  const isEdited = !originOf(root.node) || originOf(root.node)!.original !== undefined;
  if (!sites.has(node) && (isEdited || originOf(node)?.source === originOf(root.node)!.source))
    for (const site of sitesBelow(root)) if (site.node === node) break;
  return sites.get(node);
}

export function mentionAt(root: Site, offset: number): Mention | undefined {
  const site = siteAt(root, offset);
  const holds = (mention: Mention): boolean =>
    spanOfMention(mention)!.start <= offset && offset < spanOfMention(mention)!.end;
  const own = spelled(site) !== undefined && { site, meaning: site.file.binder.meaningOf(site) };
  if (own && holds(own)) return own;
  const holder = commentHolderAt(root, offset);
  return holder && docMentions(holder, (_, comment) => holdsOffset(comment, offset)).find(holds);
}

const holdsOffset = (comment: K.KlassComment, offset: number): boolean =>
  (originOf(comment)?.start ?? Infinity) <= offset && offset < originOf(comment)!.end;

/** A comment hangs on a node around it, or on a child beside it. */
export function commentHolderAt(root: Site, offset: number): Site | undefined {
  const site = siteAt(root, offset);
  const hasIt = ({ comments }: K.KlassNode): boolean => comments.some((comment) => holdsOffset(comment, offset));
  const beside = site.node.children
    .flatMap((each) => (each.kind === "KlassImportList" ? each.children : [each]))
    .find(hasIt);
  let holder = beside ? siteOfNode(root, beside) : site;
  while (holder && !hasIt(holder.node)) holder = holder.parent;
  return holder;
}
