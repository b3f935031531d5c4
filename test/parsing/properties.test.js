import { setImmediate } from "node:timers/promises";
import test from "ava";
import fc from "fast-check";
import { build, evaluate, kotlin, parse, write } from "kotlin-ast";
import { checkEdits, editsOf } from "../helpers/edits.js";
import { smallFixtures } from "../helpers/fixtures.js";
import { anyText, checkInvariants, mutantsOf } from "../helpers/mutants.js";
import { checkRearrangement, rearrangementsOf } from "../helpers/rearrangements.js";

const RUNS_A_ROUND = 250;

/** In short rounds, each of which reports, so that a busy machine does not look like a hang. `npm run fuzz` runs for long. */
function holds(title, arbitrary, check, rounds) {
  for (let seed = 1; seed <= rounds; seed++) {
    test.serial(`${title}, round ${seed}`, async (t) => {
      await setImmediate();
      const property = fc.property(arbitrary, (input) => void check(input));
      t.notThrows(() => fc.assert(property, { seed, numRuns: RUNS_A_ROUND, includeErrorInReport: true }));
    });
  }
}

holds("any text parses or is refused, and loses nothing", anyText, checkInvariants, 6);
holds("so does a damaged fixture", mutantsOf(smallFixtures(), 3), checkInvariants, 4);
holds(
  "an edited tree is written as text that parses to it, with its other comments",
  editsOf(smallFixtures()),
  checkEdits,
  6,
);
holds(
  "code that is rearranged with tags keeps its meaning, and every comment in its order",
  rearrangementsOf(smallFixtures()),
  checkRearrangement,
  4,
);

const awkward = fc
  .array(fc.constantFrom(...'$${}"""\\`a \n\r\t\0\u2028\ud800😀'))
  .map((characters) => characters.join(""));

test("any text stays text, in any kind of string", (t) => {
  const valueOf = (node) => evaluate(parse(`val a = ${write(node)}`).declarations[0].initializer);
  const property = fc.property(awkward, awkward, fc.boolean(), fc.constantFrom(1, 2), (first, second, raw, dollars) => {
    const components = [first, second].map((text) => build("KlassStringText", { text }));
    t.is(valueOf(build("KlassString", { raw, dollars, components })), first + second);
    t.is(valueOf(kotlin.expression`${first}`), first);
    t.is(valueOf(kotlin.expression`"<${first}${second}>"`), `<${first}${second}>`);
  });
  fc.assert(property, { seed: 2026, numRuns: 500 });
});
