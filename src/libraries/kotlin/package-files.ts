// The two files that say what a Kotlin package holds: `.kotlin_module` and `.kotlin_builtins`.
import { ByteReader, checkDepth } from "../bytes.js";
import { checkVersion, type Names, present, type Unit } from "./metadata.js";
import { Message } from "./protobuf.js";
import { Class } from "./schema.js";

const Module = { packages: 1, jvmPackageNames: 3 } as const;
const Parts = { packageName: 1, names: 2, movedNames: 5, movedPackages: 6 } as const;
const Fragment = { strings: 1, qualifiedNames: 2, package: 3, classes: 4 } as const;
const QualifiedName = { parent: 1, shortName: 2, kind: 3 } as const;
const PACKAGE_KIND = 1;

const readVersion = (reader: ByteReader): number[] => reader.list(() => reader.u4(), reader.u4());

export const folderOf = (packageName: string): string => packageName.replaceAll(".", "/");

export const binaryNameOf = (packageName: string, name: string): string =>
  packageName === "" ? name : `${folderOf(packageName)}/${name}`;

/** For each package, the binary names of the classes that hold its top-level declarations. */
export function readModule(bytes: Uint8Array): [packageName: string, parts: string[]][] {
  if (bytes.length === 0) return [];
  const reader = new ByteReader(bytes);
  const version = readVersion(reader);
  checkVersion(version);
  const [major = 1, minor = 0] = version;
  const hasFlags = major > 1 || minor >= 4;
  if (hasFlags) reader.skip(4);
  const module = new Message(bytes.subarray(reader.at));
  const jvmPackages = module.strings(Module.jvmPackageNames);
  return module.messages(Module.packages).map((parts) => {
    const packageName = parts.strings(Parts.packageName)[0] ?? "";
    // `@JvmPackageName` moves a file's class to another folder. The last index stands for all that follow.
    const indexes = parts.numbers(Parts.movedPackages);
    const moved = parts
      .strings(Parts.movedNames)
      .map((name, at) => binaryNameOf(present(jvmPackages[indexes[at] ?? indexes.at(-1) ?? -1]), name));
    return [packageName, [...parts.strings(Parts.names).map((name) => binaryNameOf(packageName, name)), ...moved]];
  });
}

/** Declarations such as `kotlin.Int` and `arrayOf`, which have no class file. */
export interface BuiltIns {
  readonly topLevel: Unit | undefined;
  /** By names such as `kotlin/collections/Map.Entry`. */
  readonly classes: ReadonlyMap<string, Unit>;
}

export function readBuiltIns(bytes: Uint8Array): BuiltIns {
  const reader = new ByteReader(bytes);
  readVersion(reader);
  const fragment = new Message(bytes.subarray(reader.at));
  const strings = fragment.message(Fragment.strings)?.strings(1) ?? [];
  const qualifiedNames = fragment.message(Fragment.qualifiedNames)?.messages(1) ?? [];

  function qualified(index: number, depth: number): string {
    checkDepth(depth);
    const entry = present(qualifiedNames[index]);
    const parent = entry.number(QualifiedName.parent) ?? -1;
    const name = names.string(entry.number(QualifiedName.shortName));
    if (parent < 0) return name;
    const isInPackage = (present(qualifiedNames[parent]).number(QualifiedName.kind) ?? PACKAGE_KIND) === PACKAGE_KIND;
    return `${qualified(parent, depth + 1)}${isInPackage ? "/" : "."}${name}`;
  }

  const names: Names = {
    string: (index = -1) => present(strings[index]),
    className: (index = -1) => qualified(index, 0),
  };
  const topLevel = fragment.message(Fragment.package);
  const classes = fragment.messages(Fragment.classes);
  return {
    topLevel: topLevel && { message: topLevel, names },
    classes: new Map(classes.map((message) => [names.className(message.number(Class.name)), { message, names }])),
  };
}
