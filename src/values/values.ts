// Turns expressions into plain values.
import { originOf } from "../core/ast.js";
import { spanText } from "../core/source.js";
import type * as K from "../klass/nodes.js";
import { normalizeLineBreaks } from "../summary/helpers.js";
import { type Constant, decimalValue, isReal, isWhole, textOf } from "./constants.js";
import { dottedName, type Folder } from "./folder.js";
import type { Deferred } from "../names/outline.js";
import type { Namespace, Site } from "../names/resolver.js";

/** What an expression evaluates to. A value is never guessed. */
export type Value =
  | string
  | number
  | boolean
  | null
  | readonly Value[]
  /** `Name::class` */
  | { readonly class: string }
  /** An enum entry, or a name whose value is not known. */
  | { readonly reference: string }
  | { readonly annotation: AnnotationValue }
  /** A number that JSON cannot hold: a large Long, `NaN`, `Infinity` or `-0.0`. */
  | { readonly number: string }
  /** The text of what is no constant. */
  | { readonly source: string };

export interface AnnotationValue {
  /** As written. */
  readonly name: string;
  /** Left out where the files leave it open. */
  readonly qualifiedName?: string;
  readonly positional: readonly Value[];
  readonly named: Readonly<Record<string, Value>>;
}

export interface Argument {
  readonly name: string | undefined;
  readonly spread: boolean;
  readonly value: Deferred;
  /** The value, if it could be worked out without looking up a name. */
  readonly known?: Value | undefined;
}

/** Where an expression stands. Both are asked for only when the answer matters. */
export interface Place {
  site(): Site;
  inAnnotation(): boolean;
}

const ARRAY_FUNCTION =
  /^(?:kotlin\.)?(?:arrayOf|emptyArray|(?:boolean|char|float|double|u?(?:byte|short|int|long))ArrayOf)$/;

/** A node that was built or changed has no text of its own, so its description stands in. */
export function sourceOf(node: K.KlassNode): string {
  const origin = originOf(node);
  return origin && !origin.original ? normalizeLineBreaks(spanText(origin)) : node.description;
}

function plain(constant: Constant): Value {
  if (constant.type === "Char") return textOf(constant);
  if (isWhole(constant))
    return Number.isSafeInteger(Number(constant.value)) ? Number(constant.value) : { number: textOf(constant) };
  if (!isReal(constant)) return constant.value;
  return Number.isFinite(constant.value) && !Object.is(constant.value, -0)
    ? decimalValue(constant)
    : { number: textOf(constant) };
}

export class Evaluator {
  constructor(
    private readonly folder: Folder,
    private readonly place: Place,
    private readonly qualify: boolean,
  ) {}

  value(expression: K.KlassExpression): Value {
    const constant = this.folder.fold(expression, () => this.place.site());
    if (constant) return plain(constant);
    let node = expression;
    while (node.kind === "KlassParenthesized") node = node.expression;
    return this.#structured(node) ?? { source: sourceOf(expression) };
  }

  annotation(parts: readonly string[], args: readonly Argument[]): AnnotationValue {
    const qualifiedName = this.folder.resolver.resolve(parts, "types", this.place.site());
    const named = args.flatMap((each) => (each.name === undefined ? [] : [[each.name, this.#argument(each)] as const]));
    return {
      name: parts.join("."),
      ...(qualifiedName === undefined ? {} : { qualifiedName }),
      positional: this.#list(args.filter(({ name }) => name === undefined)),
      named: Object.fromEntries(named),
    };
  }

  #structured(node: K.KlassExpression): Value | undefined {
    if (node.kind === "KlassCollectionLiteral") return node.elements.map((element) => this.value(element));
    if (node.kind === "KlassCall") return this.#call(node);
    if (node.kind === "KlassCallableReference") return this.#classLiteral(node);
    const parts = dottedName(node);
    return parts && { reference: this.#name(parts, "values") };
  }

  #name(parts: readonly string[], namespace: Namespace): string {
    return (this.qualify && this.folder.resolver.resolve(parts, namespace, this.place.site())) || parts.join(".");
  }

  #classLiteral({ receiver, identifier }: K.KlassCallableReference): Value | undefined {
    if (identifier || !receiver) return undefined;
    if (receiver.kind === "KlassTypeApplication") return { class: sourceOf(receiver) };
    const parts = dottedName(receiver);
    // `value::class` is only known when the program runs.
    const isType = parts && (this.place.inAnnotation() || /^\p{Lu}/u.test(parts.at(-1)!));
    return isType ? { class: this.#name(parts, "types") } : undefined;
  }

  #call(node: K.KlassCall): Value | undefined {
    const parts = node.lambdas.length === 0 ? dottedName(node.callee) : undefined;
    if (!parts) return undefined;
    if (ARRAY_FUNCTION.test(parts.join("."))) return this.#list(node.arguments);
    const { resolver } = this.folder;
    const site = this.place.site();
    const [declared] = resolver.find("types", resolver.resolve(parts, "types", site) ?? "", site.file);
    // Among an annotation's arguments, the only constructors that compile are those of annotations.
    const isAnnotation = declared?.facts.isAnnotation || (this.place.inAnnotation() && /^\p{Lu}/u.test(parts.at(-1)!));
    return isAnnotation ? { annotation: this.annotation(parts, node.arguments) } : undefined;
  }

  #argument({ known, value }: Argument): Value {
    return known ?? this.value(this.folder.expressionOf(value));
  }

  #list(args: readonly Argument[]): Value[] {
    return args.flatMap((argument): readonly Value[] => {
      const result = this.#argument(argument);
      if (!argument.spread) return [result];
      return Array.isArray(result)
        ? (result as readonly Value[])
        : [{ source: `*${sourceOf(this.folder.expressionOf(argument.value))}` }];
    });
  }
}
