// Groups of token types. The ranges rely on the order of KotlinLexer.g4, which says so.
import * as T from "../../generated/tokens.js";

export const isName = (kind: number | undefined): boolean => kind! >= T.ABSTRACT && kind! <= T.Identifier;
export const isModifier = (kind: number | undefined): boolean => kind! >= T.ABSTRACT && kind! <= T.VARARG;
export const isUseSiteTarget = (kind: number | undefined): boolean => kind! >= T.ALL && kind! <= T.SETPARAM;
export const isLiteral = (kind: number | undefined): boolean =>
  kind! >= T.BooleanLiteral && kind! <= T.CharacterLiteral;
export const isAssignment = (kind: number | undefined): boolean => kind! >= T.ASSIGNMENT && kind! <= T.MOD_ASSIGNMENT;
export const isValOrVar = (kind: number | undefined): boolean => kind === T.VAL || kind === T.VAR;
export const isComment = (kind: number | undefined): boolean => kind === T.LineComment || kind === T.DelimitedComment;

export const isDeclarationKeyword = (kind: number | undefined): boolean =>
  kind === T.FUN ||
  isValOrVar(kind) ||
  kind === T.CLASS ||
  kind === T.INTERFACE ||
  kind === T.OBJECT ||
  kind === T.TYPE_ALIAS;

/** By the type of an opening bracket or quote: the type that closes it. */
export const closerOf = new Uint8Array(256);
closerOf[T.LPAREN] = T.RPAREN;
closerOf[T.LSQUARE] = T.RSQUARE;
closerOf[T.LCURL] = closerOf[T.LineStrExprStart] = closerOf[T.MultiLineStrExprStart] = T.RCURL;
closerOf[T.QUOTE_OPEN] = T.QUOTE_CLOSE;
closerOf[T.TRIPLE_QUOTE_OPEN] = T.TRIPLE_QUOTE_CLOSE;

export const isCloser = new Uint8Array(256);
for (const closer of closerOf) if (closer !== 0) isCloser[closer] = 1;

/** The words that need backticks to be names. */
export const hardKeywords: ReadonlySet<string> = new Set(
  `as break class continue do else false for fun if in interface is null object package return super this throw
   true try typealias typeof val var when while`.split(/\s+/),
);
