// Implementations, and the hierarchies of types and of calls.
import { targetsOf } from "../../names/calls/namesakes.js";
import { conventionCallsAt } from "../../names/expressions/operators.js";
import { nameSiteOf } from "../../names/expressions/uses.js";
import { addTo } from "../../names/memo.js";
import type { Site } from "../../names/model.js";
import { anchorOf } from "../../names/project/files/anchors.js";
import { overridersOf, twinsOf } from "../../names/project/references/families.js";
import { infoOfMention } from "../../names/project/references/mentions.js";
import {
  has,
  isClassifier,
  isTopLevel,
  keywordOf,
  nameOf,
  ownerOf,
  qualifiedNameOf,
} from "../../names/scopes/declarations.js";
import { UseSearch } from "../../names/project/references/use-search.js";
import { sitesBelow } from "../../names/scopes/sites.js";
import { directSupertypes } from "../../names/scopes/supertypes.js";
import {
  type Cursor,
  declarationsAt,
  extentOf,
  type Key,
  keyOf,
  type Kind,
  kindOf,
  type Place,
  placeOf,
  type Range,
  type Steps,
} from "./places.js";
import { eachUse } from "./references.js";

export interface Item extends Place {
  readonly name: string;
  readonly kind: Kind;
  /** Its class or package. */
  readonly container: string;
  readonly extent: Range;
  readonly key: Key;
}

export function itemOf(site: Site): Item {
  const owner = ownerOf(site);
  return {
    ...placeOf(site),
    name: nameOf(site.node) ?? keywordOf(site) ?? "object",
    kind: site.node.kind === "KlassObjectLiteral" ? "object" : kindOf(site),
    container: (owner && qualifiedNameOf(owner)) ?? site.file.packageName,
    extent: extentOf(site),
    key: keyOf(site),
  };
}

const isClassLike = ({ node }: Site): boolean => "inheritance" in node;

/** It loads the files a class at a time, so that the question which follows has little left to do. */
function* loadingSubclasses(cursor: Cursor, top: Site): Steps<void> {
  const anchors = [anchorOf(top)];
  const seen = new Set([top]);
  for (const [index, anchor] of anchors.entries()) {
    for (const below of cursor.project.directSubclasses(anchor(cursor.project.binder)))
      if (!seen.has(below) && seen.add(below) && anchors.length < 10_000) anchors.push(anchorOf(below));
    yield index / anchors.length;
  }
}

/** The classes below a class, the overrides of a member, and the `actual` declarations of an `expect` one. */
export function* implementationsAt(cursor: Cursor): Steps<Place[]> {
  const { project } = cursor;
  const places: Place[] = [];
  for (const anchor of declarationsAt(cursor).map(anchorOf)) {
    const first = anchor(project.binder);
    const top = isClassLike(first) ? first : ownerOf(first);
    if (top) yield* loadingSubclasses(cursor, top);
    const site = anchor(project.binder);
    const actuals = twinsOf(site, project).filter((twin) => twin !== site && has(twin, "actual"));
    places.push(
      ...[...actuals, ...(isClassLike(site) ? project.classesBelow(site) : overridersOf(site, project))].map(placeOf),
    );
  }
  return places;
}

export const typeItemsAt = (cursor: Cursor): Item[] => declarationsAt(cursor).filter(isClassLike).map(itemOf);

export const supertypesOf = (site: Site): Item[] =>
  directSupertypes(site).flatMap((type) => (type.is === "class" ? [itemOf(type.site)] : []));

export const subtypesOf = (site: Site, { project }: Pick<Cursor, "project">): Item[] =>
  project.directSubclasses(site).map(itemOf);

const canBeCalled = (site: Site): boolean =>
  keywordOf(site) === "fun" || keywordOf(site) === "class" || kindOf(site) === "property";

export const callItemsAt = (cursor: Cursor): Item[] => declarationsAt(cursor).filter(canBeCalled).map(itemOf);

export interface Call {
  readonly item: Item;
  /** In the caller's file. */
  readonly ranges: readonly Range[];
}

/** The named function, property or class whose code a site is part of. */
function callerOf(site: Site): Site | undefined {
  for (let at = site.parent; at; at = at.parent) {
    const isNamed = at.node.kind === "KlassDeclaration" && at.node.name !== undefined;
    if (isNamed && (keywordOf(at) === "fun" || isClassifier(at) || ownerOf(at) || isTopLevel(at))) return at;
  }
  return undefined;
}

function grouped(calls: readonly (readonly [Site, Range])[]): Call[] {
  const ranges = new Map<Site, Range[]>();
  for (const [site, range] of calls) addTo(ranges, site, range);
  return [...ranges].map(([site, list]) => ({ item: itemOf(site), ranges: list }));
}

/** A class is called by its constructor, and is not by a type. */
const isCall = ({ field, parent }: Site): boolean =>
  field !== "identifier" ||
  parent!.node.kind !== "KlassType" ||
  /^Klass(?:Inheritance|Annotation)$/.test(parent!.parent!.node.kind);

export function* incomingCalls(site: Site, { project }: Pick<Cursor, "project">): Steps<Call[]> {
  return yield* eachUse(new UseSearch([site], project), (uses) =>
    grouped(
      uses.flatMap((use) => {
        const isCode =
          use.site.node.kind !== "KlassDeclaration" || use.site.field === "entries" || "delegate" in use.site.node;
        const caller = isCode && isCall(use.site) && callerOf(use.site);
        return caller ? [[caller, use.info] as const] : [];
      }),
    ),
  );
}

export function outgoingCalls(caller: Site): Call[] {
  const calls = [...sitesBelow(caller)].flatMap((site) => {
    if (callerOf(site) !== caller) return [];
    const name =
      site.node.kind === "KlassCall" || site.node.kind === "KlassCallableReference" || site.node.kind === "KlassBinary"
        ? nameSiteOf(site)
        : undefined;
    const meanings = name ? [site.file.binder.meaningOf(name)] : conventionCallsAt(site);
    const range = name ? infoOfMention({ site: name, meaning: meanings[0]! }) : site.node.info;
    const targets = meanings.filter(({ status }) => status === "declared").flatMap(targetsOf);
    return targets
      .filter((target) => canBeCalled(target) && (name || !target.file.isLibrary))
      .map((target) => [target, range] as const);
  });
  return grouped(calls);
}
