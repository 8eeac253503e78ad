{{- $id := dict "root" . "component" "api" }}
apiVersion: v1
kind: Service
metadata: {{- include "mse.metadata" $id | nindent 2 }}
spec:
  selector: {{- include "mse.selector" (dict "root" . "component" "metrics") | nindent 4 }}
  ports:
    - {name: http, port: {{ .Values.api.port }}, targetPort: http}
{{- if not .Values.api.existingSecret }}
---
apiVersion: v1
kind: Secret
metadata: {{- include "mse.metadata" (dict "root" . "component" "token") | nindent 2 }}
data:
  token: {{ .Values.api.token | default (randAlphaNum 32) | b64enc | quote }}
{{- end }}
