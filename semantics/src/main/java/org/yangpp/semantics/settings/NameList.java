package org.yangpp.semantics.settings;

import java.util.List;

/** A key with its names: a module with its features, or a mount point's label with its modules. */
public record NameList(Located<String> key, List<Located<String>> names) {}
