import type { AstLike } from "./ast.js";
import type { AstNode, AstTerminal } from "./raw-nodes.js";

/** Rule names start in lower case and token names in upper case. */
type RawNamed<Name extends string> = string extends Name
  ? AstLike
  : Name extends Capitalize<Name>
    ? AstTerminal
    : AstNode;

/**
 * Picks nodes. `Name` collects the descriptions that it mentions, so that a mapper for one grammar
 * refuses names that the grammar lacks. `Node` is the type of what it picks.
 */
export class AstFilter<Name extends string = string, Node extends AstLike = AstLike> {
  /** Never set: it only carries the types. */
  declare readonly picks?: { readonly name: Name; readonly node: Node };

  constructor(
    readonly matches: (node: AstLike) => boolean,
    /** If set, no node with another description matches. A mapper finds its rules by these. */
    readonly descriptions?: readonly string[],
  ) {}

  and<Other extends string = never>(other: AstFilter<Other>): AstFilter<Name | Other, Node> {
    return and<Name | Other, Node>(this, other);
  }

  or<Other extends string = never, OtherNode extends AstLike = Node>(
    other: AstFilter<Other, OtherNode>,
  ): AstFilter<Name | Other, Node | OtherNode> {
    return or<Name | Other, Node | OtherNode>(this, other);
  }

  not(): AstFilter<Name> {
    return not(this);
  }
}

/** Marks the filters that a mapper need not run once it has found a rule by description. */
export class DescriptionFilter<Name extends string> extends AstFilter<Name, RawNamed<Name>> {}

export function byDescription<const Name extends string>(...names: Name[]): AstFilter<Name, RawNamed<Name>> {
  const wanted = new Set<string>(names);
  return new DescriptionFilter((node) => wanted.has(node.description), names);
}

export function byKind(...kinds: string[]): AstFilter<never> {
  return new AstFilter((node) => kinds.includes(node.kind));
}

/** The children that are not white space or comments. */
export function visibleChildren(node: AstLike): readonly AstLike[] {
  return node.children.filter((child) => (child as Partial<AstTerminal>).channel !== "HIDDEN");
}

/** Nodes with a child that the filter picks. */
export function byChildren<Name extends string = never>(filter: AstFilter<Name>): AstFilter<Name> {
  return new AstFilter((node) => node.children.some(filter.matches));
}

/** Nodes with this many children. Hidden terminals do not count, so spacing makes no difference. */
export function byChildrenCount(count: number): AstFilter<never> {
  return new AstFilter((node) => visibleChildren(node).length === count);
}

export function and<Name extends string = never, Node extends AstLike = AstLike>(
  first: AstFilter<Name, Node>,
  ...others: AstFilter<Name>[]
): AstFilter<Name, Node> {
  const filters = [first, ...others];
  const descriptions = filters.find((filter) => filter.descriptions)?.descriptions;
  return new AstFilter((node) => filters.every((filter) => filter.matches(node)), descriptions);
}

export function or<Name extends string = never, Node extends AstLike = AstLike>(
  ...filters: AstFilter<Name, Node>[]
): AstFilter<Name, Node> {
  const named = filters.every((filter) => filter.descriptions);
  const descriptions = named ? filters.flatMap((filter) => filter.descriptions!) : undefined;
  return new AstFilter((node) => filters.some((filter) => filter.matches(node)), descriptions);
}

export function not<Name extends string = never>(filter: AstFilter<Name>): AstFilter<Name> {
  return new AstFilter((node) => !filter.matches(node));
}
