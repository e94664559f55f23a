-- One row for each event. "peak" is the root of the largest full subtree that ends at the leaf, so that a tree of any
-- size is extended from one row for each set bit of that size.
create table if not exists twin.ledger_leaves (
  campaign text collate "C" not null,
  index bigint not null,
  leaf bytea not null check (length(leaf) = 32),
  peak bytea not null check (length(peak) = 32),
  primary key (campaign, index)
);
call twin.make_append_only('twin.ledger_leaves');

-- Signed notes, each with the public key that signed it. The secret key is never here.
create table if not exists twin.ledger_checkpoints (
  campaign text collate "C" not null,
  size bigint not null,
  verifier_key text not null,
  note text not null,
  signed_at timestamptz not null default clock_timestamp(),
  primary key (campaign, size, verifier_key)
);
call twin.make_append_only('twin.ledger_checkpoints');
