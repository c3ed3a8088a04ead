package org.yangpp.testkit;

import java.util.List;
import java.util.Random;

/** Random text that is full of what Markdown, HTML, SARIF and GitHub Actions take for markup. */
public final class MarkupLike {
  private static final List<String> PIECES =
      List.of(
          ("a b 1 12. 3) é _ __ * ** ` `` ``` ~~ ~~~ # ## > - --- + = === | :-: \\ [ ] ( ) ! < & ; :"
                  + " , . { } {0} \" ' % %0A %25 :: $$ &amp; &#35; <b> <!-- ![a](http://x.test/a)"
                  + " [a](1) [a]: https://x.test/a_b#c_ www.x.test/_a ::error:: ##[error]")
              .split(" "));
  private static final List<String> GAPS = List.of("", "", "", " ", " ", "\n", "\n\n", "\n    ");

  private MarkupLike() {}

  public static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int left = 1 + random.nextInt(12); left > 0; left--) {
      text.append(GAPS.get(random.nextInt(GAPS.size())));
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  /** The text as a YANG argument. */
  public static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
