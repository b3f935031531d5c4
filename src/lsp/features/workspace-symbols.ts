// The declarations of the whole project whose names fit what is typed.
import { addTo } from "../../names/memo.js";
import type { Unit } from "../../names/model.js";
import { type BoundProject, namedBelow } from "../../names/project/project.js";
import { Turns } from "../../names/project/files/turns.js";
import { nameOf, qualifiedNameOf } from "../../names/scopes/declarations.js";
import { type Item, itemOf } from "./hierarchies.js";
import { fitOf } from "./matching.js";
import type { Steps } from "./places.js";

const MOST = 100;

/** `Cart.tot` looks for `tot` in what has `Cart` in its qualified name. */
export function* workspaceSymbols({ binder }: BoundProject, query: string): Steps<Item[]> {
  const dot = query.lastIndexOf(".");
  const [container, typed] = [query.slice(0, Math.max(dot, 0)).toLowerCase(), query.slice(dot + 1).trim()];
  const scoreOf = (name: string): number | undefined =>
    name === typed ? -1 : (fitOf(typed, name) ?? (name.toLowerCase().includes(typed.toLowerCase()) ? 3 : undefined));
  const unitsByName = new Map<string, Unit[]>();
  const units = binder.units.filter(({ inJava }) => !inJava);
  for (const [index, unit] of units.entries()) {
    const { topLevel, members } = unit.outline();
    for (const name of new Set([...topLevel, ...members]))
      if (scoreOf(name) !== undefined) addTo(unitsByName, name, unit);
    if (index % 100 === 0) yield index / units.length / 2;
  }
  const names = [...unitsByName.keys()].sort(
    (a, b) => scoreOf(a)! - scoreOf(b)! || a.length - b.length || (a < b ? -1 : 1),
  );
  const [turns, items] = [new Turns(binder), [] as Item[]];
  for (const name of names) {
    for (const unit of unitsByName.get(name)!) {
      if (items.length >= MOST) return items;
      if (container !== "" && !`${unit.packageName} ${unit.text}`.toLowerCase().includes(container.split(".").at(-1)!))
        continue;
      const fitting = turns.take(unit, (root) =>
        namedBelow(root)
          .filter((site) => nameOf(site.node) === name && qualifiedNameOf(site)?.toLowerCase().includes(container))
          .map(itemOf),
      );
      items.push(...fitting);
      yield 0.5 + items.length / MOST / 2;
    }
  }
  return items;
}
