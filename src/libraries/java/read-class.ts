// From a class file that has no Kotlin metadata to the model of a Java class.
import type * as J from "../../signatures/java-class.js";
import {
  annotationsOf,
  type AnnotationValue,
  constantText,
  parameterAnnotationsOf,
  readValue,
  type TypeAnnotation,
  typeAnnotationsOf,
} from "../annotations.js";
import { type Budget, checkDepth, FormatError } from "../bytes.js";
import { Access, Attributes, type ClassFile, type ClassLoader, type Member } from "../class-file.js";
import { markNullability, Target } from "./nullability.js";
import { parameterNames } from "./parameter-names.js";
import { JavaTypeWriter } from "./type-text.js";
import { classType, SignatureReader, type TypeParameter } from "./types.js";

const IMPLIED_SUPERTYPES: Readonly<Partial<Record<J.JavaClass["kind"], RegExp>>> = {
  enum: /^java\.lang\.Enum(?:<|$)/,
  annotation: /^java\.lang\.annotation\.Annotation$/,
};

const isHidden = (access: number): boolean => (access & (Access.private | Access.synthetic)) !== 0;

function visibilityOf(access: number): J.JavaVisibility {
  if (access & Access.public) return "public";
  return access & Access.protected ? "protected" : "package";
}

function modalityOf(access: number): J.JavaModality {
  if (access & Access.abstract) return "abstract";
  return access & Access.final ? "final" : "open";
}

function kindOf({ access, attributes }: ClassFile): J.JavaClass["kind"] {
  if (access & Access.annotation) return "annotation";
  if (access & Access.interface) return "interface";
  if (access & Access.enum) return "enum";
  return attributes.has("Record") ? "record" : "class";
}

class JavaClassReader {
  readonly #types: JavaTypeWriter;
  readonly #kind: J.JavaClass["kind"];
  readonly #isInner: boolean;

  constructor(
    private readonly file: ClassFile,
    private readonly name: string,
    /** A nested class has its true flags in the table of inner classes. */
    private readonly access: number,
    private readonly budget: Budget,
  ) {
    this.#kind = kindOf(file);
    this.#types = new JavaTypeWriter(file, budget);
    this.#isInner = this.#kind === "class" && file.innerClasses.has(file.name) && !(access & Access.static);
  }

  #member({ name, access, attributes }: Omit<Member, "descriptor">): J.JavaMember {
    const isDeprecated =
      attributes.has("Deprecated") || annotationsOf(attributes).some((each) => each.name === "java/lang/Deprecated");
    return { name: this.budget.spend(name), visibility: visibilityOf(access), isDeprecated };
  }

  #typeParameters(
    list: readonly TypeParameter[],
    target: number,
    onTypes: readonly TypeAnnotation[],
  ): J.JavaTypeParameter[] {
    return list.map(({ name, bounds }, parameter) => ({
      name: this.budget.spend(name),
      bounds: bounds
        .flatMap((bound, index) =>
          bound ? this.#types.text(markNullability(bound, [target, parameter * 256 + index], onTypes)) : [],
        )
        .filter((bound) => bound !== "java.lang.Object" && bound !== "java.lang.Object?"),
    }));
  }

  #field(field: Member): J.JavaField {
    const { access, attributes, descriptor } = field;
    const type = new SignatureReader(attributes.signature ?? descriptor).type();
    markNullability(type, [Target.field, 0], typeAnnotationsOf(attributes), annotationsOf(attributes));
    const isFinal = (access & Access.final) !== 0;
    const value = isFinal ? attributes.constantValue : undefined;
    return {
      ...this.#member(field),
      isStatic: (access & Access.static) !== 0,
      isFinal,
      type: this.#types.text(type),
      value: value === undefined ? undefined : this.budget.spend(constantText(descriptor, value)),
    };
  }

  #literal(value: AnnotationValue): string | undefined {
    if (value.kind === "constant") return this.budget.spend(constantText(value.type, value.value));
    if (value.kind !== "array") return undefined;
    const elements = value.elements.map((element) => this.#literal(element));
    return elements.includes(undefined) ? undefined : `arrayOf(${elements.join(", ")})`;
  }

  #method(method: Member): J.JavaMethod {
    const { access, attributes, descriptor } = method;
    const erased = new SignatureReader(descriptor).method();
    const { signature } = attributes;
    const { typeParameters, parameters, returnType } = signature ? new SignatureReader(signature).method() : erased;
    // An inner class's constructor takes the outer instance first. Generic signatures mostly leave it out.
    const takesOuter = method.name === "<init>" && this.#isInner && parameters.length === erased.parameters.length;
    const declared = parameters.slice(takesOuter ? 1 : 0);
    const names = parameterNames(method, erased.parameters, declared.length);
    const onTypes = typeAnnotationsOf(attributes);
    const onParameters = parameterAnnotationsOf(attributes, declared.length);
    const defaultValue = attributes.get("AnnotationDefault");
    const resultTypes = this.#kind === "annotation" ? new JavaTypeWriter(this.file, this.budget, true) : this.#types;
    const isStatic = (access & Access.static) !== 0;
    const canBeOverridden = !isStatic && !(this.access & Access.final);
    return {
      ...this.#member(method),
      isStatic,
      modality: canBeOverridden ? modalityOf(access) : "final",
      typeParameters: this.#typeParameters(typeParameters, Target.methodBound, onTypes),
      parameters: declared.map((type, index) => {
        markNullability(type, [Target.parameter, index], onTypes, onParameters[index]);
        const isVararg = (access & Access.varargs) !== 0 && index === declared.length - 1 && type.kind === "array";
        return {
          name: this.budget.spend(names[index]!),
          type: this.#types.text(isVararg ? type.element : type),
          isVararg,
        };
      }),
      returnType: resultTypes.text(markNullability(returnType, [Target.result, 0], onTypes, annotationsOf(attributes))),
      defaultValue: defaultValue && (this.#literal(readValue(defaultValue, this.file.pool)) ?? "_"),
    };
  }

  #canonicalDescriptor(): string | undefined {
    const { attributes, pool } = this.file;
    const reader = attributes.get("Record");
    const components = reader?.list(() => {
      reader.skip(2);
      const descriptor = this.budget.spend(pool.textAt(reader.u2()));
      new Attributes(reader, pool);
      return descriptor;
    });
    return components && `(${components.join("")})V`;
  }

  /** The compiler declares these two for every enum. */
  #isImplied({ name, descriptor, access }: Member): boolean {
    if (this.#kind !== "enum" || !(access & Access.static)) return false;
    return (
      (name === "values" && descriptor.startsWith("()")) ||
      (name === "valueOf" && descriptor.startsWith("(Ljava/lang/String;)"))
    );
  }

  #header(): Pick<J.JavaClass, "typeParameters" | "supertypes"> {
    const { attributes, superclass, interfaces } = this.file;
    const { signature } = attributes;
    const { typeParameters, supertypes } = signature
      ? new SignatureReader(signature).class()
      : { typeParameters: [], supertypes: [superclass ?? "java/lang/Object", ...interfaces].map(classType) };
    const onTypes = typeAnnotationsOf(attributes);
    const superclassIndex = 0xffff;
    return {
      typeParameters: this.#typeParameters(typeParameters, Target.classBound, onTypes),
      supertypes: supertypes
        .map((type, index) =>
          markNullability(type, [Target.supertype, index === 0 ? superclassIndex : index - 1], onTypes),
        )
        .map((type) => this.#types.text({ ...type, nullability: undefined }))
        .filter((type) => type !== "java.lang.Object" && !IMPLIED_SUPERTYPES[this.#kind]?.test(type)),
    };
  }

  #nestedClasses(load: ClassLoader, depth: number): J.JavaClass[] {
    return [...this.file.innerClasses].flatMap(([binaryName, { outer, simpleName, access }]) => {
      if (outer !== this.file.name || simpleName === undefined || isHidden(access)) return [];
      // Shrinkers and stub generators drop classes and keep their entries.
      const file = load(binaryName);
      if (file && file.innerClasses.get(binaryName)?.outer !== outer) return [];
      return file ? [new JavaClassReader(file, simpleName, access, this.budget).read(load, depth + 1)] : [];
    });
  }

  read(load: ClassLoader, depth: number): J.JavaClass {
    checkDepth(depth);
    const fields = this.file.members.fields.filter(({ access }) => !isHidden(access));
    const methods = this.file.members.methods.filter(
      (method) => !isHidden(method.access) && !(method.access & Access.bridge) && !this.#isImplied(method),
    );
    const isEntry = ({ access }: Member): boolean => this.#kind === "enum" && (access & Access.enum) !== 0;
    const canonical = this.#canonicalDescriptor();
    const canBeConstructed = this.#kind === "class" || this.#kind === "record";
    const constructors = methods.filter(({ name }) => name === "<init>" && canBeConstructed);
    if (new Set(constructors.map(({ descriptor }) => descriptor)).size < constructors.length)
      throw new FormatError("it declares a constructor twice");
    return {
      ...this.#member({ name: this.name, access: this.access, attributes: this.file.attributes }),
      ...this.#header(),
      kind: this.#kind,
      modality: modalityOf(this.access),
      isInner: this.#isInner,
      entries: fields.filter(isEntry).map((field) => this.#member(field)),
      constructors: constructors.map((method) => ({
        ...this.#method(method),
        name: this.name,
        isCanonical: method.descriptor === canonical,
      })),
      fields: fields.filter((field) => !isEntry(field)).map((field) => this.#field(field)),
      methods: methods.filter(({ name }) => !name.startsWith("<")).map((method) => this.#method(method)),
      classes: this.#nestedClasses(load, depth),
    };
  }
}

/** Undefined for a class that is nested, local or made by the compiler. */
export function readJavaClass(file: ClassFile, load: ClassLoader, budget: Budget): J.JavaClass | undefined {
  if (file.innerClasses.has(file.name) || file.access & Access.synthetic) return undefined;
  return new JavaClassReader(file, file.name.slice(file.name.lastIndexOf("/") + 1), file.access, budget).read(load, 0);
}
