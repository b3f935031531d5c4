// The imports of a file after a replacement.
import { originOf } from "../core/ast.js";
import { addImport } from "../edit/imports.js";
import type * as K from "../klass/nodes.js";
import { hasOwnComment, unusedImports } from "../names/project/unused/unused-imports.js";
import { Skip } from "./fitting.js";
import { nameGivenBy } from "../names/scopes/imports.js";
import { startsLikeAClass } from "../names/scopes/declarations.js";

/** Of `a.b.C`, `a.b.*` or `a.b.C as D`. */
export function importParts(text: string): { name: string; alias: string | undefined; simpleName: string } {
  const [, name = text, alias] = (typeof text === "string" && /^(.+?) +as +(\S+)$/.exec(text)) || [];
  return { name, alias, simpleName: (alias ?? String(name).split(".").at(-1)!).replaceAll("`", "") };
}

export function withImport(file: K.KlassFile, text: string): K.KlassFile {
  const { name, alias } = importParts(text);
  const result = addImport(file, name, { alias });
  const owner = name.slice(0, Math.max(0, name.lastIndexOf(".")));
  return alias === undefined && owner === file.packageHeader.name ? file : result;
}

export type ImportTest = (entry: K.Import) => boolean;

/** Throws a `Skip` if a class that is to be imported has the name of one that the file still uses. */
export function withImportsFor(
  before: K.KlassFile,
  after: K.KlassFile,
  imports: readonly string[],
  { hasLostAUse, isUsedElsewhere = () => false }: { hasLostAUse: ImportTest; isUsedElsewhere?: ImportTest | undefined },
): K.KlassFile {
  const result = imports.reduce(withImport, after);
  const [had, has] = [new Set(before.imports), new Set(after.imports)];
  const added = result.imports.filter((each) => !has.has(each));
  const own = result.imports.filter((each) => had.has(each));
  // Where a new import has the name of an old one, the replacement's own code means the new one.
  const rivals = own.filter((each) => !each.star && added.some((other) => nameGivenBy(other) === nameGivenBy(each)));
  const source = originOf(before)?.source;
  const mayGo = (entry: K.Import): boolean => !isUsedElsewhere(entry);
  const replaced =
    rivals.length === 0 ? [] : unusedImports(after, rivals.filter(mayGo), (node) => originOf(node)?.source === source);
  const clash = rivals.find((each) => !replaced.includes(each) && startsLikeAClass(nameGivenBy(each)!));
  if (clash)
    throw new Skip(
      `the file still uses ${clash.name}, so it cannot import another ${nameGivenBy(clash)}`,
      imports.filter((each) => importParts(each).simpleName === nameGivenBy(clash)),
    );
  const unused = unusedImports(after, own.filter(hasLostAUse).filter(mayGo)).filter(
    (each) => !hasOwnComment(before, before.imports.indexOf(each)),
  );
  const unusedBefore = unusedImports(before, unused);
  const gone = [...replaced, ...unused.filter((each) => !unusedBefore.includes(each))];
  return gone.length === 0 ? result : result.copy({ imports: result.imports.filter((each) => !gone.includes(each)) });
}
