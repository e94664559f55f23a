
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA twin;

CREATE PROCEDURE twin.make_append_only(IN target regclass)
    LANGUAGE plpgsql
    AS $$
begin
  execute format('drop trigger if exists twin_append_only on %s', target);
  execute format(
    'create trigger twin_append_only before update or delete or truncate on %s '
    'for each statement execute function twin.refuse_change()', target);
  -- "always" makes it fire for a replication session too.
  execute format('alter table %s enable always trigger twin_append_only', target);
end $$;

CREATE FUNCTION twin.mt_archive_stream(streamid character varying) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
  update twin.mt_streams set is_archived = TRUE where id = streamid ;
  update twin.mt_events set is_archived = TRUE where stream_id = streamid ;
END;
$$;

CREATE FUNCTION twin.mt_grams_array(words text, use_unaccent boolean DEFAULT false) RETURNS text[]
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
        DECLARE
result text[];
        DECLARE
word text;
        DECLARE
clean_word text;
BEGIN
                FOREACH
word IN ARRAY string_to_array(words, ' ')
                LOOP
                     clean_word = regexp_replace(twin.mt_safe_unaccent(use_unaccent, word), '[^a-zA-Z0-9]+', '','g');
FOR i IN 1 .. length(clean_word)
                     LOOP
                         result := result || quote_literal(substr(lower(clean_word), i, 1));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 2));
                         result
:= result || quote_literal(substr(lower(clean_word), i, 3));
END LOOP;
END LOOP;

RETURN ARRAY(SELECT DISTINCT e FROM unnest(result) AS a(e) ORDER BY e);
END;
$$;

CREATE FUNCTION twin.mt_grams_query(text, use_unaccent boolean DEFAULT false) RETURNS tsquery
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(twin.mt_grams_array($1, use_unaccent), ' & ') ::tsquery);
END
$_$;

CREATE FUNCTION twin.mt_grams_vector(text, use_unaccent boolean DEFAULT false) RETURNS tsvector
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $_$
BEGIN
RETURN (SELECT array_to_string(twin.mt_grams_array($1, use_unaccent), ' ') ::tsvector);
END
$_$;

CREATE FUNCTION twin.mt_immutable_date(value text) RETURNS date
    LANGUAGE sql IMMUTABLE
    AS $$
select value::date

$$;

CREATE FUNCTION twin.mt_immutable_time(value text) RETURNS time without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::time

$$;

CREATE FUNCTION twin.mt_immutable_timestamp(value text) RETURNS timestamp without time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamp

$$;

CREATE FUNCTION twin.mt_immutable_timestamptz(value text) RETURNS timestamp with time zone
    LANGUAGE sql IMMUTABLE
    AS $$
select value::timestamptz

$$;

CREATE FUNCTION twin.mt_jsonb_append(jsonb, text[], jsonb, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    patch_expression ALIAS FOR $5;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
            END CASE;
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION twin.mt_jsonb_append_key_value(jsonb, text[], jsonb, boolean) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    if_not_exists ALIAS FOR $4;
    tmp_value jsonb;
    _key text;
BEGIN
    tmp_value = retval #> location;

    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            WHEN NOT tmp_value ?| ARRAY(SELECT jsonb_object_keys(val)) THEN
                retval = jsonb_set(retval, location, tmp_value || val, FALSE);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION twin.mt_jsonb_copy(jsonb, text[], text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_path ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = twin.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value::jsonb, TRUE);
END;
$_$;

CREATE FUNCTION twin.mt_jsonb_duplicate(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    targets ALIAS FOR $3;
    tmp_value jsonb;
    target_path text[];
    target text;
BEGIN
    FOR target IN SELECT jsonb_array_elements_text(targets)
    LOOP
        target_path = twin.mt_jsonb_path_to_array(target, '\.');
        retval = twin.mt_jsonb_copy(retval, location, target_path);
    END LOOP;

    RETURN retval;
END;
$_$;

CREATE FUNCTION twin.mt_jsonb_fix_null_parent(jsonb, text[]) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    dst_path ALIAS FOR $2;
    dst_path_segment text[] = ARRAY[]::text[];
    dst_path_array_length integer;
    i integer = 1;
BEGIN
    dst_path_array_length = array_length(dst_path, 1);
    WHILE i <=(dst_path_array_length - 1)
    LOOP
        dst_path_segment = dst_path_segment || ARRAY[dst_path[i]];
        IF retval #> dst_path_segment IS NULL OR retval #> dst_path_segment = 'null'::jsonb THEN
            retval = jsonb_set(retval, dst_path_segment, '{}'::jsonb, TRUE);
        END IF;
        i = i + 1;
    END LOOP;

    RETURN retval;
END;
$_$;

CREATE FUNCTION twin.mt_jsonb_increment(jsonb, text[], numeric) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
retval ALIAS FOR $1;
    location ALIAS FOR $2;
    increment_value ALIAS FOR $3;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NULL THEN
        tmp_value = to_jsonb(0);
END IF;

RETURN jsonb_set(retval, location, to_jsonb(tmp_value::numeric + increment_value), TRUE);
END;
$_$;

CREATE FUNCTION twin.mt_jsonb_insert(jsonb, text[], jsonb, integer, boolean, jsonb DEFAULT NULL::jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    elm_index ALIAS FOR $4;
    if_not_exists ALIAS FOR $5;
    patch_expression ALIAS FOR $6;
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF elm_index IS NULL THEN
            elm_index = jsonb_array_length(tmp_value) + 1;
        END IF;
        CASE
            WHEN NOT if_not_exists THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) = 'object' AND NOT tmp_value @> jsonb_build_array(val) THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NULL AND jsonb_typeof(val) <> 'object' AND NOT tmp_value @> val THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            WHEN patch_expression IS NOT NULL AND jsonb_typeof(patch_expression) = 'array' AND jsonb_array_length(patch_expression) = 0 THEN
                retval = jsonb_insert(retval, location || elm_index::text, val);
            ELSE NULL;
        END CASE;
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION twin.mt_jsonb_move(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    src_path ALIAS FOR $2;
    dst_name ALIAS FOR $3;
    dst_path text[];
    tmp_value jsonb;
BEGIN
    tmp_value = retval #> src_path;
    retval = retval #- src_path;
    dst_path = src_path;
    dst_path[array_length(dst_path, 1)] = dst_name;
    retval = twin.mt_jsonb_fix_null_parent(retval, dst_path);
    RETURN jsonb_set(retval, dst_path, tmp_value, TRUE);
END;
$_$;

CREATE FUNCTION twin.mt_jsonb_patch(jsonb, jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    patchset ALIAS FOR $2;
    patch jsonb;
    patch_path text[];
    patch_expression jsonb;
    value jsonb;
BEGIN
    FOR patch IN SELECT * from jsonb_array_elements(patchset)
    LOOP
        patch_path = twin.mt_jsonb_path_to_array((patch->>'path')::text, '\.');

        patch_expression = null;
        IF (patch->>'type') IN ('remove', 'append_if_not_exists', 'insert_if_not_exists') AND (patch->>'expression') IS NOT NULL THEN
            patch_expression = jsonb_path_query_array(retval #> patch_path, (patch->>'expression')::jsonpath);
        END IF;

        CASE patch->>'type'
            WHEN 'set' THEN
                retval = jsonb_set(retval, patch_path, (patch->'value')::jsonb, TRUE);
            WHEN 'delete' THEN
                retval = retval#-patch_path;
            WHEN 'append' THEN
                retval = twin.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, FALSE);
            WHEN 'append_if_not_exists' THEN
                retval = twin.mt_jsonb_append(retval, patch_path, (patch->'value')::jsonb, TRUE, patch_expression);
            WHEN 'append_key_value' THEN
                retval = twin.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, FALSE);
            WHEN 'append_key_value_if_not_exists' THEN
                retval = twin.mt_jsonb_append_key_value(retval, patch_path, (patch->'key_value')::jsonb, TRUE);
            WHEN 'insert' THEN
                retval = twin.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, FALSE);
            WHEN 'insert_if_not_exists' THEN
                retval = twin.mt_jsonb_insert(retval, patch_path, (patch->'value')::jsonb, (patch->>'index')::integer, TRUE, patch_expression);
            WHEN 'remove' THEN
                retval = twin.mt_jsonb_remove(retval, patch_path, COALESCE(patch_expression, (patch->'value')::jsonb));
            WHEN 'remove_key' THEN
                retval = twin.mt_jsonb_remove_key(retval, patch_path, (patch->>'key'));
            WHEN 'duplicate' THEN
                retval = twin.mt_jsonb_duplicate(retval, patch_path, (patch->'targets')::jsonb);
            WHEN 'rename' THEN
                retval = twin.mt_jsonb_move(retval, patch_path, (patch->>'to')::text);
            WHEN 'increment' THEN
                retval = twin.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            WHEN 'increment_float' THEN
                retval = twin.mt_jsonb_increment(retval, patch_path, (patch->>'increment')::numeric);
            ELSE NULL;
        END CASE;
    END LOOP;
    RETURN retval;
END;
$_$;

CREATE FUNCTION twin.mt_jsonb_path_to_array(text, character) RETURNS text[]
    LANGUAGE plpgsql
    AS $_$
DECLARE
    location ALIAS FOR $1;
    regex_pattern ALIAS FOR $2;
BEGIN
RETURN regexp_split_to_array(location, regex_pattern)::text[];
END;
$_$;

CREATE FUNCTION twin.mt_jsonb_remove(jsonb, text[], jsonb) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    val ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'array' THEN
        IF jsonb_typeof(val) = 'array' THEN
            tmp_remove = val;
        ELSE
            tmp_remove = jsonb_build_array(val);
        END IF;

        FOR patch_remove IN SELECT * FROM jsonb_array_elements(tmp_remove)
        LOOP
            tmp_value =(SELECT jsonb_agg(elem)
            FROM jsonb_array_elements(tmp_value) AS elem
            WHERE elem <> patch_remove);
        END LOOP;

        IF tmp_value IS NULL THEN
            tmp_value = '[]'::jsonb;
        END IF;
    END IF;
    RETURN jsonb_set(retval, location, tmp_value, FALSE);
END;
$_$;

CREATE FUNCTION twin.mt_jsonb_remove_key(jsonb, text[], text) RETURNS jsonb
    LANGUAGE plpgsql
    AS $_$
DECLARE
    retval ALIAS FOR $1;
    location ALIAS FOR $2;
    _key ALIAS FOR $3;
    tmp_value jsonb;
    tmp_remove jsonb;
    patch_remove jsonb;
BEGIN
    tmp_value = retval #> location;
    IF tmp_value IS NOT NULL AND jsonb_typeof(tmp_value) = 'object' THEN
        RETURN jsonb_set(retval, location, tmp_value - _key, FALSE);
    END IF;
    RETURN retval;
END;
$_$;

CREATE FUNCTION twin.mt_mark_event_progression(name character varying, last_encountered bigint) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
INSERT INTO twin.mt_event_progression (name, last_seq_id, last_updated)
VALUES (name, last_encountered, transaction_timestamp())
ON CONFLICT ON CONSTRAINT pk_mt_event_progression
    DO
UPDATE SET last_seq_id = last_encountered, last_updated = transaction_timestamp();

END;

$$;

CREATE FUNCTION twin.mt_mark_progression_with_skip(shard_name character varying, ending_sequence bigint, starting_sequence bigint) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
DECLARE
    current_value bigint;
BEGIN
    select last_seq_id into current_value from twin.mt_event_progression where name = shard_name;

    IF current_value is null then
        -- Bootstrap the high-water row on first invocation. Previously this branch
        -- returned 0, which left HighWaterAgent.CheckNowAsync polling forever because
        -- statistics.CurrentMark never advanced. Issue #4425.
        INSERT INTO twin.mt_event_progression (name, last_seq_id, last_updated)
        VALUES (shard_name, ending_sequence, transaction_timestamp())
        ON CONFLICT ON CONSTRAINT pk_mt_event_progression
            DO UPDATE SET last_seq_id = ending_sequence, last_updated = transaction_timestamp();
        IF ending_sequence > starting_sequence THEN
            -- Idempotent: a rebuild/replay re-marks the same skip (ending_sequence is the
            -- PK). Re-recording an existing gap is a no-op. Conflict target is the PK
            -- constraint (the bare column name collides with the function parameter). #4530.
            insert into twin.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
                on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        END IF;
        return ending_sequence;
    ELSIF current_value = starting_sequence THEN
        update twin.mt_event_progression SET last_seq_id = ending_sequence, last_updated = transaction_timestamp() where shard_name = name;
        insert into twin.mt_high_water_skips (ending_sequence, starting_sequence) values (ending_sequence, starting_sequence)
            on conflict on constraint pkey_mt_high_water_skips_ending_sequence do nothing;
        return ending_sequence;
    ELSE
        return current_value;
    END IF;
END
$$;

CREATE FUNCTION twin.mt_quick_append_events(stream character varying, stream_type character varying, tenantid character varying, event_ids uuid[], event_types character varying[], dotnet_types character varying[], bodies jsonb[], bdatas bytea[], headers jsonb[], expected_version bigint DEFAULT NULL::bigint) RETURNS bigint[]
    LANGUAGE plpgsql
    AS $$
DECLARE
	event_version bigint;
	stream_is_archived boolean;
	event_type varchar;
	event_id uuid;
	body jsonb;
	index int;
	seq bigint;
    actual_tenant varchar;
    is_new_stream boolean := false;
	return_value bigint[];
BEGIN
    if expected_version IS NOT NULL then
        -- COALESCE turns the NULL we get for a brand-new stream into 0, so a
        -- FetchForWriting against a non-existent stream (which sets
        -- ExpectedVersionOnServer = 0) and a StartStream(id, version: 0) both
        -- land on the new-stream branch instead of mis-firing the guard.
        select version, is_archived into event_version, stream_is_archived from twin.mt_streams where id = stream;
        if COALESCE(event_version, 0) != expected_version then
            RAISE EXCEPTION 'Stream version mismatch on ''%'': expected %, actual %', stream, expected_version, COALESCE(event_version, 0) USING ERRCODE = 'MT003';
        end if;
    else
        select version, is_archived into event_version, stream_is_archived from twin.mt_streams where id = stream;
    end if;

	if event_version IS NULL then
		event_version = 0;
		is_new_stream := true;
		-- #5456 follow-up: insert the FINAL version straight away rather than 0 plus a
		-- trailing UPDATE of the row we just wrote in this same transaction. That UPDATE
		-- is a second heap tuple + WAL record per stream creation for no observable gain
		-- -- nothing outside this transaction can see the intermediate 0. The trailing
		-- UPDATE below is skipped for this branch via is_new_stream.
		insert into twin.mt_streams (id, type, version, timestamp, tenant_id) values (stream, stream_type, COALESCE(array_length(event_ids, 1), 0), now(), tenantid);
    else
        if stream_is_archived then
            RAISE EXCEPTION 'Attempted to append event to archived stream with Id ''%''.', stream USING ERRCODE = 'MT001';
        end if;
        if tenantid IS NOT NULL then
            select tenant_id into actual_tenant from twin.mt_streams where id = stream;
            if actual_tenant != tenantid then
                RAISE EXCEPTION 'The tenantid does not match the existing stream';
            end if;
        end if;
	end if;

	index := 1;
	-- #5062: array_length('{}', 1) is NULL in PostgreSQL, not 0, so a call with an
	-- empty event array used to return ARRAY[NULL] -- a bigint[] whose only element
	-- is NULL, which Npgsql cannot read into long[] ('Cannot read a non-nullable
	-- collection of elements because the returned array contains nulls'). COALESCE
	-- makes the empty case mean what it says: zero events appended, so the final
	-- version is the stream's current version.
	return_value := ARRAY[event_version + COALESCE(array_length(event_ids, 1), 0)];

	foreach event_id in ARRAY event_ids
	loop
        seq := nextval('twin.mt_events_sequence');
		return_value := array_append(return_value, seq);

	    event_version := event_version + 1;
		event_type = event_types[index];
		body = bodies[index];

		-- #4515 / #4578 / Phase 2: bdatas[index] carries the binary payload
		-- for events opted in to binary serialization (NULL otherwise).
		-- bodies[index] is the {} JSON placeholder for those events so the
		-- existing data jsonb NOT NULL constraint stays intact.
		insert into twin.mt_events
			(seq_id, id, stream_id, version, data, bdata, type, tenant_id, timestamp, mt_dotnet_type, is_archived, headers)
		values
			(seq, event_id, stream, event_version, body, bdatas[index], event_type, tenantid, (now() at time zone 'utc'), dotnet_types[index], FALSE, headers[index]);

		index := index + 1;
	end loop;

	-- A brand-new stream already carries its final version from the insert above, so the
	-- UPDATE is only needed when we appended onto a stream that already existed.
	--
	-- #5539: and only when we actually appended something. With ZERO events this was a BLIND write-back
	-- of the version read at the top of the function, and under READ COMMITTED that is a lost update: the
	-- UPDATE waits on a concurrent appender's row lock, the winner commits, the WHERE clause is
	-- re-evaluated against the new row, and `set version = <the stale value>` lands -- leaving
	-- mt_streams.version BELOW the stream's own events. Every later append then computes a version that
	-- already exists and dies on pk_mt_events_stream_and_version, forever, until the row is repaired by
	-- hand. A non-empty call cannot do this: its first INSERT collides with the winner on that same
	-- primary key and rolls the whole thing back, which is why only the empty case was exposed.
	--
	-- Two independent guards, because either alone would have been enough and the cost of both is nil:
	--   * the append count -- appending nothing has nothing to write, so the correct number of statements
	--     is zero rather than one that happens to be harmless;
	--   * greatest(), so the write-back can never LOWER a stream's version whoever calls it. An append
	--     only ever moves a version forward, so this is a no-op on every correct path and a backstop on
	--     any future caller that reads the version and then writes it back.
	if not is_new_stream and COALESCE(array_length(event_ids, 1), 0) > 0 then
		update twin.mt_streams set version = greatest(version, event_version), timestamp = now() where id = stream;
	end if;

	return return_value;
END
$$;

CREATE FUNCTION twin.mt_safe_unaccent(use_unaccent boolean, word text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT
    AS $$
BEGIN
IF use_unaccent THEN
    RETURN public.unaccent(word);
ELSE
    RETURN word;
END IF;
END;
$$;

CREATE FUNCTION twin.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  raise exception 'twin.% is append-only: % is refused', tg_table_name, tg_op;
end $$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE twin.feeds (
    campaign text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL,
    silent_after interval,
    since timestamp with time zone NOT NULL,
    last_heard timestamp with time zone,
    fault text
);

CREATE TABLE twin.inputs (
    sha256 text NOT NULL,
    content bytea NOT NULL
);

CREATE TABLE twin.ledger_checkpoints (
    campaign text NOT NULL COLLATE pg_catalog."C",
    size bigint NOT NULL,
    verifier_key text NOT NULL,
    note text NOT NULL,
    signed_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);

CREATE TABLE twin.ledger_leaves (
    campaign text NOT NULL COLLATE pg_catalog."C",
    index bigint NOT NULL,
    leaf bytea NOT NULL,
    peak bytea NOT NULL,
    CONSTRAINT ledger_leaves_leaf_check CHECK ((length(leaf) = 32)),
    CONSTRAINT ledger_leaves_peak_check CHECK ((length(peak) = 32))
);

CREATE TABLE twin.mt_doc_campaign (
    id character varying NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_dotnet_type character varying,
    mt_version bigint DEFAULT 0 NOT NULL
);

CREATE TABLE twin.mt_doc_deadletterevent (
    id uuid NOT NULL,
    data jsonb NOT NULL,
    mt_last_modified timestamp with time zone DEFAULT transaction_timestamp(),
    mt_version uuid DEFAULT (md5(((random())::text || (clock_timestamp())::text)))::uuid NOT NULL,
    mt_dotnet_type character varying
);

CREATE TABLE twin.mt_event_progression (
    name character varying NOT NULL,
    last_seq_id bigint,
    last_updated timestamp with time zone DEFAULT transaction_timestamp(),
    mode character varying DEFAULT 'none'::character varying,
    rebuild_threshold integer DEFAULT 0,
    assigned_node integer DEFAULT 0,
    heartbeat timestamp with time zone,
    agent_status character varying(20),
    pause_reason text,
    running_on_node integer,
    warning_behind_threshold bigint,
    critical_behind_threshold bigint,
    failure_category character varying(50),
    failure_event_sequence bigint,
    failure_event_type character varying(500),
    failure_event_tenant_id character varying(500)
);

CREATE TABLE twin.mt_event_projection_floors (
    name character varying NOT NULL,
    tenant_id character varying NOT NULL,
    floor bigint NOT NULL,
    last_updated timestamp with time zone DEFAULT transaction_timestamp()
);

CREATE TABLE twin.mt_events (
    seq_id bigint NOT NULL,
    id uuid NOT NULL,
    stream_id character varying,
    version bigint NOT NULL,
    data jsonb NOT NULL,
    bdata bytea,
    type character varying(500) NOT NULL,
    "timestamp" timestamp with time zone DEFAULT '2026-12-21 17:24:20.706011+00'::timestamp with time zone NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    mt_dotnet_type character varying,
    headers jsonb,
    is_archived boolean DEFAULT false
);

CREATE SEQUENCE twin.mt_events_sequence
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE twin.mt_events_sequence OWNED BY twin.mt_events.seq_id;

CREATE TABLE twin.mt_high_water_skips (
    ending_sequence bigint NOT NULL,
    starting_sequence bigint NOT NULL,
    "timestamp" timestamp with time zone DEFAULT transaction_timestamp()
);

CREATE TABLE twin.mt_streams (
    id character varying NOT NULL,
    type character varying,
    version bigint,
    "timestamp" timestamp with time zone DEFAULT now() NOT NULL,
    created timestamp with time zone DEFAULT now() NOT NULL,
    tenant_id character varying DEFAULT '*DEFAULT*'::character varying,
    compacted_version bigint DEFAULT 0 NOT NULL,
    is_archived boolean DEFAULT false
);

CREATE TABLE twin.polls (
    feed text NOT NULL,
    address_sha256 text NOT NULL,
    due timestamp with time zone NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    entity_tag text,
    last_modified timestamp with time zone
);

CREATE TABLE twin.reading_days (
    campaign text NOT NULL COLLATE pg_catalog."C",
    day integer NOT NULL,
    site text NOT NULL COLLATE pg_catalog."C",
    class text NOT NULL COLLATE pg_catalog."C",
    readings bytea NOT NULL
);
ALTER TABLE ONLY twin.reading_days ALTER COLUMN readings SET STORAGE EXTERNAL;

CREATE TABLE twin.store_version (
    version integer NOT NULL
);

CREATE TABLE twin.tokens (
    id text NOT NULL,
    sha256 bytea NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    campaign text,
    created_at timestamp with time zone NOT NULL,
    created_by text NOT NULL,
    expires_at timestamp with time zone,
    revoked_at timestamp with time zone,
    revoked_by text
);

CREATE TABLE twin.unread_messages (
    id bigint NOT NULL,
    campaign text NOT NULL COLLATE pg_catalog."C",
    feed text NOT NULL COLLATE pg_catalog."C",
    sha256 bytea NOT NULL,
    origin jsonb NOT NULL,
    content_type text,
    body bytea NOT NULL,
    reason text NOT NULL,
    received_at timestamp with time zone NOT NULL
);

ALTER TABLE twin.unread_messages ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME twin.unread_messages_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

INSERT INTO twin.inputs VALUES ('426f6fba084342d1887c65819408d05c02c41994d789f377734b79d3412cfbc3', '\x6f5f7a6f6e655f69642c645f7a6f6e655f69642c766f6c756d650a322c362c343030300a332c362c333030300a312c372c323030300a322c372c313530300a');
INSERT INTO twin.inputs VALUES ('80b05802d24bb36bd545186a514446aa42099afefb439fc11cf17c8542d27f1f', '\x6c696e6b5f69642c66726f6d5f6e6f64655f69642c746f5f6e6f64655f69642c667265655f666c6f775f74696d652c63617061636974792c616c7068612c626574610a312c312c342c36302c333030302c302e31352c340a322c312c352c37302c333030302c302e31352c340a332c342c372c36302c343030302c302e31352c340a342c352c372c37302c343030302c302e31352c340a352c322c312c35302c323030302c302e31352c340a362c322c352c3130302c323030302c302e31352c340a372c332c342c38302c323030302c302e31352c340a382c372c362c35302c343030302c302e31352c340a392c322c332c36302c323530302c302e31352c340a31302c332c362c3333302c323530302c302e31352c340a31312c322c362c3338302c323530302c302e31352c340a');

INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 2, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
2
IjL4Yt6hodLwxQWlF5OpyI8J62Kbk3eGun4v5z4Gk34=

— twin oDILiQjHcUYFXFksVOPY0DLEj0zyGtEIpC2DpA2EZrzmW9ib7atLiKs1i7T3mBNMYIlT+95FEXBkOfOJe9663NZ+EAU=
', '2026-12-21 17:24:21.399126+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 3, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
3
2L1xfM9HvZn0aImAjrmIBSB29dmVS70IHmxGlb5NuVg=

— twin oDILie0dAzfs632SEmbY3KSU+uBI4Y5/x9zusuyQz4+bAB4a2Sf9nuFNWBjr7S1H2aepqP0SYp3S9qL+n3A9Z1r4iQ4=
', '2026-12-21 17:24:21.761046+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 8, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
8
tWYeCvNEUC3Rg+ey6lfW11iI78Ld5Z4I/jphsX4+cy0=

— twin oDILiZ5qw4UI2MIpp7VlSOmj1eQpr1p640PD0UP43bxkg1PJNuTS551yLhwUSH9Ji2M1gwNVxi71Fbc59VzD7LxBpAI=
', '2026-12-21 17:24:22.147486+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 9, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
9
MEn/k5CQX+Ap14fJTXjWSSItWcLLNh6BvJfSnrwg7zc=

— twin oDILifbzcb24a1b44axz9RIfQSdemLIKasbwalxcW8l5i1sqg+zee4VljPUaq34BiEBGZhj1umYRMgzb09IsHs+nKQw=
', '2026-12-21 17:24:22.197773+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 15, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
15
bQ7nN0RoJbl05RgQhg4fVd+RtmtWrSDJCgjsupO6Qng=

— twin oDILiZu95VGmBxNwsDVfIEGLl2nt2mjqdX/v8mKOnhM59SXZGsCvtj540x06XYMOy15aBasU/06+EYCyr5JBu8vq8g0=
', '2026-12-21 17:24:22.270124+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 16, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
16
eF6ALj7BO9iZvuMbuHcN9PZv5yw0kZcPXY/u+etON8o=

— twin oDILiXZnhWrYPlV/U0dUvTRCqDOoS/X1RdB73kDyClvFrRTSH6BYSkpr1yJ3sndJG+eo1qpTxiawUdWulzfYvWoZsgw=
', '2026-12-21 17:24:22.283151+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 20, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
20
L2tBYY+CLHYwd9QbOP5s8LI3yDBmLYzx9K7Zxt/Ox8s=

— twin oDILiWONeL0VPqKTSAtJN1bNg4fXGEsFbAEBj7O1rlzJxXGJW3MoVZxPOhAagCk14eSC+DIawAJvDMrciGgaRlNdPAk=
', '2026-12-21 17:24:22.329426+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 21, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
21
Y6ciLnMer8vXh+/nV3P8vi1J2+J5Z0T9dYjXPn/IclQ=

— twin oDILiQusFJ4NCjqf1DBjC8rmkCu0G2U4/MsKxAxspA6NAKXiox/fYiKfytH/n/5TPeTHVG0z0uto0jsLb0RQtRvY0A0=
', '2026-12-21 17:24:22.345756+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 27, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
27
YSUTihn0u6RUB1Bpw3xT0EwsODsQeJwMTwxNlx8joMA=

— twin oDILiRuphwYB0oGUJ9iMIAGV8QyfoEXOLDrsLVCq/WYa3lQzIrH1AOjU2s6lb5iORRHF3pa6IZWGtFqjSidadDthpgg=
', '2026-12-21 17:24:22.37859+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 28, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
28
Cm0duDHRfYTW6F7XgIkFWrU8NywFY71o/dO1hAF1kws=

— twin oDILiQHutojlNUrjniJB1ksiX+4BUeT25B3GfU76OrA8Vhs8/F6nVUKI12nooQ0lEkeqmJPWupKhJ3AuZgdPBzoQtwA=
', '2026-12-21 17:24:22.391038+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 34, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
34
R4E60Z9McUJSl+Cn04TXKL+IqKB/iMHdpzrNbAsgx4E=

— twin oDILiUM7aFLSTDgHC21D+/RdryZVtWpc3ZFhAWc4OpnbboyFDqd1HbLlvJ2VoDymuoxxpIrO0MmGIRKxGzvA8hM6GA8=
', '2026-12-21 17:24:22.422538+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 35, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
35
HB+rf0fpE5DOy+7pWOYUrnr2JKl98yEpbc1tXj92MVM=

— twin oDILiSSkwtpBhK6FCO9DxHCo5F41+0CYhwbMWUFcYGlA2s3cs19lT6PV0MHzwiGBNhLoMFKwFWrCGpX5o/kjGrobNwc=
', '2026-12-21 17:24:22.434986+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 39, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
39
6Au0FWzXznRdAa1CFUCoTTaTwpXl/LzpDozCtc60wbE=

— twin oDILiZbvP2/hMC03ZTiJuf+Z+DEnf3bPe959eWqhrL/ml1KxPLPCxb/EhpW2jfRfkVHkMiX9V/Y6AZslrexNtTDxhAQ=
', '2026-12-21 17:24:22.470413+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 40, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
40
nDG2nWRLN69hOeh9FS/2QgYxIKC5YMkA39vQvFl7M0I=

— twin oDILiRzt2GlncKePdFdHXdfK8+w3YrLwyDrUHvTv4940hiN2OJFB1KFxtz7t8AOxD+jDVcqJuAqXWWxcZoLhiU/X0w4=
', '2026-12-21 17:24:22.480397+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 46, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
46
w4kjVVdzauHOs+cHKflFLmjYU39tqX93C6uaRa9w1vM=

— twin oDILiT4vEV2508dFS1Lcs1bcguwIi0n1RDyMWob+En8E6hokgGzXJYopBkYERkiBMLBflEO5jxE5dxiQDBaZciOlaAE=
', '2026-12-21 17:24:22.51327+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 47, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
47
/6zGwSGnrD+nESqyaFNKm3mVTXy1i9TYgu9m/hFFDko=

— twin oDILiRPKecdG/0IAfojHOF2LWvY7v6aM+x7AMQNtwmWy3WlYbCOkoVuD5Sn7xY1bAkPS4Ck3w/23mr+krmv8fysVSAQ=
', '2026-12-21 17:24:22.524412+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 51, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
51
hvZAU3Wo/cepYUDHwI1tyfQZk3FgUwtUTFL1vCSDhDg=

— twin oDILicaSqOnga3KdMiZPSUN0ul8fh6JW6Hvf0AGZi6AsiV2VQLEmMjHAJs35fftaylMWzCaRhenxl9Vd8ASHX8SGGQk=
', '2026-12-21 17:24:22.558377+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 52, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
52
acYg6QRMtoh4ZoikBw0LgqNTzcPsDcL4cWX1UiDaFNk=

— twin oDILiWJAWWWLHnGmusEr9KmiJhRTzB11UZ1VlvS6vAfnjSCquJ+l24JVMGDPCkfu8qdfJSvfulFJXXMW6w/BTSj0PQk=
', '2026-12-21 17:24:22.568806+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 57, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node
57
qBXkjAOwvSZw6P6Avg9HWAOmTrKDeH+a0Aozs4jXUJw=

— twin oDILicSw8KZIfX4YvLfQbqAP/KtIxTcxNLGajvpPZhiU5et1rYsF9kRF9dyx2f8I7FeqDA8W7kMq4lBz62clbU0ErAM=
', '2026-12-21 17:24:22.620451+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 2, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node-fit
2
8Tmu9/jaRFz5kU5H4zmh8agdD5cpakxoR6C645j+xVI=

— twin oDILiWpQSDaFMX/yrthqFAfuVPsOLY0nQozbIXgPsFYQGNE83absHfqZyjZ6btILBl5U4pHTAghgUvkhpFYKN19J6gI=
', '2026-12-21 17:24:24.805498+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 3, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node-fit
3
oDUL/6Trr9du5IQP5MSXw0su9qLnen1lIBVxLzL8OLo=

— twin oDILiTeJNGTk0RxImJCH2VApKhOBa1Ka+/LXy/e4AYa9TCug5+s/yJC+IKgdTATWYeQ6XHxY9eBvifkQi0X4LiWa1g4=
', '2026-12-21 17:24:25.053539+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 7, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node-fit
7
SWabinFItqFd1X3XUMZHjXP3u0Bysv9euuSAkGXmf7o=

— twin oDILiX6EVwn/Ybxbopsqmj/5L69n9LpI/8wkmYcj+9NyxlwigLnQfIqNXC0XtxpIKnE4wX0c9KMjtFCrsqe+ZhZB2gs=
', '2026-12-21 17:24:25.380949+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 8, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node-fit
8
KCaGdLGn8y0K9cXnBrN/kTRdmZCUcOcJH51a/vnszc0=

— twin oDILiSXe9ev0IiN0qzznEAteNjdPec0Q5FoTy7aieIAa9OMRvW/SAeVzc82aefmqrQnp7Y5eV9gWOhKtMOYK7Hmz2g4=
', '2026-12-21 17:24:25.414655+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 13, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node-fit
13
w5BqoBIXtGfohNAke1BE/xLG/6CxQlcioy0pzG8ioFg=

— twin oDILiZ1kBnyOrq2aDpghDNNiCWgwLztJfGwJwL1MLzEPTriKOb159ro630EZmIcCzGyeae9FvvAaKIS8X+UqAudyngo=
', '2026-12-21 17:24:25.604255+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 14, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node-fit
14
AkcAFIwmNzOwQIwPJyyhkGsowjgNe4bUd01H3D2hu1w=

— twin oDILieLa/MhOwShEL6cV1QoWyR0HmrYU+vM/6J/Z3rWztsZcWtZISu+KaAy+Gi13CJioQAeWOytiuUaVFKB+T4Kb0QE=
', '2026-12-21 17:24:25.617892+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 19, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node-fit
19
sXZ8m6zsJBS6Cc+QRLgpwa6tmJd3UWRXhgP9/It2z0w=

— twin oDILiaM2DpbUe8TtE5r5kSzT7EGfO6yiiq68V+Z1wu53/pWLIueye/67Ct+2lcPEIriQemiyzxEoqSUYsWU3yMdOQQ0=
', '2026-12-21 17:24:25.642987+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 20, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node-fit
20
sJGv7mWsn9ieMy1xbv3uww5v4dk54fXcaHIgSe6oedY=

— twin oDILidQdarywBpoVMwijO74150/zfq7CEne0ofRXquIZO5aRLFyUTL4u4ovuSQUJNng0YUbp6t2hCoE//ni1IJvQoAg=
', '2026-12-21 17:24:25.660502+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 24, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/seven-node-fit
24
+yK2x6wkAxL4jWBhnWlvgp3fKT2d3g6/k3S8kfLDwLo=

— twin oDILidhBy0jUA+NO/sfL2dl2O5w58ATr6HeDMgjP41JOVNi965r3k/L9/KtbqYlHWoeIy6zV9VmzK4w7lVMsg/j9CAU=
', '2026-12-21 17:24:25.701457+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 2, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/old-town
2
ce4DTDp1qXHks/iZAyHQN5zHgytIrr3NDLfOVBDVuQU=

— twin oDILiXDt+j7Q18Y/r7DQMFIM3qf12GjSBC4bJnYbxq9YbBMzm5b7FzDA6CPloWEhyDniuzrrMagqceQ3PUXtjrAWRAY=
', '2026-12-21 17:24:27.657824+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 3, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/old-town
3
FJAkCerL4DPIq/l8ZKwT4/0JSnHC1tZ5GHuG6VimKKU=

— twin oDILiXeuUNEoL4mIHdFwQmdPHu42VPAsCOx2F6qH3jKCN0eSJ3+WD7wzH7oSzpyLXPFYFhYp3KRgi8S7edsHoWiGxww=
', '2026-12-21 17:24:29.536749+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 4, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/old-town
4
taMyfpk0cLUQ9mr9mfC0HVlv6SyWmvTYQvCDrsXIm04=

— twin oDILiYR+w2DMq5r7D4g/cC7Y8WNcj8u8tlsRNZxXBV6FaGtcF1oU3sf6HO24dd4sGVaZdO2lEVYaeXcjzUfA2C5zgQc=
', '2026-12-21 17:24:31.335582+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 7, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/old-town
7
pvYXnjTJxuhKV8I9bFqkWJfgzv//tYTBQmeyFHHGUhE=

— twin oDILiQsRcccyMfT0T/ZpuSUHesqFRH+LdQzQc+Q5PFH5QbfMI1UUCoFnfGPqI2gTetDXgF+uh2MYpUgZNqapufIrKQ0=
', '2026-12-21 17:24:35.796941+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 11, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/old-town
11
G7iGXqFFi0Dn2q9Zj9fum/BxXoG0WLHCLnvskG7p1FQ=

— twin oDILiZ6KthCYRoJGOfRJD+I2onov6wj/dnxLtUz5j4Ka4FoF+0Z1nIbYosqsmjX8qtgXozaua69xGGmdKayzEIzsswY=
', '2026-12-21 17:24:37.929646+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 12, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/old-town
12
qrWOrXlVJscUdCFR1llXbsqA+Fu+/K8/NdE+ARQRC28=

— twin oDILiWSEssY824suQk7/3KAVNssycMQdy3tS8CVFPHrIZTHdmse9xXPB0V2PXQmUqBfhC5t/9EV8rZDveBeJB/a97w8=
', '2026-12-21 17:24:40.634725+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 13, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/old-town
13
m7PXs6CZaGO0pR6W01paSSDAhqU0sXTBferhJNvBXDw=

— twin oDILiR0ZcXRSEdLaOQn13N7Hng5N9N3fnhZ7kuB5kJC/JIZj4PUceNlWfYykcXAZPVteVVH+FDvd/IoZ2y8DqHms6AU=
', '2026-12-21 17:24:42.653888+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 14, 'twin+a0320b89+AX6z39MNJWb4Ugr1aVhWvkactORvw8FmefnOfnf8LG0n', 'twin/old-town
14
wsp0GB75Hd3o7eI3Qf78d8s8jrCxyGsQYY2mliRGm+Y=

— twin oDILiRNBi0b+j4Jg9jYij+ozGawjDX1Y8xkeAhH87+gL1U3CPNK6FJEEApwYBci30SEQsbiNpmVYpLxh+1KOVCgEawA=
', '2026-12-21 17:24:44.705716+00');

INSERT INTO twin.ledger_leaves VALUES ('seven-node', 0, '\x60ceb0cd1c21415b64171c724d213ac7a5ad47e25aaae45127f1a2d6cfd7c27c', '\x60ceb0cd1c21415b64171c724d213ac7a5ad47e25aaae45127f1a2d6cfd7c27c');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 1, '\x5da173681dd6006978b68e62af4168f4b1ffe81e98f20737f0d126a446d92f5c', '\x2232f862dea1a1d2f0c505a51793a9c88f09eb629b937786ba7e2fe73e06937e');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 2, '\x7fbe69c51946d6dd77417f8bc3c03b561965b78ab45e10f25d16624bdede00af', '\x7fbe69c51946d6dd77417f8bc3c03b561965b78ab45e10f25d16624bdede00af');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 3, '\xb04f5dfa186c4700adccd8f623f7842175515abf2ada34a072754a50d78cc30e', '\x44652e01c7c03aa1fe326f61c74cd876aa126bbb416f7ea7f7ffdc3da5a8998f');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 4, '\x552b7b685aa49dfccd400b24ef31cd7efb70c95e90bd202d7004e41dc1dd124f', '\x552b7b685aa49dfccd400b24ef31cd7efb70c95e90bd202d7004e41dc1dd124f');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 5, '\x19b5c958c305c7f2b6d4e029ede271caa105d6edba6786488435a7db5140e734', '\xb98c1297866cee88c104de917c477eb219c3d8d17d34105276fecb9cba312eb1');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 6, '\x2cfac9067e9a7f0b14c0285cc03f4ea1468209e2fa08e1fb81942af7aebbc73f', '\x2cfac9067e9a7f0b14c0285cc03f4ea1468209e2fa08e1fb81942af7aebbc73f');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 7, '\x66bd48764532aa31cf9e099ca243c9ff8d41ad4f7994b00b232142ea050a7df8', '\xb5661e0af344502dd183e7b2ea57d6d75888efc2dde59e08fe3a61b17e3e732d');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 8, '\x2436c09866573f36ec575979827a7cfd56c1774a2581011f4fa6c5a3f92c5355', '\x2436c09866573f36ec575979827a7cfd56c1774a2581011f4fa6c5a3f92c5355');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 9, '\x6796c1e848ef0d2396a9785100031af0b5f6d47a56316334df479b691b97ce6a', '\xcf37ceda86fe93f10f9d2833dd991339a38b4da28d82674ea4053273b6b3a446');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 10, '\xd930dd1ad3a29830ad166a22f551e71546a396958e24cf58988d872ea009fb0c', '\xd930dd1ad3a29830ad166a22f551e71546a396958e24cf58988d872ea009fb0c');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 11, '\xc570c8dbf8ce06969c8aa00b3fbf9ea713e1f63900d4132064f4ffe0a4094763', '\x569babeb0d735af895bd941f0baccce6494453ee3ae9605b5ab4c37706b09d10');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 12, '\xa12c389072e79358ce7e1623163d7e84fa222a7e2199d5b10b2aa93ed972d230', '\xa12c389072e79358ce7e1623163d7e84fa222a7e2199d5b10b2aa93ed972d230');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 13, '\x79a33070b18a5ac09b2971bd7cccc8f093845086f4d848ea99d54ffc62a4ea56', '\xdaf2b7054034f402c0cf6d18ab815c124405cf4bd6da4e039af5cf946c0045fb');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 14, '\x5d1f4136aa280c420c68c3ce588c451e827e1bf3834b1c659734cc7ea3600269', '\x5d1f4136aa280c420c68c3ce588c451e827e1bf3834b1c659734cc7ea3600269');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 15, '\xbe19f6f84ef6fe3f22946de78f9e078ceec41e466d0be98bbf241773763788c9', '\x785e802e3ec13bd899bee31bb8770df4f66fe72c3491970f5d8feef9eb4e37ca');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 16, '\xaf47de5da204a0fa63e5999642e9f87c43c05208aee02a33160676e9e1b0e252', '\xaf47de5da204a0fa63e5999642e9f87c43c05208aee02a33160676e9e1b0e252');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 17, '\x04c74723d868658df0e7c6a3f063de49efa8c1a308b0bfbaaa9f75e39c382291', '\x7ec73cc9b888a5959046d769e3f97bfe24d148c1bcc83070593bed377ce0cade');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 18, '\x425e9dabaed40a8eb7d189a6b9f33d06a933d1706550d07ccb5fad6e4cc42453', '\x425e9dabaed40a8eb7d189a6b9f33d06a933d1706550d07ccb5fad6e4cc42453');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 19, '\xfd07b6a65eaef4b1ac4b75c4b07ef62e4c67100e2c9d948b7536fdfeee64fc9a', '\x09c67d4e39f105cdd5c90233b68f8f0f436a37585b117f1d1e92132bb34b1169');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 20, '\xc8deb9acec57de3010118a22873b39a5c3b391e0f780e48abc79db2c7e428b0e', '\xc8deb9acec57de3010118a22873b39a5c3b391e0f780e48abc79db2c7e428b0e');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 21, '\x9c102606b88af2498cf3eebbcb9294a4bd907eee1d72162277b385df78f0baa7', '\x1cae2cd82910a4e9dfdd5c57479e62ac6b8f88825499d8cdc87ffee45008a3c2');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 22, '\xb02e69f7f2a98b88394bbc1494b32f7103bec4e570a8be8e7167a31c91347744', '\xb02e69f7f2a98b88394bbc1494b32f7103bec4e570a8be8e7167a31c91347744');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 23, '\xc4d99a9ec8667d3321bd71c4e3e48a7ade3065994ef59c6db1cc31aa31a8e174', '\xc5cdc6054e29603275a2a19843e30f6d32b7288f3ca34cf3d4deb0530ef0cf8a');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 24, '\x2b4c05a8cf4055fc641fbf56f13bb34530459aa10a8af934b227a2e6337276c5', '\x2b4c05a8cf4055fc641fbf56f13bb34530459aa10a8af934b227a2e6337276c5');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 25, '\x43235cc65ec47582f16658eb72ccf17aaba6b493786539a476293bec868ee57f', '\x8a9838befb9991e12669a2ba10af7cb7b055fbdb2aa05d25a6c12cde5a35c25a');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 26, '\x372d85d607a6222a1cc4c0eadf1121b1fe13d4d6d683673966c99106a7991cf7', '\x372d85d607a6222a1cc4c0eadf1121b1fe13d4d6d683673966c99106a7991cf7');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 27, '\x94071957627dfa92feffcfdac176a7a8ce807995c27473142da31f36090dc39e', '\xa9ee5ac0a3f409956dbb110871949fc9b66910bb9c498b63d5e2dbadffa3c469');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 28, '\x5d2a5042fad1503da481fb60f7d8ec8f50fa94d0c1489bcbe0efa995ad6c1d1f', '\x5d2a5042fad1503da481fb60f7d8ec8f50fa94d0c1489bcbe0efa995ad6c1d1f');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 29, '\x9f2e3591492efb7a699e5f4fcbd8cd8de37face1b3bd75c8f40f5bc55e3bab05', '\x41414856f44eb6ee525dd918fa2d55958525bb36c05cba2e1b1b728556b0d587');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 30, '\x3b3eb496230bb51d97ff656a091873f09193a2fe04911495a8a9e00c7866a632', '\x3b3eb496230bb51d97ff656a091873f09193a2fe04911495a8a9e00c7866a632');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 31, '\x0d7565c4f4cec2a18ca087d4004ddf457df703d8632aa46e0eb23cc30f2104f8', '\x92189072660a76c9da81ff3f91c67779765f7ed6db239966a66e5309bf49083d');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 32, '\x074bd8fa21bda72040da773d484398f85a432b1627e7a10595819b6d19ec3e61', '\x074bd8fa21bda72040da773d484398f85a432b1627e7a10595819b6d19ec3e61');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 33, '\x9522060914b58892a0c61ef5c0e44a069e99e74179fd44d7ec9f3e31d7fa081b', '\xb2e6ebb7a956ac81e734168fd93ebc5889419baee37f8dff8475d120217ba8cb');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 34, '\x374f4b92f976ea7fcc151e61bf6c442f4c560ddd9862772b426a5db49027d746', '\x374f4b92f976ea7fcc151e61bf6c442f4c560ddd9862772b426a5db49027d746');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 35, '\x8b00b9c79014fc3f7a98141137efd94dd8c839f776a5e357c71b7cb333328e9a', '\x4d0544f1786b0c4229b9b9d59d7f9f5c75ddbd1b83e472dc8da610bc151b5411');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 36, '\xcf6bdc067509132e9cd41039ab8db29f9e362155481ccc5d990d20792f0c7336', '\xcf6bdc067509132e9cd41039ab8db29f9e362155481ccc5d990d20792f0c7336');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 37, '\x1878b42a8cffbf473c7382c9b1907f94ea812a6c816219c0b5908dddc34da4d4', '\x10b4ad5bf5700747b731e81c7af1820bb8fd33055919bde819095721fe179953');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 38, '\x425ba4712093314f8633b8695326e72129770c4dcb82ebacd8ab8c64760c9fd8', '\x425ba4712093314f8633b8695326e72129770c4dcb82ebacd8ab8c64760c9fd8');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 39, '\x9ab644f4f49d29271949063578a73baf996be034b3ced7da89d944c9ec628071', '\x2846b1ca1ae7ac36628751444748368316863aee9c738a109182e2b75797f4d1');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 40, '\x585bf2858b99011e608b3ec27c884e08c888ce92a1b55e3ba32e75c560cc14ed', '\x585bf2858b99011e608b3ec27c884e08c888ce92a1b55e3ba32e75c560cc14ed');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 41, '\xcddc1e4119ac99c45333b0fb176a55e3b375f92d447dc3d9d26d1b070269e5d3', '\x96b0035568ee23c91c50a5416908bcd2fedebf034cf61dd7a73d410558841345');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 42, '\x33272f118a797e8e8f9b6de2ba3ed21db58682c516139c389a729ab85e426028', '\x33272f118a797e8e8f9b6de2ba3ed21db58682c516139c389a729ab85e426028');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 43, '\xf622cc6bfb29b5df15717e9af3eada9e3cd94376933f8c2f0aa3be6799c43951', '\x42bbf8ea82b271197502c91f53d828fb72af2b5d4e0097f8da157aa6ba0ac94b');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 44, '\x2b58e5206a5606eee41c3cda0149f69bfcaa553dda5f2dc443ef6a100df438dd', '\x2b58e5206a5606eee41c3cda0149f69bfcaa553dda5f2dc443ef6a100df438dd');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 45, '\x64ac9b050a120bc45a9959554af6788772cf22070cf1af13ef90e2da746d1b33', '\x8b76cd358d473828195d9c962b6184aa10669515bf250bbac7095ef599c45776');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 46, '\xa9d3f24930e7138404b17ec272ba57c876ad57f30c10efe199b5ba63d0e08ce7', '\xa9d3f24930e7138404b17ec272ba57c876ad57f30c10efe199b5ba63d0e08ce7');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 47, '\xff10741dd30915ca16f6652148bd199cf396e30bd34ff6f1304d950146fc93df', '\x960d0c23e7321b3b5b3612679ee43f5970df66a9630a443cb2900a5ca3f1bbd8');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 48, '\xdb721a5ca7f1bfa9f18df2b73d29945581aa0c001bd26a72e33a5d5657f9e884', '\xdb721a5ca7f1bfa9f18df2b73d29945581aa0c001bd26a72e33a5d5657f9e884');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 49, '\x787f69349817546d379b08265d0febf745d59693aad444bae1055b326c8af59c', '\x2a8c97f2b75c30ecb69dbea19d8eb37d45f7d4f92d04b7ccf8bd6d0ac685d4bb');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 50, '\xbd0e0aecc9ed3ff402069990ef77a401311cea37a983dc8854e39fab24ccc9fe', '\xbd0e0aecc9ed3ff402069990ef77a401311cea37a983dc8854e39fab24ccc9fe');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 51, '\x7fd598ffac6e807c73558700b9a652f058ec852469c092170f974fbce6719e36', '\x023d8f3f1dc8e6d63370d294944e734065d0da8ef8d1eb93a06e2c24c38e69a5');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 52, '\x7744e49680d50d552f4c953de0b356b7746cdf263d095594883f05cd607d2113', '\x7744e49680d50d552f4c953de0b356b7746cdf263d095594883f05cd607d2113');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 53, '\x7b239f8bbfd6f807dfb6ae998b15d5a665c9be88df379b8167ace2dbfbdc046d', '\xdf0a4a0d74b703b1a8752a9cfbbea9afe08a23d4aa25b5073c4023bc0561cd42');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 54, '\x5aa1407e21e74ac491bb0a291385c70d5367d97b249831734ea46543a021b02e', '\x5aa1407e21e74ac491bb0a291385c70d5367d97b249831734ea46543a021b02e');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 55, '\x91201d89239903a406d4501ddd8d211a6f781994787d7520dd4cf73a88d77d85', '\xf336959aa0f883fe35c7f568a7e9a1f9e40f7cacda64d04a0a74c4a544ccbaa5');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 56, '\x0bad03b2e9f5edf11b89fdf6d7ec751a5910c2ccfcf46e824424d46e3d1da83d', '\x0bad03b2e9f5edf11b89fdf6d7ec751a5910c2ccfcf46e824424d46e3d1da83d');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 0, '\x442d7fd3b06a73369392c4ed2a7c379f2f9fe0a66808855684ef477b24a0ed45', '\x442d7fd3b06a73369392c4ed2a7c379f2f9fe0a66808855684ef477b24a0ed45');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 1, '\x49c5816780f82368d4b5b8b740d38b20ad49f3da108073807ae3b0ec1372fc01', '\xf139aef7f8da445cf9914e47e339a1f1a81d0f97296a4c6847a0bae398fec552');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 2, '\x6374af2c83ee0d60f98e7c1c7e090b1198607430fe8a6ad96cfaccf5176101f0', '\x6374af2c83ee0d60f98e7c1c7e090b1198607430fe8a6ad96cfaccf5176101f0');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 3, '\xbc1aced4a023768352bada3b2b058014ecce818ebb27152c8ce419073060af0f', '\xbec3f408f3fcb196c84448af4fefb6f6e2e009e6f0d34b8bc7baabd09b222e20');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 4, '\x410ead19cc1efa84545e47045cee9f39dab23ac318b8a5a16eee56a243db6799', '\x410ead19cc1efa84545e47045cee9f39dab23ac318b8a5a16eee56a243db6799');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 5, '\xb50fea0711ea1d8ea1d54921b038f0366f1c12221ff85483a17ddff899e56db3', '\x6001c49435ccdefa100c31babfbf64cc5a2b0e453efd0f3dda76e4cf53ca75cd');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 6, '\xfad23cf11258fc0fffb0b92f92566c3f9db3f3e616d3edecb7f0322f83ac47b0', '\xfad23cf11258fc0fffb0b92f92566c3f9db3f3e616d3edecb7f0322f83ac47b0');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 7, '\xdc1e7b6e40d09f6c06a743a20659cccae95aa51b45ce1585c50c3a2f9ee3087a', '\x28268674b1a7f32d0af5c5e706b37f91345d99909470e7091f9d5afef9eccdcd');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 8, '\xe472d5cc28756fadfb217c1e667af7522ffc22e42a5e959f25ba8a5068731c03', '\xe472d5cc28756fadfb217c1e667af7522ffc22e42a5e959f25ba8a5068731c03');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 9, '\xa3c01037217f7c119b5e9ff9285d0403649610d5785ec201c9f9c4a08446f738', '\xcbb78b18a1f20299dd60aa8566c46c91b22ddd09ed09bb986b25847646810b9c');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 10, '\x0dd36412c0f4f313319e07884255ef1dcf8372d5e6cae87cf69ccfb993e8b2ee', '\x0dd36412c0f4f313319e07884255ef1dcf8372d5e6cae87cf69ccfb993e8b2ee');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 11, '\x84b0e2cf033703768020e3871918707fef067f5e0e51bf8b8da6b03f65069115', '\x58efe7d5fde20738e339378519b978888bce9c1aeb14b4ad8e430b2429618318');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 12, '\x52280ac8b5052b8e23d786449c6ff6d82e685fab45912b8b53eb39c549c6730f', '\x52280ac8b5052b8e23d786449c6ff6d82e685fab45912b8b53eb39c549c6730f');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 13, '\xf0fa83e66bbb189f2e9333643653689fff67a5d1cbbf9c4a5e057515faf62353', '\x9c113919b90d26ad3fea2805a41aec11035a99e02cd220b5892408d5352ce90b');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 14, '\x44548a83e11bb860973cd799a7b0d9ab1cd43421ad5a095caecbabca5013e185', '\x44548a83e11bb860973cd799a7b0d9ab1cd43421ad5a095caecbabca5013e185');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 15, '\xfccd693397d2476fc398d354f2126b54976b824e5f1c3f2d96442f0eeac30eed', '\x44e8906e22cfe5df9c6555922bce3f3a97124a37c336dccc021b61f8d2362a31');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 16, '\xce2990f54302a5ef2d42d4826047a5bb9fe5f94eb992866b9599639d41127eff', '\xce2990f54302a5ef2d42d4826047a5bb9fe5f94eb992866b9599639d41127eff');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 17, '\x23e415917d5f970a0cdbdd6292d64c493f75c6bf3b397ce457c5fd80b4111967', '\x18343cb574fac1a486828a00ccf4c766b1b7a358b24d2f3827d326d4c72241ff');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 18, '\xfb751f07a549f11863adb2d1a783426ccaa72155676401920ace15cdda7ec15c', '\xfb751f07a549f11863adb2d1a783426ccaa72155676401920ace15cdda7ec15c');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 19, '\x23da4520d63f521c5db9fec23bdbcb814998a615c25406b03e529aeb805f7b5a', '\x481d2f4d732c35a95dc54876a39f92391fe41de81a4c60f0bca7134e4ef5df5a');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 20, '\x58a3842013e9f6ec7203ce2dc3374da7cb626b19e58c90bf74ff032075c5ad74', '\x58a3842013e9f6ec7203ce2dc3374da7cb626b19e58c90bf74ff032075c5ad74');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 21, '\xcb30c8ead5f4af3ff9e01d708c92f3bca51119d488c7c03347d487fd2b1f1904', '\x98fd93c649d2f8fc76ff4390f061c9fab64dd0f63cc62528bc05823cf9a0774a');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 22, '\x0748ae47866616a45a129cf9ee4276cbb64205d82c0000f34f76267e759fc5f6', '\x0748ae47866616a45a129cf9ee4276cbb64205d82c0000f34f76267e759fc5f6');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 23, '\x0bdb26033febdf3452cbed5f27b1652fd7ef461619d90cd71b9e4b068ee41dec', '\x4ad3c39edda302f38f06654f624b9bf7446278c497f9b2ab9f3bfb861e94dfb5');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 0, '\x0827275f2af09fccbdd1c5dfc3ecc0908a79fa0c8ed2d3c4e94a2e36716e93fd', '\x0827275f2af09fccbdd1c5dfc3ecc0908a79fa0c8ed2d3c4e94a2e36716e93fd');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 1, '\x4cb0a823451728434211c5e86d6239d93f7659118b94d596184984c2549453d2', '\x71ee034c3a75a971e4b3f8990321d0379cc7832b48aebdcd0cb7ce5410d5b905');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 2, '\x57fb3ffb213a2e69a1a8e41b0e3725502a78c4eb300f4008a23261e160203ae9', '\x57fb3ffb213a2e69a1a8e41b0e3725502a78c4eb300f4008a23261e160203ae9');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 3, '\x36ff22ab8f304cb74c7aff26ac160e1c4cfa3b8134dee70f983d604b51a5d1ce', '\xb5a3327e993470b510f66afd99f0b41d596fe92c969af4d842f083aec5c89b4e');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 4, '\xc41dd8d11a395917a8be86977c1e79c8cfd40614c89ca37cb0f6b117417299c5', '\xc41dd8d11a395917a8be86977c1e79c8cfd40614c89ca37cb0f6b117417299c5');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 5, '\x97e700ce52a54d2f444ddc808086370ca704e53e9de2ff086590f3df65f26cb4', '\x8bc047218c3bdb03934bdb046138e71cc65bcad5368f929cd64b2a1deab216fd');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 6, '\x0921a4609f70c175a65220530c2cc7aeea6d67b8c4967a9380e60daf78654130', '\x0921a4609f70c175a65220530c2cc7aeea6d67b8c4967a9380e60daf78654130');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 7, '\x1c3f7c8066a267da792e14e6b3ad23e3a9688ae95db28f601bd89eed59105c87', '\x36ebdb56754f8d8d4bddd2a0c8f4039ad0e1300724f9564c3b330e4062dcc66e');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 8, '\xf20cb2860ba0abd37ac799db3042b4cda87cc4e18b2fab01ef5ff70b2f8d6e29', '\xf20cb2860ba0abd37ac799db3042b4cda87cc4e18b2fab01ef5ff70b2f8d6e29');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 9, '\x431b3cfd2cae61ae9cfa802386cf534fefa33ec07b1e6e5434e43ab4b503c49a', '\x21378485328d232f84c61b557b4d24bca7863d765353335aa1dab9090ffc47c7');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 10, '\xf4e77d3f91c1114a21a30654b06522b2f364df798b1cd816ba26f5d2a7777ded', '\xf4e77d3f91c1114a21a30654b06522b2f364df798b1cd816ba26f5d2a7777ded');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 11, '\xe2dae9c9b97cd43f9458af91104bd604263dffd1948ab7be1f54a7ab7dc0d264', '\x5e496161a03473cef768059f959d09f984438f822c7e2ad4252f01b5b17390cd');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 12, '\x503f49e3eeef21dfa7f68848d6c2661c5fa280839c4f89b85eb0e15bd396ec23', '\x503f49e3eeef21dfa7f68848d6c2661c5fa280839c4f89b85eb0e15bd396ec23');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 13, '\x553fafceadc591ba9b5cd0ea0dfc84822084603749131bb71b448d6407589269', '\x62b81de79cf8c9a8c3189b25a825a23c68ffe9ae4b5b5b711ec96b45fdf9fe88');

INSERT INTO twin.mt_doc_campaign VALUES ('seven-node', '{"id": "seven-node", "campaign": {"kind": "twin", "ending": {"noise": null, "tolls": {"centre": 1.16}, "reason": null, "outcome": "converged", "evidence": [{"gap": 0.0006097220713774428, "toll": 1.16, "cordon": "centre", "margin": 0, "inbound": 5996.341667571735, "interval": null, "standing": "within_tolerance", "threshold": 6000, "bracket_trial": null}], "best_trial": 9, "pooled_trials": [], "counted_days_needed": null}, "events": 57, "inputs": [{"path": "link.csv", "sha256": "80b05802d24bb36bd545186a514446aa42099afefb439fc11cf17c8542d27f1f"}, {"path": "demand.csv", "sha256": "426f6fba084342d1887c65819408d05c02c41994d789f377734b79d3412cfbc3"}], "parent": null, "scheme": {"name": "seven-node", "twin": {"days": null, "seed": 1, "draws": 1000, "nodes": null, "theta": null, "trips": "demand.csv", "merges": [["1", "7"], ["2", "6"]], "classes": [], "network": "link.csv", "precision": null, "time_unit": "seconds", "speed_unit": null, "length_unit": null, "max_loadings": 500, "merge_weight": 0.5, "route_choice": "probit", "demand_factor": 1, "merge_divisor": 1.5, "value_of_time": 36, "error_variance": 400, "demand_by_hours": {}, "distance_weight": 0, "skip_unreachable": false, "variance_per_time": null, "demand_sensitivity": 0}, "rules": {"max_toll": null, "approvals": 0, "increment": 0.01, "max_change": null, "notice_days": 0}, "method": {"name": "pc", "start": {}, "tolerance": 0.005, "first_toll": 1.00, "max_trials": 40, "relaxation": 1.8, "accept_ratio": 0.9, "initial_step": null, "enlarge_ratio": 0.4}, "cordons": [{"name": "centre", "hours": null, "inside": null, "entries": ["5", "6", "7"], "polygon": null, "threshold": 6000}], "counting": {"days": ["mon", "tue", "wed", "thu", "fri"], "file": {"date": null, "site": null, "time": null, "class": null, "count": null, "rates": null, "sheet": null, "start": null, "where": null, "stamps": null, "encoding": null, "interval": null, "day_first": null, "site_name": null, "time_zone": null, "month_first": null, "decimal_comma": null}, "hours": "07:00-10:00", "exclude": [], "counted_days": 1, "min_coverage": 0.8, "class_weights": {}, "settling_days": 0}, "currency": "USD", "time_zone": "UTC"}, "solver": {"verdict": {"ratio": 0.7972010840440097, "accepted": true, "step_size": 0.00028384087160501423}, "step_size": 0.00028384087160501423, "base_trial": 8, "first_trial": 1, "fitting_since": null, "suspended_since": null}, "trials": [{"from": "2001-01-01", "tolls": {"centre": 0.00}, "closed": {"at": "2026-12-21T17:24:21.981364Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 5, "reason": null}, "levied": {"at": "2026-12-21T17:24:21.599368Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 2, "reason": null}, "through": "2001-01-01", "verdict": null, "forecast": null, "proposal": {"role": "base", "tolls": {"centre": 0.00}, "trial": 1, "computed": {"centre": 0}, "base_trial": null, "adjustments": []}, "proposed": {"at": "2026-12-21T17:24:20.848222Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 1, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-01", "inbound": {"centre": 7798.803028990539}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 7798.803028990539}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2620.574693101546, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2595.8613690504812, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 2582.3669668385114, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-02", "tolls": {"centre": 1.00}, "closed": {"at": "2026-12-21T17:24:22.235369Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 11, "reason": null}, "levied": {"at": "2026-12-21T17:24:22.172017Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 8, "reason": null}, "through": "2001-01-02", "verdict": {"ratio": 0.8139544515120336, "accepted": true, "step_size": 0.0005559252368844324}, "forecast": null, "proposal": {"role": "prediction", "tolls": {"centre": 1.00}, "trial": 2, "computed": {"centre": 1}, "base_trial": 1, "adjustments": []}, "proposed": {"at": "2026-12-21T17:24:21.981364Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 7, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-02", "inbound": {"centre": 6334.65929615036}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6334.65929615036}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2252.2919386206763, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2220.9696418404124, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1861.3977156892718, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-03", "tolls": {"centre": 1.80}, "closed": {"at": "2026-12-21T17:24:22.307768Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 18, "reason": null}, "levied": {"at": "2026-12-21T17:24:22.276304Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 15, "reason": null}, "through": "2001-01-03", "verdict": null, "forecast": null, "proposal": {"role": "base", "tolls": {"centre": 1.80}, "trial": 3, "computed": {"centre": 1.8}, "base_trial": null, "adjustments": []}, "proposed": {"at": "2026-12-21T17:24:22.235369Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 14, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-03", "inbound": {"centre": 4429.746363549083}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 4429.746363549083}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 1711.6704839805116, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 1527.5047019174074, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1190.571177651164, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-04", "tolls": {"centre": 0.93}, "closed": {"at": "2026-12-21T17:24:22.366677Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 23, "reason": null}, "levied": {"at": "2026-12-21T17:24:22.336442Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 20, "reason": null}, "through": "2001-01-04", "verdict": {"ratio": 1.3057204288230997, "accepted": false, "step_size": 0.0005559252368844324}, "forecast": null, "proposal": {"role": "prediction", "tolls": {"centre": 0.93}, "trial": 4, "computed": {"centre": 0.9270563751873827}, "base_trial": 3, "adjustments": [{"to": 0.93, "from": 0.927056375187383, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:24:22.307768Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 19, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-04", "inbound": {"centre": 6473.144823821264}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6473.144823821264}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2294.4499497872457, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2265.900924413096, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1912.7939496209226, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-05", "tolls": {"centre": 1.35}, "closed": {"at": "2026-12-21T17:24:22.41405Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 30, "reason": null}, "levied": {"at": "2026-12-21T17:24:22.383181Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 27, "reason": null}, "through": "2001-01-05", "verdict": {"ratio": 0.6930620906147217, "accepted": true, "step_size": 0.00028384087160501423}, "forecast": null, "proposal": {"role": "prediction", "tolls": {"centre": 1.35}, "trial": 5, "computed": {"centre": 1.3542978391888285}, "base_trial": 3, "adjustments": [{"to": 1.35, "from": 1.35429783918883, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:24:22.366677Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 26, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-05", "inbound": {"centre": 5528.5237841970375}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5528.5237841970375}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2001.9550636169167, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 1930.688948869675, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1595.879771710446, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-06", "tolls": {"centre": 1.02}, "closed": {"at": "2026-12-21T17:24:22.458588Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 37, "reason": null}, "levied": {"at": "2026-12-21T17:24:22.427317Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 34, "reason": null}, "through": "2001-01-08", "verdict": null, "forecast": null, "proposal": {"role": "base", "tolls": {"centre": 1.02}, "trial": 6, "computed": {"centre": 1.0152041546623711}, "base_trial": null, "adjustments": [{"to": 1.02, "from": 1.01520415466237, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:24:22.41405Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 33, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-08", "inbound": {"centre": 6295.247899480462}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6295.247899480462}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2244.342766899214, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2207.7066710806225, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1843.1984615006259, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-09", "tolls": {"centre": 1.10}, "closed": {"at": "2026-12-21T17:24:22.504679Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 42, "reason": null}, "levied": {"at": "2026-12-21T17:24:22.473477Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 39, "reason": null}, "through": "2001-01-09", "verdict": {"ratio": 0.5909902999011624, "accepted": true, "step_size": 0.00028384087160501423}, "forecast": null, "proposal": {"role": "prediction", "tolls": {"centre": 1.10}, "trial": 7, "computed": {"centre": 1.103803421128084}, "base_trial": 6, "adjustments": [{"to": 1.10, "from": 1.10380342112808, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:24:22.458588Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 38, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-09", "inbound": {"centre": 6128.678427914417}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6128.678427914417}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2189.576262409818, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2144.3332155932644, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1794.7689499113349, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-10", "tolls": {"centre": 1.18}, "closed": {"at": "2026-12-21T17:24:22.549142Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 49, "reason": null}, "levied": {"at": "2026-12-21T17:24:22.516771Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 46, "reason": null}, "through": "2001-01-10", "verdict": null, "forecast": null, "proposal": {"role": "base", "tolls": {"centre": 1.18}, "trial": 8, "computed": {"centre": 1.1807383757130867}, "base_trial": null, "adjustments": [{"to": 1.18, "from": 1.18073837571309, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:24:22.504679Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 45, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-10", "inbound": {"centre": 5940.1692721350855}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5940.1692721350855}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2127.6184263041378, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2084.0681399435257, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1728.4827058874223, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-11", "tolls": {"centre": 1.16}, "closed": {"at": "2026-12-21T17:24:22.598474Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 54, "reason": null}, "levied": {"at": "2026-12-21T17:24:22.561967Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 51, "reason": null}, "through": "2001-01-11", "verdict": {"ratio": 0.7972010840440097, "accepted": true, "step_size": 0.00028384087160501423}, "forecast": null, "proposal": {"role": "prediction", "tolls": {"centre": 1.16}, "trial": 9, "computed": {"centre": 1.1630175940540601}, "base_trial": 8, "adjustments": [{"to": 1.16, "from": 1.16301759405406, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:24:22.549142Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 50, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-11", "inbound": {"centre": 5996.341667571735}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5996.341667571735}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2145.8237832283285, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2106.7024866847405, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1743.8153976586661, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}], "authors": ["analyst"], "readings": 27, "discarded": [], "exclusions": [], "updated_at": "2026-12-21T17:24:22.598474Z", "calibration": null, "quiet_periods": [], "latest_reading": "2001-01-11T07:00:00Z", "method_version": 1, "amended_since_ending": false}}', '2026-12-21 17:24:22.596309+00', 'Twin.Application.Store.Projections.CampaignDocument', 57);
INSERT INTO twin.mt_doc_campaign VALUES ('seven-node-fit', '{"id": "seven-node-fit", "campaign": {"kind": "twin", "ending": {"noise": null, "tolls": {"centre": 1.15}, "reason": null, "outcome": "converged", "evidence": [{"gap": 0.003121413173727433, "toll": 1.15, "cordon": "centre", "margin": 0, "inbound": 6018.728479042365, "interval": null, "standing": "within_tolerance", "threshold": 6000, "bracket_trial": null}], "best_trial": 4, "pooled_trials": [], "counted_days_needed": null}, "events": 24, "inputs": [{"path": "link.csv", "sha256": "80b05802d24bb36bd545186a514446aa42099afefb439fc11cf17c8542d27f1f"}, {"path": "demand.csv", "sha256": "426f6fba084342d1887c65819408d05c02c41994d789f377734b79d3412cfbc3"}], "parent": null, "scheme": {"name": "seven-node-fit", "twin": {"days": null, "seed": 1, "draws": 1000, "nodes": null, "theta": null, "trips": "demand.csv", "merges": [["1", "7"], ["2", "6"]], "classes": [], "network": "link.csv", "precision": null, "time_unit": "seconds", "speed_unit": null, "length_unit": null, "max_loadings": 500, "merge_weight": 0.5, "route_choice": "probit", "demand_factor": 1, "merge_divisor": 1.5, "value_of_time": 36, "error_variance": 400, "demand_by_hours": {}, "distance_weight": 0, "skip_unreachable": false, "variance_per_time": null, "demand_sensitivity": 0}, "rules": {"max_toll": null, "approvals": 0, "increment": 0.01, "max_change": null, "notice_days": 0}, "method": {"name": "fit", "start": {}, "tolerance": 0.005, "first_toll": 1.00, "max_trials": 40, "relaxation": 1.8, "accept_ratio": 0.9, "initial_step": null, "enlarge_ratio": 0.4}, "cordons": [{"name": "centre", "hours": null, "inside": null, "entries": ["5", "6", "7"], "polygon": null, "threshold": 6000}], "counting": {"days": ["mon", "tue", "wed", "thu", "fri"], "file": {"date": null, "site": null, "time": null, "class": null, "count": null, "rates": null, "sheet": null, "start": null, "where": null, "stamps": null, "encoding": null, "interval": null, "day_first": null, "site_name": null, "time_zone": null, "month_first": null, "decimal_comma": null}, "hours": "07:00-10:00", "exclude": [], "counted_days": 1, "min_coverage": 0.8, "class_weights": {}, "settling_days": 0}, "currency": "USD", "time_zone": "UTC"}, "solver": {"verdict": null, "step_size": null, "base_trial": null, "first_trial": 1, "fitting_since": 2, "suspended_since": null}, "trials": [{"from": "2001-01-01", "tolls": {"centre": 0.00}, "closed": {"at": "2026-12-21T17:24:25.261852Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 5, "reason": null}, "levied": {"at": "2026-12-21T17:24:24.985443Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 2, "reason": null}, "through": "2001-01-01", "verdict": null, "forecast": null, "proposal": {"role": "base", "tolls": {"centre": 0.00}, "trial": 1, "computed": {"centre": 0}, "base_trial": null, "adjustments": []}, "proposed": {"at": "2026-12-21T17:24:24.092795Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 1, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-01", "inbound": {"centre": 7798.803028990539}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 7798.803028990539}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2620.574693101546, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2595.8613690504812, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 2582.3669668385114, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-02", "tolls": {"centre": 1.00}, "closed": {"at": "2026-12-21T17:24:25.441858Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 10, "reason": null}, "levied": {"at": "2026-12-21T17:24:25.405782Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 7, "reason": null}, "through": "2001-01-02", "verdict": null, "forecast": null, "proposal": {"role": "fit", "tolls": {"centre": 1.00}, "trial": 2, "computed": {"centre": 1}, "base_trial": null, "adjustments": []}, "proposed": {"at": "2026-12-21T17:24:25.261852Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 6, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-02", "inbound": {"centre": 6334.65929615036}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6334.65929615036}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2252.2919386206763, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2220.9696418404124, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1861.3977156892718, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-03", "tolls": {"centre": 1.23}, "closed": {"at": "2026-12-21T17:24:25.63495Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 16, "reason": null}, "levied": {"at": "2026-12-21T17:24:25.611801Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 13, "reason": null}, "through": "2001-01-03", "verdict": null, "forecast": null, "proposal": {"role": "fit", "tolls": {"centre": 1.23}, "trial": 3, "computed": {"centre": 1.228569974821516}, "base_trial": null, "adjustments": [{"to": 1.23, "from": 1.22856997482152, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:24:25.441858Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 12, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-03", "inbound": {"centre": 5812.59744775313}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5812.59744775313}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2086.1260627992706, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2040.617080142744, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1685.8543048111148, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-04", "tolls": {"centre": 1.15}, "closed": {"at": "2026-12-21T17:24:25.684287Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 22, "reason": null}, "levied": {"at": "2026-12-21T17:24:25.64658Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 19, "reason": null}, "through": "2001-01-04", "verdict": null, "forecast": null, "proposal": {"role": "fit", "tolls": {"centre": 1.15}, "trial": 4, "computed": {"centre": 1.1500182789317865}, "base_trial": null, "adjustments": [{"to": 1.15, "from": 1.15001827893179, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:24:25.63495Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 18, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-04", "inbound": {"centre": 6018.728479042365}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6018.728479042365}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2154.2947231160856, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2112.5926332896347, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1751.841122636644, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}], "authors": ["analyst"], "readings": 12, "discarded": [], "exclusions": [], "updated_at": "2026-12-21T17:24:25.684287Z", "calibration": null, "quiet_periods": [], "latest_reading": "2001-01-04T07:00:00Z", "method_version": 1, "amended_since_ending": false}}', '2026-12-21 17:24:25.683355+00', 'Twin.Application.Store.Projections.CampaignDocument', 24);
INSERT INTO twin.mt_doc_campaign VALUES ('old-town', '{"id": "old-town", "campaign": {"kind": "live", "ending": null, "events": 14, "inputs": [], "parent": null, "scheme": {"name": "old-town", "twin": null, "rules": {"max_toll": 8, "approvals": 1, "increment": 0.10, "max_change": null, "notice_days": 0}, "method": {"name": "pc", "start": {}, "tolerance": 0.03, "first_toll": 2.00, "max_trials": 40, "relaxation": 1.8, "accept_ratio": 0.9, "initial_step": null, "enlarge_ratio": 0.4}, "cordons": [{"name": "centre", "hours": null, "inside": null, "entries": ["north-gate", "river-bridge", "station-road"], "polygon": null, "threshold": 2400}], "counting": {"days": ["mon", "tue", "wed", "thu", "fri"], "file": {"date": null, "site": null, "time": null, "class": null, "count": null, "rates": null, "sheet": null, "start": null, "where": null, "stamps": null, "encoding": null, "interval": null, "day_first": null, "site_name": null, "time_zone": null, "month_first": null, "decimal_comma": null}, "hours": "07:00-10:00", "exclude": [], "counted_days": 8, "min_coverage": 0.8, "class_weights": {}, "settling_days": 7}, "currency": "EUR", "time_zone": "Europe/Berlin"}, "solver": {"verdict": null, "step_size": 0.0033097798352971874, "base_trial": 1, "first_trial": 1, "fitting_since": null, "suspended_since": null}, "trials": [{"from": "2025-05-12", "tolls": {"centre": 0.00}, "closed": {"at": "2026-12-21T17:24:36.958741Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 7, "reason": null}, "levied": {"at": "2026-12-21T17:24:30.587732Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 3, "reason": null}, "through": "2025-05-30", "verdict": null, "forecast": null, "proposal": {"role": "base", "tolls": {"centre": 0.00}, "trial": 1, "computed": {"centre": 0}, "base_trial": null, "adjustments": []}, "proposed": {"at": "2026-12-21T17:24:26.949708Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 1, "reason": null}, "approvals": [{"at": "2026-12-21T17:24:28.726939Z", "actor": {"kind": "stated", "name": "approver"}, "event": 2, "reason": null}], "overrides": [], "superseded": false, "thresholds": {"centre": 2400}, "measurement": {"days": [{"date": "2025-05-19", "inbound": {"centre": 3046.3333333333335}, "estimated_share": 0}, {"date": "2025-05-20", "inbound": {"centre": 3058}, "estimated_share": 0}, {"date": "2025-05-21", "inbound": {"centre": 3024.0948690621176}, "estimated_share": 0.08832225198839529}, {"date": "2025-05-22", "inbound": {"centre": 3035}, "estimated_share": 0}, {"date": "2025-05-23", "inbound": {"centre": 2991.6666666666665}, "estimated_share": 0}, {"date": "2025-05-26", "inbound": {"centre": 3028.3333333333335}, "estimated_share": 0}, {"date": "2025-05-27", "inbound": {"centre": 2960.6666666666665}, "estimated_share": 0}, {"date": "2025-05-28", "inbound": {"centre": 2922.3333333333335}, "estimated_share": 0}, {"date": "2025-05-30", "inbound": {"centre": 2972}, "estimated_share": 0}], "exact": false, "inbound": {"centre": 3004.2698002661614}, "by_class": [], "by_entry": [{"site": "north-gate", "cordon": "centre", "inbound": 1258.8148148148148, "estimated_share": 0}, {"site": "river-bridge", "cordon": "centre", "inbound": 1051.5925925925926, "estimated_share": 0}, {"site": "station-road", "cordon": "centre", "inbound": 693.8623928587539, "estimated_share": 0.042771027770069484}], "coverage": {"centre": 0.9901216569593919}, "findings": [{"days": 1, "flow": null, "kind": "missing", "class": null, "cordon": "centre", "period": {"end": "2025-05-21T09:00:00", "site": "station-road", "start": "2025-05-21T08:00:00"}, "seconds": 3600, "usual_flow": null}], "left_out": [{"date": "2025-05-12", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-13", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-14", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-15", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-16", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-29", "cordon": null, "reason": "excluded", "coverage": null}], "standard_error": {"centre": 15.086649814270412}, "estimated_share": {"centre": 0.0098783430406082}, "unlisted_findings": 0}, "recorded_late": true, "missed_precision": false}, {"from": "2025-06-16", "tolls": {"centre": 2.00}, "closed": null, "levied": {"at": "2026-12-21T17:24:43.843614Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 13, "reason": null}, "through": null, "verdict": null, "forecast": null, "proposal": {"role": "prediction", "tolls": {"centre": 2.00}, "trial": 2, "computed": {"centre": 2}, "base_trial": 1, "adjustments": []}, "proposed": {"at": "2026-12-21T17:24:36.958741Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 10, "reason": null}, "approvals": [{"at": "2026-12-21T17:24:41.811731Z", "actor": {"kind": "stated", "name": "approver"}, "event": 12, "reason": null}], "overrides": [], "superseded": false, "thresholds": null, "measurement": null, "recorded_late": true, "missed_precision": false}], "authors": ["analyst"], "readings": 285, "discarded": [], "exclusions": [{"event": 6, "period": {"end": "2025-05-30T00:00:00", "site": null, "start": "2025-05-29T00:00:00"}, "reason": "Ascension Day"}], "updated_at": "2026-12-21T17:24:43.843614Z", "calibration": null, "quiet_periods": [], "latest_reading": "2025-05-30T08:00:00Z", "method_version": 1, "amended_since_ending": false}}', '2026-12-21 17:24:43.689432+00', 'Twin.Application.Store.Projections.CampaignDocument', 14);

INSERT INTO twin.mt_events VALUES (1, '9f6a7fee-4e5f-4df1-872c-31175872ce9c', 'seven-node', 1, '{"kind": "twin", "inputs": [{"path": "link.csv", "sha256": "80b05802d24bb36bd545186a514446aa42099afefb439fc11cf17c8542d27f1f"}, {"path": "demand.csv", "sha256": "426f6fba084342d1887c65819408d05c02c41994d789f377734b79d3412cfbc3"}], "parent": null, "scheme": {"name": "seven-node", "twin": {"days": null, "seed": 1, "draws": 1000, "nodes": null, "theta": null, "trips": "demand.csv", "merges": [["1", "7"], ["2", "6"]], "classes": [], "network": "link.csv", "precision": null, "time_unit": "seconds", "speed_unit": null, "length_unit": null, "max_loadings": 500, "merge_weight": 0.5, "route_choice": "probit", "demand_factor": 1, "merge_divisor": 1.5, "value_of_time": 36, "error_variance": 400, "demand_by_hours": {}, "distance_weight": 0, "skip_unreachable": false, "variance_per_time": null, "demand_sensitivity": 0}, "rules": {"max_toll": null, "approvals": 0, "increment": 0.01, "max_change": null, "notice_days": 0}, "method": {"name": "pc", "start": {}, "tolerance": 0.005, "first_toll": 1.00, "max_trials": 40, "relaxation": 1.8, "accept_ratio": 0.9, "initial_step": null, "enlarge_ratio": 0.4}, "cordons": [{"name": "centre", "hours": null, "inside": null, "entries": ["5", "6", "7"], "polygon": null, "threshold": 6000}], "counting": {"days": ["mon", "tue", "wed", "thu", "fri"], "file": {"date": null, "site": null, "time": null, "class": null, "count": null, "rates": null, "sheet": null, "start": null, "where": null, "stamps": null, "encoding": null, "interval": null, "day_first": null, "site_name": null, "time_zone": null, "month_first": null, "decimal_comma": null}, "hours": "07:00-10:00", "exclude": [], "counted_days": 1, "min_coverage": 0.8, "class_weights": {}, "settling_days": 0}, "currency": "USD", "time_zone": "UTC"}, "method_version": 1}', NULL, 'campaign_opened', '2026-12-21 17:24:20.848222+00', '*DEFAULT*', 'Twin.Pricing.Events.CampaignOpened, Twin.Pricing', '{"actor": "analyst", "command": "open_campaign", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "0"}', false);
INSERT INTO twin.mt_events VALUES (2, 'd7b4e572-8046-4936-9ccc-d8fe739b2aba', 'seven-node', 2, '{"role": "base", "tolls": {"centre": 0.00}, "trial": 1, "computed": {"centre": 0}, "base_trial": null, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:24:20.848222+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "open_campaign", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "0"}', false);
INSERT INTO twin.mt_events VALUES (3, '3dc646a9-47d8-40b2-8fbf-22a76e8a439d', 'seven-node', 3, '{"from": "2001-01-01", "tolls": {"centre": 0.00}, "trial": 1, "announced": "2001-01-01", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:21.599368+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "2"}', false);
INSERT INTO twin.mt_events VALUES (4, '36461fc9-b9af-446b-926d-7123e9c66746', 'seven-node', 4, '{"runs": [{"site": "5", "class": "", "start": "2001-01-01T07:00:00Z", "counts": [7861.7240793046385], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-01T07:00:00Z", "counts": [7787.584107151444], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-01T07:00:00Z", "counts": [7747.100900515534], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:21.859326+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "3"}', false);
INSERT INTO twin.mt_events VALUES (5, '90cac9e6-866f-4885-b0a5-e1a8e8f1c31e', 'seven-node', 5, '{"hours": "07:00-10:00", "trial": 1, "loadings": 15, "residual": 0.00055712273268415, "inbound_error": {"centre": 39.03369594331028}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:21.859326+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "4"}', false);
INSERT INTO twin.mt_events VALUES (6, '6579799e-e3fb-4772-a75d-afd62b027a22', 'seven-node', 6, '{"trial": 1, "through": "2001-01-01", "measurement": {"days": [{"date": "2001-01-01", "inbound": {"centre": 7798.803028990539}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 7798.803028990539}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2620.574693101546, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2595.8613690504812, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 2582.3669668385114, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:21.981364+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "5"}', false);
INSERT INTO twin.mt_events VALUES (7, '7acaab53-f8a6-4084-9ff5-abd591ec42aa', 'seven-node', 7, '{"to": 0.0005559252368844324, "from": null, "reason": "first_toll"}', NULL, 'step_size_changed', '2026-12-21 17:24:21.981364+00', '*DEFAULT*', 'Twin.Pricing.Events.StepSizeChanged, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "5"}', false);
INSERT INTO twin.mt_events VALUES (8, 'd59d99be-9bb9-4af6-85d0-4a86939493ed', 'seven-node', 8, '{"role": "prediction", "tolls": {"centre": 1.00}, "trial": 2, "computed": {"centre": 1}, "base_trial": 1, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:24:21.981364+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "5"}', false);
INSERT INTO twin.mt_events VALUES (9, '045264f1-3243-419e-bde2-9d062318e082', 'seven-node', 9, '{"from": "2001-01-02", "tolls": {"centre": 1.00}, "trial": 2, "announced": "2001-01-02", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:22.172017+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "8"}', false);
INSERT INTO twin.mt_events VALUES (10, '5dbadfbf-ed88-415c-a81b-9c954a64824f', 'seven-node', 10, '{"runs": [{"site": "5", "class": "", "start": "2001-01-02T07:00:00Z", "counts": [6756.875815862029], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-02T07:00:00Z", "counts": [6662.908925521237], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-02T07:00:00Z", "counts": [5584.1931470678155], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:22.212562+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "9"}', false);
INSERT INTO twin.mt_events VALUES (11, '25ea2a44-ef02-410b-ab18-406ed8d20be3', 'seven-node', 11, '{"hours": "07:00-10:00", "trial": 2, "loadings": 16, "residual": 0.0006898495446034953, "inbound_error": {"centre": 45.01400568313483}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:22.212562+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "10"}', false);
INSERT INTO twin.mt_events VALUES (12, '24408c72-12e6-48fa-953e-a5ce16952a22', 'seven-node', 12, '{"trial": 2, "through": "2001-01-02", "measurement": {"days": [{"date": "2001-01-02", "inbound": {"centre": 6334.65929615036}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6334.65929615036}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2252.2919386206763, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2220.9696418404124, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1861.3977156892718, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:22.235369+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "11"}', false);
INSERT INTO twin.mt_events VALUES (13, '9ed0bfc7-a11c-4e5e-ac67-977bf00418d4', 'seven-node', 13, '{"limit": 0.9, "ratio": 0.8139544515120336, "trial": 2, "step_size": 0.0005559252368844324, "base_trial": 1, "toll_distance": 1, "slack_distance": 1464.143732840179}', NULL, 'prediction_accepted', '2026-12-21 17:24:22.235369+00', '*DEFAULT*', 'Twin.Pricing.Events.PredictionAccepted, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "11"}', false);
INSERT INTO twin.mt_events VALUES (14, 'bf3b12c5-06fe-4a3e-84b4-f0990d7371c9', 'seven-node', 14, '{"tolls": {"centre": 1.8}, "trial": 2, "alignment": 0.1860455484879664, "direction": {"centre": -0.1860455484879664}, "step_size": 0.0005559252368844324, "base_trial": 1, "relaxation": 1.8, "correction_step": 0.005378604511231841, "direction_squared": 0.03461294611218826}', NULL, 'tolls_corrected', '2026-12-21 17:24:22.235369+00', '*DEFAULT*', 'Twin.Pricing.Events.TollsCorrected, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "11"}', false);
INSERT INTO twin.mt_events VALUES (15, '9dc4555f-ea6e-4b02-8c07-c325db2e50bc', 'seven-node', 15, '{"role": "base", "tolls": {"centre": 1.80}, "trial": 3, "computed": {"centre": 1.8}, "base_trial": null, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:24:22.235369+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "11"}', false);
INSERT INTO twin.mt_events VALUES (17, '33115715-a712-4477-ba05-f6238c5b76b0', 'seven-node', 17, '{"runs": [{"site": "5", "class": "", "start": "2001-01-03T07:00:00Z", "counts": [5135.011451941535], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-03T07:00:00Z", "counts": [4582.514105752222], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-03T07:00:00Z", "counts": [3571.7135329534917], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:22.289609+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "16"}', false);
INSERT INTO twin.mt_events VALUES (18, '7dda89e5-cbaa-47eb-90cc-30ed0bdba91b', 'seven-node', 18, '{"hours": "07:00-10:00", "trial": 3, "loadings": 12, "residual": 0.0007621430870358778, "inbound_error": {"centre": 55.986330765558996}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:22.289609+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "17"}', false);
INSERT INTO twin.mt_events VALUES (19, '2fdf56df-68ca-475a-9dc5-98ccf03eedc3', 'seven-node', 19, '{"trial": 3, "through": "2001-01-03", "measurement": {"days": [{"date": "2001-01-03", "inbound": {"centre": 4429.746363549083}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 4429.746363549083}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 1711.6704839805116, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 1527.5047019174074, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1190.571177651164, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:22.307768+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "18"}', false);
INSERT INTO twin.mt_events VALUES (20, '35255879-17b8-4f80-81a8-bab7fa1aaa5a', 'seven-node', 20, '{"role": "prediction", "tolls": {"centre": 0.93}, "trial": 4, "computed": {"centre": 0.9270563751873827}, "base_trial": 3, "adjustments": [{"to": 0.93, "from": 0.927056375187383, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:24:22.307768+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "18"}', false);
INSERT INTO twin.mt_events VALUES (22, 'a78bfb7e-1653-4c6d-8046-8ab16afc1653', 'seven-node', 22, '{"runs": [{"site": "5", "class": "", "start": "2001-01-04T07:00:00Z", "counts": [6883.349849361737], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-04T07:00:00Z", "counts": [6797.702773239289], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-04T07:00:00Z", "counts": [5738.381848862768], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:22.350565+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "21"}', false);
INSERT INTO twin.mt_events VALUES (23, '524689cd-e1b7-4d20-82b4-4e4a653489ce', 'seven-node', 23, '{"hours": "07:00-10:00", "trial": 4, "loadings": 8, "residual": 0.0005967624479266883, "inbound_error": {"centre": 46.26533435658446}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:22.350565+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "22"}', false);
INSERT INTO twin.mt_events VALUES (37, '321ea193-dd99-47c9-ae67-2c81bc12ff65', 'seven-node', 37, '{"hours": "07:00-10:00", "trial": 6, "loadings": 9, "residual": 0.0005836197968716578, "inbound_error": {"centre": 45.00198374470079}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:22.439469+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "36"}', false);
INSERT INTO twin.mt_events VALUES (16, 'f709ccfb-1a9c-4841-b2d0-365bba0b2f19', 'seven-node', 16, '{"from": "2001-01-03", "tolls": {"centre": 1.80}, "trial": 3, "announced": "2001-01-03", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:22.276304+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "15"}', false);
INSERT INTO twin.mt_events VALUES (21, 'bc0d9002-799e-4e77-8f69-3c85eb40d3a8', 'seven-node', 21, '{"from": "2001-01-04", "tolls": {"centre": 0.93}, "trial": 4, "announced": "2001-01-04", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:22.336442+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "20"}', false);
INSERT INTO twin.mt_events VALUES (28, '1021966c-8d1d-49f4-9cdf-aa56dad366e7', 'seven-node', 28, '{"from": "2001-01-05", "tolls": {"centre": 1.35}, "trial": 5, "announced": "2001-01-05", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:22.383181+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "27"}', false);
INSERT INTO twin.mt_events VALUES (35, '8b116a87-c647-4884-ab3d-8091d48ad699', 'seven-node', 35, '{"from": "2001-01-06", "tolls": {"centre": 1.02}, "trial": 6, "announced": "2001-01-06", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:22.427317+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "34"}', false);
INSERT INTO twin.mt_events VALUES (40, '6fc3c691-ed42-42ae-9611-85cfa19790fc', 'seven-node', 40, '{"from": "2001-01-09", "tolls": {"centre": 1.10}, "trial": 7, "announced": "2001-01-09", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:22.473477+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "39"}', false);
INSERT INTO twin.mt_events VALUES (47, '48e03e32-8ef0-48e5-a763-ae7c8e863b96', 'seven-node', 47, '{"from": "2001-01-10", "tolls": {"centre": 1.18}, "trial": 8, "announced": "2001-01-10", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:22.516771+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "46"}', false);
INSERT INTO twin.mt_events VALUES (52, '23d7668d-0cf0-41ce-89d9-8e2f0d500bfe', 'seven-node', 52, '{"from": "2001-01-11", "tolls": {"centre": 1.16}, "trial": 9, "announced": "2001-01-11", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:22.561967+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "51"}', false);
INSERT INTO twin.mt_events VALUES (24, '0eb669f2-c95b-4995-b2b5-222dfdd7521f', 'seven-node', 24, '{"trial": 4, "through": "2001-01-04", "measurement": {"days": [{"date": "2001-01-04", "inbound": {"centre": 6473.144823821264}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6473.144823821264}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2294.4499497872457, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2265.900924413096, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1912.7939496209226, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:22.366677+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "23"}', false);
INSERT INTO twin.mt_events VALUES (25, '156e43d6-2e4f-4a6e-a4d9-98c3ba067c8f', 'seven-node', 25, '{"limit": 0.9, "ratio": 1.3057204288230997, "trial": 4, "step_size": 0.0005559252368844324, "base_trial": 3, "toll_distance": 0.87, "slack_distance": 2043.3984602721812}', NULL, 'prediction_rejected', '2026-12-21 17:24:22.366677+00', '*DEFAULT*', 'Twin.Pricing.Events.PredictionRejected, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "23"}', false);
INSERT INTO twin.mt_events VALUES (26, 'd5b6b866-1ee4-4aa2-ba75-a960cd1c3a10', 'seven-node', 26, '{"to": 0.00028384087160501423, "from": 0.0005559252368844324, "reason": "rejected"}', NULL, 'step_size_changed', '2026-12-21 17:24:22.366677+00', '*DEFAULT*', 'Twin.Pricing.Events.StepSizeChanged, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "23"}', false);
INSERT INTO twin.mt_events VALUES (27, 'f914ef75-e051-4816-8172-8a7b848b7f39', 'seven-node', 27, '{"role": "prediction", "tolls": {"centre": 1.35}, "trial": 5, "computed": {"centre": 1.3542978391888285}, "base_trial": 3, "adjustments": [{"to": 1.35, "from": 1.35429783918883, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:24:22.366677+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "23"}', false);
INSERT INTO twin.mt_events VALUES (29, '21d6ebf3-512d-477f-9f0e-ff8e65926178', 'seven-node', 29, '{"runs": [{"site": "5", "class": "", "start": "2001-01-05T07:00:00Z", "counts": [6005.86519085075], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-05T07:00:00Z", "counts": [5792.066846609025], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-05T07:00:00Z", "counts": [4787.639315131338], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:22.395852+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "28"}', false);
INSERT INTO twin.mt_events VALUES (30, 'd4be3b25-b76d-469d-a7d5-97299a90dfc0', 'seven-node', 30, '{"hours": "07:00-10:00", "trial": 5, "loadings": 7, "residual": 0.0007877437625710959, "inbound_error": {"centre": 50.997487504089634}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:22.395852+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "29"}', false);
INSERT INTO twin.mt_events VALUES (31, '6a11b2d6-c369-4eef-a610-3ea1cd117d16', 'seven-node', 31, '{"trial": 5, "through": "2001-01-05", "measurement": {"days": [{"date": "2001-01-05", "inbound": {"centre": 5528.5237841970375}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5528.5237841970375}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2001.9550636169167, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 1930.688948869675, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1595.879771710446, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:22.41405+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "30"}', false);
INSERT INTO twin.mt_events VALUES (32, '4355f4c4-1f98-4350-a9dc-4995d83648fc', 'seven-node', 32, '{"limit": 0.9, "ratio": 0.6930620906147217, "trial": 5, "step_size": 0.00028384087160501423, "base_trial": 3, "toll_distance": 0.44999999999999996, "slack_distance": 1098.7774206479544}', NULL, 'prediction_accepted', '2026-12-21 17:24:22.41405+00', '*DEFAULT*', 'Twin.Pricing.Events.PredictionAccepted, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "30"}', false);
INSERT INTO twin.mt_events VALUES (33, '72134c22-f6ee-45cd-84d5-b437f316e7f4', 'seven-node', 33, '{"tolls": {"centre": 1.0152041546623711}, "trial": 5, "alignment": 0.062154926650518846, "direction": {"centre": 0.13812205922337523}, "step_size": 0.00028384087160501423, "base_trial": 3, "relaxation": 1.8, "correction_step": 0.001664550233994428, "direction_squared": 0.019077703244105574}', NULL, 'tolls_corrected', '2026-12-21 17:24:22.41405+00', '*DEFAULT*', 'Twin.Pricing.Events.TollsCorrected, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "30"}', false);
INSERT INTO twin.mt_events VALUES (34, '4a5e7a5f-ae67-4ee2-b75b-82ef2cded7f0', 'seven-node', 34, '{"role": "base", "tolls": {"centre": 1.02}, "trial": 6, "computed": {"centre": 1.0152041546623711}, "base_trial": null, "adjustments": [{"to": 1.02, "from": 1.01520415466237, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:24:22.41405+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "30"}', false);
INSERT INTO twin.mt_events VALUES (36, 'b9a6918d-6fa3-4797-b049-697db69fea50', 'seven-node', 36, '{"runs": [{"site": "5", "class": "", "start": "2001-01-08T07:00:00Z", "counts": [6733.028300697642], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-08T07:00:00Z", "counts": [6623.120013241867], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-08T07:00:00Z", "counts": [5529.595384501878], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:22.439469+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "35"}', false);
INSERT INTO twin.mt_events VALUES (38, 'aac1e4ea-03a6-4644-9a96-f0cc84771883', 'seven-node', 38, '{"trial": 6, "through": "2001-01-08", "measurement": {"days": [{"date": "2001-01-08", "inbound": {"centre": 6295.247899480462}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6295.247899480462}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2244.342766899214, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2207.7066710806225, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1843.1984615006259, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:22.458588+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "37"}', false);
INSERT INTO twin.mt_events VALUES (39, 'bcef1c3a-61e4-4804-aca9-c47a6bbe998f', 'seven-node', 39, '{"role": "prediction", "tolls": {"centre": 1.10}, "trial": 7, "computed": {"centre": 1.103803421128084}, "base_trial": 6, "adjustments": [{"to": 1.10, "from": 1.10380342112808, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:24:22.458588+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "37"}', false);
INSERT INTO twin.mt_events VALUES (41, '84e8a1e2-80be-4e58-b57d-c9e80b4e133b', 'seven-node', 41, '{"runs": [{"site": "5", "class": "", "start": "2001-01-09T07:00:00Z", "counts": [6568.728787229454], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-09T07:00:00Z", "counts": [6432.999646779794], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-09T07:00:00Z", "counts": [5384.306849734005], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:22.485833+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "40"}', false);
INSERT INTO twin.mt_events VALUES (42, '89d9c0e7-6668-4eeb-855b-29450882ed72', 'seven-node', 42, '{"hours": "07:00-10:00", "trial": 7, "loadings": 10, "residual": 0.0005623255690797998, "inbound_error": {"centre": 44.89167752645548}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:22.485833+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "41"}', false);
INSERT INTO twin.mt_events VALUES (43, '69519783-da31-4f2c-8d3a-45c24e838a8d', 'seven-node', 43, '{"trial": 7, "through": "2001-01-09", "measurement": {"days": [{"date": "2001-01-09", "inbound": {"centre": 6128.678427914417}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6128.678427914417}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2189.576262409818, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2144.3332155932644, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1794.7689499113349, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:22.504679+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "42"}', false);
INSERT INTO twin.mt_events VALUES (44, '1b7627bd-eb1f-44bb-8216-62b36c6fa754', 'seven-node', 44, '{"limit": 0.9, "ratio": 0.5909902999011624, "trial": 7, "step_size": 0.00028384087160501423, "base_trial": 6, "toll_distance": 0.08000000000000007, "slack_distance": 166.56947156604565}', NULL, 'prediction_accepted', '2026-12-21 17:24:22.504679+00', '*DEFAULT*', 'Twin.Pricing.Events.PredictionAccepted, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "42"}', false);
INSERT INTO twin.mt_events VALUES (45, '4f0ca2f4-9d5b-4a88-83ae-04df40c6d11b', 'seven-node', 45, '{"tolls": {"centre": 1.1807383757130867}, "trial": 7, "alignment": 0.002617662080632565, "direction": {"centre": -0.032720776007907036}, "step_size": 0.00028384087160501423, "base_trial": 6, "relaxation": 1.8, "correction_step": 0.0012491478044788739, "direction_squared": 0.0010706491825596247}', NULL, 'tolls_corrected', '2026-12-21 17:24:22.504679+00', '*DEFAULT*', 'Twin.Pricing.Events.TollsCorrected, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "42"}', false);
INSERT INTO twin.mt_events VALUES (46, 'c33038b9-0fe5-4c1b-8321-d58070ea9b1a', 'seven-node', 46, '{"role": "base", "tolls": {"centre": 1.18}, "trial": 8, "computed": {"centre": 1.1807383757130867}, "base_trial": null, "adjustments": [{"to": 1.18, "from": 1.18073837571309, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:24:22.504679+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "42"}', false);
INSERT INTO twin.mt_events VALUES (48, 'd4c79816-876b-4dfb-b31a-695f0eef2bf4', 'seven-node', 48, '{"runs": [{"site": "5", "class": "", "start": "2001-01-10T07:00:00Z", "counts": [6382.855278912413], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-10T07:00:00Z", "counts": [6252.2044198305775], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-10T07:00:00Z", "counts": [5185.448117662267], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:22.52996+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "47"}', false);
INSERT INTO twin.mt_events VALUES (49, 'bfd3890c-a505-40e6-a68f-538682500b05', 'seven-node', 49, '{"hours": "07:00-10:00", "trial": 8, "loadings": 16, "residual": 0.0009340121317393228, "inbound_error": {"centre": 47.64733727954377}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:22.52996+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "48"}', false);
INSERT INTO twin.mt_events VALUES (60, 'f0637cda-e924-4e75-a92a-69f104140710', 'seven-node-fit', 3, '{"from": "2001-01-01", "tolls": {"centre": 0.00}, "trial": 1, "announced": "2001-01-01", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:24.985443+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "2"}', false);
INSERT INTO twin.mt_events VALUES (50, '88b46f42-efec-44a9-b892-43a067aa7e00', 'seven-node', 50, '{"trial": 8, "through": "2001-01-10", "measurement": {"days": [{"date": "2001-01-10", "inbound": {"centre": 5940.1692721350855}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5940.1692721350855}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2127.6184263041378, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2084.0681399435257, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1728.4827058874223, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:22.549142+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "49"}', false);
INSERT INTO twin.mt_events VALUES (51, '5c8cb80b-cb47-4201-963c-777b52225634', 'seven-node', 51, '{"role": "prediction", "tolls": {"centre": 1.16}, "trial": 9, "computed": {"centre": 1.1630175940540601}, "base_trial": 8, "adjustments": [{"to": 1.16, "from": 1.16301759405406, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:24:22.549142+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "49"}', false);
INSERT INTO twin.mt_events VALUES (53, '8dd49488-b15e-49da-a05a-200d47b78afd', 'seven-node', 53, '{"runs": [{"site": "5", "class": "", "start": "2001-01-11T07:00:00Z", "counts": [6437.471349684985], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-11T07:00:00Z", "counts": [6320.1074600542215], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-11T07:00:00Z", "counts": [5231.446192975998], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:22.57737+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "52"}', false);
INSERT INTO twin.mt_events VALUES (54, 'b0c6f228-499d-4d2f-8358-3c25acaa3304', 'seven-node', 54, '{"hours": "07:00-10:00", "trial": 9, "loadings": 10, "residual": 0.00037361093672157126, "inbound_error": {"centre": 47.33338259673624}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:22.57737+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "53"}', false);
INSERT INTO twin.mt_events VALUES (55, '1ddc473b-19f8-4986-b573-3e8ac09ed793', 'seven-node', 55, '{"trial": 9, "through": "2001-01-11", "measurement": {"days": [{"date": "2001-01-11", "inbound": {"centre": 5996.341667571735}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5996.341667571735}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2145.8237832283285, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2106.7024866847405, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1743.8153976586661, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:22.598474+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "54"}', false);
INSERT INTO twin.mt_events VALUES (56, 'bae69d02-9e94-4667-a8ea-8fb6d298bcbb', 'seven-node', 56, '{"limit": 0.9, "ratio": 0.7972010840440097, "trial": 9, "step_size": 0.00028384087160501423, "base_trial": 8, "toll_distance": 0.020000000000000018, "slack_distance": 56.17239543664982}', NULL, 'prediction_accepted', '2026-12-21 17:24:22.598474+00', '*DEFAULT*', 'Twin.Pricing.Events.PredictionAccepted, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "54"}', false);
INSERT INTO twin.mt_events VALUES (57, 'f9a67340-f6bd-4eba-a469-efd352dc3753', 'seven-node', 57, '{"noise": null, "tolls": {"centre": 1.16}, "reason": null, "outcome": "converged", "evidence": [{"gap": 0.0006097220713774428, "toll": 1.16, "cordon": "centre", "margin": 0, "inbound": 5996.341667571735, "interval": null, "standing": "within_tolerance", "threshold": 6000, "bracket_trial": null}], "best_trial": 9, "pooled_trials": [], "counted_days_needed": null}', NULL, 'campaign_ended', '2026-12-21 17:24:22.598474+00', '*DEFAULT*', 'Twin.Pricing.Events.CampaignEnded, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "54"}', false);
INSERT INTO twin.mt_events VALUES (58, 'd438aaab-171a-46ec-9277-be0660b0dec8', 'seven-node-fit', 1, '{"kind": "twin", "inputs": [{"path": "link.csv", "sha256": "80b05802d24bb36bd545186a514446aa42099afefb439fc11cf17c8542d27f1f"}, {"path": "demand.csv", "sha256": "426f6fba084342d1887c65819408d05c02c41994d789f377734b79d3412cfbc3"}], "parent": null, "scheme": {"name": "seven-node-fit", "twin": {"days": null, "seed": 1, "draws": 1000, "nodes": null, "theta": null, "trips": "demand.csv", "merges": [["1", "7"], ["2", "6"]], "classes": [], "network": "link.csv", "precision": null, "time_unit": "seconds", "speed_unit": null, "length_unit": null, "max_loadings": 500, "merge_weight": 0.5, "route_choice": "probit", "demand_factor": 1, "merge_divisor": 1.5, "value_of_time": 36, "error_variance": 400, "demand_by_hours": {}, "distance_weight": 0, "skip_unreachable": false, "variance_per_time": null, "demand_sensitivity": 0}, "rules": {"max_toll": null, "approvals": 0, "increment": 0.01, "max_change": null, "notice_days": 0}, "method": {"name": "fit", "start": {}, "tolerance": 0.005, "first_toll": 1.00, "max_trials": 40, "relaxation": 1.8, "accept_ratio": 0.9, "initial_step": null, "enlarge_ratio": 0.4}, "cordons": [{"name": "centre", "hours": null, "inside": null, "entries": ["5", "6", "7"], "polygon": null, "threshold": 6000}], "counting": {"days": ["mon", "tue", "wed", "thu", "fri"], "file": {"date": null, "site": null, "time": null, "class": null, "count": null, "rates": null, "sheet": null, "start": null, "where": null, "stamps": null, "encoding": null, "interval": null, "day_first": null, "site_name": null, "time_zone": null, "month_first": null, "decimal_comma": null}, "hours": "07:00-10:00", "exclude": [], "counted_days": 1, "min_coverage": 0.8, "class_weights": {}, "settling_days": 0}, "currency": "USD", "time_zone": "UTC"}, "method_version": 1}', NULL, 'campaign_opened', '2026-12-21 17:24:24.092795+00', '*DEFAULT*', 'Twin.Pricing.Events.CampaignOpened, Twin.Pricing', '{"actor": "analyst", "command": "open_campaign", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "0"}', false);
INSERT INTO twin.mt_events VALUES (59, '15a08260-4002-4397-9fff-f7d9121ada5a', 'seven-node-fit', 2, '{"role": "base", "tolls": {"centre": 0.00}, "trial": 1, "computed": {"centre": 0}, "base_trial": null, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:24:24.092795+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "open_campaign", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "0"}', false);
INSERT INTO twin.mt_events VALUES (61, '3e20350b-6414-4cea-ba57-11dbe4fc9a9c', 'seven-node-fit', 4, '{"runs": [{"site": "5", "class": "", "start": "2001-01-01T07:00:00Z", "counts": [7861.7240793046385], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-01T07:00:00Z", "counts": [7787.584107151444], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-01T07:00:00Z", "counts": [7747.100900515534], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:25.129747+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "3"}', false);
INSERT INTO twin.mt_events VALUES (62, 'ac360033-cb3f-48b5-a4a6-3a1f621c39ac', 'seven-node-fit', 5, '{"hours": "07:00-10:00", "trial": 1, "loadings": 15, "residual": 0.00055712273268415, "inbound_error": {"centre": 39.03369594331028}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:25.129747+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "4"}', false);
INSERT INTO twin.mt_events VALUES (63, 'd38ad3f5-169a-49ee-9ebe-82de49e8cf24', 'seven-node-fit', 6, '{"trial": 1, "through": "2001-01-01", "measurement": {"days": [{"date": "2001-01-01", "inbound": {"centre": 7798.803028990539}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 7798.803028990539}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2620.574693101546, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2595.8613690504812, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 2582.3669668385114, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:25.261852+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "5"}', false);
INSERT INTO twin.mt_events VALUES (64, 'd67d8059-00ad-455d-8a82-7e99e7855d62', 'seven-node-fit', 7, '{"role": "fit", "tolls": {"centre": 1.00}, "trial": 2, "computed": {"centre": 1}, "base_trial": null, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:24:25.261852+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "5"}', false);
INSERT INTO twin.mt_events VALUES (65, 'ad2d9235-ddc4-43e8-83e8-e561442a090d', 'seven-node-fit', 8, '{"from": "2001-01-02", "tolls": {"centre": 1.00}, "trial": 2, "announced": "2001-01-02", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:25.405782+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "7"}', false);
INSERT INTO twin.mt_events VALUES (66, '9c6c85a6-56ae-441a-a65c-586135c56868', 'seven-node-fit', 9, '{"runs": [{"site": "5", "class": "", "start": "2001-01-02T07:00:00Z", "counts": [6756.875815862029], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-02T07:00:00Z", "counts": [6662.908925521237], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-02T07:00:00Z", "counts": [5584.1931470678155], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:25.426602+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "8"}', false);
INSERT INTO twin.mt_events VALUES (67, 'd9c1397a-72c3-4248-9878-d061900b394d', 'seven-node-fit', 10, '{"hours": "07:00-10:00", "trial": 2, "loadings": 16, "residual": 0.0006898495446034953, "inbound_error": {"centre": 45.01400568313483}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:25.426602+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "9"}', false);
INSERT INTO twin.mt_events VALUES (68, '4c7b97b3-edcd-4c35-a46c-e7256aa42497', 'seven-node-fit', 11, '{"trial": 2, "through": "2001-01-02", "measurement": {"days": [{"date": "2001-01-02", "inbound": {"centre": 6334.65929615036}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6334.65929615036}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2252.2919386206763, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2220.9696418404124, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1861.3977156892718, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:25.441858+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "10"}', false);
INSERT INTO twin.mt_events VALUES (69, 'f23a60b3-65b1-4394-82d1-4f1b7f620ff2', 'seven-node-fit', 12, '{"step": "solved", "trial": 2, "points": [{"tolls": {"centre": 0.00}, "fitted": {"centre": 7798.803028990539}, "trials": [1], "inbound": {"centre": 7798.803028990539}, "standard_error": {"centre": 0}}, {"tolls": {"centre": 1.00}, "fitted": {"centre": 6334.659296150359}, "trials": [2], "inbound": {"centre": 6334.65929615036}, "standard_error": {"centre": 0}}], "shapes": [{"bend": "gentle", "weight": 0.8750602986805645, "coupling": "weak"}, {"bend": "sharp", "weight": 0.12493970131943552, "coupling": "weak"}], "cordons": [{"toll": 1.228569974821516, "cordon": "centre", "lowest": 0, "slopes": {"centre": -1464.1437328402108}, "highest": 5, "inbound": 6000, "solution": 1.228569974821516, "threshold": 6000, "prior_slope": -1464.143732840179, "standard_error": 132.79650547259723}]}', NULL, 'response_fitted', '2026-12-21 17:24:25.441858+00', '*DEFAULT*', 'Twin.Pricing.Events.ResponseFitted, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "10"}', false);
INSERT INTO twin.mt_events VALUES (70, '7ebacb67-0a30-4511-acdf-51d991b2abf3', 'seven-node-fit', 13, '{"role": "fit", "tolls": {"centre": 1.23}, "trial": 3, "computed": {"centre": 1.228569974821516}, "base_trial": null, "adjustments": [{"to": 1.23, "from": 1.22856997482152, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:24:25.441858+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "10"}', false);
INSERT INTO twin.mt_events VALUES (71, 'b3d0048c-a130-4bab-b2b2-14ae0f1493da', 'seven-node-fit', 14, '{"from": "2001-01-03", "tolls": {"centre": 1.23}, "trial": 3, "announced": "2001-01-03", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:25.611801+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "13"}', false);
INSERT INTO twin.mt_events VALUES (72, 'b4de1016-413d-4fad-a3e5-3caa0253b542', 'seven-node-fit', 15, '{"runs": [{"site": "5", "class": "", "start": "2001-01-03T07:00:00Z", "counts": [6258.378188397812], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-03T07:00:00Z", "counts": [6121.851240428232], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-03T07:00:00Z", "counts": [5057.562914433344], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:25.622934+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "14"}', false);
INSERT INTO twin.mt_events VALUES (73, '9b134a66-2605-4adf-98e2-ff79441380c9', 'seven-node-fit', 16, '{"hours": "07:00-10:00", "trial": 3, "loadings": 8, "residual": 0.0007152315644586142, "inbound_error": {"centre": 49.7192743433742}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:25.622934+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "15"}', false);
INSERT INTO twin.mt_events VALUES (74, '2938a6dc-3a93-4dce-ac0a-c1157db9dcd9', 'seven-node-fit', 17, '{"trial": 3, "through": "2001-01-03", "measurement": {"days": [{"date": "2001-01-03", "inbound": {"centre": 5812.59744775313}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5812.59744775313}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2086.1260627992706, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2040.617080142744, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1685.8543048111148, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:25.63495+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "16"}', false);
INSERT INTO twin.mt_events VALUES (75, '0922686a-2ca6-468f-a1b2-efe61b6038fc', 'seven-node-fit', 18, '{"step": "solved", "trial": 3, "points": [{"tolls": {"centre": 0.00}, "fitted": {"centre": 7798.80302899103}, "trials": [1], "inbound": {"centre": 7798.803028990539}, "standard_error": {"centre": 0}}, {"tolls": {"centre": 1.00}, "fitted": {"centre": 6334.65929615025}, "trials": [2], "inbound": {"centre": 6334.65929615036}, "standard_error": {"centre": 0}}, {"tolls": {"centre": 1.23}, "fitted": {"centre": 5812.59744775313}, "trials": [3], "inbound": {"centre": 5812.59744775313}, "standard_error": {"centre": 0}}], "shapes": [{"bend": "gentle", "weight": 0.8604573661887355, "coupling": "weak"}, {"bend": "sharp", "weight": 0.13954263381126453, "coupling": "weak"}], "cordons": [{"toll": 1.1500182789317865, "cordon": "centre", "lowest": 0, "slopes": {"centre": -2311.4151862988815}, "highest": 6.15, "inbound": 6000.000138847404, "solution": 1.1500182789317865, "threshold": 6000, "prior_slope": -1569.5887531738852, "standard_error": 10.35501121808059}]}', NULL, 'response_fitted', '2026-12-21 17:24:25.63495+00', '*DEFAULT*', 'Twin.Pricing.Events.ResponseFitted, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "16"}', false);
INSERT INTO twin.mt_events VALUES (76, 'bc5617fe-0f96-4970-ab85-561216ac1fe9', 'seven-node-fit', 19, '{"role": "fit", "tolls": {"centre": 1.15}, "trial": 4, "computed": {"centre": 1.1500182789317865}, "base_trial": null, "adjustments": [{"to": 1.15, "from": 1.15001827893179, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:24:25.63495+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "16"}', false);
INSERT INTO twin.mt_events VALUES (77, '9e8025c8-c248-476c-87b7-00e10c5f426b', 'seven-node-fit', 20, '{"from": "2001-01-04", "tolls": {"centre": 1.15}, "trial": 4, "announced": "2001-01-04", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:24:25.64658+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "19"}', false);
INSERT INTO twin.mt_events VALUES (78, '72ef19c8-b2a9-4602-9626-6180af756cba', 'seven-node-fit', 21, '{"runs": [{"site": "5", "class": "", "start": "2001-01-04T07:00:00Z", "counts": [6462.884169348257], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-04T07:00:00Z", "counts": [6337.777899868905], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-04T07:00:00Z", "counts": [5255.523367909932], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:24:25.668241+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "20"}', false);
INSERT INTO twin.mt_events VALUES (79, '2d79ab86-760b-4654-9882-66b3db00632e', 'seven-node-fit', 22, '{"hours": "07:00-10:00", "trial": 4, "loadings": 12, "residual": 0.0005146574554438351, "inbound_error": {"centre": 47.16531929786255}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:24:25.668241+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "21"}', false);
INSERT INTO twin.mt_events VALUES (80, 'edfa9f83-3978-4d13-b2e6-eb17043e3d2d', 'seven-node-fit', 23, '{"trial": 4, "through": "2001-01-04", "measurement": {"days": [{"date": "2001-01-04", "inbound": {"centre": 6018.728479042365}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6018.728479042365}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2154.2947231160856, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2112.5926332896347, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1751.841122636644, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:25.684287+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "22"}', false);
INSERT INTO twin.mt_events VALUES (81, '1ab6f1d7-b59c-454c-8b4d-1bc21a8f0f58', 'seven-node-fit', 24, '{"noise": null, "tolls": {"centre": 1.15}, "reason": null, "outcome": "converged", "evidence": [{"gap": 0.003121413173727433, "toll": 1.15, "cordon": "centre", "margin": 0, "inbound": 6018.728479042365, "interval": null, "standing": "within_tolerance", "threshold": 6000, "bracket_trial": null}], "best_trial": 4, "pooled_trials": [], "counted_days_needed": null}', NULL, 'campaign_ended', '2026-12-21 17:24:25.684287+00', '*DEFAULT*', 'Twin.Pricing.Events.CampaignEnded, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "simulated", "command_first_index": "22"}', false);
INSERT INTO twin.mt_events VALUES (82, 'd8629591-f5e1-4c54-b001-7737097557fd', 'old-town', 1, '{"kind": "live", "inputs": [], "parent": null, "scheme": {"name": "old-town", "twin": null, "rules": {"max_toll": 8, "approvals": 1, "increment": 0.10, "max_change": null, "notice_days": 0}, "method": {"name": "pc", "start": {}, "tolerance": 0.03, "first_toll": 2.00, "max_trials": 40, "relaxation": 1.8, "accept_ratio": 0.9, "initial_step": null, "enlarge_ratio": 0.4}, "cordons": [{"name": "centre", "hours": null, "inside": null, "entries": ["north-gate", "river-bridge", "station-road"], "polygon": null, "threshold": 2400}], "counting": {"days": ["mon", "tue", "wed", "thu", "fri"], "file": {"date": null, "site": null, "time": null, "class": null, "count": null, "rates": null, "sheet": null, "start": null, "where": null, "stamps": null, "encoding": null, "interval": null, "day_first": null, "site_name": null, "time_zone": null, "month_first": null, "decimal_comma": null}, "hours": "07:00-10:00", "exclude": [], "counted_days": 8, "min_coverage": 0.8, "class_weights": {}, "settling_days": 7}, "currency": "EUR", "time_zone": "Europe/Berlin"}, "method_version": 1}', NULL, 'campaign_opened', '2026-12-21 17:24:26.949708+00', '*DEFAULT*', 'Twin.Pricing.Events.CampaignOpened, Twin.Pricing', '{"actor": "analyst", "command": "open_campaign", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "0"}', false);
INSERT INTO twin.mt_events VALUES (83, 'ad434e1a-2424-4c6d-ab9f-61fabb66f0da', 'old-town', 2, '{"role": "base", "tolls": {"centre": 0.00}, "trial": 1, "computed": {"centre": 0}, "base_trial": null, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:24:26.949708+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "open_campaign", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "0"}', false);
INSERT INTO twin.mt_events VALUES (84, '717c959b-9d82-49fa-a37a-9dab217a823c', 'old-town', 3, '{"tolls": {"centre": 0.00}, "trial": 1, "reason": null}', NULL, 'trial_approved', '2026-12-21 17:24:28.726939+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialApproved, Twin.Pricing', '{"actor": "approver", "command": "approve_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "2"}', false);
INSERT INTO twin.mt_events VALUES (85, 'ebd7e26c-09f0-410c-9a73-e29344fec97b', 'old-town', 4, '{"from": "2025-05-12", "tolls": {"centre": 0.00}, "trial": 1, "announced": "2026-12-21", "recorded_late": true}', NULL, 'trial_levied', '2026-12-21 17:24:30.587732+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "3"}', false);
INSERT INTO twin.mt_events VALUES (86, '71f918ca-f45f-4dd0-b5c0-1e88a6303409', 'old-town', 5, '{"runs": [{"site": "north-gate", "class": "", "start": "2025-05-12T04:00:00Z", "counts": [696, 1236, 1451, 1088, 758], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-12T04:00:00Z", "counts": [600, 1027, 1210, 877, 618], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-12T04:00:00Z", "counts": [383, 704, 814, 603, 444], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-13T04:00:00Z", "counts": [669, 1273, 1433, 1062, 785], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-13T04:00:00Z", "counts": [582, 1012, 1233, 897, 619], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-13T04:00:00Z", "counts": [381, 698, 815, 596, 426], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-14T04:00:00Z", "counts": [692, 1259, 1468, 1122, 757], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-14T04:00:00Z", "counts": [615, 1044, 1209, 916, 633], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-14T04:00:00Z", "counts": [389, 727, 842, 613, 429], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-15T04:00:00Z", "counts": [708, 1268, 1511, 1059, 768], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-15T04:00:00Z", "counts": [599, 1071, 1214, 918, 634], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-15T04:00:00Z", "counts": [387, 696, 848, 599, 441], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-16T04:00:00Z", "counts": [687, 1278, 1456, 1072, 728], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-16T04:00:00Z", "counts": [582, 1080, 1229, 920, 657], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-16T04:00:00Z", "counts": [391, 739, 779, 595, 396], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-17T04:00:00Z", "counts": [314, 593, 649, 459, 353], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-17T04:00:00Z", "counts": [254, 463, 548, 413, 283], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-17T04:00:00Z", "counts": [176, 304, 383, 271, 192], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-18T04:00:00Z", "counts": [313, 570, 637, 481, 344], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-18T04:00:00Z", "counts": [269, 475, 549, 409, 290], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-18T04:00:00Z", "counts": [176, 316, 361, 278, 192], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-19T04:00:00Z", "counts": [748, 1278, 1469, 1067, 731], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-19T04:00:00Z", "counts": [594, 1048, 1209, 916, 646], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-19T04:00:00Z", "counts": [387, 701, 847, 604, 409], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-20T04:00:00Z", "counts": [698, 1265, 1478, 1081, 796], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-20T04:00:00Z", "counts": [587, 1069, 1257, 890, 653], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-20T04:00:00Z", "counts": [389, 729, 797, 608, 408], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-21T04:00:00Z", "counts": [683, 1257, 1498, 1104, 720], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-21T04:00:00Z", "counts": [563, 1076, 1213, 856, 633], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-21T04:00:00Z", "counts": [372, 680, null, 587, 441], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-22T04:00:00Z", "counts": [690, 1336, 1429, 1065, 749], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-22T04:00:00Z", "counts": [587, 1048, 1259, 891, 642], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-22T04:00:00Z", "counts": [389, 689, 790, 598, 398], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-23T04:00:00Z", "counts": [689, 1255, 1435, 1072, 744], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-23T04:00:00Z", "counts": [587, 1008, 1235, 873, 638], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-23T04:00:00Z", "counts": [381, 693, 789, 615, 409], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-24T04:00:00Z", "counts": [305, 556, 636, 458, 326], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-24T04:00:00Z", "counts": [261, 452, 542, 402, 279], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-24T04:00:00Z", "counts": [165, 324, 357, 264, 184], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-25T04:00:00Z", "counts": [303, 557, 624, 473, 342], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-25T04:00:00Z", "counts": [259, 465, 550, 405, 286], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-25T04:00:00Z", "counts": [167, 297, 364, 264, 185], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-26T04:00:00Z", "counts": [685, 1240, 1513, 1028, 771], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-26T04:00:00Z", "counts": [596, 1104, 1224, 910, 620], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-26T04:00:00Z", "counts": [388, 668, 799, 599, 422], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-27T04:00:00Z", "counts": [702, 1192, 1432, 1045, 745], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-27T04:00:00Z", "counts": [574, 1093, 1167, 916, 647], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-27T04:00:00Z", "counts": [381, 684, 775, 578, 438], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-28T04:00:00Z", "counts": [673, 1189, 1457, 1036, 701], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-28T04:00:00Z", "counts": [552, 1021, 1172, 843, 605], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-28T04:00:00Z", "counts": [368, 686, 784, 579, 401], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-29T04:00:00Z", "counts": [274, 495, 576, 427, 301], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-29T04:00:00Z", "counts": [223, 439, 496, 373, 252], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-29T04:00:00Z", "counts": [159, 285, 326, 252, 167], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-30T04:00:00Z", "counts": [664, 1278, 1444, 1045, 745], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-30T04:00:00Z", "counts": [552, 1031, 1223, 841, 653], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-30T04:00:00Z", "counts": [398, 693, 782, 579, 410], "seconds": 3600}], "source": {"kind": "file", "name": "may.csv", "exact": false, "sha256": "6325b783c8dafa1d0669a25614dc2098ac1eac48ac4984cd1f39c837470fe58e"}}', NULL, 'counts_observed', '2026-12-21 17:24:32.387031+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "4"}', false);
INSERT INTO twin.mt_events VALUES (87, 'd2db51bb-dcfb-4c11-8b34-81d8f38cf065', 'old-town', 6, '{"notes": ["Time: \"start\".", "Count: \"count\".", "Site: \"site\".", "Interval: 1 hour (--interval).", "Stamps mark the start of each interval (--stamps).", "Times without an offset are in Europe/Berlin (--time-zone)."], "tally": {"new": 285, "foreign": 0, "missing": 1, "repeated": 0, "set_aside": 0, "conflicting": 0}, "source": {"kind": "file", "name": "may.csv", "exact": false, "sha256": "6325b783c8dafa1d0669a25614dc2098ac1eac48ac4984cd1f39c837470fe58e"}}', NULL, 'file_imported', '2026-12-21 17:24:32.387031+00', '*DEFAULT*', 'Twin.Pricing.Events.FileImported, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "5"}', false);
INSERT INTO twin.mt_events VALUES (91, '7c87d551-67c0-4e28-ab88-b94faa0aeedc', 'old-town', 7, '{"period": {"end": "2025-05-30T00:00:00", "site": null, "start": "2025-05-29T00:00:00"}, "reason": "Ascension Day"}', NULL, 'period_excluded', '2026-12-21 17:24:35.027857+00', '*DEFAULT*', 'Twin.Pricing.Events.PeriodExcluded, Twin.Pricing', '{"actor": "analyst", "command": "exclude_period", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "6"}', false);
INSERT INTO twin.mt_events VALUES (92, '51988d86-239f-4527-9634-f55cacdca590', 'old-town', 8, '{"trial": 1, "through": "2025-05-30", "measurement": {"days": [{"date": "2025-05-19", "inbound": {"centre": 3046.3333333333335}, "estimated_share": 0}, {"date": "2025-05-20", "inbound": {"centre": 3058}, "estimated_share": 0}, {"date": "2025-05-21", "inbound": {"centre": 3024.0948690621176}, "estimated_share": 0.08832225198839529}, {"date": "2025-05-22", "inbound": {"centre": 3035}, "estimated_share": 0}, {"date": "2025-05-23", "inbound": {"centre": 2991.6666666666665}, "estimated_share": 0}, {"date": "2025-05-26", "inbound": {"centre": 3028.3333333333335}, "estimated_share": 0}, {"date": "2025-05-27", "inbound": {"centre": 2960.6666666666665}, "estimated_share": 0}, {"date": "2025-05-28", "inbound": {"centre": 2922.3333333333335}, "estimated_share": 0}, {"date": "2025-05-30", "inbound": {"centre": 2972}, "estimated_share": 0}], "exact": false, "inbound": {"centre": 3004.2698002661614}, "by_class": [], "by_entry": [{"site": "north-gate", "cordon": "centre", "inbound": 1258.8148148148148, "estimated_share": 0}, {"site": "river-bridge", "cordon": "centre", "inbound": 1051.5925925925926, "estimated_share": 0}, {"site": "station-road", "cordon": "centre", "inbound": 693.8623928587539, "estimated_share": 0.042771027770069484}], "coverage": {"centre": 0.9901216569593919}, "findings": [{"days": 1, "flow": null, "kind": "missing", "class": null, "cordon": "centre", "period": {"end": "2025-05-21T09:00:00", "site": "station-road", "start": "2025-05-21T08:00:00"}, "seconds": 3600, "usual_flow": null}], "left_out": [{"date": "2025-05-12", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-13", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-14", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-15", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-16", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-29", "cordon": null, "reason": "excluded", "coverage": null}], "standard_error": {"centre": 15.086649814270412}, "estimated_share": {"centre": 0.0098783430406082}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:24:36.958741+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "7"}', false);
INSERT INTO twin.mt_events VALUES (93, '87f54395-134a-427a-adf2-e16c5b16a135', 'old-town', 9, '{"risk": null, "noise": {"cordons": [{"daily": 0.016522666045130755, "cordon": "centre", "weekdays": [], "degrees_of_freedom": 8}], "day_to_day": 0.45909090861678126, "between_cordons": 0}, "trial": 1, "evidence": [{"gap": 0.2517790834442339, "toll": 0.00, "cordon": "centre", "margin": 0.022524036787370538, "inbound": 3004.2698002661614, "interval": null, "standing": "unsettled", "threshold": 2400, "bracket_trial": null}], "best_trial": 1, "risk_limit": 0.05, "counted_days_needed": null}', NULL, 'noise_estimated', '2026-12-21 17:24:36.958741+00', '*DEFAULT*', 'Twin.Pricing.Events.NoiseEstimated, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "7"}', false);
INSERT INTO twin.mt_events VALUES (94, 'cc538176-1687-4d24-a9f7-080cb921a3e8', 'old-town', 10, '{"to": 0.0033097798352971874, "from": null, "reason": "first_toll"}', NULL, 'step_size_changed', '2026-12-21 17:24:36.958741+00', '*DEFAULT*', 'Twin.Pricing.Events.StepSizeChanged, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "7"}', false);
INSERT INTO twin.mt_events VALUES (95, 'bef828ee-3402-4a70-9763-ab4f9999c1e1', 'old-town', 11, '{"role": "prediction", "tolls": {"centre": 2.00}, "trial": 2, "computed": {"centre": 2}, "base_trial": 1, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:24:36.958741+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "7"}', false);
INSERT INTO twin.mt_events VALUES (96, 'c8e6f324-cc50-4c47-be43-44d6defe927a', 'old-town', 12, '{"from": null, "as_of": 10, "format": "json", "sha256": "8d93b3dfb01f6122beee4889b979e3e29603f08c1233e03d8e54e354b9c0c3a8", "through": null, "figures_sha256": "9021c8dba61b67d6d01ce16712759ddd3f08937da560a80b878c62839390853d"}', NULL, 'report_issued', '2026-12-21 17:24:39.932756+00', '*DEFAULT*', 'Twin.Pricing.Events.ReportIssued, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "11"}', false);
INSERT INTO twin.mt_events VALUES (97, 'b6e41202-64f3-4b9e-82bd-8a6a9e29a5e5', 'old-town', 13, '{"tolls": {"centre": 2.00}, "trial": 2, "reason": null}', NULL, 'trial_approved', '2026-12-21 17:24:41.811731+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialApproved, Twin.Pricing', '{"actor": "approver", "command": "approve_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "12"}', false);
INSERT INTO twin.mt_events VALUES (98, 'd12ff255-9e30-472d-bc11-b09ae89eb5b9', 'old-town', 14, '{"from": "2025-06-16", "tolls": {"centre": 2.00}, "trial": 2, "announced": "2026-12-21", "recorded_late": true}', NULL, 'trial_levied', '2026-12-21 17:24:43.843614+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+677f193804e75002bcf16e3f083508463cce6c77", "actor_kind": "stated", "command_first_index": "13"}', false);

INSERT INTO twin.mt_streams VALUES ('seven-node', NULL, 57, '2026-12-21 17:24:20.838862+00', '2026-12-21 17:24:20.838862+00', '*DEFAULT*', 0, false);
INSERT INTO twin.mt_streams VALUES ('seven-node-fit', NULL, 24, '2026-12-21 17:24:24.07859+00', '2026-12-21 17:24:24.07859+00', '*DEFAULT*', 0, false);
INSERT INTO twin.mt_streams VALUES ('old-town', NULL, 14, '2026-12-21 17:24:26.922529+00', '2026-12-21 17:24:26.922529+00', '*DEFAULT*', 0, false);

INSERT INTO twin.reading_days VALUES ('seven-node', 11323, '5', '', '\x70620000302a000122e5425db9b5be4003000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11323, '6', '', '\x70620000302a0001d0d80b88956bbe4003000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11323, '7', '', '\x70620000302a00015ebe9dd41943be4003000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11324, '5', '', '\x70620000302a0001bce47735e064ba4009000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11324, '6', '', '\x70620000302a000136cc57afe806ba4009000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11324, '7', '', '\x70620000302a00019613167231d0b54009000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11325, '5', '', '\x70620000302a00015eb283ee020fb44010000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11325, '6', '', '\x70620000302a00017b406f9c83e6b14010000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11325, '7', '', '\x70620000302a0001bbf730546de7ab4010000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11326, '5', '', '\x70620000302a0001304fba8f59e3ba4015000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11326, '6', '', '\x70620000302a0001406ff2e8b38dba4015000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11326, '7', '', '\x70620000302a00019ad9d8c0616ab64015000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11327, '5', '', '\x70620000302a0001c5c8257ddd75b7401c000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11327, '6', '', '\x70620000302a00019cffdb1c11a0b6401c000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11327, '7', '', '\x70620000302a0001ef0c28aaa3b3b2401c000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11330, '5', '', '\x70620000302a0001d4eab63e074dba4023000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11330, '6', '', '\x70620000302a0001e81430b91edfb94023000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11330, '7', '', '\x70620000302a00011c641e6b9899b54023000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11331, '5', '', '\x70620000302a00013fc4cc91baa8b94028000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11331, '6', '', '\x70620000302a0001c4f2d9e8ff20b94028000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11331, '7', '', '\x70620000302a00015644b48d4e08b54028000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11332, '5', '', '\x70620000302a0001c60d8ff3daeeb8402f000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11332, '6', '', '\x70620000302a0001fca6db54346cb8402f000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11332, '7', '', '\x70620000302a000132d0d6b77241b4402f000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11333, '5', '', '\x70620000302a0001fe795faa7825b94034000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11333, '6', '', '\x70620000302a0001828a80821bb0b84034000000');
INSERT INTO twin.reading_days VALUES ('seven-node', 11333, '7', '', '\x70620000302a00019eefb339726fb44034000000');
INSERT INTO twin.reading_days VALUES ('seven-node-fit', 11323, '5', '', '\x70620000302a000122e5425db9b5be4003000000');
INSERT INTO twin.reading_days VALUES ('seven-node-fit', 11323, '6', '', '\x70620000302a0001d0d80b88956bbe4003000000');
INSERT INTO twin.reading_days VALUES ('seven-node-fit', 11323, '7', '', '\x70620000302a00015ebe9dd41943be4003000000');
INSERT INTO twin.reading_days VALUES ('seven-node-fit', 11324, '5', '', '\x70620000302a0001bce47735e064ba4008000000');
INSERT INTO twin.reading_days VALUES ('seven-node-fit', 11324, '6', '', '\x70620000302a000136cc57afe806ba4008000000');
INSERT INTO twin.reading_days VALUES ('seven-node-fit', 11324, '7', '', '\x70620000302a00019613167231d0b54008000000');
INSERT INTO twin.reading_days VALUES ('seven-node-fit', 11325, '5', '', '\x70620000302a00015470f4d06072b8400e000000');
INSERT INTO twin.reading_days VALUES ('seven-node-fit', 11325, '6', '', '\x70620000302a00014a88e4ead9e9b7400e000000');
INSERT INTO twin.reading_days VALUES ('seven-node-fit', 11325, '7', '', '\x70620000302a0001a909291b90c1b3400e000000');
INSERT INTO twin.reading_days VALUES ('seven-node-fit', 11326, '5', '', '\x70620000302a0001e422ec58e23eb94014000000');
INSERT INTO twin.reading_days VALUES ('seven-node-fit', 11326, '6', '', '\x70620000302a000182207224c7c1b84014000000');
INSERT INTO twin.reading_days VALUES ('seven-node-fit', 11326, '7', '', '\x70620000302a0001ef7870fb8587b44014000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20220, 'north-gate', '', '\x40380000100e00000000000000c085400400000050460000100e000000000000005093400400000060540000100e00000000000000ac96400400000070620000100e000000000000000091400400000080700000100e00000000000000b0874004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20220, 'river-bridge', '', '\x40380000100e00000000000000c082400400000050460000100e000000000000000c90400400000060540000100e00000000000000e892400400000070620000100e00000000000000688b400400000080700000100e0000000000000050834004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20220, 'station-road', '', '\x40380000100e00000000000000f077400400000050460000100e000000000000000086400400000060540000100e000000000000007089400400000070620000100e00000000000000d882400400000080700000100e00000000000000c07b4004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20221, 'north-gate', '', '\x40380000100e00000000000000e884400400000050460000100e00000000000000e493400400000060540000100e000000000000006496400400000070620000100e000000000000009890400400000080700000100e0000000000000088884004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20221, 'river-bridge', '', '\x40380000100e000000000000003082400400000050460000100e00000000000000a08f400400000060540000100e000000000000004493400400000070620000100e00000000000000088c400400000080700000100e0000000000000058834004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20221, 'station-road', '', '\x40380000100e00000000000000d077400400000050460000100e00000000000000d085400400000060540000100e000000000000007889400400000070620000100e00000000000000a082400400000080700000100e00000000000000a07a4004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20222, 'north-gate', '', '\x40380000100e00000000000000a085400400000050460000100e00000000000000ac93400400000060540000100e00000000000000f096400400000070620000100e000000000000008891400400000080700000100e00000000000000a8874004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20222, 'river-bridge', '', '\x40380000100e000000000000003883400400000050460000100e000000000000005090400400000060540000100e00000000000000e492400400000070620000100e00000000000000a08c400400000080700000100e00000000000000c8834004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20222, 'station-road', '', '\x40380000100e000000000000005078400400000050460000100e00000000000000b886400400000060540000100e00000000000000508a400400000070620000100e000000000000002883400400000080700000100e00000000000000d07a4004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20223, 'north-gate', '', '\x40380000100e000000000000002086400400000050460000100e00000000000000d093400400000060540000100e000000000000009c97400400000070620000100e000000000000008c90400400000080700000100e0000000000000000884004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20223, 'river-bridge', '', '\x40380000100e00000000000000b882400400000050460000100e00000000000000bc90400400000060540000100e00000000000000f892400400000070620000100e00000000000000b08c400400000080700000100e00000000000000d0834004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20223, 'station-road', '', '\x40380000100e000000000000003078400400000050460000100e00000000000000c085400400000060540000100e00000000000000808a400400000070620000100e00000000000000b882400400000080700000100e00000000000000907b4004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20224, 'north-gate', '', '\x40380000100e000000000000007885400400000050460000100e00000000000000f893400400000060540000100e00000000000000c096400400000070620000100e00000000000000c090400400000080700000100e00000000000000c0864004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20224, 'river-bridge', '', '\x40380000100e000000000000003082400400000050460000100e00000000000000e090400400000060540000100e000000000000003493400400000070620000100e00000000000000c08c400400000080700000100e0000000000000088844004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20224, 'station-road', '', '\x40380000100e000000000000007078400400000050460000100e000000000000001887400400000060540000100e000000000000005888400400000070620000100e000000000000009882400400000080700000100e00000000000000c0784004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20225, 'north-gate', '', '\x40380000100e00000000000000a073400400000050460000100e000000000000008882400400000060540000100e000000000000004884400400000070620000100e00000000000000b07c400400000080700000100e0000000000000010764004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20225, 'river-bridge', '', '\x40380000100e00000000000000c06f400400000050460000100e00000000000000f07c400400000060540000100e000000000000002081400400000070620000100e00000000000000d079400400000080700000100e00000000000000b0714004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20225, 'station-road', '', '\x40380000100e000000000000000066400400000050460000100e000000000000000073400400000060540000100e00000000000000f077400400000070620000100e00000000000000f070400400000080700000100e0000000000000000684004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20226, 'north-gate', '', '\x40380000100e000000000000009073400400000050460000100e00000000000000d081400400000060540000100e00000000000000e883400400000070620000100e00000000000000107e400400000080700000100e0000000000000080754004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20226, 'river-bridge', '', '\x40380000100e00000000000000d070400400000050460000100e00000000000000b07d400400000060540000100e000000000000002881400400000070620000100e000000000000009079400400000080700000100e0000000000000020724004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20226, 'station-road', '', '\x40380000100e000000000000000066400400000050460000100e00000000000000c073400400000060540000100e000000000000009076400400000070620000100e000000000000006071400400000080700000100e0000000000000000684004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20227, 'north-gate', '', '\x40380000100e000000000000006087400400000050460000100e00000000000000f893400400000060540000100e00000000000000f496400400000070620000100e00000000000000ac90400400000080700000100e00000000000000d8864004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20227, 'river-bridge', '', '\x40380000100e000000000000009082400400000050460000100e000000000000006090400400000060540000100e00000000000000e492400400000070620000100e00000000000000a08c400400000080700000100e0000000000000030844004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20227, 'station-road', '', '\x40380000100e000000000000003078400400000050460000100e00000000000000e885400400000060540000100e00000000000000788a400400000070620000100e00000000000000e082400400000080700000100e0000000000000090794004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20228, 'north-gate', '', '\x40380000100e00000000000000d085400400000050460000100e00000000000000c493400400000060540000100e000000000000001897400400000070620000100e00000000000000e490400400000080700000100e00000000000000e0884004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20228, 'river-bridge', '', '\x40380000100e000000000000005882400400000050460000100e00000000000000b490400400000060540000100e00000000000000a493400400000070620000100e00000000000000d08b400400000080700000100e0000000000000068844004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20228, 'station-road', '', '\x40380000100e000000000000005078400400000050460000100e00000000000000c886400400000060540000100e00000000000000e888400400000070620000100e000000000000000083400400000080700000100e0000000000000080794004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20229, 'north-gate', '', '\x40380000100e000000000000005885400400000050460000100e00000000000000a493400400000060540000100e000000000000006897400400000070620000100e000000000000004091400400000080700000100e0000000000000080864004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20229, 'river-bridge', '', '\x40380000100e000000000000009881400400000050460000100e00000000000000d090400400000060540000100e00000000000000f492400400000070620000100e00000000000000c08a400400000080700000100e00000000000000c8834004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20229, 'station-road', '', '\x40380000100e000000000000004077400400000050460000100e000000000000004085400400000060540000100e0000000000000000f0bf0400000070620000100e000000000000005882400400000080700000100e00000000000000907b4004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20230, 'north-gate', '', '\x40380000100e000000000000009085400400000050460000100e00000000000000e094400400000060540000100e000000000000005496400400000070620000100e00000000000000a490400400000080700000100e0000000000000068874004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20230, 'river-bridge', '', '\x40380000100e000000000000005882400400000050460000100e000000000000006090400400000060540000100e00000000000000ac93400400000070620000100e00000000000000d88b400400000080700000100e0000000000000010844004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20230, 'station-road', '', '\x40380000100e000000000000005078400400000050460000100e000000000000008885400400000060540000100e00000000000000b088400400000070620000100e00000000000000b082400400000080700000100e00000000000000e0784004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20231, 'north-gate', '', '\x40380000100e000000000000008885400400000050460000100e000000000000009c93400400000060540000100e000000000000006c96400400000070620000100e00000000000000c090400400000080700000100e0000000000000040874004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20231, 'river-bridge', '', '\x40380000100e000000000000005882400400000050460000100e00000000000000808f400400000060540000100e000000000000004c93400400000070620000100e00000000000000488b400400000080700000100e00000000000000f0834004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20231, 'station-road', '', '\x40380000100e00000000000000d077400400000050460000100e00000000000000a885400400000060540000100e00000000000000a888400400000070620000100e000000000000003883400400000080700000100e0000000000000090794004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20232, 'north-gate', '', '\x40380000100e000000000000001073400400000050460000100e000000000000006081400400000060540000100e00000000000000e083400400000070620000100e00000000000000a07c400400000080700000100e0000000000000060744004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20232, 'river-bridge', '', '\x40380000100e000000000000005070400400000050460000100e00000000000000407c400400000060540000100e00000000000000f080400400000070620000100e000000000000002079400400000080700000100e0000000000000070714004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20232, 'station-road', '', '\x40380000100e00000000000000a064400400000050460000100e000000000000004074400400000060540000100e000000000000005076400400000070620000100e000000000000008070400400000080700000100e0000000000000000674004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20233, 'north-gate', '', '\x40380000100e00000000000000f072400400000050460000100e000000000000006881400400000060540000100e000000000000008083400400000070620000100e00000000000000907d400400000080700000100e0000000000000060754004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20233, 'river-bridge', '', '\x40380000100e000000000000003070400400000050460000100e00000000000000107d400400000060540000100e000000000000003081400400000070620000100e000000000000005079400400000080700000100e00000000000000e0714004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20233, 'station-road', '', '\x40380000100e00000000000000e064400400000050460000100e000000000000009072400400000060540000100e00000000000000c076400400000070620000100e000000000000008070400400000080700000100e0000000000000020674004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20234, 'north-gate', '', '\x40380000100e000000000000006885400400000050460000100e000000000000006093400400000060540000100e00000000000000a497400400000070620000100e000000000000001090400400000080700000100e0000000000000018884004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20234, 'river-bridge', '', '\x40380000100e00000000000000a082400400000050460000100e000000000000004091400400000060540000100e000000000000002093400400000070620000100e00000000000000708c400400000080700000100e0000000000000060834004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20234, 'station-road', '', '\x40380000100e000000000000004078400400000050460000100e00000000000000e084400400000060540000100e00000000000000f888400400000070620000100e00000000000000b882400400000080700000100e00000000000000607a4004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20235, 'north-gate', '', '\x40380000100e00000000000000f085400400000050460000100e00000000000000a092400400000060540000100e000000000000006096400400000070620000100e000000000000005490400400000080700000100e0000000000000048874004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20235, 'river-bridge', '', '\x40380000100e00000000000000f081400400000050460000100e000000000000001491400400000060540000100e000000000000003c92400400000070620000100e00000000000000a08c400400000080700000100e0000000000000038844004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20235, 'station-road', '', '\x40380000100e00000000000000d077400400000050460000100e000000000000006085400400000060540000100e000000000000003888400400000070620000100e000000000000001082400400000080700000100e00000000000000607b4004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20236, 'north-gate', '', '\x40380000100e000000000000000885400400000050460000100e000000000000009492400400000060540000100e00000000000000c496400400000070620000100e000000000000003090400400000080700000100e00000000000000e8854004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20236, 'river-bridge', '', '\x40380000100e000000000000004081400400000050460000100e00000000000000e88f400400000060540000100e000000000000005092400400000070620000100e00000000000000588a400400000080700000100e00000000000000e8824004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20236, 'station-road', '', '\x40380000100e000000000000000077400400000050460000100e000000000000007085400400000060540000100e000000000000008088400400000070620000100e000000000000001882400400000080700000100e0000000000000010794004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20237, 'north-gate', '', '\x40380000100e000000000000002071400400000050460000100e00000000000000f07e400400000060540000100e000000000000000082400400000070620000100e00000000000000b07a400400000080700000100e00000000000000d0724004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20237, 'river-bridge', '', '\x40380000100e00000000000000e06b400400000050460000100e00000000000000707b400400000060540000100e00000000000000007f400400000070620000100e000000000000005077400400000080700000100e00000000000000806f4004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20237, 'station-road', '', '\x40380000100e00000000000000e063400400000050460000100e00000000000000d071400400000060540000100e000000000000006074400400000070620000100e00000000000000806f400400000080700000100e00000000000000e0644004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20238, 'north-gate', '', '\x40380000100e00000000000000c084400400000050460000100e00000000000000f893400400000060540000100e000000000000009096400400000070620000100e000000000000005490400400000080700000100e0000000000000048874004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20238, 'river-bridge', '', '\x40380000100e000000000000004081400400000050460000100e000000000000001c90400400000060540000100e000000000000001c93400400000070620000100e00000000000000488a400400000080700000100e0000000000000068844004000000');
INSERT INTO twin.reading_days VALUES ('old-town', 20238, 'station-road', '', '\x40380000100e00000000000000e078400400000050460000100e00000000000000a885400400000060540000100e000000000000007088400400000070620000100e000000000000001882400400000080700000100e00000000000000a0794004000000');

INSERT INTO twin.store_version VALUES (1);

INSERT INTO twin.tokens VALUES ('ee4ed778dc68', '\xee4ed778dc687dfc840b1fa21c71819255790d9065c4e0b6d07d9b570d938ab7', 'gantries', 'feed', 'old-town', '2026-12-21 17:24:45.423841+00', 'administrator', NULL, NULL, NULL);

SELECT pg_catalog.setval('twin.mt_events_sequence', 98, true);

SELECT pg_catalog.setval('twin.unread_messages_id_seq', 1, false);

ALTER TABLE ONLY twin.feeds
    ADD CONSTRAINT feeds_pkey PRIMARY KEY (campaign, name);

ALTER TABLE ONLY twin.inputs
    ADD CONSTRAINT inputs_pkey PRIMARY KEY (sha256);

ALTER TABLE ONLY twin.ledger_checkpoints
    ADD CONSTRAINT ledger_checkpoints_pkey PRIMARY KEY (campaign, size, verifier_key);

ALTER TABLE ONLY twin.ledger_leaves
    ADD CONSTRAINT ledger_leaves_pkey PRIMARY KEY (campaign, index);

ALTER TABLE ONLY twin.mt_event_progression
    ADD CONSTRAINT pk_mt_event_progression PRIMARY KEY (name);

ALTER TABLE ONLY twin.mt_doc_campaign
    ADD CONSTRAINT pkey_mt_doc_campaign_id PRIMARY KEY (id);

ALTER TABLE ONLY twin.mt_doc_deadletterevent
    ADD CONSTRAINT pkey_mt_doc_deadletterevent_id PRIMARY KEY (id);

ALTER TABLE ONLY twin.mt_event_projection_floors
    ADD CONSTRAINT pkey_mt_event_projection_floors_name_tenant_id PRIMARY KEY (name, tenant_id);

ALTER TABLE ONLY twin.mt_events
    ADD CONSTRAINT pkey_mt_events_seq_id PRIMARY KEY (seq_id);

ALTER TABLE ONLY twin.mt_high_water_skips
    ADD CONSTRAINT pkey_mt_high_water_skips_ending_sequence PRIMARY KEY (ending_sequence);

ALTER TABLE ONLY twin.mt_streams
    ADD CONSTRAINT pkey_mt_streams_id PRIMARY KEY (id);

ALTER TABLE ONLY twin.polls
    ADD CONSTRAINT polls_pkey PRIMARY KEY (feed);

ALTER TABLE ONLY twin.reading_days
    ADD CONSTRAINT reading_days_pkey PRIMARY KEY (campaign, day, site, class);

ALTER TABLE ONLY twin.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);

ALTER TABLE ONLY twin.tokens
    ADD CONSTRAINT tokens_sha256_key UNIQUE (sha256);

ALTER TABLE ONLY twin.unread_messages
    ADD CONSTRAINT unread_messages_campaign_feed_sha256_key UNIQUE (campaign, feed, sha256);

ALTER TABLE ONLY twin.unread_messages
    ADD CONSTRAINT unread_messages_pkey PRIMARY KEY (id);

CREATE UNIQUE INDEX pk_mt_events_stream_and_version ON twin.mt_events USING btree (stream_id, version);

CREATE TRIGGER twin_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON twin.inputs FOR EACH STATEMENT EXECUTE FUNCTION twin.refuse_change();

ALTER TABLE twin.inputs ENABLE ALWAYS TRIGGER twin_append_only;

CREATE TRIGGER twin_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON twin.ledger_checkpoints FOR EACH STATEMENT EXECUTE FUNCTION twin.refuse_change();

ALTER TABLE twin.ledger_checkpoints ENABLE ALWAYS TRIGGER twin_append_only;

CREATE TRIGGER twin_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON twin.ledger_leaves FOR EACH STATEMENT EXECUTE FUNCTION twin.refuse_change();

ALTER TABLE twin.ledger_leaves ENABLE ALWAYS TRIGGER twin_append_only;

CREATE TRIGGER twin_append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON twin.mt_events FOR EACH STATEMENT EXECUTE FUNCTION twin.refuse_change();

ALTER TABLE twin.mt_events ENABLE ALWAYS TRIGGER twin_append_only;

ALTER TABLE ONLY twin.mt_events
    ADD CONSTRAINT fkey_mt_events_stream_id FOREIGN KEY (stream_id) REFERENCES twin.mt_streams(id) ON DELETE CASCADE;

