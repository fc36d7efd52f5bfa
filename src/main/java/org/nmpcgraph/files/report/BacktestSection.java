package org.nmpcgraph.files.report;

import org.nmpcgraph.evidence.backtest.Backtest;
import org.nmpcgraph.picture.table.BacktestTable;

/** The graph's forecast errors by horizon, beside the baselines'. */
final class BacktestSection {
    private BacktestSection() {}

    static void write(Backtest backtest, Page page) {
        page.text("p", backtest.method()).list("warnings", backtest.warnings());
        for (Backtest.Output output : backtest.outputs()) {
            page.table(BacktestTable.of(output)).text("p", output.conclusion());
        }
    }
}
