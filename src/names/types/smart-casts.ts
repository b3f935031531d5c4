// The type of a value after the tests that the code around it has made.
import { originOf } from "../../core/ast.js";
import { mayHold } from "../../core/words.js";
import type * as K from "../../klass/nodes.js";
import { typeOfWritten } from "../scopes/classifiers.js";
import { addTo, remembered, Site, type Type } from "../model.js";
import { child, sitesBelow } from "../scopes/sites.js";
import { subjectOf, testsAt } from "./type-tests.js";
import { haveOneHead } from "../scopes/type-terms.js";

/** The member or top-level declaration around a site. No smart cast reaches beyond it. */
function bodyAround(site: Site): Site {
  const passed: Site[] = [];
  let at = site;
  const endsHere = ({ parent, field }: Site): boolean =>
    !parent?.parent ||
    (field === "members" && parent.parent.node.kind === "KlassDeclaration" && parent.parent.field !== "statements") ||
    (field === "members" && !parent.parent.parent?.parent);
  while (!at.body && !endsHere(at)) {
    passed.push(at);
    at = at.parent!;
  }
  const body = at.body ?? at;
  for (const each of passed) each.body = body;
  return body;
}

/** By subject: each type that it is tested for, and each value that it is given. */
const possibleCasts = remembered((body: Site) => {
  const bySubject = new Map<string, Site[]>();
  const mayCast = (node: K.KlassNode): boolean => mayHold(node, "is ") || mayHold(node, " as") || mayHold(node, " = ");
  for (const site of sitesBelow(body, mayCast)) {
    for (const { subject, type } of testsAt(site.node))
      addTo(bySubject, subject, new Site(type, site, "type", site.scope, site.file));
    const assigned = site.node.kind === "KlassAssignment" && site.node.operator === "=" && subjectOf(site.node.left);
    if (assigned) addTo(bySubject, assigned, child(site, "right")!);
  }
  return bySubject;
});

/** How many of them count for one value. It keeps a long function linear. */
const MOST_CASTS = 20;

function sureCasts(subjects: readonly string[], site: Site): Type[] {
  const types: Type[] = [];
  const [first] = subjects[0]!.split(".");
  for (let scope = site.scope; scope; scope = scope.parent) {
    if (scope.is !== "locals") continue;
    for (const { subject, type } of scope.casts?.() ?? [])
      if (subjects.includes(subject)) types.push(typeOfWritten(type));
    if (scope.find(first!).length > 0) break;
  }
  return types;
}

/** `subjects` are the ways in which the value can be written. */
export function narrowed(type: Type, subjects: readonly string[], site: Site, mayBeAssigned = false): Type {
  if (subjects.length === 0 || site.file.isStandard) return type;
  const casts = possibleCasts(bodyAround(site));
  const possible =
    casts.size === 0 ? [] : subjects.flatMap((subject) => casts.get(subject)?.slice(0, MOST_CASTS) ?? []);
  if (possible.length === 0) return type;
  const sure = sureCasts(subjects, site);
  if (sure.length > 0) return { is: "all", types: [...sure, type], perhaps: [], beforeCasts: type };
  const start = originOf(site.node)?.start ?? Infinity;
  const earlier = possible.filter(
    ({ node }) => (originOf(node)?.end ?? 0) <= start && (mayBeAssigned || node.kind === "KlassType"),
  );
  const perhaps = earlier
    .map((each) => (each.node.kind === "KlassType" ? typeOfWritten(each) : site.file.binder.typeOf(each)))
    .filter((each) => each.is !== "unknown" && each.is !== "nothing" && !haveOneHead(each, type));
  return perhaps.length > 0 && type.is !== "unknown"
    ? { is: "all", types: [type], perhaps, nullable: type.nullable ?? false }
    : type;
}
