{{- if not .Values.kafka.bootstrapServers }}
{{- $id := dict "root" . "component" "kafka" }}
{{- $kafka := .Values.kafka.bundled }}
apiVersion: v1
kind: Service
metadata: {{- include "mse.metadata" $id | nindent 2 }}
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {{- include "mse.selector" $id | nindent 4 }}
  ports:
    - {name: services, port: 9092}
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {{- include "mse.metadata" $id | nindent 2 }}
spec:
  serviceName: {{ include "mse.name" . }}-kafka
  replicas: 1
  selector:
    matchLabels: {{- include "mse.selector" $id | nindent 6 }}
  template:
    metadata:
      labels: {{- include "mse.selector" $id | nindent 8 }}
    spec:
      {{- include "mse.pod" (dict "root" . "user" 1000) | nindent 6 }}
      containers:
        - name: kafka
          image: {{ $kafka.image | quote }}
          resources: {{- toYaml $kafka.resources | nindent 12 }}
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          ports:
            - {name: services, containerPort: 9092}
          readinessProbe: {tcpSocket: {port: services}}
          env:
            - {name: KAFKA_NODE_ID, value: "1"}
            - {name: KAFKA_PROCESS_ROLES, value: "broker,controller"}
            # FORWARD is for kubectl port-forward.
            - {name: KAFKA_LISTENERS, value: "SERVICES://:9092,FORWARD://127.0.0.1:9094,CONTROLLER://localhost:9093"}
            - {name: KAFKA_ADVERTISED_LISTENERS, value: "SERVICES://{{ include "mse.bootstrap" . }},FORWARD://127.0.0.1:9094"}
            - {name: KAFKA_LISTENER_SECURITY_PROTOCOL_MAP, value: "SERVICES:PLAINTEXT,FORWARD:PLAINTEXT,CONTROLLER:PLAINTEXT"}
            - {name: KAFKA_INTER_BROKER_LISTENER_NAME, value: SERVICES}
            - {name: KAFKA_CONTROLLER_LISTENER_NAMES, value: CONTROLLER}
            - {name: KAFKA_CONTROLLER_QUORUM_VOTERS, value: "1@localhost:9093"}
            - {name: KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR, value: "1"}
            - {name: KAFKA_AUTO_CREATE_TOPICS_ENABLE, value: "false"}
            - {name: KAFKA_LOG_DIRS, value: /var/lib/kafka/data/log}
          volumeMounts:
            - {name: data, mountPath: /var/lib/kafka/data}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        {{- with $kafka.storageClass }}
        storageClassName: {{ . | quote }}
        {{- end }}
        resources:
          requests: {storage: {{ $kafka.size }}}
---
# The bundled broker has no passwords, so only this release's pods, and KEDA's, may reach it.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {{- include "mse.metadata" $id | nindent 2 }}
spec:
  podSelector:
    matchLabels: {{- include "mse.selector" $id | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/instance: {{ .Release.Name | quote }}}
        {{- if and .Values.estimation.autoscaling.enabled (eq .Values.estimation.autoscaling.kind "keda") }}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: {{ .Values.estimation.autoscaling.kedaNamespace | default "keda" | quote }}}
        {{- end }}
{{- end }}
