// What a look at a draft can find, and what it has to go by.
import type * as K from "../../klass/nodes.js";
import type { Site } from "../../names/model.js";
import type { ShiftCheck } from "../../names/project/edit-checks/shifts.js";
import type { Draft, Rewrite } from "./draft.js";
import type { Repair } from "./repairs.js";

export interface Finding {
  readonly rewrite: Rewrite;
  readonly message: string;
  /** Without a remedy, one that is sure skips the rewrite and any other is a warning. */
  readonly isSure: boolean;
  readonly repair?: { readonly node: K.KlassNode; readonly change: Repair } | undefined;
  /** One of the rewrite's imports, which is to be spelled out and not added. */
  readonly qualify?: string | undefined;
}

export type Problem = Omit<Finding, "rewrite">;

/** A file before and after its rewrites. */
export interface Comparison {
  readonly draft: Draft;
  readonly check: ShiftCheck;
  /** The other files of its project are known too. */
  readonly hasProject: boolean;
  /** Those that the rewrites add. */
  readonly imports: readonly string[];
  /** A finding for each rewrite that has the import. None if that has been said already. */
  blameImport(imported: string, problem: Problem): Finding[];
  /** The site of the same code before. Undefined for new code. */
  earlier(after: Site): Site | undefined;
  /** The innermost rewrite that was made of the code around a site of the file as it was. */
  rewriteOver(before: Site): Rewrite | undefined;
  /** It was in a rewrite, and nothing in the result stands for it. */
  isGone(before: Site): boolean;
  /** Whether the rewrite's own text has this name, other than to declare it. */
  uses(rewrite: Rewrite, name: string): boolean;
}
