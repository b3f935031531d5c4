// The entry point of the command.
import { join } from "node:path";
import { useCodeCache } from "./code-cache.js";

useCodeCache(join(__dirname, "cli"));
void import("./main.js");
