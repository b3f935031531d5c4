// The server's settings: the command's flags, and over them the client's `initializationOptions`.
import { resolve } from "node:path";
import { suggestion } from "../core/suggest.js";
import { classpathEntries } from "../node/libraries/open-libraries.js";
import type { ServerOptions } from "./session.js";

const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every((each) => typeof each === "string");

const SETTINGS: Readonly<Record<string, readonly [what: string, isValid: (value: unknown) => boolean]>> = {
  classpath: ["a list of paths", isStrings],
  exclude: ["a list of globs", isStrings],
  libraries: ["true or false", (value) => typeof value === "boolean"],
  rules: ["the path of a rule file", (value) => typeof value === "string"],
};

/** Paths count from `root`. A setting that is wrong is reported and left out, so that the server still starts. */
export function settingsFrom(
  given: unknown,
  flags: ServerOptions,
  root: string | undefined,
  onMistake: (message: string) => void,
): ServerOptions {
  const entries = Object.entries(typeof given === "object" && given !== null ? given : {}).filter(([name, value]) => {
    const setting = Object.hasOwn(SETTINGS, name) ? SETTINGS[name] : undefined;
    if (!setting) onMistake(`there is no setting ${JSON.stringify(name)}${suggestion(name, Object.keys(SETTINGS))}`);
    else if (value !== null && !setting[1](value)) onMistake(`the setting ${name} has to be ${setting[0]}`);
    return setting?.[1](value) && value !== "" && !(Array.isArray(value) && value.length === 0);
  });
  const { classpath, rules, ...others } = Object.fromEntries(entries) as ServerOptions;
  const fromRoot = (path: string): string => resolve(root ?? ".", path);
  const options = {
    ...flags,
    ...others,
    ...(classpath && { classpath: classpath.map(fromRoot) }),
    ...(rules && { rules: fromRoot(rules) }),
  };
  const exists = (entry: string): boolean => {
    try {
      classpathEntries([entry]);
      return true;
    } catch (error) {
      onMistake(`the classpath has ${(error as Error).message}`);
      return false;
    }
  };
  return { ...options, classpath: options.libraries === false ? undefined : options.classpath?.filter(exists) };
}
