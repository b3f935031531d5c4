// What the names in Java's expressions mean, as far as the types that Java states tell.
import { BODY, isVariadic, type JavaNode, PHRASE, TYPE } from "../../java/syntax.js";
import { constructorSignatures } from "../../names/calls/signatures.js";
import { NOTHING, type Site, type Type, UNKNOWN } from "../../names/model.js";
import { arrayOf, builtInName, builtInType, ownVariablesOf, typeNamed } from "../../names/scopes/class-types.js";
import { keywordOf } from "../../names/scopes/declarations.js";
import { onPlatformOf } from "../../names/scopes/platforms.js";
import { inputsOf } from "../../names/type-terms.js";
import { functionTypeOf } from "../../names/types/function-types.js";
import { type JavaClasses, type Qualifier } from "./classes.js";
import { localNamed } from "./locals.js";
import { type JavaMember, takes } from "./members.js";
import { overloadsFor } from "./overloads.js";
import { infer, instantiated, isOpen, type JavaType, lineageOf, membersOf, plain } from "./types.js";

/** The members that a name may mean, with the type that they were found in. */
export interface Lookup {
  readonly members: readonly JavaMember[];
  readonly holder: JavaType;
}

const NOT_FOUND: Lookup = { members: [], holder: NOTHING };

/** A longer chain of calls than this has no known type, and leaves the stack alone. */
const DEEPEST = 300;

const OF_OBJECTS_AND_ARRAYS = /^(?:length|clone|getClass|notify|notifyAll|wait)$/;

const isLambda = (node: JavaNode): boolean => node.is(/^(?:LambdaExpression|MethodReference)$/);

export const argumentsOf = (call: JavaNode): JavaNode[] => call.child("ArgumentList")?.all(PHRASE) ?? [];

/** The compiler adds `$module` to the name of an `internal` member. */
export const unmangled = (name: string): string => name.replace(/(?<=.)\$.*/, "");

const parameterAt = (types: readonly Type[], at: number): Type => types[Math.min(at, types.length - 1)] ?? UNKNOWN;

export class JavaExpressions {
  readonly #meanings = new Map<JavaNode, Qualifier>();
  readonly #calls = new Map<JavaNode, Lookup>();
  #depth = 0;

  constructor(readonly classes: JavaClasses) {}

  in(found: Qualifier, name: string, isMethod: boolean): Lookup {
    if (found.is === "package") return { members: [], holder: UNKNOWN };
    const holder = found.is === "class" ? onPlatformOf(found, this.classes.root) : found;
    const members = membersOf(holder, name, isMethod);
    return {
      holder,
      members: members.length > 0 || !name.includes("$") ? members : membersOf(holder, unmangled(name), isMethod),
    };
  }

  #staticImport(name: string, isMethod: boolean): Lookup {
    for (const wantsStar of [false, true]) {
      const found = this.classes.imports
        .filter(({ isStatic, isStar, path }) => isStatic && isStar === wantsStar && (isStar || path.at(-1) === name))
        .map(({ path }) => this.in(this.classes.atPath(wantsStar ? path : path.slice(0, -1)), name, isMethod))
        .filter(({ members }) => members.length > 0);
      if (found[0]) return { holder: found[0].holder, members: found.flatMap(({ members }) => members) };
    }
    return NOT_FOUND;
  }

  /** A name that stands alone: the declaration of a local, or else members. */
  simpleName(node: JavaNode, isMethod: boolean): JavaNode | Lookup {
    const name = node.text;
    for (let inner = node, at = node.parent; at; inner = at, at = at.parent) {
      const local = isMethod || at.is(BODY) ? undefined : localNamed(name, at, inner);
      const found = at.is(BODY) ? this.in(this.classes.classOf(at.parent!), name, isMethod) : NOT_FOUND;
      if (local || found.members.length > 0) return local ?? found;
    }
    return this.#staticImport(name, isMethod);
  }

  /** What is before the dot or the `::` of a call, a field or a reference. */
  receiverOf(node: JavaNode): Qualifier {
    const first = node.children[0]!;
    if (node.child("super")) {
      const named = first.is("super") ? undefined : this.meaningOf(first);
      const isInterface = named?.is === "class" && keywordOf(named.site) === "interface";
      const own = named ?? this.classes.around(node)[0] ?? UNKNOWN;
      if (isInterface || own.is === "package") return own;
      return { is: "local", body: undefined, members: () => [], supertypes: () => lineageOf(own).slice(1) };
    }
    // Before `::`, the parser cannot tell a variable from a type.
    return first.is(TYPE) && !first.is(/TypeName$/) ? this.classes.written(first) : this.meaningOf(first);
  }

  #applicable(members: readonly JavaMember[], call: JavaNode): readonly JavaMember[] {
    const args = argumentsOf(call);
    const byCount = members.filter((member) => takes(member, args.length));
    if (byCount.length < 2) return byCount;
    return overloadsFor(
      byCount,
      args.map((each) => (isLambda(each) ? "lambda" : plain(this.typeOf(each)))),
    );
  }

  call(node: JavaNode): Lookup {
    if (!this.#calls.has(node)) {
      const name = node.child("MethodName")!;
      const { members, holder } =
        node.children[0] === name
          ? (this.simpleName(name, true) as Lookup)
          : this.in(this.receiverOf(node), name.text, true);
      this.#calls.set(node, { holder, members: this.#applicable(members, node) });
    }
    return this.#calls.get(node)!;
  }

  /** A type in the header of a method, with its type parameters as the call's arguments have them. */
  #inCall(type: Type, { site, parameters }: JavaMember, call: JavaNode): Type {
    const variables = site ? ownVariablesOf(site) : [];
    if (variables.length === 0) return type;
    const stated = call.child("TypeArguments")?.all(TYPE) ?? [];
    const bindings = new Map<Site, Type>(variables.map((each, at) => [each, plain(this.classes.written(stated[at]))]));
    for (const [at, each] of argumentsOf(call).entries())
      if (!isLambda(each)) infer(parameterAt(parameters(), at), plain(this.typeOf(each)), bindings);
    return instantiated(type, bindings);
  }

  #common(types: readonly Type[]): Type {
    const [first = UNKNOWN] = types;
    const headOf = (type: Type): unknown => ("site" in type ? type.site : "name" in type ? type.name : type.is);
    return types.every((type) => headOf(type) === headOf(first)) ? first : UNKNOWN;
  }

  #wantedOf(lambda: JavaNode): Type {
    const parent = lambda.parent!;
    if (parent.is("VariableDeclarator")) return plain(this.classes.written(parent.parent!.child(TYPE)));
    if (parent.is("CastExpression")) return plain(this.classes.written(parent.child(TYPE)));
    if (parent.is("AssignmentExpression")) return plain(this.typeOf(parent.children[0]));
    const call = parent.is("ArgumentList") ? parent.parent! : undefined;
    const at = call ? argumentsOf(call).indexOf(lambda) : -1;
    if (call?.is("MethodInvocation")) {
      const wanted = this.call(call).members.map((member) =>
        this.#inCall(parameterAt(member.parameters(), at), member, call),
      );
      return this.#common(wanted);
    }
    const made = call?.is("ObjectCreationExpression") ? this.classes.written(call.child(TYPE)) : UNKNOWN;
    const signatures =
      made.is === "class" && ownVariablesOf(made.site).length === 0 ? constructorSignatures(made.site, true) : [];
    const fitting = signatures.filter(({ parameters }) => parameters.length === argumentsOf(call!).length);
    return this.#common(fitting.map(({ parameters }) => parameters[at]!.type));
  }

  #elementOf(type: JavaType): Type {
    for (const each of lineageOf(type))
      if (
        each.is === "class" &&
        /^(?:Array|Iterable)$/.test(builtInName(each) ?? (each.site.node as { name?: string }).name ?? "")
      )
        return { ...(each.args[0] ?? UNKNOWN), isPlatform: true };
    return UNKNOWN;
  }

  #typeOfLocal(local: JavaNode): JavaType {
    const parent = local.parent!;
    if (local.is("Definition")) {
      const lambda = parent.is("LambdaExpression") ? parent : parent.parent!;
      const wanted = functionTypeOf(this.#wantedOf(lambda));
      return (wanted && inputsOf(wanted)[parent.all("Definition").indexOf(local)]) ?? UNKNOWN;
    }
    const caught = local.child("CatchType")?.all(TYPE);
    if (caught) return caught.length === 1 ? this.classes.written(caught[0]) : UNKNOWN;
    const written = (local.is("VariableDeclarator") ? parent : local).child(TYPE);
    if (written && written.text !== "var") {
      const type = this.classes.withDimensions(this.classes.written(written), local);
      return local.is("SpreadParameter") && isVariadic(local) ? arrayOf(plain(type), this.classes.root) : type;
    }
    const value = local.all(PHRASE).at(-1)!;
    if (value.is("Definition")) return UNKNOWN;
    return local.is("ForSpec") ? this.#elementOf(this.typeOf(value)) : this.typeOf(value);
  }

  #afterDot(node: JavaNode): Qualifier {
    const [receiver, name] = [this.receiverOf(node), node.children.at(-1)!];
    if (name.is("this")) return receiver;
    const [field] = this.in(receiver, name.text, false).members;
    if (field) return field.type();
    return this.isValue(node.children[0]!) ? UNKNOWN : this.classes.after(receiver, name.text);
  }

  /** It is no type and no package. What a missing library's class has without an instance counts as a type. */
  isValue(node: JavaNode): boolean {
    if (node.is(/^(?:FieldAccess|ScopedTypeName)$/))
      return (
        node.child(/^(?:this|super)$/) !== undefined ||
        this.isValue(node.children[0]!) ||
        this.in(this.receiverOf(node), node.children.at(-1)!.text, false).members.length > 0
      );
    return !node.is(/^(?:Identifier|TypeName)$/) || this.simpleName(node, false) !== NOT_FOUND;
  }

  #alone(node: JavaNode): Qualifier {
    const found = this.simpleName(node, false);
    if (!("members" in found)) return this.#typeOfLocal(found);
    if (found.members[0]) return found.members[0].type();
    const isQualifier =
      node.parent!.children[0] === node && node.parent!.is(/^(?:FieldAccess|ScopedTypeName|Method\w+)$/);
    const named = isQualifier ? this.classes.named(node.text, node) : UNKNOWN;
    // A superclass that we cannot read may have a constant of this name.
    const mayBeConstant = named.is === "missing" && named.name === node.text && /^[A-Z][A-Z_\d]+$/.test(node.text);
    return mayBeConstant ? UNKNOWN : named;
  }

  #work(node: JavaNode): Qualifier {
    const { classes } = this;
    const builtIn = (name: string): Type => builtInType(classes.root, name);
    const operands = node.all(PHRASE);
    switch (node.kind) {
      case "Identifier":
      case "TypeName":
        return this.#alone(node);
      case "FieldAccess":
      case "ScopedTypeName":
        return this.#afterDot(node);
      case "this":
        return classes.around(node)[0] ?? UNKNOWN;
      case "MethodInvocation":
        return this.#common(this.call(node).members.map((member) => this.#inCall(member.type(), member, node)));
      case "ObjectCreationExpression":
        if (!node.children[0]!.is("new")) return UNKNOWN;
        return node.child(BODY) ? classes.classOf(node) : classes.written(node.child(TYPE));
      case "CastExpression":
        return node.all(TYPE).length === 1 ? classes.written(node.child(TYPE)) : UNKNOWN;
      case "ArrayCreationExpression":
        return classes.withDimensions(classes.written(node.child(TYPE)), node);
      case "ArrayAccess":
        return this.#elementOf(this.typeOf(operands[0]));
      case "ClassLiteral":
        return typeNamed(classes.root, "java.lang.Class", [plain(classes.written(node.child(TYPE)))]);
      case "ParenthesizedExpression":
      case "AssignmentExpression":
      case "UnaryExpression":
        return this.typeOf(operands[0]);
      case "TernaryExpression":
        return this.#common(operands.slice(1).flatMap((each) => (each.is("null") ? [] : plain(this.typeOf(each)))));
      case "StringLiteral":
        return builtIn(node.text.startsWith("'") ? "Char" : "String");
      case "IntegerLiteral":
        return builtIn(/l$/i.test(node.text) ? "Long" : "Int");
      case "FloatingPointLiteral":
        return builtIn(/f$/i.test(node.text) ? "Float" : "Double");
      case "BooleanLiteral":
      case "InstanceofExpression":
        return builtIn("Boolean");
      case "BinaryExpression":
        if (node.child(/^(?:Compare|Logic)Op$/)) return builtIn("Boolean");
        return node.child("StringLiteral")?.text.startsWith('"') ? builtIn("String") : UNKNOWN;
      default:
        return node.is("null") ? NOTHING : UNKNOWN;
    }
  }

  meaningOf(node: JavaNode): Qualifier {
    if (this.#meanings.has(node) || this.#depth > DEEPEST || node.hasError) return this.#meanings.get(node) ?? UNKNOWN;
    this.#meanings.set(node, UNKNOWN);
    this.#depth++;
    const meaning = this.#work(node);
    this.#depth--;
    this.#meanings.set(node, meaning);
    return meaning;
  }

  typeOf(node: JavaNode | undefined): JavaType {
    const meaning = node ? this.meaningOf(node) : UNKNOWN;
    return meaning.is === "package" ? UNKNOWN : meaning;
  }

  /** Any member of that name may be meant. */
  isOpen({ members, holder }: Lookup, name: string): boolean {
    if (members.length > 0) return false;
    // The code compiles, so a wildcard or a variable argument has misled us about the type.
    const isTooPlain = holder.is === "class" && /^(?:Any|\w*Array)$/.test(builtInName(holder) ?? "");
    return isOpen(holder) || (isTooPlain && !OF_OBJECTS_AND_ARRAYS.test(name));
  }
}
