package org.crabmse.metrics;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.crabmse.events.RuleOffer;
import org.crabmse.events.runtime.Stage;
import org.crabmse.hcr.RuleTypes;
import org.crabmse.metrics.admission.ServiceLimits;
import org.crabmse.study.RuleSpec;
import org.crabmse.study.input.Names;

/** Notices a rule type that gets no answers. Time counts in ticks, so an absence of the broker does not. */
final class RuleWatchdog {
    /** A service that is there may be waiting for the fit to the history. */
    private static final int OFFERED_FACTOR = 5;

    private static final class Watched {
        final RuleSpec rule;
        final Set<String> services = new TreeSet<>();
        boolean answered;
        long quietTicks;
        long ticksSinceOffer;

        Watched(RuleSpec rule) {
            this.rule = rule;
        }
    }

    private final ServiceLimits limits;
    private final Map<String, Watched> byType = new HashMap<>();
    private final List<Watched> byRule = new ArrayList<>();
    private final Set<String> offered = new TreeSet<>();

    RuleWatchdog(List<RuleSpec> rules, ServiceLimits limits) {
        this.limits = limits;
        rules.forEach(rule -> byRule.add(byType.computeIfAbsent(rule.type(), type -> new Watched(rule))));
    }

    synchronized void answered(int trajectory) {
        of(trajectory).answered = true;
        of(trajectory).quietTicks = 0;
    }

    synchronized void offered(RuleOffer offer) {
        for (String type : offer.types()) {
            offered.add(type);
            Watched watched = byType.get(type);
            if (watched != null) {
                watched.services.add(offer.service());
                watched.ticksSinceOffer = 0;
            }
        }
    }

    /** Returns why the study must end, if it must. */
    synchronized Optional<String> tick(Collection<Integer> inFlight) {
        for (Watched watched : inFlight.stream().map(this::of).distinct().toList()) {
            String what = "type '" + watched.rule.type() + "' of rule '" + watched.rule.name() + "'";
            if (watched.services.size() > 1) {
                return Optional.of("the services " + String.join(" and ", watched.services) + " both answer the " + what
                        + ". Give each its own type");
            }
            Duration absence = Stage.TICK.multipliedBy(Math.min(watched.ticksSinceOffer++, watched.quietTicks));
            if (!watched.services.isEmpty()
                    && !RuleTypes.ALL.containsKey(watched.rule.type())
                    && absence.compareTo(limits.longestAbsence()) >= 0) {
                return Optional.of("the service " + watched.services.iterator().next() + ", which answers the " + what
                        + ", has been gone for " + absence.toSeconds() + " s. Start it, and resume the study");
            }
            Duration patience = watched.answered
                    ? limits.stallPatience()
                    : limits.rulePatience().multipliedBy(watched.services.isEmpty() ? 1 : OFFERED_FACTOR);
            if (Stage.TICK.multipliedBy(watched.quietTicks++).compareTo(patience) >= 0) {
                return Optional.of(complaint(watched, what + " in " + patience.toSeconds() + " s"));
            }
        }
        return Optional.empty();
    }

    private String complaint(Watched watched, String what) {
        if (watched.answered || !watched.services.isEmpty()) {
            return "no year came back for the " + what
                    + ". Check the logs of its rule service, the estimation service and the operating model";
        }
        return "no service answered the " + what + ". Start its service, or correct the type"
                + (offered.isEmpty() ? "" : ". " + Names.suggest(watched.rule.type(), offered));
    }

    private Watched of(int trajectory) {
        return byRule.get(trajectory % byRule.size());
    }
}
