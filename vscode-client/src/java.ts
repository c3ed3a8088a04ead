// Finds a Java, and words the command that starts the server with it.
import { findRuntimes, getRuntime, type IJavaRuntime } from "jdk-utils";
import { homedir } from "node:os";
import path from "node:path";
import type { Executable } from "vscode-languageclient/node";

const OLDEST = 17;

/** An option that chooses a garbage collector, or a file of options that may. */
const COLLECTOR = /\+(Use(G1|Parallel|Z|Shenandoah|Epsilon)GC|AggressiveHeap)|(^|\s)@|:(VMOptionsFile|Flags)/;

/** No usable Java. The message tells the user what to do. */
export class JavaError extends Error {}

const major = (java: IJavaRuntime): number => java.version?.major ?? 0;

/** The home of the Java to run. A `configured` one is never passed over for another. */
export async function findJava(configured: string): Promise<string> {
  if (configured === "") return chooseJava(await findRuntimes({ withVersion: true, withTags: true }));
  const home = configured.replace(/^~(?=$|[/\\])/, homedir);
  const java = path.isAbsolute(home) ? await getRuntime(home, { withVersion: true }) : undefined;
  if (java !== undefined && major(java) >= OLDEST) return home;
  const fault = java?.version ? `is Java ${major(java)}` : "is not the full path of a folder with bin/java";
  throw new JavaError(
    `YANG support needs Java ${OLDEST} or later. The setting yangpp.java.home, ${configured}, ${fault}.`,
  );
}

/** Of those that are new enough: JAVA_HOME, else the one on PATH, else the newest. */
export function chooseJava(installed: IJavaRuntime[]): string {
  const newestFirst = [...installed].sort((a, b) => major(b) - major(a));
  const usable = newestFirst.filter((java) => major(java) >= OLDEST);
  const chosen =
    usable.find((java) => java.isJavaHomeEnv) ?? usable.find((java) => java.isInPathEnv) ?? usable[0];
  if (chosen) return chosen.homedir;
  const found = newestFirst[0]?.version ? `only Java ${major(newestFirst[0])}` : "no Java";
  throw new JavaError(
    `YANG support needs Java ${OLDEST} or later, but ${found} was found. Install it, or set yangpp.java.home.`,
  );
}

export function serverCommand(
  serverHome: string,
  javaHome: string,
  javaOptions: string,
  platform = process.platform,
  environment = process.env,
): Executable {
  // Not the workspace, where a relative path in an option or on PATH would reach its files.
  const cwd = homedir();
  if (platform !== "win32") {
    // The launcher brings the class-data archive. An installed extension may have lost its file modes.
    const env = { ...environment, JAVA_HOME: javaHome, YANGPP_JAVA_OPTS: javaOptions };
    return { command: "/bin/sh", args: [`${serverHome}/bin/yangpp`, "--stdio"], options: { cwd, env } };
  }
  // A batch file would need a shell, its quoting, and one more process to stop.
  const lib = (name: string) => path.win32.join(serverHome, "lib", name);
  // The JVM refuses two collectors, so ours gives way to the user's.
  const given = [
    javaOptions,
    environment.JAVA_TOOL_OPTIONS,
    environment.JDK_JAVA_OPTIONS,
    environment._JAVA_OPTIONS,
  ];
  const options = [
    `@${lib("common.options")}`,
    `@${lib("server.options")}`,
    ...(COLLECTOR.test(given.join(" ")) ? [] : ["-XX:+UseSerialGC"]),
    ...(javaOptions.match(/\S+/g) ?? []),
  ];
  return {
    command: path.win32.join(javaHome, "bin", "java.exe"),
    args: [...options, "-cp", lib("yangpp.jar"), "org.yangpp.Main", "--stdio"],
    options: { cwd },
  };
}
