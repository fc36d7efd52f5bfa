package org.nmpcgraph.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.ProgressFeed;
import org.nmpcgraph.calibration.Stopped;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.calibration.leastsquares.ArrowTrials;
import org.nmpcgraph.calibration.leastsquares.EffectSize;
import org.nmpcgraph.evidence.ArrowFinding.Basis;

/** Reads the trials of the indicator arrows as findings. */
final class LinkFindings {
    private static final double PROGRESS_SHARE = 0.13;

    /** Support within this factor of what is needed is borderline. */
    private static final double BORDER = 1.7;

    /** An arrow has no effect if a spread of its input cannot move the output by this share of a spread. */
    private static final double NEGLIGIBLE_SHARE = 0.1;

    private LinkFindings() {}

    /** In the graph's order. None if the user or the time limit stops the trials. */
    static List<LinkFinding> findings(Calibration calibration, long seed, Workers workers, ProgressFeed feed) {
        feed.begin("Testing each link");
        Map<String, List<ArrowFinding>> byLink = new HashMap<>();
        EffectWords words = new EffectWords(calibration.model());
        try {
            workers.checkpoint();
            for (ArrowTrials.Result result :
                    ArrowTrials.run(calibration, seed, workers, share -> feed.advance(PROGRESS_SHARE * share))) {
                byLink.computeIfAbsent(result.linkId(), id -> new ArrayList<>()).add(finding(result, words));
            }
        } catch (Stopped stopped) {
            return List.of();
        }
        return calibration.problem().links().stream()
                .flatMap(link ->
                        Stream.ofNullable(byLink.get(link.id())).map(inputs -> new LinkFinding(link.id(), inputs)))
                .toList();
    }

    private static ArrowFinding finding(ArrowTrials.Result result, EffectWords words) {
        if (!result.chain().isEmpty()) {
            return new ArrowFinding(Finding.CONTRADICTED, Basis.CLEAR, words.ofContradiction(result), Optional.empty());
        }
        if (result.standsIn()) {
            return new ArrowFinding(
                    Finding.SUPPORTED,
                    Basis.BORDERLINE,
                    "Borderline: the data need this link or another that can stand in for it, and cannot tell which.",
                    Optional.empty());
        }
        boolean borderline =
                result.support() > ArrowTrials.NEEDED / BORDER && result.support() < ArrowTrials.NEEDED * BORDER;
        if (result.support() > ArrowTrials.NEEDED) {
            Optional<EffectSize> size = Optional.of(result.size()).filter(own -> Double.isFinite(own.share()));
            String explanation =
                    size.map(own -> words.ofEffect(result)).orElse("The data need it, but its size is unclear.");
            return borderline
                    ? new ArrowFinding(
                            Finding.SUPPORTED, Basis.BORDERLINE, explanation + " The evidence is borderline.", size)
                    : new ArrowFinding(Finding.SUPPORTED, Basis.CLEAR, explanation, size);
        }
        if (borderline) {
            return flat(Basis.BORDERLINE, "Borderline: there is a hint of this effect, but it could be chance.");
        }

        if (result.size().share() < NEGLIGIBLE_SHARE) {
            return flat(Basis.NO_EFFECT, words.ofNoEffect(result));
        }
        return flat(
                Basis.TOO_LITTLE_DATA,
                result.followsTheClock()
                        ? "Too little data to tell: anything with this driver’s season or trend would do as well."
                        : "Too little data to tell: a real effect could hide in the noise, or behind another link.");
    }

    private static ArrowFinding flat(Basis basis, String explanation) {
        return new ArrowFinding(Finding.FLAT, basis, explanation, Optional.empty());
    }
}
