// Runs the code in a page of the manual. In JavaScript, a comment that starts with `=>` is what the line prints.
// A `console` block is a command after `$ `, and then all that it prints.
import { readFileSync } from "node:fs";
import { CLI, node, run } from "./folders.js";
import { has } from "./platform.js";

export const blocksIn = (page) => [...readFileSync(page, "utf8").matchAll(/^```(js|console)\n([^]*?)^```$/gm)];

export function checkExamples(t, page, cwd, bin = CLI) {
  for (const [, language, code] of blocksIn(page)) {
    if (language === "js") {
      const stdout = [...code.matchAll(/\/\/ =>(?: (.*))?$/gm)].map(([, line = ""]) => `${line}\n`).join("");
      t.deepEqual(node(["--input-type=module", "-e", code], { cwd }), { status: 0, stdout, stderr: "" }, code);
      continue;
    }
    if (!has("bash")) {
      t.log(`the commands in ${page} are not run, since they need bash`);
      t.pass();
      continue;
    }
    for (const [, command, expected] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const script = `kotlin-ast() { "$0" "$bin" "$@"; }; bin=$1; (${command}) 2>&1`;
      t.is(run("bash", ["-c", script, process.execPath, bin], { cwd }).stdout, expected, command);
    }
  }
}
