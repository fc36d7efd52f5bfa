package org.nmpcgraph.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.ui.FxTest;
import org.testfx.util.WaitForAsyncUtils;

class WaitTest extends FxTest {
    private final List<String> events = new CopyOnWriteArrayList<>();

    @BeforeEach
    void startEndlessWork() {
        show(VBox::new, 800, 500);
        interact(() -> new Wait(desktop.dialogs(), "backtest")
                .skippable(() -> events.add("skipped"))
                .run(listener -> endless(), events::add));
        await(() -> events.contains("started"));
    }

    @Test
    void cancelInterruptsTheWorkAndNothingFollows() {
        answer("Cancel");

        await(() -> events.contains("interrupted"));
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(events).containsExactly("started", "interrupted");
    }

    @Test
    void skippingInterruptsTheWorkAndGoesOnWithoutIt() {
        answer("Leave it out");

        await(() -> events.size() >= 3);
        assertThat(events).containsExactlyInAnyOrder("started", "interrupted", "skipped");
    }

    private String endless() {
        events.add("started");
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException expected) {
            events.add("interrupted");
        }
        return "finished";
    }
}
