// A type of a Java source as Kotlin text. Its names stay as they are written, for the binder to resolve.
import { nullabilityOf } from "../signatures/nullability.js";
import { leadingNameText, nameText } from "../signatures/text.js";
import {
  ANNOTATION,
  dottedName,
  importNamed,
  type JavaImport,
  type JavaNode,
  TYPE,
  typeArgumentsIn,
} from "./syntax.js";

export const primitiveName = (word: string): string =>
  word === "void" ? "Unit" : word[0]!.toUpperCase() + word.slice(1);

const PRIMITIVE = /^kotlin\.(?:Boolean|Byte|Char|Double|Float|Int|Long|Short|Unit)$/;

function arrayOf(element: string, dimensions: number): string {
  if (dimensions === 0) return element;
  return arrayOf(PRIMITIVE.test(element) ? `${element}Array` : `kotlin.Array<${element}>`, dimensions - 1);
}

export class TypeWriter {
  constructor(private readonly imports: readonly JavaImport[]) {}

  #nullability(annotation: JavaNode): ReturnType<typeof nullabilityOf> {
    const name = dottedName(annotation);
    const named = importNamed(this.imports, name);
    if (named || name.includes(".")) return nullabilityOf(named?.path.join(".") ?? name);
    return this.imports.map(({ path }) => nullabilityOf([...path, name].join("."))).find(Boolean);
  }

  #marked(type: string, holder: JavaNode | undefined): string {
    const nullability = holder
      ?.all(ANNOTATION)
      .map((each) => this.#nullability(each))
      .find(Boolean);
    if (!nullability || PRIMITIVE.test(type) || /^@|\?$/.test(type)) return type;
    return nullability === "nullable" ? `${type}?` : `@NotNull ${type}`;
  }

  type(node: JavaNode | undefined): string {
    const inner = (): string => this.type(node!.child(TYPE));
    switch (node?.kind) {
      case "void":
      case "PrimitiveType":
        return `kotlin.${primitiveName(node.text)}`;
      case "TypeName":
        return leadingNameText(node.text);
      case "ScopedTypeName":
        return `${inner()}.${nameText(node.children.at(-1)!.text)}`;
      case "GenericType": {
        const args = typeArgumentsIn(node);
        return args.length === 0 ? inner() : `${inner()}<${args.map((each) => this.type(each)).join(", ")}>`;
      }
      case "Wildcard":
        return node.child(TYPE) ? `${node.child("super") ? "in" : "out"} ${inner()}` : "*";
      case "ArrayType":
        return arrayOf(inner(), node.all("Dimension").length);
      case "AnnotatedType":
        return this.#marked(inner(), node);
      default:
        return "java.lang.Object";
    }
  }

  /** Of a field, a parameter or a method. Brackets may follow the name, which is in `declarator`. */
  declared(node: JavaNode, declarator = node): string {
    const type = arrayOf(this.type(node.child(TYPE)), declarator.all("Dimension").length);
    return this.#marked(type, node.child("Modifiers"));
  }
}
