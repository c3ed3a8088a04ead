package org.yangpp.server.protocol;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small modules for tests of the protocol. */
public final class Models {
  public static final String BASE = module("base", "typedef name { type string; }");
  public static final String USER =
      module("user", "import base { prefix b; }\n  leaf x { type b:name; }");
  public static final String BROKEN = module("broken", "leaf x { type strin; }");

  private Models() {}

  public static String module(String name, String body) {
    return "module %s {\n  yang-version 1.1;\n  namespace \"urn:%s\";\n  prefix %s;\n  %s\n}\n"
        .formatted(name, name, name, body);
  }

  /** Saves a file without telling any server. */
  public static void save(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
