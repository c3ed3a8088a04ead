package org.yangpp.semantics.rules.modules;

import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.FeatureExpression;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.scope.Features;
import org.yangpp.semantics.settings.Settings;

/** What rests on a feature cannot be there without it (RFC 7950, 7.20.1 and 9.9). */
public final class FeatureRule extends Rule {
  public FeatureRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.FEATURE;
  }

  @Override
  protected void statement(Statement feature) {
    Settings settings = feature.module().settings();
    Set<String> named = settings.features().get(feature.module().name());
    if (named == null || !named.contains(feature.value())) {
      return;
    }
    Features features = new Features(settings);
    for (Statement condition : feature.all(Keyword.IF_FEATURE)) {
      if (!features.allow(List.of(condition))) {
        report.add(
            Fault.at(
                    Code.FEATURE_STAYS_OFF,
                    condition,
                    feature + " is listed as enabled, but stays off because this is false")
                .hint("enable what it depends on, or leave it out"));
      }
    }
  }

  /** An {@code if-feature} that {@code target} depends on, and nothing on {@code node} implies. */
  public static @Nullable Statement unsharedCondition(SchemaNode node, SchemaNode target) {
    for (SchemaNode at = target; !at.isTop() && !Nodes.isWithin(node, at); at = at.parent()) {
      for (Statement condition : at.conditions(Keyword.IF_FEATURE)) {
        // Whether one expression implies another is not worked out.
        FeatureExpression expression = ParsedArguments.features(condition);
        Statement feature =
            expression.error() == null && expression.isSingleName()
                ? Definitions.find(condition, Keyword.FEATURE, expression.names().get(0))
                : null;
        if (feature != null && !mentions(node, feature)) {
          return condition;
        }
      }
    }
    return null;
  }

  private static boolean mentions(SchemaNode node, Statement feature) {
    List<Statement> conditions = new ArrayList<>();
    for (SchemaNode at = node; !at.isTop(); at = at.parent()) {
      conditions.addAll(at.conditions(Keyword.IF_FEATURE));
    }
    for (Statement condition :
        Traverser.forGraph(FeatureRule::impliedBy).breadthFirst(conditions)) {
      for (Name name : ParsedArguments.features(condition).names()) {
        Statement found = Definitions.find(condition, Keyword.FEATURE, name);
        if (found == null || Definitions.same(found, feature)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The conditions of the features that a condition names. */
  private static List<Statement> impliedBy(Statement condition) {
    return ParsedArguments.features(condition).names().stream()
        .map(name -> Definitions.find(condition, Keyword.FEATURE, name))
        .filter(Objects::nonNull)
        .flatMap(named -> named.all(Keyword.IF_FEATURE).stream())
        .toList();
  }
}
