package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows docs/tutorial.md as a reader would. A block that opens with {@code ```yang a.yang} is a
 * file to save, {@code ```diff a.yang} is an edit to one, and {@code ```console} holds commands,
 * each with all that it prints.
 */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*) ?(\\S*)\n(.*?)^```$");

  private int lastStatus;
  private int commandsRun;

  @Test
  void everyCommandPrintsWhatThePageShows(@TempDir Path parent) throws IOException {
    Path folder = Files.createDirectory(parent.resolve("tutorial"));
    String page = Files.readString(Path.of("../docs/tutorial.md")).replace("\r\n", "\n");
    Matcher block = BLOCK.matcher(page);
    while (block.find()) {
      String file = block.group(2);
      String text = block.group(3);
      switch (block.group(1)) {
        case "console" -> replay(folder, text);
        case "diff" -> edit(folder.resolve(file), text.lines().toList());
        default -> {
          assertThat(file).as("the file name after the fence of:%n%s", text).isNotEmpty();
          Run.write(folder, file, text);
        }
      }
    }
    assertThat(commandsRun)
        .isPositive()
        .isEqualTo(page.lines().filter(line -> line.startsWith("$ ")).count());
  }

  /** Each line marked "-" gives way to the line marked "+" below it. */
  private static void edit(Path file, List<String> diff) throws IOException {
    String text = Files.readString(file);
    for (int i = 0; i < diff.size(); i += 2) {
      assertThat(diff.get(i)).startsWith("-");
      assertThat(diff.get(i + 1)).startsWith("+");
      String old = "\n" + diff.get(i).substring(1) + "\n";
      assertThat(text).containsOnlyOnce(old);
      text = text.replace(old, "\n" + diff.get(i + 1).substring(1) + "\n");
    }
    Files.writeString(file, text);
  }

  private void replay(Path folder, String shown) throws IOException {
    StringBuilder real = new StringBuilder();
    for (String line : shown.lines().toList()) {
      if (line.startsWith("$ ")) {
        real.append(line).append('\n').append(run(folder, line.substring(2)));
        commandsRun++;
      }
    }
    assertThat(shown).isEqualTo(real.toString());
  }

  private String run(Path folder, String command) throws IOException {
    if (command.equals("echo $?")) {
      return lastStatus + "\n";
    }
    String[] words = command.split(" ", -1);
    if (words[0].equals("cat")) {
      return Files.readString(folder.resolve(words[1]));
    }
    assertThat(words[0]).isEqualTo("yangpp");
    Run run = Run.in(folder, Arrays.copyOfRange(words, 1, words.length));
    lastStatus = run.status();
    return run.out() + run.err();
  }
}
