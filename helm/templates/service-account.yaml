{{- if (.Values.serviceAccount).create }}
# It has no role: no pod calls Kubernetes. A cloud can tie an identity to it.
apiVersion: v1
kind: ServiceAccount
metadata:
  {{- $metadata := include "mse.metadata" (dict "root" . "component" "account") | fromYaml }}
  {{- set $metadata "name" (include "mse.account" .) | toYaml | nindent 2 }}
  {{- with .Values.serviceAccount.annotations }}
  annotations: {{- toYaml . | nindent 4 }}
  {{- end }}
automountServiceAccountToken: false
{{- end }}
