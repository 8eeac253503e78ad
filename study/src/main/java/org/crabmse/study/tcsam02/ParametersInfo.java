package org.crabmse.study.tcsam02;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.crabmse.population.CurveShape;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Curve;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.GrowthPeriod;
import org.crabmse.study.stock.MaturityPeriod;
import org.crabmse.study.stock.MortalityPeriod;
import org.crabmse.study.stock.RecruitmentPeriod;
import org.crabmse.study.stock.Survey;
import org.jspecify.annotations.Nullable;

/** The ParametersInfo file: which parameters drive each process, in which years and for which crab. */
final class ParametersInfo {
    private static final Map<String, CurveShape> SHAPES = Map.ofEntries(
            Map.entry("asclogistic", CurveShape.LOGISTIC),
            Map.entry("asclogisticln50", CurveShape.LOGISTIC_LOG_SIZE),
            Map.entry("asclogistic5095", CurveShape.LOGISTIC_SPAN),
            Map.entry("asclogistic5099", CurveShape.LOGISTIC_TWO_SIZES),
            Map.entry("asclogistic95ln50", CurveShape.LOGISTIC_LOG_SPAN),
            Map.entry("asclogistic50ln95", CurveShape.LOGISTIC_SIZE_LOG_SPAN),
            Map.entry("asclogisticln50ln95", CurveShape.LOGISTIC_LOGS),
            Map.entry("dbllogistic", CurveShape.DOUBLE_LOGISTIC_SIZES),
            Map.entry("dbllogisticlnd50", CurveShape.DOUBLE_LOGISTIC),
            Map.entry("dbllogistic5095", CurveShape.DOUBLE_LOGISTIC_SPANS),
            Map.entry("dbllogistic50ln95", CurveShape.DOUBLE_LOGISTIC_LOG_SPANS),
            Map.entry("dbllogisticln50ln95", CurveShape.DOUBLE_LOGISTIC_LOGS),
            Map.entry("ascnormal", CurveShape.ASCENDING_NORMAL),
            Map.entry("dblnormal4", CurveShape.DOUBLE_NORMAL),
            Map.entry("dblnormal6", CurveShape.DOUBLE_NORMAL_FLOORS));

    private static final Pattern PARAMETERS = Pattern.compile("(?i)PARAMETERS");
    private static final String LORENZEN = "lorenzen";

    private static final String CONSTANT = "constant";
    private static final String FREE_FORM = "nonparametric";
    private static final String SHARE_OF_THE_WAY = "dblnormal4a";

    final List<RecruitmentPeriod> recruitment = new ArrayList<>();
    final List<MortalityPeriod> mortality = new ArrayList<>();
    final List<GrowthPeriod> growth = new ArrayList<>();
    final List<MaturityPeriod> maturity = new ArrayList<>();
    final Map<String, Curve> curves = new LinkedHashMap<>();
    final Map<String, double[]> tables = new LinkedHashMap<>();
    final List<List<Fleet.FishingPeriod>> fishing = new ArrayList<>();
    final List<List<Survey.SurveyPeriod>> surveying = new ArrayList<>();
    final Layout layout;
    final ParameterLists lists;

    private final Tokens in;
    private final Configuration configuration;
    private final Options options;
    private final List<Years> curveYears = new ArrayList<>();

    /** Where each parameter is first used; its list comes later in the file. */
    private final Map<String, String> uses = new LinkedHashMap<>();

    /** Where each phase that begins the scaling of mortality by size is first given. */
    private final Map<Integer, String> scalingPhases = new TreeMap<>();

    private double mortalityReferenceMm;

    ParametersInfo(Configuration configuration, Options options) {
        this.configuration = configuration;
        this.options = options;
        in = new Tokens(configuration.parameters());
        layout = Layout.read(in);
        lists = new ParameterLists(in, configuration, options, layout);
        configuration.fisheries().forEach(name -> fishing.add(new ArrayList<>()));
        configuration.surveys().forEach(name -> surveying.add(new ArrayList<>()));
        process("recruitment", this::recruitmentRow, "pLnR pRCV pRX pRa pRb pDevsLnR");
        if (layout.from2023()) {
            process("initialNatZ", this::initialRow, "pLnBaseInitN pvLnInitNatZ");
        }
        process(
                "natural_mortality",
                this::mortalityRow,
                "pM pDM1 pDM2 pDM3 pDM4" + (layout.from2023() ? " pDevsM" : ""));
        process("growth", this::growthRow, "pGrA pGrB pGrBeta");
        process("molt_to_maturity", this::maturityRow, "pvLgtPrM2M");
        process(
                "selectivities",
                this::curveRow,
                "pS1 pS2 pS3 pS4 pS5 pS6 pDevsS1 pDevsS2 pDevsS3 pDevsS4 pDevsS5 pDevsS6 pvNPSel"
                        + (layout.from2021() ? " pvCubSplns" : ""));
        process("fisheries", this::fisheryRow, "pHM pLnC pDC1 pDC2 pDC3 pDC4 pDevsLnC pLnEffX pLgtRet");
        process(
                "surveys",
                this::surveyRow,
                "pQ pDQ1 pDQ2 pDQ3 pDQ4" + (layout.from2021() ? " pLnXCV" : "") + (layout.from2019() ? " pA" : ""));
        if (layout.from2021()) {
            process("DirichletMultinomial", () -> in.skip(2, "the DirichletMultinomial row"), Layout.DIRICHLET);
        }
        process("MSE", () -> in.skip(2, "the MSE row"), "pMSE_LnC");
        in.end();
        scalingPhases.forEach((phase, place) -> {
            if (phase > Math.max(1, lists.lastPhase())) {
                throw new InputException(
                        place,
                        "size scaling would begin in phase " + phase + ", which no fit reaches",
                        "Set zScaling to 1 to use it, or to 0");
            }
        });
        uses.forEach((name, place) -> {
            if (!lists.has(name)) {
                throw new InputException(
                        place,
                        "the row uses " + name + ", which its list does not have",
                        "Correct the position, or add the parameter");
            }
        });
        maturity.replaceAll(this::withFirstBin);
    }

    private MaturityPeriod withFirstBin(MaturityPeriod period) {
        int first = lists.firstBin(Objects.requireNonNull(period.logits()));
        return new MaturityPeriod(period.years(), period.sex(), period.logits(), null, first > 1 ? first : null);
    }

    private void process(String name, Runnable row, String parameters) {
        in.keyword(name);
        if (name.equals("natural_mortality")) {
            mortalityReferenceMm = in.number("the reference size");
        }
        in.keyword("PARAMETER_COMBINATIONS");
        configuration.places().mark(name.equals("molt_to_maturity") ? "maturity" : name, in);
        int count = in.count(name + " rows");
        if (count == 0 && !in.nextMatches(PARAMETERS)) {
            lists.absent(parameters.split(" "));
            return;
        }
        for (int id = 1; id <= count; id++) {
            // In later files an id is only a label, and rows are referred to by position.
            in.integer("the id of a " + name + " row", id, layout.from2019() ? Integer.MAX_VALUE : id);
            try {
                row.run();
            } catch (InvalidSetting e) {
                throw e.at(in.place());
            }
            in.word("the row's label");
        }
        lists.read(parameters.split(" "));
    }

    private void recruitmentRow() {
        Years years = configuration.block(in);
        List<String> terms = new ArrayList<>(List.of(required("pLnR")));
        optional("pRCV");
        String maleShare = required("pRX");
        String mean = required("pRa");
        String scale = required("pRb");
        terms.addAll(optional("pDevsLnR"));
        in.only(0, "recruitment likelihood weight");
        Configuration.Limits limits = configuration.limits();
        recruitment.add(new RecruitmentPeriod(
                years, terms, maleShare, mean, scale, null, null, limits == null ? null : limits.recruitMm()));
        configuration.places().markLast("recruitment", recruitment, in);
    }

    private void initialRow() {
        throw Tokens.unsupported(in.place(), "estimated initial numbers (initialNatZ)", "Give this process no rows");
    }

    private void mortalityRow() {
        Years years = configuration.block(in);
        Sex sex = Levels.sex(in);
        Maturity state = Levels.maturity(in);
        Levels.allShells(in);
        List<String> factors = new ArrayList<>(List.of(required("pM")));
        List<String> offsets = optional("pDM1", "pDM2", "pDM3", "pDM4");
        if (layout.from2023()) {
            in.only(0, "mortality deviations pDevsM");
        }
        if (!options.logMortalityOffsets()) {
            factors.addAll(offsets);
        }
        // TCSAM02 scales from this phase on. Scaling in every phase leads to the same optimum.
        int scalingPhase = in.integer("the phase of size scaling, zScaling", 0, 100);
        if (scalingPhase > 0) {
            if (!(mortalityReferenceMm > 0)) {
                throw in.wrong("this row scales mortality by size, but the reference size is not positive");
            }
            scalingPhases.putIfAbsent(scalingPhase, in.place());
            curves.put(
                    LORENZEN,
                    new Curve(
                            CurveShape.LORENZEN,
                            List.of(List.of(Decimals.plain(mortalityReferenceMm)), List.of("1")),
                            null,
                            false));
        }
        mortality.add(new MortalityPeriod(
                years,
                sex,
                state,
                factors,
                scalingPhase > 0 ? LORENZEN : null,
                options.logMortalityOffsets() && !offsets.isEmpty() ? offsets : null));
        configuration.places().markLast("natural_mortality", mortality, in);
    }

    private void growthRow() {
        Years years = configuration.block(in);
        Sex sex = Levels.sex(in);
        String atSmall = required("pGrA");
        String atLarge = required("pGrB");
        String scale = required("pGrBeta");
        if (sex == null && !Objects.equals(configuration.largestMm(Sex.MALE), configuration.largestMm(Sex.FEMALE))) {
            throw Tokens.unsupported(
                    in.place(), "growth row for both sexes, when their largest sizes differ", "Give each sex a row");
        }
        growth.add(new GrowthPeriod(
                years,
                sex,
                in.amount("zScaleGrA"),
                atSmall,
                in.amount("zScaleGrB"),
                atLarge,
                scale,
                options.growthBins(),
                null,
                true,
                options.guard(),
                configuration.largestMm(sex == null ? Sex.MALE : sex)));
        configuration.places().markLast("growth", growth, in);
    }

    private void maturityRow() {
        maturity.add(new MaturityPeriod(configuration.block(in), Levels.sex(in), required("pvLgtPrM2M")));
        configuration.places().markLast("maturity", maturity, in);
    }

    private void curveRow() {
        curveYears.add(configuration.block(in));
        List<List<String>> inputs = new ArrayList<>();
        for (int p = 1; p <= 6; p++) {
            inputs.add(new ArrayList<>(optional("pS" + p)));
        }
        for (int p = 1; p <= 6; p++) {
            inputs.get(p - 1).addAll(optional("pDevsS" + p));
        }
        Set<String> functions = new HashSet<>(SHAPES.keySet());
        if (layout.from2021()) {
            functions.addAll(List.of(CONSTANT, FREE_FORM, SHARE_OF_THE_WAY));
            optional("pvNPSel");
            in.only(0, "cubic spline pvCubSplns");
        } else {
            in.only(0, "free-form selectivity pvNPSel");
        }
        double reference = in.number("the fully selected size");
        String function = in.oneOf("the selectivity function", functions);
        String name = "curve " + curveYears.size();
        if (function.equals(CONSTANT)) {
            tables.put(
                    name,
                    DoubleStream.generate(() -> 1).limit(configuration.bins()).toArray());
        } else if (!function.equals(FREE_FORM)) {
            curves.put(name, formula(function, inputs, reference));
        }
        configuration.places().mark("curves." + name, in);
    }

    private Curve formula(String function, List<List<String>> inputs, double reference) {
        CurveShape shape = SHAPES.getOrDefault(function, CurveShape.DOUBLE_NORMAL_SHARE);
        boolean endsAtReference = shape == CurveShape.DOUBLE_NORMAL_SHARE;
        List<List<String>> used =
                new ArrayList<>(inputs.subList(0, shape.parameterCount() - (endsAtReference ? 1 : 0)));
        if (used.stream().anyMatch(List::isEmpty)) {
            throw in.wrong("this function needs pS1 to pS" + used.size());
        }
        if (endsAtReference) {
            used.add(List.of(Decimals.plain(reference)));
        }
        // TCSAM02 never rescales its normal curves.
        double oneAt = shape.limbCount() == 0 ? 0 : reference;
        return new Curve(shape, List.copyOf(used), oneAt > 0 ? oneAt : null, oneAt < 0);
    }

    private void fisheryRow() {
        int fishery = in.integer("the fishery's number", 1, fishing.size());
        Years years = configuration.block(in);
        Sex sex = Levels.sex(in);
        Levels.allMaturities(in);
        Levels.allShells(in);
        String handling = required("pHM");
        List<String> logRate = optional("pLnC", "pDC1", "pDC2", "pDC3", "pDC4", "pDevsLnC");
        in.only(0, "effort parameter pLnEffX");
        String maxRetention = optional("pLgtRet").stream().findFirst().orElse("1");
        int last = configuration.assessmentYear() - 1;
        String selectivity = selectivity(years, last);
        String retention = curve("the retention row", years, last);
        int link = in.integer("the effort link", 0, options.effortLinks().size());
        fishing.get(fishery - 1)
                .add(new Fleet.FishingPeriod(
                        years,
                        sex,
                        link > 0 ? List.of() : logRate,
                        link > 0 ? options.effortLinks().get(link - 1) : null,
                        selectivity,
                        retention,
                        maxRetention,
                        handling));
        configuration
                .places()
                .markLast(InvalidSetting.item("fleets", fishery - 1) + ".periods", fishing.get(fishery - 1), in);
    }

    private void surveyRow() {
        int survey = in.integer("the survey's number", 1, surveying.size());
        Years years = configuration.block(in);
        Sex sex = Levels.sex(in);
        Levels.allMaturities(in);
        Levels.allShells(in);
        String catchability = required("pQ");
        List<String> offsets = optional("pDQ1", "pDQ2", "pDQ3", "pDQ4");
        if (layout.from2021()) {
            in.only(0, "added survey variance pLnXCV");
        }
        String availability = null;
        if (layout.from2019()) {
            in.only(0, "availability parameter pA");
            availability = curve("the availability row", years, configuration.assessmentYear());
        } else {
            in.only(0, "survey availability function");
        }
        String selectivity = selectivity(years, configuration.assessmentYear());
        surveying
                .get(survey - 1)
                .add(new Survey.SurveyPeriod(
                        years, sex, catchability, selectivity, offsets.isEmpty() ? null : offsets, availability));
        configuration
                .places()
                .markLast(InvalidSetting.item("surveys", survey - 1) + ".periods", surveying.get(survey - 1), in);
    }

    private String selectivity(Years used, int lastYear) {
        String name = curve("the selectivity row", used, lastYear);
        if (name == null) {
            throw in.wrong("this row needs a selectivity row");
        }
        return name;
    }

    /** Reads the number of a curve's row. 0 is none, and -k the options file's k-th fixed curve. */
    private @Nullable String curve(String what, Years used, int lastYear) {
        int row = in.integer(what, -options.fixedCurves().size(), curveYears.size());
        if (row == 0) {
            return null;
        }
        if (row < 0) {
            tables.put("fixed curve " + -row, options.fixedCurves().get(-row - 1));
            return "fixed curve " + -row;
        }
        if (!curves.containsKey("curve " + row) && !tables.containsKey("curve " + row)) {
            throw Tokens.unsupported(
                    in.place(),
                    FREE_FORM + " curve (selectivity row " + row + ") in a fishery or survey",
                    "Use a formula, or one of the options file's fixed curves");
        }
        for (int year : used.between(configuration.firstYear(), lastYear)) {
            if (!curveYears.get(row - 1).contains(year)) {
                throw new InputException(
                        in.place(), "selectivity row " + row + " does not cover " + year, "Extend that row's block");
            }
        }
        return "curve " + row;
    }

    private String required(String list) {
        return optional(list).stream().findFirst().orElseThrow(() -> in.wrong("this row needs a " + list));
    }

    /** Reads one column for each list, and gives the parameters that are present. */
    private List<String> optional(String... columns) {
        List<String> names = new ArrayList<>();
        for (String list : columns) {
            int id = in.integer("the position in " + list, 0, Integer.MAX_VALUE);
            if (id > 0) {
                names.add(ParameterLists.name(list, id));
                uses.putIfAbsent(ParameterLists.name(list, id), in.place());
            }
        }
        return names;
    }
}
