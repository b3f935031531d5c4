// The version of each library that a build uses, as far as its files and the cached POMs tell.
import { basename } from "node:path";
import type { CacheIndex } from "./cache-index.js";
import { stampOf, statsOf } from "./disk.js";
import { type Named, readGradleBuild } from "./gradle-build.js";
import { Poms } from "./poms.js";
import type { Store } from "./store.js";
import { compareVersions, type Coordinates, newest, satisfies } from "./versions.js";

export interface Wanted {
  /** Empty if it is not known. */
  readonly version: string;
  /** A build file, or the library that depends on it. */
  readonly by: string;
  readonly isDirect: boolean;
}

export interface Build {
  /** By artifact, the direct dependencies first. */
  readonly wanted: readonly (readonly [string, Wanted])[];
  /** What the build makes. A copy in the cache is an old one. */
  readonly own: readonly string[];
  /** POMs name every dependency, while a Gradle build may compute some. */
  readonly isMaven: boolean;
  readonly toolchain?: string | undefined;
  readonly compileSdk?: string | undefined;
  readonly sdkFolder?: string | undefined;
}

interface Rules {
  readonly poms: Poms;
  readonly index: CacheIndex;
  readonly managed: ReadonlyMap<string, string>;
  /** Gradle takes the highest version that anything asks for, and Maven the nearest. */
  readonly highestWins: boolean;
}

/** A multiplatform library has its classes for the JVM in an artifact of their own. */
const PLATFORM_SUFFIXES = ["-android", "-jvm", "-desktop"];

function closure(direct: readonly Named[], { poms, index, managed, highestWins }: Rules): Map<string, Wanted> {
  const wanted = new Map<string, Wanted>();
  const queue = direct.map(({ artifact, version, file }) => ({ artifact, version, by: file, isDirect: true }));
  for (const { artifact, by, isDirect, version: asked } of queue) {
    const fixed = managed.get(artifact) ?? "";
    const isOverruled = fixed !== "" && (asked === "" || (highestWins ? compareVersions(fixed, asked) > 0 : !isDirect));
    const range = isOverruled ? fixed : asked;
    const cached = index.versionsOf(artifact).filter((jar) => satisfies(jar.version, range));
    const version = newest(cached, (jar) => jar.version)?.version ?? range;
    const known = wanted.get(artifact);
    if (known && !((highestWins || known.version === "") && compareVersions(version, known.version) > 0)) continue;
    wanted.set(artifact, { version, by, isDirect });
    for (const suffix of PLATFORM_SUFFIXES)
      if (highestWins && index.versionsOf(artifact + suffix).length > 0)
        queue.push({ artifact: artifact + suffix, version, by, isDirect });
    for (const dependency of poms.of({ artifact, version })?.dependencies ?? [])
      if (dependency.isPassedOn) queue.push({ ...dependency, by: `${artifact}:${version}`, isDirect: false });
  }
  return wanted;
}

/** What a library itself depends on, for one that the build does not name. */
export function dependenciesOf(library: Coordinates, index: CacheIndex): Map<string, Wanted> {
  return closure([{ ...library, file: "" }], {
    poms: new Poms(index.folders),
    index,
    managed: new Map(),
    highestWins: false,
  });
}

function readBuild(files: readonly string[], index: CacheIndex): Build {
  const pomFiles = files.filter((file) => basename(file) === "pom.xml");
  const { named, ...settings } = readGradleBuild(files.filter((file) => basename(file) !== "pom.xml"));
  const poms = new Poms(index.folders, pomFiles);
  const projects = pomFiles.flatMap((file) => {
    const pom = poms.at(file);
    return pom ? { file, ...pom } : [];
  });
  const ofMaven = closure(
    projects.flatMap(({ file, dependencies }) => dependencies.map((each) => ({ ...each, file }))),
    { poms, index, managed: new Map(projects.flatMap(({ managed }) => [...managed]).reverse()), highestWins: false },
  );
  const platforms = named.flatMap((each) => {
    const pom = poms.of(each);
    return pom?.isOnlyPom ? [...pom.managed] : [];
  });
  // A plugin's version is also that of the libraries which `kotlin("test")` names.
  const kotlin = named.find(({ artifact }) => artifact === "org.jetbrains.kotlin:kotlin-bom")?.version ?? "";
  const direct = named.map((each) =>
    each.version === "" && each.artifact.startsWith("org.jetbrains.kotlin:") ? { ...each, version: kotlin } : each,
  );
  const managed = new Map(platforms.sort(([, a], [, b]) => compareVersions(a, b)));
  const ofGradle = closure(direct, { poms, index, managed, highestWins: true });
  return {
    ...settings,
    wanted: [...new Map([...ofGradle, ...ofMaven])],
    own: projects.map(({ artifact }) => artifact),
    isMaven: projects.length > 0 && named.length === 0,
  };
}

/** Reading hundreds of POMs is slow, so the result is kept until a build file or a cache changes. */
export function buildOf(files: readonly string[], index: CacheIndex, store: Store): Build {
  if (files.length === 0) return { wanted: [], own: [], isMaven: false };
  const key = `build\n${files.join("\n")}`;
  const stamp = [index.generation, ...files.map((file) => stampOf(statsOf(file)))].join();
  const known = store.read<{ stamp: string; build: Build }>(key);
  if (known?.stamp === stamp) return known.build;
  const build = readBuild(files, index);
  store.write(key, { stamp, build });
  return build;
}
