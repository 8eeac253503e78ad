package org.crabmse.study.gmacs.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crabmse.study.gmacs.inputs.GmacsInputs;
import org.crabmse.study.gmacs.inputs.ParameterList;
import org.crabmse.study.input.InputException;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The input files of real runs, from GMACS-project/GMACS_Models at commit 4350abd. */
class InputFilesTest {
    private static final Map<String, GmacsInputs> READ = new HashMap<>();

    private static GmacsInputs inputs(String stock) {
        return READ.computeIfAbsent(
                stock,
                name -> GmacsRun.open(Fixtures.shared("data/gmacs/" + name)).inputs(null));
    }

    /** The counts are those of GMACS's own .par files. */
    @ParameterizedTest
    @CsvSource({
        "SMBKC, 17, 246, 159",
        "EAG, 17, 239, 161",
        "BBRKC, 17, 538, 385",
        "Tanner, 19, 568, 441",
        "snow-2025, 34, 462, 407"
    })
    void aRunHasGmacssParameters(String stock, int revision, int values, int estimated) {
        ParameterList parameters = new ParameterList(inputs(stock));
        assertThat(inputs(stock).revision()).isEqualTo(revision);
        assertThat(parameters.entries())
                .hasSize(values)
                .filteredOn(ParameterList.Entry::estimated)
                .hasSize(estimated);
    }

    @Test
    void theOutputListsTheValuesOfTheParFileButForItsPlaceholders() {
        Path folder = Fixtures.shared("data/gmacs/SMBKC");
        double[] par = ParameterFile.read(folder.resolve("gmacs.par"), inputs("SMBKC"));
        double[] printed = ParameterFile.read(folder.resolve("Gmacsall.out"), inputs("SMBKC"));
        assertThat(printed).containsExactly(par, within(1e-8));
        assertThat(ParameterFile.statedObjective(folder.resolve("gmacs.par")).orElseThrow())
                .isCloseTo(-410.266839, within(1e-6));
        assertThatThrownBy(() -> ParameterFile.read(folder.resolve("gmacs.par"), inputs("EAG")))
                .hasMessageContaining("the file has 246 values, and the model has 239");
    }

    @ParameterizedTest
    @CsvSource({"14, 14", "17, 26", "27, 28", "30, 31", "32, 32", "33, 34"})
    void eachLayoutIsFoundByTrialAndReadsBackAsItWasWritten(int revision, int latestOfItsLayout) {
        GmacsWriter written = new GmacsWriter(as(revision, inputs("SMBKC")));
        InputFiles files = InputFiles.of("", written.index(), written.data(), written.control(), written.projection());
        assertThat(files.readNearest(null).revision()).isEqualTo(latestOfItsLayout);
        assertThat(files.readNearest(revision))
                .usingRecursiveComparison()
                .ignoringFields("dimensions.mortalityShares", revision == 14 ? "controls.sizes.catchabilitySeries" : "")
                .isEqualTo(as(revision, inputs("SMBKC")));
    }

    /** Each edit sets one value of the line under a comment, counting from 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            17 | Years peeled                       | 0  | 2  | a retrospective peel is not supported
            17 | Continuous seasons                 | 1  | 2  | season type 2 is not supported
            17 | Series, year                       | 4  | 0  | an index of sex 0
            17 | Year, season, fleet, sex, value    | 5  | 0  | a catch's CV is 0, and must be above 0
            17 | Growth data                        | 0  | 5  | growth data of kind 5
            17 | Terminal molt                      | 0  | 1  | a terminal molt with one maturity state
            17 | Initial state                      | 0  | 1  | initial state 1
            17 | Initial state                      | 0  | 5  | initial state 5 before version 2.20.24
            17 | Lambda, stock                      | 0  | .5 | a lambda other than 1
            17 | Lambda, stock                      | 1  | 1  | a stock-recruit curve
            33 | Females copy                       | 0  | 1  | female growth that copies the males'
            32 | log_mean_recruits                  | 7  | 1  | a block on a core parameter
            17 | Growth matrix form                 | 0  | 6  | growth matrix form 6
            17 | Molting form                       | 0  | 3  | molting form 3
            17 | molting.male.cv                    | 9  | 1  | an environmental link (on molting.male.cv) before version 2.20.32
            17 | molting.male.cv                    | 11 | 1  | a series of deviations on molting.male.cv
            17 | M: base row                        | 1  | 1  | a spline for natural mortality
            17 | M: base row                        | 9  | 1  | a series of deviations on natural mortality
            17 | Selectivity type                   | 1  | 7  | curve type 7
            17 | Selectivity type                   | 1  | -4 | mirrors its own or a later fleet
            17 | Catchability: analytic             | 0  | 1  | an analytic catchability
            17 | Extra CV: mirror                   | 4  | 1  | a series of deviations on the extra CV of index 1
            17 | Size likelihood                    | 0  | 3  | size likelihood 3
            14 | Tail compression                   | 0  | 1  | tail compression in version 2.20.14
            17 | Group                              | 2  | 1  | that are not adjacent
            17 | m.male                             | 3  | 7  | the prior type of m.male is 7
            """)
    void anOptionThatCannotBeFittedIsRefusedByNameWithItsLine(
            int revision, String comment, int position, String value, String message) {
        GmacsWriter written = new GmacsWriter(as(revision, inputs("SMBKC")));
        List<String> texts = Stream.of(written.index(), written.data(), written.control())
                .map(text -> text.replaceFirst(
                        "(?m)(^# " + Pattern.quote(comment) + ".*\n(\\S+ ){" + position + "})\\S+", "$1" + value))
                .toList();
        assertThatThrownBy(() -> InputFiles.of("", texts.get(0), texts.get(1), texts.get(2), written.projection())
                        .readNearest(revision))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .hasMessageFindingMatch("^(index|data|control), line \\d+: ");
    }

    @Test
    void aVersionWithAnotherLayoutIsRefused() {
        GmacsRun run = GmacsRun.open(Fixtures.shared("data/gmacs/SMBKC"));
        assertThatThrownBy(() -> run.inputs(32))
                .hasMessageContaining("do not have the layout of GMACS 2.20.32, but that of 2.20.15 to 2.20.26");
        assertThat(GmacsRun.revisionOf("2.20.32b", "")).isEqualTo(33);
        assertThatThrownBy(() -> GmacsRun.revisionOf("2.20.13", "")).hasMessageContaining("from 2.20.14 to 2.20.34");
    }

    private static GmacsInputs as(int revision, GmacsInputs inputs) {
        return new GmacsInputs(
                revision,
                GmacsInputs.JoiningRule.of(revision),
                inputs.run(),
                inputs.dimensions(),
                inputs.data(),
                inputs.controls(),
                inputs.projection());
    }
}
