// The uses that one Java file makes of Kotlin declarations.
import { codeOf, commentsAndLiterals, WORD } from "../../java/plain-text.js";
import { ANNOTATION, dottedName, hasModifier, type JavaNode, NAME, partsOfName, PHRASE } from "../../java/syntax.js";
import { isClass } from "../../klass/predicates.js";
import { NO, type Site, YES } from "../../names/model.js";
import type { ProjectBinder } from "../../names/project/binder.js";
import type { Certainty } from "../../names/project/references/references.js";
import type { OutsideUse } from "../../names/project/surroundings.js";
import { has, nameOf, ownerOf } from "../../names/scopes/declarations.js";
import type { JavaUnit } from "../java-unit.js";
import { JavaClasses, type Qualifier } from "./classes.js";
import { argumentsOf, JavaExpressions, type Lookup, unmangled } from "./expressions.js";
import { facadeOfUnit, facadeOfFile } from "../facades.js";
import { asItIs, type JavaMember, takes, viewOf } from "./members.js";
import { haveOneHeader, isOpen, type JavaType, lineageOf, membersDeclared } from "./types.js";

/** The declarations that are looked for, as Java sees them. */
export class Wanted {
  readonly members: readonly JavaMember[];
  readonly classNames: ReadonlySet<string>;

  constructor(
    readonly sites: ReadonlySet<Site>,
    binder: ProjectBinder,
  ) {
    this.members = [...sites].flatMap((site) =>
      site.parent && (ownerOf(site) || !site.parent.parent) ? viewOf(site) : [],
    );
    this.classNames = new Set(
      [...sites].flatMap(({ node, file, parent }) =>
        parent ? (isClass(node) ? nameOf(node)! : []) : facadeOfUnit(file.unit!, binder),
      ),
    );
  }

  /** The words of which a Java file has to have one. */
  get words(): string[] {
    const annotations = this.members.flatMap(({ site }) =>
      isValueElement(site!) ? nameOf(ownerOf(site!)!.node)! : [],
    );
    return [...new Set([...this.members.map(({ name }) => name), ...this.classNames, ...annotations])];
  }
}

/** `@Route("/a")` gives it without its name. */
const isValueElement = (site: Site): boolean =>
  nameOf(site.node) === "value" && site.field === "parameters" && has(ownerOf(site) ?? site, "annotation");

type Finding = Pick<OutsideUse, "status" | "respell"> | undefined;

const DOC_LINK = /(@(?:link|linkplain|see|throws|exception|value)\s[\s*]*)([\w.]*)(?:#(\w+))?/g;

class UseFinder {
  readonly #classes: JavaClasses;
  readonly #expressions: JavaExpressions;

  constructor(
    private readonly unit: JavaUnit,
    private readonly wanted: Wanted,
    binder: ProjectBinder,
  ) {
    this.#classes = new JavaClasses(unit, binder);
    this.#expressions = new JavaExpressions(this.#classes);
  }

  #ofClass(found: Qualifier, name: string): Finding {
    const { sites } = this.wanted;
    if (found.is === "class") return sites.has(found.site) ? { status: "certain", respell: asItIs } : undefined;
    if (found.is === "facade")
      return found.roots.some((root) => sites.has(root)) ? { status: "certain", respell: facadeOfFile } : undefined;
    const isAmbiguous = found.is === "unknown" && this.#classes.importedAs(name).some((site) => sites.has(site));
    return isAmbiguous ? { status: "possible", respell: asItIs } : undefined;
  }

  #finding(status: Certainty, { name, spelling }: JavaMember): Finding {
    return { status, respell: spelling ?? (() => name) };
  }

  /** The wanted member that a method in Java overrides. */
  #overridden(method: JavaMember, holder: JavaType): Finding {
    const inherited = lineageOf(holder).flatMap((each) => membersDeclared(each, method.name));
    const all = inherited.filter((each) => each.isMethod && each.site && haveOneHeader(method, each) !== NO);
    const like = all.filter(({ site }) => !site!.file.isJava);
    const exact = like.filter((each) => haveOneHeader(method, each) === YES);
    const meant = exact.length > 0 ? exact : like;
    const own = meant.find(({ site }) => this.wanted.sites.has(site!));
    const isSure = exact.length > 0 || meant.every(({ site }) => this.wanted.sites.has(site!));
    const isOfLibrary = all.some(({ site }) => site!.file.isLibrary);
    return own && this.#finding(isSure && !isOfLibrary ? "certain" : "possible", own);
  }

  #ofMember(member: JavaMember, holder: JavaType): Finding {
    if (member.site && this.wanted.sites.has(member.site)) return this.#finding("certain", member);
    const isInJava = member.site === undefined || (member.site.file.isJava && !member.site.file.isLibrary);
    return member.isMethod && isInJava ? this.#overridden(member, holder) : undefined;
  }

  /** `mayBe` says which members a name may mean where the type of its receiver is not known. */
  #ofLookup(lookup: Lookup, name: string, mayBe: (member: JavaMember) => boolean): Finding {
    if (this.#expressions.isOpen(lookup, name)) {
      const member = this.wanted.members.find((each) => each.name === unmangled(name) && mayBe(each));
      return member && this.#finding("possible", member);
    }
    const findings = lookup.members.map((member) => this.#ofMember(member, lookup.holder));
    const found = findings.find(Boolean);
    return found && (findings.every((each) => each?.status === "certain") ? found : { ...found, status: "possible" });
  }

  #inImport(word: JavaNode, declaration: JavaNode): Finding {
    const parts = partsOfName(declaration);
    const path = parts.slice(0, parts.indexOf(word)).map(({ text }) => text);
    const owner = this.#classes.atPath(path);
    const asClass = this.#ofClass(this.#classes.after(owner, word.text), "");
    if (asClass || !declaration.child("static") || word !== parts.at(-1) || declaration.child("Asterisk"))
      return asClass;
    const members = [true, false].flatMap((isMethod) => this.#expressions.in(owner, word.text, isMethod).members);
    const own = members.filter(({ site }) => site && this.wanted.sites.has(site));
    const found = own[0] && this.#finding("certain", own[0]);
    if (!found || own.length === members.length) return found;
    // Its overloads keep their name, and still need their import.
    const rest = `;${/\r\n|\n/.exec(this.unit.text)?.[0] ?? "\n"}import static ${path.join(".")}.${word.text}`;
    return {
      ...found,
      respell: (name) => (found.respell(name) === word.text ? word.text : found.respell(name) + rest),
    };
  }

  #asLabel(word: JavaNode): Finding {
    let block = word.parent!;
    while (block.parent && !block.is("SwitchBlock")) block = block.parent;
    const subject = this.#expressions.typeOf(block.previous);
    const isEnum = subject.is === "class" && has(subject.site, "enum");
    const constant = isEnum ? undefined : this.#alone(word);
    if (constant || (!isEnum && (!isOpen(subject) || this.#expressions.isValue(word)))) return constant;
    const isEntry = ({ site }: JavaMember): boolean => "keyword" in site!.node && site!.node.keyword === "enum entry";
    return this.#ofLookup(this.#expressions.in(subject, word.text, false), word.text, isEntry);
  }

  #alone(word: JavaNode): Finding {
    const found = this.#expressions.simpleName(word, false);
    if (!("members" in found)) return undefined;
    if (found.members.length > 0) return this.#ofLookup(found, word.text, () => false);
    return this.#ofClass(this.#classes.named(word.text, word), word.text);
  }

  #afterDot(word: JavaNode): Finding {
    const [expressions, parent] = [this.#expressions, word.parent!];
    const receiver = expressions.receiverOf(parent);
    const lookup = expressions.in(receiver, word.text, false);
    if (lookup.members.length === 0 && !expressions.isValue(parent.children[0]!)) {
      const named = this.#classes.after(receiver, word.text);
      // What is taken for a package may be a field of a superclass that we cannot read.
      if (named.is !== "package" || parent.parent!.is("FieldAccess")) return this.#ofClass(named, "");
    }
    // A static field is hardly ever read through an instance.
    const isOfInstance = ({ isMethod, site }: JavaMember): boolean =>
      !isMethod && !has(site!, "const") && "keyword" in site!.node && /^va[lr]$/.test(site!.node.keyword);
    return this.#ofLookup(lookup, word.text, isOfInstance);
  }

  #asType(word: JavaNode): Finding {
    const parent = word.parent!;
    const whole = parent.kind.startsWith("Scoped") && parent.children[0] !== word ? parent : word;
    if (parent.is("ObjectCreationExpression") && !parent.children[0]!.is("new")) {
      const outer = this.#expressions.typeOf(parent.children[0]);
      if (!isOpen(outer)) return this.#ofClass(this.#classes.after(outer, word.text), "");
      return this.wanted.classNames.has(word.text) ? { status: "possible", respell: asItIs } : undefined;
    }
    return this.#ofClass(this.#classes.qualifier(whole), whole === word ? word.text : "");
  }

  #ofWord(word: JavaNode): Finding {
    const [expressions, parent, name] = [this.#expressions, word.parent!, word.text];
    let top = word;
    while (top.parent!.kind.startsWith("Scoped")) top = top.parent!;
    const holder = top.parent!;
    if (holder.is("PackageDeclaration")) return undefined;
    if (holder.is("ImportDeclaration")) return this.#inImport(word, holder);
    if (parent.is("MethodName")) {
      const call = parent.parent!;
      return this.#ofLookup(
        expressions.call(call),
        name,
        (each) => each.isMethod && takes(each, argumentsOf(call).length),
      );
    }
    if (word.is("Definition")) {
      const mayOverride = parent.is("MethodDeclaration") && !hasModifier(parent, "static");
      return mayOverride ? this.#overridden(this.#classes.method(parent), this.#classes.around(parent)[0]!) : undefined;
    }
    if (parent.is("MethodReference") && parent.children[0] !== word)
      return this.#ofLookup(expressions.in(expressions.receiverOf(parent), name, true), name, (each) => each.isMethod);
    if (parent.is("ElementValuePair") && parent.children[0] === word)
      return this.#ofLookup(
        expressions.in(this.#classes.written(parent.parent!.parent!.child(NAME)), name, true),
        name,
        () => false,
      );
    if (holder.is(/^AnnotationType\w*Declaration$/) && word.is("Identifier") && !word.previous?.is("default"))
      return undefined;
    const isType = word.is("TypeName")
      ? !holder.is("MethodReference")
      : holder.is(ANNOTATION) || holder.is("ModuleDirective");
    if (isType) return this.#asType(word);
    if (parent.is("SwitchLabel")) return this.#asLabel(word);
    const isAfterDot = parent.is(/^(?:FieldAccess|ScopedTypeName)$/) && parent.children[0] !== word;
    return isAfterDot ? this.#afterDot(word) : this.#alone(word);
  }

  #at(start: number, name: string): Finding {
    const node = this.unit.syntax.at(start);
    const isWord = node.start === start && node.text === name && node.is(/^(?:Identifier|TypeName|Definition)$/);
    let isBroken = !isWord && !node.is("Label") && node.children.length > 0;
    for (let at = node.parent; at && !at.is(/Block$|Body$|^Program$/); at = at.parent) isBroken ||= at.hasError;
    if (!isBroken) return isWord ? this.#ofWord(node) : undefined;
    const member = this.wanted.members.find((each) => each.name === unmangled(name));
    return member ? this.#finding("possible", member) : { status: "possible", respell: asItIs };
  }

  #use(start: number, length: number, finding: Finding): OutsideUse[] {
    return finding ? [{ filename: this.unit.filename, info: this.unit.infoAt(start, start + length), ...finding }] : [];
  }

  /** Where the `value` of an annotation is given without its name, which only that name allows. */
  #unnamedValue(start: number): OutsideUse[] {
    let annotation = this.unit.syntax.at(start).parent;
    while (annotation?.is("ScopedIdentifier")) annotation = annotation.parent;
    const value = annotation?.is("Annotation") ? annotation.child("AnnotationArgumentList")?.child(PHRASE) : undefined;
    if (!value || value.is("ElementValuePair") || !dottedName(annotation!).endsWith(this.unit.syntax.at(start).text))
      return [];
    const lookup = this.#expressions.in(this.#classes.written(annotation!.child(NAME)), "value", true);
    const found = this.#ofLookup(lookup, "value", () => false);
    return this.#use(value.start, 0, found && { ...found, respell: (name) => `${name} = ` });
  }

  /** A link in Javadoc is changed where it is certain, and is never in the way. */
  #inLink(start: number, path: string, member: string | undefined): OutsideUse[] {
    const from = this.unit.syntax.at(start);
    const documented = from.children.find((each) => each.start > start);
    const place = documented?.child(/Body$/)?.children[0] ?? documented ?? from;
    const uses: OutsideUse[] = [];
    let [owner, at] = [undefined as Qualifier | undefined, start];
    for (const part of path.split(".").filter(Boolean)) {
      owner = owner ? this.#classes.after(owner, part) : this.#classes.named(part, place);
      uses.push(...this.#use(at, part.length, this.#ofClass(owner, "")));
      at += part.length + 1;
    }
    owner ??= this.#classes.around(place)[0];
    for (const isMethod of owner && member ? [true, false] : []) {
      const lookup = this.#expressions.in(owner!, member!, isMethod);
      uses.push(
        ...this.#use(
          start + path.length + 1,
          member!.length,
          this.#ofLookup(lookup, member!, () => false),
        ),
      );
      if (lookup.members.length > 0) break;
    }
    return uses.filter(({ status }) => status === "certain");
  }

  all(): OutsideUse[] {
    const { text } = this.unit;
    const words = new Set(this.wanted.words);
    const hasValue = this.wanted.members.some(({ site }) => isValueElement(site!));
    const uses: OutsideUse[] = [];
    for (const { 0: name, index } of codeOf(text).matchAll(WORD)) {
      const base = words.has(name) ? name : unmangled(name);
      if (!words.has(base)) continue;
      uses.push(...this.#use(index, base.length, this.#at(index, name)));
      if (hasValue) uses.push(...this.#unnamedValue(index));
    }
    for (const comment of commentsAndLiterals(text).filter((each) => each.text.startsWith("/**")))
      for (const { 1: tag, 2: path, 3: member, index } of comment.text.matchAll(DOC_LINK))
        if ([...path!.split("."), member].some((part) => words.has(part!)))
          uses.push(...this.#inLink(comment.start + index + tag!.length, path!, member));
    return uses.sort((a, b) => a.info.start.index - b.info.start.index);
  }
}

/** In source order. */
export const usesInJava = (unit: JavaUnit, wanted: Wanted, binder: ProjectBinder): OutsideUse[] =>
  new UseFinder(unit, wanted, binder).all();
