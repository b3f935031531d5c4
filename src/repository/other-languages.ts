// Where sources that we do not parse may use a declaration: Groovy, Scala and AIDL, and native code through JNI.
import { codeOf } from "../java/plain-text.js";
import type { Site } from "../names/model.js";
import { facadeNameOf, jvmMembersOf } from "../names/project/jvm-names.js";
import { keywordOf, nameOf, ownerOf } from "../names/scopes/declarations.js";
import { type ClassName, escaped, offsetsOf, qualifiedOffsets } from "./class-names.js";

const wordOffsets = (text: string, word: string): number[] =>
  offsetsOf(text, String.raw`^|[^\w$]`, word, String.raw`\W|$`);

/** Whether the simple names of a package's classes may be in scope. */
function seesPackage(code: string, packageName: string): boolean {
  if (packageName === "") return !/^\s*package\s/m.test(code);
  return new RegExp(String.raw`\b(?:package|import)\s+(?:static\s+)?${escaped(packageName)}\b`).test(code);
}

/** The simple name of the class by which other languages reach a member. */
function holderOf(site: Site): string {
  const owner = ownerOf(site);
  if (!owner) return facadeNameOf(site.file) ?? "";
  return keywordOf(owner) === "companion object" ? holderOf(owner) : (nameOf(owner.node) ?? "");
}

const spellingsOf = (site: Site): string[] => [
  ...new Set([nameOf(site.node)!, ...jvmMembersOf(site).map(({ name }) => name)]),
];

export function classInJvmSource(text: string, { packageName, name }: ClassName): number[] {
  const code = codeOf(text);
  return seesPackage(code, packageName) ? wordOffsets(code, name) : [];
}

/** A build script is full of common words, so it has to name the member's class too. */
export function memberInJvmSource(text: string, site: Site, isScript: boolean): number[] {
  const names = spellingsOf(site).filter((name) => text.includes(name));
  if (names.length === 0) return [];
  const namesHolder = wordOffsets(text, holderOf(site)).length > 0;
  const mayUseIt = namesHolder || (!isScript && seesPackage(text, site.file.packageName));
  // Strings count, since Groovy's and Scala's have code in them.
  return mayUseIt ? names.flatMap((name) => wordOffsets(text, name)) : [];
}

/** As it is in the name of a native function, such as `Java_com_x_Lamp_dim`. */
const mangled = (name: string): string =>
  name.replace(/[^A-Za-z\d]/g, (char) =>
    char === "_" ? "_1" : `_0${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const jniPrefix = (packageName: string): string =>
  ["Java", ...packageName.split(".").filter(Boolean).map(mangled), ""].join("_");

export function classInNativeCode(text: string, target: ClassName): number[] {
  const { packageName, outer, name } = target;
  const functions = offsetsOf(text, "\\b", jniPrefix(packageName) + mangled([...outer, name].join("$")), "_(?!1)");
  const strings =
    packageName === ""
      ? offsetsOf(text, `["$]|\\bL`, name, `["$;]`)
      : [...qualifiedOffsets(text, target), ...qualifiedOffsets(text, target, "/")];
  return [...functions, ...strings];
}

/** Native code calls a member by its name in a string. An `external` one cannot be renamed at all. */
export function memberInNativeCode(text: string, site: Site): number[] {
  const namesHolder = offsetsOf(text, `[/$"_]|_00024`, holderOf(site), `[$";_]`).length > 0;
  return namesHolder ? spellingsOf(site).flatMap((name) => offsetsOf(text, '"', name, '"')) : [];
}
