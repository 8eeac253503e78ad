package org.crabmse.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a flag, and holds the process open until the work has wound down and closed this. */
public final class Interruption implements AutoCloseable {
    private static final long GRACE_SECONDS = 30;

    private static final int INTERRUPTED = 130;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final CountDownLatch asked = new CountDownLatch(1);

    public Interruption() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::hold, "mse-interruption"));
    }

    /** For a parent that cannot send a signal, as on Windows, or that may die without sending one. */
    public static void atEndOfInput() {
        Thread watcher = new Thread(
                () -> {
                    try {
                        System.in.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException broken) {
                        // That is an end too.
                    }
                    System.exit(INTERRUPTED);
                },
                "mse-input");
        watcher.setDaemon(true);
        watcher.start();
    }

    public boolean asked() {
        return asked.getCount() == 0;
    }

    public void await() throws InterruptedException {
        asked.await();
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void hold() {
        asked.countDown();
        try {
            closed.await(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
