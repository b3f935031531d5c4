// The function type that a lambda or a reference is taken for where another type is wanted.
import type * as K from "../../klass/nodes.js";
import { remembered } from "../memo.js";
import type { FunctionType, Site, Type } from "../model.js";
import { bind, bindingsOf, variablesOf } from "../scopes/class-types.js";
import { has, isExtension, keywordOf, nameOf } from "../scopes/declarations.js";
import { isAbstract, membersNamed } from "../scopes/inheritance.js";
import { ownMembers } from "../scopes/members.js";
import { headerTypes, type Member } from "../scopes/overriding.js";
import { ancestryOf } from "../scopes/supertypes.js";
import { substitute, unprojected } from "../type-terms.js";

/** An interface that declares one of these again has not one more method to implement. */
function isOfAny({ node }: Site): boolean {
  const { name, parameters = [] } = node as Partial<K.KlassFunction>;
  return name === "equals"
    ? parameters.length === 1
    : (name === "hashCode" || name === "toString") && parameters.length === 0;
}

function abstractMembersOf(site: Site): Member[] {
  const declared = [...ancestryOf(site).classes.keys()].flatMap(ownMembers);
  const names = new Set(
    declared.filter((each) => nameOf(each.node) && isAbstract(each)).map(({ node }) => nameOf(node)!),
  );
  return [...names]
    .flatMap((name) => membersNamed(site, name))
    .filter((each) => isAbstract(each.site) && !isOfAny(each.site));
}

/** Of a `fun interface`, or of a Java interface with a single abstract method: the type of that method. */
const samTypeOf = remembered((site: Site): FunctionType | undefined => {
  if (keywordOf(site) !== "interface" || !(has(site, "fun") || site.file.isJava)) return undefined;
  const methods = abstractMembersOf(site);
  const [method] = methods;
  if (!method) return ancestryOf(site).others.find((other) => other.is === "function");
  const isOne = methods.every(
    (other) =>
      nameOf(other.site.node) === nameOf(method.site.node) &&
      (other === method || other.holder!.site !== method.holder!.site),
  );
  if (!isOne || keywordOf(method.site) !== "fun") return undefined;
  const types = headerTypes(method);
  const contexts = types.splice(0, (method.site.node as K.KlassFunction).contextParameters.length);
  const receiver = isExtension(method.site) ? types.shift() : undefined;
  const result = substitute(site.file.binder.declaredType(method.site), bindingsOf(method.holder!));
  return { is: "function", contexts, receiver, parameters: types, result, isSuspend: has(method.site, "suspend") };
});

/** The type itself if it is a function type, or else what SAM conversion takes for it. */
export function functionTypeOf(type: Type): FunctionType | undefined {
  if (type.is === "function") return type;
  if (type.is === "intersection") return type.types.map(functionTypeOf).findLast(Boolean);
  const method = type.is === "class" && samTypeOf(type.site);
  if (!method) return undefined;
  const captured = bindingsOf(type);
  const variables = variablesOf(type.site);
  const args = variables.map((variable) => unprojected(captured.get(variable)!));
  return substitute(method, bind(variables, args)) as FunctionType;
}
