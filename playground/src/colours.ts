// Colours by what the parser took each piece of text for: `annotation` in an import is a name, and no keyword.
import * as api from "../../src/index.js";
import type { Styled } from "./messages.js";
import { rangeOf } from "./rows.js";

function styleOfName(
  node: api.KlassIdentifier,
  { parent, parentPath }: api.NodePath<api.KlassIdentifier, api.KlassNode>,
): string {
  const outer = parentPath?.parent;
  if (parent?.kind === "KlassType" || parent?.kind === "KlassTypeParameter")
    return outer?.kind === "KlassAnnotation" ? "annotation" : "type";
  if (parent?.kind === "KlassDeclaration" && parent.identifier === node)
    return parent.keyword === "fun"
      ? "function"
      : "inheritance" in parent || parent.keyword === "typealias"
        ? "type"
        : "";
  const isCalled =
    parent?.kind === "KlassCall"
      ? parent.callee === node
      : parent?.kind === "KlassNavigation" &&
        parent.selector === node &&
        outer?.kind === "KlassCall" &&
        outer.callee === parent;
  return isCalled ? "function" : "";
}

function styleOfToken({ description, text }: api.AstTerminal): string {
  if (/Comment|Shebang/.test(description)) return "comment";
  if (/StrRef|StrExprStart/.test(description)) return "";
  if (/Str|QUOTE|Character(?:Literal)/.test(description)) return "string";
  if (description.endsWith("Literal")) return /^\p{L}/u.test(text) ? "keyword" : "number";
  return /^[A-Z_]+$/.test(description) && /^!?[a-z]/.test(text) ? "keyword" : "";
}

export function coloursOf(raw: api.RawRoot, file: api.KlassFile): Styled[] {
  const names = new Map<number, string>();
  api.visit(file, { KlassIdentifier: (node, path) => names.set(node.info.start.index, styleOfName(node, path)) });
  return api.flattenTerminal(raw).flatMap((token) => {
    const range = rangeOf(token);
    const style = names.get(range.from) ?? styleOfToken(token);
    return style === "" ? [] : [{ ...range, style }];
  });
}
