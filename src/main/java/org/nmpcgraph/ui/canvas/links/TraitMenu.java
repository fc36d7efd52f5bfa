package org.nmpcgraph.ui.canvas.links;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.words.Manner;
import org.nmpcgraph.ui.canvas.painting.Symbols;

/** The menu items by which more is said about a link. */
public final class TraitMenu {
    private static final int[] USUAL_DELAYS = {1, 2, 3, 4, 6, 12};

    private static final int[] USUAL_AVERAGES = {2, 3, 4, 6, 12, 24};

    private TraitMenu() {}

    /** For a link that is there: each acts at once. One that cannot says why. */
    public static List<MenuItem> of(LinkEditor link) {
        List<MenuItem> items = new ArrayList<>();
        for (LinkTrait trait : LinkTrait.values()) {
            Optional<String> obstacle = link.obstacle(trait);
            MenuItem item = trait == LinkTrait.DELAYED && obstacle.isEmpty()
                    ? delays(link)
                    : check(
                            trait.title()
                                    + obstacle.map(reason -> ". " + reason).orElse(""),
                            link.holds(trait),
                            () -> link.toggle(trait));
            item.setGraphic(Symbols.of(trait));
            item.setDisable(obstacle.isPresent());
            items.add(item);
            if (trait == LinkTrait.DELAYED && obstacle.isEmpty()) {
                items.add(averages(link));
            }
        }
        return items;
    }

    /** For a link that is being drawn: ticks that leave the pop-up open, and gather in a set. */
    public static List<MenuItem> ticks(Set<LinkTrait> chosen, boolean fromDriver) {
        Map<LinkTrait, CheckBox> boxes = new EnumMap<>(LinkTrait.class);
        List<MenuItem> items = new ArrayList<>();
        for (LinkTrait trait : LinkTrait.values()) {
            if (trait == LinkTrait.DELAYED && !fromDriver) {
                continue;
            }
            CheckBox box = new CheckBox("… and it " + trait.phrase());
            // The item takes the click and the keys, so that both do the same.
            box.setMouseTransparent(true);
            box.setFocusTraversable(false);
            boxes.put(trait, box);
            CustomMenuItem item = new CustomMenuItem(new HBox(box), false);
            item.setOnAction(event -> {
                if (!chosen.remove(trait)) {
                    chosen.remove(
                            trait == LinkTrait.VALLEY
                                    ? LinkTrait.STRAIGHT
                                    : trait == LinkTrait.STRAIGHT ? LinkTrait.VALLEY : trait);
                    chosen.add(trait);
                }
                boxes.forEach((each, tick) -> tick.setSelected(chosen.contains(each)));
            });
            items.add(item);
        }
        return items;
    }

    private static Menu delays(LinkEditor link) {
        Stream<Delay> given = IntStream.of(USUAL_DELAYS).mapToObj(Delay.Given::new);
        Stream<Delay> present = Stream.of(link.first().delay()).filter(delay -> !(delay instanceof Delay.Average));
        return choice(LinkTrait.DELAYED.title(), link, Stream.of(Stream.of(Delay.NONE, Delay.LEARNED), given, present));
    }

    private static Menu averages(LinkEditor link) {
        Stream<Delay> usual = IntStream.of(USUAL_AVERAGES).mapToObj(Delay.Average::new);
        Stream<Delay> present = Stream.of(link.first().delay()).filter(Delay.Average.class::isInstance);
        Menu menu = choice("Is spread over time", link, Stream.of(Stream.of(Delay.NONE), usual, present));
        menu.setGraphic(Symbols.ofAverage());
        return menu;
    }

    private static Menu choice(String title, LinkEditor link, Stream<Stream<Delay>> delays) {
        Menu menu = new Menu(title);
        delays.flatMap(Function.identity())
                .distinct()
                .forEach(delay -> menu.getItems()
                        .add(check(titleOf(delay), delay.equals(link.first().delay()), () -> link.setDelay(delay))));
        return menu;
    }

    private static String titleOf(Delay delay) {
        if (delay instanceof Delay.Average average) {
            return "Over about " + Manner.rows(average.rows());
        }
        if (delay instanceof Delay.Given given) {
            return Manner.rows(given.rows());
        }
        if (delay instanceof Delay.Average average) {
            return "Spread over " + Manner.rows(average.rows());
        }
        return delay.equals(Delay.NONE) ? "At once" : "Learned from the data";
    }

    private static MenuItem check(String text, boolean ticked, Runnable action) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setSelected(ticked);
        item.setOnAction(event -> action.run());
        return item;
    }
}
