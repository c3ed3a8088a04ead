package org.yangpp.semantics.data.write;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.JsonText;

/**
 * One level of an envelope, as text of the encoding that is written.
 *
 * @param open the start tag, or the member's name with the opening brace
 * @param namespace in XML, the default namespace inside it
 * @param before the elements or members that stand in it before the content
 */
public record Wrapper(
    String open,
    String close,
    @Nullable String namespace,
    List<String> before,
    List<String> after) {
  public static Wrapper element(String name, String namespace, List<String> before) {
    String open = "<" + name + XmlTreeWriter.attribute("xmlns", namespace) + ">";
    return new Wrapper(open, "</" + name + ">", namespace, before, List.of());
  }

  public static Wrapper member(String name, List<String> before) {
    return new Wrapper(JsonText.quoted(name) + ": {", "}", null, before, List.of());
  }
}
