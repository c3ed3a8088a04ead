package org.yangpp.semantics.scope;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.settings.Settings;

/** Evaluates {@code if-feature} against the features that the settings enable. */
public final class Features {
  private final Settings settings;
  private final Map<Statement, Boolean> enabled = new HashMap<>();
  private int depth;

  public Features(Settings settings) {
    this.settings = settings;
  }

  /** Whether the settings switch any feature off. */
  public boolean areRestricted() {
    return !settings.features().isEmpty();
  }

  /** Whether every {@code if-feature} among these statements holds. */
  public synchronized boolean allow(List<Statement> statements) {
    for (Statement condition : Statement.all(statements, Keyword.IF_FEATURE)) {
      if (!ParsedArguments.features(condition)
          .holds(name -> isEnabled(Definitions.find(condition, Keyword.FEATURE, name)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the settings enable a feature and all that it depends on; an unknown one counts. */
  public synchronized boolean isEnabled(@Nullable Statement feature) {
    if (feature == null || depth > Limits.CHAIN_LENGTH) {
      return true;
    }
    Boolean known = enabled.putIfAbsent(feature, true);
    if (known == null) {
      depth++;
      known =
          settings.isFeatureEnabled(feature.module().name(), feature.value())
              && allow(feature.children());
      depth--;
      enabled.put(feature, known);
    }
    return known;
  }
}
