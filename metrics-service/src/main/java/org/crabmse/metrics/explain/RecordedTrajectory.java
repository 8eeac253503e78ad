package org.crabmse.metrics.explain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.events.Failure;
import org.crabmse.events.MessageJson;
import org.crabmse.events.Topic;
import org.crabmse.events.Trajectory;
import org.crabmse.events.TrajectoryMessage;
import org.crabmse.runtime.RecordedMessage;

/** One trajectory's messages, read. A restart repeats messages, so a topic may hold several copies of a year. */
public final class RecordedTrajectory {
    /** A message, and where it is. */
    public record Copy(TrajectoryMessage message, String place) {}

    private final Trajectory trajectory;

    private final List<String> malformed = new ArrayList<>();

    private final Map<Topic, Map<Integer, List<Copy>>> byYear = new EnumMap<>(Topic.class);

    public RecordedTrajectory(Trajectory trajectory, Collection<RecordedMessage> messages) {
        this.trajectory = trajectory;
        for (RecordedMessage recorded : messages) {
            try {
                TrajectoryMessage message = (TrajectoryMessage) recorded.topic().read(recorded.value());
                if (!message.key().equals(recorded.key())) {
                    throw new IOException("its key is not " + message.key());
                }
                byYear.computeIfAbsent(recorded.topic(), topic -> new LinkedHashMap<>())
                        .computeIfAbsent(message.year(), year -> new ArrayList<>())
                        .add(new Copy(message, recorded.place()));
            } catch (IOException e) {
                malformed.add(
                        recorded.place() + " is malformed: " + StringUtils.abbreviate(MessageJson.reason(e), 300));
            }
        }
    }

    public Trajectory trajectory() {
        return trajectory;
    }

    /** Where each message that cannot be read is, and why. */
    public List<String> malformed() {
        return malformed;
    }

    /** In the order of the log. The first is the one that counted. */
    public List<Copy> copies(Topic topic, int year) {
        return byYear.getOrDefault(topic, Map.of()).getOrDefault(year, List.of());
    }

    public <T extends TrajectoryMessage> Optional<T> first(Topic topic, int year, Class<T> type) {
        return copies(topic, year).stream().findFirst().map(copy -> type.cast(copy.message()));
    }

    public Optional<Failure> failure() {
        return byYear.getOrDefault(Topic.FAILURES, Map.of()).values().stream()
                .map(copies -> (Failure) copies.get(0).message())
                .min(Comparator.comparing(Failure::year));
    }

    public Stream<Copy> all() {
        return byYear.values().stream()
                .flatMap(years -> years.values().stream())
                .flatMap(List::stream);
    }

    public String label(int year) {
        return "scenario '" + trajectory.scenario() + "', rule '" + trajectory.rule() + "', replicate "
                + trajectory.replicate() + (year > 0 ? ", year " + year : "");
    }
}
