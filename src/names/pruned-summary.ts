// Most of a file has no annotations, and of that `kotlin-ast annotations` needs only the names.
import { type AstLike, originOf } from "../core/ast.js";
import { AstFilter, byDescription } from "../core/filters.js";
import { astDrop } from "../core/mapping.js";
import type { AstNode } from "../core/raw-nodes.js";
import { spanText } from "../core/source.js";
import type { KlassFile } from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import { guardStack } from "../parser/limits.js";
import { child, produce, spanOf } from "../summary/helpers.js";
import { kotlinMapper } from "../summary/summary.js";

const sourceText = (node: AstLike): string => spanText(spanOf(node));

const textMatching = (pattern: RegExp): AstFilter<never> => new AstFilter((node) => pattern.test(sourceText(node)));
const unannotated = new AstFilter<never>((node) => !sourceText(node).includes("@"));
const plainProperty = new AstFilter<never>(
  (node) => !/@|const/.test(sourceText(node)) && child(node, "variableDeclaration") !== undefined,
);

const mapper = kotlinMapper
  .convert(byDescription("functionBody", "statements", "functionValueParameters").and(unannotated), astDrop)
  .convert(byDescription("functionDeclaration").and(unannotated), (node, { optional }) =>
    produce(shapes.function, node, { keyword: "fun", identifier: optional(node, "simpleIdentifier") }),
  )
  .convert(byDescription("propertyDeclaration").and(plainProperty), (node, { one }) =>
    produce(shapes.property, node, {
      keyword: "val",
      identifier: one(child(node, "variableDeclaration")!, "simpleIdentifier"),
    }),
  )
  // Imports are many, and their parts need no places here.
  .convert(byDescription("importHeader").and(textMatching(/^import [\w.]+$/)), (node) => {
    const names = sourceText(node).slice("import ".length).split(".");
    return produce(shapes.import, node, { path: names.map((name) => shapes.identifier.make(undefined, { name })) });
  });

/** It has all annotations and all declarations with a qualified name, and no comments. */
export const summaryForAnnotations = (root: AstNode): KlassFile =>
  guardStack(originOf(root)!.source.filename, () => mapper.map(root).get()[0] as KlassFile);
