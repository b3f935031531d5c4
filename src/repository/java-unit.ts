// A Java source as a file of a project. It is parsed when one of its declarations or uses is first needed.
import { type AstInfo, infoOf, Source } from "../core/source.js";
import { type JavaSignatures, signaturesOfJava } from "../java/declarations.js";
import { namesInJava, packageOfJava } from "../java/plain-text.js";
import { type JavaNode, type JavaParser, parseJava } from "../java/syntax.js";
import type { KlassFile } from "../klass/nodes.js";
import type { Outline, SourceSet, Unit } from "../names/model.js";
import { parsedAgain } from "../names/project/files/units.js";
import { UnwritableNameError } from "../signatures/text.js";

export class JavaUnit implements Unit {
  readonly packageName: string;
  #outline: Outline | undefined;
  #syntax: JavaNode | undefined;
  #signatures: JavaSignatures | undefined;
  #tree: KlassFile | undefined;
  #source: Source | undefined;

  constructor(
    readonly filename: string,
    readonly text: string,
    readonly sourceSet: SourceSet | undefined,
    private readonly parser: () => JavaParser,
  ) {
    this.packageName = packageOfJava(text);
  }

  withText(text: string): JavaUnit {
    return new JavaUnit(this.filename, text, this.sourceSet, this.parser);
  }

  topLevelNames(): readonly string[] {
    return this.outline().topLevel;
  }

  outline(): Outline {
    return (this.#outline ??= { ...namesInJava(this.text), onlyPrivate: [], extensions: [], withContract: [] });
  }

  get syntax(): JavaNode {
    return (this.#syntax ??= parseJava(this.text, this.parser()));
  }

  get signatures(): JavaSignatures {
    try {
      return (this.#signatures ??= signaturesOfJava(this.syntax, this.packageName));
    } catch (error) {
      // Nothing that compiles has such a name, or is nested so deep.
      if (!(error instanceof UnwritableNameError || error instanceof RangeError)) throw error;
      return (this.#signatures = { text: "", names: new Map() });
    }
  }

  load(): KlassFile {
    return (this.#tree ??= parsedAgain({ text: this.signatures.text, filename: this.filename }, false));
  }

  infoAt(start: number, end: number): AstInfo {
    return infoOf({ source: (this.#source ??= new Source(this.text, this.filename)), start, end });
  }

  readonly inJava = (offset: number): AstInfo => {
    const { names } = this.signatures;
    // A constructor has no name, so it is asked for by its first modifier.
    const name = names.get(offset) ?? [...names].find(([start]) => start >= offset)?.[1];
    return this.infoAt(name?.start ?? 0, name?.end ?? 0);
  };
}
