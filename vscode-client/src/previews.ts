import path from "node:path";
import * as vscode from "vscode";
import { messageOf, type Server } from "./server";

const SCHEME = "yangpp-preview";
const TITLES = { tree: "tree", translate: "YANG 1.1", expand: "expanded" };

type Kind = keyof typeof TITLES;

interface Query {
  kind: Kind;
  uri: string;
  language: string;
}

/** Read-only documents that the server derives from a source, and derives again as that changes. */
export class Previews implements vscode.TextDocumentContentProvider {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  private readonly lastGood = new Map<string, string>();

  constructor(
    context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    context.subscriptions.push(
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.lastGood.delete(uri.toString())),
      server.onDidChange(() => this.refreshVisible()),
      vscode.window.onDidChangeVisibleTextEditors(() => this.refreshVisible()),
    );
  }

  async show(kind: Kind, source: vscode.TextDocument): Promise<void> {
    const language = kind === "tree" ? "yang-tree" : source.languageId;
    const query: Query = { kind, uri: source.uri.toString(), language };
    const name = `/${path.posix.basename(source.uri.path)} (${TITLES[kind]})`;
    const uri = vscode.Uri.from({ scheme: SCHEME, path: name, query: JSON.stringify(query) });
    const preview = await vscode.languages.setTextDocumentLanguage(
      await vscode.workspace.openTextDocument(uri),
      language,
    );
    await vscode.window.showTextDocument(preview, {
      viewColumn: vscode.ViewColumn.Beside,
      preserveFocus: true,
    });
  }

  async provideTextDocumentContent(preview: vscode.Uri): Promise<string> {
    const { kind, uri, language } = JSON.parse(preview.query) as Query;
    try {
      const text = await this.server.ask(kind, { uri });
      this.lastGood.set(preview.toString(), text);
      return text;
    } catch (error) {
      // Half-typed text fails all the time, and a preview that went blank would lose the reader's place.
      const last = this.lastGood.get(preview.toString());
      const note = `${last === undefined ? "" : "Out of date. "}${messageOf(error).replace(/\s+/g, " ")}`;
      return `${language === "xml" ? `<!-- ${note} -->` : `// ${note}`}\n${last ?? ""}`;
    }
  }

  private refreshVisible(): void {
    for (const { document } of vscode.window.visibleTextEditors) {
      if (document.uri.scheme === SCHEME) this.changed.fire(document.uri);
    }
  }
}
