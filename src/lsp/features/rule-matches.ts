// The matches of a rule file in a file that parses, and their fixes.
import { originOf } from "../../core/ast.js";
import { type Check, type Violation, violationsIn } from "../../patterns/restrictions.js";
import { Subject } from "../../patterns/subject.js";
import { write } from "../../write/write.js";
import type { Action } from "./code-actions.js";
import { editsBetween } from "./edits.js";
import type { Cursor, Range } from "./places.js";

export interface RuleMatch {
  readonly code: string;
  readonly message: string;
  readonly range: Range;
  /** It is a match only if a type is right that is not known. */
  readonly isDoubtful: boolean;
}

const textOf = ({ root }: Cursor): string => originOf(root.node)!.source.text;

const rangeOf = ({ found: { nodes } }: Violation): Range => ({
  start: nodes[0]!.info.start,
  stop: nodes.at(-1)!.info.stop,
});

const violationsOf = (cursor: Cursor, checks: readonly Check[]): Violation[] =>
  violationsIn(
    new Subject(cursor.root.node, () => cursor.project),
    checks.filter(({ query }) => query.mayMatch(textOf(cursor))),
  );

export const ruleMatchesIn = (cursor: Cursor, checks: readonly Check[]): RuleMatch[] =>
  violationsOf(cursor, checks).map((violation) => {
    const { check, found } = violation;
    const message = found.doubt === undefined ? check.message : `${check.message} (perhaps: ${found.doubt})`;
    return { code: check.id, message, range: rangeOf(violation), isDoubtful: found.doubt !== undefined };
  });

export const ruleFixes = (cursor: Cursor, checks: readonly Check[]): Action[] =>
  violationsOf(cursor, checks).flatMap((violation): Action[] => {
    const { start, stop } = rangeOf(violation);
    const fixed = start.index <= cursor.offset && cursor.offset <= stop.index && violation.fix();
    const title = `Fix: ${violation.check.message}`;
    return fixed ? [{ title, kind: "quickfix", edits: editsBetween(textOf(cursor), write(fixed)) }] : [];
  });
