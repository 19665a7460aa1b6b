# shellcheck shell=bash disable=SC2154,SC2034 # .ci/crash sources this, and shares its variables.
# The faults that a running server must get through. Each step_ function stands alone.

# Fails unless a command succeeds within some seconds.
within() {
  local deadline=$((SECONDS + $1))
  until "${@:3}"; do
    [ $SECONDS -lt $deadline ] || fail "Not within $1 s: $2"
    sleep 0.5
  done
}

sql() { PGPASSWORD=$pg_password psql -X -qAt -v ON_ERROR_STOP=1 -h 127.0.0.1 -p "$pg_port" -U "$pg_user" -d "$database" "$@"; }
holds() { [ "$(sql -c "select $1")" = t ]; }
server_pid() { ./riserva server status | sed -n 's/.*(process \([0-9]*\)).*/\1/p' || true; }
health() { curl -sS --noproxy '*' --max-time 20 "http://127.0.0.1:$RISERVA_PORT/health"; }
health_has() { health | jq -e "$1" >/dev/null; }
is_up() { health_has '.status == "UP"'; }
is_down() { health_has ".status == \"DOWN\" and any(.checks[]; .name == \"$1\" and .status == \"DOWN\")"; }

# Prints the status of any reply, and leaves its headers and body in $work/reply.
ask() { api "$@" --no-fail -i -o "$work/reply" -w '%{http_code}' || true; }
expect_reply() {
  [ "$(ask "${@:3}")" = "$1" ] && grep -qi "$2" "$work/reply" || fail "Expected $1 and \"$2\": $(<"$work/reply")"
}
writes() { [ "$(ask tokens --data '{"label": "a write"}')" = 201 ]; }

# Runs a statement in a transaction that lasts until let_go.
hold() {
  sql -c "set application_name = holder" -c begin -c "$1" -c "select pg_sleep(300)" >/dev/null 2>&1 &
  within 30 "the lock is taken" holds "exists (select from pg_stat_activity where application_name = 'holder' and wait_event = 'PgSleep')"
}
let_go() { sql -c "select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'holder'" >/dev/null; }

# Mounts a small disk in memory, or says why the step cannot run.
small_disk() {
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo -n)
  mkdir -p "$1"
  if ! "${as_root[@]}" mount -t tmpfs -o "size=$2" riserva-crash "$1"; then
    echo "SKIPPED: $step, since only root can mount a small disk"
    return 1
  fi
  undo+=("${as_root[*]} umount --lazy '$1'")
}
fill() { cat /dev/zero >"$1/filling" 2>/dev/null || true; }

# Stops the server, and points the environment at a new home without a database.
new_home() {
  ./riserva server stop >/dev/null
  unset RISERVA_DB_URL RISERVA_DB_USER RISERVA_DB_PASSWORD RISERVA_GRID_MEMBERS
  RISERVA_HOME=$1
  serving=''
}

new_database() {
  [ -n "${pg_folder:-}" ] || pg_create
  databases=$((${databases:-0} + 1))
  database=postgres sql -c "create database faults$databases"
  database=faults$databases
  export RISERVA_DB_URL=${pg_url%/*}/$database RISERVA_DB_USER=$pg_user RISERVA_DB_PASSWORD=$pg_password
}

# A server with one close, which reaches PostgreSQL through a proxy with a process for each connection.
serve() {
  [ -z "${serving:-}" ] || return 0
  local port
  new_home "$work/$step"
  new_database
  port=$(free_port)
  socat "TCP-LISTEN:$port,bind=127.0.0.1,fork,reuseaddr,nodelay,backlog=128" "TCP:127.0.0.1:$pg_port,nodelay" 2>/dev/null &
  proxy=$!
  disown
  undo+=("pkill -KILL -P $proxy; kill -KILL $proxy")
  RISERVA_DB_URL=jdbc:postgresql://127.0.0.1:$port/$database
  start
  first_close
  serving=yes
}

# 64 MB that belong to nothing yet, which make a backup long.
add_ballast() {
  sql -c "insert into stored_file (id, created_at) values ('ballast $step', now())" \
    -c "insert into file_chunk select 'ballast $step', n, noise from generate_series(0, 127) n,
          (select string_agg(sha256(i::text::bytea), '') noise from generate_series(1, 16384) i) bytes"
}

step_download() {
  local version client reading="from pg_stat_activity where state = 'idle in transaction' and query like '%from file_chunk order%'"
  serve
  add_ballast
  for version in --http1.1 --http1.0; do
    api backup $version --limit-rate 4M -o "$work/cut.zip" 2>/dev/null &
    client=$!
    within 60 "the backup reads the files" holds "exists (select $reading)"
    sql -c "select pg_terminate_backend(pid) $reading" >/dev/null
    ! wait $client || fail "A backup that broke off looked whole to curl $version"
    ! ./riserva backup --check "$work/cut.zip" 2>/dev/null || fail "A backup that broke off passes its check"
  done
  api backup -o "$work/whole.zip"
  ./riserva backup --check "$work/whole.zip"
  echo "A backup that loses its database fails in curl and in its check, and the next one is whole"
}

step_crowd() {
  local i clients=() log
  serve
  log=$RISERVA_HOME/domain/logs/server.log
  answered() { [ "$(cat "$work"/crowd-* | grep -ci '^retry-after: [0-9]')" = "$1" ]; }
  given_up() { [ "$(grep -c 'workings: its client left' "$log")" = "$1" ]; }
  # The two workings whose turn it is wait for their bundle, so the count of each kind is known.
  hold "lock table file_chunk"
  for i in $(seq 60); do
    curl -s --noproxy '*' -K "$work/login" -D - -o /dev/null --no-buffer \
      "http://127.0.0.1:$RISERVA_PORT/api/runs/$run/workings?policy=P00000001" >"$work/crowd-$i" &
    clients+=($!)
  done
  within 20 "50 of 60 workings are told to come back" answered 50
  is_up || fail "A full queue of workings makes the server unhealthy: $(health)"
  kill "${clients[@]}" 2>/dev/null || true
  within 10 "the 8 waiting workings are dropped" given_up 8
  let_go
  within 60 "the 2 workings under way are stopped" given_up 10
  api "runs/$run/workings?policy=P00000001" >/dev/null
  echo "Of 60 workings 50 got 503 with Retry-After, and 10 were given up when their clients left"
}

recovered() {
  await 'completed|failed'
  within 120 "the server is healthy" is_up
  local seconds=$((SECONDS - since))
  [ $seconds -le 120 ] || fail "$1: the close took $seconds s to get through"
  check
  report "$1, closed $seconds s later"
}

step_frozen-connections() {
  serve
  submit
  # Quartz and the close are caught in mid-statement, and their frozen sessions then get the locks.
  hold "select from write_lock, qrtz_locks for update"
  within 20 "Quartz waits" holds "exists (select from pg_stat_activity where wait_event_type = 'Lock' and query ilike '%qrtz_locks%')"
  pkill -STOP -P "$proxy"
  since=$SECONDS
  let_go
  recovered "Every open connection frozen for good"

  submit
  kill -STOP "$proxy"
  pkill -STOP -P "$proxy"
  within 30 "the database is reported down" is_down database
  within 30 "the scheduler is reported down" is_down scheduler
  expect_reply 503 'database does not answer' runs
  kill -CONT "$proxy"
  since=$SECONDS
  recovered "New connections frozen too, until a new primary answers"
}

step_frozen-node() {
  local first=$RISERVA_PORT second frozen waited
  new_home "$work/node1"
  new_database
  second=$(free_port)
  export RISERVA_GRID_MEMBERS=127.0.0.1:$((first + 50)),127.0.0.1:$((second + 50))
  start
  first_close
  frozen=$(server_pid)
  undo+=("kill -CONT $frozen; RISERVA_HOME='$work/node1' ./riserva server stop")
  mkdir -m 700 "$work/node2" && cp -Rp "$work/node1/keys" "$work/node2/"

  RISERVA_HOME=$work/node2 RISERVA_PORT=$second
  start
  RISERVA_PORT=$first
  submit
  await 'running|completed'
  hold "select id from write_lock for update"
  for _ in $(seq 10); do writes 2>/dev/null & done
  within 20 "the first node waits for the lock" waits_for_lock "$frozen"
  kill -STOP "$frozen"
  since=$SECONDS
  let_go
  RISERVA_PORT=$second
  within 20 "the frozen node holds the lock" holds "exists (select from pg_stat_activity where state = 'idle in transaction' and query like '%write_lock%' and state_change < now() - interval '2 s')"
  within 120 "the second node writes" writes
  waited=$((SECONDS - since))
  recovered "A node frozen with the write lock, which was free after $waited s"

  kill -CONT "$frozen"
  RISERVA_PORT=$first
  within 120 "the thawed node is healthy" is_up
  check
  report "The frozen node came back"
  RISERVA_HOME=$work/node1 ./riserva server stop >/dev/null
}

# Whether one of a process's connections waits for a lock.
waits_for_lock() {
  local ports
  ports=$(ss -Htnp "( dport = :$pg_port )" | awk -v own="pid=$1," 'index($0, own) { sub(/.*:/, "", $4); print $4 }' | paste -sd,)
  holds "exists (select from pg_stat_activity where wait_event_type = 'Lock' and client_port in ($ports))"
}

step_full-disk() {
  small_disk "$work/disk" 600m || return 0
  new_home "$work/disk/home"
  start
  first_close
  submit
  await 'running|completed'
  fill "$work/disk"
  within 30 "the disk is reported down" is_down disk
  health | grep -q "disk is full" || fail "/health does not name the cause: $(health)"
  expect_reply 507 "disk is full" bundles --data-binary "@$work/bundle.zip"
  # The embedded database has room within its file, so it takes some writes before it fails.
  # It is then opened again, and may take a few more, so the first write that fails is judged.
  local taken=0
  is_full() { writes && taken=$((taken + 1)) && return 1 || return 0; }
  within 240 "the embedded database fails" is_full
  grep -q '^HTTP/1.1 507' "$work/reply" && grep -qi "disk is full" "$work/reply" ||
    fail "Expected 507 and \"disk is full\": $(<"$work/reply")"
  rm "$work/disk/filling"
  since=$SECONDS
  recovered "The server's disk full in mid-run"
  [ "$(api tokens | grep -o '"a write"' | wc -l)" -ge $taken ] || fail "Some of the $taken writes that the full disk took are lost"
}

step_full-database() {
  small_disk "$work/tablespace" 40m || return 0
  new_home "$work/$step"
  new_database
  start
  first_close
  mkdir -m 700 "$work/tablespace/files"
  [ "$(id -u)" != 0 ] || { chmod o+x "$work" && chown postgres "$work/tablespace/files"; }
  sql -c "create tablespace small location '$work/tablespace/files'" -c "alter table file_chunk set tablespace small"
  fill "$work/tablespace"
  expect_reply 507 "database is full" bundles --data-binary "@$work/bundle.zip"
  is_down disk || fail "/health misses that PostgreSQL's disk is full: $(health)"
  rm "$work/tablespace/filling"
  since=$SECONDS
  submit
  recovered "PostgreSQL's disk full"
}

# The example with each of its 16 tariffs 25 times over, each copy with a participation of its own.
many_tariffs() {
  cp -r examples/insurer "$1"
  rm "$1"/{commissions,surrenders,dynamic_surrenders,filing,cells}.csv
  awk -F, -v OFS=, 'NR > 1 { $3 = $3 "_0" } 1' examples/insurer/treaties.csv >"$1/treaties.csv"
  sed -i 's/^paths,.*/paths,256/' "$1/settings.csv"
  awk -F, -v OFS=, 'NR == 1 { print; next }
    { name = $1; share = $5; for (i = 0; i < 25; i++) { $1 = name "_" i; if (share != "") $5 = share - i / 1e4; print } }' \
    examples/insurer/tariffs.csv >"$1/tariffs.csv"
  awk -F, -v OFS=, 'NR > 1 { $2 = $2 "_" NR % 25 } 1' examples/insurer/policies.csv >"$1/policies.csv"
  (cd "$1" && zip -qr - .) >"$1.zip"
}

# Whatever the estimate is, a close that it lets through must fit, and the heap that it names must do.
step_heap() {
  local status=0 heap
  many_tariffs "$work/many"
  JAVA_TOOL_OPTIONS=-Xmx64m ./riserva check "$work/many" >"$work/check.log" 2>&1 || status=$?
  heap=$(sed -n 's/.*Start Riserva with JAVA_TOOL_OPTIONS=\([^ ]*\).*/\1/p' "$work/check.log")
  [ $status = 2 ] && [ -n "$heap" ] || fail "The check names no heap for 400 tariffs in 64 MB: $(<"$work/check.log")"
  JAVA_TOOL_OPTIONS=$heap ./riserva value "$work/many" --out "$work/many-results" >"$work/value.log" 2>&1 ||
    fail "The check asked for $heap, which does not do: $(tail -n 1 "$work/value.log")"

  new_home "$work/$step"
  JAVA_TOOL_OPTIONS=-Xmx512m start
  if [ "$(ask bundles --data-binary "@$work/many.zip")" = 201 ]; then
    entity="400 tariffs in 512 MB" entity_id=1
    fetch "$work/many-results"
    echo "400 tariffs close with $heap as the check says, and on a server with 512 MB"
  else
    expect_reply 413 'JAVA_TOOL_OPTIONS=-Xmx' bundles --data-binary "@$work/many.zip"
    echo "400 tariffs close with $heap as the check says, and a server with 512 MB refuses them at once"
  fi
}

step_password() {
  serve
  RISERVA_ADMIN_PASSWORD=$(./riserva reset-password | sed -n 's|^Login: admin / \(.*\) (shown once)$|\1|p')
  expect_reply 401 "password is wrong" account
  echo "user = admin:$RISERVA_ADMIN_PASSWORD" >"$work/login"
  api ledger | jq -e 'any(.items[]; .actor == "(operator)" and (.action | test("password"; "i")))' >/dev/null ||
    fail "The ledger does not record the reset"
  check
  echo "A lost password was reset, and the ledger says so"
}

# Payara's stock limit for a request is 900 s, so this cannot be quick.
step_slow() {
  local piece client
  serve
  add_ballast
  api backup --max-time 1500 --limit-rate 64k -o "$work/slow.zip" &
  client=$!
  split -n 93 "$work/bundle.zip" "$work/piece-"
  for piece in "$work"/piece-*; do cat "$piece" && sleep 10; done |
    api bundles --max-time 1500 -X POST -T - | jq -e .id >/dev/null
  wait $client
  ./riserva backup --check "$work/slow.zip"
  echo "An upload and a download of over 900 s each completed"
}
