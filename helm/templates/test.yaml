apiVersion: v1
kind: Pod
metadata:
  {{- include "mse.metadata" (dict "root" . "component" "test") | nindent 2 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  restartPolicy: Never
  {{- include "mse.pod" (dict "root" . "user" 10001) | nindent 2 }}
  containers:
    - name: test
      image: {{ include "mse.image" (dict "root" . "component" "metrics") }}
      imagePullPolicy: {{ .Values.image.pullPolicy }}
      command: [java, -XX:TieredStopAtLevel=1, -XX:-UsePerfData, -cp, "/app/app/*:/app/lib/main/*", org.crabmse.metrics.smoke.SmokeStudy]
      args: ["http://{{ include "mse.name" . }}-api:{{ int .Values.api.port }}", tanner]
      {{- if not (include "mse.ownToken" .) }}
      env:
        - {{- include "mse.tokenVariable" . | nindent 10 }}
      {{- end }}
      resources: {requests: {cpu: 50m, memory: 128Mi}, limits: {memory: 256Mi}}
      securityContext: {{- include "mse.confined" . | nindent 8 }}
