// Where Kotlin code reads the name of a declaration by reflection, as `A::foo.name` does.
import { originOf } from "../core/ast.js";
import type { Site } from "../names/model.js";
import { type BoundProject, mentionsOf } from "../names/project/project.js";
import { isOfOneFile, referencesAmong } from "../names/project/references/references.js";
import type { Place } from "../names/project/surroundings.js";
import { nameOf } from "../names/scopes/declarations.js";

/** These follow the name: the first in `A::foo.name`, and the second in `A::class.simpleName`. */
const OF_CALLABLE = String.raw`\)*\s*\.name\b`;
const OF_CLASS = String.raw`::class\)*\s*\.(?:java\s*\.)?(?:name|(?:simple|qualified|canonical|jvm)Name)\b`;

/** A log's tag should follow its class, and most Android classes have one. */
const FOR_A_LOG = /TAG\b|[lL]ogger|\bLog\.|\btag\(/;

function readsName(text: string, start: number, end: number): boolean {
  const [before, after] = [text.slice(text.lastIndexOf("\n", start) + 1, start), text.slice(end, end + 200)];
  if (/::\s*$/.test(before)) return new RegExp(`^${OF_CALLABLE}`).test(after);
  return new RegExp(`^${OF_CLASS}`).test(after) && !FOR_A_LOG.test(before);
}

export function reflectedNames(targets: ReadonlySet<Site>, project: BoundProject): Place[] {
  const declarations = [...targets].filter((site) => site.parent);
  const names = [...new Set(declarations.flatMap(({ node }) => nameOf(node) ?? []))];
  const isLocal = declarations.every(isOfOneFile);
  const units = new Set(
    isLocal
      ? declarations.flatMap(({ file }) => file.unit ?? [])
      : names.flatMap((name) => project.unitsSpelling(name)),
  );
  const reading = [...units]
    .filter(({ inJava, text }) => !inJava && (text?.includes("::") ?? true))
    .flatMap((unit) => names.flatMap((name) => mentionsOf(project.rootOf(unit), name)))
    .filter(({ site, doc }) => {
      const span = doc ? undefined : originOf(site.node);
      return span !== undefined && readsName(span.source.text, span.start, span.end);
    });
  return referencesAmong(reading, targets).map(([, { filename, info }]) => ({
    filename,
    info,
    message: "this reads its name at run time",
  }));
}
