// The list that completion builds: one entry for each name, the nearest first.
import type { Site } from "../../../names/model.js";
import { annotationOf, isHiddenByDeprecation } from "../../../names/scopes/declarations.js";
import { isVisible } from "../../../names/scopes/visibility.js";
import { displayedSignature } from "../hover.js";
import { fitOf } from "../matching.js";
import { type Kind, kindOf } from "../places.js";

/** How near a name is. What a library declares comes after all that the files do at the same distance or the next. */
export enum Distance {
  Local,
  Member,
  Inherited,
  Imported,
  Package,
  LibraryMember,
  Keyword,
  Library,
  OfAny,
  Unimported,
  Guess,
}

export interface Completion {
  readonly name: string;
  readonly kind: Kind | "package" | "keyword" | "argument" | "word";
  readonly detail: string;
  readonly isDeprecated: boolean;
  /** The qualified name that has to be imported with it. */
  readonly importName: string | undefined;
}

interface Offer {
  readonly name: string;
  readonly site: Site | undefined;
  readonly kind: Completion["kind"];
  readonly distance: Distance;
  readonly fit: number;
  readonly importName: string | undefined;
  overloads: number;
}

export class Offers {
  readonly #offers = new Map<string, Offer>();

  /** `isWanted` narrows the declarations, as to types. */
  constructor(
    readonly typed: string,
    readonly from: Site,
    private readonly isWanted: (site: Site) => boolean = () => true,
  ) {}

  fits(name: string): boolean {
    return name !== "" && fitOf(this.typed, name) !== undefined;
  }

  has(name: string): boolean {
    return this.#offers.has(name);
  }

  #add(key: string, offer: Omit<Offer, "fit" | "overloads">): void {
    const known = this.#offers.get(key);
    if (known && known.distance <= offer.distance)
      known.overloads += Number(known.site !== offer.site && known.kind === offer.kind);
    else this.#offers.set(key, { ...offer, fit: fitOf(this.typed, offer.name)!, overloads: 1 });
  }

  /** `kind` is for a getter that is offered as a property. */
  declaration(name: string, site: Site, distance: Distance, extra: { importName?: string; kind?: Kind } = {}): void {
    if (!this.fits(name) || !this.isWanted(site) || !isVisible(site, this.from) || isHiddenByDeprecation(site)) return;
    const { importName, kind = kindOf(site) } = extra;
    const isLibrarys = site.file.isLibrary && distance < Distance.LibraryMember && distance !== Distance.Imported;
    const inLibrary = distance <= Distance.Inherited ? Distance.LibraryMember : Distance.Library;
    this.#add(importName ?? name, { name, site, kind, distance: isLibrarys ? inLibrary : distance, importName });
  }

  plain(name: string, kind: Completion["kind"], distance: Distance): void {
    const key = kind === "argument" ? `${name}=` : name;
    if (this.fits(name)) this.#add(key, { name, site: undefined, kind, distance, importName: undefined });
  }

  /** Among those at one distance, the names that the file has already come first. */
  sorted(text: string): Completion[] {
    const words = new Set(text.match(/\w+/g));
    const isDeprecated = ({ site }: Offer): boolean =>
      site !== undefined && annotationOf(site, "Deprecated") !== undefined;
    const rank = (offer: Offer): number =>
      offer.fit * 1000 + offer.distance * 10 + Number(!words.has(offer.name)) * 15 + Number(isDeprecated(offer)) * 30;
    const ranked = [...this.#offers.values()].map((offer) => ({ offer, rank: rank(offer) }));
    return ranked
      .sort((a, b) => a.rank - b.rank || (a.offer.name < b.offer.name ? -1 : 1))
      .map(({ offer }) => {
        const { name, site, kind, importName, overloads } = offer;
        const signature = site
          ? displayedSignature(site, false) + (overloads > 1 ? ` (and ${overloads - 1} more)` : "")
          : "";
        return { name, kind, detail: signature, isDeprecated: isDeprecated(offer), importName };
      });
  }
}
