package org.nmpcgraph.series.read.workbook;

import java.io.IOException;
import java.util.List;
import org.nmpcgraph.series.read.cells.CellGrid;

/** A workbook in one of the formats. */
interface SheetSource {
    /** A sheet as the workbook lists it. */
    record Listing(String name, boolean visible) {}

    List<Listing> sheets();

    /** The cells of the sheet at this index of {@link #sheets}. */
    CellGrid cells(int sheet) throws IOException;
}
