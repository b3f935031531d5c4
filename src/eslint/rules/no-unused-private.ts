import { STOP, walk } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import { has, isTopLevel, keywordOf, ownerOf } from "../../names/scopes/declarations.js";
import { ownMembers } from "../../names/scopes/members.js";
import { type Mention, mentionsIn, sitesSpelling } from "../../names/project/mentions.js";
import type { Site } from "../../names/model.js";
import { rootAmong } from "../../names/project/units.js";
import type { KotlinRuleDefinition } from "../types.js";

/** The JVM, serialization and Android look these up by name. */
const FOUND_BY_NAME =
  /^(?:main|finalize|serialVersionUID|serialPersistentFields|(?:read|write)Object|readObjectNoData|readResolve|writeReplace|CREATOR|_+)$/;

const annotationsOf = ({ node }: Site): readonly K.KlassAnnotation[] => ("annotations" in node ? node.annotations : []);

function isSuppressed(site: Site | undefined): boolean {
  const says = (annotation: K.KlassAnnotation): boolean =>
    /Suppress/.test(annotation.name) && /unused/i.test(JSON.stringify(annotation.arguments));
  return site !== undefined && (annotationsOf(site).some(says) || isSuppressed(site.parent));
}

function holdsCall(node: K.KlassNode | undefined): boolean {
  let found = false;
  walk(
    node ?? [],
    ({ kind }) => (found = kind === "KlassCall" || kind === "KlassObjectLiteral" || kind === "KlassLambda") && STOP,
  );
  return found;
}

/** A field may be read by generated code or a framework, or be there for what making it does, or to keep it alive. */
function mayServeAsField(site: Site, owner: Site | undefined): boolean {
  const { delegate, initializer } = site.node as K.KlassProperty;
  if (delegate || (site.field !== "parameters" && holdsCall(initializer))) return true;
  if (!owner || has(site, "const")) return false;
  const isSerializable =
    "inheritance" in owner.node &&
    owner.node.inheritance.some(({ description }) => /Serializable|Parcelable/.test(description));
  return (
    isSerializable ||
    has(owner, "data") ||
    has(owner, "value") ||
    [owner, ...ownMembers(owner)].some((each) => keywordOf(each) !== "fun" && annotationsOf(each).length > 0)
  );
}

function mayBeUsedUnseen(site: Site, name: string): boolean {
  const owner = ownerOf(site);
  const isAnnotated = [site.node, ...site.node.children].some(
    (node) =>
      "annotations" in node &&
      node.annotations.length > 0 &&
      (node === site.node || ("keyword" in node && node.keyword !== "parameter")),
  );
  if (
    isAnnotated ||
    FOUND_BY_NAME.test(name) ||
    ["operator", "override", "external", "expect", "actual"].some((word) => has(site, word))
  )
    return true;
  // Native code may call back into its class.
  if (isSuppressed(site) || (owner && ownMembers(owner).some((member) => has(member, "external")))) return true;
  // The objects of a sealed type can be listed, and a framework may look for a class by its members' annotations.
  if ("members" in site.node)
    return (
      (keywordOf(site) === "object" &&
        site.node.kind === "KlassDeclaration" &&
        "inheritance" in site.node &&
        site.node.inheritance.length > 0) ||
      ownMembers(site).some((member) => annotationsOf(member).length > 0)
    );
  return /^va[lr]$/.test(keywordOf(site) ?? "") && mayServeAsField(site, owner);
}

/** Only a name that surely means a local is known not to mean the declaration. */
function mayUse({ meaning }: Mention, site: Site): boolean {
  if (meaning.status !== "declared") return meaning.status !== "none";
  return meaning.target === site || isTopLevel(meaning.target) || ownerOf(meaning.target) !== undefined;
}

export const noUnusedPrivate: KotlinRuleDefinition<[], "unused"> = {
  meta: {
    type: "suggestion",
    docs: { description: "Disallow private declarations that nothing in their file uses", recommended: true },
    messages: { unused: "The private {{keyword}} {{name}} is never used." },
    schema: [],
  },

  create(context) {
    const strings = new Set<string>();
    /** Reflection names `getA` or `setA` as "a". */
    const isInString = (name: string): boolean =>
      [name, name.replace(/^[gs]et/, "")].some((each) => strings.has(each.toLowerCase()));
    return {
      KlassStringText({ text }) {
        for (const word of [text, ...text.split(/[^\p{L}\p{Nd}_]+/u)]) strings.add(word.toLowerCase());
      },
      "KlassFile:exit"(file) {
        const root = rootAmong(file);
        for (const site of sitesSpelling(root, ["private"])) {
          const { node } = site;
          if (
            node.kind !== "KlassDeclaration" ||
            !node.identifier ||
            node.keyword === "companion object" ||
            !has(site, "private")
          )
            continue;
          const { name } = node.identifier;
          if (
            isInString(name) ||
            mayBeUsedUnseen(site, name) ||
            mentionsIn(root, [name]).some((mention) => mayUse(mention, site))
          )
            continue;
          context.report({ node: node.identifier, messageId: "unused", data: { keyword: node.keyword, name } });
        }
      },
    };
  },
};
