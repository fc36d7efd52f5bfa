package org.nmpcgraph.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.api.Test;

class PlatformsTest {
    private static final WindowNeeds NEEDS = new WindowNeeds("Windows 10", "amd64", 23);

    @Test
    void aJarOpensItsWindowOnAnyReleaseOfItsSystem() {
        assertThat(NEEDS.unmetBy(machine("Windows 11", "amd64", 23))).isEmpty();
    }

    @Test
    void anotherSystemOrProcessorIsNamed() {
        assertThat(NEEDS.unmetBy(machine("Linux", "amd64", 25)).orElseThrow())
                .contains("built for Windows on amd64", "this is Linux on amd64", "mvn");
        assertThat(NEEDS.unmetBy(machine("Windows 11", "aarch64", 25)).orElseThrow())
                .contains("this is Windows on aarch64");
    }

    @Test
    void anOlderJavaIsNamed() {
        assertThat(NEEDS.unmetBy(machine("Windows 10", "amd64", 17)).orElseThrow())
                .contains("needs Java 23", "this is Java 17");
    }

    @Test
    void theMenusStayInTheWindowWhereTheSystemsBarWouldRepeatShortcuts() {
        assertThat(MainMenus.suitsSystemMenuBar("22.0.2")).isFalse();
        assertThat(MainMenus.suitsSystemMenuBar("24")).isTrue();
        assertThat(MainMenus.suitsSystemMenuBar("26-ea")).isTrue();
    }

    private static Properties machine(String system, String processor, int java) {
        Properties properties = new Properties();
        properties.setProperty("os.name", system);
        properties.setProperty("os.arch", processor);
        properties.setProperty("java.specification.version", String.valueOf(java));
        return properties;
    }
}
