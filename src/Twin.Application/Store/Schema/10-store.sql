-- Every script in this folder runs in order of name, after Marten has made its tables, and is safe to run again.

create table if not exists twin.store_version (version integer not null);

create or replace function twin.refuse_change() returns trigger language plpgsql as $$
begin
  raise exception 'twin.% is append-only: % is refused', tg_table_name, tg_op;
end $$;

create or replace procedure twin.make_append_only(target regclass) language plpgsql as $$
begin
  execute format('drop trigger if exists twin_append_only on %s', target);
  execute format(
    'create trigger twin_append_only before update or delete or truncate on %s '
    'for each statement execute function twin.refuse_change()', target);
  -- "always" makes it fire for a replication session too.
  execute format('alter table %s enable always trigger twin_append_only', target);
end $$;

call twin.make_append_only('twin.mt_events');

-- The files that schemes name, under the hashes that events hold.
create table if not exists twin.inputs (
  sha256 text primary key,
  content bytea not null
);
call twin.make_append_only('twin.inputs');

-- A projection: the readings of one site and class that start on one UTC day, packed in order of arrival.
create table if not exists twin.reading_days (
  campaign text collate "C" not null,
  day integer not null,
  site text collate "C" not null,
  class text collate "C" not null,
  readings bytea not null,
  primary key (campaign, day, site, class)
);
alter table twin.reading_days alter column readings set storage external;
