// The one-line descriptions that take more than a line to make.
import type { AstLike } from "../core/ast.js";
import type * as K from "./nodes.js";

const list = (texts: readonly string[]): string => texts.join(", ");

function parameterText({ name, type }: K.KlassParameter): string {
  return [name, type && typeText(type)].filter((part) => part !== undefined).join(": ");
}

export function qualifiersOf(type: K.KlassNamedType): K.KlassNamedType[] {
  const parts: K.KlassNamedType[] = [];
  for (let part: K.KlassNamedType | undefined = type; part; part = part.qualifier) parts.push(part);
  return parts.reverse();
}

function bareTypeText(type: K.KlassType): string {
  switch (type.form) {
    case "named":
      return qualifiersOf(type)
        .map(({ identifier, typeArguments }) =>
          typeArguments.length > 0 ? `${identifier.name}<${list(typeArguments.map(typeText))}>` : identifier.name,
        )
        .join(".");
    case "function": {
      const context =
        type.contextParameters.length > 0 ? `context(${list(type.contextParameters.map(parameterText))}) ` : "";
      const receiver = type.receiverType ? `${typeText(type.receiverType)}.` : "";
      return `${context}${receiver}(${list(type.parameters.map(parameterText))}) -> ${typeText(type.returnType)}`;
    }
    case "nullable":
      return `${typeText(type.type)}?`;
    case "parenthesized":
      return `(${typeText(type.type)})`;
    case "intersection":
      return `${typeText(type.left)} & ${typeText(type.right)}`;
    case "dynamic":
      return "dynamic";
    case "star":
      return "*";
  }
}

/** A type as tidy Kotlin, without the arguments of its annotations. */
export function typeText(type: K.KlassType): string {
  // A user's mapper rule can put any node in a type's place.
  if ((type as AstLike).kind !== "KlassType") return type.description;
  let prefix = "";
  for (const annotation of type.annotations) prefix += `@${typeText(annotation.type)} `;
  for (const modifier of type.modifiers) prefix += `${modifier.name} `;
  return prefix + bareTypeText(type);
}

export function describeDeclaration(node: K.KlassDeclaration): string {
  let text: string = node.keyword;
  if ("receiverType" in node && node.receiverType) text += ` ${typeText(node.receiverType)}`;
  if (node.name !== undefined) text += ` ${node.name}`;
  if ("type" in node && node.type) text += ` ${typeText(node.type)}`;
  return `KlassDeclaration(${text})`;
}

export function describeImport({ name, star, alias }: K.Import): string {
  return `Import(${name}${star ? ".*" : ""}${alias ? ` as ${alias.name}` : ""})`;
}

/** The first line of a text, cut short if it is long. */
export function excerpt(text: string, longest = 60): string {
  const [start] = new RegExp(`^.{0,${longest}}`, "u").exec(text)!;
  return start.length < text.length ? `${start}…` : text;
}
