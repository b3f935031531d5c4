// The standard library's signatures, as the class-file reader gives them for the compiler's own jar, made smaller.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { typeText } from "../../src/klass/describe.js";
import type * as K from "../../src/klass/nodes.js";
import { hasModifier, isClass } from "../../src/klass/predicates.js";
import { openLibraries } from "../../src/node/libraries/open-libraries.js";
import type { Library } from "../../src/signatures/signatures.js";
import { parse } from "../../src/summary/summary.js";

type Table = Map<string, Map<string, string[]>>;

const DEFAULT_PACKAGE =
  /\bkotlin\.(?:(?:annotation|collections|comparisons|io|jvm|ranges|sequences|text|internal)\.)?(?=[A-Z]\w)/g;
const PRIMITIVES = "Boolean Char Byte Short Int Long Float Double UByte UShort UInt ULong".split(" ");

/** What only the compiler has. */
const MADE_UP = { Cloneable: ["interface Cloneable{protected open fun clone():Any}"] };

const tightened = (text: string): string =>
  text.replace(/"(?:[^"\\]|\\.)*"|\s*(->|[,:{}()])\s*|\s+/g, (whole, mark?: string) =>
    whole[0] === '"' ? whole : (mark ?? " "),
  );

/** The binder needs neither these nor the words of a message. `=_` would be read as `>=` after a type argument. */
const shortened = (line: string): string =>
  tightened(
    line
      .replace(/@(?:[gs]et:)?kotlin\.(?:jvm\.Jvm\w+|OverloadResolutionByLambdaReturnType)(?:\("[^"]*"\))?\s*/g, "")
      .replace(/(@kotlin\.Deprecated\()"(?:[^"\\]|\\.)*"/g, '$1""')
      .replace(/(?:, )?callsInPlace\(\w+\)(?:, )?/g, "")
      .replace(/ contract \[\]/g, "")
      .replace(/\b(?:external|tailrec) /g, "")
      .replace(/"(?:[^"\\]|\\.)*"|\bkotlin\.[\w.]+/g, (word) =>
        word[0] === '"' ? word : word.replace(DEFAULT_PACKAGE, ""),
      ),
  )
    // Tools that scan a bundle for CommonJS would take this for a call.
    .replaceAll("require(", "require (");

const isPublic = (node: K.KlassNode): boolean => !hasModifier(node, "internal") && !hasModifier(node, "private");

const textOf = (node: K.KlassNode, text: string): string => text.slice(node.info.start.index, node.info.stop.index);

/** On one line, without the members that only the library itself sees. */
function declarationText(node: K.KlassNode, text: string): string {
  if (!isClass(node) || !node.body) return textOf(node, text);
  const members = node.members.filter(
    (member) => isPublic(member) || ("keyword" in member && member.keyword === "constructor"),
  );
  const isEntry = (member: K.KlassNode): boolean => "keyword" in member && member.keyword === "enum entry";
  const entries = members.filter(isEntry).map((entry) => textOf(entry, text));
  const others = members.filter((member) => !isEntry(member)).map((member) => declarationText(member, text));
  const head = text.slice(node.info.start.index, node.body.info.start.index);
  return `${head}{${(hasModifier(node, "enum") ? [entries.join(","), ...others] : others).join(";")}}`;
}

/** Writes lines that differ only in one primitive type once: `Int Long|fun %Array.sum():%`. */
function folded(lines: readonly string[]): string[] {
  const groups = new Map<string, string[]>();
  for (const line of lines) {
    const [, type] = line.includes("%")
      ? []
      : (new RegExp(String.raw`\b(${PRIMITIVES.join("|")})(?:Array|Range|Progression)?\.`).exec(line) ?? []);
    const template = type
      ? line.replace(new RegExp(String.raw`\b${type}(?=Array|Range|Progression|Iterator|\b)`, "g"), "%")
      : line;
    groups.set(template, [...(groups.get(template) ?? []), type ?? ""]);
  }
  return [...groups].map(([template, types]) =>
    types.length > 1 ? `${types.join(" ")}|${template}` : types[0] ? template.replaceAll("%", types[0]) : template,
  );
}

const sorted = (names: Iterable<string>): string[] => [...names].sort();

function tableOf(library: Library): Table {
  const table: Table = new Map();
  for (const packageName of sorted(library.packages()).filter((name) =>
    /^kotlin\b(?!.*\.(?:internal|jdk\d|functions)\b)/.test(name),
  )) {
    const byName = new Map<string, string[]>(packageName === "kotlin" ? Object.entries(MADE_UP) : []);
    for (const name of sorted(library.namesIn(packageName))) {
      const lines = library
        .signatures(packageName, name)
        .filter(({ language }) => language === "kotlin")
        .flatMap(({ text }) =>
          parse(text)
            .declarations.filter(isPublic)
            .map((node) => shortened(declarationText(node, text))),
        );
      if (lines.length > 0) byName.set(name, folded(sorted(new Set(lines))));
    }
    if (byName.size > 0) table.set(packageName, byName);
  }
  return table;
}

/** A supertype that resolves to nothing says that the JDK's class has more members than these. */
const MORE = "java.Unread";

function outlineText(node: K.KlassClass, name: string): string {
  const angled = ({ typeParameters }: Pick<K.KlassClass, "typeParameters">): string =>
    typeParameters.length > 0 ? `<${typeParameters.map((each) => each.name).join(",")}>` : "";
  const parameters = (list: K.KlassFunction["parameters"]): string =>
    `(${list.map((each) => `${each.name}:${typeText(each.type!)}${each.initializer ? " =_" : ""}`).join(",")})`;
  const memberText = (member: K.KlassMember): string[] => {
    if (member.kind !== "KlassDeclaration" || !isPublic(member)) return [];
    if (member.keyword === "constructor") return [`constructor${parameters(member.parameters)}`];
    if (member.keyword !== "fun" || hasModifier(member, "override")) return [];
    const modifiers = `${node.keyword === "interface" ? "abstract" : "open"} ${hasModifier(member, "operator") ? "operator " : ""}`;
    return [
      `${modifiers}fun ${member.name}${parameters(member.parameters)}${member.type ? `:${typeText(member.type)}` : ""}`,
    ];
  };
  const kind = node.keyword === "class" ? "open class" : `${hasModifier(node, "fun") ? "fun " : ""}interface`;
  const supertypes = [
    ...node.inheritance.map(({ type }) => typeText(type)),
    ...(node.keyword === "interface" ? [] : [MORE]),
  ];
  const primary = node.primaryConstructor ? parameters(node.parameters) : "";
  return tightened(
    `${kind} ${name}${angled(node)}${primary}${supertypes.length > 0 ? ":" : ""}${supertypes.join(",")}{${node.members.flatMap(memberText).join(";")}}`,
  );
}

/** For each class of the JDK that the library has an alias for: the `expect` class of that alias, under the JDK's name. */
function jdkOutlinesOf(table: Table, sources: string): Table {
  const expected = new Map<string, K.KlassClass>();
  for (const path of sorted(readdirSync(sources, { recursive: true, encoding: "utf8" })).filter((name) =>
    name.endsWith(".kt"),
  )) {
    const file = parse(readFileSync(join(sources, path), "utf8"));
    for (const node of file.declarations.filter(isClass))
      if (hasModifier(node, "expect")) expected.set(`${file.packageHeader.name}.${node.name}`, node);
  }
  const outlines: Table = new Map([["java.io", new Map([["Serializable", ["interface Serializable"]]])]]);
  for (const [packageName, byName] of table) {
    for (const [name, lines] of byName) {
      const [, owner, target] = /typealias [^=]+= ?(java\.[a-z.]+)\.(\w+)/.exec(lines.join("\n")) ?? [];
      const node = expected.get(`${packageName}.${name}`);
      if (node && owner)
        outlines.set(
          owner,
          (outlines.get(owner) ?? new Map<string, string[]>()).set(target!, [outlineText(node, target!)]),
        );
    }
  }
  return outlines;
}

function tableText(table: Table): string {
  const rows = (byName: Map<string, string[]>): string =>
    [...byName].map(([name, lines]) => `${JSON.stringify(name)}: ${JSON.stringify(lines.join("\n"))},\n`).join("");
  return `{\n${[...table].map(([name, byName]) => `"${name}": {\n${rows(byName)}},\n`).join("")}}`;
}

/** `corpus` is the folder of the library's sources, which lies beside the compiler's package. */
export function stdlibTable(corpus: string): string {
  const jar = join(corpus, "../node_modules/kotlin-compiler/lib/kotlin-stdlib.jar");
  const onWarning = ({ message }: { message: string }): never => {
    throw new Error(message);
  };
  const table = tableOf(openLibraries({ classpath: [jar], roots: [], importedPackages: () => [], onWarning }));
  const type = "Readonly<Record<string, Readonly<Record<string, string>>>>";
  return [
    `/** By package and name: the public signatures as Kotlin, one on each line. */\nexport const signatures: ${type} = ${tableText(table)};\n`,
    `/** The same for those of the JDK's classes that Kotlin has an alias for. */\nexport const jdkOutlines: ${type} = ${tableText(jdkOutlinesOf(table, join(corpus, "stdlib")))};\n`,
  ].join("\n");
}
