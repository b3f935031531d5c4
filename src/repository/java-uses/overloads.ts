// Which overloads a call in Java may mean, by the phases and the most specific method of Java's specification.
import { type Type, UNKNOWN, YES } from "../../names/model.js";
import { builtInName } from "../../names/scopes/class-types.js";
import { keywordOf } from "../../names/scopes/declarations.js";
import { readOnly } from "../../names/scopes/java-types.js";
import { isPrimitive } from "../../names/scopes/overriding.js";
import { asSupertype, unreadSupertype } from "../../names/scopes/supertypes.js";
import { type JavaMember, parametersFor } from "./members.js";
import { haveOneErasure, isReplaced } from "./types.js";

export type JavaArgument = Type | "lambda";

/** How an argument becomes a parameter's value. `subtype` includes the type itself, and widening a number. */
type Conversion = "subtype" | "boxing" | "unknown" | "none";

const isUnboxed = (type: Type): boolean => isPrimitive(type) && !type.nullable && !type.isPlatform;

/** No class of a missing library is above it or below it. */
const isClosed = (type: Type): boolean => isPrimitive(type) || builtInName(type) === "String";

const isNoArray = (argument: JavaArgument | undefined): boolean =>
  argument === "lambda" ||
  (argument?.is === "class" && !isReplaced(argument) && !builtInName(argument)?.endsWith("Array"));

const WIDER: Readonly<Record<string, string>> = {
  Byte: "Short",
  Short: "Int",
  Char: "Int",
  Int: "Long",
  Long: "Float",
  Float: "Double",
};

const widensTo = (from: string | undefined, to: string): boolean =>
  from !== undefined && (from === to || widensTo(WIDER[from], to));

function betweenClasses(argument: Type & { is: "class" }, parameter: Type & { is: "class" }): Conversion {
  if (isUnboxed(parameter)) {
    if (!isPrimitive(argument) || !widensTo(builtInName(argument), builtInName(parameter)!)) return "none";
    return isUnboxed(argument) ? "subtype" : "boxing";
  }
  const isBelow = builtInName(parameter) === "Any" || asSupertype(argument, readOnly(parameter).site) !== undefined;
  // On the JVM, Kotlin's built-in classes also implement some of the JDK's interfaces.
  const mayHaveMore = argument.site.file.isStandard && /^java\.lang\.(?!reflect)/.test(parameter.site.file.packageName);
  if (!isBelow) return mayHaveMore || (unreadSupertype(argument.site) && !isClosed(parameter)) ? "unknown" : "none";
  // The elements of two arrays are not compared.
  return isUnboxed(argument) ? "boxing" : builtInName(parameter) === "Array" ? "unknown" : "subtype";
}

function conversionOf(argument: JavaArgument, parameter: Type): Conversion {
  if (argument === "lambda")
    return parameter.is === "class" && keywordOf(parameter.site) !== "interface" ? "none" : "unknown";
  if (parameter.is === "unknown" || isReplaced(parameter) || isReplaced(argument)) return "unknown";
  if (argument.is === "nothing") return isUnboxed(parameter) ? "none" : "subtype";
  if (argument.is === "class" && parameter.is === "class") return betweenClasses(argument, parameter);
  if (argument.is === "missing") {
    if (haveOneErasure(argument, parameter) === YES || builtInName(parameter) === "Any") return "subtype";
    return parameter.is === "class" && (!parameter.site.file.isLibrary || isClosed(parameter)) ? "none" : "unknown";
  }
  if (argument.is !== "class" || parameter.is !== "missing") return "unknown";
  const isAllRead = !argument.site.file.isLibrary && !unreadSupertype(argument.site);
  return isClosed(argument) || isAllRead ? "none" : "unknown";
}

/** `members` all take this many arguments. More than one comes back where the types do not tell. */
export function overloadsFor(members: readonly JavaMember[], args: readonly JavaArgument[]): readonly JavaMember[] {
  const options = members.map((member) => {
    const all = parametersFor(member, args.length);
    // Variable arguments are not compared.
    const isPlain = (at: number): boolean => (member.isVariadic ? at < all.length - 1 : all.length === args.length);
    const parameters = args.map((_, at) => (isPlain(at) ? all[at]! : UNKNOWN));
    return { member, parameters, conversions: args.map((each, at) => conversionOf(each, parameters[at]!)) };
  });
  type Option = (typeof options)[number];
  const isMoreSpecific = (a: Option, b: Option): boolean =>
    a.parameters.every((type, at) => conversionOf(type, b.parameters[at]!) === "subtype");
  const applicable = options.filter(({ conversions }) => !conversions.includes("none"));
  const surely = applicable.filter(
    ({ member, conversions }) => !member.isVariadic && conversions.every((each) => each === "subtype"),
  );
  const isExact = ({ parameters }: Option): boolean =>
    parameters.every((type, at) => args[at] !== "lambda" && conversionOf(type, args[at]!) === "subtype");
  const exact = surely.filter(isExact);
  // Boxing and variable arguments are only tried when nothing else is applicable.
  const needsLaterPhase = ({ member, conversions }: Option): boolean =>
    conversions.includes("boxing") ||
    (member.isVariadic === true && !member.optional && isNoArray(args.at(-1))) ||
    (member.isVariadic === true && member.parameters().length !== args.length);
  const isBeaten = (option: Option): boolean =>
    surely.some(
      (other) =>
        other !== option &&
        (needsLaterPhase(option) || (isMoreSpecific(other, option) && !isMoreSpecific(option, other))),
    );
  const left = exact.length > 0 ? exact : applicable.filter((option) => !isBeaten(option));
  return left.length > 0 ? left.map(({ member }) => member) : members;
}
