package org.nmpcgraph.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.layout.Pane;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class FaultReporterTest extends FxTest {
    @Test
    void everyFaultIsLoggedAndABurstOfThemShowsOneDialog() {
        show(Pane::new, 600, 400);
        FaultReporter reporter = new FaultReporter(desktop);

        reporter.uncaughtException(Thread.currentThread(), new IllegalStateException("first"));
        reporter.uncaughtException(Thread.currentThread(), new IllegalStateException("second"));

        awaitText("errors.log");
        assertThat(onFx(() -> Window.getWindows().size())).isEqualTo(2);
        assertThat(desktop.folder().root().resolve("errors.log"))
                .content()
                .contains("IllegalStateException: first", "IllegalStateException: second", "at org.nmpcgraph");

        answer("OK");
        reporter.uncaughtException(Thread.currentThread(), new IllegalStateException("third"));
        awaitText("third");
    }
}
