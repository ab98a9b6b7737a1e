# The whole system on one host. docs/deployment.md says what to put in .env first.
name: wallet

x-variables: &variables
  WALLET_SECRET: ${WALLET_SECRET:?set it to 32 random characters or more}
  WALLET_PUBLIC_URL: ${WALLET_PUBLIC_URL:?set it to the address that customers use}
  KAFKA_BROKERS: kafka:9092
  DATABASE_URL: postgres://wallet:${POSTGRES_PASSWORD:?set it to random letters and digits}@postgres/wallet
  EVENTSTORE_URL: esdb://eventstore:2113?tls=false

# By default Docker keeps a container's log for ever.
x-logging: &logging
  driver: json-file
  options: { max-size: 20m, max-file: '5' }

# The image has the health check. Anything else in .env, such as SMTP_URL, is passed on.
# Each service gets a tag of its own for the same layers, because parallel builds cannot share one.
x-service: &service
  build: { context: ., dockerfile: deploy/Dockerfile }
  env_file: [{ path: .env, required: false }]
  environment: *variables
  restart: unless-stopped
  logging: *logging
  init: true
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  stop_grace_period: 30s
  depends_on:
    postgres: { condition: service_healthy }
    kafka: { condition: service_healthy }
    eventstore: { condition: service_healthy }

services:
  gateway:
    <<: *service
    command: [serve, gateway]
    ports: ['${WALLET_LISTEN:-127.0.0.1:3000}:3000']
  ledger:
    <<: *service
    command: [serve, ledger]
    # One is active and the other stands by.
    deploy: { replicas: 2 }
  accounts:
    <<: *service
    command: [serve, accounts]
  transfers:
    <<: *service
    command: [serve, transfers]
  payments:
    <<: *service
    command: [serve, payments]
  gifts:
    <<: *service
    command: [serve, gifts]
  money-requests:
    <<: *service
    command: [serve, money-requests]
  kyc:
    <<: *service
    command: [serve, kyc]
  notifications:
    <<: *service
    command: [serve, notifications]
    # With a loopback WALLET_PUBLIC_URL and no provider, mail goes to files here.
    volumes: ['mailbox:/data']

  postgres:
    image: postgres:17.5-bookworm
    restart: unless-stopped
    logging: *logging
    command: [postgres, -c, max_connections=200]
    environment:
      POSTGRES_USER: wallet
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=wallet]
      interval: 5s
      retries: 24

  kafka:
    image: apache/kafka:4.1.0
    restart: unless-stopped
    logging: *logging
    # One such variable makes the image drop all of its defaults.
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: ['kafka:/var/lib/kafka/data']
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, 'kafka:9092']
      interval: 15s
      timeout: 15s
      retries: 8

  eventstore:
    image: eventstore/eventstore:24.10.14
    restart: unless-stopped
    logging: *logging
    environment:
      EVENTSTORE_CLUSTER_SIZE: 1
      EVENTSTORE_TELEMETRY_OPTOUT: 'true'
      # Only this project's network reaches it.
      EVENTSTORE_INSECURE: 'true'
    volumes: ['eventstore:/var/lib/eventstore']
    healthcheck:
      test: [CMD, curl, --fail, --silent, 'http://127.0.0.1:2113/health/live']
      interval: 5s
      retries: 24

volumes:
  eventstore:
  kafka:
  mailbox:
  postgres:
