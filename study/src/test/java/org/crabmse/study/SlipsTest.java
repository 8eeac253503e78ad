package org.crabmse.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.InvalidSetting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stock has 30 million recruits and tens of kt. The run is 2020 to 2039, and reads an index in 2016 to 2035. */
class SlipsTest {
    private static final String STOCK = """
            name: small
            first_year: 1980
            assessment_year: 2020
            sexes: [male]
            size_edges_mm: [70, 95, 120, 145]
            timing: {fishery: 0.4, mating: 0.6}
            weights: [{kg: [0.25, 0.5, 1.1]}]
            tables: {new: [1], none: [0], ripe: [0, 1, 1], gear: [0.1, 0.8, 1], legal: [0, 0.6, 1]}
            recruitment: [{log_millions: 3.4012, sizes: new}]
            natural_mortality: [{per_year: 0.25}]
            fixed_growth: [{rows: [[0.2, 0.7, 0.1], [0.5, 0.5], [1]], terminal_molt: false}]
            maturity: [{chance: ripe}]
            fleets: [{name: pots, periods: [{log_rate: -1.2, selectivity: gear, retention: legal, handling_mortality: 0.2}]}]
            """;
    private static final String HEAD = "name: s\nstock: stock.yaml\nreplicates: 1\nyears: 20\nestimator: perfect\n";
    private static final String RULES = "rules: [{name: r, type: abc}]\n";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("stock.yaml"), STOCK);
        Files.writeString(
                folder.resolve("index.txt"), "Year Nov Dec\n1990 NA -999\n2016 0.5 1\n2017 0 -1\n2018 1 99.99");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mortality_change: {factors: {2030: 5, 2031: 5}}                       | mortality_change.factors | holds to the end of the run, in 2039
            mortality_change: {factors: {2030: 1.5, 2031: 1.5}}                   | mortality_change.factors | add '2032: 1'
            mortality_change: {factors: {2022: 3, 2023: 3, 2030: 3, 2031: 3, 2032: 1}} | mortality_change.factors | stays high from 2023 to 2030
            mortality_change: {factors: {2050: 2}}                                | mortality_change.factors | change nothing
            mortality_change: {factors: {2010: 2}}                                | mortality_change.factors | holds throughout
            mortality_change: {sex: female, noise: {sigma: 0.1}}                  | mortality_change | no females
            mortality_change: {noise: {autocorrelation: 0.5}}                     | mortality_change.noise.autocorrelation | not used
            natural_mortality: [{per_year: 1.5}]                                  | natural_mortality[1].per_year | use mortality_change
            recruitment: {years: [2010, 2019]}                                    | recruitment.years | write 2010-2019
            recruitment: {type: mean, mean_millions: 30000}                       | recruitment.mean_millions | mean recruitment is 30 million
            recruitment: {type: mean, mean_millions: 0.03}                        | recruitment.mean_millions | '0.03 billion'
            recruitment: {lag_years: 3}                                           | recruitment.lag_years | not used
            recruitment: {regimes: [{years: 5, factor: 50}]}                      | recruitment.regimes[1].factor | 50 times
            recruitment: {driver: {values: {2036: 1}, slope: 0.2, sd: 1}}         | recruitment.driver.values | spawning, 2016-2035
            recruitment: {driver: {values: {2020: 1, 2021: 0}, slope: 0.2, sd: 1}}| recruitment.driver.values | no value for 2016-2019
            recruitment: {driver: {values: {2016: 20}, slope: 0.2, sd: 1}}        | recruitment.driver.values.2016 | by 54.6
            recruitment: {driver: {mean: 4, slope: 0.5, sd: 1}}                   | recruitment.driver.centre | by 7.39
            fishery: {fixed_catch_kt: {2020: 1100}}                               | fishery.fixed_catch_kt.2020 | '1100 t'
            fishery: {fixed_catch_kt: {2040: 1}}                                  | fishery.fixed_catch_kt.2040 | ends in 2039
            fishery: {bycatch_years: 10}                                          | fishery.bycatch_years | same in every past year
            fishery: {female_offset: false}                                       | fishery.female_offset | no females
            implementation: {cv: 5}                                               | implementation.cv | read as 500%
            implementation: {bias: 0.1}                                           | implementation.bias | 1 is unbiased
            start: {status: 50}                                                   | start.status | 50% or 0.5
            start: {at_rate: 0.3}                                                 | start.at_rate | no status
            cpue: {crab_kg: 950}                                                  | cpue.crab_kg | '950 g'
            shortcut: {biomass: {sigma: 0.3}}                                     | shortcut | the estimator is perfect
            sampling: {noise: false}                                              | sampling | draws no data
            """)
    void aScenariosProbableSlipIsPlacedAndExplained(String keys, String path, String words) throws IOException {
        Study study = read(scenario(keys));
        assertOneWarning("study.yaml, line 7 (scenarios[1]." + path + ")", words);
        assertThat(new StudySlips(study).messages())
                .singleElement()
                .asString()
                .startsWith("Scenario 'a', " + path)
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            parameters: {steps: [{from_kt: 14500000, rate: 0.1}]}                    | parameters.steps[1].from_kt | '14500000 lb'
            parameters: {steps: [{from_kt: 21, rate: 0.1}, {from_kt: 45, rate: 0.2}]}| parameters.steps | '21 million lb'
            parameters: {steps: [{from_kt: 5, rate: 0.2}, {from_kt: 9, rate: 0.1}]}  | parameters.steps[2].rate | rate falls
            parameters: {least_females_millions: 8400}                               | parameters.least_females_millions | '8400 thousand'
            parameters: {cap_share: 50}                                              | parameters.cap_share | 50% or 0.5
            parameters: {tac_kt: 'if(mmb_kt < 6577, 0, 1)'}                          | parameters.tac_kt | in 'mmb_kt < 6577'
            parameters: {tac_kt: 'if(male_ratio < 25, 0, 1)'}                        | parameters.tac_kt | read as 2500%
            vary: {target_kt: [20, 20000]}                                           | vary.target_kt | read as 20000 kt
            limits: {max_change: 15}                                                 | limits.max_change | 15% or 0.15
            limits: {minimum_tac_kt: 400}                                            | limits.minimum_tac_kt | '400 t'
            federal: {gamma: [1, 2]}                                                 | federal.gamma | the tier is 3
            federal: {alpha: 0.25, beta: 0.1}                                        | federal.alpha | Swap them
            federal: {abc_share: 0.2}                                                | federal.abc_share | write 0.8
            federal: {tier: 4, years: 2010-2025}                                     | federal.years | 1980 to 2019
            """)
    void aRulesProbableSlipIsPlacedAndExplained(String keys, String path, String words) throws IOException {
        read(HEAD + "rules: [{name: r, type: any, " + keys + "}]");
        assertOneWarning("study.yaml, line 6 (rules[1]." + path + ")", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            management: {average_years: [1990, 2019]}           | management.average_years | 1990-2019
            burn_in_years: 2030                                 | burn_in_years | all its years are scored
            metrics: {tac_thresholds_mlb: [5, 10000000]}        | metrics.tac_thresholds_mlb[2] | '10000000 lb'
            metrics: {windows: [{name: w, years: 2030-2049}]}   | metrics.windows[1].years | only some
            grids: [{crossed: [{name: a, key: start.status, values: [0.5, 50]}, {name: b, key: weight, values: [1, 2]}]}] | grids[1].crossed[1].values[2] | 5000%
            """)
    void anyOtherProbableSlipIsPlacedAndGivenOnce(String keys, String path, String words) throws IOException {
        read(HEAD + RULES + keys);
        assertOneWarning("study.yaml, line 7 (" + path + ")", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [70, 95, 120, 145] | [7, 9.5, 12, 14.5]        | line 5 (size_edges_mm) | 14.5 mm
            [0.25, 0.5, 1.1]   | [250, 500, 1100]          | line 7 (weights) | 1100 kg
            3.4012             | 30                        | line 9 (recruitment) | natural log
            {per_year: 0.25}   | {per_year: 25}            | line 10 (natural_mortality) | is 25
            {per_year: 0.25}   | {per_year: 0.25}, {years: 2030-2031, per_year: 1} | line 10 (natural_mortality[2].years) | not used
            terminal_molt: false} | terminal_molt: false}, {shape: normal, mean_increment_mm: [[20, 0]], spread_mm: 9, largest_mm: 14.5, terminal_molt: false, years: 1980} | line 11 (fixed_growth[2].largest_mm) | 14.5 mm
            0.2}]}]            | 0.2}]}, {name: b, periods: [{log_rate: -9, selectivity: none, handling_mortality: 1}]}] | line 8 (tables.none) | highest value is 0
            [0.1, 0.8, 1]      | [10, 80, 100]             | line 13 (fleets[1]) | selectivity from 0 to 1
            """)
    void aStocksProbableSlipIsPlacedAndExplained(String right, String wrong, String place, String words)
            throws IOException {
        Files.writeString(folder.resolve("stock.yaml"), STOCK.replace(right, wrong));
        read(HEAD + RULES);
        assertThat(warnings).first().asString().contains("stock.yaml, " + place, words);
    }

    @Test
    void keysThatAYardstickAndTheFederalRecruitsTakeFromEachOtherAreNamed() throws IOException {
        String regimes = "rules: [{name: r, type: abc, federal: {regimes: {}}}]\n";
        read(HEAD + regimes + "yardstick: start");
        assertOneWarning("(rules[1].federal.regimes)", "no later shift");
        String prevailing = "yardstick: prevailing\nprevailing_years: 5\n";
        read(HEAD + regimes + prevailing);
        assertThat(warnings).isEmpty();
        read(HEAD + RULES + prevailing + "management: {federal: {recruits_millions: 25}}");
        assertOneWarning("(prevailing_years)", "not used");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            factors: {2029: 1, 2030: 4, 2031: 1}  | history    | true
            factors: {2029: 1, 2030: 4, 2031: 1}  | start      | false
            factors: {2025: 1.1}                  | history    | false
            events: {probability: 0.1, factor: 4} | history    | false
            events: {probability: 0.1, factor: 4} | prevailing | true
            """)
    void aRaisedMortalityThatShrinksBmsyIsNoted(String change, String yardstick, boolean noted) throws IOException {
        Study study = read(scenario("mortality_change: {" + change + "}") + "\nyardstick: " + yardstick);
        assertThat(MortalityNotes.of(study).stream().anyMatch(note -> note.contains("can score as healthy")))
                .isEqualTo(noted);
    }

    @Test
    void bycatchYearsAreSoundWhereBycatchHasVaried() throws IOException {
        read(scenario("fishery: {bycatch_years: 10}").replace("stock.yaml", "tanner"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void dataInTonnesOrWithACodeAreNamed() throws IOException {
        String data = "data: {totals: [{source: pots, kind: retained, likelihood: normal, rows: [%s]}]}";
        String rows = "{year: 2017, value: 4100%s, cv: 0.1}, {year: 2018, value: 3900%<s, cv: 0.1}";
        Files.writeString(folder.resolve("stock.yaml"), STOCK + data.formatted(rows.formatted("")));
        read(HEAD + RULES);
        assertOneWarning("line 14 (data.totals[1])", "read in kt");

        String coded = rows.formatted(" t") + ", {year: 2019, value: 9999, cv: 0.1}";
        Files.writeString(folder.resolve("stock.yaml"), STOCK + data.formatted(coded));
        assertThat(read(HEAD + RULES)
                        .stock()
                        .data()
                        .totals()
                        .get(0)
                        .rows()
                        .get(0)
                        .value())
                .isEqualTo(4.1);
        assertOneWarning("line 14 (data.totals[1].rows[3])", "code for a missing value");
    }

    @Test
    void recordedNumbersInThousandsAreNamed() throws IOException {
        for (String mmb : List.of("30", "30000")) {
            Files.writeString(
                    folder.resolve("stock.yaml"),
                    STOCK + "recorded: {numbers: [{millions: [30000, 25000, 20000]}], mmb_kt: {2019: " + mmb + "}}");
            read(HEAD + RULES);
            assertThat(warnings).first().asString().contains("line 14 (recorded", "in millions");
        }
    }

    @Test
    void aStockInWhichNoCrabMaturesIsRefused() throws IOException {
        Files.writeString(folder.resolve("stock.yaml"), STOCK.replace("ripe: [0, 1, 1]", "ripe: [0, 0, 0]"));
        assertThatThrownBy(() -> read(HEAD + RULES))
                .hasMessageContaining("stock.yaml, line 12 (maturity): no males ever mature");
    }

    @Test
    void aStockWithNoF35GetsAWarning() throws IOException {
        Files.writeString(
                folder.resolve("stock.yaml"),
                STOCK.replace("[0.1, 0.8, 1]", "[0, 0, 1]")
                        .replace("[0.2, 0.7, 0.1], [0.5, 0.5]", "[0, 1], [0.98, 0.02]"));
        read(HEAD + RULES);
        assertOneWarning("study.yaml, line 2 (stock)", "f35 is at the end of the search");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mortality_change: {factors: {5: 4, 6: 1}}                             | 5 is read as a calendar year
            natural_mortality: [{per_year: 1.5, years: 2030-2031}]                | use the scenario's mortality_change
            sigma: 0.5, steepness: 0.7                                            | no key named 'sigma'
            steepness: 0.7                                                        | belongs under scenarios.recruitment
            fishery: {fixed_catch_lb: {2020: 5}}                                  | 'fixed_catch_kt'. Write it in kt, or with a unit
            fishery: {fixed_catch_kt: {2020: 1,500,000 lb}}                       | fixed_catch_kt
            recruitment: {regimes: [{years: 2030, factor: 2}]}                    | not a calendar year
            recruitment: {driver: {values: {2016: 1, 2017: -999}, slope: 0.001, sd: 1}} | -999, a code for a missing value
            recruitment: {driver: {values: {2016: 55}, slope: 0.2, sd: 1}}        | multiplies recruitment by 59900
            recruitment: {driver: {file: index.txt, column: Dec, slope: 0.2, sd: 1}} | index.txt, line 5: the year 2018 has 99.99, a code
            recruitment: {driver: {file: index.txt, months: Nov-Dec, slope: 0.2, sd: 1}} | a missing value, in December 2018
            recruitment: {driver: {file: index.txt, column: Nov, slope: 8, sd: 1}} | index.txt, line 5: the index of 2018, 1, multiplies
            recruitment: {driver: {months: all, slope: 0.2, sd: 1}}               | selects rows of a file
            recruitment: {type: mean, unit: thousands}                            | describes a file
            """)
    void aSureSlipIsRefused(String keys, String words) {
        assertThatThrownBy(() -> read(scenario(keys)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aLegalSizeInInchesIsRefused() {
        assertThatThrownBy(() -> read(HEAD + RULES + "management: {legal_size_mm: 5.5}"))
                .hasMessageContaining("line 7 (management.legal_size_mm): this is read as 5.5 mm");
    }

    @Test
    void aStoredStudyWithASureSlipStillOpensAndReportsIt() throws IOException {
        Study sound = read(scenario("mortality_change: {factors: {2025: 4, 2026: 1}}"));
        String json = new String(Json.bytes(sound), StandardCharsets.UTF_8)
                .replace("\"2025\"", "\"5\"")
                .replace("\"2026\"", "\"6\"");
        Study stored = Json.MAPPER.readValue(json, Study.class);
        StudyCheck.check(stored);
        assertThat(new StudySlips(stored).messages()).singleElement().asString().contains("calendar year");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mortality_change: {factors: {2029: 1, 2030: 5, 2031: 5, 2032: 1}}",
                "mortality_change: {factors: {2020: 1, 2030: 1.5}}",
                "mortality_change: {factors: {2025: 2}}",
                "mortality_change: {factors: {2025: 4, 2039: 4}}",
                "recruitment: {years: 2010-2019}",
                "recruitment: {driver: {file: index.txt, column: Nov, slope: 0.2, sd: 1}}",
                "recruitment: {driver: {file: index.txt, column: Dec, years: -2017, slope: 0.2, sd: 1}}",
                "fishery: {highest_rate: 150, fixed_catch_kt: {2020: 2.5 million lb}}"
            })
    void aSoundScenarioIsQuiet(String keys) throws IOException {
        read(scenario(keys));
        assertThat(warnings).isEmpty();
    }

    @Test
    void whatOnlyAnOptionLeavesUnusedIsNoSlip() throws IOException {
        Path file = Files.writeString(
                folder.resolve("study.yaml"),
                scenario("shortcut: {}, fishery: {fixed_catch_kt: {2030: 1}}").replace("perfect", "shortcut"));
        StudyReader.read(
                file,
                new Overrides(null, List.of(), List.of(), null, "3", null, "perfect", null),
                study -> {},
                warnings::add);
        assertThat(warnings).isEmpty();
    }

    @Test
    void amountsWithUnitsResolveToTheStudyOfTheirNumbers() throws IOException {
        String study = HEAD + """
                management: {legal_size_mm: %s}
                scenarios: [{name: a, fishery: {fixed_catch_kt: {2020: %s}}}]
                grids: [{crossed: [{name: f, levels: [{name: x, set: {fishery: {fixed_catch_kt: {2021: %<s}}}}]}]}]
                rules:
                  - {name: a, type: total_biomass_ramp, parameters: {target_kt: [%<s, 9]}, limits: {minimum_tac_kt: %<s}}
                  - {name: b, type: spawner_steps, parameters: {steps: [{from_kt: %<s, rate: %s}]}}
                  - {name: c, type: abc, vary: {limits.minimum_tac_kt: [%2$s]}}
                """;
        String plain = read(study.formatted("127", "0.90718474", "0.15")).hash();
        Files.writeString(
                folder.resolve("stock.yaml"),
                STOCK.replace("[70, 95", "[7 cm, 9.5 cm")
                        .replace("[0.25, 0.5", "[250 g, 0.5 kg")
                        .replace("handling_mortality: 0.2", "handling_mortality: 20%"));
        assertThat(read(study.formatted("5 in", "2 million lb", "15%")).hash()).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Year,Recruits (thousands) | ''
            yr,rec                    | ', column: rec, unit: thousands'
            """)
    void recruitsAreReadInTheirUnitAndPastGapsAreSkipped(String header, String keys) throws IOException {
        Files.writeString(folder.resolve("r.csv"), header + "\n1970,NA\n1971,-999\n2020,28500\n2021,31000");
        Study study = read(
                scenario("recruitment: {type: series, file: r.csv" + keys + "}").replace("years: 20", "years: 2"));
        assertThat(study.scenario("a").recruitment().millions()).isEqualTo(Map.of(2020, 28.5, 2021, 31.0));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSeriesInThousandsOrWithACodeIsNamed() throws IOException {
        String study = scenario("recruitment: {type: series, file: r.csv}").replace("years: 20", "years: 3");
        Files.writeString(folder.resolve("r.csv"), "year,recruits_millions\n2020,28500\n2021,31000\n2022,30000");
        read(study);
        assertOneWarning("(scenarios[1].recruitment.file)", "median is read as 30000 million");
        Files.writeString(folder.resolve("r.csv"), "year,recruits_millions\n2020,28\n2021,999\n2022,30");
        read(study);
        assertOneWarning("(scenarios[1].recruitment.file)", "2021 are read as 999 million");
        Files.writeString(folder.resolve("r.csv"), "year,recruits_millions\n2020,28\n2021,-999\n2022,30");
        assertThatThrownBy(() -> read(study)).hasMessageContaining("r.csv, line 3: the year 2021 has -999");
    }

    @Test
    void aBundledNameThatHidesAnAssessmentsFolderGetsAWarning() throws IOException {
        String study = HEAD.replace("stock.yaml", "red-king") + RULES;
        Files.createDirectory(folder.resolve("red-king"));
        read(study);
        assertThat(warnings).isEmpty();
        Files.writeString(folder.resolve("red-king/Gmacsall.out"), "");
        read(study);
        assertOneWarning("is read as the bundled stock", "write ./red-king");
    }

    @Test
    void anEstimatorThatWasLeftOutIsBlamedForAStockThatCannotBeFitted() throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), HEAD.replace("estimator: perfect\n", "") + RULES);
        assertThatThrownBy(() -> StudyReader.read(file, Overrides.NONE, study -> {
                    throw new InvalidSetting("stock", "no molt_probability", "Use another");
                }))
                .hasMessageContaining("(estimator): no estimator is given")
                .hasMessageNotContaining("molt_probability");
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsQuiet(Path example) {
        Study study = StudyReader.read(example, Overrides.NONE, read -> {}, warnings::add);
        assertThat(warnings).isEmpty();
        assertThat(new StudySlips(study).messages()).isEmpty();
    }

    private void assertOneWarning(String place, String words) {
        assertThat(warnings).singleElement().asString().contains(place, words);
    }

    private static String scenario(String keys) {
        return HEAD + RULES + "scenarios: [{name: a, " + keys + "}]";
    }

    private Study read(String text) throws IOException {
        warnings.clear();
        return StudyReader.read(
                Files.writeString(folder.resolve("study.yaml"), text), Overrides.NONE, study -> {}, warnings::add);
    }
}
