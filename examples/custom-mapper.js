// node examples/custom-mapper.js examples/kotlin/Greeter.kt
// An outline: the Kotlin summary, with rules of our own that leave out imports, modifiers and bodies.
import { readFileSync } from "node:fs";
import { astDrop, byDescription, kotlinMapper, parseRaw, print, summary } from "kotlin-ast";

const mapper = kotlinMapper
  .convert(byDescription("importHeader", "modifiers"), () => astDrop())
  .convert(byDescription("functionBody"), (node, { state }) => {
    state.bodies++;
    return astDrop();
  });

const state = { bodies: 0 };
console.log(print(summary(parseRaw(readFileSync(process.argv[2], "utf8")), { mapper, state }).get()));
console.log(`Bodies left out: ${state.bodies}`);
