import { storedUnit } from "../../names/project/units.js";
import { annotationReader } from "../../values/annotations.js";
import { annotationList, AnnotationTable } from "../annotation-table.js";
import type { Command } from "../command.js";
import { checkingUsage } from "../errors.js";
import { jsonLine } from "../format.js";
import { failure } from "../process-file.js";
import { type KeptFile, storeFile } from "../stored-files.js";

export const command: Command<KeptFile> = {
  bytesForAToken: 400,

  prepare({ flags }) {
    checkingUsage(() => annotationReader([], flags));
    return storeFile({ withMembers: false });
  },

  async finish({ data }, settings, terminal) {
    const { flags, stdoutIsTerminal } = settings;
    const units = data.map(storedUnit);
    const usesIn = annotationReader(units, flags);
    const table = new AnnotationTable();
    let failed = false;
    for (const unit of units) {
      const { filename, packageName } = unit.outline;
      try {
        const uses = usesIn(unit);
        if (stdoutIsTerminal && !flags.json) await terminal.out(annotationList(uses, packageName, settings));
        else await terminal.out(uses.map((use) => (flags.json ? jsonLine(use) : table.add(use))).join(""));
      } catch (error) {
        failed = true;
        terminal.error(failure(filename!, error, settings).problems);
      }
    }
    await terminal.out(table.rest());
    return failed;
  },
};
