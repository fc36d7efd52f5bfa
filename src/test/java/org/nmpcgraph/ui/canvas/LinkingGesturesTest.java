package org.nmpcgraph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Arrow;

class LinkingGesturesTest extends EditorTest {
    @AtEveryZoom
    void aSecondInfluenceBringsItsSummator(double zoom) {
        open(pond(), zoom);
        inOneStep(() -> user.link("Sun", "Level", "The faster Sun grows, the lower Level."));
        assertThat(formulaOf("Level")).isEqualTo("summator(+synchronous++(Rain), +differential+-(Sun))");
        assertThat(onFx(() -> view().diagram().figures()))
                .allMatch(figure -> view().viewport().visibleArea().contains(figure.bounds(0)));
    }

    @AtEveryZoom
    void aComponentDroppedOnASynchronousCouplingStaysPutAndMakesItAModulator(double zoom) {
        open(pond(), zoom);
        inOneStep(() -> user.drag(user.centreOf("Sun"), user.centreOf("soak")));
        assertThat(formulaOf("Level")).isEqualTo("modulator(+Rain, +Sun)");
        assertThat(user.centreOf("Sun")).isEqualTo(new Position(0, 150));
    }

    @AtEveryZoom
    void aDropOnAnOperatorAddsAnInputWhoseArrowAClickFlips(double zoom) {
        open(
                pond().summator("sum", "Rain")
                        .at(160, 150)
                        .measured("Total", "sum")
                        .at(320, 150),
                zoom);
        inOneStep(() -> user.link("Sun", "sum"));
        inOneStep(() -> user.click(user.arrowOf("sum", 1)));
        assertThat(formulaOf("Total")).isEqualTo("summator(+Rain, -Sun)");
    }

    @AtEveryZoom
    void aCouplingIsFlippedAndChangedInPlace(double zoom) {
        open(pond(), zoom);

        inOneStep(() -> {
            user.doubleClick(user.centreOf("soak"));
            user.choose("Builds up");
        });
        inOneStep(() -> user.click(user.arrowOf("soak", Arrow.INPUT)));
        assertThat(formulaOf("Level")).isEqualTo("integrative-+(Rain)");
    }

    @AtEveryZoom
    void aLinkIsReconnectedByEitherEnd(double zoom) {
        open(pond().driver("Other").at(320, 150), zoom);
        inOneStep(() -> user.drag(user.routeOf("soak", "Level").head().plus(-4, 0), user.centreOf("Other")));
        user.click(user.routeOf("Rain", "soak").before(10));
        inOneStep(() -> user.drag(user.routeOf("Rain", "soak").tail(), user.centreOf("Sun")));
        assertThat(formulaOf("Other")).isEqualTo("synchronous++(Sun)");
        assertThat(formulaOf("Level")).isEqualTo("nothing");
    }

    @AtEveryZoom
    void leavingAParameterAndComingBackFeedsItBack(double zoom) {
        open(pond(), zoom);
        user.startDragging(user.rimOf("Level"), new Position(320, 150));
        user.moveTo(user.centreOf("Level"));
        user.letGo(MouseButton.PRIMARY);
        user.choose("The higher Level, the faster Level falls.");
        assertThat(formulaOf("Level")).isEqualTo("summator(+synchronous++(Rain), +integrative+-(Level))");
    }

    @AtEveryZoom
    void allowedTargetsLightUpAndARefusedOneSaysWhy(double zoom) {
        open(pond(), zoom);
        Position besideSun = new Position(-74, 150);
        Position besideCoupling = new Position(160, -21);
        user.startDragging(user.rimOf("Rain"), user.centreOf("soak"));
        awaitText("That is one of its inputs already.");
        assertThat(isPaper(besideSun)).isFalse();
        assertThat(isPaper(besideCoupling)).isTrue();
        user.letGo(MouseButton.PRIMARY);
        assertThat(graph()).isEqualTo(pond().graph());
    }

    @AtEveryZoom
    void escapeAbandonsALinkAtEveryStage(double zoom) {
        open(pond(), zoom);
        user.startDragging(user.rimOf("Sun"), user.centreOf("soak"));
        user.press(KeyCode.ESCAPE);
        user.letGo(MouseButton.PRIMARY);
        user.link("Sun", "Level");
        awaitText("The higher Sun, the faster Level grows.");
        user.press(KeyCode.ESCAPE);
        user.drag(user.routeOf("soak", "Level").head().plus(-4, 0), new Position(320, 200));
        assertThat(onFx(view()::isBusy)).isFalse();
        assertThat(graph()).isEqualTo(pond().graph());
    }

    private boolean isPaper(Position point) {
        return onFx(() -> {
            Position pixel = view().viewport().toPixel(point);
            return view().snapshot(null, null).getPixelReader().getArgb((int) pixel.x(), (int) pixel.y()) == 0xffffffff;
        });
    }
}
