// The declarations of a Java source, as the Kotlin signatures that the binder reads.
import type * as J from "../signatures/java-class.js";
import { printJavaClass } from "../signatures/print-java.js";
import { packageLine, qualifiedNameText } from "../signatures/text.js";
import { constantText } from "./constants.js";
import {
  ANNOTATION,
  BODY,
  CLASS,
  definitionOf,
  dottedName,
  FIELD,
  hasModifier,
  importsIn,
  isVariadic,
  type JavaNode,
  membersIn,
  parametersIn,
  PHRASE,
  supertypesIn,
  TYPE,
} from "./syntax.js";
import { TypeWriter } from "./type-text.js";

export interface JavaSignatures {
  readonly text: string;
  /** From where a name starts in `text` to the name in the source. */
  readonly names: ReadonlyMap<number, JavaNode>;
}

const KINDS: Readonly<Record<string, J.JavaClass["kind"]>> = {
  ClassDeclaration: "class",
  InterfaceDeclaration: "interface",
  EnumDeclaration: "enum",
  RecordDeclaration: "record",
  AnnotationTypeDeclaration: "annotation",
};

const isNamed = (node: JavaNode): boolean => Boolean(definitionOf(node)?.text);

const isInInterface = (node: JavaNode): boolean => node.parent!.is(/^(?:Interface|AnnotationType)Body$/);

function visibilityOf(node: JavaNode): J.JavaVisibility {
  const written = (["public", "protected", "private"] as const).find((word) => hasModifier(node, word));
  return written ?? (isInInterface(node) || node.is(/^(?:EnumConstant|RecordComponent)$/) ? "public" : "package");
}

const isDeprecated = (node: JavaNode): boolean =>
  (node.child("Modifiers")?.all(ANNOTATION) ?? []).some((each) =>
    /^(?:java\.lang\.)?Deprecated$/.test(dottedName(each)),
  );

class DeclarationReader {
  readonly names = new Map<J.JavaNamed, JavaNode>();

  constructor(private readonly types: TypeWriter) {}

  #named<Rest extends object>(node: JavaNode, rest: Rest): Rest & J.JavaNamed {
    const name = definitionOf(node)!;
    const named = { name: name.text, ...rest };
    this.names.set(named, name);
    return named;
  }

  #member<Rest extends object>(node: JavaNode, rest: Rest, declarator = node): Rest & J.JavaMember {
    return this.#named(declarator, { visibility: visibilityOf(node), isDeprecated: isDeprecated(node), ...rest });
  }

  #typeParameters(node: JavaNode): J.JavaTypeParameter[] {
    return (node.child("TypeParameters")?.all("TypeParameter") ?? []).filter(isNamed).map((each) => {
      const bounds = (each.child("TypeBound")?.all(TYPE) ?? []).filter(({ text }) => text !== "Object");
      return this.#named(each, { bounds: bounds.map((bound) => this.types.type(bound)) });
    });
  }

  #header(node: JavaNode): Pick<J.JavaMethod, "typeParameters" | "parameters"> {
    const parameters = parametersIn(node)
      .filter(isNamed)
      .map((each) => {
        const isVararg = isVariadic(each);
        return this.#named(each, { type: this.types.declared(each), isVararg });
      });
    return { typeParameters: node.is(CLASS) ? [] : this.#typeParameters(node), parameters };
  }

  #fields(node: JavaNode): J.JavaField[] {
    const [isStatic, isFinal] = ["static", "final"].map((word) => isInInterface(node) || hasModifier(node, word));
    return node
      .all("VariableDeclarator")
      .filter(isNamed)
      .map((each) => {
        const initializer = isStatic && isFinal && each.child("AssignOp") ? each.children.at(-1) : undefined;
        const [type, value] = [this.types.declared(node, each), constantText(initializer, node.child(TYPE))];
        return this.#member(node, { isStatic: isStatic!, isFinal: isFinal!, type, value }, each);
      });
  }

  #method(node: JavaNode): J.JavaMethod {
    const isStatic = hasModifier(node, "static");
    const isAbstract = hasModifier(node, "abstract") || (isInInterface(node) && !node.child("Block"));
    const isFinal = isStatic || hasModifier(node, "final") || hasModifier(node, "private");
    const modality: J.JavaModality = isAbstract ? "abstract" : isFinal ? "final" : "open";
    const isElement = node.is("AnnotationTypeElementDeclaration");
    const type = this.types.declared(node);
    const returnType = isElement ? type.replace(/(?<![\w.])(?:java\.lang\.)?Class\b/, "kotlin.reflect.KClass") : type;
    const written = isElement && node.child("default") ? node.all(PHRASE).at(-1) : undefined;
    const defaultValue = written && (constantText(written, node.child(TYPE)) ?? "_");
    return this.#member(node, { isStatic, modality, ...this.#header(node), returnType, defaultValue });
  }

  #constructors(node: JavaNode, members: readonly JavaNode[]): J.JavaConstructor[] {
    const written = members.filter((each) => each.is("ConstructorDeclaration"));
    const all = written.map((each) => this.#member(each, this.#header(each)));
    if (node.is("ClassDeclaration") && all.length === 0) return [this.#member(node, this.#header(node))];
    if (!node.is("RecordDeclaration")) return node.is("ClassDeclaration") ? all : [];
    const canonical = this.#member(node, { ...this.#header(node), isCanonical: true });
    const typesOf = ({ parameters }: J.JavaConstructor): string => parameters.map(({ type }) => type).join();
    return [canonical, ...all.filter((each) => typesOf(each) !== typesOf(canonical))];
  }

  class(node: JavaNode): J.JavaClass {
    const kind = KINDS[node.kind]!;
    const members = membersIn(node.child(BODY)).filter(isNamed);
    const written = members.filter((each) => each.is(/^(?:Method|AnnotationTypeElement)Declaration$/));
    const hasAccessor = (component: JavaNode): boolean =>
      written.some((each) => definitionOf(each)!.text === definitionOf(component)!.text && !parametersIn(each)[0]);
    const components = parametersIn(node).filter((each) => isNamed(each) && !hasAccessor(each));
    const isNested = !node.parent!.is("Program");
    const modality: J.JavaModality = hasModifier(node, "abstract")
      ? "abstract"
      : hasModifier(node, "final")
        ? "final"
        : "open";
    return this.#member(node, {
      kind,
      modality,
      isInner: kind === "class" && isNested && !hasModifier(node, "static") && !isInInterface(node),
      typeParameters: this.#typeParameters(node),
      supertypes: supertypesIn(node).map((each) => this.types.type(each)),
      entries: members.filter((each) => each.is("EnumConstant")).map((each) => this.#member(each, {})),
      constructors: this.#constructors(node, members),
      fields: members.filter((each) => each.is(FIELD)).flatMap((each) => this.#fields(each)),
      methods: [...written, ...components].map((each) => this.#method(each)),
      classes: members.filter((each) => each.is(CLASS)).map((each) => this.class(each)),
    });
  }
}

/** Unlike those of a class file, they have the file's imports, simple names for types, and private members. */
export function signaturesOfJava(root: JavaNode, packageName: string): JavaSignatures {
  const imports = importsIn(root);
  const reader = new DeclarationReader(new TypeWriter(imports));
  const names = new Map<number, JavaNode>();
  let text = packageLine(packageName);
  for (const { path, isStar } of imports) text += `import ${qualifiedNameText(path)}${isStar ? ".*" : ""}\n`;
  for (const node of root.all(CLASS).filter(isNamed)) {
    const printed = printJavaClass("", reader.class(node));
    for (const [named, offset] of printed.offsets) names.set(text.length + offset, reader.names.get(named)!);
    text += printed.text;
  }
  return { text, names };
}
