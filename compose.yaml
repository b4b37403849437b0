# Put POSTGRES_PASSWORD (letters and digits) in a file called .env, then:
#   docker compose up -d
#   docker compose run --rm longpole user add NAME
services:
  longpole:
    build: .
    init: true
    restart: unless-stopped
    ports: ['4000:4000']
    environment:
      DATABASE_URL: postgresql://longpole:${POSTGRES_PASSWORD:?}@database/longpole
    depends_on:
      database: { condition: service_healthy }

  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: longpole
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ['database:/var/lib/postgresql']
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U longpole
      interval: 2s
      retries: 30

volumes:
  database:
