package org.yangpp.semantics.rules.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.settings.Located;
import org.yangpp.semantics.settings.NameList;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.settings.TemplateShape;
import org.yangpp.semantics.templates.TemplateUse;
import org.yangpp.semantics.workspace.ServerSet;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.xpath.ClassPaths;

/** Checks the settings that are about data against the modules that they name. */
final class DataSettingsCheck {
  private DataSettingsCheck() {}

  static List<Finding> of(Snapshot snapshot, Settings settings, Path file) {
    ServerSet server = snapshot.serverSet(settings);
    List<Finding> findings = new ArrayList<>(server == null ? List.of() : server.findings());
    for (NameList mount : settings.mounts()) {
      for (Located<String> name : mount.names()) {
        if (snapshot.lookup(file).mountedModule(mount.key().value(), name.value(), null) == null) {
          findings.add(ServerSet.notFound(snapshot, file, name.value(), null, file, name.range()));
        }
      }
    }
    for (TemplateShape shape : settings.templates()) {
      String problem = problem(snapshot, settings, file, shape);
      if (problem != null) {
        findings.add(Finding.of(Code.INVALID_SETTINGS, file, shape.range(), problem));
      }
    }
    return findings;
  }

  private static @Nullable String problem(
      Snapshot snapshot, Settings settings, Path file, TemplateShape shape) {
    List<YangModule> modules = new ArrayList<>();
    for (Name step : NodeId.parse(shape.instances()).steps()) {
      YangModule module =
          step.prefix() == null ? null : snapshot.lookup(file).module(step.prefix(), null);
      if (module != null) {
        modules.add(module);
      } else if (step.prefix() != null) {
        // The module may be one of a domain, which the ordinary search leaves out.
        return settings.domainDir() != null ? null : ServerSet.notFound(step.prefix(), null);
      }
    }
    SchemaNode list =
        modules.isEmpty()
            ? null
            : ClassPaths.followMapped(new Schema(modules).top(modules.get(0)), shape.instances());
    if (list == null || !list.is(NodeKind.LIST)) {
      return "\"instances\": " + shape.instances() + " is no list";
    }
    return TemplateUse.named(list, shape) != null
        ? null
        : list
            + " needs a leafref '"
            + shape.reference()
            + "' to the key of a list, and both lists need a container '"
            + shape.content()
            + "'";
  }
}
