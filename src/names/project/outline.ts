// Which file declares which name. That is all that has to be known of a file until a name leads there.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { joinName, memberNodes, nameOf } from "../scopes/declarations.js";
import { addTo } from "../model.js";

/** Plain data, which can be sent between threads. */
export interface Outline {
  readonly filename: string | undefined;
  readonly packageName: string;
  readonly topLevel: readonly string[];
}

/** A file of a project, whose tree may have to be parsed again. */
export interface Unit {
  readonly outline: Outline;
  readonly text: string | undefined;
  /** Each `load` parses the text. */
  readonly isStored?: boolean;
  load(): K.KlassFile;
  /** Those of its classes, at any depth. Without them, any word of its text may be one. */
  readonly memberNames?: (() => readonly string[]) | undefined;
}

export function outlineOf({ filename, packageHeader, declarations }: K.KlassFile): Outline {
  return {
    filename,
    packageName: packageHeader.name,
    topLevel: [...new Set(declarations.flatMap((node) => nameOf(node) ?? []))],
  };
}

export function memberNamesOf({ declarations }: K.KlassFile): string[] {
  const names = new Set<string>();
  const classes = declarations.filter(isClass);
  for (const node of classes) {
    for (const member of memberNodes(node)) {
      names.add(nameOf(member)!);
      if (isClass(member)) classes.push(member);
    }
  }
  return [...names];
}

export class Index {
  /** By qualified name. */
  readonly topLevel = new Map<string, Unit[]>();
  #members: Map<string, Unit[]> | undefined;
  /** False for one that only has others below it. */
  readonly packages = new Map<string, boolean>();

  readonly #unlisted: readonly Unit[];

  constructor(readonly units: readonly Unit[]) {
    this.#unlisted = units.filter(({ memberNames }) => !memberNames);
    for (const unit of units) {
      const { packageName, topLevel } = unit.outline;
      for (const name of topLevel) addTo(this.topLevel, joinName(packageName, name), unit);
      for (const { index } of packageName.matchAll(/\./g)) {
        if (!this.packages.has(packageName.slice(0, index))) this.packages.set(packageName.slice(0, index), false);
      }
      this.packages.set(packageName, true);
    }
  }

  /** Few questions need this, and the answer takes mapping every class body. */
  unitsWithMember(name: string): Unit[] {
    if (!this.#members) {
      this.#members = new Map();
      for (const unit of this.units) for (const each of unit.memberNames?.() ?? []) addTo(this.#members, each, unit);
    }
    return [...(this.#members.get(name) ?? []), ...this.#unlisted.filter(({ text }) => text!.includes(name))];
  }
}
