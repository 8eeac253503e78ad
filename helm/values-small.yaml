# For one node of 2 cores and 8 GB: helm install mse helm -f helm/values-small.yaml
operatingModel:
  resources: {requests: {cpu: 100m, memory: 384Mi}, limits: {memory: 768Mi}}

estimation:
  replicas: 1
  resources: {requests: {cpu: 300m, memory: 768Mi}, limits: {memory: 2Gi}}

hcr:
  resources: {requests: {cpu: 50m, memory: 256Mi}, limits: {memory: 512Mi}}

metrics:
  resources: {requests: {cpu: 100m, memory: 512Mi}, limits: {memory: 1Gi}}

results:
  size: 5Gi

kafka:
  partitions: 4
  bundled:
    size: 10Gi
    resources: {requests: {cpu: 200m, memory: 768Mi}, limits: {memory: 1536Mi}}
