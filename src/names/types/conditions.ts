// What follows for a subject where a condition is true or false, or where an expression is not null.
import type * as K from "../../klass/nodes.js";
import { rememberedBy } from "../memo.js";
import { candidatesIn, MAYBE, type Site, YES } from "../model.js";
import { keywordOf } from "../scopes/declarations.js";
import { child, children } from "../scopes/sites.js";
import { contractOf, type Outcome } from "./contracts.js";
import { both, doubted, either, type Facts, hasType, NO_FACTS, NON_NULL } from "./facts.js";
import { isLocalVariable, type Subject, subjectOf, THIS, trailOf, withoutParentheses } from "./subjects.js";
import { isNonNull } from "./subtyping.js";

export type Branches = readonly [whenTrue: Facts, whenFalse: Facts];

const NOTHING_LEARNT: Branches = [NO_FACTS, NO_FACTS];

const isOnTrail = (site: Site, { body, name }: Subject): boolean => trailOf(body, name)!.below.has(site);

export const isSubject = (site: Site, subject: Subject): boolean =>
  isOnTrail(site, subject) && subjectOf(site) === subject;

/** The initializer of the local `val` that a name stands for. */
function keptIn(site: Site, subject: Subject): Site | undefined {
  const meaning = site.node.kind === "KlassIdentifier" ? site.file.binder.meaningOf(site) : undefined;
  const target = meaning?.status === "declared" && meaning.target;
  const isKept =
    target && keywordOf(target) === "val" && isLocalVariable(target) && keywordOf(subject.declaration) !== "var";
  return isKept ? child(target, "initializer") : undefined;
}

/** What the contract of a call says for these outcomes. */
export function byContract(call: Site, outcomes: readonly Outcome[], subject: Subject): Facts {
  const { implications, isSure } = contractOf(call);
  const isOwnReceiver = (): boolean =>
    subject.name === THIS &&
    candidatesIn(call.file.binder.meaningOf(call)).some((each) => each.implicitReceiver === subject.declaration);
  const facts = implications.reduce((known, { outcome, argument, is }) => {
    if (!outcomes.includes(outcome)) return known;
    if (typeof is === "boolean") return argument ? both(known, branchesOf(argument, subject)[is ? 0 : 1]) : known;
    const shown = is === "nonNull" ? NON_NULL : hasType(is);
    return both(known, argument ? given(argument, shown, subject) : isOwnReceiver() ? shown : NO_FACTS);
  }, NO_FACTS);
  return isSure ? facts : doubted(facts);
}

/** What holds where the expression is not null: `a?.b` is not, unless `a` is. */
const whenNonNull = rememberedBy((written: Site, subject: Subject): Facts => {
  const site = withoutParentheses(written);
  const { node } = site;
  if (!isOnTrail(site, subject)) return NO_FACTS;
  if (isSubject(site, subject)) return NON_NULL;
  if (node.kind === "KlassCall")
    return both(whenNonNull(child(site, "callee")!, subject), byContract(site, ["notNull"], subject));
  if (node.kind === "KlassNavigation")
    return node.operator === "?." ? whenNonNull(child(site, "receiver")!, subject) : NO_FACTS;
  if (node.kind === "KlassTypeOperation" && node.operator === "as?")
    return given(
      child(site, "operand")!,
      both(hasType(site.file.binder.writtenType(child(site, "type")!)), NON_NULL),
      subject,
    );
  const kept = node.kind === "KlassDeclaration" ? child(site, "initializer") : keptIn(site, subject);
  return kept ? whenNonNull(kept, subject) : NO_FACTS;
}, NO_FACTS);

/** What holds for the subject where `facts` hold for an expression. */
export function given(written: Site, facts: Facts, subject: Subject): Facts {
  const site = written.node.kind === "KlassDeclaration" ? written : withoutParentheses(written);
  const value = site.node.kind === "KlassDeclaration" ? (child(site, "initializer") ?? site) : site;
  const own = isSubject(value, subject) || subject.declaration === site ? facts : NO_FACTS;
  if (facts.isNonNull < MAYBE) return own;
  const implied = whenNonNull(site, subject);
  return both(own, facts.isNonNull === YES ? implied : doubted(implied));
}

const literalText = (site: Site): string | undefined => {
  const { node } = withoutParentheses(site);
  return node.kind === "KlassLiteral" ? node.text : undefined;
};

/** For `tested == other`. */
export function equality(tested: Site, other: Site, isIdentity: boolean, subject: Subject): Branches {
  const isBound = subject.declaration === tested;
  if (!isOnTrail(tested, subject) && !isBound) return NOTHING_LEARNT;
  const literal = literalText(other);
  const ofCall = (outcomes: Outcome[]): Facts =>
    tested.node.kind === "KlassCall" ? byContract(tested, outcomes, subject) : NO_FACTS;
  if (literal === "null") return [ofCall(["null"]), given(tested, NON_NULL, subject)];
  if (literal === "true" || literal === "false") {
    const [whenTrue, whenFalse] = branchesOf(tested, subject);
    const [same, opposite] = literal === "true" ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
    const isPlain = whenNonNull(tested, subject) === NO_FACTS;
    return [both(same, given(tested, NON_NULL, subject)), isPlain ? opposite : NO_FACTS];
  }
  const type = other.file.binder.typeOf(other);
  const isSure = type.is === "unknown" || type.isPlatform ? MAYBE : isNonNull(type);
  const nonNull = isSure === YES ? NON_NULL : isSure === MAYBE ? doubted(NON_NULL) : NO_FACTS;
  // After `==`, the compiler narrows only where no `equals` of the value's own could be at work.
  const shown = type.is === "class" && literal === undefined ? hasType(type) : NO_FACTS;
  return [given(tested, both(nonNull, isIdentity ? shown : doubted(shown)), subject), NO_FACTS];
}

export function typeTest(tested: Site, test: Site, subject: Subject): Branches {
  const type = test.file.binder.writtenType(child(test, "type")!);
  const facts = given(tested, type.nullable ? hasType(type) : both(hasType(type), NON_NULL), subject);
  return (test.node as K.KlassTypeOperation).operator === "is" ? [facts, NO_FACTS] : [NO_FACTS, facts];
}

function binaryBranches(site: Site<K.KlassBinary>, subject: Subject): Branches {
  const [left, right, { operator }] = [child(site, "left")!, child(site, "right")!, site.node];
  if (/^[=!]==?$/.test(operator)) {
    const [a, b] = [
      equality(left, right, operator.length === 3, subject),
      equality(right, left, operator.length === 3, subject),
    ];
    const [equal, different] = [both(a[0], b[0]), both(a[1], b[1])];
    return operator.startsWith("=") ? [equal, different] : [different, equal];
  }
  if (operator !== "&&" && operator !== "||" && operator !== "?:") return NOTHING_LEARNT;
  const [[leftTrue, leftFalse], [rightTrue, rightFalse]] = [branchesOf(left, subject), branchesOf(right, subject)];
  if (operator === "&&") return [both(leftTrue, rightTrue), either(leftFalse, both(leftTrue, rightFalse))];
  if (operator === "||") return [either(leftTrue, both(leftFalse, rightTrue)), both(leftFalse, rightFalse)];
  const [fallback, present] = [literalText(right), whenNonNull(left, subject)];
  return [
    fallback === "false" ? both(present, leftTrue) : NO_FACTS,
    fallback === "true" ? both(present, leftFalse) : NO_FACTS,
  ];
}

export const branchesOf = rememberedBy((written: Site, subject: Subject): Branches => {
  const site = withoutParentheses(written);
  const { node } = site;
  if (!isOnTrail(site, subject)) return NOTHING_LEARNT;
  switch (node.kind) {
    case "KlassUnary": {
      const [whenTrue, whenFalse] = branchesOf(child(site, "operand")!, subject);
      return node.operator === "!" ? [whenFalse, whenTrue] : NOTHING_LEARNT;
    }
    case "KlassTypeOperation":
      return node.operator.endsWith("is") ? typeTest(child(site, "operand")!, site, subject) : NOTHING_LEARNT;
    case "KlassBinary":
      return binaryBranches(site as Site<K.KlassBinary>, subject);
    case "KlassCall":
      return [byContract(site, ["true", "notNull"], subject), byContract(site, ["false", "notNull"], subject)];
    default: {
      const kept = keptIn(site, subject);
      return kept ? branchesOf(kept, subject) : NOTHING_LEARNT;
    }
  }
}, NOTHING_LEARNT);

/** Whether an entry of a `when` is taken, by its conditions and without its guard. */
export function entryBranches(entry: Site, subject: Subject): Branches {
  const tested = child(entry.parent!, "subject");
  const ofCondition = (condition: Site): Branches => {
    if (!tested) return branchesOf(condition, subject);
    if (condition.node.kind !== "KlassWhenCondition") return equality(tested, condition, false, subject);
    return condition.node.type ? typeTest(tested, condition, subject) : NOTHING_LEARNT;
  };
  const [first = NOTHING_LEARNT, ...others] = children(entry, "conditions").map(ofCondition);
  return others.reduce<Branches>(
    ([taken, passed], [whenTrue, whenFalse]) => [either(taken, both(passed, whenTrue)), both(passed, whenFalse)],
    first,
  );
}
