// Java's types, from descriptors and generic signatures (JVMS 4.3, 4.7.9.1).
import { checkDepth, FormatError } from "../bytes.js";

interface Annotated {
  nullability?: "nullable" | "notNull" | undefined;
}

/** One class of `Outer<A>.Inner<B>`. The first has its binary name, and the others their simple names. */
export interface Segment {
  readonly name: string;
  readonly arguments: readonly JavaType[];
}

export type JavaType = Annotated &
  (
    | { readonly kind: "primitive"; readonly letter: string }
    | { readonly kind: "array"; readonly element: JavaType }
    | { readonly kind: "variable"; readonly name: string }
    | { readonly kind: "class"; readonly segments: readonly Segment[] }
    | { readonly kind: "wildcard"; readonly variance: "in" | "out"; readonly bound: JavaType | undefined }
  );

export interface TypeParameter {
  readonly name: string;
  /** The first is the class bound, which may be absent. */
  readonly bounds: readonly (JavaType | undefined)[];
}

export const classType = (name: string): JavaType => ({ kind: "class", segments: [{ name, arguments: [] }] });

export class SignatureReader {
  #at = 0;

  constructor(private readonly text: string) {}

  #accept(character: string): boolean {
    if (this.#at >= this.text.length) throw new FormatError("a signature is cut short");
    if (this.text[this.#at] !== character) return false;
    this.#at++;
    return true;
  }

  #expect(character: string): void {
    if (!this.#accept(character)) throw new FormatError("a signature is damaged");
  }

  #nameBefore(ends: string): string {
    const start = this.#at;
    while (this.#at < this.text.length && !ends.includes(this.text[this.#at]!)) this.#at++;
    return this.text.slice(start, this.#at);
  }

  #argument(depth: number): JavaType {
    if (this.#accept("*")) return { kind: "wildcard", variance: "out", bound: undefined };
    if (this.#accept("+")) return { kind: "wildcard", variance: "out", bound: this.type(depth) };
    if (this.#accept("-")) return { kind: "wildcard", variance: "in", bound: this.type(depth) };
    return this.type(depth);
  }

  #classType(depth: number): JavaType {
    const segments: Segment[] = [];
    do {
      checkDepth(segments.length);
      const name = this.#nameBefore("<;.");
      const typeArguments: JavaType[] = [];
      if (this.#accept("<")) while (!this.#accept(">")) typeArguments.push(this.#argument(depth + 1));
      segments.push({ name, arguments: typeArguments });
    } while (this.#accept("."));
    this.#expect(";");
    return { kind: "class", segments };
  }

  type(depth = 0): JavaType {
    checkDepth(depth);
    if (this.#accept("[")) return { kind: "array", element: this.type(depth + 1) };
    if (this.#accept("L")) return this.#classType(depth);
    if (this.#accept("T")) {
      const name = this.#nameBefore(";");
      this.#expect(";");
      return { kind: "variable", name };
    }
    const letter = this.text[this.#at++]!;
    if (!"BCDFIJSZV".includes(letter)) throw new FormatError("a signature is damaged");
    return { kind: "primitive", letter };
  }

  #typeParameters(): TypeParameter[] {
    const parameters: TypeParameter[] = [];
    if (!this.#accept("<")) return parameters;
    while (!this.#accept(">")) {
      const name = this.#nameBefore(":");
      this.#expect(":");
      const bounds = [/[LT[]/.test(this.text[this.#at] ?? "") ? this.type() : undefined];
      while (this.#accept(":")) bounds.push(this.type());
      parameters.push({ name, bounds });
    }
    return parameters;
  }

  class(): { typeParameters: TypeParameter[]; supertypes: JavaType[] } {
    const typeParameters = this.#typeParameters();
    const supertypes: JavaType[] = [];
    while (this.#at < this.text.length) supertypes.push(this.type());
    return { typeParameters, supertypes };
  }

  method(): { typeParameters: TypeParameter[]; parameters: JavaType[]; returnType: JavaType } {
    const typeParameters = this.#typeParameters();
    const parameters: JavaType[] = [];
    this.#expect("(");
    while (!this.#accept(")")) parameters.push(this.type());
    if (parameters.length > 255) throw new FormatError("a method has more parameters than the JVM allows");
    return { typeParameters, parameters, returnType: this.type() };
  }
}
