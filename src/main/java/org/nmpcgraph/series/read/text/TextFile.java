package org.nmpcgraph.series.read.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellGrid.Form;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;

/** Turns the bytes of a text file into cells. */
public final class TextFile {
    private static final int SAMPLE_LETTERS = 1 << 17;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFile() {}

    public static CellGrid read(byte[] bytes, ReadingLog log) throws IOException {
        BufferedReader whole = decoded(bytes, log);
        char[] letters = new char[SAMPLE_LETTERS];
        whole.mark(SAMPLE_LETTERS + 1);
        String head = new String(letters, 0, Math.max(0, whole.read(letters)));
        boolean cut = whole.read() >= 0;
        whole.reset();
        requireText(head);
        int start = (int) whole.skip(head.startsWith(BYTE_ORDER_MARK) ? 1 : 0);
        String sample = wholeLines(head.substring(start), cut);
        Form form = log.chosen(Setting.SEPARATOR)
                .map(name -> Form.valueOf(name.toUpperCase(Locale.ROOT)))
                .orElseGet(() -> guessForm(sample, log));
        Reader text = new ReportingReader(whole, bytes.length, log);
        return form == Form.SPACE ? SpacedText.split(text, sample) : DelimitedText.split(text, sample, form);
    }

    private static BufferedReader decoded(byte[] bytes, ReadingLog log) throws IOException {
        Optional<String> chosen = log.chosen(Setting.ENCODING);
        if (chosen.isPresent()) {
            return new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), chosen.get()));
        }
        BufferedReader text = DecodedText.of(bytes);
        noteEncoding(bytes, log);
        return text;
    }

    /** The library's reader does not tell which encoding it took, and the user has to know a guess to correct it. */
    private static void noteEncoding(byte[] bytes, ReadingLog log) throws IOException {
        String name = Optional.ofNullable(UniversalDetector.detectCharset(new ByteArrayInputStream(bytes)))
                .map(Charset::forName)
                .orElse(DecodedText.USUAL_CODE_PAGE)
                .name()
                .replace("US-ASCII", "UTF-8");
        log.guessed(Setting.ENCODING, name);
        if (!name.startsWith("UTF") && bytes.length > 0) {
            log.notice("The text was read as " + name + ". If names look wrong, choose the encoding ("
                    + Setting.ENCODING.option() + ").");
        }
    }

    private static Form guessForm(String sample, ReadingLog log) {
        Form form = Stream.of(Form.COMMA, Form.SEMICOLON, Form.TAB, Form.PIPE)
                .filter(declared -> sample.startsWith("sep=" + DelimitedText.separatorOf(declared)))
                .findFirst()
                .orElseGet(() -> Separators.of(sample));
        String name = form.name().toLowerCase(Locale.ROOT);
        log.guessed(Setting.SEPARATOR, name);
        if (form != Form.COMMA) {
            log.notice("Cells are separated by " + name + "s.");
        }
        return form;
    }

    private static String wholeLines(String head, boolean cut) {
        int lastBreak = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
        return cut && lastBreak > 0 ? head.substring(0, lastBreak) : head;
    }

    private static void requireText(String head) {
        int controls = 0;
        for (int at = 0; at < head.length(); at++) {
            controls += head.charAt(at) < ' ' && !Character.isWhitespace(head.charAt(at)) ? 1 : 0;
        }
        if (controls > 2 + head.length() / 20) {
            throw new InputException("This is neither text nor a workbook. Save the data as CSV or .xlsx."
                    + " UTF-16 is read only with a byte-order mark or by name (" + Setting.ENCODING.option()
                    + " UTF-16LE).");
        }
        String opening = head.replace(BYTE_ORDER_MARK, "").stripLeading();
        if (Stream.of("{", "[{", "[[", "[\n", "[\r", "<!", "<?xml", "<html").anyMatch(opening::startsWith)) {
            throw new InputException("This is JSON, XML or a web page, not a table. Save the data as CSV or .xlsx.");
        }
    }

    /** Reports how far the text has been consumed, taking a letter for a byte. */
    private static final class ReportingReader extends FilterReader {
        private final int byteCount;
        private final ReadingLog log;
        private long consumed;

        ReportingReader(Reader text, int byteCount, ReadingLog log) {
            super(text);
            this.byteCount = byteCount;
            this.log = log;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            log.advance(ReadingLog.SPLITTING_SHARE * consumed / Math.max(1, byteCount));
            int count = super.read(target, offset, length);
            consumed += Math.max(0, count);
            return count;
        }
    }
}
