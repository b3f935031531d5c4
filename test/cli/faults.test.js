// Faults that are injected into the real command, with and without threads.
import { chmodSync, chownSync, cpSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import test from "ava";
import { cli, CLI, folderWith, node, run } from "../helpers/folders.js";
import { testWith } from "../helpers/platform.js";

const HOWDY = resolve("examples/howdy.js");
const hello = 'val a = "Hello"\n';
const FILES = 40;
const many = Object.fromEntries(Array.from({ length: FILES }, (_, n) => [`d/${String(n).padStart(2, "0")}.kt`, hello]));

const shell = (cwd, script) =>
  run("bash", ["-c", `kotlin-ast() { "${process.execPath}" "${CLI}" "$@"; }; ${script}`], { cwd });

/** How many files of `d` are rewritten. All others must be as they were, and no file may be left over. */
function rewrittenIn(t, cwd) {
  const texts = readdirSync(join(cwd, "d")).map((name) => readFileSync(join(cwd, "d", name), "utf8"));
  const changed = texts.filter((text) => text === hello.replace("Hello", "Howdy")).length;
  t.deepEqual([texts.length, texts.filter((text) => text === hello).length], [FILES, FILES - changed]);
  return changed;
}

/** Howdy, but for the files whose name matches. */
const codemodWith = (fault, name = "09") => `export default (file, { transform }) => {
  if (/${name}/.test(file.filename)) { ${fault} }
  return transform(file, { KlassStringText: (node) => node.copy({ text: "Howdy" }) });
};`;

/** The fault, the status, and what the command says. Each ends the run. */
const stops = {
  "Ctrl-C": [
    'process.kill(process.pid, "SIGINT"); return new Promise((resolve) => setTimeout(resolve, 60_000));',
    130,
    /interrupted/,
  ],
  SIGTERM: [
    'process.kill(process.pid, "SIGTERM"); return new Promise((resolve) => setTimeout(resolve, 60_000));',
    143,
    /interrupted/,
  ],
  "process.exit(0)": ["process.exit(0);", 1, /the codemod called process.exit\(0\) at mod.mjs:2/],
  "a process.exit(3) that is caught": ["try { process.exit(3); } catch {}", 3, /called process.exit\(3\)/],
  "an error from a timer": [
    'setTimeout(() => { throw new Error("late"); }); return new Promise((resolve) => setTimeout(resolve, 60_000));',
    1,
    /the codemod failed in the background at mod.mjs:2:\d+: late/,
  ],
  "a rejection that nobody waits for": [
    'void Promise.reject(new Error("lost")); return new Promise((resolve) => setTimeout(resolve, 60_000));',
    1,
    /in the background.*: lost/,
  ],
};

for (const jobs of ["1", "2"]) {
  const transform = (cwd) => cli(["transform", "-t", "mod.mjs", "--write", "-j", jobs, "d"], { cwd, timeout: 30_000 });

  // With threads, the worker gets the first files and the main thread those after them.
  for (const name of ["01", "09"]) {
    for (const [title, [fault, expected, message]] of Object.entries(stops)) {
      testWith("signals")(`${title} at file ${name} stops -j ${jobs} with true counts`, (t) => {
        const cwd = folderWith(t, { ...many, "mod.mjs": codemodWith(fault, name) });
        const { status, stderr } = transform(cwd);
        const changed = rewrittenIn(t, cwd);
        t.is(status, expected);
        t.regex(stderr, message);
        t.true(changed <= Number(name));
        t.regex(
          stderr,
          new RegExp(
            `; stopped after ${changed} of ${FILES} files\n${changed} files?: ${changed} changed, 0 unchanged, 0 failed\n$`,
          ),
        );
      });
    }
  }

  testWith("signals")(`Ctrl-C is heard by a codemod that never waits, with -j ${jobs}`, (t) => {
    const cwd = folderWith(t, { ...many, "mod.mjs": codemodWith('process.kill(process.pid, "SIGINT");') });
    const { status, stderr } = transform(cwd);
    t.is(status, 130);
    t.regex(stderr, new RegExp(`: ${rewrittenIn(t, cwd)} changed`));
  });

  test(`a promise that never settles fails its file alone, with -j ${jobs}`, (t) => {
    const cwd = folderWith(t, { ...many, "mod.mjs": codemodWith("return new Promise(() => {});", "0[129]") });
    const { status, stderr } = transform(cwd);
    t.deepEqual([status, rewrittenIn(t, cwd)], [1, FILES - 3]);
    t.regex(stderr, /^(?:d\/0[129].kt: .*never settles\n){3}40 files: 37 changed, 0 unchanged, 3 failed\n$/);
  });

  test(`an error after the last file still fails the run, with -j ${jobs}`, (t) => {
    const fault = 'process.once("beforeExit", () => setTimeout(() => { throw new Error("late"); }));';
    const { status, stderr } = transform(folderWith(t, { ...many, "mod.mjs": codemodWith(fault, "39") }));
    t.is(status, 1);
    t.regex(stderr, /in the background.*late/);
  });

  testWith("bash")(`a write that is cut short keeps the file, with -j ${jobs}`, (t) => {
    const large = hello.repeat(2000);
    const cwd = folderWith(t, { ...many, "A.kt": large });
    const { status, stderr } = shell(cwd, `ulimit -f 8; kotlin-ast transform -t ${HOWDY} --write -j ${jobs} A.kt d`);
    t.deepEqual(
      [status, readFileSync(join(cwd, "A.kt"), "utf8") === large, readdirSync(cwd).sort()],
      [1, true, ["A.kt", "d"]],
    );
    t.regex(stderr, /^A.kt: cannot write it: it would be larger.*\n41 files: 40 changed, 0 unchanged, 1 failed\n$/);
  });

  testWith("bash")(`a closed pipe changes neither the status nor what is written, with -j ${jobs}`, (t) => {
    const cwd = folderWith(t, many);
    const statusOf = (call) =>
      shell(cwd, `{ sleep 0.2; kotlin-ast ${call} -j ${jobs} d; } | true; exit $PIPESTATUS`).status;
    t.is(statusOf(`transform -t ${HOWDY} --check`), 1);
    t.is(statusOf("query --check KlassString"), 1);
    t.deepEqual([statusOf(`transform -t ${HOWDY} --write --json`), rewrittenIn(t, cwd)], [0, FILES]);
  });

  test(`the longest name can be written, with -j ${jobs}`, (t) => {
    const name = `${"n".repeat(252)}.kt`;
    const cwd = folderWith(t, { [name]: hello, ...many });
    t.is(cli(["transform", "-t", HOWDY, "--write", "-j", jobs, "."], { cwd }).status, 0);
    t.regex(readFileSync(join(cwd, name), "utf8"), /Howdy/);
  });

  // Only root can hand out files.
  (process.getuid?.() === 0 ? test : test.skip)(`a file keeps its owner, or is not written, with -j ${jobs}`, (t) => {
    const cwd = folderWith(t, { ...many, "package.json": "{}", "mod.mjs": codemodWith("") });
    const owned = join(cwd, "d/00.kt");
    chownSync(owned, 1234, 2345);
    for (const path of [cwd, join(cwd, "d"), owned]) chmodSync(path, 0o777);
    cpSync("dist", join(cwd, "dist"), { recursive: true });
    for (const name of ["antlr4ng", "diff", "esquery"])
      cpSync(`node_modules/${name}`, join(cwd, "node_modules", name), { recursive: true, dereference: true });
    const asOther = `data:text/javascript,if (process.getuid() === 0) process.setuid(4321)`;
    const refused = node(
      ["--import", asOther, "dist/cli.cjs", "transform", "-t", "mod.mjs", "--write", "-j", jobs, "d/00.kt", "d/01.kt"],
      { cwd },
    );
    t.regex(refused.stderr, /^d\/00.kt: cannot write it: it belongs to another user/);
    t.is(rewrittenIn(t, cwd), 0);
    t.deepEqual(
      [transform(cwd).status, statSync(owned).uid, statSync(owned).gid, rewrittenIn(t, cwd)],
      [0, 1234, 2345, FILES],
    );
  });
}

test("a codemod that never finishes loading is a wrong call", (t) => {
  const cwd = folderWith(t, { ...many, "mod.mjs": "await new Promise(() => {});" });
  t.like(cli(["transform", "-t", "mod.mjs", "d"], { cwd }), { status: 2, stdout: "" });
});

testWith("bash")("output that cannot be written is a failure", (t) => {
  const { status, stderr } = shell(folderWith(t, many), "ulimit -f 1; kotlin-ast summary d > out.txt");
  t.deepEqual([status, /cannot write the output/.test(stderr)], [1, true]);
});

test("a file that the heap cannot hold is refused, and the others still run", (t) => {
  const cwd = folderWith(t, { "a.kt": `val a = intArrayOf(${"1,".repeat(1_000_000)})`, "b.kt": "val b = 1" });
  const { status, stdout, stderr } = node(["--max-old-space-size=100", CLI, "query", "KlassLiteral", "."], { cwd });
  t.deepEqual([status, stdout], [1, "b.kt:1:9: 1\n"]);
  t.regex(stderr, /^a.kt: it may need \d+ MB of heap.*--max-old-space-size=\d+\n$/);
});

test("constants that double each other do not end an annotations run", (t) => {
  const doubling = Array.from({ length: 30 }, (_, n) => `const val C${n + 1} = C${n} + C${n}`).join("\n");
  const cwd = folderWith(t, {
    "a.kt": `const val C0 = "a"\n${doubling}\n${"@A(C24) ".repeat(40)}class B`,
    "b.kt": "@Z class C",
  });
  const { status, stdout } = cli(["annotations", "."], { cwd });
  t.deepEqual([status, stdout.match(/ C24$/gm).length, /@Z/.test(stdout)], [0, 40, true]);
});

const applyWith = { "git apply": "git apply", patch: "patch -s -p1" };

for (const [tool, apply] of Object.entries(applyWith)) {
  testWith("bash", "symbolic links")(`a diff applies with ${tool}, however its files were named`, (t) => {
    const long = Array.from({ length: 900 }, (_, n) => (n % 3 ? `val b${n % 50} = 1\n` : hello)).join("");
    const files = {
      "a b/c d.kt": hello,
      "é.kt": hello.trim(),
      'q"t.kt': hello.replace("\n", "\r\n"),
      "real/e.kt": long,
      "f.kt": hello,
    };
    const cwd = folderWith(t, files);
    symlinkSync("real", join(cwd, "link"));
    const { stderr } = shell(
      cwd,
      `kotlin-ast transform -qt ${HOWDY} "$PWD/a b" ./é.kt q*.kt link real/..//f.kt | ${apply}${tool === "patch" ? " --binary" : " --whitespace=nowarn"}`,
    );
    t.is(stderr, "");
    for (const [name, text] of Object.entries(files))
      t.is(readFileSync(join(cwd, name), "utf8"), text.replaceAll("Hello", "Howdy"));
  });
}
