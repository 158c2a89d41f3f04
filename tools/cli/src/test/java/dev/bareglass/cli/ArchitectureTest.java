package dev.bareglass.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.bareglass.boards.description.Kind;
import dev.bareglass.boards.description.WiringSpec;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The layering. It is checked here because only this module sees all the others. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.bareglass");

    @Test
    void layersUseOnlyWhatIsBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("hal")
                .definedBy("dev.bareglass.hal", "dev.bareglass.hal.mock", "dev.bareglass.hal.internal..")
                .layer("backends")
                .definedBy("dev.bareglass.hal.diozero..", "dev.bareglass.hal.pi4j..")
                .layer("firmware")
                .definedBy("dev.bareglass.firmware..")
                .layer("boards")
                .definedBy("dev.bareglass.boards..")
                .layer("sim")
                .definedBy("dev.bareglass.sim..")
                .layer("stage")
                .definedBy("dev.bareglass.stage..")
                .layer("rig")
                .definedBy("dev.bareglass.rig..")
                .layer("service")
                .definedBy("dev.bareglass.service..")
                .layer("cli")
                .definedBy("dev.bareglass.cli..")
                .whereLayer("hal")
                .mayNotAccessAnyLayer()
                .whereLayer("backends")
                .mayOnlyAccessLayers("hal")
                .whereLayer("backends")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("firmware")
                .mayOnlyAccessLayers("hal")
                .whereLayer("boards")
                .mayOnlyAccessLayers("hal", "firmware")
                .whereLayer("sim")
                .mayOnlyAccessLayers("hal", "boards")
                .whereLayer("stage")
                .mayOnlyBeAccessedByLayers("rig", "service", "cli")
                .whereLayer("rig")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("service")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void descriptionsCarryNothingOfTheFirmwareToTheBench() {
        classes()
                .that()
                .resideInAPackage("..boards.description")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("..boards.description", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void schemesKnowNothingOfPinsOrTime() {
        noClasses()
                .that()
                .resideInAPackage("..firmware.internal.scheme..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.bareglass.hal..", "..hardware..", "..port..", "..waveform..", "..player..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aKindOfHardwareIsKnownOnlyAtHome(Kind kind) {
        String name = kind.name().toLowerCase(Locale.ROOT);
        String description = "(?i)dev.bareglass.boards.description." + name + "Spec(\\$.*)?";
        String home = "dev.bareglass.*.hardware." + name + "(\\..*)?";
        List<String> strangers = PRODUCT.stream()
                .filter(type -> type.getName().matches(description)
                        || type.getPackageName().matches(home))
                .flatMap(type -> type.getDirectDependenciesToSelf().stream())
                .map(Dependency::getOriginClass)
                .filter(user -> !user.getName().matches(description)
                        && !user.getPackageName().matches(home))
                .map(JavaClass::getName)
                .distinct()
                .toList();
        // Each layer's switch lies just above the kinds' packages.
        assertThat(strangers).isNotEmpty().allMatch(user -> user.matches(".*\\.hardware\\.(Kinds|Models|Harnesses)"));
    }

    @Test
    void onlyThoseSwitchesAskWhatKindAWiringIs() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..hardware")
                .should()
                .callMethod(WiringSpec.class, "kind")
                .check(PRODUCT);
    }

    @Test
    void aLayersPackagesHaveNoCycles() {
        for (String layer : List.of("sim.internal", "boards.internal", "firmware.internal", "rig", "service")) {
            slices().matching("dev.bareglass." + layer + ".(**)")
                    .should()
                    .beFreeOfCycles()
                    .check(PRODUCT);
        }
    }

    @Test
    void eachLibraryStaysInItsPlace() {
        Map.of(
                        "com.diozero..",
                        "..hal.diozero..",
                        "com.pi4j..",
                        "..hal.pi4j..",
                        "com.sun.jna..",
                        "..hal.internal.linux",
                        "java.awt..",
                        "..stage.image",
                        "org.tomlj..",
                        "..boards.internal.toml",
                        "org.newsclub..",
                        "..service.systemd")
                .forEach((library, place) -> noClasses()
                        .that()
                        .resideOutsideOfPackage(place)
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(library)
                        .check(PRODUCT));
    }

    @Test
    void theApiShowsNoInternalType() {
        assertThat(PRODUCT.stream()
                        .filter(type ->
                                !type.getPackageName().matches(".*\\.(internal|description|stage|rig|service|cli).*"))
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getName))
                .isNotEmpty()
                .noneMatch(name -> name.matches(".*\\.(internal|description)\\..*"));
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }
}
