import { visit } from "kotlin-ast";

export function descendants(root) {
  const found = [];
  visit(root, { enter: (node) => found.push(node) });
  return found;
}

/** Equal for two trees of the same nodes, wherever they stand in their texts. */
export const shapeText = (root) =>
  descendants(root)
    .map((node) => `${node.description}/${node.children.length}`)
    .join(" ");

export const sourceOf = (text, { info }) => text.slice(info.start.index, info.stop.index);
