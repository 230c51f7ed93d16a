# From the project's root:  docker build -f docker/Dockerfile -t wirecurses .

# Needs Maven and a JDK, 17 or later.
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-25
# Needs Debian or Ubuntu, with Java on the PATH.
ARG RUNTIME_IMAGE=eclipse-temurin:25-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /src
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip -pl apps -am package

FROM ${RUNTIME_IMAGE}
# ncurses-term has the terminfo entries for the terminals that are not built in. tini reaps the orphans of programs.
RUN apt-get update \
    && apt-get install -y --no-install-recommends ncurses-base ncurses-term tini \
    && rm -rf /var/lib/apt/lists/* \
    && groupadd --gid 10001 wirecurses \
    && useradd --uid 10001 --gid 10001 --home-dir /data --no-create-home --shell /usr/sbin/nologin wirecurses \
    && install -d -o 10001 -g 10001 -m 0700 /data
COPY --chmod=0755 docker/wirecurses docker/wirecurses-ready /usr/local/bin/
COPY --from=build --chmod=0644 /src/apps/target/wirecurses.jar /opt/wirecurses.jar
COPY --chmod=0644 bin/start-cache.sh /opt/
# Made here because it fits only this JVM and this jar. It belongs to root, so the server cannot change it.
RUN . /opt/start-cache.sh \
    && mkdir /opt/start-cache \
    && { make_start_cache java /opt/wirecurses.jar /opt/start-cache || echo "wirecurses: the image has no start cache"; } \
    && chmod -R a+rX /opt/start-cache

ENV LANG=C.UTF-8 \
    WIRECURSES_BIND=0.0.0.0 \
    WIRECURSES_DATA_DIR=/data \
    WIRECURSES_MONITOR_PORT=2424
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 2222 2323
HEALTHCHECK --interval=15s --timeout=5s --start-period=30s CMD ["wirecurses-ready"]
ENTRYPOINT ["tini", "-s", "--", "wirecurses"]
CMD ["serve"]
