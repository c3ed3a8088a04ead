package org.yangpp.semantics.settings;

import org.yangpp.parser.text.TextRange;

/** A value and where the settings file has it. */
public record Located<T>(T value, TextRange range) {}
