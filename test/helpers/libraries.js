// The readers of libraries are not exported, so the tests load their sources.
import { readFileSync } from "node:fs";
import { inflateRawSync } from "node:zlib";
import { register } from "tsx/esm/api";

const sources = register({ namespace: "libraries" });
export const source = (path) => sources.import(`../../src/${path}.ts`, import.meta.url);

const { Archive } = await source("libraries/archive");
const { Classpath } = await source("libraries/classpath");
const { sourceOf } = await source("libraries/containers/container");
const { jarContainer } = await source("libraries/containers/jar");
const { jimageContainer } = await source("libraries/containers/jimage");

const inflate = (bytes, size) => inflateRawSync(bytes, { maxOutputLength: Math.max(size, 1) });

export const FIXTURE = readFileSync(new URL("../../testdata/libraries/fixture.jar", import.meta.url));

export const openJar = (bytes) => jarContainer(sourceOf(bytes), inflate);
export const openImage = (bytes) => jimageContainer(sourceOf(bytes), inflate);

/** One library of what each function opens, with its `warnings`. */
export function libraryOf(...openers) {
  const library = Object.assign(new Classpath(), { warnings: [] });
  openers.forEach((open, index) =>
    library.add(new Archive(`${index}.jar`, open, (reason) => library.warnings.push(reason))),
  );
  return library;
}

export const libraryOfJars = (...jars) => libraryOf(...jars.map((bytes) => () => openJar(bytes)));

export const textOf = (library, packageName, name) =>
  library
    .signatures(packageName, name)
    .map(({ text }) => text)
    .join("");

export function* allSignatures(library) {
  for (const packageName of library.packages())
    for (const name of library.namesIn(packageName)) yield* library.signatures(packageName, name);
}
