package org.nmpcgraph.ui.common;

import java.util.Optional;

/** Horizontal lines on a chart that can be dragged up and down. Values are on its vertical axis. */
public interface LevelHandles {

    LevelHandles NONE = (value, tolerance) -> Optional.empty();

    /** A line in hand. */
    interface Handle {
        void moveTo(double value);

        void release();
    }

    /** What a drag from a value would move. Asking changes nothing. */
    Optional<Handle> at(double value, double tolerance);
}
