// node test/compiler/edited-programs.js [VARIANTS [SEED]]
// Compiles and runs the programs of testdata/misleading before and after renames and replacements. Each variant has a
// package of its own, so that one run of kotlinc takes them all.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { KotlinRenameError, rename, replace, select, write } from "kotlin-ast";
import { loadProject } from "kotlin-ast/node";
import { recipes, replacementOf } from "../helpers/cookbook.js";
import { compilerHome } from "./oracle.js";

const FOLDER = "testdata/misleading";
const RENAMES_IN_A_VARIANT = 16;

/** Names that the language, the standard library or the JVM has a use for. */
const LOADED_NAMES =
  "it field value copy component1 values entries name size length toString run apply let first get set invoke init data by file suspend println List Companion MainKt".split(
    " ",
  );

/** Beside the cookbook's, since they move code between scopes. */
const RULES = [
  ["for ($V in $X) { $$$B }", "$X.forEach { $V -> $$$B }"],
  ["if ($X != null) { $$$B }", "$X?.let { $$$B }"],
  ["val $X = $V; $X.$P = $E; return $X", "return $V.apply { $P = $E }"],
  ["with($X) { $$$B }", "$X.run { $$$B }"],
  ["$X.run { $$$B }", "$X.let { $$$B }"],
  ["println($X)", "$X.let { println(it) }"],
  ["println($X)", "run { val value = 0; println($X) }"],
  ["println($X)", 'with("text") { println($X) }'],
];

function filesOf(text) {
  const [first, ...rest] = text.split(/^\/\/ FILE: (.*)\n/m);
  return new Map([["Main.kt", first], ...rest.flatMap((name, at) => (at % 2 === 0 ? [[name, rest[at + 1]]] : []))]);
}

function save(folder, files, edit = (text) => text) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), edit(text));
}

/** Runs `edit` on the program as a project with the JDK. It gives the trees that change. */
async function edited(files, scratch, edit) {
  save(scratch, files);
  const project = await loadProject(
    [...files.keys()].map((name) => join(scratch, name)),
    { classpath: [] },
  );
  const changed = edit(
    project,
    project.filenames.map((name) => project.file(name)),
  );
  return new Map([...files, ...changed.map((file) => [file.filename.split(/[\\/]/).at(-1), write(file)])]);
}

async function renamedVariant(original, scratch, seed, counts) {
  const randoms = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 5000 });
  const pick = (list) => list[randoms.pop() % list.length];
  const steps = [];
  const renameOne = (project, trees) => {
    const declarations = trees.flatMap((tree) => select(tree, "KlassDeclaration[name], KlassTypeParameter"));
    for (;;) {
      const node = pick(declarations);
      const near = declarations.slice(Math.max(0, declarations.indexOf(node) - 12), declarations.indexOf(node) + 12);
      const kind = pick(["fresh", "in use", "in use", "in use"]);
      const name =
        kind === "fresh"
          ? `${node.name}${steps.length}x`
          : pick([pick(near).name, pick(near).name, pick(declarations).name, pick(LOADED_NAMES)]);
      if (name === node.name || [name, node.name].includes("_")) continue;
      try {
        const changed = rename(project, project.symbolOf(node), name);
        steps.push(`${node.name}:${node.info.start.line} to ${name}`);
        counts[kind]++;
        return changed;
      } catch (error) {
        if (!(error instanceof KotlinRenameError)) throw error;
        counts.refused++;
      }
    }
  };
  let files = original;
  while (steps.length < RENAMES_IN_A_VARIANT) files = await edited(files, scratch, renameOne);
  return { check: "programs after renames", label: steps.join(", "), files };
}

async function replacedVariants(original, scratch) {
  const fromCookbook = recipes.filter(({ args }) => args.includes("-r")).map(({ args }) => replacementOf(args));
  const variants = [];
  for (const [pattern, replacement, options] of [...fromCookbook, ...RULES]) {
    let isWarned = false;
    const onWarning = () => (isWarned = true);
    const files = await edited(original, scratch, (project, trees) =>
      trees.map((tree) => replace(tree, pattern, replacement, { ...options, project, onWarning })),
    );
    const isChanged = [...files].some(([name, text]) => text !== original.get(name));
    if (isChanged && !isWarned)
      variants.push({ check: "programs after replacements", label: `${pattern} to ${replacement}`, files });
  }
  return variants;
}

/** Sets each variant's `output`, or its `problem`. */
function compileAndRun(variants, folder) {
  const [runner, classes] = [join(folder, "Runner.kt"), join(folder, "classes")];
  variants.forEach(({ files }, at) =>
    save(join(folder, `v${at}`), files, (text) => text.replace(/\bapp\b/g, `v${at}`)),
  );
  const compile = () => {
    const left = [...variants.keys()].filter((at) => !variants[at].problem);
    const calls = left.map((at) => `println("#${at}"); try { v${at}.main() } catch (e: Throwable) { println(e) }`);
    writeFileSync(runner, `fun main() {\n${calls.join("\n")}\n}\n`);
    const sources = left.map((at) => join(folder, `v${at}`));
    return spawnSync("bash", [join(compilerHome(), "bin/kotlinc"), "-nowarn", "-d", classes, runner, ...sources], {
      encoding: "utf8",
    });
  };
  // The compiler stops at the first of its phases that has errors.
  for (let result = compile(); result.status !== 0; result = compile()) {
    const errors = [...result.stderr.matchAll(/\bv(\d+)[\\/](.*error:.*)/g)];
    if (errors.length === 0) throw new Error(result.stderr);
    for (const [, at, message] of errors) variants[at].problem ??= message;
  }
  const classpath = [classes, join(compilerHome(), "lib/kotlin-stdlib.jar")].join(delimiter);
  const { stdout } = spawnSync("java", ["-cp", classpath, "RunnerKt"], { encoding: "utf8" });
  for (const [, at, output] of stdout.matchAll(/^#(\d+)\n([^#]*)/gm)) variants[at].output = output;
}

/** Gives `[check, label, problem]` for each variant. */
export async function editedProgramChecks(count = 6, seed = 1) {
  const folder = mkdtempSync(join(tmpdir(), "kotlin-ast-"));
  const [variants, counts] = [[], { fresh: 0, "in use": 0, refused: 0 }];
  for (const name of readdirSync(FOLDER).filter((each) => each.endsWith(".kt.txt"))) {
    const [files, scratch] = [filesOf(readFileSync(join(FOLDER, name), "utf8")), join(folder, name)];
    const own = [{ check: "programs as they are", label: "", files }, ...(await replacedVariants(files, scratch))];
    for (let at = 0; at < count; at++) own.push(await renamedVariant(files, scratch, seed * 1000 + at, counts));
    variants.push(...own.map((variant) => Object.assign(variant, { name, original: own[0] })));
  }
  console.log(
    `renames: ${counts.fresh} to fresh names, ${counts["in use"]} to names in use, ${counts.refused} refused`,
  );
  compileAndRun(variants, folder);
  const results = variants.map(({ check, name, label, problem, output, original }, at) => {
    const fault =
      problem ?? ((!output || output !== original.output || /Exception|Error/.test(output)) && `it prints ${output}`);
    return [check, `${name} ${label}`, fault && `${fault}\nsee ${join(folder, `v${at}`)}`];
  });
  if (results.every(([, , problem]) => !problem)) rmSync(folder, { recursive: true });
  return results;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const results = await editedProgramChecks(...process.argv.slice(2).map(Number));
  const failed = results.filter(([, , problem]) => problem);
  for (const each of failed) console.log(each.join(": "));
  console.log(`${results.length - failed.length} of ${results.length} variants print what their program does`);
  process.exitCode = Number(failed.length > 0);
}
