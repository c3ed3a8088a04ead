package org.yangpp.semantics.rules.xpath;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Expr.Step;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.rules.modules.FeatureRule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaNode.Role;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;
import org.yangpp.semantics.xpath.PathBinder;

/** A leafref leads to a leaf or leaf-list that it may depend on (RFC 7950, 9.9). */
public final class LeafrefRule extends Rule {
  /** The leafref targets of the nodes met so far. */
  private final Map<SchemaNode, List<SchemaNode>> targets = new HashMap<>();

  public LeafrefRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind.hasValue();
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    YangType declared = node.type();
    if (declared == null || !declared.hasLeafref() || Nodes.isInStandaloneGrouping(node)) {
      return;
    }
    for (YangType type : declared.alternatives()) {
      Statement path = type.path();
      if (path != null && ParsedArguments.xpath(path).error() == null) {
        StepFaults steps = new StepFaults(node, path);
        List<SchemaNode> found = new PathBinder(node, path, steps).bind();
        if (steps.fault == null && found != null && found.size() == 1) {
          steps.fault = targetFault(node, type, path, found.get(0));
          if (steps.fault != null && steps.fault.code() == Code.LEAFREF_TO_STATE) {
            Statement config = Nodes.configSource(found.get(0));
            if (config != null
                && config.parent().is(Keyword.REFINE)
                && path.ancestor(Keyword.GROUPING) != null) {
              report.add(node, steps.fault, config);
              continue;
            }
          }
        }
        if (steps.fault == null) {
          steps.fault = steps.intoMessage;
        }
        report.add(
            node,
            steps.fault == null
                    || steps.fault.code().group() != null
                    || report.isOwn(path)
                    || !report.isOwn(declared.statement())
                ? steps.fault
                : onType(declared, steps.fault));
      }
    }
  }

  /** Another module's typedef is right in itself; it does not fit where this module uses it. */
  private static Fault onType(YangType declared, Fault fault) {
    return Fault.at(
            fault.code(),
            declared.statement(),
            fault.message() + ", in the path of type '" + declared + "'")
        .see(fault.statement(), "the path");
  }

  private @Nullable Fault targetFault(
      SchemaNode node, YangType type, Statement path, SchemaNode target) {
    if (!target.kind().hasValue()) {
      return notAValue(path, target);
    }
    Fault chain =
        target.type() != null && requireNonNull(target.type()).hasLeafref()
            ? chainFault(node, path, target)
            : null;
    if (chain != null) {
      return chain;
    }
    if (node.role() == Role.CONFIG && target.role() == Role.STATE && type.requiresInstance()) {
      return atEnd(
              Code.LEAFREF_TO_STATE,
              path,
              node + " is configuration, so it cannot refer to state " + target)
          .hint(
              path.file().isYang11()
                  ? "add 'require-instance false;', or refer to configuration"
                  : "refer to configuration")
          .see(target.statement(), "the state node");
    }
    Status status = Status.statedBy(target.property(Keyword.STATUS));
    if (status != Status.CURRENT
        && target.statement().module() == path.module()
        && status.compareTo(Nodes.statedStatus(node).orOlder(Status.around(path))) > 0) {
      return atEnd(
              Code.STATUS_REFERENCE,
              path,
              Nodes.statedStatus(node)
                  + " "
                  + node
                  + " cannot refer to "
                  + status
                  + " "
                  + target
                  + " of its own module")
          .hint("give it 'status " + status + ";' too")
          .see(target.statement(), "defined here");
    }
    if (node.schema().features().areRestricted()
        && Nodes.isPresent(node)
        && !Nodes.isPresent(target)) {
      return atEnd(Code.INVALID_LEAFREF, path, target + " depends on a feature that is disabled")
          .hint("give " + node + " the same 'if-feature'")
          .see(target.statement(), "the target");
    }
    Statement condition =
        type.requiresInstance() ? FeatureRule.unsharedCondition(node, target) : null;
    if (condition != null) {
      return atEnd(
              Code.CONDITIONAL_TARGET,
              path,
              target + " depends on feature '" + condition.value() + "', and " + node + " does not")
          .hint("give it the same 'if-feature'")
          .see(condition, "the condition");
    }
    return null;
  }

  static Fault notAValue(Statement path, SchemaNode target) {
    return atEnd(
        Code.INVALID_LEAFREF, path, "a leafref refers to a leaf or a leaf-list, not to " + target);
  }

  private @Nullable Fault chainFault(SchemaNode node, Statement path, SchemaNode target) {
    Set<SchemaNode> seen = new HashSet<>();
    List<SchemaNode> level = List.of(target);
    for (int hops = 1; !level.isEmpty(); hops++) {
      if (level.contains(node)) {
        return atEnd(
                Code.CIRCULAR_LEAFREF,
                path,
                node + " refers to itself" + (target == node ? "" : ", through " + target))
            .hint("end the chain at a leaf of another type");
      }
      if (hops > Limits.CHAIN_LENGTH) {
        return Fault.at(
            Code.LIMIT_EXCEEDED,
            path,
            "this chain of leafrefs is longer than the limit of " + Limits.CHAIN_LENGTH);
      }
      List<SchemaNode> next = new ArrayList<>();
      for (SchemaNode each : level) {
        if (seen.add(each)) {
          next.addAll(targets.computeIfAbsent(each, LeafrefRule::targetsOf));
        }
      }
      level = next;
    }
    return null;
  }

  private static List<SchemaNode> targetsOf(SchemaNode node) {
    List<SchemaNode> found = new ArrayList<>(1);
    YangType declared = node.type();
    for (YangType type : declared == null ? List.<YangType>of() : declared.alternatives()) {
      SchemaNode target = Leafrefs.target(node, type);
      if (target != null) {
        found.add(target);
      }
    }
    return found;
  }

  private static Fault atEnd(Code code, Statement path, String message) {
    List<Step> steps = ((Expr.Location) ParsedArguments.xpath(path).expr()).steps();
    Name last = requireNonNull(steps.get(steps.size() - 1).name());
    return Fault.inValue(code, path, last.start(), last.end(), message);
  }

  /** Keeps the first fault among the steps and predicates of one path. */
  private static final class StepFaults implements PathBinder.Listener {
    private final SchemaNode node;
    private final Statement path;
    private final Set<Step> valueEnds = Collections.newSetFromMap(new IdentityHashMap<>(2));
    private final IdentityHashMap<Step, SchemaNode> listsByKeyStep = new IdentityHashMap<>(2);
    private final Set<SchemaNode> tested = new HashSet<>();
    @Nullable Fault fault;

    /** Only a warning, so it yields to any fault in the rest of the path. */
    @Nullable Fault intoMessage;

    StepFaults(SchemaNode node, Statement path) {
      this.node = node;
      this.path = path;
    }

    @Override
    public void name(Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {
      if (fault != null) {
        return;
      }
      if (matched.isEmpty()) {
        fault = certain ? MissingSteps.fault(Code.UNKNOWN_NODE, node, path, step, from) : null;
      } else if (isForeignMessage(matched.get(0)) && step.predicates().isEmpty()) {
        intoMessage =
            MissingSteps.intoMessage(
                Code.LEAFREF_INTO_MESSAGE, path, requireNonNull(step.name()), matched.get(0));
      } else if (listsByKeyStep.containsKey(step)) {
        fault = keyFault(requireNonNull(listsByKeyStep.get(step)), step, matched.get(0));
      } else if (!step.predicates().isEmpty()) {
        fault = predicateFault(step, matched.get(0));
      } else if (!valueEnds.isEmpty()
          && valueEnds.contains(step)
          && !matched.get(0).is(NodeKind.LEAF)) {
        fault =
            Fault.inValue(
                Code.INVALID_LEAFREF,
                path,
                step.start(),
                step.end(),
                "a key is compared with a leaf, not with " + matched.get(0));
      }
    }

    private boolean isForeignMessage(SchemaNode reached) {
      return !reached.kind().isData()
          && !reached.kind().isStructure()
          && !Nodes.isWithin(node, reached);
    }

    @Override
    public void call(Expr.Call call, @Nullable List<SchemaNode> argument) {
      if (fault != null || argument == null || argument.size() != 1) {
        return;
      }
      Expr written = call.arguments().get(0);
      YangType type = argument.get(0).type();
      if (type == null || (!type.isFaulty() && type.path() == null)) {
        fault =
            Fault.inValue(
                Code.INVALID_LEAFREF,
                path,
                written.start(),
                written.end(),
                "deref() in a path takes a leafref, and " + argument.get(0) + " is none");
      } else if (leadsBack(argument.get(0))) {
        fault =
            Fault.inValue(
                Code.CIRCULAR_LEAFREF,
                path,
                written.start(),
                written.end(),
                "the path of " + node + " depends on itself, through deref()");
      }
    }

    private boolean leadsBack(SchemaNode reference) {
      SchemaNode at = reference;
      for (int hops = 0; at != null && at != node && hops < Limits.CHAIN_LENGTH; hops++) {
        at = Leafrefs.dereferenced(at);
      }
      return at == node;
    }

    @Override
    public void aboveRoot(Step step) {
      if (fault == null) {
        fault =
            Fault.inValue(
                    Code.INVALID_LEAFREF,
                    path,
                    step.start(),
                    step.end(),
                    "this '..' leads above the root from " + node.path())
                .hint("remove it");
      }
    }

    private @Nullable Fault predicateFault(Step step, SchemaNode list) {
      tested.clear();
      for (Expr predicate : step.predicates()) {
        Expr.Binary test = (Expr.Binary) predicate;
        Step key = ((Expr.Location) test.left()).steps().get(0);
        List<Step> value = ((Expr.Location) test.right()).steps();
        valueEnds.add(value.get(value.size() - 1));
        listsByKeyStep.put(key, list);
        if (!list.is(NodeKind.LIST)) {
          return onKey(list, key, "only a list takes a predicate, not " + list);
        }
      }
      return null;
    }

    private @Nullable Fault keyFault(SchemaNode list, Step step, SchemaNode key) {
      if (!Nodes.keys(list).contains(key)) {
        return onKey(list, step, "'" + step.name() + "' is not a key of " + list);
      }
      return tested.add(key)
          ? null
          : onKey(list, step, "key '" + step.name() + "' is already tested");
    }

    private @Nullable Fault onKey(SchemaNode list, Step key, String problem) {
      return list.isInVirtual() || Nodes.hasFaultyKey(list)
          ? null
          : Fault.inValue(Code.INVALID_LEAFREF, path, key.start(), key.end(), problem)
              .see(list.statement(), "defined here");
    }
  }
}
