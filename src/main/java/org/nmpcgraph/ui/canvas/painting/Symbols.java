package org.nmpcgraph.ui.canvas.painting;

import java.awt.Shape;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.picture.notation.Glyphs;
import org.nmpcgraph.picture.notation.SvgPath;

/** The notation's glyphs as nodes for buttons and menus, coloured by the style sheet. */
public final class Symbols {
    private Symbols() {}

    public static Node of(Stencil stencil) {
        return node(stencil == Stencil.LATENT ? Glyphs.latent() : Glyphs.of(stencil.type()), "plain", 22);
    }

    public static Node of(Sign sign) {
        return node(Glyphs.of(sign), sign == Sign.PLUS ? "raises" : "lowers", 18);
    }

    public static Node of(LinkTrait trait) {
        return node(Glyphs.of(trait), "plain", 22);
    }

    public static Node ofAverage() {
        return node(Glyphs.average(), "plain", 22);
    }

    public static Node of(Variant variant) {
        return row(of(variant.inputSign()), of(variant.outputSign()));
    }

    public static Node of(Coupling.Kind kind, Variant variant) {
        return row(of(variant.inputSign()), of(Stencil.of(kind)), of(variant.outputSign()));
    }

    private static Node row(Node... symbols) {
        HBox row = new HBox(symbols);
        row.setAlignment(Pos.CENTER);
        row.getStyleClass().add("symbols");
        return row;
    }

    private static Node node(Shape glyph, String tone, double width) {
        SVGPath path = new SVGPath();
        path.setContent(SvgPath.of(glyph));
        path.getStyleClass().addAll("symbol", tone);
        StackPane box = new StackPane(path);
        box.setMinSize(width, 18);
        box.setPrefSize(width, 18);
        box.setMaxSize(width, 18);
        return box;
    }
}
