package org.nmpcgraph.series.read.cells;

import java.util.Arrays;
import java.util.HexFormat;

/** The first bytes by which a file that is not text is known. */
public enum Signature {
    ZIP("504b0304"),
    COMPOUND_FILE("d0cf11e0"),
    GZIP("1f8b");

    private final String hex;

    Signature(String hex) {
        this.hex = hex;
    }

    public boolean opens(byte[] bytes) {
        byte[] head = HexFormat.of().parseHex(hex);
        return Arrays.equals(bytes, 0, Math.min(bytes.length, head.length), head, 0, head.length);
    }
}
