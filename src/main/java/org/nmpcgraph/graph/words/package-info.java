/** The graph in plain words: labels for messages, and sentences that say what a component claims. */
@NullMarked
package org.nmpcgraph.graph.words;

import org.jspecify.annotations.NullMarked;
