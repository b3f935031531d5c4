// The facts about the standard library that names need: the signatures in the packages that every file imports.
// They are read from the library's sources, which come with the compiler.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { typeText } from "../../src/klass/describe.js";
import type * as K from "../../src/klass/nodes.js";
import { hasModifier, isClass } from "../../src/klass/predicates.js";
import { parse } from "../../src/summary/summary.js";

const PACKAGES = /^kotlin(?:\.(?:annotation|collections|comparisons|io|jvm|ranges|sequences|text))?$/;

/** Overloads for these repeat the generic ones many times over, and lead to no type that a project declares. */
const RARE_TYPES =
  /\b(?:(?:Boolean|Char|Double|Float|Long|Short|U[A-Z]\w+)(?:Array|Range|Progression)|U(?:Byte|Int|Long|Short)|Big(?:Decimal|Integer)|Byte|Short|Float)\b/;
const NUMBERS = /^U?(?:Byte|Short|Int|Long|Float|Double)$/;

/** A supertype that resolves to nothing says that the JVM's class has more members than these. */
const PLATFORM = "PlatformClass";

const plain = (type: K.KlassType): string =>
  typeText(type)
    .replace(/@\w+ |\b\w+: /g, "")
    .replaceAll(", ", ",")
    .replaceAll(" -> ", "->");

const angled = ({
  typeParameters,
  typeConstraints,
}: Pick<K.KlassClass, "typeParameters" | "typeConstraints">): string => {
  const boundOf = ({ name, type }: K.KlassTypeParameter): K.KlassType | undefined =>
    type ?? typeConstraints.find((each) => each.name === name)?.type;
  const texts = typeParameters.map((each) => each.name + (boundOf(each) ? `:${plain(boundOf(each)!)}` : ""));
  return texts.length > 0 ? `<${texts.join(",")}>` : "";
};

function parameters(list: K.KlassFunction["parameters"]): string {
  const text = (each: K.KlassParameter | K.KlassProperty): string =>
    `${hasModifier(each, "vararg") ? "vararg " : ""}${each.keyword === "parameter" ? "" : "val "}${each.name}:${plain(each.type!)}${each.initializer ? " =_" : ""}`;
  return `(${list.map(text).join(",")})`;
}

function isPublic(node: K.KlassNode): node is K.KlassDeclaration {
  if (node.kind !== "KlassDeclaration" || ["private", "internal", "protected"].some((name) => hasModifier(node, name)))
    return false;
  const says = (name: string, word: RegExp): boolean =>
    node.annotations.some(
      (each) =>
        each.name === name &&
        each.arguments.some((argument) => word.test(argument.description + argument.value.description)),
    );
  return !says("Deprecated", /HIDDEN/) && !says("DeprecatedSinceKotlin", /hiddenSince/);
}

function classText(node: K.KlassClass, isPlatformClass: boolean): string {
  const modifiers = ["abstract", "annotation", "data", "enum", "fun", "open", "sealed"].filter((name) =>
    hasModifier(node, name),
  );
  const supertypes = [...node.inheritance.map(({ type }) => plain(type)), ...(isPlatformClass ? [PLATFORM] : [])];
  const members = node.members.filter(isPublic);
  const entries = members.filter(({ keyword }) => keyword === "enum entry").map(({ name }) => name);
  const isArithmetic = (member: K.KlassDeclaration): boolean =>
    NUMBERS.test(node.name ?? "") && hasModifier(member, "operator");
  const others = members.filter((member) => !isArithmetic(member)).flatMap((member) => signatureOf(member) ?? []);
  const body = (entries.length > 0 ? [entries.join(","), ...others] : others).join(";");
  const constructor = node.primaryConstructor && isPublic(node.primaryConstructor) ? parameters(node.parameters) : "";
  return `${[...modifiers, node.keyword, node.name ?? ""].join(" ")}${angled(node)}${constructor}${supertypes.length > 0 ? `:${supertypes.join(",")}` : ""}{${body}}`;
}

function signatureOf(node: K.KlassDeclaration, isPlatformClass = false): string | undefined {
  if (isClass(node)) return classText(node, isPlatformClass);
  if (node.keyword === "constructor") return `constructor${parameters(node.parameters)}`;
  if (node.keyword !== "fun" && node.keyword !== "val" && node.keyword !== "var") return undefined;
  if (node.contextParameters.length > 0) return undefined;
  const receiver = node.receiverType
    ? `${node.receiverType.form === "function" ? `(${plain(node.receiverType)})` : plain(node.receiverType)}.`
    : "";
  const head = `${hasModifier(node, "override") ? "override " : ""}${node.keyword}${angled(node)} ${receiver}${node.name}`;
  return `${head}${node.keyword === "fun" ? parameters(node.parameters) : ""}${node.type ? `:${plain(node.type)}` : ""}`;
}

/** By package, and in it by name. */
function declarationsIn(folder: string): Map<string, Map<string, K.KlassDeclaration[]>> {
  const packages = new Map<string, Map<string, K.KlassDeclaration[]>>();
  for (const path of readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".kt"))
    .sort()) {
    const file = parse(readFileSync(join(folder, path), "utf8"));
    const { name } = file.packageHeader;
    if (!PACKAGES.test(name)) continue;
    const byName = packages.get(name) ?? new Map<string, K.KlassDeclaration[]>();
    packages.set(name, byName);
    for (const node of file.declarations.filter(isPublic))
      byName.set(node.name!, [...(byName.get(node.name!) ?? []), node]);
  }
  return packages;
}

function signaturesOf(name: string, nodes: readonly K.KlassDeclaration[]): string {
  const alias = nodes.find((node) => node.keyword === "typealias");
  // The JVM's sources come last.
  const type = nodes.findLast(isClass);
  const hasNone = !type && alias && `open class ${name}${angled({ ...alias, typeConstraints: [] })}:${PLATFORM}{}`;
  const callables = nodes.filter((node) => !isClass(node)).flatMap((node) => signatureOf(node) ?? []);
  const common = callables.filter((text) => !RARE_TYPES.test(text));
  // An `expect` function has the defaults, which its `actual` one leaves out.
  const distinct = new Map(
    (common.length > 0 ? common : callables).toReversed().map((text) => [text.replaceAll(" =_", ""), text]),
  );
  return (
    [type ? signatureOf(type, alias !== undefined)! : hasNone, ...[...distinct.values()].reverse()]
      .filter(Boolean)
      .join(";")
      // Tools that scan a bundle for CommonJS would take this for a call.
      .replaceAll("require(", "require (")
  );
}

export function stdlibTable(corpus: string): string {
  const packages = [...declarationsIn(join(corpus, "stdlib"))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, byName]) => {
      const rows = [...byName]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([each, nodes]) => [each, signaturesOf(each, nodes)] as const);
      return `"${name}": {\n${rows
        .filter(([, text]) => text !== "")
        .map(([each, text]) => `${each}: ${JSON.stringify(text)},\n`)
        .join("")}},\n`;
    });
  return `/** By package and name: the public signatures, as Kotlin. */\nexport const signatures: Readonly<Record<string, Readonly<Record<string, string>>>> = {\n${packages.join("")}};\n`;
}
