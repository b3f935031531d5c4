import * as R from "../../../generated/rules.js";
import * as T from "../../../generated/tokens.js";
import type { ParserBase } from "../parser-base.js";
import { isModifier, isName, isValOrVar } from "../token-kinds.js";
import { BOUNDARY } from "../visible-tokens.js";
import {
  isFullDestructuring,
  isModifierHere,
  isNameAndColon,
  skipAnnotation,
  skipAnnotations,
  skipModifiers,
  skipType,
} from "./skip.js";

const keywordAt = (p: ParserBase): number => skipModifiers(p, p.position);
const keyword = (p: ParserBase): number => p.kinds[keywordAt(p)]!;

export const functionDeclaration = (p: ParserBase): boolean =>
  keyword(p) === T.FUN && p.kinds[keywordAt(p) + 1] !== T.INTERFACE;

export const propertyDeclaration = (p: ParserBase): boolean => isValOrVar(keyword(p)) || fullDestructuring(p);

export const fullDestructuring = (p: ParserBase): boolean => isFullDestructuring(p, keywordAt(p));

export function classDeclaration(p: ParserBase): boolean {
  const kind = keyword(p);
  return kind === T.CLASS || kind === T.INTERFACE || kind === T.FUN;
}

export const objectDeclaration = (p: ParserBase): boolean => keyword(p) === T.OBJECT;

export const typeAlias = (p: ParserBase): boolean => keyword(p) === T.TYPE_ALIAS;

export const anonymousInitializer = (p: ParserBase): boolean => keyword(p) === T.INIT;

export const secondaryConstructor = (p: ParserBase): boolean => keyword(p) === T.CONSTRUCTOR;

/** Modifiers before a `{` or `:` count too, as in the compiler, so they are a mistake and not the next item's start. */
export function primaryConstructor(p: ParserBase): boolean {
  let at = keywordAt(p);
  if (isModifier(p.kinds[at])) at++;
  const kind = p.kinds[at];
  return kind === T.LPAREN || kind === T.CONSTRUCTOR || (at > p.position && (kind === T.LCURL || kind === T.COLON));
}

/** The position of a modifier in the run that starts at `from`, or 0. */
export function findModifier(p: ParserBase, from: number, kind: number): number {
  const end = skipModifiers(p, from);
  for (let at = from; at < end;) {
    if (p.kinds[at] === kind) return at;
    if (p.kinds[at] === T.AT_NO_WS) at = skipAnnotation(p, at, false);
    else at = p.kinds[at] === T.CONTEXT ? p.ends[at + 1]! : at + 1;
  }
  return 0;
}

export const companionBlock = (p: ParserBase): boolean => p.kinds[p.position + 1] === T.LCURL;

/** Marks the `companion`, at which the modifiers before it stop. */
export function companionObject(p: ParserBase): boolean {
  const companion = keyword(p) === T.OBJECT ? findModifier(p, p.position, T.COMPANION) : 0;
  if (companion !== 0) p.flags[companion]! |= BOUNDARY;
  return companion !== 0;
}

export const dataObject = (p: ParserBase): boolean => p.kinds[p.position + 1] === T.OBJECT;

/** As in the official trees, empty braces are a plain class body. */
export const enumClassBody = (p: ParserBase): boolean =>
  p.kinds[p.position + 1] !== T.RCURL && findModifier(p, p.startOfOpenNode(), T.ENUM) !== 0;

function isEnumEntry(p: ParserBase, from: number): boolean {
  const kind = p.kinds[skipModifiers(p, from)];
  return isName(kind) && kind !== T.CONSTRUCTOR && kind !== T.INIT;
}

export const enumEntry = (p: ParserBase): boolean => isEnumEntry(p, p.position);

export const anotherEnumEntry = (p: ParserBase): boolean => isEnumEntry(p, p.position + 1);

/** `fun f<T>()`, an old form that the compiler's parser still takes. */
export const firstTypeParameters = (p: ParserBase): boolean => !p.hasChild(R.typeParameters);

export const typedParameter = (p: ParserBase): boolean =>
  p.kinds[p.position + 1] === T.COLON || p.ruleAbove(2) === R.secondaryConstructor;

export function isNamedParameter(p: ParserBase, from: number): boolean {
  let at = skipAnnotations(p, from, false);
  while (isModifierHere(p, at)) at = skipAnnotations(p, at + 1, false);
  return isNameAndColon(p, isValOrVar(p.kinds[at]) ? at + 1 : at);
}

export const namedParameter = (p: ParserBase): boolean => isNamedParameter(p, p.position);

/** A function type's parameter of the only form that the official grammar has. */
export const plainParameter = (p: ParserBase): boolean =>
  isNameAndColon(p, p.position) && p.kinds[skipType(p, p.position + 2)] !== T.ASSIGNMENT;

/** A destructuring entry of the only form that the official grammar has. */
export function plainEntry(p: ParserBase): boolean {
  const name = skipAnnotations(p, p.position, false);
  if (!isName(p.kinds[name]) || isModifierHere(p, name)) return false;
  return p.kinds[p.kinds[name + 1] === T.COLON ? skipType(p, name + 2) : name + 1] !== T.ASSIGNMENT;
}

/** The open property is a member or stands at the top of a file or script. */
export function inNonLocalProperty(p: ParserBase): boolean {
  const owner = p.ruleAbove(2);
  return owner === R.statement ? p.ruleAbove(3) === R.script : owner !== R.primaryExpression;
}

export function accessor(p: ParserBase): boolean {
  let from = p.position;
  if (p.kinds[from] === T.SEMICOLON && !p.sameLine(++from)) return false;
  const kind = p.kinds[skipModifiers(p, from)];
  const rule = kind === T.GET ? R.getter : kind === T.SET ? R.setter : kind === T.FIELD ? R.backingField : -1;
  return rule >= 0 && inNonLocalProperty(p) && !p.hasChild(rule);
}

export const getter = (p: ParserBase): boolean => keyword(p) === T.GET;

export const setter = (p: ParserBase): boolean => keyword(p) === T.SET;
