// The imports that the code of a `ReplaceWith` needs at the place of a use.
import type { Site } from "../../names/model.js";
import { isExtension, isTopLevel, lastName, qualifiedNameOf } from "../../names/scopes/declarations.js";
import { importLevels } from "../../names/scopes/imports.js";
import { atPath } from "../../names/scopes/packages.js";
import type { ReplaceWith } from "./replace-with.js";

export class NeededImports {
  /** Those that the file lacks. */
  readonly added = new Set<string>();
  /** Those that a name has to mean, whether or not the file has them. */
  readonly meant = new Set<string>();
  /** By name: the overloads of the files that the code calls where it is declared. */
  readonly overloads = new Map<string, Site[]>();
  /** The constructors that it may call there. */
  readonly constructors = new Set<Site>();

  constructor(
    private readonly replaceWith: ReplaceWith,
    readonly use: Site,
  ) {}

  /** Of those that the annotation lists. It may name a package in place of what is in it. */
  listed(name: string): string | undefined {
    const { imports } = this.replaceWith;
    const inPackage = imports.map((each) => `${each.replace(/\.\*$/, "")}.${name}`);
    return (
      imports.find((each) => each.endsWith(`.${name}`)) ?? inPackage.find((each) => this.#sitesOf(each).length > 0)
    );
  }

  #sitesOf(qualifiedName: string): readonly Site[] {
    return atPath(qualifiedName.split("."), this.use);
  }

  add(qualifiedName: string, isSure = true): void {
    const name = lastName(qualifiedName);
    const isThere = importLevels(this.use, name).some(
      ({ by, sites, externals }) =>
        by !== "far" &&
        (externals.includes(qualifiedName) || sites.some((site) => qualifiedNameOf(site) === qualifiedName)),
    );
    if (!isThere) this.added.add(qualifiedName);
    if (isSure) this.meant.add(qualifiedName);
  }

  /** For a name of which too little is known: what the declaration's own file would give it. */
  addLikely(name: string, isSelector: boolean): void {
    const listed = this.listed(name);
    if (listed !== undefined) return this.add(listed, !isSelector);
    for (const { sites, externals } of importLevels(this.replaceWith.declaration, name)) {
      const likely = sites.find((site) => isTopLevel(site) && (!isSelector || isExtension(site)));
      const qualifiedName = likely ? qualifiedNameOf(likely) : externals[0];
      if (qualifiedName !== undefined) return this.add(qualifiedName, false);
    }
  }
}
