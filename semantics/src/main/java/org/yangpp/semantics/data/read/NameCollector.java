package org.yangpp.semantics.data.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataName;
import org.yangpp.semantics.data.tree.DataName.Text;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.LeafType;
import org.yangpp.semantics.data.tree.NameScope;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.InstanceIdentifier;

/** Is told what the binders bind, and notes each name in it that a model declares. */
public final class NameCollector {
  /** A text, or a key's value within it, which starts at {@code start}. */
  private record Part(Text holder, int start, String value) {
    Part(Text whole) {
      this(whole, 0, whole.value());
    }

    TextRange range(int from, int to) {
      return new TextRange(start + from, start + to);
    }
  }

  private final List<DataName> names = new ArrayList<>();

  /** The name of a JSON list comes once for each entry. */
  public List<DataName> names() {
    return names;
  }

  void node(NodeSpec spec, NodeSource written) {
    if (written instanceof NodeSource.Json json) {
      member(json.member(), spec.module(), spec.node());
    } else if (written instanceof NodeSource.Xml xml) {
      XmlElement element = xml.element();
      String name = element.name().qualified();
      tag(name, element.nameRange().start(), spec);
      TextRange endTag = element.endTagRange();
      if (endTag != null) {
        tag(name, endTag.start() + "</".length(), spec);
      }
    }
  }

  private void tag(String name, int start, NodeSpec spec) {
    Part tag = new Part(new Text(name, new TextRange(start, start + name.length())));
    local(tag, Name.of(name), spec.node(), null);
  }

  /** The name of a JSON member, which may start with the {@code @} of annotations. */
  void member(JsonMember member, @Nullable YangModule module, @Nullable SchemaNode node) {
    Part part = new Part(unquoted(member.name(), member.nameRange()));
    Name name =
        Name.of(member.name(), member.name().startsWith("@") ? 1 : 0, member.name().length());
    qualifier(part, name, module);
    if (node != null) {
      local(part, name, node, null);
    }
  }

  void value(
      NodeSpec spec,
      NodeSource written,
      String text,
      ValueScope scope,
      JsonValue.@Nullable Kind kind) {
    value(
        spec.schema(),
        spec.type(),
        new Part(textOf(text, written.valueRange(), kind)),
        scope,
        kind);
  }

  void annotation(DataSchema schema, Statement annotation, Metadata.Given given, ValueScope scope) {
    boolean isJson = given.kind() != null;
    String spelling = isJson ? given.qualifier() + ":" + given.name() : given.name();
    TextRange range = given.nameRange();
    Part name =
        new Part(
            isJson
                ? unquoted(spelling, range)
                : new Text(spelling, new TextRange(range.end() - spelling.length(), range.end())));
    qualifier(name, Name.of(spelling), annotation.module());
    local(name, Name.of(spelling), null, annotation);
    value(schema, LeafType.of(schema, annotation), valueOf(given), scope, given.kind());
  }

  /** The {@code key} or {@code value} with which an edit names another entry. */
  void neighbour(NodeSpec list, Metadata.Given given, ValueScope scope) {
    Part part = valueOf(given);
    String entry = "entry";
    if (list.kind().hasValue()) {
      value(list.schema(), list.type(), part, scope, null);
    } else if (XPath.parse(entry + given.text()).expr() instanceof Expr.Location path
        && path.steps().size() == 1) {
      Part shifted = new Part(part.holder(), -entry.length(), entry + given.text());
      new InstanceIdentifier(list.schema()::child, scope, true)
          .visitKeys(list.node(), path.steps().get(0), visitor(list.schema(), shifted, scope));
    }
  }

  private void value(
      DataSchema schema,
      LeafType type,
      Part part,
      ValueScope scope,
      JsonValue.@Nullable Kind kind) {
    Value value = type.read(part.value(), scope, kind).value();
    Statement source = value.source();
    if (value.type().builtin() == BuiltinType.BITS) {
      bits(value.type(), part);
    } else if (isPath(value.type())) {
      new InstanceIdentifier(schema::child, scope, scope instanceof NameScope)
          .visit(part.value(), visitor(schema, part, scope));
    } else if (source != null && source.is(Keyword.ENUM)) {
      add(part, 0, part.value().length(), source);
    } else if (source != null && source.is(Keyword.IDENTITY)) {
      String word = part.value().strip();
      int start = part.value().indexOf(word);
      Name name = Name.of(part.value(), start, start + word.length());
      qualifier(part, name, scope instanceof NameScope ? source.module() : null);
      local(part, name, null, source);
    }
  }

  /** An instance-identifier, or an XPath such as those of access control, which may be one. */
  private static boolean isPath(YangType type) {
    for (YangType at = type; at != null; at = at.base()) {
      Statement typedef = at.typedef();
      if (typedef != null
          && typedef.value().equals("xpath1.0")
          && typedef.module().name().equals("ietf-yang-types")) {
        return true;
      }
    }
    return type.builtin() == BuiltinType.INSTANCE_IDENTIFIER;
  }

  private void bits(YangType type, Part part) {
    int at = 0;
    for (String word : part.value().split("\\s", -1)) {
      YangType.Member bit = type.members().get(word);
      if (bit != null) {
        add(part, at, at + word.length(), bit.statement());
      }
      at += word.length() + 1;
    }
  }

  private InstanceIdentifier.Visitor visitor(DataSchema schema, Part path, ValueScope scope) {
    boolean namesModules = scope instanceof NameScope;
    return new InstanceIdentifier.Visitor() {
      @Override
      public void name(Name name, SchemaNode node) {
        qualifier(path, name, namesModules ? node.module() : null);
        local(path, name, node, null);
      }

      @Override
      public void keyValue(SchemaNode key, Expr.Literal literal) {
        NodeSpec spec = schema.specOf(key);
        if (spec != null && spec.kind().hasValue()) {
          Part part = new Part(path.holder(), path.start() + literal.start() + 1, literal.value());
          value(schema, spec.type(), part, namesModules ? NameScope.of(spec) : scope, null);
        }
      }
    };
  }

  private void qualifier(Part part, Name name, @Nullable YangModule module) {
    if (module != null && module.name().equals(name.prefix())) {
      add(part, name.start(), name.localStart() - 1, module.main().header());
    }
  }

  private void local(
      Part part, Name name, @Nullable SchemaNode node, @Nullable Statement declaration) {
    names.add(
        new DataName(part.holder(), part.range(name.localStart(), name.end()), node, declaration));
  }

  private void add(Part part, int from, int to, Statement declaration) {
    names.add(new DataName(part.holder(), part.range(from, to), null, declaration));
  }

  private static Part valueOf(Metadata.Given given) {
    return new Part(textOf(given.text(), given.valueRange(), given.kind()));
  }

  private static Text textOf(String value, TextRange range, JsonValue.@Nullable Kind kind) {
    return kind == JsonValue.Kind.STRING ? unquoted(value, range) : new Text(value, range);
  }

  private static Text unquoted(String value, TextRange string) {
    int start = Math.min(string.start() + 1, string.end());
    return new Text(value, new TextRange(start, Math.max(start, string.end() - 1)));
  }
}
