import type { BuildOptions } from "esbuild";

export const bundle = {
  entryPoints: ["playground/src/main.ts", "playground/src/worker.ts"],
  bundle: true,
  format: "esm",
  minify: true,
} satisfies BuildOptions;
