// npm run playground [-- --port N]: bundles the page and serves it on this machine alone.
import { parseArgs } from "node:util";
import { context } from "esbuild";

const { values } = parseArgs({ options: { port: { type: "string" } } });

const bundler = await context({
  entryPoints: ["playground/src/main.ts", "playground/src/worker.ts"],
  outdir: "playground/public",
  bundle: true,
  format: "esm",
  minify: true,
  write: false,
});
await bundler.rebuild();
const { port } = await bundler.serve({
  host: "127.0.0.1",
  servedir: "playground/public",
  ...(values.port === undefined ? {} : { port: Number(values.port) }),
});
console.log(`The playground is at http://127.0.0.1:${port}/`);
