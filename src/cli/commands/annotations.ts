import { parseRaw } from "../../parser/parse-raw.js";
import { type AnnotatedFile, annotationResolver, collectAnnotations } from "../../values/annotations.js";
import { summaryForAnnotations } from "../../names/pruned-summary.js";
import { sourceOf } from "../../values/values.js";
import { annotationList, AnnotationTable } from "../annotation-table.js";
import type { Command } from "../command.js";
import { jsonLine } from "../format.js";
import { failure } from "../process-file.js";

export const command: Command<AnnotatedFile> = {
  bytesForAToken: 1000,

  prepare: () => (input) => {
    const raw = parseRaw(input.text, input.syntax);
    return { data: collectAnnotations(summaryForAnnotations(raw), sourceOf), diagnostics: raw.diagnostics };
  },

  async finish({ data }, settings, terminal) {
    const { flags, stdoutIsTerminal } = settings;
    const usesIn = annotationResolver(
      data.map(({ outline }) => outline),
      flags,
    );
    const table = new AnnotationTable();
    let failed = false;
    for (const file of data) {
      try {
        const uses = usesIn(file);
        if (stdoutIsTerminal && !flags.json)
          await terminal.out(annotationList(uses, file.outline.packageName, settings));
        else for (const use of uses) await terminal.out(flags.json ? jsonLine(use) : table.add(use));
      } catch (error) {
        failed = true;
        terminal.error(failure(file.outline.filename!, error, settings).problems);
      }
    }
    await terminal.out(table.rest());
    return failed;
  },
};
