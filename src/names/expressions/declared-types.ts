// The type of a variable and the result of a function, where it is written and where it is inferred.
import type * as K from "../../klass/nodes.js";
import { type Site, type Type, UNKNOWN } from "../model.js";
import { arrayOf, builtInType, ownType } from "../scopes/class-types.js";
import { has, isSignature, keywordOf, ownerOf, qualifiedNameOf } from "../scopes/declarations.js";
import { mayGiveNull } from "../scopes/java-types.js";
import { child, children } from "../scopes/sites.js";
import { typeOfWritten } from "../scopes/written-types.js";
import { mapParts, settled, withoutFree } from "../type-terms.js";
import { functionTypeOf } from "../types/function-types.js";
import { asLambdaInput } from "./lambdas.js";
import { componentMeaning, delegateCallsOf, loopCallsOf, typeOfMeaning } from "./operators.js";

const lambdaParameter = (lambda: Site, index: number): Type =>
  asLambdaInput(lambda.file.binder.shapeOf(lambda).parameters?.[index] ?? UNKNOWN);

function parameterType(site: Site): Type {
  const [parent, { binder }] = [site.parent!, site.file];
  const index = (parent.node as Partial<K.KlassLambda>).parameters?.indexOf(site.node as K.KlassParameter) ?? -1;
  if (parent.node.kind === "KlassLambda") return lambdaParameter(parent, index);
  if (keywordOf(parent) === "set") return binder.declaredType(parent.parent!);
  const expected = keywordOf(parent) === "fun" ? binder.expectedType(parent, true) : undefined;
  return (expected && functionTypeOf(expected)?.parameters[index]) ?? UNKNOWN;
}

/** Outside its own function or class, an object literal is known by its supertype, and a smart cast by its type. */
function seenFromOutside(type: Type, declaration: Site): Type {
  if (type.is === "intersection" && type.beforeCasts)
    return { ...seenFromOutside(type.types[0]!, declaration), nullable: type.nullable ?? false };
  if (type.is !== "class" || type.site.node.kind !== "KlassObjectLiteral" || has(declaration, "private"))
    return mapParts(type, (part) => seenFromOutside(part, declaration));
  const [only, second] = children(type.site, "inheritance");
  if (second) return UNKNOWN;
  return {
    ...(only ? typeOfWritten(child(only, "type")!) : builtInType(declaration, "Any")),
    nullable: type.nullable ?? false,
  };
}

function inferredType(site: Site): Type {
  const { binder } = site.file;
  if (site.field === "entries") return typeOfMeaning(componentMeaning(site));
  if (site.field === "variable") return typeOfMeaning(loopCallsOf(site.parent!)[2] ?? { status: "none" });
  const initializer = child(site, "initializer");
  if (initializer) return binder.typeOf(initializer);
  if (child(site, "delegate")) return typeOfMeaning(delegateCallsOf(site).get);
  const getter = children(site, "accessors").find((each) => keywordOf(each) === "get");
  if (getter) return binder.declaredType(getter);
  const body = child(site, "body");
  if ((body?.node as K.KlassBlock | undefined)?.expressionBody) return binder.typeOf(body!);
  return keywordOf(site) === "fun" && (body || isSignature(site) || ownerOf(site) || has(site, "expect"))
    ? builtInType(site, "Unit")
    : UNKNOWN;
}

/** A `var` has the type that the value was declared with, and only for a while what a smart cast has added. */
function forVariable(type: Type): Type {
  if (type.is !== "intersection" || !type.beforeCasts) return type;
  return {
    is: "intersection",
    types: [type.beforeCasts],
    perhaps: [...type.types, ...type.perhaps],
    nullable: type.nullable ?? false,
  };
}

export function typeOfDeclaration(site: Site): Type {
  if (site.node.kind === "KlassLambda") return lambdaParameter(site, 0);
  const keyword = keywordOf(site);
  if (keyword === "enum entry") return ownType(ownerOf(site)!);
  const written = child(site, "type");
  if (written && typeOfWritten(written).is === "variable" && mayGiveNull(site))
    return { ...typeOfWritten(written), isPlatform: false, nullable: true };
  if (written) return has(site, "vararg") ? arrayOf(typeOfWritten(written), site) : typeOfWritten(written);
  if (keyword === "parameter" && site.field === "parameters") return parameterType(site);
  const type = withoutFree(settled(inferredType(site)));
  if (qualifiedNameOf(site) !== undefined) return seenFromOutside(type, site);
  return keyword === "var" ? forVariable(type) : type;
}
