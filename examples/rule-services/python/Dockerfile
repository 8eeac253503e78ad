FROM debian:12-slim
# Python's recommended packages include ca-certificates, which a managed Kafka's TLS needs.
RUN apt-get update -q && apt-get install -qy python3-confluent-kafka && rm -r /var/lib/apt/lists
COPY ramp_service.py /app/
USER 10001:10001
ENTRYPOINT ["python3", "/app/ramp_service.py"]
