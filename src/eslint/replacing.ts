// The replacement of one match, made on an excerpt.
import { originOf } from "../core/ast.js";
import type { Import, KlassFile } from "../klass/nodes.js";
import { mayStandInCode } from "../parser/comment-spans.js";
import type { Rule } from "../patterns/replace.js";
import type { Found, Query } from "../patterns/search.js";
import { droppedComments } from "../write/dropped-comments.js";
import { write, writeTree } from "../write/write.js";
import type { Excerpt } from "./excerpt.js";
import type { Rewrite } from "./fixes.js";

function sameMatchIn({ file }: Excerpt, offset: number, { nodes, reading }: Found, query: Query): Found | undefined {
  const lengthOf = (all: Found["nodes"]): number => originOf(all.at(-1)!)!.end - originOf(all[0]!)!.start;
  const isSame = (other: Found): boolean =>
    other.reading.kind === reading.kind &&
    originOf(other.nodes[0]!)!.start === offset &&
    lengthOf(other.nodes) === lengthOf(nodes);
  return query.find([file]).find(isSame);
}

/** Nobody reads the diff of a fix, so one that would get a warning is not made. `query` finds the match again. */
export const replacing =
  (rule: Rule, query: Query, found: Found, whole: KlassFile): Rewrite =>
  (excerpt, offset) => {
    const { file, omitted } = excerpt;
    const match = file === whole ? found : sameMatchIn(excerpt, offset, found, query);
    if (!match) return undefined;
    const { source } = originOf(whole)!;
    const isUsedElsewhere = ({ alias, path }: Import): boolean =>
      omitted.some(([start, end]) => mayStandInCode({ source, start, end }, (alias ?? path.at(-1)!).name));
    let isDoubtful = false;
    const changed = rule.apply(file, { onWarning: () => (isDoubtful = true), isUsedElsewhere }, [match]);
    if (isDoubtful) return null;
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
