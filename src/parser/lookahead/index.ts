// The predicates of KotlinParser.g4. Each says whether the construct that it is named after comes next.
export * from "./declarations.js";
export * from "./expressions.js";
export * from "./lists.js";
export * from "./modifiers.js";
export * from "./scripts.js";
export * from "./statements.js";
export * from "./types.js";
