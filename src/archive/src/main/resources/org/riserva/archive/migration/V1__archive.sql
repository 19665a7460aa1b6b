-- Runs on H2 and on PostgreSQL. H2 commits each statement by itself, so each can be repeated after a crash.
-- Identifiers are given out under the write lock; there are no sequences for a backup to carry.

create table if not exists write_lock (id integer primary key);
insert into write_lock select 1 where not exists (select 1 from write_lock);

create table if not exists insurer (
  id bigint primary key,
  name varchar not null unique,
  enabled boolean not null,
  frequency varchar not null,
  time_zone varchar not null,
  delay_days integer not null,
  day_count varchar not null,
  time_of_day varchar not null,
  grace_days integer not null,
  holidays varchar not null,
  opened_until timestamp with time zone not null
);

create table if not exists due_close (
  id bigint primary key,
  insurer_id bigint not null references insurer (id),
  period_end date not null,
  due_at timestamp with time zone not null,
  constraint one_close_per_period unique (insurer_id, period_end)
);

create table if not exists account (
  name varchar primary key,
  email varchar,
  password_hash varchar not null,
  active boolean not null
);

-- Without an insurer, the role holds for every one.
create table if not exists account_role (
  account_name varchar not null references account (name),
  role varchar not null,
  insurer_id bigint references insurer (id)
);

create table if not exists token (
  id bigint primary key,
  account_name varchar not null references account (name),
  label varchar not null,
  secret_hash varchar not null unique,
  created_at timestamp with time zone not null,
  revoked_at timestamp with time zone
);

create table if not exists submission (
  id bigint primary key,
  insurer_id bigint not null references insurer (id),
  valuation_date date not null,
  currency varchar not null,
  policies bigint not null,
  file_name varchar not null,
  warnings varchar not null,
  submitted_by varchar not null references account (name),
  submitted_at timestamp with time zone not null
);
create index if not exists submission_by_period on submission (insurer_id, valuation_date);

create table if not exists run (
  id bigint primary key,
  insurer_id bigint not null references insurer (id),
  submission_id bigint not null references submission (id),
  valuation_date date not null,
  kind varchar not null,
  status varchar not null,
  -- Set while a scheduled run is in progress or has results.
  scheduled_period date,
  -- Set on the first approved run of a period; each later one names the run that it supersedes.
  approved_period date,
  started_by varchar references account (name),
  idempotency_key varchar,
  base_run_id bigint references run (id),
  what_if varchar,
  queued_at timestamp with time zone not null,
  not_before timestamp with time zone not null,
  started_at timestamp with time zone,
  finished_at timestamp with time zone,
  attempts integer not null,
  faults integer not null,
  phase varchar,
  percent_done integer not null,
  failure varchar,
  engine_version varchar,
  rule_set varchar,
  traditional_reserve double precision,
  best_estimate double precision,
  own_funds double precision,
  scr double precision,
  mcr double precision,
  solvency_ratio double precision,
  solvency1_margin double precision,
  decided_by varchar references account (name),
  decided_at timestamp with time zone,
  decision_comment varchar,
  supersedes bigint,
  restatement_reason varchar,
  constraint one_scheduled_result_per_period unique (insurer_id, scheduled_period),
  constraint one_first_approval_per_period unique (insurer_id, approved_period),
  constraint one_restatement_per_run unique (supersedes),
  constraint one_run_per_idempotency_key unique (started_by, idempotency_key)
);
create index if not exists run_by_status on run (status);
create index if not exists run_by_period on run (insurer_id, valuation_date);

-- A file's content is written first, in pieces. It gets its subject and name when its event commits.
create table if not exists stored_file (
  id varchar primary key,
  created_at timestamp with time zone not null,
  subject varchar,
  name varchar,
  size_bytes bigint,
  sha256 varchar,
  constraint one_file_per_name unique (subject, name)
);
create index if not exists stored_file_by_hash on stored_file (sha256);

create table if not exists file_chunk (
  file_id varchar not null references stored_file (id),
  chunk integer not null,
  content ${bytes} not null,
  primary key (file_id, chunk)
);
-- PostgreSQL would compress each piece, which takes several times as long as writing it.
${postgresql} alter table file_chunk alter column content set storage external;

create table if not exists ledger_entry (
  id bigint primary key,
  recorded_at timestamp with time zone not null,
  actor varchar not null,
  action varchar not null,
  insurer_id bigint,
  subject varchar not null,
  details varchar not null,
  hash varchar not null
);
create index if not exists ledger_by_subject on ledger_entry (subject);
create index if not exists ledger_by_insurer on ledger_entry (insurer_id, id);

create table if not exists notice (
  id bigint primary key,
  occasion varchar not null unique,
  recipients varchar not null,
  subject varchar not null,
  body varchar not null,
  created_at timestamp with time zone not null,
  sent_at timestamp with time zone
);
