// The types that the code states or plainly shows. Whatever would take more inference is unknown.
import type * as K from "../../klass/nodes.js";
import { instanceOf, typeOfWritten } from "../scopes/classifiers.js";
import { has, isClassifier, keywordOf, ownerOf, qualifiedNameOf } from "../scopes/declarations.js";
import { resultOf } from "../calls/inference.js";
import { nameSiteOf, operatorMeaning, qualifierOf } from "./meanings.js";
import { type Meaning, NOTHING, type Site, type Type, UNKNOWN, YES } from "../model.js";
import { labelOf, layersAt } from "../scopes/implicit-receivers.js";
import { child, children } from "../scopes/sites.js";
import { narrowed } from "../types/smart-casts.js";
import { commonType } from "../types/subtyping.js";
import { subjectOf } from "../types/type-tests.js";
import { builtInName, isSameType, nonNull, orNull, ownType, standardType } from "../scopes/type-terms.js";

const typeOf = (site: Site | undefined): Type => site?.file.binder.typeOf(site) ?? UNKNOWN;

/** How many overloads are asked whether they all give one type. */
const MOST_RESULTS = 12;

function typeOfMeaning(meaning: Meaning): Type {
  if (meaning.status !== "declared" && meaning.status !== "open") return UNKNOWN;
  const { fits } = meaning;
  if (!fits) return meaning.status === "declared" ? meaning.target.file.binder.declaredType(meaning.target) : UNKNOWN;
  // Where a library could hide the standard library's function, its own would be of no use to know.
  const isSure =
    meaning.status === "declared" ||
    !meaning.mayBeElsewhere ||
    (fits.every(({ target }) => target?.file.isStandard) && fits.some(({ verdict }) => verdict === YES));
  if (!isSure || fits.length === 0 || fits.length > MOST_RESULTS) return UNKNOWN;
  const [first, ...others] = fits.map(resultOf) as [Type, ...Type[]];
  return others.every((other) => isSameType(first, other)) ? first : UNKNOWN;
}

const applied = (name: string, site: Site, receiver: Type, ...operands: Site[]): Type =>
  receiver.is === "unknown" ? UNKNOWN : typeOfMeaning(operatorMeaning(name, site, receiver, operands));

const isNumber = (type: Type): boolean => /^(?:Int|Long|Float|Double)$/.test(builtInName(type) ?? "");

function binaryType(site: Site<K.KlassBinary>): Type {
  const { operator, operatorFunction, infix } = site.node;
  if (!infix && /^(?:[=!]==?|[<>]=?|!?in|&&|\|\|)$/.test(operator)) return standardType(site, "Boolean");
  const left = typeOf(child(site, "left"));
  if (operatorFunction === undefined) return commonType([nonNull(left), typeOf(child(site, "right"))]);
  if (infix || !isNumber(left)) return typeOfMeaning(site.file.binder.meaningOf(site));
  const right = typeOf(child(site, "right"));
  if (operator.startsWith(".."))
    return isSameType(left, right) ? standardType(site, `${builtInName(left)}Range`) : UNKNOWN;
  return right.isLiteral || isSameType(left, right)
    ? { ...left, isLiteral: left.isLiteral === true && right.isLiteral === true }
    : UNKNOWN;
}

function literalType(site: Site<K.KlassLiteral>): Type {
  const { literalType: kind, text } = site.node;
  if (kind === "null") return orNull(NOTHING);
  if (kind === "integer") return text.length < 10 ? { ...standardType(site, "Int"), isLiteral: true } : UNKNOWN;
  return kind === "unsigned"
    ? UNKNOWN
    : standardType(
        site,
        { long: "Long", float: "Float", double: "Double", character: "Char", boolean: "Boolean" }[kind],
      );
}

function thisType(site: Site<K.KlassThis>): Type {
  const { label } = site.node;
  for (const layer of layersAt(site, site.scope)) {
    if (
      !("receiver" in layer) ||
      layer.owner.field === "contextParameters" ||
      (label !== undefined && label !== labelOf(layer.owner))
    )
      continue;
    return layer.receiver === "library" ? UNKNOWN : layer.receiver;
  }
  return UNKNOWN;
}

function nameType(site: Site): Type {
  const meaning = site.file.binder.meaningOf(nameSiteOf(site) ?? site);
  const type = typeOfMeaning(meaning);
  const subject =
    meaning.status === "declared" && !isClassifier(meaning.target) && site.field !== "left"
      ? subjectOf(site.node)
      : undefined;
  const isAssignable = meaning.status === "declared" && keywordOf(meaning.target) === "var" && !ownerOf(meaning.target);
  return subject === undefined ? type : narrowed(type, [subject], site, isAssignable);
}

function callType(site: Site<K.KlassCall>): Type {
  const meaning = site.file.binder.meaningOf(site);
  const isConstructor = meaning.status === "external" && /\.\p{Lu}[^.]*$/u.test(meaning.name);
  return isConstructor
    ? { is: "library", name: meaning.name, args: children(site, "typeArguments").map(typeOfWritten) }
    : typeOfMeaning(meaning);
}

const isSafeAccess = (node: K.KlassNode): boolean =>
  node.kind === "KlassCall" ? isSafeAccess(node.callee) : node.kind === "KlassNavigation" && node.operator === "?.";

export function expressionType(site: Site): Type {
  const { node } = site;
  const part = (field: string): Type => typeOf(child(site, field));
  switch (node.kind) {
    case "KlassIdentifier":
      return nameType(site);
    case "KlassNavigation":
    case "KlassCall": {
      const type = node.kind === "KlassCall" ? callType(site as Site<K.KlassCall>) : nameType(site);
      return isSafeAccess(node) ? orNull(type) : type;
    }
    case "KlassBinary":
      return binaryType(site as Site<K.KlassBinary>);
    case "KlassUnary": {
      const operand = part("operand");
      return node.operator === "!!" || isNumber(operand)
        ? nonNull(operand)
        : applied(node.operatorFunction!, site, operand);
    }
    case "KlassIndex":
      return applied("get", site, part("receiver"), ...children(site, "indices"));
    case "KlassTypeOperation": {
      const type = typeOfWritten(child(site, "type")!);
      return node.operator.endsWith("is")
        ? standardType(site, "Boolean")
        : node.operator === "as"
          ? type
          : orNull(type);
    }
    case "KlassLiteral":
      return literalType(site as Site<K.KlassLiteral>);
    case "KlassString":
      return standardType(site, "String");
    case "KlassThis":
      return thisType(site as Site<K.KlassThis>);
    case "KlassObjectLiteral":
      return ownType(site);
    case "KlassCallableReference": {
      const qualifier = !node.identifier && node.receiver && qualifierOf(child(site, "receiver")!);
      const owner = qualifier && qualifier.status === "declared" ? instanceOf(qualifier.target, []) : UNKNOWN;
      return node.identifier ? UNKNOWN : { is: "library", name: "kotlin.reflect.KClass", args: [owner] };
    }
    case "KlassParenthesized":
      return part("expression");
    case "KlassLabeled":
    case "KlassAnnotated":
    case "KlassWhenEntry":
    case "KlassCatch":
      return part("body");
    case "KlassBlock":
      return typeOf(children(site, "statements").at(-1));
    case "KlassIf":
      return commonType([part("thenBranch"), part("elseBranch")]);
    case "KlassWhen":
      return commonType(children(site, "entries").map(typeOf));
    case "KlassTry":
      return commonType([part("body"), ...children(site, "catches").map(typeOf)]);
    case "KlassJump":
      return NOTHING;
    default:
      return UNKNOWN;
  }
}

function parameterType(site: Site): Type {
  const { parent, field } = site;
  if (parent!.node.kind === "KlassLambda")
    return (
      site.file.binder.shapeOf(parent!).parameters?.[parent!.node.parameters.indexOf(site.node as K.KlassParameter)] ??
      UNKNOWN
    );
  if (field === "variable") return applied("next", site, applied("iterator", site, typeOf(child(parent!, "iterable"))));
  return keywordOf(parent!) === "set" ? site.file.binder.declaredType(parent!.parent!) : UNKNOWN;
}

function entryType(site: Site): Type {
  const holder = site.parent as Site<K.KlassDestructuring>;
  const whole =
    holder.field === "destructuring"
      ? site.file.binder.declaredType(holder.parent!)
      : typeOf(child(holder, "initializer"));
  const isByName = keywordOf(site) !== "parameter" || holder.node.entries.some(({ initializer }) => initializer);
  return isByName
    ? UNKNOWN
    : applied(`component${holder.node.entries.indexOf(site.node as K.KlassParameter) + 1}`, site, whole);
}

/** Outside its own function or class, an object literal is known by its supertype. */
function seenFromOutside(type: Type, declaration: Site): Type {
  if (type.is === "all") return seenFromOutside(type.types[0]!, declaration);
  if (type.is !== "class" || type.site.node.kind !== "KlassObjectLiteral" || has(declaration, "private")) return type;
  const [only, second] = children(type.site, "inheritance");
  return only && !second ? typeOfWritten(child(only, "type")!) : UNKNOWN;
}

function inferredType(site: Site): Type {
  const source =
    child(site, "initializer") ?? children(site, "accessors").find((each) => keywordOf(each) === "get") ?? site;
  const body =
    source.node.kind === "KlassDeclaration" && source.field !== "initializer" ? child(source, "body") : undefined;
  if (body) return (body.node as K.KlassBlock).expressionBody ? typeOf(body) : standardType(site, "Unit");
  const delegate = child(site, "delegate");
  // Its two arguments, the owner and the property, say nothing.
  return delegate
    ? applied("getValue", site, typeOf(delegate), child(site, "identifier")!, child(site, "identifier")!)
    : source === site
      ? UNKNOWN
      : typeOf(source);
}

function arrayOf(element: Type, site: Site): Type {
  const name = element.nullable ? "" : (builtInName(element) ?? "");
  return /^(?:Boolean|Char|Float|Double|U?(?:Byte|Short|Int|Long))$/.test(name)
    ? standardType(site, `${name}Array`)
    : standardType(site, "Array", [element]);
}

/** The type of a variable, or the result of a function. */
export function typeOfDeclaration(site: Site): Type {
  if (site.node.kind === "KlassLambda") return site.file.binder.shapeOf(site).parameters?.[0] ?? UNKNOWN;
  if (keywordOf(site) === "enum entry") return ownType(ownerOf(site)!);
  const written = child(site, "type");
  if (written) return has(site, "vararg") ? arrayOf(typeOfWritten(written), site) : typeOfWritten(written);
  if (site.field === "entries") return entryType(site);
  if (site.field === "variable" || keywordOf(site) === "parameter") return parameterType(site);
  const type = { ...inferredType(site), isLiteral: false };
  return qualifiedNameOf(site) === undefined ? type : seenFromOutside(type, site);
}
