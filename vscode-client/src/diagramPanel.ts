import { randomUUID } from "node:crypto";
import path from "node:path";
import * as vscode from "vscode";
import { copy } from "./clipboard";
import type { FromPage, ToPage } from "./diagramMessages";
import { openLocation } from "./locations";
import { messageOf, type Server } from "./server";

/** The class diagram's tab. It fetches the diagram; the page in webview/ draws it. */
export class DiagramPanel {
  private panel: vscode.WebviewPanel | undefined;
  private uri: string | undefined;
  private sourceColumn = vscode.ViewColumn.One;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    context.subscriptions.push(server.onDidChange(() => this.refresh()));
  }

  /** Shows the classes of one module, or without one those of the workspace. */
  async show(module?: vscode.Uri): Promise<void> {
    this.uri = module?.toString();
    this.sourceColumn = vscode.window.activeTextEditor?.viewColumn ?? this.sourceColumn;
    if (this.panel) this.panel.reveal(undefined, true);
    else this.panel = this.createPanel();
    this.panel.title = `${module ? path.posix.basename(module.path) : "Workspace"} (classes)`;
    await this.refresh();
  }

  private createPanel(): vscode.WebviewPanel {
    const { extensionUri } = this.context;
    const panel = vscode.window.createWebviewPanel(
      "yangpp.diagram",
      "Classes",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      {
        enableScripts: true,
        localResourceRoots: ["dist", "media"].map((folder) => vscode.Uri.joinPath(extensionUri, folder)),
      },
    );
    panel.webview.html = page(panel.webview, extensionUri);
    panel.webview.onDidReceiveMessage((message: FromPage) =>
      this.receive(message).catch((error: unknown) => vscode.window.showErrorMessage(messageOf(error))),
    );
    panel.onDidDispose(() => (this.panel = undefined));
    return panel;
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.type) {
      case "ready": // also each time that a hidden tab is shown again
        return this.refresh();
      case "open":
        return openLocation(message.location, { viewColumn: this.sourceColumn });
      case "copyMermaid":
        return copy(
          await this.server.ask("classDiagramMermaid", { uri: this.uri }),
          "the diagram as Mermaid",
        );
    }
  }

  private async refresh(): Promise<void> {
    const { panel, uri } = this;
    if (!panel?.visible) return;
    const message = await this.server.ask("classDiagram", { uri }).then(
      (diagram): ToPage => ({ type: "diagram", diagram }),
      (error: unknown): ToPage => ({ type: "problem", message: messageOf(error) }),
    );
    if (panel === this.panel && uri === this.uri) await panel.webview.postMessage(message);
  }
}

/** No text from a model goes in here: that arrives in messages, and becomes text nodes. */
function page(webview: vscode.Webview, extension: vscode.Uri): string {
  const resource = (file: string) => webview.asWebviewUri(vscode.Uri.joinPath(extension, file)).toString();
  const nonce = randomUUID();
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="${policy}">
        <link rel="stylesheet" href="${resource("media/diagram.css")}">
      </head>
      <body><script nonce="${nonce}" src="${resource("dist/diagram.js")}"></script></body>
    </html>`;
}
