// npm run build:playground: makes static files that any server can host, in any folder.
import { cpSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { bundle } from "./bundle.js";

const outdir = "playground/dist";
rmSync(outdir, { recursive: true, force: true });
cpSync("playground/public", outdir, { recursive: true });
await build({ ...bundle, outdir });
console.log(`The playground is in ${outdir}/`);
