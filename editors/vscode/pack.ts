// npm run pack:vscode: packs the extension with the built server and the packages that it needs into kotlin-ast.vsix.
import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";

const folder = mkdtempSync(join(tmpdir(), "kotlin-ast-"));
const copy = (from: string, to: string): void => cpSync(from, join(folder, to), { recursive: true });

const lock = JSON.parse(readFileSync("package-lock.json", "utf8")) as {
  packages: Record<string, Record<string, unknown>>;
};
const isNeeded = ([path, { dev, devOptional, peer }]: [string, Record<string, unknown>]): boolean =>
  path !== "" && !dev && !devOptional && !peer;

try {
  copy("editors/vscode/manifest.json", "package.json");
  for (const name of ["language.json", "colours.json"]) copy(`editors/vscode/${name}`, name);
  copy("LICENSE", "LICENSE");
  for (const [path] of Object.entries(lock.packages).filter(isNeeded)) copy(path, `server/${path}`);
  for (const path of ["package.json", "dist/cli.cjs", "dist/cli", "dist/cli.LICENSES.txt"])
    copy(path, `server/${path}`);
  buildSync({
    entryPoints: ["editors/vscode/extension.ts"],
    outfile: join(folder, "extension.cjs"),
    bundle: true,
    platform: "node",
    external: ["vscode"],
  });
  const vsce = `npx --yes @vscode/vsce@3.2.1 package --no-dependencies --allow-missing-repository --out "${resolve("kotlin-ast.vsix")}"`;
  execSync(vsce, { cwd: folder, stdio: "inherit" });
} finally {
  rmSync(folder, { recursive: true });
}
