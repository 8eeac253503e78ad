package org.crabmse.cli.advise;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.advice.Advisor;
import org.crabmse.advice.DataRecord;
import org.crabmse.advice.FemaleIndex;
import org.crabmse.advice.PastSeasons;
import org.crabmse.advice.PerceivedStock;
import org.crabmse.advice.RuleRequests;
import org.crabmse.advice.SurveyAdvisor;
import org.crabmse.assessment.ModelFamilies;
import org.crabmse.assessment.diagnostics.AssessedPast;
import org.crabmse.cli.terminal.TextTable;
import org.crabmse.events.Assessment;
import org.crabmse.events.Decision;
import org.crabmse.events.Estimates;
import org.crabmse.events.LastSeason;
import org.crabmse.events.Requested;
import org.crabmse.events.StockDetail;
import org.crabmse.events.Trajectory;
import org.crabmse.events.runtime.Stage;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.population.RateAverage;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.Study;
import org.crabmse.study.StudyFile;
import org.crabmse.study.output.CsvRow;
import org.crabmse.study.output.OutputFiles;
import org.crabmse.study.stock.HistoricalState;
import org.crabmse.study.stock.History;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/** What a study's rules make of its stock's assessment, by the code that the loop uses. */
public final class RuleAdvice {
    private static final double POUNDS_PER_KT = 1e6 / Metrics.KT_PER_MILLION_POUNDS;
    private static final double ROUNDING = 1e-9;
    private static final String RETAINED_LIMITS = ",ofl_retained_kt,abc_retained_kt";

    private final Study study;
    private final History history;
    private final AssessedPast assessed;
    private final @Nullable SurveyAdvisor survey;

    /** By rule, then year: the past years, if the history has their numbers, and this one last. */
    private final Map<String, List<Decision>> decisions = new LinkedHashMap<>();

    /**
     * Each year's rule is told of the real season before, whose retained catch stands for its TAC.
     *
     * @param asAssessed the study's stock, at the parameters that managers take
     */
    RuleAdvice(Study study, Stock asAssessed, @Nullable Double lastTacKt, Stage rules) {
        assessed = ModelFamilies.pastOf(new History(asAssessed));
        this.study = study;
        Stock stock = study.stock();
        history = new History(stock);
        Double givenTacKt =
                lastTacKt != null ? lastTacKt : study.settings().management().lastTacKt();
        int firstOpen = IntStream.rangeClosed(stock.firstYear(), stock.lastYear())
                .filter(stock.fleets().get(Stock.DIRECTED)::openIn)
                .findFirst()
                .orElseThrow();
        int firstAssessed = stock.recorded() != null && stock.gmacs() == null
                ? stock.assessmentYear()
                : Math.max(firstOpen, stock.recruitmentFrom()) + 1;
        survey = study.settings().estimator().needs(StudyFile.Estimator.Need.SURVEY_NUMBERS)
                ? new SurveyAdvisor(study, history)
                : null;
        int first = IntStream.range(firstAssessed, stock.assessmentYear())
                .filter(year -> survey == null || survey.recordUpTo(year).hasReading())
                .findFirst()
                .orElse(stock.assessmentYear());
        Map<List<Object>, List<Estimates>> estimates = new HashMap<>();
        for (RuleSpec rule : study.settings().rules()) {
            List<Decision> made = new ArrayList<>();
            for (Estimates known : estimates.computeIfAbsent(rule.estimation(), key -> estimates(rule, first))) {
                int year = first + made.size();
                LastSeason last = PastSeasons.before(
                        year,
                        history,
                        year == stock.assessmentYear() ? givenTacKt : null,
                        made.isEmpty() ? null : made.get(made.size() - 1).memory());
                rules.accept(
                        new Assessment(new Trajectory("advice", 0, "", rule.name(), 1), year, rule, last, known, null)
                                .withRequested(requested(rule, year)),
                        answer -> made.add((Decision) answer));
            }
            decisions.put(rule.name(), made);
        }
    }

    /** The rules that gave a TAC that is negative or not a number. */
    List<String> unusable() {
        return decisions.keySet().stream()
                .filter(rule -> Double.isNaN(tacKt(now(rule))))
                .toList();
    }

    boolean hasPast() {
        return decisions.values().iterator().next().size() > 1;
    }

    void print(PrintWriter out) {
        out.println("TAC for " + study.firstYear() + ", stock " + study.stock().name() + "\n");
        TextTable table = new TextTable(
                "lrrrrll", "rule", "tonnes", "pounds", "abc_tonnes", "retained_abc_tonnes", "branch", "cap");
        decisions
                .keySet()
                .forEach(rule -> table.add(
                        rule,
                        whole(1000 * tacKt(now(rule))),
                        whole(POUNDS_PER_KT * tacKt(now(rule))),
                        whole(1000 * Estimates.known(stock(now(rule)).abcKt())),
                        whole(1000 * Estimates.known(detail(now(rule)).abcRetainedKt())),
                        now(rule).branch(),
                        Objects.requireNonNullElse(now(rule).cap(), "")));
        table.print(out);
        for (String rule : decisions.keySet()) {
            out.println("\n" + rule + excess(now(rule)));
            now(rule)
                    .reasons()
                    .forEach(reason -> out.println("  " + reason.text() + ": " + TextTable.number(reason.value())));
        }
    }

    /** The ABC and OFL limit all fishing deaths, so a TAC is set against the parts that the fleet retains. */
    private static String excess(Decision decision) {
        StockDetail limits = detail(decision);
        double kt = tacKt(decision) * (1 - ROUNDING);
        if (!(kt > Estimates.known(limits.abcRetainedKt()))) {
            return "";
        }
        return " (above the ABC)" + (kt > limits.oflRetainedKt() ? " (above the OFL)" : "")
                + "\n  Less discards and bycatch, the ABC is " + whole(1000 * limits.abcRetainedKt())
                + " t and the OFL " + whole(1000 * limits.oflRetainedKt()) + " t.";
    }

    /** In tonnes, with a column for each rule. */
    void printPast(PrintWriter out) {
        out.println("\nWhat each rule would have set, in tonnes, on the stock as it really went\n");
        TextTable table = new TextTable(
                "r".repeat(2 + decisions.size()),
                Stream.concat(Stream.of("year", "retained"), decisions.keySet().stream())
                        .toArray(String[]::new));
        List<Decision> any = decisions.values().iterator().next();
        IntStream.range(0, any.size() - 1)
                .forEach(i -> table.add(Stream.concat(
                                Stream.of(
                                        "" + any.get(i).year(),
                                        whole(1000
                                                * history.retainedKt(any.get(i).year()))),
                                decisions.values().stream().map(made -> whole(1000 * tacKt(made.get(i)))))
                        .toArray(String[]::new)));
        table.print(out);
    }

    void write(Path folder) throws IOException {
        String header = "rule,year,tac_kt,tac_t,tac_lb,branch,cap,ofl_kt,abc_kt,mmb_kt";
        OutputFiles.writeCsv(
                folder.resolve("advice.csv"),
                header + RETAINED_LIMITS,
                row -> decisions.keySet().forEach(rule -> end(cells(row, rule, now(rule)), now(rule))));
        OutputFiles.writeCsv(
                folder.resolve("reasons.csv"),
                "rule,year,reason,value",
                row -> decisions.forEach((rule, made) -> made.forEach(decision -> decision.reasons()
                        .forEach(reason -> row.text(rule)
                                .whole(decision.year())
                                .text(reason.text())
                                .number(reason.value())
                                .end()))));
        OutputFiles.writeCsv(
                folder.resolve("past-advice.csv"),
                header + ",retained_kt" + RETAINED_LIMITS,
                row -> decisions.forEach((rule, made) -> made.subList(0, made.size() - 1)
                        .forEach(decision -> end(
                                cells(row, rule, decision).number(history.retainedKt(decision.year())), decision))));
    }

    private List<Estimates> estimates(RuleSpec rule, int first) {
        Advisor advisor = Advisor.of(study, history, rule);
        FemaleIndex females = new FemaleIndex(study.stock());
        return IntStream.rangeClosed(first, study.firstYear())
                .mapToObj(year -> estimates(rule, advisor, advisor.perceive(state(year), females.cvIn(year)), year))
                .toList();
    }

    /** With no refit a run starts from the stock as it was read, which for a GMACS folder has its output's rounding. */
    private PopulationState state(int year) {
        RateAverage average = study.settings().management().rateAverage();
        return year == study.firstYear() && !study.settings().estimator().needs(StudyFile.Estimator.Need.REFIT)
                ? new HistoricalState(history, average)
                : assessed.state(year, average);
    }

    private Estimates estimates(RuleSpec rule, Advisor advisor, PerceivedStock stock, int year) {
        Estimates modelled = advisor.advise(stock);
        if (survey == null || !readsSurvey(rule)) {
            return modelled;
        }
        boolean both = study.settings().estimator().needs(StudyFile.Estimator.Need.REFIT);
        return survey.of(rule)
                .advise(
                        survey.recordUpTo(year),
                        both
                                ? new SurveyAdvisor.Assessed(
                                        modelled, stock.levels().rule())
                                : null);
    }

    private @Nullable Requested requested(RuleSpec rule, int year) {
        RuleRequests requests = new RuleRequests(rule, study.stock());
        Requested estimated = requests.estimated(
                () -> survey != null && readsSurvey(rule)
                        ? survey.recordUpTo(year).latest()
                        : state(year).july(),
                new RuleRequests.Past(year - 1, assessed::matingBiomassKt, assessed::recruitsMillions));
        DataRecord data = requests.dataUpTo(year);
        return data == null ? estimated : data.joining(estimated);
    }

    private boolean readsSurvey(RuleSpec rule) {
        return rule.readsSurvey(study.settings().estimator());
    }

    private Decision now(String rule) {
        List<Decision> made = Objects.requireNonNull(decisions.get(rule));
        return made.get(made.size() - 1);
    }

    private static CsvRow cells(CsvRow row, String rule, Decision decision) {
        double kt = tacKt(decision);
        Estimates stock = stock(decision);
        return row.text(rule)
                .whole(decision.year())
                .number(kt)
                .number(1000 * kt)
                .number(POUNDS_PER_KT * kt)
                .text(decision.branch())
                .text(decision.cap())
                .number(Estimates.known(stock.oflKt()))
                .number(Estimates.known(stock.abcKt()))
                .number(stock.mmbKt());
    }

    private static void end(CsvRow row, Decision decision) {
        row.number(Estimates.known(detail(decision).oflRetainedKt()))
                .number(Estimates.known(detail(decision).abcRetainedKt()))
                .end();
    }

    private static StockDetail detail(Decision decision) {
        return stock(decision).requireDetail();
    }

    private static Estimates stock(Decision decision) {
        return Objects.requireNonNull(decision.estimates());
    }

    private static double tacKt(Decision decision) {
        Double kt = decision.tacKt();
        return kt != null && kt >= 0 && Double.isFinite(kt) ? kt : Double.NaN;
    }

    private static String whole(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%,.0f", value) : "-";
    }
}
