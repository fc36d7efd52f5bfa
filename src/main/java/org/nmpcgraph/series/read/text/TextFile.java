package org.nmpcgraph.series.read.text;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.cells.CellGrid.Form;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;

/** Turns the bytes of a text file into cells. */
public final class TextFile {
    private static final int SAMPLE_BYTES = 1 << 17;
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFile() {}

    public static CellGrid read(byte[] bytes, ReadingLog log) {
        Charset charset = Encodings.of(bytes, log);
        String head = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), charset);
        requireText(head);
        int start = head.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.getBytes(charset).length : 0;
        String sample = wholeLines(start > 0 ? head.substring(1) : head, bytes.length > SAMPLE_BYTES);
        Form form = log.chosen(Setting.SEPARATOR)
                .map(name -> Form.valueOf(name.toUpperCase(Locale.ROOT)))
                .orElseGet(() -> guessForm(sample, log));
        Reader text = new InputStreamReader(new ReportingInput(bytes, start, log), charset);
        return form == Form.SPACE ? SpacedText.split(text, sample) : DelimitedText.split(text, sample, form);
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
            throw new InputException("This is neither text nor a workbook. Save the data as CSV or .xlsx.");
        }
        String opening = head.replace(BYTE_ORDER_MARK, "").stripLeading();
        if (Stream.of("{", "[{", "[[", "[\n", "[\r", "<!", "<?xml", "<html").anyMatch(opening::startsWith)) {
            throw new InputException("This is JSON, XML or a web page, not a table. Save the data as CSV or .xlsx.");
        }
    }

    /** Reports how far the bytes have been consumed. */
    private static final class ReportingInput extends ByteArrayInputStream {
        private final ReadingLog log;

        ReportingInput(byte[] bytes, int start, ReadingLog log) {
            super(bytes, start, bytes.length - start);
            this.log = log;
        }

        @Override
        public synchronized int read(byte[] target, int offset, int length) {
            log.advance(ReadingLog.SPLITTING_SHARE * pos / Math.max(1, count));
            return super.read(target, offset, length);
        }
    }
}
