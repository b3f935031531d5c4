// The replacement of one match, made on an excerpt.
import { listOf, originOf } from "../core/ast.js";
import type { Import, KlassFile, KlassNode } from "../klass/nodes.js";
import { mayStandInCode } from "../parser/comment-spans.js";
import type { Rule } from "../patterns/rule.js";
import type { Plan, Rewrite as Replacing } from "../patterns/rewriting/draft.js";
import { planFor, rewriteAsPlanned } from "../patterns/rewriting/rewrite-file.js";
import { type Found, stepsOf } from "../patterns/match.js";
import type { Query } from "../patterns/query.js";
import { Subject } from "../patterns/subject.js";
import { droppedComments } from "../write/comments/dropped-comments.js";
import { write, writeTree } from "../write/write.js";
import type { Excerpt } from "./excerpt.js";
import type { Rewrite } from "./fixes.js";

/** Where its captures start within it, and how its implicit receivers are spelled, which may depend on what is cut out. */
function capturesOf({ trail, nodes }: Found): string {
  const offsetOf = (node: KlassNode): number | undefined =>
    originOf(node) && originOf(node)!.start - originOf(nodes[0]!)!.start;
  const parts = stepsOf(trail).map((step) => {
    if (step.is === "receiver") return step.unwritten?.spelled && write(step.unwritten.spelled);
    return step.is === "capture" && listOf(step.value()).map(offsetOf);
  });
  return JSON.stringify(parts);
}

function sameMatchIn({ file }: Excerpt, offset: number, found: Found, query: Query): Found | undefined {
  const { nodes, reading } = found;
  const lengthOf = (all: Found["nodes"]): number => originOf(all.at(-1)!)!.end - originOf(all[0]!)!.start;
  const isSame = (other: Found): boolean =>
    other.reading === reading &&
    originOf(other.nodes[0]!)!.start === offset &&
    lengthOf(other.nodes) === lengthOf(nodes);
  const subject = new Subject(file);
  const first = query.find(subject).find(isSame);
  // Code can match in several ways, and the conditions that chose one are not asked again.
  const accepts = (other: Found): boolean => capturesOf(other) === capturesOf(found);
  return first && query.matcherIn(subject)(first.reading, first.nodes, 0, first.path, { accepts });
}

/** A rewrite that has been judged in the whole file. */
export interface Judged {
  readonly found: Found;
  readonly rewrite: Replacing;
  readonly plan: Plan;
}

/** `query` finds the match again. */
export const replacing =
  (rule: Rule, query: Query, { found, rewrite, plan }: Judged, whole: KlassFile): Rewrite =>
  (excerpt, offset) => {
    const { file, omitted } = excerpt;
    const match = file === whole ? found : sameMatchIn(excerpt, offset, found, query);
    if (!match) return undefined;
    const { source } = originOf(whole)!;
    const isUsedElsewhere = ({ alias, path }: Import): boolean =>
      omitted.some(([start, end]) => mayStandInCode({ source, start, end }, (alias ?? path.at(-1)!).name));
    const twins = rule.rewritesOf(new Subject(file), [match]);
    const changed = rewriteAsPlanned(file, twins, planFor(twins[0]!, rewrite, plan), isUsedElsewhere);
    // The rest of the file may use an import without spelling it, or in KDoc.
    const left = new Set(changed.imports);
    if (file !== whole && !file.imports.every((each) => left.has(each))) return undefined;
    try {
      const written = writeTree(changed);
      if (droppedComments(file, written).length > 0) return null;
      const keepsImports = file === whole || changed.importList === file.importList;
      return {
        text: keepsImports ? written.text : write(changed.copy({ importList: file.importList })),
        withImports: written.text,
      };
    } catch {
      // The replacement is no Kotlin in this place. The report stands without a fix.
      return null;
    }
  };
