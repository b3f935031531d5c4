// Hard keywords always need backticks. Soft ones do where the compiler looks for a keyword before it looks for a name.
import { originOf } from "../../core/ast.js";
import { spanText } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { modifierGroups } from "../../klass/vocabulary.js";
import { isParsed } from "../../klass/origins.js";
import { type Context, type Pieces, quoted, token } from "./pieces.js";

function readsAsKeyword(name: string, parent: K.KlassNode | undefined): boolean {
  switch (parent?.kind) {
    case "KlassType":
      return parent.form === "named" && !parent.qualifier && /^(?:suspend|out|vararg|context|by)$/.test(name);
    case "KlassTypeParameter":
    case "KlassTypeConstraint":
      return name === "where";
    case "KlassDeclaration":
      return (
        parent.keyword === "enum entry" &&
        (name === "init" ||
          name === "constructor" ||
          (modifierGroups.has(name) && (parent.arguments.length > 0 || parent.body !== undefined)))
      );
    default:
      return false;
  }
}

export function identifierLayout(node: K.KlassIdentifier, { parent }: Context): Pieces {
  // Backticks stay where the source has them.
  if (isParsed(node)) return token("", spanText(originOf(node)!));
  return token("", readsAsKeyword(node.name, parent) ? `\`${node.name}\`` : quoted(node.name));
}
