# One server, on every address of the host:
#
#     docker compose -f docker/compose.yaml up -d
#     docker compose -f docker/compose.yaml exec wirecurses wirecurses user add NAME
#     ssh -p 2222 NAME@localhost
#
# It reads config/wirecurses.toml, which admits no guests as it comes.

services:
  wirecurses:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    image: wirecurses
    restart: unless-stopped
    ports:
      - "2222:2222"
      - "2323:2323"
    environment:
      WIRECURSES_CONFIG: /etc/wirecurses/wirecurses.toml
    volumes:
      - data:/data
      # The folder rather than its files, so that a key file that an editor has replaced is seen.
      - ../config:/etc/wirecurses:ro
    read_only: true
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    # A descriptor for each connection that limits.connections allows, and some to spare.
    ulimits:
      nofile: 32768
    # Longer than the server's own grace, plus the few seconds in which it restores terminals and ends programs.
    stop_grace_period: 15s
    logging:
      driver: local

volumes:
  data:
    name: wirecurses-data
