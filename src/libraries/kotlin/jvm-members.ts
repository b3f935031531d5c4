// Finds the methods and fields behind Kotlin's declarations, which hold their annotations and constant values.
import { remembered } from "../bytes.js";
import type { ClassFile, Member } from "../class-file.js";
import { PRIMITIVES } from "../java/type-text.js";
import type { Message } from "./protobuf.js";
import type { KotlinType, TypeScope } from "./types.js";

const Signature = { name: 1, descriptor: 2 } as const;

const LETTERS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map(
  Object.entries(PRIMITIVES).flatMap(([letter, name]): [string, string][] => [
    [`kotlin/${name}`, letter],
    [`kotlin/${name}Array`, `[${letter}`],
  ]),
);

const MAPPED_CLASSES: readonly (readonly [RegExp, string])[] = [
  [/^kotlin\/Any$/, "java/lang/Object"],
  [/^kotlin\/Nothing$/, "java/lang/Void"],
  [/^kotlin\/Annotation$/, "java/lang/annotation/Annotation"],
  [/^kotlin\/(String|CharSequence|Throwable|Cloneable|Number|Comparable|Enum)$/, "java/lang/$1"],
  [/^kotlin\/collections\/(?:Mutable)?Iterable$/, "java/lang/Iterable"],
  [/^kotlin\/collections\/(?:Mutable)?(Iterator|Collection|List|Set|Map|ListIterator)$/, "java/util/$1"],
  [/^kotlin\/collections\/(?:Map\.Entry|MutableMap\.MutableEntry)$/, "java/util/Map.Entry"],
  [/^kotlin\/(Function\d+)$/, "kotlin/jvm/functions/$1"],
  [/^kotlin\/reflect\/KFunction\d+$/, "kotlin/reflect/KFunction"],
  [/^kotlin\/(Char|Byte|Short|Int|Float|Long|Double|String|Enum)\.Companion$/, "kotlin/jvm/internal/$1CompanionObject"],
];

/** The metadata leaves a descriptor out where this rule gives it. */
function plainDescriptor(className = "kotlin/Any"): string {
  const letter = LETTERS.get(className);
  if (letter) return letter;
  const mapping = MAPPED_CLASSES.find(([pattern]) => pattern.test(className));
  return `L${(mapping ? className.replace(...mapping) : className).replaceAll(".", "$")};`;
}

export function plainMethodDescriptor(
  scope: TypeScope,
  parameters: readonly KotlinType[],
  result?: KotlinType,
): string {
  const descriptor = (type: KotlinType): string => plainDescriptor(scope.classNameOf(type));
  return `(${parameters.map(descriptor).join("")})${result ? descriptor(result) : "V"}`;
}

const indexes = new WeakMap<readonly Member[], Map<string, Member[]>>();

function named(members: readonly Member[], name: string): readonly Member[] {
  let index = indexes.get(members);
  if (!index) {
    indexes.set(members, (index = new Map<string, Member[]>()));
    for (const member of members) remembered(index, member.name, () => []).push(member);
  }
  return index.get(name) ?? [];
}

/** `name` and `descriptors` are for what the signature leaves out. */
export function findMethod(
  file: ClassFile | undefined,
  scope: TypeScope,
  signature: Message | undefined,
  name = "",
  descriptors: () => string[] = () => [],
): Member | undefined {
  if (!file) return undefined;
  const [nameIndex, descriptorIndex] = [signature?.number(Signature.name), signature?.number(Signature.descriptor)];
  const methods = named(file.members.methods, nameIndex === undefined ? name : scope.names.string(nameIndex));
  for (const wanted of descriptorIndex === undefined ? descriptors() : [scope.names.string(descriptorIndex)]) {
    const method = methods.find(({ descriptor }) => descriptor === wanted);
    if (method) return method;
  }
  return undefined;
}

export function findField(
  file: ClassFile | undefined,
  scope: TypeScope,
  signature: Message,
  name: string,
): Member | undefined {
  const index = signature.number(Signature.name);
  return file && named(file.members.fields, index === undefined ? name : scope.names.string(index))[0];
}
