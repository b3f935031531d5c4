// Functions, properties, constructors and type aliases as lines of signatures. A private one gives no line.
import { type Annotation, annotationsOf, constantText } from "../annotations.js";
import type { ClassFile, ClassLoader, Member } from "../class-file.js";
import type { Constant } from "../constant-pool.js";
import { annotationsText, metadataAnnotation, metadataValue } from "./annotations.js";
import { contractText } from "./contracts.js";
import { findField, findMethod, plainMethodDescriptor } from "./jvm-members.js";
import type { Unit } from "./metadata.js";
import type { Message } from "./protobuf.js";
import * as S from "./schema.js";
import type { KotlinType, TypeScope } from "./types.js";

const UNSIGNED_BITS: Readonly<Record<string, number>> = {
  "kotlin.UByte": 8,
  "kotlin.UShort": 16,
  "kotlin.UInt": 32,
  "kotlin.ULong": 64,
};

function valueText(kotlinType: string, jvmType: string, value: Constant): string {
  const bits = Object.hasOwn(UNSIGNED_BITS, kotlinType) ? UNSIGNED_BITS[kotlinType] : undefined;
  if (!bits || !(typeof value === "bigint" || Number.isInteger(value))) return constantText(jvmType, value);
  return `${BigInt.asUintN(bits, BigInt(value))}${bits === 64 ? "uL" : "u"}`;
}

const annotationsOn = (member: Member | undefined): Annotation[] => (member ? annotationsOf(member.attributes) : []);

const flagsOf = (message: Message, field: number): number => message.number(field) ?? S.DEFAULT_FLAGS;

export const isStaticFunction = (message: Message): boolean =>
  S.hasBit(flagsOf(message, S.Function.flags), S.Bit.staticFunction);
export const isStaticProperty = (message: Message): boolean =>
  S.hasBit(flagsOf(message, S.Property.flags), S.Bit.staticProperty);

export class MemberWriter {
  constructor(
    private readonly unit: Unit,
    private readonly scope: TypeScope,
    private readonly load: ClassLoader,
    /** Of a companion object, whose fields are there. */
    private readonly outerFile?: ClassFile,
  ) {}

  /** Those in the metadata itself come last: only built-ins, type aliases and newer compilers have them there. */
  annotations(message: Message, field: number, inClassFile: readonly Annotation[] = []): string {
    const stored = [...message.messages(field), ...(this.unit.file ? [] : message.messages(S.BUILT_IN_ANNOTATIONS))];
    const all = [...inClassFile, ...stored.map((each) => metadataAnnotation(each, this.unit.names))];
    return annotationsText(all, this.scope.budget);
  }

  #parameters(parameters: readonly Message[], scope: TypeScope): string {
    const texts = parameters.map((parameter) => {
      const flags = parameter.number(S.Parameter.flags) ?? 0;
      const [element] = scope.types(parameter, S.Parameter.varargElement);
      const modifiers = `${element ? "vararg " : ""}${S.modifiersOf(flags, S.MODIFIER_BITS.parameter)}`;
      const type = scope.text(element ?? scope.type(parameter, S.Parameter.type));
      return `${modifiers}${parameterName(parameter, scope)}: ${type}${S.hasBit(flags, S.Bit.hasDefault) ? " = _" : ""}`;
    });
    return `(${texts.join(", ")})`;
  }

  /** Context parameters, or else the older context receivers. */
  #context(message: Message, fields: typeof S.Function | typeof S.Property, scope: TypeScope): string {
    const parameters = message.messages(fields.contextParameters);
    if (parameters.length > 0) return `context${this.#parameters(parameters, scope)} `;
    const receivers = scope.types(message, fields.contextReceivers).map((type) => scope.text(type));
    return receivers.length > 0 ? `context(${receivers.join(", ")}) ` : "";
  }

  /** The type parameters, the receiver and the name, and apart from them the `where` clause. */
  #head(message: Message, receiverField: S.TypeField, scope: TypeScope): { head: string; where: string } {
    const { list, where } = scope.typeParameters();
    const [receiver] = scope.types(message, receiverField);
    return {
      head: `${list && `${list} `}${receiver ? `${scope.receiverText(receiver)}.` : ""}${scope.name(message)}`,
      where,
    };
  }

  function(message: Message, isTopLevel = false): string[] {
    const flags = flagsOf(message, S.Function.flags);
    if (S.isPrivate(flags)) return [];
    const scope = this.scope.within(message, S.Function.typeParameters);
    const parameters = message.messages(S.Function.parameters);
    const contexts = message.messages(S.Function.contextParameters);
    const result = scope.type(message, S.Function.returnType);
    const name = scope.names.string(message.number(S.NAME));
    const method = findMethod(this.unit.file, scope, message.message(S.JVM_SIGNATURE), name, () => {
      const types = [...scope.types(message, S.Function.receiver), ...typesOf(parameters, scope)];
      return [[...typesOf(contexts, scope), ...types], types].map((each) => plainMethodDescriptor(scope, each, result));
    });
    const { head, where } = this.#head(message, S.Function.receiver, scope);
    const subjects = ["this", ...[...parameters, ...contexts].map((each) => parameterName(each, scope))];
    return [
      [
        this.annotations(message, S.Function.annotations, annotationsOn(method)),
        this.#context(message, S.Function, scope),
        S.visibilityOf(flags) + S.modalityOf(flags) + S.modifiersOf(flags, S.MODIFIER_BITS.function),
        isTopLevel && isStaticFunction(message) ? "companion " : "",
        `fun ${head}${this.#parameters(parameters, scope)}: ${scope.text(result)}${where}`,
        contractText(message.message(S.Function.contract), subjects, scope),
      ].join(""),
    ];
  }

  #backingField(message: Message, scope: TypeScope): Member | undefined {
    const signature = message.message(S.JVM_SIGNATURE)?.message(S.PropertySignature.field);
    if (!signature) return undefined;
    const find = (file: ClassFile | undefined): Member | undefined =>
      findField(file, scope, signature, scope.names.string(message.number(S.NAME)));
    const { file, facade } = this.unit;
    return find(file) ?? find(this.outerFile) ?? (facade ? find(this.load(facade)) : undefined);
  }

  #propertyAnnotations(message: Message, field: Member | undefined, scope: TypeScope): string {
    const { file } = this.unit;
    const signature = message.message(S.JVM_SIGNATURE);
    const onMethod = (part: number, owner = file): Annotation[] =>
      annotationsOn(findMethod(owner, scope, signature?.message(part)));
    let own = onMethod(S.PropertySignature.annotationsMethod);
    // An interface of old could have no static method, so its properties' annotations are in a nested class.
    if (own.length === 0 && file && signature?.message(S.PropertySignature.annotationsMethod))
      own = onMethod(S.PropertySignature.annotationsMethod, this.load(`${file.name}$DefaultImpls`));
    const onField = annotationsOn(field).filter(({ name }) => name === "kotlin/jvm/JvmField");
    return [
      this.annotations(message, S.Property.annotations, [...own, ...onField]),
      annotationsText(onMethod(S.PropertySignature.getter), scope.budget, "get:"),
      annotationsText(onMethod(S.PropertySignature.setter), scope.budget, "set:"),
    ].join("");
  }

  #constant(message: Message, field: Member | undefined, type: string): string {
    const builtIn = this.unit.file ? undefined : message.message(S.Property.builtInValue);
    const stored = builtIn && metadataValue(builtIn, this.unit.names);
    if (stored?.kind === "constant") return valueText(type, stored.type, stored.value);
    const value = field?.attributes.constantValue;
    return field && value !== undefined ? valueText(type, field.descriptor, value) : "_";
  }

  property(message: Message, isTopLevel = false): string[] {
    const flags = flagsOf(message, S.Property.flags);
    if (S.isPrivate(flags)) return [];
    const scope = this.scope.within(message, S.Property.typeParameters);
    const field = this.#backingField(message, scope);
    const type = scope.text(scope.type(message, S.Property.returnType));
    const { head, where } = this.#head(message, S.Property.receiver, scope);
    const isMutable = S.hasBit(flags, S.Bit.mutable);
    const setterVisibility = S.visibilityOf(message.number(S.Property.setterFlags) ?? flags);
    return [
      [
        this.#propertyAnnotations(message, field, scope),
        this.#context(message, S.Property, scope),
        S.visibilityOf(flags) + S.modalityOf(flags) + S.modifiersOf(flags, S.MODIFIER_BITS.property),
        isTopLevel && isStaticProperty(message) ? "companion " : "",
        `${isMutable ? "var" : "val"} ${head}: ${type}${where}`,
        S.hasBit(flags, S.Bit.constant) ? ` = ${scope.budget.spend(this.#constant(message, field, type))}` : "",
        isMutable && setterVisibility !== S.visibilityOf(flags) ? `; ${setterVisibility}set` : "",
      ].join(""),
    ];
  }

  constructorOf(message: Message): string[] {
    const flags = flagsOf(message, S.Constructor.flags);
    if (S.isPrivate(flags)) return [];
    const { scope } = this;
    const parameters = message.messages(S.Constructor.parameters);
    const method = findMethod(this.unit.file, scope, message.message(S.JVM_SIGNATURE), "<init>", () => [
      plainMethodDescriptor(scope, typesOf(parameters, scope)),
    ]);
    const annotations = this.annotations(message, S.Constructor.annotations, annotationsOn(method));
    return [`${annotations}${S.visibilityOf(flags)}constructor${this.#parameters(parameters, scope)}`];
  }

  typeAlias(message: Message): string[] {
    const flags = flagsOf(message, S.TypeAlias.flags);
    if (S.isPrivate(flags)) return [];
    const scope = this.scope.within(message, S.TypeAlias.typeParameters);
    const prefix = this.annotations(message, S.TypeAlias.annotations) + S.visibilityOf(flags);
    const type = scope.text(scope.type(message, S.TypeAlias.expanded));
    return [`${prefix}typealias ${scope.name(message)}${scope.typeParameters().list} = ${type}`];
  }
}

const typesOf = (parameters: readonly Message[], scope: TypeScope): KotlinType[] =>
  parameters.map((parameter) => scope.type(parameter, S.Parameter.type));

/** The compiler calls a context parameter that has no name `<unused var>`. */
const parameterName = (parameter: Message, scope: TypeScope): string =>
  /^(?:<.*>|_)$/.test(scope.names.string(parameter.number(S.NAME))) ? "_" : scope.name(parameter);
