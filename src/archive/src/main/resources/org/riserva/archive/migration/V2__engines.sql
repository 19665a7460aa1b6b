-- Runs of release 0.1.0 have no build.
alter table run add column if not exists engine_build varchar;

-- The engine's jars are one stored file.
create table if not exists kept_engine (
  id bigint primary key,
  version varchar not null,
  build varchar,
  kept_at timestamp with time zone not null,
  signature varchar not null
);
