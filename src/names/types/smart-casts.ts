// The type of a value after the tests that the code around it has made.
import { MAYBE, NO, type Site, type Type, worst, YES } from "../model.js";
import { nameOf } from "../scopes/declarations.js";
import { haveOneHead, nonNull } from "../type-terms.js";
import { before, ownerIsAssigned, staysUnassigned } from "./data-flow.js";
import { doubted, type Facts, NO_FACTS } from "./facts.js";
import { withArgumentsFrom } from "./inference-variables.js";
import {
  bodyAround,
  receiverSubject,
  stabilityOf,
  type Subject,
  subjectOf,
  THIS,
  trailOf,
  valueSubject,
} from "./subjects.js";
import { isSubtype } from "./subtyping.js";

function narrowed(declared: Type, facts: Facts): Type {
  if (facts === NO_FACTS) return declared;
  const bare = declared.nullable || facts.isNonNull === YES ? nonNull(declared) : declared;
  const telling = (types: readonly Type[]): Type[] =>
    types
      .filter((type) => type.is === "unknown" || !(haveOneHead(type, bare) && type.is !== "class"))
      .map((type) => withArgumentsFrom(type, bare))
      .filter((type) => type.is === "unknown" || isSubtype(bare, type) !== YES);
  const [types, perhaps] = [telling(facts.types), bare.is === "unknown" ? [] : telling(facts.perhaps)];
  const type: Type =
    types.length + perhaps.length === 0
      ? bare
      : { is: "intersection", types: [...types, bare], perhaps, ...(types.length > 0 && { beforeCasts: bare }) };
  if (!declared.nullable || facts.isNonNull === YES) return type;
  return { ...type, nullable: true, mayBeNonNull: declared.mayBeNonNull === true || facts.isNonNull === MAYBE };
}

function castAt(site: Site, declared: Type, subject: Subject): Type {
  const stability = stabilityOf(subject);
  const facts = stability === NO || !trailOf(subject.body, subject.name) ? NO_FACTS : before(site, subject);
  if (facts === NO_FACTS) return declared;
  const isSure = worst(stability, worst(staysUnassigned(site, subject), ownerIsAssigned(subject))) === YES;
  return narrowed(declared, isSure ? facts : doubted(facts));
}

/** Whether anything before the site may have told something about a value of this name. */
function mayBeCast(site: Site, name: string): boolean {
  const trail = site.file.isLibrary ? undefined : trailOf(bodyAround(site), name);
  return trail !== undefined && trail.start < site.order;
}

/** For a name, `this`, or a property after a receiver. `name` is the last that it is written with. */
export function smartCast(site: Site, name: string, declared: Type): Type {
  const subject = mayBeCast(site, name) && subjectOf(site);
  return subject ? castAt(site, declared, subject) : declared;
}

/** For the implicit receiver of `owner`, as it is at a site. */
export const receiverTypeAt = (site: Site, owner: Site, declared: Type): Type =>
  mayBeCast(site, THIS) ? castAt(site, declared, receiverSubject(owner, bodyAround(site))) : declared;

/** For a variable that is being tried as the callee at a site, whose meaning is thus not known yet. */
export function valueTypeAt(site: Site, declaration: Site, declared: Type): Type {
  const name = nameOf(declaration.node)!;
  if (site.node.kind !== "KlassIdentifier" || !mayBeCast(site, name)) return declared;
  return castAt(site, declared, valueSubject(declaration, site));
}
