// The rows of the tree view, and the fields of the node in one of them.
import * as api from "../../src/index.js";
import { shapeOf, slotsOf } from "../../src/klass/shape.js";
import { type Details, noRows, type Range, type Rows } from "./messages.js";

const LONGEST_LABEL = 200;
const LONGEST_JSON = 50_000;
const MOST_VALUES = 50;

export interface Listing {
  readonly rows: Rows;
  /** By row. */
  readonly nodes: readonly (api.Ast | api.AnnotationUse)[];
}

export const rangeOf = ({ info }: api.Ast): Range => ({ from: info.start.index, to: info.stop.index });

const cut = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);

function addRow(rows: Rows, field: string, label: string, { from, to }: Range, depth: number): number {
  rows.labels.push(cut(label, LONGEST_LABEL));
  rows.fields.push(field);
  rows.starts.push(from);
  rows.ends.push(to);
  rows.depths.push(depth);
  return rows.nexts.push(rows.nexts.length + 1) - 1;
}

export function treeListing(roots: readonly api.Ast[]): Listing {
  const rows = noRows();
  const nodes: api.Ast[] = [];
  const open: { row: number; fields: string[] }[] = [];
  api.visit(roots, {
    enter(node, { index }) {
      const label = node.kind === "AstTerminal" ? `${node.description} ${JSON.stringify(node.text)}` : node.description;
      const row = addRow(rows, open.at(-1)?.fields[index] ?? "", label, rangeOf(node), open.length);
      open.push({ row, fields: "comments" in node ? slotsOf(node).map(({ field }) => field) : [] });
      nodes.push(node);
      for (const comment of "comments" in node ? node.comments : []) {
        addRow(rows, "comments", comment.description, rangeOf(comment), open.length);
        nodes.push(comment);
      }
    },
    exit: () => (rows.nexts[open.pop()!.row] = rows.labels.length),
  });
  return { rows, nodes };
}

export function annotationListing(file: api.KlassFile): Listing {
  const rows = noRows();
  const nodes: api.AnnotationUse[] = [];
  const written = new Map(
    api.select(file, "KlassAnnotation").map((node) => [`${node.info.start.line}:${node.info.start.column}`, node]),
  );
  for (const use of api.annotations(file)) {
    const { name, target, ownerKeyword, owner, positional, named, line, column } = use;
    const range = rangeOf(written.get(`${line}:${column}`)!);
    const row = addRow(rows, "", `@${target ? `${target}:` : ""}${name} on ${ownerKeyword} ${owner}`, range, 0);
    for (const [key, value] of [...positional.entries(), ...Object.entries(named)])
      addRow(rows, "", `${key} = ${JSON.stringify(value)}`, range, 1);
    rows.nexts[row] = rows.labels.length;
    while (nodes.length < rows.labels.length) nodes.push(use);
  }
  return { rows, nodes };
}

const isNode = (value: unknown): value is api.Ast => typeof value === "object" && value !== null && "children" in value;

/** Without the places, which would bury the rest. */
function jsonOf(item: object, size: number): string {
  if (size > LONGEST_JSON) return "This node is too large to show. Pick one inside it.";
  try {
    return JSON.stringify(item, (key, value: unknown) => (key === "info" ? undefined : value), 2);
  } catch {
    return "This node is too deep to show. Pick one inside it.";
  }
}

export function detailsOf({ rows, nodes }: Listing, row: number): Details | undefined {
  const item = nodes[row];
  if (!item) return undefined;
  const shape = isNode(item) ? shapeOf(item) : undefined;
  const names = shape
    ? ["kind", ...shape.names, ...Object.keys(shape.shorthands)]
    : isNode(item)
      ? ["kind", "description", ...(item.kind === "AstTerminal" ? ["text", "channel"] : ["children"])]
      : Object.keys(item);
  const valueOf = (value: unknown): Details["fields"][number]["values"][number] =>
    isNode(value)
      ? {
          text: cut(value.description, LONGEST_LABEL),
          row: nodes.includes(value) ? nodes.indexOf(value, row) : undefined,
        }
      : { text: cut(JSON.stringify(value) ?? "undefined", LONGEST_LABEL) };
  const fields = names.map((name) => {
    const value = (item as unknown as Record<string, unknown>)[name];
    if (!Array.isArray(value) || !isNode(value[0])) return { name, values: [valueOf(value)] };
    const more = value.length > MOST_VALUES ? [{ text: `and ${value.length - MOST_VALUES} more` }] : [];
    return { name, values: [...value.slice(0, MOST_VALUES).map(valueOf), ...more] };
  });
  return {
    title: isNode(item) ? item.kind : "A use of an annotation",
    fields,
    json: jsonOf(item, rows.ends[row]! - rows.starts[row]!),
  };
}
