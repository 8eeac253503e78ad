package org.crabmse.study;

import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.EnumUtils;
import org.crabmse.study.input.Decimals;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.crabmse.study.input.TextFiles;
import org.crabmse.study.input.YamlFile;
import org.crabmse.study.input.Years;
import org.crabmse.study.stock.Convention;
import org.crabmse.study.stock.RecordedPast;
import org.crabmse.study.stock.Stock;
import org.crabmse.study.stock.StockCheck;
import org.crabmse.study.stock.StockReader;
import org.jspecify.annotations.Nullable;

/** Reads a study file, applies the overrides, and resolves the stock and the files that it names. */
public final class StudyReader {
    private static final String RESOLVE = "Send what 'crab-mse validate --resolved' prints";
    private static final String UPLOAD =
            "Upload the files with the study, as the live page does, or send what 'crab-mse validate --resolved' prints";

    private StudyReader() {}

    /**
     * Throws {@link InputException} for anything that is wrong.
     *
     * @param check what the services require of the study besides; it may throw {@link InvalidSetting}
     */
    public static Study read(Path file, Overrides overrides, Consumer<Study> check) {
        return read(file, overrides, check, warning -> {});
    }

    /** Also passes on warnings, of the study and its stock. */
    public static Study read(Path file, Overrides overrides, Consumer<Study> check, Consumer<String> warnings) {
        return read(YamlFile.read(file), file, overrides, check, warnings);
    }

    /** Reads only what this year's advice needs, so that a study's scenarios need not suit another year's stock. */
    public static Study readForAdvice(
            Path file, @Nullable String stock, List<String> rules, Consumer<Study> check, Consumer<String> warnings) {
        return readForAdvice(file, stock, null, rules, check, warnings);
    }

    /** The same, following this version of GMACS. */
    public static Study readForAdvice(
            Path file,
            @Nullable String stock,
            @Nullable String gmacsVersion,
            List<String> rules,
            Consumer<Study> check,
            Consumer<String> warnings) {
        return readForAdvice(YamlFile.read(file), file, stock, gmacsVersion, rules, check, warnings);
    }

    /** The same, of text whose paths start from the folder of {@code file}. */
    public static Study readForAdvice(
            YamlFile yaml,
            Path file,
            @Nullable String stock,
            @Nullable String gmacsVersion,
            List<String> rules,
            Consumer<Study> check,
            Consumer<String> warnings) {
        yaml.bind(StudyFile.class, StudyFile.FORMAT);
        List.of("scenarios", "grids", "parameter_uncertainty", "burn_in_years", Hindcast.KEY, RuleInForce.KEY)
                .forEach(yaml::remove);
        return read(
                yaml,
                file,
                new Overrides(stock, rules, List.of(), "1", "1", null, null, null, gmacsVersion),
                check,
                warnings);
    }

    /** Reads text whose paths start from the folder of {@code file}, which need not hold it. */
    public static Study read(
            YamlFile yaml, Path file, Overrides overrides, Consumer<Study> check, Consumer<String> warnings) {
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        StockSource own = StockSource.in(overrides.stock() != null ? Path.of("") : folder, overrides.gmacsVersion());
        return read(yaml, file, overrides, own, StockSource.in(folder, null), check, warnings);
    }

    private static Study read(
            YamlFile yaml,
            Path file,
            Overrides overrides,
            StockSource ofStudy,
            StockSource ofScenarios,
            Consumer<Study> check,
            Consumer<String> warnings) {
        double plannedYears = Decimals.parse(yaml.text("years")).orElse(0);
        String plannedEstimator = yaml.text("estimator");
        yaml.override("stock", overrides.stock());
        yaml.override("replicates", overrides.replicates());
        yaml.override("years", overrides.years());
        yaml.override("seed", overrides.seed());
        yaml.override("estimator", overrides.estimator());
        StudyFile written = yaml.bind(StudyFile.class, StudyFile.FORMAT);
        Stock latest = yaml.locating(() -> ofStudy.read(written.stock(), warnings));
        Stock stock = yaml.locating(() -> Hindcast.startOf(written, latest));
        ScenarioStocks rivals = new ScenarioStocks(ofScenarios, written, warnings);
        Study whole = yaml.locating(() -> {
            int lastYear = stock.assessmentYear() + written.years() - 1;
            List<RuleSpec> members = RuleFamilies.expand(written.rules());
            RuleInForce.check(written.ruleInForce(), members);
            List<Scenario> cells =
                    ScenarioGrids.expand(written.scenarios(), written.grids(), members.size(), written.replicates());
            // Before each scenario reads its files.
            StudyCheck.requireFew(cells.size(), members.size(), written.replicates());
            List<Scenario> scenarios = new ArrayList<>();
            for (Scenario cell : cells) {
                try {
                    Scenario scenario = rivals.labelled(cell);
                    scenarios.add(
                            overrides.recruitment() != null
                                    ? scenario.withRecruitment(ScenarioFiles.series(
                                            overrides.recruitment(), null, null, stock.assessmentYear(), lastYear))
                                    : ScenarioFiles.resolve(
                                            scenario,
                                            file,
                                            stock.assessmentYear(),
                                            lastYear,
                                            lagYears(written, rivals.of(scenario, stock))));
                } catch (InvalidSetting e) {
                    throw ScenarioCheck.placed(e, cell, scenarios.size());
                }
            }
            // The stock's name replaces its path, so that the hash does not depend on where the files lie.
            Study study = new Study(
                    PStar.resolved(written.with(stock.name(), scenarios, members), stock),
                    stock,
                    null,
                    null,
                    Study.RESULTS_FORMAT,
                    rivals.usedBy(scenarios));
            StudyCheck.check(study);
            try {
                check.accept(study);
            } catch (InvalidSetting e) {
                throw ofEstimator(e, yaml, study);
            }
            return study;
        });
        raise(
                new StudySlips(whole, (int) Math.min(plannedYears, Years.LATEST), estimator(plannedEstimator)),
                new SlipPlaces(yaml, written),
                warnings);
        StudyFile settings = whole.settings();
        List<RuleSpec> rules = chosenRules(settings.rules(), overrides.rules());
        List<RuleSpec> spare =
                settings.rules().stream().filter(rule -> !rules.contains(rule)).toList();
        RuleInForce.leftOut(settings.ruleInForce(), rules).ifPresent(warnings);
        List<Scenario> scenarios = chosen(settings.scenarios(), Scenario::name, overrides.scenarios(), "scenario");
        return new Study(
                settings.with(settings.stock(), scenarios, rules),
                stock,
                spare.isEmpty() ? null : spare,
                null,
                Study.RESULTS_FORMAT,
                rivals.usedBy(scenarios));
    }

    /** Sure slips come first, so that a refusal stands alone. */
    private static void raise(StudySlips slips, SlipPlaces places, Consumer<String> warnings) {
        slips.all().stream()
                .sorted(Comparator.comparing(found -> !found.slip().sure()))
                .forEach(found -> found.slip().raise(places.of(found), warnings));
    }

    private static StudyFile.Estimator estimator(String written) {
        return EnumUtils.getEnumIgnoreCase(StudyFile.Estimator.class, written, StudyFile.Estimator.ASSESSMENT);
    }

    private static int lagYears(StudyFile written, Stock stock) {
        return Convention.lagYears(
                stock.referencePoints().federal(), written.management().federal());
    }

    /** What the assessment cannot fit is no fault of the stock's, if the user never asked for the assessment. */
    private static InvalidSetting ofEstimator(InvalidSetting fault, YamlFile yaml, Study study) {
        // The user of an assessment's folder does expect a refit, and needs the reason.
        RecordedPast recorded = study.stock().recorded();
        boolean ofFolder = recorded != null && recorded.source() != null;
        return fault.path().equals("stock")
                        && yaml.text("estimator").isEmpty()
                        && study.settings().parameterUncertainty() == null
                ? new InvalidSetting(
                        "estimator",
                        "no estimator is given, and the default, 'assessment', cannot refit stock '"
                                + study.stock().name() + "'" + (ofFolder ? ", since " + fault.problem() : ""),
                        "Add 'estimator: shortcut' or 'estimator: perfect'")
                : fault;
    }

    /**
     * Reads a study that came from elsewhere, and so may name no file of this machine: a study file with a bundled stock, or a
     * resolved study. Throws {@link InputException} for anything that is wrong.
     */
    public static Study readAlone(String source, byte[] bytes) {
        return readAlone(source, bytes, study -> {}, warning -> {});
    }

    /** The same, with the check and the warnings of {@link #read}. */
    public static Study readAlone(String source, byte[] bytes, Consumer<Study> check, Consumer<String> warnings) {
        YamlFile yaml = new YamlFile(source, TextFiles.text(source, bytes));
        if (!yaml.has("settings")) {
            requireNoFile(yaml);
            return readSent(yaml, Path.of(""), StockSource.BUNDLED, check, warnings);
        }
        return readResolved(yaml, check, warnings);
    }

    /**
     * The same for a study that came with files. Every path in it, or in those files, starts from the root of their file
     * system and cannot leave it.
     *
     * @param stocks reads a stock from those files
     */
    public static Study readWithFiles(
            String source,
            byte[] bytes,
            FileSystem files,
            StockSource stocks,
            Consumer<Study> check,
            Consumer<String> warnings) {
        YamlFile yaml = new YamlFile(source, TextFiles.text(source, bytes));
        return yaml.has("settings")
                ? readResolved(yaml, check, warnings)
                : readSent(yaml, files.getPath("study"), stocks, check, warnings);
    }

    /** Nobody waits for a request while a stock is taken back, or a posterior sampled. */
    private static Study readSent(
            YamlFile yaml, Path file, StockSource stocks, Consumer<Study> check, Consumer<String> warnings) {
        StudyFile written = yaml.bind(StudyFile.class, StudyFile.FORMAT);
        Integer from = written.hindcastFrom();
        yaml.locating(() -> {
            InvalidSetting.require(
                    from == null
                            || from
                                    == stocks.read(written.stock(), warning -> {})
                                            .assessmentYear(),
                    Hindcast.KEY,
                    "the stock cannot be fitted here",
                    RESOLVE);
            return written;
        });
        return read(yaml, file, Overrides.NONE, stocks, stocks, check.andThen(StudyReader::requireDrawn), warnings);
    }

    private static Study readResolved(YamlFile yaml, Consumer<Study> check, Consumer<String> warnings) {
        Study study = yaml.bind(Study.class, StudyFile.FORMAT);
        return yaml.locating(() -> {
            StockCheck.checked(study.stock());
            study.rivals().forEach(rival -> StockCheck.checked(study.on(rival).stock()));
            requireNoFile(study.settings().scenarios());
            requireDrawn(study);
            InvalidSetting.require(
                    study.settings().hindcastFrom() == null || study.settings().hindcastFrom() == study.firstYear(),
                    "settings." + Hindcast.KEY,
                    "the stock has not been refitted to the data of that year",
                    RESOLVE);
            InvalidSetting.require(
                    study.settings().grids() == null,
                    "settings.grids",
                    "the grids have not been turned into scenarios",
                    RESOLVE);
            StudyCheck.check(study);
            RuleInForce.check(study);
            check.accept(study);
            // It was judged when it was resolved, so no slip refuses it.
            new StudySlips(study).messages().forEach(warnings);
            return study;
        });
    }

    private static void requireNoFile(YamlFile yaml) {
        StudyFile written = yaml.bind(StudyFile.class, StudyFile.FORMAT);
        yaml.locating(() -> {
            InvalidSetting.require(
                    StockReader.BUNDLED.contains(written.stock()),
                    "stock",
                    "only a bundled stock (" + String.join(", ", StockReader.BUNDLED) + ") can be named here",
                    UPLOAD);
            int rules = RuleFamilies.expand(written.rules()).size();
            List<Scenario> cells =
                    ScenarioGrids.expand(written.scenarios(), written.grids(), rules, written.replicates());
            requireNoFile(cells);
            InvalidSetting.require(
                    cells.stream().allMatch(cell -> cell.stock() == null || StockReader.BUNDLED.contains(cell.stock())),
                    "scenarios",
                    "only a bundled stock can be named here as a scenario's own",
                    UPLOAD);
            return written;
        });
    }

    private static void requireNoFile(List<Scenario> scenarios) {
        InvalidSetting.require(
                scenarios.stream().noneMatch(ScenarioFiles::namesAny),
                "scenarios",
                "a file cannot be read from here",
                UPLOAD);
    }

    private static void requireDrawn(Study study) {
        InvalidSetting.require(
                study.settings().parameterUncertainty() == null || study.draws() != null,
                "parameter_uncertainty",
                "the posterior cannot be sampled here",
                RESOLVE);
    }

    /** The rules of these names, or of these families; all if no name is given. Throws {@link InputException} for an unknown one. */
    public static List<RuleSpec> chosenRules(List<RuleSpec> all, List<String> wanted) {
        List<String> names = wanted.stream()
                .map(String::strip)
                .flatMap(name -> {
                    List<String> members = all.stream()
                            .filter(rule -> name.equals(rule.family()))
                            .map(RuleSpec::name)
                            .toList();
                    return members.isEmpty() ? Stream.of(name) : members.stream();
                })
                .toList();
        return chosen(all, RuleSpec::name, names, "rule");
    }

    /** Keeps the file's order, so that results do not depend on the order of the option. */
    private static <T> List<T> chosen(List<T> all, Function<T, String> name, List<String> wanted, String what) {
        List<String> names = wanted.stream().map(String::strip).toList();
        try {
            names.forEach(one ->
                    InvalidSetting.requireOneOf(one, all.stream().map(name).toList(), "", what));
        } catch (InvalidSetting e) {
            throw e.at("option --" + what + "s");
        }
        return names.isEmpty()
                ? all
                : all.stream().filter(item -> names.contains(name.apply(item))).toList();
    }
}
