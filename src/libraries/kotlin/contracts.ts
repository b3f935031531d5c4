// A function's contract, in the syntax that has it in the header.
import { checkDepth } from "../bytes.js";
import { present } from "./metadata.js";
import type { Message } from "./protobuf.js";
import { Effect, Expression, hasBit } from "./schema.js";
import type { TypeScope } from "./types.js";

const [RETURNS, CALLS_IN_PLACE, RETURNS_NOT_NULL] = [0, 1, 2];
const [NEGATED, NULL_CHECK] = [0, 1];
const CONSTANTS = ["true", "false", "null"];

/** `subjects` are `this`, the parameters and then the context parameters, as the metadata numbers them. */
export function contractText(contract: Message | undefined, subjects: readonly string[], scope: TypeScope): string {
  /** The first operand of `&&` or `||` is kept in the message itself, if it is a simple one. */
  function operand(expression: Message): string | undefined {
    const flags = expression.number(Expression.flags) ?? 0;
    const isNegated = hasBit(flags, NEGATED);
    const [index, constant] = [expression.number(Expression.parameter), expression.number(Expression.constant)];
    if (index === undefined && constant === undefined) return undefined;
    const subject = scope.budget.spend(present(index === undefined ? CONSTANTS[constant!] : subjects[index]));
    const [type] = scope.types(expression, Expression.isType);
    if (type) return `${subject} ${isNegated ? "!is" : "is"} ${scope.receiverText(type)}`;
    if (hasBit(flags, NULL_CHECK)) return `${subject} ${isNegated ? "!=" : "=="} null`;
    return isNegated ? `!${subject}` : subject;
  }

  function condition(expression: Message, depth = 0): string {
    checkDepth(depth);
    const [and, or] = [expression.messages(Expression.and), expression.messages(Expression.or)];
    const first = operand(expression);
    const rest = (and.length > 0 ? and : or).map((each) => condition(each, depth + 1));
    if (rest.length === 0) return present(first);
    const text = (first === undefined ? rest : [first, ...rest]).join(and.length > 0 ? " && " : " || ");
    return depth > 0 ? `(${text})` : text;
  }

  function effectText(effect: Message): string[] {
    // `holdsIn`, and conditions on the arguments that imply a result, have no place in this syntax.
    if (effect.number(Effect.conditionKind)) return [];
    const type = effect.number(Effect.type) ?? RETURNS;
    const [argument] = effect.messages(Effect.arguments).map((each) => condition(each));
    if (type === CALLS_IN_PLACE) return [`callsInPlace(${present(argument)})`];
    if (type !== RETURNS && type !== RETURNS_NOT_NULL) return [];
    const returns = type === RETURNS ? `returns(${argument ?? ""})` : "returnsNotNull()";
    const conclusion = effect.message(Effect.condition);
    return [conclusion ? `${returns} implies (${condition(conclusion)})` : returns];
  }

  const effects = contract?.messages(1).flatMap(effectText) ?? [];
  return effects.length > 0 ? ` contract [${effects.join(", ")}]` : "";
}
