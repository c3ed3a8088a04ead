package org.yangpp.server.cli.modes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.rules.Explanation;
import org.yangpp.server.cli.call.BadCall;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Invocation;
import org.yangpp.server.cli.io.Output;
import org.yangpp.server.cli.io.Palette;

/** {@code --explain}: one code's explanation, or a line for each code. */
public final class ExplainMode implements Mode {
  @Override
  public int run(Invocation call) {
    Output out = call.terminal().out();
    Palette palette = new Palette(call.terminal().hasColour(out));
    List<String> ids = Arrays.stream(Code.values()).map(Code::id).sorted().toList();
    if (call.arguments().operands().isEmpty()) {
      int width = ids.stream().mapToInt(String::length).max().orElse(0);
      for (String id : ids) {
        Code code = Objects.requireNonNull(Code.byId(id));
        out.println(
            palette.bold(padded(id, width))
                + padded(code.defaultSeverity().id(), "warning".length())
                + Explanation.of(code).summary());
      }
      return ExitCode.OK;
    }
    String typed = call.arguments().operands().get(0);
    Code code = Code.byId(typed);
    if (code == null) {
      throw BadCall.guessing(
          "unknown code '" + typed + "'", typed, ids, "'yangpp --explain' lists them all");
    }
    out.println(palette.bold(code.id()) + " (default: " + code.defaultSeverity().id() + ")\n");
    out.print(Explanation.of(code).plainText());
    return ExitCode.OK;
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length() + 2);
  }
}
