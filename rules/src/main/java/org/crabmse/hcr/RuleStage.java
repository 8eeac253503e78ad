package org.crabmse.hcr;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crabmse.advice.TacLimiter;
import org.crabmse.events.Assessment;
import org.crabmse.events.Decision;
import org.crabmse.events.Estimates;
import org.crabmse.events.Message;
import org.crabmse.events.RuleOffer;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.events.runtime.Stage;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.TacLimits;

/** Answers each assessment whose rule type it serves. It needs no study and remembers no trajectory. */
public final class RuleStage implements Stage {
    public static final String NAME = "hcr";

    private static final int MOST_CACHED = 20_000;

    /** The schemas are long, so they go with one offer a minute. */
    private static final int TICKS_A_SCHEMA = 12;

    private final Map<RuleSpec, HarvestRule> built = new ConcurrentHashMap<>();
    private final Map<RuleSpec, Optional<TacLimits>> limits = new ConcurrentHashMap<>();
    private long ticks;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void accept(Message message, Consumer<Message> out) {
        if (message instanceof Assessment assessment
                && RuleTypes.ALL.containsKey(assessment.rule().type())) {
            out.accept(decision(assessment, () -> decide(assessment)));
        }
    }

    @Override
    public void tick(Consumer<Message> out) {
        out.accept(new RuleOffer(
                name(),
                List.copyOf(RuleTypes.ALL.keySet()),
                ticks++ % TICKS_A_SCHEMA == 0 ? RuleTypes.schemas() : null));
    }

    /** What a rule's ruling comes to, within its limits. After a failed fit the rule is not asked. */
    public Decision decision(Assessment in, Supplier<Ruling> rule) {
        Numerics.CURRENT.requireSame(in.revision());
        if (in.estimates() == null) {
            return new Decision(
                    in.trajectory(),
                    in.year(),
                    null,
                    "no advice: the fit failed",
                    null,
                    List.of(),
                    in.lastSeason().memory(),
                    null,
                    in.fit());
        }
        if (built.size() + limits.size() > MOST_CACHED) {
            built.clear();
            limits.clear();
        }
        TacLimits ofRule = limits.computeIfAbsent(in.rule(), spec -> Optional.ofNullable(spec.boundLimits()))
                .orElse(null);
        QuantityCheck.of(in.estimates()).requireModelFor(in.rule(), ofRule);
        Ruling ruling = rule.get();
        return TacLimiter.apply(
                new Decision(
                        in.trajectory(),
                        in.year(),
                        ruling.tacKt(),
                        ruling.branch(),
                        ruling.cap(),
                        ruling.reasons(),
                        ruling.memory(),
                        in.estimates(),
                        in.fit()),
                ofRule,
                in.lastSeason().tacKt());
    }

    private Ruling decide(Assessment in) {

        HarvestRule rule = built.computeIfAbsent(in.rule(), RuleTypes::build);
        Estimates stock = Objects.requireNonNull(in.estimates());
        QuantityCheck.of(stock).check(in.rule().name(), rule);
        return rule.decide(stock, in.lastSeason(), in.year());
    }
}
