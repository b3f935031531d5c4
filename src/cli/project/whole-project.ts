// All files of a call as one project, with the Java sources beside them.
import { delimiter } from "node:path";
import { isMainThread } from "node:worker_threads";
import type { Unit } from "../../names/model.js";
import type { ProjectBinder } from "../../names/project/binder.js";
import type { BoundProject } from "../../names/project/project.js";
import type { ProjectProblem } from "../../node/project/problems.js";
import { Workspace } from "../../node/project/workspace.js";
import type { Input } from "../command.js";
import { checkingUsage } from "../errors.js";
import type { Call, Settings } from "../call/options.js";
import { formatWarnings } from "../output/problems.js";
import type { KeptFile } from "./stored-files.js";

export const classpathOf = ({ flags }: Call): string[] | undefined =>
  flags.classpath?.flatMap((list) => list.split(delimiter));

/** The project is then only whole once that has had its turn. */
export const hasStdin = ({ paths, flags }: Settings): boolean => paths[0] === (flags["stdin-filename"] ?? "<stdin>");

/** Throws a `UsageError` for a classpath that is wrong. */
export function workspaceOf(settings: Settings, onProblem?: (problem: ProjectProblem) => void): Workspace {
  const { command, flags, limits, given } = settings;
  const classpath = classpathOf(settings);
  // The output of `annotations` must be the same on each machine.
  const libraries = !flags["no-libraries"] && (command !== "annotations" || classpath !== undefined);
  const warn = (problem: ProjectProblem): void => {
    // Every thread reads the Java sources, and one warning is enough.
    if (isMainThread || problem.code === "bad-library")
      process.stderr.write(formatWarnings(problem.filename, [problem], settings));
    onProblem?.(problem);
  };
  const { encoding, exclude } = flags;
  return checkingUsage(
    () => new Workspace(given, { classpath, libraries, encoding, exclude, limits, onProblem: warn }),
  );
}

/** For a command that has checked and kept every Kotlin file. */
export function projectOf(
  files: readonly KeptFile[],
  settings: Settings,
  workspace = workspaceOf(settings),
): BoundProject {
  const kotlin = files.map((file) => workspace.unitFor(file.filename!, file.text, file));
  return workspace.projectOf(workspace.bind([...kotlin, ...workspace.readUnits(settings.javaPaths)]));
}

export interface WholeProject {
  readonly workspace: Workspace;
  readonly binder: ProjectBinder;
  readonly units: ReadonlyMap<string, Unit>;
}

/**
 * For a command that works on each file in turn. Only their texts are read ahead. `first` is the file in hand, which
 * may be standard input. A Kotlin file that cannot be read is reported in its own turn.
 */
export function readWholeProject(
  settings: Settings,
  first: Input | undefined,
  read?: Input["readAhead"],
): WholeProject {
  const workspace = workspaceOf(settings);
  const units = new Map<string, Unit>();
  for (const filename of settings.paths) {
    try {
      const { text } = filename === first?.path ? first : (read?.(filename) ?? workspace.read(filename));
      units.set(filename, workspace.unitFor(filename, text, { script: settings.flags.script }));
    } catch {
      continue;
    }
  }
  return { workspace, binder: workspace.bind([...units.values(), ...workspace.readUnits(settings.javaPaths)]), units };
}
