package org.yangpp.semantics.types;

import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.YangModule;

/** Where a value is written, which decides how it is read. */
public interface ValueScope {
  /** The module that the qualifier of an identity stands for; null if there is none. */
  @Nullable YangModule moduleOf(@Nullable String qualifier);

  /** Whether integers may be hexadecimal or octal, as in a module but not in data. */
  boolean isInModule();

  /** The scope of a {@code default} in that file. */
  static ValueScope of(ModuleFile file) {
    return new ValueScope() {
      @Override
      public @Nullable YangModule moduleOf(@Nullable String qualifier) {
        return file.moduleOf(qualifier);
      }

      @Override
      public boolean isInModule() {
        return true;
      }
    };
  }
}
