package org.yangpp.server.protocol;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** Sets of client capabilities for {@link TestClient}. */
public enum Editor {
  /** Declares nothing. */
  BARE("{}"),

  /** Renames files, but declares no {@code documentChanges} and watches nothing. */
  NEOVIM(
      """
      {"workspace": {"applyEdit": true,
         "workspaceEdit": {"resourceOperations": ["rename", "create", "delete"]}},
       "textDocument": {"rename": {"prepareSupport": true},
         "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}}}
      """),

  /** Takes all that the server has, but does not pull diagnostics. */
  RICH(
      """
      {"window": {"workDoneProgress": true},
       "workspace": {
         "workspaceFolders": true,
         "workspaceEdit": {"documentChanges": true, "resourceOperations": ["create", "rename", "delete"]},
         "didChangeWatchedFiles": {"dynamicRegistration": true},
         "semanticTokens": {"refreshSupport": true},
         "inlayHint": {"refreshSupport": true},
         "codeLens": {"refreshSupport": true}},
       "textDocument": {
         "publishDiagnostics": {"relatedInformation": true, "versionSupport": true,
           "codeDescriptionSupport": true, "tagSupport": {"valueSet": [1, 2]}},
         "completion": {"completionItem": {"snippetSupport": true, "labelDetailsSupport": true,
           "documentationFormat": ["markdown", "plaintext"], "tagSupport": {"valueSet": [1]}}},
         "hover": {"contentFormat": ["markdown", "plaintext"]},
         "signatureHelp": {"signatureInformation": {"documentationFormat": ["markdown", "plaintext"],
           "parameterInformation": {"labelOffsetSupport": true}}},
         "definition": {"linkSupport": true},
         "typeDefinition": {"linkSupport": true},
         "implementation": {"linkSupport": true},
         "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
         "foldingRange": {"lineFoldingOnly": true},
         "rename": {"prepareSupport": true},
         "codeAction": {"isPreferredSupport": true, "codeActionLiteralSupport": {"codeActionKind":
           {"valueSet": ["quickfix", "refactor", "refactor.extract", "refactor.rewrite", "source"]}}}}}
      """),

  /** Pulls diagnostics. */
  PULLING(
      """
      {"workspace": {"diagnostics": {"refreshSupport": true}},
       "textDocument": {"diagnostic": {}, "publishDiagnostics": {"versionSupport": true}}}
      """);

  private final String capabilities;

  Editor(String capabilities) {
    this.capabilities = capabilities;
  }

  /** A fresh copy, which a test may change. */
  public JsonObject capabilities() {
    return JsonParser.parseString(capabilities).getAsJsonObject();
  }
}
