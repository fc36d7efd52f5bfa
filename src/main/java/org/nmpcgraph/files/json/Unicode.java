package org.nmpcgraph.files.json;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes a JSON file in any of the Unicode encodings that editors and shells save. */
final class Unicode {
    private Unicode() {}

    /** A legacy code page is refused, because its bytes do not say which one it is. */
    static String decode(byte[] bytes, String source) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean failed = encodingOf(bytes)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), text, true)
                .isError();
        String decoded = text.flip().toString();
        if (failed) {
            int line =
                    1 + (int) decoded.chars().filter(letter -> letter == '\n').count();
            throw new Place(source, line, decoded.length() - decoded.lastIndexOf('\n'))
                    .fault("this is not Unicode text. If the file is JSON, save it again as UTF-8");
        }
        return decoded;
    }

    /** JSON starts with an ASCII character, so its zero bytes tell the encoding even with no byte-order mark. */
    private static Charset encodingOf(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
