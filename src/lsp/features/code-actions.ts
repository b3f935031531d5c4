// The changes that are offered at a place.
import { organizeImports } from "../../codemods/organize-imports.js";
import { removeExplicitType, withRedundantTypes } from "../../codemods/remove-explicit-type.js";
import { replaceDeprecatedAt } from "../../codemods/replace-deprecated.js";
import { originOf } from "../../core/ast.js";
import type * as K from "../../klass/nodes.js";
import { isParsed } from "../../klass/origins.js";
import type { Type } from "../../names/model.js";
import type { ProjectBinder } from "../../names/project/binder.js";
import { rootAfter } from "../../names/project/files/edited-files.js";
import { spelled } from "../../names/project/references/mentions.js";
import { importableFor } from "../../names/project/missing-imports.js";
import { unusedImports } from "../../names/project/unused/unused-imports.js";
import { qualifiedNameOf } from "../../names/scopes/declarations.js";
import { sitesBelow } from "../../names/scopes/sites.js";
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

/** The same file where no type could be inferred in its place, as for a recursive function or `emptyList()`. */
function withoutType({ root, offset }: Cursor): K.KlassFile {
  const untyped = removeExplicitType(root.node, offset);
  if (untyped === root.node) return untyped;
  const holds = (node: K.KlassNode): boolean => !isParsed(node);
  const declaration = [...sitesBelow(rootAfter(root, untyped), holds)].findLast(
    ({ node }) => node.kind === "KlassDeclaration" && !isParsed(node),
  )!;
  const isWhole = (type: Type): boolean =>
    type.is !== "unknown" && type.is !== "free" && (!("args" in type) || type.args.every(isWhole));
  return isWhole(declaration.file.binder.declaredType(declaration)) ? untyped : root.node;
}

/** For a tree that has no errors. */
export function rewriteActions(cursor: Cursor): Action[] {
  const {
    root: { node: file },
    offset,
  } = cursor;
  const { text } = originOf(file)!.source;
  const action = (title: string, kind: Action["kind"], result: K.KlassFile): Action[] =>
    result === file ? [] : [{ title, kind, edits: editsBetween(text, write(result)) }];
  const holdsCursor = ({ info }: K.KlassNode): boolean => info.start.index <= offset && offset <= info.stop.index;
  const [unused] = unusedImports(file, file.imports.filter(holdsCursor));
  const untyped = withoutType(cursor);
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
