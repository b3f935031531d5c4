// Which private declarations nothing in their file uses.
import { STOP, walk } from "../../../core/walk.js";
import type * as K from "../../../klass/nodes.js";
import { namesInDoc } from "../../expressions/doc-links.js";
import type { Meaning, Site } from "../../model.js";
import { has, isLocal, keywordOf, ownerOf } from "../../scopes/declarations.js";
import { ownMembers } from "../../scopes/members.js";
import { seesLocal, sitesBelow } from "../../scopes/sites.js";
import { rootAmong } from "../files/loose-files.js";
import { siteOfNode, sitesSpelling, spelled } from "../references/mentions.js";
import type { Spellings } from "./spellings.js";

/** The JVM, serialization and Android look these up by name. */
const FOUND_BY_NAME =
  /^(?:main|finalize|serialVersionUID|serialPersistentFields|(?:read|write)Object|readObjectNoData|readResolve|writeReplace|CREATOR|_+)$/;

const annotationsOf = ({ node }: Site): readonly K.KlassAnnotation[] => ("annotations" in node ? node.annotations : []);

const suppresses = (annotation: K.KlassAnnotation): boolean =>
  /Suppress/.test(annotation.name) && /unused/i.test(JSON.stringify(annotation.arguments));

const suppressed = new WeakMap<Site, boolean>();

/** Each site on the way up remembers the answer, since a long chain of calls may hold many declarations. */
function isSuppressed(site: Site): boolean {
  const below: Site[] = [];
  let at: Site | undefined = site;
  for (; at && !suppressed.has(at) && !annotationsOf(at).some(suppresses); at = at.parent) below.push(at);
  const answer = at !== undefined && (suppressed.get(at) ?? true);
  for (const each of below) suppressed.set(each, answer);
  return answer;
}

/** A test of a class that is made once, however many members ask. */
function onceEach(test: (owner: Site) => boolean): (owner: Site) => boolean {
  const answers = new WeakMap<Site, boolean>();
  return (owner) => answers.get(owner) ?? answers.set(owner, test(owner)).get(owner)!;
}

const hasNativeCode = onceEach((owner) => ownMembers(owner).some((member) => has(member, "external")));

const hasAnnotatedState = onceEach((owner) =>
  [owner, ...ownMembers(owner)].some((each) => keywordOf(each) !== "fun" && annotationsOf(each).length > 0),
);

function holdsCall(node: K.KlassNode | undefined): boolean {
  let found = false;
  walk(
    node ?? [],
    ({ kind }) => (found = kind === "KlassCall" || kind === "KlassObjectLiteral" || kind === "KlassLambda") && STOP,
  );
  return found;
}

/** A field may be read by generated code or a framework, or be there for what making it does, or to keep it alive. */
function mayServeAsField(site: Site, owner: Site | undefined): boolean {
  const { delegate, initializer } = site.node as K.KlassProperty;
  if (delegate || (site.field !== "parameters" && holdsCall(initializer))) return true;
  if (!owner || has(site, "const")) return false;
  const isSerializable =
    "inheritance" in owner.node &&
    owner.node.inheritance.some(({ description }) => /Serializable|Parcelable/.test(description));
  return isSerializable || has(owner, "data") || has(owner, "value") || hasAnnotatedState(owner);
}

function mayBeUsedUnseen(site: Site, name: string): boolean {
  const owner = ownerOf(site);
  const isAnnotated = [site.node, ...site.node.children].some(
    (node) =>
      "annotations" in node &&
      node.annotations.length > 0 &&
      (node === site.node || ("keyword" in node && node.keyword !== "parameter")),
  );
  if (
    isAnnotated ||
    FOUND_BY_NAME.test(name) ||
    ["operator", "override", "external", "expect", "actual"].some((word) => has(site, word))
  )
    return true;
  // Native code may call back into its class.
  if (isSuppressed(site) || (owner && hasNativeCode(owner))) return true;
  // The objects of a sealed type can be listed, and a framework may look for a class by its members' annotations.
  if ("members" in site.node)
    return (
      (keywordOf(site) === "object" &&
        site.node.kind === "KlassDeclaration" &&
        "inheritance" in site.node &&
        site.node.inheritance.length > 0) ||
      ownMembers(site).some((member) => annotationsOf(member).length > 0)
    );
  return /^va[lr]$/.test(keywordOf(site) ?? "") && mayServeAsField(site, owner);
}

/** Up to this many names, testing each node for them costs less than visiting it. */
const FEW_NAMES = 10;

const nameOf = ({ node }: Site): string => (node as K.KlassDeclaration).name!;

/** The fields in which a name may be declared, or be a part of a package's name or the name of an argument. */
const MAY_BE_NO_USE = /^(?:identifier|path|alias)$/;

/** Those of the declarations that nothing may use. Only a name that surely means a local is known not to mean one of them. */
function unusedAmong(declarations: readonly Site[], root: Site): Site[] {
  const unseen = new Set(declarations.map(nameOf));
  const usedLocals = new Set<Site>();
  const note = (name: string, meaning: Meaning): void => {
    if (meaning.status === "declared" && isLocal(meaning.target)) usedLocals.add(meaning.target);
    else if (meaning.status !== "none") unseen.delete(name);
  };
  for (const site of unseen.size > FEW_NAMES ? sitesBelow(root) : sitesSpelling(root, [...unseen])) {
    if (unseen.size === 0) break;
    for (const comment of site.node.comments)
      for (const link of namesInDoc(comment, site)) if (unseen.has(link.name)) note(link.name, link.meaning());
    const name = spelled(site);
    if (name === undefined || !unseen.has(name)) continue;
    if (MAY_BE_NO_USE.test(site.field) || seesLocal(site, name)) note(name, site.file.binder.meaningOf(site));
    else unseen.delete(name);
  }
  return declarations.filter((site) => unseen.has(nameOf(site)) && !usedLocals.has(site));
}

export const isPrivateAndNamed = ({ identifier, keyword, modifiers }: K.KlassDeclaration): boolean =>
  identifier !== undefined && keyword !== "companion object" && modifiers.some(({ name }) => name === "private");

const wordsOf = (text: string): string[] =>
  [text, ...text.split(/[^\p{L}\p{Nd}_]+/u)].map((word) => word.toLowerCase());

/** The caller has walked the file, for its private declarations, its names and the texts of its strings. */
export function unusedPrivate(
  file: K.KlassFile,
  declarations: readonly K.KlassDeclaration[],
  spellings: Spellings,
  texts: readonly string[],
): K.KlassDeclaration[] {
  let strings: Set<string> | undefined;
  /** Reflection names `getA` or `setA` as "a". */
  const isInString = (name: string): boolean =>
    [name, name.replace(/^[gs]et/, "")].some((each) =>
      (strings ??= new Set(texts.flatMap(wordsOf))).has(each.toLowerCase()),
    );
  const unsure = declarations.filter(({ name }) => !spellings.isSurelyUsed(name!, 1) && !isInString(name!));
  if (unsure.length === 0) return [];
  const root = rootAmong(file);
  const suspects = unsure.map((node) => siteOfNode(root, node)!).filter((site) => !mayBeUsedUnseen(site, nameOf(site)));
  return unusedAmong(suspects, root).map(({ node }) => node as K.KlassDeclaration);
}
