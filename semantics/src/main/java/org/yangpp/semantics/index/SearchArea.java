package org.yangpp.semantics.index;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Files that are searched together. Those on disk are listed only when a search gets to them.
 *
 * @param isGuess whether nobody chose the place for its modules; the nearest copy comes first
 */
record SearchArea(
    Supplier<Map<String, List<Path>>> byName, Predicate<Path> holdsUnsaved, boolean isGuess) {}
