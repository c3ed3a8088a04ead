package org.yangpp.semantics.index;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.DecodedText;
import org.yangpp.parser.text.Encoding;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.SourceFile;

/** What has been read of one YANG file, saved or open. A change of the file replaces all of it. */
final class FileEntry {
  private static final int FIRST_READ = 2048;

  private final FileAccess files;
  private final Path path;
  private final @Nullable SourceFile open;
  private volatile @Nullable SoftReference<SourceFile> saved;
  private volatile FileSummary.@Nullable Head head;
  private volatile @Nullable FileSummary summary;
  private volatile @Nullable List<String> links;

  /** The path through a symlink under which a folder first listed it. */
  volatile @Nullable Path link;

  FileEntry(FileAccess files, Path path, @Nullable SourceFile open) {
    this.files = files;
    this.path = path;
    this.open = open;
  }

  private @Nullable SourceFile parsed() {
    SoftReference<SourceFile> kept = saved;
    return kept == null ? open : kept.get();
  }

  SourceFile source() {
    SourceFile source = parsed();
    if (source == null) {
      source = parse();
      saved = new SoftReference<>(source);
      head();
    }
    return source;
  }

  void dropSource() {
    saved = null;
  }

  private SourceFile parse() {
    try {
      DecodedText decoded = read();
      return new SourceFile(path, SyntaxTree.parse(decoded.text()), decoded.encoding(), null);
    } catch (IOException e) {
      return unread(WorkspaceFiles.unreadable(path, e));
    } catch (OutOfMemoryError e) {
      return unread(
          Finding.of(
              Code.LIMIT_EXCEEDED,
              path,
              TextRange.FILE_START,
              "this file does not fit in the memory limit; raise it with YANGPP_JAVA_OPTS=-Xmx4g"));
    }
  }

  private SourceFile unread(Finding problem) {
    return new SourceFile(path, SyntaxTree.parse(""), Encoding.UTF_8, problem);
  }

  private DecodedText read() throws IOException {
    return DecodedText.of(
        PackedModules.contains(path) ? PackedModules.read(path) : files.read(path));
  }

  /** Its text, which is not parsed or kept for this; empty if it cannot be read. */
  String peek() {
    SourceFile source = parsed();
    try {
      return source != null ? source.text() : read().text();
    } catch (IOException unreadable) {
      return "";
    }
  }

  boolean hasSummary() {
    return summary != null;
  }

  FileSummary summary() {
    FileSummary known = summary;
    if (known == null) {
      known = new FileSummary(peek());
      summary = known;
    }
    return known;
  }

  List<String> links() {
    List<String> known = links;
    if (known == null) {
      known = FileLinks.of(peek());
      links = known;
    }
    return known;
  }

  boolean hasHead() {
    return head != null;
  }

  FileSummary.Head head() {
    FileSummary.Head known = head;
    if (known == null) {
      known = readHead();
      head = known;
    }
    return known;
  }

  private FileSummary.Head readHead() {
    FileSummary.Head found = parsed() != null ? FileSummary.Head.of(peek(), true) : null;
    boolean isPacked = PackedModules.contains(path);
    try {
      for (int count = FIRST_READ; found == null; count *= 8) {
        byte[] start =
            isPacked ? PackedModules.readStart(path, count) : files.readStart(path, count);
        boolean isLast = start.length < count || count > FileAccess.MAX_FILE_BYTES / 64;
        found = FileSummary.Head.of(DecodedText.of(start).text(), isLast);
      }
      return found;
    } catch (IOException unreadable) {
      // Going by the file's name lets the import say that the file cannot be read.
      String name = isPacked || files.isFile(path) ? path.getFileName().toString() : "";
      return new FileSummary.Head(Keyword.UNKNOWN, name.replaceFirst("@.*|\\.[^.@]*$", ""), "");
    }
  }
}
