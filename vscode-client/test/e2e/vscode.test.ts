import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { CHROMIUM, Workbench } from "./workbench";

const skip = CHROMIUM === undefined && process.env.CI !== "true" && "chromium is not on PATH";
const RUNNING = /^\s*YANG\s*$/;

let code: Workbench;

before(async () => {
  if (skip) return;
  code = new Workbench();
  await code.start();
  await code.open("router.yang");
  await code.status(RUNNING).waitFor({ timeout: 180_000 });
});

after(async () => {
  if (!skip) await code.stop();
});

function scenario(name: string, steps: () => Promise<void>): void {
  test(name, { skip }, async () => {
    try {
      await code.reset();
      await steps();
    } catch (error) {
      await code.photograph(`failed-${name.replace(/\W+/g, "-")}`);
      throw error;
    }
  });
}

scenario("reports a misspelt class, and fixes it", async () => {
  await code.open("router.yang", "uses-class dev:por|t");
  await code.page.keyboard.type("r");
  const squiggle = code.page.locator(".squiggly-error").first();
  await squiggle.waitFor();
  await code.hover("unknown-class");
  await code.photograph("diagnostic");

  await code.ask(
    "Control+.",
    code.page.locator(".action-widget .monaco-list-row.focused", { hasText: /\bport\b/ }),
  );
  await code.page.keyboard.press("Enter");
  await code.page.locator(".view-line", { hasText: "uses-class dev:port;" }).waitFor();
  await squiggle.waitFor({ state: "detached" });
});

scenario("jumps to a leaf that a grandparent class defines", async () => {
  await code.open("router.yang", "refine ser|ial");
  await code.page.keyboard.press("F12");
  await code.waitForCursor("asset.yang", "Ln 21,");
});

scenario("completes the identities behind a leafref", async () => {
  await code.open("router.yang", 'port/medium";\n      }|');
  await code.page.keyboard.type("\ndefault ");
  await code.suggest("inv:fibre");
  const offered = code.suggestions.locator(".label-name");
  assert.deepEqual((await offered.allTextContents()).sort(), ["inv:copper", "inv:fibre"]);
  await code.photograph("completion");
});

scenario("inserts a snippet where its statement is legal", async () => {
  await code.open("router.yang", "container site {|");
  await code.page.keyboard.type("\nleaf-enum");
  await (await code.suggest("leaf-enumeration")).click();
  await code.page.locator(".view-line", { hasText: "type enumeration {" }).waitFor();
});

scenario("explains a leaf", async () => {
  await code.open("router.yang", "leaf up|link");
  await code.hover("/router:site/uplink");
  await code.photograph("hover");
});

scenario("lists subclasses from a code lens", async () => {
  await code.open("asset.yang", "class as|set");
  await code.page.locator(".codelens-decoration a", { hasText: "subclass" }).first().click();
  await code.page.locator(".peekview-widget .view-line", { hasText: "class device" }).waitFor();
});

scenario("completes yangpp.json from its schema", async () => {
  await code.open("yangpp.json", "{|");
  await code.page.keyboard.type("\nprofi");
  await code.suggest("profile");
});

scenario("shows a mistake in yangpp.json once", async () => {
  await code.open("yangpp.json", '"dialec|t"');
  await code.page.keyboard.type("k");
  // VS Code's own JSON support finds the repeated key, and would report the unknown one with it.
  await code.open("yangpp.json", "{|");
  await code.page.keyboard.type('"rules": {}, "rules": {},');
  await code.run("View: Focus Problems (Errors, Warnings, Infos)");
  await code.problems.filter({ hasText: "Duplicate object key" }).first().waitFor();
  await code.problems.filter({ hasText: "unknown-setting" }).waitFor();
  assert.equal(await code.problems.filter({ hasText: "dialeckt" }).count(), 1);
  await code.run("View: Toggle Panel Visibility");
});

scenario("checks YANG data, and stays silent on other XML and JSON", async () => {
  await code.open("build.xml");
  await code.open("tool.json");
  await code.open("lines.json", '"rate": 90|00');
  await code.page.keyboard.type("00000000");
  await code.run("View: Focus Problems (Errors, Warnings, Infos)");
  await code.problems.filter({ hasText: "'900000000000' is outside" }).waitFor();
  assert.equal(await code.problems.count(), 2); // the file, and its one finding
  await code.photograph("data");
  await code.run("View: Toggle Panel Visibility");
});

scenario("follows a changed setting without a restart", async () => {
  await code.open("router.yang", "uses-class dev:por|t");
  await code.page.keyboard.type("r");
  const errors = code.page.locator('.statusbar-item[aria-label*="Errors: 1"]');
  await errors.waitFor();
  await code.toggleSetting("yangpp.enable.diagnostics");
  await errors.waitFor({ state: "detached" });
  await code.toggleSetting("yangpp.enable.diagnostics");
  await errors.waitFor();
});

scenario("shows the schema tree, which follows edits and leads to the source", async () => {
  await code.open("router.yang", "container site {|");
  await code.showSchemaView();
  await code.schemaNode("site").locator(".monaco-tl-twistie").click();
  await code.schemaNode("uplink").waitFor();
  await code.schemaNode("router").locator(".monaco-tl-twistie").click();
  await code.schemaNode("serial").click();
  await code.waitForCursor("asset.yang", "Ln 21,");
  await code.schemaNode("hostname").hover();
  await code.schemaNode("hostname").getByRole("button", { name: "Copy Schema Path" }).click();
  await code.status("Copied").waitFor();
  assert.equal(await code.clipboard(), "/rt:site/rt:router/rt:hostname");

  await code.open("router.yang", "container site {|");
  await code.page.keyboard.type("\nleaf city { type string; }");
  await code.schemaNode("city").waitFor();
  await code.schemaNode("serial").waitFor();
  await code.photograph("schema");
});

scenario("copies the schema path at the cursor", async () => {
  await code.open("router.yang", "leaf up|link");
  await code.run("YANG: Copy Schema Path");
  await code.status("Copied /rt:site/rt:uplink").waitFor();
  assert.equal(await code.clipboard(), "/rt:site/rt:uplink");
});

scenario("draws the classes, and opens one on a click", async () => {
  await code.open("router.yang");
  await code.run("YANG: Show Class Diagram");
  const asset = code.webview.getByRole("region", { name: "asset" });
  await asset.locator(".member.virtual", { hasText: "<self-test>" }).waitFor();
  const names = await code.webview.locator(".head .name").allTextContents();
  assert.deepEqual(names.sort(), ["asset", "device", "limits", "port", "router"]);
  const arrows = ["inherits", "contains", "references"].map((kind) =>
    code.webview.locator(`main .${kind}`).count(),
  );
  assert.deepEqual(await Promise.all(arrows), [2, 1, 1]);
  assert.match((await asset.locator(".head").getAttribute("title")) ?? "", /<img src=x> is <b>text<\/b>/);
  assert.equal(await code.webview.locator("img, b, self-test").count(), 0);
  await code.photograph("diagram");

  await code.webview.getByRole("button", { name: "Copy as Mermaid" }).click();
  await code.status("Copied the diagram").waitFor();
  assert.match(await code.clipboard(), /^classDiagram/m);
  await asset.locator(".head").click();
  await code.waitForCursor("asset.yang", "Ln 15,");
});

scenario("previews the tree as the module is edited", async () => {
  await code.open("router.yang", "container site {|");
  await code.run("YANG: Preview Tree Diagram");
  await code.preview.filter({ hasText: "+--rw serial?" }).waitFor();
  await code.open("router.yang", "container site {|");
  await code.page.keyboard.type("\nleaf city { type string; }");
  await code.preview.filter({ hasText: "+--rw city?" }).waitFor();
  await code.photograph("tree");
});

scenario("previews the translation, and keeps it while the module is broken", async () => {
  await code.open("router.yang");
  await code.run("YANG: Preview YANG 1.1 Translation");
  await code.preview.filter({ hasText: "container router" }).waitFor();
  await code.open("router.yang", "uses-class rou|ter");
  await code.page.keyboard.type("x");
  await code.preview.filter({ hasText: "Out of date" }).waitFor();
  await code.preview.filter({ hasText: "container router" }).waitFor();
});

scenario("previews a template's expansion", async () => {
  await code.open("lines.json");
  await code.run("YANG: Preview Expanded Templates");
  await code.preview.filter({ hasText: "9000" }).nth(1).waitFor();
});

scenario("answers after a restart", async () => {
  await code.run("YANG: Restart Server");
  await code.run("YANG: Show Log");
  await code.page.locator(".output-view .view-line", { hasText: "Starting the server" }).nth(1).waitFor();
  await code.run("View: Toggle Panel Visibility");
  await code.status(RUNNING).waitFor();
  await code.open("router.yang", "parent-class dev:dev|ice");
  await code.page.keyboard.press("F12");
  await code.waitForCursor("device.yang", "Ln 27,");
});

scenario("takes the workspace's Java only once it is trusted, and says that it is missing", async () => {
  await code.status("Restricted Mode").click();
  await code.page
    .getByRole("button", { name: /^Trust/ })
    .first()
    .click();
  await code.page.locator(".notification-toast", { hasText: /needs Java 17.*\/no\/such\/java/ }).waitFor();
  await code.status("YANG: stopped").waitFor();
  await code.photograph("no-java");
});
