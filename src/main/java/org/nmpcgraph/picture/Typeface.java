package org.nmpcgraph.picture;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Objects;

/** The bundled typeface of the window and its pictures. */
public final class Typeface {
    public static final String FAMILY = "Inter";
    public static final List<String> FILES = List.of("Inter-Regular.otf", "Inter-Bold.otf");

    private static boolean registered;

    private Typeface() {}

    public static URL locate(String file) {
        String name = "com/formdev/flatlaf/fonts/inter/" + file;
        return Objects.requireNonNull(Typeface.class.getClassLoader().getResource(name), name);
    }

    /** A font for the text. Java 2D has no fallback for a bundled font, so other scripts get the system's. */
    public static Font forText(String text, int style, int size) {
        register();
        Font font = new Font(FAMILY, style, size);
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, style, size);
    }

    private static synchronized void register() {
        if (registered) {
            return;
        }
        registered = true;
        for (String file : FILES) {
            try (InputStream in = locate(file).openStream()) {
                GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(Font.createFont(Font.TRUETYPE_FONT, in));
            } catch (IOException | FontFormatException failure) {
                throw new IllegalStateException("The bundled font " + file + " cannot be loaded", failure);
            }
        }
    }
}
