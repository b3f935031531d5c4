// From the features' plain data to the protocol's types, and from URIs to paths and back.
import {
  CompletionItemKind,
  type Location,
  type Position,
  type Range,
  SymbolKind,
  type TextEdit,
} from "vscode-languageserver/node.js";
import { URI } from "vscode-uri";
import { type AstPosition, Source } from "../core/source.js";
import type { Completion } from "./features/completion/offers.js";
import type * as Features from "./features/places.js";
import { pathOfLibrary } from "./library-files.js";
import type { Edit } from "./features/edits.js";

/** A buffer that is no file keeps its URI as its name. */
export function filenameOf(uri: string): string {
  const parsed = URI.parse(uri);
  return parsed.scheme === "file" ? parsed.fsPath : uri;
}

/** Clients spell one URI in several ways, so each that is open gets its own spelling back. */
export class Uris {
  readonly #spellings = new Map<string, string>();

  note(uri: string): string {
    this.#spellings.set(filenameOf(uri), uri);
    return filenameOf(uri);
  }

  of(file: Features.Place["file"]): string {
    const path = typeof file === "string" ? file : pathOfLibrary(file);
    return this.#spellings.get(path) ?? URI.file(path).toString();
  }

  readonly locationOf = ({ file, range }: Features.Place): Location => ({ uri: this.of(file), range: rangeOf(range) });
}

export const positionOf = ({ line, column }: AstPosition): Position => ({
  line: Math.max(line - 1, 0),
  character: Math.max(column - 1, 0),
});

export const rangeOf = ({ start, stop }: Features.Range): Range => ({
  start: positionOf(start),
  end: positionOf(stop),
});

export function textEdits(before: string, edits: readonly Edit[]): TextEdit[] {
  const source = new Source(before, undefined);
  return edits.map(({ start, end, text }) => ({
    range: rangeOf({ start: source.positionAt(start), stop: source.positionAt(end) }),
    newText: text,
  }));
}

const SYMBOL_KINDS: Record<Features.Kind, SymbolKind> = {
  class: SymbolKind.Class,
  interface: SymbolKind.Interface,
  enum: SymbolKind.Enum,
  annotation: SymbolKind.Interface,
  object: SymbolKind.Object,
  typeAlias: SymbolKind.Class,
  typeParameter: SymbolKind.TypeParameter,
  enumEntry: SymbolKind.EnumMember,
  constructor: SymbolKind.Constructor,
  function: SymbolKind.Function,
  method: SymbolKind.Method,
  property: SymbolKind.Property,
  constant: SymbolKind.Constant,
  variable: SymbolKind.Variable,
  parameter: SymbolKind.Variable,
};

export const symbolKindOf = (kind: Features.Kind): SymbolKind => SYMBOL_KINDS[kind];

const COMPLETION_KINDS: Record<Completion["kind"], CompletionItemKind> = {
  class: CompletionItemKind.Class,
  interface: CompletionItemKind.Interface,
  enum: CompletionItemKind.Enum,
  annotation: CompletionItemKind.Interface,
  object: CompletionItemKind.Class,
  typeAlias: CompletionItemKind.Class,
  typeParameter: CompletionItemKind.TypeParameter,
  enumEntry: CompletionItemKind.EnumMember,
  constructor: CompletionItemKind.Constructor,
  function: CompletionItemKind.Function,
  method: CompletionItemKind.Method,
  property: CompletionItemKind.Property,
  constant: CompletionItemKind.Constant,
  variable: CompletionItemKind.Variable,
  parameter: CompletionItemKind.Variable,
  package: CompletionItemKind.Module,
  keyword: CompletionItemKind.Keyword,
  argument: CompletionItemKind.Field,
  word: CompletionItemKind.Text,
};

export const completionKindOf = (kind: Completion["kind"]): CompletionItemKind => COMPLETION_KINDS[kind];

export const TOKEN_TYPES: Record<Features.Kind | "package", string> = {
  class: "class",
  interface: "interface",
  enum: "enum",
  annotation: "decorator",
  object: "class",
  typeAlias: "type",
  typeParameter: "typeParameter",
  enumEntry: "enumMember",
  constructor: "class",
  function: "function",
  method: "method",
  property: "property",
  constant: "property",
  variable: "variable",
  parameter: "parameter",
  package: "namespace",
};
