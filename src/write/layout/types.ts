import type * as K from "../../klass/nodes.js";
import {
  asPrefix,
  bracketed,
  bracketedIfAny,
  child,
  type Context,
  introduced,
  type Lead,
  type Pieces,
  token,
} from "./pieces.js";
import { withPrefix } from "./prefix.js";

/** A receiver or qualifier, with its dot. */
export const beforeDot = <Node extends K.KlassNode>(lead: Lead, node: Node, field: keyof Node & string): Pieces =>
  node[field] !== undefined && asPrefix([child(lead, node, field), token("", ".", `${field}.`)]);

function bareType(node: K.KlassType): Pieces {
  switch (node.form) {
    case "named":
      return [
        beforeDot("", node, "qualifier"),
        child("", node, "identifier"),
        bracketedIfAny("", "<>", node, "typeArguments"),
      ];
    case "function":
      return [
        node.contextParameters.length > 0 &&
          asPrefix([token("", "context"), bracketed("", "()", node, "contextParameters")]),
        beforeDot(" ", node, "receiverType"),
        bracketed(node.receiverType ? "" : " ", "()", node, "parameters"),
        introduced(" ", "->", child(" ", node, "returnType")),
      ];
    case "nullable":
      return [child("", node, "type"), token("", "?")];
    case "parenthesized":
      return [token("", "("), child("", node, "type"), token("", ")")];
    case "intersection":
      return [child("", node, "left"), introduced(" ", "&", child(" ", node, "right"))];
    case "dynamic":
      return token("", "dynamic");
    case "star":
      return token("", "*");
  }
}

/** Starts with parentheses that could be an annotation's arguments. Around a function type, only a receiver's can. */
export function typeOpensParenthesis(node: K.KlassType, isReceiver = false): boolean {
  if (node.form === "parenthesized") return isReceiver || node.type.form !== "function";
  const first =
    node.form === "nullable"
      ? node.type
      : node.form === "function"
        ? node.receiverType
        : node.form === "intersection" && node.left;
  return first ? typeOpensParenthesis(first, isReceiver) : false;
}

export const typeLayout = (node: K.KlassType, context: Context): Pieces =>
  withPrefix(node, context, bareType(node), {
    opensParenthesis: node.annotations.length > 0 && typeOpensParenthesis(node, context.field === "receiverType"),
  });
