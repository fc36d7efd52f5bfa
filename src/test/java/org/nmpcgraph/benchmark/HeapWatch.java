package org.nmpcgraph.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Samples the live heap by forcing a full collection at intervals. A peak between two samples is missed. */
final class HeapWatch implements AutoCloseable {
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private long peakBytes;

    HeapWatch(long intervalMillis) {
        timer.scheduleWithFixedDelay(this::sample, 0, intervalMillis, TimeUnit.MILLISECONDS);
    }

    synchronized double peakMegabytes() {
        return peakBytes / (double) (1 << 20);
    }

    private synchronized void sample() {
        System.gc();
        // What is in use by now would include the garbage that the workers have made since.
        long live = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
        peakBytes = Math.max(peakBytes, live);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
