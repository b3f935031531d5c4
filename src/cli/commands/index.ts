import type { Command } from "../command.js";

/** Loaded on demand, so that no command waits for another's libraries. */
export const commands = {
  summary: () => import("./summary.js"),
  raw: () => import("./raw.js"),
  tokens: () => import("./tokens.js"),
  check: () => import("./check.js"),
  annotations: () => import("./annotations.js"),
  query: () => import("./query.js"),
  stubs: () => import("./stubs.js"),
  transform: () => import("./transform.js"),
};

export type CommandName = keyof typeof commands;

export const loadCommand = async (name: CommandName): Promise<Command> => (await commands[name]()).command;
