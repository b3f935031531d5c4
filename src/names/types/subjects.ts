// The values that can be smart cast, and the places in a body that may tell something about each.
import type * as K from "../../klass/nodes.js";
import { addTo, remembered, rememberedBy } from "../memo.js";
import { candidatesIn, MAYBE, NO, type Site, type Type, type Verdict, worst, YES } from "../model.js";
import {
  has,
  isClassifier,
  isLocal,
  isObject,
  isProperty,
  keywordOf,
  nameOf,
  ownerOf,
} from "../scopes/declarations.js";
import { implicitScopesAt, receiverOfThis } from "../scopes/implicit-receivers.js";
import { isAbstract } from "../scopes/inheritance.js";
import { isFinal } from "../scopes/class-types.js";
import { child, children, sitesBelow } from "../scopes/sites.js";
import { inheritsFrom } from "../scopes/supertypes.js";
import { areOfOneModule } from "../scopes/visibility.js";
import { mayHaveContract } from "./contracts.js";
import { upperTypesOf } from "./subtyping.js";

/** A variable, a receiver, or a property of another subject. There is one object for each in a body. */
export interface Subject {
  /** The last name that it is written with, or `this`. */
  readonly name: string;
  readonly declaration: Site;
  readonly owner: Subject | undefined;
  readonly body: Site;
  readonly properties: Map<Site, Subject>;
}

export const THIS = "this";

export function withoutParentheses(site: Site): Site {
  let at = site;
  while (at.node.kind === "KlassParenthesized") at = child(at, "expression")!;
  return at;
}

function withParentheses(site: Site): Site {
  let at = site;
  while (at.parent!.node.kind === "KlassParenthesized") at = at.parent!;
  return at;
}

/** The member or top-level declaration around a site. No smart cast reaches beyond it. */
export const bodyAround = remembered((site: Site): Site => {
  const { parent, field } = site;
  if (!parent?.parent) return site;
  const holder = parent.parent;
  const isMember = field === "members" && holder.node.kind === "KlassDeclaration" && bodyAround(holder) === holder;
  return isMember ? site : bodyAround(parent);
});

function nameWritten({ node }: Site): string | undefined {
  if (node.kind === "KlassThis") return THIS;
  return node.kind === "KlassIdentifier" || node.kind === "KlassNavigation" ? node.name : undefined;
}

export const isLocalVariable = (site: Site): boolean =>
  isProperty(site) && isLocal(site) && site.field !== "parameters";

/** The call of which it is an argument or the receiver. */
function callTaking({ parent, field }: Site): Site | undefined {
  const isPassed = parent!.node.kind === "KlassArgument" || (field === "receiver" && parent!.field === "callee");
  return isPassed && parent!.parent!.node.kind === "KlassCall" ? parent!.parent : undefined;
}

function isTested({ parent, field }: Site): boolean {
  const { node } = parent!;
  switch (node.kind) {
    case "KlassTypeOperation":
      return true;
    case "KlassBinary":
      return /^[=!]==?$/.test(node.operator) || (node.operator === "?:" && field === "left");
    case "KlassUnary":
      return node.operator === "!!";
    case "KlassNavigation":
      return node.operator === "?." && field === "receiver";
    case "KlassIndex":
      return false;
    case "KlassAssignment":
      return field === "left";
    default:
      return field === "subject" || (field === "initializer" && parent!.field === "subject");
  }
}

interface Survey {
  /** By name: where it is tested or assigned. */
  readonly tests: Map<string, Site[]>;
  /** By name: the calls that it is passed to. */
  readonly calls: Map<string, Site[]>;
  /** By name: the local `val`s whose initializer has it, and the other way round for `val a = b`. */
  readonly aliases: Map<string, string[]>;
  /** By name: where it stands as a condition, which counts only for an alias. */
  readonly conditions: Map<string, Site[]>;
  /** Calls without a written receiver, whose contract may be about `this`. */
  readonly bareCalls: Site[];
}

/** The local `val` that keeps the result of a test, as in `val isText = x is String`. */
function valueKeeping(test: Site): Site | undefined {
  let at = test;
  while (
    /^Klass(?:Binary|Unary|TypeOperation|Parenthesized|Navigation|Call)$/.test(at.parent!.node.kind) &&
    at.field !== "lambdas"
  )
    at = at.parent!;
  return at.field === "initializer" && keywordOf(at.parent!) === "val" && isLocalVariable(at.parent!)
    ? at.parent
    : undefined;
}

const surveyOf = remembered((body: Site): Survey => {
  const survey: Survey = {
    tests: new Map(),
    calls: new Map(),
    aliases: new Map(),
    conditions: new Map(),
    bareCalls: [],
  };
  let order = 0;
  for (const site of sitesBelow(body)) {
    site.order = order++;
    const { node, field } = site;
    if (node.kind === "KlassCall" && node.callee.kind === "KlassIdentifier") survey.bareCalls.push(site);
    if (field === "subject" && node.kind === "KlassDeclaration") addTo(survey.tests, node.name ?? "", site);
    const name = field === "selector" || field === "identifier" || field === "callee" ? undefined : nameWritten(site);
    if (name === undefined || site === body) continue;
    const whole = withParentheses(site);
    const [call, tested] = [callTaking(whole), isTested(whole)];
    const isCondition = /^(?:condition|conditions|guard|left|right|operand|value)$/.test(whole.field);
    if (tested) addTo(survey.tests, name, site);
    else if (call) addTo(survey.calls, name, site);
    if (!tested && isCondition && node.kind === "KlassIdentifier") addTo(survey.conditions, name, site);
    const alias = (tested || whole.field === "initializer") && valueKeeping(whole);
    if (!alias) continue;
    addTo(survey.aliases, name, nameOf(alias.node)!);
    if (whole.field === "initializer") addTo(survey.aliases, nameOf(alias.node)!, name);
  }
  return survey;
});

/** How many `val`s are followed that keep a test of one value. */
const MOST_ALIASES = 12;

function eventsOf(body: Site, name: string): Site[] {
  const { tests, calls, aliases, conditions, bareCalls } = surveyOf(body);
  const names = new Set([name]);
  for (const each of names)
    for (const alias of aliases.get(each) ?? []) if (names.size < MOST_ALIASES) names.add(alias);
  const hasContract = (call: Site | undefined): boolean => {
    const callee = (call?.node as K.KlassCall | undefined)?.name;
    return callee !== undefined && mayHaveContract(callee, body);
  };
  const passed = (site: Site): boolean => hasContract(callTaking(withParentheses(site)));
  const own = [...names].flatMap((each) => [
    ...(tests.get(each) ?? []),
    ...(calls.get(each) ?? []).filter(passed),
    ...(each === name ? [] : (conditions.get(each) ?? [])),
  ]);
  return name === THIS ? [...own, ...bareCalls.filter(hasContract)] : own;
}

export interface Trail {
  /** For each site that is, or holds, a test of the name: its children that do, in order. */
  readonly below: ReadonlyMap<Site, readonly Site[]>;
  /** The left sides of the assignments to the name. */
  readonly assignments: readonly Site[];
  /** The `order` of the first test. */
  readonly start: number;
}

/** It goes by the name alone, so it may hold tests of namesakes. Undefined where nothing is ever learnt of the name. */
export const trailOf = rememberedBy((body, name): Trail | undefined => {
  const events = eventsOf(body, name);
  if (events.length === 0) return undefined;
  const below = new Map<Site, Site[]>();
  const mark = (event: Site): void => {
    if (below.has(event)) return;
    below.set(event, []);
    for (let at = event; at !== body; at = at.parent!) {
      const isNew = !below.has(at.parent!);
      addTo(below, at.parent!, at);
      if (!isNew) break;
    }
  };
  for (const event of events) {
    mark(event);
    let subject = event.field === "initializer" ? event.parent! : event;
    while (
      subject.field !== "subject" &&
      /^Klass(?:Navigation|Call|Parenthesized|TypeOperation)$/.test(subject.parent?.node.kind ?? "")
    )
      subject = subject.parent!;
    if (subject.field === "subject" && subject !== body) children(subject.parent, "entries").forEach(mark);
  }
  for (const list of below.values()) list.sort((a, b) => a.order - b.order);
  const assignments = events.filter(({ field, parent }) => field === "left" && parent!.node.kind === "KlassAssignment");
  return { below, assignments, start: events.reduce((first, { order }) => Math.min(first, order), Infinity) };
});

const rootsOf = remembered(() => ({ receivers: new Map<Site, Subject>(), values: new Map<Site, Subject>() }));

function subjectIn(known: Map<Site, Subject>, fields: Omit<Subject, "properties">): Subject {
  if (!known.has(fields.declaration)) known.set(fields.declaration, { ...fields, properties: new Map() });
  return known.get(fields.declaration)!;
}

export const receiverSubject = (declaration: Site, body: Site): Subject =>
  subjectIn(rootsOf(body).receivers, { name: THIS, declaration, owner: undefined, body });

/** Two receivers of one class each have their own property. `receiver` is the owner of the `this` that it is read on. */
function valuesOf(declaration: Site, receiver: Site | undefined, body: Site): Map<Site, Subject> {
  const owner = ownerOf(declaration);
  return receiver && owner && !isObject(owner) ? receiverSubject(receiver, body).properties : rootsOf(body).values;
}

/** For a name whose meaning is not known yet, so that the receiver has to be looked for. */
export function valueSubject(declaration: Site, site: Site): Subject {
  const [owner, body] = [ownerOf(declaration), bodyAround(site)];
  const hasIt = (type: Type): boolean => type.is === "class" && inheritsFrom(type.site, owner!);
  let receiver: Site | undefined;
  for (const scope of owner ? implicitScopesAt(site, site.scope) : []) {
    if (!("type" in scope) || scope.type === "missing" || !upperTypesOf(scope.type).some(hasIt)) continue;
    receiver = scope.owner;
    break;
  }
  return subjectIn(valuesOf(declaration, receiver, body), {
    name: nameOf(declaration.node)!,
    declaration,
    owner: undefined,
    body,
  });
}

function declarationOf(name: Site): Site | undefined {
  const meaning = name.file.binder.meaningOf(name);
  if (meaning.status === "declared") return meaning.target;
  const [only, other] = candidatesIn(meaning);
  return other ? undefined : only?.target;
}

function thisOf(site: Site, receiver: Site | undefined): Site | undefined {
  if (receiver) return receiverOfThis(receiver as Site<K.KlassThis>)?.owner;
  return candidatesIn(site.file.binder.meaningOf(site))[0]?.implicitReceiver;
}

/** What the expression is, if it is no more than a name, `this`, or a chain of properties. `a` and `this.a` are one. */
export const subjectOf = remembered((expression: Site): Subject | undefined => {
  const [site, body] = [withoutParentheses(expression), bodyAround(expression)];
  const name = nameWritten(site);
  if (name === undefined) return undefined;
  if (site.node.kind === "KlassThis") {
    const receiver = receiverOfThis(site as Site<K.KlassThis>);
    return receiver && receiverSubject(receiver.owner, body);
  }
  const receiver = site.node.kind === "KlassNavigation" ? child(site, "receiver")! : undefined;
  const declaration = declarationOf(receiver ? child(site, "selector")! : site);
  if (!declaration) return undefined;
  const owner = receiver && receiver.node.kind !== "KlassThis" ? subjectOf(receiver) : undefined;
  if (receiver && receiver.node.kind !== "KlassThis" && !owner) return undefined;
  const isPlainVal = keywordOf(declaration) === "val" && isLocalVariable(declaration) && !child(declaration, "type");
  const initializer = isPlainVal && bodyAround(declaration) === body ? child(declaration, "initializer") : undefined;
  const original = initializer && !isSafeChain(initializer.node) ? subjectOf(initializer) : undefined;
  // After `val a = b`, a test of either holds for both.
  if (original && keywordOf(original.declaration) !== "var" && stabilityOf(original) === YES) return original;
  return subjectIn(owner?.properties ?? valuesOf(declaration, thisOf(site, receiver), body), {
    name,
    declaration,
    owner,
    body,
  });
});

function isSafeChain(node: K.KlassNode): boolean {
  for (let at = node; at.kind === "KlassNavigation"; at = at.receiver) if (at.operator === "?.") return true;
  return false;
}

function isStableProperty(property: Site, from: Site): Verdict {
  const { getter, delegate, receiverType } = property.node as K.KlassProperty;
  if (property.file.isJava) return keywordOf(property) === "val" ? MAYBE : NO;
  if (keywordOf(property) !== "val" || getter?.body || delegate || receiverType) return NO;
  if (!areOfOneModule(property.file, from.file) || has(property, "expect")) return NO;
  const owner = ownerOf(property);
  const isOpen =
    owner && (has(property, "open") || isAbstract(property) || (has(property, "override") && !has(property, "final")));
  // An open one is stable on a value whose own class is final.
  return isOpen && !isFinal(owner) ? MAYBE : YES;
}

/** Whether it keeps its value between a test and a use. For a local `var`, the assignments have a say too. */
export function stabilityOf({ name, declaration, owner, body }: Subject): Verdict {
  const above = owner ? stabilityOf(owner) : YES;
  if (name === THIS || isClassifier(declaration)) return above;
  if (isLocalVariable(declaration)) return child(declaration, "delegate") ? NO : above;
  if (keywordOf(declaration) === "fun") return NO;
  return isProperty(declaration) ? worst(above, isStableProperty(declaration, body)) : above;
}
