// Files as the binder takes them: with their trees, or with only the text to get a tree from.
import { originOf } from "../../../core/ast.js";
import type { Source } from "../../../core/source.js";
import { walk } from "../../../core/walk.js";
import type * as K from "../../../klass/nodes.js";
import { isParsed } from "../../../klass/origins.js";
import { KotlinLimitError } from "../../../parser/errors.js";
import type { Limits } from "../../../parser/limits.js";
import { parse } from "../../../summary/summary.js";
import type { Outline, SourceSet, Unit } from "../../model.js";
import { outlineOfTokens, outlineOfTree, packageOfText, scanned, topLevelNamesOf } from "./outline.js";

const units = new WeakMap<K.KlassFile, Unit>();

/** For a tree that has no place in a build, it is the same object each time. */
export function unitOf(file: K.KlassFile, sourceSet?: SourceSet): Unit {
  if (file?.kind !== "KlassFile") throw new TypeError("expected the result of parse(), or several");
  if (!sourceSet && units.has(file)) return units.get(file)!;
  let outline: Outline | undefined;
  const unit: Unit = {
    filename: file.filename,
    packageName: file.packageHeader.name,
    text: isParsed(file) ? originOf(file)!.source.text : undefined,
    sourceSet,
    topLevelNames: () => topLevelNamesOf(file),
    outline: () => (outline ??= outlineOfTree(file)),
    load: () => file,
  };
  if (!sourceSet) units.set(file, unit);
  return unit;
}

/** Plain data, which can be sent between threads. */
export interface StoredFile {
  readonly filename: string | undefined;
  readonly text: string;
  /** By default its name decides. */
  readonly script?: boolean | undefined;
  /** Worked out when it is first needed, unless it is given. */
  readonly outline?: Outline | undefined;
}

const hasStatements = ({ statements }: K.KlassFile): boolean =>
  statements.some(({ kind }) => kind !== "KlassDeclaration" && kind !== "KlassError");

export const stored = (file: K.KlassFile): StoredFile => ({
  filename: file.filename,
  text: originOf(file)!.source.text,
  script: hasStatements(file) || undefined,
});

const NO_LIMITS: Limits = { maxSize: Infinity, maxDepth: Infinity };

/** `limits` count only for a text that is past the default ones, since only within those are bodies mapped on demand. */
export function parsedAgain(
  { text, filename }: Pick<Source, "text" | "filename">,
  script: boolean | undefined,
  limits = NO_LIMITS,
): K.KlassFile {
  const options = { filename, script, tolerant: true };
  try {
    return parse(text, options);
  } catch (error) {
    if (!(error instanceof KotlinLimitError)) throw error;
    return parse(text, { ...options, limits });
  }
}

export class StoredUnit implements Unit {
  readonly filename: string | undefined;
  readonly text: string;
  readonly isStored = true;
  #packageName: string | undefined;
  #outline: Outline | undefined;

  /** A text that is past `limits` declares nothing. It is for the caller to report it. */
  constructor(
    private readonly file: StoredFile,
    readonly sourceSet?: SourceSet | undefined,
    private readonly limits?: Limits,
  ) {
    this.filename = file.filename;
    this.text = file.text;
    this.#outline = file.outline;
  }

  get packageName(): string {
    return (this.#packageName ??= packageOfText(this.text));
  }

  topLevelNames(): readonly string[] {
    return this.outline().topLevel;
  }

  outline(): Outline {
    return (this.#outline ??= outlineOfTokens(scanned(this.text)) ?? outlineOfTree(this.load()));
  }

  load(): K.KlassFile {
    try {
      return parsedAgain(this.file, this.file.script, this.limits);
    } catch (error) {
      if (!(error instanceof KotlinLimitError)) throw error;
      return parse("", { filename: this.filename });
    }
  }
}

const isWordCharacter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || (code >= 48 && code <= 57);

/** The words of its text, or for an edited tree those of its names, labels and comments. */
export function wordsOf(unit: Unit): Set<string> {
  const texts = unit.text === undefined ? [] : [unit.text];
  if (unit.text === undefined) {
    walk(unit.load(), (node) => {
      const { name, label, operator, text, comments } = node as Partial<Record<string, string>> &
        Pick<K.KlassNode, "comments"> &
        typeof node;
      texts.push(name ?? label ?? operator ?? text ?? "", ...comments.map((comment) => comment.text));
    });
  }
  return new Set(texts.join(" ").match(/\w+/g));
}

/** Whether its text has the name as a word of its own. An edited tree may have any. */
export function spells({ text }: Pick<Unit, "text">, name: string): boolean {
  if (text === undefined || name === "") return true;
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1))
    if (!isWordCharacter(text.charCodeAt(at - 1)) && !isWordCharacter(text.charCodeAt(at + name.length))) return true;
  return false;
}
