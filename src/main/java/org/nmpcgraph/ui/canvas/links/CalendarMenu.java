package org.nmpcgraph.ui.canvas.links;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.CalendarDrivers;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.ui.canvas.Drawing;

/** Lets the season, the weekday, a trend or the time of day act on the selected parameter, or else on the only output. */
public final class CalendarMenu {
    private CalendarMenu() {}

    /** Its items are made anew whenever it opens. One that cannot act says why. */
    public static Menu of(Drawing drawing) {
        Menu menu = new Menu("Add calendar driver", new FontIcon(Feather.CALENDAR));
        Runnable fill = () -> menu.getItems()
                .setAll(Stream.of(CalendarDrivers.Kind.values())
                        .map(kind -> item(drawing, kind))
                        .toList());
        menu.setOnShowing(event -> fill.run());
        fill.run();
        return menu;
    }

    private static MenuItem item(Drawing drawing, CalendarDrivers.Kind kind) {
        String title = Labels.capitalised(kind.name().toLowerCase(Locale.ROOT).replace('_', ' '));
        Optional<String> effect = effectIn(drawing);
        Optional<String> obstacle = effect.isEmpty()
                ? Optional.of("select what it acts on")
                : CalendarDrivers.has(drawing.graph(), kind, effect.get())
                        ? Optional.of("added already")
                        : drawing.workspace().document().data().table().flatMap(table -> obstacle(kind, table.time()));
        MenuItem item =
                new MenuItem(title + obstacle.map(reason -> " (" + reason + ")").orElse(""));
        item.setDisable(obstacle.isPresent());
        item.setOnAction(event -> drawing.insert(
                "Add " + title.toLowerCase(Locale.ROOT),
                graph -> CalendarDrivers.add(graph, kind, effect.orElseThrow())));
        return item;
    }

    private static Optional<String> effectIn(Drawing drawing) {
        List<Parameter> outputs = drawing.graph().outputs();
        return drawing.selectedComponent()
                .filter(Parameter.class::isInstance)
                .or(() -> outputs.stream().filter(output -> outputs.size() == 1).findFirst())
                .map(Component::id);
    }

    /** A cycle shows only in rows that come more than twice in each of its turns. */
    private static Optional<String> obstacle(CalendarDrivers.Kind kind, TimeAxis time) {
        if (kind == CalendarDrivers.Kind.TREND) {
            return Optional.empty();
        }
        if (!time.isCalendar()) {
            return Optional.of("needs dates");
        }
        double days = kind == CalendarDrivers.Kind.SEASON ? 365 : kind == CalendarDrivers.Kind.WEEKDAY ? 7 : 1;
        boolean shows = IntStream.range(1, time.size()).anyMatch(row -> 2 * (time.at(row) - time.at(row - 1)) <= days);
        return shows ? Optional.empty() : Optional.of("the rows are too far apart");
    }
}
