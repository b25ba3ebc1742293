FROM python:3.11-slim-bookworm AS build
ENV PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1
WORKDIR /source
# The libraries come first, so that a change to the code does not install them again.
COPY requirements/runtime.txt requirements/
RUN python -m venv /opt/parasolka \
    && /opt/parasolka/bin/pip install --requirement requirements/runtime.txt
COPY . .
RUN /opt/parasolka/bin/pip install --no-deps .

FROM python:3.11-slim-bookworm
RUN useradd --uid 10001 --home-dir /data --no-create-home parasolka \
    && install --directory --owner parasolka --mode 700 /data
COPY --from=build /opt/parasolka /opt/parasolka
ENV PATH=/opt/parasolka/bin:$PATH \
    PARASOLKA_DATABASE_URL=sqlite:////data/parasolka.db \
    PARASOLKA_LISTEN=0.0.0.0:8080
USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=5s --start-period=60s CMD ["python", "-c", "\
import http.client, os, sys; \
bot = http.client.HTTPConnection('127.0.0.1', int(os.environ['PARASOLKA_LISTEN'].split(':')[-1])); \
bot.request('GET', '/readyz'); \
sys.exit(bot.getresponse().status != 200)"]
ENTRYPOINT ["parasolka"]
CMD ["run"]
