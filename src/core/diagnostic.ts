import type { AstPosition } from "./source.js";

/** Stable across releases, unlike the wording of messages. */
export type DiagnosticCode =
  | "expected-token"
  | "expected-declaration"
  | "expected-expression"
  | "expected-name"
  | "expected-type"
  | "merge-conflict"
  | "missing-separator"
  | "misplaced-syntax"
  | "unclosed-bracket"
  | "unclosed-comment"
  | "unclosed-string"
  | "unexpected-character"
  | "unexpected-token"
  | "unmatched-bracket";

/** One syntax error. */
export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly start: AstPosition;
  /** Exclusive. Equal to `start` where something is missing. */
  readonly stop: AstPosition;
}
