package org.nmpcgraph.picture.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.RandomEdits;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.edit.Influences;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.Figure;

class AutoLayoutTest {
    @Test
    void causesStandLeftOfWhatTheyExplainAndLinksGoAroundComponents() {
        Diagram soil = new Diagram(AutoLayout.complete(Sketch.soil()));
        assertThat(Stream.of("Sun", "operator-1", "Evaporation", "operator-2", "coupling-2", "Moisture")
                        .map(id -> soil.figure(id).centre().x()))
                .isSorted();
        for (Diagram diagram : List.of(soil, new Diagram(AutoLayout.complete(Sketch.stores(4))))) {
            for (Figure figure : diagram.figures()) {
                assertThat(diagram.routes()).noneMatch(route -> route.crosses(figure.bounds(-8)));
            }
        }
    }

    @Test
    void anyGraphIsLaidOutWithoutOverlap() {
        for (int seed = 0; seed < 10; seed++) {
            Graph graph = new RandomEdits(seed).graphAfter(40);
            assertNoOverlap(Moves.to(graph, AutoLayout.positionsFor(graph)));
        }
    }

    @Test
    void insertedComponentsFindRoomAndMoveNothing() {
        Graph before =
                new Sketch().driver("Rain").at(0, 0).driver("Level").at(500, 0).graph();
        Graph graph =
                Placement.complete(Influences.couple(before, "Rain", Coupling.Kind.INTEGRATIVE, Sign.PLUS, "Level"));
        assertThat(graph.get("coupling-1").position()).isEqualTo(new Position(250, 0));
        graph = Placement.complete(Influences.couple(graph, "Level", Coupling.Kind.INTEGRATIVE, Sign.MINUS, "Level"));
        assertThat(graph.get("Level").position()).isEqualTo(new Position(500, 0));
        assertThat(graph.components())
                .filteredOn(component -> component.position().y() != 0)
                .singleElement()
                .matches(feedback -> feedback.sources().equals(List.of("Level")));
        assertNoOverlap(graph);
    }

    @Test
    void anEffectTooCloseToItsCauseMovesAwayWithAllBeyondIt() {
        Graph graph = new Sketch()
                .driver("Rain")
                .at(0, 0)
                .driver("Sun")
                .at(0, 130)
                .driver("Level")
                .at(200, 0)
                .driver("Beyond")
                .at(380, 0)
                .graph();

        for (String cause : List.of("Rain", "Sun")) {
            graph = Room.makeFor(Influences.couple(graph, cause, Coupling.Kind.INTEGRATIVE, Sign.PLUS, "Level"));

            Diagram diagram = new Diagram(graph);
            assertThat(diagram.routes())
                    .allMatch(route -> route.tail().x() < route.head().x());
            assertThat(diagram.figure("Rain").centre()).isEqualTo(Position.ORIGIN);
            assertThat(diagram.figure("Beyond").centre())
                    .isEqualTo(diagram.figure("Level").centre().plus(180, 0));
            assertNoOverlap(graph);
        }
    }

    @Test
    void nothingMovesWhereThereIsRoomOrForFeedback() {
        Graph apart =
                new Sketch().driver("Prey").at(0, 0).driver("Hunter").at(300, 0).graph();

        Graph there = Room.makeFor(Influences.couple(apart, "Prey", Coupling.Kind.INTEGRATIVE, Sign.PLUS, "Hunter"));
        Graph back = Room.makeFor(Influences.couple(there, "Hunter", Coupling.Kind.INTEGRATIVE, Sign.MINUS, "Prey"));

        assertThat(back.parameters())
                .extracting(Component::position)
                .containsExactly(Position.ORIGIN, new Position(300, 0));
    }

    @Test
    void roomIsMadeForAnyLinkWithoutOverlap() {
        for (int seed = 0; seed < 10; seed++) {
            RandomEdits edits = new RandomEdits(seed);
            Random random = new Random(seed);
            Graph graph = AutoLayout.complete(Sketch.soil());
            for (int link = 0; link < 8; link++) {
                List<String> ids = Ids.of(graph.components());
                graph = Room.makeFor(
                        edits.link(graph, ids.get(random.nextInt(ids.size())), ids.get(random.nextInt(ids.size()))));
            }

            assertThat(graph.components()).allMatch(component -> component.position() != null);
            assertNoOverlap(graph);
        }
    }

    private static void assertNoOverlap(Graph graph) {
        Collection<Figure> figures = new Diagram(graph).figures();
        for (Figure figure : figures) {
            assertThat(figures)
                    .filteredOn(other -> other.touches(figure.bounds(0)))
                    .containsExactly(figure);
        }
    }
}
