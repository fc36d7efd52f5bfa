package org.nmpcgraph.series.read.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.nmpcgraph.series.read.options.ReadingLimits;
import org.nmpcgraph.series.read.options.ReadingLog;

/** The zip archive that an .xlsx or .ods workbook is. Its parts go by their paths, in any case and with either slash. */
final class WorkbookArchive implements Closeable {
    private static final long ALWAYS_HARMLESS_BYTES = 16 << 20;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final ReadingLog log;

    /** Is given a cursor in a part. */
    interface PartReader {
        void read(XmlPart xml) throws XMLStreamException;
    }

    /** Refuses an archive that unpacks beyond the {@link ReadingLimits}. */
    WorkbookArchive(byte[] bytes, ReadingLog log) throws IOException {
        this.log = log;
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        Collections.list(zip.getEntries()).forEach(entry -> parts.put(key(entry.getName()), entry));
        requireWithin(Math.min(
                (long) ReadingLimits.INFLATED_MEGABYTES << 20,
                Math.max(ALWAYS_HARMLESS_BYTES, (long) ReadingLimits.INFLATION * bytes.length)));
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    /** Gives the reader the start of a part that must be there. */
    void read(String part, PartReader reader) throws IOException {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new IOException("The archive has no " + part);
        }
        try (InputStream content = zip.getInputStream(entry)) {
            reader.read(new XmlPart(content, log));
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    /** Gives the reader the start of each element that it has not moved past. An absent part has none. */
    void forEachElement(String part, PartReader reader) throws IOException {
        if (has(part)) {
            read(part, xml -> {
                while (xml.nextElement()) {
                    reader.read(xml);
                }
            });
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Each part is unpacked once and not kept, because the sizes that an archive declares may be false. */
    private void requireWithin(long limit) throws IOException {
        byte[] scratch = new byte[1 << 16];
        long inflated = 0;
        for (ZipArchiveEntry entry : parts.values()) {
            try (InputStream content = zip.getInputStream(entry)) {
                for (int count = content.read(scratch); count >= 0; count = content.read(scratch)) {
                    log.checkCancelled();
                    inflated += count;
                    if (inflated > limit) {
                        throw ReadingLimits.exceeded(
                                "The workbook unpacks to", limit >> 20, "MB for a file of its size");
                    }
                }
            }
        }
    }

    private static String key(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
