// The names in KDoc: `[links]`, and what a tag is about.
import { originOf } from "../../core/ast.js";
import { spanText } from "../../core/source.js";
import { DOC_NAME, withoutCode } from "../../klass/kdoc.js";
import type * as K from "../../klass/nodes.js";
import { meaningAmong } from "../scopes/classifiers.js";
import { isClassifier, nameOf } from "../scopes/declarations.js";
import { afterQualifier } from "./qualifiers.js";
import { useOf } from "./uses.js";
import { type Meaning, OPEN, type Site } from "../model.js";
import { Search } from "../calls/search.js";
import { child, children, scopeInside } from "../scopes/sites.js";

export interface DocName {
  readonly name: string;
  /** In the comment's text as it is written, with any backticks. */
  readonly start: number;
  readonly end: number;
  readonly meaning: () => Meaning;
}

/** In `[text][name]` and `[text](url)`, the first brackets hold no name. */
const LINK = new RegExp(
  String.raw`(?<=\*[ \t]*@(?<tag>param|property|throws|exception|see|sample)(?:[ \t]+|[ \t]*\[))${DOC_NAME}|(?<=(?<!\\)\[)${DOC_NAME}(?=\](?![[(]))`,
  "gu",
);

export const writtenText = (comment: K.KlassComment): string => {
  const origin = originOf(comment);
  return origin && !origin.original ? spanText(origin) : comment.text;
};

function firstName(name: string, tag: string | undefined, holder: Site, goesOn: boolean): Meaning {
  if (tag === "param") {
    const owner = ("primaryConstructor" in holder.node && child(holder, "primaryConstructor")) || holder;
    const own = [...children(owner, "parameters"), ...children(holder, "typeParameters")].filter(
      (site) => site.parent!.node.kind === "KlassDeclaration" && nameOf(site.node) === name,
    );
    return meaningAmong(own);
  }
  const search = new Search({ ...useOf(name, holder, "link"), scope: scopeInside(holder) }).everywhere();
  return !search.hasFound && goesOn && holder.file.binder.hasPackage(name)
    ? { status: "package", name }
    : search.meaning();
}

function nextName(qualifier: Meaning, name: string, holder: Site, goesOn: boolean): Meaning {
  const use = { ...useOf(name, holder, "link"), scope: scopeInside(holder) };
  const types = (
    qualifier.status === "several" ? qualifier.targets : qualifier.status === "declared" ? [qualifier.target] : []
  ).filter(isClassifier);
  if (types.length === 1) return afterQualifier({ status: "declared", target: types[0]! }, use);
  if (qualifier.status === "declared")
    return new Search(use).on(holder.file.binder.declaredType(qualifier.target)).meaning();
  return qualifier.status === "package" || qualifier.status === "external"
    ? afterQualifier(qualifier, use, goesOn)
    : OPEN;
}

/** `holder` is the node that has the comment. */
export function namesInDoc(comment: K.KlassComment, holder: Site): DocName[] {
  const text = comment.commentType === "doc" ? writtenText(comment) : "";
  const prose = withoutCode(text.replaceAll("\r", " "));
  const names: DocName[] = [];
  for (const link of text.matchAll(LINK)) {
    if (
      prose[link.index - 1] !== text[link.index - 1] ||
      (link[0][0] !== "`" && !prose.startsWith(link[0].split("`")[0]!, link.index))
    )
      continue;
    const parts = [...link[0].matchAll(/`[^`]+`|[^.]+/g)];
    let qualifier: (() => Meaning) | undefined;
    parts.forEach((part, index) => {
      const [name, previous, goesOn] = [part[0].replaceAll("`", ""), qualifier, index < parts.length - 1];
      qualifier = () =>
        previous ? nextName(previous(), name, holder, goesOn) : firstName(name, link.groups!["tag"], holder, goesOn);
      names.push({
        name,
        start: link.index + part.index,
        end: link.index + part.index + part[0].length,
        meaning: qualifier,
      });
    });
  }
  return names;
}
