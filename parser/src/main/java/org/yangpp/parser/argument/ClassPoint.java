package org.yangpp.parser.argument;

import org.jspecify.annotations.Nullable;

/**
 * A YANG++ reference point, {@code [prefix:]class::point}. A bare name stands for both parts.
 *
 * @param bare whether it is written without {@code ::}
 */
public record ClassPoint(Name className, Name point, boolean bare) {
  /** Reads the argument of {@code classref} or {@code bind-classref}; null if it is malformed. */
  public static @Nullable ClassPoint parse(String value) {
    int colons = value.indexOf("::");
    Name className = Name.of(value, 0, colons < 0 ? value.length() : colons);
    Name point = Name.of(value, colons < 0 ? className.localStart() : colons + 2, value.length());
    return className.isValid() && point.isValid() && point.prefix() == null
        ? new ClassPoint(className, point, colons < 0)
        : null;
  }

  @Override
  public String toString() {
    return className + "::" + point;
  }
}
