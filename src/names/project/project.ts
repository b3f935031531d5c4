// The public face of the binder.
import { isAst, originOf } from "../../core/ast.js";
import type { Source } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { finalTypeOf } from "../expressions/final-types.js";
import { nameSiteOf } from "../expressions/uses.js";
import { addTo, rememberedBy } from "../memo.js";
import type { Site, Unit } from "../model.js";
import { has, nameOf, qualifiedNameOf } from "../scopes/declarations.js";
import { overriddenBy } from "../scopes/inheritance.js";
import { allClassesIn, ownMembers, ownMembersNamed } from "../scopes/members.js";
import { ancestryOf } from "../scopes/supertypes.js";
import { ProjectBinder } from "./binder.js";
import { overridersOf, twinsOf } from "./references/families.js";
import { commentHolderAt, type Mention, mentionAt, mentionsIn, siteOfNode } from "./references/mentions.js";
import {
  type Certainty,
  type ImplicitReference,
  implicitUsesIn,
  isOfOneFile,
  mayBeUsedImplicitly,
  namesOf,
  type Reference,
  referencesAmong,
  spellingsIn,
} from "./references/references.js";
import { directSubclasses } from "./references/subclasses.js";
import type { OutsideReference, Surroundings } from "./surroundings.js";
import {
  type KotlinSymbol,
  type KotlinType,
  publicType,
  type Resolution,
  resolutionOf,
  siteBehind,
  symbolAt,
} from "./symbols.js";
import { UnitIndex } from "./files/unit-index.js";
import { spells, unitOf, wordsOf } from "./files/units.js";

export interface References {
  readonly certain: Reference[];
  /** The open references that may mean the symbol. */
  readonly possible: Reference[];
  /** The uses of an operator or a companion that do not spell its name. Reading it resolves every file that can see it. */
  readonly implicit: ImplicitReference[];
  /** The uses in Java, XML, ProGuard rules and `META-INF/services`. Only a project that was loaded from files has any. */
  readonly outside: OutsideReference[];
}

export interface Project {
  /** Those of the Kotlin files. */
  readonly filenames: readonly string[];
  /** The tree of a Kotlin file. Only the nodes of these trees are known to the project. */
  file(filename: string): K.KlassFile;
  /** What a name refers to. A call, a navigation, a type, an annotation or an import stands for its name. Undefined where the node is no reference. */
  resolve(node: K.KlassNode): Resolution | undefined;
  resolveAt(filename: string, offset: number): Resolution | undefined;
  symbolOf(declaration: KotlinSymbol["node"]): KotlinSymbol;
  /** The innermost declaration around a node that has a qualified name. Undefined for an import or a file's annotation. */
  symbolAround(node: K.KlassNode): KotlinSymbol | undefined;
  /** Overloads share a name. */
  find(qualifiedName: string): KotlinSymbol[];
  /** All that have a qualified name, in one file or in all Kotlin files. */
  symbols(filename?: string): KotlinSymbol[];
  references(symbol: KotlinSymbol): References;
  /** Those among the files, at any depth, the nearest first. */
  supertypes(symbol: KotlinSymbol): KotlinSymbol[];
  /** The classes and objects below a type, at any depth. A name may also be that of a library's type. */
  subtypes(type: KotlinSymbol | string): KotlinSymbol[];
  /** The members of the files that it overrides, at any distance, the nearest first. */
  overrides(symbol: KotlinSymbol): KotlinSymbol[];
  /** The members that override it, at any distance. */
  overriders(symbol: KotlinSymbol): KotlinSymbol[];
  /** The type of an expression, or of a variable or a function's result. Undefined where we cannot know. */
  typeOf(expression: K.KlassNode): KotlinType | undefined;
}

/** Asking about each of many symbols with one name then walks a file once. */
export const mentionsOf = rememberedBy((root, name): readonly Mention[] =>
  mentionsIn(root, spellingsIn(root as Site<K.KlassFile>, name)),
);

/** The declarations that have a qualified name, outer ones first. */
export const namedBelow = (owner: Site): Site[] =>
  ownMembers(owner).flatMap((site) =>
    nameOf(site.node) === undefined ? [] : [site, ...(isClass(site.node) ? namedBelow(site) : [])],
  );

const isKotlin = ({ inJava }: Unit): boolean => !inJava;

/** After this many words were looked for in all texts, it pays to list the words of each. */
const MANY_WORDS = 40;

/** It remembers which files have which words, so it is made anew when its binder's files change. */
export class BoundProject implements Project {
  readonly #byFilename = new Map<string | undefined, Unit[]>();
  #bySource: Map<Source | undefined, Unit[]> | undefined;
  readonly #unitsSpelling = new Map<string, readonly Unit[]>();
  #unitsByWord: Map<string, Unit[]> | undefined;
  /** A node of any source may have been moved into these. */
  readonly #edited: readonly Unit[];

  constructor(
    readonly binder: ProjectBinder,
    readonly surroundings?: Surroundings<BoundProject>,
  ) {
    this.#edited = binder.units.filter(({ text }) => text === undefined);
    for (const unit of binder.units) addTo(this.#byFilename, unit.filename, unit);
  }

  get filenames(): string[] {
    return this.binder.units.filter(isKotlin).flatMap(({ filename }) => filename ?? []);
  }

  rootOf(unit: Unit): Site<K.KlassFile> {
    return this.binder.rootOf(unit);
  }

  siteOf(node: K.KlassNode): Site {
    if (!isAst(node)) throw new TypeError("expected a node of one of the project's files");
    const source = originOf(node)?.source;
    const named = this.#byFilename.get(source?.filename) ?? [];
    if (named.length > 1) this.#bySource ??= this.#groupBySource();
    for (const units of [named.length > 1 ? (this.#bySource!.get(source) ?? []) : named, this.#edited]) {
      for (const unit of units) {
        const site = siteOfNode(this.rootOf(unit), node);
        if (site) return site;
      }
    }
    throw new TypeError(`${node.description} is in none of the trees that the project was bound from`);
  }

  #groupBySource(): Map<Source | undefined, Unit[]> {
    const bySource = new Map<Source | undefined, Unit[]>();
    for (const unit of this.binder.units) addTo(bySource, originOf(this.rootOf(unit).node)?.source, unit);
    return bySource;
  }

  siteOfSymbol(symbol: KotlinSymbol): Site {
    const site = siteBehind(symbol);
    if (site?.file.binder !== this.binder)
      throw new TypeError("expected a symbol of this project, as find, symbolOf and resolve give");
    return site;
  }

  unitsNamed(filename: string | undefined): readonly Unit[] {
    return this.#byFilename.get(filename) ?? [];
  }

  unitNamed(filename: string): Unit {
    const [unit, other] = this.#byFilename.get(filename) ?? [];
    if (!unit || other)
      throw new TypeError(`the project has ${unit ? "several files" : "no file"} named ${JSON.stringify(filename)}`);
    return unit;
  }

  #kotlinRoot(filename: string): Site<K.KlassFile> {
    const unit = this.unitNamed(filename);
    if (!isKotlin(unit)) throw new TypeError(`${filename} is no Kotlin file`);
    return this.rootOf(unit);
  }

  file(filename: string): K.KlassFile {
    return this.#kotlinRoot(filename).node;
  }

  resolve(node: K.KlassNode): Resolution | undefined {
    const name = node?.kind === "KlassComment" ? undefined : nameSiteOf(this.siteOf(node));
    return name && resolutionOf(name.file.binder.meaningOf(name));
  }

  resolveAt(filename: string, offset: number): Resolution | undefined {
    const mention = mentionAt(this.#kotlinRoot(filename), offset);
    return mention && resolutionOf(mention.meaning);
  }

  symbolOf(declaration: KotlinSymbol["node"]): KotlinSymbol {
    const site = this.siteOf(declaration);
    if (nameOf(site.node) === undefined) throw new TypeError(`${declaration.description} declares no name`);
    return symbolAt(site);
  }

  symbolAround(node: K.KlassNode): KotlinSymbol | undefined {
    const start = node?.kind === "KlassComment" ? this.#holderOf(node) : this.siteOf(node).parent;
    for (let at = start; at; at = at.parent) if (qualifiedNameOf(at) !== undefined) return symbolAt(at);
    return undefined;
  }

  #holderOf(comment: K.KlassComment): Site | undefined {
    const origin = originOf(comment);
    const [unit] = this.#byFilename.get(origin?.source.filename) ?? [];
    return unit && origin && commentHolderAt(this.rootOf(unit), origin.start);
  }

  /** Those at the top of a package, whichever file may see them. */
  topLevel(packageName: string, name: string): Site[] {
    const units = this.binder.indexes.flatMap((index) => index.withTopLevel(packageName, name));
    return units
      .filter((unit) => !this.binder.options.without?.has(unit))
      .flatMap((unit) => ownMembersNamed(this.rootOf(unit), name));
  }

  find(qualifiedName: string): KotlinSymbol[] {
    if (typeof qualifiedName !== "string") throw new TypeError('find takes a qualified name, such as "a.b.C.member"');
    const path = qualifiedName.split(".");
    const membersOf = (owners: readonly Site[], name: string): Site[] =>
      owners.filter(({ node }) => isClass(node)).flatMap((owner) => ownMembersNamed(owner, name));
    return path
      .flatMap((first, split) =>
        path.slice(split + 1).reduce(membersOf, this.topLevel(path.slice(0, split).join("."), first)),
      )
      .map(symbolAt);
  }

  symbols(filename?: string): KotlinSymbol[] {
    const units = filename === undefined ? this.binder.units.filter(isKotlin) : [this.unitNamed(filename)];
    return units.flatMap((unit) => namedBelow(this.rootOf(unit)).map(symbolAt));
  }

  #listWords(): Map<string, Unit[]> {
    const byWord = new Map<string, Unit[]>();
    for (const unit of this.binder.units) for (const word of wordsOf(unit)) addTo(byWord, word, unit);
    return byWord;
  }

  /** The files whose text has the word, Java's too. */
  unitsSpelling(name: string): readonly Unit[] {
    if (this.#unitsSpelling.size === MANY_WORDS) this.#unitsByWord ??= this.#listWords();
    if (this.#unitsByWord && /^\w+$/.test(name)) return this.#unitsByWord.get(name) ?? [];
    if (!this.#unitsSpelling.has(name))
      this.#unitsSpelling.set(
        name,
        this.binder.units.filter((unit) => spells(unit, name)),
      );
    return this.#unitsSpelling.get(name)!;
  }

  /** The Kotlin files that may refer to a declaration by one of these names. Without any, all that can see it. */
  unitsSeeing(target: Site, names: readonly string[] | undefined): Unit[] {
    const { unit } = target.file;
    if (unit && isOfOneFile(target)) return isKotlin(unit) ? [unit] : [];
    const spelled = new Set(names?.flatMap((name) => this.unitsSpelling(name)));
    const spelling =
      names?.length === 1 ? [...spelled] : this.binder.units.filter((each) => !names || spelled.has(each));
    const sees = ({ sourceSet }: Unit): boolean =>
      !sourceSet || !unit?.sourceSet || sourceSet.distanceTo(unit.sourceSet) < Infinity;
    return spelling.filter((each) => isKotlin(each) && sees(each));
  }

  /** The packages that have something of this name at their top. */
  packagesDeclaring(name: string): readonly string[] {
    return [...new Set(this.binder.unitsListing("topLevel", name).map(({ packageName }) => packageName))];
  }

  references(symbol: KotlinSymbol): References {
    const target = this.siteOfSymbol(symbol);
    const isFlavor = (twin: Site): boolean => twin === target || !(has(twin, "expect") || has(twin, "actual"));
    const [targets, names] = [new Set(twinsOf(target, this).filter(isFlavor)), namesOf(target)];
    const found = this.unitsSeeing(target, names).flatMap((unit) =>
      referencesAmong(
        names.flatMap((name) => mentionsOf(this.rootOf(unit), name)),
        targets,
      ),
    );
    const listOf = (wanted: Certainty): Reference[] =>
      found.flatMap(([list, reference]) => (list === wanted ? [reference] : []));
    const implicit = (): ImplicitReference[] =>
      (mayBeUsedImplicitly(target) ? this.unitsSeeing(target, undefined) : []).flatMap(
        (unit) => implicitUsesIn(this.rootOf(unit)).get(target) ?? [],
      );
    const outside = (): OutsideReference[] =>
      (this.surroundings?.usesOf(targets, this) ?? []).map(({ filename, info, status }) => ({
        filename,
        info,
        status,
      }));
    let known: ImplicitReference[] | undefined;
    let knownOutside: OutsideReference[] | undefined;
    return {
      certain: listOf("certain"),
      possible: listOf("possible"),
      get implicit() {
        return (known ??= implicit());
      },
      get outside() {
        return (knownOutside ??= outside());
      },
    };
  }

  #classOf(symbol: KotlinSymbol): Site {
    const site = this.siteOfSymbol(symbol);
    if (!("members" in site.node)) throw new TypeError(`${symbol.name} is no class, interface or object`);
    return site;
  }

  supertypes(symbol: KotlinSymbol): KotlinSymbol[] {
    return ownSymbols([...ancestryOf(this.#classOf(symbol)).classes.keys()].slice(1));
  }

  directSubclasses(target: Site): Site[] {
    return directSubclasses(target, this);
  }

  /** At any depth: local classes, object literals and enum entries too. */
  classesBelow(target: Site): Site[] {
    const found = new Set([target]);
    for (const site of found) for (const below of this.directSubclasses(site)) found.add(below);
    return [...found].slice(1);
  }

  #classesBelowName(name: string): Site[] {
    const isBelow = (site: Site): boolean => {
      const { classes, others } = ancestryOf(site);
      return (
        [...classes.keys()].some((each) => each !== site && qualifiedNameOf(each) === name) ||
        others.some((each) => each.is === "missing" && each.name === name)
      );
    };
    return this.binder.units.flatMap((unit) => allClassesIn(this.rootOf(unit)).filter(isBelow));
  }

  #inOrder(sites: readonly Site[]): KotlinSymbol[] {
    const order = new Map(this.binder.units.map(({ filename }, index) => [filename, index]));
    return ownSymbols(sites).sort(
      (a, b) => order.get(a.filename)! - order.get(b.filename)! || a.info.start.index - b.info.start.index,
    );
  }

  subtypes(type: KotlinSymbol | string): KotlinSymbol[] {
    const sites = typeof type === "string" ? this.#classesBelowName(type) : this.classesBelow(this.#classOf(type));
    return this.#inOrder(sites.filter(({ node }) => isClass(node)));
  }

  overrides(symbol: KotlinSymbol): KotlinSymbol[] {
    return ownSymbols(overriddenBy(this.siteOfSymbol(symbol)));
  }

  overriders(symbol: KotlinSymbol): KotlinSymbol[] {
    return this.#inOrder(overridersOf(this.siteOfSymbol(symbol), this));
  }

  typeOf(expression: K.KlassNode): KotlinType | undefined {
    return publicType(finalTypeOf(this.siteOf(expression)));
  }
}

const ownSymbols = (sites: readonly Site[]): KotlinSymbol[] =>
  sites.filter(({ file }) => !file.isLibrary).map(symbolAt);

export function boundProject(project: Project): BoundProject {
  if (!(project instanceof BoundProject))
    throw new TypeError(
      "expected the result of bind() or loadProject(), from this copy of the library; a codemod gets one as its second argument",
    );
  return project;
}

/** Works out what the names in these files mean. It does that for each name when it is asked. */
export function bind(files: K.KlassFile | Iterable<K.KlassFile>): Project {
  if (!isAst(files) && typeof files?.[Symbol.iterator] !== "function")
    throw new TypeError("bind takes the result of parse(), or several");
  const units = [...new Set(isAst(files) ? [files] : files)].map((file) => unitOf(file));
  return new BoundProject(new ProjectBinder([new UnitIndex(units)]));
}
