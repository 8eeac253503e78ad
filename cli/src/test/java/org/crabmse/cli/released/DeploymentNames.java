package org.crabmse.cli.released;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crabmse.study.Json;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What whoever runs a deployment relies on. They are found wherever the code declares them, so classes may move. */
final class DeploymentNames {
    private static final Path ROOT = Path.of("..");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.crabmse");

    private DeploymentNames() {}

    static Set<String> routes() {
        Set<String> lines = new TreeSet<>();
        for (JavaClass resource : PRODUCT) {
            if (resource.isAnnotatedWith(jakarta.ws.rs.Path.class)) {
                Stream.of(resource.reflect().getMethods()).forEach(method -> addRoute(method, lines));
            }
        }
        return lines;
    }

    private static void addRoute(Method method, Set<String> lines) {
        for (Annotation annotation : method.getAnnotations()) {
            HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
            if (verb == null) {
                continue;
            }
            jakarta.ws.rs.Path own = method.getAnnotation(jakarta.ws.rs.Path.class);
            String base = method.getDeclaringClass()
                    .getAnnotation(jakarta.ws.rs.Path.class)
                    .value();
            String route = verb.value() + " " + (own == null ? base : base + "/" + own.value()).replace("//", "/");
            lines.add(route);
            for (Parameter parameter : method.getParameters()) {
                QueryParam query = parameter.getAnnotation(QueryParam.class);
                if (query != null) {
                    lines.add(route + " ?" + query.value());
                }
            }
            Type answer = method.getGenericReturnType();
            Class<?> inner = TypeNames.innermost(answer);
            if (inner.isRecord()) {
                boolean list = answer instanceof ParameterizedType generic && generic.getRawType() == List.class;
                lines.addAll(KeyNames.keys(route + (list ? " answers a list of " : " answers "), inner, true));
            }
        }
    }

    /** A property is a variable too: mse.most-years is MSE_MOST_YEARS. */
    static Set<String> variables() throws IOException {
        Set<String> lines = new TreeSet<>();
        PRODUCT.stream()
                .flatMap(each -> each.getCodeUnits().stream())
                .flatMap(unit -> unit.getParameters().stream())
                .filter(parameter -> parameter.isAnnotatedWith(ConfigProperty.class))
                .forEach(parameter -> {
                    String name =
                            parameter.getAnnotationOfType(ConfigProperty.class).name();
                    String type = parameter.getType().getName().replaceAll("java\\.\\w+\\.(\\w+\\.)?", "");
                    lines.add("property " + name + ": " + type.replaceAll("Optional<(.*)>", "$1"));
                });
        for (Path file : sources()) {
            // The prefix is empty by default.
            String text = Files.readString(file).replace("${mse.topic-prefix:}", "");
            find("getenv\\(\"(\\w+)\"\\)", text).forEach(name -> lines.add("variable " + name));
            find("(?:Counter|Timer|Gauge)\\.builder\\(\"([\\w.]+)\"", text).forEach(name -> lines.add("meter " + name));
            find("(?m)^(quarkus\\.http\\.port=\\d+|mp\\..*-work\\.group\\.id=.*)$", text)
                    .forEach(setting -> lines.add(ROOT.relativize(file).getName(0) + " " + setting));
        }
        for (String name : List.of("crab-mse", "docker-compose.yml")) {
            find("\\$\\{([A-Z_]+)", Files.readString(ROOT.resolve(name)))
                    .forEach(variable -> lines.add(name + " variable " + variable));
        }
        return lines;
    }

    static Set<String> chartValues() throws IOException {
        JsonNode schema =
                Json.MAPPER.readTree(ROOT.resolve("helm/values.schema.json").toFile());
        Set<String> lines = new TreeSet<>();
        addValues("values", schema, schema, lines);
        return lines;
    }

    private static void addValues(String path, JsonNode given, JsonNode whole, Set<String> lines) {
        JsonNode schema =
                given.has("$ref") ? whole.at(given.get("$ref").asText().substring(1)) : given;
        JsonNode type = schema.path("type");
        lines.add(path);
        (type.isTextual() ? Stream.of(type) : type.valueStream()).forEach(one -> lines.add(path + ": " + one.asText()));
        schema.path("enum").forEach(choice -> lines.add(path + " = " + choice.asText()));
        schema.path("properties").forEachEntry((name, inner) -> addValues(path + "." + name, inner, whole, lines));
        for (String holder : List.of("items", "additionalProperties")) {
            if (schema.path(holder).isObject()) {
                addValues(path + ".*", schema.get(holder), whole, lines);
            }
        }
    }

    private static List<Path> sources() throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> modules = Files.list(ROOT)) {
            for (Path main : modules.map(module -> module.resolve("src/main"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(main)) {
                    files.filter(file -> file.toString().matches(".*\\.(java|properties)"))
                            .forEach(found::add);
                }
            }
        }
        return found;
    }

    private static Stream<String> find(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }
}
