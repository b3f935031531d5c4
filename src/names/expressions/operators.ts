// The functions that syntax calls without naming them: operators, loops, delegates and destructuring.
import type * as K from "../../klass/nodes.js";
import { plainArgument } from "../calls/arguments.js";
import { lambdaResultFits, resultOf } from "../calls/inference.js";
import { Search } from "../calls/search.js";
import { remembered } from "../memo.js";
import {
  type Candidate,
  candidatesIn,
  FREE,
  type Meaning,
  NO_MEANING,
  OPEN,
  type Site,
  type Type,
  UNKNOWN,
  YES,
} from "../model.js";
import { builtInName } from "../scopes/class-types.js";
import { keywordOf } from "../scopes/declarations.js";
import { child, children } from "../scopes/sites.js";
import { isSameType, settled } from "../type-terms.js";
import { useOf } from "./uses.js";

/** How many overloads are asked whether they all give one type. */
const MOST_RESULTS = 16;

/** Of overloads that differ in what their lambda returns, those that fit what it does return. */
function byLambdaResult(candidates: readonly Candidate[]): readonly Candidate[] {
  const fitting = candidates.filter((candidate) => lambdaResultFits(candidate) === YES);
  // `sumOf { 1 }` is the one for `Int`.
  const exact = fitting.filter(({ signature }) => signature && builtInName(signature.result()) === "Int");
  return exact.length === 1 ? exact : fitting.length > 0 ? fitting : candidates;
}

/** The type of a name or a call that has this meaning. `call` is the whole call. */
export function typeOfMeaning(meaning: Meaning, call?: Site): Type {
  const all = candidatesIn(meaning);
  if (meaning.status === "declared" && !meaning.candidates)
    return meaning.target.file.binder.declaredType(meaning.target);
  // Where a missing library could hide a known one's function, its own would be of no use to know.
  const isSure =
    meaning.status !== "open" ||
    !meaning.mayBeElsewhere ||
    (all.every(({ target }) => target?.file.isLibrary) && all.some(({ verdict }) => verdict === YES));
  if (!isSure || all.length === 0 || all.length > MOST_RESULTS) return UNKNOWN;
  if (all.length === 1) return resultOf(all[0]!, call);
  const candidates = all.every(({ verdict }) => verdict === YES) ? byLambdaResult(all) : all;
  const [first, ...others] = candidates.map((each) => resultOf(each, call)) as [Type, ...Type[]];
  if (!others.every((other) => isSameType(first, other))) return UNKNOWN;
  return others.every(({ nullable }) => !nullable === !first.nullable)
    ? first
    : { ...first, nullable: true, mayBeNonNull: true };
}

function operatorMeaning(name: string, site: Site, receiver: Type, operands: readonly (Site | Type)[] = []): Meaning {
  if (receiver.is === "unknown" || receiver.is === "free") return OPEN;
  return new Search(useOf(name, site, "call", operands.map(plainArgument), "operator")).on(settled(receiver)).meaning();
}

const typeOf = (site: Site): Type => site.file.binder.typeOf(site);

const isFound = (meaning: Meaning): boolean => meaning.status !== "open" || meaning.isUnfound === false;

function assignmentMeaning(site: Site<K.KlassAssignment>): Meaning {
  const [left, right, name] = [child(site, "left")!, child(site, "right")!, site.node.operatorFunction];
  if (name === undefined) return NO_MEANING;
  if (site.node.operator === "=")
    return operatorMeaning(name, site, typeOf(child(left, "receiver")!), [...children(left, "indices"), right]);
  const inPlace = operatorMeaning(name, site, typeOf(left), [right]);
  return isFound(inPlace) ? inPlace : operatorMeaning(name.replace(/Assign$/, ""), site, typeOf(left), [right]);
}

/** For a binary, unary or index expression, an assignment, and an `in` of a `when`. */
export function meaningOfOperator(site: Site): Meaning {
  const { node } = site;
  const name = "operatorFunction" in node ? node.operatorFunction : undefined;
  if (name === undefined) return NO_MEANING;
  const part = (field: string): Site => child(site, field)!;
  switch (node.kind) {
    case "KlassBinary":
      if (node.infix)
        return new Search(useOf(name, site, "call", [plainArgument(part("right"))], "infix"))
          .on(settled(typeOf(part("left"))))
          .meaning();
      if (name === "contains") return operatorMeaning(name, site, typeOf(part("right")), [part("left")]);
      return operatorMeaning(name, site, typeOf(part("left")), [part("right")]);
    case "KlassUnary":
      return operatorMeaning(name, site, typeOf(part("operand")));
    case "KlassIndex":
      return operatorMeaning(name, site, typeOf(part("receiver")), children(site, "indices"));
    case "KlassWhenCondition":
      return operatorMeaning(name, site, typeOf(part("operand")), [FREE]);
    default:
      return assignmentMeaning(site as Site<K.KlassAssignment>);
  }
}

/** `iterator`, `hasNext` and `next`. */
export const loopCallsOf = remembered((loop: Site): readonly Meaning[] => {
  const iterator = operatorMeaning("iterator", loop, typeOf(child(loop, "iterable")!));
  const type = typeOfMeaning(iterator);
  return [iterator, operatorMeaning("hasNext", loop, type), operatorMeaning("next", loop, type)];
}, []);

/** `provideDelegate` if there is one, `getValue`, and for a `var` `setValue`. Their arguments say nothing of a type. */
export const delegateCallsOf = remembered(
  (property: Site): { provide?: Meaning; get: Meaning; set?: () => Meaning } => {
    const written = typeOf(child(property, "delegate")!);
    const provide = operatorMeaning("provideDelegate", property, written, [FREE, FREE]);
    const type = isFound(provide) ? typeOfMeaning(provide) : written;
    return {
      ...(isFound(provide) && { provide }),
      get: operatorMeaning("getValue", property, type, [FREE, FREE]),
      ...(keywordOf(property) === "var" && {
        set: () => operatorMeaning("setValue", property, type, [FREE, FREE, FREE]),
      }),
    };
  },
  { get: OPEN },
);

/** The value that a destructuring takes apart. */
const destructuredType = (holder: Site): Type =>
  holder.field === "destructuring"
    ? holder.file.binder.declaredType(holder.parent!)
    : child(holder, "initializer")
      ? typeOf(child(holder, "initializer")!)
      : UNKNOWN;

/** In `(val a, val b = c) = x`, an entry reads the property of a name, and not a component. */
export function readsByName(entry: Site): boolean {
  const holder = entry.parent?.node;
  return (
    holder?.kind === "KlassDestructuring" &&
    !holder.positional &&
    (keywordOf(entry) !== "parameter" || holder.entries.some(({ initializer }) => initializer))
  );
}

export function componentMeaning(entry: Site): Meaning {
  const holder = entry.parent as Site<K.KlassDestructuring>;
  const { name, initializer } = entry.node as K.KlassParameter;
  const type = destructuredType(holder);
  if (!readsByName(entry))
    return operatorMeaning(`component${holder.node.entries.indexOf(entry.node as K.KlassParameter) + 1}`, entry, type);
  const property = initializer?.kind === "KlassIdentifier" ? initializer.name : name!;
  return new Search(useOf(property, entry, "value")).on(settled(type)).meaning();
}

/** All the calls that a node makes without naming them, apart from `invoke`. */
export function conventionCallsAt(site: Site): readonly Meaning[] {
  const { node, field, file } = site;
  if (node.kind === "KlassLoopStatement") return node.loopType === "for" ? loopCallsOf(site) : [];
  if (field === "entries" && site.parent!.node.kind === "KlassDestructuring") return [componentMeaning(site)];
  if (node.kind === "KlassDeclaration" && "delegate" in node && node.delegate) {
    const { provide, get, set } = delegateCallsOf(site);
    return [...(provide ? [provide] : []), get, ...(set ? [set()] : [])];
  }
  const isAssigned =
    node.kind === "KlassIndex" && field === "left" && (site.parent!.node as K.KlassAssignment).operator === "=";
  const isOperator = "operatorFunction" in node && !(node.kind === "KlassBinary" && node.infix) && !isAssigned;
  return isOperator ? [file.binder.meaningOf(site)] : [];
}
