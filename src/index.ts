export { parse, summary, kotlinMapper } from "./summary/summary.js";
export { parseRaw, tokenize } from "./parser/parse-raw.js";
export { KotlinSyntaxError, KotlinLimitError } from "./parser/errors.js";
export { print } from "./core/print.js";
export { visit } from "./core/visit.js";
