// Takes the user to the places that the server names.
import * as vscode from "vscode";
import type { Location, Position } from "vscode-languageclient";

const toPosition = ({ line, character }: Position) => new vscode.Position(line, character);

function toLocation({ uri, range }: Location): vscode.Location {
  return new vscode.Location(
    vscode.Uri.parse(uri),
    new vscode.Range(toPosition(range.start), toPosition(range.end)),
  );
}

export async function openLocation(
  location: Location,
  options: vscode.TextDocumentShowOptions,
): Promise<void> {
  const { uri, range } = toLocation(location);
  await vscode.window.showTextDocument(uri, { ...options, selection: range });
}

/** What a click on a code lens does. */
export async function showLocations(uri: string, position: Position, locations: Location[]): Promise<void> {
  await vscode.commands.executeCommand(
    "editor.action.showReferences",
    vscode.Uri.parse(uri),
    toPosition(position),
    locations.map(toLocation),
  );
}
