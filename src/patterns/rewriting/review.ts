// Binds a draft beside the file that it is made from, and looks at each place whose meaning may have shifted.
import { mayHold } from "../../core/words.js";
import type * as K from "../../klass/nodes.js";
import { isLambda } from "../../klass/predicates.js";
import { addTo } from "../../names/memo.js";
import type { Site, Type } from "../../names/model.js";
import { rootAfter } from "../../names/project/files/edited-files.js";
import { siteOfNode, spelled } from "../../names/project/references/mentions.js";
import { refers, ShiftCheck } from "../../names/project/edit-checks/shifts.js";
import { isLocal, keywordOf, nameOf, qualifiedNameOf } from "../../names/scopes/declarations.js";
import { ownMembers } from "../../names/scopes/members.js";
import { declaredBy, sitesBelow } from "../../names/scopes/sites.js";
import { importParts } from "../imports.js";
import { isExpression } from "../places.js";
import { clashOf, declarationsHeadedBy, otherFileUsing, problemOfDeclaration } from "./declarations.js";
import type { Draft, Rewrite } from "./draft.js";
import type { Comparison, Finding, Problem } from "./findings.js";
import { findingsInKept } from "./kept-code.js";
import { lostCasts } from "./lost-casts.js";
import { hiddenPackageAt, OwnText } from "./own-text.js";
import { blockedSuspension, problemOfMoved, problemOfPlace } from "./placement.js";
import { isKnown } from "../../names/type-terms.js";

type Node = K.KlassNode;

/** Code within it may see other names, receivers or smart casts than code beside it, or jump to it. */
const makesScope = (node: Node): boolean =>
  /^Klass(?:Lambda|Declaration|Destructuring|LoopStatement|Catch|When|If|ObjectLiteral|Labeled)$/.test(node.kind) ||
  (node.kind === "KlassBinary" && /^(?:&&|\|\||\?:)$/.test(node.operator));

const declares = ({ node }: Site): string | undefined => (node.kind === "KlassLambda" ? undefined : nameOf(node));

/** Up to this many names, looking for each in the text costs less than walking all of the tree. */
const FEW_NAMES = 8;

/** Equal for one type in two binders. */
function spellingOf(type: Type): string {
  const head = "site" in type && type.site ? nameOf(type.site.node) : type.is === "missing" ? type.name : type.is;
  return `${head}<${"args" in type ? type.args.map(spellingOf).join() : ""}>${type.nullable ? "?" : ""}`;
}

class Review implements Comparison {
  readonly check: ShiftCheck;
  readonly imports: readonly string[];
  readonly findings: Finding[] = [];
  readonly #after: Site<K.KlassFile>;
  /** The innermost rewrite around each site within one, before and after. */
  readonly #over = new Map<Site, Rewrite>();
  readonly #within = new Map<Site, Rewrite>();
  readonly #tops = new Map<Rewrite, Site>();
  readonly #survivors = new Set<Node>();
  readonly #ownNames = new Map<Rewrite, Set<string>>();
  /** Those whose captured code may have come into another scope. Most only rearrange a call, and spare binding it. */
  readonly #scoped = new Set<Rewrite>();
  /** The names that are declared or imported anew, or no longer. They may shift anywhere. An import's has no rewrite. */
  readonly #watched = new Map<string, Rewrite | undefined>();
  /** The captured declarations that have another parent. */
  readonly #moved = new Map<Site, Rewrite>();
  readonly #blamedImports = new Set<string>();
  readonly #seen = new Set<Site>();

  constructor(
    private readonly before: Site<K.KlassFile>,
    readonly draft: Draft,
    result: K.KlassFile,
    readonly hasProject: boolean,
  ) {
    this.#after = rootAfter(before, result);
    this.check = new ShiftCheck((after, old) => this.#standsFor(after.node) === old.node);
    this.imports = [...new Set([...draft.made.keys()].flatMap(({ imports }) => imports))];
    this.#survey();
  }

  #sitesOf = ({ nodes }: Rewrite): Site[] => nodes.map((node) => this.before.file.sites.get(node)!);

  /** A declaration that is made anew around a captured name is the one that had that name. */
  #standsFor(node: Node): Node | undefined {
    const name = node.kind === "KlassDeclaration" && node.identifier && this.draft.earlier(node.identifier);
    const site = name ? this.before.file.sites.get(name) : undefined;
    return site?.field === "identifier" && declares(site.parent!) ? site.parent!.node : this.draft.earlier(node);
  }

  earlier(after: Site): Site | undefined {
    const node = this.#standsFor(after.node) ?? (this.#within.has(after) ? undefined : after.node);
    return node && siteOfNode(this.before, node);
  }

  rewriteOver(before: Site): Rewrite | undefined {
    return this.#over.get(before);
  }

  isGone(before: Site): boolean {
    return this.#over.has(before) && !this.#survivors.has(before.node);
  }

  uses(rewrite: Rewrite, name: string): boolean {
    return this.#ownNames.get(rewrite)?.has(name) ?? false;
  }

  blameImport(qualify: string, problem: Problem): Finding[] {
    const key = `${problem.isSure} ${qualify}`;
    if (this.#blamedImports.has(key)) return [];
    this.#blamedImports.add(key);
    const importers = [...this.draft.made.keys()].filter(({ imports }) => imports.includes(qualify));
    return importers.map((rewrite) => ({ ...problem, rewrite, qualify }));
  }

  #survey(): void {
    const { draft } = this;
    const starts = new Map([...draft.made.keys()].flatMap((each) => this.#sitesOf(each).map((top) => [top, each])));
    for (const top of [...starts.keys()].reverse())
      for (const site of this.#over.has(top) ? [] : sitesBelow(top))
        this.#over.set(site, starts.get(site) ?? this.#over.get(site.parent!)!);
    for (const top of sitesBelow(this.#after, (node) => draft.isCopy(node) || draft.tops.has(node)))
      for (const site of draft.tops.has(top.node) && !this.#within.has(top) ? sitesBelow(top) : []) this.#note(site);
    for (const [site, rewrite] of this.#over) {
      if (!this.isGone(site)) continue;
      if (makesScope(site.node)) this.#scoped.add(rewrite);
      if (declares(site)) this.#watched.set(declares(site)!, rewrite);
    }
    for (const { name, simpleName } of this.imports.map(importParts)) {
      const { binder } = this.#after.file;
      for (const each of simpleName === "*" ? binder.namesIn(name.slice(0, -2), this.#after.file) : [simpleName])
        this.#watched.set(each, this.#watched.get(each));
    }
  }

  #note(site: Site): void {
    const { node, parent } = site;
    const { owners, tops } = this.draft;
    for (const rewrite of tops.get(node) ?? []) this.#tops.set(rewrite, site);
    const owner = owners.get(node);
    this.#within.set(site, owner ?? tops.get(node)?.[0] ?? this.#within.get(parent!)!);
    const old = this.#standsFor(node);
    if (old) this.#survivors.add(old);
    const holder = parent!.node.kind === "KlassArgument" ? parent!.parent! : parent!;
    const taker = owners.get(holder.node);
    if (taker && isLambda(node)) this.#scoped.add(taker);
    // A declaration that is moved reaches other code, and so do the members of a class that changes its kind.
    const mover = owners.get(parent!.node) ?? tops.get(node)?.at(-1);
    const isOtherKind = owner && old && "keyword" in old && old.keyword !== keywordOf(site);
    const reaching = [...(mover ? declaredBy(site) : []), ...(isOtherKind ? ownMembers(site) : [])];
    for (const each of reaching) this.#watched.set(nameOf(each.node) ?? "_", mover ?? owner);
    if (mover && !owner) for (const each of reaching) this.#moved.set(each, mover);
    if (mover && reaching.length > 0) this.#scoped.add(mover);
    if (!owner) return;
    if (makesScope(node)) this.#scoped.add(owner);
    for (const name of [declares(site), old && declares(site) && nameOf(old)]) if (name) this.#watched.set(name, owner);
    if (spelled(site) !== undefined && !(site.field === "identifier" && declares(parent!)))
      this.#ownNames.set(owner, (this.#ownNames.get(owner) ?? new Set<string>()).add(spelled(site)!));
  }

  #add(rewrite: Rewrite, problem: Problem | undefined): void {
    if (problem) this.findings.push({ ...problem, rewrite });
  }

  #compare(after: Site, near: Rewrite | undefined): void {
    const isHeader = after.field === "path" || after.field === "alias";
    if (isHeader || this.#seen.has(after) || this.draft.owners.has(after.node)) return;
    this.#seen.add(after);
    const before = this.earlier(after);
    if (before) this.findings.push(...findingsInKept({ before, after, near }, this));
  }

  #inRewrites(): void {
    const { owners, added } = this.draft;
    const ownText = new OwnText(this, this.#sitesOf);
    const inScoped = new Set<Site>();
    const declarations = new Map<Site, Rewrite>();
    for (const [site, rewrite] of this.#within) {
      const { node, parent } = site;
      if (this.#scoped.has(rewrite) || inScoped.has(parent!)) inScoped.add(site);
      if (owners.has(node)) {
        this.findings.push(...[ownText.findingAt(site, rewrite) ?? []].flat());
        for (const each of declarationsHeadedBy(site, this.draft)) declarations.set(each, rewrite);
      } else if (added.has(node)) {
        const message = hiddenPackageAt(site);
        if (message) this.#add(rewrite, { message, isSure: true });
      } else {
        const [mover, old] = [owners.get(parent!.node), this.draft.earlier(node)];
        if (mover && old) this.#add(mover, problemOfMoved(siteOfNode(this.before, old)!, site));
        if (refers(site) && inScoped.has(site)) this.#compare(site, rewrite);
        if (node.kind === "KlassCall" && inScoped.has(site)) this.findings.push(...blockedSuspension(site, this));
      }
    }
    for (const [site, rewrite] of declarations) this.#add(rewrite, problemOfDeclaration(site, this));
    for (const [site, rewrite] of this.#moved) this.#add(rewrite, clashOf(site, this.earlier(site), this));
  }

  #watchedNames(): void {
    const names = [...this.#watched.keys()];
    const isWanted = (node: Node): boolean => names.length > FEW_NAMES || names.some((name) => mayHold(node, name));
    for (const site of names.length > 0 ? sitesBelow(this.#after, isWanted) : [])
      if (this.#watched.has(spelled(site)!)) this.#compare(site, this.#watched.get(spelled(site)!));
  }

  /** Where a rewrite changes the type of a value, the names that follow may resolve otherwise. */
  #afterNewTypes(): void {
    const retyped = new Map<Site, Site[]>();
    for (const [rewrite, top] of this.#tops) {
      const [old] = this.#sitesOf(rewrite) as [Site];
      const isPassedOn = /^(?:receiver|value|initializer|left|right|iterable)$/.test(old.field);
      if (!isPassedOn || !isExpression(old.node)) continue;
      const was = old.file.binder.typeOf(old);
      const now = isKnown(was) ? top.file.binder.typeOf(top) : was;
      if (!isKnown(now) || spellingOf(was) === spellingOf(now)) continue;
      let holder = top;
      while (isLocal(holder)) holder = holder.parent!;
      addTo(retyped, holder, top);
    }
    for (const [holder, tops] of retyped) {
      const causes = new Map(tops.map((top) => [top, this.#within.get(top)!]));
      let latest: Rewrite | undefined;
      const sites = [...sitesBelow(holder)];
      // A callee comes before its arguments, so the calls around a rewrite are blamed on it first.
      for (const [top, rewrite] of [...causes])
        for (let at = top.parent!; isExpression(at.node) || at.node.kind === "KlassArgument"; at = at.parent!) {
          if (causes.has(at)) break;
          causes.set(at, rewrite);
        }
      for (const site of sites) {
        latest = causes.get(site) ?? latest;
        if (latest && spelled(site) !== undefined) this.#compare(site, latest);
      }
    }
  }

  #inOtherFiles(): void {
    const declared = new Set([...this.#within.keys()].map(qualifiedNameOf));
    for (const [site, rewrite] of this.#over) {
      const name = qualifiedNameOf(site);
      const filename = declared.has(name) || name === undefined ? undefined : otherFileUsing(site);
      if (filename) this.#add(rewrite, { message: `${filename} uses ${name}, which would be gone`, isSure: false });
    }
  }

  run(): Finding[] {
    for (const [rewrite, { nodes }] of this.draft.made)
      this.#add(rewrite, problemOfPlace(this.#sitesOf(rewrite).at(-1)!, nodes));
    this.#inRewrites();
    this.#watchedNames();
    this.#afterNewTypes();
    this.findings.push(...lostCasts(this.#tops, this.#sitesOf, this));
    if (this.hasProject) this.#inOtherFiles();
    return this.findings;
  }
}

/** `result` is the draft's file with its new imports. */
export const review = (before: Site<K.KlassFile>, draft: Draft, result: K.KlassFile, hasProject: boolean): Finding[] =>
  new Review(before, draft, result, hasProject).run();
