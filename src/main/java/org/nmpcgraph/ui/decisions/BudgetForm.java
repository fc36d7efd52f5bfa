package org.nmpcgraph.ui.decisions;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.question.Budget;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.common.Prose;
import org.nmpcgraph.ui.common.TypedNumber;

/** The controls that say what to maximise, among which drivers, and with how much. */
final class BudgetForm extends VBox {
    private final ComboBox<Parameter> target = new ComboBox<>();
    private final FlowPane among = AnswerPage.row();
    private final Map<String, CheckBox> drivers = new LinkedHashMap<>();
    private final TextField amount = new TextField();
    private final CheckBox beyond = new CheckBox("Go beyond the data");
    private Function<String, List<Parameter>> driversOf = id -> List.of();
    private Optional<Budget> saved = Optional.empty();

    BudgetForm(Action split) {
        super(8);
        target.setId("budget-target");
        target.setConverter(Form.naming(Labels::nameOf));
        target.valueProperty().subscribe((before, after) -> offerDrivers());
        amount.setId("budget-amount");
        amount.setPromptText("as planned");
        amount.setOnAction(event -> split.run());
        beyond.setTooltip(Action.tooltip(
                "Lets a driver take values that its history has not had, where the model is less sure."));
        Button start = split.button();
        start.getStyleClass().add(Styles.ACCENT);
        getChildren()
                .addAll(
                        AnswerPage.row(
                                AnswerPage.labelled(
                                        "Maximise", target, "The parameter whose total over the forecast counts."),
                                AnswerPage.labelled("Budget", amount, "The drivers’ sum over the forecast."),
                                beyond),
                        among,
                        start);
    }

    /** What is being typed stays, unless the model or the saved budget changes. */
    void show(ScenarioRunner outset, Optional<Budget> budget) {
        List<Parameter> targets = outset.model().graph().parameters().stream()
                .filter(parameter -> !parameter.isDriver())
                .sorted(Comparator.comparing(parameter -> !parameter.measured()))
                .toList();
        driversOf = id -> outset.driversReaching(id).stream()
                .filter(driver -> !outset.isCalendar(driver))
                .toList();
        if (targets.equals(target.getItems())
                && budget.equals(saved)
                && idsOffered().equals(List.copyOf(drivers.keySet()))) {
            return;
        }
        saved = budget;
        target.setValue(null);
        target.getItems().setAll(targets);
        target.setValue(targets.stream()
                .filter(own -> budget.map(Budget::parameterId).equals(Optional.of(own.id())))
                .findFirst()
                .orElse(targets.get(0)));
        amount.setText(budget.stream()
                .flatMapToDouble(own -> own.amount().stream())
                .mapToObj(Numerals::exact)
                .findAny()
                .orElse(""));
        beyond.setSelected(budget.filter(Budget::beyondTheData).isPresent());
    }

    private List<String> idsOffered() {
        return target.getValue() == null
                ? List.of()
                : Ids.of(driversOf.apply(target.getValue().id()));
    }

    private void offerDrivers() {
        drivers.clear();
        for (Parameter driver : target.getValue() == null
                ? List.<Parameter>of()
                : driversOf.apply(target.getValue().id())) {
            CheckBox box = new CheckBox(Prose.of(Labels.nameOf(driver)));
            box.setMnemonicParsing(false);
            box.setSelected(saved.filter(budget -> budget.driverIds().contains(driver.id()))
                    .isPresent());
            drivers.put(driver.id(), box);
        }
        among.getChildren()
                .setAll(new Label(drivers.size() < 2 ? "It takes two drivers that lead to this parameter." : "Among"));
        among.getChildren().addAll(drivers.values());
    }

    /** Throws an {@link InputException} if the amount is no number, or too few drivers are ticked. */
    Budget read() {
        List<String> ticked = drivers.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
        if (ticked.size() < 2) {
            throw new InputException("Tick two or more drivers to share the budget.");
        }
        return new Budget(
                target.getValue().id(),
                ticked,
                amount.getText().isBlank()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(TypedNumber.in(amount.getText())),
                beyond.isSelected());
    }
}
