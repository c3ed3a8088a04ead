package org.yangpp.parser.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import org.yangpp.parser.text.TextRange;

class XmlDocumentTest {
  private static final String SAMPLE =
      """
      <config xmlns="urn:c" xmlns:p='urn:p'>
        <!-- note -->
        <port p:op="a&amp;b" id="1">
          <name> e&#48;&lt;<![CDATA[<&>]]> </name>
          <p:up/>
          <kind xmlns="">p:eth</kind>
        </port>
      </config>
      """;

  @Test
  void givesTheRangeOfEveryPart() {
    XmlDocument document = XmlDocument.parse(SAMPLE);
    XmlElement port = document.roots().get(0).children().get(0);
    XmlElement name = port.children().get(0);
    XmlAttribute op = port.attributes().get(0);

    assertThat(document.error()).isNull();
    assertThat(document.comments().get(0).of(SAMPLE)).isEqualTo("<!-- note -->");
    assertThat(port.startTagRange().of(SAMPLE)).isEqualTo("<port p:op=\"a&amp;b\" id=\"1\">");
    assertThat(port.nameRange().of(SAMPLE)).isEqualTo("port");
    assertThat(port.endTagRange().of(SAMPLE)).isEqualTo("</port>");
    assertThat(port.text()).isEmpty();
    assertThat(op.nameRange().of(SAMPLE)).isEqualTo("p:op");
    assertThat(op.valueRange().of(SAMPLE)).isEqualTo("a&amp;b");
    assertThat(op.value()).isEqualTo("a&b");
    assertThat(name.text()).isEqualTo(" e0<<&> ");
    assertThat(name.textRange().of(SAMPLE)).isEqualTo("e&#48;&lt;<![CDATA[<&>]]>");
    assertThat(port.children().get(1).range().of(SAMPLE)).isEqualTo("<p:up/>");
    assertThat(port.children().get(1).endTagRange()).isNull();
  }

  @Test
  void resolvesNamespaces() {
    XmlElement port = XmlDocument.parse(SAMPLE).roots().get(0).children().get(0);

    assertThat(port.children())
        .extracting(XmlElement::namespace)
        .containsExactly("urn:c", "urn:p", null);
    assertThat(port.attributes())
        .extracting(XmlAttribute::namespace)
        .containsExactly("urn:p", null);
    assertThat(port.children().get(2).namespaces().inScope()).containsOnlyKeys("p", "xml");
  }

  @Test
  void takesSeveralTopLevelElementsOrNone() {
    XmlDocument document = XmlDocument.parse("<?xml version='1.0'?>\n<a>1\r\n2</a>\n<b> </b>");

    assertThat(document.error()).isNull();

    assertThat(document.roots()).extracting(XmlElement::text).containsExactly("1\n2", " ");
    assertThat(XmlDocument.parse(" \n").error()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <a><b>1<c/></a>        | b         | '<b>' is never closed     | a(b c)
          <a><b><c/>             | b         | '<b>' is never closed     | a(b(c))
          <a><b <c/></a>         | <b        | not closed by '>'         | a(b c)
          <a><b <c/></b></a>     | <b        | not closed by '>'         | a(b(c))
          <a>< <c/></a>          | <         | expected an element's     | a( c)
          <a><b>1</x><c/></a>    | </x>      | expected '</b>'           | a(b c)
          <a><b>1</ <c/></a>     | </        | not closed by '>'         | a(b c)
          <a/></a>               | </a>      | closes no element         | a
          <a x><b/></a>          | x         | needs '='                 | a(b)
          <a x="1><b/></a>       | "         | never closed              | a(b)
          <a x='1' x='2'/>       | x         | is repeated               | a
          <p:a/>                 | p         | is not declared           | p:a
          <a>x & y</a>           | &         | '&amp;'                   | a
          <a>&nbsp;</a>          | &nbsp;    | unknown entity            | a
          <a>&#0;</a>            | &#0;      | is no character           | a
          <a><!-- x</a>          | <!--      | never closed              | a
          x<a/>                  | x         | outside an element        | a
          <!DOCTYPE a [<!ENTITY e "v">]><a>&e;</a> | <!DOCTYPE | no DTD | a
          """)
  void reportsTheFirstErrorAndKeepsTheRest(String text, String place, String message, String tree) {
    XmlDocument document = XmlDocument.parse(text);

    assertThat(document.error().range().of(text)).isEqualTo(place);
    assertThat(document.error().message()).contains(message);
    assertThat(outline(document.roots())).isEqualTo(tree);
  }

  @Test
  void endsAnUnclosedElementByItsIndentation() {
    String text = "<a xmlns='urn:a'>\n  <b xmlns='urn:b'>\n    <c/>\n  <d/>\n</a>";
    List<XmlElement> roots = XmlDocument.parse(text).roots();

    assertThat(outline(roots)).isEqualTo("a(b(c) d)");
    assertThat(roots.get(0).children().get(1).namespace()).isEqualTo("urn:a");
  }

  @ParameterizedTest
  @CsvSource({"<a><b/>^</a>,a", "<a><b>^</b></a>,b", "<a><b>x^,b", "<a><na^</a>,na", "<a></a>^,"})
  void findsTheElementAtACursor(String marked, String name) {
    XmlElement element = XmlDocument.parse(marked.replace("^", "")).elementAt(marked.indexOf('^'));

    assertThat(element == null ? null : element.name().local()).isEqualTo(name);
  }

  @Test
  void limitsNesting() {
    int limit = DataError.MAX_NESTING;

    assertThat(XmlDocument.parse("<a>".repeat(limit) + "</a>".repeat(limit)).error()).isNull();
    assertThat(XmlDocument.parse("<a>".repeat(100_000)).error().overLimit()).isTrue();
  }

  @Test
  void agreesWithTheJdkOnDamagedDocuments() throws Exception {
    DocumentBuilder jdk = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
    jdk.setErrorHandler(new DefaultHandler());
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      String text = Damage.of(SAMPLE, "<>/&;=\"' \r\n!-[]?#x1", random);
      XmlDocument document = XmlDocument.parse(text);
      document.roots().forEach(root -> assertNested(root, new TextRange(0, text.length())));
      String expected;
      try {
        expected =
            describe(jdk.parse(new InputSource(new StringReader(text))).getDocumentElement());
      } catch (SAXException malformed) {
        expected = "malformed";
      }
      boolean isOneTree = document.error() == null && document.roots().size() == 1;
      // The JDK takes a name that starts with a colon, which the namespaces standard forbids.
      if (!text.contains("<:") && !text.matches("(?s).*\\s:.*")) {
        assertThat(isOneTree ? describe(document.roots().get(0)) : "malformed")
            .as(text)
            .isEqualTo(expected);
      }
    }
  }

  private static void assertNested(XmlElement element, TextRange outer) {
    assertThat(outer.encloses(element.range())).isTrue();
    assertThat(element.contentRange().encloses(element.textRange())).isTrue();
    element.children().forEach(child -> assertNested(child, element.contentRange()));
  }

  private static String describe(XmlElement element) {
    List<String> children = element.children().stream().map(XmlDocumentTest::describe).toList();
    return element.namespace()
        + element.name().local()
        + (children.isEmpty() ? element.text() : children);
  }

  private static String describe(Element element) {
    List<String> children = new ArrayList<>();
    for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(describe(child));
      }
    }
    return element.getNamespaceURI()
        + element.getLocalName()
        + (children.isEmpty() ? element.getTextContent() : children);
  }

  private static String outline(List<XmlElement> elements) {
    List<String> parts = new ArrayList<>();
    for (XmlElement element : elements) {
      String children = element.children().isEmpty() ? "" : "(" + outline(element.children()) + ")";
      parts.add(element.name().qualified() + children);
    }
    return String.join(" ", parts);
  }
}
