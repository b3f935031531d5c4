// A library's signatures as a file for people to read.
import { originOf } from "../../core/ast.js";
import type * as K from "../../klass/nodes.js";
import type { Site } from "../../names/model.js";
import { rootAmong } from "../../names/project/files/loose-files.js";
import { nameInfoOf, nameOf } from "../../names/scopes/declarations.js";
import { rootOf, sitesBelow } from "../../names/scopes/sites.js";
import { parse } from "../../summary/summary.js";
import { write } from "../../write/write.js";
import type { AstInfo } from "../../core/source.js";

export interface LibraryText {
  /** The jar or JDK. */
  readonly origin: string;
  /** The qualified name of what it declares. */
  readonly name: string;
  readonly text: string;
}

const texts = new WeakMap<K.KlassFile, { readonly file: LibraryText; readonly tree: K.KlassFile }>();

const declarationsIn = (root: Site): Site[] => [...sitesBelow(root)].filter(({ node }) => nameOf(node) !== undefined);

export function libraryPlaceOf(declaration: Site): { file: LibraryText; range: AstInfo } {
  const { tree, origin, packageName, isStandard } = declaration.file;
  if (!texts.has(tree)) {
    // The built-in table does without white space.
    const body = isStandard ? write(tree, { reuseSource: false }) : originOf(tree)!.source.text;
    const text = `// The signatures of ${origin!.replace(/[\r\n]/g, " ")}. This file is made for reading.\n${body}`;
    const name = `${packageName}.${tree.declarations[0]!.name}`;
    texts.set(tree, {
      file: { origin: origin!, name, text },
      tree: parse(text, { tolerant: true, limits: { maxSize: Infinity } }),
    });
  }
  const shown = texts.get(tree)!;
  const index = declarationsIn(rootOf(declaration.file)).indexOf(declaration);
  const root = rootAmong(shown.tree);
  return { file: shown.file, range: nameInfoOf(declarationsIn(root)[index] ?? root) };
}
