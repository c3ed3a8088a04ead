package org.yangpp.server.protocol.session;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;

/**
 * What the disk says of a file or folder without opening it. It spares a second reading.
 *
 * @param isSettled false if the last change was so recent that the next may get the same time
 */
record FileStamp(Map<String, Object> attributes, boolean isSettled) {
  static final FileStamp UNKNOWN = new FileStamp(Map.of(), false);

  /** The coarsest clock of a common file system, FAT's. */
  private static final int CLOCK_TICK_MILLIS = 2000;

  /** A program can set the time of modification back, but not the time of the inode's change. */
  private static final String ATTRIBUTES =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix")
          ? "unix:size,lastModifiedTime,ctime,ino"
          : "size,lastModifiedTime,creationTime";

  static FileStamp of(Path path) {
    long settledBefore = System.currentTimeMillis() - CLOCK_TICK_MILLIS;
    try {
      Map<String, Object> attributes = Files.readAttributes(path, ATTRIBUTES);
      for (Object value : attributes.values()) {
        if (value instanceof FileTime time && time.toMillis() > settledBefore) {
          return new FileStamp(attributes, false);
        }
      }
      return new FileStamp(attributes, true);
    } catch (IOException missing) {
      return UNKNOWN;
    }
  }

  /** Whether nothing can have changed between this stamp and a later one. */
  boolean vouchesFor(FileStamp later) {
    return isSettled && attributes.equals(later.attributes);
  }
}
