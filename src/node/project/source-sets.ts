// Who sees whom, by the names of source sets and the dependencies between modules.
import { FAR, type SourceSet } from "../../names/model.js";

export interface Module {
  /** The folder of its settings file. */
  readonly build: string;
  /** It is in `buildSrc` or `build-logic`. */
  readonly isBuildLogic: boolean;
  /** It builds a Gradle plugin, whose classes the scripts of other modules may use. */
  readonly isPlugin: () => boolean;
  readonly isAndroid: () => boolean;
  /** How many dependencies lead to the other. Undefined where none is known. */
  stepsTo(other: Module, forTests: boolean): number | undefined;
}

/** A `script` is a build script, and `data` is what looks like code among resources. */
export type Role = "main" | "test" | "fixtures" | "script" | "data";

const PLATFORMS: Readonly<Record<string, RegExp>> = {
  jvm: /^(?:jvm|android|java\d*|jdk\d*)$/,
  js: /^(?:js|web)$/,
  wasm: /^(?:wasm|web)$/,
  native: /^(?:native|apple|darwin|ios|linux|macos|mingw|tvos|unix|watchos)$/,
};

/** They say what a set is for, and not for which platform or flavor. */
const ROLE_WORDS = /^(?:main|common|tests?|unit|instrumented|fixtures)$/;

/** `androidUnitTest` has three. */
const wordsIn = (name: string): string[] => name.split(/[-_.]|(?=[A-Z])/).map((word) => word.toLowerCase());

export function roleOf(name: string): Role {
  const words = wordsIn(name);
  if (words.at(-1) === "main" || !words.some((word) => /^tests?$/.test(word))) return "main";
  return words.includes("fixtures") ? "fixtures" : "test";
}

/** Sets within one module are nearer than this, and each dependency adds as much. */
const STEP = 10;
const MOST_STEPS = FAR / STEP - 1;

export class NamedSourceSet implements SourceSet {
  /** Its platform, flavor or build type. Empty for `main`, `test` and `commonMain`. */
  readonly #variant: readonly string[];
  readonly #platforms: readonly string[];
  readonly #distances = new Map<SourceSet, number>();

  constructor(
    readonly module: Module,
    readonly name: string,
    readonly role: Role,
  ) {
    const words = wordsIn(name);
    this.#variant = words.filter((word) => !ROLE_WORDS.test(word));
    // `androidNative` is native, and `nonJvm` is for platforms that it does not name.
    const named = words.includes("non")
      ? []
      : words.filter((word, at) => word !== "android" || words[at + 1] !== "native");
    const isForPlatform = /^(?:main|test)$/.test(words.at(-1)!);
    this.#platforms = Object.keys(PLATFORMS).filter(
      (each) => isForPlatform && named.some((word) => PLATFORMS[each]!.test(word)),
    );
  }

  distanceTo(other: SourceSet): number {
    if (other === this) return 0;
    if (!this.#distances.has(other)) this.#distances.set(other, this.#measure(other as NamedSourceSet));
    return this.#distances.get(other)!;
  }

  #maySee(other: NamedSourceSet): boolean {
    const isOwnModule = other.module === this.module;
    if (this.role === "data" || other.role === "data" || other.role === "script") return false;
    if (this.role === "script")
      return other.role === "main" && !isOwnModule && (other.module.isBuildLogic || other.module.isPlugin());
    if (this.module.isBuildLogic !== other.module.isBuildLogic) return false;
    if (other.role === "test" && (this.role !== "test" || !isOwnModule)) return false;
    if (other.role === "fixtures" && this.role === "main") return false;
    const [own, theirs] = [this.#platforms, other.#platforms];
    return own.length === 0 || theirs.length === 0 || own.some((each) => theirs.includes(each));
  }

  /** By the variants alone. */
  #variantDistance(other: NamedSourceSet): number {
    const [own, theirs] = [this.#variant, other.#variant];
    // Android's `androidTest` does not build on `test`, as `testDebug` does.
    if (other.name === "test" && !this.name.startsWith("test")) return FAR;
    if (theirs.every((word) => own.includes(word))) return Math.min(own.length - theirs.length, 2);
    const isMultiplatform = /.(?:Main|Test)$/.test(other.name) && other.name !== "androidTest";
    if (!isMultiplatform) return own.length === 0 && other.role === "main" && other.module.isAndroid() ? 3 : FAR;
    if (/^(?:main|test)$/.test(this.name)) return other.#platforms.includes("jvm") ? 0 : other.#platforms[0] ? FAR : 3;
    const isMoreSpecific = own.length === 0 || (this.#platforms.length === 0 && other.#platforms.length > 0);
    const leavesItOut = theirs[0] === "non" && theirs.some((word) => own.includes(word) && word !== "non");
    return isMoreSpecific || leavesItOut ? FAR : 3;
  }

  #measure(other: NamedSourceSet): number {
    if (!this.#maySee(other)) return Infinity;
    if (this.role === "script") return STEP;
    const within = 1 + this.#variantDistance(other) + (other.role === this.role ? 0 : 4);
    if (other.module === this.module) return within;
    const steps = this.module.stepsTo(other.module, this.role !== "main");
    if (steps !== undefined) return STEP * Math.min(steps, MOST_STEPS) + within;
    return (other.module.build === this.module.build ? 2 : 3) * FAR + within;
  }
}
