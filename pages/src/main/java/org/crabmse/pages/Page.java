package org.crabmse.pages;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.crabmse.study.Json;

/** A web page as one file that asks nothing of the network: its style, D3, its modules and its data are all inside. */
public enum Page {
    REPORT("report"),
    SUMMARY("board"),
    ASSESSMENT("assessment"),
    REFERENCE("reference"),
    CHECK("check"),
    LIVE("live");

    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
    private static final Pattern IMPORT = Pattern.compile("from \"([\\w/-]+)\";");

    private final String module;

    Page(String module) {
        this.module = module;
    }

    public String html(String title, Object data) {
        Map<String, String> modules = new TreeMap<>();
        gather(module, modules);
        if (this == LIVE) {
            CodeMirror.modules().forEach((name, source) -> modules.put(name, address(source)));
        }
        return """
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; img-src data:%s">
                <link rel="icon" href="data:,">
                <title>%s</title>
                <style>%s</style>
                </head>
                <body>
                <noscript>This page needs JavaScript. The CSV files beside it hold the same results.</noscript>
                <script type="application/json" id="data">%s</script>
                <script>/* D3: %s */
                %s</script>
                <script type="importmap">%s</script>
                <script type="module">import "%s";</script>
                </body>
                </html>
                """.formatted(
                        this == LIVE ? "; connect-src 'self'" : "",
                        title.replace("&", "&amp;").replace("<", "&lt;"),
                        style(),
                        json(data),
                        resource(D3 + "LICENSE"),
                        resource(D3 + "dist/d3.min.js"),
                        json(Map.of("imports", modules)),
                        module);
    }

    /** Four digits are more than a chart can show. A number that is not finite becomes null. */
    public static ArrayNode rounded(double... values) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode(values.length);
        for (double value : values) {
            if (Double.isFinite(value)) {
                double scale = 1;
                while (Math.abs(value) * scale < 1000 && scale < 1e9) {
                    scale *= 10;
                }
                array.add(Math.rint(value * scale) / scale);
            } else {
                array.addNull();
            }
        }
        return array;
    }

    private String style() {
        return switch (this) {
            case SUMMARY -> resource("/pages/board.css");
            case LIVE -> resource("/pages/page.css") + resource("/pages/live.css");
            default -> resource("/pages/page.css");
        };
    }

    /** For values whose small differences the page shows. */
    public static ArrayNode exact(double... values) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode(values.length);
        for (double value : values) {
            array.add(Double.isFinite(value) ? Double.valueOf(value) : null);
        }
        return array;
    }

    /** A module goes in as a data address, which browsers load even for a page on disk. */
    private static String address(String source) {
        return "data:text/javascript;base64,"
                + Base64.getEncoder().encodeToString(source.getBytes(StandardCharsets.UTF_8));
    }

    private static void gather(String name, Map<String, String> modules) {
        if (!modules.containsKey(name)) {
            String source = resource("/pages/" + name + ".js");
            modules.put(name, address(source));
            IMPORT.matcher(source).results().forEach(imported -> gather(imported.group(1), modules));
        }
    }

    /** With no less-than sign, users' text cannot end the script that holds it. */
    private static String json(Object value) {
        return new String(Json.bytes(value), StandardCharsets.UTF_8).replace("<", "\\u003c");
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
