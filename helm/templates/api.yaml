{{- $id := dict "root" . "component" "api" }}
apiVersion: v1
kind: Service
metadata: {{- include "mse.metadata" $id | nindent 2 }}
spec:
  selector: {{- include "mse.selector" (dict "root" . "component" "metrics") | nindent 4 }}
  ports:
    - {name: http, port: {{ .Values.api.port }}, targetPort: http}
{{- if (.Values.ingress).enabled }}
{{- $host := required "ingress.host must name the API's host" .Values.ingress.host }}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "mse.metadata" $id | nindent 2 }}
  {{- with .Values.ingress.annotations }}
  annotations: {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- with .Values.ingress.className }}
  ingressClassName: {{ . | quote }}
  {{- end }}
  {{- with .Values.ingress.tlsSecret }}
  tls:
    - {hosts: [{{ $host | quote }}], secretName: {{ . | quote }}}
  {{- end }}
  rules:
    - host: {{ $host | quote }}
      http:
        # Health and meters, under /q, need no token and so stay inside.
        paths:
          {{- range $path, $type := dict "/" "Exact" "/api" "Prefix" }}
          - path: {{ $path }}
            pathType: {{ $type }}
            backend: {service: {name: {{ include "mse.name" $ }}-api, port: {name: http}}}
          {{- end }}
{{- end }}
