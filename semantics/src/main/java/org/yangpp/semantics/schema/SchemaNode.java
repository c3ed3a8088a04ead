package org.yangpp.semantics.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.YangType;

/** A node of the effective tree. Its children are expanded when they are first asked for. */
public final class SchemaNode {
  /** What a node's data is. */
  public enum Role {
    CONFIG,
    STATE,
    /** In an operation, a notification or a structure, where {@code config} means nothing. */
    MESSAGE,
    /** In a standalone grouping or class, where it depends on the place of use. */
    UNDECIDED
  }

  final Schema schema;
  private final NodeKind kind;
  private final String name;
  private final YangModule module;
  private final Statement statement;
  private final @Nullable Origin origin;
  private final int introducerCount;
  private volatile @Nullable List<SchemaNode> declared;
  private @Nullable Role role;
  private volatile @Nullable Extras extras;
  private volatile @Nullable SchemaNode referent;
  SchemaNode parent;
  boolean implicit;
  boolean virtual;
  boolean removed;
  boolean incomplete;
  boolean touched;

  /**
   * How a virtual object, or a node inside one, gave way to another node.
   *
   * @param by the node that took its place, which may be virtual again
   * @param generation the position in the instance's chain of the class that did it, from 0
   */
  record Realization(SchemaNode by, ClassInstance instance, int generation) {}

  /** What few nodes have, kept apart so that the others stay small. */
  static final class Extras {
    @Nullable List<Statement> properties;
    @Nullable ClassInstance instance;
    List<SchemaNode> realized = List.of();
    @Nullable Realization realization;
    @Nullable SchemaNode firstParent;
    volatile @Nullable Map<String, SchemaNode> dataIndex;
    final List<Statement> amendments = new ArrayList<>(1);
  }

  SchemaNode(Schema schema, YangModule module, NodeKind kind, Statement statement) {
    this.schema = schema;
    this.module = module;
    this.kind = kind;
    this.statement = statement;
    name = statement.value();
    origin = kind == NodeKind.STANDALONE ? new Origin(statement, statement, null) : null;
    introducerCount = 0;
    parent = this;
  }

  SchemaNode(Site site, NodeKind kind, String name, Statement statement) {
    this.kind = kind;
    this.name = name;
    this.statement = statement;
    parent = site.parent();
    schema = parent.schema;
    module = site.module();
    origin = site.origin();
    introducerCount = site.introducers();
  }

  public Schema schema() {
    return schema;
  }

  public NodeKind kind() {
    return kind;
  }

  public boolean is(NodeKind other) {
    return kind == other;
  }

  /** Its identifier; a placeholder keeps its brackets. */
  public String name() {
    return name;
  }

  /** Whether it has this identifier, in the namespace of any revision of that module. */
  public boolean isNamed(YangModule namespace, String local) {
    return name.equals(local) && module.name().equals(namespace.name());
  }

  /** The module whose namespace it is in, which need not be the one that defines it. */
  public YangModule module() {
    return module;
  }

  /**
   * What defines it: for a class's root the {@code uses-class}, for {@code _id_} the {@code
   * autokey}, and for another implicit node the statement that implies it.
   */
  public Statement statement() {
    return statement;
  }

  /** The innermost link of the chain that brought it here; null if it is written in its place. */
  public @Nullable Origin origin() {
    return origin;
  }

  /** The node above it; a top node is its own parent. */
  public SchemaNode parent() {
    return parent;
  }

  /** Whether it is a module or a standalone grouping or class, with nothing above it. */
  public boolean isTop() {
    return parent == this;
  }

  /** The nearest node above it that is no choice or case. */
  public SchemaNode dataParent() {
    SchemaNode above = parent;
    while (above.kind.isChoiceOrCase()) {
      above = above.parent;
    }
    return above;
  }

  /** The top node that it is below. */
  public SchemaNode top() {
    SchemaNode at = this;
    while (!at.isTop()) {
      at = at.parent;
    }
    return at;
  }

  /**
   * Whether no statement of its own defines it: a shorthand's case, an empty input, {@code _id_}.
   */
  public boolean isImplicit() {
    return implicit;
  }

  /** Whether it is a virtual object that is still open. */
  public boolean isVirtual() {
    return virtual;
  }

  public boolean isInVirtual() {
    return virtual || (!isTop() && parent.isInVirtual());
  }

  /** Whether a deviation removed it, or a concrete node took its place. */
  public boolean isRemoved() {
    return removed;
  }

  /** Whether neither it nor a node above it is removed. */
  public boolean isAttached() {
    return !removed && (isTop() || parent.isAttached());
  }

  /** Whether a fault kept children from it, so that one that it lacks proves nothing. */
  public boolean isIncomplete() {
    for (SchemaNode child : declaredChildren()) {
      if (child.kind.isChoiceOrCase() && child.isIncomplete()) {
        return true;
      }
    }
    return mayLackChildren();
  }

  /** In a class whose chain is in doubt, any node may have been meant to inherit children. */
  boolean mayLackChildren() {
    ClassInstance bringer = bringer();
    return incomplete || (bringer != null && !bringer.implemented().isSound()) || hasTwin();
  }

  /** Whether a sibling wrongly has its name, and may hold the children that it was meant to. */
  private boolean hasTwin() {
    List<SchemaNode> siblings =
        isTop() || kind.isChoiceOrCase() || !kind.hasChildren() ? null : parent.declared;
    for (SchemaNode other : siblings == null ? List.<SchemaNode>of() : siblings) {
      if (other.statement != statement
          && other.kind == kind
          && !other.removed
          && !removed
          && other.isNamed(module, name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it, or a node below it, differs from what its statement alone says. */
  public boolean isTouched() {
    return touched;
  }

  /** Its children, whatever their features. Choices and cases are nodes too. */
  public List<SchemaNode> children() {
    List<SchemaNode> all = declaredChildren();
    if (!touched) {
      return all;
    }
    List<SchemaNode> present = new ArrayList<>(all.size());
    for (SchemaNode child : all) {
      if (!child.removed) {
        present.add(child);
      }
    }
    return present;
  }

  /** Its children with the removed ones, which the statements that removed them still name. */
  public List<SchemaNode> declaredChildren() {
    List<SchemaNode> known = declared;
    return known != null ? known : kind.hasChildren() ? schema.expand(this) : List.of();
  }

  /**
   * The child that a step of a schema path names; any namespace does if {@code moduleName} is null.
   */
  public @Nullable SchemaNode child(@Nullable String moduleName, String wanted) {
    return ChildLookup.inSchema(this, moduleName, wanted);
  }

  /** Its children as data has them: choices and cases give way to what they hold. */
  public List<SchemaNode> dataChildren() {
    List<SchemaNode> found = new ArrayList<>();
    addDataChildren(found);
    return found;
  }

  private void addDataChildren(List<SchemaNode> found) {
    for (SchemaNode child : children()) {
      if (child.kind.isChoiceOrCase()) {
        child.addDataChildren(found);
      } else {
        found.add(child);
      }
    }
  }

  /** The one of its {@link #dataChildren} with this name. Structures are not data. */
  public @Nullable SchemaNode dataChild(String moduleName, String wanted) {
    return ChildLookup.inData(this, moduleName, wanted);
  }

  /**
   * Its substatements as they are in effect, after refines, deviations and inheritance. Statements
   * that define children may be among them.
   */
  public List<Statement> properties() {
    List<Statement> changed = extras == null ? null : extras.properties;
    return changed != null ? changed : implicit ? List.of() : statement.children();
  }

  public @Nullable Statement property(Keyword keyword) {
    return Statement.first(properties(), keyword);
  }

  public List<Statement> properties(Keyword keyword) {
    return Statement.all(properties(), keyword);
  }

  /** Whether a property has this value. */
  public boolean has(Keyword keyword, String value) {
    Statement property = property(keyword);
    return property != null && property.value().equals(value);
  }

  /**
   * The {@code uses}, {@code uses-class} and {@code augment} statements that put this very node in
   * its parent, innermost first. Their {@code when} and {@code if-feature} hold for it too.
   */
  public List<Statement> introducers() {
    boolean isInstance = statement.is(Keyword.USES_CLASS) && !implicit;
    if (introducerCount == 0 && !isInstance) {
      return List.of();
    }
    List<Statement> found = new ArrayList<>(introducerCount + 1);
    if (isInstance) {
      found.add(statement);
    }
    Origin link = origin;
    for (int i = 0; i < introducerCount && link != null; i++, link = link.outer()) {
      found.add(link.statement());
    }
    return found;
  }

  /** Its {@code when} or {@code if-feature} statements, then those of its introducers. */
  public List<Statement> conditions(Keyword keyword) {
    List<Statement> found = new ArrayList<>(properties(keyword));
    for (Statement introducer : introducers()) {
      found.addAll(introducer.all(keyword));
    }
    return found;
  }

  /**
   * The {@code refine}, {@code deviate} and {@code augment} statements that target it, in order.
   */
  public List<Statement> amendments() {
    return extras == null ? List.of() : extras.amendments;
  }

  /** The class instance that it is the root of. */
  public @Nullable ClassInstance instance() {
    return extras == null ? null : extras.instance;
  }

  /** The virtual object, or the child of one, that it took the place of. */
  public @Nullable SchemaNode realizes() {
    return realized().isEmpty() ? null : realized().get(realized().size() - 1);
  }

  List<SchemaNode> realized() {
    return extras == null ? List.of() : extras.realized;
  }

  @Nullable Realization realization() {
    return extras == null ? null : extras.realization;
  }

  /** The node that has taken its place in the end; itself if none has. */
  public SchemaNode concrete() {
    Realization realization = realization();
    return realization == null ? this : realization.by().concrete();
  }

  /** The parent that it was written in, which may be a virtual object that has given way since. */
  SchemaNode firstParent() {
    SchemaNode first = extras == null ? null : extras.firstParent;
    return first != null ? first : parent;
  }

  /** The innermost class instance whose class brought it here. */
  public @Nullable ClassInstance bringer() {
    return origin == null ? null : origin.instance();
  }

  /**
   * The type as declared, leafrefs not followed; null unless it is a leaf or leaf-list with one.
   */
  public @Nullable YangType type() {
    Statement type = kind.hasValue() ? property(Keyword.TYPE) : null;
    return type == null ? null : Types.of(type);
  }

  /** The target of its type, a plain leafref, if {@link #rememberReferent} has been told it. */
  public @Nullable SchemaNode referent() {
    return referent;
  }

  public void rememberReferent(SchemaNode target) {
    referent = target;
  }

  public Role role() {
    Role known = role;
    if (known == null) {
      known = Nodes.roleOf(this);
      role = known;
    }
    return known;
  }

  /** Whether its own features, and those of its introducers, are enabled. */
  public boolean isEnabled() {
    return schema.features().allow(conditions(Keyword.IF_FEATURE));
  }

  /** Its schema path, as in {@code /ietf-interfaces:interfaces/interface}. */
  public String path() {
    return Nodes.path(this, true);
  }

  /** Made under the schema's lock, since a lookup on any thread may be the first to need them. */
  Extras extras() {
    synchronized (schema) {
      Extras known = extras;
      if (known == null) {
        known = new Extras();
        extras = known;
      }
      return known;
    }
  }

  /** Its properties as a list of its own, to change. */
  List<Statement> editProperties() {
    List<Statement> own = extras().properties;
    if (own == null) {
      own = new ArrayList<>(properties());
      extras().properties = own;
    }
    touch();
    return own;
  }

  void touch() {
    for (SchemaNode at = this; !at.touched; at = at.parent) {
      at.touched = true;
    }
  }

  @Nullable List<SchemaNode> expandedChildren() {
    return declared;
  }

  void setChildren(List<SchemaNode> children) {
    declared = children;
  }

  /** As messages name it: {@code leaf 'mtu'}. */
  @Override
  public String toString() {
    return kind.isParameters()
        ? "the " + kind + " of " + parent
        : isTop() ? statement.toString() : kind + " '" + name + "'";
  }
}
