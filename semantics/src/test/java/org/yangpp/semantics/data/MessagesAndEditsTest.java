package org.yangpp.semantics.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSpec;

class MessagesAndEditsTest {
  private static final String NETCONF = "urn:ietf:params:xml:ns:netconf:base:1.0";

  @TempDir Path folder;
  private Workbench bench;

  @BeforeEach
  void writeModel() throws IOException {
    bench =
        new Workbench(
            folder,
            """
            container c {
              list l { key k; ordered-by user; leaf k { type uint8; } leaf v { type string; } action act; }
              leaf-list ll { type uint8; ordered-by user; }
              leaf ref { type leafref { path ../l/k; } }
              leaf e { type empty; }
              anydata any;
              leaf gone { type string; }
            }
            container plain { leaf p { type string; } }
            deviation /c/gone { deviate not-supported; }
            rpc r { input { leaf a { type uint8; } } output { leaf o { type uint8; } } }
            notification n;
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <l y:insert='after' y:key="[m:k='1']"><k>2</k></l> |
          <l y:key="[k='1']" y:insert='before'><k>2</k></l>  |
          <ll y:insert='after' y:value='1'>2</ll>            |
          <ll y:insert='first'>2</ll>                        |
          <any nc:operation='delete'/>                       |
          <l y:insert='after'><k>2</k></l>                   | needs 'key' to name that entry
          <ll y:insert='before'>2</ll>                       | needs 'value' to name that entry
          <l y:insert='after' y:value='1'><k>2</k></l>       | is named by 'key', not 'value'
          <l y:insert='after' y:key='1'><k>2</k></l>         | must pick one entry of list 'l'
          <l y:insert='after' y:key="[v='1']"><k>2</k></l>   | must pick one entry of list 'l'
          <l y:insert='after' y:key="[k='x']"><k>2</k></l>   | which is not a whole number
          <ll y:insert='after' y:value='300'>2</ll>          | '300' is outside the range
          <any nc:operation='zap'/>                          | 'zap' is not one of merge
          """)
  void theAttributesOfAnEditAreChecked(String content, @Nullable String problem)
      throws IOException {
    List<String> messages =
        bench.messages(
            "<edit-config xmlns='%s' xmlns:nc='%s' xmlns:y='urn:ietf:params:xml:ns:yang:1'><config>"
                    .formatted(NETCONF, NETCONF)
                + "<c xmlns='urn:m' xmlns:m='urn:m'>"
                + content
                + "</c></config></edit-config>");

    assertOnly(messages, problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"m:input": {"a": 1}}                   |
          {"m:input": {"a": 300}}                 | outside the range 0..255 (at /m:r/a)
          {"m:output": {"o": 1, "oo": 1}}         | rpc 'r' has no node 'oo'
          {"m:c": {"l": {"k": 1}, "ref": 1}}      | is an array in JSON
          {"m:plain": {"p": "\\ud83d\\ude00"}}    |
          {"m:plain": {"p": "\\ud83d"}}           | cannot hold the character U+D83D
          {"m:c": {"e": null}}                    | is [null] in JSON, not null
          {"m:c": {"any": {"@": {"m:zz": 1}}}}    | annotation 'zz' is not defined
          {"m:c": {"gone": "x"}}                  | leaf 'gone' is removed by a deviation in module 'm'
          {"ietf-restconf:notification": {"eventTime": "2026-01-31T12:00:00.5+01:00", "m:n": {}}} |
          {"ietf-restconf:notification": {"eventTime": "today", "m:n": {}}} | is not a date and time
          {"ietf-restconf:notification": {"m:n": {}}}                       | lacks its 'eventTime'
          """)
  void oneFaultInJsonIsOneFinding(String text, @Nullable String problem) throws IOException {
    assertOnly(bench.messages(text), problem);
  }

  @ParameterizedTest
  @CsvSource({
    "<eventTime>2026-01-31T12:00:00Z</eventTime>,",
    "<eventTime>2026-13-31T12:00:00Z</eventTime>, is not a date and time",
    "'', lacks its"
  })
  void aNotificationHasATime(String time, @Nullable String problem) throws IOException {
    String envelope = "<notification xmlns='urn:ietf:params:xml:ns:netconf:notification:1.0'>";

    assertOnly(bench.messages(envelope + time + "<n xmlns='urn:m'/></notification>"), problem);
  }

  @Test
  void aContainerNamedInputIsNoEnvelope() throws IOException {
    Workbench other =
        new Workbench(
            folder,
            "container input { leaf a { type string; } } rpc r { input { leaf a { type uint8; } } }");

    assertThat(other.messages("{\"m:input\": {\"a\": \"x\"}}")).isEmpty();
  }

  @Test
  void onlyTheWayToAnOperationIsOfferedInAnRpc() throws IOException {
    BoundData data = bench.bind("<rpc><action><c xmlns='urn:m'><l/></c></action></rpc>");
    DataNode container = data.root().children().get(0);

    assertThat(offered(data, data.root(), container)).containsExactly("c", "r");
    assertThat(offered(data, container, null)).containsExactly("l");
    assertThat(offered(data, container.children().get(0), null)).containsExactly("k", "act");

    BoundData call = bench.bind("<rpc><r xmlns='urn:m'/></rpc>");
    assertThat(offered(call, call.root().children().get(0), null)).containsExactly("a");
  }

  private static List<String> offered(
      BoundData data, DataNode parent, @Nullable DataNode replaced) {
    return DataChoices.children(data, parent, replaced).stream().map(NodeSpec::name).toList();
  }

  private static void assertOnly(List<String> messages, @Nullable String problem) {
    if (problem == null) {
      assertThat(messages).isEmpty();
    } else {
      assertThat(messages).singleElement().asString().contains(problem);
    }
  }
}
