// The uses of declarations across a large project, one file at a time, so that only a few trees are kept.
import type { AstInfo } from "../../../core/source.js";
import type { Site, Unit } from "../../model.js";
import { type Anchor, anchorOf } from "../files/anchors.js";
import { twinsOf } from "./families.js";
import { infoOfMention } from "./mentions.js";
import { type BoundProject, mentionsOf } from "../project.js";
import { type Certainty, certaintyOf, implicitUsesIn, mayBeUsedImplicitly, namesOf } from "./references.js";
import type { OutsideUse } from "../surroundings.js";
import { Turns } from "../files/turns.js";

export interface FoundUse {
  readonly status: Certainty | "implicit";
  readonly site: Site;
  readonly info: AstInfo;
}

export class UseSearch {
  /** The Kotlin files that may have a use. */
  readonly units: readonly Unit[];
  readonly #anchors: readonly Anchor[];
  readonly #names: readonly string[];
  readonly #isImplied: boolean;
  readonly #turns: Turns;

  /** The uses of their twins count too. */
  constructor(
    declarations: readonly Site[],
    private readonly project: BoundProject,
  ) {
    const all = declarations.flatMap((each) => twinsOf(each, project));
    this.#anchors = all.map(anchorOf);
    this.#names = [...new Set(all.flatMap(namesOf))];
    // Those of a library, such as `Int.plus`, would be everywhere.
    this.#isImplied = all.some((each) => !each.file.isLibrary && mayBeUsedImplicitly(each));
    this.#turns = new Turns(project.binder);
    const seeing = new Set(all.flatMap((each) => project.unitsSeeing(each, this.#isImplied ? undefined : this.#names)));
    this.units = project.binder.units.filter((unit) => seeing.has(unit));
  }

  #targets(): Set<Site> {
    return new Set(this.#anchors.map((anchor) => anchor(this.project.binder)));
  }

  /** In source order. Their sites hold until the next call. */
  inFile(unit: Unit): FoundUse[] {
    return this.#turns.take(unit, (root) => {
      const targets = this.#targets();
      const spelled = this.#names
        .flatMap((name) => mentionsOf(root, name))
        .flatMap((mention) => {
          const status = certaintyOf(mention, targets);
          return status ? [{ status, site: mention.site, info: infoOfMention(mention) }] : [];
        });
      const implied = this.#isImplied ? [...targets].flatMap((each) => implicitUsesIn(root).get(each) ?? []) : [];
      return [
        ...spelled,
        ...implied.map(({ node, info }) => ({ status: "implicit" as const, site: root.file.sites.get(node)!, info })),
      ].sort((a, b) => a.info.start.index - b.info.start.index);
    });
  }

  /** Those in Java and in files of other kinds. */
  outside(): OutsideUse[] {
    const own = [...this.#targets()].filter(({ file }) => !file.isLibrary);
    return own.length > 0 ? (this.project.surroundings?.usesOf(new Set(own), this.project) ?? []) : [];
  }
}
