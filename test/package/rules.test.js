import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import test from "ava";
import semver from "semver";

const json = (path) => JSON.parse(readFileSync(path, "utf8"));

test("every dependency runs on the Node versions that the package claims", (t) => {
  const { node } = json("package.json").engines;
  const installed = Object.entries(json("package-lock.json").packages).filter(
    ([, { dev, engines }]) => !dev && engines?.node,
  );
  t.true(installed.length > 3);
  t.deepEqual(
    installed.filter(([, { engines }]) => !semver.subset(node, engines.node)).map(([name]) => name),
    [],
  );
});

test("no source files import each other in a circle, apart from the node types", (t) => {
  const isNodeType = (path) => /^src.klass.(?:base|declarations|expressions|nodes|statements|types)\.ts$/.test(path);
  const importsOf = (path) =>
    [...readFileSync(path, "utf8").matchAll(/(?:from |import\(?)"(\.[^"]*)\.js"/g)].map(([, name]) =>
      join(dirname(path), `${name}.ts`),
    );
  const paths = readdirSync("src", { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join("src", name));
  const left = new Map(paths.filter((path) => !isNodeType(path)).map((path) => [path, importsOf(path)]));
  for (let size = Infinity; left.size < size;) {
    size = left.size;
    const imported = new Set([...left.values()].flat());
    for (const [path, imports] of left)
      if (!imported.has(path) || !imports.some((each) => left.has(each))) left.delete(path);
  }
  t.deepEqual([...left.keys()], []);
});

test("instanceof holds between the ESM and the CommonJS errors", async (t) => {
  for (const entry of ["kotlin-ast", "kotlin-ast/node"]) {
    const [esm, cjs] = [await import(entry), createRequire(import.meta.url)(entry)];
    for (const name of Object.keys(esm).filter((each) => /^[A-Z].*Error$/.test(each))) {
      const error = Object.create(cjs[name].prototype);
      class Own extends esm[name] {}
      t.deepEqual(
        [esm[name] === cjs[name], error instanceof esm[name], error instanceof Own, new Error() instanceof esm[name]],
        [false, true, false, false],
        name,
      );
    }
  }
});

test("the two packages whose code the build edits are pinned", (t) => {
  const { dependencies, devDependencies } = json("package.json");
  for (const version of [dependencies.antlr4ng, devDependencies["antlr-ng"]]) t.is(semver.valid(version), version);
});
