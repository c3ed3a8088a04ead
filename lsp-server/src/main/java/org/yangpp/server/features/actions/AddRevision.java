package org.yangpp.server.features.actions;

import java.util.List;
import java.util.Map;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;

/** Adds today's revision above the others. */
final class AddRevision {
  private AddRevision() {}

  static List<Action> in(Scene scene, Action.Kind kind) {
    String today = java.time.LocalDate.now(java.time.ZoneId.systemDefault()).toString();
    Statement header = scene.file.header();
    if (header.isRoot() || scene.file.revision().compareTo(today) >= 0) {
      return List.of();
    }
    Layout layout = scene.layout;
    Statement newest = header.first(Keyword.REVISION);
    String description = newest == null ? "Initial revision." : "Describe the changes.";
    String snippet =
        Layout.block("revision " + today, List.of("description \"" + description + "\";"));
    Edit edit =
        newest == null
            ? layout.add(header, Keyword.REVISION, snippet)
            : layout.before(newest, layout.render(snippet, layout.indentInside(header)), true);
    return List.of(
        Action.of("Add revision " + today, kind, () -> Map.of(scene.file.path(), List.of(edit))));
  }
}
