package org.crabmse.cli.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crabmse.cli.Commands.command;

import java.nio.file.Path;
import java.util.List;
import org.crabmse.cli.Commands;
import org.crabmse.events.Decision;
import org.crabmse.hcr.Ruling;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is read and refused before any process starts. */
class ProgramLinesTest {
    private static final Path STUDY = Fixtures.example("rule-programs/study");

    @Test
    void anAnswerMayBeWrittenAsPythonOrRWritesIt() throws ProgramFault {
        Ruling expected = new Ruling(1.5, "ramp", null, List.of(new Decision.Reason("rate", 0.1)), "low");
        for (String line : List.of(
                "{'tac_kt': 1.5, 'branch': 'ramp', 'cap': null, 'memory': 'low', 'reasons': [{'text': 'rate', 'value': 0.1}]}",
                "\uFEFF{'tac_kt':[1.5],'branch':['ramp'],'cap':{},'memory':['low'],'reasons':{'rate':[0.1]},'year':[2020]}\r")) {
            assertThat(ProgramLines.ruling(line.replace('\'', '"'), 2020)).isEqualTo(expected);
        }
        for (String none : List.of("null", "NaN", "\"NA\"")) {
            assertThat(ProgramLines.ruling("{\"tac_kt\": " + none + "}", 2020).tacKt())
                    .isNaN();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5                               | not one JSON object
            [1] "{\\"tac_kt\\": 1}"           | not one JSON object
            {"tac_kt": 1}{"tac_kt": 2}        | not one JSON object
            {"tac_kt": 1, "tac_kt": 2}        | not one JSON object
            {"tac": 1}                        | has no tac_kt
            {"tac_kt": "1.5"}                 | tac_kt is not one number
            {"tac_kt": [1, 2]}                | tac_kt is not one number
            {"tac_kt": []}                    | tac_kt is not one number
            {"tac_kt": true}                  | tac_kt is not one number
            {"tac_kt": 1, "year": 2021}       | is not for 2020
            {"tac_kt": 1, "memory": {"a": 1}} | memory is not text
            {"tac_kt": 1, "reasons": ["low"]} | reasons are neither
            """)
    void aBadAnswerIsQuotedWithItsFault(String line, String fault) {
        assertThatThrownBy(() -> ProgramLines.ruling(line, 2020)).hasMessageContainingAll(line, fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --rule-program=Rscript ramp.R | is not a type and a command
            --rule-program=r_ramp=        | is not a type and a command
            --rule-program=ramp=true      | is built in
            --rule-program=r_ramp=true    | give --rule-program python_ramp=COMMAND
            --rule-timeout=0              | out of range
            --seed=1                      | --rule-program TYPE=COMMAND
            """)
    void aRuleWithNoProperProgramIsRefusedBeforeAnythingRuns(String option, String fault) {
        Commands.Result result = command("validate", STUDY, option);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(fault);
    }

    @Test
    void cmdIsGivenTheCommandInOnePairOfQuotes() {
        assertThat(CommandShell.words("\"C:\\Program Files\\R\\Rscript\" \"my rule.R\"", true))
                .containsExactly("cmd", "/d", "/s", "/c", "\"\"C:\\Program Files\\R\\Rscript\" \"my rule.R\" \"");
    }
}
