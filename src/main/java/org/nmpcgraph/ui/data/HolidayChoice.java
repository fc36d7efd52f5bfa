package org.nmpcgraph.ui.data;

import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.calendar.Holidays;
import org.nmpcgraph.series.calendar.Holidays.Place;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.document.Workspace;

/** Chooses the country and region whose public holidays join the outputs' calendars. The graph keeps the choice. */
final class HolidayChoice extends VBox {
    private static final Place NOWHERE = new Place("", "No holidays");

    private final Workspace workspace;
    private final Background.Slot worker = new Background.Slot();
    private final ComboBox<Place> country = box("holiday-country");
    private final ComboBox<Place> region = box("holiday-region");
    private boolean showing;

    private record Choices(List<Place> countries, List<Place> regions) {}

    HolidayChoice(Workspace workspace) {
        this.workspace = workspace;
        getChildren()
                .add(new Form()
                        .row(
                                "Holidays",
                                country,
                                "Each public holiday of this country gets an effect of its own, with the days around it.")
                        .row("Region", region, "Some regions have further holidays."));
        // The calendars are slow to load, so that waits until there are data to show this for.
        workspace
                .graphProperty()
                .map(Graph::holidays)
                .when(sceneProperty().map(scene -> true).orElse(false))
                .subscribe((before, code) -> load());
        sceneProperty().subscribe((before, scene) -> load());
    }

    private ComboBox<Place> box(String id) {
        ComboBox<Place> box = new ComboBox<>();
        box.setId(id);
        box.setConverter(Form.naming(Place::name));
        box.valueProperty().subscribe((before, place) -> {
            if (!showing && place != null) {
                workspace.edit("Choose holidays", graph -> graph.withHolidays(place.code()));
            }
        });
        return box;
    }

    private void load() {
        String code = workspace.graph().holidays();
        String ofCountry = code.split("-", -1)[0];
        worker.run(
                "Loading the holidays",
                () -> new Choices(
                        Holidays.countries(), ofCountry.isEmpty() ? List.of() : new Holidays(ofCountry).regions()),
                choices -> {
                    show(country, NOWHERE, choices.countries(), ofCountry);
                    show(
                            region,
                            new Place(ofCountry, code.isEmpty() ? "" : "The whole country"),
                            choices.regions(),
                            code);
                },
                workspace.messageProperty()::set);
    }

    private void show(ComboBox<Place> box, Place first, List<Place> others, String code) {
        List<Place> places = Stream.concat(
                        Stream.of(first),
                        others.stream().sorted(Comparator.comparing(Place::name, Collator.getInstance(Locale.ENGLISH))))
                .toList();
        showing = true;
        if (!places.equals(box.getItems())) {
            box.getItems().setAll(places);
        }
        box.setValue(places.stream()
                .filter(place -> place.code().equals(code))
                .findFirst()
                .orElse(first));
        box.setDisable(others.isEmpty());
        showing = false;
    }
}
