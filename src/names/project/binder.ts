// Ties the binder's parts together: it loads files when a name leads to them, and remembers each answer.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { joinName } from "../scopes/declarations.js";
import { expressionType, typeOfDeclaration } from "../expressions/expression-types.js";
import { membersNamed } from "../scopes/inheritance.js";
import { shapeAt, UNKNOWN_SHAPE } from "../expressions/lambdas.js";
import { meaningAt } from "../expressions/meanings.js";
import { ownMembers, ownMembersNamed } from "../scopes/members.js";
import {
  type Binder,
  type BoundFile,
  type LambdaShape,
  type Meaning,
  OPEN,
  remembered,
  type Site,
  type Type,
  UNKNOWN,
} from "../model.js";
import type { Index, Unit } from "./outline.js";
import { child, rootOf } from "../scopes/sites.js";
import { DEFAULT_PACKAGES, standardFile } from "../scopes/standard-library.js";

/** Questions may depend on each other this deep. Past that the answer is open, well before the stack ends. */
const DEEPEST = 150;

const classesIn = remembered((root: Site): readonly Site[] => {
  const classes = ownMembers(root).filter(({ node }) => isClass(node));
  for (const site of classes) for (const member of ownMembers(site)) if (isClass(member.node)) classes.push(member);
  return classes;
});

const declaredType = remembered(typeOfDeclaration, UNKNOWN);
const shapeOf = remembered(shapeAt, UNKNOWN_SHAPE);

/** The operand that a link of a chain works on. */
function previousLink(site: Site): Site | undefined {
  const { kind } = site.node;
  if (kind === "KlassCall")
    return site.node.callee.kind === "KlassNavigation" ? previousLink(child(site, "callee")!) : undefined;
  const field =
    kind === "KlassNavigation" || kind === "KlassIndex"
      ? "receiver"
      : kind === "KlassBinary"
        ? "left"
        : kind === "KlassUnary"
          ? "operand"
          : undefined;
  return field === undefined ? undefined : child(site, field);
}

export class ProjectBinder implements Binder {
  readonly #files = new Map<Unit | K.KlassFile, BoundFile>();
  readonly #topLevel = new Map<string, readonly Site[]>();
  readonly #members = new Map<string, readonly Unit[]>();
  readonly #defaults = new Map<string, readonly Site[]>();
  #depth = 0;
  /** How much source it has parsed again, and so holds the only trees of. */
  loadedCharacters = 0;

  /** A later index adds files to an earlier one, which many binders may share. */
  constructor(readonly indexes: readonly Index[]) {}

  get units(): Unit[] {
    return this.indexes.flatMap(({ units }) => units);
  }

  #bound(key: Unit | K.KlassFile, load: () => K.KlassFile, isStandard: boolean): Site<K.KlassFile> {
    if (!this.#files.has(key)) {
      const tree = load();
      this.#files.set(key, { tree, packageName: tree.packageHeader.name, isStandard, sites: new Map(), binder: this });
    }
    return rootOf(this.#files.get(key)!);
  }

  rootOf(unit: Unit): Site<K.KlassFile> {
    if (unit.isStored && !this.#files.has(unit)) this.loadedCharacters += unit.text!.length;
    return this.#bound(unit, () => unit.load(), false);
  }

  topLevel(packageName: string, name: string): readonly Site[] {
    const key = joinName(packageName, name);
    let sites = this.#topLevel.get(key);
    if (!sites) {
      sites = this.indexes
        .flatMap(({ topLevel }) => topLevel.get(key) ?? [])
        .flatMap((unit) => ownMembersNamed(this.rootOf(unit), name));
      const standard = sites.length === 0 && standardFile(packageName, name);
      if (standard)
        sites = ownMembersNamed(
          this.#bound(standard, () => standard, true),
          name,
        );
      this.#topLevel.set(key, sites);
    }
    return sites;
  }

  defaultImports(name: string): readonly Site[] {
    if (!this.#defaults.has(name))
      this.#defaults.set(
        name,
        DEFAULT_PACKAGES.flatMap((each) => this.topLevel(each, name)),
      );
    return this.#defaults.get(name)!;
  }

  hasPackage(name: string, exactly = false): boolean {
    return (
      DEFAULT_PACKAGES.includes(name) ||
      this.indexes.some(({ packages }) => (exactly ? packages.get(name) : packages.has(name)))
    );
  }

  #unitsWithMember(name: string): readonly Unit[] {
    if (!this.#members.has(name))
      this.#members.set(
        name,
        this.indexes.flatMap((index) => index.unitsWithMember(name)),
      );
    return this.#members.get(name)!;
  }

  filesWithMember(name: string): number {
    return this.#unitsWithMember(name).length;
  }

  *membersNamed(name: string, isWanted?: (unit: Unit) => boolean): Generator<Site, void, undefined> {
    for (const unit of this.#unitsWithMember(name)) {
      if (isWanted?.(unit) ?? true)
        for (const owner of classesIn(this.rootOf(unit))) yield* ownMembersNamed(owner, name);
    }
  }

  inheritedMembers(owner: Site, name: string): readonly Site[] {
    return membersNamed(owner, name).map(({ site }) => site);
  }

  #deeper<Answer>(ask: (site: Site) => Answer, site: Site, unknown: Answer): Answer {
    if (this.#depth === DEEPEST) return unknown;
    this.#depth++;
    try {
      return ask(site);
    } finally {
      this.#depth--;
    }
  }

  typeOf(site: Site): Type {
    if (site.type) return site.type;
    // A chain can be any length, so it is worked through from its start.
    const links = [site];
    for (let link = previousLink(site); link && !link.type; link = previousLink(link)) links.push(link);
    for (const link of links.reverse()) {
      if (link.type) continue;
      link.type = UNKNOWN;
      link.type = this.#deeper(expressionType, link, UNKNOWN);
    }
    return site.type!;
  }

  declaredType(site: Site): Type {
    return this.#deeper(declaredType, site, UNKNOWN);
  }

  meaningOf(site: Site): Meaning {
    if (site.meaning) return site.meaning;
    const receiver = site.field === "selector" ? child(site.parent!, "receiver")! : undefined;
    if (receiver && previousLink(receiver)) this.typeOf(receiver);
    site.meaning = OPEN;
    return (site.meaning = this.#deeper(meaningAt, site, OPEN));
  }

  shapeOf(site: Site): LambdaShape {
    return this.#deeper(shapeOf, site, UNKNOWN_SHAPE);
  }
}
