// XML that imports classes and then uses their simple names: Android's data binding, and JavaFX's FXML.
import { type Stretch, WORD } from "../java/plain-text.js";
import type { Certainty } from "../names/project/references/references.js";
import type { ClassName } from "./class-names.js";

const stretchesOf = (text: string, pattern: RegExp): Stretch[] =>
  Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({ start: index, text: found }));

const blanked = (text: string, pattern: RegExp): string => text.replace(pattern, (found) => " ".repeat(found.length));

const COMMENT = /<!--[^]*?(?:-->|$)/g;
const EXPRESSION = /(?<=")@=?\{[^"]*|(?<=')@=?\{[^']*/g;
const STRING_OR_RESOURCE = /`[^`]*`|'[^']*'|"[^"]*"|&quot;[^]*?&quot;|@[\w:]+\/\w+/g;
const VARIABLE_TYPE = /(?<=<variable\s[^<>]{0,500}\btype\s*=\s*["'])[^"']+/g;
const FXML_TYPE =
  /(?<=<\/?)[\p{L}_][\p{L}\p{N}_.]*|(?<=\s)[\p{L}\p{N}_.]+(?=\.\w+\s*=)|(?<=<fx:root\s[^<>]{0,500}\btype\s*=\s*["'])[^"']+/gu;

/** The values such as `@{user.name}`, with blanks for their strings and resources. */
export const bindingExpressions = (xml: string): Stretch[] =>
  stretchesOf(xml, EXPRESSION).map(({ start, text }) => ({ start, text: blanked(text, STRING_OR_RESOURCE) }));

const attributeOf = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1];

interface Import {
  readonly path: string;
  readonly alias?: string | undefined;
}

const importsOf = (xml: string): Import[] =>
  Array.from(xml.matchAll(/<\?import\s+([^\s?]+)|<import\s[^<>]*/g), ({ 0: tag, 1: path }) =>
    path ? { path } : { path: attributeOf(tag, "type") ?? "", alias: attributeOf(tag, "alias") },
  );

const DOTTED_NAME = new RegExp(String.raw`(?<![\p{L}\p{N}_$]|(?:\.|::)\s*)${WORD.source}(?:\.${WORD.source})*`, "gu");

/** Where the class is named by way of an import. Its qualified names are not among them. */
export function importedNameOffsets(text: string, { packageName, outer, name }: ClassName): [number, Certainty][] {
  if (!/<\??import\s/.test(text)) return [];
  const xml = blanked(text, COMMENT);
  const imports = importsOf(xml);
  const qualified = [packageName, ...outer, name].join(".");
  const variables = (xml.match(/<variable\s[^<>]*/g) ?? []).map((tag) => attributeOf(tag, "name"));

  function pathsOf(simpleName: string): string[] {
    const explicit = imports.filter(({ path, alias }) => (alias ?? path.split(".").at(-1)) === simpleName);
    if (explicit.length > 0) return explicit.map(({ path }) => path);
    return imports.flatMap(({ path }) => (path.endsWith(".*") ? path.slice(0, -1) + simpleName : []));
  }

  function offsetsIn(dotted: string, start: number): [number, Certainty][] {
    const parts = dotted.split(".");
    const first = parts[0]!;
    const isAlias = imports.some(({ alias }) => alias === first);
    return parts.flatMap((part, at): [number, Certainty][] => {
      if (part !== name || (at === 0 && isAlias)) return [];
      const isMeant = pathsOf(first).some((path) => [path, ...parts.slice(1, at + 1)].join(".") === qualified);
      const offset = start + parts.slice(0, at + 1).join(".").length - name.length;
      return isMeant ? [[offset, variables.includes(first) ? "possible" : "certain"]] : [];
    });
  }

  const code = /<\?import\s/.test(xml)
    ? stretchesOf(xml, FXML_TYPE)
    : [...stretchesOf(xml, VARIABLE_TYPE), ...bindingExpressions(xml)];
  return code.flatMap(({ start, text }) =>
    stretchesOf(text, DOTTED_NAME).flatMap((each) => offsetsIn(each.text, start + each.start)),
  );
}
