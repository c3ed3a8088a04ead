package org.yangpp.semantics.model;

import com.google.common.collect.ImmutableSet;
import com.google.common.graph.Traverser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;

/** A file as a part of one module: its statements, and the modules that its prefixes stand for. */
public final class ModuleFile {
  /** An {@code import}, with its module if that was found. */
  public record Import(Statement statement, String prefix, @Nullable YangModule module) {}

  /** An {@code include}, with its file if that was found. */
  public record Include(Statement statement, @Nullable ModuleFile file) {}

  private final SourceFile source;
  private final YangModule module;
  private final Statement root;
  private final Statement header;
  private final String prefix;
  private final boolean yang11;
  private final List<Import> imports = new ArrayList<>();
  private final Map<String, Import> importsByPrefix = new HashMap<>();
  private final List<Include> includes = new ArrayList<>();
  private volatile @Nullable Set<ModuleFile> withIncluded;

  ModuleFile(SourceFile source, YangModule module) {
    this.source = source;
    this.module = module;
    root = new Statement(source.tree().root(), this, null, 0);
    header = findHeader(root);
    Statement owner = header.first(Keyword.BELONGS_TO);
    String own = (owner != null ? owner : header).valueOf(Keyword.PREFIX);
    prefix = own == null ? "" : own;
    String version = header.valueOf(Keyword.YANG_VERSION);
    // A mistyped version is reported once, not again at every statement that needs 1.1.
    yang11 = version != null && !version.equals("1");
  }

  private static Statement findHeader(Statement root) {
    for (Statement top : root.children()) {
      if (top.is(Keyword.MODULE) || top.is(Keyword.SUBMODULE)) {
        return top;
      }
    }
    return root;
  }

  void add(Import link) {
    imports.add(link);
    importsByPrefix.putIfAbsent(link.prefix(), link);
  }

  void add(Include link) {
    includes.add(link);
  }

  public SourceFile source() {
    return source;
  }

  public Path path() {
    return source.path();
  }

  public String text() {
    return source.text();
  }

  public YangModule module() {
    return module;
  }

  /** The nameless statement around everything in the file. */
  public Statement root() {
    return root;
  }

  /** The {@code module} or {@code submodule} statement; the root if there is none. */
  public Statement header() {
    return header;
  }

  /** The name of the module or submodule. */
  public String name() {
    return header.value();
  }

  public boolean isSubmodule() {
    return header.is(Keyword.SUBMODULE);
  }

  public boolean isYang11() {
    return yang11;
  }

  /** The date of the newest revision; empty if there is none. */
  public String revision() {
    String newest = "";
    for (Statement revision : header.all(Keyword.REVISION)) {
      newest = revision.value().compareTo(newest) > 0 ? revision.value() : newest;
    }
    return newest;
  }

  /** The prefix of its own module. */
  public String prefix() {
    return prefix;
  }

  public List<Import> imports() {
    return imports;
  }

  public List<Include> includes() {
    return includes;
  }

  public @Nullable Import importOf(String wanted) {
    return importsByPrefix.get(wanted);
  }

  /** Whether the prefix is its own or an import's, even that of a module that was not found. */
  public boolean declares(@Nullable String wanted) {
    return wanted == null || wanted.equals(prefix) || importsByPrefix.containsKey(wanted);
  }

  /** The module that a prefix stands for; no prefix stands for its own. */
  public @Nullable YangModule moduleOf(@Nullable String wanted) {
    if (wanted == null || wanted.equals(prefix)) {
      return module;
    }
    Import link = importsByPrefix.get(wanted);
    return link == null ? null : link.module();
  }

  /** This file's prefix for the module of that name, if it has one. */
  public @Nullable String prefixOf(String moduleName) {
    if (moduleName.equals(module.name())) {
      return prefix;
    }
    for (Import link : imports) {
      if (link.statement().value().equals(moduleName)) {
        return link.prefix();
      }
    }
    return null;
  }

  /** Its own prefix, then those of its imports. */
  public List<String> prefixes() {
    List<String> prefixes = new ArrayList<>(List.of(prefix));
    for (Import link : imports) {
      prefixes.add(link.prefix());
    }
    return prefixes;
  }

  /** This file and those that it includes, directly or not. */
  public Set<ModuleFile> withIncluded() {
    Set<ModuleFile> known = withIncluded;
    if (known == null) {
      known = ImmutableSet.copyOf(Traverser.forGraph(ModuleFile::included).breadthFirst(this));
      withIncluded = known;
    }
    return known;
  }

  private List<ModuleFile> included() {
    List<ModuleFile> files = new ArrayList<>();
    for (Include link : includes) {
      if (link.file() != null) {
        files.add(link.file());
      }
    }
    return files;
  }

  /**
   * The innermost statement that holds the character at {@code offset}, or is being typed there.
   */
  public Statement statementAt(int offset) {
    Statement at = root;
    while (true) {
      List<Statement> children = at.children();
      int low = 0;
      int high = children.size();
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (children.get(middle).start() <= offset) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      Statement before = low == 0 ? null : children.get(low - 1);
      if (before == null
          || offset >= before.range().end() + (before.syntax().isTerminated() ? 0 : 1)) {
        return at;
      }
      at = before;
    }
  }
}
