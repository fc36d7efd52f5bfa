package org.nmpcgraph.ui;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Labeled;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.ui.document.DocumentProblems;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.NextStep;
import org.nmpcgraph.ui.document.Workspace;

/** How far one of the three steps to a forecast has come: graph, data, model. */
record Standing(Progress progress, String text) {
    enum Progress {
        OPEN(Feather.CIRCLE),
        UNDER_WAY(Feather.LOADER),
        ATTENTION(Feather.ALERT_TRIANGLE),
        REJECTED(Feather.X_CIRCLE),
        DONE(Feather.CHECK);

        private final Feather icon;

        Progress(Feather icon) {
            this.icon = icon;
        }

        Ikon icon() {
            return icon;
        }
    }

    static Standing ofGraph(Workspace workspace) {
        if (workspace.graph().components().isEmpty()) {
            return new Standing(Progress.OPEN, "Nothing drawn yet");
        }
        List<Problem> blocking =
                workspace.problems().stream().filter(Problem::isError).toList();
        long errors =
                blocking.stream().filter(problem -> !NextStep.isOne(problem)).count();
        if (errors > 0) {
            return new Standing(Progress.ATTENTION, Counts.of(errors, "error") + " in the graph");
        }
        return blocking.isEmpty()
                ? new Standing(Progress.DONE, "Well formed")
                : new Standing(Progress.OPEN, "Still being drawn");
    }

    /** The verdict on the graph, or how far it is drawn while there is none. */
    static Standing ofEvidence(Workspace workspace) {
        return verdictIn(workspace)
                .map(verdict -> new Standing(
                        switch (verdict) {
                            case SUPPORTED -> Progress.DONE;
                            case WEAK -> Progress.ATTENTION;
                            case REJECTED -> Progress.REJECTED;
                            case UNDETERMINED -> Progress.OPEN;
                        },
                        verdict.sentence()))
                .orElseGet(() -> ofGraph(workspace));
    }

    private static Optional<Verdict> verdictIn(Workspace workspace) {
        return workspace
                .document()
                .model()
                .filter(model -> workspace.freshness() == Freshness.CURRENT)
                .map(model -> model.calibrated().assessment().verdict());
    }

    static Standing ofData(Workspace workspace) {
        List<DataSource> sources = workspace.document().data().sources();
        if (sources.isEmpty()) {
            return new Standing(Progress.OPEN, "Data");
        }
        boolean unbound =
                workspace.problems().stream().anyMatch(problem -> problem.code().equals(DocumentProblems.NO_COLUMN));
        return new Standing(
                unbound ? Progress.ATTENTION : Progress.DONE,
                "Data: " + (sources.size() == 1 ? sources.get(0).name() : Counts.of(sources.size(), "file")));
    }

    static Standing ofModel(Workspace workspace, boolean calibrating) {
        if (calibrating) {
            return new Standing(Progress.UNDER_WAY, "Calibrating…");
        }
        Freshness freshness = workspace.freshness();
        if (verdictIn(workspace).equals(Optional.of(Verdict.REJECTED))) {
            return new Standing(Progress.REJECTED, "Model rejected");
        }
        return freshness.isOutOfDate()
                ? new Standing(Progress.ATTENTION, "Model out of date")
                : new Standing(freshness == Freshness.CURRENT ? Progress.DONE : Progress.OPEN, "Model");
    }

    Standing withText(String newText) {
        return new Standing(progress, newText);
    }

    void showOn(Labeled label) {
        label.setText(text);
        if (label.getGraphic() instanceof FontIcon icon) {
            icon.setIconCode(progress.icon());
        } else {
            label.setGraphic(new FontIcon(progress.icon()));
            label.getStyleClass().add("standing");
        }
        label.pseudoClassStateChanged(PseudoClass.getPseudoClass("done"), progress == Progress.DONE);
        label.pseudoClassStateChanged(PseudoClass.getPseudoClass("attention"), progress == Progress.ATTENTION);
        label.pseudoClassStateChanged(PseudoClass.getPseudoClass("rejected"), progress == Progress.REJECTED);
    }
}
