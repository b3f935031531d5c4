import { shareAcrossCopies } from "../core/shared-errors.js";
import type { Diagnostic } from "../core/diagnostic.js";
import type { AstPosition } from "../core/source.js";
import { escapeControls } from "../core/escape.js";

export function locate(filename: string | undefined, position: AstPosition | undefined, message: string): string {
  const place = [filename && escapeControls(filename), position?.line, position?.column].filter(Boolean).join(":");
  return place ? `${place}: ${message}` : message;
}

/** The text is not Kotlin. The message describes the first of the `diagnostics`. */
export class KotlinSyntaxError extends Error {
  static {
    shareAcrossCopies(this, "KotlinSyntaxError");
  }

  override readonly name = "KotlinSyntaxError";

  constructor(
    readonly diagnostics: readonly Diagnostic[],
    readonly filename?: string,
  ) {
    const more = diagnostics.length > 1 ? ` (and ${diagnostics.length - 1} more)` : "";
    super(locate(filename, diagnostics[0]?.start, (diagnostics[0]?.message ?? "syntax error") + more));
  }
}

/** The text is larger, or nested deeper, than the limits allow. */
export class KotlinLimitError extends Error {
  static {
    shareAcrossCopies(this, "KotlinLimitError");
  }

  override readonly name = "KotlinLimitError";

  constructor(
    /** The field of `limits` that was passed. */
    readonly limit: "maxSize" | "maxDepth",
    /** The message without the file and position. */
    readonly reason: string,
    readonly filename?: string,
    readonly position?: AstPosition,
  ) {
    super(locate(filename, position, reason));
  }
}
