// Matches a pattern's nodes against the code's, field by field. Each step goes on with `next`, and backs up if that fails.
import type * as K from "../klass/nodes.js";
import { isBranch, isLambda } from "../klass/predicates.js";
import { buildNode, fieldsOf, shapeOf } from "../klass/shape.js";
import type { Capture } from "./captures.js";
import { bare, dottedParts, isFree, isSet, itemsOf, keyOf, lambdaIn, SPELLING } from "./equivalences.js";
import { type Metavariable, metavariableNamed, metavariableOf } from "./metavariables.js";
import { unwrittenReceiverOf } from "./receivers.js";
import type { Subject } from "./subject.js";
import type { Trail } from "./trail.js";

type Node = K.KlassNode;

type Next = (trail: Trail) => boolean;

export interface MatchRules {
  /** The metavariables that the pattern has more than once. */
  readonly repeated: ReadonlySet<string>;
  readonly where: ReadonlyMap<string, (captured: Capture) => boolean>;
  readonly subject: Subject;
  readonly anyReceiver: boolean;
}

const keyOfAll = (captured: Capture): string =>
  Array.isArray(captured) ? (captured as Node[]).map(keyOf).join() : keyOf(captured as Node);

function capturedAs(name: string, trail: Trail): Capture | undefined {
  for (let at = trail; at; at = at.before) if (at.is === "capture" && at.name === name) return at.value();
  return undefined;
}

const isNamed = (node: Node): boolean => node.kind === "KlassArgument" && node.name !== undefined;

/** A class without parentheses or braces has empty ones. */
function emptyPart(field: string, pattern: Node): Node | undefined {
  if (pattern.kind === "KlassClassBody") return buildNode("KlassClassBody", {});
  return field === "primaryConstructor" ? buildNode("KlassDeclaration", { keyword: "constructor" }) : undefined;
}

export class Matcher {
  constructor(private readonly rules: MatchRules) {}

  #capture({ name }: Metavariable, value: () => Capture, trail: Trail, next: Next): boolean {
    const earlier = this.rules.repeated.has(name) ? capturedAs(name, trail) : undefined;
    if (earlier) return keyOfAll(earlier) === keyOfAll(value()) && next(trail);
    return (this.rules.where.get(name)?.(value()) ?? true) && next({ is: "capture", name, value, before: trail });
  }

  node(written: Node, outer: Node, before: Trail, next: Next): boolean {
    const pattern = bare(written);
    let node = bare(outer);
    if (pattern.kind === "KlassLambda" && isLambda(node)) node = lambdaIn(node);
    const trail: Trail = { is: "pair", pattern, node: bare(outer), before };
    // Of an argument and a trailing lambda, only the values can be compared.
    if ((pattern.kind === "KlassArgument") !== (node.kind === "KlassArgument")) {
      const argument = (pattern.kind === "KlassArgument" ? pattern : node) as K.KlassArgument;
      if (argument.identifier || argument.spread) return false;
      return argument === pattern
        ? this.node(argument.value, node, trail, next)
        : this.node(pattern, argument.value, trail, next);
    }
    const metavariable = metavariableOf(pattern);
    if (metavariable) return this.#capture(metavariable, () => node, trail, next);
    // `{ $X -> }` and `for ($X in xs)` also take a destructuring.
    const whole =
      pattern.kind === "KlassDeclaration" &&
      pattern.children.length === 1 &&
      "destructuring" in node &&
      node.destructuring &&
      metavariableNamed(pattern.name);
    if (whole) return this.#capture(whole, () => node, trail, next);
    if (shapeOf(pattern)!.id === shapeOf(node)?.id && this.#fields(pattern, node, 0, trail, next)) return true;
    if (this.rules.anyReceiver && this.#onImplicitReceiver(pattern, node, trail, next)) return true;
    const last = this.#resolvesTo(pattern, node);
    if (!last) return false;
    const rest: Next = (found) =>
      pattern.kind === "KlassType" ? this.#fields(pattern, node, 0, found, next, true) : next(found);
    return this.node(dottedParts(pattern)!.at(-1)!, last, trail, rest);
  }

  /** `$X.f` matches `f` where that is used on an implicit receiver, and `$X` is then a `this`. */
  #onImplicitReceiver(pattern: Node, node: Node, before: Trail, next: Next): boolean {
    const metavariable = pattern.kind === "KlassNavigation" && metavariableOf(pattern.receiver);
    if (!metavariable || node.kind !== "KlassIdentifier") return false;
    return this.node(pattern.selector, node, before, (trail) => {
      const site = this.rules.subject.siteOf(node);
      const unwritten = site && unwrittenReceiverOf(site);
      const marker = unwritten?.spelled?.copy({}) ?? buildNode("KlassThis", {});
      const withForm: Trail = { is: "receiver", node: marker, unwritten, before: trail };
      return unwritten !== undefined && this.#capture(metavariable, () => marker, withForm, next);
    });
  }

  /** A qualified name also matches a shorter one that the file gives it. Gives the last part of the name in full. */
  #resolvesTo(pattern: Node, node: Node): K.KlassIdentifier | undefined {
    if (
      (pattern.kind !== "KlassNavigation" && pattern.kind !== "KlassType") ||
      (pattern.kind === "KlassType") !== (node.kind === "KlassType")
    )
      return undefined;
    const wanted = dottedParts(pattern);
    const parts = wanted && wanted.length > 1 && !wanted.slice(0, -1).some(metavariableOf) && dottedParts(node);
    if (!parts || parts.length >= wanted.length) return undefined;
    const split = wanted.length - parts.length + 1;
    const fits = ({ name }: K.KlassIdentifier, at: number): boolean =>
      name === wanted[at]!.name || metavariableOf(wanted[at]!) !== undefined;
    if (!parts.slice(1).every((part, index) => fits(part, split + index))) return undefined;
    // This spares nearly all lookups, and the first of those loads the standard library.
    if (!fits(parts[0]!, split - 1) && !this.rules.subject.mayBeAlias(parts[0]!.name)) return undefined;
    const namesOf = (list: readonly K.KlassIdentifier[]): string[] => list.map(({ name }) => name);
    const owner = `${namesOf(wanted.slice(0, split - 1)).join(".")}.`;
    const isOpen = metavariableOf(wanted[split - 1]!) !== undefined;
    const own = this.rules.subject
      .namesOf(parts[0]!, node.kind === "KlassType")
      .flatMap((name) => (name.startsWith(owner) ? name.slice(owner.length) : []))
      .find((name) => (isOpen ? !name.includes(".") : name === wanted[split - 1]!.name));
    if (own === undefined) return undefined;
    const isAliased = parts.length === 1 && own !== parts[0]!.name;
    return isAliased ? (buildNode("KlassIdentifier", { name: own }) as K.KlassIdentifier) : parts.at(-1);
  }

  #fields(pattern: Node, node: Node, from: number, trail: Trail, after: Next, skipsName = false): boolean {
    const { names, fields } = shapeOf(pattern)!;
    const field = names[from];
    if (field === undefined) return after(trail);
    const next: Next = (found) => this.#fields(pattern, node, from + 1, found, after, skipsName);
    if (SPELLING.has(field) || (skipsName && (field === "qualifier" || field === "identifier"))) return next(trail);
    return fields[field]!.holds === "value"
      ? this.#value(pattern, node, field, trail, next)
      : this.#children(pattern, node, field, trail, next);
  }

  #value(pattern: Node, node: Node, field: string, trail: Trail, next: Next): boolean {
    const [wanted, value] = [fieldsOf(pattern)[field], fieldsOf(node)[field]];
    if (wanted === value) return next(trail);
    if (this.rules.anyReceiver && wanted === "." && value === "?.")
      return next({
        is: "receiver",
        node: bare((node as K.KlassNavigation).receiver),
        unwritten: undefined,
        before: trail,
      });
    if (!wanted) return isFree(pattern, field) && next({ is: "free", pattern, field, nodes: [], before: trail });
    const metavariable = field !== "text" && typeof value === "string" && metavariableNamed(wanted);
    return metavariable
      ? this.#capture(metavariable, () => buildNode("KlassIdentifier", { name: value }), trail, next)
      : false;
  }

  #children(pattern: Node, node: Node, field: string, before: Trail, next: Next): boolean {
    const wanted = itemsOf(pattern, field);
    let items = itemsOf(node, field);
    let trail = before;
    if (isBranch(pattern, field)) {
      const [own, branch] = [fieldsOf(pattern)[field], fieldsOf(node)[field]] as (Node | undefined)[];
      if (field === "elseBranch" && !own !== !branch) return false;
      if (own?.kind === "KlassBlock" && branch) trail = { is: "pair", pattern: own, node: branch, before };
    }
    if (isSet(pattern, field)) return this.#set(pattern, field, wanted, items, trail, next);
    if (wanted.length === 0 && (items.length === 0 || isFree(pattern, field)))
      return next(items.length === 0 ? trail : { is: "free", pattern, field, nodes: items, before });
    if (items.length === 0 && wanted.length === 1) items = [emptyPart(field, wanted[0]!) ?? []].flat();
    // `(a.b)()` calls a value, and `a.b()` need not.
    if (
      field === "callee" &&
      (wanted[0]!.kind === "KlassParenthesized") !== (items[0]!.kind === "KlassParenthesized") &&
      !metavariableOf(wanted[0]!)
    )
      return false;
    if (this.list(wanted, items, 0, trail, (found, end) => end === items.length && next(found))) return true;
    return (
      wanted.some(isNamed) &&
      this.#inAnyOrder(wanted.filter(isNamed), items, trail, (found, rest) =>
        this.list(
          wanted.filter((each) => !isNamed(each)),
          rest,
          0,
          found,
          (all, end) => end === rest.length && next(all),
        ),
      )
    );
  }

  /** Each of `wanted` takes one of the items. */
  #inAnyOrder(
    wanted: readonly Node[],
    items: readonly Node[],
    trail: Trail,
    next: (trail: Trail, rest: readonly Node[]) => boolean,
  ): boolean {
    const [first, ...others] = wanted;
    if (!first) return next(trail, items);
    return items.some((item, index) =>
      this.node(first, item, trail, (found) => this.#inAnyOrder(others, items.toSpliced(index, 1), found, next)),
    );
  }

  #set(
    pattern: Node,
    field: string,
    wanted: readonly Node[],
    items: readonly Node[],
    before: Trail,
    next: Next,
  ): boolean {
    const [list] = wanted.flatMap((each) => (metavariableOf(each)?.isList ? metavariableOf(each)! : []));
    return this.#inAnyOrder(
      wanted.filter((each) => !metavariableOf(each)?.isList),
      items,
      before,
      (trail, nodes) => {
        if (list) return this.#capture(list, () => nodes, trail, next);
        // A function type that suspends is another type.
        if (
          pattern.kind === "KlassType" &&
          nodes.some((each) => each.kind === "KlassModifier" && each.name === "suspend")
        )
          return false;
        return next(nodes.length === 0 ? trail : { is: "free", pattern, field, nodes, before: trail });
      },
    );
  }

  /** Matches items from `start` on, and tells `next` where they end. A `$$$` takes as few as it can, unless it is last. */
  list(
    wanted: readonly Node[],
    items: readonly Node[],
    start: number,
    trail: Trail,
    next: (trail: Trail, end: number) => boolean,
  ): boolean {
    // What has failed from one place fails from there again, which keeps several `$$$` from taking exponential time.
    let failedFrom: Map<string, number> | undefined;
    const step = (index: number, from: number, found: Trail): boolean => {
      const pattern = wanted[index];
      if (!pattern) return next(found, from);
      const list = metavariableOf(pattern);
      if (!list?.isList)
        return (
          from < items.length && this.node(pattern, items[from]!, found, (more) => step(index + 1, from + 1, more))
        );
      const upTo = (end: number): boolean =>
        this.#capture(
          list,
          () => items.slice(from, end),
          found,
          (more) => step(index + 1, end, more),
        );
      if (index === wanted.length - 1) return upTo(items.length);
      const isPicky = this.rules.repeated.has(list.name) || this.rules.where.has(list.name);
      const state = [
        index,
        isPicky && from,
        ...[...this.rules.repeated].map((name) => keyOfAll(capturedAs(name, found) ?? [])),
      ].join("\n");
      const limit = (failedFrom ??= new Map<string, number>()).get(state) ?? items.length + 1;
      for (let end = from; end < limit; end++) if (upTo(end)) return true;
      failedFrom.set(state, Math.min(from, limit));
      return false;
    };
    return step(0, start, trail);
  }
}
