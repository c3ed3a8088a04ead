package org.yangpp.generated.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the generator remembers of a schema node, so that it can refer to it. */
final class Node {
  private static final Set<String> OPERATIONS = Set.of("rpc", "action", "notification");

  final String kind;
  final String name;
  final String module;
  final Node parent;
  final List<Node> children = new ArrayList<>();

  /** The properties that the node states, by keyword. */
  final Map<String, String> states = new HashMap<>();

  Definition type;
  boolean isKey;

  /** Whether a key, a path, a default or a unique names it. */
  boolean isNeeded;

  Node(Node parent, String kind, String module, String name) {
    this.parent = parent;
    this.kind = kind;
    this.module = module;
    this.name = name;
    if (parent != null) {
      parent.children.add(this);
    }
  }

  Node copyInto(Node into, String namespace) {
    Node copy = new Node(into, kind, namespace, name);
    copy.states.putAll(states);
    copy.type = type;
    copy.isKey = isKey;
    copy.isNeeded = isNeeded;
    children.forEach(child -> child.copyInto(copy, namespace));
    return copy;
  }

  boolean is(String... kinds) {
    return List.of(kinds).contains(kind);
  }

  boolean has(String keyword) {
    return states.containsKey(keyword);
  }

  boolean isInData() {
    return !is("choice", "case", "input", "output");
  }

  /** This node, then those above it, without the root. */
  Stream<Node> upward() {
    return Stream.iterate(this, node -> node.parent != null, node -> node.parent);
  }

  /** This node, then those below it. */
  Stream<Node> downward() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Node::downward));
  }

  List<Node> below() {
    return downward().skip(1).toList();
  }

  Node root() {
    return parent == null ? this : parent.root();
  }

  boolean isInOperation() {
    return upward().anyMatch(node -> OPERATIONS.contains(node.kind));
  }

  boolean isConfig() {
    return !isInOperation()
        && upward().noneMatch(node -> "false".equals(node.states.get("config")));
  }

  boolean isMandatory() {
    if (is("container")) {
      return !has("presence") && children.stream().anyMatch(Node::isMandatory);
    }
    return "true".equals(states.get("mandatory")) || has("min-elements");
  }

  /** The names that a new child in this namespace may not take. */
  List<String> takenNames(String namespace) {
    if (is("choice", "case")) {
      return parent.takenNames(namespace);
    }
    return children.stream()
        .flatMap(Node::throughChoices)
        .filter(node -> node.module.equals(namespace))
        .map(node -> node.name)
        .toList();
  }

  Stream<Node> throughChoices() {
    Stream<Node> inner =
        is("choice", "case") ? children.stream().flatMap(Node::throughChoices) : Stream.of();
    return Stream.concat(Stream.of(this), inner);
  }

  /** The nodes after {@code ancestor}, down to this one. */
  List<Node> wayFrom(Node ancestor) {
    List<Node> way = new ArrayList<>();
    upward().takeWhile(node -> node != ancestor).forEach(node -> way.add(0, node));
    return way;
  }
}
