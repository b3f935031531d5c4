// The recipes of docs/patterns.md. Each is a `diff` block: a command, then the code with its changes or matches marked.
import { readFileSync } from "node:fs";

const blocks = [
  ...readFileSync("docs/patterns.md", "utf8").matchAll(/^```diff\n\$ kotlin-ast (.*) src\n([^]*?)^```$/gm),
];

export const recipes = blocks.map(([, command, code]) => {
  const lines = code.split("\n").slice(0, -1);
  const without = (mark) =>
    lines
      .filter((line) => line[0] !== mark)
      .map((line) => `${line.slice(1)}\n`)
      .join("");
  return {
    args: command.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'|'$/g, "")),
    before: without("+"),
    after: without("-"),
    found: lines.flatMap((line, index) => (line[0] === ">" ? index + 1 : [])),
  };
});

/** The arguments for `replace` that do what the command does. */
export function replacementOf(args) {
  const all = (flag) => args.filter((_, index) => args[index - 1] === flag);
  const byName = (flag) => Object.fromEntries(all(flag).map((test) => test.split(/=(.*)/s, 2)));
  const options = {
    where: byName("--where"),
    types: byName("--type"),
    inside: all("--inside"),
    imports: all("--import"),
  };
  return [args[1], all("-r")[0], { ...options, has: all("--has"), anyReceiver: args.includes("--any-receiver") }];
}
