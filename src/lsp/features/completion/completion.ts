// What can be typed at the cursor, by the place of the name that is begun there. The tree is one that `mended` made for it.
import { originOf } from "../../../core/ast.js";
import type * as K from "../../../klass/nodes.js";
import { receiverTypeOf } from "../../../names/expressions/meanings.js";
import { typeBeforeColons } from "../../../names/expressions/callable-references.js";
import { qualifierOf } from "../../../names/expressions/qualifiers.js";
import type { Meaning, Site, Type } from "../../../names/model.js";
import { classBehind, meaningOfNamedType } from "../../../names/scopes/classifiers.js";
import { has, isClassifier, keywordOf, startsLikeAClass } from "../../../names/scopes/declarations.js";
import { type ImplicitScope, implicitScopesAt } from "../../../names/scopes/implicit-receivers.js";
import { atPath } from "../../../names/scopes/packages.js";
import { child, sitesBelow } from "../../../names/scopes/sites.js";
import { unreadSupertype } from "../../../names/scopes/supertypes.js";
import { nonNull } from "../../../names/type-terms.js";
import { upperTypesOf } from "../../../names/types/subtyping.js";
import { hardKeywords, isComment, isName } from "../../../parser/token-kinds.js";
import type { Cursor } from "../places.js";
import { offerArgumentNames, offerInScope, offerKeywords } from "./in-scope.js";
import { offerInPackage, offerOnClass, offerOnValue, offerOverridable, offerStatics } from "./members.js";
import { type Completion, Distance, Offers } from "./offers.js";
import { offerUnimported } from "./unimported.js";

/** The innermost site that holds the span, also where that is empty. */
function siteAround(root: Site, start: number, end: number): Site {
  const holds = (node: K.KlassNode): boolean => {
    const span = originOf(node);
    return span !== undefined && span.start <= start && end <= span.end;
  };
  const sites = [...sitesBelow(root, holds)];
  const isName = ({ node }: Site): boolean =>
    node.kind === "KlassIdentifier" && originOf(node)!.end === end && (start < end || node.name === "");
  return sites.find(isName) ?? sites.at(-1)!;
}

const isPartlyKnown = (type: Type): boolean =>
  upperTypesOf(type).some(
    (each) =>
      each.is === "unknown" ||
      each.is === "free" ||
      each.is === "missing" ||
      (each.is === "class" && unreadSupertype(each.site)),
  );

/** Where the receiver is not known, the best guesses are the names that the file has elsewhere. */
function offerWords(offers: Offers, pattern: RegExp): void {
  const { text } = originOf(offers.from.file.tree)!.source;
  for (const [word] of text.matchAll(pattern))
    if (word !== offers.typed && !hardKeywords.has(word) && !offers.has(word))
      offers.plain(word, "word", Distance.Guess);
}

function afterValue(type: Type, offers: Offers): void {
  if (type.is !== "unknown") {
    offerOnValue(type, offers);
    offerUnimported(offers, type);
  }
  if (isPartlyKnown(type)) offerWords(offers, /(?<=\.|::|\b(?:va[lr]|fun) )[A-Za-z_]\w*/g);
}

function afterQualifier(qualifier: Meaning, offers: Offers): void {
  const owner = classBehind(qualifier);
  if (qualifier.status === "package") offerInPackage(qualifier.name, offers);
  else if (typeof owner === "object") offerOnClass(owner, offers);
  else afterValue({ is: "missing", name: `${owner}.Companion`, args: [] }, offers);
}

function inImport(site: Site, offers: Offers): void {
  const { path } = site.parent!.node as K.Import;
  const parts = path.slice(0, path.indexOf(site.node as K.KlassIdentifier)).map(({ name }) => name);
  const owner = atPath(parts, site).find(isClassifier);
  if (!owner) offerInPackage(parts.join("."), offers);
  else if (keywordOf(owner)?.endsWith("object")) offerOnClass(owner, offers);
  else offerStatics(owner, offers);
}

function ofType(site: Site, typed: string): Offers {
  const isAnnotation = site.parent!.parent?.node.kind === "KlassAnnotation";
  const mayBeMeant = (each: Site): boolean =>
    isClassifier(each) &&
    (!isAnnotation || has(each, "annotation") || keywordOf(each) === "typealias" || !each.file.isLibrary);
  const offers = new Offers(typed, site, mayBeMeant);
  const qualifier = site.parent!.node.kind === "KlassType" ? child(site.parent!, "qualifier") : undefined;
  if (qualifier) {
    afterQualifier(meaningOfNamedType(qualifier as Site<K.KlassNamedType>), offers);
    return offers;
  }
  offerInScope(offers);
  offerUnimported(offers);
  return offers;
}

/** After `fun` or `val`, a name that starts like a class is likely a receiver, or the next part of one. */
function asReceiver(site: Site, typed: string): Offers | undefined {
  const receiver = child(site.parent!, "receiverType");
  if (!receiver) return startsLikeAClass(typed) && !isClassifier(site.parent!) ? ofType(site, typed) : undefined;
  if (receiver.node.kind !== "KlassType" || /^\P{Lu}/u.test(typed)) return undefined;
  const offers = new Offers(typed, site, isClassifier);
  const owner = classBehind(meaningOfNamedType(receiver as Site<K.KlassNamedType>));
  if (typeof owner === "object") offerStatics(owner, offers);
  return offers;
}

function standingAlone(site: Site, offers: Offers): void {
  if (
    site.parent?.node.kind === "KlassArgument" &&
    (site.field === "identifier" || site.parent.node.name === undefined)
  )
    offerArgumentNames(site.parent, offers);
  if (site.field === "identifier" && site.parent!.node.kind === "KlassArgument") return;
  offerInScope(offers);
  offerUnimported(offers);
  const { source, start } = originOf(site.node)!;
  if (source.text[start - 1] !== "$") offerKeywords(offers);
  const isUnknown = (scope: ImplicitScope): boolean =>
    "type" in scope && (scope.type === "missing" || isPartlyKnown(scope.type));
  if (site.node.kind !== "KlassIdentifier" || [...implicitScopesAt(site, site.scope)].some(isUnknown))
    offerWords(offers, /\b[A-Za-z_]\w*/g);
}

function afterColons(reference: Site<K.KlassCallableReference>, offers: Offers): void {
  const receiver = child(reference, "receiver");
  if (!receiver) return offerInScope(offers);
  const qualifier = qualifierOf(receiver);
  if (qualifier) afterQualifier(qualifier, offers);
  afterValue(typeBeforeColons(reference) ?? receiver.file.binder.typeOf(receiver), offers);
  offers.plain("class", "keyword", Distance.Local);
}

function offersAt(site: Site, typed: string): Offers | undefined {
  const { node, parent, field } = site;
  const offers = new Offers(typed, site);
  const holder = node.kind === "KlassIdentifier" ? parent!.node.kind : undefined;
  if (holder === "PackageHeader" || field === "alias" || holder === "KlassTypeParameter") return undefined;
  if (holder === "KlassType" || holder === "KlassTypeConstraint") return ofType(site, typed);
  if (holder === "KlassDeclaration" && field === "identifier" && has(parent!, "override")) {
    offerOverridable(parent!, offers);
    return offers;
  }
  if (holder === "KlassDeclaration" && field === "identifier") return asReceiver(site, typed);
  if (holder === "Import") inImport(site, offers);
  else if (holder === "KlassCallableReference" && field === "identifier")
    afterColons(parent as Site<K.KlassCallableReference>, offers);
  else if (field === "selector") {
    const qualifier = qualifierOf(child(parent!, "receiver")!);
    if (qualifier) afterQualifier(qualifier, offers);
    else afterValue(nonNull(receiverTypeOf(parent as Site<K.KlassNavigation>)), offers);
  } else {
    if (node.kind === "KlassBinary" && node.infix) offerOnValue(site.file.binder.typeOf(child(site, "left")!), offers);
    standingAlone(site, offers);
  }
  return offers;
}

export interface Completions {
  readonly items: readonly Completion[];
  /** Where the name starts that an item replaces. It ends at the cursor. */
  readonly start: number;
}

export function completionsAt({ root, offset }: Cursor): Completions {
  const { source } = originOf(root.node)!;
  const before = source.text.slice(Math.max(0, offset - 200), offset);
  const [typed] = /[\p{L}\p{Nd}_]*$/u.exec(before)!;
  const start = offset - typed.length;
  const end = offset + /^[\p{L}\p{Nd}_]*/u.exec(source.text.slice(offset, offset + 200))![0].length;
  const site = siteAround(root, start, end);
  const type = source.tokenTypes[source.tokenAt(offset - 1)];
  const isInText =
    isComment(type) || site.node.kind === "KlassLiteral" || (site.node.kind.startsWith("KlassString") && !isName(type));
  return { items: (isInText ? undefined : offersAt(site, typed))?.sorted(source.text) ?? [], start };
}
