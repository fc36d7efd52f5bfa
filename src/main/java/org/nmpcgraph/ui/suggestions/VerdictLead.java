package org.nmpcgraph.ui.suggestions;

import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;

/** Leads from a weak or rejected verdict on to the suggestions, and takes no room otherwise. */
public final class VerdictLead extends VBox {

    /** {@code words} puts the verdict into the banner's text. */
    public VerdictLead(Workspace workspace, Function<Verdict, String> words) {
        Action see = new Action(
                        "See suggestions", () -> workspace.panelProperty().set(Panel.SUGGESTIONS))
                .withIcon(Feather.SEARCH);
        workspace
                .documentProperty()
                .map(document -> document.model()
                        .filter(model -> workspace.freshness() == Freshness.CURRENT)
                        .map(model -> model.calibrated().assessment().verdict())
                        .filter(Verdict::callsForABetterGraph))
                .subscribe(verdict -> getChildren()
                        .setAll(verdict.stream()
                                .map(poor -> Banner.info(words.apply(poor), see))
                                .toList()));
    }

    /** A tab's content, below a banner that gives the verdict. */
    public static Node above(Node content, Workspace workspace) {
        BorderPane page = new BorderPane(content);
        page.setTop(new VerdictLead(workspace, verdict -> verdict.sentence() + ". It may only lack a part."));
        return page;
    }
}
