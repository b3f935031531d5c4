// The local variables and parameters that a place in a Java file sees.
import { definitionOf, type JavaNode, parametersIn } from "../../java/syntax.js";

/** A pattern's variable counts from its place to the end of the block, which is at least as far as it reaches. */
function patternsIn(node: JavaNode): JavaNode[] {
  const pending = [node];
  for (const each of pending)
    for (const inner of each.children)
      if (!inner.is(/Block$|Body$|^LambdaExpression$|^SwitchRule$/)) pending.push(inner);
  return pending.filter((each) => each.is("TypePattern"));
}

/** What a child of `holder` declares for the children after it. Each has a `Definition`, or is one. */
function declaredBy(node: JavaNode, holder: JavaNode): JavaNode[] {
  switch (node.kind) {
    case "LocalVariableDeclaration":
      return node.all("VariableDeclarator");
    case "VariableDeclarator":
      return holder.is("LocalVariableDeclaration") ? [node] : [];
    case "FormalParameters":
      return parametersIn(holder);
    case "InferredParameters":
      return node.all("Definition");
    case "Definition":
      return holder.is("LambdaExpression") ? [node] : [];
    case "CatchFormalParameter":
    case "Resource":
      return [node];
    case "ResourceSpecification":
      return node.all("Resource");
    case "ForSpec":
      return [node, ...node.children.flatMap((each) => (each.is("Definition") ? [] : declaredBy(each, node)))];
    default:
      return node.is(/Block$|Body$|Declaration$|^SwitchRule$/) || !/\b(?:instanceof|case)\b/.test(node.text)
        ? []
        : patternsIn(node);
  }
}

/** Among those that `holder` declares before its child `inner`. */
export function localNamed(name: string, holder: JavaNode, inner: JavaNode): JavaNode | undefined {
  for (let at = holder.children.indexOf(inner) - 1; at >= 0; at--) {
    const sibling = holder.children[at]!;
    if (!sibling.text.includes(name)) continue;
    const found = declaredBy(sibling, holder).findLast(
      (each) => (each.is("Definition") ? each : definitionOf(each))?.text === name,
    );
    if (found) return found;
  }
  return undefined;
}
