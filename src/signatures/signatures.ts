// The one door for declarations that are in no Kotlin file. They reach the binder as the text of a Kotlin file that
// has no bodies. docs/architecture.md says how Java's declarations are written there.

export interface Signatures {
  /** A Kotlin file, with its `package` line. */
  readonly text: string;
  /** What the declarations were written in. Java's have platform types, statics, and getters that are properties. */
  readonly language: "kotlin" | "java";
  /** For people: the jar, folder or JDK that they are from. */
  readonly origin: string;
}

/** Any number of jars, or the standard library. Nothing is read before a name leads to it. */
export interface Library {
  /** The classes, type aliases, functions and properties of this name at the top of a package. */
  signatures(packageName: string, name: string): readonly Signatures[];
  /** `exactly` leaves out a package that only has others below it. */
  hasPackage(name: string, exactly: boolean): boolean;
  /** The names for which `signatures` may have something. */
  namesIn(packageName: string): Iterable<string>;
  packages(): Iterable<string>;
}
