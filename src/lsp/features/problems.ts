// What is pointed out in a file that parses: imports and private declarations that nothing uses.
import { walk } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import { Spellings } from "../../names/project/unused/spellings.js";
import { unusedImportsBy } from "../../names/project/unused/unused-imports.js";
import { isPrivateAndNamed, unusedPrivate } from "../../names/project/unused/unused-private.js";
import type { Range } from "./places.js";

export interface Hint {
  readonly code: "unused-import" | "unused-private";
  readonly message: string;
  readonly range: Range;
}

export function hintsIn(file: K.KlassFile): Hint[] {
  const [spellings, declarations, texts] = [new Spellings(), [] as K.KlassDeclaration[], [] as string[]];
  walk(file, (each, path) => {
    const node = each as K.KlassNode;
    if (node.kind === "KlassIdentifier") spellings.note(node, path.parent as K.KlassNode | undefined);
    else if (node.kind === "KlassStringText") texts.push(node.text);
    else if (node.kind === "KlassDeclaration" && isPrivateAndNamed(node)) declarations.push(node);
  });
  return [
    ...unusedImportsBy(spellings, file).map(({ name, info }): Hint => ({
      code: "unused-import",
      message: `The import of ${name} is never used.`,
      range: info,
    })),
    ...unusedPrivate(file, declarations, spellings, texts).map(({ keyword, name, identifier }): Hint => ({
      code: "unused-private",
      message: `The private ${keyword} ${name} is never used.`,
      range: identifier!.info,
    })),
  ];
}
