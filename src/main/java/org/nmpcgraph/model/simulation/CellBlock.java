package org.nmpcgraph.model.simulation;

import java.util.Arrays;

/**
 * The cells of a {@link Block} in one stage.
 *
 * @param stocks how many of the tears are stocks; they come first
 * @param inverse of one less the tears' derivatives by each other, row by row, once the block is solved
 */
record CellBlock(Cell[] inner, Cell[] tears, int stocks, double[] inverse) {
    static CellBlock of(Block block, Cell[] cells) {
        return new CellBlock(
                Arrays.copyOfRange(cells, block.start(), block.firstTear()),
                Arrays.copyOfRange(cells, block.firstTear(), block.end()),
                block.integralTears(),
                new double[block.tears() * block.tears()]);
    }

    void settleInner() {
        for (Cell cell : inner) {
            cell.settle();
        }
    }

    void readTears(double[] values) {
        for (int tear = 0; tear < tears.length; tear++) {
            values[tear] = tears[tear].value;
        }
    }

    void setTears(double[] values) {
        for (int tear = 0; tear < tears.length; tear++) {
            tears[tear].value = values[tear];
        }
    }
}
