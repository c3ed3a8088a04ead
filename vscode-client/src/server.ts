import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  ExecuteCommandRequest,
  type LanguageClient,
  State,
} from "vscode-languageclient/node";
import { createClient, DOCUMENTS, editorSettings } from "./client";
import { findJava, JavaError, serverCommand } from "./java";
import type { Commands } from "./protocol";
import type { Status } from "./status";

const QUIET_MILLISECONDS = 300;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The server's process, and the one way in which the views talk to it. */
export class Server {
  private readonly changed = new vscode.EventEmitter<void>();
  /** Fires when answers may be out of date, once typing has paused. */
  readonly onDidChange = this.changed.event;
  private timer: NodeJS.Timeout | undefined;
  private client = Promise.resolve<LanguageClient | undefined>(undefined);

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.OutputChannel,
    private readonly status: Status,
  ) {
    const files = vscode.workspace.createFileSystemWatcher("**/{*.yang,*.yangpp,yangpp.json}");
    const documentChanged = (document: vscode.TextDocument) => {
      if (vscode.languages.match(DOCUMENTS, document)) this.announceChange();
    };
    context.subscriptions.push(
      files,
      ...[files.onDidChange, files.onDidCreate, files.onDidDelete].map((on) =>
        on(() => this.announceChange()),
      ),
      vscode.workspace.onDidChangeTextDocument((event) => documentChanged(event.document)),
      vscode.workspace.onDidCloseTextDocument(documentChanged),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration("yangpp.java")) this.restart();
        else if (event.affectsConfiguration("yangpp")) void this.sendSettings();
      }),
    );
  }

  /** Starts the server, after stopping a running one. Calls queue up, so two never run at once. */
  restart(): void {
    this.client = this.stop().then(() => this.start());
  }

  async stop(): Promise<void> {
    clearTimeout(this.timer);
    // The client kills a server that does not answer, and then reports that as a failure.
    await (await this.client)?.dispose().catch((error: unknown) => this.log.appendLine(messageOf(error)));
  }

  async ask<C extends keyof Commands>(
    command: C,
    argument: Commands[C]["argument"],
  ): Promise<Commands[C]["result"]> {
    const client = await this.client;
    if (!client?.isRunning()) throw new Error("The YANG server is not running.");
    const request = { command: `yangpp.${command}`, arguments: [argument] };
    return (await client.sendRequest(ExecuteCommandRequest.type, request)) as Commands[C]["result"];
  }

  private async start(): Promise<LanguageClient | undefined> {
    this.status.showState("starting");
    try {
      const settings = vscode.workspace.getConfiguration("yangpp.java");
      const javaHome = await findJava(settings.get("home", ""));
      this.log.appendLine(`Starting the server with the Java in ${javaHome}`);
      const command = serverCommand(
        this.context.asAbsolutePath("server"),
        javaHome,
        settings.get("options", ""),
      );
      const client = createClient(command, this.log, this.status);
      client.onDidChangeState(({ newState }) => this.follow(newState));
      await client.start();
      return client;
    } catch (error) {
      this.log.appendLine(messageOf(error));
      this.status.showState("stopped");
      // The client itself reports every other failure to start.
      if (error instanceof JavaError) void offerJavaHelp(error);
      return undefined;
    }
  }

  private async sendSettings(): Promise<void> {
    const client = await this.client;
    if (!client?.isRunning()) return;
    await client.sendNotification(DidChangeConfigurationNotification.type, { settings: editorSettings() });
    this.announceChange();
  }

  private follow(state: State): void {
    this.status.showState(
      state === State.Running ? "running" : state === State.Starting ? "starting" : "stopped",
    );
    if (state === State.Running) this.announceChange();
  }

  private announceChange(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.changed.fire(), QUIET_MILLISECONDS);
  }
}

async function offerJavaHelp(error: JavaError): Promise<void> {
  const choice = await vscode.window.showErrorMessage(error.message, "Get Java", "Open Settings");
  if (choice === "Get Java") await vscode.env.openExternal(vscode.Uri.parse("https://adoptium.net/"));
  if (choice === "Open Settings")
    await vscode.commands.executeCommand("workbench.action.openSettings", "yangpp.java");
}
