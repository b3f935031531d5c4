// A module of a Gradle or Maven build, and those that its build file names. No build is run.
import { basename, join, relative, sep } from "node:path";
import { textOf } from "../libraries/disk.js";
import { withoutComments } from "../libraries/gradle-build.js";
import { artifactsInPom } from "../libraries/poms.js";
import type { Module } from "./source-sets.js";

interface Edge {
  readonly name: string;
  readonly isForTests: boolean;
}

/** `:core:data-test` and `projects.core.dataTest` are both `core/datatest`. */
const keyOf = (parts: readonly string[]): string => parts.filter(Boolean).join("/").replace(/[-_]/g, "").toLowerCase();

const DEPENDENCY = /\bproject\s*\(\s*(?:path\s*[:=]\s*)?["']([^"']+)["']|\bprojects((?:\.\w+)+)/g;

const edgesInScript = (script: string): Edge[] =>
  script.split("\n").flatMap((line) =>
    Array.from(line.matchAll(DEPENDENCY), ({ 1: path, 2: accessor, index }) => ({
      name: keyOf(path?.split(":") ?? accessor!.split(".")),
      isForTests: /test/i.test(line.slice(0, index)),
    })),
  );

export class BuildModule implements Module {
  #script: string | undefined;
  #description: { readonly name: string; readonly edges: readonly Edge[] } | undefined;
  #dependencies: { readonly module: BuildModule; readonly isForTests: boolean }[] | undefined;
  readonly #steps = new Map<boolean, Map<Module, number>>();

  /** `all` has the modules that are known. It is complete by the time that a dependency is looked for. */
  constructor(
    readonly folder: string,
    readonly build: string,
    readonly isBuildLogic: boolean,
    private readonly all: ReadonlyMap<string, BuildModule>,
  ) {}

  /** Without comments. Empty for Maven, and where it cannot be read. */
  get script(): string {
    const read = (name: string): string => textOf(join(this.folder, name));
    return (this.#script ??= withoutComments(read("build.gradle.kts") || read("build.gradle")));
  }

  readonly isPlugin = (): boolean => /kotlin-dsl|java-gradle-plugin/.test(this.script);

  readonly isAndroid = (): boolean => /android/i.test(this.script);

  #describe(): { readonly name: string; readonly edges: readonly Edge[] } {
    const pom = this.script === "" ? textOf(join(this.folder, "pom.xml")) : "";
    if (pom === "")
      return { name: keyOf(relative(this.build, this.folder).split(sep)), edges: edgesInScript(this.script) };
    const { own, dependencies } = artifactsInPom(pom);
    return { name: own, edges: dependencies.map(({ name, scope }) => ({ name, isForTests: scope === "test" })) };
  }

  get #described(): { readonly name: string; readonly edges: readonly Edge[] } {
    return (this.#description ??= this.#describe());
  }

  #dependenciesOf(): readonly { readonly module: BuildModule; readonly isForTests: boolean }[] {
    if (this.#dependencies) return this.#dependencies;
    const peers = [...this.all.values()].filter(({ build }) => build === this.build);
    return (this.#dependencies = this.#described.edges.flatMap(({ name, isForTests }) => {
      // The settings may give a module another folder than its path says, mostly one of the same name.
      const module =
        peers.find((each) => each.#described.name === name) ??
        peers.find(({ folder }) => keyOf([basename(folder)]) === name.split("/").at(-1));
      return module ? [{ module, isForTests }] : [];
    }));
  }

  stepsTo(other: Module, forTests: boolean): number | undefined {
    if (!this.#steps.has(forTests)) {
      const steps = new Map<BuildModule, number>([[this, 0]]);
      for (const [from, count] of steps)
        for (const { module, isForTests } of from.#dependenciesOf())
          if (!steps.has(module) && (!isForTests || (forTests && from === this))) steps.set(module, count + 1);
      this.#steps.set(forTests, steps);
    }
    return this.#steps.get(forTests)!.get(other);
  }
}
