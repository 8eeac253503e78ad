package org.crabmse.assessment.gmacs.likelihood;

import java.util.ArrayList;
import java.util.List;
import org.crabmse.assessment.gmacs.dynamics.Processes;
import org.crabmse.assessment.gmacs.dynamics.YearlyRecruits;
import org.crabmse.assessment.gmacs.parameters.FleetDeviations;
import org.crabmse.assessment.gmacs.parameters.GmacsParameters;
import org.crabmse.assessment.scalar.RowOperations;
import org.crabmse.population.FastFunctions;
import org.crabmse.study.gmacs.inputs.FleetControls;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.RecruitmentControls;

/**
 * The terms that tie all years' deviations together. Each new year changes them, so they are not on the tape. They read
 * its inputs, and add their slopes, times a weight, to those inputs' adjoints.
 */
public final class YearlyTerms {
    private static final double LOGIT_SD = 2;
    private static final double TINY_FACTOR = 1e-14;

    /** The weight that GMACS's minimiser gives the squared mean of the logits. */
    private static final double CENTRING = 1e4;

    private final GmacsInputs inputs;
    private final GmacsParameters parameters;
    private final YearlyRecruits recruits;
    private final List<FleetControls> fleets;
    private final int years;
    private final int sexes;
    private final int logSigma;
    private final int autocorrelation;
    private final Component[] weighted;

    public YearlyTerms(Processes processes) {
        inputs = processes.inputs();
        parameters = processes.parameters();
        recruits = processes.recruitment().yearly();
        fleets = inputs.controls().fleets();
        years = inputs.dimensions().years().length();
        sexes = inputs.dimensions().sexes();
        RecruitmentControls controls = inputs.controls().recruitment();
        logSigma = parameters.position(controls.logSigma().name());
        autocorrelation = parameters.position(controls.autocorrelation().name());
        List<Component> own = new ArrayList<>(List.of(
                Component.of(inputs, Component.Kind.RECRUITMENT, 0),
                Component.of(inputs, Component.Kind.SEX_RATIO, 0),
                Component.of(inputs, Component.Kind.CENTRING, 0)));
        for (int number : new int[] {1, 2, 6, 7, 11, 12, 13}) {
            own.add(Component.of(inputs, Component.Kind.PENALTY, number));
        }
        own.removeIf(component -> component.weight() == 0);
        weighted = own.toArray(new Component[0]);
    }

    /** Whether any of them reads the recruits among the inputs, and not only parameters. */
    public boolean readsRecruits() {
        return sexes == 2 && Component.of(inputs, Component.Kind.PENALTY, 7).weight() != 0;
    }

    /** The weighted sum of them all. */
    public double addAll(double[] x, double[] bar) {
        double sum = 0;
        for (Component component : weighted) {
            sum += component.weight() * add(component, x, bar);
        }
        return sum;
    }

    /** Returns the component's value before its weight: 0 if it is none of these. */
    public double add(Component component, double[] x, double[] bar) {
        double weight = component.weight();
        return switch (component.kind()) {
            case RECRUITMENT -> recruitment(x, bar);
            case SEX_RATIO -> sexRatio(x, bar);
            case CENTRING -> centring(x, bar);
            case PENALTY ->
                switch (component.number()) {
                    case 1 -> meanDeviations(x, bar, weight);
                    case 2 -> meanRates(x, bar, weight);
                    case 6 -> recruitSteps(x, bar, weight);
                    case 7 -> sexBalance(x, bar, weight);
                    case 11 -> squaredDeviations(false, x, bar, weight);
                    case 12 -> squaredDeviations(true, x, bar, weight);
                    case 13 -> curveDeviations(x, bar, weight);
                    default -> 0;
                };
            default -> 0;
        };
    }

    /** Nrm(u(y) - rho u(y - 1) + 0.5 sigma^2 ramp, sigma). As in GMACS, all later years have the second year's ramp. */
    private double recruitment(double[] x, double[] bar) {
        double variance = FastFunctions.exp(2 * x[logSigma]);
        double precision = 1 / variance;
        double rho = x[autocorrelation];
        double shift = inputs.shiftsRecruitDeviations() ? StrictMath.log(sexes) : 0;
        double firstRamp = ramp(inputs.dimensions().firstYear());
        double laterRamp = ramp(inputs.dimensions().firstYear() + 1);
        double squares = 0;
        double ramped = 0;
        double rhoBar = 0;
        double before = 0;
        for (int year = 0; year < years; year++) {
            double ramp = year == 0 ? firstRamp : laterRamp;
            double u = deviation(year, x) + shift;
            double residual = u - rho * before + 0.5 * variance * ramp;
            addToDeviation(year, residual * precision, bar);
            addToDeviation(year - 1, -rho * residual * precision, bar);
            squares += residual * residual;
            ramped += residual * ramp;
            rhoBar -= residual * before;
            before = u;
        }
        bar[logSigma] += years - squares * precision + ramped;
        bar[autocorrelation] += rhoBar * precision;
        return years * (Normal.HALF_LOG_2PI + x[logSigma]) + 0.5 * squares * precision;
    }

    private double ramp(int year) {
        double[] b = inputs.controls().recruitment().biasRampYears();
        if (year <= b[0]) {
            return 0;
        }
        if (year <= b[1]) {
            return (year - b[0]) / (b[1] - b[0]);
        }
        return year <= b[2] ? 1 : year <= b[3] ? (b[3] - year) / (b[3] - b[2]) : 0;
    }

    /** Nrm(centred logit, 2), if they are estimated. */
    private double sexRatio(double[] x, double[] bar) {
        int[] logits = parameters.logits();
        if (!parameters.vector().estimated(logits[0])) {
            return 0;
        }
        double level = x[parameters.meanLogit()];
        double precision = logits.length / (LOGIT_SD * LOGIT_SD);
        bar[parameters.meanLogit()] += precision * level;
        return normal(logits, RowOperations.sumAt(logits, x) / logits.length, LOGIT_SD, x, bar, 1)
                + 0.5 * precision * level * level;
    }

    /** Nothing else holds the common level of the uncentred logits. */
    private double centring(double[] x, double[] bar) {
        int[] logits = parameters.logits();
        return parameters.vector().estimated(logits[0]) ? squaredMean(logits, CENTRING, x, bar, 1) : 0;
    }

    /** Penalty 1: the squared mean of each list of F deviations. */
    private double meanDeviations(double[] x, double[] bar, double weight) {
        double sum = 0;
        for (int f = 0; f < fleets.size(); f++) {
            FleetControls.DeviationWeights own = fleets.get(f).weights();
            for (int sex = 0; sex < sexes; sex++) {
                double factor = sex == 0 ? own.mean() : own.femaleMean();
                sum += factor == 0 ? 0 : squaredMean(members(f, sex == 1), factor, x, bar, weight);
            }
        }
        return sum;
    }

    /** Penalty 2: Nrm(ln(mean F over all years / start), SD) by season. For females GMACS's start is their factor's. */
    private double meanRates(double[] x, double[] bar, double weight) {
        double sum = 0;
        for (int f = 0; f < fleets.size(); f++) {
            FleetControls.FishingRate rate = fleets.get(f).rate();
            double sd = rate.finalSd();
            for (int sex = 0; sex < sexes && sd > 0; sex++) {
                double start = sex == 0 ? rate.start() : rate.startFemaleFactor() + TINY_FACTOR;
                for (int season = 0; start > 0 && season < inputs.dimensions().seasons(); season++) {
                    double total = totalRate(parameters.fleet(f), sex, season, x, bar, 0);
                    if (total > 0) {
                        double residual = FastFunctions.checkedLog(total / years / start);
                        sum += Normal.of(residual, sd);
                        totalRate(parameters.fleet(f), sex, season, x, bar, weight * residual / (sd * sd) / total);
                    }
                }
            }
        }
        return sum;
    }

    private double totalRate(FleetDeviations fleet, int sex, int season, double[] x, double[] bar, double totalBar) {
        int seasons = inputs.dimensions().seasons();
        double logMean = x[fleet.logMean()] + sex * x[fleet.logFemaleFactor()];
        double total = 0;
        for (int k = 0; k < fleet.times().length; k++) {
            if (fleet.times()[k] % seasons == season) {
                int female = sex == 0 ? -1 : fleet.femaleAt()[k];
                double rate = FastFunctions.exp(logMean + x[fleet.deviations()[k]] + (female < 0 ? 0 : x[female]));
                total += rate;
                bar[fleet.deviations()[k]] += totalBar * rate;
                if (female >= 0) {
                    bar[female] += totalBar * rate;
                }
            }
        }
        bar[fleet.logMean()] += totalBar * total;
        bar[fleet.logFemaleFactor()] += sex * totalBar * total;
        return total;
    }

    /** Penalty 6: Nrm(deviation(y) - deviation(y - 1), 1), if they are estimated. */
    private double recruitSteps(double[] x, double[] bar, double weight) {
        if (!parameters.vector().estimated(parameters.recruitDeviations()[0])) {
            return 0;
        }
        double squares = 0;
        for (int year = 1; year < years; year++) {
            double step = deviation(year, x) - deviation(year - 1, x);
            squares += step * step;
            addToDeviation(year, weight * step, bar);
            addToDeviation(year - 1, -weight * step, bar);
        }
        return (years - 1) * Normal.HALF_LOG_2PI + 0.5 * squares;
    }

    /** Penalty 7: ln(all female recruits / all male recruits)^2. */
    private double sexBalance(double[] x, double[] bar, double weight) {
        if (sexes == 1) {
            return 0;
        }
        double males = 0;
        double females = 0;
        for (int year = 0; year < years; year++) {
            males += x[recruits.position(0, year)];
            females += x[recruits.position(1, year)];
        }
        double logRatio = FastFunctions.checkedLog(females / males);
        double malesBar = -2 * weight * logRatio / males;
        double femalesBar = 2 * weight * logRatio / females;
        for (int year = 0; year < years; year++) {
            bar[recruits.position(0, year)] += malesBar;
            bar[recruits.position(1, year)] += femalesBar;
        }
        return logRatio * logRatio;
    }

    /** Penalties 11 and 12. */
    private double squaredDeviations(boolean female, double[] x, double[] bar, double weight) {
        double sum = 0;
        for (int f = 0; f < fleets.size() && (sexes == 2 || !female); f++) {
            FleetControls.DeviationWeights own = fleets.get(f).weights();
            double factor = female ? own.femaleSquares() : own.squares();
            sum += factor == 0 ? 0 : factor * squares(members(f, female), 0, x, bar, weight * factor);
        }
        return sum;
    }

    /** Penalty 13. */
    private double curveDeviations(double[] x, double[] bar, double weight) {
        double sum = 0;
        for (int i = 0; i < parameters.curveDeviations().size(); i++) {
            GmacsParameters.CurveDeviations list = parameters.curveDeviations().get(i);
            sum += list.sd() > 0 ? normal(list.members(), 0, list.sd(), x, bar, weight) : 0;
        }
        return sum;
    }

    private static double squaredMean(int[] members, double factor, double[] x, double[] bar, double weight) {
        double mean = RowOperations.sumAt(members, x) / members.length;
        double slope = weight * factor * 2 * mean / members.length;
        for (int position : members) {
            bar[position] += slope;
        }
        return factor * mean * mean;
    }

    private static double normal(int[] members, double mean, double sd, double[] x, double[] bar, double weight) {
        double half = 0.5 / (sd * sd);
        return members.length * Normal.constant(sd) + half * squares(members, mean, x, bar, weight * half);
    }

    private static double squares(int[] members, double mean, double[] x, double[] bar, double sumBar) {
        double sum = 0;
        for (int position : members) {
            sum += (x[position] - mean) * (x[position] - mean);
            bar[position] += 2 * sumBar * (x[position] - mean);
        }
        return sum;
    }

    private int[] members(int fleet, boolean female) {
        return female
                ? parameters.fleet(fleet).femaleDeviations()
                : parameters.fleet(fleet).deviations();
    }

    private double deviation(int year, double[] x) {
        int position = recruits.deviation(year);
        return position < 0 ? 0 : x[position];
    }

    private void addToDeviation(int year, double slope, double[] bar) {
        int position = year < 0 ? -1 : recruits.deviation(year);
        if (position >= 0) {
            bar[position] += slope;
        }
    }
}
