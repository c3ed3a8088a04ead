package org.yangpp.semantics.settings;

import org.yangpp.parser.text.TextRange;

/**
 * A use of templates that is not recognised by its shape.
 *
 * @param range the entry within the settings file
 * @param instances the path of the list of instances
 * @param reference the instance's leafref to the template's key
 * @param content the container that both the template and the instance have
 */
public record TemplateShape(TextRange range, String instances, String reference, String content) {}
