// A declaration and a type as one line of text, for people.
import { originOf } from "../../core/ast.js";
import type * as K from "../../klass/nodes.js";
import { fieldsOf } from "../../klass/shape.js";
import { isHidden } from "../../parser/scanner.js";
import type { Site, Type } from "../model.js";
import { ownVariablesOf } from "../scopes/class-types.js";
import { has, nameOf, ownerOf } from "../scopes/declarations.js";

/** The header on one line, without annotations and comments. A constant keeps its value. */
export function signatureOf(site: Site): string {
  const { node } = site;
  if (node.kind === "KlassLambda") return "it";
  const { source, start, end } = originOf(node)!;
  const fields = fieldsOf(node) as Partial<K.KlassProperty> & Partial<Pick<K.KlassFunction, "body">>;
  const rest = [
    has(site, "const") ? undefined : fields.initializer,
    fields.delegate,
    fields.accessors?.[0],
    fields.body,
  ].find(Boolean);
  const skipped = [node, ...("parameters" in node ? node.parameters : [])]
    .flatMap((each) => ("annotations" in each ? each.annotations : []))
    .map((each) => originOf(each)!);
  const stop = rest ? originOf(rest)!.start : end;
  let text = "";
  for (let token = source.tokenAt(start), at = start; at < stop; at = source.tokenEnd(token++)) {
    const isLeftOut =
      isHidden[source.tokenTypes[token]!] === 1 || skipped.some((span) => span.start <= at && at < span.end);
    text += isLeftOut ? " " : source.text.slice(at, source.tokenEnd(token));
  }
  const line = text.replace(/\s+/g, " ").replaceAll("( ", "(").replace(/,? \)/g, ")").trim();
  return rest ? line.replace(/ ?(?:=| by|;)$/, "") : line;
}

function className(site: Site): string {
  const owner = ownerOf(site);
  const name = nameOf(site.node) ?? "<object>";
  return owner && "inheritance" in owner.node && "name" in owner.node ? `${className(owner)}.${name}` : name;
}

const withArguments = (name: string, args: readonly Type[]): string =>
  args.length > 0 ? `${name}<${args.map(textOfType).join(", ")}>` : name;

function plainText(type: Type): string {
  switch (type.is) {
    case "class":
      return withArguments(className(type.site), type.args.slice(0, ownVariablesOf(type.site).length));
    case "missing":
      return withArguments(type.name.replace(/^(?:\p{Ll}\w*\.)+/u, "") || "???", type.args);
    case "function": {
      const contexts = type.contexts.length > 0 ? `context(${type.contexts.map(textOfType).join(", ")}) ` : "";
      const receiver = type.receiver ? `${textOfType(type.receiver)}.` : "";
      const text = `${type.isSuspend ? "suspend " : ""}${contexts}${receiver}(${type.parameters.map(textOfType).join(", ")}) -> ${textOfType(type.result)}`;
      return type.nullable ? `(${text})` : text;
    }
    case "variable":
      return nameOf(type.site.node)!;
    case "intersection":
      return (type.beforeCasts ? type.types.slice(0, -1) : type.types).map(textOfType).join(" & ");
    case "star":
      return "*";
    default:
      return type.is === "nothing" ? "Nothing" : "???";
  }
}

/** With simple names. `!` marks a type from Java, and `???` one that we cannot know. */
export function textOfType(type: Type): string {
  const mark = type.nullable ? "?" : type.isPlatform && !type.isNonNull && type.is !== "star" ? "!" : "";
  return `${type.projection ? `${type.projection} ` : ""}${plainText(type)}${mark}`;
}
