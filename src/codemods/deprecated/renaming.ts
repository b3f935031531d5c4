// Keeps the code in `ReplaceWith` strings true through a rename.
import { originOf } from "../../core/ast.js";
import { walk } from "../../core/walk.js";
import { stringLiteral } from "../../edit/literals.js";
import type * as K from "../../klass/nodes.js";
import type { Site } from "../../names/model.js";
import { sitesSpelling } from "../../names/project/references/mentions.js";
import { qualifiedNameOf } from "../../names/scopes/declarations.js";
import { atPath } from "../../names/scopes/packages.js";
import { dottedParts } from "../../patterns/equivalences.js";
import { fieldOf, type Path } from "../../patterns/places.js";
import { quoted } from "../../write/layout/pieces.js";
import { parsedAs, type ReplaceWith, replaceWithOf, targetAt } from "./replace-with.js";

interface Renaming {
  readonly family: ReadonlySet<Site>;
  readonly oldName: string;
  readonly newName: string;
}

/** What `a.b.C` means as a qualified name, which needs no import. */
function targetsOfQualified(path: Path, from: Site): readonly Site[] {
  const isLast = fieldOf(path) === "selector" || path.parent?.kind === "KlassType";
  const parts = isLast ? dottedParts(path.parent!) : undefined;
  return parts && parts.length > 1
    ? atPath(
        parts.map(({ name }) => name),
        from,
      )
    : [];
}

function renamedCode({ declaration, text }: ReplaceWith, { family, oldName, newName }: Renaming): string {
  const code = parsedAs(text, "statements") ?? parsedAs(text, "type");
  const spans: { start: number; end: number }[] = [];
  walk(code ?? [], (each, anyPath) => {
    const [node, path] = [each as K.KlassNode, anyPath as Path];
    if (node.kind !== "KlassIdentifier" || node.name !== oldName) return;
    const qualified = targetsOfQualified(path, declaration);
    const target = targetAt(path, declaration);
    const targets = qualified.length > 0 ? qualified : [target ?? []].flat();
    if (targets.length > 0 && targets.every((site) => family.has(site))) spans.push(originOf(node)!);
  });
  return spans.reduceRight((rest, { start, end }) => rest.slice(0, start) + quoted(newName) + rest.slice(end), text);
}

function renamedImport(name: string, from: Site, { family, oldName, newName }: Renaming): string {
  const parts = name.split(".");
  const isRenamed = (part: string, at: number): boolean => {
    const sites = part === oldName ? atPath(parts.slice(0, at + 1), from) : [];
    return sites.length > 0 && sites.every((site) => family.has(site) && qualifiedNameOf(site) !== undefined);
  };
  return parts.map((part, at) => (isRenamed(part, at) ? newName : part)).join(".");
}

/** The strings of a file's `ReplaceWith` annotations that change, with their new nodes. */
export function renamedStringsIn(root: Site, renaming: Renaming): Map<Site, K.KlassNode> {
  const changed = new Map<Site, K.KlassNode>();
  for (const site of sitesSpelling(root, ["ReplaceWith"])) {
    const found = site.node.kind === "KlassDeclaration" ? replaceWithOf(site) : undefined;
    const olds = found ? [found.text, ...found.imports] : [];
    olds.forEach((old, at) => {
      if (!old.includes(renaming.oldName) || olds.length !== found!.strings.length) return;
      const text = at === 0 ? renamedCode(found!, renaming) : renamedImport(old, site, renaming);
      if (text !== old) changed.set(found!.strings[at]!, stringLiteral(text));
    });
  }
  return changed;
}
