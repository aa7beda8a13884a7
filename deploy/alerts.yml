# Prometheus rules, for nodes scraped under the job name "payam".
groups:
  - name: payam
    rules:
      - alert: PayamDown
        expr: up{job="payam"} == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} does not answer.'

      - alert: PayamBusDown
        expr: payam_bus_up == 0 and payam_bus_fallback == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} cannot reach the Postgres that carries its bus.'

      - alert: PayamRedisDown
        expr: payam_bus_up == 0 and payam_bus_fallback == 1
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} cannot reach Redis, so every node runs the bus through Postgres.'

      - alert: PayamDatabaseAway
        expr: rate(payam_errors_total{reason="database_unavailable"}[2m]) > 0
        for: 3m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} refuses calls because Postgres does not answer, is read-only or has a full disk.'

      - alert: PayamOverloaded
        expr: rate(payam_errors_total{reason="overloaded"}[5m]) > 0.1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} sheds load, or cannot reach the file store.'

      - alert: PayamInternalErrors
        expr: increase(payam_errors_total{reason="internal_error"}[10m]) > 0
        labels: { severity: warning }
        annotations:
          summary: 'Calls fail on {{ $labels.instance }}. Look for "call failed" in its log.'

      - alert: PayamSlowSends
        expr: histogram_quantile(0.99, sum by (le, instance) (rate(payam_call_duration_seconds_bucket{procedure="messages.send"}[5m]))) > 0.5
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: 'One send in a hundred takes over half a second on {{ $labels.instance }}.'

      - alert: PayamPoolExhausted
        expr: payam_db_pool_connections{state="waiting"} > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'Queries queue on {{ $labels.instance }}. Check Postgres, or raise DATABASE_POOL_SIZE.'

      - alert: PayamNodeBusy
        expr: nodejs_eventloop_lag_p99_seconds{job="payam"} > 0.25
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: 'The event loop of {{ $labels.instance }} lags. Add a node.'

      - alert: PayamFileLimit
        expr: process_open_fds{job="payam"} / process_max_fds{job="payam"} > 0.8
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} nears its limit of open files, of which each socket takes one.'

      - alert: PayamJobsDropped
        expr: increase(payam_jobs_dropped_total[15m]) > 0
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} dropped {{ $labels.kind }} jobs ({{ $labels.reason }}). Look for "dropped" in its log.'

      - alert: PayamJobsLate
        expr: histogram_quantile(0.9, sum by (le, kind) (rate(payam_job_delay_seconds_bucket[5m]))) > 60
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.kind }} jobs start over a minute late. Check what they call, or add a node.'

      - alert: PayamBackupFailed
        expr: increase(payam_backups_total{outcome="failed"}[1h]) > 0 or increase(payam_backups_total{outcome="incomplete"}[1h]) > 0
        labels: { severity: warning }
        annotations:
          summary: 'A scheduled backup on {{ $labels.instance }} failed or lacks files. Its log says why.'
