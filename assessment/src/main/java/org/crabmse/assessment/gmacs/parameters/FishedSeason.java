package org.crabmse.assessment.gmacs.parameters;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.gmacs.inputs.YearSpan;

/**
 * What a fleet's catch rows say of one season.
 *
 * @param females whether one of them is of females alone, which gives the season a female deviation
 */
record FishedSeason(int fleet, int year, int season, boolean females, double handlingMortality) {
    private static final Comparator<FishedSeason> ORDER = Comparator.comparingInt(FishedSeason::fleet)
            .thenComparingInt(FishedSeason::year)
            .thenComparingInt(FishedSeason::season);

    /** By fleet, and then in time order. */
    static Collection<FishedSeason> in(GmacsInputs inputs, YearSpan years) {
        Map<FishedSeason, FishedSeason> seasons = new TreeMap<>(ORDER);
        for (List<CatchRow> series : inputs.data().catches()) {
            for (CatchRow row : series) {
                if (years.contains(row.year())) {
                    FishedSeason season = new FishedSeason(
                            row.fleet(), row.year(), row.season(), row.sex() == Sex.FEMALE, row.handlingMortality());
                    seasons.merge(season, season, (earlier, later) -> earlier.females ? earlier : later);
                }
            }
        }
        return seasons.values();
    }

    int time(ModelDimensions dimensions) {
        return GmacsParameters.time(dimensions, year, season);
    }

    String deviation(ModelDimensions dimensions) {
        return ParameterList.fDeviation(dimensions.fleets().get(fleet), year, season);
    }

    String femaleDeviation(ModelDimensions dimensions) {
        return ParameterList.femaleDeviation(dimensions.fleets().get(fleet), year, season);
    }
}
