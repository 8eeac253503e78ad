{{- $v := .Values }}
{{- range $name, $values := dict "operating-model" $v.operatingModel "estimation" $v.estimation "hcr" $v.hcr "metrics" $v.metrics }}
{{- $id := dict "root" $ "component" $name }}
{{- $metrics := eq $name "metrics" }}
{{- $env := dict "QUARKUS_HTTP_HOST" $v.api.host "QUARKUS_HTTP_PORT" (int $v.api.port) "MSE_PARTITIONS" (int $v.kafka.partitions) "MSE_CREATE_TOPICS" (toString $v.kafka.createTopics) }}
{{- if $values.threads }}
{{- $_ := set $env "MSE_THREADS" (int $values.threads) }}
{{- end }}
{{- if $metrics }}
{{- $_ := set $env "MSE_RESULTS_DIR" $v.results.mountPath }}
{{- $_ := set $env "MSE_MOST_YEARS" (int64 $v.limits.mostYears) }}
{{- $_ := set $env "MSE_MOST_RUNNING" (int $v.limits.mostRunning) }}
{{- $_ := set $env "MSE_WIDEST_WINDOW" (int $v.limits.widestWindow) }}
{{- $_ := set $env "MSE_RULE_PATIENCE" $v.limits.rulePatience }}
{{- $_ := set $env "MSE_STALL_PATIENCE" $v.limits.stallPatience }}
{{- end }}
---
apiVersion: apps/v1
kind: Deployment
metadata: {{- include "mse.metadata" $id | nindent 2 }}
spec:
  {{- if not (and $values.autoscaling $values.autoscaling.enabled) }}
  replicas: {{ $values.replicas }}
  {{- end }}
  {{- if $metrics }}
  # Two must never write the same files.
  strategy: {type: Recreate}
  {{- end }}
  selector:
    matchLabels: {{- include "mse.selector" $id | nindent 6 }}
  template:
    metadata:
      labels: {{- include "mse.selector" $id | nindent 8 }}
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/path: /q/metrics
        prometheus.io/port: {{ int $v.api.port | quote }}
        {{- if and $metrics (not $v.api.existingSecret) }}
        # An upgrade may change the token, which is read at the start.
        crab-mse/revision: {{ $.Release.Revision | quote }}
        {{- end }}
    spec:
      {{- include "mse.pod" (dict "root" $ "user" 10001) | nindent 6 }}
      containers:
        - name: {{ $name }}
          image: {{ printf "%s/%s:%s" $v.image.repository $name ($v.image.tag | default $.Chart.AppVersion) | quote }}
          ports:
            - {name: http, containerPort: {{ $v.api.port }}}
          # The port opens once Kafka has answered.
          startupProbe: {httpGet: {path: /q/health/live, port: http}, periodSeconds: 5, failureThreshold: 120}
          livenessProbe: {httpGet: {path: /q/health/live, port: http}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /q/health/ready, port: http}, timeoutSeconds: 5}
          {{- include "mse.client" (dict "root" $ "values" $values "env" $env "api" $metrics) | nindent 10 }}
            {{- if $metrics }}
            - {name: results, mountPath: {{ $v.results.mountPath | quote }}}
            {{- end }}
      volumes:
        {{- include "mse.clientVolumes" $ | nindent 8 }}
        {{- if $metrics }}
        - name: results
          persistentVolumeClaim:
            claimName: {{ $v.results.existingClaim | default (printf "%s-results" (include "mse.name" $)) | quote }}
        {{- end }}
{{- end }}
