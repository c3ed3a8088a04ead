package org.yangpp.server.cli.call;

/** The modes: how each is called, and what {@code --help} says of it. */
public enum ModeTable {
  SERVER("stdio", "", "Run the language server; the default"),
  CHECK("check", "[PATH...]", "Check modules, folders and data files (default: .)"),
  TREE("tree", "FILE...", "Print the RFC 8340 tree, with classes expanded"),
  PATHS("paths", "PATH...", "List the path of every node that these modules make together"),
  TRANSLATE("translate", "PATH...", "Write plain YANG 1.1 into the --output folder"),
  DIAGRAM("diagram", "PATH...", "Print the class diagram as Mermaid"),
  FMT("fmt", "PATH...", "Format modules in place"),
  EXPAND("expand", "FILE", "Print instance data with its templates expanded"),
  CONVERT("convert", "FILE", "Print instance data in the encoding that --to names"),
  EXAMPLE("example", "FILE...", "Print a valid configuration for these modules"),
  LIBRARY("library", "PATH...", "Print RFC 8525 YANG library data for these modules"),
  EXPLAIN("explain", "[CODE]", "Explain a finding's code, or list the codes"),
  HELP("help", "", "Print this help"),
  VERSION("version", "", "Print the version");

  public final String word;

  /** Also the rule for their number: brackets make them optional, and dots allow several. */
  public final String operands;

  public final String help;

  ModeTable(String word, String operands, String help) {
    this.word = word;
    this.operands = operands;
    this.help = help;
  }

  /** One mode's own option is refused in the others; a script may give the shared ones to all. */
  boolean accepts(Flag flag) {
    return switch (flag) {
      case PATH, FEATURES, CONFIG -> this != EXPLAIN;
      case FORMAT, DENY_WARNINGS -> this != EXPLAIN && this != SERVER;
      case FIX -> this == CHECK;
      case DATA_TYPE -> this == CHECK || this == EXPAND || this == CONVERT;
      case MATCH -> this == PATHS;
      case AT -> this == PATHS || this == EXAMPLE || this == TREE;
      case EXTENSIONS, DEPTH, WIDTH, GROUPINGS -> this == TREE;
      case TO -> this == CONVERT || this == EXAMPLE;
      case DEFAULTS -> this == CONVERT;
      case MINIMAL -> this == EXAMPLE;
      case OUTPUT -> this == TRANSLATE;
      case DIFF -> this == FMT;
    };
  }
}
