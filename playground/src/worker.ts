import * as api from "../../src/index.js";
import { type Answer, noRows, type Question, type Range, type Rows } from "./messages.js";

const LONGEST_LABEL = 200;

const rangeOf = ({ info }: api.Ast): Range => ({ from: info.start.index, to: info.stop.index });

function addRow(rows: Rows, label: string, { from, to }: Range, depth: number): number {
  rows.labels.push(label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label);
  rows.starts.push(from);
  rows.ends.push(to);
  rows.depths.push(depth);
  return rows.nexts.push(rows.nexts.length + 1) - 1;
}

function treeRows(roots: readonly api.Ast[], matched: ReadonlySet<api.Ast>, matchedRows: number[]): Rows {
  const rows = noRows();
  const open: number[] = [];
  api.visit(roots, {
    enter(node) {
      const label = node.kind === "AstTerminal" ? `${node.description} ${JSON.stringify(node.text)}` : node.description;
      open.push(addRow(rows, label, rangeOf(node), open.length));
      if (matched.has(node)) matchedRows.push(open.at(-1)!);
      if ("comments" in node)
        for (const comment of node.comments) addRow(rows, comment.description, rangeOf(comment), open.length);
    },
    exit: () => (rows.nexts[open.pop()!] = rows.labels.length),
  });
  return rows;
}

function annotationRows(file: api.KlassFile): Rows {
  const rows = noRows();
  const nodes = api.select(file, "KlassAnnotation");
  api.annotations(file).forEach(({ name, target, ownerKeyword, owner, positional, named }, index) => {
    const range = rangeOf(nodes[index]!);
    const row = addRow(rows, `@${target ? `${target}:` : ""}${name} on ${ownerKeyword} ${owner}`, range, 0);
    for (const [key, value] of [...positional.entries(), ...Object.entries(named)])
      addRow(rows, `${key} = ${JSON.stringify(value)}`, range, 1);
    rows.nexts[row] = rows.labels.length;
  });
  return rows;
}

function answer({ text, script, view, selector }: Question): Answer {
  const started = performance.now();
  const raw = api.parseRaw(text, { script, tolerant: true });
  const root = view === "raw" || view === "tokens" ? raw : (api.summary(raw).get()[0] as api.KlassFile);
  const milliseconds = performance.now() - started;
  let matched: api.Ast[] = [];
  let selectorError: string | undefined;
  try {
    if (selector.trim() !== "") matched = api.select(root, selector);
  } catch (error) {
    selectorError = (error as Error).message;
  }
  const matchedRows: number[] = [];
  const roots = view === "tokens" ? api.flattenTerminal(raw) : [root];
  return {
    rows:
      view === "annotations" ? annotationRows(root as api.KlassFile) : treeRows(roots, new Set(matched), matchedRows),
    problems: raw.diagnostics.map(({ start, stop, message }) => ({ from: start.index, to: stop.index, message })),
    matches: matched.map(rangeOf),
    matchedRows,
    selectorError,
    milliseconds,
  };
}

function refusal(error: unknown): Answer {
  const limit = error instanceof api.KotlinLimitError ? error : undefined;
  const at = limit?.position?.index ?? 0;
  const problems = [{ from: at, to: at, message: limit?.reason.split(";")[0] ?? String(error) }];
  return { rows: noRows(), problems, matches: [], matchedRows: [], selectorError: undefined, milliseconds: 0 };
}

addEventListener("message", ({ data }: MessageEvent<Question>) => {
  try {
    postMessage(answer(data));
  } catch (error) {
    postMessage(refusal(error));
  }
});
