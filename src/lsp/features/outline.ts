// What the syntax of one file gives: its symbols, its folds, and the ranges that a selection grows through.
import { originOf } from "../../core/ast.js";
import { infoOf } from "../../core/source.js";
import type { Site } from "../../names/model.js";
import { siteAt } from "../../names/project/references/mentions.js";
import { signatureOf } from "../../names/project/signature-text.js";
import { isClassifier, keywordOf, nameInfoOf, nameOf } from "../../names/scopes/declarations.js";
import { ownMembers } from "../../names/scopes/members.js";
import { closerOf, isCloser, isComment } from "../../parser/token-kinds.js";
import { isHidden } from "../../parser/scanner.js";
import * as T from "../../../generated/tokens.js";
import { type Kind, kindOf, type Range } from "./places.js";

export interface OutlineEntry {
  readonly name: string;
  /** The rest of its signature. */
  readonly detail: string;
  readonly kind: Kind;
  readonly range: Range;
  readonly extent: Range;
  readonly children: readonly OutlineEntry[];
}

export function outlineOf(owner: Site): OutlineEntry[] {
  return ownMembers(owner).flatMap((site) => {
    const name = nameOf(site.node) ?? keywordOf(site);
    // A name that is still to be typed is empty.
    if (!name?.trim()) return [];
    const signature = isClassifier(site) ? "" : signatureOf(site);
    const detail = signature.slice(signature.search(/(?:[(:]|$)/));
    return {
      name,
      detail,
      kind: kindOf(site),
      range: nameInfoOf(site),
      extent: site.node.info,
      children: outlineOf(site),
    };
  });
}

export interface Fold {
  /** From 1, both inclusive. */
  readonly firstLine: number;
  readonly lastLine: number;
  readonly kind: "comment" | "imports" | "region" | undefined;
}

/** Brackets keep the line that closes them in view. */
export function foldsOf({ file: { tree } }: Site): Fold[] {
  const { source } = originOf(tree)!;
  const folds: Fold[] = [];
  const lineOf = (offset: number): number => source.positionAt(offset).line;
  const add = (firstLine: number, lastLine: number, kind?: Fold["kind"]): void =>
    void (lastLine > firstLine && folds.push({ firstLine, lastLine, kind }));
  const [brackets, regions]: [number[], number[]] = [[], []];
  let comments: [first: number, last: number] | undefined;
  source.tokenTypes.forEach((type, token) => {
    const start = source.tokenStarts[token]!;
    if (isHidden[type] === 1 && !isComment(type)) return;
    const region = type === T.LineComment ? /^\/\/\s*#?(end)?region\b/.exec(source.tokenText(token)) : null;
    const goesOn = type === T.LineComment && !region && comments?.[1] === lineOf(start) - 1;
    if (comments && !goesOn) add(...comments, "comment");
    comments = type === T.LineComment && !region ? [goesOn ? comments![0] : lineOf(start), lineOf(start)] : undefined;
    if (region?.[1]) add(regions.pop() ?? Infinity, lineOf(start), "region");
    else if (region) regions.push(lineOf(start));
    else if (type === T.DelimitedComment) add(lineOf(start), lineOf(source.tokenEnd(token)), "comment");
    else if (closerOf[type] !== 0) brackets.push(start);
    else if (isCloser[type] === 1 && brackets.length > 0) add(lineOf(brackets.pop()!), lineOf(start) - 1);
  });
  const { imports } = tree;
  if (imports.length > 0) add(imports[0]!.info.start.line, imports.at(-1)!.info.stop.line, "imports");
  return folds.sort((a, b) => a.firstLine - b.firstLine || b.lastLine - a.lastLine);
}

/** The innermost first. Each holds the one before it. */
export function selectionsAt(root: Site, offset: number): Range[] {
  const ranges: Range[] = [];
  let [start, end] = [offset, offset];
  for (let site: Site | undefined = siteAt(root, offset); site; site = site.parent) {
    const span = originOf(site.node);
    if (!span || span.start > start || span.end < end || (span.start === start && span.end === end)) continue;
    ({ start, end } = span);
    ranges.push(infoOf(span));
  }
  return ranges;
}
