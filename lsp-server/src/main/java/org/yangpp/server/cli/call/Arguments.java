package org.yangpp.server.cli.call;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.settings.DataType;
import org.yangpp.server.cli.report.Format;

/** A command line whose form is right. Whether its files exist is for {@link Invocation}. */
public final class Arguments {
  private static final String SEE_HELP = "see 'yangpp --help'";

  /** VS Code's client adds this to a server's command. */
  private static final String CLIENT_PROCESS = "clientProcessId";

  private final CommandLine line;
  private final ModeTable mode;

  private Arguments(CommandLine line) {
    this.line = line;
    mode = chooseMode(line);
  }

  public static Arguments parse(String[] args) {
    Options options = new Options();
    for (ModeTable mode : ModeTable.values()) {
      options.addOption(mode == ModeTable.HELP ? "h" : null, mode.word, false, "");
    }
    for (Flag flag : Flag.values()) {
      options.addOption(flag.letter, flag.word, flag.value != null, "");
    }
    options.addOption(null, CLIENT_PROCESS, true, "");
    try {
      DefaultParser.Builder parser =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false);
      Arguments arguments = new Arguments(parser.build().parse(options, args));
      if (arguments.mode != ModeTable.HELP && arguments.mode != ModeTable.VERSION) {
        arguments.verify();
      }
      return arguments;
    } catch (UnrecognizedOptionException unknown) {
      throw unknownOption(unknown.getOption(), options);
    } catch (MissingArgumentException missing) {
      throw new BadCall("--" + missing.getOption().getLongOpt() + " needs a value; " + SEE_HELP);
    } catch (ParseException other) {
      throw new BadCall(other.getMessage() + "; " + SEE_HELP);
    }
  }

  private static BadCall unknownOption(String given, Options options) {
    String typed = given.contains("=") ? given.substring(0, given.indexOf('=')) : given;
    List<String> known =
        options.getOptions().stream().map(each -> "--" + each.getLongOpt()).toList();
    return known.contains(typed)
        ? new BadCall(typed + " takes no value")
        : BadCall.guessing("unknown option '" + typed + "'", typed, known, SEE_HELP);
  }

  private static ModeTable chooseMode(CommandLine line) {
    List<ModeTable> given = new ArrayList<>();
    for (ModeTable mode : ModeTable.values()) {
      if (line.hasOption(mode.word)) {
        given.add(mode);
      }
    }
    if (given.contains(ModeTable.HELP)) {
      return ModeTable.HELP;
    }
    if (given.size() > 1) {
      throw new BadCall(
          "--" + given.get(0).word + " and --" + given.get(1).word + " cannot be used together");
    }
    if (given.isEmpty() && !line.getArgList().isEmpty()) {
      String first = line.getArgList().get(0);
      for (ModeTable mode : ModeTable.values()) {
        if (mode.word.equals(first)) {
          throw new BadCall("unknown command '" + first + "'; did you mean '--" + first + "'?");
        }
      }
      throw new BadCall(
          "nothing says what to do with '" + first + "'; did you mean '--check " + first + "'?");
    }
    return given.isEmpty() ? ModeTable.SERVER : given.get(0);
  }

  private void verify() {
    for (Flag flag : Flag.values()) {
      if (has(flag) && !mode.accepts(flag)) {
        throw misplaced(flag);
      }
    }
    int count = operands().size();
    int most = mode.operands.isEmpty() ? 0 : mode.operands.contains("...") ? count : 1;
    String usage = "; usage: yangpp --" + (mode.word + " " + mode.operands).trim();
    if (count > most) {
      throw new BadCall("unexpected argument '" + operands().get(most) + "'" + usage);
    }
    if (count == 0 && !mode.operands.isEmpty() && !mode.operands.startsWith("[")) {
      throw new BadCall("--" + mode.word + " needs an argument" + usage);
    }
    format();
    dataType();
    features();
  }

  private BadCall misplaced(Flag flag) {
    ModeTable home = ModeTable.CHECK;
    for (ModeTable other : ModeTable.values()) {
      home = home.accepts(flag) ? home : other;
    }
    String called = mode == ModeTable.SERVER ? "the language server" : "--" + mode.word;
    return new BadCall(
        "--" + flag.word + " does not apply to " + called + "; it goes with --" + home.word);
  }

  public ModeTable mode() {
    return mode;
  }

  public List<String> operands() {
    return line.getArgList();
  }

  public boolean has(Flag flag) {
    return line.hasOption(flag.word);
  }

  List<String> values(Flag flag) {
    String[] values = line.getOptionValues(flag.word);
    return values == null ? List.of() : Arrays.asList(values);
  }

  /** The last value given, so that a wrapper's choice can be overridden. */
  public @Nullable String value(Flag flag) {
    List<String> values = values(flag);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  public Format format() {
    Format format = choice(Flag.FORMAT, Format.values());
    return format == null ? Format.TEXT : format;
  }

  /** Null unless it is given: the settings decide then. */
  public @Nullable DataType dataType() {
    return choice(Flag.DATA_TYPE, DataType.values());
  }

  /** The value of an option that counts something. */
  public int count(Flag flag, int fallback) {
    String typed = value(flag);
    Integer count = typed == null ? Integer.valueOf(fallback) : Ints.tryParse(typed);
    if (count == null || count < 1) {
      throw new BadCall("--" + flag.word + " takes a whole number from 1 up, not '" + typed + "'");
    }
    return count;
  }

  /** The constant that an option names in lower case; null if the option is not given. */
  public <T extends Enum<T>> @Nullable T choice(Flag flag, T[] choices) {
    String typed = value(flag);
    if (typed == null) {
      return null;
    }
    List<String> names = new ArrayList<>();
    for (T choice : choices) {
      names.add(choice.name().toLowerCase(Locale.ROOT));
    }
    if (!names.contains(typed)) {
      throw BadCall.guessing(
          "unknown --" + flag.word + " '" + typed + "'",
          typed,
          names,
          "use one of " + String.join(", ", names));
    }
    return choices[names.indexOf(typed)];
  }

  /** The enabled features by module; several options for one module add up. */
  Map<String, Set<String>> features() {
    Map<String, Set<String>> features = new LinkedHashMap<>();
    for (String value : values(Flag.FEATURES)) {
      int colon = value.indexOf(':');
      if (colon <= 0) {
        throw new BadCall("--features takes MODULE:a,b, or MODULE: for none, not '" + value + "'");
      }
      Set<String> names =
          features.computeIfAbsent(value.substring(0, colon), module -> new LinkedHashSet<>());
      for (String name : value.substring(colon + 1).split(",", -1)) {
        if (!name.isBlank()) {
          names.add(name.strip());
        }
      }
    }
    return features;
  }
}
