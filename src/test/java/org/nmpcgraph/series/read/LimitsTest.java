package org.nmpcgraph.series.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.ReadingLog;

class LimitsTest {
    @TempDir
    private Path folder;

    @Test
    void refusesAHugeFileUnread() throws IOException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(251L << 20);
        }
        assertThatThrownBy(() -> TableReader.read(file, ReadOptions.AUTOMATIC))
                .hasMessage("huge.csv: The file has more than the limit of 250 MB.");
    }

    @Test
    void refusesTooManyColumnsOrRows() {
        assertRefused(("x,".repeat(10_001) + "\n" + "1,".repeat(10_001)).getBytes(UTF_8), "10,000 columns");
        assertRefused(("x\n1" + "\n".repeat(5_000_001)).getBytes(UTF_8), "5,000,000 rows");
    }

    @Test
    void refusesALongCell() {
        assertRefused(
                ("t,x\n0,1\n1," + "9".repeat(40_000)).getBytes(UTF_8),
                "line 3, column 2 has more than the limit of 32,767 characters");
        assertRefused(("t,x\n0,1\n1," + "9".repeat(3_000_000)).getBytes(UTF_8), "32,767 characters");
    }

    @Test
    void refusesALongTableThatWouldSpreadEnormously() {
        String rows = IntStream.range(0, 6000)
                .mapToObj(row -> row + ",s" + row + ",1\n")
                .collect(Collectors.joining());
        assertRefused(("t,series,value\n" + rows).getBytes(UTF_8), "5,000 series");
    }

    @Test
    void refusesAWorkbookThatInflatesEnormously() {
        assertRefused(
                Workbooks.edited(Workbooks.sample(), xml -> xml.replace("</sst>", " ".repeat(20 << 20) + "</sst>")),
                "unpacks to more than");
    }

    @Test
    void namesFormatsThatItDoesNotRead() {
        assertRefused(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, "not a readable .xls workbook");
        assertRefused(new byte[] {0x1F, (byte) 0x8B, 8}, "compressed");
        assertRefused(new byte[] {'P', 'K', 3, 4, 0}, "not a readable .xlsx");
        assertThatThrownBy(() -> TableReader.read(folder, ReadOptions.AUTOMATIC))
                .hasMessageContaining("it is a folder");
    }

    @Test
    void reportsProgressAndStopsWhenInterrupted() throws IOException {
        String rows = IntStream.range(0, 20_000).mapToObj(row -> row + ",1\n").collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("long.csv"), "t,x\n" + rows);
        List<Double> shares = new ArrayList<>();
        ReadingLog log = new ReadingLog(ReadOptions.AUTOMATIC, share -> {
            shares.add(share);
            if (share > 0.2) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            assertThatThrownBy(() -> TableReader.read(file, log)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(shares).isSorted().hasSizeGreaterThan(2).allMatch(share -> share < 0.5);
    }

    private static void assertRefused(byte[] bytes, String reason) {
        assertThatThrownBy(() -> Tables.read(bytes, ReadOptions.AUTOMATIC))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
