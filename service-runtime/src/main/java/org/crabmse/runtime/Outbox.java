package org.crabmse.runtime;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.crabmse.events.Failure;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Topic;
import org.crabmse.events.Trajectory;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.runtime.broker.KafkaNames;
import org.crabmse.runtime.broker.KafkaRefusal;
import org.crabmse.runtime.broker.SubmissionParts;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A service's way out to Kafka. The producer retries for as long as the broker is away, so an error is a refusal. That fails
 * the message's trajectory or, where the broker will not take that news either, stops the service.
 */
final class Outbox {
    private static final Logger LOG = Logger.getLogger(Outbox.class);

    private final String service;
    private final KafkaNames names;
    private final Supplier<Producer<String, byte[]>> open;
    private final Consumer<String> stopService;
    private final Queue<Message> reports = new ConcurrentLinkedQueue<>();

    /** A producer's callback may not send. */
    private final Executor later = Executors.newSingleThreadExecutor(KeyedExecutor.daemons("refusals"));

    private @Nullable Producer<String, byte[]> producer;
    private volatile boolean lost;

    Outbox(String service, KafkaNames names, Supplier<Producer<String, byte[]>> open, Consumer<String> stopService) {
        this.service = service;
        this.names = names;
        this.open = open;
        this.stopService = stopService;
    }

    /** The message waits for a full batch, for {@code linger.ms} or for {@link #flush}. */
    void send(Message message) {
        for (byte[] value : SubmissionParts.split(message)) {
            send(message, value, (sent, error) -> {
                if (error != null) {
                    refused(message, error);
                }
            });
        }
    }

    /** As {@link #send(Message)}, for a caller who waits, and who reports a refusal. */
    Future<?> request(Message message) {
        List<byte[]> values = SubmissionParts.split(message);
        CompletableFuture<?>[] answers = new CompletableFuture<?>[values.size()];
        for (int i = 0; i < answers.length; i++) {
            CompletableFuture<Boolean> answer = new CompletableFuture<>();
            answers[i] = answer;
            send(message, values.get(i), (sent, error) -> {
                if (error == null) {
                    answer.complete(true);
                } else {
                    answer.completeExceptionally(error);
                }
            });
        }
        return CompletableFuture.allOf(answers);
    }

    /** Returns once the broker has answered every message so far. */
    void flush() {
        producer().flush();
    }

    /** Returns once the broker has every message so far, or the report of its refusal. Throws if one was lost. */
    void secure() {
        flush();
        sendReports();
        flush();
        if (lost) {
            throw new KafkaException("a message was lost, so its cause must be read again");
        }
    }

    private void send(Message message, byte[] value, Callback answered) {
        Producer<String, byte[]> opened = producer();
        try {
            var unused =
                    opened.send(new ProducerRecord<>(names.topic(Topic.of(message)), message.key(), value), answered);
        } catch (KafkaException e) {
            answered.onCompletion(null, e);
        }
    }

    private void refused(Message message, Exception error) {
        LOG.errorf("a message for %s was not sent: %s", message.key(), error.toString());
        Optional<Message> report = error instanceof ApiException && !KafkaRefusal.mayPass(error)
                ? report(message, error)
                : Optional.empty();
        if (report.isPresent()) {
            reports.add(report.get());
            later.execute(this::sendReports);
        } else {
            lose(message, error);
        }
    }

    /** It is small, whatever the size of the message. */
    private Optional<Message> report(Message message, Exception error) {
        if (message instanceof TrajectoryMessage input) {
            return Optional.of(new Failure(Trajectory.ofKey(input.key()), input.year(), service, why(message, error)));
        }
        return message instanceof Progress && error instanceof RecordTooLargeException
                ? Optional.of(Progress.ending(message.studyId(), Progress.State.FAILED, why(message, error)))
                : Optional.empty();
    }

    private void sendReports() {
        synchronized (later) {
            while (!reports.isEmpty()) {
                Message report = reports.remove();
                send(report, SubmissionParts.split(report).get(0), (sent, error) -> {
                    if (error != null) {
                        lose(report, error);
                    }
                });
            }
        }
    }

    /** Only the closing of the producer gives an error that is none of Kafka's protocol. */
    private void lose(Message message, Exception error) {
        lost = true;
        if (ExceptionUtils.indexOfType(error, ApiException.class) >= 0) {
            stopService.accept(why(message, error));
        }
    }

    private String why(Message message, Exception error) {
        return "Kafka did not take a message for " + names.topic(Topic.of(message)) + " ("
                + ExceptionUtils.getRootCauseMessage(error) + ")";
    }

    /** Opened on first use, since the broker's name may not resolve when the service starts. */
    private synchronized Producer<String, byte[]> producer() {
        if (producer == null) {
            producer = open.get();
        }
        return producer;
    }
}
