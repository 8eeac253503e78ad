package org.crabmse.cli.programs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.crabmse.events.Assessment;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.RuleOffer;
import org.crabmse.events.Topic;
import org.crabmse.events.Trajectory;
import org.crabmse.events.runtime.Stage;
import org.crabmse.runtime.ClientSettings;
import org.crabmse.runtime.broker.KafkaNames;
import org.crabmse.study.Json;
import org.jspecify.annotations.Nullable;

/** Serves one program's rule type on Kafka, under a consumer group of its own, so that it holds up no other rule. */
public final class ProgramHost implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration CLOSING = Duration.ofSeconds(2);

    private final RulePrograms programs;
    private final String type;
    private final String service;
    private final Map<String, Object> settings;
    private final KafkaNames names;
    private final ExecutorService workers;
    private final Thread loop = RunningProgram.daemon(this::serve);

    /** A group that has lost its offsets reads old questions again, and an edited program must not answer those. */
    private final Set<String> endedStudies = ConcurrentHashMap.newKeySet();

    private volatile boolean closed;
    private volatile @Nullable String trouble;
    private long offeredNanos = System.nanoTime() - Stage.TICK.toNanos();

    private ProgramHost(RulePrograms programs, String type, Map<String, Object> client, KafkaNames names, int threads) {
        this.programs = programs;
        this.type = type;
        this.names = names;
        service = "program-" + type;
        workers = Executors.newFixedThreadPool(threads, RunningProgram::daemon);
        settings = new HashMap<>(
                Map.of("enable.metrics.push", false, "fetch.max.wait.ms", 100, "compression.type", "lz4"));
        settings.putAll(client);
        settings.putAll(Map.of(
                "allow.auto.create.topics", false, "enable.auto.commit", false, "auto.offset.reset", "earliest"));
        settings.remove("group.id");
    }

    /** One host for each type. The settings are ordinary Kafka client settings. */
    public static List<ProgramHost> start(
            RulePrograms programs, Map<String, Object> client, KafkaNames names, int threads) {
        List<ProgramHost> hosts = programs.types().stream()
                .map(type -> new ProgramHost(programs, type, client, names, threads))
                .toList();
        hosts.forEach(host -> host.loop.start());
        return hosts;
    }

    /** Why it has stopped, if it has. */
    public Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    @Override
    public void close() {
        closed = true;
        workers.shutdown();
        try {
            loop.join(3 * CLOSING.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** After a broker's absence it begins again from the last commit. */
    private void serve() {
        while (!stopped() && trouble == null) {
            try (Session session = new Session()) {
                session.run();
            } catch (RuntimeException | ExecutionException | InterruptedException e) {
                if (!stopped() && ExceptionUtils.indexOfType(e, RetriableException.class) < 0) {
                    trouble = "the host of the rule type '" + type + "' cannot use Kafka ("
                            + ClientSettings.reason(settings, e) + ")";
                }
            }
        }
    }

    private boolean stopped() {
        return closed || programs.closed();
    }

    private final class Session implements AutoCloseable {
        private final KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
        private final KafkaConsumer<String, byte[]> progress = consumer(settings);
        private final KafkaConsumer<String, byte[]> questions;

        Session() {
            Map<String, Object> grouped = new HashMap<>(settings);
            grouped.put("group.id", names.prefix() + "mse-" + service);
            questions = consumer(grouped);
        }

        void run() throws ExecutionException, InterruptedException {
            TopicPartition partition = new TopicPartition(names.topic(Topic.PROGRESS), 0);
            progress.assign(List.of(partition));
            long end = Objects.requireNonNull(
                    progress.endOffsets(List.of(partition)).get(partition));
            while (!stopped() && progress.position(partition) < end) {
                keepInTouch(POLL);
            }
            questions.subscribe(List.of(names.topic(Topic.ASSESSMENTS)));
            while (!stopped()) {
                ConsumerRecords<String, byte[]> batch = questions.poll(POLL);
                keepInTouch(Duration.ZERO);
                if (!batch.isEmpty()) {
                    answerAll(batch);
                }
            }
        }

        private void answerAll(ConsumerRecords<String, byte[]> batch) throws ExecutionException, InterruptedException {
            List<Future<RecordMetadata>> sent = Collections.synchronizedList(new ArrayList<>());
            List<CompletableFuture<Void>> tasks = new ArrayList<>();
            batch.forEach(record -> tasks.add(CompletableFuture.runAsync(
                    () -> answer(record, message -> sent.add(send(message))), workers)));
            CompletableFuture<Void> all = CompletableFuture.allOf(tasks.toArray(CompletableFuture<?>[]::new));
            while (!stopped() && !finished(all)) {
                // However long the programs take, the consumer stays in its group.
                questions.pause(questions.assignment());
                ConsumerRecords<String, byte[]> early = questions.poll(Duration.ZERO);
                early.partitions()
                        .forEach(each ->
                                questions.seek(each, early.records(each).get(0).offset()));
                keepInTouch(Duration.ZERO);
            }
            questions.resume(questions.assignment());
            if (!stopped()) {
                producer.flush();
                for (Future<RecordMetadata> each : sent) {
                    each.get();
                }
                questions.commitAsync(batch.nextOffsets(), (offsets, refused) -> {});
            }
        }

        /** The built-in rules' service reports a message that is malformed. */
        private void answer(ConsumerRecord<String, byte[]> record, Consumer<Message> out) {
            if (!stopped()
                    && !endedStudies.contains(Trajectory.ofKey(record.key()).studyId())
                    && Topic.ASSESSMENTS.tryRead(record.value()).orElse(null) instanceof Assessment question
                    && question.rule().type().equals(type)
                    && question.key().equals(record.key())) {
                programs.acceptOrFail(question, out);
            }
        }

        private void keepInTouch(Duration wait) {
            for (ConsumerRecord<String, byte[]> record : progress.poll(wait)) {
                if (Topic.PROGRESS.tryRead(record.value()).orElse(null) instanceof Progress news
                        && news.state() != Progress.State.RUNNING) {
                    endedStudies.add(news.studyId());
                }
            }
            if (System.nanoTime() - offeredNanos >= Stage.TICK.toNanos()) {
                offeredNanos = System.nanoTime();
                var unused = send(new RuleOffer(service, List.of(type)));
            }
        }

        private Future<RecordMetadata> send(Message message) {
            return producer.send(
                    new ProducerRecord<>(names.topic(Topic.of(message)), message.key(), Json.bytes(message)));
        }

        @Override
        public void close() {
            producer.close(CLOSING);
            progress.close(CloseOptions.timeout(Duration.ZERO));
            questions.close(CloseOptions.timeout(CLOSING));
        }
    }

    private static KafkaConsumer<String, byte[]> consumer(Map<String, Object> settings) {
        return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    }

    private static boolean finished(Future<?> work) throws ExecutionException, InterruptedException {
        try {
            work.get(POLL.toMillis(), TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException notYet) {
            return false;
        }
    }
}
