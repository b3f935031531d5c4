// Where a name is data as well as code. A rename compiles all the same, and the program may then do something else.
import { originOf } from "../core/ast.js";
import type * as K from "../klass/nodes.js";
import { isClass } from "../klass/predicates.js";
import type { Site } from "../names/model.js";
import { binaryNameOf, facadeNameOf, getterNameOf, setterNameOf } from "../names/project/jvm-names.js";
import { sitesSpelling } from "../names/project/references/mentions.js";
import type { BoundProject } from "../names/project/project.js";
import type { Place } from "../names/project/surroundings.js";
import {
  has,
  isProperty,
  keywordOf,
  nameInfoOf,
  nameOf,
  ownerOf,
  qualifiedNameOf,
} from "../names/scopes/declarations.js";
import { ownMembers } from "../names/scopes/members.js";
import { child } from "../names/scopes/sites.js";
import { ancestryOf } from "../names/scopes/supertypes.js";

/** Their classes are written to JSON, XML, a database or a configuration by the names of their properties. */
const STORING =
  /^(?:Serializable|JsonClass|Json[A-Z]\w+|Xml[A-Z]\w+|Entity|Embeddable|MappedSuperclass|Table|Document|DatabaseView|ConfigurationProperties|Serdeable|Introspected|Schema)$/;
/** They give a declaration a name for that, which a rename leaves as it is. */
const NAMING =
  /^(?:SerialName|SerializedName|Json|JsonProperty|ColumnInfo|Column|JoinColumn|Field|PropertyName|Xml\w+|Entity|Table)$/;
/** They take the name of their parameter, unless they are given one. */
const BINDING =
  /^(?:PathVariable|RequestParam|RequestHeader|RequestPart|CookieValue|ModelAttribute|Bean|Argument|QueryMapping|MutationMapping)$/;
const BEAN = /^(?:Component|Service|Repository|Controller|RestController|Configuration)$/;
const FOR_PEOPLE = /^(?:Suppress\w*|JvmName|DisplayName|Ignore|Disabled|Preview)$/;
const HAS_CODE = /Query|Index|Key|Sql|Select|Insert|Update|Delete|View|Relation/;
const REFLECTS =
  /(?:get(?:Declared)?(?:Field|Method)|[sg]etField|invokeMethod|newUpdater|Animator|Holder\.of|forName|[nN]ame\s*(?:[=!]=|\.equals)|Sort\.)[^"]*$/;
const FOUND_BY_NAME =
  /^(?:serialVersionUID|serialPersistentFields|(?:read|write)Object|readObjectNoData|readResolve|writeReplace|CREATOR|finalize)$/;
/** Delegates that are known not to read the name of their property. */
const NAMELESS_DELEGATE =
  /^(?:lazy|Delegates\.|remember|mutable\w*StateOf|derivedStateOf|animate\w+|inject|\w*[vV]iewModels?\b|\w*[vV]iewBinding)|\.collectAsState|::/;

const annotationsOf = ({ node }: Site): readonly K.KlassAnnotation[] =>
  (node as Partial<K.KlassClass>).annotations ?? [];
const annotationLike = (site: Site, names: RegExp): K.KlassAnnotation | undefined =>
  annotationsOf(site).find(({ type }) => names.test(type.identifier.name));

const givesAName = ({ arguments: args }: K.KlassAnnotation): boolean =>
  args.some(({ name }) => name === undefined || /^(?:name|value|tableName)$/.test(name));

const hasOwnName = (site: Site): boolean =>
  annotationsOf(site).some((each) => NAMING.test(each.type.identifier.name) && givesAName(each));

function supertypeNames(owner: Site): string[] {
  const { classes, others } = ancestryOf(owner);
  const known = [...classes.keys()].slice(1).map(({ node }) => nameOf(node) ?? "");
  return [...known, ...others.flatMap((type) => (type.is === "missing" ? type.name.split(".").at(-1)! : []))];
}

/** Each exception and enum is `Serializable`, and says nothing by that. */
const isJavaSerializable = (owner: Site): boolean =>
  supertypeNames(owner).includes("Serializable") &&
  !supertypeNames(owner).some((name) => /^(?:Enum|Throwable)$/.test(name));

function whyStored(site: Site): string | undefined {
  const owner = ownerOf(site);
  if (hasOwnName(site) || annotationLike(site, /^(?:Transient|JsonIgnore|Ignore)$/)) return undefined;
  if (isClass(site.node)) {
    const isVariant = annotationLike(site, /^Serializable$/) && ancestryOf(site).classes.size > 2;
    return isVariant || annotationLike(site, /^(?:Entity|Document|XmlRootElement)$/) || isJavaSerializable(site)
      ? "stored data may have the name of this class"
      : undefined;
  }
  const isEntry = keywordOf(site) === "enum entry";
  if (!owner || !(isProperty(site) || isEntry)) return undefined;
  const isStored =
    annotationLike(owner, STORING) ??
    (ownMembers(owner).some((member) => annotationLike(member, NAMING)) ||
      /(?:Dto|DTO|Request|Response|Payload|Json)$/.test(nameOf(owner.node) ?? "") ||
      (!isEntry && isJavaSerializable(owner)));
  return isStored ? `${nameOf(owner.node)} seems to be serialized or stored, which goes by this name` : undefined;
}

function whyDelegated(site: Site): string | undefined {
  const delegate = isProperty(site) ? child(site, "delegate") : undefined;
  const span = delegate && originOf(delegate.node);
  if (!delegate || (span && NAMELESS_DELEGATE.test(span.source.text.slice(span.start, span.end).split("{")[0]!)))
    return undefined;
  const type = site.file.binder.typeOf(delegate);
  if (type.is === "class" && [...ancestryOf(type.site).classes.keys()].some(({ node }) => nameOf(node) === "Map"))
    return "its name is its key in the map that holds it";
  const isState = type.is === "class" && /^(?:Lazy|\w*State)$/.test(nameOf(type.site.node) ?? "");
  return isState ? undefined : "its delegate is given its name, and may use that as a key";
}

function whyLookedUp(site: Site): string | undefined {
  const [name, owner] = [nameOf(site.node)!, ownerOf(site)];
  if (owner && FOUND_BY_NAME.test(name)) return "the runtime looks for this name";
  const binding = annotationLike(site, BINDING);
  if (binding && !givesAName(binding)) return `@${binding.name} goes by this name`;
  const isQuery =
    owner &&
    /^(?:find|read|get|query|count|exists|delete|remove)\w*By[A-Z]/.test(name) &&
    keywordOf(owner) === "interface";
  const isDerived = isQuery && supertypeNames(owner).some((each) => /(?:Crud|Jpa|Mongo|Sorting)Repository$/.test(each));
  return isDerived ? "its query is derived from its name" : undefined;
}

/** Its own, and those by which frameworks know it. */
function spellingsOf(site: Site): string[] {
  const name = nameOf(site.node)!;
  if (isClass(site.node)) return annotationLike(site, BEAN) ? [name, name[0]!.toLowerCase() + name.slice(1)] : [name];
  return isProperty(site) ? [name, getterNameOf(name), setterNameOf(name)] : [name];
}

export interface StringContext {
  /** What is before the string in its line. */
  readonly before: string;
  /** The simple name of the annotation that it is in. */
  readonly annotation: string | undefined;
  readonly isInScript?: boolean;
}

/** With the character before it and the one after it. */
function occurrencesOf(word: string, text: string): [string, string][] {
  const found: [string, string][] = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1))
    found.push([text[at - 1] ?? "", text[at + word.length] ?? ""]);
  return found.filter((edges) => !/\w/.test(edges.join("")));
}

/** `literal` is with its quotes. */
export function mayBeDataInString(
  literal: string,
  site: Site,
  { before, annotation, isInScript }: StringContext,
): boolean {
  const [content, names] = [literal.replace(/^"+|"+$/g, ""), spellingsOf(site)];
  const isExact = names.includes(content);
  if (isClass(site.node)) {
    const qualified = [qualifiedNameOf(site), binaryNameOf(site), binaryNameOf(site)?.replaceAll(".", "/")];
    if (qualified.some((name) => name && /[./]/.test(name) && occurrencesOf(name, content).length > 0)) return true;
    if (isInScript && occurrencesOf(names[0]!, content).length > 0) return true;
  }
  if (annotation === undefined)
    return (
      isExact &&
      (keywordOf(site) === "enum entry" || REFLECTS.test(before) || (isInScript === true && !isProperty(site)))
    );
  if (
    FOR_PEOPLE.test(annotation) ||
    (isExact && NAMING.test(annotation) && /(?:\(|[nN]ame\s*=|value\s*=)\s*$/.test(before) && !HAS_CODE.test(before))
  )
    return false;
  const looksLikeCode = ([left, right]: [string, string]): boolean =>
    /[.:#{@$']/.test(left) || right === "(" || (right === "." && !content.includes(" "));
  return (
    isExact ||
    names.some((name) =>
      occurrencesOf(name, content).some((edges) => HAS_CODE.test(annotation) || looksLikeCode(edges)),
    )
  );
}

function annotationAround(site: Site): Site<K.KlassAnnotation> | undefined {
  for (let at = site.parent; at; at = at.parent)
    if (at.node.kind === "KlassAnnotation") return at as Site<K.KlassAnnotation>;
  return undefined;
}

function stringsNaming(site: Site, root: Site): Place[] {
  return [...sitesSpelling(root, spellingsOf(site))].flatMap((string) => {
    const [{ node }, span, annotation] = [string, originOf(string.node), annotationAround(string)];
    // A local or a parameter is only known to the annotations of its function.
    if (node.kind !== "KlassString" || !span || (!annotation && root.parent)) return [];
    const text = node.components
      .map((each) =>
        each.kind === "KlassStringText" ? each.text : each.kind === "KlassStringEscape" ? each.text.slice(-1) : " ",
      )
      .join("");
    const { filename } = string.file.tree;
    const before = span.source.text.slice(span.source.text.lastIndexOf("\n", span.start) + 1, span.start);
    const context = {
      before,
      annotation: annotation?.node.type.identifier.name,
      isInScript: filename?.endsWith(".gradle.kts") === true,
    };
    return mayBeDataInString(`"${text}"`, site, context)
      ? [{ filename, info: node.info, message: "this string may name it" }]
      : [];
  });
}

function inStrings(site: Site, project: BoundProject): Place[] {
  if (qualifiedNameOf(site) === undefined) return site.field === "parameters" ? stringsNaming(site, site.parent!) : [];
  const names = spellingsOf(site);
  const units = new Set(names.flatMap((name) => project.unitsSpelling(name)));
  return [...units].flatMap((unit) => (unit.inJava ? [] : stringsNaming(site, project.rootOf(unit))));
}

/** The enum that `valueOf` gives an entry of, or whose entry has its `name` read. */
function enumNamedAt(site: Site): Site | undefined {
  const { node } = site;
  const isLookup = node.kind === "KlassCall" && /^(?:enumV|v)alueOf$/.test(node.name ?? "");
  const entry = isLookup ? site : node.kind === "KlassNavigation" && node.name === "name" && child(site, "receiver");
  const type = entry && site.file.binder.typeOf(entry);
  return type && type.is === "class" ? type.site : undefined;
}

/** Where the entries of an enum and their names are turned into each other. One place in a file says enough. */
function lookupsOf(entry: Site, project: BoundProject): Place[] {
  const owner = keywordOf(entry) === "enum entry" ? ownerOf(entry) : undefined;
  const name = owner && nameOf(owner.node);
  const units = name === undefined ? [] : project.unitsSpelling(name).filter(({ inJava }) => !inJava);
  return units.flatMap((unit) => {
    const sites = [...sitesSpelling(project.rootOf(unit), ["valueOf", "enumValueOf", "name"])];
    const site = sites.find((each) => enumNamedAt(each) === owner);
    return site
      ? [{ filename: unit.filename, info: site.node.info, message: `this goes by the name of an entry of ${name}` }]
      : [];
  });
}

/** Those in Kotlin files. */
export function namesAsData(family: ReadonlySet<Site>, project: BoundProject): Place[] {
  const members = [...family].filter(({ file }) => !file.isJava);
  const own = members.flatMap((site) => {
    const message = whyLookedUp(site) ?? whyDelegated(site) ?? whyStored(site);
    return message === undefined ? [] : [{ filename: site.file.tree.filename, info: nameInfoOf(site), message }];
  });
  // Overrides have one name, and each parameter has its own function.
  const searched = members.filter((site, at) => at === 0 || (site.field === "parameters" && !has(site, "override")));
  return [...own, ...searched.flatMap((site) => [...inStrings(site, project), ...lookupsOf(site, project)])];
}

/** A build script names the class of a `main` function so. `roots` are those of files that are moved. */
export function facadesInStrings(roots: ReadonlySet<Site>, project: BoundProject): Place[] {
  return [...roots].flatMap(({ file }) => {
    const name = facadeNameOf(file)!;
    const units = project.unitsSpelling(name).filter(({ inJava }) => !inJava);
    return units
      .flatMap((unit) => [...sitesSpelling(project.rootOf(unit), [name])])
      .filter(({ node }) => node.kind === "KlassString")
      .map(({ node, file }) => ({
        filename: file.tree.filename,
        info: node.info,
        message: `this string may name ${name}`,
      }));
  });
}
