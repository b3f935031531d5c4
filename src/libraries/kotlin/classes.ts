// A Kotlin class with its members and nested classes, as lines of signatures.
import { INDENT, leadingNameText, nameText } from "../../signatures/text.js";
import { annotationsOf } from "../annotations.js";
import { type Budget, checkDepth } from "../bytes.js";
import type { ClassFile, ClassLoader } from "../class-file.js";
import { isStaticFunction, isStaticProperty, MemberWriter } from "./members.js";
import { metadataOf, type Unit } from "./metadata.js";
import type { Message } from "./protobuf.js";
import * as S from "./schema.js";
import { TypeScope } from "./types.js";

export interface ClassContext {
  readonly load: ClassLoader;
  readonly budget: Budget;
  readonly builtIns?: ReadonlyMap<string, Unit> | undefined;
}

interface Outer {
  readonly scope: TypeScope;
  readonly file: ClassFile | undefined;
  readonly depth: number;
}

const IMPLIED_SUPERTYPES: Readonly<Record<string, string>> = {
  "enum class": "kotlin/Enum",
  "annotation class": "kotlin/Annotation",
};

export const classNameOf = ({ message, names }: Unit): string => names.className(message.number(S.Class.name));

const indented = (lines: readonly string[]): string[] => lines.map((line) => INDENT + line);

function nestedUnit(unit: Unit, name: string, { load, builtIns }: ClassContext): Unit | undefined {
  if (!unit.file) return builtIns?.get(`${classNameOf(unit)}.${name}`);
  const file = load(`${unit.file.name}$${name}`);
  return file && metadataOf(file)?.unit;
}

function entryLines({ message, names, file }: Unit, members: MemberWriter, budget: Budget): string[] {
  const fields = new Map(file?.members.fields.map((field) => [field.name, field]));
  return message.messages(S.Class.entries).map((entry) => {
    const name = budget.spend(names.string(entry.number(S.EnumEntry.name)));
    const field = fields.get(name);
    return `${members.annotations(entry, S.EnumEntry.annotations, field && annotationsOf(field.attributes))}${leadingNameText(name)},`;
  });
}

/** The primary constructor as it follows the class's name, and the others as lines. */
function constructorsOf(
  message: Message,
  kind: string,
  members: MemberWriter,
): { primary: string; secondary: string[] } {
  if (kind !== "class" && kind !== "annotation class") return { primary: "", secondary: [] };
  const all = message.messages(S.Class.constructors);
  const isSecondary = (each: Message): boolean => S.hasBit(each.number(S.Constructor.flags) ?? 0, S.Bit.secondary);
  const [primary] = all.filter((each) => !isSecondary(each)).flatMap((each) => members.constructorOf(each));
  const secondary = all.filter(isSecondary).flatMap((each) => members.constructorOf(each));
  // With none at all, the class would seem to have the default one.
  if (primary === undefined) return { primary: secondary.length === 0 ? " private constructor()" : "", secondary };
  return {
    primary: primary.startsWith("constructor") ? primary.slice("constructor".length) : ` ${primary}`,
    secondary,
  };
}

function memberLines(message: Message, members: MemberWriter): string[] {
  const [properties, functions] = [message.messages(S.Class.properties), message.messages(S.Class.functions)];
  const lines = (isStatic: boolean): string[] => [
    ...properties.filter((each) => isStaticProperty(each) === isStatic).flatMap((each) => members.property(each)),
    ...functions.filter((each) => isStaticFunction(each) === isStatic).flatMap((each) => members.function(each)),
  ];
  const statics = lines(true);
  return [
    ...lines(false),
    ...(statics.length > 0 ? ["companion {", ...indented(statics), "}"] : []),
    ...message.messages(S.Class.typeAliases).flatMap((each) => members.typeAlias(each)),
  ];
}

/** None for a private class. */
export function classLines(unit: Unit, context: ClassContext, outer?: Outer): string[] {
  const { message, names, file } = unit;
  const depth = outer?.depth ?? 0;
  checkDepth(depth);
  const flags = message.number(S.Class.flags) ?? S.DEFAULT_FLAGS;
  const kind = S.classKindOf(flags);
  if (kind === undefined || S.isPrivate(flags)) return [];
  const scope = new TypeScope(names, context.budget, message, S.Class.typeParameters, outer?.scope);
  const members = new MemberWriter(unit, scope, context.load, kind === "companion object" ? outer?.file : undefined);
  const { list, where } = scope.typeParameters();
  const { primary, secondary } = constructorsOf(message, kind, members);
  const supertypes = scope
    .types(message, S.Class.supertypes)
    .filter((type) => !["kotlin/Any", IMPLIED_SUPERTYPES[kind]].includes(scope.classNameOf(type) ?? ""))
    .map((type) => scope.text(type));
  const modality = S.modalityOf(flags);
  const header = [
    members.annotations(message, S.Class.annotations, file && annotationsOf(file.attributes)),
    S.visibilityOf(flags),
    kind === "class" || modality === "sealed " ? modality : "",
    S.modifiersOf(flags, S.MODIFIER_BITS.class),
    `${kind} ${context.budget.spend(nameText(classNameOf(unit).split(/[/.]/).at(-1)!))}${list}${primary}`,
    supertypes.length > 0 ? ` : ${supertypes.join(", ")}` : "",
    where,
  ].join("");
  const nestedNames = new Set(message.numbers(S.Class.nestedNames).map((index) => names.string(index)));
  const body = [
    ...(kind === "enum class" ? [...entryLines(unit, members, context.budget), ";"] : []),
    ...secondary,
    ...memberLines(message, members),
    ...[...nestedNames].flatMap((name) => {
      const nested = nestedUnit(unit, name, context);
      return nested ? classLines(nested, context, { scope, file, depth: depth + 1 }) : [];
    }),
  ];
  return body.length > 0 ? [`${header} {`, ...indented(body), "}"] : [header];
}
