package org.crabmse.pages;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The modules of the live page's editor, from their webjars. */
final class CodeMirror {
    private static final Pattern VERSION = Pattern.compile("(?m)^version=(\\S+)");

    /** The main file of each package. */
    private static final Map<String, String> FILES = Map.ofEntries(
            Map.entry("@codemirror/commands", "dist/index.js"),
            Map.entry("@codemirror/language", "dist/index.js"),
            Map.entry("@codemirror/legacy-modes", "mode/yaml.js"),
            Map.entry("@codemirror/lint", "dist/index.js"),
            Map.entry("@codemirror/state", "dist/index.js"),
            Map.entry("@codemirror/view", "dist/index.js"),
            Map.entry("@lezer/common", "dist/index.js"),
            Map.entry("@lezer/highlight", "dist/index.js"),
            Map.entry("@marijn/find-cluster-break", "src/index.js"),
            Map.entry("crelt", "index.js"),
            Map.entry("style-mod", "src/style-mod.js"),
            Map.entry("w3c-keyname", "index.js"));

    private CodeMirror() {}

    /** Each module's source under its licence, by the name that imports it. */
    static Map<String, String> modules() {
        Map<String, String> modules = new TreeMap<>();
        FILES.forEach((name, file) -> {
            String artifact = name.replace("@", "").replace("/", "__");
            String version = VERSION.matcher(
                            Page.resource("/META-INF/maven/org.webjars.npm/" + artifact + "/pom.properties"))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            String folder = "/META-INF/resources/webjars/" + artifact + "/" + version + "/";
            modules.put(name, "/* " + Page.resource(folder + "LICENSE") + " */\n" + Page.resource(folder + file));
        });
        return modules;
    }
}
