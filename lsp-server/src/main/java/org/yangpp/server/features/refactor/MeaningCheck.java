package org.yangpp.server.features.refactor;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.index.ImportGraph;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.settings.ClassMapping;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.refactor.NodeMeaning.Binding;

/**
 * The guard of rename and the refactorings: the trees before and after have one shape, and every
 * name in them is bound to the same place.
 */
public final class MeaningCheck {
  private final Trial trial;
  private final Predicate<SchemaNode> isAdded;
  private final Runnable checkCancelled;

  public MeaningCheck(Trial trial, Runnable checkCancelled) {
    this(trial, node -> false, checkCancelled);
  }

  /** {@code isAdded} picks the containers that the edits are meant to put around some nodes. */
  MeaningCheck(Trial trial, Predicate<SchemaNode> isAdded, Runnable checkCancelled) {
    this.trial = trial;
    this.isAdded = isAdded;
    this.checkCancelled = checkCancelled;
  }

  /** The files whose trees can hold a part of this module, by imports or by a class map. */
  public static Set<Path> reach(Snapshot snapshot, ImportGraph graph, YangModule module) {
    Set<Path> files = new LinkedHashSet<>();
    module.files().forEach(file -> files.add(file.path()));
    files.addAll(graph.dependents(module.name()));
    Set<String> names = new HashSet<>();
    files.forEach(path -> names.add(snapshot.files().head(path).name()));
    for (Settings settings :
        graph.files().stream().map(snapshot::settingsFor).distinct().toList()) {
      for (ClassMapping entry : settings.classMap()) {
        if (names.contains(entry.implementedModule())) {
          files.addAll(graph.dependents(entry.specifiedModule()));
          graph.files().stream()
              .filter(path -> snapshot.files().head(path).name().equals(entry.specifiedModule()))
              .forEach(files::add);
        }
      }
    }
    return files;
  }

  /** Refuses the edits if they change a meaning in the modules of these files. */
  public void require(Collection<Path> files) {
    Set<Path> seen = new HashSet<>();
    for (Path path : files) {
      YangModule old = SourceFile.isYang(path) ? trial.before().file(path).module() : null;
      if (old != null && seen.add(old.main().path())) {
        new Trees(old, trial.after().file(path).module()).compare();
      }
    }
  }

  /** One module before and after. */
  private final class Trees {
    private final YangModule oldModule;
    private final YangModule newModule;
    private final Schema oldSchema;
    private final Schema newSchema;
    private final TreeShape oldShape = new TreeShape(node -> false);
    private final TreeShape newShape = new TreeShape(isAdded);
    private final Set<SchemaNode> compared = new HashSet<>();

    Trees(YangModule oldModule, YangModule newModule) {
      this.oldModule = oldModule;
      this.newModule = newModule;
      oldSchema = new Schema(List.of(oldModule));
      newSchema = new Schema(List.of(newModule));
    }

    void compare() {
      compareAll(oldSchema.top(oldModule), newSchema.top(newModule), node -> true);
      List<Statement> newOverlays = Overlays.of(newModule);
      int index = 0;
      for (Statement overlay : Overlays.of(oldModule)) {
        SchemaNode old = oldSchema.target(overlay);
        SchemaNode now =
            index < newOverlays.size() ? newSchema.target(newOverlays.get(index++)) : null;
        if (!oldShape.placeOf(old).equals(newShape.placeOf(now))) {
          throw refusal(overlay, old, now);
        }
        if (old != null && now != null) {
          compareAll(old, now, node -> node.module() == oldModule);
        }
      }
      for (ModuleFile file : oldModule.files()) {
        file.header().forEach(this::compareDefinition);
      }
    }

    /** A class has a meaning without any use, and so has a grouping that is not used here. */
    private void compareDefinition(Statement old) {
      if (old.is(Keyword.CLASS)
          || (old.is(Keyword.GROUPING) && !oldSchema.usedGroupings().contains(old))) {
        Statement now = trial.counterpart(old);
        if (now != null && now.is(old.keyword())) {
          compareAll(oldSchema.standalone(old), newSchema.standalone(now), node -> true);
        }
      }
    }

    private void compareAll(SchemaNode old, SchemaNode now, Predicate<SchemaNode> isOwn) {
      checkCancelled.run();
      if (!compared.add(old) || oldSchema.isExhausted() || newSchema.isExhausted()) {
        return;
      }
      List<SchemaNode> oldChildren = oldShape.children(old);
      List<SchemaNode> newChildren = newShape.children(now);
      if (oldChildren.size() != newChildren.size()) {
        throw refusal(old.statement(), null, null);
      }
      compareBindings(NodeMeaning.of(oldShape, old), NodeMeaning.of(newShape, now));
      for (int i = 0; i < oldChildren.size(); i++) {
        if (isOwn.test(oldChildren.get(i))) {
          compareAll(oldChildren.get(i), newChildren.get(i), node -> true);
        }
      }
    }
  }

  private static void compareBindings(List<Binding> before, List<Binding> after) {
    for (int i = 0; i < Math.max(before.size(), after.size()); i++) {
      Binding old = before.get(Math.min(i, before.size() - 1));
      Binding now = after.get(Math.min(i, after.size() - 1));
      if (i == Math.min(before.size(), after.size()) || !old.target().equals(now.target())) {
        throw refusal(old.statement(), old.node(), now.node());
      }
    }
  }

  private static Refusal refusal(
      Statement place, @Nullable SchemaNode old, @Nullable SchemaNode now) {
    String detail =
        old == null && now == null
            ? ""
            : ": it would lead to " + describe(now) + " in place of " + describe(old);
    return new Refusal(
        "This would change the meaning of %s at %s%s."
            .formatted(place, Trial.where(place.file().source(), place.start()), detail));
  }

  private static String describe(@Nullable SchemaNode node) {
    if (node == null) {
      return "no node";
    }
    return node.isTop() ? "the top" : node.path();
  }
}
