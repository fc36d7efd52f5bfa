package org.nmpcgraph.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.ProgressFeed;
import org.nmpcgraph.calibration.Stopped;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.calibration.leastsquares.ArrowTrials;

/** Reads the trials of the indicator arrows as findings. */
final class LinkTest {
    private static final double PROGRESS_SHARE = 0.13;

    /** Above what makes a link needed, since every arrow of a graph gets its chance to be turned. */
    private static final double CLEARLY_BETTER = 12;

    /** On a long real record, some turned arrow nearly always makes up a little for what the graph leaves out. */
    private static final double CLEARLY_SMALLER_ERROR = 0.9;

    /** Turning a right arrow can make up for part of a wrong one nearby, but not for this share of it. */
    private static final double SHARE_OF_BEST_GAIN = 0.7;

    private LinkTest() {}

    /** In the graph's order. None if the user or the time limit stops the trials. */
    static List<LinkFinding> findings(Calibration calibration, long seed, Workers workers, ProgressFeed feed) {
        feed.begin("Testing each link");
        Map<String, List<Finding>> byLink = new HashMap<>();
        try {
            workers.checkpoint();
            for (List<ArrowTrials.Result> part : ArrowTrials.run(
                    calibration.problem(),
                    calibration.ensemble(),
                    seed,
                    workers,
                    share -> feed.advance(PROGRESS_SHARE * share))) {
                double bestGain = part.stream()
                        .mapToDouble(ArrowTrials.Result::turningGain)
                        .max()
                        .orElse(0);
                part.forEach(result -> byLink.computeIfAbsent(result.linkId(), id -> new ArrayList<>())
                        .add(finding(result, bestGain)));
            }
        } catch (Stopped stopped) {
            return List.of();
        }
        return calibration.problem().links().stream()
                .flatMap(link ->
                        Stream.ofNullable(byLink.get(link.id())).map(inputs -> new LinkFinding(link.id(), inputs)))
                .toList();
    }

    private static Finding finding(ArrowTrials.Result result, double bestGain) {
        if (result.turningGain() > Math.max(CLEARLY_BETTER, SHARE_OF_BEST_GAIN * bestGain)
                && result.turnedError() < CLEARLY_SMALLER_ERROR) {
            return Finding.CONTRADICTED;
        }
        return result.removalCost() > ArrowTrials.NEEDED ? Finding.SUPPORTED : Finding.FLAT;
    }
}
