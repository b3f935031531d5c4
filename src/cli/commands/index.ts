import type { Command } from "../command.js";
import type { CommandName } from "../call/options.js";

/** Those that work on files. They are loaded on demand, so that no command waits for another's libraries. */
const commands: Readonly<Record<Exclude<CommandName, "lsp">, () => Promise<{ command: Command }>>> = {
  summary: () => import("./summary.js"),
  raw: () => import("./raw.js"),
  tokens: () => import("./tokens.js"),
  check: () => import("./check.js"),
  annotations: () => import("./annotations.js"),
  query: () => import("./query.js"),
  search: () => import("./search.js"),
  symbols: () => import("./symbols.js"),
  definition: () => import("./definition.js"),
  references: () => import("./references.js"),
  rename: () => import("./rename.js"),
  libraries: () => import("./libraries.js"),
  stubs: () => import("./stubs.js"),
  transform: () => import("./transform.js"),
};

export const loadCommand = async (name: CommandName): Promise<Command> =>
  (await commands[name as keyof typeof commands]()).command;
