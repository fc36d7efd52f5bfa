package org.nmpcgraph.cli;

import java.nio.file.Path;
import java.util.List;
import org.nmpcgraph.files.csv.Sheet;
import org.nmpcgraph.files.csv.TableCsv;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.series.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "data", description = "Prints a data file as it is understood, or several joined on time.")
@SuppressWarnings("NullAway.Init")
final class DataCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A table as text, or an .xlsx, .xls or .ods workbook.")
    private List<Path> files;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        Table table = data.read(files, SavedReadings.NONE);
        if (table.holdsOnlyRecords()) {
            spec.commandLine()
                    .getOut()
                    .print(Sheet.ofRecords("Data", table.records().byName()).csv());
        } else {
            TableCsv.write("time", table, spec.commandLine().getOut());
        }
    }
}
