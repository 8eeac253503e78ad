package org.crabmse.cli.tune;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crabmse.advice.tuning.BestWithinLimit;
import org.crabmse.advice.tuning.BestWithinLimit.Candidate;
import org.crabmse.advice.tuning.BestWithinLimit.Range;
import org.crabmse.advice.tuning.Target;
import org.crabmse.advice.tuning.Trial;
import org.crabmse.advice.tuning.TunableParameter;
import org.crabmse.advice.tuning.Tuning;
import org.crabmse.cli.terminal.RunFailed;
import org.crabmse.cli.terminal.TextTable;
import org.crabmse.study.Study;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.output.CsvRow;
import org.crabmse.study.output.OutputFiles;
import org.jspecify.annotations.Nullable;

/** {@code tune --maximise}: the search, its confirmation on a fresh seed, and both as text and as tuning.csv. */
record LimitedTuning(
        Study study,
        Axis first,
        @Nullable Axis second,
        String gain,
        Target limit,
        StudyTrials trials,
        Tuning.Runner runner) {

    /** A parameter and where it is searched. */
    record Axis(TunableParameter parameter, Range range) {}

    void run(String rule, @Nullable Path folder, PrintWriter out) throws IOException, InterruptedException {
        long seed = study.settings().seed();
        BestWithinLimit search = BestWithinLimit.search(
                limit,
                first.range(),
                second == null ? null : second.range(),
                (firsts, other) -> at(seed, firsts, other));
        Candidate best = search.best()
                .orElseThrow(() -> new RunFailed("no setting gave both " + gain + " and " + limit.metric()
                        + " a value. Choose other metrics, or ranges that the rule allows."));
        Candidate fresh = search.keeps(best)
                ? at(seed + 1, List.of(best.first()), best.second()).get(0)
                : null;
        if (folder != null) {
            write(folder, search, best, fresh);
        }
        printTrials(search, out);
        if (fresh == null) {
            throw new RunFailed("no setting that was tried keeps " + bound() + ". The nearest is "
                    + TextTable.number(best.limited().metric()) + ", at " + setting(best)
                    + ". Ease the limit, widen the range, or tune another parameter.");
        }
        out.println("\n" + rule + ": " + setting(best) + " gives the most " + gain + " with " + bound() + ".");
        out.println(TuningReport.inBothRuns(gain, best.gain(), fresh.gain(), seed + 1));
        out.println(TuningReport.inBothRuns(limit.metric(), best.limited(), fresh.limited(), seed + 1));
        boolean refuted = new Tuning.Answer(best.limited(), Double.NaN, seed + 1, fresh.limited()).refuted(limit);
        if (!refuted && !search.keeps(fresh)) {
            out.println(
                    "The fresh seed breaks the limit, but by no more than Monte Carlo error can explain. For a margin, tune to a stricter limit.");
        }
        if (search.seen().stream()
                .noneMatch(each -> each.gain().metric() > best.gain().metric())) {
            out.println("The limit does not bind: no setting that breaks it did better.");
        }
        printEnd(first, best.first(), out);
        printEnd(second, best.second(), out);
        TuningReport.printMainMetrics(study, trials, best.first(), out);
        if (refuted) {
            throw new RunFailed("the fresh seed does not confirm this setting. Raise --replicates.");
        }
    }

    private List<Candidate> at(long seed, List<Double> firsts, double other) throws IOException, InterruptedException {
        TunableParameter tuned =
                second == null ? first.parameter() : first.parameter().beside(second.parameter(), other);
        List<Double> allowed =
                firsts.stream().filter(value -> tuned.fault(value).isEmpty()).toList();
        if (allowed.isEmpty()) {
            return List.of();
        }
        trials.holding(second == null ? "" : second.parameter().key() + " " + Decimals.plain(other) + ", ");
        return Tuning.trials(study, seed, tuned, allowed, runner).stream()
                .map(limited -> {
                    StudyTrials.Score score = trials.score(limited.parameter(), gain);
                    return new Candidate(other, limited, new Trial(limited.parameter(), score.value(), score.mcSe()));
                })
                .toList();
    }

    private void printTrials(BestWithinLimit search, PrintWriter out) {
        TextTable table = new TextTable("lrrl", "setting", gain, limit.metric(), "limit");
        (second == null ? search.seen() : search.profile())
                .forEach(each -> table.add(
                        setting(each),
                        TextTable.number(each.gain().metric()),
                        TextTable.number(each.limited().metric()),
                        search.keeps(each) ? "kept" : "broken"));
        table.print(out);
    }

    private static void printEnd(@Nullable Axis axis, double value, PrintWriter out) {
        if (axis != null && axis.range().endsAt(value)) {
            out.println(axis.parameter().key() + " is at an end of its range, so a wider one may give more.");
        }
    }

    private void write(Path folder, BestWithinLimit search, Candidate best, @Nullable Candidate fresh)
            throws IOException {
        long seed = study.settings().seed();
        OutputFiles.writeCsv(
                folder.resolve("tuning.csv"),
                TuningReport.COLUMNS + ",second_parameter,second_value,maximised,maximised_value,maximised_mc_se",
                row -> {
                    search.seen()
                            .forEach(each ->
                                    write(row, fresh != null && each.equals(best) ? "answer" : "search", seed, each));
                    Stream.ofNullable(fresh).forEach(each -> write(row, "confirmation", seed + 1, each));
                });
    }

    private void write(CsvRow row, String stage, long seed, Candidate each) {
        row.text(stage)
                .text(Long.toString(seed))
                .text(first.parameter().key())
                .number(each.first())
                .text(limit.metric())
                .number(each.limited().metric())
                .number(each.limited().mcSe())
                .text(second == null ? null : second.parameter().key())
                .number(each.second())
                .text(gain)
                .number(each.gain().metric())
                .number(each.gain().mcSe())
                .end();
    }

    private String bound() {
        return limit.metric() + (limit.side() < 0 ? " at most " : " at least ") + Decimals.plain(limit.value());
    }

    private String setting(Candidate each) {
        return first.parameter().key() + " = " + Decimals.plain(each.first())
                + (second == null ? "" : ", " + second.parameter().key() + " = " + Decimals.plain(each.second()));
    }
}
