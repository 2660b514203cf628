# PostgreSQL and two nodes, on 127.0.0.1:5081 and 127.0.0.1:5082. See docs/install.md.
name: ercot-compliance

x-node: &node
  build:
    context: ..
    args:
      DOTNET_REGISTRY: ${DOTNET_REGISTRY:?Name the registry that holds Microsoft's .NET images}
  environment:
    ERCOT_COMPLIANCE_DB: postgres://ercot@db/ercot
    PGPASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
    ERCOT_COMPLIANCE_LOG: json
    # These are passed on where they are set.
    ERCOT_COMPLIANCE_PROXY:
    ERCOT_COMPLIANCE_SMTP:
    ERCOT_COMPLIANCE_MAIL_FROM:
    ERCOT_COMPLIANCE_WEBHOOK_SECRET:
  depends_on:
    db:
      condition: service_healthy
  # With no mail server, notices are written here.
  volumes: ["data:/data"]
  tmpfs: [/tmp]
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  init: true
  restart: unless-stopped
  # Requests under way get 30 seconds.
  stop_grace_period: 60s

services:
  db:
    image: ${POSTGRES_IMAGE:-postgres:18}
    environment:
      POSTGRES_USER: ercot
      POSTGRES_DB: ercot
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose a password for the database}
    volumes: ["ledger:/var/lib/postgresql"]
    shm_size: 256m
    healthcheck:
      # Over TCP, since the server that first sets up the database answers on its socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=ercot]
      interval: 5s
      retries: 24
    restart: unless-stopped
    stop_grace_period: 60s

  node1:
    <<: *node
    ports: ["127.0.0.1:5081:8080"]

  node2:
    <<: *node
    ports: ["127.0.0.1:5082:8080"]

volumes:
  ledger:
  data:
