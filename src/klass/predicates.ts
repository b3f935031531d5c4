import type * as K from "./nodes.js";

export const hasModifier = ({ modifiers }: K.KlassDeclaration, name: string): boolean =>
  modifiers.some((modifier) => modifier.name === name);

export const isClass = (node: K.KlassNode): node is K.KlassClass =>
  node.kind === "KlassDeclaration" && "primaryConstructor" in node;
