FROM debian:12-slim
RUN apt-get update -q && apt-get install -qy --no-install-recommends ca-certificates python3-confluent-kafka \
    && rm -r /var/lib/apt/lists
COPY ramp_service.py /app/
USER 10001:10001
ENTRYPOINT ["python3", "/app/ramp_service.py"]
