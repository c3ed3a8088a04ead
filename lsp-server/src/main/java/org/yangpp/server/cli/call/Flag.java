package org.yangpp.server.cli.call;

import org.jspecify.annotations.Nullable;

/** The options that adjust a mode. */
public enum Flag {
  PATH("p", "path", "DIR", "Look for imported modules in DIR too; repeatable"),
  FEATURES("F", "features", "MODULE:a,b", "Enable only these features of MODULE; repeatable"),
  CONFIG(null, "config", "FILE", "Use these settings, not the nearest yangpp.json"),
  FORMAT("f", "format", "FORMAT", "text (default), concise, json, github or sarif"),
  DENY_WARNINGS(null, "deny-warnings", null, "Exit with 1 on warnings too"),
  FIX(null, "fix", null, "Apply the safe fixes, and report what is left"),
  DATA_TYPE(null, "data-type", "TYPE", "config (default), data, edit, rpc, reply or notification"),
  EXTENSIONS(null, "extensions", null, "Show structures, yang-data and mount points in --tree"),
  AT(null, "at", "PATH", "Only the subtree at this data path, as in /m:a/b"),
  MATCH(null, "match", "WORDS", "Only the --paths that hold all of these words"),
  DEPTH(null, "depth", "N", "Print N levels of the --tree"),
  WIDTH(null, "width", "N", "Break the lines of the --tree at N columns"),
  GROUPINGS(null, "groupings", null, "Show groupings and classes in --tree"),
  TO(null, "to", "ENCODING", "What --convert and --example write: xml or json"),
  DEFAULTS(null, "defaults", "all|trim", "Make --convert add or remove default values"),
  MINIMAL(null, "minimal", null, "Only what is required in the --example"),
  OUTPUT("o", "output", "DIR", "Where --translate writes"),
  DIFF(null, "diff", null, "Print what --fmt would change, and change nothing");

  public final @Nullable String letter;
  public final String word;
  public final @Nullable String value;
  public final String help;

  Flag(@Nullable String letter, String word, @Nullable String value, String help) {
    this.letter = letter;
    this.word = word;
    this.value = value;
    this.help = help;
  }
}
