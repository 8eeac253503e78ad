# docs/operations.md gives the sizing behind these values.
image:
  repository: crab-mse # each service's image is REPOSITORY/SERVICE:TAG
  tag: "" # by default the chart's appVersion
  pullPolicy: IfNotPresent
  pullSecrets: []

operatingModel:
  replicas: 1
  resources: {requests: {cpu: 250m, memory: 512Mi}, limits: {memory: 1Gi}}
  env: {}

estimation:
  replicas: 2
  threads: 2 # fits at once in each replica; 0 for one on each processor
  resources: {requests: {cpu: "2", memory: 2Gi}, limits: {memory: 2Gi}}
  env: {}
  autoscaling:
    enabled: false
    # keda reads the consumer group's lag from Kafka, and needs KEDA.
    # hpa reads the pods' mse_lag_messages, and needs Prometheus and its adapter.
    kind: keda
    minReplicas: 1
    maxReplicas: 6 # no more than kafka.partitions
    lagPerReplica: 20
    kedaNamespace: keda # from which the bundled broker lets KEDA in
    kedaAuthentication: "" # a TriggerAuthentication, for SASL or TLS

hcr:
  replicas: 1
  resources: {requests: {cpu: 100m, memory: 384Mi}, limits: {memory: 512Mi}}
  env: {}

metrics:
  replicas: 1 # it owns the result files, so there is only ever one
  resources: {requests: {cpu: 250m, memory: 1Gi}, limits: {memory: 2Gi}}
  env: {}

# Each runs as user 10001, with the services' KAFKA_ environment; with ownKafkaSettings, only the broker's address.
# - {name: ramp, image: "example/python-ramp:1", replicas: 1, args: [], env: {}, existingSecret: "", ownKafkaSettings: false, resources: {}}
ruleServices: []

api:
  host: 0.0.0.0 # of every service's probes and metrics too
  port: 8080
  token: "" # by default a random one, which upgrades keep
  existingSecret: "" # with the key "token", in place of the above

ingress:
  enabled: false
  className: ""
  host: "" # required
  tlsSecret: "" # leave it out only if TLS ends before the ingress: requests carry the token
  annotations: {} # allow requests of 16 MB, as with nginx.ingress.kubernetes.io/proxy-body-size: 16m

serviceAccount:
  create: true
  name: "" # by default the release's name or, if it is not created, the namespace's default account
  annotations: {}

# A drain takes one pod of a service at a time, and is never blocked.
disruptionBudgets:
  enabled: true

limits:
  mostYears: 200000000 # simulated years in one study
  mostRunning: 8 # studies at once
  mostQueued: 32 # studies that wait their turn
  memoryMb: 0 # for the trajectories in flight; 0 lets the metrics service choose
  mostCrashes: 5 # of a service, before a study is set aside
  widestWindow: 100000
  rulePatience: 60s # for a rule type that no service offers
  stallPatience: 30m # for a rule whose answers have stopped

results:
  size: 20Gi
  storageClass: ""
  existingClaim: ""
  mountPath: /results

kafka:
  bootstrapServers: "" # an external Kafka; if empty, the small bundled one
  partitions: 12
  topicPrefix: "" # before every topic and group, such as "crab."; docs/kafka.md
  createTopics: true
  checkTopics: true
  replication: 0 # of new topics; 0 for one copy on each broker, up to three
  settings: {} # client settings that are not secret, such as security.protocol: SASL_SSL
  existingSecret: "" # its keys become environment variables, such as KAFKA_SASL_JAAS_CONFIG
  tlsSecret: "" # mounted at /etc/kafka-tls
  bundled:
    image: apache/kafka:4.1.2
    size: 50Gi
    storageClass: ""
    resources: {requests: {cpu: 500m, memory: 1536Mi}, limits: {memory: 2Gi}}

nodeSelector: {}
tolerations: []
