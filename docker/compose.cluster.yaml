# The BBS on two nodes behind HAProxy, with its data in PostgreSQL. It admits guests, on every address of the host.
#
#     echo "DATABASE_PASSWORD=$(openssl rand -hex 16)" > docker/.env
#     docker compose -f docker/compose.cluster.yaml up -d
#     ssh -p 2222 localhost
#     docker compose -f docker/compose.cluster.yaml exec node1 wirecurses bbs sysop NAME
#
# docs/scaling.md explains it.

name: wirecurses-cluster

x-node: &node
  build:
    context: ..
    dockerfile: docker/Dockerfile
  restart: unless-stopped
  environment:
    WIRECURSES_APP: bbs
    WIRECURSES_AUTH_GUESTS: "true"
    WIRECURSES_BBS_DATABASE: postgresql://bbs:${DATABASE_PASSWORD:?put it in docker/.env}@postgres:5432/bbs
    WIRECURSES_PROXY_TRUSTED: 10.77.0.10
    # For the proxy's health check. The port is not published.
    WIRECURSES_MONITOR_BIND: 0.0.0.0
  volumes:
    # The host keys, which must be the same on every node.
    - keys:/data
  read_only: true
  cap_drop:
    - ALL
  security_opt:
    - no-new-privileges:true
  ulimits:
    nofile: 32768
  stop_grace_period: 15s

services:
  proxy:
    image: haproxy:lts
    restart: unless-stopped
    ports:
      - "2222:2222"
      - "2323:2323"
    volumes:
      - ./haproxy.cfg:/usr/local/etc/haproxy/haproxy.cfg:ro
    # Two descriptors for each caller.
    ulimits:
      nofile: 32768
    networks:
      default:
        ipv4_address: 10.77.0.10

  node1:
    <<: *node
    depends_on:
      postgres:
        condition: service_healthy
    networks:
      default:
        ipv4_address: 10.77.0.11

  node2:
    <<: *node
    # The first node makes the host keys.
    depends_on:
      node1:
        condition: service_healthy
    networks:
      default:
        ipv4_address: 10.77.0.12

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: bbs
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?put it in docker/.env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets up a new database listens on its socket only.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=bbs"]
      interval: 2s
      retries: 30

networks:
  default:
    ipam:
      config:
        - subnet: 10.77.0.0/24
          ip_range: 10.77.0.128/25

volumes:
  keys:
  database:
