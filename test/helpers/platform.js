// What some tests need and a system may lack. Such a test is listed as skipped, with the reason.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "ava";

const isWindows = process.platform === "win32";

function canLink() {
  const folder = mkdtempSync(join(tmpdir(), "kotlin-ast-"));
  try {
    symlinkSync("a", join(folder, "b"));
    return true;
  } catch {
    return false;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const PROBES = {
  // The bash that Windows finds may be that of another system, which knows neither its paths nor its Node.
  bash: () => !isWindows && spawnSync("bash", ["-c", "ulimit -f"]).status === 0,
  "symbolic links": canLink,
  signals: () => !isWindows,
};

export const has = (need) => PROBES[need]();

export function testWith(...needs) {
  const missing = needs.filter((need) => !has(need));
  return missing.length === 0 ? test : (title, body) => test.skip(`${title} (needs ${missing.join(" and ")})`, body);
}
