import * as R from "../../../generated/rules.js";
import * as T from "../../../generated/tokens.js";
import { END_TOKEN, FIRST_TOKEN, NEXT_NODE, NODE_SIZE, RULE } from "../../core/raw-tree.js";
import type { ParserBase } from "../parser-base.js";
import { isName } from "../token-kinds.js";

const GRADLE_BLOCKS = new Set(["buildscript", "initscript", "pluginManagement", "plugins"]);

/** An import in a Gradle script, with no statement before it but the blocks that Gradle runs apart. */
export function lateImport(p: ParserBase): boolean {
  const { cells, source } = p;
  if (!isName(p.kinds[p.position + 1]) || !/\.gradle\.kts$/i.test(source.filename ?? "")) return false;
  for (let child = p.openNode + NODE_SIZE; child < p.used; child = cells[child + NEXT_NODE]!) {
    if (cells[child + RULE] !== R.statement) continue;
    const endsInBrace = source.tokenTypes[cells[child + END_TOKEN]! - 1] === T.RCURL;
    if (!endsInBrace || !GRADLE_BLOCKS.has(source.tokenText(cells[child + FIRST_TOKEN]!))) return false;
  }
  return true;
}
