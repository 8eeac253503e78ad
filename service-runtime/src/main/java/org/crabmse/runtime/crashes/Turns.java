package org.crabmse.runtime.crashes;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** Lets a suspect's work run while nothing else in the process does, so that a crash is laid at the right door. */
public final class Turns {
    private final ReadWriteLock lock = new ReentrantReadWriteLock(true);
    private @Nullable Object holder;
    private Runnable onLosingTurn = () -> {};

    void beside(Runnable task) {
        lock.readLock().lock();
        try {
            task.run();
        } finally {
            lock.readLock().unlock();
        }
    }

    /** The turn stays the suspect's until another suspect takes it, and {@code lost} then runs. */
    void alone(Object suspect, Runnable lost, Runnable task) {
        lock.writeLock().lock();
        try {
            if (!suspect.equals(holder)) {
                onLosingTurn.run();
                holder = suspect;
                onLosingTurn = lost;
            }
            task.run();
        } finally {
            lock.writeLock().unlock();
        }
    }
}
