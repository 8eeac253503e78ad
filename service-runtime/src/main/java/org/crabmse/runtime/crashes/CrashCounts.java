package org.crabmse.runtime.crashes;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Gives each service of an application its place on the broker for counting crashes. */
@Singleton
public class CrashCounts {
    private final Map<String, Object> client;
    private final Config config;
    private final int mostCrashes;
    private final Turns turns = new Turns();
    private @Nullable Admin admin;

    CrashCounts(
            @Identifier("default-kafka-broker") Map<String, Object> client,
            Config config,
            @ConfigProperty(name = "mse.most-crashes") int mostCrashes) {
        this.client = client;
        this.config = config;
        this.mostCrashes = Math.max(0, mostCrashes);
    }

    public CrashWatch.Settings settings(String service) {
        String group = config.getValue("mp.messaging.incoming." + service + "-work.group.id", String.class);
        return new CrashWatch.Settings(mostCrashes, new OffsetNotes(this::admin, group + "-crashes"), turns);
    }

    @PreDestroy
    synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }

    /** Opened on first use, since the broker's name may not resolve when the service starts. */
    private synchronized Admin admin() {
        if (admin == null) {
            admin = Admin.create(client);
        }
        return admin;
    }
}
