package org.nmpcgraph.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PatternChoices;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.ui.canvas.EditorTest;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Pond;

class InspectorTest extends EditorTest {
    @Test
    void anOutputsPatternsAreOverruledOneByOneOrAllAtOnce() {
        open(pond(), 1);
        user.click("Level");

        user.clickOn("#percent-on");
        assertThat(((Parameter) graph().get("Level")).patterns())
                .isEqualTo(PatternChoices.AUTOMATIC.withPercent(PatternChoices.Choice.ON));

        user.clickOn("#pure-graph");
        assertThat(((Parameter) graph().get("Level")).patterns()).isEqualTo(PatternChoices.NONE);
    }

    @Test
    void aDelayIsSpreadOverItsRows() {
        open(pond(), 1);
        user.click("soak");
        user.clickOn("#trait-delayed");
        user.fill("delay", "5");
        user.press(KeyCode.ENTER);

        user.clickOn("#average");
        assertThat(((Coupling) graph().get("soak")).delay()).isEqualTo(new Delay.Average(5));

        user.fill("delay", "1");
        user.press(KeyCode.ENTER);
        assertThat(((Coupling) graph().get("soak")).delay()).isEqualTo(new Delay.Average(5));
    }

    @Test
    void aParameterIsSetFieldByField() {
        open(pond(), 1);
        user.click("Rain");
        user.fill("name", "Precipitation");
        user.fill("unit", "mm");
        user.press(KeyCode.TAB);
        user.type("0,5");
        user.press(KeyCode.TAB);
        user.type("1e3");
        user.clickOn("#between-preceding");
        user.fill("note", "From the gauge");
        user.click("Sun");
        assertThat(graph().get("Rain"))
                .isEqualTo(((Parameter) pond().graph().get("Rain"))
                        .withName("Precipitation")
                        .withUnit("mm")
                        .withRange(new Range(0.5, 1000))
                        .withBetween(Between.PRECEDING)
                        .withNote("From the gauge"));
    }

    @Test
    void aRenamedParameterKeepsItsColumnUnlessItsNewNameHasOne() {
        act(() -> workspace.open(Pond.uncalibrated()));
        user.click("Rain");
        user.fill("name", "Precipitation");
        user.click("Level");
        user.fill("name", "Outflow");
        user.press(KeyCode.ENTER);
        assertThat(graph().parameters()).extracting(Parameter::column).containsExactly("Rain", null, null);
    }

    @Test
    void aDoubtfulNumberIsRefusedAndEscapeDropsIt() {
        open(pond(), 1);
        user.click("Rain");
        user.fill("max", "1,000");
        user.press(KeyCode.ENTER);
        awaitText("Type 1000 or 1.000");
        user.press(KeyCode.ESCAPE);
        TextField field = (TextField) user.find("#max");
        assertThat(onFx(() -> field.getText())).isEmpty();
        assertThat(graph()).isEqualTo(pond().graph());
    }

    @Test
    void halfTypedTextDoesNotReachTheNextDocument() {
        open(pond(), 1);
        user.click("Rain");
        user.fill("name", "Snow");
        act(() -> workspace.open(Document.of(pond().graph())));
        user.click("Sun");
        assertThat(graph()).isEqualTo(pond().graph());
    }

    @Test
    void aCouplingIsReadAsASentenceThatFollowsItsKindAndDirection() {
        open(pond(), 1);
        user.click("soak");
        inOneStep(() -> user.clickOn("#kind-integrative"));
        inOneStep(() -> user.clickOn("#variant-minus_plus"));
        awaitText("The lower Rain, the faster Level grows.");
    }

    @Test
    void anOperatorsInputsAreFlippedAndRemoved() {
        open(Sketch.soil());
        user.click("operator-1");
        user.clickOn("#flip-1");
        assertThat(formulaOf("Evaporation")).isEqualTo("modulator(+Sun, -Moisture)");
        user.clickOn("#remove-0");
        awaitText("The higher Moisture, the lower Evaporation.");
        assertThat(formulaOf("Evaporation")).isEqualTo("synchronous+-(Moisture)");
    }
}
