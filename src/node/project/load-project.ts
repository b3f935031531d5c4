import { listOf } from "../../core/ast.js";
import type { Unit } from "../../names/model.js";
import type { Project } from "../../names/project/project.js";
import { KotlinLimitError } from "../../parser/errors.js";
import type { Limits } from "../../parser/limits.js";
import { parseRaw } from "../../parser/parse-raw.js";
import { problemOf, type ProjectProblem } from "./problems.js";
import type { LoadProjectOptions } from "./workspace.js";

export interface LoadedProject extends Project {
  /**
   * The files that could not be read or have syntax errors, and the libraries that were found to be damaged so far.
   * Reading it for the first time parses every Kotlin file.
   */
  readonly problems: readonly ProjectProblem[];
}

function syntaxProblems({ filename, text }: Unit, limits: Limits | undefined): ProjectProblem[] {
  try {
    const { diagnostics } = parseRaw(text!, { filename, limits, tolerant: true });
    return diagnostics.map(({ code, message, start }) => ({
      filename: filename!,
      code,
      message: `${start.line}:${start.column}: ${message}`,
    }));
  } catch (error) {
    if (!(error instanceof KotlinLimitError)) throw error;
    return [problemOf(filename!, error)];
  }
}

/**
 * The Kotlin and Java files of these files, folders and globs as one project, with their modules and libraries.
 * Throws a `KotlinFileError` for a path that has no source, or an entry of the classpath that is not there.
 */
export async function loadProject(
  paths: string | readonly string[],
  options: LoadProjectOptions = {},
): Promise<LoadedProject> {
  const given = listOf(paths);
  if (given.length === 0 || given.some((path) => typeof path !== "string"))
    throw new TypeError("loadProject takes a file, a folder or a glob, or an array of them");
  // A program that only parses files need not load the readers of Java and of libraries.
  const { Workspace } = await import("./workspace.js");
  const problems: ProjectProblem[] = [];
  const workspace = new Workspace(given, { ...options, onProblem: (problem) => problems.push(problem) });
  const files = workspace.list();
  const mistake = files.find(
    (file) => file instanceof Error && (file.code === "no-match" || given.includes(file.filename!)),
  );
  if (mistake instanceof Error) throw mistake;
  const binder = workspace.open(files);
  let ofSyntax: ProjectProblem[] | undefined;
  const get = (): ProjectProblem[] => {
    ofSyntax ??= binder.units.flatMap((unit) => (unit.inJava ? [] : syntaxProblems(unit, options.limits)));
    return [...ofSyntax, ...problems];
  };
  return Object.defineProperty(workspace.projectOf(binder), "problems", { get }) as Project as LoadedProject;
}
