package org.crabmse.population;

import java.util.List;

/**
 * The federal control rule for the overfishing limit (OFL). FOFL is FMSY at or above BMSY, FMSY (B / BMSY - alpha) /
 * (1 - alpha) below it, and 0 below beta x BMSY. The tier decides what stands for FMSY and BMSY.
 *
 * @param stock the equilibrium behind FMSY and BMSY
 * @param msyShare the spawning potential ratio at FMSY
 * @param year the year to which the rule is applied
 */
public record ControlRule(PerRecruit stock, double fMsy, double msyShare, Slope slope, StockYear year) {
    private static final int GMACS_ROUNDS = 10;
    private static final double GMACS_LOWEST_SHARE = 1e-5;
    private static final double ACCURACY = 1e-13;
    private static final int MOST_STEPS = 200;

    /** FOFL depends on the biomass that it leaves, and each assessment program settles that in its own way. */
    public enum Search {
        /** The slope's rounds, from FMSY. */
        TCSAM02,
        /** Ten rounds from no directed fishing, with beta tested only there. */
        GMACS
    }

    /** How the OFL follows from FOFL. */
    public enum OflEquation {
        /** The deaths that the rate causes. */
        MASS_BALANCE,
        /** In a continuous season it divides by M plus the capture rate, not the death rate; in an instantaneous one, the reverse. */
        GMACS
    }

    /** Applied to a year like those of the equilibrium. */
    public ControlRule(PerRecruit stock, double fMsy, double msyShare, Slope slope) {
        this(stock, fMsy, msyShare, slope, stock.year());
    }

    /**
     * How FOFL falls with the stock, and how the OFL is worked out.
     *
     * @param bycatchBelowBeta whether the OFL of a closed fishery still allows for bycatch
     * @param rounds how many TCSAM02's search takes
     */
    public record Slope(
            double alpha, double beta, boolean bycatchBelowBeta, Search search, OflEquation equation, int rounds) {
        /** TCSAM02 took this many until 2019. */
        public static final int USUAL_ROUNDS = 5;

        public static final Slope USUAL = new Slope(0.1, 0.25, true);

        public Slope(double alpha, double beta, boolean bycatchBelowBeta, Search search, OflEquation equation) {
            this(alpha, beta, bycatchBelowBeta, search, equation, USUAL_ROUNDS);
        }

        public Slope(double alpha, double beta, boolean bycatchBelowBeta) {
            this(alpha, beta, bycatchBelowBeta, Search.TCSAM02, OflEquation.MASS_BALANCE);
        }

        /** FOFL as a share of FMSY. */
        public double at(double status) {
            return status < beta ? 0 : Math.max(0, Math.min(1, (status - alpha) / (1 - alpha)));
        }
    }

    /** All fishing deaths at the rate fOfl, which leaves projectedKt of spawning biomass at mating. */
    public record Limit(double bMsyKt, double fOfl, double projectedKt, double oflKt) {}

    /** Fx% and Bx% stand for FMSY and BMSY. */
    public static ControlRule atShare(PerRecruit stock, double share, Slope slope) {
        return new ControlRule(stock, stock.rateLeaving(share), share, slope);
    }

    public static ControlRule atRate(PerRecruit stock, double fMsy, Slope slope) {
        return new ControlRule(stock, fMsy, stock.spawningShare(fMsy), slope);
    }

    /** The same FMSY and BMSY, applied to another year. */
    public ControlRule in(StockYear coming) {
        return new ControlRule(stock, fMsy, msyShare, slope, coming);
    }

    public List<Biology> sexes() {
        return stock.sexes();
    }

    public FishingPattern pattern() {
        return stock.pattern();
    }

    public double bMsyKt(double meanRecruitsMillions) {
        return msyShare * (stock.unfishedKt() * meanRecruitsMillions);
    }

    /** The status and the OFL of these crab, by sex on 1 July. */
    public Limit limit(List<Numbers> july, double bMsyKt) {
        if (slope.search() == Search.GMACS) {
            return gmacsLimit(july, bMsyKt);
        }
        double rate = fMsy;
        double spawningKt = 0;
        double previous = Double.NaN;
        for (int round = 0; round < slope.rounds() && rate != previous; round++) {
            previous = rate;
            spawningKt = projectedKt(july, rate);
            rate = fMsy * slope.at(spawningKt / bMsyKt);
        }
        return rate == 0 && !slope.bycatchBelowBeta()
                ? nearBeta(july, bMsyKt)
                : limitAt(july, bMsyKt, rate, spawningKt);
    }

    /** The rounds swing between closed and open about the step at beta, on which the whole OFL then hangs. */
    private Limit nearBeta(List<Numbers> july, double bMsyKt) {
        double closedKt = projectedKt(july, 0);
        if (closedKt < slope.beta() * bMsyKt) {
            return new Limit(bMsyKt, 0, closedKt, 0);
        }
        if (projectedKt(july, fMsy * slope.at(slope.beta())) < slope.beta() * bMsyKt) {
            return limitAt(july, bMsyKt, 0, closedKt);
        }
        double rate = PerRecruit.rootFromZero(each ->
                fMsy * slope.at(Math.max(slope.beta(), projectedKt(july, each) / bMsyKt)) - each);
        return limitAt(july, bMsyKt, rate, projectedKt(july, rate));
    }

    private Limit limitAt(List<Numbers> july, double bMsyKt, double rate, double spawningKt) {
        return new Limit(bMsyKt, rate, spawningKt, year.behindOfl().oflKt(july, rate, slope.equation()));
    }

    /**
     * The directed rate at which all fishing deaths come to the OFL; 0 if bycatch alone passes it. That is FOFL, unless
     * GMACS's equation or its seasons set the OFL apart from the deaths at FOFL.
     */
    public double rateTaking(List<Numbers> july, Limit limit) {
        double rate = limit.fOfl();
        if (slope.search() != Search.GMACS || rate == 0) {
            return rate;
        }
        // Deaths are concave in the rate, so after the first of Newton's steps they climb to the OFL and never pass it.
        CatchFunction curve = year().catchCurve(july);
        for (int step = 0; step < MOST_STEPS; step++) {
            CatchCurve.Point point = curve.at(rate);
            double missKt = limit.oflKt() - point.deathsKt();
            double next = Math.max(0, Math.min(PerRecruit.HIGHEST_RATE, rate + missKt / point.deathsSlope()));
            if (Math.abs(missKt) <= ACCURACY * limit.oflKt() || next == rate || Double.isNaN(next)) {
                break;
            }
            rate = next;
        }
        return rate;
    }

    /** The OFL at this limit's rate by either equation, whichever the rule follows. */
    public double oflKt(List<Numbers> july, Limit limit, OflEquation equation) {
        return year.behindOfl().oflKt(july, limit.fOfl(), equation);
    }

    private Limit gmacsLimit(List<Numbers> july, double bMsyKt) {
        double spawningKt = projectedKt(july, fMsy);
        if (spawningKt > bMsyKt) {
            return limitAt(july, bMsyKt, fMsy, spawningKt);
        }
        double share = 0;
        spawningKt = projectedKt(july, 0);
        if (spawningKt < slope.beta() * bMsyKt) {
            return slope.bycatchBelowBeta()
                    ? limitAt(july, bMsyKt, 0, spawningKt)
                    : new Limit(bMsyKt, 0, spawningKt, 0);
        }
        for (int round = 0; round < GMACS_ROUNDS; round++) {
            share = Math.max(
                    (spawningKt / bMsyKt - slope.alpha()) / (1 - slope.alpha()),
                    Math.max(0.1 * share, GMACS_LOWEST_SHARE));
            spawningKt = projectedKt(july, share * fMsy);
        }
        return limitAt(july, bMsyKt, share * fMsy, spawningKt);
    }

    /** An OFL that is set without regard to the stock, with the rate that would take it. */
    public Limit fixedLimit(List<Numbers> july, double bMsyKt, double oflKt) {
        CatchFunction curve = year().catchCurve(july);
        double rate = PerRecruit.rootFromZero(each -> oflKt - curve.deathsKt(each));
        return new Limit(bMsyKt, rate, projectedKt(july, rate), oflKt);
    }

    /** Spawning biomass at the coming mating. */
    public double projectedKt(List<Numbers> july, double directedRate) {
        return year().behindOfl().spawningKt(stock.spawning(), july, directedRate);
    }
}
