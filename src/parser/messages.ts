// Puts a failure into the reader's words.
import { tokenLiterals } from "../../generated/names.js";
import * as R from "../../generated/rules.js";
import * as T from "../../generated/tokens.js";
import { codePointName, escapeControls } from "../core/escape.js";
import type { Source } from "../core/source.js";
import type { Diagnostic, DiagnosticCode } from "../core/diagnostic.js";
import { explained } from "./hints.js";
import { skipModifiers } from "./lookahead/skip.js";
import type { ParserBase, Problem } from "./parser-base.js";
import { closerOf, hardKeywords, isCloser, isName } from "./token-kinds.js";
import { AFTER_BREAK } from "./visible-tokens.js";

const LONGEST_QUOTE = 30;

/** What to say was expected when a rule cannot start. All other rules expect an expression. */
const expectations: readonly (readonly [DiagnosticCode, string, readonly number[]])[] = [
  ["expected-declaration", "a declaration", [R.declaration, R.classMemberDeclaration, R.classDeclaration]],
  [
    "expected-type",
    "a type",
    [R.type, R.typeProjection, R.delegationSpecifier, R.receiverType, R.functionTypeParameters],
  ],
  ["expected-type", "a type", [R.definitelyNonNullableType, R.contextParameter, R.explicitDelegation]],
  ["expected-name", "a name", [R.simpleIdentifier, R.propertyDeclaration, R.multiVariableDeclaration, R.packageHeader]],
  ["expected-name", "a name", [R.navigationSuffix, R.callableReference, R.unescapedAnnotation, R.lambdaParameter]],
  ["expected-name", "a parameter name", [R.functionValueParameter, R.functionValueParameters, R.classParameters]],
  ["expected-name", "a parameter name", [R.parametersWithOptionalType]],
  ["expected-token", "'catch' or 'finally'", [R.tryExpression]],
  ["expected-token", "'{' or '='", [R.functionBody]],
  ["expected-token", "'this' or 'super'", [R.constructorDelegationCall]],
  ["expected-token", "'@'", [R.annotation, R.singleAnnotation, R.multiAnnotation]],
];

const commaLists: ReadonlySet<number> = new Set([
  ...[R.valueArguments, R.classParameters, R.functionValueParameters, R.parametersWithOptionalType, R.typeArguments],
  ...[R.typeParameters, R.indexingSuffix, R.collectionLiteral, R.functionTypeParameters, R.multiVariableDeclaration],
]);

const textAt = (p: ParserBase, position: number): string => p.source.tokenText(p.indexes[position]!);

function quote(p: ParserBase, position: number): string {
  const kind = p.kinds[position];
  if (kind === T.EOF) return "the end of the file";
  if (kind === T.QUOTE_OPEN || kind === T.TRIPLE_QUOTE_OPEN) return "a string";
  const text = textAt(p, position);
  return `'${escapeControls(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)}'`;
}

export function placeOf(source: Source, token: number): string {
  const { line, column } = source.positionAt(source.tokenStarts[token]!);
  return `${line}:${column}`;
}

const startsLine = (p: ParserBase, position: number): boolean =>
  position > 1 && (p.kinds[position] === T.EOF || (p.flags[position]! & AFTER_BREAK) !== 0);

/** A token that is wrong wherever it stands says more than what was expected in its place. */
function badToken(p: ParserBase, position: number): Problem | undefined {
  const kind = p.kinds[position];
  if (kind !== T.ErrorCharacter && kind !== T.HASH) return undefined;
  const text = textAt(p, position);
  if (text.startsWith("/*"))
    return { code: "unclosed-comment", message: "expected '*/' to close this comment", position };
  if (text.includes('"""'))
    return { code: "unclosed-string", message: `expected '"""' to close this string`, position };
  const name = codePointName(text.codePointAt(0)!);
  const message = `unexpected character ${quote(p, position)}${/^[!-~]/.test(text) ? "" : ` (${name})`}`;
  return { code: "unexpected-character", message, position };
}

export function expected(p: ParserBase, code: DiagnosticCode, what: string, position = p.position): Problem {
  const isKeyword = code === "expected-name" && hardKeywords.has(textAt(p, position)) && !startsLine(p, position);
  const message = `expected ${what}, found ${quote(p, position)}${isKeyword ? "; a keyword needs backticks to be a name" : ""}`;
  return badToken(p, position) ?? { code, message, position, before: startsLine(p, position) };
}

export function misplaced(p: ParserBase, message: string): Problem {
  return { code: "misplaced-syntax", message, position: p.position };
}

export function noAlternative(p: ParserBase): Problem {
  const rule = p.ruleAbove(0);
  const [code, what] = expectations.find(([, , rules]) => rules.includes(rule)) ?? [
    "expected-expression",
    "an expression",
  ];
  const isType =
    rule === R.simpleIdentifier && p.ruleAbove(1) === R.simpleUserType && p.kinds[p.position - 1] !== T.DOT;
  return isType ? expected(p, "expected-type", "a type") : expected(p, code, what);
}

function openerOf(p: ParserBase, closer: number): number {
  const opening = closer === T.RANGLE ? T.LANGLE : -1;
  const firstToken = p.firstTokenOfOpenNode();
  let found = 0;
  // The rule's own opener is the last one that is not closed before the failure.
  for (let at = p.position - 1; at > 0 && p.indexes[at]! >= firstToken; at--) {
    const kind = p.kinds[at]!;
    if (kind === opening) found = at;
    else if (closerOf[kind] === closer && (p.ends[at] === 0 || p.ends[at]! > p.position)) return at;
  }
  return found;
}

export function missingToken(p: ParserBase, type: number): Problem {
  if (type === T.QUOTE_CLOSE) {
    const message = `expected '"' to close the string at ${placeOf(p.source, p.firstTokenOfOpenNode())}`;
    return { code: "unclosed-string", message, position: p.position, before: true };
  }
  const literal = `'${tokenLiterals[type]}'`;
  const opener = isCloser[type] === 1 || type === T.RANGLE ? openerOf(p, type) : 0;
  if (opener === 0) return expected(p, "expected-token", tokenLiterals[type] ? literal : "something else");
  if (p.ends[opener] !== 0 && commaLists.has(p.ruleAbove(0))) {
    return opener === p.position - 1 ? noAlternative(p) : expected(p, "expected-token", `',' or ${literal}`);
  }
  const closing = `${literal} to close the ${quote(p, opener)} at ${placeOf(p.source, p.indexes[opener]!)}`;
  const problem = expected(p, "unclosed-bracket", closing);
  return problem.before ? { ...problem, message: `expected ${closing}` } : problem;
}

/** A token that cannot go on with what stands before it, nor start something new. */
export function unexpectedToken(p: ParserBase, hint = ""): Problem {
  const { position } = p;
  if (isCloser[p.kinds[position]!] === 1) {
    return { code: "unmatched-bracket", message: `this ${quote(p, position)} closes nothing`, position };
  }
  return (
    badToken(p, position) ?? { code: "unexpected-token", message: `unexpected ${quote(p, position)}${hint}`, position }
  );
}

export function missingSeparator(p: ParserBase): Problem {
  const kind = p.kinds[p.position];
  if (kind === T.QUEST_NO_WS) return unexpectedToken(p, "; Kotlin has no '? :' operator, use 'if' and 'else'");
  const startsItem = isName(kind) || (kind! >= T.AS && kind! <= T.TRIPLE_QUOTE_OPEN && kind !== T.ELSE);
  return startsItem ? expected(p, "missing-separator", "a line break or ';'") : unexpectedToken(p);
}

export function strayText(p: ParserBase): Problem {
  const kind = p.kinds[p.position]!;
  const list = p.ruleAbove(1);
  if (kind === T.PACKAGE) return misplaced(p, "'package' must come before the imports and declarations");
  if (kind === T.IMPORT) return misplaced(p, "imports must come before the declarations");
  if (isCloser[kind] === 1 || list === R.statements || list === R.script) return unexpectedToken(p);
  if (list === R.whenExpression)
    return { ...expected(p, "expected-expression", "a condition or 'else'"), before: false };
  const position = skipModifiers(p, p.position) || p.position;
  const problem = expected(p, "expected-declaration", "a declaration", position);
  return position === p.position ? { ...problem, before: false } : problem;
}

function toDiagnostic(p: ParserBase, { code, message, position, before }: Problem): Diagnostic {
  const { source } = p;
  const token = p.indexes[before ? position - 1 : position]!;
  const stop = source.positionAt(source.tokenEnd(token));
  return { code, message, start: before ? stop : source.positionAt(source.tokenStarts[token]!), stop };
}

/** The three marker lines of a merge conflict are one mistake. */
export function diagnosticsOf(p: ParserBase): Diagnostic[] {
  const { source } = p;
  const marker = /(?:<{7}|\|{7}|={7}|>{7})(?!\S)/y;
  let inConflict = false;
  return p.problems.flatMap((found): Diagnostic[] => {
    const problem = explained(p, found);
    const { line } = source.positionAt(source.tokenStarts[p.indexes[problem.position]!]!);
    const start = (marker.lastIndex = source.lineStarts[line - 1]!);
    const mark = marker.exec(source.text)?.[0][0];
    if (!mark || (mark !== "<" && !inConflict)) return [toDiagnostic(p, problem)];
    inConflict = true;
    const message = "this is a merge conflict; keep one side and remove the markers";
    return mark === "<"
      ? [
          {
            code: "merge-conflict",
            message,
            start: source.positionAt(start),
            stop: source.positionAt(marker.lastIndex),
          },
        ]
      : [];
  });
}
