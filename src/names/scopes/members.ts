// What a class or a file declares itself.
import { walk } from "../../core/walk.js";
import { mayHoldInCode } from "../../parser/comment-spans.js";
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { keywordOf, nameOf, qualifiedNameOf } from "./declarations.js";
import { addTo, remembered } from "../memo.js";
import type { Site } from "../model.js";
import { child, children, childSite, declaredBy, sitesBelow } from "./sites.js";

const NONE: readonly Site[] = [];

const bodyMembers = (site: Site): Site[] =>
  children(child(site, "body"), "members").flatMap((member) =>
    keywordOf(member) === "companion" ? bodyMembers(member) : [member],
  );

/** In source order, with the properties of a constructor. */
export function ownMembers(site: Site): Site[] {
  if (site.node.kind === "KlassFile") return children(site, "statements").flatMap(declaredBy);
  if (!("members" in site.node)) return [];
  const properties = isClass(site.node) ? children(child(site, "primaryConstructor"), "parameters") : [];
  return [...properties.filter((each) => keywordOf(each) !== "parameter"), ...bodyMembers(site)];
}

const tableOf = remembered((site: Site) => {
  const table = new Map<string, Site[]>();
  for (const member of ownMembers(site)) addTo(table, nameOf(member.node) ?? `<${keywordOf(member)}>`, member);
  return table;
});

export const ownMembersNamed = (site: Site, name: string): readonly Site[] => tableOf(site).get(name) ?? NONE;

export const ownMemberNames = (site: Site): string[] => [...tableOf(site).keys()].filter((name) => name[0] !== "<");

export const companionOf = remembered((site: Site) => {
  const { members = [] } = site.node as Partial<K.KlassClass>;
  const node = members.find((member) => member.kind === "KlassDeclaration" && member.keyword === "companion object");
  return node && childSite(child(site, "body")!, "members", node);
});

export function constructorsOf(site: Site): Site[] {
  const primary = isClass(site.node) ? child(site, "primaryConstructor") : undefined;
  return [...(primary ? [primary] : []), ...ownMembersNamed(site, "<constructor>")];
}

/** The names that text which did not parse may declare. */
export const namesInErrors = remembered(({ file }: Site) => {
  const names = new Set<string>();
  if (file.tree.diagnostics.length === 0) return names;
  walk(file.tree, (node) => {
    const text = node.kind === "KlassError" ? (node as K.KlassError).text : "";
    for (const [, name] of text.matchAll(
      /\b(?:va[lr]|fun|class|object|interface|typealias) +(?:[\w<>?, ]+\.)?([\p{L}\p{Nd}_]+)/gu,
    ))
      names.add(name!);
  });
  return names;
});

function mayDeclareClass(node: K.KlassNode): boolean {
  if (node.kind === "KlassClassBody" || (node.kind === "KlassDeclaration" && node.keyword === "enum entry"))
    return true;
  return mayHoldInCode(node, "class") || mayHoldInCode(node, "object") || mayHoldInCode(node, "interface");
}

/** Local ones, object literals and enum entries too. */
export const allClassesIn = remembered((root: Site): readonly Site[] =>
  [...sitesBelow(root, mayDeclareClass)].filter(({ node }) => "members" in node && node.kind !== "KlassClassBody"),
);

/** No outline has its members. */
export const isUnlisted = (owner: Site): boolean =>
  qualifiedNameOf(owner) === undefined || keywordOf(owner) === "enum entry";
