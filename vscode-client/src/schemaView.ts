import path from "node:path";
import * as vscode from "vscode";
import { MODULES } from "./client";
import { openLocation } from "./locations";
import type { SchemaNode } from "./protocol";
import { messageOf, type Server } from "./server";

export interface Entry {
  node: SchemaNode;
  uri: string;
  path: string[];
}

const ICONS: Partial<Record<string, string>> = {
  container: "symbol-namespace",
  list: "symbol-array",
  leaf: "symbol-field",
  "leaf-list": "symbol-enum-member",
  choice: "symbol-enum",
  case: "symbol-constant",
  rpc: "symbol-method",
  action: "symbol-method",
  input: "arrow-right",
  output: "arrow-left",
  notification: "symbol-event",
  augment: "diff-added",
  class: "symbol-class",
  structure: "symbol-struct",
};

/** The effective schema tree of the module last edited. Children are fetched as the user unfolds them. */
export class SchemaView implements vscode.TreeDataProvider<Entry> {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view = vscode.window.createTreeView("yangpp.schema", {
    treeDataProvider: this,
    showCollapseAll: true,
  });
  private module: string | undefined;
  /** Where a click in the tree last led. The tree stays as it is, though that file becomes the active one. */
  private visited: string | undefined;

  constructor(
    context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    context.subscriptions.push(
      this.view,
      server.onDidChange(() => this.changed.fire()),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (editor && editor.document.uri.toString() !== this.visited) this.showActiveModule();
      }),
    );
    this.showActiveModule();
  }

  showActiveModule(): void {
    const document = vscode.window.activeTextEditor?.document;
    if (!document || !vscode.languages.match(MODULES, document)) return;
    this.module = document.uri.toString();
    this.visited = undefined;
    this.view.description = path.posix.basename(document.uri.path);
    this.changed.fire();
  }

  async open({ node }: Entry): Promise<void> {
    this.visited = vscode.Uri.parse(node.location.uri).toString();
    await openLocation(node.location, { preserveFocus: true });
  }

  async getChildren(parent?: Entry): Promise<Entry[]> {
    const uri = parent?.uri ?? this.module;
    if (uri === undefined) return [];
    const path = parent?.path ?? [];
    try {
      const nodes = await this.server.ask("schemaChildren", { uri, path });
      this.view.message = undefined;
      return nodes.map((node) => ({ node, uri, path: [...path, node.id] }));
    } catch (error) {
      this.view.message = messageOf(error);
      return [];
    }
  }

  getTreeItem(entry: Entry): vscode.TreeItem {
    const { node } = entry;
    const { Collapsed, None } = vscode.TreeItemCollapsibleState;
    const item = new vscode.TreeItem(node.name, node.hasChildren ? Collapsed : None);
    item.id = JSON.stringify([entry.uri, ...entry.path]); // keeps it unfolded across edits
    item.description = [node.detail, node.config === false && "read-only"].filter(Boolean).join(" · ");
    item.tooltip = [`${node.kind} ${node.schemaPath ?? node.name}`, node.description]
      .filter(Boolean)
      .join("\n\n");
    item.iconPath = new vscode.ThemeIcon(ICONS[node.kind] ?? "symbol-misc");
    item.contextValue = node.schemaPath ? "addressable" : undefined;
    item.command = { command: "yangpp.openNode", title: "Open Definition", arguments: [entry] };
    return item;
  }
}
