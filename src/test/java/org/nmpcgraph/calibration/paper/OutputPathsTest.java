package org.nmpcgraph.calibration.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.paper.OutputPaths.Path;
import org.nmpcgraph.calibration.paper.OutputPaths.Through;
import org.nmpcgraph.calibration.paper.OutputPaths.ToParameter;
import org.nmpcgraph.model.simulation.Operation;

class OutputPathsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void everyPathToAMeasurementIsEquallyLikelyAndADeadEndIsNeverTaken() {
        Element shared = element(1, 0);
        List<Element> elements = List.of(shared, element(2, 1), element(3, 1), element(4, 1), element(5, 1));
        OutputPaths paths = new OutputPaths(elements, new int[] {2, 3, 4});

        List<Integer> readers = Stream.generate(
                        () -> (Through) paths.draw(random).get(3))
                .limit(3000)
                .map(path -> path.reader().output())
                .toList();

        assertThat(readers).containsOnly(2, 3, 4);
        for (int reader = 2; reader <= 4; reader++) {
            assertThat(readers).filteredOn(Integer.valueOf(reader)::equals).hasSizeBetween(900, 1100);
        }
    }

    @Test
    void aPathLeavesALatentLoopAndComesAfterThePathThatItGoesOnWith() {
        Element sum = element(1, 0, 3);
        Element stock = element(2, 1);
        Element drain = element(3, 2);
        Element gauge = element(4, 2);
        OutputPaths paths = new OutputPaths(List.of(sum, stock, drain, gauge), new int[] {4});

        for (int draw = 0; draw < 20; draw++) {
            List<Path> drawn = paths.draw(random);

            assertThat(drawn)
                    .containsExactly(
                            new ToParameter(gauge, 0),
                            new Through(stock, gauge, 0),
                            new Through(sum, stock, 0),
                            new Through(drain, sum, 1));
        }
    }

    private static Element element(int output, int... inputs) {
        return Example.element(Operation.FUNCTION, output, inputs);
    }
}
