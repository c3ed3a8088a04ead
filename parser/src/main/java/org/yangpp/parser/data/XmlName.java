package org.yangpp.parser.data;

/**
 * The name of an element or attribute.
 *
 * @param prefix empty if there is none
 */
public record XmlName(String qualified, String prefix, String local) {
  static XmlName of(String qualified) {
    int colon = qualified.indexOf(':');
    return colon < 0
        ? new XmlName(qualified, "", qualified)
        : new XmlName(qualified, qualified.substring(0, colon), qualified.substring(colon + 1));
  }
}
