package org.yangpp.semantics.data.xpath;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.scope.Identities;
import org.yangpp.semantics.xpath.PathBinder;
import org.yangpp.semantics.xpath.PlainPath;

/** One statement's expression on one schema node, with what is the same for every instance. */
final class Expression {
  private final Statement statement;
  private final SchemaNode owner;
  private final Map<String, YangModule> addedPrefixes = new HashMap<>(0);
  private @Nullable Expr plain;
  private final IdentityHashMap<Expr.Step, StepPlan> plans = new IdentityHashMap<>();

  private final Map<String, Boolean> derivations = new HashMap<>(0);

  Expression(Statement statement, SchemaNode owner) {
    this.statement = statement;
    this.owner = owner;
    if (ParsedArguments.xpath(statement).error() == null) {
      Prefixing naming = new Prefixing();
      XPath parsed =
          XPath.parse(
              PlainPath.of(owner, statement, PathBinder.contextOf(owner, statement), naming));
      plain = naming.isComplete && parsed.error() == null ? parsed.expr() : null;
    }
  }

  /** Gives each name the file's prefix for its module, or a new one. */
  private final class Prefixing implements PlainPath.Naming {
    boolean isComplete = true;

    @Override
    public String of(YangModule module, String name, boolean mayBeBare, Statement from) {
      if (mayBeBare && module == owner.module()) {
        return name;
      }
      String prefix = statement.file().prefixOf(module.name());
      if (prefix == null) {
        prefix = module.name();
        while (statement.file().declares(prefix)) {
          prefix += "_";
        }
        addedPrefixes.put(prefix, module);
      }
      return prefix + ":" + name;
    }

    @Override
    public void unbound(Statement from) {
      isComplete = false;
    }
  }

  Statement statement() {
    return statement;
  }

  /** As a {@link PlainPath}; null if it is malformed or unbound, which is the module's finding. */
  @Nullable Expr expr() {
    return plain;
  }

  /** Whether it is on configuration, which cannot see state (RFC 7950, 6.4.1). */
  boolean isOnConfig() {
    return owner.role() == SchemaNode.Role.CONFIG;
  }

  StepPlan plan(Expr.Step step) {
    StepPlan plan = plans.get(step);
    if (plan == null) {
      plan = new StepPlan(step);
      plans.put(step, plan);
    }
    return plan;
  }

  /** The child that a name selects. For a bare name that is not bound, any reading will do. */
  @Nullable NodeSpec child(NodeSpec parent, Name name) {
    YangModule module = name.prefix() == null ? owner.module() : moduleOf(name);
    NodeSpec child = module == null ? null : parent.child(module.name(), name.local());
    if (child == null && name.prefix() == null) {
      child = parent.child(PathBinder.contextOf(owner, statement).module().name(), name.local());
      child = child != null ? child : parent.child(statement.module().name(), name.local());
    }
    return child;
  }

  @Nullable YangModule moduleOf(Name name) {
    YangModule added = name.prefix() == null ? null : addedPrefixes.get(name.prefix());
    return added != null ? added : statement.file().moduleOf(name.prefix());
  }

  /** An identity as this file would write it (RFC 7950, 9.10.3). */
  String spell(Statement identity) {
    String prefix = statement.file().prefixOf(identity.module().name());
    return (prefix != null ? prefix : identity.module().name()) + ":" + identity.value();
  }

  /** Whether a string in the expression names this identity. */
  boolean names(String text, Statement identity) {
    Name name = Name.of(text);
    if (!name.local().equals(identity.value())) {
      return false;
    }
    if (name.prefix() == null) {
      String home = identity.module().name();
      return home.equals(statement.module().name()) || home.equals(owner.module().name());
    }
    YangModule module = moduleOf(name);
    return identity.module().name().equals(module != null ? module.name() : name.prefix());
  }

  /** Whether an identity derives from the one that {@code base} names; null if it names none. */
  @Nullable Boolean derives(Statement identity, String base, boolean orSelf) {
    String key = identity.module().name() + ":" + identity.value() + (orSelf ? "=" : "<") + base;
    Boolean known = derivations.get(key);
    if (known == null) {
      Name name = Name.of(base);
      YangModule module = moduleOf(name);
      Statement wanted =
          module == null ? null : module.definitions(Keyword.IDENTITY).get(name.local());
      if (wanted == null) {
        return null;
      }
      known =
          (orSelf && Definitions.same(identity, wanted)) || Identities.derives(identity, wanted);
      derivations.put(key, known);
    }
    return known;
  }
}
