package org.crabmse.metrics.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.crabmse.study.Json;

/** The API spells its JSON as the messages and the manifest do. */
public class ApiJson {
    @Produces
    @Singleton
    ObjectMapper mapper() {
        return Json.MAPPER;
    }
}
