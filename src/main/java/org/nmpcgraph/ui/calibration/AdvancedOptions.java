package org.nmpcgraph.ui.calibration;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TitledPane;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.ui.common.Form;

/** The options that nobody has to touch. */
final class AdvancedOptions extends TitledPane {
    AdvancedOptions(ObjectProperty<CalibrationOptions> options) {
        ComboBox<Method> method = new ComboBox<>(FXCollections.observableArrayList(Method.values()));
        method.setId("method");
        method.setConverter(Form.naming(JsonWriter::nameOf));
        method.setValue(options.get().method());
        method.valueProperty().subscribe(chosen -> options.set(options.get().withMethod(chosen)));

        TextField seed = new TextField(Long.toString(options.get().seed()));
        seed.setId("seed");
        seed.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("\\d{0,18}") ? change : null));
        seed.setPromptText(seed.getText());
        seed.textProperty()
                .subscribe(digits -> options.set(
                        options.get().withSeed(Long.parseLong(digits.isEmpty() ? seed.getPromptText() : digits))));

        setText("Advanced");
        setId("advanced");
        setExpanded(false);
        setAnimated(false);
        getStyleClass().addAll(Styles.DENSE, Tweaks.ALT_ICON);
        setContent(new Form()
                .row("Method", method, "How the functions are searched for. The default needs no tuning.")
                .row("Seed", seed, "Picks the random starts. The same seed gives the same model."));
    }
}
