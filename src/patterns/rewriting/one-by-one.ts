// The verdicts on rewrites that are each to be made by itself, as an editor's or a linter's fixes are. They are judged
// together, so that a file is not bound once for each.
import { originOf } from "../../core/ast.js";
import type * as K from "../../klass/nodes.js";
import type { Site } from "../../names/model.js";
import { mayHoldInCode } from "../../parser/comment-spans.js";
import type { Plan, Rewrite } from "./draft.js";
import { rewriteFile } from "./rewrite-file.js";

/** Those that lie within equally many others do not overlap. `rewrites` are in source order. */
function byDepth(rewrites: readonly Rewrite[]): Rewrite[][] {
  const layers: Rewrite[][] = [];
  const ends: number[] = [];
  for (const rewrite of rewrites) {
    while (ends.length > 0 && ends.at(-1)! <= originOf(rewrite.nodes[0]!)!.start) ends.pop();
    (layers[ends.length] ??= []).push(rewrite);
    ends.push(originOf(rewrite.nodes.at(-1)!)!.end);
  }
  return layers;
}

/** Each layer costs a look at the file, and a long chain has as many as it has calls. A later pass gets to the rest. */
const MOST_LAYERS = 8;

/** The plans of those that keep every meaning. Nobody reads the diff of a fix, so one with a warning has none. */
export function plansOneByOne(
  root: Site<K.KlassFile>,
  rewrites: readonly Rewrite[],
  hasProject: boolean,
): Map<Rewrite, Plan> {
  const plans = new Map<Rewrite, Plan>();
  for (const layer of byDepth(rewrites).slice(0, MOST_LAYERS)) {
    // An import that several of them use is still needed after any one.
    const isUsedElsewhere = ({ alias, path }: K.Import): boolean =>
      layer.filter(({ nodes }) => nodes.some((node) => mayHoldInCode(node, (alias ?? path.at(-1)!).name))).length > 1;
    const { warnings, plan } = rewriteFile(root, layer, { hasProject, isUsedElsewhere, isTrial: true });
    for (const [rewrite, own] of warnings) if (own.length === 0) plans.set(rewrite, plan);
  }
  return plans;
}
