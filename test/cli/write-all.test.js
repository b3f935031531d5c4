// Writing several files, all or none. The faults are injected into the real command, at its calls to the system.
import fs, { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import test from "ava";
import { tsImport } from "tsx/esm/api";
import { cli, CLI, folderWith, node, run } from "../helpers/folders.js";
import { testWith } from "../helpers/platform.js";

const { writeAllOrNone } = await tsImport("../../src/node/write-all.ts", import.meta.url);

const before = { "a/A.kt": "fun old() {}\n", "a/B.kt": "val b = old()\n", "c/C.kt": "val c = old()\n" };
const after = Object.fromEntries(Object.entries(before).map(([name, text]) => [name, text.replace("old", "fresh")]));
const RENAME = ["rename", "old", "fresh", "--write", "."];

const filesIn = (cwd) =>
  Object.fromEntries(
    readdirSync(cwd, { recursive: true })
      .filter((name) => statSync(join(cwd, name)).isFile())
      .map((name) => [name, readFileSync(join(cwd, name), "utf8")]),
  );

/** Arguments for Node that run `fault` before each call of a function of `fs` whose arguments match. */
const injecting = (call, pattern, fault) => [
  "--import",
  `data:text/javascript,${encodeURIComponent(`import fs from "node:fs";
    const real = fs.${call};
    let count = 0;
    const fail = (code) => { throw Object.assign(new Error(code), { code }); };
    fs.${call} = (...args) => { if (${pattern}.test(args.join(" "))) { count++; ${fault} } return real(...args); };`)}`,
];

const renameWith = (cwd, ...fault) => node([...injecting(...fault), CLI, ...RENAME], { cwd });

const LAST_DRAFT = ["openSync", /new2/];
const LAST_STEP = ["renameSync", /new2/];
const save = (name) => `if (count === 1) fs.writeFileSync("${name}", "// saved");`;
const signal = (name) => `process.kill(process.pid, "${name}");`;
const CHANGED = /^\S+: it has changed since it was read.*\nkotlin-ast: no file was changed\n$/;

/** Where, what happens, the status, what the command says, and the file that somebody saves. */
const faults = {
  "a file that is saved while the drafts are made": [LAST_DRAFT, save("a/B.kt"), 1, CHANGED, "a/B.kt"],
  "a file that is saved after others are replaced": [["renameSync", /new1/], save("c/C.kt"), 1, CHANGED, "c/C.kt"],
  "a file that is saved as it is replaced": [LAST_STEP, save("c/C.kt"), 1, CHANGED, "c/C.kt"],
  "a full disk": [LAST_DRAFT, 'fail("ENOSPC")', 1, /^c.C.kt: cannot write it: the disk is full\n.*no file was changed/],
  "a file that is in use": [LAST_STEP, 'fail("EBUSY")', 1, /^c.C.kt: cannot write it: it is in use.*\n.*no file was/],
  "Ctrl-C while the drafts are made": [LAST_DRAFT, signal("SIGINT"), 130, /interrupted; no file was changed/],
  "SIGTERM while the files are replaced": [LAST_STEP, signal("SIGTERM"), 143, /interrupted; no file was changed/],
};

for (const [title, [place, fault, status, message, saved]] of Object.entries(faults)) {
  testWith("signals")(`${title} leaves all files as they were`, (t) => {
    const cwd = folderWith(t, before);
    const result = renameWith(cwd, ...place, fault);
    t.regex(result.stderr, message);
    t.deepEqual([result.status, filesIn(cwd)], [status, { ...before, ...(saved && { [saved]: "// saved" }) }]);
  });
}

test("without hard links, files are put back from copies", (t) => {
  const cwd = folderWith(t, before);
  const faults = [...injecting("linkSync", /./, 'fail("EPERM")'), ...injecting(...LAST_STEP, 'fail("EBUSY")')];
  t.deepEqual([node([...faults, CLI, ...RENAME], { cwd }).status, filesIn(cwd)], [1, before]);
});

testWith("bash", "signals")("Ctrl-C ends a rename at once while it is still thinking", (t) => {
  const cwd = folderWith(t, before);
  // The first look at a file's bytes after all are read.
  const call = [...injecting("readFileSync", /A\.kt/, signal("SIGINT")), CLI, ...RENAME];
  const { status } = run("bash", ["-c", 'trap : INT; "$@"; exit $?', "-", process.execPath, ...call], { cwd });
  t.deepEqual([status, filesIn(cwd)], [130, before]);
});

const kills = {
  "while the drafts are made": [LAST_DRAFT, /with 0 of its 3 files written; its temporary files are removed/, 0],
  "half way": [LAST_STEP, /with 2 of its 3 files written; they are put back/, 0],
  "after the last file": [["rmSync", /plan/], /with 3 of its 3 files written; its temporary files are removed/, 2],
  "while it clears up": [["rmSync", /old1/], /no file half done; its temporary files are removed/, 2],
};

for (const [title, [place, message, status]] of Object.entries(kills)) {
  testWith("signals")(`after a kill ${title}, the next run says so and clears up`, (t) => {
    const cwd = folderWith(t, before);
    t.is(renameWith(cwd, ...place, signal("SIGKILL")).status, null);
    const next = cli(RENAME, { cwd });
    t.regex(next.stderr, message);
    t.deepEqual([next.status === 0, filesIn(cwd)], [status === 0, after]);
  });
}

test("a run over any one of the folders takes all back, and one without --write only says so", (t) => {
  const cwd = folderWith(t, before);
  renameWith(cwd, ...LAST_STEP, signal("SIGKILL"));
  const left = filesIn(cwd);
  t.regex(cli(["rename", "c", "d", "c"], { cwd }).stderr, /2 of its 3 files written; the next run with --write/);
  t.deepEqual(filesIn(cwd), left);
  cli(["search", "f()", "-r", "g()", "--write", "c"], { cwd });
  t.deepEqual(filesIn(cwd), before);
});

test("files that somebody has worked on since the kill are not put back", (t) => {
  const cwd = folderWith(t, before);
  renameWith(cwd, ...LAST_STEP, signal("SIGKILL"));
  writeFileSync(join(cwd, "c/C.kt"), after["c/C.kt"]);
  const { status, stderr } = cli(RENAME, { cwd });
  t.regex(stderr, /\(a.A.kt, a.B.kt\); as c.C.kt changed since, they are not put back/);
  t.deepEqual([status, filesIn(cwd)], [1, after]);
});

test("a file that cannot be put back is named, and the next run puts it back", (t) => {
  const cwd = folderWith(t, before);
  const { stderr } = renameWith(cwd, "renameSync", /new2|old0/, 'fail("EBUSY")');
  t.regex(stderr, /A.kt: cannot write it.*\nkotlin-ast: 1 file could not be put back/);
  t.deepEqual([cli(RENAME, { cwd }).status, filesIn(cwd)], [0, after]);
});

test("the draft of a killed transform is cleared, and that of a live one is not", (t) => {
  const live = { [`a/.kotlin-ast-${process.pid}-x.new.tmp`]: "" };
  const cwd = folderWith(t, { ...before, ...live });
  const call = [CLI, "search", "old()", "-r", "old(1)", "--write", "."];
  node([...injecting("renameSync", /./, signal("SIGKILL")), ...call], { cwd });
  t.regex(cli(RENAME, { cwd }).stderr, /its temporary files are removed/);
  t.deepEqual(filesIn(cwd), { ...after, ...live });
});

test("a file that is saved after it was replaced is named, and keeps what was saved", (t) => {
  const cwd = folderWith(t, before);
  const { stderr } = renameWith(cwd, ...LAST_STEP, `${save("a/A.kt")}; if (count === 1) fail("EBUSY");`);
  t.regex(stderr, /A.kt: it has changed since it was written.*\nkotlin-ast: 1 file could not be put back/);
  t.like(filesIn(cwd), { ...before, "a/A.kt": "// saved" });
});

const movesIn = (cwd, newPath) =>
  Object.keys(before).map((name, index) => ({
    path: join(cwd, name),
    before: Buffer.from(before[name]),
    after: Buffer.from(after[name]),
    newPath: index === 0 ? join(cwd, newPath) : undefined,
  }));

test("a file moves into folders that are made for it, but not onto another", async (t) => {
  const cwd = folderWith(t, { ...before, "D.kt": "" });
  t.regex((await writeAllOrNone(movesIn(cwd, "D.kt"))).errors[0].message, /D.kt is already there/);
  t.true((await writeAllOrNone(movesIn(cwd, "x/y/D.kt"))).written);
  const { "a/A.kt": moved, ...others } = after;
  t.deepEqual(filesIn(cwd), { ...others, "D.kt": "", "x/y/D.kt": moved });
});

test.serial("a move is taken back with its folders", async (t) => {
  const cwd = folderWith(t, before);
  const real = fs.renameSync;
  const use = (renameSync) => syncBuiltinESMExports(Object.assign(fs, { renameSync }));
  use((from, to) => real(/new2/.test(from) ? "missing" : from, to));
  t.teardown(() => use(real));
  t.like(await writeAllOrNone(movesIn(cwd, "x/y/D.kt")), { written: false, unrestored: [] });
  t.deepEqual([filesIn(cwd), readdirSync(cwd).sort()], [before, ["a", "c"]]);
});
