// Leaves out what Gradle and Maven generate. `ignores` cannot: in a config with rules it holds for that object alone, so
// a user's own object for `**/*.kt` would then meet those files without our plugin.
import type { RuleDefinition } from "@eslint/core";

/** Where the project lies does not count, and below `src` such a folder is a package. */
function isGenerated(filename: string, cwd: string): boolean {
  const [parts, above] = [filename, cwd].map((path) => path.split(/[\\/]/).filter(Boolean)) as [string[], string[]];
  const differs = parts.findIndex((part, at) => part !== above[at]);
  const isOutside = /^(?:[\\/]|\w:)/.test(filename) && differs < above.length;
  const first = parts.slice(differs).find((part) => /^(?:src|build|target|\.gradle)$/.test(part));
  return !isOutside && first !== undefined && first !== "src";
}

export const skippingGenerated = (rule: RuleDefinition): RuleDefinition => ({
  ...rule,
  create(context) {
    const { skipGenerated } = (context.settings["kotlin"] ?? {}) as { skipGenerated?: boolean };
    return skipGenerated && isGenerated(context.filename, context.cwd) ? {} : rule.create(context);
  },
});
