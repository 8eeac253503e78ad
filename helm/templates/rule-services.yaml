{{- range .Values.ruleServices }}
{{- $id := dict "root" $ "component" (printf "rule-%s" .name) }}
---
apiVersion: apps/v1
kind: Deployment
metadata: {{- include "mse.metadata" $id | nindent 2 }}
spec:
  replicas: {{ .replicas | default 1 }}
  selector:
    matchLabels: {{- include "mse.selector" $id | nindent 6 }}
  template:
    metadata:
      labels: {{- include "mse.selector" $id | nindent 8 }}
    spec:
      {{- include "mse.pod" (dict "root" $ "user" 10001) | nindent 6 }}
      containers:
        - name: rule
          image: {{ .image | quote }}
          {{- with .args }}
          args: {{- toYaml . | nindent 12 }}
          {{- end }}
          {{- include "mse.client" (dict "root" $ "values" . "env" (dict) "api" false) | nindent 10 }}
      volumes:
        {{- include "mse.clientVolumes" $ | nindent 8 }}
{{- end }}
