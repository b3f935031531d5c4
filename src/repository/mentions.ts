// Where a file that is not Kotlin may have a name as data, so that a rename can only warn.
import { mayBeDataInString } from "../codemods/rename-warnings.js";
import { infoOf, Source } from "../core/source.js";
import { commentsAndLiterals } from "../java/plain-text.js";
import { ANNOTATION, dottedName, type JavaNode } from "../java/syntax.js";
import type { Site } from "../names/model.js";
import type { Place } from "../names/project/surroundings.js";
import { has, keywordOf, nameOf, ownerOf, qualifiedNameOf } from "../names/scopes/declarations.js";
import {
  type ClassName,
  escaped,
  isNativeSource,
  isOtherJvmSource,
  isProGuard,
  isXml,
  mayNameClasses,
  offsetsOf,
  qualifiedOffsets,
} from "./class-names.js";
import type { JavaUnit } from "./java-unit.js";
import { viewOf } from "./java-uses/members.js";
import { classInJvmSource, classInNativeCode, memberInJvmSource, memberInNativeCode } from "./other-languages.js";
import { bindingExpressions } from "./xml-imports.js";

export const mayMention = (site: Site): boolean => qualifiedNameOf(site) !== undefined;

/** Android's baseline profile, which lists the methods to compile ahead of time. */
const isProfile = (path: string): boolean => path.endsWith("-prof.txt");

const isApiDescription = (path: string): boolean => /(?:openapi|swagger)[^\\/]*\.(?:json|ya?ml)$/i.test(path);

function annotationAround(node: JavaNode): string | undefined {
  for (let at: JavaNode | undefined = node; at; at = at.parent)
    if (at.is(ANNOTATION)) return dottedName(at).split(".").at(-1);
  return undefined;
}

export function mentionsInJava(unit: JavaUnit, classes: readonly ClassName[], sites: readonly Site[]): Place[] {
  const { text, filename } = unit;
  const names = [...classes.map(({ name }) => name), ...sites.map(({ node }) => nameOf(node)!)];
  // A getter's name and a bean's start with another case.
  if (!names.some((name) => text.includes(name.slice(1)))) return [];
  return commentsAndLiterals(text).flatMap(({ start, text: literal }) => {
    if (!literal.startsWith('"') || !names.some((name) => literal.includes(name.slice(1)))) return [];
    const context = {
      before: text.slice(text.lastIndexOf("\n", start) + 1, start),
      annotation: annotationAround(unit.syntax.at(start)),
    };
    const isMention =
      classes.some((each) => each.packageName !== "" && qualifiedOffsets(literal, each).length > 0) ||
      sites.some((site) => mayBeDataInString(literal, site, context));
    return isMention
      ? [{ filename, info: unit.infoAt(start, start + literal.length), message: "this string may name it" }]
      : [];
  });
}

function classInData(filename: string, text: string, target: ClassName): number[] {
  if (!text.includes(target.name)) return [];
  if (isApiDescription(filename)) return offsetsOf(text, "/(?:schemas|definitions)/", target.name, "\\W");
  const isScript = filename.endsWith(".gradle");
  if (target.packageName === "" || isScript) {
    const whole = offsetsOf(text, isScript ? `["'][\\w.$]*(?<!\\w)` : `["'<=]\\s*`, target.name, `["'$>\\s]|$`);
    return isScript && target.packageName !== "" ? [...whole, ...qualifiedOffsets(text, target)] : whole;
  }
  return isXml(filename) ? [] : [...qualifiedOffsets(text, target), ...qualifiedOffsets(text, target, "/")];
}

const WILDCARDS: Readonly<Record<string, string>> = { "**": ".*", "*": "[^.]*", "?": "[^.]" };

/** ProGuard's patterns that match it by a part of its own name, such as `p.*Dto`. */
function wildcardOffsets(text: string, { packageName, outer, name }: ClassName): number[] {
  const binaryName = (own: string): string => `${packageName && `${packageName}.`}${[...outer, own].join("$")}`;
  return [...text.matchAll(/#.*|[\w.$*?]+/g)].flatMap(({ 0: pattern, index }) => {
    if (!/^[^#].*[*?]|^[*?]/.test(pattern)) return [];
    const matcher = new RegExp(`^${pattern.replace(/\*\*|[*?.$]/g, (each) => WILDCARDS[each] ?? escaped(each))}$`);
    return matcher.test(binaryName(name)) && !matcher.test(binaryName("-")) ? index : [];
  });
}

function classOffsets(filename: string, text: string, target: ClassName): number[] {
  if (isProGuard(filename)) return wildcardOffsets(text, target);
  if (isNativeSource(filename)) return classInNativeCode(text, target);
  const inCode = isOtherJvmSource(filename) && text.includes(target.name) ? classInJvmSource(text, target) : [];
  return [...inCode, ...classInData(filename, text, target)];
}

/** What XML calls an accessor: `level` for `setLevel`, and `on` for `isOn`. */
const beanNameOf = (name: string): string =>
  name.replace(/^(?:get|set|is)(\p{Lu})/u, (_, first: string) => first.toLowerCase());

const START_TAG = /<[\w.]+\s(?:[^<>"']+|"[^"]*"|'[^']*')*/g;

/** The attributes that set or read it, on an element of its class or of what may be a subclass. */
function attributeOffsets(text: string, name: string, owner: Site): number[] {
  const ownerName = escaped(nameOf(owner.node) ?? "");
  const namesOwner = new RegExp(`^<(?:[\\w.]+\\.)?${ownerName}\\s|\\sclass\\s*=\\s*["'][\\w.$]+[.$]${ownerName}["']`);
  const hasSubclasses = has(owner, "open") || has(owner, "abstract") || keywordOf(owner) === "interface";
  return [...text.matchAll(START_TAG)].flatMap(({ 0: element, index }) => {
    const isOwn = namesOwner.test(element);
    // Android's own views are written without a package.
    const mayInherit = hasSubclasses && /^<\w+\./.test(element);
    if (!isOwn && !mayInherit) return [];
    const prefix = isOwn ? "[\\s:]" : "\\s(?!android:)\\w+:";
    return offsetsOf(element, prefix, name, "\\s*=").map((offset) => index + offset);
  });
}

function memberOffsets(filename: string, text: string, site: Site): number[] {
  if (isNativeSource(filename)) return memberInNativeCode(text, site);
  if (isOtherJvmSource(filename)) return memberInJvmSource(text, site, filename.endsWith(".gradle"));
  const [name, owner] = [nameOf(site.node)!, ownerOf(site)];
  const ownerName = owner && nameOf((keywordOf(owner) === "companion object" ? ownerOf(owner)! : owner).node)!;
  const onTheJvm = viewOf(site).map((member) => member.name);
  const beanNames = isXml(filename) ? onTheJvm.map(beanNameOf) : [];
  const names = [...new Set([name, ...onTheJvm, ...beanNames])].filter((each) => text.includes(each));
  const setters = onTheJvm.filter((each) => /^set\p{Lu}/u.test(each)).map(beanNameOf);
  const isOwnerNamed = ownerName !== undefined && new RegExp(`[.$]${escaped(ownerName)}\\b`).test(text);
  return names.flatMap((each) => {
    if (isApiDescription(filename)) return offsetsOf(text, `operationId["']?:\\s*["']?`, each, "\\W");
    if (isProfile(filename))
      return owner ? offsetsOf(text, `[/$]${escaped(nameOf(owner.node)!)};->`, each, "[(:]") : [];
    if (isProGuard(filename)) return isOwnerNamed ? offsetsOf(text, "\\s", each, "[(;]") : [];
    return [
      // Android's handlers and data binding, and the properties of Spring's beans.
      ...offsetsOf(text, `(?::onClick|-method)\\s*=\\s*["']#?`, each, `["']`),
      ...bindingExpressions(text).flatMap(({ start, text: code }) =>
        offsetsOf(code, "[.:]\\s*", each, "\\W").map((offset) => start + offset),
      ),
      ...(owner && setters.includes(each)
        ? [
            ...attributeOffsets(text, each, owner),
            // Android's animators and motion scenes.
            ...offsetsOf(text, `:(?:property|attribute)Name\\s*=\\s*["']`, each, `["']`),
          ]
        : []),
      // The handlers and fields of an FXML controller.
      ...(isOwnerNamed ? offsetsOf(text, `\\s(?:on\\w+\\s*=\\s*["']#|fx:id\\s*=\\s*["'])`, each, `["']`) : []),
      ...(isOwnerNamed ? offsetsOf(text, `\\s(?:name|property)\\s*=\\s*["']|[.:]`, each, `["']`) : []),
    ];
  });
}

const mayNameMembers = (path: string): boolean =>
  [isXml, isProGuard, isProfile, isApiDescription, isOtherJvmSource, isNativeSource].some((is) => is(path));

/** A file of generated names may have hundreds, and its first few say enough. */
const MOST_IN_A_FILE = 3;

export function mentionsInOtherFile(
  filename: string,
  read: () => string,
  classes: readonly ClassName[],
  sites: readonly Site[],
): Place[] {
  const members = mayNameMembers(filename) ? sites.filter((site) => !classes.some((each) => each.site === site)) : [];
  const types = isXml(filename) || isProGuard(filename) || mayNameClasses(filename) ? classes : [];
  if (members.length + types.length === 0) return [];
  const source = new Source(read(), filename);
  const offsets = new Set([
    ...types.flatMap((target) => classOffsets(filename, source.text, target)),
    ...members.flatMap((site) => memberOffsets(filename, source.text, site)),
  ]);
  return [...offsets]
    .sort((a, b) => a - b)
    .slice(0, MOST_IN_A_FILE)
    .map((start) => {
      const end = start + source.text.slice(start, start + 200).search(/[^\p{L}\p{N}_]|$/u);
      return { filename, info: infoOf({ source, start, end }), message: "this may name it" };
    });
}
