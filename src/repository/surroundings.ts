// Finds the uses of Kotlin declarations in the rest of a repository. It reads files only through a `FileSystem`.
import { type AstInfo, infoOf, Source } from "../core/source.js";
import type { Site, SourceSet, Unit } from "../names/model.js";
import { ProjectBinder } from "../names/project/binder.js";
import { familyOf } from "../names/project/references/families.js";
import { siteOfNode } from "../names/project/references/mentions.js";
import { BoundProject, mentionsOf } from "../names/project/project.js";
import { type Certainty, isOfOneFile, namesOf, referencesAmong } from "../names/project/references/references.js";
import type { OutsideUse, Place, Surroundings } from "../names/project/surroundings.js";
import { UnitIndex } from "../names/project/files/unit-index.js";
import { spells } from "../names/project/files/units.js";
import { isClassifier, nameInfoOf, nameOf } from "../names/scopes/declarations.js";
import {
  type ClassName,
  classNameOf,
  isService,
  isXml,
  namesClasses,
  packageOfManifest,
  qualifiedOffsets,
  shortNameOffsets,
} from "./class-names.js";
import { JavaUnit } from "./java-unit.js";
import { facadeOfFile } from "./facades.js";
import { asItIs } from "./java-uses/members.js";
import { usesInJava, Wanted } from "./java-uses/uses.js";
import { mentionsInJava, mentionsInOtherFile, mayMention } from "./mentions.js";
import { reflectedNames } from "./reflected-names.js";
import { importedNameOffsets } from "./xml-imports.js";

export interface FileSystem {
  /** The files among the project's paths that are no source, and may name a declaration. */
  others(): readonly string[];
  /** The sources and such files in the rest of the repository. */
  beyond(): { readonly units: readonly Unit[]; readonly others: readonly string[] };
  /** Empty for one that cannot be read. */
  textOf(filename: string): string;
  /** The code that a file belongs with, and for Android the package at which its short names start. */
  placeOf(filename: string): { readonly sourceSet: SourceSet | undefined; readonly namespace: string | undefined };
}

const classNamesOf = (targets: ReadonlySet<Site>, { binder }: BoundProject): ClassName[] => {
  const names = [...targets].flatMap((site) => classNameOf(site, binder) ?? []);
  // Twins have one name.
  return [...new Map(names.map((each) => [[each.packageName, ...each.outer, each.name].join(), each])).values()];
};

const respellingOf = ({ site }: ClassName): OutsideUse["respell"] => (site.parent ? asItIs : facadeOfFile);

/** Only a class is named from outside when it is private. */
const areHidden = (targets: ReadonlySet<Site>): boolean =>
  [...targets].every((site) => site.parent && isOfOneFile(site));

export class RepositorySurroundings implements Surroundings<BoundProject> {
  constructor(private readonly files: FileSystem) {}

  #javaSpelling(words: readonly string[], targets: ReadonlySet<Site>, project: BoundProject): JavaUnit[] {
    const sets = [...targets].map(({ file }) => file.unit?.sourceSet);
    const sees = ({ sourceSet }: Unit): boolean =>
      sets.some((set) => !set || !sourceSet || sourceSet.distanceTo(set) < Infinity);
    return project.binder.units.filter(
      (unit): unit is JavaUnit => unit instanceof JavaUnit && words.some((word) => spells(unit, word)) && sees(unit),
    );
  }

  #inJava(targets: ReadonlySet<Site>, project: BoundProject, isWanted?: (unit: Unit) => boolean): OutsideUse[] {
    if (!project.binder.units.some((unit) => unit.inJava)) return [];
    const wanted = new Wanted(targets, project.binder);
    return this.#javaSpelling(wanted.words, targets, project)
      .filter((unit) => isWanted?.(unit) ?? true)
      .flatMap((unit) => usesInJava(unit, wanted, project.binder));
  }

  /** Where several modules declare a class of one name, a file means that of the nearest. */
  #certaintyIn(
    filename: string,
    { site, packageName, outer, name }: ClassName,
    targets: ReadonlySet<Site>,
    project: BoundProject,
  ): Certainty | undefined {
    const namesakes = project.topLevel(packageName, outer[0] ?? name).filter(isClassifier);
    if (!site.parent || namesakes.length < 2) return "certain";
    const { sourceSet } = this.files.placeOf(filename);
    const distances = namesakes.map(
      ({ file }) => (file.unit?.sourceSet && sourceSet?.distanceTo(file.unit.sourceSet)) ?? 0,
    );
    const nearest = namesakes.filter((_, at) => distances[at] === Math.min(...distances));
    const own = nearest.filter(({ file }) => [...targets].some((each) => each.file === file));
    return own.length === 0 ? undefined : own.length === nearest.length ? "certain" : "possible";
  }

  #inOtherFile(filename: string, target: ClassName, targets: ReadonlySet<Site>, project: BoundProject): OutsideUse[] {
    const text = this.files.textOf(filename);
    const certainty = text.includes(target.name) && this.#certaintyIn(filename, target, targets, project);
    // Without a package, any word in XML would look like the class. Those get a warning.
    if (!certainty || (target.packageName === "" && isXml(filename))) return [];
    const found = new Map(qualifiedOffsets(text, target).map((offset): [number, Certainty] => [offset, "certain"]));
    if (isXml(filename)) {
      const namespace = packageOfManifest(text) ?? this.files.placeOf(filename).namespace;
      const shorter = [...shortNameOffsets(text, target, namespace), ...importedNameOffsets(text, target)];
      for (const [offset, status] of shorter) found.set(offset, status);
    }
    const source = new Source(text, filename);
    return [...found]
      .sort(([a], [b]) => a - b)
      .map(([start, status]) => ({
        filename,
        info: infoOf({ source, start, end: start + target.name.length }),
        status: certainty === "certain" ? status : certainty,
        respell: respellingOf(target),
      }));
  }

  #inOthers(list: () => readonly string[], targets: ReadonlySet<Site>, project: BoundProject): OutsideUse[] {
    return classNamesOf(targets, project).flatMap((target) =>
      list()
        .filter(namesClasses)
        .flatMap((filename) => this.#inOtherFile(filename, target, targets, project)),
    );
  }

  usesOf(targets: ReadonlySet<Site>, project: BoundProject): OutsideUse[] {
    return [...this.#inJava(targets, project), ...this.#inOthers(() => this.files.others(), targets, project)];
  }

  /** Binds the whole repository, which is only worth it if a file beyond the project has one of the names. */
  #inSourcesBeyond(targets: ReadonlySet<Site>, { binder }: BoundProject): Pick<Place, "filename" | "info">[] {
    const beyond = new Set(this.files.beyond().units);
    const names = [...new Set([...targets].flatMap((site) => (site.parent ? namesOf(site) : [])))];
    const words = [...names, ...new Wanted(targets, binder).words];
    if (![...beyond].some((unit) => words.some((word) => spells(unit, word)))) return [];
    const treeOf = (unit: Unit): ReturnType<Unit["load"]> =>
      binder.isLoaded(unit) ? binder.rootOf(unit).node : unit.load();
    const whole = new BoundProject(
      new ProjectBinder([...binder.indexes, new UnitIndex([...beyond])], { ...binder.options, treeOf }),
    );
    const family = new Set<Site>();
    for (const { file, node } of targets) {
      const site = siteOfNode(whole.rootOf(file.unit!), node)!;
      for (const each of site.parent && !family.has(site) ? familyOf(site, whole) : [site])
        if (each.file.unit) family.add(each);
    }
    const seeing = new Set([...family].flatMap((site) => (site.parent ? whole.unitsSeeing(site, names) : [])));
    const inKotlin = [...seeing]
      .filter((unit) => beyond.has(unit))
      .flatMap((unit) =>
        referencesAmong(
          names.flatMap((name) => mentionsOf(whole.rootOf(unit), name)),
          family,
        ),
      );
    const relatives = [...family].filter(({ file }) => beyond.has(file.unit!) && !file.isJava);
    return [
      ...relatives.map((site) => ({ filename: site.file.tree.filename, info: nameInfoOf(site) })),
      ...inKotlin.map(([, reference]) => reference),
      ...this.#inJava(family, whole, (unit) => beyond.has(unit)),
    ];
  }

  usesBeyond(targets: ReadonlySet<Site>, project: BoundProject): Place[] {
    const others = (): readonly string[] => this.files.beyond().others;
    const services = this.#services(others, targets, "", project);
    const start = (filename: string): AstInfo => infoOf({ source: new Source("", filename), start: 0, end: 0 });
    return [
      ...(areHidden(targets) ? [] : this.#inSourcesBeyond(targets, project)),
      ...this.#inOthers(others, targets, project),
      ...[...services.keys()].map((filename) => ({ filename, info: start(filename) })),
    ].map(({ filename, info }) => ({ filename, info, message: "this is outside the given paths" }));
  }

  mentionsOf(targets: ReadonlySet<Site>, project: BoundProject): Place[] {
    const classes = classNamesOf(targets, project);
    const named = [...targets].filter((site) => site.parent && mayMention(site));
    const words = [...new Set([...classes.map(({ name }) => name), ...named.map(({ node }) => nameOf(node)!)])];
    const reflected = reflectedNames(targets, project);
    if (words.length === 0) return reflected;
    const { units, others } = this.files.beyond();
    const java = [...project.binder.units, ...units].filter((unit) => unit instanceof JavaUnit);
    return [
      ...reflected,
      ...java.flatMap((unit) => mentionsInJava(unit, classes, named)),
      ...[...this.files.others(), ...others].flatMap((filename) =>
        mentionsInOtherFile(filename, () => this.files.textOf(filename), classes, named),
      ),
    ];
  }

  #services(
    list: () => readonly string[],
    targets: ReadonlySet<Site>,
    newName: string,
    project: BoundProject,
  ): Map<string, string> {
    const moves = new Map<string, string>();
    for (const target of classNamesOf(targets, project).filter(({ site }) => site.parent)) {
      for (const filename of list().filter(isService)) {
        const start = filename.search(/[^\\/]*$/);
        const [offset] = qualifiedOffsets(filename.slice(start), target);
        if (offset !== undefined && this.#certaintyIn(filename, target, targets, project))
          moves.set(
            filename,
            filename.slice(0, start + offset) + newName + filename.slice(start + offset + target.name.length),
          );
      }
    }
    return moves;
  }

  movesFor(targets: ReadonlySet<Site>, newName: string, project: BoundProject): Map<string, string> {
    return this.#services(() => this.files.others(), targets, newName, project);
  }

  textOf(filename: string, { binder }: BoundProject): string {
    return binder.units.find((unit) => unit.filename === filename)?.text ?? this.files.textOf(filename);
  }

  edited(unit: Unit, text: string): Unit {
    return (unit as JavaUnit).withText(text);
  }
}
