// The public face of the binder.
import { isAst, originOf } from "../../core/ast.js";
import type { AstInfo, Source } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { ProjectBinder } from "./binder.js";
import { ancestryOf, classBehind } from "../scopes/classifiers.js";
import { isTopLevel, keywordOf, nameOf, ownerOf, qualifiedNameOf } from "../scopes/declarations.js";
import { pathOf } from "../scopes/imports.js";
import { inheritsFrom } from "../scopes/inheritance.js";
import { nameSiteOf } from "../expressions/meanings.js";
import { allClassesIn, ownMembers, ownMembersNamed } from "../scopes/members.js";
import { infoOfMention, type Mention, mentionAt, mentionsIn, siteOfNode } from "./mentions.js";
import { addTo, type Meaning, remembered, type Site } from "../model.js";
import { targetsOf } from "../calls/namesakes.js";
import { Index, type Unit } from "./outline.js";
import { unitOf } from "./units.js";

/** One object for each declaration. */
export interface KotlinSymbol {
  readonly name: string;
  /** Undefined for a local, a parameter and a type parameter. */
  readonly qualifiedName: string | undefined;
  readonly filename: string | undefined;
  /** For `it`, the lambda. */
  readonly node: K.KlassDeclaration | K.KlassTypeParameter | K.KlassLambda;
}

/** An answer is right, or it is `open`. */
export type Resolution =
  | { readonly status: "declared"; readonly symbol: KotlinSymbol }
  | { readonly status: "external"; readonly qualifiedName: string }
  | { readonly status: "open"; readonly candidates: KotlinSymbol[] };

export interface Reference {
  readonly filename: string | undefined;
  /** An identifier, the `KlassBinary` of an infix call, or the comment that has a link. */
  readonly node: K.KlassIdentifier | K.KlassBinary | K.KlassComment;
  /** Spans the name alone. */
  readonly info: AstInfo;
}

export interface References {
  readonly certain: Reference[];
  /** The open references that may mean the symbol. */
  readonly possible: Reference[];
}

export interface Project {
  /** What a name refers to. A call, a navigation, a type, an annotation or an import stands for its name. Undefined where the node is no reference. */
  resolve(node: K.KlassNode): Resolution | undefined;
  resolveAt(filename: string, offset: number): Resolution | undefined;
  symbolOf(declaration: KotlinSymbol["node"]): KotlinSymbol;
  /** Overloads share a name. */
  find(qualifiedName: string): KotlinSymbol[];
  references(symbol: KotlinSymbol): References;
  /** Those among the files, at any depth, the nearest first. */
  supertypes(symbol: KotlinSymbol): KotlinSymbol[];
  /** The classes and objects below a type, at any depth. A name may also be that of a library's type. */
  subtypes(type: KotlinSymbol | string): KotlinSymbol[];
}

const SITE = Symbol("site");

export const symbolAt = remembered((site: Site): KotlinSymbol => {
  const symbol = {
    name: nameOf(site.node)!,
    qualifiedName: qualifiedNameOf(site),
    filename: site.file.tree.filename,
    node: site.node as KotlinSymbol["node"],
  };
  return Object.defineProperty(symbol, SITE, { value: site });
});

export function resolutionOf(meaning: Meaning): Resolution | undefined {
  if (meaning.status === "none" || meaning.status === "package") return undefined;
  if (meaning.status === "external") return { status: "external", qualifiedName: meaning.name };
  const targets = targetsOf(meaning);
  const names = new Set(targets.map((target) => target.file.isStandard && qualifiedNameOf(target)));
  const [name] = names;
  // Which of its overloads is meant makes no difference to a library's name.
  if (names.size === 1 && name && (meaning.status !== "open" || !meaning.mayBeElsewhere))
    return { status: "external", qualifiedName: name };
  const symbols = targets.filter(({ file }) => !file.isStandard).map(symbolAt);
  return meaning.status === "declared" && symbols[0]
    ? { status: "declared", symbol: symbols[0] }
    : { status: "open", candidates: symbols };
}

/** How a mention bears on a declaration. */
export function bearing({ meaning }: Mention, targets: ReadonlySet<Site>): keyof References | undefined {
  if (meaning.status === "declared") return targets.has(meaning.target) ? "certain" : undefined;
  if (meaning.status === "several") return meaning.targets.some((site) => targets.has(site)) ? "certain" : undefined;
  if (meaning.status !== "open") return undefined;
  return meaning.targets.some((site) => targets.has(site)) ||
    (meaning.more && [...targets].some((site) => meaning.more!.includes(site)))
    ? "possible"
    : undefined;
}

const referenceOf = (mention: Mention): Reference => ({
  filename: mention.site.file.tree.filename,
  node: (mention.doc?.comment ?? mention.site.node) as Reference["node"],
  info: infoOfMention(mention),
});

/** In source order. */
export function referencesAmong(
  mentions: readonly Mention[],
  targets: ReadonlySet<Site>,
): [keyof References, Reference][] {
  const found = mentions.flatMap((mention): [keyof References, Reference][] => {
    const list = bearing(mention, targets);
    return list ? [[list, referenceOf(mention)]] : [];
  });
  return found.sort(([, a], [, b]) => a.info.start.index - b.info.start.index);
}

/** The name, and those that the file's imports give it. */
export const spellingsIn = ({ node }: Site<K.KlassFile>, name: string): string[] => [
  name,
  ...node.imports.flatMap((each) => (each.alias && pathOf(each).at(-1) === name ? [each.alias.name] : [])),
];

/** A local is seen in its own file, and a parameter also by the named arguments of calls. */
export function isLocal(site: Site): boolean {
  const declaration =
    site.field === "parameters"
      ? site.parent!.field === "primaryConstructor"
        ? site.parent!.parent!
        : site.parent!
      : site;
  return !isTopLevel(declaration) && qualifiedNameOf(ownerOf(declaration) ?? declaration) === undefined;
}

export class BoundProject implements Project {
  readonly #byFilename = new Map<string | undefined, Unit[]>();
  #bySource: Map<Source | undefined, Unit[]> | undefined;
  /** By file and name. Asking about each of many symbols with one name then walks a file once. */
  readonly #mentions = new Map<Unit, Map<string, Mention[]>>();
  #packagesByName: Map<string, string[]> | undefined;
  readonly #unitsSpelling = new Map<string, Unit[]>();

  /** A node of any source may have been moved into these. */
  readonly #edited: readonly Unit[];

  constructor(readonly binder: ProjectBinder) {
    this.#edited = binder.units.filter(({ text }) => text === undefined);
    for (const unit of binder.units) addTo(this.#byFilename, unit.outline.filename, unit);
  }

  siteOf(node: K.KlassNode): Site {
    if (!isAst(node)) throw new TypeError("expected a node of one of the project's files");
    const source = originOf(node)?.source;
    const named = this.#byFilename.get(source?.filename) ?? [];
    if (named.length > 1) this.#bySource ??= groupBySource(this.binder.units);
    for (const units of [named.length > 1 ? (this.#bySource!.get(source) ?? []) : named, this.#edited]) {
      for (const unit of units) {
        const site = siteOfNode(this.binder.rootOf(unit), node);
        if (site) return site;
      }
    }
    throw new TypeError(`${node.description} is in none of the trees that the project was bound from`);
  }

  siteOfSymbol(symbol: KotlinSymbol): Site {
    const site = (symbol as { [SITE]?: Site } | undefined)?.[SITE];
    if (site?.file.binder !== this.binder)
      throw new TypeError("expected a symbol of this project, as find, symbolOf and resolve give");
    return site;
  }

  rootNamed(filename: string): Site<K.KlassFile> {
    const [unit, other] = this.#byFilename.get(filename) ?? [];
    if (!unit || other)
      throw new TypeError(`the project has ${unit ? "several files" : "no file"} named ${JSON.stringify(filename)}`);
    return this.binder.rootOf(unit);
  }

  resolve(node: K.KlassNode): Resolution | undefined {
    const name = node?.kind === "KlassComment" ? undefined : nameSiteOf(this.siteOf(node));
    return name && resolutionOf(name.file.binder.meaningOf(name));
  }

  resolveAt(filename: string, offset: number): Resolution | undefined {
    const mention = mentionAt(this.rootNamed(filename), offset);
    return mention && resolutionOf(mention.meaning);
  }

  symbolOf(declaration: KotlinSymbol["node"]): KotlinSymbol {
    const site = this.siteOf(declaration);
    if (nameOf(site.node) === undefined) throw new TypeError(`${declaration.description} declares no name`);
    return symbolAt(site);
  }

  find(qualifiedName: string): KotlinSymbol[] {
    if (typeof qualifiedName !== "string") throw new TypeError('find takes a qualified name, such as "a.b.C.member"');
    const path = qualifiedName.split(".");
    const sites = path.flatMap((first, split) =>
      path
        .slice(split + 1)
        .reduce(
          (owners, name) => owners.filter(({ node }) => isClass(node)).flatMap((owner) => ownMembersNamed(owner, name)),
          this.binder.topLevel(path.slice(0, split).join("."), first),
        ),
    );
    return sites.filter(({ file }) => !file.isStandard).map(symbolAt);
  }

  /** The files whose text has the word. */
  unitsSpelling(name: string): Unit[] {
    if (!this.#unitsSpelling.has(name))
      this.#unitsSpelling.set(
        name,
        this.binder.units.filter(({ text }) => text?.includes(name) ?? true),
      );
    return this.#unitsSpelling.get(name)!;
  }

  mentionsOf(name: string, unit: Unit): Mention[] {
    const known = this.#mentions.get(unit) ?? new Map<string, Mention[]>();
    this.#mentions.set(unit, known);
    const root = this.binder.rootOf(unit);
    if (!known.has(name)) known.set(name, mentionsIn(root, spellingsIn(root, name)));
    return known.get(name)!;
  }

  unitOfSite({ file }: Site): Unit {
    return this.#byFilename.get(file.tree.filename)!.find((unit) => this.binder.rootOf(unit).file === file)!;
  }

  /** The files that may refer to a declaration, if it had this name. */
  unitsSeeing(target: Site, name = nameOf(target.node)!): Unit[] {
    return isLocal(target) ? [this.unitOfSite(target)] : this.unitsSpelling(name);
  }

  /** The packages that have something of this name at their top. */
  packagesDeclaring(name: string): readonly string[] {
    if (!this.#packagesByName) {
      this.#packagesByName = new Map();
      for (const { outline } of this.binder.units)
        for (const each of outline.topLevel) addTo(this.#packagesByName, each, outline.packageName);
    }
    return [...new Set(this.#packagesByName.get(name))];
  }

  references(symbol: KotlinSymbol): References {
    const target = this.siteOfSymbol(symbol);
    const found = this.unitsSeeing(target).flatMap((unit) =>
      referencesAmong(this.mentionsOf(symbol.name, unit), new Set([target])),
    );
    const listOf = (wanted: keyof References): Reference[] =>
      found.flatMap(([list, reference]) => (list === wanted ? [reference] : []));
    return { certain: listOf("certain"), possible: listOf("possible") };
  }

  #classOf(symbol: KotlinSymbol): Site {
    const site = this.siteOfSymbol(symbol);
    if (!("members" in site.node)) throw new TypeError(`${symbol.name} is no class, interface or object`);
    return site;
  }

  supertypes(symbol: KotlinSymbol): KotlinSymbol[] {
    return ancestryOf(this.#classOf(symbol))
      .classes.slice(1)
      .flatMap(({ site }) => (site.file.isStandard ? [] : [symbolAt(site)]));
  }

  /** Local classes, object literals and enum entries too. Only files that name one of them are read. */
  classesBelow(target: Site): Site[] {
    const found = new Set([target]);
    const names = new Set([nameOf(target.node)]);
    for (const name of names) {
      for (const root of name === undefined ? [] : this.unitsSpelling(name).map((unit) => this.binder.rootOf(unit))) {
        const aliases = ownMembers(root).filter(
          (site) =>
            keywordOf(site) === "typealias" && found.has(classBehind({ status: "declared", target: site }) as Site),
        );
        for (const site of [...aliases, ...allClassesIn(root).filter((each) => inheritsFrom(each, target))]) {
          if (!aliases.includes(site)) found.add(site);
          names.add(nameOf(site.node));
        }
      }
    }
    return [...found].slice(1);
  }

  #classesBelowName(name: string): Site[] {
    const isBelow = (site: Site): boolean => {
      const { classes, others } = ancestryOf(site);
      return (
        classes.slice(1).some((each) => qualifiedNameOf(each.site) === name) ||
        others.some((each) => each.is === "library" && each.name === name)
      );
    };
    return this.binder.units.flatMap((unit) => allClassesIn(this.binder.rootOf(unit)).filter(isBelow));
  }

  subtypes(type: KotlinSymbol | string): KotlinSymbol[] {
    const sites = typeof type === "string" ? this.#classesBelowName(type) : this.classesBelow(this.#classOf(type));
    const order = new Map(this.binder.units.map(({ outline }, index) => [outline.filename, index]));
    const symbols = sites.filter(({ node }) => isClass(node)).map(symbolAt);
    return symbols.sort(
      (a, b) => order.get(a.filename)! - order.get(b.filename)! || a.node.info.start.index - b.node.info.start.index,
    );
  }
}

export function boundProject(project: Project): BoundProject {
  if (!(project instanceof BoundProject))
    throw new TypeError(
      "expected the result of bind(), from this copy of the library; a codemod gets that as its second argument",
    );
  return project;
}

function groupBySource(units: readonly Unit[]): Map<Source | undefined, Unit[]> {
  const bySource = new Map<Source | undefined, Unit[]>();
  for (const unit of units) addTo(bySource, originOf(unit.load())?.source, unit);
  return bySource;
}

/** Works out what the names in these files mean. It does that for each name when it is asked. */
export function bind(files: K.KlassFile | Iterable<K.KlassFile>): Project {
  if (!isAst(files) && typeof files?.[Symbol.iterator] !== "function")
    throw new TypeError("bind takes the result of parse(), or several");
  return new BoundProject(new ProjectBinder([new Index([...new Set(isAst(files) ? [files] : files)].map(unitOf))]));
}
