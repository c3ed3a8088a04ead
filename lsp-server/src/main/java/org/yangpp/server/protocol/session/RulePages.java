package org.yangpp.server.protocol.session;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.index.BundledModules;

/** Puts the explanations of codes in the user's cache, so that a link to one works offline. */
final class RulePages {
  private static final Map<Code, Optional<String>> uris = new ConcurrentHashMap<>();

  private RulePages() {}

  /** Null if the page cannot be written. */
  static @Nullable String uri(Code code) {
    return uris.computeIfAbsent(code, RulePages::write).orElse(null);
  }

  private static Optional<String> write(Code code) {
    String name = code.id() + ".md";
    Path page = BundledModules.folder().resolveSibling("rules").resolve(name);
    try (InputStream in = Code.class.getResourceAsStream("/org/yangpp/semantics/rules/" + name)) {
      if (in == null) {
        return Optional.empty();
      }
      byte[] content = in.readAllBytes();
      if (!Files.isRegularFile(page) || !Arrays.equals(Files.readAllBytes(page), content)) {
        Files.createDirectories(page.getParent());
        Files.write(page, content);
      }
      return Optional.of(page.toUri().toString());
    } catch (IOException readOnlyCache) {
      return Optional.empty();
    }
  }
}
