package org.yangpp.semantics.data.read;

import java.util.regex.Pattern;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.findings.Code;

/** Checks the time that a notification's envelope must have (RFC 5277, 4; RFC 8040, 6.4). */
final class EventTime {
  static final String NAME = "eventTime";
  private static final Pattern DATE_AND_TIME =
      Pattern.compile(
          "\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])T([01]\\d|2[0-3]):[0-5]\\d:([0-5]\\d|60)"
              + "(\\.\\d+)?(Z|[+-]\\d\\d:\\d\\d)?");

  private EventTime() {}

  static void check(Reading reading, DataNode root, String text, TextRange range) {
    if (!DATE_AND_TIME.matcher(text.strip()).matches()) {
      reading.report.at(
          Code.INVALID_VALUE,
          root,
          range,
          DataReport.quote(text) + " is not a date and time such as 2026-01-31T12:00:00Z");
    }
  }

  static void reportMissing(Reading reading, DataNode root, TextRange envelope) {
    reading.report.at(
        Code.MISSING_DATA, root, envelope, "this notification lacks its '" + NAME + "'");
  }
}
