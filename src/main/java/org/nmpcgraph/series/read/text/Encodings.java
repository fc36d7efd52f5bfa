package org.nmpcgraph.series.read.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;

/** Works out how a text file's bytes spell its letters. */
public final class Encodings {
    private static final int SAMPLE_BYTES = 1 << 16;

    /** Accented Latin letters stand alone; in other scripts, whole words lie outside ASCII. */
    private static final double RUN_OF_OTHER_SCRIPTS = 3;

    private Encodings() {}

    static Charset of(byte[] bytes, ReadingLog log) {
        Optional<String> chosen = log.chosen(Setting.ENCODING);
        if (chosen.isPresent()) {
            return Charset.forName(chosen.get());
        }
        Charset charset = wideUnicode(bytes).orElseGet(() -> isUtf8(bytes) ? UTF_8 : codePage(bytes, log));
        log.guessed(Setting.ENCODING, charset.name());
        return charset;
    }

    public static boolean startsWith(byte[] bytes, int... head) {
        for (int at = 0; at < head.length; at++) {
            if (at == bytes.length || bytes[at] != (byte) head[at]) {
                return false;
            }
        }
        return true;
    }

    private static Optional<Charset> wideUnicode(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || isMostlyZero(bytes, 1)) {
            return Optional.of(UTF_16LE);
        }
        return startsWith(bytes, 0xFE, 0xFF) || isMostlyZero(bytes, 0) ? Optional.of(UTF_16BE) : Optional.empty();
    }

    /** A table is mostly digits, so in UTF-16 every other byte is zero, with or without a byte-order mark. */
    private static boolean isMostlyZero(byte[] bytes, int parity) {
        int length = Math.min(bytes.length, SAMPLE_BYTES);
        int zeros = 0;
        for (int at = parity; at < length; at += 2) {
            zeros += bytes[at] == 0 ? 1 : 0;
        }
        return zeros > length / 4;
    }

    private static boolean isUtf8(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return true;
        }
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(SAMPLE_BYTES);
        CoderResult result;
        do {
            result = decoder.decode(input, scratch.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    private static Charset codePage(byte[] bytes, ReadingLog log) {
        Charset charset = otherScript(bytes).orElseGet(() -> Charset.forName("windows-1252"));
        log.notice("The text is not UTF-8 and was read as " + charset.name()
                + ". If names look wrong, choose the encoding (" + Setting.ENCODING.option() + ").");
        return charset;
    }

    /** The detector is asked only about other scripts, because it takes short Latin text for anything. */
    private static Optional<Charset> otherScript(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE_BYTES);
        int outsideAscii = 0;
        int runs = 0;
        for (int at = 0; at < length; at++) {
            if (bytes[at] < 0) {
                outsideAscii++;
                runs += at == 0 || bytes[at - 1] >= 0 ? 1 : 0;
            }
        }
        if (outsideAscii < RUN_OF_OTHER_SCRIPTS * runs) {
            return Optional.empty();
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, length);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .filter(name -> Charset.isSupported(name) && !name.equals("US-ASCII"))
                .map(Charset::forName);
    }
}
