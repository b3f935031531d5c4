// Which file declares which name. A file is outlined only when a name is looked for that it may have.
import { addTo } from "../../memo.js";
import type { Outline, Unit } from "../../model.js";
import { contractOffsets } from "./outline.js";

type UnitsByName = Map<string, Unit[]>;

const NONE: readonly Unit[] = [];

function removeFrom(lists: UnitsByName | undefined, names: readonly string[], unit: Unit): void {
  for (const name of lists ? names : []) {
    const rest = lists!.get(name)?.filter((each) => each !== unit) ?? [];
    if (rest.length > 0) lists!.set(name, rest);
    else lists!.delete(name);
  }
}

/** The order of the files decides among equals, so it must not depend on the order of the edits. */
const byFilename = (a: Unit, b: Unit): number => (a.filename! < b.filename! ? -1 : 1);

const mayHaveContracts = ({ text }: Unit): boolean => text === undefined || contractOffsets(text).length > 0;

/** Up to this many names, searching a package's texts for each costs less than outlining them. */
const FEW_NAMES = 12;

/** A name after `@` is a use, and for an annotation such as `Suppress` there is seldom another. */
function mayDeclare({ text }: Unit, name: string): boolean {
  if (text === undefined || name === "") return true;
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) if (text[at - 1] !== "@") return true;
  return false;
}

export class UnitIndex {
  readonly #units: Unit[];
  readonly #byPackage: UnitsByName = new Map();
  readonly #topLevel = new Map<string, UnitsByName>();
  /** The same for the names that have been asked of a package which has no table yet. */
  readonly #askedOf = new Map<string, UnitsByName>();
  #prefixes: Set<string> | undefined;
  /** Across all packages, for the lists of an outline that have been asked for. */
  readonly #listed = new Map<keyof Outline, UnitsByName>();

  constructor(units: readonly Unit[]) {
    this.#units = [...units];
    for (const unit of units) addTo(this.#byPackage, unit.packageName, unit);
  }

  get units(): readonly Unit[] {
    return this.#units;
  }

  packages(): Iterable<string> {
    return this.#byPackage.keys();
  }

  hasPackage(name: string, exactly: boolean): boolean {
    if (exactly || this.#byPackage.has(name)) return this.#byPackage.has(name);
    this.#prefixes ??= new Set(
      [...this.#byPackage.keys()].flatMap((each) =>
        Array.from(each.matchAll(/\./g), ({ index }) => each.slice(0, index)),
      ),
    );
    return this.#prefixes.has(name);
  }

  /** The files of the package that may have the name at their top. For its first few names, most need no outline. */
  withTopLevel(packageName: string, name: string): readonly Unit[] {
    const units = this.#byPackage.get(packageName);
    if (!units) return NONE;
    const table = this.#topLevel.get(packageName);
    if (table) return table.get(name) ?? NONE;
    let asked = this.#askedOf.get(packageName);
    if (!asked) this.#askedOf.set(packageName, (asked = new Map<string, Unit[]>()));
    if (asked.size === FEW_NAMES) return this.topLevelOf(packageName)!.get(name) ?? NONE;
    const declares = (unit: Unit): boolean => mayDeclare(unit, name) && unit.topLevelNames().includes(name);
    return asked.get(name) ?? asked.set(name, units.filter(declares)).get(name)!;
  }

  topLevelOf(packageName: string): ReadonlyMap<string, readonly Unit[]> | undefined {
    const units = this.#byPackage.get(packageName);
    if (!units || this.#topLevel.has(packageName)) return units && this.#topLevel.get(packageName);
    const table: UnitsByName = new Map();
    for (const unit of units) for (const name of unit.topLevelNames()) addTo(table, name, unit);
    this.#topLevel.set(packageName, table);
    return table;
  }

  /** The files whose outline has the name in that list. Few questions need this, as the answer takes outlining every file. */
  listing(list: keyof Outline, name: string): readonly Unit[] {
    let table = this.#listed.get(list);
    if (!table) {
      this.#listed.set(list, (table = new Map<string, Unit[]>()));
      for (const unit of list === "withContract" ? this.#units.filter(mayHaveContracts) : this.#units)
        for (const each of unit.outline()[list]) addTo(table, each, unit);
    }
    return table.get(name) ?? NONE;
  }

  remove(unit: Unit): void {
    const outline = unit.outline();
    this.#units.splice(this.#units.indexOf(unit), 1);
    this.#askedOf.delete(unit.packageName);
    removeFrom(this.#byPackage, [unit.packageName], unit);
    removeFrom(this.#topLevel.get(unit.packageName), outline.topLevel, unit);
    for (const [list, table] of this.#listed) removeFrom(table, outline[list], unit);
    if (!this.#byPackage.has(unit.packageName)) this.#prefixes = undefined;
  }

  /** For an index whose files are in the order of their names. */
  add(unit: Unit): void {
    const insert = (lists: UnitsByName | undefined, names: readonly string[]): void => {
      for (const name of lists ? names : []) lists!.set(name, [...(lists!.get(name) ?? []), unit].sort(byFilename));
    };
    const outline = unit.outline();
    this.#units.splice(this.#units.findLastIndex((each) => byFilename(each, unit) < 0) + 1, 0, unit);
    if (!this.#byPackage.has(unit.packageName)) this.#prefixes = undefined;
    this.#askedOf.delete(unit.packageName);
    insert(this.#byPackage, [unit.packageName]);
    insert(this.#topLevel.get(unit.packageName), outline.topLevel);
    for (const [list, table] of this.#listed) insert(table, outline[list]);
  }
}
