package org.crabmse.runtime.crashes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

/** Each life is a new watch on the same notes. A crash is the notes as they stood in the middle of a task. */
class CrashWatchTest {
    private static final TopicPartition PARTITION = new TopicPartition("work", 0);
    private static final int MOST = 5;

    private final NotesInMemory notes = new NotesInMemory();
    private final List<String> setAside = new ArrayList<>();

    @Test
    void onlyTheStudyThatKillsIsSetAsideThoughOthersAreAlwaysInHand() {
        for (int life = 0; life < MOST; life++) {
            live(1, "innocent", "killer", "innocent");
            assertThat(setAside).isEmpty();
        }

        assertThat(live(1, "innocent", "killer", "innocent")).containsExactly(0, 2);
        assertThat(setAside).containsExactly("killer");
    }

    @Test
    void aLifeThatGetsThroughItsBacklogClearsTheCount() {
        for (int round = 0; round < 10; round++) {
            for (int life = 1; life < MOST; life++) {
                live(1, "s", "s", "s");
            }
            assertThat(notes.read(PARTITION)).isEqualTo("s=" + (MOST - 1));
            live(-1, "s", "s", "s");
            assertThat(notes.read(PARTITION)).isEmpty();
        }
        assertThat(setAside).isEmpty();
    }

    @Test
    void anOrderlyStopIsNoCrash() {
        notes.end = 2;
        CrashWatch watch = watch();
        watch.guard(record(0), "s", () -> {}).run();
        assertThat(notes.read(PARTITION)).isEqualTo("s=1");

        watch.stop();
        assertThat(notes.read(PARTITION)).isEmpty();
    }

    /** Dies in the message at that offset, and returns the offsets that were worked on. */
    private List<Integer> live(int fatal, String... backlog) {
        notes.end = backlog.length;
        CrashWatch watch = watch();
        List<Integer> worked = new ArrayList<>();
        List<String> atDeath = new ArrayList<>();
        List<Runnable> tasks = IntStream.range(0, backlog.length)
                .mapToObj(offset -> watch.guard(record(offset), backlog[offset], () -> {
                    worked.add(offset);
                    if (offset == fatal) {
                        atDeath.add(notes.read(PARTITION));
                    }
                }))
                .toList();
        watch.delivered(List.of(record(backlog.length - 1)));
        tasks.stream().takeWhile(task -> atDeath.isEmpty()).forEach(Runnable::run);
        atDeath.forEach(note -> notes.write(Set.of(PARTITION), note));
        return worked;
    }

    private CrashWatch watch() {
        return new CrashWatch(new CrashWatch.Settings(MOST, notes, new Turns()), setAside::add);
    }

    private static ConsumerRecord<String, String> record(long offset) {
        return new ConsumerRecord<>(PARTITION.topic(), PARTITION.partition(), offset, "", "");
    }
}
