{{- $v := .Values }}
{{- $ownToken := include "mse.ownToken" . }}
{{- $token := ternary $v.api.token "" (not $v.api.existingSecret) }}
{{- if not (or $v.api.existingSecret $ownToken) }}
{{- if not $token }}
{{- $kept := dig "data" "token" "" (lookup "v1" "Secret" .Release.Namespace (include "mse.tokenSecret" .)) | b64dec }}
{{- $token = $kept | default (randAlphaNum 32) }}
{{- end }}
---
apiVersion: v1
kind: Secret
metadata: {{- include "mse.metadata" (dict "root" . "component" "token") | nindent 2 }}
data:
  token: {{ $token | b64enc | quote }}
{{- end }}
{{- range $name, $values := dict "operating-model" $v.operatingModel "estimation" $v.estimation "hcr" $v.hcr "metrics" $v.metrics }}
{{- $id := dict "root" $ "component" $name }}
{{- $metrics := eq $name "metrics" }}
{{- $env := dict "QUARKUS_HTTP_HOST" $v.api.host "QUARKUS_HTTP_PORT" (int $v.api.port) "MSE_PARTITIONS" (int $v.kafka.partitions) "MSE_CREATE_TOPICS" (toString $v.kafka.createTopics) }}
{{- if kindIs "bool" $v.kafka.checkTopics }}
{{- $_ := set $env "MSE_CHECK_TOPICS" (toString $v.kafka.checkTopics) }}
{{- end }}
{{- with $v.kafka.replication }}
{{- $_ := set $env "MSE_REPLICATION" (int .) }}
{{- end }}
{{- with $v.limits.mostCrashes }}
{{- $_ := set $env "MSE_MOST_CRASHES" (int .) }}
{{- end }}
{{- if $values.threads }}
{{- $_ := set $env "MSE_THREADS" (int $values.threads) }}
{{- end }}
{{- if $metrics }}
{{- $_ := set $env "MSE_RESULTS_DIR" $v.results.mountPath }}
{{- $_ := set $env "MSE_MOST_YEARS" (int64 $v.limits.mostYears) }}
{{- $_ := set $env "MSE_MOST_RUNNING" (int $v.limits.mostRunning) }}
{{- if hasKey $v.limits "mostQueued" }}
{{- $_ := set $env "MSE_MOST_QUEUED" (int $v.limits.mostQueued) }}
{{- end }}
{{- with $v.limits.memoryMb }}
{{- $_ := set $env "MSE_MEMORY_MB" (int .) }}
{{- end }}
{{- if $ownToken }}
{{- $_ := set $env "MSE_API_TOKEN_FILE" (include "mse.tokenFile" $) }}
{{- end }}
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
  {{- else }}
  # Old pods go at once, so that two versions do not share a study, and a full cluster has room for the new.
  strategy: {type: RollingUpdate, rollingUpdate: {maxSurge: 0, maxUnavailable: 100%}}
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
        {{- if and $metrics $token }}
        # The token is read at the start, so a new one must replace the pod.
        crab-mse/token: {{ sha256sum $token | trunc 8 | quote }}
        {{- end }}
    spec:
      {{- include "mse.pod" (dict "root" $ "user" 10001) | nindent 6 }}
      containers:
        - name: {{ $name }}
          image: {{ include "mse.image" $id }}
          ports:
            - {name: http, containerPort: {{ $v.api.port }}}
          # The port opens once Kafka has answered.
          startupProbe: {httpGet: {path: /q/health/live, port: http}, periodSeconds: 5, failureThreshold: 120}
          livenessProbe: {httpGet: {path: /q/health/live, port: http}, timeoutSeconds: 5, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /q/health/ready, port: http}, timeoutSeconds: 5}
          {{- include "mse.client" (dict "root" $ "values" $values "env" $env "api" (and $metrics (not $ownToken))) | nindent 10 }}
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
