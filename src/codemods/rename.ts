// Renames a declaration, then binds the result to see that every name means what it meant.
import { shareAcrossCopies } from "../core/shared-errors.js";
import { escapeControls } from "../core/escape.js";
import { applyChanges } from "../edit/site-edits.js";
import type * as K from "../klass/nodes.js";
import { externalNameOf, isClassifier, nameInfoOf, nameOf, ownerOf } from "../names/scopes/declarations.js";
import { infoOfMention, type Mention, siteOfNode } from "../names/project/references/mentions.js";
import type { Site, Unit } from "../names/model.js";
import { conflictsOf } from "../names/project/edit-checks/conflicts.js";
import { BoundProject, boundProject, namedBelow, type Project } from "../names/project/project.js";
import { isOfOneFile } from "../names/project/references/references.js";
import { ShiftCheck, shiftTowards } from "../names/project/edit-checks/shifts.js";
import type { Place } from "../names/project/surroundings.js";
import type { KotlinSymbol } from "../names/project/symbols.js";
import { familyOf } from "../names/project/references/families.js";
import { unitOf } from "../names/project/files/units.js";
import { locate } from "../parser/errors.js";
import { whyUnwritable } from "../write/write.js";
import { checkName, obstacleTo, unclearUses } from "./rename-obstacles.js";
import {
  changesIn,
  isInImport,
  nameSpelled,
  type Renaming,
  type Spellings,
  spellingsOf,
  usesOf,
} from "./rename-uses.js";
import { nameGivenBy } from "../names/scopes/imports.js";

export interface RenameOptions {
  /** Also change the open references that may mean the symbol. */
  readonly includePossible?: boolean | undefined;
}

const MOST_SHOWN = 20;

/** A rename that could change what the code means. */
export class KotlinRenameError extends Error {
  static {
    shareAcrossCopies(this, "KotlinRenameError");
  }

  override readonly name = "KotlinRenameError";

  constructor(
    readonly code: "collision" | "capture" | "library-override" | "possible-references" | "fixed-name" | "outside-use",
    /** The message without the places. */
    readonly reason: string,
    readonly places: readonly Place[],
  ) {
    const lines = places
      .slice(0, MOST_SHOWN)
      .map(({ filename, info, message }) => `\n  ${escapeControls(locate(filename, info.start, message))}`);
    super(reason + lines.join("") + (places.length > MOST_SHOWN ? `\n  and ${places.length - MOST_SHOWN} more` : ""));
  }
}

const placeOf = (site: Site, message: string): Place => ({
  filename: site.file.tree.filename,
  info: nameInfoOf(site),
  message,
});

const placeOfMention = (mention: Mention, message: string): Place => ({
  ...placeOf(mention.site, message),
  info: infoOfMention(mention),
});

/** A library's declaration has no place that the user could open, so that of the renamed one stands for it. */
function placeOfRival(rival: Site, [renamed]: ReadonlySet<Site>): Place {
  if (rival.file.isLibrary) return placeOf(renamed!, `a library declares ${externalNameOf(rival)}`);
  if (rival.node.kind === "KlassFile") return placeOf(rival, "this file is compiled to a class of that name");
  const isMade = rival === ownerOf(renamed!) && nameOf(rival.node) !== nameOf(renamed!.node);
  return placeOf(rival, isMade ? "the compiler gives this class a member of that name" : "it is declared here");
}

interface FileBefore {
  readonly unit: Unit;
  readonly root: Site<K.KlassFile>;
  readonly spellings: Spellings;
}

/** Each declaration of a Java file before a rename, with what it has become. */
function pairsInJava(before: Site, after: Site): [Site, Site][] {
  const olds = namedBelow(before);
  return namedBelow(after).map((site, at) => [olds[at]!, site]);
}

export interface Renamed {
  /** The Kotlin files that change. */
  readonly files: ReadonlyMap<Unit, K.KlassFile>;
  /** The project after the rename, and the declarations in it. */
  readonly project: BoundProject;
  readonly family: ReadonlySet<Site>;
}

export class Rename {
  readonly #renaming: Renaming;
  readonly #files: readonly FileBefore[];
  /** From each new node to the one that it replaces. */
  readonly #replaced = new Map<K.KlassNode, K.KlassNode>();
  readonly #newNodes = new Map<Site, K.KlassNode>();
  readonly #check = new ShiftCheck((after, before) => this.#replaced.get(after.node) === before.node);

  constructor(
    private readonly project: BoundProject,
    target: Site,
    newName: string,
    /** Whether a possible reference is to be changed. Undefined refuses. */
    private readonly settle: (place: Place) => boolean | undefined,
  ) {
    const [oldName, family] = [nameOf(target.node)!, familyOf(target, project)];
    this.#renaming = { oldName, newName, family, rejected: new Set() };
    if (target.file.isJava)
      this.refuse("fixed-name", "only Kotlin's declarations are renamed", [placeOf(target, "it is declared in Java")]);
    if ([...family].some(({ file }) => file.isLibrary))
      this.refuse("library-override", "it overrides a member of a library", [placeOf(target, "it is declared here")]);
    for (const member of family) {
      const obstacle = obstacleTo(member, project);
      if (obstacle) this.refuse(obstacle.code, obstacle.why, [placeOf(member, "it is declared here")]);
    }
    // Members that are seen from the same places need only be asked about once.
    const bySight = new Map(
      [...family].map((member) => [isOfOneFile(member) ? member.file : member.file.unit!.sourceSet, member]),
    );
    const units = new Set([...bySight.values()].flatMap((member) => project.unitsSeeing(member, [oldName, newName])));
    for (const { file } of family) units.add(file.unit!);
    this.#files = project.binder.units.flatMap((unit) => {
      const root = units.has(unit) && !unit.inJava && project.binder.rootOf(unit);
      return root ? [{ unit, root, spellings: spellingsOf(root, this.#renaming) }] : [];
    });
  }

  get family(): ReadonlySet<Site> {
    return this.#renaming.family;
  }

  refuse(code: KotlinRenameError["code"], why: string, places: readonly Place[]): void {
    const { oldName, newName } = this.#renaming;
    if (places.length > 0) throw new KotlinRenameError(code, `cannot rename ${oldName} to ${newName}: ${why}`, places);
  }

  /** It comes before `run`. `outside` are the possible uses in other kinds of files that are not settled. */
  checkPossible(outside: readonly Place[] = []): void {
    const { family, oldName } = this.#renaming;
    const unclear = this.#files
      .flatMap(({ root }) => unclearUses(root, family, oldName))
      .map(([site, message]) => placeOf(site, message));
    this.refuse("fixed-name", "it may be used where the name cannot be changed", unclear);
    const isOpen = (mention: Mention): boolean => {
      const { meaning } = mention;
      return (
        meaning.status === "open" &&
        nameSpelled(mention) === oldName &&
        (meaning.mayBeElsewhere === true || meaning.targets.some((target) => !family.has(target)))
      );
    };
    const possible = this.#files
      .flatMap(({ spellings }) => usesOf(spellings, this.#renaming).filter(isOpen))
      .flatMap((mention) => {
        const place = placeOfMention(mention, "this may mean it");
        const verdict = this.settle(place);
        if (verdict === false) this.#renaming.rejected.add(mention);
        return verdict === undefined ? [place] : [];
      });
    this.refuse("possible-references", "some references may or may not mean it", [...possible, ...outside]);
  }

  #shifted(before: Mention, after: Mention, family: ReadonlySet<Site>): string | undefined {
    const { oldName, newName } = this.#renaming;
    const renamed = { before: this.#renaming.family, after: family };
    const shift = shiftTowards(renamed, before.site, [before.meaning, after.meaning]);
    const perhaps = shift?.isSure ? "" : "perhaps ";
    const other = `${newName} would ${perhaps}mean something else here`;
    // It only may have meant the declaration, and the user has said that it does not.
    if (shift?.is === "lost" && nameSpelled(after) === oldName) return undefined;
    if (before.doc) return shift?.is === "lost" && shift.isSure ? other : undefined;
    if (shift) return shift.is === "lost" ? other : `this ${newName} would ${perhaps}mean the renamed declaration`;
    const isSure = this.#check.shiftOf(before.site, after.site)?.isSure === true && before.meaning.status !== "open";
    return isSure ? `${nameSpelled(after)} would mean something else here` : undefined;
  }

  #captures({ root, spellings: before }: FileBefore, result: Site<K.KlassFile>, family: ReadonlySet<Site>): Place[] {
    const after = spellingsOf(result, this.#renaming);
    // Imports may have been added, and a companion may have been given a name.
    const [olds, news] = [before, after].map(({ mentions }) =>
      mentions.filter((mention) => !isInImport(mention) && mention.meaning.status !== "none"),
    ) as [Mention[], Mention[]];
    if (olds.length !== news.length || before.labels.length !== after.labels.length)
      return [placeOf(root, "a name in this file would mean something else")];
    const names = olds.flatMap((mention, index) => {
      const message = this.#shifted(mention, news[index]!, family);
      return message === undefined ? [] : [placeOfMention(mention, message)];
    });
    const labels = before.labels.filter(({ site }, index) => this.#check.shiftOf(site, after.labels[index]!.site));
    return [...names, ...labels.map(({ site }) => placeOf(site, "this label would mean something else"))];
  }

  #verify(units: ReadonlyMap<Unit, Unit>): Omit<Renamed, "files"> {
    const { binder } = this.project;
    const result = new BoundProject(binder.after(units), this.project.surroundings);
    const rootAfter = (unit: Unit): Site<K.KlassFile> => result.rootOf(units.get(unit) ?? unit);
    const inJava = [...units.keys()].flatMap((unit) =>
      unit.inJava ? pairsInJava(binder.rootOf(unit), rootAfter(unit)) : [],
    );
    for (const [before, after] of inJava) this.#replaced.set(after.node, before.node);
    const inKotlin = [...this.#renaming.family].filter(({ file }) => !file.isJava);
    const family = new Set([
      ...inKotlin.map((member) => siteOfNode(rootAfter(member.file.unit!), this.#newNodes.get(member)!)!),
      // An override in Java may be a getter, which the family does not list.
      ...inJava.flatMap(([before, after]) => (nameOf(before.node) === nameOf(after.node) ? [] : [after])),
    ]);
    this.refuse(
      "collision",
      "the name is taken",
      conflictsOf(family, result).map((other) => placeOfRival(other, family)),
    );
    const { newName } = this.#renaming;
    const imports = this.#files.flatMap(({ unit, root }) => {
      const named = rootAfter(unit).node.imports.filter((each) => nameGivenBy(each) === newName);
      const others = named.filter((each) => root.node.imports.includes(each));
      return [...family].some(isClassifier) && others.length < named.length
        ? others.map((each) => placeOf(siteOfNode(root, each)!, "it is imported here"))
        : [];
    });
    this.refuse("collision", "the name is taken", imports);
    this.refuse(
      "capture",
      "a name would change its meaning",
      this.#files.flatMap((file) => this.#captures(file, rootAfter(file.unit), family)),
    );
    return { project: result, family };
  }

  /** `java` has the Java files that change, with what they become. */
  run(java: ReadonlyMap<Unit, Unit> = new Map()): Renamed {
    const changed = new Map<Unit, Unit>();
    for (const { unit, root, spellings } of this.#files) {
      for (const [site, node] of applyChanges(changesIn(root, spellings, this.#renaming))) {
        this.#newNodes.set(site, node);
        this.#replaced.set(node, site.node);
      }
      if (this.#newNodes.has(root)) changed.set(unit, unitOf(this.#newNodes.get(root) as K.KlassFile, unit.sourceSet));
    }
    const files = new Map([...changed].map(([before, after]) => [before, after.load()]));
    const verified = this.#verify(new Map([...changed, ...java]));
    const misread = [...files].flatMap(([unit, file]) => {
      const message = whyUnwritable(file);
      return message === undefined || whyUnwritable(unit.load()) ? [] : [placeOf(this.project.rootOf(unit), message)];
    });
    this.refuse("fixed-name", "the name would be read as a keyword", misread);
    return { files, ...verified };
  }
}

/**
 * Gives the files that change: the declaration, its overrides and every certain reference. Throws a
 * `KotlinRenameError` with the places if the code might no longer mean the same.
 */
export function rename(
  project: Project,
  symbol: KotlinSymbol,
  newName: string,
  { includePossible = false }: RenameOptions = {},
): K.KlassFile[] {
  const bound = boundProject(project);
  const target = bound.siteOfSymbol(symbol);
  const name = checkName(newName);
  if (name === symbol.name) return [];
  const renaming = new Rename(bound, target, name, () => includePossible || undefined);
  const { surroundings } = bound;
  const outside = surroundings?.usesOf(renaming.family, bound) ?? [];
  const places = outside.map(({ filename, info }) => ({ filename, info, message: "it is used here" }));
  renaming.refuse("outside-use", "a file that is not Kotlin must change too, which renameEdits can do", places);
  renaming.refuse(
    "outside-use",
    "it is used outside the given paths",
    surroundings?.usesBeyond(renaming.family, bound) ?? [],
  );
  renaming.checkPossible();
  return [...renaming.run().files.values()];
}
