-- What the server's role, twin_server, may do. Run it as the owner of the schema once the tables exist, and after each upgrade.
-- The role can add to the record, and can neither change it, alter a table, nor make a token.

grant usage on schema twin to twin_server;
grant usage, select on all sequences in schema twin to twin_server;
grant select, insert, update, delete on all tables in schema twin to twin_server;

revoke update, delete on twin.mt_events, twin.inputs, twin.ledger_leaves, twin.ledger_checkpoints from twin_server;
revoke delete on twin.mt_streams from twin_server;
revoke insert, update, delete on twin.store_version, twin.tokens from twin_server;
grant update (revoked_at, revoked_by) on twin.tokens to twin_server;
