package org.nmpcgraph.ui.loops;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.loops.Loop;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.WrappingCell;

/** One loop: what it does, and the parameters on it. */
final class LoopCell extends WrappingCell<Loop> {
    private final Drawing drawing;

    LoopCell(Drawing drawing) {
        this.drawing = drawing;
    }

    @Override
    protected void updateItem(@Nullable Loop loop, boolean empty) {
        super.updateItem(loop, empty);
        if (empty || loop == null || !loop.links().stream().allMatch(link -> link.existsIn(drawing.graph()))) {
            setGraphic(null);
            setAccessibleText(null);
            return;
        }
        Label polarity = new Label(
                loop.reinforcing() ? "Reinforcing" : "Balancing",
                new FontIcon(loop.reinforcing() ? Feather.TRENDING_UP : Feather.ROTATE_CCW));
        polarity.getStyleClass().addAll(Styles.TEXT_BOLD, loop.reinforcing() ? Styles.WARNING : Styles.ACCENT);
        polarity.setMinWidth(112);
        Label path = Notes.paragraph(loop.describe(drawing.graph()));
        Label meaning = new Label((loop.reinforcing() ? "A change feeds itself" : "A change is counteracted")
                + (loop.delayed() ? "." : ", without delay."));
        meaning.getStyleClass().add(Styles.TEXT_MUTED);
        meaning.setMinWidth(USE_PREF_SIZE);
        setGraphic(new HBox(14, polarity, path, meaning));
        setAccessibleText(polarity.getText() + " loop: " + path.getText());
    }
}
