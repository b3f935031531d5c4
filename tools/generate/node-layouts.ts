// Spells out a constructor and a child reader for each row of src/klass/shapes.ts. One loop over field
// names would serve all kinds, but an engine cannot cache its property accesses, which shows in a profile.
// A parsed node holds its span itself, which saves an object for each. Only a copy keeps its origin whole.
import type { Shape } from "../../src/klass/shape.js";
import { shapes } from "../../src/klass/shapes.js";

/** The lists that may be given as a function which makes them. */
const DEFERRABLE = [
  "KlassBlock.statements",
  "KlassLambda.statements",
  "KlassClassBody.members",
  "KlassImportList.entries",
];

function assignment(shape: Shape, name: string): string {
  const { holds, fallback } = shape.fields[name]!;
  const otherwise = holds === "list" ? "NO_NODES" : JSON.stringify(fallback);
  const plain = `this.${name} = given.${name}${fallback === undefined ? "" : ` ?? ${otherwise}`};\n`;
  return DEFERRABLE.includes(`${shape.kind}.${name}`)
    ? `    if (typeof given.${name} === "function") defer(this, "${name}", given.${name});\n    else ${plain}`
    : `    ${plain}`;
}

function readChildren({ fields, childFields }: Shape): string {
  if (childFields.length === 0) return "    return NO_NODES;\n";
  if (childFields.every((name) => fields[name]!.required)) {
    return `    return [${childFields.map((name) => `this.${name}`).join(", ")}];\n`;
  }
  if (childFields.length === 1 && fields[childFields[0]!]!.holds === "list")
    return `    return this.${childFields[0]}.slice();\n`;
  const lines = childFields.map((name) =>
    fields[name]!.holds === "list"
      ? `    if (this.${name} !== NO_NODES) for (let i = 0; i < this.${name}.length; i++) children.push(this.${name}[i]);\n`
      : `    if (this.${name} !== undefined) children.push(this.${name});\n`,
  );
  return `    const children = [];\n${lines.join("")}    return children;\n`;
}

function layout(shape: Shape): string {
  const getter = shape.definition.anyOrder ? "[CHILDREN_BY_FIELD]" : "children";
  return `"${shape.id}": class ${shape.kind} {
  static make = (origin, given) => new ${shape.kind}(origin, given);
  constructor(origin, given) {
    this.kind = "${shape.kind}";
${shape.names.map((name) => assignment(shape, name)).join("")}    this[SOURCE] = origin === undefined ? undefined : origin.original === undefined ? origin.source : origin;
    this[START] = origin === undefined ? 0 : origin.start;
    this[END] = origin === undefined ? 0 : origin.end;
  }
  get [ORIGIN]() {
    const source = this[SOURCE];
    return source === undefined || source.original !== undefined ? source : { source, start: this[START], end: this[END] };
  }
  get ${getter}() {
${readChildren(shape)}  }
},
`;
}

export function nodeLayouts(): string {
  return `// @ts-nocheck
import { NO_NODES, ORIGIN, type Origin } from "../src/core/ast.js";
import { defer } from "../src/klass/deferred.js";

export const CHILDREN_BY_FIELD = Symbol("childrenByField");
const SOURCE = Symbol.for("kotlin-ast.source");
export const START = Symbol.for("kotlin-ast.start");
const END = Symbol.for("kotlin-ast.end");

export const layouts: Readonly<Record<string, { prototype: object; make: (origin: Origin | undefined, given: object) => object }>> = {
${(Object.values(shapes) as unknown as Shape[]).map(layout).join("")}};
`;
}
