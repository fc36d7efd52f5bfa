package org.nmpcgraph;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each layer may depend only on those before it. */
    private static final List<String> LAYERS = List.of(
            "fault",
            "xml",
            "graph",
            "series",
            "function",
            "model",
            "calibration",
            "forecast",
            "evidence",
            "improvement",
            "decision",
            "picture",
            "files",
            "api",
            "cli",
            "ui");

    /** The same holds for the stages of reading a data file. */
    private static final List<String> READING_STAGES = Stream.of(
                    "options", "cells", "text", "workbook", "header", "values", "time", "layout")
            .map(stage -> "series.read." + stage)
            .toList();

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.nmpcgraph");

    @Test
    void layersDependOnlyOnThoseBeforeThem() {
        requireOrder(LAYERS);
        requireOrder(READING_STAGES);
    }

    private static void requireOrder(List<String> layers) {
        for (int layer = 0; layer < layers.size() - 1; layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(packagesOf(layers.get(layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(layers.subList(layer + 1, layers.size())))
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void noTwoPackagesOfTheEngineImportEachOther() {
        SlicesRuleDefinition.slices()
                .matching("org.nmpcgraph.(**)")
                .should()
                .beFreeOfCycles()
                .check(SOURCE.that(JavaClass.Predicates.resideInAnyPackage(
                        packagesOf(List.of("model", "calibration", "forecast", "evidence", "improvement")))));
    }

    @Test
    void everyClassButTheLauncherBelongsToALayer() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packagesOf(LAYERS))
                .should()
                .haveNameNotMatching("org\\.nmpcgraph\\.(Main|package-info)")
                .allowEmptyShould(true)
                .check(SOURCE);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage(packagesOf("ui"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.jfree.chart.fx..", "org.jfree.fx..")
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullChecked() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(javaPackage -> javaPackage.isAnnotatedWith(NullMarked.class));
    }

    private static String packagesOf(String layer) {
        return "org.nmpcgraph." + layer + "..";
    }

    private static String[] packagesOf(List<String> layers) {
        return layers.stream().map(ArchitectureTest::packagesOf).toArray(String[]::new);
    }
}
