import { escapeControls } from "../../core/escape.js";
import { DEFAULT_PACKAGES } from "../../names/scopes/standard-library.js";
import { packageOfImport } from "../../node/libraries/imported-packages.js";
import {
  classpathEntries,
  type LibraryRecord,
  type LibraryReport,
  openLibraries,
} from "../../node/libraries/open-libraries.js";
import { parse } from "../../summary/summary.js";
import type { Command } from "../command.js";
import { checkingUsage } from "../errors.js";
import { jsonLine } from "../output/format.js";
import { formatWarnings } from "../output/problems.js";
import { count } from "../output/text.js";
import { classpathOf } from "../project/whole-project.js";

interface FilePackages {
  readonly own: string;
  readonly imported: readonly string[];
}

function libraryLines({ name, version, reason, path, packages, fault }: LibraryRecord): string[] {
  const contents = fault === undefined ? packages.join(", ") : `counts as missing: ${fault}`;
  return [`${name}${version ? ` ${version}` : ""} (${reason})`, `  ${path}`, ...(contents ? [`  ${contents}`] : [])];
}

function textOf({ libraries, missing }: LibraryReport): string {
  const lines = libraries.flatMap(libraryLines);
  for (const advice of new Set(missing.map((each) => each.advice))) {
    const names = missing.filter((each) => each.advice === advice).map((each) => `  ${each.package}`);
    lines.push("", `No library has these packages; ${advice}:`, ...names);
  }
  return lines.map((line) => `${escapeControls(line)}\n`).join("");
}

const jsonOf = ({ libraries, missing }: LibraryReport): string =>
  [
    ...libraries.map((library) =>
      jsonLine({ status: library.fault === undefined ? "found" : "unreadable", ...library }),
    ),
    ...missing.map((each) => jsonLine({ status: "missing", ...each })),
  ].join("");

export const command: Command<FilePackages> = {
  bytesForAToken: 400,

  prepare(settings) {
    checkingUsage(() => classpathEntries(classpathOf(settings) ?? []));
    return ({ path, text, syntax }) => {
      const { packageHeader, imports, diagnostics } = parse(text, syntax);
      // Gradle gives a build script its own classpath.
      const imported = path.endsWith(".gradle.kts") ? [] : [...new Set(imports.map(packageOfImport))];
      return { data: { own: packageHeader.name, imported }, diagnostics };
    };
  },

  async finish({ data }, settings, terminal) {
    const known = new Set(["", ...DEFAULT_PACKAGES, ...data.map(({ own }) => own)]);
    const report = openLibraries({
      classpath: classpathOf(settings),
      roots: settings.paths,
      importedPackages: () => data.flatMap(({ imported }) => imported.filter((name) => !known.has(name))),
      onWarning: ({ path, message }) =>
        terminal.error(formatWarnings(path, [{ code: "bad-library", message }], settings)),
    }).report();
    await terminal.out(settings.flags.json ? jsonOf(report) : textOf(report));
    const found = report.libraries.filter(({ fault }) => fault === undefined).length;
    if (!settings.flags.json)
      terminal.note(
        `${count(found, "library", "libraries")}; ${count(report.missing.length, "imported package")} without one\n`,
      );
    return false;
  },
};
