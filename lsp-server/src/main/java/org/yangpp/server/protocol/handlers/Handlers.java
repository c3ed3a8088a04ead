package org.yangpp.server.protocol.handlers;

import org.yangpp.server.protocol.session.Registry;

/** Every editor feature but diagnostics, in alphabetical order. */
public final class Handlers {
  private Handlers() {}

  public static void register(Registry registry) {
    CommandHandler.register(registry);
    FormattingHandler.register(registry);
  }
}
