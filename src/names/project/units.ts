// Files as the binder takes them: with their trees, or with only the text to get a tree back from.
import { originOf } from "../../core/ast.js";
import type * as K from "../../klass/nodes.js";
import { isParsed } from "../../klass/origins.js";
import type { Source } from "../../core/source.js";
import { parse } from "../../summary/summary.js";
import { ProjectBinder } from "./binder.js";
import type { Site } from "../model.js";
import { Index, memberNamesOf, type Outline, outlineOf, type Unit } from "./outline.js";

const units = new WeakMap<K.KlassFile, Unit>();

export function unitOf(file: K.KlassFile): Unit {
  if (file?.kind !== "KlassFile") throw new TypeError("expected the result of parse(), or several");
  if (!units.has(file))
    units.set(file, {
      outline: outlineOf(file),
      text: isParsed(file) ? originOf(file)!.source.text : undefined,
      load: () => file,
      memberNames: () => memberNamesOf(file),
    });
  return units.get(file)!;
}

/** Plain data, which can be sent between threads. */
export interface StoredFile {
  readonly outline: Outline;
  readonly text: string;
  readonly script: boolean;
  readonly memberNames?: readonly string[];
}

const hasStatements = ({ statements }: K.KlassFile): boolean =>
  statements.some(({ kind }) => kind !== "KlassDeclaration" && kind !== "KlassError");

export const stored = (file: K.KlassFile): StoredFile => ({
  outline: outlineOf(file),
  text: originOf(file)!.source.text,
  script: hasStatements(file),
});

/** The text has passed the caller's limits once. */
export const parsedAgain = ({ text, filename }: Pick<Source, "text" | "filename">, script: boolean): K.KlassFile =>
  parse(text, {
    filename,
    script: script || undefined,
    tolerant: true,
    limits: { maxSize: Infinity, maxDepth: Infinity },
  });

export const storedUnit = ({ outline, text, script, memberNames }: StoredFile): Unit => ({
  outline,
  text,
  isStored: true,
  memberNames: memberNames && (() => memberNames),
  load: () => parsedAgain({ text, filename: outline.filename }, script),
});

/**
 * Gives the root of each unit in turn. Once a binder holds `budget` characters more than its first file needed, the
 * next turn gets a new one, so that the trees can go.
 */
export function rootsInTurn(index: Index, budget: number): (unit: Unit) => Site<K.KlassFile> {
  let binder = new ProjectBinder([index]);
  let turns = 0;
  let most = Infinity;
  return (unit) => {
    if (turns === 1) most = binder.loadedCharacters + budget;
    if (binder.loadedCharacters > most) [binder, turns, most] = [new ProjectBinder([index]), 0, Infinity];
    turns++;
    return binder.rootOf(unit);
  };
}

const NO_FILES: readonly K.KlassFile[] = [];

interface Company {
  readonly files: readonly K.KlassFile[];
  readonly members: ReadonlySet<K.KlassFile>;
  readonly binder: ProjectBinder;
  readonly guests: WeakMap<K.KlassFile, ProjectBinder>;
}

const companies = new WeakMap<readonly K.KlassFile[], Company>();

/** Callers pass one array again and again, and indexing a code base each time would be quadratic. */
function companyOf(files: readonly K.KlassFile[]): Company {
  const known = companies.get(files);
  if (known?.files.length === files.length && known.files.every((file, at) => file === files[at])) return known;
  const members = new Set(files);
  const company = {
    files: [...files],
    members,
    binder: new ProjectBinder([new Index([...members].map(unitOf))]),
    guests: new WeakMap(),
  };
  companies.set(files, company);
  return company;
}

/** The root of a file that sees `files`, whether or not it is one of them. */
export function rootAmong(file: K.KlassFile, files: readonly K.KlassFile[] = NO_FILES): Site<K.KlassFile> {
  const { members, binder, guests } = companyOf(files);
  if (!members.has(file) && !guests.has(file))
    guests.set(file, new ProjectBinder([...binder.indexes, new Index([unitOf(file)])]));
  return (guests.get(file) ?? binder).rootOf(unitOf(file));
}
