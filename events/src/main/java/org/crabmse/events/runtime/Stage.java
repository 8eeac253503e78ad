package org.crabmse.events.runtime;

import java.time.Duration;
import java.util.function.Consumer;
import org.crabmse.events.Failure;
import org.crabmse.events.Message;
import org.crabmse.events.TrajectoryMessage;

/**
 * A service's logic, with no broker: a message in, messages out. A host sends a study before its trajectories, and one
 * trajectory's messages one at a time; different trajectories may come on different threads. A message may come twice.
 */
public interface Stage {
    /** The time between ticks. */
    Duration TICK = Duration.ofSeconds(5);

    /** The service's name, as failures give it. */
    String name();

    void accept(Message message, Consumer<Message> out);

    /** Called every {@link #TICK} while the broker answers, and never without one. */
    default void tick(Consumer<Message> out) {}

    /** Called once, when a host on a broker has handed over every study that was under way as it started. */
    default void caughtUp(Consumer<Message> out) {}

    /** Called after a tick at which few messages were waiting, so that one which has not come is overdue. */
    default void keepingUp(Consumer<Message> out) {}

    /** As {@link #accept}, but an exception fails the message's trajectory and nothing else. */
    default void acceptOrFail(Message message, Consumer<Message> out) {
        try {
            accept(message, out);
        } catch (RuntimeException | StackOverflowError e) {
            if (!(message instanceof TrajectoryMessage input) || message instanceof Failure) {
                throw e;
            }
            out.accept(Failure.of(input, name(), e));
        }
    }
}
