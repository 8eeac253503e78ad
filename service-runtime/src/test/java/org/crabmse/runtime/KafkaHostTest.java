package org.crabmse.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.crabmse.events.Failure;
import org.crabmse.events.Message;
import org.crabmse.events.Progress;
import org.crabmse.events.Start;
import org.crabmse.events.Submission;
import org.crabmse.events.Topic;
import org.crabmse.events.Trajectory;
import org.crabmse.events.runtime.Stage;
import org.crabmse.runtime.broker.KafkaNames;
import org.crabmse.runtime.crashes.CrashWatch;
import org.crabmse.runtime.crashes.NotesInMemory;
import org.crabmse.runtime.crashes.Turns;
import org.crabmse.study.Json;
import org.crabmse.study.Overrides;
import org.crabmse.study.Study;
import org.crabmse.study.StudyReader;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A host with no broker, around a stage that answers a start with that of the next year. */
@Timeout(300) // Only so that a hang ends.
class KafkaHostTest {
    private static final Study STUDY = StudyReader.read(Fixtures.example("red-king"), Overrides.NONE, study -> {});
    private static final TopicPartition STARTS = new TopicPartition(Topic.STARTS.topicName(), 0);
    private static final int BROKEN_YEAR = 666;
    private static final int HUNGRY_YEAR = 667;

    private final List<Message> accepted = new CopyOnWriteArrayList<>();
    private final BlockingQueue<Message> sent = new LinkedBlockingQueue<>();
    private final Map<TopicPartition, Long> backlog = new HashMap<>();
    private final BlockingQueue<Long> commits = new LinkedBlockingQueue<>();
    private final Map<TopicPartition, Long> offsets = new HashMap<>();
    private final MeterRegistry meters = new SimpleMeterRegistry();

    private final Stage stage = new Stage() {
        @Override
        public String name() {
            return "test";
        }

        @Override
        public void accept(Message message, Consumer<Message> out) {
            accepted.add(message);
            if (message instanceof Start start) {
                if (start.year() == BROKEN_YEAR) {
                    throw new IllegalStateException("broken");
                }
                if (start.year() == HUNGRY_YEAR) {
                    throw new OutOfMemoryError();
                }
                out.accept(new Start(start.trajectory(), start.year() + 1));
            }
        }
    };

    private final Inbox inbox = new Inbox() {
        @Override
        public Map<TopicPartition, Long> controlEnds() {
            return backlog;
        }

        @Override
        public long unread() {
            return 0;
        }

        @Override
        public void commit(Map<TopicPartition, OffsetAndMetadata> points) {
            commits.add(points.get(STARTS).offset());
        }
    };

    private final NotesInMemory notes = new NotesInMemory();
    private int mostCrashes;
    private final BlockingQueue<String> stops = new LinkedBlockingQueue<>();
    private final Map<String, Exception> refusals = new HashMap<>();

    private final MockProducer<String, byte[]> producer =
            new MockProducer<>(true, null, new StringSerializer(), new ByteArraySerializer()) {
                @Override
                public synchronized Future<RecordMetadata> send(
                        ProducerRecord<String, byte[]> record, Callback callback) {
                    if (refusals.containsKey(record.topic())) {
                        callback.onCompletion(null, refusals.get(record.topic()));
                        return new CompletableFuture<>();
                    }
                    sent.add(Topic.named(record.topic()).tryRead(record.value()).orElseThrow());
                    return super.send(record, callback);
                }
            };

    @Test
    void workWaitsForItsStudy() throws InterruptedException {
        try (KafkaHost host = host(KafkaHost.Memory.STATEFUL)) {
            host.control(records(submission("known")));
            host.work(records(start("late", 0, 1), start("known", 0, 1)));
            assertThat(sent.take()).isEqualTo(start("known", 0, 2));

            host.control(records(submission("late")));
            assertThat(sent.take()).isEqualTo(start("late", 0, 2));
        }
    }

    @Test
    void afterARestartWhatHasEndedIsNotDoneAgain() throws InterruptedException {
        backlog.put(new TopicPartition(Topic.STUDIES.topicName(), 0), 2L);
        backlog.put(new TopicPartition(Topic.PROGRESS.topicName(), 0), 2L);
        try (KafkaHost host = host(KafkaHost.Memory.STATEFUL)) {
            host.control(records(submission("over"), submission("s")));
            assertThat(accepted).isEmpty();

            host.control(records(Progress.ending("over", Progress.State.DONE, ""), ended(0)));
            assertThat(accepted)
                    .filteredOn(Submission.class::isInstance)
                    .extracting(Message::studyId)
                    .containsExactly("s");

            host.work(records(start("over", 1, 1), start("s", 0, 1), start("s", 1, 1)));
            assertThat(sent.take()).isEqualTo(start("s", 1, 2));
        }
    }

    @Test
    void aStatefulHostCommitsNoFurtherThanTheOldestTrajectoryInFlight() throws InterruptedException {
        try (KafkaHost host = host(KafkaHost.Memory.STATEFUL)) {
            host.control(records(submission("s")));
            host.work(records(start("s", 0, 1), start("s", 0, 2), start("s", 1, 1), start("s", 2, 1)));
            host.control(records(ended(0), ended(2)));
        }
        assertThat(commits.take()).isEqualTo(2);
    }

    @Test
    void aStatelessHostNeedsNoStudyAndCommitsWhatItHasAnswered() throws InterruptedException {
        try (KafkaHost host = host(KafkaHost.Memory.STATELESS)) {
            host.work(records(start("s", 0, 1), start("s", 1, 1)));
            assertThat(List.of(sent.take(), sent.take())).containsExactly(start("s", 0, 2), start("s", 1, 2));
        }
        assertThat(commits.take()).isEqualTo(2);
    }

    @Test
    void anExceptionFailsItsOwnTrajectory() throws InterruptedException {
        try (KafkaHost host = host(KafkaHost.Memory.STATELESS)) {
            Start broken = start("s", 0, BROKEN_YEAR);
            host.work(records(broken, start("s", 1, 1)));

            assertThat(sent.take()).isEqualTo(new Failure(broken.trajectory(), BROKEN_YEAR, "test", "broken"));
            assertThat(sent.take()).isEqualTo(start("s", 1, 2));
        }
    }

    @Test
    void aMalformedMessageOrAWrongKeyFailsTheTrajectoryThatTheKeyNames() throws InterruptedException {
        try (KafkaHost host = host(KafkaHost.Memory.STATELESS)) {
            host.work(batch(List.of(
                    record(Topic.FAILURES, "s/2", "{".getBytes(StandardCharsets.UTF_8)),
                    record(Topic.STARTS, "s/3", "{".getBytes(StandardCharsets.UTF_8)),
                    record(Topic.STARTS, "s/4", Json.bytes(start("s", 5, 1))))));

            // A malformed failure gets no answer, which might go round for ever.
            assertFails(3, "mse.starts partition 0 offset 0 is malformed");
            assertFails(4, "its key is not s/5");
            assertFails(5, "its key is not s/5");
            assertThat(accepted).isEmpty();
            assertThat(meters.get("mse.malformed.messages").counter().count()).isEqualTo(3);
        }
    }

    @Test
    void anAnswerThatTheBrokerRefusesFailsItsTrajectory() throws InterruptedException {
        refusals.put("mse.starts", new RecordTooLargeException("too large"));
        try (KafkaHost host = host(KafkaHost.Memory.STATELESS)) {
            host.work(records(start("s", 7, 1)));

            assertFails(7, "too large");
        }
    }

    @Test
    void aMessageWithNoKeyFailsTheTrajectoryThatItNames() throws InterruptedException {
        Failure failure = new Failure(start("s", 6, 1).trajectory(), 1, "mine", "cannot decide");
        try (KafkaHost host = host(KafkaHost.Memory.STATEFUL)) {
            host.work(batch(List.of(
                    record(Topic.STARTS, null, Json.bytes(start("s", 5, 1))),
                    record(Topic.FAILURES, null, Json.bytes(failure)))));

            assertFails(-1, "its key is not s/5");
            assertFails(5, "its key is not s/5");
            assertThat(sent.take()).isEqualTo(failure);
        }
    }

    @Test
    void aHostHasCaughtUpOnlyOnceItHasReadAllPastProgress() {
        backlog.put(new TopicPartition(Topic.PROGRESS.topicName(), 0), 2L);
        try (KafkaHost host = host(KafkaHost.Memory.STATEFUL)) {
            host.control(records(submission("s"), ended(0)));
            assertThat(host.caughtUp()).isFalse();

            host.control(records(ended(1)));
            assertThat(host.caughtUp()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(KafkaHost.Memory.class)
    void aStudyThatKeptKillingTheServiceIsSetAsideAndOthersGoOn(KafkaHost.Memory memory) throws InterruptedException {
        mostCrashes = 3;
        notes.end = 2;
        notes.write(Set.of(STARTS), "killer=3");
        try (KafkaHost host = host(memory)) {
            host.control(records(submission("killer"), submission("s")));
            host.work(records(start("killer", 0, 1), start("s", 0, 1)));

            assertSetAside("killer", "the test service stopped 3 times in a row");
            assertThat(sent.take()).isEqualTo(start("s", 0, 2));
            assertThat(accepted).doesNotContain(start("killer", 0, 1));
        }
    }

    @Test
    void aStudyWhoseSubmissionKeptKillingTheServiceIsNotReadAgain() throws InterruptedException {
        mostCrashes = 3;
        notes.end = 2;
        notes.write(Set.of(new TopicPartition(Topic.STUDIES.topicName(), 0)), "killer=3");
        try (KafkaHost host = host(KafkaHost.Memory.STATEFUL)) {
            host.control(records(submission("killer"), submission("s")));

            assertSetAside("killer", "stopped 3 times in a row");
            assertThat(accepted).extracting(Message::studyId).containsExactly("s");
        }
    }

    @Test
    void aStudyThatFillsTheHeapIsSetAsideAtOnce() throws InterruptedException {
        try (KafkaHost host = host(KafkaHost.Memory.STATELESS)) {
            host.work(records(start("hungry", 0, HUNGRY_YEAR), start("hungry", 1, 1), start("s", 0, 1)));

            assertSetAside("hungry", "ran out of memory");
            assertThat(sent.take()).isEqualTo(start("s", 0, 2));
        }
    }

    private void assertSetAside(String id, String problem) throws InterruptedException {
        assertThat(sent.take()).isInstanceOfSatisfying(Progress.class, ending -> {
            assertThat(ending.studyId()).isEqualTo(id);
            assertThat(ending.state()).isEqualTo(Progress.State.FAILED);
            assertThat(ending.problem()).contains(problem);
        });
    }

    @Test
    void aRefusalThatCannotBeReportedStopsTheServiceAndLeavesItsWorkUncommitted() throws InterruptedException {
        refusals.put("mse.starts", new TopicAuthorizationException("not allowed"));
        refusals.put("mse.failures", new TopicAuthorizationException("not allowed"));
        try (KafkaHost host = host(KafkaHost.Memory.STATELESS)) {
            host.start();
            host.work(records(start("s", 7, 1)));

            assertThat(stops.take()).contains("mse.failures", "not allowed");
        }
        assertThat(commits).isEmpty();
    }

    private void assertFails(int number, String problem) throws InterruptedException {
        assertThat(sent.take()).isInstanceOfSatisfying(Failure.class, failure -> {
            assertThat(failure.trajectory().number()).isEqualTo(number);
            assertThat(failure.problem()).contains(problem);
        });
    }

    /** With one thread, answers come in the order in which their work was let through. */
    private KafkaHost host(KafkaHost.Memory memory) {
        return new KafkaHost(
                stage,
                inbox,
                new Outbox("test", KafkaNames.PLAIN, () -> producer, stops::add),
                meters,
                memory,
                1,
                new CrashWatch.Settings(mostCrashes, notes, new Turns()));
    }

    private static Submission submission(String id) {
        return new Submission(id, "", 1, STUDY);
    }

    private static Start start(String id, int number, int year) {
        return new Start(Trajectory.of(id, STUDY.settings(), number), year);
    }

    private static Progress ended(int number) {
        return new Progress("s", Progress.State.RUNNING, 0, 0, 0, List.of(number), null);
    }

    private ConsumerRecords<String, byte[]> records(Message... messages) {
        return batch(List.of(messages).stream()
                .map(message -> record(Topic.of(message), message.key(), Json.bytes(message)))
                .toList());
    }

    private ConsumerRecord<String, byte[]> record(Topic topic, String key, byte[] value) {
        long offset = offsets.merge(new TopicPartition(topic.topicName(), 0), 1L, Long::sum) - 1;
        return new ConsumerRecord<>(topic.topicName(), 0, offset, key, value);
    }

    /** One list keeps the order across topics. The host reads each record's own topic. */
    private static ConsumerRecords<String, byte[]> batch(List<ConsumerRecord<String, byte[]>> records) {
        return new ConsumerRecords<>(Map.of(STARTS, records), Map.of());
    }
}
