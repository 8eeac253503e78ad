package org.crabmse.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crabmse.study.input.InputException;
import org.crabmse.study.input.YearlyCsv;
import org.crabmse.study.output.CsvRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyReaderTest {
    private static final String STUDY = """
            name: trial
            stock: tanner
            replicates: 2
            years: 3
            rules:
              - {name: A, type: legal_share, parameters: {share: 0.3}}
              - {name: NO, type: abc}
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        STUDY.replace("replicates", "replicats"),
                        "line 3 (replicats): there is no key named 'replicats'. The nearest is 'replicates'"),
                Arguments.of(
                        STUDY.replace("years: 3", "years: 0"),
                        "line 4 (years): 0 is out of range. Give a value that is from 1 to 1000"),
                Arguments.of(STUDY.replace("years: 3", "years: 2.5"), "2.5 is not a whole number"),
                Arguments.of(STUDY.replace("years: 3", "years: .nan"), "is not a number"),
                Arguments.of(STUDY.replace("years: 3\n", ""), "the key 'years' is missing"),
                Arguments.of(STUDY + "years: 4\n", "line 8: this key is given twice"),
                Arguments.of(STUDY.replace("name: NO", "name: A"), "line 7 (rules[2].name): 'A' is used twice"),
                Arguments.of(STUDY.substring(0, STUDY.indexOf("share: 0.3")), "this is not valid YAML"),
                Arguments.of("", "the file is empty"),
                Arguments.of(STUDY + "rule_in_force: N0\n", "line 8 (rule_in_force): there is no rule named 'N0'"),
                Arguments.of(
                        STUDY.replace("0.3", "[0.3, 0.4]") + "rule_in_force: A\n",
                        "only one rule can be in force. Name one of its members, such as 'A-share0.3'"),
                Arguments.of(STUDY + "format: 2\nnew_key: 1\n", "Upgrade crab-mse"),
                Arguments.of(STUDY + "estimator: perfekt\n", "The nearest is 'perfect'"),
                Arguments.of(STUDY + "management: &loop {basis: *loop}\n", "nests deeper"),
                Arguments.of(STUDY + "management: {average_years: 1990-2030}\n", "go beyond the history"),
                Arguments.of(
                        STUDY + "scenarios: [{name: a, sampling: {precision: [{source: NMF, cv: 0.1}]}}]\n",
                        "The nearest is 'NMFS'"),
                Arguments.of(
                        STUDY
                                + "scenarios: [{name: a, natural_mortality: [{per_year: 0.3}, {sex: male, per_year: 0.4}]}]\n",
                        "two overrides conflict for immature males"),
                Arguments.of(
                        STUDY + "scenarios: [{name: a, recruitment: {type: series, millions: {2018: 100}}}]\n",
                        "no recruits for 2019"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsFileAndPlace(String text, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), text);
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkAndCrlfChangeNothing(String charset) throws IOException {
        Study clean = read(Files.writeString(folder.resolve("clean.yaml"), STUDY));
        Study saved = read(Files.write(
                folder.resolve("saved.yaml"),
                ("\uFEFF" + STUDY.replace("\n", "\r\n")).getBytes(Charset.forName(charset))));
        assertThat(saved.hash()).isEqualTo(clean.hash());
        assertThat(saved.settings().rules()).extracting(RuleSpec::name).containsExactly("A", "NO");
    }

    @Test
    void theRuleInForceMayBeLeftOutOfARunWithAWarning() throws IOException {
        Path file = Files.writeString(
                folder.resolve("study.yaml"), STUDY.replace("0.3", "[0.3, 0.4]") + "rule_in_force: NO\n");
        List<String> warnings = new ArrayList<>();
        StudyReader.read(file, Overrides.NONE, study -> {}, warnings::add);
        assertThat(warnings).isEmpty();

        Study part = StudyReader.read(
                file,
                new Overrides(null, List.of("A"), List.of(), null, null, null, null, null),
                study -> {},
                warnings::add);
        assertThat(warnings).singleElement().asString().contains("leaves out the rule in force, 'NO'", "'A-share0.3'");
        assertThat(StudyReader.readAlone("sent", Json.bytes(part)).settings().ruleInForce())
                .isEqualTo("NO");
        byte[] lacking = Json.bytes(new Study(part.settings(), part.stock()));
        assertThatThrownBy(() -> StudyReader.readAlone("sent", lacking)).hasMessageContaining("no rule named 'NO'");
    }

    @Test
    void aStudySurvivesJsonWithItsHash() throws IOException {
        Study study = read(Files.writeString(folder.resolve("study.yaml"), STUDY));
        assertThat(Json.MAPPER.readValue(Json.bytes(study), Study.class).hash()).isEqualTo(study.hash());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,recruits_millions\n2018,78.5\n2019,100\n",
                "Recruits for the trial\n\nYear;Recruits millions\n2018;78,5\n;\n2019;100\n",
                "\"\",\"recruits_millions\",\"year\"\n\"1\",78.5,2018\n\"2\",1e2,2019",
                "year\trecruits_millions\r\n2019\t100\r\n2018\t78.5\r\n"
            })
    void aRecruitmentFileIsReadHoweverItWasSaved(String text) throws IOException {
        assertThat(YearlyCsv.read(Files.writeString(folder.resolve("r.csv"), text), "recruits_millions"))
                .isEqualTo(Map.of(2018, 78.5, 2019, 100.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2018,78,5", "2018,\"1,234\"", "2018,-1", "2018,NA", "2018", "2018,1\n2018,2"})
    void aDoubtfulRecruitmentRowIsRefused(String rows) throws IOException {
        Path file = Files.writeString(folder.resolve("r.csv"), "year,recruits_millions\n" + rows);
        assertThatThrownBy(() -> YearlyCsv.read(file, "recruits_millions"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("r.csv, line");
    }

    @Test
    void textThatLooksLikeAFormulaStaysTextInCsv() {
        StringBuilder line = new StringBuilder();
        new CsvRow(line)
                .text("=SUM(A1)")
                .text("a,\"b\"")
                .number(-0.1)
                .number(Double.NaN)
                .end();
        assertThat(line).hasToString("'=SUM(A1),\"a,\"\"b\"\"\",-0.1,\n");
    }

    private static Study read(Path file) {
        return StudyReader.read(file, Overrides.NONE, study -> {});
    }
}
