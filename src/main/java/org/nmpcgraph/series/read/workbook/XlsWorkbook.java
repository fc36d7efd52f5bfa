package org.nmpcgraph.series.read.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellGrid;
import org.nmpcgraph.series.read.options.ReadingLog;

/** A workbook of Excel 97 to 2003. Its records are streamed, since the library's model of a large one fills the memory. */
final class XlsWorkbook implements SheetSource {
    /** The format has no more. */
    private static final int COLUMNS = 256;

    private final DirectoryNode file;
    private final ReadingLog log;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final CellStyles styles = new CellStyles();
    private SSTRecord strings = new SSTRecord();
    private boolean countsFrom1904;

    private XlsWorkbook(DirectoryNode file, ReadingLog log) {
        this.file = file;
        this.log = log;
    }

    static CellGrid read(byte[] bytes, ReadingLog log) throws IOException {
        try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            // An .xlsx workbook with a password is wrapped in this older container.
            if (file.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
                throw WorkbookFile.hasPassword();
            }
            XlsWorkbook workbook = new XlsWorkbook(file.getRoot(), log);
            workbook.readSection(0, workbook::takeGlobal);
            return SheetChoice.read(workbook, log);
        } catch (EncryptedDocumentException locked) {
            throw WorkbookFile.hasPassword();
        } catch (OldExcelFormatException tooOld) {
            throw new InputException("This workbook is from Excel 95 or before. Save it as .xlsx or CSV.", tooOld);
        }
    }

    @Override
    public List<Listing> sheets() {
        return sheets.stream()
                .map(sheet -> new Listing(sheet.getSheetname(), !sheet.isHidden() && !sheet.isVeryHidden()))
                .toList();
    }

    @Override
    public CellGrid cells(int sheet) throws IOException {
        int section = 1 + List.of(BoundSheetRecord.orderByBofPosition(sheets)).indexOf(sheets.get(sheet));
        return SheetCells.spell(countsFrom1904, spelling -> {
            SheetReader reader = new SheetReader(spelling);
            readSection(section, reader::take);
            SheetRows rows = new SheetRows(log);
            reader.rows.forEach((row, cells) -> rows.add(row + 1, cells));
            return rows.build();
        });
    }

    /** The first section describes the workbook, and each further one is a sheet. A chart within a sheet is skipped. */
    private void readSection(int wanted, Consumer<Record> consumer) throws IOException {
        try (InputStream stream = file.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(file))) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(stream, false);
            int section = 0;
            int depth = 0;
            while (section <= wanted) {
                log.checkCancelled();
                Record next = records.nextRecord();
                if (next == null) {
                    throw new IOException("The workbook ends within section " + section);
                } else if (next instanceof BOFRecord) {
                    depth++;
                } else if (next instanceof EOFRecord) {
                    section += --depth == 0 ? 1 : 0;
                } else if (section == wanted && depth == 1) {
                    consumer.accept(next);
                }
            }
        }
    }

    private void takeGlobal(Record global) {
        if (global instanceof BoundSheetRecord sheet) {
            sheets.add(sheet);
        } else if (global instanceof FormatRecord format) {
            styles.defineFormat(format.getIndexCode(), format.getFormatString());
        } else if (global instanceof ExtendedFormatRecord style) {
            styles.addStyle(style.getFormatIndex());
        } else if (global instanceof SSTRecord shared) {
            strings = shared;
        } else if (global instanceof DateWindow1904Record window) {
            countsFrom1904 = window.getWindowing() == 1;
        }
    }

    /** Gathers a sheet's cells, which may come in any order. */
    private final class SheetReader {
        private final SheetCells spelling;
        private final Map<Integer, List<String>> rows = new TreeMap<>();

        /** The text that a formula gave follows in a record of its own. */
        private @Nullable FormulaRecord awaitingText;

        SheetReader(SheetCells spelling) {
            this.spelling = spelling;
        }

        void take(Record next) {
            if (next instanceof NumberRecord cell) {
                put(cell, number(cell, cell.getValue()));
            } else if (next instanceof LabelSSTRecord cell) {
                put(cell, strings.getString(cell.getSSTIndex()).getString());
            } else if (next instanceof LabelRecord cell) {
                put(cell, cell.getValue());
            } else if (next instanceof BoolErrRecord cell) {
                put(
                        cell,
                        cell.isError()
                                ? FormulaError.forInt(cell.getErrorValue()).getString()
                                : String.valueOf(cell.getBooleanValue()));
            } else if (next instanceof FormulaRecord cell) {
                awaitingText = cell;
                put(cell, resultOf(cell));
            } else if (next instanceof StringRecord text && awaitingText != null) {
                put(awaitingText, text.getString());
            }
        }

        private String resultOf(FormulaRecord cell) {
            return switch (cell.getCachedResultTypeEnum()) {
                case NUMERIC -> number(cell, cell.getValue());
                case BOOLEAN -> String.valueOf(cell.getCachedBooleanValue());
                case ERROR -> FormulaError.forInt(cell.getCachedErrorValue()).getString();
                default -> "";
            };
        }

        private String number(CellValueRecordInterface cell, double value) {
            return spelling.textOf(value, styles.formatOf(cell.getXFIndex()), cell.getColumn());
        }

        private void put(CellValueRecordInterface cell, String text) {
            int column = Objects.checkIndex(cell.getColumn(), COLUMNS);
            SheetRows.put(rows.computeIfAbsent(cell.getRow(), row -> new ArrayList<>()), column, text);
        }
    }
}
