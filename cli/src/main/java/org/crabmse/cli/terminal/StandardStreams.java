package org.crabmse.cli.terminal;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;

/** The command's output and messages: UTF-8, except on a Windows console, which has a code page of its own. */
public final class StandardStreams {
    private StandardStreams() {}

    public static PrintWriter out() {
        return new PrintWriter(System.out, true, charset("stdout"));
    }

    public static PrintWriter err() {
        return new PrintWriter(System.err, true, charset("stderr"));
    }

    /** The shell's launcher can tell, and says so in a property. That of Windows cannot. */
    public static boolean errIsTerminal() {
        return Boolean.getBoolean("crabmse.terminal")
                || windowsConsole("stderr", System.getProperties()).isPresent();
    }

    private static Charset charset(String stream) {
        return windowsConsole(stream, System.getProperties()).orElse(StandardCharsets.UTF_8);
    }

    /** Java 17 names an encoding for a console alone. From 19 on, a file or a pipe is given the system's. */
    static Optional<Charset> windowsConsole(String stream, Properties system) {
        return Optional.ofNullable(system.getProperty("sun." + stream + ".encoding"))
                .or(() -> Optional.ofNullable(system.getProperty(stream + ".encoding"))
                        .filter(name -> !name.equals(system.getProperty("native.encoding"))))
                .filter(name -> system.getProperty("os.name", "").startsWith("Windows"))
                // Early releases of Java 17 call UTF-8 cp65001, and do not know that name.
                .map(name -> Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8);
    }
}
