package org.nmpcgraph.series.read.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.options.ReadingLimits;
import org.nmpcgraph.series.read.options.ReadingLog;

/** The zip archive that a workbook is, and what its small parts tell that the workbook library does not. */
final class WorkbookArchive {
    private static final long ALWAYS_HARMLESS_BYTES = 16 << 20;
    private static final int LONGEST_SMALL_PART = 16 << 20;
    private static final Pattern STYLES = Pattern.compile("spreadsheetml\\.styles\\+xml");
    private static final Pattern UNCALCULATED = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");

    private final byte[] bytes;
    private final boolean openDocument;
    private boolean styled;
    private boolean awaitsCalculation;

    /** Is shown one file of the archive. */
    interface Visitor {
        void visit(String name, InputStream content) throws IOException;
    }

    /** Refuses an archive that is no workbook, or that unpacks beyond the {@link ReadingLimits}. */
    WorkbookArchive(byte[] bytes, ReadingLog log) throws IOException {
        this.bytes = bytes;
        requireWithinLimit(log);
        List<String> names = new ArrayList<>();
        forEachPart((name, content) -> {
            String key = name.toLowerCase(Locale.ROOT);
            names.add(key);
            styled |= key.equals("[content_types].xml") && holds(content, STYLES);
            awaitsCalculation |= key.endsWith("workbook.xml") && holds(content, UNCALCULATED);
        });
        openDocument = names.contains("content.xml");
        if (!openDocument && !names.contains("[content_types].xml")) {
            throw new InputException("This is a zip archive and no .xlsx workbook, as it has no [Content_Types].xml."
                    + " If it holds the data file, unpack it first.");
        }
    }

    boolean isOpenDocument() {
        return openDocument;
    }

    /** Some programs write no styles, and the library fails if it is asked for them then. */
    boolean isStyled() {
        return styled;
    }

    /** Whether the program that wrote it left its formulas for a spreadsheet to compute. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    void forEachPart(Visitor visitor) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream content = zip.getInputStream(entry)) {
                    visitor.visit(entry.getName().replace('\\', '/'), content);
                }
            }
        }
    }

    /** Each part is unpacked once and not kept, because the sizes that an archive declares may be false. */
    private void requireWithinLimit(ReadingLog log) throws IOException {
        long limit = Math.min(
                (long) ReadingLimits.INFLATED_MEGABYTES << 20,
                Math.max(ALWAYS_HARMLESS_BYTES, (long) ReadingLimits.INFLATION * bytes.length));
        byte[] scratch = new byte[1 << 16];
        long[] inflated = {0};
        forEachPart((name, content) -> {
            for (int count = content.read(scratch); count >= 0; count = content.read(scratch)) {
                log.checkCancelled();
                inflated[0] += count;
                if (inflated[0] > limit) {
                    throw ReadingLimits.exceeded("The workbook unpacks to", limit >> 20, "MB for a file of its size");
                }
            }
        });
    }

    private static boolean holds(InputStream content, Pattern pattern) throws IOException {
        // Without its zero bytes, the ASCII of a part in UTF-16 reads the same.
        return pattern.matcher(new String(content.readNBytes(LONGEST_SMALL_PART), UTF_8).replace("\0", ""))
                .find();
    }
}
