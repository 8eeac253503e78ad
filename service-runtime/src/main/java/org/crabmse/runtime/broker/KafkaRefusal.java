package org.crabmse.runtime.broker;

import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RetriableException;

/** Something of the cluster that no waiting will change. The message gives the cause and the cure. */
public final class KafkaRefusal extends KafkaException {
    private static final long serialVersionUID = 1;

    public KafkaRefusal(String message) {
        super(message);
    }

    /** Whether the broker is only away. In a deployment that is starting, even its name may not resolve yet. */
    public static boolean mayPass(Throwable thrown) {
        return ExceptionUtils.indexOfType(thrown, RetriableException.class) >= 0
                || ExceptionUtils.getRootCauseMessage(thrown).contains("No resolvable bootstrap urls");
    }
}
