// Where files that are no source name a class: XML, ProGuard rules and `META-INF/services`.
import { isClass } from "../klass/predicates.js";
import type { Site } from "../names/model.js";
import type { ProjectBinder } from "../names/project/binder.js";
import type { Certainty } from "../names/project/references/references.js";
import { nameOf, ownerOf, qualifiedNameOf } from "../names/scopes/declarations.js";
import { facadeOfUnit } from "./facades.js";

const SERVICE = /(?:^|[\\/])META-INF[\\/]services[\\/][^\\/]+$/;
const PROGUARD = /(?:\.(?:pro|pgcfg|keep)|(?:proguard|r8)[^\\/]*\.(?:cfg|conf|txt))$/i;

export const isService = (path: string): boolean => SERVICE.test(path);
export const isProGuard = (path: string): boolean => PROGUARD.test(path);
export const isXml = (path: string): boolean => /\.f?xml$/i.test(path);
export const isOtherJvmSource = (path: string): boolean => /\.(?:aidl|gradle|groovy|scala)$/i.test(path);
export const isNativeSource = (path: string): boolean => /\.(?:c|cc|cpp|cxx|h|hh|hpp|rs)$/i.test(path);

/** A qualified name in such a file is a use, which a rename changes. */
export const namesClasses = (path: string): boolean => isXml(path) || isProGuard(path) || isService(path);

/** One in such a file may be a use, and gets a warning. */
export const mayNameClasses = (path: string): boolean =>
  isOtherJvmSource(path) ||
  isNativeSource(path) ||
  /\.(?:api|conf|factories|ftl|html|imports|json|jsp|mf|properties|sqm?|toml|txt|ya?ml)$/i.test(path);

export const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** `before` and `after` are regular expressions for what is around the name. */
export const offsetsOf = (text: string, before: string, name: string, after: string): number[] =>
  Array.from(text.matchAll(new RegExp(`(?<=${before})${escaped(name)}(?=${after})`, "g")), ({ index }) => index);

export interface ClassName {
  readonly site: Site;
  readonly packageName: string;
  /** The classes around it, outermost first. */
  readonly outer: readonly string[];
  readonly name: string;
}

/** Undefined for what is no class with a qualified name. The root of a file stands for its facade. */
export function classNameOf(site: Site, binder: ProjectBinder): ClassName | undefined {
  const { packageName, unit } = site.file;
  if (!site.parent) return { site, packageName, outer: [], name: facadeOfUnit(unit!, binder) };
  if (!isClass(site.node) || qualifiedNameOf(site) === undefined) return undefined;
  const outer: string[] = [];
  for (let owner = ownerOf(site); owner; owner = ownerOf(owner)) outer.unshift(nameOf(owner.node)!);
  return { site, packageName, outer, name: nameOf(site.node)! };
}

const NOT_IN_A_NAME = String.raw`(?![\p{L}\p{N}_])`;

/** Where the last part of its qualified or binary name starts. `dot` separates the parts of the package. */
export function qualifiedOffsets(text: string, { packageName, outer, name }: ClassName, dot = "."): number[] {
  const packages = packageName === "" ? "" : escaped(packageName.replaceAll(".", dot) + dot);
  const start = dot === "." ? String.raw`(?<![\p{L}\p{N}_$.])` : String.raw`(?<=(?:^|[\s"'(;[<])L?|\bL)`;
  // With slashes, an extension makes it the path of a file.
  const end = dot === "." ? NOT_IN_A_NAME : String.raw`(?![\p{L}\p{N}_.])`;
  const pattern = new RegExp(
    `${start}${packages}${outer.map((each) => `${escaped(each)}[.$]`).join("")}${escaped(name)}${end}`,
    "gmu",
  );
  return Array.from(text.matchAll(pattern), ({ 0: found, index }) => index + found.length - name.length);
}

/** The package that an Android manifest states. */
export const packageOfManifest = (xml: string): string | undefined =>
  /<manifest\s[^>]*?\bpackage\s*=\s*["']([\w.]+)/.exec(xml)?.[1];

/** A manifest may leave out even the dot, where it names a component. */
const COMPONENT = /<(?:activity|activity-alias|application|instrumentation|provider|receiver|service)\s[^<>]*$/;
const CLASS_ATTRIBUTE = /:(?:name|targetActivity|parentActivityName|backupAgent|manageSpaceActivity)\s*=\s*$/;

/** Android's short names, such as `.GateActivity`. They start at `namespace`, which may not be known. */
export function shortNameOffsets(
  text: string,
  target: ClassName,
  namespace: string | undefined,
): [number, Certainty][] {
  const qualified = [target.packageName, ...target.outer, target.name].join(".");
  const pattern = new RegExp(
    String.raw`(?<=["'])(\$\{applicationId\})?((?:\.?[\w.$]*[.$])?)${escaped(target.name)}(?=["'$])`,
    "g",
  );
  return [...text.matchAll(pattern)].flatMap(({ 0: found, 1: placeholder, 2: way, index }): [number, Certainty][] => {
    const before = text.slice(Math.max(0, index - 2000), index - 1);
    const isShort =
      way!.startsWith(".") || (!way!.includes(".") && COMPONENT.test(before) && CLASS_ATTRIBUTE.test(before));
    const ending = `.${way!.replace(/^\./, "").replaceAll("$", ".")}${target.name}`;
    if (!isShort || !qualified.endsWith(ending)) return [];
    const offset = index + found.length - target.name.length;
    if (namespace === undefined || placeholder) return [[offset, "possible"]];
    return qualified === namespace + ending ? [[offset, "certain"]] : [];
  });
}
