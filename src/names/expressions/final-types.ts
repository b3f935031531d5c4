// The type that a node ends up with, for those who ask from outside: with what its place expects of it.
import { type Site, type Type, UNKNOWN } from "../model.js";
import { builtInName } from "../scopes/class-types.js";
import { isClassifier, keywordOf, nameOf } from "../scopes/declarations.js";
import { child } from "../scopes/sites.js";
import { contains, hasFree, nonNull, settled, withoutFree } from "../type-terms.js";
import { withArgumentsFrom } from "../types/inference-variables.js";

function ofExpression(site: Site): Type {
  const { binder } = site.file;
  const type = binder.typeOf(site);
  const isOpen = contains(
    type,
    (part) => part.is === "free" || part.isWidenable === true || part.adaptsTo !== undefined,
  );
  const expected = isOpen && binder.expectedType(site, true);
  if (!expected) return type;
  if (type.is === "free") return expected;
  if (type.adaptsTo) return type.adaptsTo.includes(builtInName(expected) ?? "") ? nonNull(expected) : type;
  if (type.is !== "class" || expected.is !== "class") return type;
  const asked = withArgumentsFrom({ ...type, args: [] }, expected) as typeof type;
  const isTold = (arg: Type | undefined): arg is Type => arg !== undefined && arg.is !== "star" && arg.is !== "unknown";
  return {
    ...type,
    args: type.args.map((arg, at) => ((hasFree(arg) || arg.adaptsTo) && isTold(asked.args[at]) ? asked.args[at] : arg)),
  };
}

/** Also for a declaration, its name, a written type and an argument. */
export function finalTypeOf(site: Site): Type {
  const { node, parent, field, file } = site;
  if (node.kind === "KlassType") return file.binder.writtenType(site);
  if (node.kind === "KlassArgument") return finalTypeOf(child(site, "value")!);
  if (node.kind === "KlassIdentifier" && (field === "selector" || field === "identifier")) return finalTypeOf(parent!);
  if (
    field === "callee" &&
    node.kind !== "KlassCall" &&
    node.kind !== "KlassParenthesized" &&
    node.kind !== "KlassLambda"
  )
    return UNKNOWN;
  const isDeclaration = node.kind === "KlassDeclaration" && nameOf(node) !== undefined;
  if (isDeclaration)
    return isClassifier(site) && keywordOf(site) !== "object" ? UNKNOWN : file.binder.declaredType(site);
  return withoutFree(settled(ofExpression(site)));
}
