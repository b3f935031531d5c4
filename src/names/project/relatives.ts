// The declarations that have to bear one name, and those that must not.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { has, isClassifier, isExtension, isTopLevel, keywordOf, nameOf, ownerOf } from "../scopes/declarations.js";
import { allMembersNamed, haveOneSignature, type Member } from "../scopes/inheritance.js";
import { constructorsOf, ownMembersNamed } from "../scopes/members.js";
import type { ClassType, Site } from "../model.js";
import type { BoundProject } from "./project.js";
import { children, declaredBy } from "../scopes/sites.js";

const isPlatformSpecific = (site: Site | undefined): boolean =>
  site !== undefined &&
  (has(site, "expect") ||
    has(site, "actual") ||
    isPlatformSpecific(ownerOf(site) ?? (site.field === "primaryConstructor" ? site.parent : undefined)));

const alone = (site: Site): Member => ({
  site,
  holder: { is: "class", site: site.parent!, args: [] } satisfies ClassType,
});

const parameterNames = ({ node }: Site): string =>
  "parameters" in node && !isClass(node) ? node.parameters.map((each) => nameOf(each)).join() : "";

/** The `expect` and `actual` declarations of one thing, itself among them. */
export function twinsOf(site: Site): Site[] {
  if (!isPlatformSpecific(site)) return [site];
  const owner = site.field === "primaryConstructor" ? site.parent : ownerOf(site);
  const name = nameOf(site.node);
  const namesakes = owner
    ? twinsOf(owner).flatMap((twin) => (name === undefined ? constructorsOf(twin) : ownMembersNamed(twin, name)))
    : site.file.binder.topLevel(site.file.packageName, name ?? "");
  const isTwin = (other: Site): boolean =>
    isClassifier(site)
      ? isClassifier(other)
      : !isClassifier(other) &&
        parameterNames(other) === parameterNames(site) &&
        haveOneSignature(alone(site), alone(other));
  return namesakes.filter((other) => other === site || (isPlatformSpecific(other) && isTwin(other)));
}

/** In each class that has the member: those that it overrides, is overridden by, or implements there. */
function overridesOf(site: Site, project: BoundProject): Site[] {
  const owner = ownerOf(site);
  if (!owner || isClassifier(site) || has(site, "private")) return [];
  return [owner, ...project.classesBelow(owner)].flatMap((holder) => {
    const members = allMembersNamed(holder, nameOf(site.node)!);
    const own = members.find((member) => member.site === site);
    const isRelated = (other: Member): boolean =>
      other.holder.site !== owner && !has(other.site, "private") && haveOneSignature(own!, other);
    return own ? members.filter(isRelated).map((member) => member.site) : [];
  });
}

/** A parameter or type parameter has the name of its like in the relatives of its function. */
function likesOf(site: Site, project: BoundProject): Site[] {
  const { parent, field, node } = site;
  if ((field !== "parameters" && field !== "typeParameters") || parent!.node.kind !== "KlassDeclaration") return [];
  const holders =
    field === "parameters" && nameOf(parent!.node) !== undefined ? familyOf(parent!, project) : twinsOf(parent!);
  const index = children(parent, field).indexOf(site);
  return [...holders]
    .flatMap((holder) => children(holder, field)[index] ?? [])
    .filter((like) => !like.file.isStandard && nameOf(like.node) === nameOf(node));
}

/** All that is renamed with it, itself first. Members of the standard library are among them if it overrides any. */
export function familyOf(site: Site, project: BoundProject): Set<Site> {
  const family = new Set([site]);
  for (const member of family) {
    if (member.file.isStandard) continue;
    for (const relative of [...twinsOf(member), ...overridesOf(member, project), ...likesOf(member, project)])
      family.add(relative);
  }
  return family;
}

function clash(a: Member, b: Member): boolean {
  const [first, second] = [a.site, b.site].map((site) => keywordOf(site) === "fun");
  if (first === second && !isClassifier(a.site) && !isClassifier(b.site)) return haveOneSignature(a, b);
  if (isExtension(a.site) || isExtension(b.site)) return false;
  // A function can clash with a class's constructor, and not with a property.
  return !(first || second) || isClassifier(a.site) || isClassifier(b.site);
}

/** On the JVM, `val a` is `getA()`. */
function accessorTwins(site: Site, name: string): string[] {
  if (/^va[lr]$/.test(keywordOf(site) ?? ""))
    return /^is\p{Lu}/u.test(name)
      ? [name]
      : ["get", "set"].map((verb) => verb + name[0]!.toUpperCase() + name.slice(1));
  const [, first, rest] = (keywordOf(site) === "fun" && /^[gs]et(\p{Lu})(.*)$/u.exec(name)) || [];
  return first ? [first.toLowerCase() + rest!] : keywordOf(site) === "fun" && /^is\p{Lu}/u.test(name) ? [name] : [];
}

function accessorsClash(a: Site, b: Site): boolean {
  const [method, property] = keywordOf(a) === "fun" ? [a, b] : [b, a];
  if (keywordOf(method) !== "fun" || !/^va[lr]$/.test(keywordOf(property) ?? "") || has(property, "const"))
    return false;
  const { name, parameters } = method.node as K.KlassFunction;
  const sets = name!.startsWith("set");
  return (
    (!sets || keywordOf(property) === "var") &&
    parameters.length + Number(isExtension(method)) === Number(sets) + Number(isExtension(property))
  );
}

/** The declarations beside which it cannot stand under its name. */
export function rivalsOf(site: Site, project: BoundProject): Site[] {
  const name = nameOf(site.node)!;
  const owner = ownerOf(site);
  const among = (named: (name: string) => readonly Member[]): Site[] => {
    const own = named(name).find((member) => member.site === site);
    const isShadowing = (other: Member): boolean =>
      other.holder.site !== own!.holder.site && owner !== undefined && (isClassifier(site) || isClassifier(other.site));
    const direct = own ? named(name).filter((other) => other !== own && !isShadowing(other) && clash(own, other)) : [];
    return [
      ...direct,
      ...accessorTwins(site, name)
        .flatMap(named)
        .filter((other) => accessorsClash(site, other.site)),
    ].map((member) => member.site);
  };
  const holders = owner ? [owner, ...(has(site, "private") ? [] : project.classesBelow(owner))] : [];
  const rivals = holders.flatMap((holder) =>
    among((each) =>
      allMembersNamed(holder, each).filter((member) => member.holder.site === holder || !has(member.site, "private")),
    ),
  );
  if (isTopLevel(site)) {
    const meets = (other: Site): boolean =>
      other.file === site.file || isClassifier(other) || !has(other, "private") || !has(site, "private");
    rivals.push(...among((each) => site.file.binder.topLevel(site.file.packageName, each).filter(meets).map(alone)));
  } else if (site.field !== "members") {
    const holder =
      site.field === "entries" && site.parent!.field !== "destructuring"
        ? site.parent!
        : site.field === "entries"
          ? site.parent!.parent!
          : site;
    const beside = /^(?:statements|parameters|typeParameters)$/.test(holder.field)
      ? children(holder.parent, holder.field)
      : [holder];
    rivals.push(
      ...beside.flatMap(declaredBy).filter((other) => nameOf(other.node) === name && clash(alone(site), alone(other))),
    );
  }
  return [...new Set(rivals)].filter((other) => other !== site);
}
