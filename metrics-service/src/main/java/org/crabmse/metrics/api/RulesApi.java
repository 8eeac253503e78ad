package org.crabmse.metrics.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.crabmse.metrics.admission.RuleOffers;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The rule types that a study may name. */
@Path("/api/rules")
@Produces(MediaType.APPLICATION_JSON)
public class RulesApi {
    private final MetricsChannels service;

    RulesApi(MetricsChannels service) {
        this.service = service;
    }

    @GET
    @Operation(summary = "The rule types on offer, each with its service and any JSON Schema of its parameters")
    public List<RuleOffers.Offered> list() {
        return List.copyOf(service.stage().offers().all().values());
    }
}
