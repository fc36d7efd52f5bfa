package org.nmpcgraph.ui.inspector;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.graph.law.LawMistake;
import org.nmpcgraph.graph.law.UsualShape;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.common.Prose;

/** A link's formula, checked as it is typed, with a menu of the usual ones and a row for each constant. */
final class LawForm extends InspectorForm {
    private static final Map<String, String> OF_TWO_INPUTS = new TreeMap<>(Map.of(
            "Product",
            "x * y",
            "Product with a factor",
            "k * x * y",
            "Ratio",
            "x / y",
            "Powers",
            "k * x^a * y^b",
            "The lesser",
            "min(x, y)"));

    private final Drawing drawing;
    private final String id;
    private final int opening;
    private final TextField field = new TextField();
    private final Label mistake = Controls.text("", "complaint");
    private final MenuButton usual = new MenuButton("Usual");
    private final VBox constants = new VBox(8);
    private List<String> shownConstants = List.of();

    /** It shows only while the component is a coupling or a modulator. */
    LawForm(Drawing drawing, String id) {
        this.drawing = drawing;
        this.id = id;
        opening = drawing.workspace().opening();
        getStyleClass().setAll("traits");
        showOnlyIf(this, () -> link().isPresent());
        field.setPromptText("none: the shape is learned");
        field.textProperty().subscribe(this::check);
        TextEntry entry = entry("formula", field, () -> law().map(Law::text).orElse(""), this::takeText);
        HBox.setHgrow(entry, Priority.ALWAYS);
        usual.setId("usual-formulas");
        usual.setMinWidth(USE_PREF_SIZE);
        usual.setAccessibleText("Usual formulas");
        onRefresh(this::listUsualFormulas);
        Label title = Controls.text("Formula, if you know it", "field-title");
        title.setLabelFor(field);
        mistake.setId("formula-mistake");
        Label legend = Controls.text("", "remark");
        onRefresh(() -> legend.setText(Prose.of(
                link().map(any -> Sentences.ofFormula(drawing.graph(), id) + " Other names are constants.")
                        .orElse("")
                        .strip())));
        Stream.of(mistake, legend).forEach(label -> label.managedProperty().bind(label.visibleProperty()));
        mistake.visibleProperty().bind(mistake.textProperty().isNotEmpty());
        legend.visibleProperty().bind(field.textProperty().isNotEmpty());
        getChildren().addAll(new VBox(4, title, new HBox(6, entry, usual), mistake, legend), constants);
        onRefresh(this::showConstants);
        showOnlyIf(constants, () -> !shownConstants.isEmpty());
    }

    private Optional<Component> link() {
        return drawing.graph().find(id).filter(own -> ComponentType.of(own).isLearned());
    }

    private Optional<Law> law() {
        return link().map(Component::law);
    }

    private int inputs() {
        return link().filter(Operator.class::isInstance).isPresent() ? 2 : 1;
    }

    private void check(String typed) {
        Optional<LawMistake> found =
                typed.isBlank() ? Optional.empty() : Law.of(typed).mistakeFor(inputs());
        mistake.setText(found.map(own -> Labels.capitalised(String.valueOf(own.getMessage()))
                        + (own.position() > 1 ? ", after “" + tailOf(typed, own.position() - 1) + "”." : "."))
                .orElse(""));
    }

    private static String tailOf(String typed, int end) {
        return (end > 12 ? "…" : "")
                + typed.substring(Math.max(0, Math.min(end, typed.length()) - 12), Math.min(end, typed.length()))
                        .strip();
    }

    private void listUsualFormulas() {
        Map<String, String> formulas = new LinkedHashMap<>();
        if (link().orElse(null) instanceof Coupling coupling) {
            formulas.put("Unchanged", coupling.variant().direction() == Sign.PLUS ? "x" : "-x");
            Arrays.stream(UsualShape.values())
                    .forEach(shape -> formulas.put(
                            shape.title(),
                            shape.lawFor(coupling.variant().direction()).text()));
        } else {
            formulas.putAll(OF_TWO_INPUTS);
        }
        formulas.put("None: learn the shape", "");
        if (!formulas.equals(usual.getUserData())) {
            usual.setUserData(formulas);
            usual.getItems()
                    .setAll(formulas.entrySet().stream()
                            .map(formula -> {
                                MenuItem item = new MenuItem(formula.getKey()
                                        + (formula.getValue().isEmpty() ? "" : ":  " + formula.getValue()));
                                item.setOnAction(event -> takeText(formula.getValue()));
                                return item;
                            })
                            .toList());
        }
    }

    private void takeText(String text) {
        set(text.isEmpty() ? null : law().map(old -> old.withText(text)).orElseGet(() -> Law.of(text)));
    }

    /** A field may commit as it loses the focus, when its link is gone or another document is open. */
    private void set(@Nullable Law law) {
        if (opening == drawing.workspace().opening() && link().isPresent()) {
            drawing.change("Set formula", id, Component.class, old -> Law.put(law, old));
        }
    }

    private void showConstants() {
        List<String> names = law().map(Law::constants).orElse(List.of());
        if (!names.equals(shownConstants)) {
            shownConstants = names;
            constants
                    .getChildren()
                    .setAll(names.stream()
                            .map(name -> new ConstantRow(
                                    name,
                                    () -> law().map(own -> own.rangeOf(name)).orElse(Range.UNBOUNDED),
                                    range -> law().filter(own -> own.constants().contains(name))
                                            .ifPresent(own -> set(own.with(name, range))),
                                    () -> drawing.currentModel().stream()
                                            .flatMap(model -> model.assessment().constantsOf(id).stream())
                                            .filter(own -> own.name().equals(name))
                                            .findFirst()))
                            .toList());
        }
        constants.getChildren().forEach(row -> ((ConstantRow) row).refresh());
    }
}
