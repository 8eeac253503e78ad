package org.crabmse.operatingmodel;

import java.util.Objects;
import java.util.stream.Stream;
import org.crabmse.advice.Advisor;
import org.crabmse.advice.PerceivedStock;
import org.crabmse.events.Estimates;
import org.crabmse.operatingmodel.random.AutocorrelatedFactor;
import org.crabmse.operatingmodel.random.ReplicateDraws;
import org.crabmse.study.truth.FemaleError;
import org.crabmse.study.truth.Shortcut;
import org.jspecify.annotations.Nullable;

/** The errors through which the shortcut estimator sees one trajectory. Years must come in order. */
final class ShortcutErrors {
    private final boolean statusOnly;
    private final AutocorrelatedFactor biomass;
    private final @Nullable AutocorrelatedFactor abundance;
    private final AutocorrelatedFactor reference;
    private final @Nullable AutocorrelatedFactor females;

    /** Between the sexes' next draws. The first year's is that of the errors themselves, and later ones keep it so. */
    private double correlation;

    private final double laterCorrelation;

    ShortcutErrors(Shortcut settings, ReplicateDraws random) {
        statusOnly = settings.enters() == Shortcut.Scope.STATUS;
        biomass = new AutocorrelatedFactor(settings.biomass(), random, "biomass error");
        abundance = settings.abundance() == null
                ? null
                : new AutocorrelatedFactor(settings.abundance(), random, "abundance error");
        reference = new AutocorrelatedFactor(settings.reference(), random, "reference error");
        FemaleError own = settings.females();
        females = own == null ? null : new AutocorrelatedFactor(own.noise(), random, "female error");
        correlation = own == null ? 0 : own.reachedCorrelation(settings.biomass());
        laterCorrelation =
                own == null || correlation == 0 ? 0 : correlation / own.highestCorrelation(settings.biomass());
    }

    /** An error in status alone divides the reference levels, which leaves the crab that a rate applies to as they are. */
    Estimates estimates(int year, Advisor advisor, PerceivedStock truth) {
        double crab = biomass.factor(year);
        double references = reference.factor(year);
        double femaleCrab = femaleFactor(year, crab);
        Estimates seen = advisor.advise(
                statusOnly
                        ? truth.withLevels(references / crab, references / femaleCrab)
                        : truth.withCrab(crab, femaleCrab).withLevels(references, references));
        if (abundance == null || seen.detail() == null) {
            return seen;
        }
        double instead = abundance.factor(year) / crab;
        return seen.withDetail(
                statusOnly
                        ? seen.detail().withAbundance(1, 1 / instead)
                        : seen.detail().withAbundance(instead, 1));
    }

    void skip(int year) {
        Stream.of(biomass, abundance, reference).filter(Objects::nonNull).forEach(error -> error.factor(year));
        femaleFactor(year, 1);
    }

    private double femaleFactor(int year, double shared) {
        if (females == null) {
            return shared;
        }
        double normal = AutocorrelatedFactor.step(biomass.normal(year), correlation, females.normal(year));
        correlation = laterCorrelation;
        return females.next(normal);
    }
}
