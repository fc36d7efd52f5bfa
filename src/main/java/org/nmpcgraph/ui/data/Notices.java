package org.nmpcgraph.ui.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.ui.common.Notes;

/** The reader's sentences as the window shows them. */
public final class Notices {
    private static final Pattern COMMAND_LINE_HINT = Pattern.compile(" \\(--[a-z -]+\\)");

    private Notices() {}

    /** The file's extent, and then what was guessed about it. */
    static List<Label> of(DataSource source) {
        Label extent = sentence(ColumnSummary.extentOf(source.reading().table()));
        extent.getStyleClass().remove(Styles.TEXT_MUTED);
        return Stream.concat(
                        Stream.of(extent), source.reading().notices().stream().map(Notices::sentence))
                .toList();
    }

    static Label sentence(String text) {
        return Notes.paragraph(withoutOptions(text), "notice", Styles.TEXT_MUTED);
    }

    /** Messages name the command line's option in brackets, where the window has a control. */
    public static String withoutOptions(String text) {
        return COMMAND_LINE_HINT.matcher(text).replaceAll("");
    }
}
