package org.yangpp.server.protocol.session;

/** What the editor settings can switch off. */
public enum EditorFeature {
  DIAGNOSTICS("diagnostics"),
  COMPLETION("completion"),
  HOVER("hover"),
  SIGNATURE_HELP("signatureHelp"),
  DEFINITION("definition"),
  TYPE_DEFINITION("typeDefinition"),
  IMPLEMENTATION("implementation"),
  REFERENCES("references"),
  DOCUMENT_HIGHLIGHT("documentHighlight"),
  DOCUMENT_LINK("documentLink"),
  TYPE_HIERARCHY("typeHierarchy"),
  DOCUMENT_SYMBOL("documentSymbol"),
  WORKSPACE_SYMBOL("workspaceSymbol"),
  FOLDING_RANGE("foldingRange"),
  SELECTION_RANGE("selectionRange"),
  RENAME("rename"),
  SEMANTIC_TOKENS("semanticTokens"),
  INLAY_HINT("inlayHint"),
  CODE_LENS("codeLens"),
  CODE_ACTION("codeAction"),
  FORMATTING("formatting");

  private final String key;

  EditorFeature(String key) {
    this.key = key;
  }

  /** Its key under {@code yangpp.enable}. */
  public String key() {
    return key;
  }
}
