package org.quipu;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which parts may know of which. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.quipu");

  private static final String STARTS_THREADS =
      String.join(
          "|",
          "java.lang.Thread.<init>.*",
          "java.util.Timer.*",
          "java.util.concurrent.\\w*(Executor|ForkJoin|CompletableFuture).*",
          "javafx.concurrent.*",
          "java.*\\.parallel(Stream)?\\(\\)");

  /** A module's classes come from its target folder, whether as a jar or not. */
  private static DescribedPredicate<JavaClass> in(String module) {
    return DescribedPredicate.describe(
        "in " + module,
        type ->
            type.getSource()
                .map(
                    source ->
                        source
                            .getUri()
                            .toString()
                            .matches(".*/(" + module + "/target|quipu-" + module + ")/.*"))
                .orElse(false));
  }

  @Test
  void theEngineKnowsNoFilesXmlOrScreen() {
    noClasses()
        .that(in("engine"))
        .should()
        .dependOnClassesThat(
            in("model-io")
                .or(in("app"))
                .or(
                    resideInAnyPackage(
                        "javafx..",
                        "java.awt..",
                        "javax..",
                        "jakarta..",
                        "org.xml..",
                        "org.w3c..",
                        "com.fasterxml..",
                        "java.nio.file..",
                        "java.net.."))
                .or(
                    DescribedPredicate.describe(
                        "open files", type -> type.getName().matches("java\\.io\\..*File.*"))))
        .check(ALL);
  }

  @Test
  void theFormatsKnowNeitherWindowNorCommandLine() {
    noClasses()
        .that(in("model-io"))
        .should()
        .dependOnClassesThat(
            in("app").or(resideInAnyPackage("javafx..", "java.awt..", "picocli..")))
        .check(ALL);
  }

  @Test
  void onlyTheWindowUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.quipu.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(ALL);
  }

  @Test
  void theWindowIsReachedOnlyThroughItsLauncher() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.quipu.ui..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.quipu.ui..")
                .and(DescribedPredicate.not(JavaClass.Predicates.simpleName("WindowLauncher"))))
        .check(ALL);
  }

  @Test
  void theWindowStartsThreadsOnlyForBackgroundTasksAndTheLiveRun() {
    noClasses()
        .that()
        .resideInAPackage("org.quipu.ui..")
        .and()
        .resideOutsideOfPackage("org.quipu.ui.background")
        .and()
        .doNotHaveFullyQualifiedName("org.quipu.ui.live.run.RunThread")
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe(
                "it starts work on another thread",
                access -> access.getTarget().getFullName().matches(STARTS_THREADS)))
        .check(ALL);
  }

  @Test
  void dataFlowsOneWay() {
    slices().matching("org.quipu.(*)..").should().beFreeOfCycles().check(ALL);
    mayUseOnly("net");
    mayUseOnly("graph");
    mayUseOnly("results");
    mayUseOnly("validation", "net");
    mayUseOnly("compile", "net", "validation");
  }

  @Test
  void noPackageIsOnACycleAtAnyDepth() {
    slices().matching("org.quipu.(**)").should().beFreeOfCycles().check(ALL);
    slices().matching("org.quipu.(*).(*)..").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void onlyTheKernelTouchesThePartsOfANet() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.quipu.kernel..")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Assembly")
        .check(ALL);
  }

  @Test
  void theExactMethodsAreIndependentOfTheSimulatorThatTheyCheck() {
    mayUseOnly("analysis", "graph", "net", "validation", "compile", "results", "sampling");
  }

  @Test
  void thereIsNoMutableStaticField() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(ALL);
  }

  private static void mayUseOnly(String user, String... used) {
    String[] allowed =
        Stream.concat(
                Stream.of("org.quipu"),
                Stream.concat(Stream.of(user), Stream.of(used))
                    .map(name -> "org.quipu." + name + ".."))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("org.quipu." + user + "..")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(allowed)
                .or(DescribedPredicate.not(resideInAnyPackage("org.quipu.."))))
        .check(ALL);
  }
}
