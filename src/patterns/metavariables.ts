// To the parser, a metavariable is a name in which a rare letter stands for each `$`.
import type * as K from "../klass/nodes.js";

export const MARK = "ǂ";

export interface Metavariable {
  /** Without its `$`. One that captures nothing is told from its like by a number, as `#$$$1`. */
  readonly name: string;
  readonly isList: boolean;
}

export const isAnonymous = (name: string): boolean => name.startsWith("#");

export const spelling = ({ name, isList }: Metavariable): string =>
  isAnonymous(name) ? name.slice(1).replace(/\d+$/, "") : (isList ? "$$$" : "$") + name;

/** `ǂX`, `ǂǂǂX`, and `ǂ1` for the first `$_`. */
export function metavariableNamed(text: unknown): Metavariable | undefined {
  if (typeof text !== "string" || !text.startsWith(MARK) || text === MARK) return undefined;
  const isList = text.startsWith(MARK.repeat(3));
  const name = text.slice(isList ? 3 : 1);
  return { name: /^\d/.test(name) ? `#${isList ? "$$$" : "$_"}${name}` : name, isList };
}

/** The mark alone fills a place that the grammar requires, and that the pattern has left empty. */
const isFiller = (node: K.KlassNode | undefined): boolean => node !== undefined && "name" in node && node.name === MARK;

function find(node: K.KlassNode): Metavariable | undefined {
  const ifList = (name: unknown): Metavariable | undefined =>
    metavariableNamed(name)?.isList ? metavariableNamed(name) : undefined;
  switch (node.kind) {
    case "KlassIdentifier":
      return metavariableNamed(node.name);
    case "KlassStringText":
      return ifList(node.text);
    case "KlassType":
      return node.form === "named" && !node.qualifier && node.children.length === 1
        ? metavariableNamed(node.identifier.name)
        : undefined;
    case "KlassDeclaration":
      if (node.keyword === "parameter" && !node.identifier)
        return node.type && find(node.type)?.isList ? find(node.type) : undefined;
      return "type" in node && isFiller(node.type)
        ? metavariableNamed(node.name)
        : node.children.length === 1 && /^(?:parameter|enum entry)$/.test(node.keyword)
          ? ifList(node.name)
          : undefined;
    case "KlassWhenEntry":
      return isFiller(node.body) ? find(node.conditions[0]!) : undefined;
    case "KlassArgument":
      return node.children.length === 1 && !node.spread && find(node.value)?.isList ? find(node.value) : undefined;
    case "KlassInheritance":
      return node.children.length === 1 && !node.callsConstructor ? find(node.type) : undefined;
    case "KlassTypeParameter":
      return node.children.length === 1 ? ifList(node.name) : undefined;
    default:
      return undefined;
  }
}

const known = new WeakMap<K.KlassNode, Metavariable | undefined>();

/** The metavariable that all of a pattern's node stands for. */
export function metavariableOf(node: K.KlassNode): Metavariable | undefined {
  if (!known.has(node)) known.set(node, find(node));
  return known.get(node);
}
