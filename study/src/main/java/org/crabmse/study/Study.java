package org.crabmse.study;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.crabmse.study.stock.Stock;

/** A resolved study: it refers to no file, so it is all that a service or an auditor needs. */
public record Study(StudyFile settings, Stock stock) {
    /** SHA-256 of the study as JSON. */
    public String hash() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Json.bytes(this)));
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
