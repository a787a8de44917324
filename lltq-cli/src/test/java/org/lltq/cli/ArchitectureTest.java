package org.lltq.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.syntax.elements.GivenClassesConjunction;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lltq.api.Comparison;
import org.lltq.api.Evaluation;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Quote;
import org.lltq.api.Simulation;
import org.lltq.shop.backtest.Backtest;
import org.lltq.shop.orders.Order;
import org.lltq.shop.orders.Promise;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.lltq");

    private static ArchRule layers() {
        Map<String, String> mayUse = Map.ofEntries(
                Map.entry("engine", "api"),
                Map.entry("shop", "api engine"),
                Map.entry("io", "api shop"),
                Map.entry("report", "api shop io"),
                Map.entry("heuristics", "api"),
                Map.entry("connectors", "api"),
                Map.entry("server", "api engine shop io report"),
                Map.entry("cli", "api engine shop io report server"));
        LayeredArchitecture rule = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("api")
                .definedBy("org.lltq.api..", "org.lltq.message..")
                .whereLayer("api")
                .mayNotAccessAnyLayer();
        for (String layer : mayUse.keySet()) {
            rule = rule.layer(layer).definedBy("org.lltq." + layer + "..");
        }
        for (String layer : mayUse.keySet()) {
            rule = rule.whereLayer(layer).mayOnlyAccessLayers(mayUse.get(layer).split(" "));
        }
        return rule;
    }

    private static GivenClassesConjunction noClassesIn(String... modules) {
        return noClasses()
                .that()
                .resideInAnyPackage(Stream.of(modules)
                        .map(module -> "org.lltq." + module + "..")
                        .toArray(String[]::new));
    }

    static Stream<ArchRule> rules() {
        return Stream.of(
                layers(),
                noClassesIn("io")
                        .should()
                        .dependOnClassesThat()
                        .belongToAnyOf(
                                Backtest.class,
                                Comparison.class,
                                Evaluation.class,
                                Promise.class,
                                Quote.class,
                                Simulation.class)
                        .because("lltq-report presents results"),
                noClasses()
                        .that()
                        .resideOutsideOfPackage("org.lltq.server..")
                        .and()
                        .haveNameNotMatching(".*(Serve|Desk|Sync|Restore)Command")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage("org.lltq.server..", "io.javalin.."),
                noClasses()
                        .that()
                        .resideOutsideOfPackage("org.lltq.server..")
                        .and()
                        .doNotHaveSimpleName("PluginJars")
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage("java.sql..")
                        .because("only the desk has a database, and PluginJars merely loads the drivers of plugins"),
                noClassesIn("engine").should().dependOnClassesThat().resideInAPackage("java.time.."),
                noClassesIn("cli", "server", "report", "io")
                        .should()
                        .dependOnClassesThat()
                        .haveNameMatching(
                                "org\\.lltq\\.shop\\.(floor\\.(FloorSimulation|HistoryReplay)|forecast\\.(RouteTiming|Forecast))"),
                noClassesIn("io", "report")
                        .and()
                        .doNotHaveSimpleName("OrderRows")
                        .should()
                        .callMethodWhere(target(owner(type(Order.Builder.class)))
                                .and(target(nameMatching("outcome|decided|delivered|deliveredUndated"))))
                        .because(
                                "OrderRows copies what a row states, and org.lltq.shop.history decides what became of the order"),
                noClasses()
                        .that()
                        .resideOutsideOfPackages("org.lltq.heuristics..", "org.lltq.connectors..")
                        .and()
                        .haveNameNotMatching(".*[.](Refusal|Check)")
                        .should()
                        .callConstructor(InvalidInputException.class, String.class)
                        .orShould()
                        .callConstructor(InvalidInputException.class, String.class, String.class)
                        .because("only plugins word their own mistakes, and the rest throw Refusal.of"),
                slices().matching("org.lltq.(**)").should().beFreeOfCycles(),
                noClassesIn("api", "engine", "shop").should(ACCESS_STANDARD_STREAMS),
                noClassesIn("api", "engine", "shop")
                        .should()
                        .dependOnClassesThat()
                        .haveNameMatching(
                                "java\\.nio\\.(file|channels)\\..*|java\\.io\\.(File|RandomAccessFile|Print|Console).*|java\\.util\\.logging\\..*"));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void holds(ArchRule rule) {
        rule.check(CLASSES);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void failsOnAnEmptyScan(ArchRule rule) {
        JavaClasses nothing = new ClassFileImporter().importPackages("org.lltq.absent");
        assertThatThrownBy(() -> rule.check(nothing)).isInstanceOf(AssertionError.class);
    }
}
