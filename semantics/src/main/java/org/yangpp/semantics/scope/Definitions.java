package org.yangpp.semantics.scope;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Memo;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/** Finds the typedef, grouping, identity, feature, extension or class that a name stands for. */
public final class Definitions {
  private static final Memo<Statement> TARGET = new Memo<>();
  private static final Memo<List<Statement>> UNKNOWN_KEYWORDS = new Memo<>();

  private Definitions() {}

  /** The keyword of the definitions that a statement's argument names; null if it names none. */
  public static @Nullable Keyword kindNamedBy(Keyword keyword) {
    return switch (keyword) {
      case TYPE -> Keyword.TYPEDEF;
      case USES -> Keyword.GROUPING;
      case BASE -> Keyword.IDENTITY;
      case IF_FEATURE -> Keyword.FEATURE;
      case USES_CLASS, PARENT_CLASS, REPLACED_BY -> Keyword.CLASS;
      default -> null;
    };
  }

  /** The definition that a statement's whole argument names, as that of {@code uses} does. */
  public static @Nullable Statement target(Statement reference) {
    Statement known = TARGET.get(reference);
    if (known != null) {
      return known;
    }
    Keyword kind = kindNamedBy(reference.keyword());
    Statement found = kind == null ? null : find(reference, kind, Name.of(reference.value()));
    return found == null ? null : TARGET.keep(reference, found);
  }

  /** The definition of keyword {@code kind} that {@code name} stands for where {@code from} is. */
  public static @Nullable Statement find(Statement from, Keyword kind, Name name) {
    YangModule module = from.file().moduleOf(name.prefix());
    if (module == null) {
      return null;
    }
    Statement local = module == from.module() ? findLocal(from.parent(), kind, name.local()) : null;
    return local != null ? local : module.definitions(kind).get(name.local());
  }

  /** The definition in {@code scope} or a statement around it, the top level aside. */
  public static @Nullable Statement findLocal(Statement scope, Keyword kind, String name) {
    for (Statement at = scope; !at.parent().isRoot(); at = at.parent()) {
      if (at.holdsDefinitions()) {
        for (Statement child : at.children()) {
          if (child.is(kind) && child.value().equals(name)) {
            return child;
          }
        }
      }
    }
    return null;
  }

  /** Every definition of a kind that a statement in {@code scope} can name, by that name. */
  public static Map<String, Statement> visible(Statement scope, Keyword kind) {
    Map<String, Statement> visible = new LinkedHashMap<>();
    for (Statement at = scope; !at.parent().isRoot(); at = at.parent()) {
      for (Statement local : at.all(kind)) {
        visible.putIfAbsent(local.value(), local);
      }
    }
    for (Statement top : scope.module().definitions(kind).values()) {
      if (isInScope(top, scope.file())) {
        visible.putIfAbsent(top.value(), top);
      }
    }
    for (ModuleFile.Import link : scope.file().imports()) {
      if (link.module() != null) {
        for (Statement imported : link.module().definitions(kind).values()) {
          visible.putIfAbsent(link.prefix() + ":" + imported.value(), imported);
        }
      }
    }
    return visible;
  }

  /** False where a YANG 1.0 submodule names a part of its module that it does not include. */
  public static boolean isInScope(Statement definition, ModuleFile from) {
    return definition.file() == from
        || !from.isSubmodule()
        || from.isYang11()
        || definition.module() != from.module()
        || from.withIncluded().contains(definition.file());
  }

  /** Whether two statements are one definition, though perhaps in two revisions of its module. */
  public static boolean same(Statement a, Statement b) {
    return a == b
        || (a.isTopLevel()
            && b.isTopLevel()
            && a.is(b.keyword())
            && a.value().equals(b.value())
            && a.module().name().equals(b.module().name()));
  }

  /**
   * Why {@code name}, which is in the argument of {@code from}, stands for nothing.
   *
   * @param builtIn names that need no definition, as further guesses
   * @return null if that follows from a fault that is reported elsewhere
   */
  public static @Nullable Fault whyUnknown(
      Statement from, Keyword kind, Name name, List<String> builtIn) {
    Fault fault = unknown(from, kind, name);
    return fault == null || fault.code() == Code.UNKNOWN_PREFIX
        ? fault
        : fault.guess(guess(from, kind, name, builtIn));
  }

  /** The same without the "did you mean", which takes a search. */
  public static @Nullable Fault unknown(Statement from, Keyword kind, Name name) {
    if (!from.file().declares(name.prefix())) {
      return unknownPrefix(from, name);
    }
    YangModule module = from.file().moduleOf(name.prefix());
    if (module == null || !module.isComplete() || hasMisspelt(module, kind, name.local())) {
      return null;
    }
    String noun = kind == Keyword.TYPEDEF ? "type" : kind.toString();
    String message =
        module == from.module()
            ? "unknown " + noun + " '" + name + "'"
            : "module '" + module + "' has no " + noun + " '" + name.local() + "'";
    return Fault.inValue(unknownCode(kind), from, name.start(), name.end(), message);
  }

  /** Whether the module seems to define the name, with a typo in the keyword. */
  public static boolean hasMisspelt(YangModule module, Keyword kind, String name) {
    for (ModuleFile file : module.files()) {
      for (Statement unknown : unknownKeywords(file.header())) {
        if (unknown.value().equals(name)
            && Spelling.closest(unknown.spelling(), List.of(kind.toString())) != null) {
          return true;
        }
      }
    }
    return false;
  }

  /** Kept, since every unknown name asks, and a large module has many top-level statements. */
  private static List<Statement> unknownKeywords(Statement header) {
    List<Statement> known = UNKNOWN_KEYWORDS.get(header);
    return known != null ? known : UNKNOWN_KEYWORDS.keep(header, header.all(Keyword.UNKNOWN));
  }

  /** The name, as {@code from} would write it, that {@code name} was probably meant to be. */
  public static @Nullable String guess(
      Statement from, Keyword kind, Name name, List<String> builtIn) {
    String own = from.file().prefix() + ":";
    String typed = name.toString();
    String prefix = name.prefix() == null ? "" : name.prefix() + ":";
    List<String> samePrefix = new ArrayList<>(prefix.isEmpty() ? builtIn : List.of());
    String elsewhere = null;
    for (String candidate : visible(from.parent(), kind).keySet()) {
      Name parts = Name.of(candidate);
      if (parts.prefix() == null
          ? prefix.isEmpty() || prefix.equals(own)
          : parts.prefix().equals(name.prefix())) {
        samePrefix.add(parts.local());
      } else if (elsewhere == null
          && parts.local().equals(name.local())
          && !candidate.equals(typed)) {
        elsewhere = candidate;
      }
    }
    String near = elsewhere != null ? null : Spelling.closest(name.local(), samePrefix);
    return near != null ? prefix + near : elsewhere;
  }

  public static Fault unknownPrefix(Statement from, Name name) {
    String prefix = requireNonNull(name.prefix());
    return unknownPrefix(
        from, prefix, from.rangeInValue(name.start(), name.start() + prefix.length()));
  }

  public static Fault unknownPrefix(Statement from, String prefix, TextRange range) {
    for (ModuleFile.Import link : from.file().imports()) {
      if (link.statement().value().equals(prefix) && !link.prefix().isEmpty()) {
        return Fault.inText(
                Code.UNKNOWN_PREFIX,
                from,
                range,
                "'" + prefix + "' is a module's name, not its prefix")
            .guess(link.prefix());
      }
    }
    return Fault.inText(Code.UNKNOWN_PREFIX, from, range, "unknown prefix '" + prefix + "'")
        .hint("import the module that it stands for")
        .guess(Spelling.closest(prefix, from.file().prefixes()));
  }

  private static Code unknownCode(Keyword kind) {
    return switch (kind) {
      case TYPEDEF -> Code.UNKNOWN_TYPE;
      case GROUPING -> Code.UNKNOWN_GROUPING;
      case IDENTITY -> Code.UNKNOWN_IDENTITY;
      case FEATURE -> Code.UNKNOWN_FEATURE;
      case CLASS -> Code.UNKNOWN_CLASS;
      default -> Code.UNKNOWN_EXTENSION;
    };
  }
}
