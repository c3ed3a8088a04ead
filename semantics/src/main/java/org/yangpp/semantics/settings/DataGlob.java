package org.yangpp.semantics.settings;

/** Instance files, and what they hold. */
public record DataGlob(Glob glob, DataType type) {}
