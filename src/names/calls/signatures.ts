// The ways in which a declaration can be read or called.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { ancestryOf, instanceOf, typeOfWritten } from "../scopes/classifiers.js";
import { has, isObject, isTopLevel, keywordOf, nameOf, ownerOf } from "../scopes/declarations.js";
import { overriddenBy } from "../scopes/inheritance.js";
import { companionOf, constructorsOf, ownMembers } from "../scopes/members.js";
import {
  type Bindings,
  type ClassType,
  type FunctionType,
  type Parameter,
  remembered,
  type Signature,
  type Site,
  type Type,
  UNKNOWN,
} from "../model.js";
import { child, children } from "../scopes/sites.js";
import { bindingsOf, ownType, standardType, substitute, variablesOf } from "../scopes/type-terms.js";

export const plainParameter = (type: Type): Parameter => ({
  site: undefined,
  type,
  isVararg: false,
  hasDefault: false,
});

/** An override has the default values of what it overrides, and an `actual` function those of its `expect` one. */
function relativesOf(site: Site): readonly Site[] {
  const name = nameOf(site.node);
  if (name === undefined) return [];
  if (!has(site, "actual")) return overriddenBy(site, name);
  const top = isTopLevel(site) ? site : ownerOf(site);
  const expected = top
    ? site.file.binder.topLevel(site.file.packageName, nameOf(top.node) ?? "").filter((each) => has(each, "expect"))
    : [];
  return (top === site ? expected : expected.flatMap(ownMembers)).filter((each) => nameOf(each.node) === name);
}

const parametersOf = remembered((site: Site): readonly Parameter[] => {
  const relatives = [site, ...relativesOf(site)].map(({ node }) => (node as Partial<K.KlassFunction>).parameters ?? []);
  return children(site, "parameters").map((parameter, index) => ({
    site: parameter,
    type: typeOfWritten(child(parameter, "type") ?? parameter),
    isVararg: has(parameter, "vararg"),
    hasDefault:
      relatives.some((list) => list[index]?.initializer !== undefined) ||
      (keywordOf(site) === "constructor" && has(site, "actual")),
  }));
}, []);

/** Of a function, or of reading a variable. */
export const ownSignature = remembered((site: Site): Signature => {
  const receiver = site.node.kind === "KlassDeclaration" ? child(site, "receiverType") : undefined;
  return {
    variables: variablesOf(site),
    receiver: receiver && typeOfWritten(receiver),
    parameters: keywordOf(site) === "fun" ? parametersOf(site) : [],
    result: () => site.file.binder.declaredType(site),
  };
});

export function withBindings(signature: Signature, bindings: Bindings): Signature {
  if (bindings.size === 0) return signature;
  const { variables, receiver, parameters, result } = signature;
  return {
    variables,
    receiver: receiver && substitute(receiver, bindings),
    parameters: parameters.map((parameter) => ({ ...parameter, type: substitute(parameter.type, bindings) })),
    result: () => substitute(result(), bindings),
  };
}

export const fixedSignature = (parameters: readonly Parameter[], result: Type, receiver?: Type): Signature => ({
  variables: [],
  receiver,
  parameters,
  result: () => result,
});

/** What a lambda is taken for where this type is wanted: a function type, or the one function of a `fun interface`. */
export function functionTypeOf(type: Type): FunctionType | undefined {
  if (type.is === "function") return type;
  if (type.is !== "class" || !has(type.site, "fun")) return undefined;
  const { classes, others } = ancestryOf(type.site);
  const inType = (part: FunctionType): FunctionType => substitute(part, bindingsOf(type)) as FunctionType;
  for (const holder of classes) {
    const method = ownMembers(holder.site).find(
      (member) => keywordOf(member) === "fun" && !(member.node as K.KlassFunction).body,
    );
    if (!method || (holder.site !== type.site && holder.site.file.isStandard)) continue;
    const { receiver, parameters, result } = withBindings(ownSignature(method), bindingsOf(holder));
    return inType({ is: "function", receiver, parameters: parameters.map((each) => each.type), result: result() });
  }
  const inherited = others.find((other) => other.is === "function");
  return inherited && inType(inherited);
}

/** `asSupertype` is for the call of a constructor that no expression could make. */
export function constructorSignatures(site: Site, asSupertype = false): Signature[] {
  const variables = variablesOf(site);
  const type = instanceOf(
    site,
    variables.map((variable) => ({ is: "variable", site: variable })),
  );
  if (type.is !== "class") return [];
  const result = (): Type => type;
  const keyword = keywordOf(type.site);
  if (keyword === "interface") {
    const lambda = functionTypeOf(type);
    return lambda ? [{ variables, receiver: undefined, parameters: [plainParameter(lambda)], result }] : [];
  }
  if (keyword !== "class" || (!asSupertype && ["abstract", "sealed", "enum"].some((word) => has(type.site, word))))
    return [];
  const constructors = constructorsOf(type.site);
  const lists = constructors.length > 0 ? constructors.map(parametersOf) : [[]];
  return lists.map((parameters) => ({
    ...withBindings(
      { variables, receiver: undefined, parameters, result },
      type.site === site ? new Map() : bindingsOf(type),
    ),
    result,
  }));
}

/** The value that the name of a class stands for: an object, or a companion. */
export function valueOfClassifier(site: Site): Type {
  const type = instanceOf(site, []);
  if (type.is === "library") return { is: "library", name: `${type.name}.Companion`, args: [] };
  const object = type.is !== "class" ? undefined : isObject(type.site) ? type.site : companionOf(type.site);
  return object ? ownType(object) : UNKNOWN;
}

/** The members that the compiler gives a data class. */
export function madeForInstance(type: ClassType, name: string): Signature | undefined {
  if (!isClass(type.site.node) || !/^(?:copy|component\d+)$/.test(name) || !has(type.site, "data")) return undefined;
  const primary = child(type.site, "primaryConstructor");
  const parameters = primary ? parametersOf(primary) : [];
  const component = parameters[Number(name.slice("component".length)) - 1];
  const signature =
    name === "copy"
      ? fixedSignature(
          parameters.map((each) => ({ ...each, hasDefault: true })),
          ownType(type.site),
        )
      : component && fixedSignature([], component.type);
  return signature && withBindings(signature, bindingsOf(type));
}

/** Those that it gives an enum class. */
export function madeForEnum(site: Site, name: string, isCall: boolean): Signature | undefined {
  if (!(isCall ? name === "values" || name === "valueOf" : name === "entries") || !has(site, "enum")) return undefined;
  if (name === "valueOf") return fixedSignature([plainParameter(standardType(site, "String"))], ownType(site));
  return fixedSignature([], standardType(site, isCall ? "Array" : "List", [ownType(site)]));
}
