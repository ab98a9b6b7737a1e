image:
  # Where you pushed the image built from deploy/Dockerfile. Required.
  repository: ''
  # The chart's appVersion when empty.
  tag: ''
  pullPolicy: IfNotPresent
  pullSecrets: []

# A Secret of yours with WALLET_SECRET, DATABASE_URL and any other secret variable. Required.
existingSecret: ''
# The address that customers use. Required.
publicUrl: ''
# host:port, separated by commas. Required.
kafkaBrokers: ''
# More variables for every service, such as WALLET_CURRENCY or WALLET_TRUSTED_PROXIES.
env:
  # With these replicas, and one more of each during an upgrade, that fits PostgreSQL's default of
  # 100 connections.
  DATABASE_POOL_SIZE: 4

# Files for every service, such as a certificate or a plugin, in the form that a pod takes.
extraVolumes: []
extraVolumeMounts: []

# Each service may have `resources` of its own.
services:
  gateway: { replicas: 2 }
  # One is active and the other stands by.
  ledger:
    replicas: 2
    resources:
      requests: { cpu: 500m, memory: 512Mi }
      limits: { memory: 2Gi }
  accounts: { replicas: 2 }
  transfers: { replicas: 2 }
  payments: { replicas: 2 }
  gifts: { replicas: 2 }
  money-requests: { replicas: 2 }
  kyc: { replicas: 2 }
  notifications: { replicas: 1 }

resources:
  requests: { cpu: 100m, memory: 256Mi }
  limits: { memory: 768Mi }

ingress:
  enabled: false
  className: ''
  annotations:
    # ingress-nginx allows 1 MB by default. An upload of identity documents may have 25 MB.
    nginx.ingress.kubernetes.io/proxy-body-size: 32m
  tlsSecret: ''
