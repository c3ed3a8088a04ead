package org.yangpp.semantics.workspace;

/**
 * What a search needs to know of a file's text. A snapshot keeps it until the file changes, by the
 * identity of this object, so each is a constant.
 */
public interface Digest<T> {
  T of(String text);
}
