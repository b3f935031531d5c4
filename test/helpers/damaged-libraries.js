// Reads randomly damaged libraries. Run it as `node damaged-libraries.js SEED ROUNDS`, with a cap on memory and time.
// It fails on any error that is no warning, on a second warning, and on signatures that do not parse.
import assert from "node:assert/strict";
import { parse } from "kotlin-ast";
import { jimage, zip } from "./jars.js";
import { allSignatures, FIXTURE, libraryOf, openImage, openJar } from "./libraries.js";

let state = Number(process.argv[2]);
const random = (limit) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);

function damaged(bytes) {
  const copy = Buffer.from(bytes);
  if (random(20) === 0) return copy.subarray(0, random(copy.length));
  for (let count = 1 + random(3); count > 0; count--) {
    const at = random(copy.length);
    const values = [random(256), random(16), 0xff, copy[at] ^ (1 << random(8)), copy[random(copy.length)]];
    copy[at] = values[random(values.length)];
  }
  return copy;
}

const whole = openJar(FIXTURE);
const files = [...whole.folders()].flatMap((folder) => [...whole.filesIn(folder)].map((file) => [folder, file]));
const contents = new Map(files.map(([folder, file]) => [file, whole.read(folder, file)]));
const smallJar = zip({ "fixture/Rule.class": contents.get("Rule.class") }, { zip64: true });
const image = jimage(["java/lang/A", "sun/B"], ["java/lang"]);

/** Past the jar's checksums, which would stop nearly all damage before the readers of classes. */
function withDamagedFile() {
  const [, victim] = files[random(files.length)];
  const bytes = damaged(contents.get(victim));
  return { ...whole, read: (_, file) => (file === victim ? bytes : contents.get(file)) };
}

const openers = [
  () => openJar(damaged(random(2) ? FIXTURE : smallJar)),
  () => openImage(damaged(image)),
  ...Array(6).fill(withDamagedFile),
];
const parsed = new Set();
let warned = 0;
for (let round = 0; round < Number(process.argv[3]); round++) {
  const library = libraryOf(openers[round % openers.length]);
  for (const { text } of allSignatures(library)) {
    if (!parsed.has(text)) assert.deepEqual(parse(text, { tolerant: true }).diagnostics, [], text);
    parsed.add(text);
  }
  assert.ok(library.warnings.length <= 1);
  warned += library.warnings.length;
}
console.log(JSON.stringify({ warned, texts: parsed.size }));
