// Java's types as the text of signatures.
import { leadingNameText, nameText, qualifiedNameText } from "../../signatures/text.js";
import { type Budget, checkDepth } from "../bytes.js";
import type { ClassFile } from "../class-file.js";
import type { JavaType, Segment } from "./types.js";

export const PRIMITIVES: Readonly<Record<string, string>> = {
  B: "Byte",
  C: "Char",
  D: "Double",
  F: "Float",
  I: "Int",
  J: "Long",
  S: "Short",
  Z: "Boolean",
  V: "Unit",
};

export class JavaTypeWriter {
  constructor(
    private readonly file: ClassFile,
    private readonly budget: Budget,
    /** In an annotation's elements, where Kotlin sees `KClass`. */
    private readonly mapsClass = false,
  ) {}

  #nameParts(binaryName: string, depth = 0): string[] {
    checkDepth(depth);
    const { outer, simpleName } = this.file.innerClasses.get(binaryName) ?? {};
    return outer && simpleName ? [...this.#nameParts(outer, depth + 1), simpleName] : binaryName.split("/");
  }

  #segment({ name, arguments: typeArguments }: Segment, index: number): string {
    const isMapped = this.mapsClass && name === "java/lang/Class";
    const text =
      index > 0 ? nameText(name) : qualifiedNameText(this.#nameParts(isMapped ? "kotlin/reflect/KClass" : name));
    this.budget.spend(text);
    return typeArguments.length === 0 ? text : `${text}<${typeArguments.map((type) => this.text(type)).join(", ")}>`;
  }

  #bareText(type: JavaType): string {
    switch (type.kind) {
      case "primitive":
        return this.budget.spend(`kotlin.${PRIMITIVES[type.letter]}`);
      case "variable":
        return this.budget.spend(leadingNameText(type.name));
      case "array":
        if (type.element.kind === "primitive") return `${this.text(type.element)}Array`;
        return `${this.budget.spend("kotlin.Array")}<${this.text(type.element)}>`;
      case "wildcard":
        return type.bound ? `${type.variance} ${this.text(type.bound)}` : this.budget.spend("*");
      case "class":
        return type.segments.map((segment, index) => this.#segment(segment, index)).join(".");
    }
  }

  text(type: JavaType): string {
    const text = this.#bareText(type);
    if (type.kind === "primitive" || type.kind === "wildcard" || !type.nullability) return text;
    return type.nullability === "nullable" ? `${text}?` : `@NotNull ${text}`;
  }
}
