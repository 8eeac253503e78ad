package org.crabmse.runtime;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A service is ready once it has caught up with the studies and their progress, and while the broker answers it. */
@Singleton
@Readiness
public class BrokerReadiness implements HealthCheck {
    private final Hosts hosts;

    BrokerReadiness(Hosts hosts) {
        this.hosts = hosts;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("broker").status(hosts.ready()).build();
    }
}
