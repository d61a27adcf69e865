package dev.softvsp.dist;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks the directions in which modules and packages depend on each other. */
class ArchitectureTest {
  private static final String IO = "dev.softvsp.io..";
  private static final String RCAR = "dev.softvsp.rcar..";
  private static final String CLI = "dev.softvsp.cli..";
  private static final String FACADE = "dev.softvsp";
  private static final String ENGINE = "dev.softvsp.engine..";
  private static final String VECTOR = "dev.softvsp.engine.vector..";
  private static final DescribedPredicate<JavaClass> CORE =
      resideInAPackage("dev.softvsp..")
          .and(DescribedPredicate.not(resideInAnyPackage(IO, RCAR, CLI)))
          .as("are in core");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  !location.contains("/test-classes/") && !location.contains("/dev/softvsp/dist/"))
          .importPackages("dev.softvsp");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void coreNeedsOnlyTheJdk() {
    classes()
        .that(CORE)
        .should()
        .onlyDependOnClassesThat(
            CORE.or(resideInAnyPackage("java..", "jdk..", "com.sun.management", "org.jspecify..")))
        .check(PRODUCT);
  }

  @Test
  void ioAndRcarKnowNeitherEachOtherNorTheCommand() {
    forbid(IO, RCAR, CLI);
    forbid(RCAR, IO, CLI);
  }

  @Test
  void onlyTheFacadeUsesTheEngine() {
    onlyUsedBy(ENGINE, FACADE);
  }

  @Test
  void theRestOfCoreDoesNotUseTheFacade() {
    onlyUsedBy(FACADE, IO, RCAR, CLI);
  }

  @Test
  void theCommandUsesOnlyWhatIsExportedToIt() {
    String[] exported = Exports.to("dev.softvsp.cli").toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(CLI)
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.softvsp..")
                .and(
                    DescribedPredicate.not(resideInAPackage(CLI).or(resideInAnyPackage(exported)))))
        .check(PRODUCT);
  }

  @Test
  void onlyVectorKernelsUseTheVectorApi() {
    onlyUsedBy("jdk.incubator.vector..", VECTOR);
  }

  /** Any other use would fail to link in a JVM without the vector module. */
  @Test
  void onlyKernelDispatchUsesVectorKernels() {
    noClasses()
        .that()
        .resideOutsideOfPackage(VECTOR)
        .and()
        .haveNameNotMatching(".*\\.dispatch\\.JvmHost(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(VECTOR)
        .check(PRODUCT);
  }

  @Test
  void theModulesExportOnlyTheApi() {
    assertThat(Exports.PACKAGES)
        .containsExactly(
            "dev.softvsp",
            "dev.softvsp.frame",
            "dev.softvsp.histogram",
            "dev.softvsp.io",
            "dev.softvsp.manager",
            "dev.softvsp.ops",
            "dev.softvsp.rcar");
  }

  @Test
  void exportedSignaturesMentionOnlyExportedTypesAndTheJdk() {
    List<JavaClass> exported = PRODUCT.stream().filter(ArchitectureTest::isExported).toList();
    assertThat(exported).isNotEmpty();
    assertThat(exported.stream().flatMap(ArchitectureTest::leaks)).isEmpty();
  }

  private static Stream<String> leaks(JavaClass type) {
    Stream<JavaClass> inherited =
        Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
            .flatMap(parent -> parent.getAllInvolvedRawTypes().stream());
    Stream<JavaClass> declared =
        type.getMembers().stream()
            .filter(ArchitectureTest::isVisible)
            .map(JavaMember::getAllInvolvedRawTypes)
            .flatMap(types -> types.stream());
    return Stream.concat(inherited, declared)
        .filter(used -> !used.getPackageName().startsWith("java") && !isExported(used))
        .map(used -> type.getName() + " mentions " + used.getName());
  }

  private static boolean isExported(JavaClass type) {
    return Exports.PACKAGES.contains(type.getPackageName())
        && isVisible(type)
        && type.getEnclosingClass().map(ArchitectureTest::isExported).orElse(true);
  }

  private static boolean isVisible(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static void forbid(String user, String... used) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(PRODUCT);
  }

  private static void onlyUsedBy(String used, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .and()
        .resideOutsideOfPackage(used)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(PRODUCT);
  }
}
