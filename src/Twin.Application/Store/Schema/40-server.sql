-- What servers share besides campaigns. None of it is part of a campaign's record.

create table if not exists twin.tokens (
  id text primary key,
  sha256 bytea not null unique,
  name text not null,
  role text not null,
  campaign text,
  created_at timestamptz not null,
  created_by text not null,
  expires_at timestamptz,
  revoked_at timestamptz,
  revoked_by text
);

create table if not exists twin.feeds (
  campaign text collate "C" not null,
  name text collate "C" not null,
  kind text not null,
  silent_after interval,
  since timestamptz not null,
  last_heard timestamptz,
  fault text,
  primary key (campaign, name)
);

-- Whose turn it is to ask a polled address, and what it last answered.
create table if not exists twin.polls (
  feed text primary key,
  address_sha256 text not null,
  due timestamptz not null,
  failures integer not null default 0,
  entity_tag text,
  last_modified timestamptz
);

create table if not exists twin.unread_messages (
  id bigint generated always as identity primary key,
  campaign text collate "C" not null,
  feed text collate "C" not null,
  sha256 bytea not null,
  origin jsonb not null,
  content_type text,
  body bytea not null,
  reason text not null,
  received_at timestamptz not null,
  unique (campaign, feed, sha256)
);
