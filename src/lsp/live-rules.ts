// The checks of the project's rule file, which is read again when it has changed.
import { statSync } from "node:fs";
import type { BoundProject } from "../names/project/project.js";
import { loadRuleFile } from "../node/rule-file.js";
import type { Check } from "../patterns/restrictions.js";

export class LiveRules {
  #loaded: { readonly stamp: string; readonly checks: Promise<readonly Check[]> } | undefined;

  /** A mistake in the file is reported once, and then there are no checks until the file changes. */
  constructor(private readonly onMistake: (message: string) => void) {}

  async checksIn(path: string | undefined, project: () => BoundProject): Promise<readonly Check[]> {
    if (path === undefined) return [];
    const { mtimeMs, size } = statSync(path, { throwIfNoEntry: false }) ?? {};
    const stamp = `${mtimeMs} ${size}`;
    if (this.#loaded?.stamp !== stamp) this.#loaded = { stamp, checks: this.#load(path, project) };
    return this.#loaded.checks;
  }

  async #load(path: string, project: () => BoundProject): Promise<readonly Check[]> {
    try {
      const checks = await loadRuleFile(path);
      for (const { query } of checks) if (query.needsNames) query.checkTypes(project());
      return checks;
    } catch (error) {
      this.onMistake((error as Error).message);
      return [];
    }
  }
}
