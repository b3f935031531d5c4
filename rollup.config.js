import { chmodSync, readdirSync, readFileSync, rmSync } from "node:fs";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { dts } from "rollup-plugin-dts";
import esbuild, { minify } from "rollup-plugin-esbuild";

const library = { index: "src/index.ts", core: "src/core/index.ts", node: "src/node/index.ts" };
const isPackage = (id) => /^(?:node:|[a-z@][^:]*$)/.test(id) && !id.startsWith("src/");
const inCommand = ["antlr4ng", "fastest-levenshtein", "picocolors"];
const typescript = esbuild({ target: "es2022" });

/**
 * antlr4ng takes as long to load as Node does to start, for a simulator and an XPath engine that we never use.
 * With its classes marked pure, and without the four methods of Parser that lead there, those drop out.
 */
const shakeAntlr = {
  name: "shake-antlr",
  transform(code, id) {
    if (!/[\\/]antlr4ng[\\/]/.test(id)) return null;
    return code
      .replace(
        /^ {2}(?:compileParseTreePattern|getATNWithBypassAlts|getParseInfo|setProfile)\(.*\{$[^]*?^ {2}\}$/gm,
        "",
      )
      .replace(/^(var \w+ = )(class\b.*\{$[^]*?^\});$/gm, "$1/* @__PURE__ */ (() => $2)();");
  },
};

/** The licences of the packages that a bundle holds a copy of. */
const licences = (...names) => ({
  name: "licences",
  generateBundle({ file }) {
    const texts = names.map((name) => {
      const licence = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry));
      return `${name}\n\n${readFileSync(`node_modules/${name}/${licence}`, "utf8")}`;
    });
    this.emitFile({
      type: "asset",
      fileName: `${file ? "kotlin-ast.min" : "cli"}.LICENSES.txt`,
      source: texts.join("\n\n"),
    });
  },
});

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
  { input: library, external: isPackage, plugins: [typescript], output: [output("es", "js"), output("cjs", "cjs")] },
  { input: library, external: isPackage, plugins: [dts()], output: [output("es", "d.ts"), output("es", "d.cts")] },
  {
    // To start fast, the command is CommonJS and has its own copy of the packages that every run needs.
    input: { cli: "src/cli/main.ts", worker: "src/cli/worker.ts" },
    external: (id) => isPackage(id) && !inCommand.includes(id),
    plugins: [
      ...[nodeResolve(), commonjs(), shakeAntlr, typescript, licences(...inCommand)],
      { name: "executable", writeBundle: () => chmodSync("dist/cli.cjs", 0o755) },
    ],
    output: { ...output("cjs", "cjs", "cli"), banner: ({ name }) => (name === "cli" ? "#!/usr/bin/env node" : "") },
  },
  {
    input: library.index,
    plugins: [
      ...[nodeResolve({ browser: true }), commonjs(), shakeAntlr, typescript, minify()],
      licences("antlr4ng", "esquery", "fastest-levenshtein"),
    ],
    output: { file: "dist/kotlin-ast.min.js", format: "es" },
  },
];
