// Where Linux, macOS and Windows keep JDKs, the Android SDK, and the caches of Gradle and Maven.
import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { attempt, entriesOf, statsOf, textOf } from "./disk.js";
import { isJdk } from "./open-archive.js";
import { newest } from "./versions.js";

export interface Machine {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly platform: string;
  readonly home: string;
}

/** A library that is no artifact, with why it was taken. */
export interface Platform {
  readonly path: string;
  readonly version: string;
  readonly reason: string;
}

export const thisMachine = (): Machine => ({ env: process.env, platform: process.platform, home: homedir() });

const localAppData = ({ env, home }: Machine): string => env["LOCALAPPDATA"] || join(home, "AppData", "Local");

export function indexFolder(machine: Machine): string {
  const { env, platform, home } = machine;
  if (env["XDG_CACHE_HOME"]) return join(env["XDG_CACHE_HOME"], "kotlin-ast");
  if (platform === "win32") return join(localAppData(machine), "kotlin-ast", "Cache");
  return join(home, platform === "darwin" ? "Library/Caches" : ".cache", "kotlin-ast");
}

const gradleHome = ({ env, home }: Machine): string => env["GRADLE_USER_HOME"] || join(home, ".gradle");

export const gradleCache = (machine: Machine): string => join(gradleHome(machine), "caches", "modules-2", "files-2.1");

export function mavenCache({ env, home }: Machine): string {
  const byOption = /-Dmaven\.repo\.local=(?:"([^"]+)"|(\S+))/.exec(`${env["MAVEN_ARGS"]} ${env["MAVEN_OPTS"] ?? ""}`);
  const settings = textOf(join(home, ".m2", "settings.xml")).replace(/<!--[^]*?(?:-->|$)/g, "");
  const named = byOption?.[1] ?? byOption?.[2] ?? /<localRepository>([^<]*)</.exec(settings)?.[1]?.trim();
  if (!named) return join(home, ".m2", "repository");
  return named.replace(/\$\{(?:user\.home|env\.(\w+))\}/g, (_, name?: string) => (name ? (env[name] ?? "") : home));
}

const foldersIn = (parent: string): string[] => entriesOf(parent).map(({ name }) => join(parent, name));

function installedJdks(machine: Machine): string[] {
  const { env, platform, home } = machine;
  const programs = env["ProgramFiles"] || "C:\\Program Files";
  const vendors = [
    "Java",
    "Eclipse Adoptium",
    "Microsoft",
    "Zulu",
    "Amazon Corretto",
    "BellSoft",
    "Android/Android Studio",
  ];
  const system: Readonly<Record<string, string[]>> = {
    win32: vendors.map((vendor) => join(programs, vendor)),
    darwin: [
      "/Library/Java/JavaVirtualMachines",
      join(home, "Library/Java/JavaVirtualMachines"),
      "/Applications/Android Studio.app/Contents",
      "/opt/homebrew/opt/openjdk/libexec",
    ],
  };
  const own = [join(home, ".jdks"), join(home, ".sdkman/candidates/java"), join(gradleHome(machine), "jdks")];
  return [...(system[platform] ?? ["/usr/lib/jvm", "/usr/java", "/opt/android-studio"]), ...own]
    .flatMap(foldersIn)
    .flatMap((folder) => [folder, join(folder, "Contents", "Home")]);
}

function jdksOnPath({ env, platform }: Machine): string[] {
  return (env["PATH"] ?? "").split(delimiter).flatMap((folder) => {
    const java = join(folder, platform === "win32" ? "java.exe" : "java");
    return folder && statsOf(java) ? dirname(dirname(attempt(() => realpathSync(java)) ?? java)) : [];
  });
}

/** `toolchain` is the release that the build asks for. */
export function findJdk(machine: Machine, toolchain?: string): Platform | undefined {
  const among = (folders: readonly string[], reason: string): Platform[] =>
    folders
      .filter((path) => path !== "" && isJdk(path))
      .map((path) => ({
        path,
        reason,
        version: /^JAVA_VERSION="(.*)"/m.exec(textOf(join(path, "release")))?.[1] ?? "",
      }));
  const named = among([machine.env["JAVA_HOME"] ?? ""], "JAVA_HOME names it");
  if (toolchain !== undefined) {
    const all = [...named.map(({ path }) => path), ...jdksOnPath(machine), ...installedJdks(machine)];
    const wanted = among(all, "the build's toolchain").find(({ version }) => parseInt(version) === Number(toolchain));
    if (wanted) return wanted;
  }
  return (
    named[0] ??
    among(jdksOnPath(machine), "its java is on PATH")[0] ??
    newest(among(installedJdks(machine), "the newest that is installed"), ({ version }) => version)
  );
}

export function findAndroid(
  machine: Machine,
  build: { sdkFolder?: string | undefined; compileSdk?: string | undefined },
): Platform | undefined {
  const { env, platform, home } = machine;
  const usual =
    platform === "win32"
      ? join(localAppData(machine), "Android/Sdk")
      : join(home, platform === "darwin" ? "Library/Android/sdk" : "Android/Sdk");
  const jars = [build.sdkFolder, env["ANDROID_HOME"], env["ANDROID_SDK_ROOT"], usual]
    .flatMap((sdk) => (sdk ? foldersIn(join(sdk, "platforms")) : []))
    .map((folder) => ({ path: join(folder, "android.jar"), version: /android-([^\\/]*)$/.exec(folder)?.[1] ?? "" }))
    .filter(({ path }) => statsOf(path));
  const named = jars.find(({ version }) => version.replace(/\.0$/, "") === build.compileSdk);
  if (named) return { ...named, reason: "the build's compileSdk" };
  const latest = newest(jars, ({ version }) => version);
  const lack = build.compileSdk === undefined ? "" : `, as the build's compileSdk ${build.compileSdk} is not`;
  return latest && { ...latest, reason: `the newest that is installed${lack}` };
}
