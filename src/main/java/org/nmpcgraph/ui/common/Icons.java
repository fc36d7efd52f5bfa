package org.nmpcgraph.ui.common;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;

/** The application's own icon. */
public final class Icons {
    private Icons() {}

    public static List<Image> forWindow() {
        return IntStream.of(32, 128).mapToObj(Icons::load).toList();
    }

    /** Stays sharp at twice the size, for dense screens. */
    public static ImageView logo() {
        ImageView logo = new ImageView(load(128));
        logo.setFitWidth(64);
        logo.setFitHeight(64);
        return logo;
    }

    private static Image load(int size) {
        String name = "/org/nmpcgraph/icons/nmpc-" + size + ".png";
        return new Image(
                Objects.requireNonNull(Icons.class.getResource(name), name).toExternalForm());
    }
}
