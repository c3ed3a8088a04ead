package org.yangpp.server.cli.io;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The folder of a translation. Where it is shared with the inputs, a list of checksums in it tells
 * the files that were written here from those that a person wrote or changed.
 */
public final class OutputFolder {
  private static final String LIST_NAME = ".yangpp-translated";

  /** The comment above each class instance: all that marks a translation that no list names. */
  private static final Pattern CLASS_COMMENT =
      Pattern.compile(
          "(?m)// Class [\\w.-]+:[\\w.-]+(\\.\\r?$|, deprecated|, which the class map gives)");

  private final Path folder;
  private final boolean isShared;
  private final Map<String, String> checksums = new TreeMap<>();

  public OutputFolder(Path folder, boolean isShared) throws IOException {
    this.folder = folder;
    this.isShared = isShared;
    Path list = folder.resolve(LIST_NAME);
    if (isShared && Files.isRegularFile(list)) {
      for (String line : asText(Files.readAllBytes(list)).split("\\R", -1)) {
        String[] fields = line.split("  ", 2);
        if (fields.length == 2) {
          checksums.put(fields[1], fields[0]);
        }
      }
    }
  }

  /** Throws, with the reason, unless {@link #write} may put this content there. */
  public void verify(String name, byte[] content) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    AtomicFile.requireReplaceable(file);
    if (isShared && !isKnown(name, content)) {
      String advice = "; remove it, or choose an --output folder apart from the inputs";
      if (checksums.containsKey(name)) {
        throw new IOException("it has been edited since --translate wrote it" + advice);
      }
      if (!looksTranslated(Files.readAllBytes(file), content)) {
        throw new IOException("it would overwrite a file that --translate did not write" + advice);
      }
    }
  }

  /** Writes a file that was verified. Gives where its old text was kept, if that was needed. */
  public @Nullable Path write(String name, byte[] content) throws IOException {
    Path file = Files.createDirectories(folder).resolve(name);
    Path kept = null;
    if (isShared && Files.exists(file) && !isKnown(name, content)) {
      // It looks like a translation, but somebody may have worked on it.
      kept = folder.resolve(name + ".bak");
      for (int i = 2; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); i++) {
        kept = folder.resolve(name + "." + i + ".bak");
      }
      Files.copy(file, kept);
    }
    AtomicFile.write(file, content);
    if (isShared) {
      checksums.put(name, checksum(content));
      StringBuilder list = new StringBuilder();
      checksums.forEach((each, sum) -> list.append(sum).append("  ").append(each).append('\n'));
      AtomicFile.write(folder.resolve(LIST_NAME), list.toString().getBytes(StandardCharsets.UTF_8));
    }
    return kept;
  }

  /** Whether nobody's work is lost if the file gets this content. */
  private boolean isKnown(String name, byte[] content) throws IOException {
    byte[] old = Files.readAllBytes(folder.resolve(name));
    return Arrays.equals(old, content) || checksum(old).equals(checksums.get(name));
  }

  private static boolean looksTranslated(byte[] old, byte[] content) {
    return CLASS_COMMENT.matcher(asText(old)).find()
        || asText(old).replaceAll("\\s", "").equals(asText(content).replaceAll("\\s", ""));
  }

  private static String asText(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** Git may change the line ends of a file that nobody has edited. */
  private static String checksum(byte[] content) {
    String text = asText(content).replace("\r\n", "\n");
    return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
  }
}
