// Drives a real VS Code, with the built extension installed, as a user would.
import { type ChildProcess, spawn } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from "playwright-core";
import manifest from "../../package.json";

const FIXTURES = path.join(__dirname, "workspace");
const VSIX = path.join(__dirname, `../../yangpp-${manifest.version}.vsix`);

const TIMEOUT = Number(process.env.E2E_TIMEOUT ?? 90_000);

export const CHROMIUM = (process.env.PATH ?? "")
  .split(path.delimiter)
  .map((folder) => path.join(folder, "chromium"))
  .find(existsSync);

export class Workbench {
  private readonly scratch = mkdtempSync(path.join(tmpdir(), "yangpp-e2e-"));
  private server: ChildProcess | undefined;
  private browser: Browser | undefined;
  private openPage: Page | undefined;

  get page(): Page {
    if (!this.openPage) throw new Error("VS Code did not start");
    return this.openPage;
  }

  async start(): Promise<void> {
    const address = await this.serve();
    this.browser = await chromium.launch({
      executablePath: CHROMIUM,
      args: ["--disable-gpu", "--disable-quic"],
    });
    this.openPage = await this.browser.newPage({
      viewport: { width: 1440, height: 900 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    this.page.setDefaultTimeout(TIMEOUT);
    await this.page.goto(address, { timeout: 180_000 });
    await this.explorerRow("router.yang").waitFor({ timeout: 180_000 });
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    this.kill();
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Ends the whole process group: VS Code, its extension host and our server. */
  private kill(): void {
    if (this.server?.pid && this.server.exitCode === null) process.kill(-this.server.pid, "SIGKILL");
    this.server = undefined;
  }

  private async serve(): Promise<string> {
    const workspace = path.join(this.scratch, "network models");
    cpSync(FIXTURES, workspace, { recursive: true });
    const server = (this.server = spawn(path.join(__dirname, "real-vscode"), [workspace, VSIX], {
      env: { ...process.env, PORT: "0", TMPDIR: this.scratch, XDG_CACHE_HOME: this.scratch },
      stdio: ["ignore", "pipe", "inherit"],
      detached: true,
    }));
    process.once("exit", () => this.kill()); // as on Ctrl-C, which a detached group does not get
    for await (const line of createInterface(server.stdout)) {
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
      if (address) {
        server.stdout.resume();
        return address;
      }
    }
    throw new Error("VS Code ended before it served anything");
  }

  /** Runs the command of that title in the palette. */
  async run(title: string): Promise<void> {
    await this.pick(`>${title}`, title);
  }

  /** Opens a fixture, with the cursor at the `|` in `around`, a piece of its text on disk. */
  async open(file: string, around = "|"): Promise<void> {
    const text = readFileSync(path.join(FIXTURES, file), "utf8");
    const start = text.indexOf(around.replace("|", ""));
    if (start < 0) throw new Error(`${file} does not have ${around}`);
    const lines = text.slice(0, start + around.indexOf("|")).split("\n");
    const [line, column] = [lines.length, (lines.at(-1)?.length ?? 0) + 1];
    // Not by Quick Open, which needs a ripgrep binary that npm does not bring.
    await this.explorerRow(file).dblclick();
    await this.waitForCursor(file, "Ln ");
    await this.pick(`:${line}:${column}`, `Go to line ${line} and character ${column}.`);
    await this.waitForCursor(file, `Ln ${line}, Col ${column}`);
  }

  async waitForCursor(file: string, position: string): Promise<void> {
    await this.page.locator(".editor-group-container.active .tab.active", { hasText: file }).waitFor();
    await this.status(position).waitFor();
  }

  /** Presses the keys until their pop-up shows `wanted`. VS Code closes one whenever news comes from the server. */
  async ask(keys: string, wanted: Locator): Promise<Locator> {
    for (const deadline = Date.now() + TIMEOUT; ;) {
      for (const key of ["Escape", ...keys.split(" ")]) await this.page.keyboard.press(key);
      try {
        await wanted.waitFor({ timeout: TIMEOUT / 6 });
        return wanted;
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }

  async suggest(label: string): Promise<Locator> {
    return this.ask("Control+Space", this.suggestions.filter({ hasText: label }));
  }

  async hover(text: string): Promise<Locator> {
    return this.ask("Control+K Control+I", this.page.locator(".monaco-hover", { hasText: text }));
  }

  /** Flips a switch in the user's settings. */
  async toggleSetting(id: string): Promise<void> {
    await this.run("Preferences: Open User Settings");
    await this.page.locator(".settings-header .suggest-input-container").click();
    await this.page.keyboard.press("Control+A");
    await this.page.keyboard.insertText(`@id:${id}`);
    await this.page.locator(".settings-count-widget", { hasText: "1 Setting Found" }).waitFor();
    const row = this.page.locator(`.setting-item-contents[data-key="${id}"]`);
    const wasChanged = await row.and(this.page.locator(".is-configured")).count();
    await row.getByRole("checkbox").click();
    await row.and(this.page.locator(wasChanged ? ":not(.is-configured)" : ".is-configured")).waitFor();
    await this.run("View: Close Editor");
  }

  /** Drops all edits, and closes all editors. */
  async reset(): Promise<void> {
    await this.page.keyboard.press("Escape");
    const dirty = this.page.locator(".tab.dirty");
    if (await dirty.count()) {
      await dirty.click();
      await this.run("File: Revert File");
      await dirty.waitFor({ state: "detached" });
    }
    await this.run("View: Close All Editor Groups");
    await this.page.locator(".tab").first().waitFor({ state: "detached" });
  }

  status(text: string | RegExp): Locator {
    return this.page.locator(".statusbar-item", { hasText: text });
  }

  get suggestions(): Locator {
    return this.page.locator(".suggest-widget.visible .monaco-list-row");
  }

  /** The rows of the Problems view. */
  get problems(): Locator {
    return this.page.locator(".markers-panel-container .monaco-list-row");
  }

  /** The lines on screen of the preview beside the source. */
  get preview(): Locator {
    return this.page.locator('.monaco-editor[data-uri^="yangpp-preview:"] .view-line');
  }

  get webview(): FrameLocator {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  /** Unfolds the schema view, and drags its top edge up to make room. */
  async showSchemaView(): Promise<void> {
    await this.run("Explorer: Focus on YANG Schema View");
    const title = this.page.locator(".pane-header.expanded", { hasText: "YANG Schema" });
    await title.hover(); // waits until it stands still
    const header = await title.boundingBox();
    if (!header) throw new Error("the schema view is not on screen");
    await this.page.mouse.move(header.x + 100, header.y);
    await this.page.mouse.down();
    await this.page.mouse.move(header.x + 100, 350, { steps: 4 });
    await this.page.mouse.up();
  }

  /** A row of the schema view. */
  schemaNode(name: string): Locator {
    const label = this.page.locator(".label-name").getByText(name, { exact: true });
    return this.page.locator(".customview-tree .monaco-list-row", { has: label }).first();
  }

  async clipboard(): Promise<string> {
    return this.page.evaluate<string>("navigator.clipboard.readText()");
  }

  /** Saves `screenshots/<name>-dark.png` and `-light.png`. */
  async photograph(name: string): Promise<void> {
    for (const [colorScheme, theme] of [
      ["dark", "vs-dark"],
      ["light", "vs"],
    ] as const) {
      await this.page.emulateMedia({ colorScheme });
      await this.page.locator(`.monaco-workbench.${theme}`).waitFor();
      await this.page.waitForTimeout(500); // for the colours of the text and of web views to follow
      await this.page.screenshot({ path: path.join(__dirname, "screenshots", `${name}-${colorScheme}.png`) });
    }
  }

  private explorerRow(file: string): Locator {
    return this.page.locator(".explorer-folders-view").getByRole("treeitem", { name: file });
  }

  private async pick(typed: string, label: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(typed);
    const name = this.page.locator(".label-name").getByText(label, { exact: true });
    await this.page.locator(".quick-input-list .monaco-list-row", { has: name }).first().click();
  }
}
