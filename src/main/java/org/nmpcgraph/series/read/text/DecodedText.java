package org.nmpcgraph.series.read.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import org.mozilla.universalchardet.ReaderFactory;

/** The one place where the bytes of a user's file become text. */
public final class DecodedText {
    static final Charset USUAL_CODE_PAGE = Charset.forName("windows-1252");

    private DecodedText() {}

    /** The text, without a byte-order mark. */
    public static BufferedReader of(byte[] bytes) throws IOException {
        try {
            return ReaderFactory.createBufferedReader(bytes, USUAL_CODE_PAGE);
        } catch (UnsupportedCharsetException rare) {
            throw new IOException("its encoding seems to be " + rare.getCharsetName() + ". Save it as UTF-8", rare);
        }
    }
}
