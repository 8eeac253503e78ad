package org.crabmse.assessment.diagnostics;

import java.util.List;
import org.crabmse.population.Fate;
import org.crabmse.population.Numbers;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Sex;
import org.crabmse.study.stock.PopulationState;
import org.crabmse.study.stock.Stock;

/** The history that an assessment estimated, as its result files and report show it, whatever the family. */
public interface AssessedPast {
    Stock stock();

    /** Those that fish, in the order in which they are numbered here. */
    List<String> fleets();

    double matingBiomassKt(Sex sex, int year);

    double recruitsMillions(int year);

    /** Millions at the start of a year, up to the assessment year. */
    Numbers july(Sex sex, int year);

    /** Of mature males then. */
    double julyBiomassKt(int year);

    /** The fully selected capture rate. */
    double rate(int fleet, Sex sex, int year);

    /** On males, of all the fleets that share the TAC. */
    double directedRate(int year);

    double caughtKt(int fleet, Sex sex, int year, Fate fate);

    DataFit dataFit();

    List<SelectivityCurves> selectivity();

    /** The stock at the start of a year after the first, as advice reads it. */
    PopulationState state(int year, RateAverage rateAverage);
}
