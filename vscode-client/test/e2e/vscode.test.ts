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
  await code.status(RUNNING).waitFor({ timeout: 60_000 });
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
  await code.run("Show or Focus Hover");
  await code.page.locator(".monaco-hover", { hasText: "unknown-class" }).waitFor();
  await code.photograph("diagnostic");

  await code.page.keyboard.press("Escape");
  await code.page.keyboard.press("Control+.");
  await code.page.locator(".action-widget .monaco-list-row.focused", { hasText: /\bport\b/ }).waitFor();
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
  await code.page.keyboard.press("Escape");
  await code.page.keyboard.press("Control+Space");
  const rows = code.page.locator(".suggest-widget.visible .monaco-list-row");
  await rows.filter({ hasText: "inv:fibre" }).waitFor();
  const offered = rows
    .filter({ hasNot: code.page.locator(".codicon-symbol-snippet") })
    .locator(".label-name");
  assert.deepEqual((await offered.allTextContents()).sort(), ["inv:copper", "inv:fibre"]);
  await code.photograph("completion");
});

scenario("lists subclasses from a code lens", async () => {
  await code.open("asset.yang", "class as|set");
  await code.page.locator(".codelens-decoration a", { hasText: "subclass" }).first().click();
  await code.page.locator(".peekview-widget .view-line", { hasText: "class device" }).waitFor();
});

scenario("completes yangpp.json from its schema", async () => {
  await code.open("yangpp.json", "{|");
  await code.page.keyboard.type("\nprofi");
  await code.page.keyboard.press("Control+Space");
  await code.page.locator(".suggest-widget.visible .monaco-list-row", { hasText: "profile" }).waitFor();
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
