import { importKey } from "../edit/imports.js";
import type { KlassFile } from "../klass/nodes.js";
import { hasOwnComment, unusedImports } from "../names/project/unused/unused-imports.js";

/** Sorts the imports, and drops duplicates and those whose name the file never uses. Star imports stay. */
export function organizeImports(file: KlassFile): KlassFile {
  const unused = new Set(unusedImports(file));
  const commented = new Set(file.imports.filter((_, index) => hasOwnComment(file, index)));
  const taken = new Set([...commented].map(importKey));
  const imports = file.imports
    .filter(
      (each) => commented.has(each) || (!unused.has(each) && !taken.has(importKey(each)) && taken.add(importKey(each))),
    )
    .sort((a, b) => (importKey(a) < importKey(b) ? -1 : Number(importKey(a) > importKey(b))));
  const isSame = imports.length === file.imports.length && imports.every((each, index) => each === file.imports[index]);
  return isSame ? file : file.copy({ imports });
}
