// The uses of declarations in one file: those that spell a name, and those that the syntax implies.
import type { AstInfo } from "../../../core/source.js";
import type * as K from "../../../klass/nodes.js";
import { listedTargetsOf } from "../../calls/namesakes.js";
import { conventionCallsAt } from "../../expressions/operators.js";
import { nameSiteOf } from "../../expressions/uses.js";
import { addTo, remembered } from "../../memo.js";
import { candidatesIn, type Meaning, type Site } from "../../model.js";
import { classBehind } from "../../scopes/classifiers.js";
import {
  has,
  isClassifier,
  isObject,
  isTopLevel,
  isWithin,
  keywordOf,
  nameOf,
  ownerOf,
  qualifiedNameOf,
} from "../../scopes/declarations.js";
import { pathOf } from "../../scopes/imports.js";
import { needsNoInstance, overriddenBy } from "../../scopes/inheritance.js";
import { propertyOfGetter } from "../../scopes/java-types.js";
import { companionOf } from "../../scopes/members.js";
import { child, sitesBelow } from "../../scopes/sites.js";
import { infoOfMention, type Mention } from "./mentions.js";

export interface Reference {
  readonly filename: string | undefined;
  /** An identifier, the `KlassBinary` of an infix call, or the comment that has a link. */
  readonly node: K.KlassIdentifier | K.KlassBinary | K.KlassComment;
  /** Spans the name alone. */
  readonly info: AstInfo;
}

/** A use that does not spell the name: `a + b` for `plus`, `f()` for `invoke`, or `Cart.EMPTY` for the companion of `Cart`. */
export interface ImplicitReference {
  readonly filename: string | undefined;
  readonly node: K.KlassNode;
  readonly info: AstInfo;
}

export type Certainty = "certain" | "possible";

/** Whether a mention means one of the declarations, or may. */
export function certaintyOf({ meaning }: Mention, targets: ReadonlySet<Site>): Certainty | undefined {
  const isListed = listedTargetsOf(meaning).some((site) => targets.has(site));
  if (meaning.status !== "open") return isListed ? "certain" : undefined;
  if (isListed) return "possible";
  for (const site of meaning.namesakes ? targets : []) if (meaning.namesakes!.includes(site)) return "possible";
  return undefined;
}

const referenceOf = (mention: Mention): Reference => ({
  filename: mention.site.file.tree.filename,
  node: (mention.doc?.comment ?? mention.site.node) as Reference["node"],
  info: infoOfMention(mention),
});

/** In source order. */
export function referencesAmong(mentions: readonly Mention[], targets: ReadonlySet<Site>): [Certainty, Reference][] {
  const found = mentions.flatMap((mention): [Certainty, Reference][] => {
    const certainty = certaintyOf(mention, targets);
    return certainty ? [[certainty, referenceOf(mention)]] : [];
  });
  return found.sort(([, a], [, b]) => a.info.start.index - b.info.start.index);
}

/** Its own name, and for a getter of Java that of its property. */
export function namesOf(target: Site): string[] {
  const name = nameOf(target.node)!;
  const property = keywordOf(target) === "fun" ? propertyOfGetter(name) : undefined;
  const isOfJava = property !== undefined && [target, ...overriddenBy(target)].some(({ file }) => file.isJava);
  return isOfJava && property !== name ? [name, property] : [name];
}

/** The name, and those that the file's imports give it. */
export const spellingsIn = ({ node }: Site<K.KlassFile>, name: string): string[] => [
  name,
  ...node.imports.flatMap((each) => (each.alias && pathOf(each).at(-1) === name ? [each.alias.name] : [])),
];

/** Only its own file sees it: it is local or private, or a parameter of a function that is. */
export function isOfOneFile(site: Site): boolean {
  const holder = site.field === "parameters" && keywordOf(site) === "parameter" ? site.parent! : site;
  const declaration = holder.field === "primaryConstructor" ? holder.parent! : holder;
  if (site.field === "typeParameters") return true;
  // The parameter of a private property is still there for named arguments.
  if (has(holder, "private") && holder.field !== "parameters") return true;
  return !isTopLevel(declaration) && qualifiedNameOf(ownerOf(declaration) ?? declaration) === undefined;
}

export const mayBeUsedImplicitly = (site: Site): boolean =>
  keywordOf(site) === "companion object" || [site, ...overriddenBy(site)].some((each) => has(each, "operator"));

const functionsCalled = (meaning: Meaning): Site[] =>
  candidatesIn(meaning).flatMap(({ signature }) => signature?.declaration ?? []);

/** The companion that the name of a class stands for, or that a name without a receiver is a member of. */
function companionUsedBy(site: Site, meaning: Meaning): Site | undefined {
  const [first] = candidatesIn(meaning);
  const holder = first?.implicitReceiver;
  if (holder && keywordOf(holder) === "companion object") return isWithin(site, holder) ? undefined : holder;
  const owner = first && meaning.status === "declared" && isClassifier(meaning.target) && classBehind(meaning);
  if (typeof owner !== "object" || isObject(owner) || (first!.use.mode !== "value" && !first!.isInvoked))
    return undefined;
  const whole = site.field === "selector" ? site.parent! : site;
  const next = whole.field === "receiver" && (child(whole.parent!, "selector") ?? child(whole.parent!, "identifier"));
  if (whole.field !== "receiver" || whole.parent!.node.kind === "KlassIndex") return companionOf(owner);
  const [member] = next ? candidatesIn(next.file.binder.meaningOf(next)) : [];
  const isOwn =
    !member?.target ||
    (ownerOf(member.target) === owner && (needsNoInstance(member.target) || member.use.mode === "reference"));
  return isOwn ? undefined : companionOf(owner);
}

/** By declaration. It takes resolving every name in the file. */
export const implicitUsesIn = remembered((root: Site): ReadonlyMap<Site, readonly ImplicitReference[]> => {
  const uses = new Map<Site, ImplicitReference[]>();
  const { binder, tree } = root.file;
  for (const site of sitesBelow(root, ({ kind }) => kind !== "KlassImportList" && kind !== "KlassType")) {
    const { node } = site;
    const targets = conventionCallsAt(site).flatMap(functionsCalled);
    if (node.kind === "KlassCall") {
      const invoked = candidatesIn(binder.meaningOf(site)).filter(({ isInvoked }) => isInvoked);
      targets.push(...invoked.flatMap(({ signature }) => signature?.declaration ?? []));
    }
    const companion =
      node.kind === "KlassIdentifier" && nameSiteOf(site) && companionUsedBy(site, binder.meaningOf(site));
    for (const target of new Set(companion ? [...targets, companion] : targets))
      if (!target.file.isLibrary) addTo(uses, target, { filename: tree.filename, node, info: node.info });
  }
  return uses;
});
