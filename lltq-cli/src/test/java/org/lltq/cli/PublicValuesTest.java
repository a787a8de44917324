package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lltq.api.Convergence;
import org.lltq.api.InvalidInputException;
import org.lltq.api.Scenario;
import org.lltq.api.Shop;
import org.lltq.api.SimulationPlan;
import org.lltq.api.Snapshot;
import org.lltq.engine.Engine;
import org.lltq.io.ScenarioFiles;

class PublicValuesTest {
    private final Scenario paper = ScenarioFiles.read(Path.of(Run.PAPER.toString())).toBuilder()
            .horizon(1)
            .build();

    @Test
    void everyExportedValueComparesAndPrints() {
        Set<String> notValues = Set.of("ScenarioBuilder", "Builder", "InvalidInputException", "ErpException");
        assertThat(new ClassFileImporter()
                                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                                .importPackages("org.lltq.api", "org.lltq.shop.orders")
                                .stream()
                                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC)
                                        && !type.isInterface()
                                        && !type.isEnum()
                                        && !notValues.contains(type.getSimpleName())))
                .hasSizeGreaterThan(30)
                .allSatisfy(type -> assertThat(type.getMethods())
                        .as(type.getName())
                        .extracting(JavaMethod::getName)
                        .contains("equals", "hashCode", "toString"));
        assertThat(SimulationPlan.of(5, 2, 1))
                .isEqualTo(SimulationPlan.of(5, 2, 1))
                .isNotEqualTo(SimulationPlan.of(5, 2, 1).withContinuous(true));
    }

    @Test
    void nullAndNotANumberAreRefusedByName() {
        Snapshot sound = Engine.create().solve(paper).snapshot();
        double[] spoilt = sound.future();
        spoilt[7] = Double.NaN;
        Map.<String, Runnable>of(
                        "rounding",
                        () -> paper.toBuilder().reputation(0.5, 1, 1, null),
                        "overflow",
                        () -> paper.toBuilder().backlog(1, null),
                        "dynamics",
                        () -> paper.toBuilder().dynamics(null).build(),
                        "slip",
                        () -> paper.toBuilder().slip(null).build(),
                        "hours",
                        () -> Shop.of(1, 8).wholeUnits(Double.NaN),
                        "units",
                        () -> Shop.of(1, 8).wholeDays(Double.POSITIVE_INFINITY),
                        "value",
                        () -> new Snapshot(
                                paper, Double.NaN, sound.convergence(), sound.future(), Optional.empty(), new short[0]),
                        "future",
                        () -> new Snapshot(paper, 1, sound.convergence(), spoilt, Optional.empty(), new short[0]),
                        "convergence",
                        () -> new Snapshot(paper, 1, null, sound.future(), Optional.empty(), new short[0]),
                        "errorBound",
                        () -> new Convergence(1, true, Double.NaN, 1))
                .forEach((key, making) -> assertThatThrownBy(making::run)
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining(key));
    }
}
