package org.nmpcgraph.picture.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.edit.Influences;
import org.nmpcgraph.picture.layout.Room;

class TidinessTest {

    /** Six causes in a column, linked to one effect in any order. */
    private static Diagram star(int seed) {
        Sketch sketch = new Sketch().driver("Effect").at(420, 270);
        List<String> causes = new ArrayList<>(List.of("A", "B", "C", "D", "E", "F"));
        causes.forEach(cause -> sketch.driver(cause).at(0, 110 * causes.indexOf(cause)));
        Collections.shuffle(causes, new Random(seed));
        Graph graph = sketch.graph();
        for (String cause : causes) {
            graph = Room.makeFor(
                    Influences.couple(graph, cause, Coupling.Kind.values()[seed % 2], Sign.MINUS, "Effect"));
        }
        return new Diagram(graph);
    }

    @Test
    void linesEnterASummatorInOrderEachWithItsOwnArrow() {
        for (int seed = 0; seed < 10; seed++) {
            Diagram diagram = star(seed);
            for (Route route : diagram.routes()) {
                assertThat(diagram.figures()).noneMatch(figure -> route.crosses(figure.bounds(-8)));
                assertThat(diagram.routes())
                        .filteredOn(other -> !other.equals(route))
                        .noneMatch(route::crosses)
                        .allMatch(other -> other.arrowAt().distanceTo(route.arrowAt()) >= 2 * Badge.RADIUS);
            }
        }
    }

    @Test
    void aLineFindsItsWayBetweenStaggeredWalls() {
        Sketch sketch =
                new Sketch().driver("From").at(0, 0).follows("to", "From").at(760, 0);
        for (int row = 0; row < 6; row++) {
            sketch.driver("Near" + row)
                    .at(250, 60 - 64 * row)
                    .driver("Far" + row)
                    .at(500, 64 * row - 60);
        }
        Diagram diagram = new Diagram(sketch.graph());

        Route route = diagram.route(new Link("From", "to", 0));
        assertThat(diagram.figures()).noneMatch(figure -> route.crosses(figure.bounds(-2)));
    }

    @Test
    void aLoweringInfluenceEndsInAFallingArrow() {
        for (int seed = 0; seed < 2; seed++) {
            Graph graph = star(seed).graph();
            assertThat(Link.allOf(graph))
                    .filteredOn(link -> graph.get(link.target()) instanceof Operator)
                    .hasSize(6)
                    .allMatch(link -> link.netSignIn(graph) == Sign.MINUS);
        }
    }

    @Test
    void aNewCouplingStandsWhereItsLinesCrossNoOthers() {
        Graph wall = new Sketch()
                .driver("Top")
                .at(300, -140)
                .follows("wall", "Top")
                .at(300, 40)
                .driver("Cause")
                .at(0, 0)
                .driver("Effect")
                .at(600, 0)
                .graph();

        Diagram diagram = new Diagram(
                Room.makeFor(Influences.couple(wall, "Cause", Coupling.Kind.SYNCHRONOUS, Sign.PLUS, "Effect")));

        assertThat(diagram.routes())
                .noneMatch(route -> diagram.routes().stream().anyMatch(route::crosses));
    }

    @Test
    void aNameGrowsAsThePictureShrinksButStaysInItsBox() {
        Figure figure = new Figure(Parameter.of("p", "Soil moisture"));

        assertThat(figure.caption().readableAt(1, figure.bounds(0))).isEqualTo(figure.caption());
        Caption small = figure.caption().readableAt(0.5, figure.bounds(0));
        assertThat(small.size()).isEqualTo(22);
        assertThat(small.nameLines()).containsExactly("Soil", "moisture");
    }
}
