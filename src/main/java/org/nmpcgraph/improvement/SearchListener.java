package org.nmpcgraph.improvement;

import java.util.List;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.Progress;

/** Watches and steers a search. It is called from worker threads, and must return quickly. */
public interface SearchListener extends CalibrationListener {
    SearchListener QUIET = new SearchListener() {};

    /** All changes so far, whenever there is a new one. A later one may replace an earlier, such as a longer delay. */
    default void onChanges(List<Change> changes) {}

    @Override
    default void onProgress(Progress progress) {}
}
