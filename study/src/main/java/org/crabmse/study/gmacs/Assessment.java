package org.crabmse.study.gmacs;

import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.crabmse.population.Maturity;
import org.crabmse.population.Numbers;
import org.crabmse.population.Sex;
import org.crabmse.study.gmacs.files.InputFiles;
import org.crabmse.study.gmacs.files.OutputFile;
import org.crabmse.study.gmacs.files.ProjectionReader;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ProjectionSettings;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.stock.RecruitSeries;

/**
 * A GMACS model with its estimates, whether they were printed or evaluated.
 *
 * @param model its last year is that of the real data, which the estimates and the fleets may pass
 */
record Assessment(
        Origin origin,
        Dimensions model,
        Seasons seasons,
        Controls controls,
        ProjectionSettings projection,
        GmacsDynamics estimates,
        FleetHistory fleets) {
    static Assessment read(OutputFile output, InputFiles files) {
        Dimensions model = Dimensions.of(output);
        ModelDimensions written = model.confirmedBy(files.data());
        Seasons seasons = Seasons.of(written);
        Controls controls = Controls.read(
                files.control().fromStart(),
                output.revision(),
                model,
                sex -> PrintedEstimates.matureShare(output, model, sex));
        ProjectionSettings projection = ProjectionReader.read(files.projection().fromStart(), written);
        PrintedEstimates estimates = new PrintedEstimates(output, model, seasons, controls);
        estimates.prove();
        return new Assessment(
                new Origin.Printed(output),
                model,
                seasons,
                controls,
                projection,
                estimates,
                new FleetHistory(model, projection.directed(), estimates, null));
    }

    /** The estimates may have years that the inputs lack, and the years that are averaged then move with them. */
    static Assessment of(GmacsInputs inputs, GmacsDynamics estimates) {
        Dimensions model = Dimensions.of(inputs.dimensions());
        return new Assessment(
                new Origin.Evaluated(inputs),
                model,
                Seasons.of(inputs.dimensions()),
                Controls.of(inputs),
                inputs.projection().movedOn(model.lastYear(), estimates.lastYear() - model.lastYear()),
                estimates,
                new FleetHistory(model, inputs.projection().directed(), estimates, null));
    }

    Assessment with(ProjectionSettings years, FleetHistory fishing) {
        return new Assessment(origin, model, seasons, controls, years, estimates, fishing);
    }

    RuntimeException fault(String cause, String cure) {
        return origin.fault(cause, cure);
    }

    SeasonalModel dynamics(Sex sex) {
        return new SeasonalModel(model, seasons, controls, estimates, sex);
    }

    /** The year whose rates hold in this one: those of the last that was estimated go on. */
    int like(int year) {
        return Math.min(year, estimates.lastYear());
    }

    /** The year of growth, molting, maturing and weights behind reference points. */
    int growthYear() {
        return like(projection.growthYear());
    }

    /** Summing the departures from the first keeps a constant exact. */
    double[] mean(YearSpan years, IntFunction<double[]> yearly) {
        double[] first = yearly.apply(like(years.first()));
        double[] mean = new double[first.length];
        for (int year = years.first() + 1; year <= years.last(); year++) {
            double[] values = yearly.apply(like(year));
            for (int i = 0; i < mean.length; i++) {
                mean[i] += values[i] - first[i];
            }
        }
        for (int i = 0; i < mean.length; i++) {
            mean[i] = first[i] + mean[i] / years.length();
        }
        return mean;
    }

    /** Those of the .prj file's years, as far as the estimates go, times the size of a unit. */
    RecruitSeries recruits(double perUnit) {
        YearSpan years = projection.recruitment();
        double[] all = new double[like(years.last()) - years.first() + 1];
        double[] maleShares = new double[all.length];
        for (int i = 0; i < all.length; i++) {
            double males = estimates.recruits(Sex.MALE, years.first() + i);
            double both = model.sexes().size() == 1 ? males : males + estimates.recruits(Sex.FEMALE, years.first() + i);
            all[i] = perUnit * both;
            maleShares[i] = males / both;
        }
        return new RecruitSeries(all, model.sexes().size() == 1 ? null : maleShares);
    }

    /** Mature crab at mating. */
    double matureNumbers(Sex sex, int year) {
        return dynamics(sex).matureNumbers(estimates.atMating(sex, year));
    }

    double matureBiomass(Sex sex, int year) {
        return dynamics(sex).matureBiomass(estimates.atMating(sex, year), year);
    }

    /** Mature male biomass at mating, as it was printed if it was. */
    double spawningBiomass(int year) {
        return estimates instanceof PrintedEstimates printed
                ? printed.summary("SSB", year)
                : matureBiomass(Sex.MALE, year);
    }

    /** The weight of the crab that all fleets kept. */
    double retained(int year) {
        return total("Retained_mortality", SeasonalModel.Year::retained, year);
    }

    /** The weight of those that they killed. */
    double deaths(int year) {
        return total("Total_mortality", SeasonalModel.Year::deaths, year);
    }

    /** One year again, from its first numbers. Its molt tells new shell from old, even where the model does not. */
    SeasonalModel.Year replayed(Sex sex, int year) {
        return dynamics(sex).through(estimates.numbers(sex, year), year);
    }

    /** The crab at the start of a year, by shell if the years before tell it. */
    Numbers startOf(Sex sex, int year) {
        return year > model.firstYear() + 1 ? replayed(sex, year - 1).end() : estimates.numbers(sex, year);
    }

    /** The state of the model that holds these crab. */
    Maturity state(Maturity maturity) {
        return model.byMaturity() ? maturity : Maturity.MATURE;
    }

    private double total(String column, ToDoubleFunction<SeasonalModel.Year> weight, int year) {
        return estimates instanceof PrintedEstimates printed
                ? printed.summary(column, year)
                : model.sexes().stream()
                        .mapToDouble(sex -> weight.applyAsDouble(replayed(sex, year)))
                        .reduce(0, Double::sum);
    }
}
