import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Imports point one way: each layer may use only those before it. */
const LAYERS = [
  "core",
  "klass",
  "parser",
  "summary",
  "select",
  "signatures",
  "java",
  "libraries",
  "names",
  "values",
  "edit",
  "write",
  "patterns",
  "codemods",
  "repository",
  "node",
  "lsp",
  "cli",
  "eslint",
];

function importRules(layer) {
  const later = LAYERS.slice(LAYERS.indexOf(layer) + 1);
  const forbidden = [
    [
      later.length > 0 && layer !== "cli",
      `^(\\.\\./)+(${[...later, "index"].join("|")})[/.]`,
      "Imports point from the end of the pipeline to its start.",
    ],
    [layer === "cli", "/eslint/", "The command does not need ESLint."],
    [later.includes("codemods"), "/api\\.js$", "Only the codemods and the command are built on the public API."],
    [later.includes("node"), "^node:", "Only src/node and the layers after it may use Node."],
    [layer !== "parser", "^antlr4ng$", "Only src/parser knows ANTLR."],
    [layer === "core", "/generated/", "src/core knows no Kotlin."],
  ];
  const patterns = forbidden.filter(([applies]) => applies).map(([, regex, message]) => ({ regex, message }));
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["dist", "generated", "playground/dist"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  LAYERS.map(importRules),
);
