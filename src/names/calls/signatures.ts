// The ways in which a declaration can be read or called.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { remembered } from "../memo.js";
import {
  type Bindings,
  type ClassType,
  type Parameter,
  type Signature,
  type Site,
  type Type,
  UNKNOWN,
} from "../model.js";
import { bindingsOf, builtInType, ownType, ownVariablesOf, typeNamed } from "../scopes/class-types.js";
import { has, isObject, isTopLevel, keywordOf, nameOf, ownerOf } from "../scopes/declarations.js";
import { directlyOverridden } from "../scopes/inheritance.js";
import { companionOf, constructorsOf, ownMembersNamed } from "../scopes/members.js";
import { child, children } from "../scopes/sites.js";
import { instanceOf, typeOfWritten } from "../scopes/written-types.js";
import { NO_TYPES, substitute } from "../type-terms.js";
import { functionTypeOf } from "../types/function-types.js";

export const plainParameter = (type: Type): Parameter => ({
  site: undefined,
  type,
  isVararg: false,
  hasDefault: false,
});

export const fixedSignature = (parameters: readonly Parameter[], result: Type, receiver?: Type): Signature => ({
  declaration: undefined,
  variables: [],
  outer: undefined,
  contexts: NO_TYPES,
  receiver,
  parameters,
  result: () => result,
});

/** An override has the default values of what it overrides, and an `actual` function those of its `expect` one. */
function defaultGiversOf(site: Site): readonly Site[] {
  const name = nameOf(site.node);
  if (name === undefined) return [];
  if (!has(site, "actual")) return directlyOverridden(site);
  const top = isTopLevel(site) ? site : ownerOf(site);
  const { binder, packageName } = site.file;
  const expected = top
    ? binder.topLevel(packageName, nameOf(top.node) ?? "", site.file).filter((each) => has(each, "expect"))
    : [];
  const twins = top === site ? expected : expected.flatMap((owner) => ownMembersNamed(owner, name));
  return [...twins, ...directlyOverridden(site)];
}

export const parametersOf = remembered((site: Site): readonly Parameter[] => {
  const own = children(site, "parameters");
  const inherited = own.length > 0 && !site.file.isJava ? defaultGiversOf(site).map(parametersOf) : [];
  const isActualConstructor = keywordOf(site) === "constructor" && has(site, "actual");
  return own.map((parameter, index) => ({
    site: parameter,
    type: typeOfWritten(child(parameter, "type") ?? parameter),
    isVararg: has(parameter, "vararg"),
    hasDefault:
      (parameter.node as K.KlassParameter).initializer !== undefined ||
      isActualConstructor ||
      inherited.some((list) => list.length === own.length && list[index]!.hasDefault),
  }));
}, []);

/** Of a function, or of reading a variable. */
export const ownSignature = remembered((site: Site): Signature => {
  const isDeclaration = site.node.kind === "KlassDeclaration";
  const receiver = isDeclaration ? child(site, "receiverType") : undefined;
  const contexts = isDeclaration ? children(site, "contextParameters") : [];
  return {
    declaration: site,
    variables: ownVariablesOf(site),
    outer: undefined,
    contexts: contexts.map((each) => typeOfWritten(child(each, "type") ?? each)),
    receiver: receiver && typeOfWritten(receiver),
    parameters: keywordOf(site) === "fun" ? parametersOf(site) : [],
    result: () => site.file.binder.declaredType(site),
  };
});

export function withBindings(signature: Signature, bindings: Bindings): Signature {
  if (bindings.size === 0) return signature;
  const { declaration, variables, contexts, receiver, parameters, result } = signature;
  return {
    declaration,
    variables,
    outer: bindings,
    contexts: contexts.map((type) => substitute(type, bindings)),
    receiver: receiver && substitute(receiver, bindings),
    parameters: parameters.map((parameter) => ({ ...parameter, type: substitute(parameter.type, bindings) })),
    result: () => substitute(result(), bindings),
  };
}

/** An annotation of Java takes its `value` as a `vararg`, if that is an array. */
function asAnnotationParameter(parameter: Parameter): Parameter {
  const isArray = parameter.type.is === "class" && /Array$/.test(nameOf(parameter.type.site.node)!);
  return isArray && nameOf(parameter.site!.node) === "value"
    ? { ...parameter, type: UNKNOWN, isVararg: true }
    : parameter;
}

/** For a class or an alias of one. `asSupertype` is for the call of a constructor that no expression could make. */
export function constructorSignatures(site: Site, asSupertype = false): Signature[] {
  const variables = ownVariablesOf(site);
  const type = isClass(site.node) ? ownType(site) : instanceOf(site, ownType(site).args);
  if (type.is !== "class") return [];
  const made = (declaration: Site | undefined, parameters: readonly Parameter[]): Signature => ({
    ...fixedSignature(parameters, type),
    declaration,
    variables: declaration ? [...variables, ...ownVariablesOf(declaration)] : variables,
  });
  const keyword = keywordOf(type.site);
  if (keyword === "interface") {
    const lambda = functionTypeOf(type);
    return lambda ? [made(undefined, [plainParameter(lambda)])] : [];
  }
  if (keyword !== "class" || (!asSupertype && ["abstract", "sealed", "enum"].some((word) => has(type.site, word))))
    return [];
  const constructors = constructorsOf(type.site);
  if (constructors.length === 0) return [made(undefined, [])];
  const isJavaAnnotation = type.site.file.isJava && has(type.site, "annotation");
  return constructors.map((constructor) => {
    const signature = made(
      constructor,
      parametersOf(constructor).map((each) => (isJavaAnnotation ? asAnnotationParameter(each) : each)),
    );
    return type.site === site ? signature : { ...withBindings(signature, bindingsOf(type)), result: () => type };
  });
}

/** The value that the name of a class stands for: an object, or a companion. */
export function valueOfClassifier(site: Site): Type {
  const type = instanceOf(site, []);
  if (type.is === "missing") return { is: "missing", name: `${type.name}.Companion`, args: [] };
  const object = type.is !== "class" ? undefined : isObject(type.site) ? type.site : companionOf(type.site);
  return object ? ownType(object) : UNKNOWN;
}

/** The members that the compiler gives a data class. A library's signatures have them already. */
export function madeForInstance(type: ClassType, name: string): Signature | undefined {
  const { site } = type;
  if (!/^(?:copy|component\d+)$/.test(name) || !has(site, "data") || site.file.isLibrary) return undefined;
  const primary = child(site, "primaryConstructor");
  const parameters = primary ? parametersOf(primary) : [];
  const component = parameters[Number(name.slice("component".length)) - 1];
  const optional = parameters.map((each) => ({ ...each, hasDefault: true }));
  const signature =
    name === "copy" ? fixedSignature(optional, ownType(site)) : component && fixedSignature([], component.type);
  return signature && withBindings(signature, bindingsOf(type));
}

/** Those that it gives an enum class. */
export function madeForEnum(site: Site, name: string, isCall: boolean): Signature | undefined {
  if (!(isCall ? name === "values" || name === "valueOf" : name === "entries") || !has(site, "enum")) return undefined;
  if (name === "valueOf") return fixedSignature([plainParameter(builtInType(site, "String"))], ownType(site));
  return fixedSignature([], typeNamed(site, isCall ? "kotlin.Array" : "kotlin.enums.EnumEntries", [ownType(site)]));
}
