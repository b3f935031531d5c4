// The commands that have a limit, each as a ratio to a baseline in the same run.
import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { kotlinFiles, median, printTable, readText } from "./inputs.js";
import { astGrep, cli, fileOfAbout, timed } from "./processes.js";

const FIRST_RELEASE = "3e84ad4";

const PATTERNS = [
  "Timber.d($$$)",
  "Nope.x($A)",
  "assertEquals($EXPECTED, $ACTUAL)",
  "runBlocking { $$$BODY }",
  "$E.values()",
  "Thread.sleep($_)",
];

interface Target {
  readonly name: string;
  readonly limit: number;
  readonly ours: readonly string[];
  readonly baseline: readonly string[];
  readonly rounds?: number;
  /** Where `ours` runs. */
  readonly cwd?: string;
}

/** From the history, with the packages of its own lock file. */
function buildFirstRelease(folder: string): string {
  const archive = execFileSync("git", ["archive", FIRST_RELEASE], { maxBuffer: 2 ** 30 });
  execFileSync("tar", ["-x", "-C", folder], { input: archive });
  execFileSync("npm", ["ci", "--silent"], { cwd: folder, stdio: "inherit" });
  return folder;
}

/** By how many files call a member of that name: the worst case, and an everyday one. */
const RANKS = [1, 100];

/** The member functions of those ranks, each with the place of its declaration. */
function popularMembers(paths: readonly string[]): { name: string; rank: number; place: string }[] {
  const calls = new Map<string, number>();
  const places = new Map<string, string>();
  for (const path of kotlinFiles(paths)) {
    const text = readText(path);
    for (const name of new Set(text.match(/(?<=\.)\w+(?=\()/g))) calls.set(name, (calls.get(name) ?? 0) + 1);
    for (const [index, line] of text.split("\n").entries()) {
      const [, before, name] = /^( {2}(?: {2})?fun )(\w+)\(/.exec(line) ?? [];
      if (name && !places.has(name)) places.set(name, `${path}:${index + 1}:${before!.length + 1}`);
    }
  }
  const names = [...places.keys()].sort((a, b) => (calls.get(b) ?? 0) - (calls.get(a) ?? 0));
  return RANKS.flatMap((rank) => names.slice(rank - 1, rank).map((name) => ({ name, rank, place: places.get(name)! })));
}

function eslint(paths: readonly string[], scratch: string): Pick<Target, "ours" | "cwd"> {
  const config = join(scratch, "eslint.config.mjs");
  const plugin = JSON.stringify(pathToFileURL("dist/eslint.js").href);
  writeFileSync(
    config,
    `import kotlin from ${plugin};\nexport default [{ ignores: ["**/*.{js,cjs,mjs}"] }, kotlin.configs.recommended];\n`,
  );
  // ESLint ignores all that lies outside the folder where it runs.
  const ours = [
    process.execPath,
    resolve("node_modules/eslint/bin/eslint.js"),
    "-c",
    config,
    ...paths.map((path) => realpathSync(path)),
  ];
  return { ours, cwd: parse(scratch).root };
}

function targetsFor(paths: readonly string[], release: string, scratch: string): Target[] {
  const released = (...args: string[]): string[] => [process.execPath, join(release, "dist/cli.cjs"), ...args];
  const [check, annotations] = [cli("check", ...paths), cli("annotations", ...paths)];
  const file = fileOfAbout(200, paths);
  return [
    {
      name: `\`annotations\` ÷ ${FIRST_RELEASE}'s`,
      limit: 1,
      ours: annotations,
      baseline: released("annotations", ...paths),
    },
    {
      name: `\`annotations --json\` ÷ ${FIRST_RELEASE}'s`,
      limit: 1,
      ours: [...annotations, "--json"],
      baseline: released("annotations", ...paths, "--json"),
    },
    { name: "`annotations` ÷ `check`", limit: 1.5, ours: annotations, baseline: check },
    ...popularMembers(paths).map(({ name, rank, place }) => ({
      name: `\`references\` of \`${name}\`, number ${rank} among the most called members, ÷ \`check\``,
      limit: 1.5,
      ours: cli("references", place, ...paths),
      baseline: check,
    })),
    ...PATTERNS.map((pattern) => ({
      name: `\`search '${pattern}'\` ÷ ast-grep`,
      limit: 0.8,
      ours: cli("search", pattern, ...paths),
      baseline: astGrep(pattern, paths),
    })),
    {
      name: "`add-missing-imports` ÷ `check`",
      limit: 10,
      ours: cli("transform", "-t", "add-missing-imports", ...paths),
      baseline: check,
    },
    { name: "ESLint with `recommended` ÷ `check`", limit: 6, ...eslint(paths, scratch), baseline: check },
    {
      name: `Cold \`summary\` ÷ ${FIRST_RELEASE}'s`,
      limit: 1,
      ours: cli("summary", file),
      baseline: released("summary", file),
      rounds: 21,
    },
  ];
}

/** The two take turns, so that a busy moment of the machine hits both. */
function rowFor({ name, limit, ours, baseline, rounds = 3, cwd }: Target): (string | number)[] {
  const seconds = ([command, ...args]: readonly string[], cwd?: string): number =>
    timed(command!, args, false, cwd).seconds;
  const runs = Array.from({ length: rounds }, () => [seconds(ours, cwd), seconds(baseline)] as const);
  const [own, other] = [median(runs.map(([each]) => each)), median(runs.map(([, each]) => each))];
  return [name, own.toPrecision(3), other.toPrecision(3), (own / other).toFixed(2), limit];
}

/** `release` is a folder with the first release, built. Without it, that is built in a temporary folder. */
export function reportTargets(paths: readonly string[], release: string | undefined): void {
  const scratch = mkdtempSync(join(tmpdir(), "kotlin-ast-bench-"));
  try {
    const targets = targetsFor(paths, release ?? buildFirstRelease(scratch), scratch);
    printTable(["Measure", "Seconds", "Baseline's seconds", "Ratio", "At most"], targets.map(rowFor));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
