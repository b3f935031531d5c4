import { chmodSync, rmSync } from "node:fs";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { dts } from "rollup-plugin-dts";
import esbuild, { minify } from "rollup-plugin-esbuild";

const library = { index: "src/index.ts", core: "src/core/index.ts", node: "src/node/index.ts" };
const external = (id) => /^(?:node:|[a-z@][^:]*$)/.test(id) && !id.startsWith("src/");
const typescript = esbuild({ target: "es2022" });

const output = (format, extension) => ({
  dir: "dist",
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name]-[hash:6].${extension}`,
  generatedCode: "es2015",
  hoistTransitiveImports: false,
});

rmSync("dist", { recursive: true, force: true });

export default [
  { input: { ...library, worker: "src/cli/worker.ts" }, external, plugins: [typescript], output: output("es", "js") },
  {
    // The command is CommonJS because Node starts that faster.
    input: { ...library, cli: "src/cli/main.ts" },
    external,
    plugins: [typescript, { name: "executable", writeBundle: () => chmodSync("dist/cli.cjs", 0o755) }],
    output: { ...output("cjs", "cjs"), banner: ({ name }) => (name === "cli" ? "#!/usr/bin/env node" : "") },
  },
  {
    input: library.index,
    plugins: [nodeResolve({ browser: true }), commonjs(), typescript, minify({ keepNames: false })],
    output: { file: "dist/kotlin-ast.min.js", format: "es" },
  },
  { input: library, external, plugins: [dts()], output: [output("es", "d.ts"), output("es", "d.cts")] },
];
