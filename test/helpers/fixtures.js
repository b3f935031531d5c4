import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The Kotlin files directly in a folder, with the options to parse each with. */
export function fixturesIn(folder) {
  return readdirSync(folder)
    .filter((name) => /\.kts?\.txt$/.test(name))
    .sort()
    .map((name) => ({
      name,
      path: join(folder, name),
      text: readFileSync(join(folder, name), "utf8"),
      options: { script: name.endsWith(".kts.txt") },
    }));
}

export const validFixtures = () => [...fixturesIn("testdata"), ...fixturesIn("testdata/cases/valid")];

export const smallFixtures = () => validFixtures().filter(({ text }) => text.length < 4000);
