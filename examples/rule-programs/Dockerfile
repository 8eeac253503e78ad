# A rule program and its host, for the chart's ruleServices. From the project's root:
#   docker build -f examples/rule-programs/Dockerfile -t example/r-ramp:1 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip -DskipServiceApplications -pl cli -am package

FROM debian:12-slim
RUN apt-get update -q \
    && apt-get install -qy --no-install-recommends ca-certificates default-jre-headless r-cran-jsonlite tini \
    && rm -r /var/lib/apt/lists
COPY --from=build /source/cli/target/quarkus-app /app
COPY examples/rule-programs/ramp.R /rule/
USER 10001:10001
ENTRYPOINT ["tini", "--", "java", "-Xmx256m", "-jar", "/app/quarkus-run.jar", "rule-host"]
CMD ["--rule-program", "r_ramp=Rscript /rule/ramp.R"]
