package org.crabmse.metrics.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.crabmse.events.Outcome;
import org.crabmse.events.Progress;
import org.crabmse.events.Topic;
import org.crabmse.events.Trajectory;
import org.crabmse.metrics.explain.Explanation;
import org.crabmse.metrics.explain.RecordedTrajectory;
import org.crabmse.metrics.report.MetricLabel;
import org.crabmse.metrics.results.Manifest;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.metrics.results.Scoreboard;
import org.crabmse.metrics.results.TrajectoryJournal;
import org.crabmse.runtime.BrokerLog;
import org.crabmse.runtime.RecordedMessage;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Scenario;
import org.crabmse.study.Study;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A study's results as they stand, whether it is running or past. */
@Path("/api/studies")
@Produces(MediaType.APPLICATION_JSON)
public class ResultsApi {

    private static final List<Topic> EXPLAINING =
            List.of(Topic.ASSESSMENTS, Topic.DECISIONS, Topic.OUTCOMES, Topic.FAILURES);

    /** What a study compares. Trajectories are numbered by replicate, then scenario, then rule, from 0. */
    public record Design(
            List<String> scenarios, List<String> rules, int replicates, int years, List<MetricLabel> metrics) {}

    /** A line of metrics.csv. A value that does not exist is absent. */
    public record Value(
            String scenario,
            String rule,
            String metric,
            @Nullable Double value,
            @Nullable Double mcSe,
            int replicates) {}

    /** A fished year, and its decision in words. */
    public record Year(
            int year,
            double tacKt,
            double mmbMatingKt,
            double oflKt,
            List<String> explanation,
            double retainedKt,
            List<Explanation.Part> parts) {}

    private record Stopped(String id, long journalBytes, List<Scoreboard.Line> lines) {}

    private final MetricsChannels service;
    private final KafkaReader kafka;

    /** A page asks every second, and a journal can be long. */
    private volatile @Nullable Stopped lastStopped;

    ResultsApi(MetricsChannels service, KafkaReader kafka) {
        this.service = service;
        this.kafka = kafka;
    }

    @GET
    @Path("{id}/design")
    @Operation(summary = "A study's scenarios, rules and metrics")
    public Design design(@PathParam("id") String id) {
        Study study = manifest(id).study();
        return new Design(
                study.settings().scenarios().stream().map(Scenario::name).toList(),
                study.settings().rules().stream().map(RuleSpec::name).toList(),
                study.settings().replicates(),
                study.settings().years(),
                MetricLabel.all(study));
    }

    @GET
    @Path("{id}/metrics")
    @Operation(summary = "The metrics, over the trajectories that have ended so far")
    public List<Value> metrics(@PathParam("id") String id) throws IOException {
        List<Scoreboard.Line> lines = service.directory().status(id).files().contains(ResultFiles.METRICS)
                ? ResultFiles.readMetrics(
                        service.directory().folder(id), manifest(id).study())
                : unfinished(id);
        return lines.stream()
                .map(line -> new Value(
                        line.scenario(),
                        line.rule(),
                        line.metric(),
                        finite(line.value()),
                        finite(line.mcSe()),
                        line.replicates()))
                .toList();
    }

    @GET
    @Path("{id}/trajectories/{number}")
    @Operation(summary = "A trajectory's years so far, each with its decision explained from the messages")
    public List<Year> trajectory(@PathParam("id") String id, @PathParam("number") int number) throws IOException {
        Manifest manifest = manifest(id);
        Study study = manifest.study();
        if (number < 0 || number >= study.trajectories()) {
            throw Refusal.of(
                    404, "The study's trajectories are numbered from 0 to " + (study.trajectories() - 1) + ".");
        }
        RecordedTrajectory recorded =
                new RecordedTrajectory(Trajectory.of(id, study.settings(), number), messages(id, manifest, number));
        List<Year> years = new ArrayList<>();
        for (int year = study.firstYear(); year <= study.lastYear(); year++) {
            Optional<Explanation> words = Explanation.of(recorded, year, null);
            recorded.first(Topic.OUTCOMES, year, Outcome.class)
                    .ifPresent(outcome -> years.add(new Year(
                            outcome.year(),
                            outcome.quota().tacKt(),
                            outcome.stock().mmbMatingKt(),
                            outcome.stock().oflKt(),
                            words.map(Explanation::lines).orElse(List.of()),
                            outcome.harvest().retainedKt(),
                            words.map(Explanation::parts).orElse(List.of()))));
        }
        return years;
    }

    private List<Scoreboard.Line> unfinished(String id) throws IOException {
        StudyDirectory directory = service.directory();
        java.nio.file.Path journal = directory.folder(id).resolve(ResultFiles.UNFINISHED);
        if (directory.status(id).state() == Progress.State.RUNNING || !Files.exists(journal)) {
            return service.stage().metricsSoFar(directory.lastAttempt(id)).orElse(List.of());
        }
        Stopped known = lastStopped;
        long bytes = Files.size(journal);
        if (known == null || !known.id().equals(id) || known.journalBytes() != bytes) {
            known = new Stopped(
                    id,
                    bytes,
                    TrajectoryJournal.scores(directory.folder(id), manifest(id).study())
                            .lines());
            lastStopped = known;
        }
        return known.lines();
    }

    private List<RecordedMessage> messages(String id, Manifest manifest, int number) throws IOException {
        if (service.directory().onBroker(id)) {
            // A resumed study has begun some trajectories again; the last attempt counts.
            List<RecordedMessage> found = List.of();
            for (int attempt = manifest.studyIds().size() - 1; attempt >= 0 && found.isEmpty(); attempt--) {
                found = kafka.trajectory(
                        manifest.studyIds().get(attempt) + "/" + number,
                        EXPLAINING,
                        manifest.study().lastYear());
            }
            return found;
        }
        BrokerLog log = BrokerLog.of(service.directory().folder(id))
                .orElseThrow(
                        () -> Refusal.of(
                                404,
                                "This run kept no messages here (--in-process keeps none). Its report holds its trajectories."));
        java.util.NavigableMap<Integer, List<RecordedMessage>> byAttempt = new TreeMap<>(Map.of(-1, List.of()));
        List<String> keys =
                manifest.studyIds().stream().map(each -> each + "/" + number).toList();
        log.read(EXPLAINING, recorded -> {
            if (keys.contains(recorded.key())) {
                byAttempt
                        .computeIfAbsent(keys.indexOf(recorded.key()), attempt -> new ArrayList<>())
                        .add(recorded);
            }
        });
        return byAttempt.lastEntry().getValue();
    }

    private Manifest manifest(String id) {
        return service.directory().manifest(id);
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
