import test from "ava";
import { validFixtures } from "../helpers/fixtures.js";
import { source } from "../helpers/libraries.js";

const { outlineOfTokens, outlineOfTree, scanned } = await source("names/project/files/outline");
const { parse } = await source("summary/summary");

test("the outline that is read from tokens lacks no name that the tree declares", (t) => {
  let compared = 0;
  for (const { text, options } of validFixtures()) {
    const quick = options.script ? undefined : outlineOfTokens(scanned(text));
    if (!quick) continue;
    const whole = outlineOfTree(parse(text, { tolerant: true }));
    for (const list of ["topLevel", "members"])
      t.deepEqual(
        whole[list].filter((name) => !quick[list].includes(name)),
        [],
        text,
      );
    compared++;
  }
  t.true(compared > 20);
});
