export * from "./api.js";
export { organizeImports } from "./codemods/organize-imports.js";
export { removeExplicitType } from "./codemods/remove-explicit-type.js";
export { stubs } from "./codemods/stubs.js";
