// Puts the receiver and the arguments of one use into the code of a `ReplaceWith`.
import { withFields } from "../../edit/site-edits.js";
import type * as K from "../../klass/nodes.js";
import { isLambda } from "../../klass/predicates.js";
import { isSameCode } from "../../klass/same-code.js";
import { buildNode, fieldsOf, shapeOf } from "../../klass/shape.js";
import { addTo } from "../../names/memo.js";
import { type Candidate, type Site, type Type, YES } from "../../names/model.js";
import { builtInName } from "../../names/scopes/class-types.js";
import {
  has,
  isSignature,
  isTopLevel,
  isWithin,
  keywordOf,
  nameOf,
  ownerOf,
  qualifiedNameOf,
  startsLikeAClass,
} from "../../names/scopes/declarations.js";
import { children } from "../../names/scopes/sites.js";
import { isVisible } from "../../names/scopes/visibility.js";
import { haveOneHead } from "../../names/type-terms.js";
import { asArgument, quoted, Skip, valueOf } from "../../patterns/fitting.js";
import { fieldOf, type Path } from "../../patterns/places.js";
import type { Warning } from "../../patterns/rewriting/draft.js";
import type { NeededImports } from "./imports.js";
import {
  candidateAt,
  isBoundWithin,
  isInLambda,
  namePathOf,
  ownReceiverOf,
  parameterNamed,
  parsedAs,
  pathTo,
  rootPath,
  typeAt,
} from "./replace-with.js";
import { identifier, navigation } from "../../patterns/dotted.js";

type Node = K.KlassNode;

/** What a use gives its declaration. */
export interface Given {
  /** What stands for the receiver. Undefined where the use has none, as for a member that is imported. */
  readonly receiver: Node | undefined;
  /** By parameter: its arguments, or trailing lambdas. */
  readonly args: ReadonlyMap<Site | undefined, readonly Node[]>;
  readonly typeArguments: readonly Node[];
}

/** `1` is a Long only where a Long is expected. */
function asValueOf(parameter: Site, value: Node): Node {
  if (value.kind === "KlassUnary" && value.operator === "-")
    return withFields(value, { operand: asValueOf(parameter, value.operand) });
  const isPlainInteger = value.kind === "KlassLiteral" && /^(?:[\d_]+|0[xb][\da-f_]+)$/i.test(value.text);
  return isPlainInteger && builtInName(parameter.file.binder.declaredType(parameter)) === "Long"
    ? parsedAs(`${value.text}L`, "statements")!
    : value;
}

/** A number and a lambda take their type from their parameter, so the new one has to be of the same class. */
function losesItsType(value: Node, parameter: Site, newType: Type): boolean {
  const type = parameter.file.binder.declaredType(parameter);
  const isConverted = isLambda(value)
    ? type.is === "class" && has(type.site, "fun")
    : value.kind === "KlassLiteral" &&
      /^[\d_]+$/.test(value.text) &&
      /^(?:Long|Short|Byte)$/.test(builtInName(type) ?? "");
  return isConverted && newType.is !== "function" && !haveOneHead(type, newType);
}

export class Expansion {
  readonly warnings: Warning[] = [];
  /** The code calls something on a value that may be null, so a `?.` there would change its result. */
  takesNull = false;
  /** Whether the use's type arguments have found a place. */
  #usesTypeArguments = false;

  constructor(
    private readonly declaration: Site,
    private readonly given: Given,
    private readonly imports: NeededImports,
  ) {}

  /** Throws a `Skip` if something is missing. */
  of(code: Node): Node {
    const node = this.#node(rootPath(code));
    const { typeArguments } = this.given;
    if (typeArguments.length === 0 || this.#usesTypeArguments) return node;
    const callee = code.kind === "KlassCall" && code.typeArguments.length === 0 && namePathOf(rootPath(code));
    const variables = callee ? candidateAt(callee, this.declaration)?.signature?.variables : undefined;
    const namesOf = (sites: readonly Site[]): string => sites.map((site) => nameOf(site.node)).join();
    const own = children(
      keywordOf(this.declaration) === "constructor" ? this.#owner : this.declaration,
      "typeParameters",
    );
    if (variables?.length === 0) return node;
    if (!variables || (own.length > 1 ? namesOf(variables) !== namesOf(own) : variables.length !== 1))
      throw new Skip("the replacement has no place for its type arguments");
    return withFields(node, { typeArguments });
  }

  /** For a construction: the code's call of `callee`. Its class is only expanded if `withClass` is set. */
  ofConstructorCall(code: K.KlassCall, callee: Candidate | undefined, withClass: boolean): K.KlassCall {
    const fields = withClass ? ["callee", "typeArguments", "lambdas"] : ["lambdas"];
    return this.#call(rootPath(code), callee, fields) as K.KlassCall;
  }

  get #owner(): Site | undefined {
    return this.declaration.field === "primaryConstructor" ? this.declaration.parent : ownerOf(this.declaration);
  }

  /** The name of a class, imported. A companion goes by the name of its class. */
  #named(site: Site): Node {
    const owner = ownerOf(site);
    if (owner && keywordOf(site) === "companion object") return this.#named(owner);
    if (owner) return navigation(this.#named(owner), identifier(nameOf(site.node)!));
    if (isTopLevel(site)) this.imports.add(qualifiedNameOf(site)!);
    return identifier(nameOf(site.node)!);
  }

  #receiver(): Node {
    const owner = this.#owner;
    if (this.given.receiver) return this.given.receiver;
    if (owner && /object$/.test(keywordOf(owner) ?? "")) return this.#named(owner);
    throw new Skip("the replacement needs a receiver, and there is none");
  }

  #parameterAt(path: Path): Site | undefined {
    const { node } = path;
    if (node.kind !== "KlassIdentifier" || isBoundWithin(node.name, path)) return undefined;
    const parameter = parameterNamed(this.declaration, node.name);
    // In `size(size)`, only the argument is the parameter.
    const isCallOfAnother =
      parameter && fieldOf(path) === "callee" && candidateAt(path, this.declaration)?.target !== parameter;
    return isCallOfAnother && this.declaration.file.binder.declaredType(parameter).is !== "function"
      ? undefined
      : parameter;
  }

  #valueOf(parameter: Site, path: Path): Node {
    const args = this.given.args.get(parameter) ?? [];
    const [first] = args;
    const isWholeArray =
      args.length === 1 && first!.kind === "KlassArgument" && (first.spread || first.name !== undefined);
    if (has(parameter, "vararg") && !isWholeArray) {
      const array = builtInName(parameter.file.binder.declaredType(parameter)) ?? "Array";
      const name = `${array.replace(/^U?./, (start) => start.toLowerCase())}Of`;
      return buildNode("KlassCall", { callee: identifier(name), arguments: args });
    }
    if (first && isLambda(valueOf(first)) && /^(?:callee|receiver)$/.test(fieldOf(path) ?? ""))
      throw new Skip("the replacement would call its lambda where that is written");
    // An argument keeps the type that it gets from its new parameter, and an operand has no parameter.
    if (first) return path.parent?.kind === "KlassArgument" ? valueOf(first) : asValueOf(parameter, valueOf(first));
    const { initializer } = parameter.node as K.KlassParameter;
    if (isSignature(parameter) || !initializer)
      throw new Skip(`the replacement needs \`${nameOf(parameter.node)}\`, whose default value is not known`);
    return this.#node(rootPath(initializer));
  }

  /** For a name that stands alone. */
  #name(path: Path): Node {
    const { name } = path.node as K.KlassIdentifier;
    const parameter = this.#parameterAt(path);
    if (parameter) return this.#valueOf(parameter, path);
    const own = path.node.copy({});
    if (isBoundWithin(name, path)) return own;
    const { target, implicitReceiver, isOnLambdaReceiver } = candidateAt(path, this.declaration) ?? {};
    const receiverOwner = ownReceiverOf(this.declaration)?.owner;
    if (target && !isVisible(target, this.imports.use))
      throw new Skip(`the replacement needs \`${name}\`, which is not visible here`);
    if (target && isTopLevel(target)) this.imports.add(qualifiedNameOf(target)!);
    if (isOnLambdaReceiver) return own;
    if (implicitReceiver && implicitReceiver === receiverOwner) return navigation(this.#receiver(), own);
    const holder = target && ownerOf(target);
    const isOfEnum = keywordOf(this.declaration) === "constructor" && has(this.#owner!, "enum");
    if (isOfEnum && holder && isWithin(holder, this.#owner!))
      throw new Skip(`the replacement needs \`${name}\`, which may not exist yet when the entries are made`);
    // The class around a member extension is an implicit receiver at the use too.
    if (holder)
      return implicitReceiver === this.#owner && implicitReceiver ? own : navigation(this.#named(holder), own);
    if (!target) this.imports.addLikely(name, false);
    return own;
  }

  #selector(path: Path): Node {
    const { name } = path.node as K.KlassIdentifier;
    const target = candidateAt(path, this.declaration)?.target;
    if (!target) this.imports.addLikely(name, true);
    else if (isTopLevel(target)) this.imports.add(qualifiedNameOf(target)!, false);
    return path.node.copy({});
  }

  /** An argument that only hands on a default value is left out where the new function has that default. */
  #isLeftToDefault(argument: Path, callee: Candidate | undefined): boolean {
    const parameter = this.#parameterAt(pathTo((argument.node as K.KlassArgument).value, argument));
    if (!parameter || this.given.args.has(parameter) || has(parameter, "vararg")) return false;
    const taker =
      callee?.parameters[(argument.parent as K.KlassCall).arguments.indexOf(argument.node as K.KlassArgument)];
    const [own, theirs] = [parameter, taker?.site].map(
      (site) => (site?.node as K.KlassParameter | undefined)?.initializer,
    );
    if (!own || !theirs) return false;
    if (!isSignature(parameter)) return !isSignature(taker!.site!) && isSameCode(own, theirs);
    const message = `the new function may have another default value for \`${nameOf(parameter.node)}\``;
    this.warnings.push({ code: "may-change-meaning", message });
    return true;
  }

  #call(path: Path, callee: Candidate | undefined, names = ["callee", "typeArguments", "lambdas"]): Node {
    const call = path.node as K.KlassCall;
    const fields = this.#fields(path, names);
    const isSettled = callee?.verdict === YES || call.arguments.some(({ spread }) => spread);
    if (isSettled && callee?.target && !callee.target.file.isLibrary)
      addTo(this.imports.overloads, callee.use.name, callee.target);
    const called = isSettled ? callee?.signature?.declaration : undefined;
    if (called && keywordOf(called) === "constructor") this.imports.constructors.add(called);
    let needsNames = false;
    const args = call.arguments.flatMap((argument, index): readonly Node[] => {
      const at = pathTo(argument, path);
      const taker = callee?.parameters[index];
      if (this.#isLeftToDefault(at, callee)) {
        needsNames = true;
        return [];
      }
      const parameter = this.#parameterAt(pathTo(argument.value, at));
      const isSpliced =
        parameter && has(parameter, "vararg") && !argument.identifier && (argument.spread || (taker?.isVararg ?? true));
      if (isSpliced) return (this.given.args.get(parameter) ?? []).map(unnamedItem);
      const made = this.#node(at) as K.KlassArgument;
      if (parameter && taker && losesItsType(made.value, parameter, taker.type))
        throw new Skip(`${quoted(made.value)} would get another type`);
      const [old] = (parameter && this.given.args.get(parameter)) ?? [];
      const takerName = taker?.site && !taker.site.file.isJava ? nameOf(taker.site.node) : undefined;
      // An argument that stays as it is keeps its name, and with its node its comments and its line.
      const isKept = old?.kind === "KlassArgument" && old.value === made.value && old.spread === made.spread;
      const wanted = made.name ?? (needsNames || (isKept && old.name !== undefined) ? takerName : undefined);
      needsNames ||= wanted !== undefined && made.name === undefined;
      if (isKept && old.name === wanted) return [old];
      return [wanted === made.name ? made : withFields(made, { identifier: identifier(wanted!) })];
    });
    const last = args.at(-1) && valueOf(args.at(-1)!);
    const isLastParameter =
      !callee?.signature || callee.parameters[call.arguments.length - 1] === callee.signature.parameters.at(-1);
    const wasTrailing = [...this.given.args.values()].some(([item]) => item === last);
    const trails = last && isLambda(last) && wasTrailing && isLastParameter && call.lambdas.length === 0;
    const items = trails ? { arguments: args.slice(0, -1), lambdas: [last] } : { arguments: args };
    return withFields(call, { ...fields, ...items });
  }

  #type(path: Path, type: K.KlassNamedType): Node {
    const { name } = type.identifier;
    const index = children(this.declaration, "typeParameters").findIndex(({ node }) => nameOf(node) === name);
    if (index >= 0) {
      this.#usesTypeArguments = true;
      const argument = this.given.typeArguments[index];
      if (!argument) throw new Skip(`the replacement needs the type argument \`${name}\`, which is not written`);
      return argument;
    }
    if (startsLikeAClass(name)) this.imports.addLikely(name, false);
    return withFields(type, this.#fields(path));
  }

  #fields(path: Path, names = shapeOf(path.node)!.childFields): object {
    const expand = (node: Node): Node => this.#node(pathTo(node, path));
    const entries = names.map((name) => {
      const value = fieldsOf(path.node)[name] as Node | Node[] | undefined;
      return [name, Array.isArray(value) ? value.map(expand) : value && expand(value)];
    });
    return Object.fromEntries(entries) as object;
  }

  #node(path: Path): Node {
    const { node } = path;
    const field = fieldOf(path);
    if (node.kind === "KlassIdentifier")
      return field === "selector" ? this.#selector(path) : field === "identifier" ? node.copy({}) : this.#name(path);
    if (node.kind === "KlassThis" && (node.label === nameOf(this.declaration.node) || node.label === undefined)) {
      if (node.label === undefined && isInLambda(path))
        throw new Skip("the replacement has a `this` in a lambda, which may be either's");
      return this.#receiver();
    }
    if (node.kind === "KlassCall") {
      const name = namePathOf(path);
      return this.#call(path, name && candidateAt(name, this.declaration));
    }
    if (node.kind === "KlassNavigation" && node.operator === ".")
      this.takesNull ||= typeAt(pathTo(node.receiver, path), this.declaration).nullable === true;
    if (node.kind === "KlassType" && node.form === "named" && !node.qualifier) return this.#type(path, node);
    if (node.kind === "KlassBinary" && node.infix) this.imports.addLikely(node.operator, true);
    return withFields(node, this.#fields(path));
  }
}

/** An array that is passed by name to a `vararg` is spread where it has no name. */
const unnamedItem = (item: Node): Node =>
  item.kind === "KlassArgument" && item.identifier
    ? withFields(item, { identifier: undefined, spread: true })
    : asArgument(item);
