package org.yangpp.server.protocol.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrisTest {
  @ParameterizedTest
  @CsvSource({
    "file:///a%20b/caf%C3%A9.yang, false, /a b/café.yang",
    "file:///a b/café+100%, false, /a b/café+100%",
    "file:///a%2B, false, /a+",
    "FILE:/a.yang, false, /a.yang",
    "file://localhost/a.yang, false, /a.yang",
    "file://server/share/a.yang, false,",
    "file://server/share/a.yang, true, //server/share/a.yang",
    "file:///c%3A/models/a.yang, true, C:/models/a.yang",
    "file:///C:/models/a.yang, true, C:/models/a.yang",
    "untitled:Untitled-1, false,"
  })
  void readsFileNames(String uri, boolean onWindows, String expected) {
    assertThat(Uris.fileName(uri, onWindows)).isEqualTo(expected);
  }
}
