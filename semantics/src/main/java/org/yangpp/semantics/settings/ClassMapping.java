package org.yangpp.semantics.settings;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;

/**
 * Says that a server implements one class where the model specifies another.
 *
 * @param range the entry within {@code file}
 * @param at the path of the one class root that this applies to; null for all
 * @param bind paths for the reference points that only the implemented class has
 */
public record ClassMapping(
    Path file,
    TextRange range,
    String specifiedModule,
    String specifiedClass,
    String implementedModule,
    String implementedClass,
    @Nullable String at,
    Map<String, String> bind) {}
