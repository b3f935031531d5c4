// Which names a file declares or has, read from its tokens. That is all that has to be known of it until a name leads there.
import * as T from "../../../../generated/tokens.js";
import { mayHold } from "../../../core/words.js";
import type { Source } from "../../../core/source.js";
import type * as K from "../../../klass/nodes.js";
import { isClass } from "../../../klass/predicates.js";
import { isHidden, Scanner } from "../../../parser/scanner.js";
import { closerOf, isCloser, isModifier, isName } from "../../../parser/token-kinds.js";
import type { Outline } from "../../model.js";
import { memberNodes, nameOf } from "../../scopes/declarations.js";

const names = (nodes: readonly K.KlassDeclaration[]): string[] => [
  ...new Set(nodes.flatMap((node) => nameOf(node) ?? [])),
];

export const topLevelNamesOf = ({ declarations }: K.KlassFile): string[] => names(declarations);

export function outlineOfTree(file: K.KlassFile): Outline {
  const members = file.declarations.filter(isClass).flatMap(memberNodes);
  for (const member of members) if (isClass(member)) members.push(...memberNodes(member));
  const all = [...file.declarations, ...members];
  const functions = all.filter((node) => node.keyword === "fun" && mayHold(node, "contract"));
  const extensions = all.filter((node) => "receiverType" in node && node.receiverType);
  const shared = new Set(names(all.filter(({ modifiers }) => !modifiers.some(({ name }) => name === "private"))));
  return {
    topLevel: topLevelNamesOf(file),
    onlyPrivate: names(all).filter((name) => !shared.has(name)),
    members: names(members),
    extensions: names(extensions),
    withContract: names(functions),
  };
}

/** Steps over white space and comments. */
class Cursor {
  token = -1;
  kind: number = T.EOF;

  constructor(private readonly source: Source) {
    this.next();
  }

  next(): void {
    const { tokenTypes } = this.source;
    do this.token++;
    while (isHidden[tokenTypes[this.token]!] === 1);
    this.kind = tokenTypes[this.token] ?? T.EOF;
  }

  is(kind: number): boolean {
    return this.kind === kind;
  }

  /** Takes the name that it is at. */
  name(): string {
    const { source, token } = this;
    const [start, end] = [source.tokenStarts[token]!, source.tokenEnd(token)];
    const quote = Number(source.text[start] === "`");
    this.next();
    return source.word(start + quote, end - quote);
  }

  /** Takes the `$name` that it is at. */
  nameInString(): string {
    const text = this.source.tokenText(this.token);
    this.next();
    return text.replace(/^\$+`?|`$/g, "");
  }

  /** Goes past the bracket that closes the one which it is at. */
  skipGroup(): void {
    const { tokenTypes } = this.source;
    let [token, depth] = [this.token, 0];
    for (; token < tokenTypes.length; token++) {
      const kind = tokenTypes[token]!;
      if (closerOf[kind] !== 0) depth++;
      else if (isCloser[kind] === 1 && --depth === 0) break;
    }
    this.isUnbalanced ||= depth > 0;
    this.token = token;
    this.next();
  }

  isUnbalanced = false;

  skipTypeArguments(): void {
    for (
      let depth = 0;
      (depth > 0 || this.is(T.LANGLE)) && !this.is(T.EOF) && !this.is(T.LCURL) && !this.is(T.RCURL);
      this.next()
    )
      depth += Number(this.is(T.LANGLE)) - Number(this.is(T.RANGLE));
  }
}

/** After `fun`, `val` or `var`: the name, past any type parameters and receiver. */
function callableAt(cursor: Cursor): { name: string; isExtension: boolean } | undefined {
  cursor.skipTypeArguments();
  for (let isExtension = false; ; isExtension = true) {
    const isAnnotation = cursor.is(T.AT_NO_WS);
    if (isAnnotation) cursor.next();
    const isModifier = cursor.is(T.SUSPEND);
    const name = isName(cursor.kind) ? cursor.name() : undefined;
    if (name === undefined && !cursor.is(T.LPAREN)) return undefined;
    if (name === undefined) cursor.skipGroup();
    cursor.skipTypeArguments();
    while (cursor.is(T.QUEST_NO_WS)) cursor.next();
    if (cursor.is(T.DOT)) cursor.next();
    else if (name !== undefined && !isAnnotation && !(isModifier && isName(cursor.kind))) return { name, isExtension };
  }
}

/** A text without any has no contract, and need not be outlined to learn that. */
export const contractOffsets = (text: string): number[] =>
  text.includes("contract") ? Array.from(text.matchAll(/\bcontract\s*[{[]/g), ({ index }) => index) : [];

/** A file, a class body, or the parameters of a constructor. */
interface Holder {
  /** A class has begun here, so brackets that follow may be its own. */
  follows: "class" | "enum" | undefined;
  hasEntries: boolean;
}

/**
 * From the tokens alone, which takes a fraction of the time of parsing. Undefined where the brackets do not match,
 * so that only the parser's recovery can tell.
 */
export function outlineOfTokens(source: Source): Outline | undefined {
  const [topLevel, members, shared] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const [extensions, withContract] = [new Set<string>(), new Set<string>()];
  const cursor = new Cursor(source);
  const contracts = contractOffsets(source.text).reverse();
  const holders: Holder[] = [{ follows: undefined, hasEntries: false }];
  let [previous, latestFunction] = [T.EOF as number, ""];
  const declare = (name: string, isPrivate = false): void => {
    (holders.length === 1 ? topLevel : members).add(name);
    if (!isPrivate) shared.add(name);
  };
  while (!cursor.is(T.EOF)) {
    const [holder, { kind }] = [holders.at(-1)!, cursor];
    if (holder.follows && (kind === T.LCURL || kind === T.LPAREN)) {
      holders.push({ follows: undefined, hasEntries: kind === T.LCURL && holder.follows === "enum" });
      cursor.next();
    } else if (closerOf[kind] !== 0) {
      cursor.skipGroup();
      for (; contracts.at(-1)! < source.tokenStarts[cursor.token]!; contracts.pop()) withContract.add(latestFunction);
    } else if (isCloser[kind] === 1) {
      if (holders.pop() && holders.length === 0) return undefined;
      cursor.next();
    } else if (kind === T.COMPANION) {
      declare(cursor.name().replace("c", "C"));
      declare("companion");
      holder.follows = "class";
    } else if (holder.hasEntries && isName(kind)) {
      declare(cursor.name());
    } else {
      const keyword = cursor.token;
      cursor.next();
      if (kind === T.SEMICOLON) holder.hasEntries = false;
      if (kind === T.FUN || kind === T.VAL || kind === T.VAR) {
        const callable = callableAt(cursor);
        if (callable) declare((latestFunction = callable.name), isSurelyPrivate(source, keyword));
        if (callable?.isExtension) extensions.add(callable.name);
        holder.follows = undefined;
      } else if (kind === T.CLASS || kind === T.INTERFACE || kind === T.OBJECT || kind === T.TYPE_ALIAS) {
        if (previous !== T.COLONCOLON && isName(cursor.kind)) {
          declare(cursor.name(), isSurelyPrivate(source, keyword));
          holder.follows = mayBeEnum(source, cursor.token) ? "enum" : "class";
        }
      }
    }
    previous = kind;
  }
  if (cursor.isUnbalanced || holders.length > 1) return undefined;
  return {
    topLevel: [...topLevel],
    members: [...members],
    onlyPrivate: [...topLevel, ...members].filter((name) => !shared.has(name)),
    extensions: [...extensions],
    withContract: [...withContract],
  };
}

/** Whether `enum` is among the modifiers before a token. Annotations may stand between, so it looks as far as the last brace. */
function mayBeEnum({ tokenTypes }: Source, token: number): boolean {
  for (let at = token - 1; at >= Math.max(0, token - 100) && tokenTypes[at] !== T.RCURL; at--)
    if (tokenTypes[at] === T.ENUM) return true;
  return false;
}

/** Only modifiers lie between `private` and the token, on one line. On an earlier line, the word may be a value's name. */
function isSurelyPrivate({ tokenTypes }: Source, token: number): boolean {
  for (let at = token - 1; tokenTypes[at] === T.WS || isModifier(tokenTypes[at]); at--)
    if (tokenTypes[at] === T.PRIVATE) return true;
  return false;
}

/** Each name that the code has, wherever it stands. */
export function namesAmongTokens(source: Source): Set<string> {
  const found = new Set<string>();
  for (const cursor = new Cursor(source); !cursor.is(T.EOF);) {
    if (isName(cursor.kind)) found.add(cursor.name());
    else if (cursor.is(T.LineStrRef) || cursor.is(T.MultiLineStrRef)) found.add(cursor.nameInString());
    else cursor.next();
  }
  return found;
}

export const scanned = (text: string): Source => new Scanner(text).scan(undefined);

/** Comments that do not nest, and then a plain `package` line. */
const PLAIN_PACKAGE =
  /(?:\s|\/\/[^\r\n]*[\r\n]|\/\*(?:[^*/]|\*(?!\/)|\/(?!\*))*\*\/)*package[ \t]+([\w.]*\w)[ \t]*;?[\r\n]+(?!\s*\.)/y;

/** A longer head than this is left to the scanner, since the expression takes stack for each character. */
const LONGEST_HEAD = 4000;

export function packageOfText(text: string): string {
  PLAIN_PACKAGE.lastIndex = 0;
  const plain = PLAIN_PACKAGE.exec(text.slice(0, LONGEST_HEAD));
  if (plain) return plain[1]!;
  if (!text.includes("package")) return "";
  const cursor = new Cursor(scanned(text));
  while (!cursor.is(T.PACKAGE) && !cursor.is(T.EOF)) cursor.next();
  const parts: string[] = [];
  while (cursor.is(parts.length === 0 ? T.PACKAGE : T.DOT)) {
    cursor.next();
    if (!isName(cursor.kind)) break;
    parts.push(cursor.name());
  }
  return parts.join(".");
}
