// What `is` and `as` show about a value's type, by the syntax alone.
import type * as K from "../../klass/nodes.js";

export interface Test {
  readonly subject: string;
  readonly type: K.KlassType;
}

const NO_TESTS: readonly Test[] = [];

/** How far into a condition the tests are looked for. It keeps a long chain of `&&` linear. */
const DEEPEST = 12;

/** A value that can be smart cast, as it is written: `a`, `a.b` or `this`. */
export function subjectOf(node: K.KlassNode | undefined, depth = 0): string | undefined {
  if (!node || depth > DEEPEST) return undefined;
  if (node.kind === "KlassIdentifier" || node.kind === "KlassDeclaration") return node.name;
  if (node.kind === "KlassThis") return node.label === undefined ? "this" : `this@${node.label}`;
  if (node.kind === "KlassParenthesized") return subjectOf(node.expression, depth + 1);
  const receiver = node.kind === "KlassNavigation" && node.name !== undefined && subjectOf(node.receiver, depth + 1);
  return receiver ? `${receiver}.${node.name}`.replace(/^this\./, "") : undefined;
}

function testOf(operand: K.KlassNode | undefined, type: K.KlassType | undefined): readonly Test[] {
  const subject = subjectOf(operand);
  return subject !== undefined && type ? [{ subject, type }] : NO_TESTS;
}

/** What holds where the condition has this value. */
export function testsIn(node: K.KlassNode, value: boolean, depth = 0): readonly Test[] {
  if (depth > DEEPEST) return NO_TESTS;
  if (node.kind === "KlassParenthesized") return testsIn(node.expression, value, depth + 1);
  if (node.kind === "KlassUnary" && node.operator === "!") return testsIn(node.operand, !value, depth + 1);
  if (node.kind === "KlassTypeOperation")
    return node.operator === (value ? "is" : "!is") ? testOf(node.operand, node.type) : NO_TESTS;
  if (node.kind !== "KlassBinary" || node.operator !== (value ? "&&" : "||")) return NO_TESTS;
  return [...testsIn(node.left, value, depth + 1), ...testsIn(node.right, value, depth + 1)];
}

export function testsOfEntry({ conditions, guard }: K.KlassWhenEntry, { subject }: K.KlassWhen): readonly Test[] {
  const [only] = conditions.length === 1 ? conditions : [];
  const guarded = guard ? testsIn(guard, true) : NO_TESTS;
  if (only?.kind === "KlassWhenCondition")
    return only.operator === "is" ? [...testOf(subject, only.type), ...guarded] : guarded;
  return only && !subject ? testsIn(only, true) : guarded;
}

function leaves(body: K.KlassNode | undefined): boolean {
  const last = body?.kind === "KlassBlock" ? body.statements.at(-1) : body;
  return last?.kind === "KlassJump" || (last?.kind === "KlassCall" && last.name === "error");
}

/** What holds for the statements after this one. */
export function testsAfter(node: K.KlassNode): readonly Test[] {
  if (node.kind === "KlassIf") return leaves(node.thenBranch) ? testsIn(node.condition, false) : NO_TESTS;
  if (node.kind === "KlassTypeOperation") return node.operator === "as" ? testOf(node.operand, node.type) : NO_TESTS;
  const [first] = node.kind === "KlassCall" && /^(?:require|check)$/.test(node.name ?? "") ? node.arguments : [];
  return first ? testsIn(first.value, true) : NO_TESTS;
}

/** Any test that the node itself makes, whatever follows from it. */
export function testsAt(node: K.KlassNode): readonly Test[] {
  if (node.kind === "KlassTypeOperation") return testOf(node.operand, node.type);
  if (node.kind !== "KlassWhen") return NO_TESTS;
  const conditions = node.entries.flatMap((entry) => (entry.kind === "KlassWhenEntry" ? entry.conditions : []));
  return conditions.flatMap((condition) =>
    condition.kind === "KlassWhenCondition" ? testOf(node.subject, condition.type) : [],
  );
}
