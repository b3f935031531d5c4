// Changes to nodes that the binder has found, made all at once.
import type * as K from "../klass/nodes.js";
import { fieldsOf } from "../klass/shape.js";
import { addTo } from "../names/memo.js";
import type { Site } from "../names/model.js";

/** It gets the node with the changes below it made. In a list, it may give several nodes. */
export type Change = (node: K.KlassNode) => K.KlassNode | K.KlassNode[];

export const withFields = (node: K.KlassNode, fields: object): K.KlassNode =>
  (node.copy as (fields: object) => K.KlassNode)(fields);

function depthOf(site: Site): number {
  let depth = 0;
  for (let at = site.parent; at; at = at.parent) depth++;
  return depth;
}

/** The sites are of one file. Gives the new node of each of them and of their ancestors, the root among them. */
export function applyChanges(changes: ReadonlyMap<Site, readonly Change[]>): Map<Site, K.KlassNode> {
  const below = new Map<Site, Site[]>();
  const touched = new Set(changes.keys());
  for (const site of touched) {
    if (!site.parent) continue;
    addTo(below, site.parent, site);
    touched.add(site.parent);
  }
  const results = new Map<Site, K.KlassNode[]>();
  const depths = new Map([...touched].map((site) => [site, depthOf(site)]));
  for (const site of [...touched].sort((a, b) => depths.get(b)! - depths.get(a)!)) {
    const replaced = new Map(below.get(site)?.map((each) => [each.node, results.get(each)!]));
    const fields = [...new Set(below.get(site)?.map(({ field }) => field))].map((field) => {
      const old = fieldsOf(site.node)[field] as K.KlassNode | K.KlassNode[];
      return [field, Array.isArray(old) ? old.flatMap((each) => replaced.get(each) ?? [each]) : replaced.get(old)![0]];
    });
    const node = fields.length > 0 ? withFields(site.node, Object.fromEntries(fields) as object) : site.node;
    results.set(
      site,
      (changes.get(site) ?? []).reduce<K.KlassNode[]>((nodes, change) => nodes.flatMap(change), [node]),
    );
  }
  return new Map([...results].map(([site, [node]]) => [site, node!]));
}
