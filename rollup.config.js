import { spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync } from "node:fs";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { dts } from "rollup-plugin-dts";
import esbuild, { minify } from "rollup-plugin-esbuild";

const library = {
  index: "src/index.ts",
  core: "src/core/index.ts",
  node: "src/node/index.ts",
  eslint: "src/eslint/index.ts",
};
const isPackage = (id) => /^(?:node:|[a-z@][^:]*$)/.test(id) && !id.startsWith("src/");
// Bundled, the first can be shaken, and users who do not lint need not install the others.
const inLibrary = ["antlr4ng", "@eslint/plugin-kit", "levn", "prelude-ls", "type-check"];
const inCommand = ["antlr4ng", "fastest-levenshtein", "picocolors"];
const typescript = esbuild({ target: "es2022", include: /\.ts$/ });

/**
 * antlr4ng takes as long to load as Node does to start, for a simulator and an XPath engine that we never use.
 * With its classes marked pure, and without the four methods of Parser that lead there, those drop out.
 */
const shakeAntlr = {
  name: "shake-antlr",
  transform(code, id) {
    if (!/[\\/]antlr4ng[\\/]/.test(id)) return null;
    const methods = ["compileParseTreePattern", "getATNWithBypassAlts", "getParseInfo", "setProfile"];
    const edits = [
      ...methods.map((name) => [new RegExp(String.raw`^ {2}${name}\(.*\{$[^]*?^ {2}\}$`, "gm"), ""]),
      [/^(var \w+ = )(class\b.*\{$[^]*?^\});$/gm, "$1/* @__PURE__ */ (() => $2)();"],
    ];
    return edits.reduce((text, [pattern, replacement]) => {
      if (text.search(pattern) < 0) this.error(`antlr4ng has no match for ${pattern}; was its version changed?`);
      return text.replace(pattern, replacement);
    }, code);
  },
};

/** The plugin tells ESLint its name and version. */
const manifest = {
  name: "manifest",
  transform(code, id) {
    const { name, version } = id.endsWith("package.json") ? JSON.parse(code) : {};
    return name ? `export default ${JSON.stringify({ name, version })};` : null;
  },
};

/** A chunk for each layer. A user's bundler drops those that it needs nothing from, with all that they set up. */
function layerOf(id) {
  const [, layer, file] = /[\\/]src[\\/](\w+)[\\/](.*)\.ts$/.exec(id.slice(process.cwd().length)) ?? [];
  if (layer === "core") return file === "index" ? undefined : "core";
  if (/^(?:klass|parser|summary)$/.test(layer)) return "parse";
  return /^(?:select|names|values|edit|write|patterns|codemods)$/.test(layer) ? layer : undefined;
}

/** The licences of the packages that a bundle holds a copy of. */
const licences = (bundle, names) => ({
  name: "licences",
  generateBundle() {
    const texts = names.map((name) => {
      const licence = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry));
      return `${name}\n\n${readFileSync(`node_modules/${name}/${licence}`, "utf8")}`;
    });
    this.emitFile({
      type: "asset",
      fileName: `${bundle}.LICENSES.txt`,
      source: texts.join("\n\n"),
    });
  },
});

/** A sample run leaves its bytecode beside the chunks that it loads. See src/cli/code-cache.ts. */
const codeCache = {
  name: "code-cache",
  writeBundle() {
    const env = { ...process.env, KOTLIN_AST_RECORD_CODE: "1" };
    const samples = ["examples/kotlin", "testdata/program/main.kt.txt", "testdata/program/lib.kt.txt"];
    // Of the chunks that both load, the last run's bytecode stays.
    for (const call of [["search", "println($$$)"], ["summary"]]) {
      const { status, stderr } = spawnSync(process.execPath, ["dist/cli.cjs", ...call, ...samples], { env });
      if (status !== 0) this.error(`the built command fails: ${stderr}`);
    }
  },
};

const output = (format, extension, chunks = "shared") => ({
  dir: "dist",
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `${chunks}/[name].${extension}`,
  generatedCode: "es2015",
  hoistTransitiveImports: false,
});

rmSync("dist", { recursive: true, force: true });

export default [
  {
    input: library,
    external: (id) => isPackage(id) && !inLibrary.includes(id),
    // Or a chunk would import each layer that `api.ts` passes on.
    treeshake: { moduleSideEffects: false },
    plugins: [nodeResolve(), manifest, commonjs(), shakeAntlr, typescript, licences("library", inLibrary)],
    output: [output("es", "js"), output("cjs", "cjs")].map((each) => ({
      ...each,
      exports: "named",
      manualChunks: layerOf,
    })),
  },
  { input: library, external: isPackage, plugins: [dts()], output: [output("es", "d.ts"), output("es", "d.cts")] },
  {
    // To start fast, the command is CommonJS and has its own copy of the packages that every run needs.
    input: { cli: "src/cli/start.ts", worker: "src/cli/worker.ts" },
    external: (id) => isPackage(id) && !inCommand.includes(id),
    plugins: [
      ...[nodeResolve(), commonjs(), shakeAntlr, typescript, licences("cli", inCommand)],
      { name: "executable", writeBundle: () => chmodSync("dist/cli.cjs", 0o755) },
      codeCache,
    ],
    output: { ...output("cjs", "cjs", "cli"), banner: ({ name }) => (name === "cli" ? "#!/usr/bin/env node" : "") },
  },
  {
    input: library.index,
    plugins: [
      ...[nodeResolve({ browser: true }), commonjs(), shakeAntlr, typescript, minify()],
      licences("kotlin-ast.min", ["antlr4ng", "esquery", "fastest-levenshtein"]),
    ],
    output: { file: "dist/kotlin-ast.min.js", format: "es" },
  },
];
