package org.yangpp.semantics.settings;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What an instance file holds. */
public enum DataType {
  CONFIG,
  DATA,
  EDIT,
  RPC,
  REPLY,
  NOTIFICATION;

  /** The name in settings and after {@code --data-type}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static @Nullable DataType byId(String id) {
    for (DataType type : values()) {
      if (type.id().equals(id)) {
        return type;
      }
    }
    return null;
  }
}
