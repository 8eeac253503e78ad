package org.crabmse.assessment.tcsam.parameters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.assessment.model.NewDeviation;
import org.crabmse.population.Maturity;
import org.crabmse.population.Mean;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Curve;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.MaturityPeriod;
import org.crabmse.study.stock.MortalityPeriod;
import org.crabmse.study.stock.Period;
import org.crabmse.study.stock.RecruitmentPeriod;
import org.crabmse.study.stock.Stock;
import org.jspecify.annotations.Nullable;

/**
 * Which parameters drive each process in each year. It grows by a year at a time. Its arrays go by year, and hold
 * indices into the catalogues of things that many years share.
 */
public final class ParameterSchedule {
    public static final int NONE = -1;

    /** Growth, maturation (by logits or by a curve) and recruit sizes (by two parameters or a table) of one sex. */
    public record LifeCycle(
            Period growth,
            @Nullable String logits,
            int binsBelowLogits,
            int maturingCurve,
            @Nullable String sizeMean,
            @Nullable String sizeScale,
            @Nullable String sizeTable,
            double largestRecruitMm) {}

    /** A factor, and perhaps a curve. */
    public record Mortality(int factor, int bySize) {}

    /** What gives the values of a curve. */
    public sealed interface CurveUse {}

    /** A curve, and the positions that add up to each of its inputs. */
    public record Formula(Curve curve, ParameterSums inputs) implements CurveUse {
        public void readInputs(double[] theta, double[] values) {
            for (int i = 0; i < inputs.items(); i++) {
                values[i] = inputs.value(i, theta);
            }
        }

        public void inputsBackward(double[] valuesBar, double[] gradient) {
            for (int i = 0; i < inputs.items(); i++) {
                inputs.backward(i, valuesBar[i], gradient);
            }
        }
    }

    /** Each table has one of these, so that its values can be compared by identity. */
    public record Table(double[] values) implements CurveUse {}

    /** Two curves, multiplied bin by bin. */
    public record Product(int first, int second) implements CurveUse {}

    /** Two curves and two factors. */
    public record GearUse(int selectivity, int retention, int maxRetention, int handling, boolean onMortality) {}

    /** No gear means closed. With a calibration, the rate is {@code effortShare} times the summed rates of its years. */
    public record Fishing(ParameterSums logRate, int[] gear, int[] calibration, double[] effortShare) {
        Fishing copy() {
            return new Fishing(new ParameterSums(logRate), gear.clone(), calibration.clone(), effortShare.clone());
        }
    }

    /** A factor and a curve; none in a year with no survey. */
    public record Surveying(int[] catchability, int[] selectivity) {
        Surveying copy() {
            return new Surveying(catchability.clone(), selectivity.clone());
        }
    }

    /** A factor, two mortalities, a life cycle, the fleets and the surveys. */
    public record OfSex(
            int[] maleShare, int[] immatureM, int[] matureM, int[] lifeCycle, Fishing[] fleets, Surveying[] surveys) {
        OfSex copy() {
            return new OfSex(
                    maleShare.clone(),
                    immatureM.clone(),
                    matureM.clone(),
                    lifeCycle.clone(),
                    Stream.of(fleets).map(Fishing::copy).toArray(Fishing[]::new),
                    Stream.of(surveys).map(Surveying::copy).toArray(Surveying[]::new));
        }
    }

    /** What a fleet's year on one sex takes from the year that it is like, but for its rate and curves. */
    private record FleetYear(
            Fleet.FishingPeriod period,
            int like,
            int maxRetention,
            int handling,
            int calibration,
            double effortShare) {}

    public final TcsamParameters parameters;
    public final ParameterSums logRecruits;
    public final OfSex[] sexes;
    public final Catalogue<CurveUse> curves;
    public final Catalogue<GearUse> gears;

    /** Simulated years add nothing to these four, so copies share them. */
    public final Catalogue<ParameterProducts.Product> factors;

    public final Catalogue<Mortality> mortalities;
    public final Catalogue<LifeCycle> lifeCycles;
    public final Catalogue<List<Integer>> calibrations;

    /** How many years have been fished. */
    public int years;

    /** The first of the curves, and of the gears, that the newest year added. */
    public int firstNewCurve;

    public int firstNewGear;

    private final Stock stock;
    private final Map<String, Table> tables;
    private final Map<String, NewDeviation> added = new LinkedHashMap<>();

    /** The curves that have no deviation, and so are the same in every year. Only the history adds to them. */
    private final Map<String, Integer> steadyCurves;

    /** By sex and fleet: the last open year, which every simulated one is like. */
    private final List<List<Optional<FleetYear>>> lastOpen;

    public ParameterSchedule(Stock stock, int extraYears) {
        this.stock = stock;
        tables = new HashMap<>();
        if (stock.tables() != null) {
            stock.tables()
                    .keySet()
                    .forEach(
                            name -> tables.put(name, new Table(stock.table(name).orElseThrow())));
        }
        int capacity = stock.assessmentYear() - stock.firstYear() + extraYears + 1;
        Supplier<int[]> none =
                () -> IntStream.generate(() -> NONE).limit(capacity).toArray();
        parameters = new TcsamParameters(stock, extraYears);
        logRecruits = new ParameterSums(
                capacity,
                stock.recruitment().stream()
                        .mapToInt(period -> period.logMillions().size())
                        .max()
                        .orElse(0));
        sexes = stock.sexes().stream()
                .map(sex -> new OfSex(
                        none.get(),
                        none.get(),
                        none.get(),
                        none.get(),
                        stock.fleets().stream()
                                .map(fleet -> new Fishing(
                                        new ParameterSums(
                                                capacity,
                                                fleet.periods().stream()
                                                        .mapToInt(period ->
                                                                period.logRate().size())
                                                        .max()
                                                        .orElse(0)),
                                        none.get(),
                                        none.get(),
                                        new double[capacity]))
                                .toArray(Fishing[]::new),
                        stock.surveys().stream()
                                .map(survey -> new Surveying(none.get(), none.get()))
                                .toArray(Surveying[]::new)))
                .toArray(OfSex[]::new);
        curves = new Catalogue<>();
        gears = new Catalogue<>();
        factors = new Catalogue<>();
        mortalities = new Catalogue<>();
        lifeCycles = new Catalogue<>();
        calibrations = new Catalogue<>();
        steadyCurves = new HashMap<>();
        stock.sexes().forEach(sex -> setSurveys(sex, 0));
        for (int year = stock.firstYear(); year <= stock.lastYear(); year++) {
            appendYear(List.of());
        }
        lastOpen = stock.sexes().stream()
                .map(sex -> stock.fleets().stream()
                        .map(fleet -> fleetYear(fleet, sex, fleet.lastOpenYear(stock.lastYear())))
                        .toList())
                .toList();
        stock.data()
                .sizes()
                .forEach(series -> Objects.requireNonNullElse(series.dirichlet(), List.<String>of())
                        .forEach(this::exponential));
    }

    /** The factor that is the exponential of a Dirichlet-multinomial's parameter. */
    public int exponential(String reference) {
        return factor(List.of(), List.of(reference));
    }

    public ParameterSchedule(ParameterSchedule other) {
        stock = other.stock;
        tables = other.tables;
        steadyCurves = other.steadyCurves;
        lastOpen = other.lastOpen;
        parameters = new TcsamParameters(other.parameters);
        logRecruits = new ParameterSums(other.logRecruits);
        sexes = Stream.of(other.sexes).map(OfSex::copy).toArray(OfSex[]::new);
        curves = other.curves.copy();
        gears = other.gears.copy();
        factors = other.factors;
        mortalities = other.mortalities;
        lifeCycles = other.lifeCycles;
        calibrations = other.calibrations;
        years = other.years;
    }

    /**
     * Adds a fished year and the survey that follows it. Beyond the history each process keeps the settings of the last
     * year in which it ran, and every deviation that it had then gains a member.
     */
    public List<NewDeviation> appendYear(List<String> closedFleets) {
        added.clear();
        firstNewCurve = curves.size();
        firstNewGear = gears.size();
        int year = stock.firstYear() + years;
        int like = Math.min(year, stock.lastYear());
        boolean future = year > like;
        RecruitmentPeriod recruitment =
                Period.find(stock.recruitment(), Sex.MALE, like).orElseThrow();
        for (Sex sex : stock.sexes()) {
            OfSex of = sexes[sex.ordinal()];
            if (future) {
                for (int[] byYear : List.of(of.maleShare(), of.immatureM(), of.matureM(), of.lifeCycle())) {
                    byYear[years] = byYear[years - 1];
                }
            } else {
                setBiology(of, sex, year, recruitment);
            }
            for (int i = 0; i < of.fleets().length; i++) {
                Fleet fleet = stock.fleets().get(i);
                if (!closedFleets.contains(fleet.name())) {
                    Fishing fishing = of.fleets()[i];
                    (future ? lastOpen.get(sex.ordinal()).get(i) : fleetYear(fleet, sex, year))
                            .ifPresent(open -> setFishing(fishing, open, future));
                }
            }
            setSurveys(sex, years + 1);
        }
        logRecruits.set(years++, sum(recruitment.logMillions(), like, future, true));
        return List.copyOf(added.values());
    }

    private void setBiology(OfSex of, Sex sex, int year, RecruitmentPeriod recruitment) {
        of.maleShare()[years] = factor(sexes.length == 1 ? List.of() : List.of(recruitment.maleShare()));
        of.immatureM()[years] = mortality(stock.mortality(sex, Maturity.IMMATURE, year), year);
        of.matureM()[years] = mortality(stock.mortality(sex, Maturity.MATURE, year), year);
        MaturityPeriod maturity = Period.find(stock.maturity(), sex, year).orElseThrow();
        of.lifeCycle()[years] = lifeCycles.indexOf(new LifeCycle(
                stock.fixedGrowth(sex, year)
                        .map(Period.class::cast)
                        .or(() -> Period.find(stock.growth(), sex, year))
                        .orElseThrow(),
                maturity.logits(),
                maturity.binsBelow(),
                maturity.chance() == null ? NONE : curve(maturity.chance(), year, false),
                recruitment.sizeMeanMm(),
                recruitment.sizeScaleMm(),
                recruitment.sizeTable(sex),
                recruitment.sizeLimitMm()));
    }

    private int mortality(MortalityPeriod period, int year) {
        return mortalities.indexOf(new Mortality(
                factor(period.perYear(), period.offsets()),
                period.bySize() == null ? NONE : curve(period.bySize(), year, false)));
    }

    /** Empty if the fleet is closed. */
    private Optional<FleetYear> fleetYear(Fleet fleet, Sex sex, int year) {
        Fleet.FishingPeriod period = year < stock.firstYear()
                ? null
                : Period.find(fleet.periods(), sex, year).orElse(null);
        if (period == null) {
            return Optional.empty();
        }
        int maxRetention = factor(List.of(period.maxRetention()));
        int handling = factor(List.of(period.handlingMortality()));
        if (period.effortCalibration() == null) {
            return Optional.of(new FleetYear(period, year, maxRetention, handling, NONE, 0));
        }
        int[] calibrated = period.effortCalibration().between(stock.firstYear(), stock.lastYear());
        int calibration = calibrations.indexOf(Arrays.stream(calibrated)
                .mapToObj(each -> each - stock.firstYear())
                .toList());
        double effortShare = fleet.effortIn(year)
                / Mean.of(Arrays.stream(calibrated).mapToDouble(fleet::effortIn).toArray())
                        .sum();
        return Optional.of(new FleetYear(period, year, maxRetention, handling, calibration, effortShare));
    }

    private void setFishing(Fishing fishing, FleetYear open, boolean future) {
        Fleet.FishingPeriod period = open.period();
        fishing.logRate().set(years, sum(period.logRate(), open.like(), future, false));
        fishing.gear()[years] = gears.indexOf(new GearUse(
                curve(period.selectivity(), open.like(), future),
                period.retention() == null ? NONE : curve(period.retention(), open.like(), future),
                open.maxRetention(),
                open.handling(),
                period.fishingModel() == Fleet.FishingModel.MORTALITY));
        fishing.calibration()[years] = open.calibration();
        fishing.effortShare()[years] = open.effortShare();
    }

    private void setSurveys(Sex sex, int index) {
        int year = stock.firstYear() + index;
        int like = Math.min(year, stock.assessmentYear());
        for (int survey = 0; survey < stock.surveys().size(); survey++) {
            Surveying surveying = sexes[sex.ordinal()].surveys()[survey];
            Period.find(stock.surveys().get(survey).periods(), sex, like).ifPresent(period -> {
                surveying.catchability()[index] = factor(List.of(period.catchability()), period.offsets());
                int selectivity = curve(period.selectivity(), like, year > like);
                surveying.selectivity()[index] = period.availability() == null
                        ? selectivity
                        : curves.indexOf(new Product(selectivity, curve(period.availability(), like, year > like)));
            });
        }
    }

    private int curve(String name, int like, boolean future) {
        Integer steady = steadyCurves.get(name);
        if (steady != null) {
            return steady;
        }
        Table table = tables.get(name);
        if (table != null) {
            return curves.indexOf(table);
        }
        Curve curve = stock.curve(name);
        int mostTerms = 0;
        for (List<String> terms : curve.inputs()) {
            mostTerms = Math.max(mostTerms, terms.size());
        }
        ParameterSums inputs = new ParameterSums(curve.inputs().size(), mostTerms);
        for (int i = 0; i < curve.inputs().size(); i++) {
            inputs.set(i, sum(curve.inputs().get(i), like, future, false));
        }
        int index = curves.indexOf(new Formula(curve, inputs));
        if (!future
                && curve.inputs().stream()
                        .flatMap(List::stream)
                        .allMatch(term -> parameters.block(term).definition().years() == null)) {
            steadyCurves.put(name, index);
        }
        return index;
    }

    private int factor(List<String> references) {
        return factor(references, List.of());
    }

    private int factor(List<String> references, List<String> logOffsets) {
        return factors.indexOf(new ParameterProducts.Product(positions(references), positions(logOffsets)));
    }

    private List<Integer> positions(List<String> references) {
        List<Integer> positions = new ArrayList<>();
        for (String reference : references) {
            positions.add(parameters.position(reference));
        }
        return positions;
    }

    private List<Integer> sum(List<String> references, int like, boolean future, boolean recruitment) {
        List<Integer> positions = new ArrayList<>();
        for (String reference : references) {
            TcsamParameters.Block block = parameters.block(reference);
            Years varying = block.definition().years();
            if (varying != null && !varying.contains(like)) {
                continue;
            }
            positions.add(
                    future && varying != null
                            ? added.computeIfAbsent(reference, name -> extend(name, references, recruitment))
                                    .position()
                            : block.positions()[block.definition().position(like)]);
        }
        return positions;
    }

    private NewDeviation extend(String name, List<String> sum, boolean recruitment) {
        return new NewDeviation(parameters.extend(name).positions(), parameters.estimatedMean(sum), recruitment);
    }
}
