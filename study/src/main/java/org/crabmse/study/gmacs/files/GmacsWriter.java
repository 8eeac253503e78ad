package org.crabmse.study.gmacs.files;

import static org.crabmse.study.gmacs.files.FileText.code;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ObservedData;
import org.crabmse.study.gmacs.inputs.ObservedData.EnvironmentSeries;
import org.crabmse.study.gmacs.inputs.ProjectionSettings;

/** Writes a model's inputs as the files of its own version of GMACS. */
public final class GmacsWriter {
    private static final String DATA = "model.dat";
    private static final String CONTROL = "model.ctl";
    private static final String PROJECTION = "model.prj";

    /** GMACS's own limit on phases, for a model that came with no gmacs.dat. */
    private static final int EVERY_PHASE = 100;

    private final GmacsInputs inputs;
    private final ModelDimensions model;
    private final ObservedData data;

    public GmacsWriter(GmacsInputs inputs) {
        this.inputs = inputs;
        model = inputs.dimensions();
        data = inputs.data();
    }

    /** The text of each file of a folder that GMACS runs from these values, by name. */
    public Map<String, String> folder(double[] parameters, double objective) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("gmacs.dat", index());
        files.put(DATA, data());
        files.put(CONTROL, control());
        files.put(PROJECTION, projection());
        files.put("gmacs.pin", ParameterFile.text(inputs, parameters, objective));
        return files;
    }

    public String index() {
        GmacsInputs.RunSettings run = inputs.run();
        return new FileText()
                .comment("For GMACS 2.20." + inputs.revision())
                .put("Data file", DATA)
                .put("Control file", CONTROL)
                .put("Projection file", PROJECTION)
                .put("Unit of weight", StringUtils.defaultIfBlank(run.weightLabel(), "UNKNOWN"))
                .put("Unit of numbers", StringUtils.defaultIfBlank(run.numberLabel(), "UNKNOWN"))
                .put("Stock", StringUtils.defaultIfBlank(run.stockName(), "crab"))
                .put(
                        "No jitter",
                        inputs.revision() >= Codes.FIRST_WITH_JITTER_SEED ? List.of(0, 0, 0.1) : List.of(0, 0.1))
                .put(
                        "Standard errors of reference points, recruits, mature biomass, mean F and dynamic B0",
                        1,
                        0,
                        0,
                        0,
                        0)
                .put("Years peeled", 0)
                .put("Highest phase", Math.min(run.highestPhase(), EVERY_PHASE))
                .put("No limit on function calls", -1)
                .put("Compute reference points", 1)
                .put("Start from gmacs.pin", 1)
                .put("Verbosity", 0)
                .ended();
    }

    public String control() {
        return new ControlWriter(inputs).text();
    }

    public String data() {
        FileText text = new FileText()
                .put("First and last year", model.years())
                .put(
                        "Seasons, fleets, sexes, shell conditions, maturity states and size classes",
                        model.seasons(),
                        model.fleets().size(),
                        model.sexes(),
                        model.shells(),
                        model.maturityStates(),
                        model.classes())
                .put(
                        "Seasons of recruitment, growth, mating and printed numbers",
                        model.recruitmentSeason() + 1,
                        model.growthSeason() + 1,
                        model.matingSeason() + 1,
                        model.printedSeason() + 1)
                .put("Largest size class of each sex", model.reachableClasses())
                .put("Size breaks", (Object) model.edgesMm())
                .put("Share of natural mortality in each season, by year", 2);
        model.years()
                .years()
                .forEach(year -> text.line((Object) model.mortalityShares().in(year)));
        text.put("Fleets", model.fleets()).put("Continuous seasons", model.continuous());
        catches(text);
        indices(text);
        sizes(text);
        growth(text);
        environment(text);
        return text.ended();
    }

    public String projection() {
        ProjectionSettings settings = inputs.projection();
        return new FileText()
                .put("Compute MSY", 0)
                .each("0 for a directed fleet", settings.directed(), directed -> !directed)
                .put("Years of mean recruitment", settings.recruitment())
                .put("Years of the mean sex ratio", settings.sexRatio())
                .put("Years of mean F", settings.fishingRates())
                .put("Years of mean M", settings.mortality())
                .put("Years of mean season shares", settings.seasonShares())
                .put("Year of growth", settings.growthYear())
                .put("Years of mean selectivity and discards", settings.gear())
                .put(
                        "Target ratio, tier, alpha, beta, gamma and ABC buffer",
                        settings.targetRatio(),
                        settings.tier(),
                        settings.alpha(),
                        settings.beta(),
                        settings.gamma(),
                        settings.abcShare())
                .put("Yield curve", 0)
                .put("Last year of projections", model.lastYear() + 1)
                .put("The other settings of projections, unchanged", settings.remainder())
                .toString();
    }

    private void catches(FileText text) {
        text.put("Catches: format and series", 0, data.catches().size())
                .each("Rows of each", data.catches(), List::size);
        for (List<ObservedData.CatchRow> series : data.catches()) {
            text.comment("Year, season, fleet, sex, value, CV, type, unit, multiplier, effort, handling mortality");
            series.forEach(row -> text.line(
                    row.year(),
                    row.season() + 1,
                    row.fleet() + 1,
                    code(row.sex()),
                    row.value(),
                    row.cv(),
                    row.type().ordinal(),
                    code(row.unit()),
                    row.multiplier(),
                    row.effort(),
                    row.handlingMortality()));
        }
    }

    private void indices(FileText text) {
        boolean seriesColumn = inputs.revision() >= Codes.FIRST_WITH_SERIES_COLUMN;
        text.put("Indices: format and series", 0, data.indexKinds().size())
                .each("Kind of each", data.indexKinds(), FileText::code)
                .put("Rows", data.indices().size())
                .comment("Series, year, season, fleet, sex, maturity, value, CV, unit, timing");
        data.indices().stream()
                .sorted(Comparator.comparingInt(ObservedData.IndexRow::series))
                .forEach(row -> text.line(
                        row.extraCvSeries() + 1,
                        row.year(),
                        row.season() + 1,
                        row.fleet() + 1,
                        code(row.sex()),
                        code(row.maturity()),
                        row.value(),
                        row.cv(),
                        code(row.unit()),
                        row.timing(),
                        seriesColumn ? List.of(row.series() + 1) : List.of()));
        if (inputs.revision() >= Codes.FIRST_WITH_RECRUIT_FORM) {
            text.line(Codes.INDEX_MARK);
        }
    }

    private void sizes(FileText text) {
        text.put("Size tables: format and count", 0, data.sizes().size())
                .each("Rows of each", data.sizes(), List::size)
                .each(
                        "Columns of each",
                        data.sizes(),
                        table ->
                                table.isEmpty() ? model.classes() : table.get(0).values().length);
        for (List<ObservedData.SizeRow> table : data.sizes()) {
            text.comment("Year, season, fleet, sex, type, shell, maturity, sample size, values");
            table.forEach(row -> text.line(
                    row.year(),
                    row.season() + 1,
                    row.fleet() + 1,
                    code(row.sex()),
                    row.type().ordinal(),
                    code(row.shell()),
                    code(row.maturity()),
                    row.sampleSize(),
                    row.values()));
        }
    }

    private void growth(FileText text) {
        text.put(
                "Growth data: kind and rows",
                Codes.of(Codes.GROWTH_DATA, data.growthKind()),
                data.increments().size() + data.tags().size());
        data.increments().forEach(row -> text.line(row.sizeBeforeMm(), code(row.sex()), row.incrementMm(), row.cv()));
        data.tags()
                .forEach(tag -> text.line(
                        tag.releaseClass() + 1,
                        code(tag.sex()),
                        tag.recaptureClass() + 1,
                        tag.yearsOut(),
                        tag.growthMatrix() + 1,
                        tag.fleet() + 1,
                        tag.recaptureYear(),
                        tag.count()));
    }

    private void environment(FileText text) {
        List<EnvironmentSeries> all = data.environment();
        text.put("Environment: format and series", 0, all.size());
        all.forEach(series -> text.line(series.years()));
        IntStream.range(0, all.size())
                .forEach(series -> all.get(series)
                        .years()
                        .years()
                        .forEach(year ->
                                text.line(series + 1, year, all.get(series).in(year))));
    }
}
