package org.crabmse.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A user's Kafka client settings. They may hold secrets, which the client's own errors can quote. */
public final class ClientSettings {
    private static final Pattern SECRET_KEY = Pattern.compile("(?i).*(password|jaas|secret|\\.key$).*");
    private static final Pattern SECRET_WORD = Pattern.compile("[^\\s\"'=;]{3,}");
    private static final Set<String> PLAIN_WORDS = Set.of("required", "username", "password");

    /** Recovery rests on these, so the channels set them. */
    private static final List<String> FIXED =
            List.of("enable.auto.commit", "auto.offset.reset", "allow.auto.create.topics");

    private ClientSettings() {}

    /** Returns warnings about a service's settings, and throws Kafka's own exception for one that it cannot take. */
    static List<String> review(Map<String, Object> settings) {
        Map<String, Object> complete = new HashMap<>(settings);
        for (String part : List.of("key", "value")) {
            complete.put(part + ".serializer", ByteArraySerializer.class);
            complete.put(part + ".deserializer", ByteArrayDeserializer.class);
        }
        ConsumerConfig.configDef().parse(complete);
        List<String> warnings = new ArrayList<>();
        if (!new ProducerConfig(complete).getBoolean(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG)) {
            warnings.add(
                    "these KAFKA_ settings turn off idempotence, which needs acks=all, so a broker's failure may lose or reorder messages");
        }
        FIXED.stream()
                .filter(settings::containsKey)
                .forEach(key ->
                        warnings.add("the client setting " + key + " is ignored: the services set it themselves"));
        return warnings;
    }

    /** Why a call failed, with every word of a secret setting hidden. */
    public static String reason(Map<String, Object> settings, Throwable thrown) {
        String text = ExceptionUtils.getRootCauseMessage(thrown).replaceFirst("^\\w+: (?=.)", "");
        for (Map.Entry<String, Object> setting : settings.entrySet()) {
            Matcher words = SECRET_WORD.matcher(String.valueOf(setting.getValue()));
            while (SECRET_KEY.matcher(setting.getKey()).matches() && words.find()) {
                text = PLAIN_WORDS.contains(words.group()) ? text : text.replace(words.group(), "[hidden]");
            }
        }
        return text;
    }
}
