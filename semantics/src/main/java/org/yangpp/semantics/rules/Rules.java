package org.yangpp.semantics.rules;

import java.util.List;

/** The list of all rules. */
final class Rules {
  private Rules() {}

  static List<Rule> all(Report report) {
    return List.of(
        new FileRule(report),
        new ArgumentRule(report),
        new ImportRule(report),
        new IncludeRule(report),
        new NameRule(report),
        new DuplicateRule(report),
        new CycleRule(report),
        new ExtensionRule(report),
        new DefaultRule(report),
        new SiblingRule(report),
        new KeyRule(report),
        new UniqueRule(report),
        new PropertyRule(report),
        new OperationRule(report),
        new OverlayRule(report),
        new LeafrefRule(report),
        new XPathSyntaxRule(report),
        new XPathBindingRule(report),
        new WhenCycleRule(report),
        new DeviatedLeafrefRule(report),
        new FeatureRule(report),
        new ClassRule(report),
        new DeprecationRule(report),
        new VirtualRule(report),
        new ClassrefRule(report),
        new BindingRule(report),
        new TemplateRule(report),
        new ClixonMountRule(report),
        new UnusedRule(report),
        new StyleRule(report));
  }
}
