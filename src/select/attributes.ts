// Checks `[a.b="c"]` against the table of fields, so that a test which no node could pass is an error.
import { suggestion } from "../core/suggest.js";
import { kindsHeldBy } from "../klass/field-kinds.js";
import { allShapes, shapesByName } from "../klass/node-names.js";
import type { Shape } from "../klass/shape.js";
import { modifierGroups } from "../klass/vocabulary.js";
import type { Attribute } from "./selector-syntax.js";

/** One thing that a path of fields can lead to. */
export type Reach =
  | { readonly is: "node"; readonly shape: Shape }
  | { readonly is: "record"; readonly fields: Readonly<Record<string, readonly Reach[]>> }
  | { readonly is: "list"; readonly items: readonly Reach[] }
  | { readonly is: "value"; readonly oneOf?: readonly string[] | undefined }
  | { readonly is: "anything" };

const ANYTHING: Reach[] = [{ is: "anything" }];
const VALUE: Reach[] = [{ is: "value" }];
const among = (...oneOf: string[]): Reach[] => [{ is: "value", oneOf }];
const listOf = (items: readonly Reach[]): Reach[] => [{ is: "list", items }];
const record = (fields: Record<string, readonly Reach[]>): Reach[] => [{ is: "record", fields }];

export const nodesOf = (shapes: readonly Shape[]): Reach[] => shapes.map((shape) => ({ is: "node", shape }));
const named = (name: string): Reach[] => nodesOf(shapesByName.get(name)!);

const POSITION = record({ index: VALUE, line: VALUE, column: VALUE, row: VALUE });
const COMMON = {
  description: VALUE,
  info: record({ id: VALUE, start: POSITION, stop: POSITION }),
  attachments: ANYTHING,
};

export const RAW_NODE: readonly Reach[] = record({
  ...COMMON,
  ...{ kind: among("AstNode", "AstTerminal"), children: ANYTHING, diagnostics: ANYTHING },
  ...{ text: VALUE, channel: among("DEFAULT_TOKEN_CHANNEL", "HIDDEN") },
});

/** The shorthands that are more than some text. */
const SHORTHANDS: Readonly<Record<string, () => Reach[]>> = {
  commentType: () => among("line", "block", "doc"),
  declarations: () => listOf(named("KlassDeclaration")),
  diagnostics: () => ANYTHING,
  doc: () => named("KlassComment"),
  getter: () => named("KlassAccessor"),
  group: () => among(...modifierGroups.values()),
  imports: () => listOf(named("Import")),
  literalType: () => among("integer", "long", "unsigned", "float", "double", "character", "boolean", "null"),
  members: () => listOf(named("KlassDeclaration")),
  parameters: () => listOf(named("KlassDeclaration")),
  setter: () => named("KlassAccessor"),
  tags: () => listOf(record({ name: VALUE, subject: VALUE, text: VALUE })),
  variance: () => among("in", "out"),
};

const fieldsByShape = new Map<Shape, Record<string, readonly Reach[]>>();

function fieldsOfShape(shape: Shape): Record<string, readonly Reach[]> {
  const fields: Record<string, readonly Reach[]> = {
    ...COMMON,
    kind: among(shape.kind),
    children: listOf(nodesOf(allShapes)),
    comments: listOf(named("KlassComment")),
  };
  for (const name of Object.keys(shape.shorthands)) fields[name] = SHORTHANDS[name]?.() ?? VALUE;
  for (const [name, { holds, oneOf, fallback }] of Object.entries(shape.fields)) {
    const nodes = kindsHeldBy(shape, name)?.flatMap(named) ?? nodesOf(allShapes);
    const values = typeof fallback === "boolean" ? ["true", "false"] : oneOf;
    fields[name] = holds === "value" ? [{ is: "value", oneOf: values }] : holds === "list" ? listOf(nodes) : nodes;
  }
  return fields;
}

function fieldsOf(reach: Reach): Readonly<Record<string, readonly Reach[]>> {
  if (reach.is === "record") return reach.fields;
  if (reach.is !== "node") return { length: VALUE };
  if (!fieldsByShape.has(reach.shape)) fieldsByShape.set(reach.shape, fieldsOfShape(reach.shape));
  return fieldsByShape.get(reach.shape)!;
}

function step(reach: Reach, key: string): readonly Reach[] {
  if (reach.is === "anything") return ANYTHING;
  if (/^\d+$/.test(key)) return reach.is === "list" ? reach.items : reach.is === "value" ? VALUE : [];
  if (Object.hasOwn(fieldsOf(reach), key)) return fieldsOf(reach)[key]!;
  return reach.is === "list" ? reach.items.flatMap((item) => step(item, key)) : [];
}

const keysOf = (reach: Reach): string[] => [
  ...Object.keys(fieldsOf(reach)),
  ...(reach.is === "list" ? reach.items.flatMap(keysOf) : []),
];

/** What the path leads to, or else what is wrong with it. `owner` names what it starts from. */
export function follow(path: string, from: readonly Reach[], owner?: string): readonly Reach[] | string {
  let reached = from;
  let where = owner;
  for (const key of path.split(".")) {
    const next = [...new Set(reached.flatMap((reach) => step(reach, key)))];
    if (next.length === 0) {
      const problem = where === undefined ? "there is no field" : `${where} has no field`;
      return `${problem} ${JSON.stringify(key)}${suggestion(key, [...new Set(reached.flatMap(keysOf))])}`;
    }
    [reached, where] = [next, JSON.stringify(key)];
  }
  return reached;
}

export function attributeProblem(
  { name, value }: Attribute,
  from: readonly Reach[],
  owner?: string,
): string | undefined {
  const reached = follow(name, from, owner);
  if (typeof reached === "string") return reached;
  if (!value || value.type === "type" || value.value === "undefined") return undefined;
  if (reached.some((reach) => reach.is === "anything" || (reach.is === "value" && !reach.oneOf))) return undefined;
  const possible = [...new Set(reached.flatMap((reach) => (reach.is === "value" ? reach.oneOf! : [])))];
  if (possible.length === 0) {
    const counts = typeof value.value === "number" && reached.some(({ is }) => is === "list");
    const field = counts
      ? "length"
      : ["name", "text", "description"].find((key) => typeof follow(key, reached) !== "string");
    return `${JSON.stringify(name)} holds no plain value to compare; test one of its fields, as in [${name}.${field ?? "…"}]`;
  }
  const fits = (each: string): boolean =>
    value.type === "regexp" ? value.value.test(each) : each === String(value.value);
  if (possible.some(fits)) return undefined;
  const advice =
    possible.length > 14 ? suggestion(String(value.value), possible) : `; it is one of: ${possible.join(", ")}`;
  return `${JSON.stringify(name)} is never ${value.type === "regexp" ? String(value.value) : JSON.stringify(value.value)}${advice}`;
}
