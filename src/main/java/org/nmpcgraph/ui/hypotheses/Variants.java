package org.nmpcgraph.ui.hypotheses;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.NameDialog;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;

/** Keeps, restores, renames and deletes variants of the graph, each as one undo step. No two mean the same. */
final class Variants {
    private static final String DRAWING = "Current drawing";

    private final Workspace workspace;
    private final NameDialog naming;

    Variants(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        naming = new NameDialog(dialogs, "variant", this::isTaken);
    }

    /** The kept variants, followed by the drawing unless it is one of them. */
    static List<Hypothesis> withDrawing(Document document) {
        return needsKeeping(document)
                ? plus(document.variants(), new Hypothesis(DRAWING, document.graph()))
                : document.variants();
    }

    Action keep() {
        return new Action("Keep this graph…", this::keepDrawing)
                .withIcon(Feather.BOOKMARK)
                .unless(workspace.documentProperty().map(Variants::whyNotKeep));
    }

    /** A drawing that would be lost is kept as a variant of its own. */
    void restore(Hypothesis variant) {
        Document before = workspace.document();
        Hypothesis rescued = new Hypothesis(freshName(), before.graph());
        boolean rescue = needsKeeping(before);
        workspace.change(
                "Restore variant",
                document -> document.withGraph(variant.graph())
                        .withVariants(rescue ? plus(document.variants(), rescued) : document.variants()));
        workspace
                .messageProperty()
                .set("Restored “" + variant.name() + "”"
                        + (rescue ? "; the drawing before it is kept as “" + rescued.name() + "”" : ""));
    }

    void rename(Hypothesis variant) {
        naming.ask("Rename the variant", "Rename", variant.name())
                .ifPresent(name -> change(
                        "Rename variant",
                        all -> all.stream()
                                .map(other -> other.equals(variant) ? variant.withName(name) : other)
                                .toList()));
    }

    void delete(Hypothesis variant) {
        change(
                "Delete variant",
                all -> all.stream().filter(other -> !other.equals(variant)).toList());
    }

    private void keepDrawing() {
        naming.ask("Keep this graph as a variant", "Keep", freshName())
                .ifPresent(name -> change("Keep variant", all -> plus(all, new Hypothesis(name, workspace.graph()))));
    }

    private void change(String label, UnaryOperator<List<Hypothesis>> change) {
        workspace.change(label, document -> document.withVariants(change.apply(document.variants())));
    }

    private String freshName() {
        return IntStream.iterate(workspace.document().variants().size() + 1, number -> number + 1)
                .mapToObj(number -> "Variant " + number)
                .filter(name -> !isTaken(name))
                .findFirst()
                .orElseThrow();
    }

    private boolean isTaken(String name) {
        return name.equals(DRAWING)
                || workspace.document().variants().stream()
                        .anyMatch(variant -> variant.name().equals(name));
    }

    private static boolean needsKeeping(Document document) {
        return whyNotKeep(document).isEmpty();
    }

    private static String whyNotKeep(Document document) {
        if (document.graph().components().isEmpty()) {
            return "Draw a graph first.";
        }
        return document.variants().stream()
                .filter(variant -> variant.means(document.graph()))
                .findFirst()
                .map(variant -> "This graph is already kept as “" + variant.name() + "”.")
                .orElse("");
    }

    private static List<Hypothesis> plus(List<Hypothesis> variants, Hypothesis another) {
        return Stream.concat(variants.stream(), Stream.of(another)).toList();
    }
}
