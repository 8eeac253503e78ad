package org.crabmse.cli.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crabmse.cli.Commands.command;
import static org.crabmse.cli.Commands.succeed;
import static org.crabmse.testing.Fixtures.csv;
import static org.crabmse.testing.Fixtures.number;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.crabmse.cli.Commands;
import org.crabmse.events.Message;
import org.crabmse.events.Topic;
import org.crabmse.metrics.explain.Difference;
import org.crabmse.metrics.results.ResultFiles;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real programs as rules, good and bad. */
@Timeout(600)
@DisabledOnOs(OS.WINDOWS)
class RuleProgramIT {
    private static final Path EXAMPLES = Fixtures.ROOT.resolve("examples/rule-programs");

    /** It notes its process and a child's, and answers 1 kt except as the test says for replicate 2 in 2013. */
    private static final String SCRIPT = """
            echo $$ >> "$0.pids"
            sleep 600 & echo $! >> "$0.pids"
            while read -r line; do
              case $line in *'"replicate":2},"year":2013'*) echo 'my last words' >&2; %s ;; esac
              echo '{"tac_kt": 1}'
            done
            """;

    @TempDir
    Path folder;

    private Path study;
    private Path script;
    private Path out;

    @BeforeEach
    void writeStudy() throws IOException {
        study = Fixtures.smallStudy(folder, 3, 1);
        Fixtures.edit(study, "(?s)years: 10.*", """
                years: 4
                estimator: perfect
                rules:
                  - {name: B, type: msy_catch}
                  - {name: mine, type: own, parameters: {rate: 0.1}}
                """);
        script = folder.resolve("my rule.sh");
        out = folder.resolve("out");
    }

    @AfterEach
    void noProcessIsLeft() throws Exception {
        Programs.await(
                "the programs' end",
                Duration.ofSeconds(60),
                () -> started().stream()
                        .noneMatch(pid -> ProcessHandle.of(Long.parseLong(pid))
                                .flatMap(process -> process.info().command())
                                .isPresent()));
    }

    @Test
    void theExamplesEqualTheFormulaInProcessAndOverKafka() throws Exception {
        Fixtures.needs(Programs.works("Rscript", "-e", "library(jsonlite)"), "R with jsonlite");
        String r = "--rule-program=r_ramp=Rscript '" + EXAMPLES.resolve("ramp.R") + "'";
        String python =
                "--rule-program=python_ramp=" + Programs.python("json") + " \"" + EXAMPLES.resolve("ramp.py") + "\"";
        Path example = EXAMPLES.resolve("study.yaml");
        succeed("run", example, r, python, "--replicates=2", "--in-process", "--out", out);

        List<CSVRecord> rows = csv(out.resolve("trajectories.csv"));
        assertThat(rows).hasSize(3 * 40);
        for (int i = 40; i < rows.size(); i++) {
            assertThat(number(rows.get(i), "tac_kt"))
                    .isPositive()
                    .isCloseTo(number(rows.get(i % 40), "tac_kt"), within(1e-9));
        }
        Path kafka = folder.resolve("kafka");
        try (Programs programs = new Programs(folder)) {
            programs.run(
                    0,
                    Map.of(),
                    Programs.application("cli", "run", example, r, python, "--replicates=2", "--out", kafka));
        }
        Fixtures.assertSameResults(out, kafka);
        assertThat(succeed("audit", kafka).out()).contains("Those 80 decisions were not recomputed");
        assertThat(succeed("audit", kafka, r, python).out()).contains("passed").doesNotContain("not recomputed");
        assertThat(command("audit", kafka, program(":").replace("=own=", "=r_ramp="))
                        .out())
                .contains("The audit failed", "rule 'R'", "recomputed as 1.0");
        String first = rows.get(0).get("tac_kt");
        assertThat(succeed("replay", kafka, "--rules=Python", python).out())
                .contains("base,formula,1,2018," + first + ",Python," + first.substring(0, 9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            exit 3                                          | ended with status 3
            exit 0                                          | must go on reading lines
            sleep 600                                       | gave no answer in 3 s
            echo loading; continue                          | wrote 'loading', which is not one JSON object
            printf '{"tac_kt": 1}\\n{"tac_kt": 2}\\n'; continue | wrote '{"tac_kt": 2}', after its answer
            echo '{"tac_kt": "lots"}'; continue             | whose tac_kt is not one number
            while :; do printf %01000d 0; done              | with no end of line
            """)
    void aFaultFailsItsOwnTrajectoryByName(String misdeed, String fault) throws IOException {
        Commands.Result result = command(
                "run",
                study,
                program(misdeed),
                "--rule-timeout=" + (misdeed.startsWith("sleep") ? 3 : 60),
                "--threads=1",
                "--in-process",
                "--out",
                out);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .contains("1 of 6 trajectories failed", "rule 'mine', replicate 2, year 2013", fault, "my last words");
        assertThat(csv(out.resolve("trajectories.csv"))).hasSize(5 * 4 + 1);
        assertThat(started())
                .as("a process and its child, before and after the fault")
                .hasSize(4);
    }

    @Test
    void aProgramThatIsNotFoundFailsItsRuleWithoutBeingTriedEachTime() throws IOException {
        Commands.Result result = command(
                "run",
                study,
                "--rule-program=own=no-such-program-here",
                "--replicates=20",
                "--in-process",
                "--out",
                out);

        assertThat(result.err()).contains("20 of 40 trajectories failed", "status 127", "no-such-program-here");
        assertThat(out.resolve("incidents.csv")).content().contains("was not asked, since it keeps failing");
    }

    @Test
    void adviseAndTuneAskTheProgram() throws IOException {
        Files.writeString(
                script,
                "while read -r line; do rate=${line#*'\"rate\":'}; echo \"{\\\"tac_kt\\\": ${rate%%\\}*}}\"; done\n");
        String program = "--rule-program=own=sh '" + script + "'";

        assertThat(succeed("advise", study, program).out()).containsPattern("mine +100 ");
        assertThat(command("advise", study, "--rule-program=own=echo broken >&2")
                        .err())
                .contains("rule 'mine'", "broken");
        assertThat(succeed("tune", study, program, "--rule=mine", "--parameter=rate", "--target=mean_tac_kt=0.25")
                        .out())
                .contains("0.25");
        assertThat(command("tune", study, program, "--rule=mine", "--parameter=rates", "--target=mean_tac_kt=0.25")
                        .err())
                .contains("has no parameter 'rates'");
    }

    @Test
    void adviseGivesARuleWhatARunsFirstYearDoes() throws IOException {
        Fixtures.edit(
                study,
                "(?s)estimator: perfect.*",
                "rules: [{name: mine, type: own, asks_for: [numbers_at_size, time_series, data]}]");
        Path asked = folder.resolve("asked.jsonl");
        String recording =
                "--rule-program=own=tee '" + asked + "' | while read -r line; do echo '{\"tac_kt\": 1}'; done";
        succeed("run", study, recording, "--replicates=1", "--in-process", "--out", out);
        Message first = Topic.ASSESSMENTS.read(Files.readAllLines(asked).get(0).getBytes(StandardCharsets.UTF_8));
        succeed("advise", study, recording);
        List<String> years = Files.readAllLines(asked);
        Message advised = Topic.ASSESSMENTS.read(years.get(years.size() - 1).getBytes(StandardCharsets.UTF_8));

        assertThat(years.get(years.size() - 1)).contains("mature_old_millions", "recruits_millions", "cvs");
        assertThat(Difference.between(
                        first,
                        advised,
                        (path, one, other) ->
                                List.of("trajectory", "fit", "estimates").contains(path)
                                        || (one.isNumber()
                                                && Math.abs(one.asDouble() - other.asDouble())
                                                        <= 1e-4 * Math.abs(one.asDouble()))))
                .isEmpty();
    }

    @Test
    void anInterruptBlamesNoProgramAndTheRunGoesOnFromThere() throws Exception {
        String hanging = program("touch \"$0.stuck\"; sleep 600");
        try (Programs programs = new Programs(folder)) {
            Process run = programs.start(
                    "run",
                    Map.of(),
                    Programs.application(
                            "cli",
                            "run",
                            study,
                            hanging,
                            "--rule-timeout=600",
                            "--in-process",
                            "--progress-json",
                            "--stop-at-end-of-input",
                            "--out",
                            out));
            Programs.await("the hang", () -> !run.isAlive() || Files.exists(Path.of(script + ".stuck")));
            run.getOutputStream().close();
            assertThat(run.waitFor()).as(programs.output("run")).isEqualTo(130);
            assertThat(programs.output("run"))
                    .contains(
                            "{\"progress\":\"running\",\"years_done\":0,\"years_in_all\":24,",
                            "{\"progress\":\"cancelled\"");
        }
        assertThat(command("resume", out).err()).contains("give --rule-program own=COMMAND");
        assertThat(succeed("resume", out, program(":"), "--progress-json").err())
                .contains("{\"progress\":\"done\",\"years_done\":24,");
    }

    @Test
    void aHostServesADeploymentAndAFaultThereFailsOneTrajectory() throws Exception {
        int port = Programs.freePort();
        try (Programs programs = new Programs(folder)) {
            Process run = programs.start(
                    "run", Map.of(), Programs.application("cli", "run", study, "--broker-port", port, "--out", out));
            Programs.await("the services", () -> !run.isAlive() || Files.exists(out.resolve(ResultFiles.UNFINISHED)));
            programs.start(
                    "host",
                    Map.of("KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:" + port),
                    Programs.application("cli", "rule-host", program("exit 3")));

            assertThat(run.waitFor()).as(programs.output("host")).isEqualTo(1);
            assertThat(programs.output("run"))
                    .contains("1 of 6 trajectories failed", "replicate 2, year 2013", "status 3", "my last words");
        }
    }

    private String program(String misdeed) throws IOException {
        return "--rule-program=own=sh '" + Files.writeString(script, SCRIPT.formatted(misdeed)) + "'";
    }

    private List<String> started() throws IOException {
        Path pids = Path.of(script + ".pids");
        return Files.exists(pids) ? Files.readAllLines(pids) : List.of();
    }
}
