/** The public types of the packages that every Kotlin file imports. Earlier packages win. */
const typesByPackage: Readonly<Record<string, string>> = {
  kotlin: `Annotation Any ArithmeticException Array AssertionError AutoCloseable Boolean BooleanArray BuilderInference
    Byte ByteArray Char CharArray CharSequence ClassCastException Cloneable Comparable Comparator
    ConcurrentModificationException ConsistentCopyVisibility ContextFunctionTypeParams DeepRecursiveFunction
    DeepRecursiveScope Deprecated DeprecatedSinceKotlin DeprecationLevel Double DoubleArray DslMarker Enum EqualityBound
    Error Exception ExperimentalContextParameters ExperimentalMultiplatform ExperimentalStdlibApi
    ExperimentalSubclassOptIn ExperimentalUnsignedTypes ExperimentalVersionOverloading ExposedCopyVisibility
    ExtensionFunctionType Float FloatArray Function IgnorableReturnValue IllegalArgumentException IllegalStateException
    IndexOutOfBoundsException Int IntArray IntroducedAt KotlinNullPointerException KotlinVersion Lazy
    LazyThreadSafetyMode Long LongArray Metadata MustUseReturnValues NoSuchElementException NoWhenBranchMatchedException
    NotImplementedError Nothing NullPointerException Number NumberFormatException OptIn OptionalExpectation
    OverloadResolutionByLambdaReturnType Pair ParameterName PublishedApi ReplaceWith RequiresOptIn Result
    RuntimeException Short ShortArray SinceKotlin String SubclassOptInRequired Suppress Throwable Triple
    TypeCastException UByte UByteArray UInt UIntArray ULong ULongArray UShort UShortArray
    UninitializedPropertyAccessException Unit UnsafeVariance UnsupportedOperationException`,
  "kotlin.annotation": "AnnotationRetention AnnotationTarget MustBeDocumented Repeatable Retention Target",
  "kotlin.collections": `AbstractCollection AbstractIterator AbstractList AbstractMap AbstractMutableCollection
    AbstractMutableList AbstractMutableMap AbstractMutableSet AbstractSet ArrayDeque ArrayList BooleanIterator
    ByteIterator CharIterator Collection DoubleIterator FloatIterator Grouping HashMap HashSet IndexedValue IntIterator
    Iterable Iterator LinkedHashMap LinkedHashSet List ListIterator LongIterator Map MutableCollection MutableIterable
    MutableIterator MutableList MutableListIterator MutableMap MutableSet RandomAccess Set ShortIterator`,
  "kotlin.io": `AccessDeniedException FileAlreadyExistsException FileSystemException FileTreeWalk FileWalkDirection
    NoSuchFileException OnErrorAction`,
  "kotlin.ranges": `CharProgression CharRange ClosedFloatingPointRange ClosedRange IntProgression IntRange
    LongProgression LongRange OpenEndRange UIntProgression UIntRange ULongProgression ULongRange`,
  "kotlin.sequences": "Sequence SequenceScope",
  "kotlin.text": `Appendable CharCategory CharDirectionality CharacterCodingException Charsets HexFormat MatchGroup
    MatchGroupCollection MatchNamedGroupCollection MatchResult Regex RegexOption StringBuilder Typography`,
  "kotlin.jvm": `ImplicitlyActualizedByJvmDeclaration JvmDefault JvmDefaultWithCompatibility
    JvmDefaultWithoutCompatibility JvmExposeBoxed JvmField JvmInline JvmMultifileClass JvmName JvmOverloads JvmRecord
    JvmRepeatable JvmSerializableLambda JvmStatic JvmSuppressWildcards JvmSynthetic JvmWildcard
    KotlinReflectionNotSupportedError PurelyImplements Strictfp Synchronized Throws Transient Volatile`,
  "kotlin.js": `ExperimentalJsCollectionsApi ExperimentalJsExport ExperimentalJsFileName ExperimentalJsNoRuntime
    ExperimentalJsReflectionCreateInstance ExperimentalJsStatic JsExport JsFileName JsModule JsName JsNoRuntime
    JsNonModule JsQualifier JsStatic JsSymbol`,
  "java.lang": `AbstractMethodError ArrayIndexOutOfBoundsException ArrayStoreException BootstrapMethodError Character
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
    VirtualMachineError Void`,
};

let qualifiedNames: ReadonlyMap<string, string> | undefined;

export function defaultImport(name: string): string | undefined {
  qualifiedNames ??= new Map(
    Object.entries(typesByPackage).flatMap(([owner, types]) =>
      types.split(/\s+/).map((type) => [type, `${owner}.${type}`]),
    ),
  );
  return qualifiedNames.get(name);
}
