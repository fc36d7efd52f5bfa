package org.nmpcgraph.ui;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.Optional;
import java.util.Properties;
import java.util.jar.Attributes;

/**
 * What the JavaFX inside the jar runs on: the kind of machine that built it, and a recent enough Java. This class must
 * load none of JavaFX.
 */
record WindowNeeds(String system, String processor, int leastJava) {

    /** Nothing where JavaFX does not come from our jar. */
    static Optional<WindowNeeds> ofThisJar() {
        URL self = WindowNeeds.class.getResource("WindowNeeds.class");
        if (self == null || ModuleLayer.boot().findModule("javafx.graphics").isPresent()) {
            return Optional.empty();
        }
        try {
            return self.openConnection() instanceof JarURLConnection jar
                    ? Optional.ofNullable(jar.getMainAttributes()).flatMap(WindowNeeds::in)
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private static Optional<WindowNeeds> in(Attributes manifest) {
        return Optional.ofNullable(manifest.getValue("Window-Java"))
                .map(java -> new WindowNeeds(
                        manifest.getValue("Window-System"),
                        manifest.getValue("Window-Processor"),
                        Integer.parseInt(java)));
    }

    /** What is wrong and what to do, given Java's system properties. */
    Optional<String> unmetBy(Properties here) {
        String built = machine(system, processor);
        String actual = machine(here.getProperty("os.name"), here.getProperty("os.arch"));
        int java = Integer.parseInt(here.getProperty("java.specification.version"));
        String rebuild = "build the jar here with \"mvn -q package -DskipTests\"";
        if (!built.equals(actual)) {
            return Optional.of("this jar was built for %s, and this is %s. Install this system's package, or %s"
                    .formatted(built, actual, rebuild));
        }
        return java < leastJava
                ? Optional.of("this jar's JavaFX needs Java %s or later, and this is Java %s. Use a newer Java, or %s"
                        .formatted(leastJava, java, rebuild))
                : Optional.empty();
    }

    /** Only Windows has its release in its name. */
    private static String machine(String system, String processor) {
        return (system.startsWith("Windows") ? "Windows" : system) + " on " + processor;
    }
}
