// The packages that every file imports. Their signatures come from a generated table, and are parsed when they are met.
import { signatures } from "../../../generated/stdlib.js";
import type { KlassFile } from "../../klass/nodes.js";
import { parse } from "../../summary/summary.js";

export const DEFAULT_PACKAGES: readonly string[] = /* @__PURE__ */ Object.keys(signatures);

const trees = new Map<string, KlassFile>();

export function standardFile(packageName: string, name: string): KlassFile | undefined {
  const table = Object.hasOwn(signatures, packageName) ? signatures[packageName]! : {};
  if (!Object.hasOwn(table, name)) return undefined;
  const key = `${packageName}.${name}`;
  if (!trees.has(key)) trees.set(key, parse(`package ${packageName}\n${table[name]}`));
  return trees.get(key);
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** The default imports that are not among the library's Kotlin sources for the JVM. */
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

export function otherDefaultImport(name: string): string | undefined {
  const owner = /^(?:Function\d+|Cloneable)$/.test(name)
    ? "kotlin"
    : Object.keys(OTHER_TYPES).find((each) => OTHER_TYPES[each]!.has(name));
  return owner && `${owner}.${name}`;
}

/** No library gives these another meaning, so they stay resolved where one could. docs/names.md lists them. */
export const NEVER_REDEFINED =
  /* @__PURE__ */ words(`Any Array Boolean Byte Char CharSequence Collection Comparable Double Enum Float Int
  Iterable Iterator List Long Map MutableCollection MutableList MutableMap MutableSet Nothing Number Pair Sequence Set Short String
  Throwable UByte UInt ULong UShort Unit BooleanArray ByteArray CharArray DoubleArray FloatArray IntArray LongArray ShortArray
  Deprecated JvmField JvmInline JvmName JvmOverloads JvmStatic OptIn Suppress Throws
  also apply let run takeIf takeUnless with arrayOf emptyList emptyMap emptySet listOf mapOf mutableListOf mutableMapOf
  mutableSetOf setOf`);
