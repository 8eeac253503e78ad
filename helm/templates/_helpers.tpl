{{/* An upgrade with --reuse-values lacks the keys that came after its chart, so templates allow for their absence. */}}

{{/* Short enough to leave room for any component's name. */}}
{{- define "mse.name" -}}
{{ .Release.Name | trunc 36 | trimSuffix "-" }}
{{- end }}

{{/* Takes the root and a component's name. */}}
{{- define "mse.selector" -}}
app.kubernetes.io/name: crab-mse
app.kubernetes.io/instance: {{ .root.Release.Name | quote }}
app.kubernetes.io/component: {{ .component | quote }}
{{- end }}

{{- define "mse.metadata" -}}
name: {{ include "mse.name" .root }}-{{ .component }}
labels:
  {{- include "mse.selector" . | nindent 2 }}
  app.kubernetes.io/version: {{ .root.Chart.AppVersion | quote }}
  app.kubernetes.io/managed-by: {{ .root.Release.Service }}
{{- end }}

{{- define "mse.bootstrap" -}}
{{ .Values.kafka.bootstrapServers | default (printf "%s-kafka.%s.svc:9092" (include "mse.name" .) .Release.Namespace) }}
{{- end }}

{{- define "mse.tokenSecret" -}}
{{ .Values.api.existingSecret | default (printf "%s-token" (include "mse.name" .)) }}
{{- end }}

{{- define "mse.image" -}}
{{ printf "%s/%s:%s" .root.Values.image.repository .component (.root.Values.image.tag | default .root.Chart.AppVersion) | quote }}
{{- end }}

{{- define "mse.account" -}}
{{ (.Values.serviceAccount).name | default (ternary (include "mse.name" .) "" ((.Values.serviceAccount).create | default false)) }}
{{- end }}

{{/* Empty under helm template. Only a cluster lists kinds among its versions, and some renderers fail at a lookup without one. */}}
{{- define "mse.seesCluster" -}}
{{ if .Capabilities.APIVersions.Has "v1/Secret" }}{{ if lookup "v1" "Secret" .Release.Namespace "" }}true{{ end }}{{ end }}
{{- end }}

{{/* Not empty if the metrics service makes its own token: one that the chart drew would differ at each rendering. */}}
{{- define "mse.ownToken" -}}
{{ if not (or .Values.api.existingSecret .Values.api.token (include "mse.seesCluster" .)) }}true{{ end }}
{{- end }}

{{- define "mse.tokenFile" -}}
{{ .Values.results.mountPath }}/.api-token
{{- end }}

{{- define "mse.tokenVariable" -}}
name: MSE_API_TOKEN
valueFrom:
  secretKeyRef:
    name: {{ include "mse.tokenSecret" . | quote }}
    key: token
{{- end }}

{{- define "mse.confined" -}}
allowPrivilegeEscalation: false
readOnlyRootFilesystem: true
capabilities: {drop: [ALL]}
{{- end }}

{{/* What every pod shares. Takes the root and the user's number. */}}
{{- define "mse.pod" -}}
automountServiceAccountToken: false
{{- with include "mse.account" .root }}
serviceAccountName: {{ . | quote }}
{{- end }}
{{- /* Links would add KAFKA_ variables that clients take for settings. */}}
enableServiceLinks: false
terminationGracePeriodSeconds: 30
securityContext:
  runAsNonRoot: true
  runAsUser: {{ .user }}
  runAsGroup: {{ .user }}
  fsGroup: {{ .user }}
  seccompProfile: {type: RuntimeDefault}
{{- with .root.Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . | quote }}
  {{- end }}
{{- end }}
{{- with .root.Values.nodeSelector }}
nodeSelector: {{- toYaml . | nindent 2 }}
{{- end }}
{{- with .root.Values.tolerations }}
tolerations: {{- toYaml . | nindent 2 }}
{{- end }}
{{- end }}

{{/* A container that is a Kafka client, up to an open list of mounts. Takes the root, its values and its own variables. */}}
{{- define "mse.client" -}}
{{- $env := dict "KAFKA_BOOTSTRAP_SERVERS" (include "mse.bootstrap" .root) }}
{{- with .root.Values.kafka.topicPrefix }}
{{- $_ := set $env "MSE_TOPIC_PREFIX" . }}
{{- end }}
{{- $shared := ternary (dict) .root.Values.kafka (.values.ownKafkaSettings | default false) }}
{{- range $key, $value := $shared.settings }}
{{- $_ := set $env (printf "KAFKA_%s" (regexReplaceAll "[^A-Z0-9]" (upper $key) "_")) $value }}
{{- end -}}
imagePullPolicy: {{ .root.Values.image.pullPolicy }}
resources: {{- toYaml (.values.resources | default dict) | nindent 2 }}
securityContext: {{- include "mse.confined" . | nindent 2 }}
{{- with compact (list $shared.existingSecret .values.existingSecret) }}
envFrom:
  {{- range . }}
  - secretRef: {name: {{ . | quote }}}
  {{- end }}
{{- end }}
env:
  {{- range $name, $value := mergeOverwrite $env .env (.values.env | default dict) }}
  - {name: {{ $name | quote }}, value: {{ $value | quote }}}
  {{- end }}
  {{- if .api }}
  - {{- include "mse.tokenVariable" .root | nindent 4 }}
  {{- end }}
volumeMounts:
  - {name: scratch, mountPath: /tmp}
  {{- if .root.Values.kafka.tlsSecret }}
  - {name: kafka-tls, mountPath: /etc/kafka-tls, readOnly: true}
  {{- end }}
{{- end }}

{{- define "mse.clientVolumes" -}}
- {name: scratch, emptyDir: {}}
{{- with .Values.kafka.tlsSecret }}
- {name: kafka-tls, secret: {secretName: {{ . | quote }}}}
{{- end }}
{{- end }}
