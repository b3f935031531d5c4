import type { KlassBase, KlassError } from "./base.js";
import type { KlassAnnotation, KlassParameter, KlassProperty } from "./declarations.js";
import type { KlassExpression } from "./expressions.js";
import type { KlassType } from "./types.js";

/** Kotlin's parser takes a statement wherever it takes an expression, so the two differ only in `KlassError`. */
export type KlassStatement = KlassExpression | KlassError;

/** The body of a loop or a branch: braces, or one statement. */
export type KlassBody = KlassBlock | KlassStatement;

export interface KlassBlock extends KlassBase {
  readonly kind: "KlassBlock";
  /** A function's `= expression`, which is then the one statement. */
  readonly expressionBody: boolean;
  readonly statements: readonly KlassStatement[];
}

export interface KlassForLoop extends KlassBase {
  readonly kind: "KlassLoopStatement";
  readonly loopType: "for";
  readonly variable: KlassParameter | KlassProperty;
  readonly iterable: KlassExpression;
  readonly body: KlassBody | undefined;
}

export interface KlassWhileLoop extends KlassBase {
  readonly kind: "KlassLoopStatement";
  readonly loopType: "while" | "doWhile";
  readonly condition: KlassExpression;
  readonly body: KlassBody | undefined;
}

export type KlassLoopStatement = KlassForLoop | KlassWhileLoop;

export interface KlassAssignment extends KlassBase {
  readonly kind: "KlassAssignment";
  readonly left: KlassExpression;
  readonly operator: "=" | "+=" | "-=" | "*=" | "/=" | "%=";
  readonly right: KlassExpression;
  /** `plusAssign` for `+=`, `set` for `a[i] = x`, and undefined for a plain `=`. */
  readonly operatorFunction: string | undefined;
}

export interface KlassJump extends KlassBase {
  readonly kind: "KlassJump";
  readonly jumpType: "return" | "throw" | "break" | "continue";
  readonly label: string | undefined;
  readonly value: KlassExpression | undefined;
}

export interface KlassIf extends KlassBase {
  readonly kind: "KlassIf";
  readonly condition: KlassExpression;
  readonly thenBranch: KlassBody | undefined;
  /** For `else if`, another `KlassIf`. */
  readonly elseBranch: KlassBody | undefined;
}

export interface KlassWhen extends KlassBase {
  readonly kind: "KlassWhen";
  /** An expression, or the declaration in `when (val x = ...)`. */
  readonly subject: KlassExpression | undefined;
  readonly entries: readonly (KlassWhenEntry | KlassError)[];
}

export interface KlassWhenEntry extends KlassBase {
  readonly kind: "KlassWhenEntry";
  /** Empty for `else`. */
  readonly conditions: readonly (KlassExpression | KlassWhenCondition)[];
  /** What follows `if`. */
  readonly guard: KlassExpression | undefined;
  readonly body: KlassBody;
}

/** A test of the subject: `in range` has an `operand`, and `is Type` a `type`. */
export interface KlassWhenCondition extends KlassBase {
  readonly kind: "KlassWhenCondition";
  readonly operator: "in" | "!in" | "is" | "!is";
  readonly operand: KlassExpression | undefined;
  readonly type: KlassType | undefined;
  readonly operatorFunction: string | undefined;
}

export interface KlassTry extends KlassBase {
  readonly kind: "KlassTry";
  readonly body: KlassBlock;
  readonly catches: readonly KlassCatch[];
  readonly finallyBody: KlassBlock | undefined;
}

export interface KlassCatch extends KlassBase {
  readonly kind: "KlassCatch";
  readonly parameter: KlassParameter | KlassProperty;
  readonly body: KlassBlock;
}

/** `label@ statement` */
export interface KlassLabeled extends KlassBase {
  readonly kind: "KlassLabeled";
  readonly label: string;
  readonly body: KlassBody;
}

/** `@Annotation statement`. A declaration holds its own annotations. */
export interface KlassAnnotated extends KlassBase {
  readonly kind: "KlassAnnotated";
  readonly annotations: readonly KlassAnnotation[];
  readonly body: KlassBody;
}
