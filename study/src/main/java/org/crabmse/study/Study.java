package org.crabmse.study;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.stock.Currency;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/**
 * A resolved study: it refers to no file, so it is all that a service or an auditor needs.
 *
 * @param spareRules the file's rules that this run leaves out, kept for replays; absent if there are none
 * @param draws values of the stock's parameters, by name, from the posterior; absent without parameter uncertainty
 * @param resultsFormat which columns, metrics and message fields its runs have; absent in format 1. A stored run keeps its own, so that it still audits and resumes
 * @param scenarioStocks by the label that scenarios give as their {@code stock}; absent if none has its own
 */
public record Study(
        StudyFile settings,
        Stock stock,
        @Nullable List<RuleSpec> spareRules,
        @Nullable List<Map<String, double[]>> draws,
        @Nullable Integer resultsFormat,
        @Nullable Map<String, Stock> scenarioStocks) {

    public Study(
            StudyFile settings,
            Stock stock,
            @Nullable List<RuleSpec> spareRules,
            @Nullable List<Map<String, double[]>> draws,
            @Nullable Integer resultsFormat) {
        this(settings, stock, spareRules, draws, resultsFormat, null);
    }

    public static final int RESULTS_FORMAT = 3;

    public Study(StudyFile settings, Stock stock) {
        this(settings, stock, null);
    }

    public Study(StudyFile settings, Stock stock, @Nullable List<RuleSpec> spareRules) {
        this(settings, stock, spareRules, null, RESULTS_FORMAT);
    }

    public Study withDraws(List<Map<String, double[]>> drawn) {
        return new Study(settings, stock, spareRules, drawn, resultsFormat, scenarioStocks);
    }

    public Study withSettings(StudyFile replaced) {
        return new Study(replaced, stock, spareRules, draws, resultsFormat, scenarioStocks);
    }

    /** With these rules run in place of its own, which become spare, since the metrics may refer to them. */
    public Study trying(List<RuleSpec> rules) {
        return new Study(
                settings.with(settings.stock(), settings.scenarios(), rules),
                stock,
                Stream.concat(
                                settings.rules().stream(),
                                Stream.ofNullable(spareRules).flatMap(List::stream))
                        .toList(),
                draws,
                resultsFormat,
                scenarioStocks);
    }

    /** For running a stored study afresh, with every column and estimate that a new one has. */
    public Study inTodaysFormat() {
        return new Study(settings, stock, spareRules, draws, RESULTS_FORMAT, scenarioStocks);
    }

    /** The labels of the stocks that scenarios have of their own. */
    public List<String> rivals() {
        return settings.scenarios().stream()
                .map(Scenario::stock)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** As the scenarios with this {@code stock} see the study: theirs stands in place of its own. Null gives the study itself. */
    public Study on(@Nullable String rival) {
        if (rival == null) {
            return this;
        }
        Stock own = scenarioStocks == null ? null : scenarioStocks.get(rival);
        InvalidSetting.require(
                own != null,
                "stock",
                "the study does not hold the stock '" + rival + "'",
                "Write the study again with 'crab-mse validate --resolved'");
        return new Study(settings, Objects.requireNonNull(own), spareRules, null, resultsFormat, scenarioStocks);
    }

    /** The label of the stock that a scenario's managers know; null for the study's. Those who sample no data see the truth. */
    public @Nullable String managedRival(Scenario scenario) {
        return scenario.assessedWith() == AssessedWith.SCENARIO
                        || !settings.estimator().needs(StudyFile.Estimator.Need.SAMPLED_DATA)
                ? scenario.stock()
                : null;
    }

    /** The same by the scenario's name, for managers, who may not see the scenario itself. */
    public @Nullable String managedRivalIn(String scenario) {
        return scenarioStocks == null ? null : managedRival(scenario(scenario));
    }

    /** Whether its runs have what results format 2 added. */
    public boolean detailed() {
        return hasResultsFormat(2);
    }

    /** Whether its runs have what that results format added. */
    public boolean hasResultsFormat(int format) {
        return Objects.requireNonNullElse(resultsFormat, 1) >= format;
    }

    /**
     * How many of a scenario's replicates are independent. Replicates this far apart share a posterior draw, and a Monte
     * Carlo error takes them as one cluster.
     */
    public int independentReplicates(Scenario scenario) {
        return draws != null && Objects.requireNonNullElse(scenario.drawnParameters(), true)
                ? Math.min(draws.size(), settings.replicates())
                : settings.replicates();
    }

    /** How many replicates have their years in trajectories.csv. */
    public int recordedReplicates() {
        Integer rows = settings.metrics().mostRows();
        return rows == null
                ? settings.replicates()
                : (int) Math.max(1, Math.min(settings.replicates(), rows / ((long) cells() * settings.years())));
    }

    /** SHA-256 of the settings, the stocks and the draws as JSON. */
    public String hash() {
        return sha256(new Study(settings, stock, null, draws, null, scenarioStocks));
    }

    static String sha256(Record content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Json.bytes(content)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public int firstYear() {
        return stock.assessmentYear();
    }

    public int lastYear() {
        return firstYear() + settings.years() - 1;
    }

    /** A run no longer than its burn-in is scored on all its years. */
    public int firstScoredYear() {
        return firstYear() + (settings.burnInYears() < settings.years() ? settings.burnInYears() : 0);
    }

    public int trajectories() {
        return settings.scenarios().size() * settings.rules().size() * settings.replicates();
    }

    /** How many pairs of scenario and rule there are. They are numbered as their first replicates' trajectories. */
    public int cells() {
        return settings.scenarios().size() * settings.rules().size();
    }

    public long simulatedYears() {
        return (long) trajectories() * settings.years();
    }

    /** Years between a scenario's assessments. */
    public int assessEveryYears(Scenario scenario) {
        return Objects.requireNonNullElse(
                scenario.assessEveryYears(),
                Objects.requireNonNullElse(settings.management().assessEveryYears(), 1));
    }

    /** The size from which a rule's reference points count males; null if they are in the stock's own measure. */
    public @Nullable Double currencyFromMm(RuleSpec rule) {
        return Currency.fromMm(stock, settings.management().federal(), rule.boundFederal());
    }

    public Scenario scenario(String name) {
        return settings.scenarios().stream()
                .filter(scenario -> scenario.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the study has no scenario named '" + name + "'"));
    }

    public RuleSpec rule(String name) {
        return settings.rules().stream()
                .filter(rule -> rule.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the study has no rule named '" + name + "'"));
    }
}
