package org.crabmse.study.tcsam02;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crabmse.population.RateAverage;
import org.crabmse.population.Sex;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Data;
import org.crabmse.study.stock.Fleet;
import org.crabmse.study.stock.Parameter;
import org.crabmse.study.stock.ReferencePoints;
import org.crabmse.study.stock.Series;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockCheck;
import org.crabmse.study.stock.Survey;
import org.jspecify.annotations.Nullable;

/** A folder of input files for TCSAM02, the Tanner crab assessment program. */
public final class Tcsam02Folder {
    /** TCSAM02 averages the recruits that enter from 1982 on, unless the configuration says otherwise. */
    private static final int RECRUITMENT_FROM = 1981;

    private static final double ABC_SHARE = 0.8;

    private static final int FOFL_ROUNDS_FROM_2019 = 10;

    /** A survey with no data for longer has ended. */
    private static final int MOST_YEARS_CANCELLED = 2;

    private final Path folder;
    private final Configuration configuration;
    private final Options options;
    private final ParametersInfo info;
    private final Datasets datasets;

    private Tcsam02Folder(Path folder) {
        this.folder = folder;
        List<Path> configurations = named(folder, ".*config.*");
        configuration = Configuration.read(single(
                configurations.isEmpty() ? named(folder, "(.*[._])?mci([._].*)?\\.inp") : configurations,
                "configuration file, such as Configuration.inp",
                "Give the folder that holds the TCSAM02 input files"));
        options = Options.read(configuration);
        info = new ParametersInfo(configuration, options);
        datasets = new Datasets(configuration, options, info);
    }

    public static Tcsam02Folder open(Path folder) {
        return new Tcsam02Folder(folder);
    }

    /** The stock at the values of the folder's pin file, or failing that of its par file. */
    public Stock stock() {
        List<Path> pins = Stream.of("tcsam02\\.pin", ".*\\.pin", ".*\\.par")
                .map(pattern -> named(folder, pattern))
                .filter(files -> !files.isEmpty())
                .findFirst()
                .orElse(List.of());
        return stock(single(
                pins,
                "pin file with the fitted parameters, such as tcsam02.pin",
                "Add TCSAM02's pin or par file, or name one with 'assess --parameters'"));
    }

    /** The stock at the values of this pin file; with none, at its start values. */
    public Stock stock(@Nullable Path pin) {
        Data data = datasets.data;
        try {
            return withIdleParametersHeld(StockCheck.checked(new Stock(
                    Stock.FORMAT,
                    configuration.name(),
                    true,
                    configuration.firstYear(),
                    configuration.assessmentYear(),
                    configuration.edgesMm(),
                    List.of(Sex.values()),
                    datasets.timing,
                    datasets.weights,
                    info.lists.parameters(pin),
                    info.curves,
                    info.recruitment,
                    info.mortality,
                    info.growth,
                    info.maturity,
                    IntStream.range(0, info.fishing.size())
                            .mapToObj(this::fleet)
                            .toList(),
                    IntStream.range(0, info.surveying.size())
                            .mapToObj(this::survey)
                            .toList(),
                    new Data(
                            data.totals(),
                            data.sizes(),
                            data.growth(),
                            datasets.ogives.isEmpty() ? null : datasets.ogives),
                    referencePoints(),
                    info.tables.isEmpty() ? null : info.tables,
                    null,
                    null)));
        } catch (InvalidSetting e) {
            throw e.at(configuration.places().of(e.path()).orElse(folder.toString())
                    + (pin == null ? "" : ", with " + pin.getFileName()) + " (" + e.path() + ")");
        }
    }

    /** A bycatch fishery that closed within the years behind the OFL is taken to be resting, not ended. */
    private Fleet fleet(int index) {
        String name = configuration.fisheries().get(index);
        Fleet fleet = new Fleet(name, datasets.effort.getOrDefault(name, Map.of()), info.fishing.get(index));
        int lastYear = configuration.assessmentYear() - 1;
        int yearsClosed = lastYear - fleet.lastOpenYear(lastYear);
        return info.layout.from2019()
                        && index != Stock.DIRECTED
                        && yearsClosed > 0
                        && yearsClosed < options.yearsAveraged()
                ? new Fleet(name, fleet.effort(), fleet.periods(), true)
                : fleet;
    }

    /** A survey whose rows go on to the assessment year, while its data stop short, was cancelled in between. */
    private Survey survey(int index) {
        String name = configuration.surveys().get(index);
        List<Survey.SurveyPeriod> periods = info.surveying.get(index);
        int year = configuration.assessmentYear();
        int lastSampled = Stream.<Series>concat(datasets.data.totals().stream(), datasets.data.sizes().stream())
                .filter(series -> series.source().equals(name))
                .flatMap(series -> series.rows().stream())
                .mapToInt(Series.Row::year)
                .max()
                .orElse(year);
        boolean cancelled = info.layout.from2019()
                && lastSampled < year
                && lastSampled >= year - MOST_YEARS_CANCELLED
                && periods.stream().anyMatch(period -> period.years().contains(year));
        return new Survey(name, periods, cancelled ? Years.range(lastSampled + 1, year) : null);
    }

    private ReferencePoints referencePoints() {
        Configuration.Limits limits = configuration.limits();
        Integer from =
                RECRUITMENT_FROM >= configuration.firstYear() && RECRUITMENT_FROM < configuration.assessmentYear() - 1
                        ? RECRUITMENT_FROM
                        : null;
        return new ReferencePoints(
                limits == null ? from : (Integer) limits.recruitmentFrom(),
                options.yearsAveraged(),
                RateAverage.TCSAM02,
                ABC_SHARE,
                null,
                null,
                null,
                null,
                null,
                limits == null ? null : limits.recruitmentYearsLeftOut(),
                options.from2019() ? FOFL_ROUNDS_FROM_2019 : null);
    }

    /** The later sets estimate some parameters that change nothing, which would leave the Hessian singular. */
    private Stock withIdleParametersHeld(Stock stock) {
        if (!info.layout.from2019()) {
            return stock;
        }
        Set<String> used = stock.references();
        Map<String, Parameter> held = new LinkedHashMap<>(stock.parameters());
        held.replaceAll((name, parameter) -> used.contains(name)
                        || (parameter.prior() != null && parameter.prior().weight() > 0)
                ? parameter
                : parameter.withPhase(0));
        return stock.withParameters(held);
    }

    /** One for each harmless typing error, and each setting that crab-mse follows and TCSAM02 reads but never uses. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(datasets.warnings);
        if (datasets.timing.fishery() != datasets.timing.mating()) {
            warnings.add(ignored("timing", "the time of mating, and uses the fishery's for both", "Make them equal"));
        }
        if (!configuration.usePriors()) {
            warnings.add(ignored("priors", "this flag, and always fits the priors", "Set it to TRUE"));
        }
        return warnings;
    }

    private String ignored(String path, String what, String cure) {
        return configuration.places().of(path).orElse(folder.toString()) + ": TCSAM02 (commit e2eecc4) ignores " + what
                + ". crab-mse follows the file, so the results will differ. " + cure + " to get TCSAM02's.";
    }

    /** The text of a pin file that gives TCSAM02 the values of a stock that was read from this folder. */
    public String pin(Stock stock) {
        return info.lists.pin(stock.parameters());
    }

    private Path single(List<Path> files, String what, String cure) {
        if (files.isEmpty()) {
            throw new InputException(folder, "the folder has no " + what, cure);
        }
        if (files.size() > 1) {
            throw new InputException(
                    folder,
                    "the folder has more than one " + what + ": "
                            + files.stream().map(Path::getFileName).toList(),
                    "Keep one of them there");
        }
        return files.get(0);
    }

    private static List<Path> named(Path folder, String pattern) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> {
                        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
                        return name.matches(pattern)
                                && !name.matches("\\..*|.*(~|\\.bak)")
                                && Files.isRegularFile(file);
                    })
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(
                    folder, "the folder cannot be read (" + TextFiles.reason(e) + ")", "Check its permissions");
        }
    }
}
