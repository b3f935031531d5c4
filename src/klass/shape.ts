// The machinery behind all summary nodes. What differs from kind to kind is in shapes.ts.
import { CHILDREN_BY_FIELD, layouts, START } from "../../generated/node-layouts.js";
import {
  type AstAttachments,
  type AstLike,
  INSPECT,
  NO_ATTACHMENTS,
  NO_NODES,
  ORIGIN,
  type Origin,
  PRINTED_CHILDREN,
  REPLACE_CHILDREN,
} from "../core/ast.js";
import { type AstInfo, infoOf, NO_INFO } from "../core/source.js";
import type { Derived } from "./base.js";
import { checked, type Field, LIST } from "./fields.js";
import type { KlassComment, KlassNode } from "./nodes.js";
import { isBranch } from "./predicates.js";
import { keepLayout } from "../core/layouts.js";

export type Fields = Record<string, unknown>;

/** A member that is worked out from the fields. With `set`, `copy` and `build` take it too. */
export interface Shorthand<Node> {
  readonly get: (node: Node) => unknown;
  readonly set?: (value: never, fields: Fields, origin?: Origin) => Fields;
  /** Also written by `JSON.stringify`. */
  readonly inJson?: boolean;
}

export interface ShapeDefinition<Node extends KlassNode> {
  /** In source order. */
  readonly fields: { readonly [Name in keyof Node]?: Field };
  readonly shorthands?: { readonly [Name in keyof Node]?: Shorthand<Node> };
  readonly describe?: (node: Node) => string;
  /** The children that the description already spells, which `print` leaves out. */
  readonly spelled?: readonly (keyof Node)[];
  /** The source may have the children in another order, as it may for annotations and modifiers. */
  readonly anyOrder?: boolean;
}

/** The fields of a node as the summary's rules give them: none of the shorthands, and no need for defaults. */
export type Stored<Node> = {
  readonly [Name in keyof Node as Exclude<Name, Derived | "attachments">]?: Node[Name] | undefined;
};

const SHAPE = Symbol.for("kotlin-ast.shape");

export class Shape<Node extends KlassNode = KlassNode> {
  readonly fields: Readonly<Record<string, Field>>;
  readonly names: readonly string[];
  readonly childFields: readonly string[];
  readonly shorthands: Readonly<Record<string, Shorthand<KlassNode>>>;
  /** The kind, and for a kind with several shapes what tells this one apart. */
  readonly id: string;
  /** Checks nothing: `build` and `copy` are the doors for users. Each shape has its own, which the engine can inline. */
  readonly make: (origin: Origin | undefined, given: Stored<Node>) => Node;

  constructor(
    readonly kind: Node["kind"],
    readonly definition: ShapeDefinition<Node>,
  ) {
    this.fields = definition.fields as Record<string, Field>;
    this.shorthands = (definition.shorthands ?? {}) as Record<string, Shorthand<KlassNode>>;
    this.names = Object.keys(this.fields);
    this.childFields = this.names.filter((name) => this.fields[name]!.holds !== "value");
    this.id = shapesOfKind(kind).length > 0 ? `${kind} ${this.fields[this.names[0]!]!.oneOf![0]}` : kind;
    registry.set(kind, [...shapesOfKind(kind), this as unknown as Shape]);
    // A new shape has no layout until `npm run generate`, which has to load this table, has written one.
    const layout = layouts[this.id] ?? { prototype: {}, make: Object };
    this.make = layout.make as typeof this.make;
    const prototype = Object.setPrototypeOf(layout.prototype, Klass.prototype) as object;
    Object.defineProperty(prototype, SHAPE, { value: this });
    const lists = this.names.filter((name) => this.fields[name]!.holds === "list");
    const [plain, commented, deferred] = [{}, {}, { [lists.at(-1) ?? ""]: () => NO_NODES }].map(
      (given) => layout.make(undefined, given) as AstLike,
    );
    setExtra(commented!, "comments", NO_NODES);
    for (const sample of [plain!, commented!, deferred!]) keepLayout(sample);
    for (const [name, { get }] of Object.entries(this.shorthands)) {
      Object.defineProperty(prototype, name, {
        configurable: true,
        get(this: KlassNode): unknown {
          return get(this);
        },
      });
    }
  }
}

export const shapeOf = (node: AstLike): Shape | undefined => (node as { [SHAPE]?: Shape })[SHAPE];

export const fieldsOf = (node: KlassNode): Fields => node as unknown as Fields;

/** For members that most nodes leave at the prototype's default. */
export function setExtra(node: AstLike, name: "comments" | "attachments" | "diagnostics", value: unknown): void {
  Object.defineProperty(node, name, { value, configurable: true, enumerable: name === "comments" });
}

/** The usual case, told without making an origin for each node. */
function areInOrder(nodes: readonly KlassNode[]): boolean {
  const placed = nodes as unknown as readonly { readonly [START]: number }[];
  for (let at = 1; at < placed.length; at++) if (!(placed[at - 1]![START] <= placed[at]![START])) return false;
  return true;
}

/** Sorts by position, unless an edit has mixed in nodes that have none or come from another text. */
function inSourceOrder<Item>(items: Item[], nodeOf: (item: Item) => AstLike): Item[] {
  const originAt = (item: Item): Origin | undefined => (nodeOf(item) as Klass)[ORIGIN];
  let sorted = true;
  let previous: Origin | undefined;
  for (const item of items) {
    const origin = originAt(item);
    if (!origin || (previous && previous.source !== origin.source)) return items;
    if (previous && previous.start > origin.start) sorted = false;
    previous = origin;
  }
  return sorted ? items : items.sort((a, b) => originAt(a)!.start - originAt(b)!.start);
}

/** A child, and the field that holds it. */
export interface Slot {
  readonly field: string;
  readonly node: KlassNode;
}

/**
 * The children with their fields. Only a parsed node, or a copy with the same layout, follows the source:
 * once an edit has moved a child, its old position says nothing about its place.
 */
export function slotsOf(node: KlassNode): Slot[] {
  const shape = shapeOf(node)!;
  const slots = slotsInFieldOrder(node);
  if (!shape.definition.anyOrder) return slots;
  const parsed = ((node as unknown as Klass)[ORIGIN]?.original ?? node) as KlassNode;
  if (!(parsed as unknown as Klass)[ORIGIN]) return slots;
  const before = parsed === node ? slots : slotsInFieldOrder(parsed);
  if (before.length !== slots.length || before.some(({ field }, index) => field !== slots[index]!.field)) return slots;
  return inSourceOrder([...before.keys()], (index) => before[index]!.node).map((index) => slots[index]!);
}

export function fieldHolding(parent: KlassNode, node: KlassNode): string {
  const fields = shapeOf(parent)?.childFields ?? [];
  for (const field of fields) if (fieldsOf(parent)[field] === node) return field;
  const lists = fields.filter((field) => Array.isArray(fieldsOf(parent)[field]));
  // The longest list is the one that is left, so that it need not be searched.
  const length = (field: string): number => (fieldsOf(parent)[field] as unknown[]).length;
  lists.sort((a, b) => length(a) - length(b));
  const holds = (field: string, index: number): boolean =>
    index === lists.length - 1 || (fieldsOf(parent)[field] as unknown[]).includes(node);
  return lists.find(holds) ?? "";
}

function slotsInFieldOrder(node: KlassNode): Slot[] {
  const slots: Slot[] = [];
  for (const field of shapeOf(node)!.childFields) {
    const value = fieldsOf(node)[field] as KlassNode | KlassNode[] | undefined;
    if (Array.isArray(value)) for (const child of value) slots.push({ field, node: child });
    else if (value) slots.push({ field, node: value });
  }
  return slots;
}

/** All shapes by kind. A kind with several tells them apart by the `oneOf` of their first field. */
const registry = new Map<string, Shape[]>();

const shapesOfKind = (kind: string): readonly Shape[] => registry.get(kind) ?? [];

function shapeFor(kind: string, given: Fields): Shape {
  const shapes = shapesOfKind(kind);
  if (shapes.length === 0) throw new TypeError(`there is no kind of node named ${JSON.stringify(kind)}`);
  if (shapes.length === 1) return shapes[0]!;
  const name = shapes[0]!.names[0]!;
  const shape = shapes.find(({ fields }) => fields[name]!.oneOf!.includes(given[name] as string));
  if (shape) return shape;
  throw new TypeError(
    `the ${name} of a ${kind} is one of: ${shapes.flatMap(({ fields }) => fields[name]!.oneOf).join(", ")}`,
  );
}

/** Makes a node from `inherited` fields and a user's `changes`, which are checked. */
export function buildNode(kind: string, changes: Fields, inherited: Fields = {}, origin?: Origin): KlassNode {
  const given = { ...inherited, ...changes };
  const shape = shapeFor(kind, given);
  for (const [name, field] of Object.entries(shape.fields)) given[name] ??= field.create?.();
  for (const [name, value] of Object.entries(changes)) {
    const shorthand = Object.hasOwn(shape.shorthands, name) ? shape.shorthands[name] : undefined;
    if (shorthand?.set) Object.assign(given, shorthand.set(value as never, given, origin));
    else if (!Object.hasOwn(shape.fields, name) && name !== "comments" && name !== "attachments") {
      throw new TypeError(
        `${kind} has no field ${JSON.stringify(name)} to set; its fields are ${shape.names.join(", ")}`,
      );
    }
  }
  for (const name of shape.names) {
    if (given[name] === undefined || given[name] !== inherited[name])
      given[name] = checked(kind, name, shape.fields[name]!, given[name]);
  }
  const node = shape.make(origin, given);
  if (given["comments"]) setExtra(node, "comments", checked(kind, "comments", LIST, given["comments"]));
  if (given["attachments"]) setExtra(node, "attachments", given["attachments"]);
  return node;
}

class Klass {
  declare kind: string;
  declare [ORIGIN]: Origin | undefined;
  declare readonly [SHAPE]: Shape;
  declare readonly [CHILDREN_BY_FIELD]: KlassNode[];

  get description(): string {
    return this[SHAPE].definition.describe?.(this as unknown as KlassNode) ?? this.kind;
  }

  /** For the shapes whose children come in any order. The others have it from their layout. */
  get children(): readonly KlassNode[] {
    const children = this[CHILDREN_BY_FIELD];
    if (children.length < 2) return children;
    const origin = this[ORIGIN];
    if (origin && !origin.original) return areInOrder(children) ? children : inSourceOrder(children, (child) => child);
    return slotsOf(this as unknown as KlassNode).map(({ node }) => node);
  }

  get info(): AstInfo {
    const origin = this[ORIGIN];
    return origin ? infoOf(origin) : NO_INFO;
  }

  get comments(): readonly KlassComment[] {
    return NO_NODES;
  }

  get attachments(): AstAttachments {
    return NO_ATTACHMENTS;
  }

  copy(changes: Fields = {}): KlassNode {
    const origin = this[ORIGIN];
    const original = origin?.original ?? this;
    const inherited: Fields = { ...(this as unknown as Fields) };
    if (this.attachments !== NO_ATTACHMENTS) inherited["attachments"] = this.attachments;
    const copy = buildNode(this.kind, changes, inherited, origin && { ...origin, original });
    if (copy.kind === "KlassFile") setExtra(copy, "diagnostics", (this as unknown as Fields)["diagnostics"]);
    return copy;
  }

  get [PRINTED_CHILDREN](): readonly AstLike[] {
    const node = this as unknown as KlassNode;
    const spelled: readonly string[] | undefined = this[SHAPE].definition.spelled;
    if (!spelled && node.comments.length === 0) return node.children;
    // A type's description names its annotations but not their arguments.
    const hides = ({ field, node: child }: Slot): boolean =>
      spelled?.includes(field) === true &&
      child.comments.length === 0 &&
      (child.kind === "KlassIdentifier" || child.kind === "KlassModifier" || isPlain(child));
    const children = slotsOf(node).flatMap((slot) => (hides(slot) ? [] : [slot.node]));
    return node.comments.length === 0 ? children : inSourceOrder([...node.comments, ...children], (child) => child);
  }

  [REPLACE_CHILDREN](replacements: readonly (readonly KlassNode[])[]): KlassNode {
    const node = this as unknown as KlassNode;
    const { fields, childFields } = this[SHAPE];
    const lists = new Map(childFields.map((name): [string, KlassNode[]] => [name, []]));
    slotsOf(node).forEach(({ field }, index) => {
      for (const replacement of replacements[index]!) lists.get(field)!.push(replacement);
    });
    const changes: Fields = {};
    for (const [name, nodes] of lists) {
      // Where one statement may stand without braces, so may several with them.
      const needsBraces = isBranch(node, name) && (nodes.length > 1 || (nodes.length === 0 && fields[name]!.required));
      if (needsBraces) nodes.push(buildNode("KlassBlock", { statements: nodes.splice(0).flatMap(unbraced) }));
      if (fields[name]!.holds === "node" && nodes.length > 1) {
        throw new TypeError(`${node.description} has room for one node as its ${name}, not ${nodes.length}`);
      }
      const old = fieldsOf(node)[name] as readonly KlassNode[];
      if (fields[name]!.holds === "node") changes[name] = nodes[0];
      else if (nodes.length !== old.length || nodes.some((child, index) => child !== old[index])) changes[name] = nodes;
    }
    return this.copy(changes);
  }

  toJSON(): Fields {
    const node = this as unknown as KlassNode;
    const { shorthands, names } = this[SHAPE];
    const json: Fields = { kind: this.kind, description: this.description };
    for (const [name, { get, inJson }] of Object.entries(shorthands)) if (inJson) json[name] = get(node);
    for (const name of names) json[name] = fieldsOf(node)[name];
    if (node.comments.length > 0) json["comments"] = node.comments;
    if (node.kind === "KlassFile") json["diagnostics"] = node.diagnostics;
    if (this[ORIGIN]) json["info"] = this.info;
    return json;
  }

  [INSPECT](): Fields {
    const shown = Object.entries(this.toJSON()).filter(
      ([name, value]) => name !== "info" && name !== "description" && value !== undefined && value !== NO_NODES,
    );
    return Object.fromEntries(shown);
  }
}

const unbraced = (node: KlassNode): readonly KlassNode[] => (node.kind === "KlassBlock" ? node.statements : [node]);

function isPlain(node: KlassNode): boolean {
  const isTypePart = node.kind === "KlassType" || (node.kind === "KlassDeclaration" && node.keyword === "parameter");
  return isTypePart && !node.description.includes("@");
}
