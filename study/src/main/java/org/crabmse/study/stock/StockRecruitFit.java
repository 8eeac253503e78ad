package org.crabmse.study.stock;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.util.FastMath;
import org.crabmse.population.Mean;
import org.crabmse.population.PerRecruit;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Spawning;
import org.crabmse.population.StockRecruit;
import org.crabmse.study.input.InvalidSetting;

/** How well a stock-recruit relation fits the history's recruits, with lognormal errors. */
final class StockRecruitFit {
    private static final int LEAST_PAIRS = 10;
    private static final double WIDEST_LOG_SCALE = 3;

    private final double[] logRecruits;

    /** The recruitment whose unfished spawning biomass would be each year's. */
    private final double[] spawnersMillions;

    StockRecruitFit(History history, Spawning measure, int lagYears) {
        Stock stock = history.stock();
        int[] years = IntStream.rangeClosed(
                        Math.max(stock.recruitmentFrom(), stock.firstYear() + lagYears - 1),
                        stock.lastYear() - stock.recruitmentYearsLeftOut())
                .filter(year -> history.spawningKt(measure, year + 1 - lagYears) > 0)
                .toArray();
        // Where the sex ratio varies, the males are fitted, as the recruits that they would be part of at its mean.
        Double meanShare = history.recruits(stock.recruitmentYears()).maleShare();
        StockModel model = history.model();
        logRecruits = Arrays.stream(years)
                .mapToDouble(year -> FastMath.log(
                        model.recruitsMillions(year) * (meanShare == null ? 1 : model.maleShare(year) / meanShare)))
                .toArray();
        InvalidSetting.require(
                years.length >= LEAST_PAIRS && new Variance().evaluate(logRecruits) > 1e-12,
                "tier",
                "to fit a stock-recruit curve the history needs " + LEAST_PAIRS
                        + " years of recruits that vary, with their spawners",
                "Give the steepness, or choose another tier");
        double unfishedKt =
                new PerRecruit(new HistoricalState(history, RateAverage.MEAN).referenceYear(), measure).unfishedKt();
        spawnersMillions = Arrays.stream(years)
                .mapToDouble(year -> history.spawningKt(measure, year + 1 - lagYears) / unfishedKt)
                .toArray();
    }

    /** With unfished recruitment and the errors' variance at their best, and up to a constant. */
    double logLikelihood(StockRecruit relation) {
        double centre = Mean.of(logRecruits).value();
        UnivariateFunction squares = logUnfished -> {
            double sum = 0;
            for (int i = 0; i < logRecruits.length; i++) {
                double expected =
                        logUnfished + FastMath.log(relation.recruits(spawnersMillions[i] / FastMath.exp(logUnfished)));
                sum += (logRecruits[i] - expected) * (logRecruits[i] - expected);
            }
            return sum;
        };
        double least = new BrentOptimizer(1e-8, 1e-10)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(squares),
                        GoalType.MINIMIZE,
                        new SearchInterval(centre - WIDEST_LOG_SCALE, centre + WIDEST_LOG_SCALE))
                .getValue();
        return -0.5 * logRecruits.length * FastMath.log(least);
    }
}
