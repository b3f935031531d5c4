// Applies the `ReplaceWith` of each deprecated declaration to its uses.
import { NodePath } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { type Candidate, candidatesIn, type Meaning, type Site } from "../names/model.js";
import { listedTargetsOf } from "../names/calls/namesakes.js";
import { rootIn } from "../names/project/files/edited-files.js";
import { siteAt, spelled } from "../names/project/references/mentions.js";
import type { BoundProject } from "../names/project/project.js";
import { unitOf } from "../names/project/files/units.js";
import {
  annotationOf,
  externalNameOf,
  isClassifier,
  isWithin,
  keywordOf,
  nameOf,
} from "../names/scopes/declarations.js";
import { constructorsOf, ownMembersNamed } from "../names/scopes/members.js";
import { atPath } from "../names/scopes/packages.js";
import { sitesBelow } from "../names/scopes/sites.js";
import { Skip } from "../patterns/fitting.js";
import type { Path } from "../patterns/places.js";
import type { Rewrite } from "../patterns/rewriting/draft.js";
import { rewriteFile } from "../patterns/rewriting/rewrite-file.js";
import { parse } from "../summary/summary.js";
import { constructionNamedBy } from "./deprecated/constructions.js";
import { NeededImports } from "./deprecated/imports.js";
import { parametersIn, type ReplaceWith, replaceWithOf } from "./deprecated/replace-with.js";
import { type DeprecatedUse, expand, isByName, wholeOf } from "./deprecated/uses.js";

export interface ReplaceDeprecatedOptions {
  /** Simple or qualified names of the declarations to replace. By default all. */
  readonly only?: readonly string[] | undefined;
  /** Hears of each use that stays, and of each replacement that may change a meaning. */
  readonly onNote?: ((name: K.KlassNode, message: string) => void) | undefined;
}

interface Found extends DeprecatedUse {
  /** Why it is not replaced. */
  readonly obstacle: string | undefined;
}

/** A constructor goes by the name of its class. */
function declarationOf({ declaration }: ReplaceWith): Site {
  let site = declaration;
  if (keywordOf(site) === "constructor") while (!("primaryConstructor" in site.node)) site = site.parent!;
  return site;
}

const replacementFor = ({ target, signature, isInvoked }: Candidate): ReplaceWith | undefined =>
  (!isInvoked && signature?.declaration && replaceWithOf(signature.declaration)) || (target && replaceWithOf(target));

/** Overloads with the same replacement need not be told apart. */
const keyOf = (found: ReplaceWith | undefined): string | undefined =>
  found && JSON.stringify([found.text, found.imports, parametersIn(found.declaration).map(({ node }) => nameOf(node))]);

function isSuppressed(site: Site): boolean {
  const silences = ({ value }: K.KlassArgument): boolean =>
    value.kind === "KlassString" &&
    value.components.some((part) => "text" in part && /^deprecation(?:_error)?$/i.test(part.text));
  for (let at: Site | undefined = site; at; at = at.parent)
    if (annotationOf(at, "Suppress")?.arguments.some(silences)) return true;
  return false;
}

/** Why the code may use the old declaration on purpose. */
function whyWanted(name: Site, { declaration }: ReplaceWith): string | undefined {
  if (isWithin(name, declaration)) return "this is within its own declaration";
  return isSuppressed(name) ? "its warning is suppressed here" : undefined;
}

/** Where a class's replacement is a call, it has the parameters of one constructor, and would lose another's arguments. */
function whyNotMeant(candidates: readonly Candidate[], replaceWith: ReplaceWith): string | undefined {
  if (!isClassifier(replaceWith.declaration) || isByName(replaceWith)) return undefined;
  const own = parametersIn(replaceWith.declaration);
  const isOfAnother = ({ signature }: Candidate): boolean => {
    const parameters = signature?.parameters ?? [];
    return parameters.length !== own.length || parameters.some(({ site }, at) => site !== own[at]);
  };
  return candidates.some(isOfAnother) ? "its replacement is for another constructor" : undefined;
}

/** `this(...)`, `super(...)` and an enum entry do not name their class, so they are no use of it. */
const replacementOfConstructor = ({ signature }: Candidate): ReplaceWith | undefined =>
  signature?.declaration && replaceWithOf(signature.declaration);

function useOf(name: Site, meaning: Meaning, replacementOf: typeof replacementFor): Found | undefined {
  const candidates = candidatesIn(meaning);
  const isArgumentName = name.field === "identifier" && name.parent!.node.kind === "KlassArgument";
  const all =
    candidates.length > 0
      ? candidates.map(replacementOf)
      : isArgumentName
        ? []
        : listedTargetsOf(meaning).map((each) => replaceWithOf(each));
  const replaceWith = all.find((each) => each !== undefined);
  if (!replaceWith || (meaning.status === "open" && meaning.isUnfound)) return undefined;
  const isCertain = meaning.status === "declared" || (meaning.status === "open" && !meaning.mayBeElsewhere);
  const isOneWay = all.every((each) => keyOf(each) === keyOf(replaceWith));
  // Where a receiver is not known, one deprecated overload among live ones is no reason to speak up.
  if (!isOneWay && all.filter((each) => each !== undefined).length * 2 <= all.length) return undefined;
  const candidate = candidates[all.indexOf(replaceWith)];
  const obstacle =
    isCertain && isOneWay
      ? (whyWanted(name, replaceWith) ?? whyNotMeant(candidates, replaceWith))
      : "it may mean something else, since a type is not known";
  return { name, whole: wholeOf(name, replaceWith), replaceWith, candidate, obstacle };
}

function useAt(name: Site): Found | undefined {
  const { binder } = name.file;
  const construction = constructionNamedBy(name);
  const call = construction && binder.meaningOf(construction);
  if (call && candidatesIn(call).length > 0) {
    const isTypeName = name.parent!.node.kind === "KlassType";
    // A class that is replaced by name is left to its name, which may be that of an alias.
    const ofCall = (candidate: Candidate): ReplaceWith | undefined => {
      const found = isTypeName ? replacementFor(candidate) : replacementOfConstructor(candidate);
      return found && !isByName(found) ? found : undefined;
    };
    const found = useOf(name, call, ofCall);
    if (found) return found;
  }
  const isName = spelled(name) !== undefined && name.field !== "path" && name.field !== "alias";
  const isOperator = "operatorFunction" in name.node && name.node.operatorFunction;
  return isName || isOperator ? useOf(name, binder.meaningOf(name), replacementFor) : undefined;
}

/** It leads to the parents, and has no siblings. */
function pathOf(site: Site, known: Map<Site, Path>): Path {
  const above: Site[] = [];
  for (let at: Site | undefined = site; at && !known.has(at); at = at.parent) above.push(at);
  for (const each of above.reverse())
    known.set(each, new NodePath(each.node, each.parent && known.get(each.parent), [each.node], 0));
  return known.get(site)!;
}

/** Throws a `Skip`. */
function rewriteOf(use: DeprecatedUse, path: Path): Rewrite {
  const imports = new NeededImports(use.replaceWith, use.name);
  const first = expand(use, use.whole.node, imports);
  const make: Rewrite["make"] = (items, start) => {
    const { node, warnings } = items[start] === use.whole.node ? first : expand(use, items[start]!, imports);
    return { nodes: [node], length: 1, warnings };
  };
  const names = {
    imports: [...imports.added],
    meant: [...imports.meant],
    overloads: imports.overloads,
    constructors: [...imports.constructors],
    mustResolve: true,
  };
  return { ...names, path, nodes: [use.whole.node], isRun: false, make };
}

function replaced(root: Site<K.KlassFile>, uses: readonly Found[], { onNote }: ReplaceDeprecatedOptions): K.KlassFile {
  const paths = new Map<Site, Path>();
  const plans = uses.map((use): Rewrite | string => {
    try {
      return use.obstacle ?? rewriteOf(use, pathOf(use.whole, paths));
    } catch (error) {
      if (error instanceof Skip) return error.message;
      throw error;
    }
  });
  const rewrites = plans.filter((plan) => typeof plan !== "string");
  const outcome = rewrites.length > 0 ? rewriteFile(root, rewrites, { hasProject: true }) : undefined;
  uses.forEach(({ name, replaceWith }, index) => {
    const plan = plans[index]!;
    const reason = typeof plan === "string" ? plan : outcome!.skipped.get(plan);
    const title = externalNameOf(declarationOf(replaceWith));
    if (reason !== undefined) onNote?.(name.node, `${title} is left: ${reason}`);
    for (const { message } of (typeof plan !== "string" && outcome!.warnings.get(plan)) || [])
      onNote?.(name.node, `${title} is replaced, but ${message}`);
  });
  return outcome?.file ?? root.node;
}

/** The same file if nothing changes. */
export function replaceDeprecated(
  file: K.KlassFile,
  project: BoundProject,
  options: ReplaceDeprecatedOptions = {},
): K.KlassFile {
  const { only } = options;
  const root = rootIn(file, project);
  const isWanted = ({ replaceWith }: Found): boolean => {
    const declaration = declarationOf(replaceWith);
    return only?.some((name) => name === nameOf(declaration.node) || name === externalNameOf(declaration)) ?? true;
  };
  // An operator or an alias need not spell the name, so `only` spares no walk.
  const uses = [...sitesBelow(root)].flatMap((site) => useAt(site) ?? []).filter(isWanted);
  return replaced(
    root,
    uses.sort((a, b) => a.whole.node.info.start.index - b.whole.node.info.start.index),
    options,
  );
}

/** Whether a value of `only` can stand for anything. A simple name may be of any library, if the files have it. */
export function mayBeDeprecated(name: string, project: BoundProject): boolean {
  const path = name.split(".");
  if (path.length === 1) return project.unitsSpelling(name).length > 0;
  const probe = project.rootOf(unitOf(parse("")));
  const members = atPath(path.slice(0, -1), probe).flatMap((owner) => ownMembersNamed(owner, path.at(-1)!));
  return [...atPath(path, probe), ...members]
    .flatMap((site) => [site, ...constructorsOf(site)])
    .some((site) => replaceWithOf(site));
}

/** For an editor: the code of the `ReplaceWith` of the name at an offset, and the file with that use replaced. */
export function replaceDeprecatedAt(
  file: K.KlassFile,
  project: BoundProject,
  offset: number,
): { readonly replacement: string; readonly file: K.KlassFile } | undefined {
  const root = rootIn(file, project);
  const use = useAt(siteAt(root, offset));
  const result = use && replaced(root, [use], {});
  return result && result !== file ? { replacement: use.replaceWith.text, file: result } : undefined;
}
