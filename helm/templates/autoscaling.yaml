{{- $scaling := .Values.estimation.autoscaling }}
{{- if $scaling.enabled }}
{{- if or (gt (int $scaling.maxReplicas) (int .Values.kafka.partitions)) (gt (int $scaling.minReplicas) (int $scaling.maxReplicas)) }}
{{- fail "estimation.autoscaling.maxReplicas must lie between minReplicas and kafka.partitions: a replica with no partition has no work" }}
{{- end }}
{{- $target := printf "%s-estimation" (include "mse.name" .) }}
{{- /* Each change makes replicas refit the trajectories that moved, so changes are rare. */}}
{{- $behavior := dict "scaleUp" (dict "stabilizationWindowSeconds" 60) "scaleDown" (dict "stabilizationWindowSeconds" 600) }}
{{- if eq $scaling.kind "keda" }}
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {{- include "mse.metadata" (dict "root" . "component" "estimation") | nindent 2 }}
spec:
  scaleTargetRef: {name: {{ $target }}}
  minReplicaCount: {{ $scaling.minReplicas }}
  maxReplicaCount: {{ $scaling.maxReplicas }}
  advanced:
    horizontalPodAutoscalerConfig:
      behavior: {{- toYaml $behavior | nindent 8 }}
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: {{ include "mse.bootstrap" . | quote }}
        consumerGroup: {{ print (.Values.kafka.topicPrefix | default "") "mse-estimation" | quote }}
        topic: {{ print (.Values.kafka.topicPrefix | default "") "mse.observations" | quote }}
        lagThreshold: {{ int $scaling.lagPerReplica | quote }}
        offsetResetPolicy: earliest
      {{- with $scaling.kedaAuthentication }}
      authenticationRef: {name: {{ . | quote }}}
      {{- end }}
{{- else }}
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: {{- include "mse.metadata" (dict "root" . "component" "estimation") | nindent 2 }}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: {{ $target }}}
  minReplicas: {{ $scaling.minReplicas }}
  maxReplicas: {{ $scaling.maxReplicas }}
  behavior: {{- toYaml $behavior | nindent 4 }}
  metrics:
    - type: Pods
      pods:
        metric: {name: mse_lag_messages}
        target: {type: AverageValue, averageValue: {{ int $scaling.lagPerReplica | quote }}}
{{- end }}
{{- end }}
