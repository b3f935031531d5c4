// Most of a file is code without annotations, which `kotlin-ast annotations` need not summarise.
import { originOf } from "../core/ast.js";
import { AstFilter } from "../core/filters.js";
import { astDrop } from "../core/mapping.js";
import type { AstNode } from "../core/raw-nodes.js";
import type { KlassFile } from "../klass/nodes.js";
import { guardStack } from "../parser/limits.js";
import { kotlinMapper } from "../summary/summary.js";

/** The parts that declare nothing which can be named from outside them. */
const PRUNED = ["functionBody", "statements", "propertyDelegate", "functionValueParameters"];

const withoutAnnotations = new AstFilter<never>((node) => {
  const { source, start, end } = originOf(node)!;
  return !source.text.slice(start, end).includes("@");
}, PRUNED);

const mapper = kotlinMapper.convert(withoutAnnotations, astDrop);

/** It has all annotations and all declarations with a qualified name, and no comments. */
export const summaryForAnnotations = (root: AstNode): KlassFile =>
  guardStack(originOf(root)!.source.filename, () => mapper.map(root).get()[0] as KlassFile);
