// What a Gradle build says in plain words. A build is a program, so what it computes is not seen.
import { textOf } from "./disk.js";
import { interpolate } from "./poms.js";
import type { Coordinates } from "./versions.js";

export interface Named extends Coordinates {
  readonly file: string;
}

export interface GradleBuild {
  /** A version is empty where the build leaves it to a platform, or computes it. */
  readonly named: Named[];
  toolchain?: string | undefined;
  compileSdk?: string | undefined;
  sdkFolder?: string | undefined;
}

/** What a plugin's version stands for. */
function impliedBy(plugin: string): string[] {
  if (plugin === "org.springframework.boot") return ["org.springframework.boot:spring-boot-dependencies"];
  return plugin.startsWith("org.jetbrains.kotlin.")
    ? ["org.jetbrains.kotlin:kotlin-stdlib", "org.jetbrains.kotlin:kotlin-bom"]
    : [];
}

export const withoutComments = (script: string): string =>
  script.replace(/("[^"\n]*"|'[^'\n]*')|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (_, string?: string) => string ?? "");

/** Catalogs write `a-b`, `a_b` and `a.b` for the same name. */
const catalogKey = (name: string): string => name.replace(/[-_]/g, ".");

function readCatalog(text: string, variables: Map<string, string>): Coordinates[] {
  const entries: { section: string; key: string; value: string }[] = [];
  let section = "";
  for (const [, header, key, value] of text.matchAll(/^[ \t]*(?:\[(\w+)\]|"?([\w.-]+)"?[ \t]*=[ \t]*([^#\n]*))/gm))
    if (header) section = header;
    else entries.push({ section, key: key!, value: value! });
  const attribute = (value: string, name: string): string | undefined =>
    new RegExp(`(?:^|[{, ])(?:${name}) *= *["']([^"']*)`).exec(value)?.[1];
  const plain = (value: string): string | undefined => /^["']([^"']*)/.exec(value)?.[1];
  const stated = (value: string): string | undefined =>
    attribute(value, "prefer") ?? attribute(value, "version|strictly|require");
  for (const { section, key, value } of entries)
    if (section === "versions") variables.set(`libs.versions.${catalogKey(key)}`, plain(value) ?? stated(value) ?? "");
  return entries.flatMap(({ section, value }) => {
    const reference = attribute(value, "version\\.ref|ref");
    const version = reference ? variables.get(`libs.versions.${catalogKey(reference)}`) : stated(value);
    const parts = (
      plain(value) ??
      attribute(value, "module|id") ??
      `${attribute(value, "group")}:${attribute(value, "name")}`
    ).split(":");
    if (section === "plugins")
      return impliedBy(parts[0]!).map((artifact) => ({ artifact, version: version ?? parts[1] ?? "" }));
    return section === "libraries" ? { artifact: `${parts[0]}:${parts[1]}`, version: version ?? parts[2] ?? "" } : [];
  });
}

function readScript(script: string, valueOf: (name: string) => string | undefined): Coordinates[] {
  const found: Coordinates[] = [];
  const add = (artifact: string, written = ""): void => {
    const version = interpolate(written, /\$(\{[^{}]*\}|\w+)/g, (name) => valueOf(name.replace(/^\{|\}$/g, "")));
    found.push({ artifact, version: version.includes("$") ? "" : version.replace(/[:@].*/, "") });
  };
  for (const [, artifact, version] of script.matchAll(
    /["']([\w.-]+:[\w.-]+)(?::((?:\$\{[^{}\n]*\}|[^"'\n$]|\$\w)*))?["']/g,
  ))
    add(artifact!, version);
  const byName =
    /group *[:=] *["']([\w.-]+)["'],\s*name *[:=] *["']([\w.-]+)["'](?:,\s*version *[:=] *(?:["']([^"']*)|([\w.]+)))?/g;
  for (const [, group, name, version, variable] of script.matchAll(byName))
    add(`${group}:${name}`, variable ? `\${${variable}}` : version);
  const plugins = /\b(id|kotlin)[ (]*["']([\w.-]+)["']\)?(?: *\.?version[ (]*(?:["']([^"']*)|([\w.]+)))?/g;
  for (const [, call, name, written, variable] of script.matchAll(plugins)) {
    const version = variable ? `\${${variable}}` : written;
    if (version)
      for (const artifact of impliedBy(call === "id" ? name! : `org.jetbrains.kotlin.${name}`)) add(artifact, version);
    else if (call === "kotlin") add(`org.jetbrains.kotlin:kotlin-${name}`);
  }
  return found;
}

export function readGradleBuild(files: readonly string[]): GradleBuild {
  const build: GradleBuild = { named: [] };
  const variables = new Map<string, string>();
  const scripts = new Map<string, string>();
  const assignments = (script: string): [string, string][] =>
    [...script.matchAll(/\b(\w+)["'\]]*(?: *: *String)? *(?:=|by extra\() *(?:["']([^"'\n]*)["']|(\d+)\b)/g)].map(
      ([, name, text, digits]) => [name!, text ?? digits!],
    );
  for (const file of files) {
    const text = textOf(file);
    if (file.endsWith(".toml")) build.named.push(...readCatalog(text, variables).map((each) => ({ ...each, file })));
    else if (file.endsWith(".properties"))
      for (const [, name, value] of text.matchAll(/^([\w.-]+) *= *(.*)/gm))
        variables.set(name!, value!.trim().replace(/\\(.)/g, "$1"));
    else scripts.set(file, withoutComments(text));
  }
  const shared = new Map([...scripts.values()].flatMap(assignments).reverse());
  for (const [file, script] of scripts) {
    const own = new Map(assignments(script));
    const valueOf = (expression: string): string | undefined => {
      const name = /["']([\w.-]+)["']/.exec(expression)?.[1] ?? expression.replace(/\.get\(.*/, "");
      const last = name.split(".").at(-1)!;
      return own.get(name) ?? variables.get(name) ?? own.get(last) ?? shared.get(last);
    };
    const number = (pattern: RegExp): string | undefined => {
      const written = pattern.exec(script)?.[1]?.replace(/\.(?:get|toInt)\w*$/, "");
      return written && /^\d+$/.exec(/^\d/.test(written) ? written : (valueOf(written) ?? ""))?.[0];
    };
    build.named.push(...readScript(script, valueOf).map((each) => ({ ...each, file })));
    build.toolchain ??= number(/(?:jvmToolchain|JavaLanguageVersion\.of)\( *([\w.]+)/);
    build.compileSdk ??= number(/\bcompileSdk(?:Version)?[ =(]+([\w.]+)/);
  }
  return { ...build, sdkFolder: variables.get("sdk.dir") };
}
