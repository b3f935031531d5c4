// Where a file spells the name that is to change, and how each place is rewritten.

import { type Change, withFields } from "../edit/site-edits.js";
import type * as K from "../klass/nodes.js";
import { buildNode } from "../klass/shape.js";
import { writtenText } from "../names/expressions/doc-links.js";
import { nameSiteOf } from "../names/expressions/uses.js";
import { type Mention, mentionsIn, sitesSpelling, spelled } from "../names/project/references/mentions.js";
import { addTo } from "../names/memo.js";
import type { Site } from "../names/model.js";
import { certaintyOf, spellingsIn } from "../names/project/references/references.js";
import { isFunctionLiteral, labelGiverOf, labelTargetOf } from "../names/scopes/labels.js";
import { child } from "../names/scopes/sites.js";
import { quoted } from "../write/layout/pieces.js";
import { renamedStringsIn } from "./deprecated/renaming.js";

export interface Renaming {
  readonly family: ReadonlySet<Site>;
  readonly oldName: string;
  readonly newName: string;
  /** The possible references that the user says mean something else. */
  readonly rejected: Set<Mention>;
}

/** All that spells either name in one file, in an order that the renaming keeps. */
export interface Spellings {
  readonly mentions: readonly Mention[];
  /** A `return`, `this` or `super`, with what its label names. */
  readonly labels: readonly { readonly site: Site; readonly target: Site | undefined }[];
}

export const isInImport = ({ site, doc }: Mention): boolean => !doc && site.parent?.node.kind === "Import";

export function spellingsOf(root: Site<K.KlassFile>, { oldName, newName }: Renaming): Spellings {
  const names = [oldName, newName];
  const labels = [...sitesSpelling(root, names)].flatMap((site) => {
    const { node } = site;
    const label =
      node.kind === "KlassThis" ||
      node.kind === "KlassSuper" ||
      (node.kind === "KlassJump" && node.jumpType === "return")
        ? node.label
        : undefined;
    return label !== undefined && names.includes(label) ? [{ site, target: labelTargetOf(site, label) }] : [];
  });
  return {
    mentions: mentionsIn(
      root,
      names.flatMap((name) => spellingsIn(root, name)),
    ),
    labels,
  };
}

export const nameSpelled = (mention: Mention): string | undefined => mention.doc?.link.name ?? spelled(mention.site);

/** It also stands for declarations that keep their name, as the import of an overloaded function does. */
const isShared = ({ meaning }: Mention, { family }: Renaming): boolean =>
  meaning.status === "several" && meaning.targets.some((target) => !family.has(target));

export const usesOf = ({ mentions }: Spellings, renaming: Renaming): Mention[] =>
  mentions.filter((mention) => certaintyOf(mention, renaming.family) && !renaming.rejected.has(mention));

const identifierNamed = (name: string): K.KlassNode => buildNode("KlassIdentifier", { name });

function inComments(links: readonly Mention[], newName: string): Change {
  const renamed = (comment: K.KlassComment): K.KlassComment => {
    const own = links.filter(({ doc }) => doc!.comment === comment).map(({ doc }) => doc!.link);
    const text = own.reduceRight(
      (rest, { start, end }) => rest.slice(0, start) + quoted(newName) + rest.slice(end),
      writtenText(comment),
    );
    return own.length > 0 ? comment.copy({ text }) : comment;
  };
  return (node) => withFields(node, { comments: node.comments.map(renamed) });
}

export function changesIn(root: Site, spellings: Spellings, renaming: Renaming): Map<Site, Change[]> {
  const { family, oldName, newName } = renaming;
  const changes = new Map<Site, Change[]>();
  const set = (site: Site, fields: object): void => addTo(changes, site, (node) => withFields(node, fields));
  const uses = usesOf(spellings, renaming);
  const links = new Map<Site, Mention[]>();
  for (const mention of uses.filter((each) => nameSpelled(each) === oldName && each.site.field !== "alias")) {
    const { site, doc } = mention;
    if (!isShared(mention, renaming)) {
      if (doc) addTo(links, site, mention);
      else set(site, site.node.kind === "KlassBinary" ? { operator: newName } : { name: newName });
    } else if (isInImport(mention) && uses.some((other) => !isInImport(other) && !isShared(other, renaming))) {
      const { name, alias } = site.parent!.node as K.Import;
      const added = buildNode("Import", {
        name: name.slice(0, -oldName.length) + newName,
        alias: alias && identifierNamed(alias.name),
      });
      addTo(changes, site.parent!, (node) => [node, added]);
    }
  }
  for (const [holder, own] of links) addTo(changes, holder, inComments(own, newName));
  for (const [site, string] of renamedStringsIn(root, renaming)) addTo(changes, site, () => string);
  for (const member of family) {
    const identifier = member.file === root.file && child(member, "identifier");
    if (identifier) set(identifier, { name: newName });
    else if (member.file === root.file) set(member, { identifier: identifierNamed(newName) });
  }
  for (const { site, target } of spellings.labels) {
    const call = target && isFunctionLiteral(target) ? labelGiverOf(target) : undefined;
    const name = call && nameSiteOf(call);
    if (target && (family.has(target) || (name && changes.has(name)))) set(site, { label: newName });
  }
  return changes;
}
