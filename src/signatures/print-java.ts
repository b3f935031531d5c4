// Writes a Java class as the Kotlin signatures that the binder reads.
import type * as J from "./java-class.js";
import { INDENT, inlineBound, leadingNameText, nameText, packageLine, whereClause } from "./text.js";

export interface PrintedJavaClass {
  readonly text: string;
  /** Where each name starts, with its backtick. A constructor's is its keyword. The keys are the given objects. */
  readonly offsets: ReadonlyMap<J.JavaNamed, number>;
}

const VISIBILITIES = { public: "", protected: "protected ", package: "internal ", private: "private " };
const MODALITIES = { final: "", open: "open ", abstract: "abstract " };
const KEYWORDS = {
  class: "class",
  record: "class",
  interface: "interface",
  enum: "enum class",
  annotation: "annotation class",
};

const deprecation = ({ isDeprecated }: J.JavaMember): string => (isDeprecated ? "@java.lang.Deprecated " : "");
const prefixOf = (member: J.JavaMember): string => deprecation(member) + VISIBILITIES[member.visibility];

/** Kotlin has no place for a constructor's own type parameters. One that is a whole type becomes its raw bound, and a type argument `*`. */
function withoutTypeParameters(type: string, parameters: readonly J.JavaTypeParameter[]): string {
  if (parameters.length === 0) return type;
  const bounds = new Map(parameters.map(({ name, bounds }) => [leadingNameText(name), bounds[0]]));
  const uses = /(?:(?:in|out) )?(?:@NotNull )?((?:`[^`]*`|[\w.])+)\??/g;
  return type.replace(uses, (use, name: string, offset: number) => {
    if (!bounds.has(name)) return use;
    if (offset > 0) return "*";
    const rawBound = bounds.get(name)?.replace(/^@NotNull |<.*>|\?$/g, "");
    const isClass = rawBound !== undefined && !bounds.has(rawBound) && !rawBound.includes("`");
    return (
      use.slice(0, use.lastIndexOf(name)) + (isClass ? rawBound : "java.lang.Object") + (use.endsWith("?") ? "?" : "")
    );
  });
}

class JavaPrinter implements PrintedJavaClass {
  text: string;
  readonly offsets = new Map<J.JavaNamed, number>();

  constructor(packageName: string) {
    this.text = packageLine(packageName);
  }

  #name(named: J.JavaNamed, text = nameText(named.name)): void {
    this.offsets.set(named, this.text.length);
    this.text += text;
  }

  #list<Item>(open: string, items: readonly Item[], close: string, print: (item: Item) => void): void {
    this.text += open;
    items.forEach((item, index) => {
      if (index > 0) this.text += ", ";
      print(item);
    });
    this.text += close;
  }

  #typeParameters(parameters: readonly J.JavaTypeParameter[], close = ">"): void {
    if (parameters.length === 0) return;
    this.#list("<", parameters, close, (parameter) => {
      this.#name(parameter, leadingNameText(parameter.name));
      this.text += inlineBound(parameter.bounds);
    });
  }

  #parameters(parameters: readonly J.JavaParameter[], erased: readonly J.JavaTypeParameter[] = []): void {
    this.#list("(", parameters, ")", (parameter) => {
      if (parameter.isVararg) this.text += "vararg ";
      this.#name(parameter);
      this.text += `: ${withoutTypeParameters(parameter.type, erased)}`;
    });
  }

  #constructorOf(member: J.JavaConstructor): void {
    this.text += prefixOf(member);
    this.#name(member, "constructor");
    this.#parameters(member.parameters, member.typeParameters);
  }

  #field(field: J.JavaField, indent: string): void {
    const isConstant = field.isStatic && field.value !== undefined;
    this.text += `${indent}${prefixOf(field)}${isConstant ? "const " : ""}${field.isFinal ? "val" : "var"} `;
    this.#name(field);
    this.text += `: ${field.type}${isConstant ? ` = ${field.value}` : ""}\n`;
  }

  #method(method: J.JavaMethod, indent: string): void {
    this.text += `${indent}${prefixOf(method)}${MODALITIES[method.modality]}fun `;
    this.#typeParameters(method.typeParameters, "> ");
    this.#name(method);
    this.#parameters(method.parameters);
    this.text += `: ${method.returnType}${whereClause(method.typeParameters)}\n`;
  }

  #members(owner: J.JavaClass, isStatic: boolean, indent: string): void {
    for (const field of owner.fields) if (field.isStatic === isStatic) this.#field(field, indent);
    if (owner.kind === "annotation") return;
    for (const method of owner.methods) if (method.isStatic === isStatic) this.#method(method, indent);
  }

  #header(owner: J.JavaClass): void {
    const { kind } = owner;
    this.text += `${kind === "record" ? "@kotlin.jvm.JvmRecord " : ""}${prefixOf(owner)}`;
    this.text += `${kind === "class" ? MODALITIES[owner.modality] : ""}${owner.isInner ? "inner " : ""}${KEYWORDS[kind]} `;
    this.#name(owner);
    this.#typeParameters(owner.typeParameters);
    const canonical = owner.constructors.find(({ isCanonical }) => isCanonical);
    if (canonical) {
      this.text += " ";
      this.#constructorOf(canonical);
    }
    if (kind === "annotation" && owner.methods.length > 0)
      this.#list("(", owner.methods, ")", (element) => {
        this.text += `${deprecation(element)}val `;
        this.#name(element);
        this.text += `: ${element.returnType}${element.defaultValue === undefined ? "" : ` = ${element.defaultValue}`}`;
      });
    if (owner.supertypes.length > 0) this.text += ` : ${owner.supertypes.join(", ")}`;
    this.text += whereClause(owner.typeParameters);
  }

  class(owner: J.JavaClass, outerIndent: string): void {
    const indent = outerIndent + INDENT;
    this.text += outerIndent;
    this.#header(owner);
    this.text += " {\n";
    for (const entry of owner.entries) {
      this.text += indent + deprecation(entry);
      this.#name(entry, leadingNameText(entry.name));
      this.text += ",\n";
    }
    if (owner.kind === "enum") this.text += `${indent};\n`;
    const needsConstructor = owner.kind === "class" || owner.kind === "record";
    if (needsConstructor && owner.constructors.length === 0) this.text += `${indent}private constructor()\n`;
    for (const member of owner.constructors) {
      if (member.isCanonical) continue;
      this.text += indent;
      this.#constructorOf(member);
      this.text += "\n";
    }
    this.#members(owner, false, indent);
    if ([...owner.fields, ...owner.methods].some(({ isStatic }) => isStatic)) {
      this.text += `${indent}companion {\n`;
      this.#members(owner, true, indent + INDENT);
      this.text += `${indent}}\n`;
    }
    for (const nested of owner.classes) this.class(nested, indent);
    this.text += `${outerIndent}}\n`;
  }
}

/** Throws an `UnwritableNameError` for a name that no Java source can have. */
export function printJavaClass(packageName: string, javaClass: J.JavaClass): PrintedJavaClass {
  const printer = new JavaPrinter(packageName);
  printer.class(javaClass, "");
  return { text: printer.text, offsets: printer.offsets };
}
