package org.nmpcgraph.ui.canvas.gestures;

import org.nmpcgraph.graph.Position;

/**
 * The mouse at one moment.
 *
 * @param at in the graph's coordinates
 * @param extending whether the key that adds to the selection is down
 * @param unsnapped whether the key that turns snapping off is down
 */
public record Pointer(Position at, boolean extending, boolean unsnapped) {}
