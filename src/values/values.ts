// Turns expressions into plain values.
import { originOf } from "../core/ast.js";
import { spanText } from "../core/source.js";
import type * as K from "../klass/nodes.js";
import { classBehind } from "../names/scopes/classifiers.js";
import { has, nameOf, startsLikeAClass } from "../names/scopes/declarations.js";
import { classNameMeant, nameMeant, classifierAt, valueAt } from "../names/expressions/dotted-names.js";
import type { Site } from "../names/model.js";
import { listedTargetsOf } from "../names/calls/namesakes.js";
import { child, children } from "../names/scopes/sites.js";
import { normalizeLineBreaks } from "../summary/helpers.js";
import { type Constant, decimalValue, isReal, isWhole, textOf } from "./constants.js";
import { dottedName, fold, type Place } from "./folder.js";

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

const ARRAY_FUNCTION =
  /^(?:kotlin\.)?(?:arrayOf|emptyArray|(?:boolean|char|float|double|u?(?:byte|short|int|long))ArrayOf)$/;

/** A node that was built or changed has no text of its own, so its description stands in. */
function sourceOf(node: K.KlassNode): string {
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

const isArray = (value: Value): value is readonly Value[] => Array.isArray(value);

export class Evaluator {
  constructor(
    private readonly place: Place,
    private readonly qualify: boolean,
  ) {}

  value(expression: K.KlassExpression): Value {
    const constant = fold(expression, this.place);
    if (constant) return plain(constant);
    let node = expression;
    while (node.kind === "KlassParenthesized") node = node.expression;
    return this.#structured(node) ?? { source: sourceOf(expression) };
  }

  /** Without what the name means, which may take other files to learn. */
  asWritten(parts: readonly string[], args: readonly K.KlassArgument[]): AnnotationValue {
    const named = args.flatMap((each) =>
      each.name === undefined ? [] : [[each.name, this.value(each.value)] as const],
    );
    return {
      name: parts.join("."),
      positional: this.#list(args.filter(({ name }) => name === undefined)),
      named: Object.fromEntries(named),
    };
  }

  annotation(parts: readonly string[], args: readonly K.KlassArgument[]): AnnotationValue {
    const qualifiedName = classNameMeant(classifierAt(parts, this.place()));
    const { name, positional, named } = this.asWritten(parts, args);
    return qualifiedName === undefined ? { name, positional, named } : { name, qualifiedName, positional, named };
  }

  /** `args` are those that gave `annotation` its values. */
  byParameter({ name, positional, named }: AnnotationValue, args: readonly K.KlassArgument[]): Record<string, Value> {
    const declared = this.#annotationClass(name.split("."));
    if (!declared || declared.file.isStandard) {
      const isOne = positional.length === 1 && !args.some(({ spread }) => spread);
      return { ...(positional.length > 0 && { value: isOne ? positional[0]! : positional }), ...named };
    }
    const rest = [...positional];
    const entries = children(child(declared, "primaryConstructor"), "parameters").flatMap(
      (parameter): [string, Value][] => {
        const key = nameOf(parameter.node)!;
        const [isVararg, initializer] = [has(parameter, "vararg"), child(parameter, "initializer")];
        if (Object.hasOwn(named, key)) return [[key, named[key]!]];
        if (rest.length > 0) return [[key, isVararg ? rest.splice(0) : rest.shift()!]];
        if (!initializer) return isVararg ? [[key, []]] : [];
        return [[key, new Evaluator(() => initializer, this.qualify).value(initializer.node as K.KlassExpression)]];
      },
    );
    return { ...Object.fromEntries(entries), ...named };
  }

  #annotationClass(parts: readonly string[]): Site | undefined {
    const declared = classBehind(classifierAt(parts, this.place()));
    return typeof declared === "object" && has(declared, "annotation") ? declared : undefined;
  }

  /** In an annotation's arguments, or in the default value of one. */
  #isInAnnotation(): boolean {
    for (let at: Site | undefined = this.place(); at; at = at.parent) {
      if (at.node.kind === "KlassAnnotation" || (at.field === "primaryConstructor" && has(at.parent!, "annotation")))
        return true;
    }
    return false;
  }

  #structured(node: K.KlassExpression): Value | undefined {
    if (node.kind === "KlassCollectionLiteral") return node.elements.map((element) => this.value(element));
    if (node.kind === "KlassCall") return this.#call(node);
    if (node.kind === "KlassCallableReference") return this.#classLiteral(node);
    const parts = dottedName(node);
    return parts && { reference: (this.qualify && nameMeant(valueAt(parts, this.place()))) || parts.join(".") };
  }

  #classLiteral({ receiver, identifier }: K.KlassCallableReference): Value | undefined {
    if (identifier || !receiver) return undefined;
    if (receiver.kind === "KlassTypeApplication") return { class: sourceOf(receiver) };
    const parts = dottedName(receiver);
    // `value::class` is only known when the program runs.
    if (!parts || !(startsLikeAClass(parts.at(-1)!) || this.#isInAnnotation())) return undefined;
    return { class: (this.qualify && classNameMeant(classifierAt(parts, this.place()))) || parts.join(".") };
  }

  #isStandardFunction(parts: readonly string[]): boolean {
    const meaning = valueAt(parts, this.place(), "reference");
    if (meaning.status === "external") return meaning.name.startsWith("kotlin.");
    const targets = listedTargetsOf(meaning);
    return targets.every(({ file }) => file.isLibrary);
  }

  #call(node: K.KlassCall): Value | undefined {
    const parts = node.lambdas.length === 0 ? dottedName(node.callee) : undefined;
    if (!parts) return undefined;
    if (ARRAY_FUNCTION.test(parts.join(".")))
      return this.#isStandardFunction(parts) ? this.#list(node.arguments) : undefined;
    // Among an annotation's arguments, the only constructors that compile are those of annotations.
    const isAnnotation = this.#annotationClass(parts) || (startsLikeAClass(parts.at(-1)!) && this.#isInAnnotation());
    return isAnnotation ? { annotation: this.annotation(parts, node.arguments) } : undefined;
  }

  #list(args: readonly K.KlassArgument[]): Value[] {
    return args.flatMap((argument): readonly Value[] => {
      const result = this.value(argument.value);
      if (!argument.spread) return [result];
      return isArray(result) ? result : [{ source: `*${sourceOf(argument.value)}` }];
    });
  }
}
