package org.nmpcgraph.evidence;

import static org.nmpcgraph.graph.PlainGraphs.linkFrom;
import static org.nmpcgraph.series.SimulatedRecord.during;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.series.SimulatedRecord;
import org.nmpcgraph.series.Table;

/** Everyday kinds of data that mislead a plain fit, simulated, each with what is true of its graph. */
public enum Situation {
    /** An unrelated driver that trends, beside a true one, while the output drifts. */
    TRENDING_BYSTANDER,
    /** A small, quick, true driver under large, slow noise. */
    QUICK_DRIVER,
    /** Ads drive Visits, both are measured, and both drive Orders. */
    TRUE_GO_BETWEEN,
    /** The same drawing, but Visits do nothing to Orders. */
    USELESS_GO_BETWEEN,
    /** A driver that only shares the output's season. */
    SHARED_SEASON,
    /** The true graph of a stock that also has unmeasured flows. */
    UNMEASURED_FLOWS,
    /** The true graph of counts that are mostly zero. */
    SPARSE_COUNTS,
    /** A heater that a thermostat steers against unmeasured weather. */
    FEEDBACK_CONTROL,
    /** Two random walks that have nothing to do with each other. */
    UNRELATED_WALKS;

    private static final Set<Verdict> UPHELD = Set.of(Verdict.SUPPORTED, Verdict.WEAK);
    private static final Set<Verdict> NOT_UPHELD = Set.of(Verdict.REJECTED, Verdict.UNDETERMINED);

    /**
     * One simulated history, and the truth about it.
     *
     * @param effects by true link: what a lasting rise of its input by 1 does after so many rows, through it alone
     * @param useless the links that do nothing
     * @param verdicts those that are right
     */
    public record Example(
            Graph graph,
            Table history,
            Map<String, DoubleUnaryOperator> effects,
            List<String> useless,
            Set<Verdict> verdicts) {}

    public Example example(long seed, int rows) {
        SimulatedRecord record = new SimulatedRecord(seed, rows);
        return switch (this) {
            case TRENDING_BYSTANDER -> trendingBystander(record);
            case QUICK_DRIVER -> quickDriver(record);
            case TRUE_GO_BETWEEN -> goBetween(record, 0.5);
            case USELESS_GO_BETWEEN -> goBetween(record, 0);
            case SHARED_SEASON -> sharedSeason(record);
            case UNMEASURED_FLOWS -> unmeasuredFlows(record);
            case SPARSE_COUNTS -> sparseCounts(record);
            case FEEDBACK_CONTROL -> feedbackControl(record);
            case UNRELATED_WALKS -> unrelatedWalks(record);
        };
    }

    private static Example trendingBystander(SimulatedRecord record) {
        double[] price = record.column("Price", record.wander(0.6));
        record.column("Followers", record.walk(1));
        double[] drift = record.walk(0.15);
        record.column("Sales", row -> 50 - 3 * price[row] + 0.4 * drift[row] + 0.5 * record.noise());
        return new Example(
                PlainGraphs.sum("Sales", "-Price", "Followers"),
                record.table(),
                Map.of(linkFrom("Price"), after -> -3),
                List.of(linkFrom("Followers")),
                UPHELD);
    }

    private static Example quickDriver(SimulatedRecord record) {
        double[] letters = record.column("Letters", record.wander(0));
        double[] mood = record.wander(0.99);
        record.column("Gifts", row -> 100 + letters[row] + 7 * mood[row] + 0.3 * record.noise());
        return new Example(
                PlainGraphs.sum("Gifts", "Letters"),
                record.table(),
                Map.of(linkFrom("Letters"), after -> 1),
                List.of(),
                UPHELD);
    }

    private static Example goBetween(SimulatedRecord record, double perVisit) {
        double[] ads = record.column("Ads", record.wander(0.7));
        double[] fame = record.wander(0.7);
        double[] mood = record.wander(0.8);
        double[] visits = record.column("Visits", row -> 40 + 4 * ads[row] + 2 * fame[row] + record.noise());
        record.column(
                "Orders", row -> 10 + 1.5 * ads[row] + perVisit * visits[row] + 0.4 * mood[row] + 0.4 * record.noise());
        Graph graph = new Sketch()
                .driver("Ads")
                .follows("reach", "Ads")
                .measured("Visits", "reach")
                .follows("direct", "Ads")
                .follows("indirect", "Visits")
                .summator("net", "direct", "indirect")
                .measured("Orders", "net")
                .graph();
        return new Example(
                graph,
                record.table(),
                perVisit > 0
                        ? Map.of("reach", after -> 4, "direct", after -> 1.5, "indirect", after -> perVisit)
                        : Map.of("reach", after -> 4, "direct", after -> 1.5),
                perVisit > 0 ? List.of() : List.of("indirect"),
                UPHELD);
    }

    private static Example sharedSeason(SimulatedRecord record) {
        double[] fashion = record.wander(0.5);
        double[] luck = record.wander(0.5);
        record.column("Cones", row -> 30 + 10 * Math.sin(Math.PI * row / 6) + 1.5 * fashion[row]);
        record.column("Rescues", row -> 20 + 8 * Math.sin(Math.PI * row / 6) + 0.6 * luck[row]);
        return new Example(
                PlainGraphs.sum("Rescues", "Cones"), record.table(), Map.of(), List.of(linkFrom("Cones")), NOT_UPHELD);
    }

    private static Example unmeasuredFlows(SimulatedRecord record) {
        double[] campaign = record.column("Campaign", record.wander(0.6));
        double[] others = record.wander(0.8);
        double[] members = record.evolve(
                500, (row, last) -> last + 2 * during(campaign, row) + 0.6 * during(others, row) + record.noise());
        record.column("Members", row -> members[row] + 0.3 * record.noise());
        Graph graph = new Sketch()
                .driver("Campaign")
                .buildsUp("joining", "Campaign")
                .measured("Members", "joining")
                .graph();
        return new Example(graph, record.table(), Map.of("joining", after -> 2 * after), List.of(), UPHELD);
    }

    private static Example sparseCounts(SimulatedRecord record) {
        double[] weather = record.wander(0.6);
        double[] slow = record.wander(0.95);
        double[] frost = record.column("Frost", row -> Math.exp(0.8 * weather[row]));
        record.column("Bursts", row -> record.count(0.3 * frost[row] * Math.exp(0.1 * slow[row])));
        Graph graph = PlainGraphs.sum("Bursts", "Frost");
        return new Example(
                graph.with(((Parameter) graph.get("Bursts")).withRange(new Range(0, Double.POSITIVE_INFINITY))),
                record.table(),
                Map.of(linkFrom("Frost"), after -> 0.3),
                List.of(),
                UPHELD);
    }

    /** The heater is set from each reading, and held until the next. */
    private static Example feedbackControl(SimulatedRecord record) {
        double loss = 0.1;
        double gain = 0.5;
        DoubleUnaryOperator builtUp = after -> -Math.expm1(-loss * after) / loss;
        double[] outside = record.wander(0.97);
        double[] heater = record.column("Heater", row -> 0);
        double[] room = record.column("Room", row -> 0);
        double warmth = 20;
        for (int row = 0; row < room.length; row++) {
            room[row] = warmth + 0.03 * record.noise();
            heater[row] = 3 + 1.2 * (20 - room[row]) + 0.3 * record.noise();
            warmth += builtUp.applyAsDouble(1) * (gain * heater[row] - loss * (warmth - 5 - 4 * outside[row]));
        }
        Graph graph = PlainGraphs.stock("Room", "Heater", "-Room");
        return new Example(
                graph.with(((Parameter) graph.get("Heater")).withBetween(Between.HOLD)),
                record.table(),
                Map.of(linkFrom("Heater"), after -> gain * builtUp.applyAsDouble(after)),
                List.of(),
                UPHELD);
    }

    private static Example unrelatedWalks(SimulatedRecord record) {
        record.column("Storks", record.walk(0));
        record.column("Births", record.walk(0));
        return new Example(
                PlainGraphs.sum("Births", "Storks"), record.table(), Map.of(), List.of(linkFrom("Storks")), NOT_UPHELD);
    }
}
