// The entry point `kotlin-ast/eslint`.
import type { ConfigObject, Language, RuleDefinition } from "@eslint/core";
import manifest from "../../package.json" with { type: "json" };
import { skippingGenerated } from "./generated.js";
import { kotlin } from "./language.js";
import { noRedundantType } from "./rules/no-redundant-type.js";
import { noRestrictedCode } from "./rules/no-restricted-code.js";
import { noUnusedImports } from "./rules/no-unused-imports.js";
import { noUnusedPrivate } from "./rules/no-unused-private.js";
import { withholdFixes } from "./undecodable.js";

export type { KotlinRuleContext, KotlinRuleDefinition, KotlinRuleVisitor, KotlinSourceCode } from "./types.js";

/** ESLint's cache is voided by a new version. */
export const meta: { name: string; version: string; namespace: string } = {
  name: manifest.name,
  version: manifest.version,
  namespace: "kotlin",
};

export const languages: { kotlin: Language } = { kotlin };

export const rules: Record<
  "no-redundant-type" | "no-restricted-code" | "no-unused-imports" | "no-unused-private",
  RuleDefinition
> = {
  "no-redundant-type": skippingGenerated(noRedundantType),
  "no-restricted-code": skippingGenerated(noRestrictedCode),
  "no-unused-imports": skippingGenerated(noUnusedImports),
  "no-unused-private": skippingGenerated(noUnusedPrivate),
};

export const configs: { recommended: ConfigObject } = {
  recommended: {
    name: "kotlin/recommended",
    files: ["**/*.kt", "**/*.kts"],
    settings: { kotlin: { skipGenerated: true } },
    language: "kotlin/kotlin",
    processor: withholdFixes,
    rules: {
      "kotlin/no-redundant-type": "warn",
      "kotlin/no-unused-imports": "error",
      "kotlin/no-unused-private": "error",
    },
  },
};

const plugin = { meta, languages, rules, configs };
configs.recommended.plugins = { kotlin: plugin };

export default plugin;
