package org.nmpcgraph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.picture.notation.Annotations;
import org.nmpcgraph.picture.notation.GraphPicture;

class LinkTraitGesturesTest extends EditorTest {
    private Delay delay() {
        return LinkPatterns.first(graph(), "soak").delay();
    }

    @Test
    void theInspectorSaysEachThingInOneStep() {
        open(pond().graph());
        user.click("soak");
        inOneStep(() -> user.clickOn("#trait-delayed"));
        assertThat(delay()).isEqualTo(Delay.LEARNED);
        user.fill("delay", "-1");
        user.press(KeyCode.ENTER);
        awaitText("cannot be negative");
        user.fill("delay", "2,5");
        inOneStep(() -> user.press(KeyCode.ENTER));
        inOneStep(() -> user.clickOn("#trait-gradual"));
        inOneStep(() -> user.clickOn("#stages-2"));
        inOneStep(() -> user.clickOn("#trait-straight"));
        awaitText("The higher Rain, the higher Level, gradually in 2 stages, after 2.5 rows and in a straight line.");
        inOneStep(() -> user.clickOn("#trait-valley"));

        assertThat(LinkPatterns.isValley(graph(), "soak")).isTrue();
        user.clickOn("Show the valley's other side");
        awaitText("the lower Level");
        assertThat(graph().get("Sun").position()).isEqualTo(new Position(0, 150));
        assertThat(graph().components()).allMatch(component -> component.position() != null);
    }

    @Test
    void thePopUpTakesTicksAlongWithTheSentence() {
        open(pond().graph());
        inOneStep(() -> {
            user.link("Sun", "Level");
            user.clickOn("… and it acts gradually");
            user.clickOn("… and it acts after a delay");
            user.choose("The higher Sun, the lower Level");
        });
        assertThat(Sentences.of(graph(), "coupling-1"))
                .isEqualTo("The higher Sun, the lower Level, gradually and after a delay.");
    }

    @Test
    void theContextMenusOfferTraitsAndARunningAverage() {
        open(pond().graph());
        user.rightClick(user.centreOf("soak"));
        inOneStep(() -> user.choose("Has a valley"));
        assertThat(LinkPatterns.isValley(graph(), "soak")).isTrue();

        user.rightClick(user.centreOf("soak"));
        user.choose("Is spread over time");
        inOneStep(() -> user.choose("Over about 6 rows"));
        assertThat(delay()).isEqualTo(new Delay.Average(6));
        assertThat(new GraphPicture(graph(), Annotations.NONE).svg()).contains(">6</text>");
    }
}
