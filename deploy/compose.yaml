# Copy env.example to .env and fill it in. Then, in this folder: docker compose up --detach --build
name: pressure-scale

x-kept-running: &kept-running
  restart: unless-stopped
  logging:
    driver: local

services:
  database:
    <<: *kept-running
    image: postgres:15
    environment:
      POSTGRES_USER: laboratory
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD in .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    healthcheck:
      # Over TCP, since the server that the first start runs to set itself up has none.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, laboratory]
      interval: 5s
      retries: 24
    networks: [back]
    volumes:
      - database:/var/lib/postgresql/data

  service:
    <<: *kept-running
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    environment:
      PRESSURE_SCALE_DATABASE_URL: postgresql://laboratory@database/laboratory
      # Outside the URL, a password needs no escaping.
      PGPASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD in .env}
      PRESSURE_SCALE_ADMIN_TOKEN: ${ADMIN_TOKEN:?Set ADMIN_TOKEN in .env}
      # The service publishes no port, so it is the proxy that names each client's address.
      FORWARDED_ALLOW_IPS: "*"
    depends_on:
      database:
        condition: service_healthy
    networks: [front, back]
    volumes:
      - service:/data
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    # The service gives the requests in hand a minute.
    stop_grace_period: 75s

  proxy:
    <<: *kept-running
    image: caddy:2
    environment:
      SITE: ${SITE:?Set SITE in .env}
      TLS: ${TLS:-internal}
    depends_on: [service]
    networks: [front]
    ports: ["80:80", "443:443"]
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - ./tls:/tls:ro
      - proxy:/data

networks:
  front:
  back:
    internal: true

volumes:
  database:
  service:
  proxy:
