// npm run playground [-- --port N]: bundles the page and serves it on this machine alone.
import { parseArgs } from "node:util";
import { context } from "esbuild";
import { bundle } from "./bundle.js";

const { values } = parseArgs({ options: { port: { type: "string" } } });

const bundler = await context({ ...bundle, outdir: "playground/public", write: false });
await bundler.rebuild();
const { port } = await bundler.serve({
  host: "127.0.0.1",
  servedir: "playground/public",
  ...(values.port === undefined ? {} : { port: Number(values.port) }),
});
console.log(`The playground is at http://127.0.0.1:${port}/`);
