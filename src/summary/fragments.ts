// Rules that a parent normally reads by itself. Alone, as a start rule or a subtree, they give what they hold.
import { byDescription } from "../core/filters.js";
import { flattened, rules } from "./helpers.js";

export const fragments = rules.convert(
  byDescription(
    ...(["postfixUnarySuffix", "assignableSuffix", "callSuffix", "navigationSuffix", "unaryPrefix", "label"] as const),
    ...(["annotationUseSiteTarget", "quest", "elvis", "excl", "safeNav", "memberAccessOperator"] as const),
    ...(["assignmentAndOperator", "equalityOperator", "comparisonOperator", "inOperator", "isOperator"] as const),
    ...([
      "additiveOperator",
      "multiplicativeOperator",
      "asOperator",
      "prefixUnaryOperator",
      "postfixUnaryOperator",
    ] as const),
  ),
  flattened,
);
