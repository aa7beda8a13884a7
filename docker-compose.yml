# Settings go in .env beside this file; see docs/deployment.md.
x-node: &node
  build: .
  init: true
  restart: unless-stopped
  # Longer than the 30 seconds that Payam gives itself to drain.
  stop_grace_period: 35s
  env_file: .env
  environment:
    HOST: 0.0.0.0
    PORT: '3000'
    DATA_DIR: /data
    DATABASE_URL: postgres://payam@postgres/payam
    # Apart from the URL, so that it needs no escaping.
    PGPASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
  volumes: [files:/data]
  ulimits: { nofile: 200000 }
  depends_on:
    postgres: { condition: service_healthy }

services:
  payam:
    <<: *node
    ports: ['127.0.0.1:3000:3000']

  postgres:
    image: postgres:18
    restart: unless-stopped
    # A failed statement and its detail line would put people's messages in the log.
    command: postgres -c log_min_error_statement=panic -c log_error_verbosity=terse
    shm_size: 256mb
    environment:
      POSTGRES_USER: payam
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes: [postgres:/var/lib/postgresql]
    healthcheck:
      # Over TCP, because the image's first-run server listens on a socket file only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=payam]
      interval: 5s
      retries: 24

  payam2:
    <<: *node
    profiles: [cluster]

  redis:
    image: redis:7
    profiles: [cluster]
    restart: unless-stopped
    # Nothing in it needs to outlive a restart.
    command: [redis-server, --save, '']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

  caddy:
    image: caddy:2
    profiles: [cluster]
    restart: unless-stopped
    environment:
      PUBLIC_URL: ${PUBLIC_URL:-https://localhost}
      PAYAM_NODES: payam:3000 payam2:3000
    ports: ['80:80', '443:443']
    volumes: [./deploy/Caddyfile:/etc/caddy/Caddyfile:ro, certificates:/data]
    depends_on: [payam, payam2]
    healthcheck:
      test: [CMD, wget, --quiet, --spider, 'http://127.0.0.1:2019/metrics']
      interval: 10s

volumes:
  files:
  postgres:
  certificates:
