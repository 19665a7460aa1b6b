# shellcheck shell=bash
# A throwaway PostgreSQL on a free loopback port, for the scripts beside this one to source.

# A port in 20000..31999 on which nothing listens, nor on the administration port 48 above it.
free_port() {
  local port
  while port=$((20000 + RANDOM % 12000)); [ -n "$(ss -Htan "( sport = :$port or sport = :$((port + 48)) )")" ]; do :; done
  echo "$port"
}

# PostgreSQL refuses to run as root.
pg() {
  local bin
  bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
  if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$bin/$1" "${@:2}"); else "$bin/$1" "${@:2}"; fi
}

# Creates and starts the cluster, and sets pg_url, pg_user and pg_password for its empty database.
pg_create() {
  pg_folder=$(mktemp -d /tmp/riserva-postgres.XXXXXX)
  pg_port=$(free_port)
  pg_user=riserva
  pg_password=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
  # shellcheck disable=SC2034 # for the caller
  pg_url=jdbc:postgresql://127.0.0.1:$pg_port/postgres
  echo "$pg_password" >"$pg_folder/password"
  [ "$(id -u)" != 0 ] || chown -R postgres "$pg_folder"
  pg initdb -D "$pg_folder/data" -U "$pg_user" --pwfile "$pg_folder/password" --auth scram-sha-256 \
    --encoding UTF8 --locale C.UTF-8 --no-sync >/dev/null
  pg_start
}

pg_start() {
  pg pg_ctl start -D "$pg_folder/data" -l "$pg_folder/log" --wait --silent \
    -o "-p $pg_port -c listen_addresses=127.0.0.1 -c unix_socket_directories=''"
}

# As a crash would: no checkpoint, and no goodbye to the clients.
pg_crash() {
  pg pg_ctl stop -D "$pg_folder/data" --mode immediate --silent
}

pg_destroy() {
  [ -n "${pg_folder:-}" ] || return 0
  pg_crash 2>/dev/null || true
  rm -rf "$pg_folder"
  pg_folder=''
}
