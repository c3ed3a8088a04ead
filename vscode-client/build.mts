// Gathers what the .vsix holds: the bundles and the settings schema in dist/, and the packaged server in server/.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import manifest from "./package.json";

function copyServer(): void {
  const version = execFileSync("../bin/yangpp", ["--version"], { encoding: "utf8" }); // builds it if stale
  if (!version.split(/\s/).includes(manifest.version)) {
    throw new Error(`package.json has version ${manifest.version}, but the server is ${version}`);
  }
  cpSync("../lsp-server/target/dist", "server", { recursive: true });
}

/** Returns the files that went into the bundle. */
async function bundle(entry: string, outfile: string, platform: "node" | "browser"): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: [entry],
    outfile,
    platform,
    bundle: true,
    minify: true,
    keepNames: true,
    metafile: true,
    external: ["vscode"],
  });
  return Object.keys(metafile.inputs);
}

function credit(folder: string): string {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (licence === undefined) throw new Error(`${folder} is bundled, but has no licence file`);
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8")) as typeof manifest;
  return `== ${name} ${version} (the npm package of that name leads to its source)\n\n${readFileSync(`${folder}/${licence}`, "utf8")}\n`;
}

/**
 * The server reports the mistakes in yangpp.json, as it does in CI, so VS Code must not report them again. It takes
 * completions and hovers from a schema under `if`, but no problems.
 */
function adviceOnly(file: string): object {
  const schema = JSON.parse(readFileSync(file, "utf8")) as unknown;
  return { allowComments: true, allowTrailingCommas: true, if: schema };
}

for (const folder of ["dist", "server"]) rmSync(folder, { recursive: true, force: true });
copyServer();
const inputs = [
  ...(await bundle("src/extension.ts", "dist/extension.js", "node")),
  ...(await bundle("src/webview/main.ts", "dist/diagram.js", "browser")),
];
const libraries = new Set(inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
writeFileSync("dist/THIRD-PARTY.txt", [...libraries].sort().map(credit).join("\n"));
writeFileSync("dist/yangpp.schema.json", JSON.stringify(adviceOnly("../docs/yangpp.schema.json")));
cpSync("../LICENSE", "LICENSE");
