// Works through the files of a large project one by one, and keeps few of their trees.
import type * as K from "../../../klass/nodes.js";
import type { Site, Unit } from "../../model.js";
import type { ProjectBinder } from "../binder.js";

/** In characters. Their trees take about 100 MB. */
export const MOST_LOADED = 3_000_000;

export class Turns {
  #most = MOST_LOADED;
  /** It is only dropped when the next file has its turn, so that several turns in a row parse it once. */
  #latest: Unit | undefined;

  constructor(readonly binder: ProjectBinder) {}

  /**
   * The file is dropped after its turn, unless another had led to it before. Those that names lead to stay until
   * there are too many, so `work` must give nothing that holds a site. `tree` spares parsing a stored file.
   */
  take<Result>(unit: Unit, work: (root: Site<K.KlassFile>) => Result, tree?: K.KlassFile): Result {
    const { binder } = this;
    if (unit !== this.#latest) {
      if (this.#latest) binder.release([this.#latest]);
      if (binder.loadedCharacters > this.#most) binder.release(binder.units.filter(({ isStored }) => isStored));
      this.#latest = unit.isStored && !binder.isLoaded(unit) ? unit : undefined;
    }
    const wasEmpty = binder.loadedCharacters === 0;
    const result = work(binder.rootOf(unit, tree));
    // What one file needs by itself would only be loaded again for the next.
    if (wasEmpty) this.#most = binder.loadedCharacters + MOST_LOADED;
    return result;
  }
}
