package org.yangpp.semantics.data.write;

import org.yangpp.semantics.data.read.DataSyntax;
import org.yangpp.semantics.data.read.XmlData;

/** The two encodings of instance data. */
public enum DataFormat {
  XML,
  JSON;

  public static DataFormat of(DataSyntax syntax) {
    return syntax instanceof XmlData ? XML : JSON;
  }

  public DataFormat other() {
    return this == XML ? JSON : XML;
  }
}
