package org.nmpcgraph.ui.help;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.picture.layout.Room;
import org.nmpcgraph.ui.canvas.painting.GraphThumbnail;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.Theme;

/** Each component in a small example, drawn and read by the same code as the user's own graph. */
final class NotationPage extends VBox {
    private static final String LINK = "link";
    private static final double MIDDLE = 170;
    private static final double RIGHT = 340;

    private final ObservableValue<Theme> theme;

    NotationPage(ObservableValue<Theme> theme) {
        this.theme = theme;
        entry(
                "Parameters",
                "A measured parameter is underlined and shows its unit and range; a latent one stands in parentheses."
                        + " A driver has no input and is tinted: its values come from your data.",
                graphOf(
                        parameter("Rain", 0, 0).withUnit("mm").withRange(new Range(0, 200)),
                        parameter("Runoff", RIGHT, 0).withMeasured(false).withInput("Rain")));
        entry(
                "Builds up (integrative coupling)",
                "The cause sets how fast the effect changes, so the effect remembers the past.",
                coupled("Inflow", Coupling.Kind.INTEGRATIVE, Variant.PLUS_PLUS, "Level"));
        entry(
                "Follows (synchronous coupling)",
                "The effect follows at once. An arrow slopes up for “raises” and down for “lowers”; click it to flip it.",
                coupled("Price", Coupling.Kind.SYNCHRONOUS, Variant.PLUS_MINUS, "Demand"));
        entry(
                "Reacts to change (differential coupling)",
                "The effect depends on how fast the cause changes, not on its level.",
                coupled("Sales", Coupling.Kind.DIFFERENTIAL, Variant.PLUS_PLUS, "Investment"));
        entry(
                "Summator",
                "Adds influences that act independently. There is nothing to learn in it, so they must share a unit."
                        + " The arrow on each line shows what that cause does all told.",
                joined("Births", "Deaths", Sign.MINUS, Operator.Kind.SUMMATOR, "Growth"));
        entry(
                "Modulator",
                "Joins two influences of which each conditions the other. Calibration learns how.",
                joined("Sunshine", "Moisture", Sign.PLUS, Operator.Kind.MODULATOR, "Evaporation"));
        Graph heating = coupled("Heating", Coupling.Kind.SYNCHRONOUS, Variant.PLUS_PLUS, "Warmth");
        entry(
                "Delay and straight line",
                "Two strokes mark a delay, with its rows if you give them; a slash marks a straight line,"
                        + " and fading bars an effect that is spread over time.",
                LinkPatterns.delayed(LinkTrait.STRAIGHT.switched(heating, LINK), LINK, new Delay.Given(2)));
        entry(
                "The simple view (V)",
                "Only parameters and signed arrows. A curve that levels off marks a gradual link, ∪ a valley or a"
                        + " peak, ƒ a formula, and × arrows that meet in a modulator. After a calibration, a thicker line is a stronger one,"
                        + " and marks on a parameter show its own trend, season and percent effects.",
                Room.makeFor(LinkPatterns.gradual(heating, LINK)),
                GraphView.SIMPLE);
    }

    private void entry(String title, String explanation, Graph example) {
        entry(title, explanation, example, GraphView.FULL);
    }

    private void entry(String title, String explanation, Graph example, GraphView view) {
        VBox words = new VBox(4, Notes.paragraph(title, "headline"));
        example.find(LINK).ifPresent(link -> words.getChildren().add(Notes.paragraph(Sentences.of(example, LINK))));
        words.getChildren().add(Notes.paragraph(explanation, Styles.TEXT_MUTED));
        words.setAlignment(Pos.CENTER_LEFT);
        double height = view == GraphView.FULL && example.components().size() > 3 ? 150 : 84;
        getChildren().add(new HBox(20, new GraphThumbnail(example, view, 440, height, theme), words));
    }

    private static Graph coupled(String cause, Coupling.Kind kind, Variant variant, String effect) {
        return graphOf(
                parameter(cause, 0, 0),
                Coupling.of(LINK, kind, variant, cause).withPosition(new Position(MIDDLE, 0)),
                parameter(effect, RIGHT, 0).withInput(LINK));
    }

    private static Graph joined(String raising, String other, Sign sign, Operator.Kind kind, String effect) {
        return graphOf(
                parameter(raising, 0, -40),
                parameter(other, 0, 40),
                Operator.of(LINK, kind, new Operator.Input(raising, Sign.PLUS), new Operator.Input(other, sign))
                        .withPosition(new Position(MIDDLE, 0)),
                parameter(effect, RIGHT, 0).withInput(LINK));
    }

    private static Parameter parameter(String name, double x, double y) {
        return Parameter.of(name, name).withPosition(new Position(x, y));
    }

    private static Graph graphOf(Component... components) {
        return new Graph("Example", List.of(components));
    }
}
