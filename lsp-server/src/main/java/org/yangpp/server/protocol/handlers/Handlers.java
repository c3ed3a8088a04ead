package org.yangpp.server.protocol.handlers;

import org.yangpp.server.protocol.session.Registry;

/** Every editor feature but diagnostics, in alphabetical order. */
public final class Handlers {
  private Handlers() {}

  public static void register(Registry registry) {
    AnnotationHandler.register(registry);
    CodeActionHandler.register(registry);
    CommandHandler.register(registry);
    CompletionHandler.register(registry);
    FormattingHandler.register(registry);
    HelpHandler.register(registry);
    HierarchyHandler.register(registry);
    NavigationHandler.register(registry);
    RangeHandler.register(registry);
    RenameHandler.register(registry);
    SemanticTokenHandler.register(registry);
    SymbolHandler.register(registry);
  }
}
