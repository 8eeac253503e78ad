import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IOSupplier;

/**
 * A step of the build: adds a Java runtime, made by jlink, to a copy of the plain archive. Its arguments are that archive
 * and, for another system's, the folder of that system's JDK.
 */
public final class RuntimeArchive {
    /** The libraries reach many of these by name alone, where jdeps cannot see it. */
    private static final List<String> MODULES = List.of(
            "java.se",
            "jdk.incubator.vector",
            // The broker unmaps its indexes, and the command gives directives to the compiler.
            "jdk.unsupported",
            "jdk.management",
            "jdk.jfr",
            // TLS, Kerberos and name lookup.
            "jdk.crypto.cryptoki",
            "jdk.security.auth",
            "jdk.security.jgss",
            "jdk.naming.dns",
            "jdk.net",
            // Windows outside the West has code pages that java.base lacks.
            "jdk.charsets",
            "jdk.localedata",
            "jdk.zipfs",
            // Users' rule programs get this Java too, and may be source files.
            "jdk.compiler");

    /** Windows' certificate store, and two modules that later JDKs fold into java.base. */
    private static final List<String> WHERE_PRESENT = List.of("jdk.crypto.mscapi", "jdk.crypto.ec", "jdk.random");

    /** Where the JDK proper is: as unpacked, on macOS, and in a conda environment. */
    private static final List<String> HOMES = List.of("", "Contents/Home", "lib/jvm", "Library/lib/jvm");

    private static final class Refusal extends Exception {
        Refusal(String why) {
            super(why);
        }
    }

    /** A JDK, as its release file describes it. */
    private record Jdk(Path home, int version, String platform, Set<String> modules) {
        static Jdk in(Path folder) throws IOException, Refusal {
            Path home = HOMES.stream()
                    .map(folder::resolve)
                    .filter(each -> Files.isRegularFile(each.resolve("release")))
                    .findFirst()
                    .orElseThrow(() -> new Refusal(folder + " is not a JDK: it has no file 'release'."
                            + " Give -Druntime.jdk the folder of an unpacked JDK"));
            Properties release = new Properties();
            try (InputStream in = Files.newInputStream(home.resolve("release"))) {
                release.load(in);
            }
            String system = value(release, "OS_NAME").replace("darwin", "macos");
            String processor = value(release, "OS_ARCH").replaceAll("x86_64|amd64", "x64");
            String version = value(release, "JAVA_VERSION").replaceFirst("^1\\.", "");
            if (system.isEmpty() || processor.isEmpty() || !version.matches("\\d{1,3}(\\D.*)?")) {
                throw new Refusal(home.resolve("release") + " lacks OS_NAME, OS_ARCH or JAVA_VERSION."
                        + " Use a JDK as its maker ships it");
            }
            return new Jdk(
                    home,
                    Integer.parseInt(version.split("\\D")[0]),
                    system + "-" + processor.replace("aarch64", "arm64"),
                    Set.of(value(release, "MODULES").split(" ")));
        }

        private static String value(Properties release, String key) {
            return release.getProperty(key, "").replace("\"", "").toLowerCase(Locale.ROOT);
        }

        Optional<Path> jmods() {
            return Optional.of(home.resolve("jmods")).filter(each -> Files.exists(each.resolve("java.base.jmod")));
        }
    }

    private record Member(String name, boolean executable, long bytes, IOSupplier<InputStream> content) {
        int mode() {
            return UnixStat.FILE_FLAG | (executable ? 0755 : 0644);
        }

        void copyTo(OutputStream out) throws IOException {
            try (InputStream in = content.get()) {
                in.transferTo(out);
            }
        }
    }

    private RuntimeArchive() {}

    public static void main(String[] args) throws IOException {
        // Maven gives an empty property as an empty word.
        boolean named = args.length > 1 && !args[1].isBlank();
        try {
            Jdk own = Jdk.in(Path.of(System.getProperty("java.home")));
            Jdk target = named ? Jdk.in(Path.of(args[1])) : own;
            System.out.println("Wrote " + make(Path.of(args[0]), own, target));
        } catch (Refusal refusal) {
            System.err.println("No archive with its own runtime was made. " + refusal.getMessage() + ".");
            // A JDK that cannot link still builds all the rest.
            System.exit(named ? 1 : 0);
        }
    }

    private static Path make(Path plain, Jdk own, Jdk target) throws IOException, Refusal {
        String name = PathUtils.getBaseName(plain);
        boolean windows = target.platform().startsWith("windows");
        Path archive = plain.resolveSibling(name + "-" + target.platform() + (windows ? ".zip" : ".tar.gz"));
        Files.deleteIfExists(archive);
        ToolProvider jlink = linker(own, target);
        Path scratch = Files.createTempDirectory(plain.toAbsolutePath().getParent(), "runtime");
        try (ZipFile program = ZipFile.builder().setPath(plain).get()) {
            Path runtime = scratch.resolve("runtime");
            run(jlink, options(target, runtime));
            List<Member> members = members(program);
            members.addAll(members(runtime, name + "/runtime/"));
            FileTime time = FileTime.from(Instant.now().truncatedTo(ChronoUnit.SECONDS));
            Path partial = scratch.resolve("archive");
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                // Windows opens a zip by itself. Elsewhere tar is always there, and keeps files executable.
                if (windows) {
                    zip(members, time, out);
                } else {
                    tar(members, time, out);
                }
            }
            return Files.move(partial, archive, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            FileUtils.forceDelete(scratch.toFile());
        }
    }

    /** This JDK's jlink, if it can link the target. */
    private static ToolProvider linker(Jdk own, Jdk target) throws IOException, Refusal {
        if (target.version() != own.version()) {
            throw new Refusal(target.home() + " is Java " + target.version() + ", but Maven runs on Java "
                    + own.version() + ", whose jlink links no other. Give -Druntime.jdk a JDK " + own.version()
                    + ", or set JAVA_HOME to a JDK " + target.version() + " for this machine");
        }
        ToolProvider jlink = ToolProvider.findFirst("jlink")
                .orElseThrow(() -> new Refusal(own.home() + " has no jlink. Set JAVA_HOME to a whole JDK"));
        // From Java 24 a JDK may come without jmods, and link from its own files.
        if (target.jmods().isEmpty()
                && !(Files.isSameFile(own.home(), target.home())
                        && run(jlink, List.of("--help")).contains("Linking from run-time image enabled"))) {
            throw new Refusal(target.home() + " has no jmods/java.base.jmod. Use a JDK and not a JRE;"
                    + " some makers ship the jmods folder as a package of its own");
        }
        return jlink;
    }

    private static List<String> options(Jdk target, Path runtime) {
        String modules = Stream.concat(MODULES.stream(), WHERE_PRESENT.stream().filter(target.modules()::contains))
                .collect(Collectors.joining(","));
        List<String> options = new ArrayList<>(
                List.of("--add-modules", modules, "--no-header-files", "--no-man-pages", "--output", "" + runtime));
        target.jmods().ifPresent(jmods -> options.addAll(List.of("--module-path", "" + jmods)));
        return options;
    }

    private static String run(ToolProvider jlink, List<String> options) throws Refusal {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        if (jlink.run(out, out, options.toArray(String[]::new)) != 0) {
            throw new Refusal("jlink failed: " + said.toString().strip());
        }
        return said.toString();
    }

    private static List<Member> members(ZipFile program) {
        return Collections.list(program.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .map(entry -> new Member(
                        entry.getName(),
                        (entry.getUnixMode() & 0100) != 0,
                        entry.getSize(),
                        () -> program.getInputStream(entry)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Links among the legal notices become copies. Programs are known by name, since Windows has no modes. */
    private static List<Member> members(Path runtime, String prefix) throws IOException {
        List<Member> members = new ArrayList<>();
        try (Stream<Path> files = Files.walk(runtime)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = runtime.relativize(file).toString().replace('\\', '/');
                members.add(new Member(
                        prefix + name,
                        name.matches("bin/.*|lib/(jspawnhelper|jexec)"),
                        Files.size(file),
                        () -> Files.newInputStream(file)));
            }
        }
        return members;
    }

    private static void zip(List<Member> members, FileTime time, OutputStream out) throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out)) {
            for (Member member : members) {
                ZipArchiveEntry entry = new ZipArchiveEntry(member.name());
                entry.setUnixMode(member.mode());
                entry.setSize(member.bytes());
                entry.setTime(time.toMillis());
                zip.putArchiveEntry(entry);
                member.copyTo(zip);
                zip.closeArchiveEntry();
            }
        }
    }

    private static void tar(List<Member> members, FileTime time, OutputStream out) throws IOException {
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(out, 1 << 16), "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Member member : members) {
                TarArchiveEntry entry = new TarArchiveEntry(member.name());
                entry.setMode(member.mode());
                entry.setSize(member.bytes());
                entry.setModTime(time);
                tar.putArchiveEntry(entry);
                member.copyTo(tar);
                tar.closeArchiveEntry();
            }
        }
    }
}
