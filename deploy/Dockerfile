# From the root of the checkout: docker build -f deploy/Dockerfile -t pressure-scale .
FROM python:3.11-slim-bookworm AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY migrations migrations
COPY scale_definitions scale_definitions
COPY service service
RUN python -m venv /opt/pressure-scale \
    && /opt/pressure-scale/bin/pip install --no-cache-dir --constraint constraints.txt ".[postgres]"

FROM python:3.11-slim-bookworm
# With these, the Graphviz in pygraphviz's wheel loads, and draws a neater picture of the scale.
# Pinned, they would miss Debian's security updates.
# hadolint ignore=DL3008
RUN apt-get update \
    && apt-get install -y --no-install-recommends libexpat1 libglib2.0-0 libx11-6 libxext6 libxrender1 \
    && rm -rf /var/lib/apt/lists/*
RUN useradd --uid 10001 --home-dir /data --shell /usr/sbin/nologin pressure-scale \
    && install -d -o pressure-scale -g pressure-scale -m 700 /data
COPY --from=build /opt/pressure-scale /opt/pressure-scale
ENV PATH=/opt/pressure-scale/bin:$PATH \
    XDG_CACHE_HOME=/tmp/cache \
    MPLCONFIGDIR=/tmp/matplotlib
USER 10001
# Without PRESSURE_SCALE_DATABASE_URL, the laboratory is a SQLite file in this folder.
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=10s --start-period=2m \
    CMD ["python", "-c", "import httpx; httpx.get('http://127.0.0.1:8000/readyz', trust_env=False).raise_for_status()"]
ENTRYPOINT ["pressure-scale"]
CMD ["serve", "--host", "0.0.0.0"]
