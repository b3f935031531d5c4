// Which file declares which name. A package's files are outlined when a name is first looked for in it.
import { addTo } from "../../memo.js";
import type { Unit } from "../../model.js";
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

export class UnitIndex {
  readonly #units: Unit[];
  readonly #byPackage: UnitsByName = new Map();
  readonly #topLevel = new Map<string, UnitsByName>();
  #prefixes: Set<string> | undefined;
  #members: UnitsByName | undefined;
  #withContract: UnitsByName | undefined;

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

  topLevelOf(packageName: string): ReadonlyMap<string, readonly Unit[]> | undefined {
    const units = this.#byPackage.get(packageName);
    if (!units || this.#topLevel.has(packageName)) return units && this.#topLevel.get(packageName);
    const table: UnitsByName = new Map();
    for (const unit of units) for (const name of unit.topLevelNames()) addTo(table, name, unit);
    this.#topLevel.set(packageName, table);
    return table;
  }

  /** Few questions need this, and the answer takes outlining every file. */
  withMember(name: string): readonly Unit[] {
    if (!this.#members) {
      this.#members = new Map();
      for (const unit of this.#units) for (const each of unit.outline().members) addTo(this.#members, each, unit);
    }
    return this.#members.get(name) ?? NONE;
  }

  withContract(name: string): readonly Unit[] {
    if (!this.#withContract) {
      this.#withContract = new Map();
      for (const unit of this.#units.filter(({ text }) => text === undefined || contractOffsets(text).length > 0))
        for (const each of unit.outline().withContract) addTo(this.#withContract, each, unit);
    }
    return this.#withContract.get(name) ?? NONE;
  }

  remove(unit: Unit): void {
    const { topLevel, members, withContract } = unit.outline();
    this.#units.splice(this.#units.indexOf(unit), 1);
    removeFrom(this.#byPackage, [unit.packageName], unit);
    removeFrom(this.#topLevel.get(unit.packageName), topLevel, unit);
    removeFrom(this.#members, members, unit);
    removeFrom(this.#withContract, withContract, unit);
    if (!this.#byPackage.has(unit.packageName)) this.#prefixes = undefined;
  }

  /** For an index whose files are in the order of their names. */
  add(unit: Unit): void {
    const insert = (lists: UnitsByName | undefined, names: readonly string[]): void => {
      for (const name of lists ? names : []) lists!.set(name, [...(lists!.get(name) ?? []), unit].sort(byFilename));
    };
    const { topLevel, members, withContract } = unit.outline();
    this.#units.splice(this.#units.findLastIndex((each) => byFilename(each, unit) < 0) + 1, 0, unit);
    if (!this.#byPackage.has(unit.packageName)) this.#prefixes = undefined;
    insert(this.#byPackage, [unit.packageName]);
    insert(this.#topLevel.get(unit.packageName), topLevel);
    insert(this.#members, members);
    insert(this.#withContract, withContract);
  }
}
