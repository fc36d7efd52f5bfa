package org.nmpcgraph.model.simulation;

/**
 * A run of nodes that is computed together. The nodes from {@code firstTear} on are its tears: once their values are
 * guessed the others follow in order, and the block is solved when each tear computes its own guess.
 *
 * @param integralTears how many of the tears are stocks
 */
record Block(int start, int firstTear, int end, int integralTears) {
    int tears() {
        return end - firstTear;
    }
}
