package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.statistics.CauseScreen;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.series.Column;

/**
 * The edits that bring in a cause that an output does not have: a column, or another output. The slow screen is on the
 * free run's errors, and sees the causes that the disturbances hide from the other.
 */
record NewCauses(Equation equation, SearchRows rows, CauseScreen screen, CauseScreen slowScreen) {

    /** Of the lags that are screened. */
    static final int LONGEST_LAG = 30;

    /** Only so many of the most promising are fitted in one round. */
    private static final int MOST_FITTED = 3;

    /** A graph that holds the cause, perhaps as a driver that nothing reads yet. */
    private record Prospective(Graph graph, Parameter cause, CauseScreen.Lead lead) {}

    /** Either the columns whose future will not be known, or all other causes. */
    Stream<Edit> all(boolean ofUnknown) {
        Graph graph = equation.graph();
        // An output's own past hides a driver that it adds up.
        CauseScreen ofChanges = new CauseScreen(Errors.changesOf(rows.valuesOf(graph, equation.output())), List.of());
        List<Prospective> found = new ArrayList<>();
        for (Parameter other : graph.outputs()) {
            if (!other.equals(equation.output()) && !equation.causes().contains(other)) {
                // At its own row an output would match whatever disturbs both.
                found.add(new Prospective(
                        graph, other, screen.leadOf(Errors.lastBefore(rows.valuesOf(graph, other)), 0)));
            }
        }
        for (Column column : rows.columns().usable()) {
            Parameter driver = rows.columns().driverFor(graph, column);
            if (!equation.causes().contains(driver) && !rows.followsTheClock(graph.with(driver), driver)) {
                CauseScreen.Lead quick = screen.leadOf(column.values(), NewCauses.LONGEST_LAG);
                CauseScreen.Lead added = ofChanges.at(column.values());
                CauseScreen.Lead slow =
                        added.strength() > Thresholds.LUCK ? added : slowScreen.leadOf(column.values(), 0);
                // Errors that persist make any match look strong, so such a one takes a place that is left.
                boolean isSlow = quick.strength() <= Thresholds.LUCK && slow.strength() > Thresholds.LUCK;
                found.add(new Prospective(
                        graph.with(driver),
                        driver,
                        isSlow
                                ? new CauseScreen.Lead(Math.nextUp(Thresholds.LUCK), slow.sign(), 0, slow.turns())
                                : quick));
            }
        }
        found.removeIf(own -> !rows.columns().admit(own.cause, equation.output())
                || rows.columns().isUnknown(own.cause) != ofUnknown
                || !(own.lead.strength() > Thresholds.LUCK));
        found.sort(Comparator.comparingDouble(own -> -own.lead.strength()));
        return found.stream().limit(MOST_FITTED).flatMap(this::editsOf);
    }

    private Stream<Edit> editsOf(Prospective found) {
        return Stream.of(Pathway.RATE, Pathway.AT_ONCE, Pathway.LINGERING, Pathway.ACCUMULATING)
                .limit(found.cause().isDriver() ? 4 : 2)
                .filter(route -> route.suits(equation))
                .map(route -> editOf(found, route));
    }

    private Edit editOf(Prospective found, Pathway route) {
        Parameter cause = found.cause();
        CauseScreen.Lead lead = found.lead();
        int lag = route.delayFor(cause, lead.lag());
        Equation target = new Equation(found.graph(), equation.output());
        boolean replaces = (route == Pathway.AT_ONCE || route == Pathway.ACCUMULATING)
                && equation.causes().isEmpty();

        Pathway.Added added =
                route.add(replaces ? target.emptied() : target, cause, lead.sign(), TimingEdits.ofRows(lag));
        String name = Labels.inText(cause);
        String sentence = lead.turns()
                ? equation.name() + " also follows " + name + ", with a valley or a peak"
                : route.asNewCause(name, lead.sign(), equation.name())
                        + (lag == 0 ? "" : ", about " + rows.inWords(lag) + " later");
        Graph graph = lead.turns() ? LinkPatterns.valley(added.graph(), added.last()) : added.graph();
        return equation.edit(
                Change.Kind.COLUMN, cause, List.of(lead.sign(), lag, lead.turns(), route), sentence + ".", graph);
    }
}
