package org.nmpcgraph.ui.canvas.gestures;

import java.util.Optional;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.Dragboard;

/** A data column on its way to the canvas. */
public record ColumnDrag(String name, String unit) {
    private static final DataFormat NAME = new DataFormat("application/x-nmpc-column-name");
    private static final DataFormat UNIT = new DataFormat("application/x-nmpc-column-unit");

    /** What to put on a dragboard that offers {@code TransferMode.COPY}. */
    public static ClipboardContent content(String name, String unit) {
        ClipboardContent content = new ClipboardContent();
        content.put(NAME, name);
        content.put(UNIT, unit);
        return content;
    }

    static boolean isOn(Dragboard dragboard) {
        return dragboard.hasContent(NAME);
    }

    static Optional<ColumnDrag> read(Dragboard dragboard) {
        return dragboard.getContent(NAME) instanceof String name
                ? Optional.of(new ColumnDrag(name, dragboard.getContent(UNIT) instanceof String unit ? unit : ""))
                : Optional.empty();
    }
}
