package org.nmpcgraph.calibration.leastsquares;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.Candidate.Kind;

/** A member of the ensemble while it is being fitted. */
record MemberFit(Kind kind, NoisyFit fit) {
    /** Those that ran, kind by kind. Within a kind their order stays. */
    static List<MemberFit> linedUp(Stream<MemberFit> all) {
        return all.filter(member -> !member.fit().fit().failed())
                .sorted(Comparator.comparing(MemberFit::kind))
                .toList();
    }
}
