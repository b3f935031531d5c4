// The type of an expression, without what its place expects of it.
import type * as K from "../../klass/nodes.js";
import { lastValueOf, resultOfLambda } from "../calls/inference.js";
import { type Meaning, NOTHING, type Site, type Type, UNKNOWN, YES } from "../model.js";
import { arrayOf, builtInName, builtInType, ownType } from "../scopes/class-types.js";
import { has, isClassifier, isWithin, keywordOf, ownerOf } from "../scopes/declarations.js";
import { receiverOfThis } from "../scopes/implicit-receivers.js";
import { child, children } from "../scopes/sites.js";
import { typeOfWritten } from "../scopes/written-types.js";
import { functionType, nonNull, orNull } from "../type-terms.js";
import { commonType } from "../types/common-type.js";
import { withArgumentsFrom } from "../types/inference-variables.js";
import { smartCast } from "../types/smart-casts.js";
import { isNonNull } from "../types/subtyping.js";
import { referenceType } from "./callable-references.js";
import { typeOfMeaning } from "./operators.js";
import { nameSiteOf } from "./uses.js";

const typeOf = (site: Site | undefined): Type => site?.file.binder.typeOf(site) ?? UNKNOWN;

/** Arithmetic gives the later of its operands' types. */
const NUMBERS = ["Int", "Long", "Float", "Double"];

const numberRank = (type: Type): number => (type.nullable ? -1 : NUMBERS.indexOf(builtInName(type) ?? ""));

/** A sum of literals may still be a `Long`, and no longer a `Byte`. */
function arithmeticType(site: Site, left: Type, right: Type): Type | undefined {
  const [a, b] = [numberRank(left), numberRank(right)];
  if (a < 0 || b < 0) return undefined;
  const type = builtInType(site, NUMBERS[Math.max(a, b)]!);
  return left.adaptsTo && right.adaptsTo ? { ...type, adaptsTo: ["Long"] } : type;
}

function binaryType(site: Site<K.KlassBinary>): Type {
  const { operator, infix } = site.node;
  if (!infix && /^(?:[=!]==?|[<>]=?|!?in|&&|\|\|)$/.test(operator)) return builtInType(site, "Boolean");
  const left = typeOf(child(site, "left"));
  if (operator === "?:") return commonType([nonNull(left), typeOf(child(site, "right"))]);
  const isArithmetic = !infix && operator.length === 1 && numberRank(left) >= 0;
  const number = isArithmetic && arithmeticType(site, left, typeOf(child(site, "right")));
  return number || typeOfMeaning(site.file.binder.meaningOf(site), site);
}

function wholeNumberType({ text, literalType }: K.KlassLiteral, site: Site): Type {
  const value = Number(text.replace(/_|[uU]L?$/g, ""));
  const [prefix, sign] = literalType === "unsigned" ? ["U", 0] : ["", 1];
  const fitsIn = (bits: number): boolean =>
    value < 2 ** (bits - sign) + (site.parent?.node.kind === "KlassUnary" ? sign : 0);
  if (text.endsWith("L") || !fitsIn(32)) return builtInType(site, `${prefix}Long`);
  const others = [...(fitsIn(8) ? ["Byte"] : []), ...(fitsIn(16) ? ["Short"] : []), "Long"];
  return { ...builtInType(site, `${prefix}Int`), adaptsTo: others.map((name) => prefix + name) };
}

const LITERAL_TYPES = { long: "Long", float: "Float", double: "Double", character: "Char", boolean: "Boolean" };

/** `site` is that of the literal, or any near it if it has none. */
export function literalType(node: K.KlassLiteral, site: Site): Type {
  const { literalType: kind } = node;
  if (kind === "null") return orNull(NOTHING);
  return kind === "integer" || kind === "unsigned"
    ? wholeNumberType(node, site)
    : builtInType(site, LITERAL_TYPES[kind]);
}

/** Inside its class, a property with `field = ...` has the type of that field. */
function withBackingField(type: Type, meaning: Meaning, site: Site): Type {
  const property = meaning.status === "declared" && keywordOf(meaning.target) === "val" && meaning.target;
  const field = property && children(property, "accessors").find((each) => keywordOf(each) === "field");
  const scope = property && (ownerOf(property) ?? property.parent!);
  if (!field || !scope || !isWithin(site, scope)) return type;
  return { is: "intersection", types: [site.file.binder.declaredType(field), type], perhaps: [] };
}

/** Android's `R.string` is a class, though it does not start like one. */
const isResourceClass = ({ node }: Site): boolean =>
  node.kind === "KlassNavigation" && "name" in node.receiver && node.receiver.name === "R";

function nameType(site: Site<K.KlassIdentifier | K.KlassNavigation>): Type {
  const meaning = site.file.binder.meaningOf(nameSiteOf(site) ?? site);
  const type = withBackingField(typeOfMeaning(meaning), meaning, site);
  if (type.is === "unknown" && isResourceClass(site)) return { is: "missing", name: "R", args: [] };
  const isAssigned = site.field === "left" && (site.parent!.node as K.KlassAssignment).operator === "=";
  const isValue = meaning.status !== "declared" || !isClassifier(meaning.target);
  const whole = site.node.kind === "KlassNavigation" ? afterSafeCall(type, site as Site<K.KlassNavigation>) : type;
  return isValue && !isAssigned && site.node.name !== undefined ? smartCast(site, site.node.name, whole) : whole;
}

const afterSafeCall = (type: Type, navigation: Site<K.KlassNavigation>): Type =>
  navigation.node.operator === "?." && type.is !== "unknown" ? orNull(type) : type;

function callType(site: Site<K.KlassCall>): Type {
  const meaning = site.file.binder.meaningOf(site);
  const isConstructor =
    meaning.status === "external" && !meaning.candidates?.length && /\.\p{Lu}[^.]*$/u.test(meaning.name);
  const type: Type = isConstructor
    ? { is: "missing", name: meaning.name, args: children(site, "typeArguments").map(typeOfWritten) }
    : typeOfMeaning(meaning, site);
  const callee = child(site, "callee")!;
  return callee.node.kind === "KlassNavigation" ? afterSafeCall(type, callee as Site<K.KlassNavigation>) : type;
}

function unaryType(site: Site<K.KlassUnary>): Type {
  const { operator } = site.node;
  const operand = typeOf(child(site, "operand"));
  if (operator === "!!") return nonNull(operand);
  const isBuiltIn = numberRank(operand) >= 0 || (builtInName(operand) === "Boolean" && isNonNull(operand) === YES);
  if (isBuiltIn || site.node.postfix) return operand;
  return typeOfMeaning(site.file.binder.meaningOf(site));
}

function castType(site: Site<K.KlassTypeOperation>): Type {
  const { operator } = site.node;
  if (operator.endsWith("is")) return builtInType(site, "Boolean");
  const written = typeOfWritten(child(site, "type")!);
  const isBare = written.is === "class" && written.args.length < ownType(written.site).args.length;
  const type = isBare ? withArgumentsFrom(written, typeOf(child(site, "operand"))) : written;
  return operator === "as" ? type : orNull(type);
}

function thisType(site: Site<K.KlassThis>): Type {
  const type = receiverOfThis(site)?.type;
  return !type || type === "missing" ? UNKNOWN : smartCast(site, "this", type);
}

function lambdaType(site: Site<K.KlassLambda>): Type {
  const { binder } = site.file;
  const { receiver, parameters } = binder.shapeOf(site);
  const declared = children(site, "parameters").map((each) => binder.declaredType(each));
  const inputs = declared.length > 0 || site.node.emptyArrow ? declared : parameters;
  return inputs && receiver !== "missing" ? functionType(inputs, resultOfLambda(site), receiver) : UNKNOWN;
}

function anonymousFunctionType(site: Site): Type {
  const { binder } = site.file;
  const receiver = child(site, "receiverType");
  const parameters = children(site, "parameters").map((each) => binder.declaredType(each));
  const type = functionType(parameters, binder.declaredType(site), receiver && typeOfWritten(receiver));
  return { ...type, isSuspend: has(site, "suspend") };
}

function collectionLiteralType(site: Site): Type {
  const elements = children(site, "elements").map(typeOf);
  // In an annotation it is whatever array is wanted.
  return elements.length === 0 || elements[0]!.is !== "class"
    ? { is: "free", site: undefined }
    : arrayOf(commonType(elements), site);
}

export function expressionType(site: Site): Type {
  const { node } = site;
  const part = (field: string): Type => typeOf(child(site, field));
  switch (node.kind) {
    case "KlassIdentifier":
    case "KlassNavigation":
      return nameType(site as Site<K.KlassIdentifier>);
    case "KlassCall":
      return callType(site as Site<K.KlassCall>);
    case "KlassBinary":
      return binaryType(site as Site<K.KlassBinary>);
    case "KlassUnary":
      return unaryType(site as Site<K.KlassUnary>);
    case "KlassIndex":
      return typeOfMeaning(site.file.binder.meaningOf(site), site);
    case "KlassTypeOperation":
      return castType(site as Site<K.KlassTypeOperation>);
    case "KlassLiteral":
      return literalType(node, site);
    case "KlassString":
      return builtInType(site, "String");
    case "KlassThis":
      return thisType(site as Site<K.KlassThis>);
    case "KlassObjectLiteral":
      return ownType(site);
    case "KlassCallableReference":
      return referenceType(site as Site<K.KlassCallableReference>);
    case "KlassLambda":
      return lambdaType(site as Site<K.KlassLambda>);
    case "KlassCollectionLiteral":
      return collectionLiteralType(site);
    case "KlassDeclaration":
      if (site.field === "subject") return site.file.binder.declaredType(site);
      return node.keyword === "fun" && node.name === undefined
        ? anonymousFunctionType(site)
        : builtInType(site, "Unit");
    case "KlassParenthesized":
      return part("expression");
    case "KlassLabeled":
    case "KlassAnnotated":
    case "KlassWhenEntry":
    case "KlassCatch":
      return part("body");
    case "KlassBlock":
      return lastValueOf(site);
    case "KlassIf":
      return node.thenBranch && node.elseBranch
        ? commonType([part("thenBranch"), part("elseBranch")])
        : builtInType(site, "Unit");
    case "KlassWhen":
      return commonType(children(site, "entries").map(typeOf));
    case "KlassTry":
      return commonType([part("body"), ...children(site, "catches").map(typeOf)]);
    case "KlassJump":
      return NOTHING;
    case "KlassAssignment":
    case "KlassLoopStatement":
    case "KlassDestructuring":
      return builtInType(site, "Unit");
    default:
      return UNKNOWN;
  }
}
