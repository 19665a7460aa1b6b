package org.riserva.ear;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The shape of the code. It is tested here because this module is built after all that ship. */
class ArchitectureTest {
  /**
   * The engine's only reading: the regulation's and the taxonomy's tables, which are constants in
   * its own jar.
   */
  private static final String PACKAGED_TABLES = ".*\\.(ParameterTable|TaxonomyTable)";

  private static final JavaClasses SHIPPED =
      new ClassFileImporter()
          .importPaths(
              Stream.of(
                      "src/engine",
                      "src/bundle",
                      "src/evidence",
                      "reports",
                      "src/close",
                      "src/archive",
                      "src/service",
                      "src/web",
                      "deploy/server",
                      "src/cli")
                  .map(m -> Path.of(System.getProperty("riserva.root"), m, "target/classes"))
                  .toList());

  @Test
  void dependenciesPointAtTheEngine() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name :
        "engine bundle evidence report close archive service web server cli".split(" ")) {
      layers = layers.layer(name).definedBy("org.riserva." + name + "..");
    }
    layers
        .whereLayer("engine")
        .mayNotAccessAnyLayer()
        .whereLayer("evidence")
        .mayNotAccessAnyLayer()
        .whereLayer("bundle")
        .mayOnlyAccessLayers("engine")
        .whereLayer("report")
        .mayOnlyAccessLayers("engine")
        .whereLayer("close")
        .mayOnlyAccessLayers("engine", "bundle", "evidence", "report")
        .whereLayer("archive")
        .mayOnlyAccessLayers("evidence")
        .whereLayer("server")
        .mayOnlyAccessLayers("evidence")
        .whereLayer("service")
        .mayOnlyBeAccessedByLayers("web")
        .whereLayer("web")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(SHIPPED);
  }

  @Test
  void theEngineIsPlainJavaAndMathematics() {
    classes()
        .that()
        .resideInAPackage("org.riserva.engine..")
        .and()
        .haveNameNotMatching(PACKAGED_TABLES)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.riserva.engine..",
            "java.lang..",
            "java.math..",
            "java.time..",
            "java.util..",
            "org.hipparchus..",
            "org.apache.commons.rng..",
            "org.jspecify..")
        .check(SHIPPED);
  }

  @Test
  void theEngineAsksNothingOfItsMachine() {
    noClasses()
        .that()
        .resideInAPackage("org.riserva.engine..")
        .and()
        .haveNameNotMatching(PACKAGED_TABLES)
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethodWhere(
            describe(
                "it reads the clock, the environment or a resource",
                call ->
                    call.getTarget()
                        .getFullName()
                        .matches(
                            "java\\.lang\\.System\\.(getenv|getProperty|currentTimeMillis).*"
                                + "|java\\.time\\..*\\.now\\(.*|java\\.lang\\..*\\.getResource.*")))
        .check(SHIPPED);
  }

  /** These differ in their last bit from one processor or JDK to the next. StrictMath's do not. */
  @Test
  void resultsUseNoPlatformDependentMathematics() {
    noClasses()
        .that()
        .resideInAnyPackage("org.riserva.engine..", "org.riserva.bundle..")
        .should()
        .accessTargetWhere(
            describe(
                "it is a transcendental function of Math",
                access ->
                    access
                        .getTarget()
                        .getFullName()
                        .matches(
                            "java\\.lang\\.Math\\.(exp|log|pow|a?sin|a?cos|a?tan|cbrt|hypot|random).*")))
        .check(SHIPPED);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.riserva.(**)").should().beFreeOfCycles().check(SHIPPED);
  }

  @Test
  void packagesAreNamedForSubjects() {
    noClasses()
        .should()
        .resideInAnyPackage("..util..", "..utils..", "..dto..", "..impl..", "..common..")
        .check(SHIPPED);
  }
}
