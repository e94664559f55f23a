# Twin with PostgreSQL and Mosquitto. No password has a default: docs/operations.md shows how to write docker/.env.
name: twin

services:
  twin:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    command: [serve, --config, /etc/twin/server.yaml]
    environment:
      TWIN_DATABASE: postgres://twin@postgres/twin
      PGPASSWORD: ${DATABASE_PASSWORD:?Set it in docker/.env}
      BROKER_PASSWORD: ${BROKER_SERVER_PASSWORD:?Set it in docker/.env}
    volumes:
      - twin:/var/lib/twin
      - ./server.yaml:/etc/twin/server.yaml:ro
    ports:
      - 127.0.0.1:8080:8080
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 20s
    restart: unless-stopped
    depends_on:
      postgres: {condition: service_healthy}
      mosquitto: {condition: service_started}

  postgres:
    image: postgres:15
    environment:
      POSTGRES_USER: twin
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Set it in docker/.env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, twin]
      interval: 3s
      retries: 20
    restart: unless-stopped

  mosquitto:
    image: eclipse-mosquitto:2
    command: [sh, /mosquitto/config/start.sh]
    environment:
      SERVER_PASSWORD: ${BROKER_SERVER_PASSWORD:?Set it in docker/.env}
      UNITS_PASSWORD: ${BROKER_UNITS_PASSWORD:?Set it in docker/.env}
    volumes:
      - mosquitto:/mosquitto/data
      - ./mosquitto:/mosquitto/config:ro
    ports:
      - 127.0.0.1:1883:1883
    restart: unless-stopped

volumes:
  twin:
  postgres:
  mosquitto:
