package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --convert} on instance data. */
class ConvertTest {
  private static final String XML =
      """
      <box xmlns="urn:m">
        <kind xmlns:x="urn:m">x:round</kind>
        <big>7</big>
        <on/>
        <item><name>a &amp; b</name><size>3</size></item>
      </box>
      """;
  private static final String JSON =
      """
      {"m:box": {"kind": "m:round", "big": "7", "on": [null],
                 "item": [{"name": "a & b", "size": 3}]}}
      """;

  @TempDir Path temp;

  @BeforeEach
  void writeModel() throws IOException {
    String body =
        """
        identity shape; identity round { base shape; }
        container box {
          leaf kind { type identityref { base shape; } }
          leaf big { type uint64; }
          leaf on { type empty; }
          leaf mtu { type uint16; default 1500; }
          list item { key name; leaf name { type string; } leaf size { type uint8; default 3; } }
          anydata rest;
        }""";
    Run.write(temp, "m.yang", Run.module("m", body));
  }

  @Test
  void xmlBecomesJsonAndComesBack() throws IOException {
    String json = convert("a.xml", XML).out();
    assertThat(JsonParser.parseString(json)).isEqualTo(JsonParser.parseString(JSON));
    assertThat(convert("c.xml", convert("b.json", json).out()).out()).isEqualTo(json);
  }

  @Test
  void defaultsAreAddedOrTrimmed() throws IOException {
    Run.write(temp, "a.xml", XML);
    assertThat(Run.in(temp, "--convert", "a.xml", "--defaults", "all").out())
        .contains("\"mtu\": 1500", "\"size\": 3");
    assertThat(Run.in(temp, "--convert", "a.xml", "--defaults", "trim").out())
        .contains("\"name\"")
        .doesNotContain("mtu", "size");
  }

  @Test
  void whatJsonCannotHoldFailsAndPrintsNothing() throws IOException {
    Run run = convert("a.xml", "<box xmlns=\"urn:m\"><rest><free>1</free></rest></box>");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("unconvertible", "a.xml:1");
  }

  @Test
  void anExampleIsValidInBothEncodings() throws IOException {
    for (String encoding : new String[] {"xml", "json"}) {
      Run example = Run.in(temp, "--example", "m.yang", "--to", encoding);
      assertThat(example.out()).contains("round", "big", "mtu", "item", "size");
      Run.write(temp, "example." + encoding, example.out());
      assertThat(Run.check(temp, "example." + encoding).findings()).isEmpty();
    }
  }

  private Run convert(String name, String text) throws IOException {
    Run.write(temp, name, text);
    return Run.in(temp, "--convert", name);
  }
}
