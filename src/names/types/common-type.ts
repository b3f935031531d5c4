// The least upper bound of several types, as for the branches of an `if`.
import { type ClassType, MAYBE, NOTHING, type Site, STAR, type Type, UNKNOWN, YES } from "../model.js";
import { builtInName, builtInType, variablesOf, varianceOf } from "../scopes/class-types.js";
import { ancestryOf, asSupertype, inheritsFrom, unreadSupertype } from "../scopes/supertypes.js";
import { contains, isSameArgument, isSameType, nonNull, unprojected } from "../type-terms.js";
import { isSubtype, upperTypesOf } from "./subtyping.js";

const DEEPEST = 2;
/** How many of the types are tried as the one that covers the others. */
const MOST_TRIED = 6;

function commonArgument(args: readonly Type[], variable: Site, depth: number): Type {
  const known = args.filter(({ is }) => is !== "free");
  const [first = args[0]!] = known;
  if (known.every((other) => isSameArgument(first, other))) return first;
  const hasNoUpperBound = known.some(({ is, projection }) => is === "star" || projection === "in");
  if (hasNoUpperBound || varianceOf(variable) === "in" || depth >= DEEPEST) return STAR;
  const common = commonType(known.map(unprojected), depth + 1);
  if (known.every(({ isWidenable }) => isWidenable)) return { ...common, isWidenable: true };
  return varianceOf(variable) === "out" ? common : { ...common, projection: "out" };
}

function commonSupertypes(types: readonly Type[], depth: number): Type {
  const uppers = types.map(upperTypesOf);
  const classes = uppers.map((list) => list.filter((type) => type.is === "class"));
  const from = classes.flat()[0]?.site;
  if (!from || uppers.some((list) => list.some(({ is }) => is !== "class"))) return UNKNOWN;
  const as = (list: readonly ClassType[], site: Site): ClassType | undefined =>
    list.map((type) => asSupertype(type, site)).find(Boolean);
  const shared = [...new Set(classes[0]!.flatMap(({ site }) => [...ancestryOf(site).classes.keys()]))].filter((site) =>
    classes.every((list) => list.some((type) => ancestryOf(type.site).classes.has(site))),
  );
  const nearest = shared.filter((site) => !shared.some((other) => inheritsFrom(other, site)));
  const found = nearest.map((site): Type => {
    const each = classes.map((list) => as(list, site)!);
    const argumentAt = (variable: Site, index: number): Type =>
      commonArgument(
        each.map(({ args }) => args[index] ?? UNKNOWN),
        variable,
        depth,
      );
    return { is: "class", site, args: variablesOf(site).map(argumentAt) };
  });
  const maySharePlenty =
    classes.some((list) => list.some(({ site }) => unreadSupertype(site))) &&
    classes.every((list) => list.some(({ site }) => site.file.isLibrary || unreadSupertype(site))) &&
    !nearest.some(unreadSupertype);
  if (maySharePlenty) found.push({ is: "missing", name: "", args: [] });
  return found.length > 1 ? { is: "intersection", types: found, perhaps: [] } : (found[0] ?? builtInType(from, "Any"));
}

function withoutNull(values: readonly Type[], depth: number): Type {
  const distinct: Type[] = [];
  for (const type of values) if (!distinct.some((each) => isSameType(each, type))) distinct.push(type);
  const adaptsTo = values[0]!.adaptsTo?.filter((name) => values.every((type) => type.adaptsTo?.includes(name)));
  if (distinct.length === 1) return adaptsTo ? { ...distinct[0]!, adaptsTo } : distinct[0]!;
  const isSettled = (type: Type): boolean => !contains(type, (part) => part.is === "free" || !!part.adaptsTo);
  const covers = (type: Type): boolean => distinct.every((other) => isSubtype(other, type) === YES);
  const tried = distinct.slice(0, MOST_TRIED);
  const cover = tried.filter(isSettled).find(covers) ?? tried.find(covers);
  if (cover) return cover;
  const mayBeCovered = distinct.some(
    (type) => builtInName(type) !== "Any" && distinct.every((other) => isSubtype(other, type) >= MAYBE),
  );
  return mayBeCovered ? UNKNOWN : commonSupertypes(distinct, depth);
}

export function commonType(types: readonly Type[], depth = 0): Type {
  if (types.length === 1) return types[0]!;
  if (types.length === 0 || types.some(({ is }) => is === "unknown")) return UNKNOWN;
  const values = types.filter(({ is }) => is !== "nothing" && is !== "free");
  const bare = values.map((type) => (type.nullable ? nonNull(type) : type));
  const common = bare.length > 0 ? withoutNull(bare, depth) : (types.find(({ is }) => is === "free") ?? NOTHING);
  const nullables = types.filter(({ nullable }) => nullable);
  if (nullables.length === 0 || common.is === "unknown") return common;
  return { ...common, nullable: true, mayBeNonNull: nullables.every(({ mayBeNonNull }) => mayBeNonNull) };
}
