// What each name in a file is, for its colour.
import { originOf } from "../../core/ast.js";
import { listedTargetsOf } from "../../names/calls/namesakes.js";
import type { Site } from "../../names/model.js";
import { infoOfMention, spelled } from "../../names/project/references/mentions.js";
import { annotationOf, has, isStatic, keywordOf, nameOf } from "../../names/scopes/declarations.js";
import { sitesBelow } from "../../names/scopes/sites.js";
import { type Kind, kindOf, type Range, type Steps } from "./places.js";

export const MODIFIERS = [
  "declaration",
  "readonly",
  "static",
  "deprecated",
  "abstract",
  "async",
  "defaultLibrary",
] as const;

export interface Token {
  readonly range: Range;
  readonly kind: Kind | "package";
  readonly modifiers: readonly (typeof MODIFIERS)[number][];
}

function modifiersOf(site: Site, isDeclaration: boolean): Token["modifiers"] {
  const holds = {
    declaration: isDeclaration,
    readonly: keywordOf(site) === "val",
    static: isStatic(site),
    deprecated: annotationOf(site, "Deprecated") !== undefined,
    abstract: has(site, "abstract"),
    async: has(site, "suspend"),
    defaultLibrary: site.file.isStandard,
  };
  return MODIFIERS.filter((name) => holds[name]);
}

function tokenAt(site: Site): Token | undefined {
  const isDeclaration = site.field === "identifier" && nameOf(site.parent!.node) !== undefined;
  if (isDeclaration)
    return { range: site.node.info, kind: kindOf(site.parent!), modifiers: modifiersOf(site.parent!, true) };
  const meaning = site.file.binder.meaningOf(site);
  const range = infoOfMention({ site, meaning });
  if (meaning.status === "package" || (meaning.status === "none" && site.field === "path"))
    return { range, kind: "package", modifiers: [] };
  const [target, ...others] = meaning.status === "open" && meaning.mayBeElsewhere ? [] : listedTargetsOf(meaning);
  const isOfOneKind = target && others.every((other) => kindOf(other) === kindOf(target));
  return isOfOneKind
    ? { range, kind: kindOf(target), modifiers: others.length > 0 ? [] : modifiersOf(target, false) }
    : undefined;
}

/** In source order, between two offsets. A name that is open has none. */
export function* tokensIn(root: Site, from = 0, to = Infinity): Steps<Token[]> {
  const length = originOf(root.node)!.end;
  const tokens: Token[] = [];
  const isInRange = (node: Site["node"]): boolean => {
    const { start = 0, end = Infinity } = originOf(node) ?? {};
    return start < to && end > from;
  };
  for (const site of sitesBelow(root, isInRange)) {
    const token = spelled(site) ? tokenAt(site) : undefined;
    if (token && tokens.push(token) % 200 === 0) yield token.range.start.index / length;
  }
  return tokens.sort((a, b) => a.range.start.index - b.range.start.index);
}
