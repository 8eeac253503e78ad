package org.crabmse.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
    /** The cases of Microsoft's page "Parsing C command-line arguments". */
    @Test
    void aLineIsSplitAsWindowsSplitsIt() {
        assertThat(WindowsArguments.words("\"a b c\" d e")).containsExactly("a b c", "d", "e");
        assertThat(WindowsArguments.words("\"ab\\\"c\" \"\\\\\" d")).containsExactly("ab\"c", "\\", "d");
        assertThat(WindowsArguments.words("a\\\\\\b d\"e f\"g h")).containsExactly("a\\\\\\b", "de fg", "h");
        assertThat(WindowsArguments.words("a\\\\\\\"b c d")).containsExactly("a\\\"b", "c", "d");
        assertThat(WindowsArguments.words("a\\\\\\\\\"b c\" d e")).containsExactly("a\\\\b c", "d", "e");
        assertThat(WindowsArguments.words("a\"b\"\" c d")).containsExactly("ab\" c d");
    }

    @Test
    void lettersOutsideTheCodePageComeBack() {
        String[] given = {"run", "", "--out", "Utqiagvik ?"};
        assertThat(WindowsArguments.restored(given, " run \"\"\t--out \"Utqiaġvik 蟹\""))
                .containsExactly("run", "", "--out", "Utqiaġvik 蟹");
    }

    @Test
    void anotherCommandsLineChangesNothing() {
        String[] given = {"audit", "é"};
        assertThat(WindowsArguments.restored(given, "serve ġ")).isSameAs(given);
        assertThat(WindowsArguments.restored(given, "audit")).isSameAs(given);
        assertThat(WindowsArguments.restored(given, null)).isSameAs(given);
    }
}
