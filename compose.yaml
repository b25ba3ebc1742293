# The bot on PostgreSQL. Copy .env.example to .env, set the token and POSTGRES_PASSWORD there,
# and run `docker compose up --detach --build`.
services:
  bot:
    build: .
    env_file: .env
    environment:
      PARASOLKA_DATABASE_URL: postgresql://parasolka@database/parasolka
      PARASOLKA_LISTEN: 0.0.0.0:8080
      # Apart from the URL, so that the password may hold any character.
      PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    ports:
      # A proxy with TLS should expose only the webhook's path and, where needed, /api/v1.
      - 127.0.0.1:8080:8080
    volumes:
      - data:/data
      # Your own rulebooks, read with PARASOLKA_RULEBOOKS=rulebooks. The image's user is 10001.
      - ./rulebooks:/data/rulebooks:ro
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped

  database:
    image: postgres:15-bookworm
    environment:
      POSTGRES_USER: parasolka
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: while it creates the database, the image runs a server on its socket only.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, parasolka]
      interval: 5s
      retries: 12
    restart: unless-stopped

volumes:
  data:
  database:
