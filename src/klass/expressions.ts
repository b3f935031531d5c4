import type { KlassBase, KlassIdentifier } from "./base.js";
import type {
  KlassClassBody,
  KlassDeclaration,
  KlassDestructuring,
  KlassInheritance,
  KlassParameter,
} from "./declarations.js";
import type {
  KlassAnnotated,
  KlassAssignment,
  KlassIf,
  KlassJump,
  KlassLabeled,
  KlassLoopStatement,
  KlassStatement,
  KlassTry,
  KlassWhen,
} from "./statements.js";
import type { KlassType } from "./types.js";

export interface KlassBinary extends KlassBase {
  readonly kind: "KlassBinary";
  readonly left: KlassExpression;
  /** `+`, `?:`, `!in`, ..., or the name of an infix function. */
  readonly operator: string;
  /** The operator is a function's name, as in `a to b`. */
  readonly infix: boolean;
  readonly right: KlassExpression;
  /** The function that the operator stands for: `plus`, `compareTo`, `contains`, ... */
  readonly operatorFunction: string | undefined;
}

export interface KlassUnary extends KlassBase {
  readonly kind: "KlassUnary";
  readonly operator: "+" | "-" | "!" | "++" | "--" | "!!";
  readonly postfix: boolean;
  readonly operand: KlassExpression;
  readonly operatorFunction: string | undefined;
}

export interface KlassTypeOperation extends KlassBase {
  readonly kind: "KlassTypeOperation";
  readonly operand: KlassExpression;
  readonly operator: "is" | "!is" | "as" | "as?";
  readonly type: KlassType;
}

/** `a.b<T>(c) { }` is one call, whose callee is the navigation `a.b`. */
export interface KlassCall extends KlassBase {
  readonly kind: "KlassCall";
  readonly callee: KlassExpression;
  readonly typeArguments: readonly KlassType[];
  /** Those in parentheses. */
  readonly arguments: readonly KlassArgument[];
  /** The trailing lambdas, with any label or annotation. */
  readonly lambdas: readonly (KlassLambda | KlassLabeled | KlassAnnotated)[];
  /** The callee's last name, if it has one. */
  readonly name: string | undefined;
}

export interface KlassArgument extends KlassBase {
  readonly kind: "KlassArgument";
  readonly identifier: KlassIdentifier | undefined;
  /** Written with `*`. */
  readonly spread: boolean;
  readonly value: KlassExpression;
  /** Of a named argument. */
  readonly name: string | undefined;
}

/** Type arguments without a call: the `List<Int>` of `List<Int>::size`. */
export interface KlassTypeApplication extends KlassBase {
  readonly kind: "KlassTypeApplication";
  readonly operand: KlassExpression;
  readonly typeArguments: readonly KlassType[];
}

export interface KlassNavigation extends KlassBase {
  readonly kind: "KlassNavigation";
  readonly receiver: KlassExpression;
  readonly operator: "." | "?.";
  /** Nearly always an identifier, but `a.(b)` parses too. */
  readonly selector: KlassExpression;
  /** The selector's name. */
  readonly name: string | undefined;
}

export interface KlassIndex extends KlassBase {
  readonly kind: "KlassIndex";
  readonly receiver: KlassExpression;
  readonly indices: readonly KlassExpression[];
  /** `get`. As the target of `=`, the assignment says `set`. */
  readonly operatorFunction: string | undefined;
}

export interface KlassCallableReference extends KlassBase {
  readonly kind: "KlassCallableReference";
  readonly receiver: KlassExpression | undefined;
  /** `String?::length` */
  readonly nullableReceiver: boolean;
  /** Undefined for `X::class`. */
  readonly identifier: KlassIdentifier | undefined;
  readonly name: string | undefined;
}

export interface KlassString extends KlassBase {
  readonly kind: "KlassString";
  /** In triple quotes. */
  readonly raw: boolean;
  /** How many dollars start a template: 2 in `$$"..."`, else 1. */
  readonly dollars: number;
  readonly components: readonly KlassStringComponent[];
}

export type KlassStringComponent = KlassStringText | KlassStringEscape | KlassStringExpression;

export interface KlassStringText extends KlassBase {
  readonly kind: "KlassStringText";
  /** The characters themselves; `write` escapes what needs it. Line breaks are LF, as in the compiled string. */
  readonly text: string;
}

export interface KlassStringEscape extends KlassBase {
  readonly kind: "KlassStringEscape";
  /** As written, with its backslash. */
  readonly text: string;
}

/** `$name` or `${expression}` */
export interface KlassStringExpression extends KlassBase {
  readonly kind: "KlassStringExpression";
  readonly braces: boolean;
  readonly expression: KlassExpression;
}

export interface KlassLiteral extends KlassBase {
  readonly kind: "KlassLiteral";
  /** As written: `0xFF`, `1_000L`, `'a'`, `null`. `evaluate` gives the value. */
  readonly text: string;
  readonly literalType: "integer" | "long" | "unsigned" | "float" | "double" | "character" | "boolean" | "null";
}

export interface KlassCollectionLiteral extends KlassBase {
  readonly kind: "KlassCollectionLiteral";
  readonly elements: readonly KlassExpression[];
}

export interface KlassLambda extends KlassBase {
  readonly kind: "KlassLambda";
  readonly parameters: readonly KlassParameter[];
  /** Written `{ -> }`: no parameters, and no `it` either. */
  readonly emptyArrow: boolean;
  readonly statements: readonly KlassStatement[];
}

export interface KlassObjectLiteral extends KlassBase {
  readonly kind: "KlassObjectLiteral";
  readonly inheritance: readonly KlassInheritance[];
  readonly body: KlassClassBody;
  readonly members: KlassClassBody["members"];
}

export interface KlassParenthesized extends KlassBase {
  readonly kind: "KlassParenthesized";
  readonly expression: KlassExpression;
}

export interface KlassThis extends KlassBase {
  readonly kind: "KlassThis";
  readonly label: string | undefined;
}

export interface KlassSuper extends KlassBase {
  readonly kind: "KlassSuper";
  readonly type: KlassType | undefined;
  readonly label: string | undefined;
}

export type KlassExpression =
  | KlassAnnotated
  | KlassAssignment
  | KlassBinary
  | KlassCall
  | KlassCallableReference
  | KlassCollectionLiteral
  | KlassDeclaration
  | KlassDestructuring
  | KlassIdentifier
  | KlassIf
  | KlassIndex
  | KlassJump
  | KlassLabeled
  | KlassLambda
  | KlassLiteral
  | KlassLoopStatement
  | KlassNavigation
  | KlassObjectLiteral
  | KlassParenthesized
  | KlassString
  | KlassSuper
  | KlassThis
  | KlassTry
  | KlassTypeApplication
  | KlassTypeOperation
  | KlassUnary
  | KlassWhen;
