// A rename as new texts for files of any kind: Kotlin's, and those that use a declaration from outside.
import { isClass } from "../klass/predicates.js";
import { addTo } from "../names/memo.js";
import type { Site, Unit } from "../names/model.js";
import { facadeNameFor, facadeNameOf, hasFacade } from "../names/project/jvm-names.js";
import { type BoundProject, boundProject, type Project } from "../names/project/project.js";
import type { OutsideUse, Place } from "../names/project/surroundings.js";
import type { KotlinSymbol } from "../names/project/symbols.js";
import { isTopLevel, nameInfoOf, nameOf } from "../names/scopes/declarations.js";
import { write } from "../write/write.js";
import { checkName } from "./rename-obstacles.js";
import { facadesInStrings, namesAsData } from "./rename-warnings.js";
import { Rename, type Renamed, type RenameOptions } from "./rename.js";

export interface RenameEditsOptions extends RenameOptions {
  /** Also move a file that is named after the class. */
  readonly renameFile?: boolean | undefined;
  /** Asked about each possible reference: `true` changes it, `false` leaves it, and `undefined` leaves it to `includePossible`. */
  readonly settle?: ((place: Pick<Place, "filename" | "info">) => boolean | undefined) | undefined;
}

export interface FileEdit {
  readonly filename: string;
  /** The text that the project has of it. */
  readonly original: string;
  readonly text: string;
  /** Where it has to be moved to. */
  readonly newFilename?: string | undefined;
}

export interface RenameWarning extends Place {
  readonly code: "name-as-data" | "file-name";
}

export interface RenameEdits {
  readonly edits: FileEdit[];
  readonly warnings: RenameWarning[];
}

const JAVA_KEYWORD =
  /^(?:abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static|strictfp|super|switch|synchronized|this|throw|throws|transient|true|try|void|volatile|while)$/;

const isInJava = ({ filename }: OutsideUse): boolean => filename.endsWith(".java");

function canBeWritten(use: OutsideUse, newName: string): boolean {
  const [, word = ""] = /^([\p{L}_$][\p{L}\p{N}_$]*)(?:$| = $|;)/u.exec(use.respell(newName)) ?? [];
  return word !== "" && !(isInJava(use) && JAVA_KEYWORD.test(word));
}

interface Respelled {
  readonly text: string;
  /** By where they start in `text`. */
  readonly uses: ReadonlyMap<number, OutsideUse>;
}

function respelled(original: string, uses: readonly OutsideUse[], newName: string): Respelled {
  const moved = new Map<number, OutsideUse>();
  let [text, copied] = ["", 0];
  for (const use of uses.toSorted((a, b) => a.info.start.index - b.info.start.index)) {
    text += original.slice(copied, use.info.start.index);
    moved.set(text.length, use);
    text += use.respell(newName);
    copied = use.info.stop.index;
  }
  return { text: text + original.slice(copied), uses: moved };
}

function respelledFiles(uses: readonly OutsideUse[], newName: string, project: BoundProject): Map<string, Respelled> {
  const byFile = new Map<string, OutsideUse[]>();
  for (const use of uses) addTo(byFile, use.filename, use);
  return new Map(
    [...byFile].map(([name, own]) => [name, respelled(project.surroundings!.textOf(name, project), own, newName)]),
  );
}

/** In the result, Java has to use the declaration in the places that were changed, and in no others. */
function capturesInJava(files: ReadonlyMap<string, Respelled>, { project, family }: Renamed, newName: string): Place[] {
  const after = project.surroundings!.usesOf(family, project).filter(isInJava);
  const keyOf = (filename: string, offset: number): string => `${offset} ${filename}`;
  const statuses = new Map(after.map(({ filename, info, status }) => [keyOf(filename, info.start.index), status]));
  const lost = [...files].flatMap(([filename, { uses }]) =>
    [...uses].flatMap(([offset, use]) => {
      const status = statuses.get(keyOf(filename, offset));
      return status === "certain" || status === use.status || !isInJava(use) ? [] : [use];
    }),
  );
  const gained = after.filter(
    ({ filename, info, status }) => status === "certain" && !files.get(filename)?.uses.has(info.start.index),
  );
  return [
    ...lost.map(({ filename, info }) => ({ filename, info, message: `${newName} would mean something else here` })),
    ...gained.map(({ filename, info }) => ({
      filename,
      info: inOriginal(info, files.get(filename), newName),
      message: "this would mean or override the renamed declaration",
    })),
  ];
}

/** From a place in a respelled text to that in the file, if the edits have kept its lines. */
function inOriginal(info: Place["info"], file: Respelled | undefined, newName: string): Place["info"] {
  const earlier = [...(file?.uses ?? [])].flatMap(([offset, use]) => (offset < info.start.index ? [use] : []));
  const growth = (uses: readonly OutsideUse[]): number =>
    uses.reduce((sum, use) => sum + use.respell(newName).length - (use.info.stop.index - use.info.start.index), 0);
  const inLine = earlier.filter((use) => use.info.start.line === info.start.line);
  const back = (at: typeof info.start): typeof at => ({
    ...at,
    index: at.index - growth(earlier),
    column: at.column - growth(inLine),
  });
  return { ...info, start: back(info.start), stop: back(info.stop) };
}

const baseNameOf = ({ file }: Site): string | undefined => /([^\\/]+)\.kt$/.exec(file.tree.filename ?? "")?.[1];

const namesItsFile = (site: Site): boolean =>
  isTopLevel(site) && isClass(site.node) && baseNameOf(site) === nameOf(site.node);

/** The roots of the files whose facade, such as `LampKt`, gets another name when they are moved. */
const facadesOf = (classes: readonly Site[]): Set<Site> =>
  new Set(
    classes.flatMap(({ file, parent }) =>
      hasFacade(file) && facadeNameOf(file) === facadeNameFor(file.tree.filename) ? parent! : [],
    ),
  );

function warningsOf(places: readonly Place[]): RenameWarning[] {
  const distinct = new Map(places.map((place) => [`${place.info.start.index} ${place.filename}`, place]));
  return [...distinct.values()].map((place) => ({ ...place, code: "name-as-data" }));
}

/**
 * Gives the new text of each file that changes, be it Kotlin, Java, XML or ProGuard rules, and the places where the
 * name may be data. It writes nothing. Throws a `KotlinRenameError` where `rename` does for Kotlin.
 */
export function renameEdits(
  project: Project,
  symbol: KotlinSymbol,
  newName: string,
  { includePossible = false, renameFile = false, settle }: RenameEditsOptions = {},
): RenameEdits {
  const bound = boundProject(project);
  const [target, name, { surroundings }] = [bound.siteOfSymbol(symbol), checkName(newName), bound];
  if (name === symbol.name) return { edits: [], warnings: [] };
  const decide = ({ filename, info }: Pick<Place, "filename" | "info">): boolean | undefined =>
    settle?.({ filename, info }) ?? (includePossible || undefined);
  const renaming = new Rename(bound, target, name, decide);
  const { family } = renaming;
  const namesakes = [...family].filter(namesItsFile);
  const facades = facadesOf(renameFile ? namesakes : []);
  const targets = new Set([...family, ...facades]);
  renaming.refuse("outside-use", "it is used outside the given paths", surroundings?.usesBeyond(targets, bound) ?? []);

  const ofFacades = new Set(facades.size > 0 ? surroundings?.usesOf(facades, bound) : []);
  const found = [...(surroundings?.usesOf(family, bound) ?? []), ...ofFacades];
  const verdicts = found.map((use) => use.status === "certain" || decide(use));
  const placeOf =
    (message: string) =>
    ({ filename, info }: OutsideUse): Place => ({ filename, info, message });
  renaming.checkPossible(found.filter((_, at) => verdicts[at] === undefined).map(placeOf("this may mean it")));
  const uses = found.filter((_, at) => verdicts[at]);
  const unwritable = uses.filter((use) => !canBeWritten(use, name)).map(placeOf("it is used here"));
  renaming.refuse("fixed-name", "the new name cannot be written outside Kotlin", unwritable);

  // The result is checked before its files move, so a facade still has its old name there.
  const outside = respelledFiles(
    uses.filter((use) => !ofFacades.has(use)),
    name,
    bound,
  );
  const javaUnits = bound.binder.units.filter(({ inJava, filename }) => inJava && outside.has(filename!));
  const renamed = renaming.run(
    new Map(
      javaUnits.map((unit): [Unit, Unit] => [unit, surroundings!.edited(unit, outside.get(unit.filename!)!.text)]),
    ),
  );
  if (surroundings)
    renaming.refuse("capture", "a name would change its meaning", capturesInJava(outside, renamed, name));

  const moves = surroundings?.movesFor(family, name, bound) ?? new Map<string, string>();
  for (const { file } of renameFile ? namesakes : [])
    moves.set(
      file.tree.filename!,
      file.tree.filename!.replace(/[^\\/]+$/, () => `${name}.kt`),
    );
  const taken = namesakes.filter(({ file }) => bound.filenames.includes(moves.get(file.tree.filename!)!));
  const declared =
    (message: string) =>
    (site: Site): Place => ({ filename: site.file.tree.filename, info: nameInfoOf(site), message });
  renaming.refuse("collision", `there is already a file ${name}.kt`, taken.map(declared("its file would be moved")));

  const edits = new Map<string, Pick<FileEdit, "original" | "text">>();
  for (const [unit, file] of renamed.files)
    edits.set(unit.filename ?? `<file ${edits.size + 1}>`, {
      original: unit.text ?? write(unit.load()),
      text: write(file),
    });
  const others = respelledFiles(uses, name, bound);
  for (const filename of [...others.keys(), ...moves.keys()].filter((each) => !edits.has(each))) {
    const original = surroundings!.textOf(filename, bound);
    edits.set(filename, { original, text: others.get(filename)?.text ?? original });
  }
  const keptNames = (renameFile ? [] : namesakes).map(declared(`its file keeps the name ${symbol.name}.kt`));
  return {
    edits: [...edits]
      .map(([filename, texts]) => ({ filename, ...texts, newFilename: moves.get(filename) }))
      .filter(({ original, text, newFilename }) => text !== original || newFilename !== undefined),
    warnings: [
      ...warningsOf([
        ...namesAsData(family, bound),
        ...facadesInStrings(facades, bound),
        ...(surroundings?.mentionsOf(targets, bound) ?? []),
      ]),
      ...keptNames.map((place) => ({ ...place, code: "file-name" as const })),
    ],
  };
}
