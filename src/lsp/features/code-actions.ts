// The changes that are offered at a place.
import { organizeImports } from "../../codemods/organize-imports.js";
import { removeExplicitType, withRedundantTypes } from "../../codemods/remove-explicit-type.js";
import { replaceDeprecatedAt } from "../../codemods/replace-deprecated.js";
import { originOf } from "../../core/ast.js";
import type * as K from "../../klass/nodes.js";
import type { ProjectBinder } from "../../names/project/binder.js";
import { spelled } from "../../names/project/mentions.js";
import { importableFor } from "../../names/project/missing-imports.js";
import { unusedImports } from "../../names/project/unused-imports.js";
import { qualifiedNameOf } from "../../names/scopes/declarations.js";
import { write } from "../../write/write.js";
import { namesEverywhere } from "./completion/unimported.js";
import { type Edit, editsBetween, importEdits } from "./edits.js";
import { type Cursor, nameAt } from "./places.js";

export interface Action {
  readonly title: string;
  readonly kind: "quickfix" | "refactor.rewrite" | "source.organizeImports";
  readonly edits: readonly Edit[];
}

export function importActions(cursor: Cursor): Action[] {
  const site = nameAt(cursor)?.site;
  const name = site && spelled(site);
  if (!name) return [];
  const packages = (): string[] =>
    namesEverywhere(site.file.binder as ProjectBinder, name[0]!, (each) => each === name).map(([, each]) => each);
  const names = new Set(importableFor(site, packages).map((target) => qualifiedNameOf(target)!));
  return [...names].map((each) => ({
    title: `Import ${each}`,
    kind: "quickfix",
    edits: importEdits(cursor.root.node, each),
  }));
}

/** For a tree that has no errors. */
export function deprecationActions({ root, project, offset }: Cursor): Action[] {
  const result = replaceDeprecatedAt(root.node, project, offset);
  if (!result) return [];
  const edits = editsBetween(originOf(root.node)!.source.text, write(result.file));
  return [{ title: `Replace with ${result.replacement}`, kind: "quickfix", edits }];
}

/** For a tree that has no errors. */
export function rewriteActions(file: K.KlassFile, offset: number): Action[] {
  const { text } = originOf(file)!.source;
  const action = (title: string, kind: Action["kind"], result: K.KlassFile): Action[] =>
    result === file ? [] : [{ title, kind, edits: editsBetween(text, write(result)) }];
  const holdsCursor = ({ info }: K.KlassNode): boolean => info.start.index <= offset && offset <= info.stop.index;
  const [unused] = unusedImports(file, file.imports.filter(holdsCursor));
  const untyped = removeExplicitType(file, offset);
  const keepsType =
    untyped !== file &&
    withRedundantTypes(file).some((node) => holdsCursor(node) && offset <= node.type!.info.stop.index);
  return [
    ...(unused
      ? action(
          "Remove the unused import",
          "quickfix",
          file.copy({ imports: file.imports.filter((each) => each !== unused) }),
        )
      : []),
    ...action(
      `Remove the explicit type${keepsType ? "" : " (the inferred type may differ)"}`,
      "refactor.rewrite",
      untyped,
    ),
    ...action("Organize imports", "source.organizeImports", organizeImports(file)),
  ];
}
