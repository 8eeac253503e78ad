# Kafka and the four services, reachable from this machine only. docs/operations.md explains it.
#   export MSE_API_TOKEN=$(openssl rand -hex 16)
#   docker compose up --build
x-service: &service
  restart: unless-stopped
  depends_on: [kafka]
  read_only: true
  # Kafka's codecs, snappy and zstd, load their native code from here.
  tmpfs: ["/tmp:exec"]
  mem_limit: 1g
  stop_grace_period: 30s
  environment:
    KAFKA_BOOTSTRAP_SERVERS: kafka:19092

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: SERVICES://:19092,HOST://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: SERVICES://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: SERVICES:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data/log

  operating-model:
    <<: *service
    image: crab-mse/operating-model:0.1.0
    build: {context: ., args: {SERVICE: operating-model}}

  estimation:
    <<: *service
    image: crab-mse/estimation:0.1.0
    build: {context: ., args: {SERVICE: estimation}}
    mem_limit: 2g

  hcr:
    <<: *service
    image: crab-mse/hcr:0.1.0
    build: {context: ., args: {SERVICE: hcr}}

  metrics:
    <<: *service
    image: crab-mse/metrics:0.1.0
    build: {context: ., args: {SERVICE: metrics}}
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["results:/results"]
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:19092
      MSE_API_TOKEN: ${MSE_API_TOKEN:?set it to 16 random characters or more}

volumes:
  kafka: {}
  results: {}
