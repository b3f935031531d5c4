// What a page has to load. The package is in node_modules, as it is for a user.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import test from "ava";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { folderWith, node } from "../helpers/folders.js";

const bundlers = {
  esbuild: async (entry) =>
    (await esbuild.build({ entryPoints: [entry], bundle: true, minify: true, format: "esm", write: false }))
      .outputFiles[0].text,
  Vite: async (entry, root) =>
    (await vite.build({ root, logLevel: "silent", build: { write: false, rollupOptions: { input: entry } } })).output[0]
      .code,
};

async function bundled(t, bundle, code) {
  const root = folderWith(t, { "main.js": code });
  for (const part of ["dist", "package.json"])
    cpSync(part, join(root, "node_modules/kotlin-ast", part), { recursive: true });
  for (const name of ["esquery", "fastest-levenshtein"])
    symlinkSync(resolve("node_modules", name), join(root, "node_modules", name));
  const text = await bundle(join(root, "main.js"), root);
  writeFileSync(join(root, "out.mjs"), text);
  return { size: gzipSync(text).length, stdout: node([join(root, "out.mjs")]).stdout };
}

for (const [name, bundle] of Object.entries(bundlers)) {
  test(`with ${name}, a bundle of parse alone is at most 75 KB gzipped`, async (t) => {
    const { size, stdout } = await bundled(
      t,
      bundle,
      'import { parse } from "kotlin-ast"; console.log(parse("class A").declarations[0].name)',
    );
    t.log(size);
    t.is(stdout, "A\n");
    t.true(size <= 75_000);
  });

  test(`with ${name}, what a bundle leaves out is not needed by the rest`, async (t) => {
    const code =
      'import { build, write } from "kotlin-ast"; console.log(write(build("KlassIdentifier", { name: "a" })))';
    t.is((await bundled(t, bundle, code)).stdout, "a\n");
  });
}

test("the browser bundle is at most 270 KB gzipped, and imports nothing", (t) => {
  const bundle = readFileSync("dist/kotlin-ast.min.js", "utf8");
  t.true(gzipSync(bundle).length <= 270_000);
  t.notRegex(bundle, /\bfrom ?["'][\w:@]|\brequire\(|["']node:/);
});
