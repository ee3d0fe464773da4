package atoll.internal.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ENGINE = "atoll.internal.engine..";
  private static final String WORKER = "atoll.internal.worker..";
  private static final String COORDINATOR = "atoll.internal.coordinator..";
  private static final String API = "atoll.api..";
  private static final String FORMATS = "atoll.internal.formats..";
  private static final String PROVER = "atoll.internal.prover..";
  private static final String CHECKER = "atoll.internal.checker..";
  private static final String PAGES = "atoll.internal.pages..";
  private static final String EXPERIMENTS = "atoll.internal.experiments..";
  private static final String SERVICE = "atoll.internal.service..";
  private static final String CLI = "atoll.internal.cli..";

  /** The API's own face of an internal class has that class's name. */
  private static final Set<String> MIRRORED_BY_THE_API =
      Set.of("Algorithm", "Board", "Problem", "Searcher", "Strategy", "Tour");

  /** The engine's packages; each may use only those before it. */
  private static final List<String> ENGINE_ORDER =
      List.of(
          "support",
          "problem",
          "spatial",
          "tour",
          "exact",
          "bound",
          "localsearch",
          "crossover",
          "island",
          "algorithm");

  private static JavaClasses product;

  @BeforeAll
  static void importProduct() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product =
        new ClassFileImporter()
            .withImportOption(
                location ->
                    !location
                        .asURI()
                        .toString()
                        .matches(".*(/test(-classes)?/atoll/|-tests\\.jar!).*"))
            .importPackages("atoll");
  }

  private static String inEngine(String name) {
    return "atoll.internal.engine." + name + "..";
  }

  private static void forbid(String user, String... used) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(product);
  }

  @Test
  void modulesDependOneWay() {
    classes()
        .should()
        .resideInAnyPackage(
            ENGINE,
            FORMATS,
            PROVER,
            CHECKER,
            WORKER,
            COORDINATOR,
            API,
            PAGES,
            EXPERIMENTS,
            SERVICE,
            CLI)
        .check(product);
    forbid(ENGINE, FORMATS, WORKER, COORDINATOR, API, PAGES, EXPERIMENTS, SERVICE, CLI);
    forbid(
        FORMATS,
        WORKER,
        COORDINATOR,
        API,
        PAGES,
        EXPERIMENTS,
        SERVICE,
        CLI,
        inEngine("island"),
        inEngine("algorithm"));
    forbid(WORKER, FORMATS, COORDINATOR, API, PAGES, EXPERIMENTS, SERVICE, CLI);
    forbid(COORDINATOR, API, PAGES, EXPERIMENTS, SERVICE, CLI);
    forbid(API, PAGES, EXPERIMENTS, SERVICE, CLI);
    forbid(PAGES, EXPERIMENTS, SERVICE, CLI, "org.apache.pekko..");
    forbid(EXPERIMENTS, SERVICE, CLI, "org.apache.pekko..");
    forbid(SERVICE, API, EXPERIMENTS, CLI, "org.apache.pekko..");
    forbid(CLI, "org.apache.pekko..", "org.eclipse.jetty..");
  }

  @Test
  void theCheckerSharesNothingWithTheProverButTheProblem() {
    forbid(PROVER, CHECKER);
    classes()
        .that()
        .resideInAPackage(CHECKER)
        .should()
        .onlyDependOnClassesThat(
            describe(
                "are its own, Java's, or the problem as the user gave it",
                type ->
                    type.getName()
                        .matches(
                            "(\\[+L?)?(java\\..*|[a-zA-Z]+|org\\.jspecify\\..*|atoll\\.internal\\.(checker\\..*|engine\\.\\w+\\.(Problem|Route|Costs|TimeBands|InputException)))")))
        .check(product);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("atoll.(**)").should().beFreeOfCycles().check(product);
  }

  @Test
  void noTwoUnrelatedClassesShareAName() {
    Map<String, List<String>> byName = new TreeMap<>();
    for (JavaClass type : product) {
      String name = type.getSimpleName();
      boolean mirror =
          type.getPackageName().equals("atoll.api") && MIRRORED_BY_THE_API.contains(name);
      if (!name.isEmpty() && !name.equals("package-info") && !mirror) {
        byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(type.getName());
      }
    }
    assertThat(byName).containsKeys("CoordinatorActor", "RunEpoch");
    assertThat(byName.values()).filteredOn(types -> types.size() > 1).isEmpty();
  }

  @Test
  void onlyTheActorsAndTheirRuntimeKnowPekko() {
    for (String plain :
        List.of("state", "placement", "scheduler", "run", "checkpoint", "settings")) {
      forbid("atoll.internal.coordinator." + plain + "..", "org.apache.pekko..");
    }
    forbid("atoll.internal.worker.protocol..", "org.apache.pekko..");
  }

  @Test
  void onlyItsOwnClassWritesAFieldOnTheMessagePath() {
    noClasses()
        .that()
        .resideInAnyPackage(WORKER, COORDINATOR)
        .should()
        .setFieldWhere(
            describe(
                "another class's field",
                (JavaFieldAccess access) ->
                    !outermost(access.getOriginOwner()).equals(outermost(access.getTargetOwner()))))
        .check(product);
  }

  private static JavaClass outermost(JavaClass type) {
    return type.getEnclosingClass().map(ArchitectureTest::outermost).orElse(type);
  }

  @Test
  void enginePackagesKeepTheirOrder() {
    String[] packages =
        ENGINE_ORDER.stream().map(ArchitectureTest::inEngine).toArray(String[]::new);
    classes().that().resideInAPackage(ENGINE).should().resideInAnyPackage(packages).check(product);
    for (int above = 1; above < packages.length; above++) {
      noClasses()
          .that()
          .resideInAnyPackage(Arrays.copyOf(packages, above))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(packages[above])
          .check(product);
    }

    slices()
        .matching("atoll.internal.engine.algorithm.(*)..")
        .should()
        .beFreeOfCycles()
        .check(product);
  }

  @Test
  void engineHasNoActorsClockThreadsOrAmbientRandomness() {
    for (String module : List.of(ENGINE, FORMATS, PROVER)) {
      forbid(module, "org.apache.pekko..", "scala..", "com.esotericsoftware..", "java.net..");
    }
    // The readers parse dates, but never ask what the time or the zone is.
    forbid(ENGINE, "java.time..");
    String banned =
        String.join(
            "|",
            "java\\.lang\\.System\\.(nanoTime|currentTimeMillis|getenv|getProperty|out|err)",
            "java\\.time\\.(Clock\\..*|InstantSource\\..*|.*\\.(now|dateNow|systemDefault))",
            "java\\.lang\\.(Strict)?Math\\.random",
            "java\\.lang\\.Thread\\.(<init>|start|sleep)",
            "java\\.lang\\.Runtime\\.availableProcessors",
            "java\\.util\\.(Random|SplittableRandom|Timer|Date)\\..*",
            "java\\.util\\.concurrent\\.(\\w*Executor\\w*|ForkJoin\\w+|ThreadLocalRandom)\\..*",
            "java\\.util\\..*\\.(parallel\\w*|\\w+Async)");
    noClasses()
        .that()
        .resideInAnyPackage(ENGINE, FORMATS, PROVER)
        .should()
        .accessTargetWhere(
            describe(
                "the clock, a thread or the environment",
                (JavaAccess<?> access) ->
                    (access.getTargetOwner().getName() + "." + access.getName()).matches(banned)))
        .check(product);
  }

  @Test
  void engineHasNoMutableStatics() {
    String mutable =
        "java\\.util\\.concurrent\\..*|java\\.util\\.(Hash|Tree|Linked|Array|Bit|Enum|Identity|Weak)\\w+|java\\.lang\\.(ThreadLocal|StringBuilder)|.*\\.Rng";
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(ENGINE, FORMATS)
        .should()
        .beFinal()
        .andShould()
        .notHaveRawType(describe("a mutable type", type -> type.getName().matches(mutable)))
        .check(product);
  }

  @Test
  void onlyTheRegistryNamesAnAlgorithm() {
    noClasses()
        .that()
        .resideOutsideOfPackage(inEngine("algorithm"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("atoll.internal.engine.algorithm.*..")
        .check(product);
  }

  @Test
  void theApiExposesNoInternalType() {
    List<JavaClass> types =
        product.stream()
            .filter(type -> type.getPackageName().startsWith("atoll.api") && visible(type))
            .toList();
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : types) {
      Set<JavaClass> exposed = new HashSet<>();
      type.getSuperclass().ifPresent(parent -> exposed.addAll(parent.getAllInvolvedRawTypes()));
      type.getInterfaces().forEach(parent -> exposed.addAll(parent.getAllInvolvedRawTypes()));
      for (JavaMember member : type.getMembers()) {
        if (visible(member.getModifiers())) {
          exposed.addAll(member.getAllInvolvedRawTypes());
        }
      }
      exposed.stream()
          .filter(used -> used.getName().contains("atoll.internal"))
          .forEach(used -> leaks.add(type.getName() + " exposes " + used.getName()));
    }
    assertThat(types).isNotEmpty();
    assertThat(leaks).isEmpty();
  }

  private static boolean visible(JavaClass type) {
    return visible(type.getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::visible).orElse(true);
  }

  private static boolean visible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }
}
