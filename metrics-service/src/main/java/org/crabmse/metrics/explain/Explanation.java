package org.crabmse.metrics.explain;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.events.Assessment;
import org.crabmse.events.Decision;
import org.crabmse.events.Estimates;
import org.crabmse.events.Failure;
import org.crabmse.events.Fit;
import org.crabmse.events.Message;
import org.crabmse.events.Outcome;
import org.crabmse.events.Topic;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.events.runtime.Stage;
import org.crabmse.metrics.performance.Metrics;
import org.crabmse.study.Json;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** One recorded decision in words and figures: what was estimated, what the rule made of it, and what followed. */
public final class Explanation {
    /** A sentence, or a figure with its label, which ends in its unit if it has one. */
    public record Item(String text, @Nullable Double value) {}

    /** What stands under one heading. */
    public record Part(String heading, List<Item> items) {}

    private final List<String> lines = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private boolean confirmed = true;

    private Explanation() {}

    /** Empty if the year has no assessment on record. Given a rule stage, it makes the decision again. */
    public static Optional<Explanation> of(RecordedTrajectory recorded, int year, @Nullable Stage rules) {
        return of(recorded, year, rules, Difference.Allowance.NONE);
    }

    /** The same, where the decision made again need not agree to the last digit. */
    public static Optional<Explanation> of(
            RecordedTrajectory recorded, int year, @Nullable Stage rules, Difference.Allowance allowance) {
        return recorded.first(Topic.ASSESSMENTS, year, Assessment.class).map(assessment -> {
            Explanation text = new Explanation();
            Optional<Decision> decision = recorded.first(Topic.DECISIONS, year, Decision.class);
            text.lines.add(StringUtils.capitalize(recorded.label(year)));
            text.estimates(assessment);
            text.heading("The rule: " + assessment.rule().type() + " "
                    + new String(Json.bytes(assessment.rule().parameters()), StandardCharsets.UTF_8));
            decision.ifPresentOrElse(text::decision, () -> text.say("No decision is on record."));
            if (rules != null) {
                text.recompute(assessment, decision, rules, allowance);
            }
            recorded.first(Topic.OUTCOMES, year, Outcome.class).ifPresent(text::outcome);
            recorded.failure()
                    .filter(failure -> failure.year() <= year)
                    .ifPresent(failure -> text.heading(
                            "The trajectory failed in the service " + failure.service() + ": " + failure.problem()));
            return text;
        });
    }

    public List<String> lines() {
        return lines;
    }

    /** The same, for a page to lay out. */
    public List<Part> parts() {
        return parts;
    }

    /** False if the rule, run again, decides otherwise. */
    public boolean confirmed() {
        return confirmed;
    }

    private void estimates(Assessment in) {
        Fit fit = in.fit();
        heading("What managers believed"
                + (fit == null
                        ? ""
                        : " (the fit of " + fit.parameters() + " parameters " + Names.of(fit.status()) + ")"));
        Estimates stock = in.estimates();
        if (stock != null) {
            figure("mature male biomass (MMB), kt", stock.mmbKt());
            figure("MMB over its long-term average", stock.maleRatio());
            figure("mature female biomass (MFB), kt", stock.mfbKt());
            figure("MFB over its long-term average", stock.femaleRatio());
            figure("exploitable legal males, kt", stock.exploitableLegalKt());
            if (stock.modelled()) {
                figure("BMSY or its proxy (B35), kt", stock.b35Kt());
                figure("FMSY or its proxy (F35)", stock.f35());
                figure("OFL, kt", stock.oflKt());
                figure("ABC, kt", stock.abcKt());
            } else {
                say("They read the survey alone, and had no OFL or reference points.");
            }
        }
        Double lastKt = in.lastSeason().tacKt();
        if (lastKt != null) {
            figure("last season's TAC, kt", lastKt);
        }
        say("Last season the fishery was " + (in.lastSeason().closed() ? "closed." : "open."));
    }

    private void decision(Decision decision) {
        say("Branch: " + decision.branch());
        decision.reasons().forEach(reason -> figure(reason.text(), reason.value()));
        say(decision.cap() == null ? "No cap bound the TAC." : "Cap that bound the TAC: " + decision.cap());
        Double tacKt = decision.tacKt();
        if (tacKt == null) {
            say("The rule gave no TAC.");
        } else {
            add(
                    new Item("TAC, kt", tacKt),
                    String.format(
                            Locale.ROOT,
                            "TAC: %s kt (%.3f million lb)",
                            Decimals.exact(tacKt),
                            tacKt / Metrics.KT_PER_MILLION_POUNDS));
        }
    }

    private void recompute(Assessment in, Optional<Decision> recorded, Stage rules, Difference.Allowance allowance) {
        List<Message> answers = new ArrayList<>();
        rules.acceptOrFail(in.withRevision(Numerics.CURRENT.revision()), answers::add);
        if (answers.isEmpty()) {
            say("A program or service decides for this rule, so it was not run again.");
        }
        for (Message answer : answers) {
            if (answer instanceof Failure failure) {
                confirmed = recorded.isEmpty();
                say("Run again, the rule fails: " + failure.problem());
            } else if (recorded.isPresent()) {
                Optional<String> difference = Difference.between(recorded.get(), answer, allowance);
                confirmed = difference.isEmpty();
                say("Run again on the same assessment, the rule "
                        + difference.map(what -> "DIFFERS: " + what).orElse("decides the same") + ".");
            }
        }
    }

    private void outcome(Outcome outcome) {
        heading("What followed in the true stock");
        say(
                switch (outcome.quota().source()) {
                    case RULE -> "The rule's TAC applied.";
                    case FIXED -> "The study fixes this year's catch, so the rule's TAC did not apply.";
                    case FAILED_FIT -> "The fit failed, so the study's fallback applied.";
                    case INVALID_TAC -> "The rule's TAC was not usable, so the study's fallback applied.";
                });
        figure("TAC in force, kt", outcome.quota().tacKt());
        figure("retained catch, kt", outcome.harvest().retainedKt());
        if (outcome.harvest().limit() != Outcome.Limit.NONE) {
            say("The catch missed the TAC because of "
                    + (outcome.harvest().limit() == Outcome.Limit.OFL
                            ? "the estimated OFL."
                            : "the limits on the fleet's rate."));
        }
        figure("all fishing deaths, kt", outcome.harvest().totalMortalityKt());
        figure("true OFL, kt", outcome.stock().oflKt());
        figure("true MMB at mating, kt", outcome.stock().mmbMatingKt());
        if (outcome.spawningKt() != outcome.stock().mmbMatingKt()) {
            figure("true spawning biomass as BMSY counts it, kt", outcome.spawningKt());
        }
        figure("true BMSY or its proxy (B35), kt", outcome.stock().b35Kt());
    }

    private void heading(String text) {
        lines.add("");
        lines.add(text);
        parts.add(new Part(text, new ArrayList<>()));
    }

    private void say(String sentence) {
        add(new Item(sentence, null), sentence);
    }

    private void add(Item item, String line) {
        parts.get(parts.size() - 1).items().add(item);
        lines.add("  " + line);
    }

    private void figure(String what, double value) {
        add(new Item(what, value), String.format(Locale.ROOT, "%-44s %10.4f", what, value));
    }
}
