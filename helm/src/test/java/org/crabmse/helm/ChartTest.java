package org.crabmse.helm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PersistentVolumeClaim;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceAccount;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crabmse.testing.Chart;
import org.crabmse.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The chart, judged by Helm and by Kubernetes' own model. */
class ChartTest {
    private static final Map<String, Class<?>> MODELS = Stream.of(
                    io.fabric8.kubernetes.api.model.apps.Deployment.class,
                    StatefulSet.class,
                    Pod.class,
                    Service.class,
                    ServiceAccount.class,
                    Secret.class,
                    PersistentVolumeClaim.class,
                    PodDisruptionBudget.class,
                    Ingress.class,
                    NetworkPolicy.class,
                    HorizontalPodAutoscaler.class)
            .collect(Collectors.toMap(
                    model -> HasMetadata.getApiVersion(model) + " " + HasMetadata.getKind(model), model -> model));

    /** The model classes would keep an unknown field quietly, in a map of their own. */
    private static final ObjectMapper STRICT = new ObjectMapper()
            .setAnnotationIntrospector(new JacksonAnnotationIntrospector() {
                @Override
                public Boolean hasAnySetter(Annotated member) {
                    return false;
                }
            });

    private static final String INSTITUTION = """
            image: {repository: example/crab-mse, pullSecrets: [pull]}
            kafka:
              bootstrapServers: kafka:9093
              settings: {security.protocol: SASL_SSL}
              existingSecret: login
              tlsSecret: tls
            estimation: {autoscaling: {enabled: true, kind: hpa}}
            ruleServices: [{name: ramp, image: "example/ramp:1", args: [x], env: {NOTE: 'a "b": c'}}, {name: other, image: other, ownKafkaSettings: true, existingSecret: own}]
            api: {token: a-token-for-the-tests}
            ingress: {enabled: true, host: mse.example.org, className: nginx, tlsSecret: web, annotations: {a: b}}
            serviceAccount: {name: science, annotations: {role: crab}}
            results: {storageClass: fast}
            nodeSelector: {pool: science}
            tolerations: [{key: spot, operator: Exists}]
            """;

    /** As an upgrade with --reuse-values from the first chart has them. */
    private static final String REUSED = """
            ingress: null
            serviceAccount: null
            disruptionBudgets: null
            kafka: {topicPrefix: null, checkTopics: null, replication: null}
            limits: {mostQueued: null, memoryMb: null, mostCrashes: null}
            """;

    @TempDir
    Path folder;

    @Test
    void helmFindsNoFault() {
        var lint = Chart.HELM.lint().strict().call();
        assertThat(lint.isFailed()).as(lint.getMessages().toString()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", INSTITUTION, REUSED, "{api: {existingSecret: mine}, results: {existingClaim: mine}}"})
    void everyManifestFitsKubernetesModelAndRunsAsNoRoot(String values) throws IOException {
        assertThat(Chart.render(folder, values).manifests())
                .hasSizeGreaterThan(6)
                .allSatisfy(manifest -> {
                    Object model = STRICT.treeToValue(
                            manifest,
                            MODELS.get(manifest.get("apiVersion").asText() + " "
                                    + manifest.get("kind").asText()));
                    assertThat(STRICT.readTree(STRICT.writeValueAsString(model))
                                    .path("spec")
                                    .findValues("env"))
                            .isEqualTo(manifest.path("spec").findValues("env"));
                    if (manifest.path("spec").has("template")) {
                        assertThat(manifest.at("/spec/template/spec/securityContext/runAsNonRoot")
                                        .asBoolean())
                                .isTrue();
                        assertThat(manifest.at("/spec/template/spec/volumes")
                                                .findValuesAsText("name")
                                                .size()
                                        + manifest.at("/spec/volumeClaimTemplates")
                                                .size())
                                .isEqualTo(manifest.at("/spec/template/spec/containers/0/volumeMounts")
                                        .size());
                    }
                });
    }

    @Test
    void theModelRefusesAMisspeltField() {
        assertThatThrownBy(() -> STRICT.readValue("{\"spec\": {\"replica\": 1}}", StatefulSet.class))
                .hasMessageContaining("replica");
    }

    @Test
    void theValuesReachTheManifests() throws IOException {
        Chart chart = Chart.render(folder, INSTITUTION);
        assertThat(chart.find("StatefulSet", "kafka")).isEmpty();
        assertThat(chart.find("Deployment", "estimation")
                        .orElseThrow()
                        .get("spec")
                        .has("replicas"))
                .isFalse();
        assertThat(chart.environment("rule-ramp"))
                .isEqualTo(Map.of(
                        "KAFKA_BOOTSTRAP_SERVERS",
                        "kafka:9093",
                        "KAFKA_SECURITY_PROTOCOL",
                        "SASL_SSL",
                        "NOTE",
                        "a \"b\": c"));
        assertThat(chart.environment("rule-other")).containsOnlyKeys("KAFKA_BOOTSTRAP_SERVERS");
        assertThat(chart.find("Deployment", "rule-other")
                        .orElseThrow()
                        .findValues("envFrom")
                        .toString())
                .contains("own")
                .doesNotContain("login");
        assertThat(chart.environment("metrics")).containsEntry("MSE_MOST_YEARS", "200000000");
        assertThat(chart.find("Ingress", "api").orElseThrow().findValuesAsText("path"))
                .containsExactly("/", "/api");
        assertThat(chart.manifests().stream().flatMap(each -> each.findValuesAsText("serviceAccountName").stream()))
                .hasSize(6)
                .containsOnly("science");
        assertThat(chart.find("PodDisruptionBudget", "rule-ramp")).isPresent();
        assertThat(Chart.render(folder, "estimation: {autoscaling: {enabled: true}}")
                        .find("ScaledObject", "estimation")
                        .orElseThrow()
                        .at("/spec/triggers/0/metadata/consumerGroup")
                        .asText())
                .isEqualTo("mse-estimation");
    }

    @Test
    void renderingTwiceGivesTheSameAndANewTokenReplacesThePod() throws IOException {
        Chart chart = Chart.render(folder, "{}");
        assertThat(Chart.render(folder, "{}")).isEqualTo(chart);
        assertThat(chart.environment("metrics"))
                .containsEntry("MSE_API_TOKEN_FILE", "/results/.api-token")
                .doesNotContainKey("MSE_API_TOKEN");
        assertThat(Chart.render(folder, "api: {token: the-first-long-token}").find("Deployment", "metrics"))
                .isNotEqualTo(Chart.render(folder, "api: {token: the-second-long-token}")
                        .find("Deployment", "metrics"));
    }

    @Test
    void theTestPodFitsTheModelAndGetsTheToken() throws IOException {
        JsonNode pod = Chart.testPod(folder, INSTITUTION);
        assertThat(STRICT.treeToValue(pod, Pod.class)
                        .getSpec()
                        .getContainers()
                        .get(0)
                        .getArgs())
                .containsExactly("http://mse-api:8080", "tanner");
        assertThat(pod.findValue("secretKeyRef").get("name").asText()).isEqualTo("mse-token");
    }

    @Test
    void thePrefixReachesEveryClientAndKeda() throws IOException {
        Chart chart = Chart.render(folder, """
                kafka: {topicPrefix: crab.}
                estimation: {autoscaling: {enabled: true, kedaNamespace: scaling}}
                ruleServices: [{name: own, image: own, ownKafkaSettings: true}]
                """);
        for (String client : List.of("operating-model", "estimation", "hcr", "metrics", "rule-own")) {
            assertThat(chart.environment(client)).containsEntry("MSE_TOPIC_PREFIX", "crab.");
        }
        assertThat(chart.find("ScaledObject", "estimation").orElseThrow().toString())
                .contains("crab.mse-estimation", "crab.mse.observations");
        assertThat(chart.find("NetworkPolicy", "kafka").orElseThrow().findValuesAsText("kubernetes.io/metadata.name"))
                .containsExactly("scaling");
    }

    @Test
    void theSmallValuesFitOneNodeOfTwoCores() throws IOException {
        List<JsonNode> requests =
                Chart.render(folder, Files.readString(Fixtures.ROOT.resolve("helm/values-small.yaml")))
                        .manifests()
                        .stream()
                        .flatMap(manifest -> manifest.findValues("containers").stream())
                        .map(containers -> containers.at("/0/resources/requests"))
                        .toList();
        assertThat(total(requests, "cpu")).isBetween(0.5, 1.0);
        assertThat(total(requests, "memory")).isBetween(2e9, 3.5e9);
    }

    private static double total(List<JsonNode> requests, String resource) {
        return requests.stream()
                .mapToDouble(each -> new Quantity(each.get(resource).asText())
                        .getNumericalAmount()
                        .doubleValue())
                .sum();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "metrics: {replicas: 2}|replicas",
                "ingress: {enabled: true}|ingress.host",
                "kafka: {topicPrefix: a/b}|topicPrefix",
                "estimaton: {}|estimaton",
                "api: {token: short}|token",
                "ruleServices: [{name: x}]|image",
                "estimation: {autoscaling: {enabled: true, maxReplicas: 13}}|kafka.partitions"
            })
    void wrongValuesAreRefused(String values, String named) {
        assertThatThrownBy(() -> Chart.render(folder, values)).hasMessageContaining(named);
    }
}
