{{- if (.Values.disruptionBudgets).enabled }}
{{- $components := list "operating-model" "estimation" "hcr" "metrics" }}
{{- if not .Values.kafka.bootstrapServers }}
{{- $components = append $components "kafka" }}
{{- end }}
{{- range .Values.ruleServices }}
{{- $components = append $components (printf "rule-%s" .name) }}
{{- end }}
{{- range $components }}
{{- $id := dict "root" $ "component" . }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {{- include "mse.metadata" $id | nindent 2 }}
spec:
  maxUnavailable: 1
  {{- if semverCompare ">=1.27-0" $.Capabilities.KubeVersion.Version }}
  unhealthyPodEvictionPolicy: AlwaysAllow
  {{- end }}
  selector:
    matchLabels: {{- include "mse.selector" $id | nindent 6 }}
{{- end }}
{{- end }}
