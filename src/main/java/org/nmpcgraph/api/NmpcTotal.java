package org.nmpcgraph.api;

import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.Headline;
import org.nmpcgraph.picture.answer.TotalWords;

/**
 * What a forecast of one parameter comes to.
 *
 * @param next its first row
 * @param change what the scenario adds to the total
 */
public record NmpcTotal(String sentence, NmpcEstimate next, NmpcEstimate total, NmpcEstimate change) {
    static NmpcTotal of(Headline headline) {
        return new NmpcTotal(
                TotalWords.of(headline),
                NmpcEstimate.of(headline.next()),
                NmpcEstimate.of(headline.total().sum()),
                NmpcEstimate.of(headline.change().orElse(Estimate.ZERO)));
    }
}
