// Compiling the parser takes longer than parsing a file, so the build keeps V8's bytecode beside the command's chunks.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, sep } from "node:path";
import { Script } from "node:vm";

/** The build sets it for a sample run, so that the functions which V8 compiles late are kept too. */
const IS_RECORDING = process.env["KOTLIN_AST_RECORD_CODE"] !== undefined;

/** Bytecode only suits the engine that made it. On any other, the chunks are compiled as usual. */
const cacheOf = (chunk: string): string => `${chunk}.${process.versions.v8}-${process.platform}-${process.arch}.cache`;

/** V8 only compares the length of the source, so a cache starts with the source that it is for. */
function bytecodeFor(chunk: string): { source: Buffer; cachedData?: Buffer } | undefined {
  if (IS_RECORDING) return { source: readFileSync(chunk) };
  try {
    const [cache, source] = [readFileSync(cacheOf(chunk)), readFileSync(chunk)];
    return source.equals(cache.subarray(0, source.length))
      ? { source, cachedData: cache.subarray(source.length) }
      : undefined;
  } catch {
    return undefined;
  }
}

function run(module: NodeJS.Module, chunk: string): boolean {
  const { source, cachedData } = bytecodeFor(chunk) ?? {};
  const code = source?.toString();
  // Only Node's own loader can serve `import()`.
  if (code === undefined || (IS_RECORDING && /\bimport\(/.test(code))) return false;
  const script = new Script(`(function (exports, require, module, __filename, __dirname) {${code}\n})`, {
    filename: chunk,
    cachedData,
  });
  if (IS_RECORDING)
    process.on("exit", () => writeFileSync(cacheOf(chunk), Buffer.concat([source!, script.createCachedData()])));
  (script.runInThisContext() as (...args: unknown[]) => void)(
    module.exports,
    createRequire(chunk),
    module,
    chunk,
    dirname(chunk),
  );
  return true;
}

/** From now on, `require` takes the chunks in this folder from their caches. */
export function useCodeCache(folder: string): void {
  if ("bun" in process.versions || "deno" in process.versions) return;
  const { extensions } = createRequire(folder);
  const usual = extensions[".cjs"];
  extensions[".cjs"] = (module, path): unknown =>
    (path.startsWith(folder + sep) && run(module, path)) || (usual ?? extensions[".js"])(module, path);
}
