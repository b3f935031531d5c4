// From the place of a name to what is done with it.
import type * as K from "../../klass/nodes.js";
import { argumentsOf } from "../calls/arguments.js";
import type { Site, Use } from "../model.js";
import { child, children } from "../scopes/sites.js";
import { typeOfWritten } from "../scopes/written-types.js";
import { NO_TYPES } from "../type-terms.js";

export const useOf = (
  name: string,
  site: Site,
  mode: Use["mode"],
  args?: Use["args"],
  convention?: Use["convention"],
): Use => ({
  name,
  site,
  scope: site.scope,
  mode,
  convention,
  args,
  typeArguments: NO_TYPES,
});

/** `whole` is the name with its receiver, if it has one. */
export function useAt(name: string, whole: Site): Use {
  if (whole.field !== "callee") return useOf(name, whole, "value");
  const call = whole.parent!;
  const use = useOf(name, whole, "call", argumentsOf(call));
  const written = children(call, "typeArguments");
  return written.length > 0 ? { ...use, typeArguments: written.map(typeOfWritten) } : use;
}

const NAME_FIELDS: Partial<Record<K.KlassKind, string>> = {
  KlassCall: "callee",
  KlassNavigation: "selector",
  KlassTypeApplication: "operand",
  KlassStringExpression: "expression",
  KlassAnnotation: "type",
  KlassInheritance: "type",
  KlassType: "identifier",
  KlassArgument: "identifier",
  KlassCallableReference: "identifier",
  KlassTypeConstraint: "identifier",
};

/** The identifier that names what a node refers to. */
export function nameSiteOf(site: Site): Site | undefined {
  const { node } = site;
  if (node.kind === "KlassIdentifier" || (node.kind === "KlassBinary" && node.infix)) return site;
  if (node.kind === "Import") return children(site, "path").at(-1);
  const field = NAME_FIELDS[node.kind];
  const isCallOfCall = node.kind === "KlassCall" && node.callee.kind === "KlassCall";
  const inner = field === undefined || isCallOfCall ? undefined : child(site, field);
  return inner && nameSiteOf(inner);
}

/** It stands left of an assignment, or has `++` or `--`. */
export const isAssigned = ({ field, parent }: Site): boolean =>
  (field === "left" && parent!.node.kind === "KlassAssignment") ||
  (parent!.node.kind === "KlassUnary" && /^(?:\+\+|--)$/.test(parent!.node.operator));
