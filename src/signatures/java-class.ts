// A Java class as plain data, whether it is from a class file or from source. Names are as Java has them. Types and
// values are Kotlin text, written as docs/architecture.md says.

export interface JavaNamed {
  readonly name: string;
}

export type JavaVisibility = "public" | "protected" | "package" | "private";

export type JavaModality = "final" | "open" | "abstract";

export interface JavaMember extends JavaNamed {
  readonly visibility: JavaVisibility;
  readonly isDeprecated: boolean;
}

export interface JavaTypeParameter extends JavaNamed {
  /** Without `java.lang.Object`. */
  readonly bounds: readonly string[];
}

export interface JavaParameter extends JavaNamed {
  /** Of one element, for a vararg. */
  readonly type: string;
  readonly isVararg: boolean;
}

/** Its name is that of its class. */
export interface JavaConstructor extends JavaMember {
  readonly typeParameters: readonly JavaTypeParameter[];
  readonly parameters: readonly JavaParameter[];
  /** A record's canonical constructor. */
  readonly isCanonical?: boolean;
}

export interface JavaMethod extends JavaMember {
  readonly isStatic: boolean;
  readonly modality: JavaModality;
  readonly typeParameters: readonly JavaTypeParameter[];
  readonly parameters: readonly JavaParameter[];
  readonly returnType: string;
  /** Of an annotation's element. `_` stands for one that is no literal. */
  readonly defaultValue?: string | undefined;
}

export interface JavaField extends JavaMember {
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly type: string;
  /** Of a constant. */
  readonly value?: string | undefined;
}

export interface JavaClass extends JavaMember {
  readonly kind: "class" | "interface" | "enum" | "annotation" | "record";
  readonly modality: JavaModality;
  /** Nested, and not static. */
  readonly isInner: boolean;
  readonly typeParameters: readonly JavaTypeParameter[];
  /** Without `java.lang.Object`, and without the `java.lang.Enum` of an enum. */
  readonly supertypes: readonly string[];
  readonly entries: readonly JavaMember[];
  readonly constructors: readonly JavaConstructor[];
  readonly fields: readonly JavaField[];
  /** With an annotation's elements, and a record's accessors. */
  readonly methods: readonly JavaMethod[];
  readonly classes: readonly JavaClass[];
}
