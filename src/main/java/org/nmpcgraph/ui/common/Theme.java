package org.nmpcgraph.ui.common;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.text.Font;
import org.nmpcgraph.picture.Typeface;

/** The window's colours. Style sheets use AtlantaFX's {@code -color-*} variables and so follow by themselves. */
public enum Theme {
    LIGHT,
    DARK;

    private static boolean fontsLoaded;

    public boolean isDark() {
        return this == DARK;
    }

    /** Restyles every open window. */
    public void apply() {
        loadFonts();
        String sheet = (isDark() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
        if (!sheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
    }

    /** The address of a style sheet that lies in the same package as its feature. */
    public static String stylesheet(Class<?> feature, String name) {
        return Objects.requireNonNull(feature.getResource(name), name).toExternalForm();
    }

    /** The rules that every scene and dialog needs. */
    public static String commonStylesheet() {
        return stylesheet(Theme.class, "common.css");
    }

    /** The typeface is bundled, so that text takes the same room on every system. */
    private static void loadFonts() {
        if (!fontsLoaded) {
            fontsLoaded = true;
            for (String face : Typeface.FILES) {
                Font.loadFont(Typeface.locate(face).toExternalForm(), 13);
            }
        }
    }
}
