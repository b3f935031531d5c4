// Follows what is known of one subject through the statements, branches and loops of a body.
import type * as K from "../../klass/nodes.js";
import { remembered, rememberedBy } from "../memo.js";
import { best, MAYBE, NO, type Site, type Verdict, worst, YES } from "../model.js";
import { isWithin } from "../scopes/declarations.js";
import { jumpTargetOf } from "../scopes/labels.js";
import { child, children, sitesBelow } from "../scopes/sites.js";
import { branchesOf, byContract, entryBranches, given, isSubject } from "./conditions.js";
import { both, doubted, either, type Facts, hasType, NO_FACTS, NON_NULL } from "./facts.js";
import { type Subject, trailOf } from "./subjects.js";

const stepsIn = (site: Site, { body, name }: Subject): readonly Site[] | undefined =>
  trailOf(body, name)!.below.get(site);

/** Whether the code after it is reached. A call of a missing library may never return. */
const completes = remembered((site: Site): Verdict => {
  const { node } = site;
  const of = (field: string): Verdict => (child(site, field) ? completes(child(site, field)!) : YES);
  if (node.kind === "KlassJump") return NO;
  if (node.kind === "KlassBlock")
    return node.statements.length > 0 ? completes(children(site, "statements").at(-1)!) : YES;
  if (node.kind === "KlassIf") return best(of("thenBranch"), of("elseBranch"));
  if (node.kind === "KlassParenthesized") return of("expression");
  if (!/^Klass(?:Call|When|Try|Binary)$/.test(node.kind)) return YES;
  const { is, nullable } = site.file.binder.typeOf(site);
  return is === "nothing" && !nullable ? NO : is === "unknown" ? MAYBE : YES;
}, YES);

interface Path {
  readonly facts: Facts;
  /** Its last code, if it has any. */
  readonly end: Site | undefined;
}

/** Where paths meet. One that does not get there has no say. */
function joined(paths: readonly Path[]): Facts {
  if (paths.every(({ facts }) => facts === paths[0]!.facts)) return paths[0]!.facts;
  const reaching = (atLeast: Verdict): Facts[] =>
    paths.flatMap(({ facts, end }) => ((end ? completes(end) : YES) >= atLeast ? [facts] : []));
  const [all, sure] = [reaching(MAYBE), reaching(YES)];
  const facts = all.length > 0 ? all.reduce(either) : NO_FACTS;
  const hopeful = sure.length > 0 ? sure : all;
  return sure.length === all.length
    ? facts
    : hopeful.reduce((known, each) => both(known, doubted(sure.length > 0 ? sure.reduce(either) : each)), facts);
}

const assignmentsIn = (site: Site, subject: Subject): Site[] =>
  stepsIn(site, subject)
    ? trailOf(subject.body, subject.name)!.assignments.filter(
        (left) => isWithin(left, site) && isSubject(left, subject),
      )
    : [];

/** At the start of code that may run after an assignment in `site`, as the body of a loop does. */
const despiteAssignments = (facts: Facts, site: Site, subject: Subject): Facts =>
  facts !== NO_FACTS && assignmentsIn(site, subject).length > 0 ? doubted(facts) : facts;

const through = (site: Site, subject: Subject): Facts =>
  stepsIn(site, subject) ? after(site, subject) : before(site, subject);

const assuming = (condition: Site, value: boolean, subject: Subject): Facts =>
  both(through(condition, subject), branchesOf(condition, subject)[value ? 0 : 1]);

/** The last child on the trail that is evaluated before this one. */
function stepBefore(site: Site, subject: Subject): Site | undefined {
  const steps = stepsIn(site.parent!, subject) ?? [];
  let [low, high] = [0, steps.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (steps[middle]!.order < site.order) low = middle + 1;
    else high = middle;
  }
  return steps[low - 1];
}

/** Where an entry of a `when` is not taken. */
function pastEntry(entry: Site, subject: Subject): Facts {
  const hasGuard = (entry.node as K.KlassWhenEntry).guard !== undefined;
  return both(before(entry, subject), hasGuard ? NO_FACTS : entryBranches(entry, subject)[1]);
}

function inEntry(site: Site, entry: Site, subject: Subject): Facts {
  const start = before(entry, subject);
  if (site.field === "conditions") return start;
  const taken = both(start, entryBranches(entry, subject)[0]);
  const guard = site.field === "body" && child(entry, "guard");
  return guard ? both(taken, branchesOf(guard, subject)[0]) : taken;
}

function inLoop(site: Site, loop: Site<K.KlassLoopStatement>, subject: Subject): Facts {
  const { loopType } = loop.node;
  if (site.field === "iterable") return before(loop, subject);
  if (loopType === "while" && site.field === "body") return assuming(child(loop, "condition")!, true, subject);
  const first =
    loopType === "for" ? child(loop, "iterable") : site.field === "condition" ? child(loop, "body") : undefined;
  if (first && loopType === "doWhile") return through(first, subject);
  return despiteAssignments(
    first && loopType === "for" ? through(first, subject) : before(loop, subject),
    loop,
    subject,
  );
}

function afterSiblings(site: Site, subject: Subject): Facts {
  const step = stepBefore(site, subject);
  return step ? after(step, subject) : before(site.parent!, subject);
}

/** In the arguments of `a?.f(...)`, `a` is not null. */
function inCall(site: Site, call: Site, subject: Subject): Facts {
  const callee = child(call, "callee")!;
  const facts = afterSiblings(site, subject);
  const isSafe = site !== callee && callee.node.kind === "KlassNavigation" && callee.node.operator === "?.";
  return isSafe ? both(facts, given(child(callee, "receiver")!, NON_NULL, subject)) : facts;
}

/** Just before a site is evaluated. */
export const before = rememberedBy((site: Site, subject: Subject): Facts => {
  if (site === subject.body) return NO_FACTS;
  const parent = site.parent!;
  const { node } = parent;
  if (!stepsIn(parent, subject)) return before(parent, subject);
  switch (node.kind) {
    case "KlassIf":
      if (site.field === "condition") return before(parent, subject);
      return assuming(child(parent, "condition")!, site.field === "thenBranch", subject);
    case "KlassBinary":
      if (site.field !== "right" || (node.operator !== "&&" && node.operator !== "||")) break;
      return assuming(child(parent, "left")!, node.operator === "&&", subject);
    case "KlassWhen": {
      const step = stepBefore(site, subject);
      return step?.field === "entries" ? pastEntry(step, subject) : afterSiblings(site, subject);
    }
    case "KlassWhenEntry":
      return inEntry(site, parent, subject);
    case "KlassLoopStatement":
      return inLoop(site, parent as Site<K.KlassLoopStatement>, subject);
    case "KlassTry":
      return site.field === "body"
        ? before(parent, subject)
        : despiteAssignments(before(parent, subject), parent, subject);
    case "KlassCall":
      return inCall(site, parent, subject);
    case "KlassClassBody":
      return before(parent, subject);
  }
  return afterSiblings(site, subject);
}, NO_FACTS);

function afterLastStep(site: Site, subject: Subject): Facts {
  const last = stepsIn(site, subject)!.at(-1);
  return last ? after(last, subject) : before(site, subject);
}

/** After code that may have run or not, wholly or in part. */
function afterMaybe(site: Site, inside: Facts, subject: Subject): Facts {
  const start = before(site, subject);
  return inside === start ? start : both(despiteAssignments(start, site, subject), doubted(inside));
}

function afterWhen(site: Site, subject: Subject): Facts {
  const entries = children(site, "entries").filter(({ node }) => node.kind === "KlassWhenEntry");
  const paths = entries.map((entry) => ({ facts: through(child(entry, "body")!, subject), end: child(entry, "body") }));
  const last = entries.at(-1);
  if (!last) return afterLastStep(site, subject);
  if ((last.node as K.KlassWhenEntry).conditions.length === 0) return joined(paths);
  // It may be exhaustive without an `else`.
  return both(joined([...paths, { facts: pastEntry(last, subject), end: undefined }]), doubted(joined(paths)));
}

function afterLoop(site: Site, subject: Subject): Facts {
  const [condition, body] = [child(site, "condition"), child(site, "body")];
  const inside = body ? through(body, subject) : NO_FACTS;
  if (!condition)
    return both(despiteAssignments(through(child(site, "iterable")!, subject), site, subject), doubted(inside));
  const isBreak = (each: Site): boolean =>
    each.node.kind === "KlassJump" &&
    each.node.jumpType === "break" &&
    jumpTargetOf(each as Site<K.KlassJump>) === site;
  const breaks = [...sitesBelow(site)].filter(isBreak).map((jump) => before(jump, subject));
  const isEndless = condition.node.kind === "KlassLiteral" && breaks.length > 0;
  return [...(isEndless ? [] : [assuming(condition, false, subject)]), ...breaks].reduce(either);
}

function afterAssignment(site: Site<K.KlassAssignment>, subject: Subject): Facts {
  if (!isSubject(child(site, "left")!, subject)) return afterLastStep(site, subject);
  if (site.node.operator !== "=") return doubted(before(site, subject));
  const type = site.file.binder.typeOf(child(site, "right")!);
  const facts = hasType(type);
  return type.is === "class" && !type.adaptsTo ? facts : { ...facts, types: [] };
}

function afterBinary(site: Site<K.KlassBinary>, subject: Subject): Facts {
  const [left, right, { operator }] = [child(site, "left")!, child(site, "right")!, site.node];
  if (operator === "&&" || operator === "||") return through(left, subject);
  if (operator !== "?:") return afterLastStep(site, subject);
  const present = both(through(left, subject), given(left, NON_NULL, subject));
  return joined([
    { facts: present, end: undefined },
    { facts: through(right, subject), end: right },
  ]);
}

function afterCall(site: Site<K.KlassCall>, subject: Subject): Facts {
  const callee = child(site, "callee")!;
  const facts = both(afterLastStep(site, subject), byContract(site, ["any"], subject));
  if (callee.node.kind !== "KlassNavigation" || callee.node.operator !== "?.") return facts;
  const start = through(callee, subject);
  return assignmentsIn(site, subject).length > 0 ? both(doubted(start), doubted(facts)) : start;
}

/** Just after a site on the trail has been evaluated. */
const after = rememberedBy((site: Site, subject: Subject): Facts => {
  const { node } = site;
  const path = (end: Site): Path => ({ facts: through(end, subject), end });
  switch (node.kind) {
    case "KlassIf": {
      const branch = (field: string, value: boolean): Path =>
        child(site, field)
          ? path(child(site, field)!)
          : { facts: assuming(child(site, "condition")!, value, subject), end: undefined };
      return joined([branch("thenBranch", true), branch("elseBranch", false)]);
    }
    case "KlassWhen":
      return afterWhen(site, subject);
    case "KlassLoopStatement":
      return afterLoop(site, subject);
    case "KlassTry": {
      const facts = joined([site, ...children(site, "catches")].map((each) => path(child(each, "body")!)));
      const last = child(site, "finallyBody");
      return last && stepsIn(last, subject)
        ? both(despiteAssignments(facts, last, subject), after(last, subject))
        : facts;
    }
    case "KlassAssignment":
      return afterAssignment(site as Site<K.KlassAssignment>, subject);
    case "KlassBinary":
      return afterBinary(site as Site<K.KlassBinary>, subject);
    case "KlassCall":
      return afterCall(site as Site<K.KlassCall>, subject);
    case "KlassUnary":
      return both(
        afterLastStep(site, subject),
        node.operator === "!!" ? given(child(site, "operand")!, NON_NULL, subject) : NO_FACTS,
      );
    case "KlassTypeOperation": {
      const shown = node.operator === "as" && hasType(site.file.binder.writtenType(child(site, "type")!));
      return both(afterLastStep(site, subject), shown ? given(child(site, "operand")!, shown, subject) : NO_FACTS);
    }
    case "KlassLambda":
      // The compiler follows a lambda that a contract says is called in place.
      return afterMaybe(site, afterLastStep(site, subject), subject);
    case "KlassObjectLiteral":
      return despiteAssignments(before(site, subject), site, subject);
    case "KlassDeclaration":
      if (node.keyword !== "val" && node.keyword !== "var")
        return despiteAssignments(before(site, subject), site, subject);
      return afterLastStep(site, subject);
    default:
      return afterLastStep(site, subject);
  }
}, NO_FACTS);

const isCapturing = ({ node }: Site): boolean =>
  node.kind === "KlassLambda" || node.kind === "KlassClassBody" || ("keyword" in node && node.keyword === "fun");

function capturedBetween(site: Site, declaration: Site): boolean {
  for (let at = site.parent; at && !isWithin(declaration, at); at = at.parent) if (isCapturing(at)) return true;
  return false;
}

/** A local `var` may change at any time if a lambda assigns it, and under a lambda if it is assigned later. */
export function staysUnassigned(site: Site, subject: Subject): Verdict {
  const above = subject.owner ? staysUnassigned(site, subject.owner) : YES;
  const all = trailOf(subject.body, subject.name)?.assignments ?? [];
  if (all.length === 0) return above;
  const { declaration } = subject;
  const isCaptured = capturedBetween(site, declaration);
  const interferes = (left: Site): boolean =>
    ((isCaptured && left.order > site.order) || capturedBetween(left, declaration)) && isSubject(left, subject);
  // Past this many, looking at each for each use would be quadratic.
  return all.length > 50 || all.some(interferes) ? MAYBE : above;
}

/** Where a value that it is a property of is assigned, what was known of it may be void. */
export const ownerIsAssigned = ({ owner }: Subject): Verdict =>
  owner ? worst(trailOf(owner.body, owner.name)?.assignments.length ? MAYBE : YES, ownerIsAssigned(owner)) : YES;
