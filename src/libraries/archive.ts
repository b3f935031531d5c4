// The declarations of one jar, AAR, folder or JDK. Its first fault gives one warning, and then it counts as missing.
import { printJavaClass } from "../signatures/print-java.js";
import type { Signatures } from "../signatures/signatures.js";
import { packageLine, UnwritableNameError } from "../signatures/text.js";
import { Budget, FormatError, remembered } from "./bytes.js";
import { ClassFile, type ClassLoader } from "./class-file.js";
import { type Container, splitPath } from "./containers/container.js";
import { readJavaClass } from "./java/read-class.js";
import { classLines, classNameOf } from "./kotlin/classes.js";
import { MetadataKind, metadataOf } from "./kotlin/metadata.js";
import { binaryNameOf, type BuiltIns, folderOf, readBuiltIns, readModule } from "./kotlin/package-files.js";
import { PackagePart } from "./kotlin/package-part.js";

/** Shading and obfuscation rename some classes and spare the rest, so the rest of the archive is still good. */
class RenamedClassError extends FormatError {}

const isPackageName = (name: string): boolean => !/(?:^|\.)(?:META|BOOT|WEB)-INF(?:\.|$)/.test(name);

export class Archive {
  /** Why it counts as missing. */
  fault: string | undefined;
  #hasWarned = false;
  #container: Container | undefined;
  #partNames: Map<string, Set<string>> | undefined;
  readonly #parts = new Map<string, ReadonlyMap<string, PackagePart>>();
  readonly #builtIns = new Map<string, BuiltIns | undefined>();

  constructor(
    readonly origin: string,
    /** Called when something is first needed. It throws a `FormatError` for all that is the archive's fault. */
    private readonly open: () => Container,
    private readonly onFault: (reason: string, isWhole: boolean) => void,
  ) {}

  #guarded<Result>(read: () => Result, subject?: string): Result | undefined {
    if (this.fault !== undefined) return undefined;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof FormatError || error instanceof UnwritableNameError)) throw error;
      const reason = subject === undefined ? error.message : `${error.message} (at ${subject})`;
      const isWhole = error instanceof FormatError && !(error instanceof RenamedClassError);
      if (isWhole) this.fault = reason;
      if (!this.#hasWarned) this.onFault(reason, isWhole);
      this.#hasWarned = true;
      return undefined;
    }
  }

  get #files(): Container {
    return (this.#container ??= this.open());
  }

  readonly #load: ClassLoader = (binaryName) => {
    const bytes = this.#files.read(...splitPath(`${binaryName}.class`));
    const file = bytes && new ClassFile(bytes);
    if (file && file.name !== binaryName) throw new RenamedClassError("a class is not in the file of its name");
    return file;
  };

  #modules(): ReadonlyMap<string, ReadonlySet<string>> {
    if (this.#partNames) return this.#partNames;
    const partNames = new Map<string, Set<string>>();
    for (const file of this.#files.filesIn("META-INF")) {
      const bytes = file.endsWith(".kotlin_module") ? this.#files.read("META-INF", file) : undefined;
      for (const [packageName, parts] of bytes ? readModule(bytes) : [])
        for (const part of parts) remembered(partNames, packageName, () => new Set<string>()).add(part);
    }
    return (this.#partNames = partNames);
  }

  #builtInsOf(packageName: string): BuiltIns | undefined {
    if (!/^kotlin(?:\.|$)/.test(packageName)) return undefined;
    return remembered(this.#builtIns, packageName, () => {
      const bytes = this.#files.read(folderOf(packageName), `${packageName.split(".").at(-1)}.kotlin_builtins`);
      return bytes && readBuiltIns(bytes);
    });
  }

  /** By the binary name of each part's class. */
  #partsOf(packageName: string): ReadonlyMap<string, PackagePart> {
    return remembered(this.#parts, packageName, () => {
      const parts = new Map<string, PackagePart>();
      for (const binaryName of this.#modules().get(packageName) ?? []) {
        const file = this.#load(binaryName);
        const metadata = file && metadataOf(file);
        if (file && !metadata) throw new FormatError("its Kotlin metadata is stripped, perhaps by an obfuscator");
        if (metadata?.unit && metadata.kind !== MetadataKind.class)
          parts.set(binaryName, new PackagePart(metadata.unit, this.#load));
      }
      const builtIns = this.#builtInsOf(packageName)?.topLevel;
      if (builtIns) parts.set(`${packageName}.kotlin_builtins`, new PackagePart(builtIns, this.#load));
      return parts;
    });
  }

  /** A jar from a newer compiler shows it in any class. Found now, it is missing from the start. */
  #probe(): void {
    for (const folder of this.#files.folders())
      for (const name of isPackageName(folder.replaceAll("/", ".")) ? this.#files.filesIn(folder) : []) {
        const bytes = name.endsWith(".class") ? this.#files.read(folder, name) : undefined;
        if (!bytes) continue;
        metadataOf(new ClassFile(bytes));
        return;
      }
  }

  packages(): string[] {
    const list = (): string[] => {
      this.#probe();
      const folders = new Set(this.#files.folders());
      const inFolders = [...folders].map((folder) => folder.replaceAll("/", "."));
      // Shading moves classes and leaves the module's file as it was.
      const inModules = [...this.#modules()].filter(([, parts]) =>
        [...parts].some((part) => folders.has(splitPath(part)[0])),
      );
      return [...new Set([...inFolders, ...inModules.map(([name]) => name)])].filter(isPackageName);
    };
    return this.#guarded(list) ?? [];
  }

  namesIn(packageName: string): string[] {
    const list = (): string[] => {
      const parts = this.#partsOf(packageName);
      const classes = [...this.#files.filesIn(folderOf(packageName))].flatMap(
        (file) => /^([^-]+)\.class$/.exec(file)?.[1] ?? [],
      );
      const known = new Set(classes);
      const isNested = (name: string): boolean => name.indexOf("$") > 0 && known.has(name.slice(0, name.indexOf("$")));
      const builtIns = [...(this.#builtInsOf(packageName)?.classes.keys() ?? [])].map((name) => splitPath(name)[1]);
      return [
        ...classes.filter((name) => !isNested(name) && !parts.has(binaryNameOf(packageName, name))),
        ...builtIns.filter((name) => !name.includes(".")),
        ...[...parts.values()].flatMap((part) => [...part.declarations.keys()]),
      ];
    };
    return this.#guarded(list, packageName) ?? [];
  }

  #kotlin(packageName: string, lines: readonly string[]): Signatures | undefined {
    if (lines.length === 0) return undefined;
    return { text: `${packageLine(packageName)}${lines.join("\n")}\n`, language: "kotlin", origin: this.origin };
  }

  #readClass(packageName: string, binaryName: string): Signatures | undefined {
    const [load, budget] = [this.#load, new Budget()];
    const file = load(binaryName);
    if (!file) {
      const builtIns = this.#builtInsOf(packageName)?.classes;
      const unit = builtIns?.get(binaryName);
      return unit && this.#kotlin(packageName, classLines(unit, { load, budget, builtIns }));
    }
    const metadata = metadataOf(file);
    if (!metadata) {
      const javaClass = readJavaClass(file, load, budget);
      return javaClass && { text: printJavaClass(packageName, javaClass).text, language: "java", origin: this.origin };
    }
    if (metadata.kind !== MetadataKind.class || !metadata.unit || file.innerClasses.has(binaryName)) return undefined;
    if (classNameOf(metadata.unit).replaceAll(".", "$") !== binaryName)
      throw new RenamedClassError("a class has another name in its Kotlin metadata, perhaps through obfuscation");
    return this.#kotlin(packageName, classLines(metadata.unit, { load, budget }));
  }

  classNamed(packageName: string, name: string): Signatures | undefined {
    if (/[/.]/.test(name)) return undefined;
    const binaryName = binaryNameOf(packageName, name);
    return this.#guarded(() => this.#readClass(packageName, binaryName), binaryName);
  }

  /** Functions, properties and type aliases. `hidden` has the parts that earlier archives have too, and gains ours. */
  topLevelNamed(packageName: string, name: string, hidden: Set<string>): Signatures | undefined {
    const read = (): Signatures | undefined => {
      const budget = new Budget();
      const lines = new Set<string>();
      for (const [binaryName, part] of this.#partsOf(packageName)) {
        if (!hidden.has(binaryName)) for (const line of part.lines(name, budget)) lines.add(line);
        hidden.add(binaryName);
      }
      return this.#kotlin(packageName, [...lines]);
    };
    return this.#guarded(read, binaryNameOf(packageName, name));
  }
}
