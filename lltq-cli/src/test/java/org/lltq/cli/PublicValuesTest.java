package org.lltq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lltq.api.SimulationPlan;

class PublicValuesTest {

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
}
