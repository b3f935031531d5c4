// Kotlin's types as text, from metadata.
import {
  inlineBound,
  leadingNameText,
  nameText,
  qualifiedNameText,
  type TypeParameterText,
  whereClause,
} from "../../signatures/text.js";
import { type Annotation, elementsOf } from "../annotations.js";
import { type Budget, checkDepth } from "../bytes.js";
import { metadataAnnotation } from "./annotations.js";
import { type Names, present } from "./metadata.js";
import type { Message } from "./protobuf.js";
import {
  Bit,
  hasBit,
  NAME,
  Type,
  TYPE_TABLE,
  TypeArgument,
  type TypeField,
  TypeParameter,
  TypeTable,
} from "./schema.js";

export interface KotlinType {
  readonly message: Message;
  readonly isNullable: boolean;
}

const VARIANCES = ["in ", "out ", ""];
const [INVARIANT, STAR] = [2, 3];
const FUNCTION_CLASS = /^kotlin\/(?:Function|coroutines\/SuspendFunction)\d+$/;

interface Table {
  readonly types: readonly Message[];
  readonly firstNullable: number;
}

const tables = new WeakMap<Message, Table | undefined>();

function tableOf(owner: Message): Table | undefined {
  if (!tables.has(owner)) {
    const table = owner.message(TYPE_TABLE);
    tables.set(
      owner,
      table && { types: table.messages(TypeTable.types), firstNullable: table.number(TypeTable.firstNullable) ?? -1 },
    );
  }
  return tables.get(owner);
}

/** What the types of one declaration refer to: its type parameters and type table, and those of its owners. */
export class TypeScope {
  readonly #table: Table | undefined;
  readonly #parameters: readonly Message[];
  readonly #parameterNames: ReadonlyMap<number | undefined, string>;

  constructor(
    readonly names: Names,
    readonly budget: Budget,
    owner: Message,
    typeParametersField?: number,
    private readonly parent?: TypeScope,
  ) {
    this.#table = tableOf(owner) ?? (parent?.names === names ? parent.#table : undefined);
    this.#parameters = typeParametersField === undefined ? [] : owner.messages(typeParametersField);
    this.#parameterNames = new Map(
      this.#parameters.map((each) => [each.number(TypeParameter.id), names.string(each.number(NAME))]),
    );
  }

  within(owner: Message, typeParametersField?: number): TypeScope {
    return new TypeScope(this.names, this.budget, owner, typeParametersField, this);
  }

  name(owner: Message): string {
    return this.budget.spend(nameText(this.names.string(owner.number(NAME))));
  }

  types(owner: Message, [inPlace, byIndex]: TypeField): KotlinType[] {
    const typeOf = (message: Message, isNullable = false): KotlinType => ({
      message,
      isNullable: isNullable || message.number(Type.nullable) === 1,
    });
    const direct = owner.messages(inPlace);
    if (direct.length > 0) return direct.map((message) => typeOf(message));
    return owner.numbers(byIndex).map((index) => {
      const { types, firstNullable } = present(this.#table);
      return typeOf(present(types[index]), firstNullable >= 0 && index >= firstNullable);
    });
  }

  type(owner: Message, field: TypeField): KotlinType {
    return present(this.types(owner, field)[0]);
  }

  classNameOf({ message }: KotlinType): string | undefined {
    const index = message.number(Type.className) ?? message.number(Type.aliasName);
    return index === undefined ? undefined : this.names.className(index);
  }

  #parameterName(id: number | undefined): string {
    return this.#parameterNames.get(id) ?? present(this.parent).#parameterName(id);
  }

  #annotation({ message }: KotlinType, name: string): Annotation | undefined {
    const found = Type.annotations
      .flatMap((field) => message.messages(field))
      .find((each) => this.names.className(each.number(1)) === name);
    return found && metadataAnnotation(found, this.names);
  }

  /** The parameters and then the result, if Kotlin's function syntax can say the type. */
  #functionParts(type: KotlinType): KotlinType[] | undefined {
    if (!FUNCTION_CLASS.test(this.classNameOf(type) ?? "")) return undefined;
    const invariant = (owner: KotlinType): KotlinType[] | undefined => {
      const list = owner.message.messages(Type.arguments);
      const isPlain =
        list.length > 0 && list.every((each) => (each.number(TypeArgument.projection) ?? INVARIANT) === INVARIANT);
      return isPlain ? list.map((each) => this.type(each, TypeArgument.type)) : undefined;
    };
    const parts = invariant(type);
    if (!parts || !hasBit(type.message.number(Type.flags) ?? 0, Bit.suspendType)) return parts;
    // A suspending function is stored as one that takes a continuation of its result.
    const continuation = parts.at(-2);
    const result =
      continuation && this.classNameOf(continuation)?.endsWith("/Continuation") ? invariant(continuation) : undefined;
    return result && [...parts.slice(0, -2), result[0]!];
  }

  #functionText(type: KotlinType, parts: KotlinType[], depth: number): string {
    const result = parts.pop()!;
    const [contextCount = 0] = elementsOf(
      this.#annotation(type, "kotlin/ContextFunctionTypeParams")?.values.get("count"),
    );
    const contexts = parts.splice(0, Number(contextCount)).map((each) => this.text(each, depth));
    const receiver = this.#annotation(type, "kotlin/ExtensionFunctionType") && parts.shift();
    const parameters = parts.map((each) => {
      const [name] = elementsOf(this.#annotation(each, "kotlin/ParameterName")?.values.get("name"));
      return `${name ? `${this.budget.spend(nameText(String(name)))}: ` : ""}${this.text(each, depth)}`;
    });
    const isSuspend =
      hasBit(type.message.number(Type.flags) ?? 0, Bit.suspendType) || this.classNameOf(type)!.includes("Suspend");
    return [
      isSuspend ? "suspend " : "",
      contexts.length > 0 ? `context(${contexts.join(", ")}) ` : "",
      receiver ? `${this.receiverText(receiver, depth)}.` : "",
      `(${parameters.join(", ")}) -> ${this.text(result, depth)}`,
    ].join("");
  }

  #classText(type: KotlinType, className: string, depth: number): string {
    const parts = this.budget.spend(className).split(/[/.]/);
    const [outer] = this.types(type.message, Type.outer);
    const name = outer
      ? `${this.text({ ...outer, isNullable: false }, depth)}.${nameText(parts.at(-1)!)}`
      : qualifiedNameText(parts);
    const list = type.message.messages(Type.arguments).map((argument) => {
      const projection = argument.number(TypeArgument.projection) ?? INVARIANT;
      if (projection === STAR) return this.budget.spend("*");
      return present(VARIANCES[projection]) + this.text(this.type(argument, TypeArgument.type), depth);
    });
    return list.length > 0 ? `${name}<${list.join(", ")}>` : name;
  }

  /** A platform type that was inferred from Java is written as its lower bound. */
  text(type: KotlinType, depth = 0): string {
    checkDepth(depth);
    const { message, isNullable } = type;
    const parts = this.#functionParts(type);
    if (parts) {
      const text = this.#functionText(type, parts, depth + 1);
      return isNullable ? `(${text})?` : text;
    }
    const mark = isNullable ? "?" : "";
    const className = this.classNameOf(type);
    if (className !== undefined) return this.#classText(type, className, depth + 1) + mark;
    const id = message.number(Type.parameterId);
    const name = id === undefined ? this.names.string(message.number(Type.parameterName)) : this.#parameterName(id);
    const isDefinite = hasBit(message.number(Type.flags) ?? 0, Bit.definitelyNotNull);
    return this.budget.spend(leadingNameText(name)) + (isDefinite ? " & kotlin.Any" : mark);
  }

  /** In parentheses where a dot after it would belong to its last part. */
  receiverText(type: KotlinType, depth = 0): string {
    const text = this.text(type, depth);
    const isOpenEnded = (!type.isNullable && this.#functionParts(type)) || text.endsWith(" & kotlin.Any");
    return isOpenEnded ? `(${text})` : text;
  }

  /** The list in angle brackets and the `where` clause. Either may be empty. */
  typeParameters(): { list: string; where: string } {
    const parameters = this.#parameters.map((message): TypeParameterText => {
      const name = this.budget.spend(this.names.string(message.number(NAME)));
      const variance = present(VARIANCES[message.number(TypeParameter.variance) ?? INVARIANT]);
      const bounds = this.types(message, TypeParameter.bounds).map((bound) => this.text(bound));
      return {
        name,
        declared: `${message.number(TypeParameter.reified) ? "reified " : ""}${variance}${leadingNameText(name)}`,
        bounds: bounds.filter((bound) => bound !== "kotlin.Any?"),
      };
    });
    const list = parameters.map(({ declared, bounds }) => declared + inlineBound(bounds)).join(", ");
    return { list: list && `<${list}>`, where: whereClause(parameters) };
  }
}
