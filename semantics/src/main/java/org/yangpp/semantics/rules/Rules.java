package org.yangpp.semantics.rules;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.yangpp.semantics.check.CheckContext;
import org.yangpp.semantics.check.ModuleChecker;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.rules.classes.BindingRule;
import org.yangpp.semantics.rules.classes.ClassRule;
import org.yangpp.semantics.rules.classes.ClassrefRule;
import org.yangpp.semantics.rules.classes.DeprecationRule;
import org.yangpp.semantics.rules.classes.VirtualRule;
import org.yangpp.semantics.rules.modules.CycleRule;
import org.yangpp.semantics.rules.modules.DuplicateRule;
import org.yangpp.semantics.rules.modules.FeatureRule;
import org.yangpp.semantics.rules.modules.ImportRule;
import org.yangpp.semantics.rules.modules.IncludeRule;
import org.yangpp.semantics.rules.modules.NameRule;
import org.yangpp.semantics.rules.modules.SubmoduleScopeRule;
import org.yangpp.semantics.rules.style.StyleRule;
import org.yangpp.semantics.rules.style.UnusedRule;
import org.yangpp.semantics.rules.syntax.ArgumentRule;
import org.yangpp.semantics.rules.syntax.DefaultSpellingRule;
import org.yangpp.semantics.rules.syntax.ExtensionRule;
import org.yangpp.semantics.rules.syntax.FileRule;
import org.yangpp.semantics.rules.syntax.ForeignFile;
import org.yangpp.semantics.rules.syntax.GrammarRule;
import org.yangpp.semantics.rules.tree.ClixonMountRule;
import org.yangpp.semantics.rules.tree.DefaultCaseRule;
import org.yangpp.semantics.rules.tree.KeyRule;
import org.yangpp.semantics.rules.tree.OperationRule;
import org.yangpp.semantics.rules.tree.OverlayRule;
import org.yangpp.semantics.rules.tree.PropertyRule;
import org.yangpp.semantics.rules.tree.SiblingRule;
import org.yangpp.semantics.rules.tree.TemplateRule;
import org.yangpp.semantics.rules.tree.UniqueRule;
import org.yangpp.semantics.rules.types.DefaultRule;
import org.yangpp.semantics.rules.xpath.DeviatedLeafrefRule;
import org.yangpp.semantics.rules.xpath.LeafrefRule;
import org.yangpp.semantics.rules.xpath.UnusedPathRule;
import org.yangpp.semantics.rules.xpath.WhenCycleRule;
import org.yangpp.semantics.rules.xpath.XPathBindingRule;
import org.yangpp.semantics.rules.xpath.XPathSyntaxRule;
import org.yangpp.semantics.schema.Schema;

/** The list of all rules. */
public final class Rules {
  private Rules() {}

  /** The findings of each of the module's files, at their default severities. */
  public static Map<Path, List<Finding>> check(YangModule module, CheckContext context) {
    ForeignFile foreign = ForeignFile.of(module.main().source());
    if (foreign != null) {
      Path file = module.main().path();
      return Map.of(file, List.of(foreign.finding(file)));
    }
    Report report = new Report(module, context);
    // Not the shared one: what editor features have expanded in that must not change the findings.
    Schema schema = new Schema(context.judgedWith(module));
    run(module, report, schema);
    if (schema.hidesTextOf(module)) {
      // What a deviation removes or replaces must still be valid.
      run(module, report, schema.asWrittenBy(module));
    }
    return report.findings();
  }

  private static void run(YangModule module, Report report, Schema schema) {
    new ModuleChecker(module, report, new GrammarRule(report)::check, all(report)).run(schema);
  }

  /**
   * Checks a small module on a thread of its own. A run starts on one core, and meanwhile the other
   * can load and link the classes of the parser and the rules.
   */
  public static void warmUp() {
    Thread thread =
        new Thread("yangpp-warm-up") {
          @Override
          public void run() {
            String text =
                "module m { namespace urn:m; prefix m; feature f; grouping g { leaf a { if-feature f; type string { length 1; pattern a; } default a; } } list l { key a; uses g; leaf b { when ../a; type leafref { path ../a; } } } augment /l { leaf c { type int8; } } }";
            check(YangModule.detached(SourceFile.of(Path.of("m.yang"), text)), CheckContext.NONE);
          }
        };
    thread.setDaemon(true);
    thread.start();
  }

  private static List<Rule> all(Report report) {
    return List.of(
        new FileRule(report),
        new ArgumentRule(report),
        new ImportRule(report),
        new IncludeRule(report),
        new SubmoduleScopeRule(report),
        new NameRule(report),
        new DuplicateRule(report),
        new CycleRule(report),
        new ExtensionRule(report),
        new DefaultRule(report),
        new DefaultCaseRule(report),
        new DefaultSpellingRule(report),
        new SiblingRule(report),
        new KeyRule(report),
        new UniqueRule(report),
        new PropertyRule(report),
        new OperationRule(report),
        new OverlayRule(report),
        new LeafrefRule(report),
        new UnusedPathRule(report),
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
