package org.nmpcgraph.ui.inspector;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.nmpcgraph.evidence.DelayWords;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.links.LinkEditor;
import org.nmpcgraph.ui.common.Action;

/** What more can be said about a link: four ticks, and the stages or the delay of one that has them. */
final class TraitsForm extends InspectorForm {
    private static final List<Integer> STAGES = List.of(1, 2, 3);
    private static final double FIRST_AVERAGE_ROWS = 3;

    private final Drawing drawing;
    private final Supplier<Optional<Link>> link;
    private final int opening;
    private Optional<LinkEditor> editor = Optional.empty();

    /** @param link gives the link as it is now, since an edit may change its source */
    TraitsForm(Drawing drawing, Supplier<Optional<Link>> link) {
        this.drawing = drawing;
        this.link = link;
        opening = drawing.workspace().opening();
        getStyleClass().setAll("traits");

        onRefresh(() -> editor = current());
        showOnlyIf(this, () -> editor.isPresent());
        getChildren()
                .add(Controls.shared(
                        8,
                        List.of(tick(LinkTrait.GRADUAL, "Acts gradually"), tick(LinkTrait.DELAYED, "After a delay"))));
        getChildren()
                .add(Controls.shared(
                        8,
                        List.of(tick(LinkTrait.STRAIGHT, "Straight line"), tick(LinkTrait.VALLEY, "Valley or peak"))));
        Segments<Integer> stages = new Segments<>(
                "stages",
                STAGES,
                (count, button) -> button.setText(count.toString()),
                count -> current().ifPresent(found -> found.setStages(count)));
        showOnlyIf(
                addRow(
                        "Hidden stages: more give a slower start",
                        segments(stages, () -> editor.map(LinkEditor::stages).orElse(0))),
                () -> isOpen(LinkTrait.GRADUAL));
        TextField rows = new TextField();
        rows.setPromptText("learned from the data");
        CheckBox averages = new CheckBox("Spread the effect over these rows");
        averages.setId("average");
        averages.setTooltip(Action.tooltip(
                "The link reads the cause’s recent average, so the effect sets in and fades by degrees."));
        averages.setOnAction(event -> takeAverage(averages.isSelected()));
        onRefresh(() -> averages.setSelected(delay() instanceof Delay.Average));
        getChildren()
                .add(new VBox(
                        6,
                        Controls.titled("Delay in rows", entry("delay", rows, this::givenDelay, this::takeDelay)),
                        averages));
        showOnlyIf(averages.getParent(), () -> isOpen(LinkTrait.DELAYED));
        Node otherSide = Controls.button(
                "Show the valley's other side",
                null,
                () -> current()
                        .flatMap(found -> LinkPatterns.opposite(found.graph(), found.couplingId()))
                        .ifPresent(opposite -> drawing.select(Set.of(opposite.id()))));
        getChildren().add(otherSide);
        showOnlyIf(otherSide, () -> isOpen(LinkTrait.VALLEY));
        addText("remark", this::learnedDelay);
        showOnlyIf(
                getChildren().get(getChildren().size() - 1),
                () -> !learnedDelay().isEmpty());
    }

    /** A field may commit as it loses the focus, when its link is gone or another document is open. */
    private Optional<LinkEditor> current() {
        return link.get()
                .filter(found -> opening == drawing.workspace().opening() && found.existsIn(drawing.graph()))
                .flatMap(found -> LinkEditor.of(drawing, found));
    }

    private boolean isOpen(LinkTrait trait) {
        return editor.filter(
                        found -> found.holds(trait) && found.obstacle(trait).isEmpty())
                .isPresent();
    }

    /** The frame has the tooltip, since a disabled box could not say why. */
    private Node tick(LinkTrait trait, String title) {
        CheckBox box = new CheckBox(title);
        box.setId("trait-" + trait.name().toLowerCase(Locale.ROOT));
        box.setOnAction(event -> current().ifPresent(found -> found.toggle(trait)));
        HBox frame = new HBox(box);
        Tooltip tooltip = Action.tooltip("");
        Tooltip.install(frame, tooltip);
        onRefresh(() -> editor.ifPresent(found -> {
            Optional<String> obstacle = found.obstacle(trait);
            box.setSelected(found.holds(trait));
            box.setDisable(obstacle.isPresent());
            tooltip.setText(obstacle.orElse(explanationOf(trait)));
            box.setAccessibleHelp(tooltip.getText());
        }));
        return frame;
    }

    private static String explanationOf(LinkTrait trait) {
        return switch (trait) {
            case GRADUAL -> "The effect sets in at once, and takes time to reach its full size.";
            case DELAYED -> "Nothing happens at first. Say for how long, or let calibration find out.";
            case STRAIGHT -> "Twice the change in the cause makes twice the change in the effect.";
            case VALLEY -> "The effect is lowest, or highest, at a middling value of the cause.";
        };
    }

    private Delay delay() {
        return editor.map(found -> found.first().delay()).orElse(Delay.NONE);
    }

    /** NaN unless the user has given them. */
    private double givenRows() {
        return delay() instanceof Delay.Given given
                ? given.rows()
                : delay() instanceof Delay.Average average ? average.rows() : Double.NaN;
    }

    private String givenDelay() {
        return Double.isNaN(givenRows()) ? "" : Numerals.exact(givenRows());
    }

    private void takeAverage(boolean averages) {
        double rows = givenRows() > 1 ? givenRows() : FIRST_AVERAGE_ROWS;
        current().ifPresent(found -> found.setDelay(averages ? new Delay.Average(rows) : new Delay.Given(rows)));
    }

    private void takeDelay(String typed) {
        double rows = RangeText.read(typed, Double.NaN);
        if (rows < 0) {
            throw new InputException("A delay cannot be negative.");
        }
        boolean averages = delay() instanceof Delay.Average;
        if (averages && !(rows > 1)) {
            throw new InputException("Type a number above 1 to spread the effect over.");
        }
        Delay delay = averages
                ? new Delay.Average(rows)
                : Double.isNaN(rows) ? Delay.LEARNED : rows == 0 ? Delay.NONE : new Delay.Given(rows);
        current().ifPresent(found -> found.setDelay(delay));
    }

    private String learnedDelay() {
        return editor.flatMap(found -> drawing.currentModel()
                        .flatMap(calibrated ->
                                DelayWords.of(calibrated.model(), found.first().id())))
                .orElse("");
    }
}
