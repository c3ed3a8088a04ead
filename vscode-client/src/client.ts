// Configures the language client: which documents it sends, and which features it offers on them.
import * as vscode from "vscode";
import { type Executable, LanguageClient, RevealOutputChannelOn } from "vscode-languageclient/node";
import { snippetsBeside } from "./snippets";
import type { Status } from "./status";

const selector = (...languages: string[]) =>
  languages.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme })));

export const MODULES = selector("yang");
export const DOCUMENTS = selector("yang", "xml", "json", "jsonc");

export const editorSettings = () => ({ yangpp: vscode.workspace.getConfiguration().get<unknown>("yangpp") });

export function createClient(command: Executable, log: vscode.OutputChannel, status: Status): LanguageClient {
  const client = new LanguageClient("yangpp", "YANG", command, {
    documentSelector: DOCUMENTS,
    outputChannel: log,
    revealOutputChannelOn: RevealOutputChannelOn.Never,
    initializationOptions: editorSettings,
    middleware: {
      async provideCompletionItem(document, position, context, token, next) {
        const answer = await next(document, position, context, token);
        const items = Array.isArray(answer) ? answer : answer?.items;
        items?.push(...items.flatMap(snippetsBeside));
        return answer;
      },
      handleWorkDoneProgress(token, progress, next) {
        status.showProgress(token, progress);
        // The client would show a second item for the start and the reports, but needs the end to clean up.
        if (progress.kind === "end") next(token, progress);
      },
    },
  });
  keepToModules(client);
  leaveKeywordsToGrammar(client);
  keepLensCommand(client);
  return client;
}

/** VS Code picks one provider of each of these, so ours must not compete for every XML and JSON file. */
function keepToModules(client: LanguageClient): void {
  for (const feature of [
    client.getFeature("textDocument/formatting"),
    client.getFeature("textDocument/rangeFormatting"),
    client.getFeature("textDocument/foldingRange"),
    client.getFeature("textDocument/documentSymbol"),
    client.getFeature("textDocument/semanticTokens"),
    client.getFeature("textDocument/rename"),
  ]) {
    const initialize = feature.initialize.bind(feature);
    feature.initialize = (capabilities) => initialize(capabilities, MODULES);
  }
}

/** The extension shows a lens's places itself, and VS Code refuses a second command of that name. */
function keepLensCommand(client: LanguageClient): void {
  const feature = client.getFeature("workspace/executeCommand");
  const initialize = feature.initialize.bind(feature);
  feature.initialize = (capabilities, documents) => {
    const provider = capabilities.executeCommandProvider;
    if (provider) provider.commands = provider.commands.filter((name) => name !== "yangpp.showLocations");
    initialize(capabilities, documents);
  };
}

/** The grammar tells definitions from their properties, where the server has one token type for every keyword. */
function leaveKeywordsToGrammar(client: LanguageClient): void {
  const feature = client.getFeature("textDocument/semanticTokens");
  const initialize = feature.initialize.bind(feature);
  feature.initialize = (capabilities, documents) => {
    const legend = capabilities.semanticTokensProvider?.legend;
    // No theme colours a type that it does not know.
    if (legend)
      legend.tokenTypes = legend.tokenTypes.map((type) => (type === "keyword" ? "statement" : type));
    initialize(capabilities, documents);
  };
}
