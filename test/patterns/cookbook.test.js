import test from "ava";
import { recipes } from "../helpers/cookbook.js";
import { cli, records } from "../helpers/folders.js";

test("the cookbook has its recipes", (t) => t.true(recipes.length >= 15));

for (const { args, before, after, found } of recipes) {
  test(`the recipe ${args[1]}`, (t) => {
    const rewrites = args.includes("-r");
    const { stdout, stderr } = cli([...args, "-q", "--script", rewrites ? "--write" : "--json", "-"], {
      input: before,
    });
    t.deepEqual([rewrites ? stdout : records(stdout).map(({ line }) => line), stderr], [rewrites ? after : found, ""]);
  });
}
