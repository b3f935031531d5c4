// The standard library. Its signatures come from a generated table, and are parsed when a name leads to them.
import { jdkOutlines, signatures } from "../../../generated/stdlib.js";
import type { Library, Signatures } from "../../signatures/signatures.js";
import type { Site } from "../model.js";
import { has } from "./declarations.js";

type Table = Readonly<Record<string, Readonly<Record<string, string>>>>;

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** The packages that every file imports, apart from `java.lang`. */
export const DEFAULT_PACKAGES: readonly string[] = [
  "kotlin",
  "kotlin.annotation",
  "kotlin.collections",
  "kotlin.comparisons",
  "kotlin.io",
  "kotlin.jvm",
  "kotlin.ranges",
  "kotlin.sequences",
  "kotlin.text",
];

const textIn = (table: Table, packageName: string, name: string): string | undefined =>
  Object.hasOwn(table, packageName) && Object.hasOwn(table[packageName]!, name) ? table[packageName]![name] : undefined;

/** Those that may have the name: by the table, or because the files declare the package. */
export const defaultPackagesWith = (name: string, isDeclared: (packageName: string) => boolean): string[] =>
  DEFAULT_PACKAGES.filter((each) => Object.hasOwn(signatures[each]!, name) || isDeclared(each));

/** The table writes the overloads for several primitive types once: `Int Long|fun %Array.sum():%`. */
function expanded(line: string): string[] {
  const [, types, template] = /^([\w ]+)\|(.*)$/s.exec(line) ?? [];
  return types?.split(" ").map((type) => template!.replaceAll("%", type)) ?? [line];
}

const made = /* @__PURE__ */ new Map<string, readonly Signatures[]>();

function signaturesIn(table: Table, packageName: string, name: string, origin: string): readonly Signatures[] {
  const lines = textIn(table, packageName, name);
  if (lines === undefined) return [];
  const key = `${packageName}.${name}`;
  if (!made.has(key)) {
    const text = `package ${packageName}\n\n${lines.split("\n").flatMap(expanded).join("\n")}\n`;
    made.set(key, [{ text, language: "kotlin", origin }]);
  }
  return made.get(key)!;
}

export const standardLibrary: Library = {
  signatures: (packageName, name) => signaturesIn(signatures, packageName, name, "kotlin-stdlib"),
  hasPackage: (name) => Object.hasOwn(signatures, name),
  namesIn: (packageName) => (Object.hasOwn(signatures, packageName) ? Object.keys(signatures[packageName]!) : []),
  packages: () => Object.keys(signatures),
};

/** For want of a JDK: what Kotlin itself says of the classes behind `Exception`, `ArrayList` and their like. */
export const jdkOutline: Library = {
  signatures: (packageName, name) => signaturesIn(jdkOutlines, packageName, name, "JDK"),
  hasPackage: () => false,
  namesIn: () => [],
  packages: () => [],
};

/** The default imports that are known by their names alone, where no library has them. */
const OTHER_TYPES: Readonly<Record<string, ReadonlySet<string>>> = {
  "kotlin.js":
    /* @__PURE__ */ words(`ExperimentalJsCollectionsApi ExperimentalJsExport ExperimentalJsFileName ExperimentalJsNoRuntime
    ExperimentalJsReflectionCreateInstance ExperimentalJsStatic JsExport JsFileName JsModule JsName JsNoRuntime
    JsNonModule JsQualifier JsStatic JsSymbol`),
  "java.lang":
    /* @__PURE__ */ words(`AbstractMethodError ArrayIndexOutOfBoundsException ArrayStoreException BootstrapMethodError Character
    Class ClassCircularityError ClassFormatError ClassLoader ClassNotFoundException ClassValue
    CloneNotSupportedException EnumConstantNotPresentException ExceptionInInitializerError FunctionalInterface
    IllegalAccessError IllegalAccessException IllegalCallerException IllegalMonitorStateException
    IllegalThreadStateException IncompatibleClassChangeError InheritableThreadLocal InstantiationError
    InstantiationException Integer InternalError InterruptedException LayerInstantiationException LinkageError Math
    Module ModuleLayer NegativeArraySizeException NoClassDefFoundError NoSuchFieldError NoSuchFieldException
    NoSuchMethodError NoSuchMethodException Object OutOfMemoryError Override Package Process ProcessBuilder
    ProcessHandle Readable Record ReflectiveOperationException Runnable Runtime RuntimePermission SafeVarargs
    SecurityException SecurityManager StackOverflowError StackTraceElement StackWalker StrictMath StringBuffer
    StringIndexOutOfBoundsException SuppressWarnings System Thread ThreadDeath ThreadGroup ThreadLocal
    TypeNotPresentException UnknownError UnsatisfiedLinkError UnsupportedClassVersionError VerifyError
    VirtualMachineError Void`),
};

/** Those of `java.lang` that Kotlin code has its own names for. */
const ONLY_IN_JAVA =
  /* @__PURE__ */ words(`Boolean Byte CharSequence Cloneable Comparable Deprecated Double Enum Float Iterable Long Number
  Short String Throwable`);

export function otherDefaultImport(name: string, inJava: boolean): string | undefined {
  if (inJava) return ONLY_IN_JAVA.has(name) || OTHER_TYPES["java.lang"]!.has(name) ? `java.lang.${name}` : undefined;
  const owner = /^Function\d+$/.test(name)
    ? "kotlin"
    : Object.keys(OTHER_TYPES).find((each) => OTHER_TYPES[each]!.has(name));
  return owner && `${owner}.${name}`;
}

/** No library gives these another meaning, so they stay resolved where one could. docs/names.md lists them. */
const NEVER_REDEFINED =
  /* @__PURE__ */ words(`Any Array Boolean Byte Char CharSequence Collection Comparable Double Enum Float Int
  Iterable Iterator List Long Map MutableCollection MutableList MutableMap MutableSet Nothing Number Object Pair Sequence Set Short String
  Throwable UByte UInt ULong UShort Unit BooleanArray ByteArray CharArray DoubleArray FloatArray IntArray LongArray ShortArray
  also apply let run takeIf takeUnless with arrayOf emptyList emptyMap emptySet listOf mapOf mutableListOf mutableMapOf
  mutableSetOf setOf`);

/** Java's `java.lang.annotation` and the persistence libraries have annotations of these names. */
const COMMON_ANNOTATIONS = /* @__PURE__ */ words("Metadata Repeatable Retention Synchronized Target Transient");

/** Whether a library that we cannot read may have its own meaning for a name that every file imports. */
export function mayBeRedefined(name: string, standard: Site | undefined, unknownStars: readonly string[]): boolean {
  const isAnnotation = name === "Throws" || (standard !== undefined && has(standard, "annotation"));
  return isAnnotation ? COMMON_ANNOTATIONS.has(name) && unknownStars.length > 0 : !NEVER_REDEFINED.has(name);
}
