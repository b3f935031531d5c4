// What the name under the cursor is: its signature, its type at this place, and its KDoc.
import type * as K from "../../klass/nodes.js";
import { finalTypeOf } from "../../names/expressions/final-types.js";
import type { Site } from "../../names/model.js";
import { signatureOf, textOfType } from "../../names/project/signature-text.js";
import { isClassifier, keywordOf, nameOf, ownerOf, qualifiedNameOf } from "../../names/scopes/declarations.js";
import { overriddenBy } from "../../names/scopes/inheritance.js";
import { isSameType } from "../../names/type-terms.js";
import { codeBlock, docMarkdown, inlineCode } from "./markdown.js";
import { type Cursor, declarationsAt, type Name, nameAt, type Range } from "./places.js";

/** With the type that is inferred for it. A library's has no packages in its types, and no defaults that we do not know. */
export function displayedSignature(site: Site, infers = true): string {
  const written = signatureOf(site);
  const isSignature = site.file.isLibrary || site.file.isJava;
  const text = isSignature
    ? written
        .replace(/ contract \[.*/, "")
        .replace(/"(?:[^"\\]|\\.)*"|\b(?:[a-z]\w*\.)+(?=[A-Z])|[,:](?=\S)|(?<=\S)->(?=\S)/g, (part) =>
          part[0] === '"' ? part : part === "->" ? " -> " : part.length === 1 ? `${part} ` : "",
        )
        .replaceAll("= _", "= …")
    : written;
  if (
    !infers ||
    isClassifier(site) ||
    keywordOf(site) === "enum entry" ||
    keywordOf(site) === "constructor" ||
    (site.node as Partial<K.KlassProperty>).type
  )
    return text;
  const type = site.file.binder.declaredType(site);
  const shown = textOfType(type);
  return type.is === "unknown" || shown === "Unit" || text.includes(" = ") ? text : `${text}: ${shown}`;
}

/** An override without KDoc has that of what it overrides, and a parameter has its tag. */
export function docOf(site: Site): string {
  const docIn = ({ node }: Site): K.KlassComment | undefined =>
    node.kind === "KlassDeclaration" ? node.doc : undefined;
  const doc = [site, ...overriddenBy(site)].map(docIn).find(Boolean);
  if (doc) return docMarkdown(doc);
  const holder = site.parent?.field === "primaryConstructor" ? site.parent.parent : site.parent;
  const isAbout = ({ name, subject }: K.KDocTag): boolean =>
    /^p(?:aram|roperty)$/.test(name) && subject === nameOf(site.node);
  const tag = /^(?:typeP|p)arameters$/.test(site.field) && docIn(holder!)?.tags.find(isAbout);
  return tag ? docMarkdown({ content: tag.text, tags: [] }) : "";
}

function described(site: Site): string {
  const owner = ownerOf(site);
  const container =
    qualifiedNameOf(site) === undefined ? "" : ((owner && qualifiedNameOf(owner)) ?? site.file.packageName);
  return [codeBlock(displayedSignature(site)), container && `In ${inlineCode(container)}`, docOf(site)]
    .filter(Boolean)
    .join("\n\n");
}

/** Where a smart cast or type arguments make it another than the declared one. */
function typeHere({ site }: Name, declaration: Site): string {
  const whole = site.field === "selector" ? site.parent! : site;
  if (
    isClassifier(declaration) ||
    site.field === "identifier" ||
    site.field === "path" ||
    site.node.kind !== "KlassIdentifier"
  )
    return "";
  const [type, declared] = [
    finalTypeOf(whole.field === "callee" ? whole.parent! : whole),
    site.file.binder.declaredType(declaration),
  ];
  const isSame = isSameType(type, declared) && !type.nullable === !declared.nullable;
  return type.is === "unknown" || isSame ? "" : `Type here: ${inlineCode(textOfType(type))}`;
}

const MOST_SHOWN = 5;

export function hoverAt(cursor: Cursor): { markdown: string; range: Range } | undefined {
  const name = nameAt(cursor);
  if (!name) return undefined;
  const { meaning, range } = name;
  const declarations = declarationsAt(cursor);
  if (meaning.status === "external") return { markdown: codeBlock(meaning.name), range };
  if (declarations.length === 0) return undefined;
  if (meaning.status === "declared")
    return {
      markdown: [described(declarations[0]!), typeHere(name, declarations[0]!)].filter(Boolean).join("\n\n"),
      range,
    };
  const more = declarations.length > MOST_SHOWN ? [`And ${declarations.length - MOST_SHOWN} more.`] : [];
  const heading =
    meaning.status === "open" && (declarations.length > 1 || meaning.namesakes) ? ["It may be one of these:"] : [];
  return {
    markdown: [...heading, ...declarations.slice(0, MOST_SHOWN).map(described), ...more].join("\n\n---\n\n"),
    range,
  };
}
