# Untested: no container engine was at hand. From the unpacked distribution, with both passwords
# in the environment: docker compose -f deploy/production/compose.yaml up
services:
  riserva:
    build:
      context: ../..
      dockerfile: deploy/production/Containerfile
    init: true
    restart: unless-stopped
    stop_grace_period: 90s
    hostname: riserva
    depends_on:
      database:
        condition: service_healthy
    environment:
      RISERVA_DB_URL: jdbc:postgresql://database:5432/riserva
      RISERVA_DB_USER: riserva
      RISERVA_DB_PASSWORD: ${RISERVA_DB_PASSWORD:?choose a password}
      RISERVA_ADMIN_PASSWORD: ${RISERVA_ADMIN_PASSWORD:?choose a password}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - home:/var/lib/riserva

  database:
    image: docker.io/library/postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: riserva
      POSTGRES_PASSWORD: ${RISERVA_DB_PASSWORD:?choose a password}
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=riserva]
      interval: 5s
    volumes:
      - database:/var/lib/postgresql/data

volumes:
  home:
  database:
