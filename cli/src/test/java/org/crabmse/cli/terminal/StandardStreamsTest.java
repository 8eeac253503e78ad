package org.crabmse.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardStreamsTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stderr.encoding, cp850, IBM850",
        "Windows 11, sun.stderr.encoding, cp65001, UTF-8",
        "Windows 11, sun.stdout.encoding, cp850,",
        "Windows 11, stderr.encoding, cp437, IBM437",
        "Windows 11, stderr.encoding, Cp1252,",
        "Linux, sun.stderr.encoding, ISO-8859-1,"
    })
    void onlyAWindowsConsoleHasACodePage(String os, String property, String value, Charset expected) {
        Properties system = new Properties();
        system.setProperty("os.name", os);
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(property, value);
        assertThat(StandardStreams.windowsConsole("stderr", system).orElse(null))
                .isEqualTo(expected);
    }
}
