import type { KotlinLimitError } from "../../parser/errors.js";
import { KotlinFileError } from "../errors.js";

/** A file or a library that the project is without, or has only a part of. */
export interface ProjectProblem {
  readonly filename: string;
  readonly code: string;
  readonly message: string;
}

export const problemOf = (filename: string, error: KotlinFileError | KotlinLimitError): ProjectProblem => ({
  filename,
  code: error instanceof KotlinFileError ? error.code : error.limit === "maxSize" ? "too-large" : "too-deep",
  message: error.reason,
});
