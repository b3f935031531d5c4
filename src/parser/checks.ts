// The actions of KotlinParser.g4: what the compiler's parser rejects and the rules alone would let through.
import * as R from "../../generated/rules.js";
import * as T from "../../generated/tokens.js";
import { FIRST_TOKEN, NEXT_NODE, RULE } from "../core/raw-tree.js";
import { inNonLocalProperty } from "./lookahead/declarations.js";
import { hasUseSiteTarget, isDoubleExcl, skipModifiers, skipTypeArguments, touches } from "./lookahead/skip.js";
import { expected, misplaced, missingSeparator, missingToken, strayText } from "./messages.js";
import type { ParserBase } from "./parser-base.js";
import {
  closerOf,
  hardKeywords,
  isDeclarationKeyword,
  isModifier,
  isName,
  isUseSiteTarget,
  isValOrVar,
} from "./token-kinds.js";
import { AFTER_BREAK } from "./visible-tokens.js";

function atItemEnd(p: ParserBase): boolean {
  const kind = p.kinds[p.position];
  return (p.flags[p.position]! & AFTER_BREAK) !== 0 || kind === T.RCURL || kind === T.SEMICOLON || kind === T.EOF;
}

export function unparsed(p: ParserBase): void {
  p.fail(strayText(p));
}

export function statementEnd(p: ParserBase): void {
  if (!atItemEnd(p) && !p.endedInError()) p.rejectLastItem(missingSeparator(p));
}

export function propertyEnd(p: ParserBase): void {
  if (!atItemEnd(p) && p.ruleAbove(2) >= 0 && inNonLocalProperty(p)) p.fail(missingSeparator(p));
}

export function sameLine(p: ParserBase): void {
  if (!p.sameLine()) p.fail(expected(p, "expected-name", "a name on the same line"));
}

export function touchesPrevious(p: ParserBase, at = p.position): void {
  if (!touches(p, at))
    p.fail({ code: "expected-name", message: "expected a name directly after '@'", position: at - 1 });
}

export function annotationStart(p: ParserBase): void {
  const next = p.position + 1;
  touchesPrevious(p, next);
  const kind = p.kinds[next];
  if (!hasUseSiteTarget(p, p.position) && isUseSiteTarget(kind)) {
    p.fail({ code: "expected-token", message: "expected ':' after the annotation's target", position: next });
  }
}

/** To the compiler, an `@` on the line of a `return`, `this` or their kin is its label, wherever it stands. */
export function noLooseLabel(p: ParserBase): void {
  if (p.kinds[p.position] !== T.AT_NO_WS || !p.sameLine()) return;
  const advice = p.kinds[p.position - 1] === T.RETURN ? "; put an annotated value in parentheses" : "";
  p.fail(misplaced(p, `this '@' starts a label, which takes no spaces${advice}`));
}

export function hasTypeParameters(p: ParserBase): void {
  const owner = p.cells[p.openNode + NEXT_NODE]!;
  if (owner >= 0 && !p.hasChild(R.typeParameters, owner, p.openNode)) {
    p.fail(misplaced(p, "'where' needs type parameters to constrain"));
  }
}

/** Reports without unwinding, so the members that follow are still read. */
export function enumEntriesEnd(p: ParserBase): void {
  const kind = p.kinds[p.position];
  if (kind === T.SEMICOLON || kind === T.RCURL || kind === T.EOF) return;
  p.report(
    expected(p, "missing-separator", isName(kind) ? "',' or ';' after the enum entry" : "';' after the enum entries"),
  );
}

/** Reports without unwinding: the entry is easy to read, though the compiler takes its name for a modifier. */
export function enumEntryName(p: ParserBase): void {
  const next = p.kinds[p.position + 1];
  if (isModifier(p.kinds[p.position]) && (next === T.LPAREN || next === T.LCURL))
    p.report(misplaced(p, "this name reads as a modifier here; put it in backticks"));
}

export function isLocal(p: ParserBase): void {
  if (p.ruleAbove(2) >= 0 && inNonLocalProperty(p) && p.ruleAbove(3) !== R.script) {
    p.fail(misplaced(p, "only a local variable can be destructured"));
  }
}

/** A name on the next line is the start of something else, unless a type or a value follows it. */
export function propertyName(p: ParserBase): void {
  const next = p.kinds[p.position + 1];
  const continues = next === T.COLON || next === T.ASSIGNMENT || next === T.BY || next === T.WHERE;
  if (p.kinds[p.position] === T.AT_NO_WS || (!p.sameLine() && !continues))
    p.fail(expected(p, "expected-name", "a name"));
}

/** Either all entries have `val` or `var`, or none has and the keyword may stand before the bracket. */
export function entryForm(p: ParserBase): void {
  const open = p.groups[p.position]!;
  const hasKeyword = (from: number): boolean => isValOrVar(p.kinds[skipModifiers(p, from)]);
  if (hasKeyword(p.position) !== (hasKeyword(open + 1) && !isValOrVar(p.kinds[open - 1]))) {
    p.fail(misplaced(p, "write 'val' or 'var' either once before the brackets, or before every name in them"));
  }
}

/** Of the keywords that start a declaration, only `fun` and `object` can also start an expression, except in `when (val x)`. */
export function operandDeclaration(p: ParserBase): void {
  const kind = p.kinds[p.position];
  if (!isDeclarationKeyword(kind) || kind === T.FUN || kind === T.OBJECT) return;
  if (isValOrVar(kind) && p.kinds[p.position - 2] === T.WHEN) return;
  for (
    let node = p.openNode;
    node >= 0 && p.cells[node + FIRST_TOKEN] === p.indexes[p.position];
    node = p.cells[node + NEXT_NODE]!
  ) {
    if (p.cells[node + RULE] === R.expression) p.noAlternative();
  }
}

export function closesBracket(p: ParserBase): void {
  const closer = closerOf[p.source.tokenTypes[p.firstTokenOfOpenNode()]!]!;
  if (p.kinds[p.position] !== closer) p.fail(missingToken(p, closer));
}

/** The compiler takes any other primary expression after a dot. */
export function selector(p: ParserBase): void {
  if (p.kinds[p.position] === T.COLONCOLON) p.fail(expected(p, "expected-name", "a name"));
}

/** The compiler reserves `T!` for platform types, and a line break does not hide the `!` from it. */
export function typeEnd(p: ParserBase): void {
  if (p.kinds[p.position] !== T.EXCL_NO_WS || isDoubleExcl(p, p.position)) return;
  p.fail(misplaced(p, `'!' cannot follow a type's name${p.sameLine() ? "" : "; end the line before it with ';'"}`));
}

export function referenceEnd(p: ParserBase): void {
  const kind = p.kinds[p.position];
  if (p.kinds[p.position - 1] === T.CLASS || !p.sameLine()) return;
  if (kind === T.LPAREN || (kind === T.LANGLE && skipTypeArguments(p, p.position) !== 0)) {
    p.fail(misplaced(p, "a callable reference takes no arguments; to call it, put it in parentheses"));
  }
}

export function templateName(p: ParserBase): void {
  const name = p.source.tokenText(p.indexes[p.position]!).replace(/^\$+/, "");
  if (name !== "this" && hardKeywords.has(name)) {
    p.fail({
      code: "expected-name",
      message: `'${name}' is a keyword; write \${${name}} or use backticks`,
      position: p.position,
    });
  }
}
