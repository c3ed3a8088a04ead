import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { JAVA_FILENAME } from "jdk-utils";
import { chooseJava, findJava, serverCommand } from "../src/java";

const java = (major: number, tags = {}) => ({
  homedir: `/jvm/${major}`,
  version: { major, java_version: `${major}` },
  ...tags,
});

test("prefers JAVA_HOME, then PATH, then the newest", () => {
  const onPath = java(21, { isInPathEnv: true });
  assert.equal(chooseJava([java(25), onPath, java(17, { isJavaHomeEnv: true })]), "/jvm/17");
  assert.equal(chooseJava([java(25), onPath, java(11, { isJavaHomeEnv: true })]), "/jvm/21");
  assert.equal(chooseJava([java(17), java(25), java(8, { isInPathEnv: true })]), "/jvm/25");
});

test("says what it found instead", () => {
  assert.throws(() => chooseJava([]), /needs Java 17 or later, but no Java was found/);
  assert.throws(() => chooseJava([java(8), java(11)]), /only Java 11 was found/);
});

test("holds to the configured Java", async (context) => {
  const home = mkdtempSync(path.join(tmpdir(), "java-"));
  context.after(() => rmSync(home, { recursive: true }));
  await assert.rejects(findJava(home), /is not the full path of a folder with bin\/java/);

  mkdirSync(path.join(home, "bin"));
  writeFileSync(path.join(home, "bin", JAVA_FILENAME), "");
  writeFileSync(path.join(home, "release"), 'JAVA_VERSION="1.8.0_402"\n');
  await assert.rejects(findJava(home), /is Java 8\./);

  writeFileSync(path.join(home, "release"), 'JAVA_VERSION="17.0.2"\n');
  assert.equal(await findJava(home), home);
  await assert.rejects(findJava(path.relative(".", home)), /is not the full path/);
});

test("starts Java itself on Windows, with the package's options before the user's", () => {
  const { command, args } = serverCommand("C:\\my ext", "C:\\jdk", " -Xmx2g  -Da=b", "win32", {});
  assert.equal(command, "C:\\jdk\\bin\\java.exe");
  assert.deepEqual(args, [
    "@C:\\my ext\\lib\\common.options",
    "@C:\\my ext\\lib\\server.options",
    "-XX:+UseSerialGC",
    "-Xmx2g",
    "-Da=b",
    "-cp",
    "C:\\my ext\\lib\\yangpp.jar",
    "org.yangpp.Main",
    "--stdio",
  ]);
});

test("gives a real Java options that it takes on Windows, wherever a collector is chosen", async () => {
  const javaHome = await findJava("");
  const dist = path.join(__dirname, "../../lsp-server/src/dist");
  for (const place of ["setting", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"]) {
    const env = { [place]: "-XX:+UseParallelGC" };
    const { args = [] } = serverCommand(dist, javaHome, env.setting ?? "", "win32", env);
    const options = args.slice(0, args.indexOf("-cp")).map((option) => option.replaceAll("\\", "/"));
    const program = path.join(javaHome, "bin", JAVA_FILENAME);
    const run = spawnSync(program, [...options, "-Xlog:gc", "-version"], { env, encoding: "utf8" });
    assert.match(run.stdout + run.stderr, /Using Parallel/, place);
  }
});
