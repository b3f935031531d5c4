import static kotlin.metadata.Attributes.*;

import java.lang.invoke.MethodType;
import java.util.*;
import java.util.function.Function;
import java.util.stream.*;
import java.util.zip.ZipFile;
import kotlin.metadata.*;
import kotlin.metadata.internal.common.KotlinCommonMetadata;
import kotlin.metadata.jvm.*;

/** Prints what the compiler's own metadata reader finds in a jar: the owner, a tab and a declaration on each line. */
public class Declarations {
  static final Map<String, KmClass> classes = new TreeMap<>();
  static final Map<String, Class<?>> loaded = new HashMap<>();
  static final Map<Class<?>, List<String>> deprecated = new HashMap<>();
  static final StringBuilder out = new StringBuilder();

  /** The names of the type parameters in scope, by their ids. */
  final Map<Integer, String> scope = new HashMap<>();
  final String owner;
  final Class<?> jvmClass;

  Declarations(String owner, Class<?> jvmClass, Map<Integer, String> outer, List<KmTypeParameter> parameters) {
    this.owner = owner;
    this.jvmClass = jvmClass;
    scope.putAll(outer);
    for (var parameter : parameters) scope.put(parameter.getId(), parameter.getName());
  }

  Declarations with(List<KmTypeParameter> parameters) { return new Declarations(owner, jvmClass, scope, parameters); }

  static <T> String join(List<T> items, Function<T, String> text) { return items.stream().map(text).collect(Collectors.joining(", ")); }

  static String when(boolean condition, String text) { return condition ? text : ""; }

  static String word(Enum<?> value, Enum<?> implied) { return when(value != implied, value.name().toLowerCase() + " "); }

  static boolean isSeen(Visibility visibility) { return Set.of(Visibility.PUBLIC, Visibility.PROTECTED, Visibility.INTERNAL).contains(visibility); }

  static String prefix(Visibility visibility, Modality modality) { return word(visibility, Visibility.PUBLIC) + word(modality, Modality.FINAL); }

  static String className(KmType type) { return type.getClassifier() instanceof KmClassifier.Class c ? c.getName() : ""; }

  static KmAnnotation annotation(KmType type, String name) {
    return JvmExtensionsKt.getAnnotations(type).stream().filter(each -> each.getClassName().equals(name)).findFirst().orElse(null);
  }

  static Object argument(KmAnnotation annotation, String name) { return ((KmAnnotationArgument.LiteralValue<?>) annotation.getArguments().get(name)).getValue(); }

  static boolean isFunction(KmType type) {
    return className(type).matches("kotlin/Function\\d+") && type.getArguments().stream().allMatch(each -> each.getVariance() == KmVariance.INVARIANT);
  }

  String functionType(KmType type) {
    var parts = new LinkedList<>(type.getArguments().stream().map(KmTypeProjection::getType).toList());
    var result = parts.removeLast();
    if (isSuspend(type)) result = parts.removeLast().getArguments().get(0).getType();
    var contexts = annotation(type, "kotlin/ContextFunctionTypeParams");
    var text = when(isSuspend(type), "suspend ");
    if (contexts != null) {
      var list = parts.subList(0, (Integer) argument(contexts, "count"));
      text += "context(" + join(list, this::type) + ") ";
      list.clear();
    }
    if (annotation(type, "kotlin/ExtensionFunctionType") != null) text += receiver(parts.removeFirst());
    return text + "(" + join(parts, part -> {
      var name = annotation(part, "kotlin/ParameterName");
      return (name == null ? "" : argument(name, "name") + ": ") + type(part);
    }) + ") -> " + type(result);
  }

  String type(KmType type) {
    if (isFunction(type)) return isNullable(type) ? "(" + functionType(type) + ")?" : functionType(type);
    var text = type.getClassifier() instanceof KmClassifier.TypeParameter p ? scope.get(p.getId()) : className(type).replace('/', '.');
    if (type.getOuterType() != null) text = type(type.getOuterType()) + text.substring(text.lastIndexOf('.'));
    var arguments = join(type.getArguments(), each -> each.getType() == null ? "*" : word(each.getVariance(), KmVariance.INVARIANT) + type(each.getType()));
    return text + when(!arguments.isEmpty(), "<" + arguments + ">") + when(isNullable(type), "?") + when(isDefinitelyNonNull(type), " & kotlin.Any");
  }

  String receiver(KmType type) {
    if (type == null) return "";
    return (isFunction(type) && !isNullable(type)) || isDefinitelyNonNull(type) ? "(" + type(type) + ")." : type(type) + ".";
  }

  List<String> bounds(KmTypeParameter parameter) { return parameter.getUpperBounds().stream().map(this::type).filter(bound -> !bound.equals("kotlin.Any?")).toList(); }

  String typeParameters(List<KmTypeParameter> list, String after) {
    return when(!list.isEmpty(), "<" + join(list, each -> when(isReified(each), "reified ") + word(each.getVariance(), KmVariance.INVARIANT)
        + each.getName() + when(bounds(each).size() == 1, " : " + String.join("", bounds(each)))) + ">" + after);
  }

  String where(List<KmTypeParameter> list) {
    var constrained = list.stream().filter(each -> bounds(each).size() > 1).toList();
    return when(!constrained.isEmpty(), " where " + join(constrained, each -> join(bounds(each), bound -> each.getName() + " : " + bound)));
  }

  String parameters(List<KmValueParameter> list) {
    return "(" + join(list, each -> when(each.getVarargElementType() != null, "vararg ") + when(isCrossinline(each), "crossinline ")
        + when(isNoinline(each), "noinline ") + each.getName().replaceAll("<.*>", "_") + ": "
        + type(each.getVarargElementType() != null ? each.getVarargElementType() : each.getType()) + when(getDeclaresDefaultValue(each), " = _")) + ")";
  }

  String context(List<KmValueParameter> list) { return when(!list.isEmpty(), "context" + parameters(list) + " "); }

  /** Finding it proves that the right method stands for the function. */
  String deprecation(KmFunction function) {
    if (jvmClass == null) return "";
    var methods = deprecated.computeIfAbsent(jvmClass, c -> Stream.of(c.getDeclaredMethods())
        .filter(method -> method.isAnnotationPresent(kotlin.Deprecated.class))
        .map(method -> method.getName() + MethodType.methodType(method.getReturnType(), method.getParameterTypes()).toMethodDescriptorString()).toList());
    return when(methods.contains(String.valueOf(JvmExtensionsKt.getSignature(function))), "@Deprecated ");
  }

  void print(String line) { out.append(owner).append('\t').append(line).append('\n'); }

  void function(KmFunction f) {
    print(deprecation(f) + context(f.getContextParameters()) + prefix(getVisibility(f), getModality(f)) + when(isExternal(f), "external ")
        + when(isTailrec(f), "tailrec ") + when(isSuspend(f), "suspend ") + when(isInline(f), "inline ") + when(isInfix(f), "infix ")
        + when(isOperator(f), "operator ") + "fun " + typeParameters(f.getTypeParameters(), " ") + receiver(f.getReceiverParameterType())
        + f.getName() + parameters(f.getValueParameters()) + ": " + type(f.getReturnType()) + where(f.getTypeParameters()));
  }

  void property(KmProperty p) {
    print(context(p.getContextParameters()) + prefix(getVisibility(p), getModality(p)) + when(isConst(p), "const ") + when(isLateinit(p), "lateinit ")
        + (isVar(p) ? "var " : "val ") + typeParameters(p.getTypeParameters(), " ") + receiver(p.getReceiverParameterType()) + p.getName()
        + ": " + type(p.getReturnType()) + where(p.getTypeParameters()));
  }

  void members(KmDeclarationContainer container) {
    for (var f : container.getFunctions()) if (isSeen(getVisibility(f))) with(f.getTypeParameters()).function(f);
    for (var p : container.getProperties()) if (isSeen(getVisibility(p))) with(p.getTypeParameters()).property(p);
    for (var a : container.getTypeAliases()) {
      var inner = with(a.getTypeParameters());
      if (isSeen(getVisibility(a)))
        print(prefix(getVisibility(a), Modality.FINAL) + "typealias " + a.getName() + inner.typeParameters(a.getTypeParameters(), "") + " = " + inner.type(a.getExpandedType()));
    }
  }

  void declare(KmClass c) {
    if (c == null || !isSeen(getVisibility(c)) || getKind(c) == ClassKind.ENUM_ENTRY) return;
    var inner = new Declarations(c.getName().replace('/', '.'), loaded.get(c.getName()), scope, c.getTypeParameters());
    var kind = getKind(c);
    var implied = Map.of(ClassKind.ENUM_CLASS, "kotlin/Enum", ClassKind.ANNOTATION_CLASS, "kotlin/Annotation").getOrDefault(kind, "kotlin/Any");
    var supertypes = c.getSupertypes().stream().filter(each -> !className(each).equals("kotlin/Any") && !className(each).equals(implied)).toList();
    var primary = "";
    if (kind == ClassKind.CLASS || kind == ClassKind.ANNOTATION_CLASS)
      for (var each : c.getConstructors()) {
        if (!isSeen(getVisibility(each))) continue;
        var visibility = prefix(getVisibility(each), Modality.FINAL);
        if (isSecondary(each)) inner.print(visibility + "constructor" + inner.parameters(each.getValueParameters()));
        else primary = when(!visibility.isEmpty(), " " + visibility + "constructor") + inner.parameters(each.getValueParameters());
      }
    var modality = kind == ClassKind.CLASS || getModality(c) == Modality.SEALED ? getModality(c) : Modality.FINAL;
    print(prefix(getVisibility(c), modality) + when(isInner(c), "inner ") + when(isValue(c), "value ") + when(isData(c), "data ")
        + when(isFunInterface(c), "fun ") + word(kind, null).replace('_', ' ') + c.getName().replaceAll(".*[./]", "")
        + inner.typeParameters(c.getTypeParameters(), "") + primary + when(!supertypes.isEmpty(), " : " + join(supertypes, inner::type))
        + inner.where(c.getTypeParameters()));
    if (inner.jvmClass == null) inner.print("built in");
    for (var entry : c.getKmEnumEntries()) inner.print(entry.getName() + ",");
    inner.members(c);
    for (var name : c.getNestedClasses()) inner.declare(classes.get(c.getName() + "." + name));
  }

  static Declarations inPackage(String name, Class<?> jvmClass) { return new Declarations(name.replace('/', '.'), jvmClass, Map.of(), List.of()); }

  static void read(ZipFile jar, java.util.zip.ZipEntry entry) throws Exception {
    var path = entry.getName();
    if (path.endsWith(".kotlin_builtins")) {
      var fragment = KotlinCommonMetadata.read(jar.getInputStream(entry).readAllBytes()).getKmModuleFragment();
      inPackage(path.replaceAll("/[^/]*$", ""), null).members(fragment.getPkg());
      for (var each : fragment.getClasses()) classes.putIfAbsent(each.getName(), each);
    }
    if (!path.endsWith(".class") || path.startsWith("META-INF")) return;
    var jvmClass = Class.forName(path.replace(".class", "").replace('/', '.'), false, Declarations.class.getClassLoader());
    var annotation = jvmClass.getAnnotation(kotlin.Metadata.class);
    if (annotation == null) return;
    var metadata = KotlinClassMetadata.readStrict(annotation);
    var top = inPackage(annotation.pn().isEmpty() ? jvmClass.getPackageName() : annotation.pn(), jvmClass);
    if (metadata instanceof KotlinClassMetadata.FileFacade file) top.members(file.getKmPackage());
    if (metadata instanceof KotlinClassMetadata.MultiFileClassPart part) top.members(part.getKmPackage());
    if (metadata instanceof KotlinClassMetadata.Class c) {
      classes.put(c.getKmClass().getName(), c.getKmClass());
      loaded.put(c.getKmClass().getName(), jvmClass);
    }
  }

  public static void main(String[] paths) throws Exception {
    for (var path : paths)
      try (var jar = new ZipFile(path)) {
        for (var entry : Collections.list(jar.entries())) read(jar, entry);
      }
    classes.forEach((name, c) -> {
      if (!name.contains(".")) inPackage(name.replaceAll("/?[^/]*$", ""), null).declare(c);
    });
    System.out.write(out.toString().getBytes("UTF-8"));
    System.out.flush();
  }
}
