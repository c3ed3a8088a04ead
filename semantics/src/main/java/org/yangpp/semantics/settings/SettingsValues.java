package org.yangpp.semantics.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.format.FormatOptions;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;

/** What one settings file says. Filled while the file is read, and never changed afterwards. */
final class SettingsValues {
  @Nullable Path file;
  List<Finding> findings = List.of();
  final List<Located<Path>> path = new ArrayList<>();
  final List<Glob> exclude = new ArrayList<>();
  boolean allowsClasses = true;
  boolean isClixon;
  final Map<Code, Severity> rules = new HashMap<>();
  final List<NameList> features = new ArrayList<>();
  final List<ClassMapping> classMap = new ArrayList<>();
  final List<Located<String>> modules = new ArrayList<>();
  @Nullable Located<Path> yangLibrary;
  final List<DataGlob> data = new ArrayList<>();
  final List<NameList> mounts = new ArrayList<>();
  @Nullable Located<Path> domainDir;
  final List<TemplateShape> templates = new ArrayList<>();
  boolean acceptsUnknownData;
  boolean hasMalformedClassMap;

  /** 0 if the settings give none. */
  int indent;

  int lineWidth = FormatOptions.DEFAULT_LINE_WIDTH;
}
