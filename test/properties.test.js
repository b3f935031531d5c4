import test from "ava";
import fc from "fast-check";
import { build, evaluate, kotlin, parse, write } from "kotlin-ast";
import { checkEdits, editsOf } from "./helpers/edits.js";
import { smallFixtures } from "./helpers/fixtures.js";
import { anyText, checkInvariants, mutantsOf } from "./helpers/mutants.js";
import { checkRearrangement, rearrangementsOf } from "./helpers/rearrangements.js";

const holds = test.macro((t, arbitrary, check, numRuns) => {
  t.notThrows(() =>
    fc.assert(
      fc.property(arbitrary, (input) => void check(input)),
      { seed: 2026, numRuns, includeErrorInReport: true },
    ),
  );
});

test("any text parses or is refused, and loses nothing", holds, anyText, checkInvariants, 2000);
test("so does a damaged fixture", holds, mutantsOf(smallFixtures(), 3), checkInvariants, 2000);
test(
  "an edited tree is written as text that parses to it, with its other comments",
  holds,
  editsOf(smallFixtures()),
  checkEdits,
  3000,
);

test(
  "code that is rearranged with tags keeps its meaning, and every comment in its order",
  holds,
  rearrangementsOf(smallFixtures()),
  checkRearrangement,
  2000,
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
  fc.assert(property, { seed: 2026, numRuns: 1500 });
});
