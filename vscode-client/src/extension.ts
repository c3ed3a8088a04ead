import * as vscode from "vscode";
import { copy } from "./clipboard";
import { DiagramPanel } from "./diagramPanel";
import { showLocations } from "./locations";
import { Previews } from "./previews";
import { type Entry, SchemaView } from "./schemaView";
import { Server } from "./server";
import { Status } from "./status";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("YANG");
  const status = new Status();
  const server = (running = new Server(context, log, status));
  server.restart();
  const schema = new SchemaView(context, server);
  const diagram = new DiagramPanel(context, server);
  const previews = new Previews(context, server);

  const commands = {
    restart: () => server.restart(),
    showLog: () => log.show(true),
    showLocations,
    refreshSchema: () => schema.showActiveModule(),
    openNode: (entry: Entry) => schema.open(entry),
    copyNodePath: ({ node }: Entry) => copy(node.schemaPath ?? node.name),
    copySchemaPath: () => copySchemaPath(server),
    showClassDiagram: async (uri?: vscode.Uri) => diagram.show((await documentOf(uri)).uri),
    showWorkspaceDiagram: () => diagram.show(),
    previewTree: async (uri?: vscode.Uri) => previews.show("tree", await documentOf(uri)),
    previewTranslation: async (uri?: vscode.Uri) => previews.show("translate", await documentOf(uri)),
    previewExpansion: async (uri?: vscode.Uri) => previews.show("expand", await documentOf(uri)),
  };
  context.subscriptions.push(
    log,
    status,
    ...Object.entries(commands).map(([name, run]) => vscode.commands.registerCommand(`yangpp.${name}`, run)),
  );
  void vscode.commands.executeCommand("setContext", "yangpp.active", true);
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

function activeEditor(): vscode.TextEditor {
  const editor = vscode.window.activeTextEditor;
  if (!editor) throw new Error("Open a file first.");
  return editor;
}

/** A button in an editor's title passes that editor's file, which need not be the active one. */
async function documentOf(uri: vscode.Uri | undefined): Promise<vscode.TextDocument> {
  return uri ? vscode.workspace.openTextDocument(uri) : activeEditor().document;
}

async function copySchemaPath(server: Server): Promise<void> {
  const { document, selection } = activeEditor();
  const { line, character } = selection.active;
  const path = await server.ask("schemaPath", {
    uri: document.uri.toString(),
    position: { line, character },
  });
  if (path) await copy(path);
  else void vscode.window.showInformationMessage("The cursor is not on a node of the schema tree.");
}
