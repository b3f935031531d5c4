// The declarations beside which one cannot stand under its name.
import type * as K from "../../klass/nodes.js";
import type { Site } from "../model.js";
import {
  has,
  isClassifier,
  isExtension,
  isProperty,
  isTopLevel,
  keywordOf,
  nameOf,
  ownerOf,
} from "../scopes/declarations.js";
import { declaredMembers, membersOfSupertypes, needsNoInstance } from "../scopes/inheritance.js";
import { ownMembersNamed } from "../scopes/members.js";
import { haveOneSignature, type Member } from "../scopes/overriding.js";
import { children, declaredBy } from "../scopes/sites.js";
import { distanceBetween } from "../scopes/visibility.js";
import type { BoundProject } from "./project.js";

const alone = (site: Site): Member => ({ site, holder: undefined });

function clash(a: Member, b: Member): boolean {
  const [first, second] = [a.site, b.site].map((site) => keywordOf(site) === "fun");
  if (first === second && !isClassifier(a.site) && !isClassifier(b.site)) return haveOneSignature(a, b);
  if (isExtension(a.site) || isExtension(b.site)) return false;
  // A function can clash with a class's constructor, and not with a property.
  return !(first || second) || isClassifier(a.site) || isClassifier(b.site);
}

/** On the JVM, `val a` is `getA()`. */
function accessorNames(site: Site, name: string): string[] {
  if (isProperty(site))
    return /^is\p{Lu}/u.test(name)
      ? [name]
      : ["get", "set"].map((verb) => verb + name[0]!.toUpperCase() + name.slice(1));
  const [, first, rest] = (keywordOf(site) === "fun" && /^[gs]et(\p{Lu})(.*)$/u.exec(name)) || [];
  return first ? [first.toLowerCase() + rest!] : keywordOf(site) === "fun" && /^is\p{Lu}/u.test(name) ? [name] : [];
}

function accessorsClash(a: Site, b: Site): boolean {
  const [method, property] = keywordOf(a) === "fun" ? [a, b] : [b, a];
  if (keywordOf(method) !== "fun" || !isProperty(property) || has(property, "const")) return false;
  const { name, parameters } = method.node as K.KlassFunction;
  const sets = name!.startsWith("set");
  return (
    (!sets || keywordOf(property) === "var") &&
    parameters.length + Number(isExtension(method)) === Number(sets) + Number(isExtension(property))
  );
}

/** Those of `family` that `named` gives, against the others that it gives. */
function among(named: (name: string) => readonly Member[], name: string, family: ReadonlySet<Site>): Site[] {
  const all = named(name);
  return all
    .filter(({ site }) => family.has(site))
    .flatMap((own) => [
      ...all.filter((other) => !family.has(other.site) && clash(own, other)),
      ...accessorNames(own.site, name)
        .flatMap(named)
        .filter((other) => accessorsClash(own.site, other.site)),
    ])
    .map(({ site }) => site);
}

function inClass(holder: Site, name: string): Member[] {
  const inherited = membersOfSupertypes(holder, name)
    .flat()
    .filter(({ site }) => !has(site, "private") && !isClassifier(site));
  return [
    ...declaredMembers(holder, name),
    ...ownMembersNamed(holder, name).filter(needsNoInstance).map(alone),
    ...inherited,
  ];
}

function besideLocal(site: Site): Site[] {
  const inDestructuring = site.field === "entries";
  const holder = !inDestructuring ? site : site.parent!.field === "destructuring" ? site.parent!.parent! : site.parent!;
  const isParameter = holder.field === "parameters" || holder.field === "contextParameters";
  const fields = isParameter
    ? ["contextParameters", "parameters"]
    : /^(?:statements|typeParameters)$/.test(holder.field)
      ? [holder.field]
      : [];
  const beside = fields.length > 0 ? fields.flatMap((field) => children(holder.parent, field)) : [holder];
  return beside
    .flatMap(declaredBy)
    .filter((other) => nameOf(other.node) === nameOf(site.node) && clash(alone(site), alone(other)));
}

/** The members of `family` all have one name. */
export function conflictsOf(family: ReadonlySet<Site>, project: BoundProject): Site[] {
  const name = nameOf([...family][0]!.node)!;
  const holders = new Set<Site>();
  const found: Site[] = [];
  for (const site of family) {
    const owner = ownerOf(site);
    if (owner && !holders.has(owner))
      for (const holder of [
        owner,
        ...(has(site, "private") || needsNoInstance(site) ? [] : project.classesBelow(owner)),
      ])
        holders.add(holder);
    if (isTopLevel(site)) {
      const meets = (other: Site): boolean =>
        Math.min(distanceBetween(site.file, other.file), distanceBetween(other.file, site.file)) < Infinity &&
        (other.file === site.file || isClassifier(other) || !has(other, "private") || !has(site, "private"));
      const { binder, packageName } = site.file;
      found.push(
        ...among((each) => binder.topLevel(packageName, each, site.file).filter(meets).map(alone), name, family),
      );
    } else if (site.field !== "members") found.push(...besideLocal(site));
  }
  for (const holder of holders) found.push(...among((each) => inClass(holder, each), name, family));
  return [...new Set(found)].filter((other) => !family.has(other));
}
