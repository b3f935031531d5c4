import { setFlagsFromString } from "node:v8";
import { serve } from "../../lsp/server.js";
import { classpathEntries } from "../../node/libraries/open-libraries.js";
import { checkingUsage, UsageError } from "../errors.js";
import type { Call } from "../call/options.js";
import { classpathOf } from "../project/whole-project.js";

export function serveWith(call: Call, version: string): void {
  const { flags } = call;
  const classpath = classpathOf(call);
  if (classpath && flags["no-libraries"]) throw new UsageError("give either --classpath or --no-libraries, not both");
  // By default the heap may grow to four times what is alive before it is collected.
  if (!("bun" in process.versions || "deno" in process.versions)) setFlagsFromString("--heap-growing-percent=30");
  const entries = classpath && checkingUsage(() => classpathEntries(classpath));
  serve(
    {
      classpath: entries,
      libraries: !flags["no-libraries"],
      exclude: flags.exclude,
      encoding: flags.encoding,
      rules: flags.rules,
    },
    version,
  );
}
