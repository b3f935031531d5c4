import { isAst, NO_NODES } from "../core/ast.js";

/** What one field of a summary node holds. */
export interface Field {
  readonly holds: "node" | "list" | "value";
  readonly required: boolean;
  readonly fallback: unknown;
  /** Makes a required child that `build` was not given. */
  readonly create?: () => unknown;
  readonly oneOf?: readonly string[];
  /** What a text must look like. It keeps a user's string from becoming code when the tree is written. */
  readonly pattern?: Pick<RegExp, "test">;
}

export const NODE: Field = { holds: "node", required: true, fallback: undefined };
export const OPTIONAL_NODE: Field = { holds: "node", required: false, fallback: undefined };
export const LIST: Field = { holds: "list", required: false, fallback: NO_NODES };
export const TEXT: Field = { holds: "value", required: true, fallback: undefined };
export const OPTIONAL_TEXT: Field = { ...TEXT, required: false };
export const FLAG: Field = { holds: "value", required: false, fallback: false };

export const oneOf = (...values: string[]): Field => ({ ...TEXT, oneOf: values });
export const matching = (pattern: Pick<RegExp, "test">): Field => ({ ...TEXT, pattern });
export const optional = (field: Field, fallback?: unknown): Field => ({ ...field, required: false, fallback });

function problemWith(field: Field, value: unknown): string | undefined {
  if (value === undefined) return field.required ? "is required" : undefined;
  if (field.holds === "node") return isAst(value) ? undefined : "must be a node";
  if (field.holds === "list")
    return Array.isArray(value) && value.every(isAst) ? undefined : "must be an array of nodes";
  const type = typeof (field.fallback ?? "");
  if (typeof value !== type) return `must be a ${type}`;
  if (field.oneOf?.includes(value as string) === false) return `must be one of: ${field.oneOf.join(", ")}`;
  return field.pattern?.test(`${value as string}`) === false ? `cannot be ${JSON.stringify(value)}` : undefined;
}

/** Lists are copied, so that the caller's array can change and the node does not. */
export function checked(kind: string, name: string, field: Field, value: unknown): unknown {
  const problem = problemWith(field, value);
  if (problem) throw new TypeError(`the ${name} of a ${kind} ${problem}`);
  return Array.isArray(value) ? [...(value as unknown[])] : value;
}
