// Whether captured code has a type that the `types` option names.
import { listOf } from "../core/ast.js";
import { suggestion } from "../core/suggest.js";
import type * as K from "../klass/nodes.js";
import { finalTypeOf } from "../names/expressions/final-types.js";
import { qualifierOf } from "../names/expressions/qualifiers.js";
import { best, MAYBE, NO, type Site, type Type, type Verdict, worst, YES } from "../names/model.js";
import { bind, type BoundProject } from "../names/project/project.js";
import { unitOf } from "../names/project/files/units.js";
import { boundsOf, classNamed, isFinal, ownType, varianceOf, variablesOf } from "../names/scopes/class-types.js";
import { classBehind } from "../names/scopes/classifiers.js";
import { isClassifier, joinName, qualifiedNameOf } from "../names/scopes/declarations.js";
import { importLevels } from "../names/scopes/imports.js";
import { mappedClass, readOnly } from "../names/scopes/java-types.js";
import { ownMemberNames } from "../names/scopes/members.js";
import { atPath } from "../names/scopes/packages.js";
import { child } from "../names/scopes/sites.js";
import { ancestryOf, asSupertype } from "../names/scopes/supertypes.js";
import { parseRaw } from "../parser/parse-raw.js";
import { parse, summary } from "../summary/summary.js";
import { KotlinPatternError } from "./read.js";

/** By qualified names, since each file may have a binder of its own. Undefined stands for `*`. */
export interface WantedType {
  readonly name: string;
  readonly args: readonly (WantedType | undefined)[];
  readonly nullable: boolean;
}

/** The qualified name of the class that a written name stands for. Throws if it is sure to stand for none. */
function classNameFor(name: string, text: string, project: BoundProject | undefined): string {
  const probe = (project ?? (bind([]) as BoundProject)).rootOf(unitOf(parse("")));
  const path = name.split(".");
  const byDefault = importLevels(probe, path[0]!).filter(({ by }) => by === "default");
  const sites = [...atPath(path, probe), ...(path.length === 1 ? byDefault.flatMap((level) => level.sites) : [])];
  const mapped = mappedClass(name, probe);
  const target = mapped ? readOnly(ownType(mapped)).site : sites.find(isClassifier);
  const behind = target && classBehind({ status: "declared", target });
  const known =
    typeof behind === "object"
      ? qualifiedNameOf(behind)
      : (behind ?? byDefault.flatMap(({ externals }) => externals)[0]);
  if (known !== undefined && (target || path.length === 1)) return known;
  const [owner, last] = [path.slice(0, -1), path.at(-1)!];
  const { binder } = probe.file;
  const [outer] = owner.length > 0 ? atPath(owner, probe) : [];
  const isPackageKnown = owner.length > 0 && binder.hasPackage(owner.join("."), true);
  const namesakes = (project?.packagesDeclaring(last) ?? []).map((each) => joinName(each, last));
  // A class of a library that we cannot read is known by its name in the files, and one file may lack it.
  const mayBeUnread = project
    ? namesakes.length === 0 && project.unitsSpelling(last).length > 0
    : owner.length > 0 && !isPackageKnown;
  if (mayBeUnread && !outer) return name;
  const beside = outer ? ownMemberNames(outer) : [...binder.namesIn(owner.join(".") || "kotlin", probe.file)];
  const advice =
    namesakes.length > 0
      ? `; did you mean ${namesakes.join(" or ")}?`
      : suggestion(last, beside) || (owner.length === 0 ? "; give its qualified name" : "");
  throw new KotlinPatternError(`there is no type ${name}${advice}`, text, Math.max(0, text.indexOf(name)));
}

function wantedOf(type: K.KlassType, text: string, project: BoundProject | undefined): WantedType | undefined {
  if (type.form === "star") return undefined;
  if (type.form === "nullable" || type.form === "parenthesized") {
    const inner = wantedOf(type.type, text, project);
    return inner && { ...inner, nullable: inner.nullable || type.form === "nullable" };
  }
  if (type.form !== "named")
    throw new KotlinPatternError("a type here is the name of a class, with any type arguments", text, 0);
  const args = type.typeArguments.map((each) => wantedOf(each, text, project));
  return { name: classNameFor(type.name, text, project), args, nullable: false };
}

/** Throws a `KotlinPatternError` for a type that does not parse or does not exist. */
export function readType(text: string, project: BoundProject | undefined): WantedType {
  if (typeof text !== "string") throw new TypeError('types takes the names of types, as in { X: "kotlin.String" }');
  const raw = parseRaw(text, { rule: "type", tolerant: true });
  const [mistake] = raw.diagnostics;
  if (mistake) throw new KotlinPatternError(`the type does not parse: ${mistake.message}`, text, mistake.start.index);
  return wantedOf(listOf(summary(raw).get())[0] as K.KlassType, text, project)!;
}

function ofArguments(type: Type & { is: "class" | "missing" }, wanted: WantedType, from: Site): Verdict {
  return wanted.args.reduce<Verdict>((verdict, arg, at) => {
    const given = type.args[at];
    const takesLess = type.is === "class" && varianceOf(variablesOf(type.site)[at] ?? type.site) === "in";
    return worst(verdict, !arg ? YES : !given || takesLess ? MAYBE : hasType(given, arg, from));
  }, YES);
}

function ofClass(type: Type, wanted: WantedType, from: Site): Verdict {
  const anyOf = (types: readonly Type[]): Verdict =>
    types.reduce<Verdict>((verdict, each) => best(verdict, ofClass(each, wanted, from)), NO);
  const ofUnread = (): Verdict => {
    const site = classNamed(from, wanted.name);
    return site && isFinal(site) ? NO : MAYBE;
  };
  switch (type.is) {
    case "class": {
      const { classes, others } = ancestryOf(type.site);
      const ancestor = [...classes.keys()].find((site) => qualifiedNameOf(site) === wanted.name);
      return ancestor ? ofArguments(asSupertype(type, ancestor)!, wanted, from) : anyOf(others);
    }
    case "missing":
      if (type.name === wanted.name) return ofArguments(type, wanted, from);
      return type.name.includes(".") ? ofUnread() : wanted.name.endsWith(`.${type.name}`) ? MAYBE : ofUnread();
    case "variable":
      return anyOf(boundsOf(type.site));
    case "intersection":
      return best(anyOf(type.types), worst(MAYBE, anyOf(type.perhaps)));
    case "function":
      return wanted.name === "kotlin.Function" ? YES : NO;
    case "nothing":
      return NO;
    default:
      return MAYBE;
  }
}

/** `MAYBE` where the type is not known. A type that may be null is not below one that cannot be. */
export function hasType(type: Type, wanted: WantedType, from: Site): Verdict {
  const isKnown = type.is !== "unknown" && type.is !== "free" && type.is !== "star";
  const ofNull = !type.nullable || wanted.nullable ? YES : type.mayBeNonNull || !isKnown ? MAYBE : NO;
  if (wanted.name === "kotlin.Any") return wanted.nullable ? YES : worst(ofNull, isKnown ? YES : MAYBE);
  return worst(ofNull, ofClass(type, wanted, from));
}

/** The types that captured code counts as. Before a dot, the name of a class counts as that class too. */
export function typesOfCapture(site: Site): Type[] {
  const qualifier = site.field === "receiver" ? qualifierOf(site) : undefined;
  const named = qualifier && classBehind(qualifier);
  if (typeof named === "string") return [{ is: "missing", name: named, args: [] }];
  const isClassName = site.field === "identifier" && isClassifier(site.parent!) && "members" in site.parent!.node;
  if (isClassName) return [ownType(site.parent!)];
  const type = finalTypeOf(site.node.kind === "KlassInheritance" ? child(site, "type")! : site);
  return named ? [ownType(named), ...(type.is === "class" ? [type] : [])] : [type];
}
