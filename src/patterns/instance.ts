// Makes the code that replaces one match. What the replacement repeats from the pattern is the matched code itself.
import { listOf, originOf } from "../core/ast.js";
import { spanText } from "../core/source.js";
import { walk } from "../core/walk.js";
import { withFields } from "../edit/site-edits.js";
import type * as K from "../klass/nodes.js";
import { isParsed } from "../klass/origins.js";
import { isBranch } from "../klass/predicates.js";
import { buildNode, type Fields, fieldsOf, shapeOf } from "../klass/shape.js";
import type { Capture } from "./captures.js";
import type { Counterparts } from "./counterparts.js";
import { bare, isSet, itemsOf, keyOf, lambdaIn, statementsOf } from "./equivalences.js";
import { asArgument, canTrail, fitted, merged, quoted, Skip, valueOf } from "./fitting.js";
import { stepsOf } from "./match.js";
import type { Trail } from "./trail.js";
import { metavariableNamed, metavariableOf } from "./metavariables.js";

type Node = K.KlassNode;

/** The `$$$` that is all that a lambda or a string holds. */
function soleList(node: Node): string | undefined {
  const items =
    node.kind === "KlassLambda" && node.parameters.length === 0
      ? node.statements
      : node.kind === "KlassString"
        ? node.components
        : [];
  const metavariable = items.length === 1 ? metavariableOf(items[0]!) : undefined;
  return metavariable?.isList ? metavariable.name : undefined;
}

function listInBraces(node: Node): string | undefined {
  if (node.kind !== "KlassBlock") return node.kind === "KlassLambda" ? soleList(node) : undefined;
  return !node.expressionBody && node.statements.length === 1 ? metavariableOf(node.statements[0]!)?.name : undefined;
}

export class Instance {
  readonly #captures = new Map<string, Capture>();
  /** By the pattern's node. */
  readonly #matched = new Map<Node, Node>();
  readonly #free = new Map<Node, Map<string, readonly Node[]>>();
  /** The pattern's nodes whose free parts have found a place. */
  readonly #carried = new Set<Node>();
  readonly #isOfAnyForm: boolean;
  readonly #used = new Set<string>();
  /** From each lambda, loop and declaration that it makes to the matched one that it is an edit of. */
  readonly edits = new Map<Node, Node>();

  constructor(
    trail: Trail,
    private readonly counterparts: Counterparts,
  ) {
    this.#isOfAnyForm = stepsOf(trail).some(({ is }) => is === "receiver");
    for (let at = trail; at; at = at.before) {
      if (at.is === "capture") this.#captures.set(at.name, at.value());
      else if (at.is === "pair") this.#matched.set(at.pattern, at.node);
      else if (at.is === "free")
        this.#free.set(
          at.pattern,
          (this.#free.get(at.pattern) ?? new Map<string, readonly Node[]>()).set(at.field, at.nodes),
        );
    }
  }

  /** Throws a `Skip` if code would be lost. */
  of(replacements: readonly Node[]): Node[] {
    const nodes = replacements.flatMap((node) => this.#items(node, undefined, "statements"));
    this.checkNothingLost(() => false);
    return nodes;
  }

  checkNothingLost(isKept: (node: Node) => boolean): void {
    for (const [pattern, node] of this.#matched) {
      const list = soleList(pattern);
      // A lambda's parameters are part of such a `$$$`, and go with it if it is dropped.
      if (this.#carried.has(pattern) || (list !== undefined && !this.#used.has(list) && !isKept(node))) continue;
      const lost = [...(this.#free.get(pattern) ?? [])].find(([, nodes]) =>
        nodes.length === 0 ? !isKept(node) : !nodes.every(isKept),
      );
      if (lost)
        throw new Skip(
          `the replacement has no place for ${lost[1].length > 0 ? quoted(lost[1]) : `the ${lost[0]} of ${quoted(node)}`}`,
        );
      if (pattern.kind === "KlassLambda" && lambdaIn(node) !== node && node.kind !== "KlassArgument" && !isKept(node))
        throw new Skip(`the replacement has no place for the label of ${quoted(node)}`);
    }
  }

  /** Code with `?.` or without a receiver is made anew with a dot, and gets its form back as a whole. */
  #hasOtherForm(pattern: Node): boolean {
    let found = false;
    if (this.#isOfAnyForm)
      walk(pattern, (each) => {
        const node = each.kind === "KlassNavigation" ? this.#matched.get(each as Node) : undefined;
        found ||=
          node !== undefined &&
          (node.kind !== "KlassNavigation" || node.operator !== (each as K.KlassNavigation).operator);
      });
    return found;
  }

  #reuse(pattern: Node, template: Node): Node | undefined {
    const node = this.#matched.get(pattern);
    if (node && this.#hasOtherForm(pattern)) return undefined;
    if (node) walk(pattern, (each) => this.#carried.add(each as Node));
    return node && template.kind !== "KlassArgument" ? valueOf(node) : node;
  }

  /** The nodes that stand in the place of one of the replacement's. */
  #items(template: Node, parent: Node | undefined, field: string): Node[] {
    const metavariable = metavariableOf(template);
    if (metavariable) {
      this.#used.add(metavariable.name);
      const nodes = listOf(this.#captures.get(metavariable.name)!).map((node) => fitted(node, template, parent, field));
      return template.comments.length === 0 ? nodes : withCommentsOf(template, nodes);
    }
    const list = soleList(template);
    const holder =
      list === undefined
        ? undefined
        : [...this.#matched.keys()].find((pattern) => pattern.kind === template.kind && soleList(pattern) === list);
    const twin = holder ?? this.counterparts.same.get(template);
    const reused = twin && this.#reuse(twin, template);
    // Braces that the code did without come back where they are no branch's.
    const needsBraces =
      reused && template.kind === "KlassBlock" && reused.kind !== "KlassBlock" && !(parent && isBranch(parent, field));
    if (reused) return [needsBraces ? withFields(template, { statements: [reused] }) : reused];
    const commented = this.#emptyBraces(template);
    if (commented) return [commented];
    const whole =
      template.kind === "KlassDeclaration" &&
      template.children.length === 1 &&
      this.#captures.get(metavariableNamed(template.name)?.name ?? "");
    return [whole && "destructuring" in whole ? whole : this.#built(template)];
  }

  /** Braces that hold only comments have no statement to take those along, so the braces themselves move. */
  #emptyBraces(template: Node): Node | undefined {
    const list = listInBraces(template);
    const pattern =
      list === undefined ? undefined : [...this.#matched.keys()].find((each) => listInBraces(each) === list);
    const old = pattern && this.#matched.get(pattern);
    if (
      !old ||
      old.kind === template.kind ||
      !isParsed(old) ||
      old.children.length > 0 ||
      !/^\{\s*\//.test(spanText(originOf(old)!))
    )
      return undefined;
    return /^Klass(?:Block|Lambda)$/.test(old.kind) && !("emptyArrow" in old && old.emptyArrow)
      ? shapeOf(template)!.make(originOf(old), {})
      : undefined;
  }

  #fieldsOf(template: Node): Fields {
    const { names, fields } = shapeOf(template)!;
    const result: Fields = {};
    for (const name of names) {
      const value = fieldsOf(template)[name];
      if (fields[name]!.holds === "value") {
        const metavariable = metavariableNamed(value);
        result[name] = metavariable
          ? (
              fitted(
                this.#captures.get(metavariable.name) as Node,
                buildNode("KlassIdentifier", { name: "_" }),
                template,
                "identifier",
              ) as K.KlassIdentifier
            ).name
          : value;
        continue;
      }
      const nodes = listOf((value ?? []) as Node | Node[]).flatMap((child) => this.#items(child, template, name));
      if (template.kind === "KlassString") result[name] = nodes.flatMap((part) => asText(part, template));
      else if (fields[name]!.holds !== "node")
        result[name] = name === "arguments" && template.kind !== "KlassCall" ? nodes.map(asArgument) : nodes;
      else
        result[name] =
          value && nodes.length !== 1 && isBranch(template, name)
            ? buildNode("KlassBlock", { statements: nodes })
            : nodes[0];
    }
    return result;
  }

  /** A lambda stays in or out of the parentheses as the code has it, unless the replacement moves it. */
  #arrange(call: K.KlassCall, fields: Fields, pattern: K.KlassCall | undefined, old: K.KlassCall | undefined): void {
    const items = [...(fields["arguments"] as Node[]), ...(fields["lambdas"] as Node[])];
    const wasTrailing = (item: Node | undefined): boolean =>
      [...this.#matched.values()].some(
        (node) => node.kind === "KlassCall" && item && node.lambdas.includes(valueOf(item) as K.KlassLambda),
      );
    // Before named arguments, a trailing lambda would become the first parameter that is left, and no longer the last.
    const lastUnnamed = items.findLastIndex((item) => item.kind !== "KlassArgument" || !item.identifier);
    const staysBehind =
      lastUnnamed < items.length - 1 && canTrail(items[lastUnnamed]) && wasTrailing(items[lastUnnamed]);
    if (staysBehind) items.push(...items.splice(lastUnnamed, 1));
    const last = items.at(-1);
    const trailed = wasTrailing(last);
    const isAsInPattern =
      old && pattern!.lambdas.length === call.lambdas.length && canTrail(itemsOf(old, "arguments").at(-1));
    const lastWritten = call.arguments.at(-1);
    const isHole = lastWritten && (metavariableOf(lastWritten) ?? metavariableOf(lastWritten.value));
    const trails =
      canTrail(last) &&
      (staysBehind || call.lambdas.length > 0
        ? staysBehind || !isAsInPattern || old.lambdas.length > 0
        : isHole
          ? trailed && (isHole.isList || isAsInPattern)
          : isAsInPattern && old.lambdas.length > 0);
    const inParentheses = items.slice(0, trails ? -1 : undefined).map(asArgument) as K.KlassArgument[];
    fields["arguments"] =
      pattern && old ? inOrderOf(old.arguments, pattern.arguments, call.arguments, inParentheses) : inParentheses;
    fields["lambdas"] = trails ? [valueOf(last!)] : [];
  }

  #carryOver(pattern: Node, old: Node, fields: Fields): void {
    for (const [field, nodes] of this.#free.get(pattern) ?? []) {
      const [own, kept] = [fields[field], fieldsOf(old)[field]];
      const given = listOf((own ?? []) as Node | Node[]);
      if (!(field in fields)) return;
      if (isSet(pattern, field)) continue;
      if (!own || (nodes.length > 0 && given.length === 0)) fields[field] = kept;
      else if (nodes.length === 0 ? own !== kept : given.map(keyOf).join() !== nodes.map(keyOf).join())
        throw new Skip(
          `${nodes.length > 0 ? quoted(nodes) : `the ${field}`} would be overwritten, though the pattern does not name it`,
        );
    }
    for (const field of Object.keys(fields)) {
      if (isSet(pattern, field) && field in old)
        fields[field] = merged(itemsOf(old, field), this.#free.get(pattern)?.get(field) ?? [], fields[field] as Node[]);
    }
    this.#carried.add(pattern);
  }

  #built(template: Node): Node {
    const fields = this.#fieldsOf(template);
    const pattern = this.counterparts.edited.get(template);
    const outer = pattern && this.#matched.get(pattern);
    const old = outer && (template.kind === "KlassArgument" ? outer : lambdaIn(bare(valueOf(outer))));
    if (template.kind === "KlassCall")
      this.#arrange(template, fields, pattern as K.KlassCall | undefined, old as K.KlassCall | undefined);
    if (!old || old.kind !== template.kind) return withFields(template, fields);
    this.#carryOver(pattern, old, fields);
    keepBraces(template, pattern, old, fields);
    if (template.kind === "KlassLambda") return relabelled(bare(valueOf(outer)), this.#edit(old, template, fields));
    // A declaration keeps its comments and its layout by staying the node that it was.
    const isCopy =
      template.kind === "KlassDeclaration" &&
      shapeOf(old)!.id === shapeOf(template)!.id &&
      template.comments.length === 0;
    if (isCopy) dropEmptyParts(old, fields);
    return this.#edit(old, isCopy ? old : template, fields);
  }

  #edit(old: Node, model: Node, fields: Fields): Node {
    const node = withFields(model, fields);
    if (/^Klass(?:Lambda|LoopStatement|Declaration|ObjectLiteral)$/.test(node.kind)) this.edits.set(node, old);
    return node;
  }
}

/** A string that is put into a template becomes part of its text. */
function asText(part: Node, holder: K.KlassString): readonly Node[] {
  const inner = part.kind === "KlassStringExpression" && !isParsed(part) && part.expression;
  const isAlike = inner && inner.kind === "KlassString" && inner.raw === holder.raw && inner.dollars === holder.dollars;
  return isAlike ? inner.components : [part];
}

/** The replacement's comments around a metavariable go to the first and the last of its nodes. */
const withCommentsOf = ({ comments }: Node, nodes: readonly Node[]): Node[] =>
  nodes.map((node, index) => {
    const own = comments.filter(({ placement }) => index === (placement === "before" ? 0 : nodes.length - 1));
    return own.length === 0 ? node : withFields(node, { comments: [...own, ...node.comments] });
  });

const relabelled = (outer: Node, lambda: Node): Node =>
  outer.kind === "KlassLambda"
    ? lambda
    : withFields(outer, { body: relabelled((outer as K.KlassLabeled).body, lambda) });

/** A branch has braces as the code has them, unless the replacement differs from the pattern in that. */
function keepBraces(template: Node, pattern: Node, old: Node, fields: Fields): void {
  for (const field of Object.keys(fields).filter((each) => isBranch(template, each))) {
    const [written, wanted, before, now] = [fieldsOf(template), fieldsOf(pattern), fieldsOf(old), fields].map(
      (each) => each[field] as Node | undefined,
    );
    if (!before || !now || (written?.kind === "KlassBlock") !== (wanted?.kind === "KlassBlock")) continue;
    const statements = statementsOf(now);
    if (before.kind !== "KlassBlock") fields[field] = statements.length === 1 ? statements[0] : now;
    else if (now.kind !== "KlassBlock")
      fields[field] = before.statements[0] === now ? before : withFields(before, { statements });
  }
}

/** A class that had no parentheses or braces gets no empty ones. */
function dropEmptyParts(old: Node, fields: Fields): void {
  for (const field of ["primaryConstructor", "body"]) {
    const part = fields[field] as Node | undefined;
    if (part && !fieldsOf(old)[field] && part.kind !== "KlassBlock" && part.children.length === 0)
      fields[field] = undefined;
  }
}

/** Named arguments keep the code's order, unless the replacement has them in another one than the pattern. */
function inOrderOf(
  old: readonly K.KlassArgument[],
  pattern: readonly K.KlassArgument[],
  template: readonly K.KlassArgument[],
  items: K.KlassArgument[],
): K.KlassArgument[] {
  const shared = (list: readonly K.KlassArgument[], other: readonly K.KlassArgument[]): string =>
    list.flatMap(({ name }) => (name !== undefined && other.some((each) => each.name === name) ? name : [])).join();
  if (shared(pattern, template) !== shared(template, pattern)) return items;
  const placeOf = ({ name }: K.KlassArgument): number =>
    name === undefined ? -1 : old.findIndex((each) => each.name === name);
  const sorted = items.filter((item) => placeOf(item) >= 0).sort((a, b) => placeOf(a) - placeOf(b));
  return items.map((item) => (placeOf(item) >= 0 ? sorted.shift()! : item));
}
