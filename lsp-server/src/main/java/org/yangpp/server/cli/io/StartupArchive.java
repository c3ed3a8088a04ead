package org.yangpp.server.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Tells the launcher that its class-data archive is for another Java. Behind a version manager's
 * shim, only the running JVM knows which one it is. {@code lib/archive.sh} has the other half.
 */
public final class StartupArchive {
  private StartupArchive() {}

  public static void markIfStale(Path entry) {
    try {
      if (!Files.isSameFile(
          entry.resolve("jvm"), Path.of(System.getProperty("java.home"), "bin", "java"))) {
        Files.createFile(entry.resolve("stale"));
      }
    } catch (IOException ignored) {
      // Another run has marked or removed it, or the cache is read-only. It only saves time.
    }
  }
}
