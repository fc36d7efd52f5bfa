package org.nmpcgraph.ui.layout;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.nmpcgraph.files.json.JsonValue;

/** How the user has arranged the window. It is remembered between runs. */
public final class WindowLayout {
    /** The size is that of the window while it is not maximised. */
    public record Frame(double width, double height, boolean maximised) {}

    private static final Shares USUAL_RESULTS = new Shares(0.57, 0.5);
    private static final Shares USUAL_INSPECTOR = new Shares(0.78, 0.65);

    private final BooleanProperty resultsBelow = new SimpleBooleanProperty();
    private final BooleanProperty inspectorShown = new SimpleBooleanProperty(true);
    private final ObjectProperty<Shares> resultsDivider = new SimpleObjectProperty<>(USUAL_RESULTS);
    private final ObjectProperty<Shares> inspectorDivider = new SimpleObjectProperty<>(USUAL_INSPECTOR);
    private final ObjectProperty<Frame> frame = new SimpleObjectProperty<>(new Frame(1440, 900, false));

    public BooleanProperty resultsBelowProperty() {
        return resultsBelow;
    }

    public BooleanProperty inspectorShownProperty() {
        return inspectorShown;
    }

    public ObjectProperty<Shares> resultsDividerProperty() {
        return resultsDivider;
    }

    public ObjectProperty<Shares> inspectorDividerProperty() {
        return inspectorDivider;
    }

    public ObjectProperty<Frame> frameProperty() {
        return frame;
    }

    /** Leaves the window's own size as it is. */
    public void reset() {
        resultsBelow.set(false);
        inspectorShown.set(true);
        resultsDivider.set(USUAL_RESULTS);
        inspectorDivider.set(USUAL_INSPECTOR);
    }

    public void onChange(Runnable observer) {
        Stream.of(resultsBelow, inspectorShown, resultsDivider, inspectorDivider, frame)
                .forEach(property -> property.addListener((observable, before, after) -> observer.run()));
    }

    public void read(JsonValue json) {
        resultsBelow.set(json.get("resultsBelow").asBoolean());
        inspectorShown.set(json.get("inspectorShown").asBoolean());
        resultsDivider.set(sharesIn(json.get("resultsDivider")));
        inspectorDivider.set(sharesIn(json.get("inspectorDivider")));
        frame.set(new Frame(
                json.get("width").asNumber(),
                json.get("height").asNumber(),
                json.get("maximised").asBoolean()));
    }

    public void writeTo(ObjectNode json) {
        json.put("resultsBelow", resultsBelow.get()).put("inspectorShown", inspectorShown.get());
        write(resultsDivider.get(), json.putObject("resultsDivider"));
        write(inspectorDivider.get(), json.putObject("inspectorDivider"));
        json.put("width", frame.get().width())
                .put("height", frame.get().height())
                .put("maximised", frame.get().maximised());
    }

    private static Shares sharesIn(JsonValue json) {
        return new Shares(json.get("across").asNumber(), json.get("down").asNumber());
    }

    private static void write(Shares shares, ObjectNode json) {
        json.put("across", shares.across()).put("down", shares.down());
    }
}
