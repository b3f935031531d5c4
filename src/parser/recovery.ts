// After a mistake, the list item that holds it becomes an `unparsed` node and parsing goes on with the next.
import * as R from "../../generated/rules.js";
import * as T from "../../generated/tokens.js";
import { NEXT_NODE } from "../core/raw-tree.js";
import type { ParserBase, Problem } from "./parser-base.js";
import { closerOf, isCloser, isDeclarationKeyword } from "./token-kinds.js";
import { AFTER_BREAK, IGNORES_BREAKS, NO_TRAILING_LAMBDAS } from "./visible-tokens.js";

/** Tokens that go on with the line before, however little they are indented. */
const continuations: ReadonlySet<number> = new Set([
  ...[T.DOT, T.QUEST_NO_WS, T.CONJ, T.DISJ, T.COMMA, T.COLON, T.ASSIGNMENT, T.LCURL, T.CATCH, T.FINALLY],
  ...[T.RPAREN, T.RSQUARE, T.RANGLE, T.ARROW, T.ELSE],
]);

function isListItem(p: ParserBase): boolean {
  const parent = p.ruleAbove(1);
  return p.ruleAbove(0) === R.statement ? parent === R.statements || parent === R.script : parent >= 0;
}

function indentation(p: ParserBase, position: number): number {
  return p.source.indentationAt(p.source.tokenStarts[p.indexes[position]!]!).length;
}

/** The first bracket between the two positions that is never closed, or else `failed`. */
function firstUnclosed(p: ParserBase, start: number, failed: number): number {
  for (let at = start; at < failed; at++) {
    if (closerOf[p.kinds[at]!] === 0) continue;
    if (p.ends[at] === 0) return at + 1;
    // The failure is inside this bracket, so the item reaches at least to its end.
    if (p.ends[at]! > failed) return p.ends[at]!;
    at = p.ends[at]! - 1;
  }
  return failed;
}

/** Where the next item starts: after a ';', on a line indented no more than this item, or at the list's '}'. */
function resumePosition(p: ParserBase, start: number, failed: number): number {
  const { kinds, ends } = p;
  const depth = indentation(p, start);
  let list = p.groups[start]!;
  while (list !== 0 && kinds[list] !== T.LCURL) list = p.groups[list]!;
  if (isCloser[kinds[start]!] === 1) return start + 1;
  let at = Math.max(
    firstUnclosed(p, start, failed),
    closerOf[kinds[start]!] === 0 ? start + 1 : ends[start] || start + 1,
  );
  while (kinds[at] !== T.EOF && kinds[at] !== T.SEMICOLON && at + 1 !== ends[list]) {
    const kind = kinds[at]!;
    if (p.flags[at]! & AFTER_BREAK) {
      const continues = continuations.has(kind) && !(kind === T.ELSE && kinds[at + 1] === T.ARROW);
      if (!continues && kind !== T.RCURL && indentation(p, at) <= depth) break;
      // With a bad token alone on its line, indentation says nothing about what follows.
      if (at === start + 1 && isDeclarationKeyword(kind)) break;
    }
    at = closerOf[kind] !== 0 && ends[at] !== 0 ? ends[at]! : at + 1;
  }
  return at;
}

function skipOpenItem(p: ParserBase, problem: Problem): void {
  const start = p.startOfOpenNode();
  const resume = resumePosition(p, start, Math.max(p.position, problem.position));
  // Text that is parsed again reports its own mistakes again.
  while (p.problems.length > 0 && p.problems.at(-1)!.position > resume) p.problems.pop();
  p.report(problem);
  p.restartOpenNode(R.unparsed);
  const group = p.groups[start]!;
  if (group === 0 || p.kinds[group] === T.LCURL) p.flags[group]! &= ~(IGNORES_BREAKS | NO_TRAILING_LAMBDAS);
  p.position = resume;
  p.modifiersEnd = 0;
  p.resumedAt = resume;
}

/** Called from the catch block of each rule that can be a list item. */
export function recover(p: ParserBase): void {
  if (!isListItem(p)) p.fail(p.failure!);
  skipOpenItem(p, p.failure!);
}

export function rejectLastItem(p: ParserBase, problem: Problem): void {
  p.cells[p.lastClosedNode + NEXT_NODE] = p.openNode;
  p.openNode = p.lastClosedNode;
  p.openRules++;
  skipOpenItem(p, problem);
  p.exitRule();
}
