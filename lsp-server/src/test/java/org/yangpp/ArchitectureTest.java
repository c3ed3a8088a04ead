package org.yangpp;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.yangpp.parser.Internal;

class ArchitectureTest {
  private static final String SEMANTICS = "org.yangpp.semantics.";
  private static final String OWN_PLACE =
      ArchitectureTest.class.getProtectionDomain().getCodeSource().getLocation().getPath();
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains(OWN_PLACE))
          .importPackages("org.yangpp");

  @Test
  void dependenciesPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("parser")
        .definedBy("org.yangpp.parser..")
        .layer("semantics")
        .definedBy("org.yangpp.semantics..")
        .layer("features")
        .definedBy("org.yangpp.server.features..")
        .layer("protocol")
        .definedBy("org.yangpp.server.protocol..")
        .layer("cli")
        .definedBy("org.yangpp.server.cli..")
        .whereLayer("parser")
        .mayNotAccessAnyLayer()
        .whereLayer("semantics")
        .mayOnlyAccessLayers("parser")
        .whereLayer("features")
        .mayOnlyAccessLayers("parser", "semantics")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void theIndexLinksNothing() {
    noClasses()
        .that()
        .resideInAPackage("org.yangpp.semantics.index")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.yangpp.semantics.workspace..", "org.yangpp.semantics.schema")
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("Linker")
        .check(PRODUCT);
  }

  /** The diagram in docs/contributing.md shows the same layers. */
  @Test
  void eachLayerOfTheSemanticsUsesOnlyThoseBelowIt() {
    String[] layers = {
      "language findings files settings",
      "model scope types pattern classes schema xpath templates library",
      "index check edit export..",
      "rules rules.syntax rules.modules rules.types rules.tree rules.xpath rules.classes rules.style",
      "workspace workspace.copies",
      "references data.. rules.settings",
      "workspace.check"
    };
    List<String> soFar = new ArrayList<>();
    for (String layer : layers) {
      String[] own = Stream.of(layer.split(" ", -1)).map(SEMANTICS::concat).toArray(String[]::new);
      soFar.addAll(List.of(own));
      noClasses()
          .that()
          .resideInAnyPackage(own)
          .should()
          .dependOnClassesThat(
              resideInAPackage(SEMANTICS + ".")
                  .and(resideOutsideOfPackages(soFar.toArray(String[]::new))))
          .check(PRODUCT);
    }
    classes()
        .that()
        .resideInAPackage(SEMANTICS + "*..")
        .should()
        .resideInAnyPackage(soFar.toArray(String[]::new))
        .check(PRODUCT);
  }

  @Test
  void noPackageIsCrowdedAndNoNameIsUsedTwice() {
    List<JavaClass> files =
        PRODUCT.stream()
            .filter(each -> each.isTopLevelClass() && !each.getSimpleName().equals("package-info"))
            .toList();
    assertThat(files).extracting(JavaClass::getSimpleName).doesNotHaveDuplicates();
    assertThat(files.stream().collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(23));
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyTheProtocolKnowsLsp4j() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.yangpp.server.protocol..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(PRODUCT);
  }

  @Test
  void noAntlrTypeLeavesTheParser() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.yangpp.parser.syntax")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.antlr..")
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo("org.antlr.v4.runtime.Recognizer")
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo("org.antlr.v4.runtime.RuleContext")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.yangpp", "org.yangpp.server.cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(PRODUCT);
  }

  @Test
  void everyPackageButThatOfMainIsInternalAndNullMarked() {
    List<JavaPackage> packages = PRODUCT.stream().map(JavaClass::getPackage).distinct().toList();
    assertThat(packages)
        .filteredOn(each -> !each.isAnnotatedWith(Internal.class))
        .extracting(JavaPackage::getName)
        .containsExactly(Main.class.getPackageName());
    assertThat(packages)
        .filteredOn(each -> !each.isAnnotatedWith(NullMarked.class))
        .extracting(JavaPackage::getName)
        .isEmpty();
  }
}
