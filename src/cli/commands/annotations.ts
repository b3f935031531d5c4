import type { KlassFile } from "../../klass/nodes.js";
import { ProjectBinder } from "../../names/project/binder.js";
import { parseRaw } from "../../parser/parse-raw.js";
import { parse } from "../../summary/summary.js";
import { annotationReader } from "../../values/annotations.js";
import { annotationList, AnnotationTable, rowOf } from "../output/annotation-table.js";
import type { Command } from "../command.js";
import { checkingUsage, TaskError } from "../errors.js";
import { jsonLine } from "../output/format.js";
import { readWholeProject, type WholeProject, workspaceOf } from "../project/whole-project.js";

/** Its data are the rows of the table, whose columns are aligned across files. */
export const command: Command<string[][]> = {
  bytesForAToken: 400,
  readsJava: true,

  prepare(settings) {
    const { flags, stdoutIsTerminal } = settings;
    checkingUsage(() => annotationReader(new ProjectBinder([]), flags));
    workspaceOf(settings);
    let project: WholeProject | undefined;
    let usesIn: ReturnType<typeof annotationReader> | undefined;
    return (input) => {
      const { path, text, syntax } = input;
      project ??= readWholeProject(settings, input, input.readAhead);
      usesIn ??= annotationReader(project.binder, flags, flags.json ? "json" : "table");
      const unit = project.units.get(path);
      // It could not be read when the others were.
      if (!unit) throw new TaskError("it has changed while the command ran", { code: "changed" });
      let tree: KlassFile | undefined;
      const uses = usesIn(unit, () => (tree = parse(text, syntax)));
      const { diagnostics } = tree ?? parseRaw(text, syntax);
      if (flags.json) return { diagnostics, output: [uses.map((use) => jsonLine(use)).join("")] };
      if (stdoutIsTerminal) return { diagnostics, output: [annotationList(uses, unit.packageName, settings)] };
      return { diagnostics, data: uses.map(rowOf) };
    };
  },

  async finish({ data }, _, terminal) {
    const table = new AnnotationTable();
    for (const rows of data) await terminal.out(rows.map((row) => table.add(row)).join(""));
    await terminal.out(table.rest());
    return false;
  },
};
