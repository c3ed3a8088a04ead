import * as vscode from "vscode";

/** Copies `text`, and says so in the status bar. */
export async function copy(text: string, description = text): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(`Copied ${description}`, 4000);
}
