import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** A scratch folder with these files, which is removed after the test. */
export function folderWith(t, files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "kotlin-ast-")));
  t.teardown(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const CLI = resolve("dist/cli.cjs");

export function run(command, args, { env, ...options } = {}) {
  const colourless = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env };
  const { status, stdout, stderr } = spawnSync(command, args, {
    encoding: "utf8",
    maxBuffer: 1 << 30,
    env: colourless,
    ...options,
  });
  return { status, stdout, stderr };
}

export const node = (args, options) => run(process.execPath, args, options);

export const cli = (args, options) => node([CLI, ...args], options);

export const records = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

const AS_TERMINAL =
  "data:text/javascript,for (const s of [process.stdout, process.stderr]) Object.assign(s, { isTTY: true, columns: 60 })";

/** The command, told that it writes to a terminal of 60 columns. */
export const onTerminal = (args, options) =>
  node(["--import", AS_TERMINAL, CLI, ...args], { env: { TERM: "xterm" }, ...options });
