// Draws what `--diagram` prints with the real Mermaid: a description must come out as it went in.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { CHROMIUM } from "./workbench";

const YANGPP = process.env.YANGPP ?? path.join(__dirname, "../../../bin/yangpp");
const PIECES = [
  ...'a é 1. _ _a_ * ** ` ~~ # - --- > | \\ \\n [ ] ( ) { } < & ; : " %% $ $$ $$x$$ <b> <br> &amp; #35;'.split(
    " ",
  ),
  ...["![a](b)", "fa:fa-car", "fab:fa-x", "direction LR", "direction TD", "%%{init:{}}%%", "ﬂ°°35¶ß"],
  ...["style a:b", "classDef a", "accTitle: a", "www.x.test", "https://x.test/a_b"],
];

function randomTexts(count: number): string[] {
  let state = 1;
  const below = (limit: number) => (state = (state * 48271) % 0x7fffffff) % limit;
  const piece = () => `${PIECES[below(PIECES.length)] ?? ""}${below(2) ? " " : ""}`;
  return Array.from({ length: count }, () => Array.from({ length: 1 + below(8) }, piece).join(""));
}

/** Without the layout, and the word joiners that have no width. */
const visible = (text: string) => text.replace(/[\s\u2060]/g, "");

test("Mermaid shows random descriptions as text", async (context) => {
  const folder = mkdtempSync(path.join(tmpdir(), "yangpp-mermaid-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const texts = randomTexts(Number(process.env.YANGPP_SEEDS ?? 100));
  const classes = texts.map((text, i) => `class c${i} { description ${JSON.stringify(text)}; }`);
  const header = "module m { yang-version 1.1; namespace urn:m; prefix m;";
  writeFileSync(path.join(folder, "m.yang"), [header, ...classes, "}"].join("\n"));
  const diagram = execFileSync(YANGPP, ["--diagram", folder], { encoding: "utf8" });

  const browser = await chromium.launch({ executablePath: CHROMIUM });
  context.after(() => browser.close());
  const page = await browser.newPage({ offline: true });
  await page.addScriptTag({ path: require.resolve("mermaid/dist/mermaid.min.js") });
  const drawn = await page.evaluate<{ svg: string }>(`mermaid.render("g", ${JSON.stringify(diagram)})`);
  await page.setContent(drawn.svg);

  const notes = await page.locator('g.node[id*="note"] foreignObject').allTextContents();
  assert.deepEqual(notes.map(visible).sort(), texts.map(visible).sort());
  assert.equal(await page.locator("foreignObject :not(div, span, p, br)").count(), 0);
});
