// The order of imports, and adding one.
import type { Import, KlassFile } from "../klass/nodes.js";
import { buildNode } from "../klass/shape.js";

export interface AddImportOptions {
  readonly alias?: string | undefined;
}

const plainKey = ({ name, star, alias }: Import): string => `${name}${star ? ".*" : ""} ${alias?.name ?? ""}`;

/** IntelliJ's default layout: everything else, `java`, `javax`, `kotlin`, then aliases. Equal for equal imports. */
export function importKey(node: Import): string {
  const group = node.alias ? 4 : ["java", "javax", "kotlin"].indexOf(node.path[0]?.name ?? "") + 1;
  return `${group} ${plainKey(node)}`;
}

const sharedParts = (a: Import, b: Import): number =>
  a.path.findIndex(({ name }, at) => name !== b.path[at]?.name) >>> 0;

/** By the order that the imports are in. If they are in none, beside those that are most like the new one. */
function placeFor(added: Import, imports: readonly Import[]): number {
  const isSortedBy = (key: typeof plainKey): boolean =>
    imports.every((each, at) => at === 0 || key(imports[at - 1]!) <= key(each));
  const key = [importKey, plainKey].find(isSortedBy);
  const likeness = key ? 0 : imports.reduce((most, each) => Math.max(most, sharedParts(added, each)), 0);
  const isAlike = (each: Import): boolean => sharedParts(added, each) >= likeness;
  const last = imports.findLastIndex((each) => isAlike(each) && (key ?? importKey)(each) < (key ?? importKey)(added));
  return last >= 0 ? last + 1 : Math.max(0, imports.findIndex(isAlike));
}

/** The file with an import of `a.b.C` or `a.b.*`, in its place among the others. The same file if it has that import. */
export function addImport(file: KlassFile, name: string, { alias }: AddImportOptions = {}): KlassFile {
  if (file?.kind !== "KlassFile") throw new TypeError("addImport takes the result of parse()");
  if (
    typeof name !== "string" ||
    !/^(?:[^\s.`*;]+|`[^.`\r\n]+`)(?:\.(?:[^\s.`*;]+|`[^.`\r\n]+`))*(?:\.\*)?$/.test(name)
  )
    throw new TypeError(
      `${JSON.stringify(name)} is no name to import; write "a.b.C" or "a.b.*", and give an alias as { alias }`,
    );
  if (alias !== undefined && name.endsWith("*")) throw new TypeError("a star import cannot have an alias");
  const added = buildNode("Import", {
    name: name.replaceAll("`", ""),
    alias: alias === undefined ? undefined : buildNode("KlassIdentifier", { name: alias }),
  }) as Import;
  const { imports } = file;
  if (imports.some((each) => plainKey(each) === plainKey(added))) return file;
  return file.copy({ imports: imports.toSpliced(placeFor(added, imports), 0, added) });
}
