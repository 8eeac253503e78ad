package org.crabmse.study.gmacs.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.crabmse.population.Maturity;
import org.crabmse.population.Sex;
import org.crabmse.population.Shell;
import org.crabmse.study.gmacs.inputs.ModelDimensions;
import org.crabmse.study.gmacs.inputs.ObservedData;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchRow;
import org.crabmse.study.gmacs.inputs.ObservedData.CatchType;
import org.crabmse.study.gmacs.inputs.ObservedData.EnvironmentSeries;
import org.crabmse.study.gmacs.inputs.ObservedData.GrowthDataKind;
import org.crabmse.study.gmacs.inputs.ObservedData.Increment;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexKind;
import org.crabmse.study.gmacs.inputs.ObservedData.IndexRow;
import org.crabmse.study.gmacs.inputs.ObservedData.SizeRow;
import org.crabmse.study.gmacs.inputs.ObservedData.Tag;
import org.crabmse.study.gmacs.inputs.ObservedData.Unit;
import org.crabmse.study.gmacs.inputs.YearSpan;
import org.crabmse.study.input.Limits;
import org.jspecify.annotations.Nullable;

/** The data of the .dat file. Each kind comes as rows of codes (format 0), or as tables with words above them (format 1). */
final class DataReader {
    private static final Map<String, Integer> TYPES = Map.of("total", 0, "retained", 1, "discard", 2, "discarded", 2);
    private static final Map<String, Integer> UNITS = Map.of("biomass", 1, "abundance", 2);
    private static final Map<String, Integer> KINDS = Map.of("sel", 1, "sel+ret", 2);
    private static final Map<String, Integer> SEXES =
            Map.of("undetermined", 0, "male", 1, "males", 1, "female", 2, "females", 2);
    private static final Map<String, Integer> STATES = Map.of("undetermined", 0, "mature", 1, "immature", 2);
    private static final Map<String, Integer> SHELLS = Map.of("undetermined", 0, "new_shell", 1, "old_shell", 2);

    private final InputFile file;
    private final ModelDimensions model;
    private final int revision;
    private final UnsupportedOptions unsupported;
    private final Map<List<Integer>, Double> handling = new HashMap<>();
    private final List<IndexKind> indexKinds = new ArrayList<>();
    private final List<IndexRow> indices = new ArrayList<>();

    /** Whose sizes a table holds. */
    private record Sampled(
            int fleet,
            @Nullable Sex sex,
            CatchType type,
            @Nullable Shell shell,
            @Nullable Maturity maturity) {}

    /** The file has been read up to the catches. */
    DataReader(InputFile file, ModelDimensions model, int revision, UnsupportedOptions unsupported) {
        this.file = file;
        this.model = model;
        this.revision = revision;
        this.unsupported = unsupported;
    }

    ObservedData read() {
        List<List<CatchRow>> catches = file.flag("the format of the catches") ? labelledCatches() : codedCatches();
        if (file.flag("the format of the indices")) {
            labelledIndices();
        } else {
            codedIndices();
        }
        List<List<SizeRow>> sizes = file.flag("the format of the size tables") ? labelledSizes() : codedSizes();
        int code = file.whole("the kind of growth data");
        GrowthDataKind kind = Codes.GROWTH_DATA.get(code);
        if (kind == null) {
            throw unsupported.stopAt(file, "growth data of kind " + code);
        }
        int rows = file.count("the number of rows of growth data");
        file.require(kind != GrowthDataKind.NONE || rows == 0, "there are rows of growth data, and their kind is 0");
        boolean tagged = kind == GrowthDataKind.TAGS;
        List<Tag> tags = InputFile.times(tagged ? rows : 0, row -> tag(code == 2));
        List<Increment> increments = InputFile.times(tagged ? 0 : rows, row -> increment());
        List<EnvironmentSeries> environment = environment();
        file.expectMark(InputFile.END_MARK, "the data");
        return new ObservedData(
                catches, List.copyOf(indexKinds), List.copyOf(indices), sizes, kind, increments, tags, environment);
    }

    private List<List<CatchRow>> codedCatches() {
        List<Integer> rows = InputFile.times(
                file.count("the number of catch series"), series -> file.count("the number of rows of a catch series"));
        return InputFile.times(
                rows.size(),
                series -> InputFile.times(rows.get(series), row -> {
                    int year = year();
                    int season = season();
                    int fleet = fleet();
                    Sex sex = sex(file.whole("a catch's sex", 0, 2));
                    double value = file.amount("a catch");
                    double cv = file.positive("a catch's CV");
                    CatchType type = CatchType.values()[file.whole("a catch's type", 0, 2)];
                    return catchRow(
                            year,
                            season,
                            fleet,
                            sex,
                            value,
                            cv,
                            type,
                            Unit.values()[file.position("a catch's unit", 2)]);
                }));
    }

    private List<List<CatchRow>> labelledCatches() {
        return InputFile.times(file.count("the number of catch series"), series -> {
            Unit unit = Unit.values()[code("a catch's unit", UNITS) - 1];
            CatchType type = CatchType.values()[code("a catch's type", TYPES)];
            int fleet = namedFleet();
            Sex sex = sex(code("a catch's sex", SEXES));
            code("a catch's maturity", STATES);
            code("a catch's shell", SHELLS);
            return InputFile.times(
                    file.count("the number of rows of a catch series"),
                    row -> catchRow(
                            year(),
                            season(),
                            fleet,
                            sex,
                            file.amount("a catch"),
                            file.positive("a catch's CV"),
                            type,
                            unit));
        });
    }

    /** Reads the last three columns, which both formats share. */
    private CatchRow catchRow(
            int year, int season, int fleet, @Nullable Sex sex, double value, double cv, CatchType type, Unit unit) {
        CatchRow row = new CatchRow(
                year,
                season,
                fleet,
                sex,
                value,
                cv,
                type,
                unit,
                file.positive("a catch's multiplier"),
                file.amount("effort"),
                file.number("handling mortality", 0, 1));
        Double other = handling.put(List.of(fleet, year), row.handlingMortality());
        unsupported.refuseIf(
                other != null
                        && other != row.handlingMortality()
                        && model.years().contains(year),
                file,
                "a second handling mortality for one fleet and year ("
                        + model.fleets().get(fleet) + " in " + year + ")");
        return row;
    }

    private void codedIndices() {
        int count = file.count("the number of index series");
        indexKinds.addAll(InputFile.times(count, series -> IndexKind.values()[file.position("an index's kind", 2)]));
        for (int rows = file.count("the number of index rows"); rows > 0; rows--) {
            int number = file.position("an index row's series", count);
            int year = year();
            int season = season();
            int fleet = fleet();
            Sex sex = indexSex(file.whole("an index's sex", 0, 2));
            Maturity maturity = indexMaturity(file.whole("an index's maturity", 0, 2));
            addIndexRow(
                    number, year, season, fleet, sex, maturity, () -> file.position("an index row's series", count));
        }
        if (revision >= Codes.FIRST_WITH_RECRUIT_FORM) {
            file.expectMark(Codes.INDEX_MARK, "the indices");
        }
    }

    private void labelledIndices() {
        int count = file.count("the number of index series");
        for (int table = 0; table < count; table++) {
            int series = table;
            code("an index's unit", UNITS);
            indexKinds.add(IndexKind.values()[code("an index's kind", KINDS) - 1]);
            int fleet = namedFleet();
            Sex sex = indexSex(code("an index's sex", SEXES));
            Maturity maturity = indexMaturity(code("an index's maturity", STATES));
            code("an index's shell", SHELLS);
            for (int rows = file.count("the number of rows of an index"); rows > 0; rows--) {
                addIndexRow(
                        file.position("an index row's series", count),
                        year(),
                        season(),
                        fleet,
                        sex,
                        maturity,
                        () -> series);
            }
        }
    }

    /** Reads from the value on. The row's first number is its series, until a later revision gives that elsewhere. */
    private void addIndexRow(
            int number,
            int year,
            int season,
            int fleet,
            Sex sex,
            @Nullable Maturity maturity,
            Supplier<Integer> ownSeries) {
        boolean counts = year >= model.firstYear() && model.reaches(year, season);
        double value = counts ? file.positive("an index") : file.number("an index");
        double cv = file.amount("an index's CV");
        Unit unit = Unit.values()[file.position("an index's unit", 2)];
        double timing = file.amount("an index's timing");
        unsupported.refuseIf(
                counts && year > model.lastYear() && timing > 0,
                file,
                "an index with a timing in the year after the last");
        int series = revision >= Codes.FIRST_WITH_SERIES_COLUMN ? ownSeries.get() : number;
        if (counts) {
            indices.add(new IndexRow(series, number, year, season, fleet, sex, maturity, value, cv, unit, timing));
        }
    }

    private Sex indexSex(int code) {
        unsupported.refuseIf(code == 0, file, "an index of sex 0 (both sexes)");
        return Objects.requireNonNullElse(sex(code), Sex.MALE);
    }

    private @Nullable Maturity indexMaturity(int code) {
        unsupported.refuseIf(
                code > model.maturityStates(), file, "an index of immature crab, with one maturity state,");
        return maturity(code);
    }

    private List<List<SizeRow>> codedSizes() {
        int count = file.count("the number of size tables");
        List<Integer> rows = InputFile.times(count, table -> file.count("the number of rows of a size table"));
        List<Integer> columns = InputFile.times(
                count, table -> file.whole("the number of columns of a size table", 1, model.classes()));
        return InputFile.times(
                count,
                table -> reached(InputFile.times(rows.get(table), row -> {
                    int year = year();
                    int season = season();
                    int fleet = fleet();
                    Sex sex = sex(file.whole("a size row's sex", 0, 2));
                    CatchType type = CatchType.values()[file.whole("a size row's type", 0, 2)];
                    Shell shell = shell(file.whole("a size row's shell", 0, 2), sex);
                    Sampled crab =
                            new Sampled(fleet, sex, type, shell, maturity(file.whole("a size row's maturity", 0, 2)));
                    return sizeRow(year, season, crab, columns.get(table), columns.get(table));
                })));
    }

    private List<List<SizeRow>> labelledSizes() {
        return InputFile.times(file.count("the number of size tables"), table -> {
            CatchType type = CatchType.values()[code("a size table's type", TYPES)];
            int fleet = namedFleet();
            Sex sex = sex(code("a size table's sex", SEXES));
            Maturity maturity = maturity(code("a size table's maturity", STATES));
            Sampled crab = new Sampled(fleet, sex, type, shell(code("a size table's shell", SHELLS), sex), maturity);
            int rows = file.count("the number of rows of a size table");
            int columns = file.whole("the number of columns of a size table", 1, Limits.BINS);
            int kept = revision >= Codes.FIRST_TO_DROP_COLUMNS && sex != null
                    ? Math.min(columns, model.reachableClasses().get(sex.ordinal()))
                    : columns;
            file.require(kept <= model.classes(), "a size table has more columns than there are size classes");
            return reached(InputFile.times(rows, row -> sizeRow(year(), season(), crab, columns, kept)));
        });
    }

    private SizeRow sizeRow(int year, int season, Sampled crab, int columns, int kept) {
        double sampleSize = file.amount("a sample size");
        double[] values = Arrays.copyOf(file.amounts(columns, "a value of a size table"), kept);
        if (model.reaches(year, season) && Arrays.stream(values).allMatch(value -> value == 0)) {
            throw file.refusal("the size row of " + year + " is all zeros", "Leave the row out, as GMACS requires");
        }
        return new SizeRow(
                year, season, crab.fleet(), crab.sex(), crab.type(), crab.shell(), crab.maturity(), sampleSize, values);
    }

    private List<SizeRow> reached(List<SizeRow> rows) {
        return rows.stream()
                .filter(row -> model.reaches(row.year(), row.season()))
                .toList();
    }

    private Increment increment() {
        return new Increment(
                file.positive("a size before a molt"),
                oneSex(),
                file.number("a growth increment"),
                file.amount("an increment's CV"));
    }

    private Tag tag(boolean inSizes) {
        return new Tag(
                tagClass(inSizes),
                oneSex(),
                tagClass(inSizes),
                file.whole("a tag's years at liberty", 1, 100),
                file.position("a tag's growth matrix", Limits.HISTORY_YEARS),
                fleet(),
                file.whole("a tag's year of recapture", model.firstYear(), model.lastYear() + 1),
                file.amount("a count of tags"));
    }

    private int tagClass(boolean inSizes) {
        if (!inSizes) {
            return file.position("a tagged crab's size class", model.classes());
        }
        double[] edges = model.edgesMm();
        double sizeMm = file.number("a tagged crab's size", edges[0], edges[model.classes()]);
        return (int) Arrays.stream(edges, 1, model.classes())
                .filter(edge -> edge <= sizeMm)
                .count();
    }

    private List<EnvironmentSeries> environment() {
        boolean labelled = file.flag("the format of the environmental series");
        int count = file.whole("the number of environmental series", 0, 1000);
        List<EnvironmentSeries> all = InputFile.times(count, series -> {
            file.skip(labelled ? 1 : 0, "an environmental series' number");
            int first = year();
            YearSpan years = new YearSpan(
                    first, file.whole("an environmental series' last year", first, first + Limits.HISTORY_YEARS));
            passName(labelled);
            return new EnvironmentSeries(years, new double[years.length()]);
        });
        for (int rows = all.stream().mapToInt(series -> series.years().length()).sum(); rows > 0; rows--) {
            EnvironmentSeries series = all.get(file.position("an environmental row's series", count));
            int year = file.whole(
                    "an environmental row's year",
                    series.years().first(),
                    series.years().last());
            series.values()[year - series.years().first()] = file.number("an environmental value");
            passName(labelled);
        }
        return all;
    }

    private void passName(boolean labelled) {
        if (labelled) {
            file.word("an environmental series' name");
        }
    }

    private int year() {
        return file.whole("a row's year", 1, 9998);
    }

    private int season() {
        return file.position("a row's season", model.seasons());
    }

    private int fleet() {
        return file.position("a row's fleet", model.fleets().size());
    }

    private int namedFleet() {
        String name = file.word("a table's fleet");
        file.require(
                model.fleets().contains(name),
                "'" + StringUtils.abbreviate(name, 40) + "' is not one of the fleets " + model.fleets());
        return model.fleets().indexOf(name);
    }

    private int code(String what, Map<String, Integer> words) {
        String word = file.word(what);
        Integer code = words.get(word.toLowerCase(Locale.ROOT));
        if (code == null) {
            throw file.refusal(
                    what + " is '" + StringUtils.abbreviate(word, 40) + "'",
                    "Write one of " + String.join(", ", new TreeSet<>(words.keySet())));
        }
        return code;
    }

    private Sex oneSex() {
        return Sex.values()[file.position("the sex in a row of growth data", model.sexes())];
    }

    private @Nullable Sex sex(int code) {
        file.require(code <= model.sexes(), "the row is of females, and the model has one sex");
        return code == 0 ? null : Sex.values()[code - 1];
    }

    private static @Nullable Maturity maturity(int code) {
        return code == 0 ? null : Codes.MATURITIES.get(code - 1);
    }

    /** With two maturity states, GMACS ignores the shell of a table of one sex. */
    private @Nullable Shell shell(int code, @Nullable Sex sex) {
        file.require(
                code <= model.shells() || (sex != null && model.maturityStates() == 2),
                "the row is of old shell crab, and the model has one shell condition");
        return code == 0 ? null : Shell.values()[code - 1];
    }
}
