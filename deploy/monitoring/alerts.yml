# Prometheus rules for a scrape job named "wallet". docs/operations.md says how to load them.
groups:
  - name: wallet
    rules:
      - alert: WalletProcessDown
        expr: up{job="wallet"} == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} does not answer Prometheus.'
          description: Look at its log and its /readyz.

      - alert: WalletNotScraped
        expr: absent(up{job="wallet"})
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Prometheus knows no process of the wallet.
          description: Scrape every process in a job named wallet.

      - alert: WalletClockLeaped
        expr: wallet_clock_leap_seconds != 0 or wallet_ledger_time_ahead_seconds > 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: The clock of {{ $labels.instance }} and the store's time disagree.
          description: Correct the machine's clock. If it is right, run "wallet clock confirm".

      - alert: WalletRequestsFail
        expr: sum by (job) (increase(wallet_http_answers_total{class="5xx"}[5m])) > 0
        labels: { severity: warning }
        annotations:
          summary: Requests end with a status of 500 or more.
          description: Look for them in the gateway's log, and follow their correlation ids.

      - alert: WalletOverloaded
        expr: sum by (job) (increase(wallet_http_shed_total[5m])) > 0
        labels: { severity: warning }
        annotations:
          summary: A full gateway turns requests away.
          description: Find the slow service, or add a gateway.

      - alert: WalletPaymentsStuck
        expr: max by (job, queue) (wallet_queue_age_seconds{queue=~".+[.]sagas"}) > 60
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: Payments in {{ $labels.queue }} have no outcome.
          description: Check that the ledger and its event store answer.

      - alert: WalletCommandUnpostable
        expr: sum by (job) (increase(wallet_ledger_unpostable_total[1h])) > 0
        labels: { severity: warning }
        annotations:
          summary: The ledger has refused a command that it could never post.
          description: Find the command in the ledger's log, and look for flagged orders.

      - alert: WalletCodesNotSent
        expr: |
          sum by (job) (increase(wallet_mail_attempts_total{lane="urgent", status="pending"}[10m])) > 0
            unless sum by (job) (increase(wallet_mail_attempts_total{lane="urgent", status="sent"}[10m])) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: No mail with a code or link gets out.
          description: Read the provider's error on the console's page Mail and SMS.

      - alert: WalletMailLate
        expr: max by (job) (wallet_queue_age_seconds{queue="notifications.mail"}) > 900
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Mail has waited for over 15 minutes.
          description: Check on the console's page Mail and SMS that a provider is set up and takes mail.

      - alert: WalletMailFailed
        expr: sum by (job, lane) (increase(wallet_mail_attempts_total{status="failed"}[1h])) > 0
        labels: { severity: warning }
        annotations:
          summary: Messages in the lane {{ $labels.lane }} have failed.
          description: Mend the cause, and resend them from the console's page Mail and SMS.

      - alert: WalletWebhooksLate
        expr: max by (job) (wallet_queue_age_seconds{queue="notifications.webhooks"}) > 3600
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Webhooks have waited for over an hour.
          description: Mend and enable the endpoint, or delete it.

      - alert: WalletWebhookFailing
        expr: max by (job) (wallet_webhooks_failing) > 0
        for: 30m
        labels: { severity: warning }
        annotations:
          summary: A webhook endpoint fails, or was disabled for it.
          description: Read its last error on the console's page Webhooks.

      - alert: WalletQueueLate
        expr: max by (job, queue) (wallet_queue_age_seconds{queue!~".+[.]sagas|notifications[.](mail|webhooks)"}) > 900
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Work in {{ $labels.queue }} has waited for over 15 minutes.
          description: Look for the queue's name in its service's log.

      - alert: WalletConsumerLate
        expr: max by (job, consumer) (wallet_consumer_lag_seconds) > 60
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.consumer }} is over a minute behind.'
          description: Look for the consumer's name in its service's log.

      - alert: WalletBacklogUnknown
        # Only NaN differs from itself.
        expr: |
          count by (job, instance) (
            wallet_queue_depth != wallet_queue_depth or wallet_consumer_lag_events != wallet_consumer_lag_events
          )
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} cannot tell what waits.'
          description: Its database or another service does not answer. Look at /readyz.

      - alert: WalletDeadLetters
        expr: max by (job, consumer) (wallet_dead_letters) > 0
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.consumer }} has given up on an event or on work.'
          description: Run wallet set-aside list, mend the cause, and run wallet set-aside retry.

      - alert: WalletEventsNotRelayed
        expr: max by (job, service) (wallet_outbox_age_seconds) > 60
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Events of {{ $labels.service }} do not reach Kafka.
          description: Check the brokers.

      - alert: WalletKafkaTopicsMisconfigured
        expr: max by (job, problem) (wallet_kafka_misconfigured_topics) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Some Kafka topics have the problem {{ $labels.problem }}.
          description: Each process names them as it starts. Stop the store, delete them and start it again.

      - alert: WalletReadModelBehind
        expr: max by (job) (wallet_read_model_lag_events) > 10000
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Reads of history wait for the read model.
          description: Check the load on PostgreSQL. After an upgrade, wait for the rebuild.

      - alert: WalletPausedAfterRestore
        expr: max by (job) (wallet_restore_paused) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: Payouts, webhooks and mail are paused after a restore.
          description: Run wallet resume, and review what may have gone out since the backup.
