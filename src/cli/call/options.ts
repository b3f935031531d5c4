// The one table of commands and options. Parsing a call, its errors and `--help` all read it.
import type { parseArgs } from "node:util";
import type { Limits } from "../../parser/limits.js";

interface CommandEntry {
  readonly summary: string;
  /** What comes before the paths, as the usage line and an error call it. */
  readonly operands?: Readonly<Record<string, string>>;
  readonly takesNoPaths?: true;
  readonly examples: readonly string[];
}

export const COMMANDS = {
  summary: { summary: "print the typed summary tree", examples: ["Main.kt", "--json src"] },
  raw: { summary: "print the raw tree of grammar rules", examples: ["Main.kt", "--info Main.kt"] },
  tokens: { summary: "print the tokens", examples: ["Main.kt"] },
  check: { summary: "report syntax errors", examples: ["src", "--exclude build ."] },
  annotations: { summary: "list annotations with their values", examples: ["src", "--name GetMapping --json src"] },
  query: {
    summary: "find nodes with a selector",
    operands: { SELECTOR: "a selector" },
    examples: [`'KlassCall[name="println"]' src`, `--check 'KlassFunction:has(KlassLoopStatement)' src`],
  },
  search: {
    summary: "find, or replace, code that looks like a pattern",
    operands: { PATTERN: "a pattern" },
    examples: [
      "'println($X)' src",
      "'Math.abs($A)' -r '$A.absoluteValue' --import kotlin.math.absoluteValue src",
      "--rules rules.json --check src",
    ],
  },
  symbols: { summary: "outline the declarations, with qualified names and KDoc", examples: ["Main.kt", "--json src"] },
  definition: {
    summary: "show where a name is declared",
    operands: { "NAME|PLACE": "a name or a place" },
    examples: ["src/Main.kt:12:9 src", "Cart.total src"],
  },
  references: {
    summary: "list the uses of a declaration",
    operands: { "NAME|PLACE": "a name or a place" },
    examples: ["shop.Cart.total src", "src/Cart.kt:8:7 src"],
  },
  rename: {
    summary: "rename a declaration and its uses, and print a diff",
    operands: { "NAME|PLACE": "a name or a place", NEW: "the new name" },
    examples: ["shop.Cart.total sum src", "--write src/Cart.kt:8:7 sum src"],
  },
  libraries: {
    summary: "list the libraries that are found, and imports that have none",
    examples: ["src", "--classpath 'lib/*' --json src"],
  },
  lsp: {
    summary: "serve an editor over standard input and output, as a language server",
    takesNoPaths: true,
    examples: ["--stdio", "--classpath 'lib/*'"],
  },
  stubs: { summary: "print declarations and KDoc without bodies", examples: ["src"] },
  transform: {
    summary: "run a codemod and print a diff",
    examples: ["-t organize-imports src", "-t codemod.js --write src"],
  },
} as const satisfies Record<string, CommandEntry>;

export type CommandName = keyof typeof COMMANDS;

export const commandEntry = (name: CommandName): CommandEntry => COMMANDS[name];

interface OptionEntry {
  readonly type: "boolean" | "string";
  readonly short?: string;
  readonly multiple?: true;
  readonly value?: string;
  readonly help: string;
  /** By default, every command takes it. */
  readonly only?: readonly CommandName[];
}

export const OPTIONS = {
  transform: {
    type: "string",
    short: "t",
    multiple: true,
    value: "SCRIPT",
    only: ["transform"],
    help: "a module or a built-in codemod; may be repeated",
  },
  pattern: { type: "string", short: "p", value: "PATTERN", only: ["search"], help: "another way to give the pattern" },
  rewrite: {
    type: "string",
    short: "r",
    value: "CODE",
    only: ["search"],
    help: "replace each match, and print a diff",
  },
  import: {
    type: "string",
    multiple: true,
    value: "NAME",
    only: ["search"],
    help: "add to the files that change; may be repeated",
  },
  where: {
    type: "string",
    multiple: true,
    value: "X=REGEX",
    only: ["search"],
    help: "only where the text of $X matches; may be repeated",
  },
  type: {
    type: "string",
    multiple: true,
    value: "X=TYPE",
    only: ["search"],
    help: "only where $X has this type, or one below it",
  },
  inside: { type: "string", multiple: true, value: "PATTERN", only: ["search"], help: "only within a match of this" },
  "not-inside": {
    type: "string",
    multiple: true,
    value: "PATTERN",
    only: ["search"],
    help: "not within a match of this",
  },
  has: { type: "string", multiple: true, value: "PATTERN", only: ["search"], help: "only with a match of this in it" },
  "not-has": {
    type: "string",
    multiple: true,
    value: "PATTERN",
    only: ["search"],
    help: "only without a match of this in it",
  },
  "any-receiver": { type: "boolean", only: ["search"], help: "let $X.f() match x?.f() and f() too" },
  rules: {
    type: "string",
    value: "FILE",
    only: ["search", "lsp"],
    help: "run the rules of a file; for search, in place of PATTERN",
  },
  diff: { type: "boolean", only: ["search"], help: "with --rules, print a diff of their replacements" },
  format: { type: "string", value: "sarif", only: ["search"], help: "print the matches for code scanning" },
  only: {
    type: "string",
    multiple: true,
    value: "NAME",
    only: ["transform"],
    help: "what replace-deprecated replaces; may be repeated",
  },
  as: { type: "string", value: "KIND", only: ["search"], help: "read the pattern as an expression, a type, ..." },
  count: { type: "boolean", short: "c", only: ["search"], help: "print the number of matches in each file" },
  "files-with-matches": {
    type: "boolean",
    short: "l",
    only: ["query", "search", "references"],
    help: "print only the names of the files",
  },
  context: { type: "string", short: "C", value: "N", only: ["search"], help: "show N lines around each match" },
  write: { type: "boolean", only: ["search", "transform", "rename"], help: "replace the files" },
  "include-possible": { type: "boolean", only: ["rename"], help: "also change the references that only may mean it" },
  accept: {
    type: "string",
    multiple: true,
    value: "PLACE",
    only: ["rename"],
    help: "change this possible reference; may be repeated",
  },
  reject: {
    type: "string",
    multiple: true,
    value: "PLACE",
    only: ["rename"],
    help: "leave this possible reference; may be repeated",
  },
  "rename-file": { type: "boolean", only: ["rename"], help: "also move a file that is named after the class" },
  check: {
    type: "boolean",
    only: ["query", "search", "transform"],
    help: "give status 1 if anything matches or would change",
  },
  name: {
    type: "string",
    multiple: true,
    value: "NAME",
    only: ["annotations"],
    help: "only this simple or qualified name; may be repeated",
  },
  meta: { type: "boolean", only: ["annotations"], help: "with --name, also annotations that are annotated with it" },
  qualify: { type: "boolean", only: ["annotations"], help: "qualify class and enum names in values" },
  classpath: {
    type: "string",
    multiple: true,
    value: "PATHS",
    only: ["search", "annotations", "definition", "references", "rename", "libraries", "transform", "lsp"],
    help: "jars, AARs and folders, as for java",
  },
  "no-libraries": {
    type: "boolean",
    only: ["search", "definition", "references", "rename", "transform", "lsp"],
    help: "read no jars and no JDK (default: they are found)",
  },
  stdio: { type: "boolean", only: ["lsp"], help: "changes nothing; some editors pass it" },
  clientProcessId: { type: "string", value: "PID", only: ["lsp"], help: "end when this process has ended" },
  info: { type: "boolean", only: ["summary", "raw", "tokens"], help: "show positions" },
  tolerant: {
    type: "boolean",
    only: [
      "summary",
      "raw",
      "tokens",
      "check",
      "annotations",
      "query",
      "search",
      "symbols",
      "definition",
      "references",
      "libraries",
      "stubs",
    ],
    help: "go on past syntax errors; the status is still 1",
  },

  exclude: {
    type: "string",
    multiple: true,
    value: "GLOB",
    help: "leave out these files and folders; may be repeated",
  },
  "files-from": {
    type: "string",
    value: "FILE",
    help: "also read the paths in FILE, one a line (- for standard input)",
  },
  "stdin-filename": { type: "string", value: "NAME", help: "what to call standard input" },
  encoding: { type: "string", value: "NAME", help: "for files without a byte order mark (default: UTF-8)" },
  script: { type: "boolean", help: "read all files as scripts (default: those named .kts)" },
  "max-size": { type: "string", value: "SIZE", help: "the longest file, in characters (default: 10M)" },
  "max-depth": { type: "string", value: "N", help: "the deepest nesting (default: 500)" },
  jobs: { type: "string", short: "j", value: "N", help: "threads (default: by the size of the input)" },
  json: { type: "boolean", help: "one JSON line a record" },
  quiet: { type: "boolean", short: "q", help: "only results and problems: no counts and no progress" },
  "no-color": { type: "boolean", help: "no colour, on a terminal too" },
  help: { type: "boolean", short: "h", help: "print this" },
  version: { type: "boolean", short: "v", help: "print the version" },
} as const satisfies Record<string, OptionEntry>;

export const optionEntries = Object.entries<OptionEntry>(OPTIONS);

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

export interface Call {
  readonly command: CommandName;
  /** Those before the paths. */
  readonly operands: readonly string[];
  readonly flags: Flags;
  readonly limits: Limits;
  readonly jobs: number | undefined;
}

/** All that a task depends on. It is sent to worker threads. */
export interface Settings extends Call {
  /** Of all the files that were found. */
  readonly paths: readonly string[];
  /** For a command that makes a project. */
  readonly javaPaths: readonly string[];
  /** The files, folders and globs that were named. */
  readonly given: readonly string[];
  /** There is more than one input, so output says which file it is about. */
  readonly manyFiles: boolean;
  readonly stdoutIsTerminal: boolean;
  readonly stdoutColours: boolean;
  readonly stderrColours: boolean;
  /** Of the terminal, if standard output is one. */
  readonly columns: number;
}
