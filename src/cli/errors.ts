import type { AstPosition } from "../core/source.js";

/** The call itself is wrong. */
export class UsageError extends Error {}

/** One file cannot be dealt with, for a reason that the message gives in full. */
export class TaskError extends Error {
  constructor(
    message: string,
    readonly details: { code?: string; start?: AstPosition | undefined; cause?: unknown } = {},
  ) {
    super(message, { cause: details.cause });
  }
}

/** Why a run ends before its last file. */
export interface Stop {
  readonly reason: string;
  readonly status: number;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs a check of what the user gave, whose failure is a wrong call. */
export function checkingUsage<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw new UsageError(messageOf(error), { cause: error });
  }
}
