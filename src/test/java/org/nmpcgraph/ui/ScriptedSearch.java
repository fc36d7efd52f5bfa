package org.nmpcgraph.ui;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.control.CalibrationListener.Decision;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.improvement.SearchListener;
import org.nmpcgraph.ui.suggestions.GraphFinder;
import org.nmpcgraph.ui.suggestions.SearchRequest;

/** Stands in for the search, which is slow. Unless it is told otherwise, it ends at once and finds nothing. */
public final class ScriptedSearch implements GraphFinder {

    /** One search, which goes on until the test or the window ends it. */
    public static final class Run {

        private final SearchRequest request;
        private final SearchListener listener;
        private final CountDownLatch finished = new CountDownLatch(1);
        private volatile List<Change> changes = List.of();

        private Run(SearchRequest request, SearchListener listener) {
            this.request = request;
            this.listener = listener;
        }

        public SearchRequest request() {
            return request;
        }

        public Decision decision() {
            return listener.decision();
        }

        public void find(Change... all) {
            changes = List.of(all);
            listener.onChanges(changes);
        }

        public void finish() {
            finished.countDown();
        }

        private Improvement outcome() {
            try {
                boolean done = false;
                while (!done && decision() == Decision.CONTINUE) {
                    done = finished.await(5, MILLISECONDS);
                }
                Graph graph = changes.isEmpty()
                        ? request.graph()
                        : changes.get(changes.size() - 1).graph();
                return new Improvement(graph, changes, 1, 1, !done, List.of(NOTE));
            } catch (InterruptedException cancelled) {
                throw new CancellationException();
            }
        }
    }

    public static final String NOTE = "“Depth” is left out: it is constant.";

    /** A change that halves the error. The graphs are as in {@link Change#alone}, and null stands for none. */
    public static Change change(Change.Kind kind, String sentence, List<String> components, Graph... alone) {
        return new Change(
                kind,
                kind.refusalOf(List.of(), sentence),
                components,
                Stream.of(alone).map(Optional::ofNullable).toList(),
                new Change.Gain(1, 0.5, Optional.empty(), 1),
                List.of());
    }

    private final List<Run> runs = new CopyOnWriteArrayList<>();
    private volatile GraphFinder behaviour =
            (request, listener) -> new Improvement(request.graph(), List.of(), 1, 1, false, List.of());

    public void behaveLike(GraphFinder finder) {
        behaviour = finder;
    }

    /** From now on each search is a {@link Run}. */
    public void awaitOrders() {
        behaveLike((request, listener) -> {
            Run run = new Run(request, listener);
            runs.add(run);
            return run.outcome();
        });
    }

    public List<Run> runs() {
        return runs;
    }

    @Override
    public Improvement find(SearchRequest request, SearchListener listener) {
        return behaviour.find(request, listener);
    }
}
