# One image for each service: docker build --build-arg SERVICE=estimation -t crab-mse/estimation:0.1.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip -am \
    -pl operating-model-service,estimation-service,hcr-service,metrics-service package

FROM eclipse-temurin:17-jre
# operating-model, estimation, hcr or metrics
ARG SERVICE
COPY --from=build /source/${SERVICE}-service/target/quarkus-app /app
RUN install -d -o 10001 -g 10001 /results
USER 10001:10001
ENV QUARKUS_HTTP_HOST=0.0.0.0 QUARKUS_HTTP_PORT=8080 MSE_RESULTS_DIR=/results
EXPOSE 8080
# cli/jvm.options gives the reasons for these options.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+UseParallelGC", "-XX:+ExitOnOutOfMemoryError", \
    "-XX:+IgnoreUnrecognizedVMOptions", "-XX:-SuperWordReductions", "-XX:ObjectAlignmentInBytes=64", \
    "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED", "-XX:CompileCommand=quiet", \
    "-XX:CompileCommand=dontinline,*$Vectors::*", "-XX:CompileCommand=CompileThresholdScaling,*$Vectors::*,0.1", \
    "-jar", "/app/quarkus-run.jar"]
