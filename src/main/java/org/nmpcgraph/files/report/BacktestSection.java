package org.nmpcgraph.files.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.evidence.backtest.Backtest;
import org.nmpcgraph.evidence.backtest.Contender;
import org.nmpcgraph.graph.words.Labels;

/** The graph's forecast errors by horizon, beside the baselines'. */
final class BacktestSection {
    private BacktestSection() {}

    static void write(Backtest backtest, Page page) {
        page.text("p", backtest.method()).list("warnings", backtest.warnings());
        for (Backtest.Output output : backtest.outputs()) {
            List<List<String>> rows = new ArrayList<>();
            rows.add(row("Rows ahead", output.contenders().stream().map(Contender::title)));
            output.byHorizon().forEach(score -> rows.add(row(score.rowsAhead(), figuresOf(output, score))));
            rows.add(row("All", figuresOf(output, output.overall())));
            String unit = output.parameter().unit();
            page.text("h3", Labels.nameOf(output.parameter()))
                    .text("p", output.conclusion() + " " + output.bandRemark())
                    .table(rows)
                    .text(
                            "p",
                            "note",
                            "Root mean square errors" + (unit.isBlank() ? "" : " in " + unit) + "; lower is better.");
        }
    }

    private static Stream<String> figuresOf(Backtest.Output output, Backtest.Score score) {
        return score.errors().values().stream().map(output::figure);
    }

    private static List<String> row(String head, Stream<String> cells) {
        return Stream.concat(Stream.of(head), cells).toList();
    }
}
