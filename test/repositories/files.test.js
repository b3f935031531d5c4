import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import test from "ava";
import iconv from "iconv-lite";
import { parse, print } from "kotlin-ast";
import { parseFiles, readSource, writeSource } from "kotlin-ast/node";
import { folderWith } from "../helpers/folders.js";
import { testWith } from "../helpers/platform.js";

const clean = '// café\nfun f() {\n    val s = """a\nb"""\n}\n';

const variants = {
  "a BOM": [Buffer.from(`\uFEFF${clean}`)],
  "UTF-16LE": [iconv.encode(`\uFEFF${clean}`, "utf-16le")],
  "UTF-16BE": [iconv.encode(`\uFEFF${clean}`, "utf-16be")],
  "UTF-16LE without a BOM": [iconv.encode(clean, "utf-16le")],
  "UTF-16BE without a BOM": [iconv.encode(clean, "utf-16be")],
  "UTF-32": [iconv.encode(`\uFEFF${clean}`, "utf-32le")],
  "Windows-1252": [iconv.encode(clean, "windows-1252"), "windows-1252"],
  GBK: [iconv.encode(clean, "gbk"), "gbk"],
  "a BOM against --encoding": [Buffer.from(`\uFEFF${clean}`), "gbk"],
  CRLF: [Buffer.from(clean.replaceAll("\n", "\r\n"))],
  CR: [Buffer.from(clean.replaceAll("\n", "\r"))],
  "mixed endings, tabs, a form feed and no final newline": [
    Buffer.from(clean.replace("\n", "\r\n\f").replace("    ", "\t").trimEnd()),
  ],
};

for (const [name, [bytes, encoding]] of Object.entries(variants)) {
  test(`a file with ${name} gives the same summary, and is written back alike`, (t) => {
    const path = join(folderWith(t, { "é a.kt": bytes }), "é a.kt");
    const source = readSource(path, { encoding });
    t.is(print(parse(source.text)), print(parse(clean)));
    writeSource(source, source.text.replace("f()", "g()"));
    t.deepEqual(readFileSync(path), Buffer.from(bytes.toString("latin1").replace(/f(?=\0*\()/, "g"), "latin1"));
  });
}

const unreadable = {
  "Windows-1252 read as UTF-8": [
    iconv.encode(clean, "windows-1252"),
    undefined,
    "encoding",
    /bytes at 1:7 are not valid UTF-8.*--encoding/,
  ],
  "bad bytes after a real U+FFFD": [
    Buffer.concat([Buffer.from("//\uFFFD\n//"), Buffer.of(0xff)]),
    undefined,
    "encoding",
    /at 2:3/,
  ],
  "a lone surrogate": [Buffer.from("\uFEFF//\ud800", "utf16le"), undefined, "encoding", /not valid UTF-16LE/],
  "half a UTF-16 unit": [
    Buffer.from("\uFEFF//a", "utf16le").subarray(0, -1),
    undefined,
    "encoding",
    /not valid UTF-16LE/,
  ],
  "a byte that the code page lacks": [Buffer.of(0x2f, 0x2f, 0x81), "windows-1252", "encoding", /at 1:3/],
  "a class file": [Buffer.from("cafebabe00000034001d0a", "hex"), undefined, "binary", /binary file/],
};

for (const [name, [bytes, encoding, code, message]] of Object.entries(unreadable)) {
  test(`${name} is refused`, (t) => {
    t.throws(() => readSource(join(folderWith(t, { "a.kt": bytes }), "a.kt"), { encoding }), {
      name: "KotlinFileError",
      code,
      message,
    });
  });
}

testWith("symbolic links")("writeSource keeps links and the mode, and leaves no other file", (t) => {
  const folder = folderWith(t, { "real.kt": "val a = 1" });
  chmodSync(join(folder, "real.kt"), 0o750);
  symlinkSync("real.kt", join(folder, "link.kt"));
  writeSource(readSource(join(folder, "link.kt")), "val b = 1");
  t.true(lstatSync(join(folder, "link.kt")).isSymbolicLink());
  t.deepEqual(
    [readFileSync(join(folder, "real.kt"), "utf8"), statSync(join(folder, "real.kt")).mode & 0o777],
    ["val b = 1", 0o750],
  );
  t.deepEqual(readdirSync(folder).sort(), ["link.kt", "real.kt"]);
});

test("writeSource refuses a changed file, and text that the encoding cannot hold", (t) => {
  const path = join(folderWith(t, { "a.kt": "val a = 1" }), "a.kt");
  const source = readSource(path, { encoding: "windows-1252" });
  t.throws(() => writeSource(source, "val 中 = 1"), { code: "encoding", message: /U\+4E2D/ });
  writeFileSync(path, "val a = 2");
  t.throws(() => writeSource(source, "val b = 1"), { code: "changed" });
  t.is(readFileSync(path, "utf8"), "val a = 2");
});

async function found(folder, ...paths) {
  const results = [];
  for await (const { path, error } of parseFiles(paths.map((each) => join(folder, each)))) {
    results.push(relative(folder, path) + (error ? ` ${error.code ?? error.name}` : ""));
  }
  return results;
}

testWith("symbolic links")(
  "parseFiles goes on past bad files, in a stable order, and reads each file once",
  async (t) => {
    const folder = folderWith(t, {
      "s/b.kt": "val =",
      "s/a.kt": "",
      "s/c/d.kts": "f()",
      "s/e.java": "",
      "empty/x.txt": "",
      "[x].kt": "",
    });
    symlinkSync("..", join(folder, "s/c/up"));
    symlinkSync("self.kt", join(folder, "s/self.kt"));
    t.deepEqual(await found(folder, "s", "s/a.kt", "none.kt", "empty", "*.kts", "[x].kt"), [
      ...["s/a.kt", "s/b.kt KotlinSyntaxError", "s/c/d.kts", "s/c/up link-loop", "s/self.kt link-loop"],
      ...["none.kt not-found", "empty no-match", "*.kts no-match", "[x].kt"],
    ]);
  },
);

test("folders respect .gitignore, from above and below, and globs and named paths do not", async (t) => {
  const folder = folderWith(t, {
    ...{ ".git/x.kt": "", ".gitignore": "build/\n*.gen.kt\n", "m/.gitignore": "!keep.gen.kt\n/top.kt\n" },
    ...{ "m/a.gen.kt": "", "m/keep.gen.kt": "", "m/top.kt": "", "m/s/top.kt": "", "m/build/b.kt": "" },
  });
  t.deepEqual(await found(folder, "."), ["m/keep.gen.kt", "m/s/top.kt"]);
  t.deepEqual(await found(folder, "m"), ["m/keep.gen.kt", "m/s/top.kt"]);
  t.deepEqual(await found(folder, "m/build", "m/*.gen.kt"), ["m/build/b.kt", "m/a.gen.kt", "m/keep.gen.kt"]);
});

test("folders are walked as git walks them", async (t) => {
  const folder = folderWith(t, {
    ...{
      ".git/info/exclude": "local.kt\n",
      ".gitignore": "build/\nout/**\n*.gen.kt\n",
      "local.kt": "",
      "build/a.kt": "",
    },
    ...{
      "m/.gitignore": "!build/\n",
      "m/build/b.kt": "",
      "m/build/c.gen.kt": "",
      "m/build/d/e.kt": "",
      "out/f.kt": "",
    },
    ...{ "nested/.git/HEAD": "", "nested/build/g.kt": "", "nested/local.kt": "" },
  });
  t.deepEqual(await found(folder, "."), ["m/build/b.kt", "m/build/d/e.kt", "nested/build/g.kt", "nested/local.kt"]);
  t.deepEqual(await found(folder, "m/build"), ["m/build/b.kt", "m/build/d/e.kt"]);
});

test("a glob may stand for folders, and a folder's name may look like a glob", async (t) => {
  const folder = folderWith(t, { "a/src/x/b.kt": "", "app (1)/c.kt": "", "[d]/e.kt": "", "f/app (1)/g.kt": "" });
  t.deepEqual(await found(folder, "*/src", "app (1)/*.kt", "[d]/*.kt", "*/app (1)/*.kt"), [
    "a/src/x/b.kt",
    "app (1)/c.kt",
    "[d]/e.kt",
    "f/app (1)/g.kt",
  ]);
});
