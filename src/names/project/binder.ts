// Ties the binder's parts together: it loads files and signatures when a name leads to them.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import type { Library, Signatures } from "../../signatures/signatures.js";
import { Search } from "../calls/search.js";
import { plainReferenceType } from "../expressions/callable-references.js";
import { typeOfDeclaration } from "../expressions/declared-types.js";
import { expectedType } from "../expressions/expected-types.js";
import { expressionType } from "../expressions/expression-types.js";
import { shapeAt, UNKNOWN_SHAPE } from "../expressions/lambdas.js";
import { meaningAt } from "../expressions/meanings.js";
import { remembered } from "../memo.js";
import {
  type Binder,
  type BoundFile,
  type Meaning,
  OPEN,
  type Outline,
  type Site,
  type Type,
  type Unit,
  UNKNOWN,
  type Use,
} from "../model.js";
import { ownMembers, ownMembersNamed } from "../scopes/members.js";
import { rootOf } from "../scopes/sites.js";
import { jdkOutline, standardLibrary } from "../scopes/standard-library.js";
import { typeOfWritten } from "../scopes/written-types.js";
import { receiverTypeAt, valueTypeAt } from "../types/smart-casts.js";
import { LoadedFile, LoadedFiles, treeOfSignatures } from "./files/loaded-files.js";
import { UnitIndex } from "./files/unit-index.js";

const NONE: readonly Site[] = [];

const classesIn = remembered((root: Site): readonly Site[] => {
  const classes = ownMembers(root).filter(({ node }) => isClass(node));
  for (const site of classes) for (const member of ownMembers(site)) if (isClass(member.node)) classes.push(member);
  return classes;
});

const QUESTIONS = {
  typeOf: remembered(expressionType, UNKNOWN),
  declaredType: remembered(typeOfDeclaration, UNKNOWN),
  meaningOf: remembered(meaningAt, OPEN),
  shapeOf: remembered(shapeAt, UNKNOWN_SHAPE),
};

export interface BinderOptions {
  readonly library?: Library | undefined;
  /** Files of the indexes that count as not being there. */
  readonly without?: ReadonlySet<Unit> | undefined;
  /** Where a stored file's tree comes from. By default its text is parsed. */
  readonly treeOf?: ((unit: Unit) => K.KlassFile) | undefined;
}

export class ProjectBinder implements Binder {
  readonly typeOf = QUESTIONS.typeOf;
  readonly declaredType = QUESTIONS.declaredType;
  readonly meaningOf = QUESTIONS.meaningOf;
  readonly shapeOf = QUESTIONS.shapeOf;
  readonly writtenType = typeOfWritten;
  readonly expectedType = expectedType;
  readonly receiverTypeAt = receiverTypeAt;
  readonly valueTypeAt = valueTypeAt;
  readonly plainReferenceType = plainReferenceType;

  readonly #files = new LoadedFiles();
  /** By package and name. */
  readonly #inLibraries = new Map<string, Map<string, readonly Site[]>>();

  /** A later index adds files to an earlier one, which many binders may share. */
  constructor(
    readonly indexes: readonly UnitIndex[],
    readonly options: BinderOptions = {},
  ) {}

  #present(units: readonly Unit[]): readonly Unit[] {
    const { without } = this.options;
    return without ? units.filter((unit) => !without.has(unit)) : units;
  }

  #inAllIndexes(unitsOf: (index: UnitIndex) => readonly Unit[]): readonly Unit[] {
    return this.#present(this.indexes.length === 1 ? unitsOf(this.indexes[0]!) : this.indexes.flatMap(unitsOf));
  }

  get units(): readonly Unit[] {
    return this.#inAllIndexes(({ units }) => units);
  }

  /** How much source it has parsed, and so holds the only trees of. */
  get loadedCharacters(): number {
    return this.#files.characters;
  }

  isLoaded(unit: Unit): boolean {
    return this.#files.get(unit) !== undefined;
  }

  /** `tree` spares parsing a stored file that is not loaded yet. */
  rootOf(unit: Unit, tree?: K.KlassFile): Site<K.KlassFile> {
    const load = (): K.KlassFile => tree ?? (unit.isStored ? this.options.treeOf?.(unit) : undefined) ?? unit.load();
    return rootOf(this.#files.get(unit) ?? this.#files.add(new LoadedFile(unit, load(), false, this)));
  }

  /** A binder for the same files after an edit. It shares the trees of those that stay, so that their nodes can be compared. */
  after(replacements: ReadonlyMap<Unit, Unit>): ProjectBinder {
    return new ProjectBinder([...this.indexes, new UnitIndex([...replacements.values()])], {
      library: this.options.library,
      without: new Set([...(this.options.without ?? []), ...replacements.keys()]),
      treeOf: (unit) => this.#files.get(unit)?.tree ?? this.options.treeOf?.(unit) ?? unit.load(),
    });
  }

  #drop(files: Iterable<LoadedFile>): void {
    for (const file of this.#files.drop(files)) if (file.isLibrary) this.#inLibraries.delete(file.packageName);
  }

  /** Frees the trees of these files, with all that was worked out from them. Their sites must not be used again. */
  release(units: Iterable<Unit>): void {
    this.#drop([...units].flatMap((unit) => this.#files.get(unit) ?? []));
  }

  /** Takes a file out, puts one in, or both, and forgets what that outdates. The binder must have the only index. */
  replace(old: Unit | undefined, fresh: Unit | undefined): void {
    const [index, units] = [this.indexes[0]!, [old, fresh].filter((unit) => unit !== undefined)];
    const hadPackages = units.map(({ packageName }) => index.hasPackage(packageName, true));
    if (old) index.remove(old);
    if (fresh) index.add(fresh);
    if (units.some(({ packageName }, at) => index.hasPackage(packageName, true) !== hadPackages[at]))
      return this.#drop([...this.#files.all()]);
    const [before, after] = [old, fresh].map((unit) => {
      const { topLevel = [], members = [], withContract = [] } = unit?.outline() ?? {};
      return new Set([...topLevel.flatMap((name) => [name, `${unit!.packageName}.*`]), ...members, ...withContract]);
    }) as [Set<string>, Set<string>];
    // Whoever asked for a name may now get another answer, also if the old file had the name and was never loaded.
    const names = [...new Set([...before, ...after])];
    const isOutdated = ({ asked, source }: LoadedFile): boolean =>
      source === old || names.some((name) => asked.has(name));
    this.#drop([...this.#files.all()].filter(isOutdated));
  }

  #given(sites: readonly Site[], from: BoundFile): readonly Site[] {
    for (const { file } of sites) (from as LoadedFile).learnsFrom(file as LoadedFile);
    return sites;
  }

  topLevel(packageName: string, name: string, from: BoundFile): readonly Site[] {
    let sites = NONE;
    for (const index of this.indexes) {
      if (!index.hasPackage(packageName, true)) continue;
      (from as LoadedFile).asked.add(name);
      for (const unit of this.#present(index.withTopLevel(packageName, name))) {
        const own = ownMembersNamed(this.rootOf(unit), name);
        sites = sites.length === 0 ? own : [...sites, ...own];
      }
    }
    return this.#given(sites, from);
  }

  rootOfSignatures(signatures: Signatures, isStandard: boolean): Site<K.KlassFile> {
    const known = this.#files.get(signatures);
    return rootOf(known ?? this.#files.add(new LoadedFile(signatures, treeOfSignatures(signatures), isStandard, this)));
  }

  #signaturesOf(packageName: string, name: string): readonly Site[] {
    const sitesIn = (all: readonly Signatures[], isStandard: boolean): Site[] =>
      all.flatMap((each) => ownMembersNamed(this.rootOfSignatures(each, isStandard), name));
    const standard = standardLibrary.signatures(packageName, name);
    if (standard.length > 0) return sitesIn(standard, true);
    const others = this.options.library?.signatures(packageName, name) ?? [];
    return others.length > 0 ? sitesIn(others, false) : sitesIn(jdkOutline.signatures(packageName, name), true);
  }

  inLibraries(packageName: string, name: string, from: BoundFile): readonly Site[] {
    let table = this.#inLibraries.get(packageName);
    if (!table) this.#inLibraries.set(packageName, (table = new Map<string, readonly Site[]>()));
    let sites = table.get(name);
    if (!sites) table.set(name, (sites = this.#signaturesOf(packageName, name)));
    return this.#given(sites, from);
  }

  namesIn(packageName: string, from: BoundFile): Set<string> {
    (from as LoadedFile).asked.add(`${packageName}.*`);
    const own = this.indexes.flatMap((index) => [...(index.topLevelOf(packageName)?.keys() ?? [])]);
    const standard = [...standardLibrary.namesIn(packageName)];
    return new Set([...own, ...(standard.length > 0 ? standard : (this.options.library?.namesIn(packageName) ?? []))]);
  }

  declaresPackage(name: string, exactly = false): boolean {
    return this.indexes.some((index) => index.hasPackage(name, exactly));
  }

  hasPackage(name: string, exactly = false): boolean {
    return (
      this.declaresPackage(name, exactly) ||
      standardLibrary.hasPackage(name, exactly) ||
      (this.options.library?.hasPackage(name, exactly) ?? false)
    );
  }

  unitsListing(list: keyof Outline, name: string, from?: BoundFile): readonly Unit[] {
    (from as LoadedFile | undefined)?.asked.add(name);
    const own = from?.unit?.sourceSet;
    const all = this.#inAllIndexes((index) => index.listing(list, name));
    return own ? all.filter(({ sourceSet }) => !sourceSet || own.distanceTo(sourceSet) < Infinity) : all;
  }

  *membersNamed(name: string, from?: BoundFile, units = this.unitsListing("members", name, from)): Iterable<Site> {
    for (const unit of units) {
      const members = classesIn(this.rootOf(unit)).flatMap((owner) => ownMembersNamed(owner, name));
      yield* from ? this.#given(members, from) : members;
    }
  }

  mayHaveContract(name: string, from: BoundFile): boolean {
    (from as LoadedFile).asked.add(name);
    return this.indexes.some((index) => index.listing("withContract", name).length > 0);
  }

  memberMeaning(use: Use, receiver: Type): Meaning {
    return new Search(use).on(receiver).meaning();
  }
}
