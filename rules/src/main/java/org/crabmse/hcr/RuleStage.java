package org.crabmse.hcr;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.crabmse.advice.TacLimiter;
import org.crabmse.events.Assessment;
import org.crabmse.events.Decision;
import org.crabmse.events.Message;
import org.crabmse.events.RuleOffer;
import org.crabmse.events.numerics.Numerics;
import org.crabmse.events.runtime.Stage;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.TacLimits;
import org.jspecify.annotations.Nullable;

/** Answers each assessment whose rule type it serves. It needs no study and remembers no trajectory. */
public final class RuleStage implements Stage {
    public static final String NAME = "hcr";

    private static final int MOST_CACHED = 10_000;

    /** The schemas are long, so they go with one offer a minute. */
    private static final int TICKS_A_SCHEMA = 12;

    private record Built(HarvestRule rule, @Nullable TacLimits limits) {}

    private final Map<RuleSpec, Built> built = new ConcurrentHashMap<>();
    private long ticks;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void accept(Message message, Consumer<Message> out) {
        if (message instanceof Assessment assessment
                && RuleTypes.ALL.containsKey(assessment.rule().type())) {
            Numerics.CURRENT.requireSame(assessment.revision());
            out.accept(decide(assessment));
        }
    }

    @Override
    public void tick(Consumer<Message> out) {
        out.accept(new RuleOffer(
                name(),
                List.copyOf(RuleTypes.ALL.keySet()),
                ticks++ % TICKS_A_SCHEMA == 0 ? RuleTypes.schemas() : null));
    }

    private Decision decide(Assessment in) {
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
        if (built.size() > MOST_CACHED) {
            built.clear();
        }
        Built rule = built.computeIfAbsent(in.rule(), spec -> new Built(RuleTypes.build(spec), spec.boundLimits()));
        QuantityCheck.of(in.estimates()).check(in.rule().name(), rule.rule());
        Ruling ruling = rule.rule().decide(in.estimates(), in.lastSeason());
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
                rule.limits(),
                in.lastSeason().tacKt());
    }
}
