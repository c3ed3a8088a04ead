package org.yangpp.server.cli.modes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.yangpp.parser.format.YangFormatter;
import org.yangpp.parser.syntax.SyntaxError;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.DecodedText;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.Encoding;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.rules.syntax.ForeignFile;
import org.yangpp.server.cli.call.BadCall;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Flag;
import org.yangpp.server.cli.call.Invocation;
import org.yangpp.server.cli.io.AtomicFile;
import org.yangpp.server.cli.io.InPlaceFile;
import org.yangpp.server.cli.io.Output;
import org.yangpp.server.cli.io.Palette;
import org.yangpp.server.cli.io.Printable;
import org.yangpp.server.cli.report.ConcisePrinter;
import org.yangpp.server.cli.report.PrintedRange;
import org.yangpp.server.cli.report.TextPrinter;
import org.yangpp.server.cli.report.UnifiedDiff;

/** {@code --fmt}: formats files in place, or with {@code --diff} prints what would change. */
public final class FmtMode implements Mode {
  private enum Outcome {
    UNCHANGED,
    CHANGED,
    LEFT_ALONE
  }

  @Override
  public int run(Invocation call) {
    List<Path> files = call.requireModuleFiles();
    FindingList settingsFaults = new FindingList(call).checkSettings(files);
    // With a mistake in the indent or in what to skip, every file might be rewritten wrongly.
    if (settingsFaults.exitCode() == ExitCode.BAD_CALL) {
      new ConcisePrinter(new Palette(false)).print(settingsFaults.soFar(), call.terminal().err());
      throw new BadCall("nothing was formatted, because the settings have errors");
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (Path file : files) {
      outcomes.add(attempt(call, file));
      call.terminal().out().flush();
    }
    int changed = Collections.frequency(outcomes, Outcome.CHANGED);
    int leftAlone = Collections.frequency(outcomes, Outcome.LEFT_ALONE);
    boolean isDiff = call.arguments().has(Flag.DIFF);
    call.terminal()
        .err()
        .println(
            TextPrinter.counted(changed, "file")
                + (isDiff ? " would change, " : " formatted, ")
                + Collections.frequency(outcomes, Outcome.UNCHANGED)
                + " unchanged"
                + (leftAlone == 0 ? "." : ", " + leftAlone + " left alone."));
    return leftAlone > 0 || (isDiff && changed > 0) ? ExitCode.ERRORS : ExitCode.OK;
  }

  private static Outcome attempt(Invocation call, Path file) {
    try {
      return format(call, file);
    } catch (IOException failure) {
      return leaveAlone(call, call.display(file), AtomicFile.reason(failure));
    } catch (OutOfMemoryError full) {
      return leaveAlone(
          call,
          call.display(file),
          "it does not fit in memory; allow more with YANGPP_JAVA_OPTS=-Xmx4g");
    }
  }

  private static Outcome format(Invocation call, Path file) throws IOException {
    // Read past the snapshot, which would keep every tree.
    byte[] bytes = call.snapshot().files().access().read(file);
    DecodedText decoded = DecodedText.of(bytes);
    String text = decoded.text();
    SyntaxTree tree = SyntaxTree.parse(text);
    if (!tree.errors().isEmpty()) {
      ForeignFile foreign = ForeignFile.of(new SourceFile(file, tree, decoded.encoding(), null));
      if (foreign != null) {
        return leaveAlone(call, call.display(file), "it is " + foreign.what() + ", not YANG");
      }
      SyntaxError first = tree.errors().get(0);
      PrintedRange place =
          PrintedRange.of(call.display(file), text, tree.lines(), first.range(), false);
      return leaveAlone(call, place.link(), "syntax error: " + first.message());
    }
    List<Edit> edits = YangFormatter.edits(tree, call.snapshot().settingsFor(file).format());
    String formatted = Edit.applyAll(text, edits);
    if (formatted.equals(text)) {
      return Outcome.UNCHANGED;
    }
    Encoding encoding = decoded.encoding();
    if (!decoded.isExactly(bytes)) {
      return leaveAlone(
          call,
          call.display(file),
          "some of its bytes are not valid " + encoding.displayName() + ", and would be lost");
    }
    if (call.arguments().has(Flag.DIFF)) {
      printDiff(call, file, decoded, edits);
    } else {
      InPlaceFile.rewrite(file, bytes, encoding.encode(formatted));
      call.terminal().out().println(Printable.of(call.display(file)));
    }
    return Outcome.CHANGED;
  }

  private static void printDiff(Invocation call, Path file, DecodedText decoded, List<Edit> edits) {
    Output out = call.terminal().out();
    // For patch, the byte order mark is a part of the first line.
    String mark = decoded.encoding().byteOrderMark() && !out.isTerminal() ? "\uFEFF" : "";
    List<Edit> shifted = new ArrayList<>();
    for (Edit edit : edits) {
      shifted.add(
          new Edit(
              new TextRange(
                  edit.range().start() + mark.length(), edit.range().end() + mark.length()),
              edit.replacement()));
    }
    UnifiedDiff.print(
        call.display(file),
        mark + decoded.text(),
        shifted,
        out,
        new Palette(call.terminal().hasColour(out)));
  }

  private static Outcome leaveAlone(Invocation call, String place, String reason) {
    call.terminal().tell(place + ": not formatted: " + reason);
    return Outcome.LEFT_ALONE;
  }
}
