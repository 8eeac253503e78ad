package org.crabmse.study.stock;

import static org.crabmse.study.input.InvalidSetting.item;
import static org.crabmse.study.input.InvalidSetting.require;
import static org.crabmse.study.input.InvalidSetting.requireOneOf;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.crabmse.population.CurveShape;
import org.crabmse.population.FishingPattern;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Names;
import org.jspecify.annotations.Nullable;

/** Checks that the parts of a stock fit together. Throws {@link InvalidSetting} for the first that does not. */
public final class StockCheck {
    private static final int MOST_BINS = 200;
    private static final int MOST_YEARS = 500;

    /** What a parameter must be where it is used. */
    private enum Use {
        YEARLY,
        SINGLE,
        POSITIVE,
        SHARE
    }

    private final Stock stock;

    private StockCheck(Stock stock) {
        this.stock = stock;
    }

    public static Stock checked(Stock stock) {
        StockCheck check = new StockCheck(stock);
        check.dimensions();
        check.weights();
        check.parameters();
        check.biology();
        check.fleets();
        DataCheck.check(stock);
        GivenValuesCheck.check(stock);
        SeasonsCheck.check(stock);
        check.pattern();
        if (stock.gmacs() != null) {
            stock.gmacs().check(stock);
        }
        return stock;
    }

    private void dimensions() {
        int years = stock.assessmentYear() - stock.firstYear();
        require(
                years >= 2 && years <= MOST_YEARS,
                "assessment_year",
                "the history is " + years + " years long",
                "Make it 2 to " + MOST_YEARS + " years");
        try {
            require(
                    stock.bins().count() <= MOST_BINS,
                    "size_edges_mm",
                    "there are too many size bins",
                    "Use at most " + MOST_BINS);
        } catch (IllegalArgumentException e) {
            throw new InvalidSetting(
                    "size_edges_mm", String.valueOf(e.getMessage()), "List the edges from smallest to largest");
        }
        require(
                stock.sexes().equals(List.of(Sex.MALE)) || stock.sexes().equals(List.of(Sex.values())),
                "sexes",
                "this list is not supported",
                "Write [male] or [male, female]");
        require(
                stock.recruitmentFrom() >= stock.firstYear() && stock.recruitmentFrom() < stock.lastYear(),
                "reference_points.recruitment_from",
                "this leaves fewer than two years of the history",
                "Give a year from " + stock.firstYear() + " to " + (stock.lastYear() - 1));
        require(
                stock.recruitmentFrom() + stock.recruitmentYearsLeftOut() <= stock.lastYear(),
                "reference_points.recruitment_years_left_out",
                "this leaves no year of recruits",
                "Give at most " + (stock.lastYear() - stock.recruitmentFrom()));
    }

    private void weights() {
        each(
                stock.weights(),
                "weights",
                (weight, path) -> require(
                        weight.kg() == null
                                || weight.kg().length == stock.bins().count(),
                        path + ".kg",
                        "the count of weights differs from that of the bins",
                        "Give " + stock.bins().count() + " weights"));
        for (Sex sex : stock.sexes()) {
            for (Maturity maturity : Maturity.values()) {
                require(
                        stock.weights().stream().anyMatch(weight -> weight.covers(sex, maturity)),
                        "weights",
                        "there are none for " + Names.of(maturity) + " " + Names.of(sex) + "s",
                        "Add them");
            }
        }
    }

    private void parameters() {
        stock.parameters().forEach((name, parameter) -> {
            require(
                    Decimals.parse(name).isEmpty(),
                    "parameters." + name,
                    "this name would be read as a number",
                    "Begin it with a letter");
            require(
                    parameter.years() == null
                            || parameter.years().between(stock.firstYear(), stock.assessmentYear()).length
                                    == parameter.value().length,
                    "parameters." + name + ".years",
                    "some of these years are outside the history",
                    "Keep them from " + stock.firstYear() + " to " + stock.assessmentYear());
        });
        stock.curves()
                .forEach((name, curve) -> each(
                        curve.inputs(),
                        "curves." + name + ".inputs",
                        (terms, path) -> terms.forEach(term -> use(term, Use.YEARLY, path))));
        stock.curves().forEach((name, curve) -> {
            if (curve.shape() == CurveShape.LORENZEN) {
                curve.inputs().get(0).forEach(term -> use(term, Use.POSITIVE, "curves." + name + ".inputs"));
            }
        });
    }

    private void biology() {
        each(stock.recruitment(), "recruitment", (period, path) -> {
            require(
                    !period.logMillions().isEmpty(),
                    path + ".log_millions",
                    "the list is empty",
                    "Name at least a mean");
            period.logMillions().forEach(term -> use(term, Use.YEARLY, path + ".log_millions"));
            maleShare(period, path + ".male_share");
            if (period.sizeMeanMm() != null && period.sizeScaleMm() != null) {
                use(period.sizeMeanMm(), Use.POSITIVE, path + ".size_mean_mm");
                use(period.sizeScaleMm(), Use.POSITIVE, path + ".size_scale_mm");
            }
        });
        each(stock.naturalMortality(), "natural_mortality", (period, path) -> {
            period.perYear().forEach(term -> use(term, Use.POSITIVE, path + ".per_year"));
            period.offsets().forEach(term -> use(term, Use.SINGLE, path + ".log_offsets"));
            curve(period.bySize(), path + ".by_size");
        });
        List<FixedGrowth> fixed = Objects.requireNonNullElse(stock.fixedGrowth(), List.of());
        each(fixed, "fixed_growth", (period, path) -> {
            chance(period.moltProbability(), path + ".molt_probability");
            require(
                    period.rows().isEmpty()
                            || period.rows().size() == stock.bins().count(),
                    path + ".rows",
                    "there are " + period.rows().size() + " rows",
                    "Give one for each of the " + stock.bins().count() + " bins");
        });
        each(stock.growth(), "growth", (period, path) -> {
            use(period.meanAtSmallMm(), Use.POSITIVE, path + ".mean_at_small_mm");
            use(period.meanAtLargeMm(), Use.POSITIVE, path + ".mean_at_large_mm");
            use(period.scaleMm(), Use.POSITIVE, path + ".scale_mm");
            holdsRecruits(period, path + ".largest_mm");
            chance(period.moltProbability(), path + ".molt_probability");
        });
        each(stock.maturity(), "maturity", (period, path) -> {
            chance(period.chance(), path + ".chance");
            if (period.logits() == null) {
                return;
            }
            Parameter logits = parameter(period.logits(), path + ".logits");
            require(
                    logits.years() == null
                            && period.binsBelow() + logits.value().length
                                    <= stock.bins().count(),
                    path + ".logits",
                    "'" + period.logits() + "' is not a list over size bins",
                    "Give it at most one value a bin, and no years");
        });
        covers(stock.recruitment(), "recruitment", "");
        covers(Stream.concat(stock.growth().stream(), fixed.stream()).toList(), "growth", "");
        covers(stock.maturity(), "maturity", "");
        for (Maturity maturity : Maturity.values()) {
            covers(
                    stock.naturalMortality().stream()
                            .filter(period -> period.maturity() == null || period.maturity() == maturity)
                            .toList(),
                    "natural_mortality",
                    Names.of(maturity) + " ");
        }
    }

    /** A recruit above the largest size would never grow. */
    private void holdsRecruits(GrowthPeriod growth, String path) {
        int top = stock.bins().holding(growth.sizeLimitMm());
        require(
                stock.recruitment().stream()
                        .allMatch(
                                period -> period.sizes() != null || stock.bins().holding(period.sizeLimitMm()) <= top),
                path,
                "some recruits are larger than this",
                "Raise it, or give the recruits a largest size that is no larger");
    }

    /** The assessment estimates one share for each period, so only a recorded past may have one for each year. */
    private void maleShare(RecruitmentPeriod period, String path) {
        Parameter share = parameter(period.maleShare(), path);
        if (stock.recorded() == null || share.years() == null) {
            use(period.maleShare(), Use.SHARE, path);
            return;
        }
        for (int year : period.years().between(stock.firstYear(), stock.lastYear())) {
            int position = share.position(year);
            require(
                    position >= 0 && share.value()[position] >= 0 && share.value()[position] <= 1,
                    path,
                    "'" + period.maleShare() + "' has no share for " + year,
                    "Give each year a value from 0 to 1");
        }
    }

    private void fleets() {
        require(!stock.fleets().isEmpty(), "fleets", "there are none", "Add the directed fishery");
        Set<String> names = new HashSet<>();
        each(stock.fleets(), "fleets", (fleet, path) -> {
            require(
                    names.add(fleet.name()),
                    path + ".name",
                    "'" + fleet.name() + "' is used twice",
                    "Give each fleet and survey its own name");
            each(fleet.periods(), path + ".periods", (period, place) -> fishing(fleet, period, place));
        });
        each(stock.surveys(), "surveys", (survey, path) -> {
            require(
                    names.add(survey.name()),
                    path + ".name",
                    "'" + survey.name() + "' is used twice",
                    "Give each fleet and survey its own name");
            each(survey.periods(), path + ".periods", (period, place) -> {
                use(period.catchability(), Use.POSITIVE, place + ".catchability");
                period.offsets().forEach(term -> use(term, Use.SINGLE, place + ".log_offsets"));
                curve(period.selectivity(), place + ".selectivity");
                curve(period.availability(), place + ".availability");
            });
        });
        each(
                stock.data().sizes(),
                "data.sizes",
                (series, path) -> Objects.requireNonNullElse(series.dirichlet(), List.<String>of())
                        .forEach(term -> use(term, Use.SINGLE, path + ".dirichlet")));
        Fleet directed = stock.fleets().get(Stock.DIRECTED);
        int lastOpen = directed.lastOpenYear(stock.lastYear());
        require(
                lastOpen >= stock.firstYear()
                        && Period.find(directed.periods(), Sex.MALE, lastOpen)
                                .map(Fleet.FishingPeriod::retention)
                                .isPresent(),
                "fleets[1]",
                "the first fleet, " + directed.name() + ", keeps no males in its last open year",
                "Put the directed fishery first, with a retention curve");
    }

    /** Reference points scale the directed fleet by its largest recent rate on males. */
    private void pattern() {
        try {
            FishingPattern.recent(
                    new StockModel(stock)::gear,
                    stock.patternSpan(stock.lastYear()),
                    stock.referencePoints().rateAverage());
        } catch (IllegalArgumentException e) {
            throw new InvalidSetting(
                    "fleets[1]",
                    "at these parameter values " + e.getMessage() + " in its last years",
                    "Check the values of its rate and its selectivity");
        }
    }

    private void fishing(Fleet fleet, Fleet.FishingPeriod period, String path) {
        period.logRate().forEach(term -> use(term, Use.YEARLY, path + ".log_rate"));
        curve(period.selectivity(), path + ".selectivity");
        chance(period.retention(), path + ".retention");
        use(period.maxRetention(), Use.SHARE, path + ".max_retention");
        use(period.handlingMortality(), Use.SHARE, path + ".handling_mortality");
        Parameter handling = stock.parameter(period.handlingMortality());
        require(
                period.fishingModel() != Fleet.FishingModel.MORTALITY
                        || (handling.phase() > 0 ? handling.lower() : handling.value()[0]) > 0,
                path + ".handling_mortality",
                "the fishing model on mortality divides by it, and it can be 0",
                "Keep it above 0, or use the capture model");
        if (period.effortCalibration() == null) {
            return;
        }
        int[] calibrated = period.effortCalibration().between(stock.firstYear(), stock.lastYear());
        require(
                Arrays.stream(calibrated).anyMatch(year -> fleet.effortIn(year) > 0),
                path + ".effort_calibration",
                fleet.name() + " has no effort in these years",
                "Give its effort");
        for (int year : calibrated) {
            for (Sex sex : stock.sexes()) {
                boolean byEffort = Period.find(fleet.periods(), sex, year)
                        .map(Fleet.FishingPeriod::effortCalibration)
                        .isPresent();
                require(
                        !byEffort || (period.sex() != null && period.sex() != sex),
                        path + ".effort_calibration",
                        "the rate of " + year + " itself comes from effort",
                        "Calibrate on years that have a log_rate");
            }
        }
        for (int year : period.years().between(stock.firstYear(), stock.lastYear())) {
            require(
                    fleet.effort().containsKey(year),
                    path + ".years",
                    fleet.name() + " has no effort for " + year,
                    "Give its effort, which may be 0");
        }
    }

    private void covers(List<? extends Period> periods, String path, String which) {
        for (Sex sex : stock.sexes()) {
            for (int year = stock.firstYear(); year <= stock.lastYear(); year++) {
                require(
                        Period.find(periods, sex, year).isPresent(),
                        path,
                        "no period covers " + which + Names.of(sex) + "s in " + year,
                        "Extend one, or add one");
            }
        }
    }

    private void curve(@Nullable String name, String path) {
        if (name != null && stock.table(name).isEmpty()) {
            Set<String> names = new LinkedHashSet<>(stock.curves().keySet());
            names.addAll(stock.tables() == null ? Set.of() : stock.tables().keySet());
            requireOneOf(name, names, path, "curve");
        }
    }

    /** A curve that is a probability. */
    private void chance(@Nullable String name, String path) {
        curve(name, path);
        require(
                name == null
                        || stock.table(name).stream()
                                .flatMapToDouble(Arrays::stream)
                                .allMatch(value -> value <= 1),
                path,
                "the table '" + name + "' has a value above 1",
                "Give chances from 0 to 1");
    }

    private Parameter parameter(String reference, String path) {
        if (Decimals.parse(reference).isEmpty()) {
            requireOneOf(reference, stock.parameters().keySet(), path, "parameter");
        }
        return stock.parameter(reference);
    }

    private void use(String reference, Use use, String path) {
        Parameter parameter = parameter(reference, path);
        boolean fits = parameter.years() == null ? parameter.value().length == 1 : use == Use.YEARLY;
        require(
                fits,
                path,
                "'" + reference + "' has several values",
                use == Use.YEARLY ? "Give it one value, or years" : "Name a parameter with one value");
        double value = parameter.value()[0];
        require(use != Use.POSITIVE || value > 0, path, "'" + reference + "' is " + value, "Make it positive");
        require(
                use != Use.SHARE || (value >= 0 && value <= 1),
                path,
                "'" + reference + "' is " + value,
                "Keep it from 0 to 1");
    }

    static <T> void each(List<T> items, String path, BiConsumer<T, String> check) {
        for (int i = 0; i < items.size(); i++) {
            check.accept(items.get(i), item(path, i));
        }
    }
}
