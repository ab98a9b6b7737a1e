# Run by tools/check-deploy. Each case lists every alert that fires, so it also shows that no other does.
rule_files: [alerts.yml]

tests:
  - name: A busy, healthy store raises nothing
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1+0x60
      - series: wallet_http_answers_total{class="4xx"}
        values: 0+9x60
      - series: wallet_http_answers_total{class="5xx"}
        values: 3+0x60
      - series: wallet_mail_attempts_total{lane="urgent", status="pending"}
        values: 0+1x60
      - series: wallet_mail_attempts_total{lane="urgent", status="sent"}
        values: 0+9x60
      - series: wallet_queue_age_seconds{queue="payments.sagas"}
        values: 5+0x60
      - series: wallet_queue_age_seconds{queue="notifications.webhooks"}
        values: 1800+0x60
      - series: wallet_queue_depth{queue="notifications.mail"}
        values: 40+0x60
      - series: wallet_consumer_lag_seconds{consumer="accounts.audit.ledger"}
        values: 2+0x60
      - series: wallet_dead_letters{consumer="notifications.mail"}
        values: 0+0x60
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 45m
        exp_samples: []

  - name: A clock that stays leaped, and a ledger whose time is ahead
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1+0x10
      - series: wallet_clock_leap_seconds{instance="a"}
        values: 0 -3600+0x9
      - series: wallet_clock_leap_seconds{instance="b"}
        values: 0+0x10
      - series: wallet_ledger_time_ahead_seconds{instance="b"}
        values: 86400+0x10
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 5m
        exp_samples:
          - { labels: '{alertname="WalletClockLeaped"}', value: 2 }

  - name: A restart is no outage, but three minutes are
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1 0 1 1 0 0 0 0
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 1m
        exp_samples: []
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 7m
        exp_samples:
          - { labels: '{alertname="WalletProcessDown"}', value: 1 }

  - name: The job has another name
    interval: 1m
    input_series:
      - series: up{job="shop"}
        values: 1+0x10
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 6m
        exp_samples:
          - { labels: '{alertname="WalletNotScraped"}', value: 1 }

  - name: The first failure of each kind is seen
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1+0x60
      - series: wallet_http_answers_total{class="5xx"}
        values: 0 0 0 1 1
      - series: wallet_ledger_unpostable_total
        values: 0 0 0 1 1
      - series: wallet_http_shed_total
        values: 0 0 0 1 1
      - series: wallet_mail_attempts_total{lane="bulk", status="failed"}
        values: 0 0 0 1 1
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 2m
        exp_samples: []
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 4m
        exp_samples:
          - { labels: '{alertname="WalletRequestsFail"}', value: 1 }
          - { labels: '{alertname="WalletOverloaded"}', value: 1 }
          - { labels: '{alertname="WalletCommandUnpostable"}', value: 1 }
          - { labels: '{alertname="WalletMailFailed"}', value: 1 }

  - name: A dead letter is one alert for all replicas, until it is retried
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1+0x60
      - series: wallet_dead_letters{consumer="notifications.mail", instance="a"}
        values: 0 1 1 0
      - series: wallet_dead_letters{consumer="notifications.mail", instance="b"}
        values: 0 1 1 0
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 1m
        exp_samples:
          - { labels: '{alertname="WalletDeadLetters"}', value: 1 }
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 3m
        exp_samples: []

  - name: The mail provider is down
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1+0x60
      - series: wallet_mail_attempts_total{lane="urgent", status="pending"}
        values: 0+5x60
      - series: wallet_mail_attempts_total{lane="urgent", status="sent"}
        values: 7+0x60
      - series: wallet_queue_age_seconds{queue="notifications.mail"}
        values: 0+60x60
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 8m
        exp_samples:
          - { labels: '{alertname="WalletCodesNotSent"}', value: 1 }
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 25m
        exp_samples:
          - { labels: '{alertname="WalletCodesNotSent"}', value: 1 }
          - { labels: '{alertname="WalletMailLate"}', value: 1 }

  - name: A webhook receiver is down
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1+0x60
      - series: wallet_webhooks_failing
        values: 1+0x60
      - series: wallet_queue_age_seconds{queue="notifications.webhooks"}
        values: 1200+60x60
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples: []
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 50m
        exp_samples:
          - { labels: '{alertname="WalletWebhookFailing"}', value: 1 }
          - { labels: '{alertname="WalletWebhooksLate"}', value: 1 }

  - name: The ledger does not answer
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1+0x60
      - series: wallet_queue_age_seconds{queue="payments.sagas"}
        values: 0+60x60
      - series: wallet_queue_age_seconds{queue="gifts.deliveries"}
        values: 0+60x60
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 5m
        exp_samples:
          - { labels: '{alertname="WalletPaymentsStuck"}', value: 1 }
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 25m
        exp_samples:
          - { labels: '{alertname="WalletPaymentsStuck"}', value: 1 }
          - { labels: '{alertname="WalletQueueLate"}', value: 1 }

  - name: Events and the read model fall behind
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1+0x60
      - series: wallet_consumer_lag_seconds{consumer="accounts.audit.ledger"}
        values: 0+60x60
      - series: wallet_outbox_age_seconds{service="payments"}
        values: 0+60x60
      - series: wallet_read_model_lag_events
        values: 20000+0x60
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 4m
        exp_samples: []
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 12m
        exp_samples:
          - { labels: '{alertname="WalletConsumerLate"}', value: 1 }
          - { labels: '{alertname="WalletEventsNotRelayed"}', value: 1 }
          - { labels: '{alertname="WalletReadModelBehind"}', value: 1 }

  - name: Kafka's topics have one copy
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1+0x60
      - series: wallet_kafka_misconfigured_topics{problem="single_copy"}
        values: 17+0x60
      - series: wallet_kafka_misconfigured_topics{problem="compression"}
        values: 0+0x60
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 6m
        exp_samples:
          - { labels: '{alertname="WalletKafkaTopicsMisconfigured"}', value: 1 }

  - name: A consumer's source is silent
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1+0x60
      - series: wallet_consumer_lag_events{consumer="accounts.audit.kyc"}
        values: NaN NaN NaN NaN NaN NaN
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 4m
        exp_samples:
          - { labels: '{alertname="WalletBacklogUnknown"}', value: 1 }

  - name: The database is silent
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1+0x60
      - series: wallet_queue_depth{queue="payments.sagas"}
        values: NaN NaN NaN NaN NaN NaN
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 4m
        exp_samples:
          - { labels: '{alertname="WalletBacklogUnknown"}', value: 1 }

  - name: Nobody resumes after a restore
    interval: 1m
    input_series:
      - series: up{job="wallet"}
        values: 1+0x60
      - series: wallet_restore_paused{service="payments"}
        values: 1+0x60
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - { labels: '{alertname="WalletPausedAfterRestore"}', value: 1 }
