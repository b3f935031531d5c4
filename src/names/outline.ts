// Which file declares which name. That is all that has to be known of a file until a name leads there.
import type * as K from "../klass/nodes.js";
import { isClass } from "../klass/predicates.js";
import { joinName, memberNodes, nameOf } from "./declarations.js";
import { addTo } from "./model.js";

/** Plain data, which can be sent between threads. */
export interface Outline {
  readonly filename: string | undefined;
  readonly packageName: string;
  readonly topLevel: readonly string[];
  /** Of its classes, at any depth. */
  readonly members: readonly string[];
}

/** A file of a project, whose tree may have to be parsed again. */
export interface Unit {
  readonly outline: Outline;
  readonly text: string | undefined;
  /** Each `load` parses the text. */
  readonly isStored?: boolean;
  load(): K.KlassFile;
}

export function outlineOf({ filename, packageHeader, declarations }: K.KlassFile): Outline {
  const members = new Set<string>();
  const classes = declarations.filter(isClass);
  for (const node of classes) {
    for (const member of memberNodes(node)) {
      members.add(nameOf(member)!);
      if (isClass(member)) classes.push(member);
    }
  }
  const topLevel = new Set(declarations.flatMap((node) => nameOf(node) ?? []));
  return { filename, packageName: packageHeader.name, topLevel: [...topLevel], members: [...members] };
}

export class Index {
  /** By qualified name. */
  readonly topLevel = new Map<string, Unit[]>();
  readonly members = new Map<string, Unit[]>();
  /** False for one that only has others below it. */
  readonly packages = new Map<string, boolean>();

  constructor(readonly units: readonly Unit[]) {
    for (const unit of units) {
      const { packageName, topLevel, members } = unit.outline;
      for (const name of topLevel) addTo(this.topLevel, joinName(packageName, name), unit);
      for (const name of members) addTo(this.members, name, unit);
      for (const { index } of packageName.matchAll(/\./g)) {
        if (!this.packages.has(packageName.slice(0, index))) this.packages.set(packageName.slice(0, index), false);
      }
      this.packages.set(packageName, true);
    }
  }
}
