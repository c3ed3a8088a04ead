package org.yangpp.semantics.templates;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Origin;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;

/** Moves a {@code default} or {@code mandatory} from the instances' side to the template's. */
public final class TemplateFix {
  private final YangModule module;
  private final Function<ModuleFile, String> indentUnit;
  private final List<SchemaNode> nodes = new ArrayList<>();
  private final Set<Statement> removed = new LinkedHashSet<>();

  /**
   * The lines to add to a statement, by the path to refine; the empty path adds them as they are.
   */
  private final Map<Statement, Map<String, Set<String>>> added = new LinkedHashMap<>();

  private TemplateFix(YangModule module, Function<ModuleFile, String> indentUnit) {
    this.module = module;
    this.indentUnit = indentUnit;
  }

  /**
   * The edits, by file, that fix the {@code template-default} finding at this range. There are none
   * if the statement is in another module or in a typedef, which no {@code refine} can take back.
   */
  public static Map<Path, List<Edit>> edits(ModuleFile file, TextRange finding) {
    return edits(file, finding, any -> " ".repeat(file.module().settings().format().indent()));
  }

  /** The same, where {@code indentUnit} gives one level of each file's indentation. */
  public static Map<Path, List<Edit>> edits(
      ModuleFile file, TextRange finding, Function<ModuleFile, String> indentUnit) {
    TemplateFix fix = new TemplateFix(file.module(), indentUnit);
    Schema schema = Schema.of(file.module());
    fix.collect(schema.top(file.module()));
    for (Statement overlay : Overlays.of(file.module())) {
      SchemaNode target = schema.target(overlay);
      if (target != null && target.top().module() != file.module()) {
        fix.collect(target);
      }
    }
    for (SchemaNode node : fix.nodes) {
      for (InstanceDefault fault : InstanceDefault.of(node)) {
        Statement place = fault.place();
        if (place.file() == file && place.valueRange().equals(finding) && !fix.move(fault)) {
          return Map.of();
        }
      }
    }
    return fix.toEdits();
  }

  private void collect(SchemaNode node) {
    nodes.add(node);
    node.children().forEach(this::collect);
  }

  private boolean move(InstanceDefault fault) {
    Statement statement = fault.statement();
    SchemaNode counterpart = fault.use().counterpart(fault.node());
    if (statement.module() != module
        || statement.parent().is(Keyword.TYPEDEF)
        || counterpart == null) {
      return false;
    }
    removed.add(statement);
    boolean isKept =
        !InstanceDefault.inEffect(counterpart).isEmpty() || restate(counterpart, fault);
    // Whatever else in the module has the statement from the same grouping keeps it too.
    for (SchemaNode other : nodes) {
      if (other.properties().contains(statement) && InstanceDefault.of(other).isEmpty()) {
        isKept &= restate(other, fault);
      }
    }
    return isKept;
  }

  /** Gives {@code node} the statement in a place that the instance does not share. */
  private boolean restate(SchemaNode node, InstanceDefault fault) {
    Set<Statement> shared = new HashSet<>(Set.of(fault.node().statement()));
    for (Origin link = fault.node().origin(); link != null; link = link.outer()) {
      shared.add(link.statement());
    }
    Statement holder = node.statement();
    for (Origin link = node.origin(); link != null; link = link.outer()) {
      boolean refines =
          link.statement().is(Keyword.USES) || link.statement().is(Keyword.USES_CLASS);
      holder = refines && !shared.contains(link.statement()) ? link.statement() : holder;
    }
    if (shared.contains(holder) || holder.module() != module) {
      return false;
    }
    Statement statement = fault.statement();
    added
        .computeIfAbsent(holder, same -> new LinkedHashMap<>())
        .computeIfAbsent(pathFrom(holder, node), same -> new LinkedHashSet<>())
        .add(statement.range().of(statement.file().text()));
    return true;
  }

  private static String pathFrom(Statement holder, SchemaNode node) {
    Deque<String> steps = new ArrayDeque<>();
    for (SchemaNode at = node; at.statement() != holder && !at.isTop(); at = at.parent()) {
      steps.addFirst(at.name());
      if (at.introducers().contains(holder)) {
        break;
      }
    }
    return String.join("/", steps);
  }

  private Map<Path, List<Edit>> toEdits() {
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    for (Statement statement : removed) {
      Statement parent = statement.parent();
      boolean isEmptied =
          (parent.is(Keyword.REFINE) || parent.is(Keyword.DEVIATE))
              && removed.containsAll(parent.children());
      Edit edit = removal(isEmptied && parent.is(Keyword.REFINE) ? parent : statement);
      List<Edit> ofFile = edits.computeIfAbsent(statement.file().path(), same -> new ArrayList<>());
      if (!ofFile.contains(edit)) {
        ofFile.add(edit);
      }
    }
    added.forEach(
        (holder, lines) ->
            edits
                .computeIfAbsent(holder.file().path(), same -> new ArrayList<>())
                .add(insertion(holder, lines)));
    return edits;
  }

  private static Edit removal(Statement statement) {
    String text = statement.file().text();
    int start = statement.start();
    while (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t') {
      start--;
    }
    int end = statement.range().end();
    if (text.charAt(start - 1) == '\n'
        && (text.startsWith("\n", end) || text.startsWith("\r\n", end))) {
      end = text.indexOf('\n', end) + 1;
    }
    return new Edit(new TextRange(start, end), "");
  }

  private Edit insertion(Statement holder, Map<String, Set<String>> byPath) {
    String text = holder.file().text();
    LineIndex lines = holder.file().source().tree().lines();
    String line = text.substring(lines.lineStart(lines.line(holder.start())), holder.start());
    String outer =
        lines.lineBreak() + line.substring(0, line.length() - line.stripLeading().length());
    String step = indentUnit.apply(holder.file());
    StringBuilder body = new StringBuilder();
    byPath.forEach(
        (path, statements) -> {
          String inner = outer + step + (path.isEmpty() ? "" : step);
          body.append(path.isEmpty() ? "" : outer + step + "refine \"" + path + "\" {");
          statements.forEach(statement -> body.append(inner).append(statement));
          body.append(path.isEmpty() ? "" : outer + step + "}");
        });
    int last = holder.range().end() - 1;
    if (text.charAt(last) == ';') {
      return new Edit(new TextRange(last, last + 1), " {" + body + outer + "}");
    }
    int start = last;
    while (Character.isWhitespace(text.charAt(start - 1))) {
      start--;
    }
    return new Edit(new TextRange(start, last), body + outer);
  }
}
