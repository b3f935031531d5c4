// What javap says of the public classes of java.base, turned into the lines that our signatures should have.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PRIMITIVE = /^(?:boolean|byte|char|short|int|long|float|double)$/;
const capitalized = (name) => name[0].toUpperCase() + name.slice(1);

/** At the separators that are outside angle brackets. */
function split(text, separator) {
  const parts = [""];
  let depth = 0;
  for (const piece of text.split(/([<>.]|, | & | )/)) {
    depth += piece === "<" ? 1 : piece === ">" ? -1 : 0;
    if (depth === 0 && piece === separator) parts.push("");
    else parts[parts.length - 1] += piece;
  }
  return parts.filter(Boolean);
}

function type(text) {
  const element = /^(.*)\[\]$/.exec(text)?.[1];
  if (text === "?") return "*";
  if (text.startsWith("? "))
    return text.replace(
      /^\? (extends|super) (.*)/,
      (_, way, bound) => `${way === "super" ? "in" : "out"} ${type(bound)}`,
    );
  if (element) return PRIMITIVE.test(element) ? `${type(element)}Array` : `kotlin.Array<${type(element)}>`;
  if (text === "void") return "kotlin.Unit";
  if (PRIMITIVE.test(text)) return `kotlin.${capitalized(text)}`;
  const segments = split(text, ".").map((segment) =>
    segment.replace(/<(.*)>/, (_, list) => `<${split(list, ", ").map(type).join(", ")}>`),
  );
  return segments.join(".").replaceAll("$", ".");
}

function typeParameters(text = "") {
  const parameters = split(text.slice(1, -1), ", ").map((each) => {
    const [, name, bounds = ""] = /^(\w+)(?: extends (.*))?$/.exec(each);
    return {
      name,
      bounds: split(bounds, " & ")
        .map(type)
        .filter((bound) => bound !== "java.lang.Object"),
    };
  });
  const list = parameters.map(({ name, bounds }) => (bounds.length === 1 ? `${name} : ${bounds[0]}` : name));
  const where = parameters.flatMap(({ name, bounds }) =>
    bounds.length > 1 ? bounds.map((bound) => `${name} : ${bound}`) : [],
  );
  return { list: text && `<${list.join(", ")}>`, where: where.length > 0 ? ` where ${where.join(", ")}` : "" };
}

const MODIFIERS =
  /^(?:(?:public|protected|static|final|abstract|default|native|synchronized|volatile|transient|strictfp|sealed|non-sealed) )*/;

function memberLine(line, owner) {
  const [modifiers] = MODIFIERS.exec(line);
  const has = (modifier) => modifiers.includes(`${modifier} `);
  const visibility = has("public") ? "" : has("protected") ? "protected " : "internal ";
  const prefix = `${has("static") ? "static " : ""}${visibility}`;
  const [, head, list] = /^([^(]*?)(?:\((.*)\).*)?;$/.exec(line.slice(modifiers.length));
  const words = split(head, " ");
  const generics = typeParameters(head.startsWith("<") ? words.shift() : undefined);
  const [name, result] = words.toReversed();
  if (list === undefined) return `${prefix}${has("final") ? "val" : "var"} ${name}: ${type(result)}`;
  const parameters = split(list, ", ").map((each) =>
    each.endsWith("...") ? `vararg ${type(each.slice(0, -3))}` : type(each),
  );
  if (!result) return `${prefix}constructor(${parameters.join(", ")})`;
  if (owner.isEnum && has("static") && /^values$|^valueOf$/.test(name) && /^(?:java.lang.String)?$/.test(list))
    return undefined;
  const modality = has("static") || owner.isFinal || has("final") ? "" : has("abstract") ? "abstract " : "open ";
  return `${prefix}${modality}fun ${generics.list && `${generics.list} `}${name}(${parameters.join(", ")}): ${type(result)}${generics.where}`;
}

/** javap writes a list of supertypes with a space after each comma only if it has generics. */
function header(line) {
  const [modifiers] = MODIFIERS.exec(line);
  const [, declared, ...rest] = split(
    line
      .slice(modifiers.length, -2)
      .replace(/,(?! )/g, ", ")
      .replace(/ permits .*/, ""),
    " ",
  );
  const [, name, generics] = /^([^<]*)(<.*)?$/.exec(declared);
  const { list, where } = typeParameters(generics);
  const all = rest
    .filter((word) => !/^(?:extends|implements)$/.test(word))
    .flatMap((each) => split(each, ", "))
    .map(type);
  const isEnum = all[0]?.startsWith("java.lang.Enum<") ?? false;
  const isAnnotation = all[0] === "java.lang.annotation.Annotation" && line.includes("interface ");
  const supertypes = all.slice(isEnum || isAnnotation ? 1 : 0).filter((each) => each !== "java.lang.Object");
  const text = `${list}${supertypes.length > 0 ? ` : ${supertypes.join(", ")}` : ""}${where}`;
  return { name, text, isEnum, isFinal: modifiers.includes("final") };
}

/** By the qualified name of each class: its header after the name, and its members. */
export function javapClasses(jdk) {
  const run = (tool, ...args) => execFileSync(join(jdk, "bin", tool), args, { encoding: "utf8", maxBuffer: 2 ** 30 });
  const quickStart = "-XX:TieredStopAtLevel=1";
  const facts = new Set(run("java", quickStart, fileURLToPath(new URL("JavaBase.java", import.meta.url))).split("\n"));
  const names = [...facts].flatMap((fact) => /^class (.*)/.exec(fact)?.[1] ?? []);
  const listing = run("javap", `-J${quickStart}`, "-s", "--module", "java.base", ...names);
  const classes = new Map();
  for (const [, first, body] of listing.matchAll(/^(\S.* \{)\n([^]*?)^\}/gm)) {
    const owner = header(first);
    const members = [...body.matchAll(/^ {2}(\S.*;)\n {4}descriptor: (.*)/gm)].flatMap(([, line, descriptor]) => {
      const name = /([^ (]*)(?:\(.*|;)$/.exec(line)[1];
      // Reflection hides the fields of a few classes, this synthetic one among them.
      if (name === "{}" || name === "$assertionsDisabled" || facts.has(`synthetic ${owner.name} ${name} ${descriptor}`))
        return [];
      return facts.has(`entry ${owner.name} ${name}`) && !line.includes("(")
        ? `${name},`
        : (memberLine(line, owner) ?? []);
    });
    classes.set(owner.name.replaceAll("$", "."), { ...owner, members, isInner: facts.has(`inner ${owner.name}`) });
  }
  if (classes.size !== names.length) throw new Error(`javap listed ${classes.size} of ${names.length} classes`);
  return classes;
}
