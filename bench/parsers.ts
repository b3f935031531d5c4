// The parsers that run in JavaScript. Each reads one text and says whether it found no error.
import { createRequire } from "node:module";
import type * as KotlinAst from "../src/index.js";

export type Read = (text: string, filename: string) => boolean;

// The little that we use of the two tree-sitter bindings, which are only installed for the benchmark.
interface Cursor {
  readonly nodeType: string;
  readonly startIndex: number;
  readonly endIndex: number;
  gotoFirstChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
  delete?(): void;
}

interface TreeSitter {
  setLanguage(language: unknown): void;
  parse(
    text: string,
    old?: null,
    options?: object,
  ): { rootNode: { hasError: boolean }; walk(): Cursor; delete?(): void };
}

const load = createRequire(import.meta.url);
const GRAMMAR = "@tree-sitter-grammars/tree-sitter-kotlin";

export const ours = (): typeof KotlinAst => load("../dist/index.cjs") as typeof KotlinAst;

/** Keeps the engine from dropping reads whose result nobody uses. */
export let checksum = 0;

function walk(cursor: Cursor): void {
  for (;;) {
    checksum ^= cursor.nodeType.length + cursor.startIndex + cursor.endIndex;
    if (cursor.gotoFirstChild()) continue;
    while (!cursor.gotoNextSibling()) if (!cursor.gotoParent()) return cursor.delete?.();
  }
}

function reader(parser: TreeSitter, language: unknown, walks: boolean): Read {
  parser.setLanguage(language);
  return (text) => {
    const tree = parser.parse(text, null, { bufferSize: text.length + 1024 });
    if (walks) walk(tree.walk());
    const { hasError } = tree.rootNode;
    tree.delete?.();
    return !hasError;
  };
}

const native = (walks: boolean): Read =>
  reader(new (load("tree-sitter") as new () => TreeSitter)(), load(GRAMMAR), walks);

async function web(walks: boolean): Promise<Read> {
  const { Parser, Language } = load("web-tree-sitter") as {
    Parser: (new () => TreeSitter) & { init(): Promise<void> };
    Language: { load(path: string): Promise<unknown> };
  };
  await Parser.init();
  return reader(new Parser(), await Language.load(load.resolve(`${GRAMMAR}/tree-sitter-kotlin.wasm`)), walks);
}

function visited(tree: "parse" | "parseRaw", enter: (node: KotlinAst.Ast) => number): Read {
  const api = ours();
  return (text, filename) => {
    const root = api[tree](text, { filename, tolerant: true });
    api.visit<KotlinAst.AstLike>(root, { enter: (node) => (checksum ^= enter(node)) });
    return root.diagnostics.length === 0;
  };
}

export const parsers: Readonly<Record<string, () => Read | Promise<Read>>> = {
  "kotlin-ast tokens": () => {
    const { tokenize } = ours();
    return (text) => tokenize(text).every(({ description }) => description !== "ErrorCharacter");
  },
  "kotlin-ast raw tree": () => {
    const { parseRaw } = ours();
    return (text, filename) => parseRaw(text, { filename, tolerant: true }).diagnostics.length === 0;
  },
  "kotlin-ast raw tree, visited": () => visited("parseRaw", ({ description }) => description.length),
  "kotlin-ast summary, visited": () => visited("parse", ({ kind }) => kind.length),
  "kotlin-ast summary, visited with positions": () =>
    visited("parse", ({ kind, info }) => kind.length + info.start.index + info.stop.index),
  "tree-sitter native, parse only": () => native(false),
  "tree-sitter native, walked": () => native(true),
  "web-tree-sitter, parse only": () => web(false),
  "web-tree-sitter, walked": () => web(true),
};
