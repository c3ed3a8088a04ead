package org.yangpp.semantics.language;

import org.jspecify.annotations.Nullable;

/** The standard extensions whose content or meaning is understood. */
public enum KnownExtension {
  STRUCTURE("ietf-yang-structure-ext", "structure", "must* @status @local @data"),
  AUGMENT_STRUCTURE("ietf-yang-structure-ext", "augment-structure", "@status @data case*"),
  YANG_DATA("ietf-restconf", "yang-data", "@data"),
  ANNOTATION("ietf-yang-metadata", "annotation", "if-feature* type units? @status"),
  MOUNT_POINT("ietf-yang-schema-mount", "mount-point", "config? @status");

  private static final KnownExtension[] ALL = values();

  private final String module;
  private final String extension;
  private final String notation;

  KnownExtension(String module, String extension, String notation) {
    this.module = module;
    this.extension = extension;
    this.notation = notation;
  }

  public static @Nullable KnownExtension of(String module, String extension) {
    for (KnownExtension known : ALL) {
      if (known.extension.equals(extension) && known.module.equals(module)) {
        return known;
      }
    }
    return null;
  }

  public Substatements substatements() {
    return new Substatements(notation);
  }
}
