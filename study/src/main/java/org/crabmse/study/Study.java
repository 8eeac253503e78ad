package org.crabmse.study;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/**
 * A resolved study: it refers to no file, so it is all that a service or an auditor needs.
 *
 * @param spareRules the file's rules that this run leaves out, kept for replays; absent if there are none
 */
public record Study(
        StudyFile settings, Stock stock, @Nullable List<RuleSpec> spareRules) {
    public Study(StudyFile settings, Stock stock) {
        this(settings, stock, null);
    }

    /** SHA-256 of the settings and the stock as JSON. */
    public String hash() {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(Json.bytes(new Study(settings, stock))));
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
