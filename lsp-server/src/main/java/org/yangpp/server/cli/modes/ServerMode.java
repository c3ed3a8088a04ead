package org.yangpp.server.cli.modes;

import java.util.Set;
import org.yangpp.server.cli.call.Invocation;
import org.yangpp.server.cli.io.Terminal;
import org.yangpp.server.cli.io.Version;
import org.yangpp.server.protocol.Server;

/** {@code --stdio}, and a call without arguments. */
public final class ServerMode implements Mode {
  @Override
  public int run(Invocation call) {
    Terminal terminal = call.terminal();
    if (terminal.out().isTerminal()) {
      terminal.tell("the language server is waiting for an editor; see --help for the other modes");
    }
    return Server.run(terminal.in(), terminal.out().raw(), Version.text(), call.options(Set.of()));
  }
}
