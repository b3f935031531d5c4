// The language server on a repository: how soon it answers, what a keystroke costs, and its memory.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative, resolve } from "node:path";
import { type Editor, type Position, startEditor } from "./editor-client.js";
import { kotlinFiles, median, printTable, readText } from "./inputs.js";
import { cli, timed } from "./processes.js";

const TIMED_EDITS = 500;
const ALL_EDITS = 5000;

interface Word extends Position {
  readonly name: string;
}

function wordsIn(text: string, pattern: RegExp): Word[] {
  return text.split(/\r\n|\r|\n/).flatMap((content, line) => {
    const match = /^\s*(?:import|package|\/?\*|\/\/)|"/.test(content) ? null : pattern.exec(content);
    return match ? [{ line, character: match.index, name: match[0] }] : [];
  });
}

/** A file that names a class of another file as a type. */
function firstJump(files: readonly string[]): { path: string; word: Word; target: string } {
  const byName = new Map(files.map((path) => [basename(path, ".kt"), path]));
  for (const path of files) {
    const text = readText(path);
    const isImported = ({ name }: Word): boolean => byName.has(name) && text.includes(`.${name}\n`);
    const word = text.length > 5000 && wordsIn(text, /(?<=: )[A-Z]\w+/).find(isImported);
    if (word) return { path, word, target: `/${word.name}.kt` };
  }
  throw new Error("no file names a class of another");
}

async function secondsToFirst(root: string, path: string, ask: (editor: Editor) => Promise<void>): Promise<number> {
  const start = performance.now();
  const editor = await startEditor(root);
  editor.open(path, readText(path));
  await ask(editor).finally(() => editor.end());
  return (performance.now() - start) / 1000;
}

/** Types the names of members again, letter by letter. Each letter asks for completion, and the last for the definition. */
async function type(editor: Editor, files: readonly string[], edits: number, askEvery: number): Promise<number[]> {
  const times: number[] = [];
  for (let done = 0, turn = 0; done < edits; turn++) {
    const path = files[(turn * 37) % files.length]!;
    const text = readText(path);
    editor.open(path, text);
    for (const { line, character, name } of wordsIn(text, /(?<=\w\.)[a-z]\w+/).slice(0, 5)) {
      const after = (letters: number): Position => ({ line, character: character + letters });
      for (let typed = 0; typed <= name.length; typed++) {
        const start = performance.now();
        if (typed === 0) editor.replace(path, after(0), after(name.length), "");
        else editor.replace(path, after(typed - 1), after(typed - 1), name[typed - 1]!);
        if (done++ % askEvery !== 0) continue;
        await (typed < name.length
          ? editor.ask("completion", path, after(typed))
          : editor.ask("definition", path, after(0)));
        times.push(performance.now() - start);
      }
    }
    editor.close(path);
  }
  return times.sort((a, b) => a - b);
}

/** The 95th percentile in milliseconds, once the server has read the project. */
async function keystrokeIn(editor: Editor, files: readonly string[]): Promise<number> {
  await type(editor, files.toReversed(), TIMED_EDITS / 2, 1);
  const times = await type(editor, files, TIMED_EDITS, 1);
  return times[Math.floor(times.length * 0.95)]!;
}

async function startRows(root: string, files: readonly string[]): Promise<[string, number, number, number][]> {
  const { path, word, target } = firstJump(files);
  const seconds = ([command, ...args]: string[]): number => timed(command!, args).seconds;
  async function jump(editor: Editor): Promise<void> {
    const answer = JSON.stringify(await editor.ask("definition", path, word));
    if (!answer.includes(target)) throw new Error(`${word.name} in ${path} led to ${answer}`);
  }
  const rounds: number[][] = [];
  for (let round = 0; round < 3; round++)
    rounds.push([
      await secondsToFirst(root, path, jump),
      seconds(cli("check", root)),
      await secondsToFirst(root, path, async (editor) => void (await editor.ask("documentSymbol", path))),
      seconds(cli("summary", path)),
    ]);
  const middle = (column: number): number => median(rounds.map((round) => round[column]!)) * 1000;
  return [
    ["From start to a definition in another file ÷ `check`", middle(0), middle(1), 1.5],
    ["From start to the outline ÷ a cold `summary`", middle(2), middle(3), 3],
  ];
}

/** The same keystrokes are made in the repository, and in a copy of the first tenth of its files. */
export async function reportEditor(folder: string): Promise<void> {
  const root = resolve(folder);
  const files = kotlinFiles([root]).filter((path) => path.endsWith(".kt"));
  const tenth = files.slice(0, Math.ceil(files.length / 10));
  const scratch = mkdtempSync(join(tmpdir(), "kotlin-ast-bench-"));
  const copies = tenth.map((path) => join(scratch, relative(root, path)));
  tenth.forEach((path, index) => cpSync(path, copies[index]!));
  const rows = await startRows(root, files);
  const small = await startEditor(scratch);
  const inTenth = await keystrokeIn(small, copies).finally(() => small.end());
  rmSync(scratch, { recursive: true });

  const whole = await startEditor(root);
  rows.push(["A keystroke, 95th percentile ÷ the same in a tenth", await keystrokeIn(whole, tenth), inTenth, 1.5]);
  await type(whole, files, ALL_EDITS, 10);
  printTable(
    ["Measure", "Milliseconds", "Baseline's milliseconds", "Ratio", "At most"],
    rows.map(([name, own, other, limit]) => [
      name,
      Math.round(own),
      Math.round(other),
      (own / other).toFixed(2),
      limit,
    ]),
  );
  console.log(`\nPeak memory after ${ALL_EDITS} more edits: ${Math.round(whole.peakMegabytes())} MB, of at most 500.`);
  await whole.end();
}
