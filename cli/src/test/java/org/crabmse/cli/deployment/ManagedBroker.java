package org.crabmse.cli.deployment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.commons.lang3.StringUtils;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.crabmse.cli.hosting.EmbeddedBroker;
import org.crabmse.testing.Fixtures;
import org.crabmse.testing.Programs;

/** A broker as an institution runs it: logins, enforced ACLs, Kafka's default limits, and a policy on new topics. */
final class ManagedBroker implements AutoCloseable {
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required";

    /** Forbids what some managed services do. */
    public static final class Policy implements CreateTopicPolicy {
        @Override
        public void validate(RequestMetadata topic) {
            if (!topic.topic().startsWith("__")
                    && !Set.of("retention.ms").containsAll(topic.configs().keySet())) {
                throw new PolicyViolationException("only retention.ms may be set");
            }
        }

        @Override
        public void configure(Map<String, ?> configs) {}

        @Override
        public void close() {}
    }

    private final EmbeddedBroker broker;
    private final String address = "127.0.0.1:" + Programs.freePort();

    /** Its administrator, on a port of their own. */
    final Admin admin;

    ManagedBroker(Path folder) throws IOException {
        int adminPort = Programs.freePort();
        String controller = "127.0.0.1:" + Programs.freePort();
        broker = new EmbeddedBroker(
                folder,
                adminPort,
                Map.of(
                        "listeners",
                                "USERS://" + address + ",CLIENT://127.0.0.1:" + adminPort + ",CONTROLLER://"
                                        + controller,
                        "controller.quorum.voters", "1@" + controller,
                        "listener.security.protocol.map", "USERS:SASL_PLAINTEXT,CLIENT:PLAINTEXT,CONTROLLER:PLAINTEXT",
                        "sasl.enabled.mechanisms", "PLAIN",
                        "listener.name.users.plain.sasl.jaas.config",
                                LOGIN + " user_services=\"pw\" user_rule_services=\"pw\" user_commands=\"pw\";",
                        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        "super.users", "User:ANONYMOUS",
                        "create.topic.policy.class.name", Policy.class.getName(),
                        "auto.create.topics.enable", "true"));
        admin = Admin.create(Map.of("bootstrap.servers", broker.address()));
    }

    String address() {
        return address;
    }

    Map<String, Object> login(String user) {
        return Map.of(
                "bootstrap.servers",
                address,
                "security.protocol",
                "SASL_PLAINTEXT",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                LOGIN + " username=\"" + user + "\" password=\"pw\";");
    }

    Map<String, String> environment(String user, String prefix) {
        Map<String, String> variables = new HashMap<>(Map.of("MSE_TOPIC_PREFIX", prefix, "QUARKUS_HTTP_PORT", "0"));
        login(user)
                .forEach((key, value) ->
                        variables.put("KAFKA_" + key.toUpperCase(Locale.ROOT).replace('.', '_'), value.toString()));
        return variables;
    }

    /** Grants the rows of the manual's table that are for these kinds of resource. */
    void grantAsDocumented(String prefix, String... resources) throws Exception {
        String manual = Files.readString(Fixtures.ROOT.resolve("docs/kafka.md"));
        for (String row : StringUtils.substringBetween(manual, "## Permissions", "\n## ")
                .lines()
                .toList()) {
            String[] cells = StringUtils.stripAll(StringUtils.split(row.replace("`", ""), '|'));
            if (cells.length == 4 && List.of(resources).contains(cells[1])) {
                for (String name : StringUtils.split(cells[2], ", ")) {
                    grant(cells[0].toLowerCase(Locale.ROOT).replace(' ', '_'), cells[1], prefix + name, cells[3]);
                }
            }
        }
    }

    void grant(String user, String resource, String name, String operations) throws Exception {
        List<AclBinding> bindings = new ArrayList<>();
        for (String operation : StringUtils.split(operations, ", ")) {
            bindings.add(new AclBinding(
                    new ResourcePattern(
                            ResourceType.fromString(resource),
                            name.replace("*", ""),
                            name.endsWith("*") ? PatternType.PREFIXED : PatternType.LITERAL),
                    new AccessControlEntry(
                            "User:" + user,
                            "*",
                            AclOperation.fromString(operation.replaceAll("(?<=[a-z])(?=[A-Z])", "_")),
                            AclPermissionType.ALLOW)));
        }
        admin.createAcls(bindings).all().get();
        Programs.await("the ACLs", () -> granted(bindings));
    }

    private boolean granted(List<AclBinding> bindings) throws ExecutionException, InterruptedException {
        return admin.describeAcls(AclBindingFilter.ANY).values().get().containsAll(bindings);
    }

    @Override
    public void close() {
        admin.close();
        broker.close();
    }
}
