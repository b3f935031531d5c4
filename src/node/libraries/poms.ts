// Maven's project files, with their parents, properties and bills of materials.
import { dirname, join } from "node:path";
import { remembered } from "../../libraries/bytes.js";
import type { CacheFolders } from "./cache-index.js";
import { entriesOf, statsOf, textOf } from "./disk.js";
import type { Coordinates } from "./versions.js";

interface Element {
  readonly name: string;
  readonly children: Element[];
  text: string;
}

export interface Dependency extends Coordinates {
  /** Whether those who depend on the project get it too. */
  readonly isPassedOn: boolean;
}

export interface Pom extends Coordinates {
  /** A version that is empty is left to `managed`, of this project or of the one that is being built. */
  readonly dependencies: readonly Dependency[];
  readonly managed: ReadonlyMap<string, string>;
  /** It has no jar. */
  readonly isOnlyPom: boolean;
}

/** Elements and their text, which is all that a POM has. */
function parseXml(xml: string): Element {
  const open: Element[] = [{ name: "", children: [], text: "" }];
  const tokens = /<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)|<(\/?)([\w.:-]*)([^<>]*)>|([^<]+)/g;
  for (const [, data, closing, name, rest, text] of xml.matchAll(tokens)) {
    const parent = open.at(-1)!;
    if (!name) parent.text += data ?? text ?? "";
    else if (closing) open.length = Math.max(open.length - 1, 1);
    else {
      const element = { name, children: [], text: "" };
      parent.children.push(element);
      if (!rest!.endsWith("/")) open.push(element);
    }
  }
  return open[0]!;
}

const child = (element: Element | undefined, name: string): Element | undefined =>
  element?.children.find((each) => each.name === name);
const field = (element: Element | undefined, name: string): string | undefined => child(element, name)?.text.trim();
const dependenciesIn = (element: Element | undefined): Element[] => child(element, "dependencies")?.children ?? [];

/** The `artifactId` of a project, and those of the dependencies that it lists itself. */
export function artifactsInPom(xml: string): {
  own: string;
  dependencies: { name: string; scope: string | undefined }[];
} {
  const project = child(parseXml(xml), "project");
  const nameOf = (element: Element | undefined): string => field(element, "artifactId") ?? "";
  const dependencies = dependenciesIn(project).map((each) => ({ name: nameOf(each), scope: field(each, "scope") }));
  return { own: nameOf(project), dependencies };
}

export function interpolate(text: string, pattern: RegExp, valueOf: (name: string) => string | undefined): string {
  // Properties may refer to each other, in a circle too.
  for (let round = 0; round < 6 && text.includes("$") && text.length < 500; round++)
    text = text.replace(pattern, (whole, name: string) => valueOf(name)?.slice(0, 200) ?? whole);
  return text;
}

export class Poms {
  readonly #projects = new Map<string, Element | undefined>();
  readonly #poms = new Map<string, Pom | undefined>();
  /** The build's own, by artifact. */
  readonly #own = new Map<string, string>();

  constructor(
    private readonly caches: CacheFolders,
    ownPaths: readonly string[] = [],
  ) {
    for (const path of ownPaths) {
      const project = this.#project(path);
      this.#own.set(
        `${field(project, "groupId") ?? field(child(project, "parent"), "groupId")}:${field(project, "artifactId")}`,
        path,
      );
    }
  }

  #project(path: string): Element | undefined {
    return remembered(this.#projects, path, () => child(parseXml(textOf(path)), "project"));
  }

  #pathOf({ artifact, version }: Coordinates): string | undefined {
    if (this.#own.has(artifact)) return this.#own.get(artifact);
    // They become parts of a path.
    if (!/^[\w.-]+:[\w.-]+:[\w.+-]+$/.test(`${artifact}:${version}`) || `${artifact}${version}`.includes(".."))
      return undefined;
    const [group = "", name = ""] = artifact.split(":");
    const file = `${name}-${version}.pom`;
    const inMaven = join(this.caches.maven, ...group.split("."), name, version, file);
    if (statsOf(inMaven)) return inMaven;
    const folder = join(this.caches.gradle, group, name, version);
    return entriesOf(folder)
      .map((checksum) => join(folder, checksum.name, file))
      .find((path) => statsOf(path));
  }

  /** The project and its ancestors. */
  #lineage(path: string | undefined): Element[] {
    const lineage: Element[] = [];
    while (path !== undefined) {
      const project = this.#project(path);
      if (!project || lineage.includes(project)) break;
      lineage.push(project);
      const parent = child(project, "parent");
      const artifact = `${field(parent, "groupId")}:${field(parent, "artifactId")}`;
      const beside: string = join(
        dirname(path),
        (field(parent, "relativePath") ?? "..").replace(/pom\.xml$/, ""),
        "pom.xml",
      );
      const isBeside =
        parent && beside !== path && field(this.#project(beside), "artifactId") === field(parent, "artifactId");
      path = isBeside ? beside : parent && this.#pathOf({ artifact, version: field(parent, "version") ?? "" });
    }
    return lineage;
  }

  #effective(lineage: readonly Element[]): Pom {
    const [project] = lineage;
    const properties = new Map<string, string>();
    for (const each of lineage.toReversed())
      for (const { name, text } of child(each, "properties")?.children ?? []) properties.set(name, text.trim());
    for (const name of ["groupId", "artifactId", "version"]) {
      const inherited = field(child(project, "parent"), name) ?? "";
      properties.set(`project.parent.${name}`, inherited).set(`project.${name}`, field(project, name) ?? inherited);
    }
    const value = (text = ""): string => interpolate(text, /\$\{([^{}]+)\}/g, (name) => properties.get(name));
    const coordinatesOf = (element: Element): Coordinates => ({
      artifact: `${value(field(element, "groupId"))}:${value(field(element, "artifactId"))}`,
      version: value(field(element, "version")),
    });
    const management = lineage.flatMap((each) => dependenciesIn(child(each, "dependencyManagement")));
    const isImport = (element: Element): boolean => field(element, "scope") === "import";
    // The first version holds: a project's own, its parents', and then those of its bills of materials.
    const entries = [
      ...management
        .filter((each) => !isImport(each))
        .map(coordinatesOf)
        .map(({ artifact, version }) => [artifact, version] as const),
      ...management.filter(isImport).flatMap((each) => [...(this.of(coordinatesOf(each))?.managed ?? [])]),
    ];
    const managed = new Map(entries.reverse());
    const dependencies = lineage.flatMap(dependenciesIn).map((element) => {
      const { artifact, version } = coordinatesOf(element);
      const isPassedOn =
        /^(?:compile|runtime|)$/.test(field(element, "scope") ?? "") && field(element, "optional") !== "true";
      return { artifact, version: version || (managed.get(artifact) ?? ""), isPassedOn };
    });
    const [artifact, version] = [value("${project.groupId}:${project.artifactId}"), value("${project.version}")];
    return { artifact, version, dependencies, managed, isOnlyPom: field(project, "packaging") === "pom" };
  }

  at(path: string): Pom | undefined {
    if (!this.#poms.has(path)) {
      // A bill of materials that imports itself finds this.
      this.#poms.set(path, undefined);
      const lineage = this.#lineage(path);
      if (lineage.length > 0) this.#poms.set(path, this.#effective(lineage));
    }
    return this.#poms.get(path);
  }

  of(coordinates: Coordinates): Pom | undefined {
    const path = this.#pathOf(coordinates);
    return path === undefined ? undefined : this.at(path);
  }
}
