package org.crabmse.testing;

import static org.crabmse.testing.Fixtures.ROOT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.marcnuri.helm.Helm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The Helm chart, rendered by Helm itself. */
public record Chart(List<JsonNode> manifests) {
    public static final Helm HELM = new Helm(ROOT.resolve("helm"));
    public static final ObjectMapper YAML = new YAMLMapper();

    public static Chart render(Path scratch, String values) throws IOException {
        return render(HELM, scratch, values);
    }

    /** The pod of {@code helm test}. The library leaves hooks out, so it renders a copy of the chart in which that is none. */
    public static JsonNode testPod(Path scratch, String values) throws IOException {
        Path copy = scratch.resolve("chart");
        Files.createDirectories(copy.resolve("templates"));
        for (String name : List.of("Chart.yaml", "values.yaml", "templates/_helpers.tpl", "templates/test.yaml")) {
            Files.writeString(
                    copy.resolve(name),
                    Files.readString(ROOT.resolve("helm").resolve(name)).replace("helm.sh/hook:", "hook:"));
        }
        return render(new Helm(copy), scratch, values).find("Pod", "test").orElseThrow();
    }

    private static Chart render(Helm chart, Path scratch, String values) throws IOException {
        String text = chart.template()
                .withName("mse")
                .withNamespace("crab")
                .withValuesFile(Files.writeString(scratch.resolve("values.yaml"), values))
                .call();
        return new Chart(YAML.readerFor(JsonNode.class).<JsonNode>readValues(text).readAll().stream()
                .filter(JsonNode::isObject)
                .toList());
    }

    public Optional<JsonNode> find(String kind, String component) {
        return manifests.stream()
                .filter(manifest -> manifest.get("kind").asText().equals(kind)
                        && manifest.at("/metadata/name").asText().equals("mse-" + component))
                .findFirst();
    }

    /** A deployment's variables, with those that come from the chart's own secret filled in. */
    public Map<String, String> environment(String component) {
        Map<String, String> variables = new HashMap<>();
        for (JsonNode variable :
                find("Deployment", component).orElseThrow().at("/spec/template/spec/containers/0/env")) {
            JsonNode reference = variable.at("/valueFrom/secretKeyRef");
            variables.put(
                    variable.get("name").asText(),
                    reference.isMissingNode() ? variable.get("value").textValue() : secret(reference));
        }
        return variables;
    }

    private String secret(JsonNode reference) {
        JsonNode data = find("Secret", reference.get("name").asText().replace("mse-", ""))
                .orElseThrow()
                .get("data");
        return new String(
                Base64.getDecoder()
                        .decode(data.get(reference.get("key").asText()).asText()),
                StandardCharsets.UTF_8);
    }
}
