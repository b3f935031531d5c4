// Spells out a constructor and a child reader for each row of src/klass/shapes.ts. One loop over field
// names would serve all kinds, but an engine cannot cache its property accesses, which shows in a profile.
import type { Shape } from "../../src/klass/shape.js";
import { shapes } from "../../src/klass/shapes.js";

function assignment(shape: Shape, name: string): string {
  const { holds, fallback } = shape.fields[name]!;
  const otherwise = holds === "list" ? "NO_NODES" : JSON.stringify(fallback);
  return `    this.${name} = given.${name}${fallback === undefined ? "" : ` ?? ${otherwise}`};\n`;
}

function readChildren({ fields, childFields }: Shape): string {
  if (childFields.length === 0) return "    return NO_NODES;\n";
  if (childFields.every((name) => fields[name]!.required)) {
    return `    return [${childFields.map((name) => `this.${name}`).join(", ")}];\n`;
  }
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
  constructor(origin, given) {
    this.kind = "${shape.kind}";
${shape.names.map((name) => assignment(shape, name)).join("")}    this[ORIGIN] = origin;
  }
  get ${getter}() {
${readChildren(shape)}  }
},
`;
}

export function nodeLayouts(): string {
  return `// @ts-nocheck
import { NO_NODES, ORIGIN, type Origin } from "../src/core/ast.js";

export const CHILDREN_BY_FIELD = Symbol("childrenByField");

export const layouts: Readonly<Record<string, new (origin: Origin | undefined, given: object) => object>> = {
${(Object.values(shapes) as unknown as Shape[]).map(layout).join("")}};
`;
}
