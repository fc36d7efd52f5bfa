package org.nmpcgraph.graph.loops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.edit.Arrow;

class LoopsTest {
    @Test
    void theSoilLoopBalancesUntilAnArrowIsFlipped() {
        Graph soil = Sketch.soil();
        Loop loop = Loops.of(soil).found().get(0);
        assertThat(loop.reinforcing()).isFalse();
        assertThat(loop.describe(soil)).isEqualTo("Moisture → Evaporation → Moisture");
        assertThat(Loops.of(new Arrow("operator-1", 1).flippedIn(soil)).found())
                .singleElement()
                .matches(Loop::reinforcing);
    }

    @Test
    void everyLoopIsFoundOnceAndShortOnesFirst() {
        Loops loops = Loops.of(everyoneFeedsEveryone(5));
        // Of k out of 5 there are C(5, k) * (k - 1)! rings: 10 + 20 + 30 + 24.
        assertThat(loops.found()).hasSize(84).doesNotHaveDuplicates();
        assertThat(loops.found().stream().map(loop -> loop.links().size())).isSorted();
        assertThat(loops.complete()).isTrue();
    }

    @Test
    void aDenseGraphGetsABoundedAnswer() {
        Loops loops = Loops.of(everyoneFeedsEveryone(40));
        assertThat(loops.found()).hasSize(Loops.MOST_LISTED);
        assertThat(loops.complete()).isFalse();
    }

    @Test
    void oneLongRingIsOneLoop() {
        Sketch ring = new Sketch();
        for (int index = 0; index < 9_000; index++) {
            ring.buildsUp("c" + index, "c" + (index + 1) % 9_000);
        }
        assertThat(Loops.of(ring.graph()).found())
                .singleElement()
                .matches(loop -> loop.links().size() == 9_000);
    }

    private static Graph everyoneFeedsEveryone(int count) {
        Sketch sketch = new Sketch();
        for (int index = 0; index < count; index++) {
            int self = index;
            sketch.summator(
                    "s" + self,
                    IntStream.range(0, count)
                            .filter(other -> other != self)
                            .mapToObj(other -> "s" + other)
                            .toArray(String[]::new));
        }
        return sketch.graph();
    }
}
