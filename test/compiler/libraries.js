// Holds the signatures of java.base against javap, and those of Kotlin's libraries against the compiler's own reader.
import { execFileSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "kotlin-ast";
import { libraryOf, source } from "../helpers/libraries.js";
import { javapClasses } from "./javap.js";
import { compilerHome } from "./oracle.js";

const { openContainer } = await source("node/libraries/open-archive");
const { findJdk, thisMachine } = await source("node/libraries/locations");

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const ANNOTATION = new RegExp(String.raw`@[\w.:]+(?:\((?:${STRING}|\((?:${STRING}|[^"()])*\)|[^"()])*\))? `, "g");
const CLASS_NAME = /^(?:\w+ )*?(?:class|interface|object) ([^ <(]+)/;

const addTo = (map, key, value) => (map.get(key) ?? map.set(key, []).get(key)).push(value);

/** Each declaration with the qualified name of its class or package. Those of a `companion` block start with `static`. */
function* declarationsIn(text, packageName) {
  const owners = [{ name: packageName }];
  for (const written of text.split("\n").slice(2, -1)) {
    const isDeprecatedFunction =
      written.includes("@kotlin.Deprecated(") && /\bfun (?!interface)/.test(written.replace(ANNOTATION, ""));
    const line = written.replace(ANNOTATION, "").replaceAll("`", "").trim();
    const owner = owners.at(-1);
    if (line === "}") owners.pop();
    else if (line === "companion {") owners.push({ ...owner, prefix: "static " });
    else if (line !== ";" && line !== "private constructor()") {
      const className = CLASS_NAME.exec(line)?.[1];
      yield {
        owner: owner.name,
        className,
        line: `${isDeprecatedFunction ? "@Deprecated " : ""}${owner.prefix ?? ""}${line.replace(/ \{$/, "")}`,
      };
      if (line.endsWith(" {")) owners.push({ name: `${owner.name}.${className}` });
    }
  }
}

function* declarationsOf(library, packages, language, unparsed) {
  for (const packageName of packages)
    for (const name of library.namesIn(packageName))
      for (const { text } of library.signatures(packageName, name).filter((each) => each.language === language)) {
        if (parse(text, { tolerant: true }).diagnostics.length > 0) unparsed.push(`${packageName}.${name}`);
        yield* declarationsIn(text, packageName);
      }
}

function difference(ours = [], theirs = []) {
  const only = (list, other) => list.find((line) => !other.has(line));
  const [extra, lacking] = [only(ours, new Set(theirs)), only(theirs, new Set(ours))];
  return (extra ?? lacking) !== undefined && `\n  only ours:   ${extra}\n  only theirs: ${lacking}`;
}

function* kotlinChecks(unparsed) {
  const inCompiler = (name) => join(compilerHome(), "lib", `${name}.jar`);
  const jars = ["kotlin-stdlib", "kotlinx-coroutines-core-jvm"].map(inCompiler);
  const classpath = [...jars, inCompiler("kotlin-metadata-jvm")].join(delimiter);
  const program = fileURLToPath(new URL("Declarations.java", import.meta.url));
  const output = execFileSync("java", ["-XX:TieredStopAtLevel=1", "-cp", classpath, program, ...jars], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const [ours, theirs] = [new Map(), new Map()];
  for (const line of output.trimEnd().split("\n")) addTo(theirs, ...line.split("\t"));
  // The compiler's reader does not show the annotations of built-in classes.
  for (const [owner, lines] of theirs) if (lines.includes("built in")) ours.set(owner, ["built in"]);
  const library = libraryOf(...jars.map((path) => () => openContainer(path)));
  for (const { owner, line } of declarationsOf(library, library.packages(), "kotlin", unparsed)) {
    const withoutValue = /\bconst val /.test(line) ? line.replace(/ = (?!_$).*/, "") : line;
    const comparable = ours.get(owner)?.[0] === "built in" ? withoutValue.replace("@Deprecated ", "") : withoutValue;
    addTo(ours, owner, comparable.replace(/ private constructor\(\)| contract \[.*|; \w+ set$/, ""));
  }
  for (const owner of new Set([...theirs.keys(), ...ours.keys()]))
    yield ["Kotlin classes and packages as in their metadata", owner, difference(ours.get(owner), theirs.get(owner))];
}

const withoutNames = (line) => line.replace(/([(]|, |vararg )[\w$]+: /g, "$1").replace(/const (val [^=]*) = .*/, "$1");

/** An annotation's elements and a record's canonical constructor are in our header, and among javap's members. */
function splitHeader(line, className) {
  const [, modifiers, list = "", constructor, rest] = new RegExp(
    String.raw`^(.*?) ${className}(<.*?>(?= :| where| \w* ?constructor|$))?(?: ?((?:\w+ )?(?:constructor)?\(.*\)))?(.*)$`,
  ).exec(line);
  const elements = [...(constructor ?? "").matchAll(/val (\w+): (.*?)(?: = .*?)?(?=, val |\)$)/g)].map(
    ([, name, type]) => `abstract fun ${name}(): ${type.replace("kotlin.reflect.KClass", "java.lang.Class")}`,
  );
  const members = constructor?.includes("constructor") ? [withoutNames(constructor)] : elements;
  return [`header${list}${rest}`, ...members, ...(modifiers.includes("inner") ? ["inner"] : [])];
}

function* javaChecks(unparsed) {
  const jdk = findJdk(thisMachine()).path;
  const theirs = javapClasses(jdk);
  const library = libraryOf(() => openContainer(jdk));
  const packages = new Set([...theirs.values()].map(({ name }) => name.slice(0, name.lastIndexOf("."))));
  const ours = new Map();
  for (const { owner, className, line } of declarationsOf(library, packages, "java", unparsed))
    if (className) for (const each of splitHeader(line, className)) addTo(ours, `${owner}.${className}`, each);
    else addTo(ours, owner, withoutNames(line));
  for (const [name, { text, members, isInner }] of theirs) {
    const outer = name.slice(0, name.lastIndexOf("."));
    const declared = members.map((line) =>
      isInner ? line.replace(new RegExp(`(constructor\\()${outer}(?:, |(?=\\)))`), "$1") : line,
    );
    yield [
      "public classes of java.base as in javap",
      name,
      difference(ours.get(name), [`header${text}`, ...declared, ...(isInner ? ["inner"] : [])]),
    ];
  }
}

/** Triples of a check, its subject and a problem. */
export function* libraryChecks() {
  const unparsed = [];
  yield* kotlinChecks(unparsed);
  yield* javaChecks(unparsed);
  yield ["all signatures of libraries parse", unparsed.join(), unparsed.length > 0 && "syntax errors"];
}
