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
    "timestamp" timestamp with time zone DEFAULT '2026-12-21 17:11:19.403191+00'::timestamp with time zone NOT NULL,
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
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 2, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
2
5Wjw8tmSbFwXmf1j29Lj2sx7FCNJJi15ubBoTmjQAW0=
— twin 11hk2V4sQm2rTUlrh3zGgGqF2pKe5axmLb8XPAFUxN8RInck8D6JzWrGVoo8WisOlUUcwxCI91MtszxkszjDn+GydQQ=
', '2026-12-21 17:11:19.966565+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 3, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
3
H2UH8ynC910RBYeRWK6Pg1eVY1pTwETknZH7UuKyFl0=
— twin 11hk2d0iPMa0TowVz2AG1N/zN9ZNaLQ/bZrTipUYZkAMeESlMmQHl3IE4dZU67X1I0vHvXGYiDVKEXq0LE+zv2g7cQE=
', '2026-12-21 17:11:20.304566+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 8, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
8
Sepkr90zx9n0TW99aoVwlCV7HmOXQj7YkgtwWZVuc3k=
— twin 11hk2d41wH/gF0t5Mp/DAT7JpDRtVj2jQP4MuUdv/TvzSEKwM1lZ1YvNMfy9dBy12yQGHdfN5RzXX6Mm9hvzVLlXnQ0=
', '2026-12-21 17:11:20.677678+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 9, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
9
1QZo6UAes603QAoofqa4IdrWVNHN5lZVsvhHILvR4lo=
— twin 11hk2fOuVS5D+rRSmhUBQ5IyJQQoBWzJ28gFNVn9X1/InEFDLjznSazWotdKhfqg9Vflj4vjDhmSjTGAx6IbJZeSiAI=
', '2026-12-21 17:11:20.716785+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 15, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
15
DvVlZGZOIU/CD8xM0egdr+xmjOrE3TiwzjJp+Qh1QPk=
— twin 11hk2ZAMVOBifxjPTSJjki635sjZ0ZmU/VU3HV6+wX7nAEfwnH7+bzNShCSq0MPC/bxwPdz+u5enUenONL5Ybu88OQQ=
', '2026-12-21 17:11:20.783806+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 16, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
16
jT7r+1rs0f8hA8ObjizE83UkbpsGbrDsMf40zUB+jhg=
— twin 11hk2ez05mx6UGTHHFUbR851kbPUbLmbYlPUQYLeAz9NSqEpGxgoaymqt7ZbbrljnkO0hm1KwuNr61vgdIOS5QPo5wU=
', '2026-12-21 17:11:20.803387+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 20, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
20
t+G760rpshY2QhrugxrPrBEhvgC3uU1Vm13QUKwMZ4E=
— twin 11hk2XKckBnWws599PkY9OwsWWfTl/Zp0VZ8DLYBgJ/eG1cIuNW4EUE5YwEK1C4xVvuCwqswElb1wmQq/Y7mMLvzKws=
', '2026-12-21 17:11:20.844036+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 21, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
21
Igm/jR4L6hjgjVFgcBafNge0UAe2wfic2Qlfv79EV3k=
— twin 11hk2QUugT35lk/qe82mCAJejcCKwce2hQRxsIYcErB0IVGcXpZbt8RQkv24PLg4mTOwysYBUKETUBqOm5Jfc+jt9QU=
', '2026-12-21 17:11:20.859057+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 27, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
27
KDie6dnYvfzRrvaLlLzD/iKAkjtHcmWIpDprlxsGrPA=
— twin 11hk2ekwh2F+ZBXBFb1Og/8CT/7GvyhNFDLGFif8N087WEghvKxk5HrGJ1Oa5R0452K8Sq06fmHNt9LAecNO6rfJjgc=
', '2026-12-21 17:11:20.892875+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 28, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
28
nJ/Fr/yEwD7tl6V/sHoez+AdHIgZOHAXQ7fEPJGUzqg=
— twin 11hk2VU6eeWqz6jUTsig54OQkqABJ/UUKENLj9RdX0PMSUPqIxBDch5qY4mY6hImDuGc7xqnYBxAlL91KjtrgpAyYAo=
', '2026-12-21 17:11:20.907976+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 34, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
34
paxKpYOcZSgYYsIOVtg08F+fH7rw+PZcbQnK7gwhcPo=
— twin 11hk2Rm3kHYtgXCvaD7Laa8yv/KBehH8zYcQejn/hl8ke4+U+epBT58UQKQpCF1UDO4cR2Z/ObIyNPMJcw5xO2sOEAU=
', '2026-12-21 17:11:20.955623+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 35, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
35
klHelrV8JO9joiNUIkEhNO8mVDl7Z0a6V3S7bs9wxyI=
— twin 11hk2eexwvV0u4ZcdG32nlsFeP+p5IoiECABG9L1pmpljg3q+UqJNyUogM/hO47iry8u8y+6NdXmNO5P+I9VZQwSoAQ=
', '2026-12-21 17:11:20.968768+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 39, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
39
qz/L1xdrsXZLd8ye/LHnJ8iA3PqhQ57CLpdLkQgy19g=
— twin 11hk2faLKI2kJosG9/cUu2xjsWGJGtTLwO/NEGa+81oXX45wNQeJYxv7sggyIyXlqSFCwcqQqolppJnz6ixQYluogg4=
', '2026-12-21 17:11:21.006713+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 40, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
40
I6hpIo2cysv/7o5Egn6IUqGKzP6zyrIxZUf253uEfWQ=
— twin 11hk2aQH6A7C3xXQED/Wx/RcLTEPXNcLCnmUJw1OVv3TvljvnwpB7ZyI7f8N8VyaOz0v2AIKFZdEHEc95pTAfgn72wg=
', '2026-12-21 17:11:21.019282+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 46, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
46
WujeXhKKSd5RG+xBA2+ChY46okXrUVoyKbftcBv3I/A=
— twin 11hk2Uzg0US4lu8G1O6v98TvRm2/DC9R8Q66FejjpnsXFf6OrNubqBo4oYQhgXmQBFBUc6eaJQZZrrH9ML2pxzeCWQQ=
', '2026-12-21 17:11:21.053326+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 47, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
47
5qw986k+dYYDVNS/v1qPlEDHu6dW0s1ePg1WYW1DUec=
— twin 11hk2Shil25k5lLvMj26XrnYnhJw4BLgxHB1SpbQ+1dLZJUe1AlDWrh/nPLsz0L5kHEiYewHd3VNpwuRrhS3Zh3/eAQ=
', '2026-12-21 17:11:21.06395+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 51, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
51
Imw9cgxCIk3PS+768tpZ3/xKEQw8Tb/Z78dZFVSb0NU=
— twin 11hk2SzSXHFFOvLPpNH+rKAd1tL/dJu/WqfcOOXBPLLVbjYKT1jCJ9BpJulYv6Rg65xFY2D+EozXEnDSDBlZqbb/xgE=
', '2026-12-21 17:11:21.144079+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 52, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
52
AmxoKbVp5B5UVm2pvHGvNWzoNAwP5eW9j6tTA/pNdb0=
— twin 11hk2csmxCwnn3upvUnCY7sT4c3nYH5O+YViQUzIJzTVnBG97XgxopY8/iuyeC8T2D0la8R6ZUo4UR40t5vsIhwiwQI=
', '2026-12-21 17:11:21.16569+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node', 57, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node
57
CU47BJZC8awlZwb/6BVCt2TQH5/BuTfMSsRr3nHwqHU=
— twin 11hk2Xsq1Y+6Uao/i+8KyjufhiSqF+re77GJZaYQX3+cHE4ziy8ZIjmswQ6Ctpqu/8yUH2Jo3o6r4jHoI/QZwswWKwM=
', '2026-12-21 17:11:21.220376+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 2, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node-fit
2
9ORbXS6EOIYxOGV+9lEZixdMyH56IPTjtvlP2oINhWY=
— twin 11hk2QtwNn7+zTzkWAKmvGDTH64h5+KN2NdVwW6yj9hlM4x/kmfImCXuHnjzPHzA38hiXP0VL7PG+5pEF+mxF6gZZA4=
', '2026-12-21 17:11:23.106114+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 3, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node-fit
3
9D+BKCK9LoWWQQvUADk+6cqsJq7QboWa0EGbGYtO1ys=
— twin 11hk2cMLowXKJWnTQi9Sw2V2LqaGlDPyysOTKiFXAuJvLIXLNa+7Mn9tX7c50GAdolYCeL0Ma0N235qwIDa16+f3tgk=
', '2026-12-21 17:11:23.341157+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 7, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node-fit
7
p8FRLyF0az+wpIJRUmquB7dBK7IDvisKYS4Ozrc7xEU=
— twin 11hk2cyN2EOnIwCFdjZV9i+dHREWlVpyKzMMJTnua4vhsh51BK/t20DCvnbID1BWLsAsvhk9wymUBnulI1MkwE/nYws=
', '2026-12-21 17:11:23.659136+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 8, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node-fit
8
PRZB2RLlicL7e5uv6fUCkHkWBK9aQAG1yKmyEiy0/A8=
— twin 11hk2WQJRb48BOaCD5E2LjOop47PRvdh458yAaAZGhqyI33tYEFeeOhHkpruezQWJaUb0jqJ18zxzN8auz2BSDHsvgE=
', '2026-12-21 17:11:23.690105+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 13, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node-fit
13
7Ho+Ad7GrYgnxigsMJtK7RoUemjFAt8ndZZQ7/rTkQw=
— twin 11hk2eMj9FqZNQPdQmcN0ehWa2LRea/s3Oy+KWAdc/DcTBHxtAw8rxAc15N9SfgI4+gLPlLZ5Jzc2NqbesA5DaGFjwE=
', '2026-12-21 17:11:23.882673+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 14, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node-fit
14
SQWAaZfl5Laux5/phrZG217AT7a4cwoeGBkNjS3HXQ8=
— twin 11hk2YyMyxEsc/Oo954U3y8fM3UOGtZO7A/rl7X3epWFsrZqwmYuP9TKu5gLTSXDubtv4Ofnr1wtCmNVApU3BItmAQ4=
', '2026-12-21 17:11:23.896735+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 19, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node-fit
19
u1zpWge3un1Hyt+5nXbGpeWt+IgRghvvYpR+j2R7bh8=
— twin 11hk2UbM9B2G2g7CQ5qBeyrp2I7gqRuRPUySCIjxJxhCD7k/k//ceYOsTaXp1jIl06P0bwBGzb0H/d3OF37EiEi/AQM=
', '2026-12-21 17:11:23.939176+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 20, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node-fit
20
hZ3PhtK50gBxfU0kt/YRvObZ/kacr7UwYOye3DgaIFg=
— twin 11hk2RFDnuIMZ1oofWLQ98uKZHPtjlaISxDXFrGKPrW+uSYO4g9cG8MF2c+Yra03LrwTQJ0KPefyCSuD0HB64SWixA4=
', '2026-12-21 17:11:23.953599+00');
INSERT INTO twin.ledger_checkpoints VALUES ('seven-node-fit', 24, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/seven-node-fit
24
qVY+UbdDyyskjIdpr/INV4IuGH4dyVznVAHS21COhq8=
— twin 11hk2TY/cujYoABLr8RlnX/azeZZjBr335krzzV89l1y+kQ8mez/6FLxQH4HqYn0UDgyRrekXF3uxb0c8fHeTf15SwE=
', '2026-12-21 17:11:24.000444+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 2, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/old-town
2
EjJHhhGIjlBPlwfZW9scZH+CuSBG5ilEySqc2h9XhVA=
— twin 11hk2Q5SaE/B5KaRT/u4S3vlGJGOfuFFquNNEb5WSfN2cEZ0wo+R8c9jMo15RtBwVvUaFQ5lWFwIksy2Kv1bwhvR0gY=
', '2026-12-21 17:11:25.76976+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 3, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/old-town
3
AJUwdQQ/z/onSesW9M0sRriShQ+uYWNe2z6WZJp/nkk=
— twin 11hk2WOtrkJpJhfLizGdd3H2mCOHwR4J8kCOAc5CLZT0+FnfYL+QwdFeKZ9skwf8To5Vu8Qgr9GynKFWhZKq6zzq4w8=
', '2026-12-21 17:11:27.366752+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 4, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/old-town
4
E/ynkkuWB8uLcrFdGbQgVWgfBkFc9fdYE8i8BAKRZpI=
— twin 11hk2QRghYuORA3jOhxQm0Qs8M2WFGpyx7QzyjG6mpcnXexpajuGRW3d7V2xA8+9IeRXuoAWEUgY1yQH7EpASvLJCAA=
', '2026-12-21 17:11:29.041286+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 7, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/old-town
7
0wDvuuF1UAFa3mFxy/79ez7r40yUDzcbIsZG4Hhq6Vg=
— twin 11hk2UfjSuLDO4KRaiqVvtmjj56DE048rXEKDjGPbCa1dEeMY4aaNChl5fNXq9iZKcVurCxaFRM3Ctk1zquZcYt5zAc=
', '2026-12-21 17:11:32.913518+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 11, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/old-town
11
nGSlbde5bM9QAqLdQoKGLtP5GIy8QV3cCTk2n1zOYIE=
— twin 11hk2b1UmhI2WXfFL3up+jDW3IDjrgmQSKVUOGMDesPOtcSXh5G0TfgLB1HJE+OGQXbtOiiC49mY3Px87pa3mZX1Twg=
', '2026-12-21 17:11:34.803154+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 12, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/old-town
12
40popsIqG5LmujyaaG7lU4gctFrIotp5EXbOQ7Y58/U=
— twin 11hk2Y5i6qxmjN3939zuyrQc7h4Xtu2xPPw4WEdE05WE/CI14NLnTTn4dTdNngwUNZyjft87rkWCLygyaSWwSMANXgk=
', '2026-12-21 17:11:37.179053+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 13, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/old-town
13
anfzW4n74pJhwo5MoT6wlKBMcT29fEXoW22Kf47u+EY=
— twin 11hk2Xka7yp4EYfVf+zOv3jWFr+UeY5HJll9rXCbD2NYKpPtd/OszDrpJ1HKgo6BZqRw/fIXnXB3u0soeZX7KVLj/AA=
', '2026-12-21 17:11:38.86794+00');
INSERT INTO twin.ledger_checkpoints VALUES ('old-town', 14, 'twin+d75864d9+AYWpI/vlwpzj8R+8dSbFGwlj5yAcTn3AkAPpdLaW5MwL', 'twin/old-town
14
taJXWWu6LB3Ztwms1V5hPgD+v7+S9C+8s0klLZnfAog=
— twin 11hk2W2JzFwyyCJPO1aP++nF9GBt88dUWANNZsHGmhH7LO5bl969Dd7s6pIDK9WUwIoyuS7/lalGzmVkllRa2tF7LwE=
', '2026-12-21 17:11:40.535912+00');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 0, '\xeba28f4cd285ed713b737e3aae16c3b433b08ea91d59031850b2e5a1ca6eb522', '\xeba28f4cd285ed713b737e3aae16c3b433b08ea91d59031850b2e5a1ca6eb522');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 1, '\xa14d5633f62edfaac81e181636f595b47c5634e32dd9d0a63606fb91a3b409c6', '\xe568f0f2d9926c5c1799fd63dbd2e3dacc7b142349262d79b9b0684e68d0016d');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 2, '\x2d0292b2fce63002fa9c939978502d633bdd630294e55225fc1a9cb750ba22c2', '\x2d0292b2fce63002fa9c939978502d633bdd630294e55225fc1a9cb750ba22c2');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 3, '\x5adffa89c73bdeb3ffbc6bf514ce23de19f7a19cad9696e1fdd6cb2a3e92ac5f', '\x700d1ce4660a50bbab6114548097672db7b4bfb307fb02563c2a3f6f924798d1');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 4, '\x1ede1e44aa52bacaecd40abc986ff6fde99094ddc5552757e706401d89200af8', '\x1ede1e44aa52bacaecd40abc986ff6fde99094ddc5552757e706401d89200af8');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 5, '\x8cd64299b5f69f9249a32d10e59d2c6262c7e7518c3a63d3bb5bc7f597170345', '\x70d907ab0b66d55c377d9b0c0815ae034e43690441cdbe816302d4c8fe941d08');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 6, '\x9029e26f78ae8c05f3d84f8571bc1f088e5f66c332078033954c346606644b2c', '\x9029e26f78ae8c05f3d84f8571bc1f088e5f66c332078033954c346606644b2c');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 7, '\x192ed5d80bed4d06d45400da6c75e7223c77c78e0027994e9a46bf37d97240ef', '\x49ea64afdd33c7d9f44d6f7d6a857094257b1e6397423ed8920b7059956e7379');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 8, '\x9e9623eed6a2597a45b8fea6d9690a1d1a1c5057d9fca14e2376a923e17cd34a', '\x9e9623eed6a2597a45b8fea6d9690a1d1a1c5057d9fca14e2376a923e17cd34a');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 9, '\xb8b0327ef7eab961b92adfea685a883dade9a5dc0ca6d24934e666e8fb84e819', '\x0c8801c224cd20deeda1cbe4a2cc98d1b1fa87be983bcf046d773807df7ea1a6');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 10, '\xdea81b51d228aa0c21428cae5c47ebc822dd171d337c05973cebfa9dc1cdcdd0', '\xdea81b51d228aa0c21428cae5c47ebc822dd171d337c05973cebfa9dc1cdcdd0');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 11, '\xf6f73926f612f033e5f6467c06243af5ab86cf6765ce1c6a136f087337455f69', '\xe66309d1615e21da66d8c5b118f5259ee289858cbc2dd75a22d6e97c156c2857');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 12, '\xc3eada4abc858478af5d41afe05331d119d5e263f174222038ee370b3eb040c1', '\xc3eada4abc858478af5d41afe05331d119d5e263f174222038ee370b3eb040c1');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 13, '\x779020c9e5fe65877b9910fc11fb6f7a17ff3cb3402d0da7a588605a230393d0', '\x062e436538376d02cf8a27ccdc8173a04146127fd3a99e9b40fb7e5b8eb7f5d4');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 14, '\xcefac584c1058e6a67253d58361c0c7b6fc54ca4fb08670f4f1b7584a85e83b4', '\xcefac584c1058e6a67253d58361c0c7b6fc54ca4fb08670f4f1b7584a85e83b4');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 15, '\x8b4d830c882a1a81a5e6574ff8e38b0db448d82031f973c778529e89e45d529e', '\x8d3eebfb5aecd1ff2103c39b8e2cc4f375246e9b066eb0ec31fe34cd407e8e18');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 16, '\x6db9cadb28e6194b92317bb98d65f2373acb5cccd731078f438aa2e2ff9e02be', '\x6db9cadb28e6194b92317bb98d65f2373acb5cccd731078f438aa2e2ff9e02be');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 17, '\xfcfe33e1cd6a0cbc67114d7e5770a351ef9c5c42bc0dabc21493cfa74fdf7a99', '\x083f991fba30f18d76e081563fe433cebcb0229eb4a2589279c56e7c1a9d89ae');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 18, '\x4ce6c0a304f00f97228c739ca191479ec7ba881113862dea10565706b2132a8c', '\x4ce6c0a304f00f97228c739ca191479ec7ba881113862dea10565706b2132a8c');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 19, '\x00598acb73cc3c78b6005975a5fc432317de9b08910b951c0ab82b64603132b5', '\xa0732db8aa19e3dce605bfb172b689aefb26091935e805ed7c83cd65c866aac9');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 20, '\xeb4ae808013159bbc48c7a76fe93ee83b890a2caa7f10bb57fcbc6ce3ce94acf', '\xeb4ae808013159bbc48c7a76fe93ee83b890a2caa7f10bb57fcbc6ce3ce94acf');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 21, '\x39e5efe4f091930959fecb0c5b2c4f76f4a5d6d17385ba173d5517f3bff65f0e', '\xfa80f300b6591d6510fcc6d96a2f4f58715285ddeb4919c22443f9fd848d6a12');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 22, '\x3d71eb6ef0ddcb27808ddfaa0f369037db780478bb31bfba1e006a22289aa236', '\x3d71eb6ef0ddcb27808ddfaa0f369037db780478bb31bfba1e006a22289aa236');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 23, '\x49b500a12240eec2deb339bbb3fa7ff7a6f42b51d75c70560268dcb4c75395ba', '\xc3b91035a1280fa63a50fcf3415145ed2f33c29034518dc592ec22a70dfdd273');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 24, '\x8bab97512c079f6acb86313ffe990dbeb91f619184e9cec786a7c5e24c8051f5', '\x8bab97512c079f6acb86313ffe990dbeb91f619184e9cec786a7c5e24c8051f5');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 25, '\x47380341bbcf2a89f7e949ea36bb23e8f80db3ddaee780bc7f8dfb81beeaf2ca', '\x818b1c415d6566a36893a4a2251e19d371d43754e18ab04013b80efe61892612');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 26, '\x432514e55581c4aac40fd23f8b2e2e9a737f8cecbc5f50ab1cbea2c9563fc3f4', '\x432514e55581c4aac40fd23f8b2e2e9a737f8cecbc5f50ab1cbea2c9563fc3f4');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 27, '\x5a6db26134b1df7b0c5f253a13d099d7d2dda1b2b730cbbe52a6835d5cfce82e', '\x07fb5547185e9c9dc5d563b6b078f7f682a2a36d5eab4aba34c866563b658679');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 28, '\x21788ba34b7bb5043dd084704448a5b130fff575f60e5b5386af86bfa2790593', '\x21788ba34b7bb5043dd084704448a5b130fff575f60e5b5386af86bfa2790593');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 29, '\xfdfa19533e3b44a31505520c0c504b97d9c48fdca1a5b916e7bdcddef824beb7', '\x5a913a6ab85b71a3f7859f2d8c2270883c263405e1faf519e9a4c294aed5476e');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 30, '\x9ce1e7ddaf20d2c0ab3e12feca70bf35fda978a2317dd11edba583fd97c9e79a', '\x9ce1e7ddaf20d2c0ab3e12feca70bf35fda978a2317dd11edba583fd97c9e79a');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 31, '\x989bfa68e998addf827b12c5872ccd575b7f01e511f6529d98b971a8c31db342', '\xa882d82f3bd0601f0732511f3761054e8dc73426e297775e64f8b72ca90148e9');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 32, '\x18f982cfdf6dd3390798ffa31c49145f4ad1c8b0c3397d423cffbb582f001fb7', '\x18f982cfdf6dd3390798ffa31c49145f4ad1c8b0c3397d423cffbb582f001fb7');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 33, '\xad0a6f61d85a1a3b11cb45ec298ab06a1860b4309b7bc9a427f0e4509209ea3e', '\xb0ce5b66c69e7bf95e1c6374e258723f204e6483c267aa4aa989356db8f121fb');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 34, '\x65bd4d87489ac8846bc6cebfc88d503665aca9527da3536ac895e28d5d392b01', '\x65bd4d87489ac8846bc6cebfc88d503665aca9527da3536ac895e28d5d392b01');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 35, '\xf6100d97a261ff1ece2f01adf86779779555a1b537dac64700332859771c1814', '\x320cd772935b06cb9c1b1f511f11b72f4cc4ab43e55a43f62839f3110d1f8c06');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 36, '\x39cedbd00d424025858bfe299c255ee74580fdca792b8f618cb054221fd889b7', '\x39cedbd00d424025858bfe299c255ee74580fdca792b8f618cb054221fd889b7');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 37, '\xa1f7c1a79e1ef246558df45f8273e752f02f158908c04abe9d55b1891d51e257', '\xb37d1b11b9d0301c0f607e1b09415c34fef6f29634b1d737db36c048f5297122');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 38, '\xd9955f2190490b8d41f0425dceeb60cc459afdea6bbeb18f4de953da13886236', '\xd9955f2190490b8d41f0425dceeb60cc459afdea6bbeb18f4de953da13886236');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 39, '\x8f05bf454ed758df921cdff217270a4ba3fbfe4f4f4ff983625e1aa2702da70a', '\xa47cd5f2ac4b5d1f9dde7514d2cbac1e99ab7608b620d5662b6bab1b1f0bebad');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 40, '\x2496965af204aa8832b8e478aa25c06b04f05fcb23d761d43a82a736c49e9983', '\x2496965af204aa8832b8e478aa25c06b04f05fcb23d761d43a82a736c49e9983');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 41, '\x86ff997fe24ed541bbf3813c7f999e12a601044cf74558ff22e442a4c696cd05', '\xca8e555c787ef10d564cc49d8934f37237a8cb6984e54b7c952f078339f8a106');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 42, '\xdb3cb11d3ecc9c138de540c7b43e92aa1f0e8bb5994d4103677f5864903c159a', '\xdb3cb11d3ecc9c138de540c7b43e92aa1f0e8bb5994d4103677f5864903c159a');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 43, '\x6489378df27090a6615a75f0280dc7526540acfc8fe41c643378711865b6f937', '\x8b49f8bc92bdb1988a26ebb990781ea51b72c337af7d3b37602c5a783fd34407');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 44, '\x3b4d9ec0d60b2434abccc0013950f3ffbed3e2a2e3e974b2faadd0f84eecaba4', '\x3b4d9ec0d60b2434abccc0013950f3ffbed3e2a2e3e974b2faadd0f84eecaba4');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 45, '\xf2aaf1f9fd26b2d36437847119ca07203f0f8295ce6e65359ea2f76ab89a5580', '\x9514692f4d21a32e80313f6dfac409c38b36dcb21b10576f596cf60abd0a4a36');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 46, '\x4205d34cb5d81859007429cc14e839b2f1502a5f1a08406e40d564f9d58e4ca7', '\x4205d34cb5d81859007429cc14e839b2f1502a5f1a08406e40d564f9d58e4ca7');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 47, '\xc35b39acc242c27ac3ed56f764aad63191075d4385d99e5e9eb7431ebfb2dbae', '\x3b9aadd40b6132b29f686138e73d4f18652a8cf6f317c69e707b188ffb50c28c');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 48, '\xde8260638bea7d894927ce02ff56d225da2c0dacde90b212e9fb292c7aeb5362', '\xde8260638bea7d894927ce02ff56d225da2c0dacde90b212e9fb292c7aeb5362');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 49, '\xf832b20d6d860af2f9f69b90e9c45f63c15a7084c2274ef5c6d37379888f8d7c', '\x2f33596ccfdafd2f2fcc56de646794b3426b5c5861bcabfb820206ef99c4e7a1');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 50, '\x5515fabfcc564efa92f3e645a2689be7aa2f76703ca7fb41439d0dc083d87cf7', '\x5515fabfcc564efa92f3e645a2689be7aa2f76703ca7fb41439d0dc083d87cf7');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 51, '\xba13150bd78b48362b61c4d229505f142408415467f35aa180859c03eb27bb2d', '\xfe8cf726e5dff44412f774278d1d22402805ed5f73fd743ef509bb2204b5603f');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 52, '\xc20e3f5e2cd0f3e1efe3280be3585dafe5730ac80fdac4c6a69b348245c9e849', '\xc20e3f5e2cd0f3e1efe3280be3585dafe5730ac80fdac4c6a69b348245c9e849');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 53, '\xfc20677ee8c48381d17ab7e0d3a40b43fe1a9cdebd007ace70f60d0071ba4603', '\x9793c565d390cfab86bdc40a0d58a075df2261fcfa1e7062ca030a7074babd71');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 54, '\x2e5da1067c498b2b320ab90a34f3a48dbdb3a5ac1f5aab0e515ad367e59ffd70', '\x2e5da1067c498b2b320ab90a34f3a48dbdb3a5ac1f5aab0e515ad367e59ffd70');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 55, '\xa04af8e9a17c06e4e6192ef80b87dcccd505cbe6ca968a42148f383fd3a5e383', '\x4324f3c4429d5a324ad02981fc65404f629d614cc37fe9d9cbec763d3014fab8');
INSERT INTO twin.ledger_leaves VALUES ('seven-node', 56, '\xa1dc1ad4604f556e5a329bf2ca238a7afe5386f711010172685d3afb37313538', '\xa1dc1ad4604f556e5a329bf2ca238a7afe5386f711010172685d3afb37313538');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 0, '\x9fe648bc4e86e9f7db658f7256a1d203de45f486a7e0b503105633ad4474744a', '\x9fe648bc4e86e9f7db658f7256a1d203de45f486a7e0b503105633ad4474744a');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 1, '\x1430c57d3dea70549c700d0c1126fbf7b72c04b40e97eef27abe96f4058eb2e4', '\xf4e45b5d2e8438863138657ef651198b174cc87e7a20f4e3b6f94fda820d8566');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 2, '\xe890e3c92b4e7bf3fe985b00bb1d0996844cba0bad5b705b8235655ff49695c8', '\xe890e3c92b4e7bf3fe985b00bb1d0996844cba0bad5b705b8235655ff49695c8');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 3, '\x2d3cf7846c12da5febe756d87096825ba13fe95bd71946c1d054db02fd6aa875', '\xd941e4d7fff4b12d692a2d1fb2d83dadb86664a76c2c0cb7d53c0f799b49a7c5');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 4, '\xd88368cc169b3dc9737b64fca0cc95046e74f2f3f0a2a34101bf8bc048022cb0', '\xd88368cc169b3dc9737b64fca0cc95046e74f2f3f0a2a34101bf8bc048022cb0');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 5, '\x96f2faedb1b2f8262f4f874bf6b71abd31f77c98289274c92c7f1328e29e34c3', '\xc249d5b70d2254d2189cf3f74320066b0bc2748b36de5a62f48cd63cb8f4ea1b');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 6, '\xc00985761745d7885c22f4ee4c0101e26d4bd4ae069c2537aa44186e8079d9c0', '\xc00985761745d7885c22f4ee4c0101e26d4bd4ae069c2537aa44186e8079d9c0');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 7, '\x8c0f5b4694ec6e72d99b0a21d371d084d1ac5041b584746101bd78ffcc997b4f', '\x3d1641d912e589c2fb7b9bafe9f50290791604af5a4001b5c8a9b2122cb4fc0f');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 8, '\x232a5297e9e5c3c33fa050a6723f5f04c30db6c9fa94b4e487199e0d7508e418', '\x232a5297e9e5c3c33fa050a6723f5f04c30db6c9fa94b4e487199e0d7508e418');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 9, '\x9e8d6cc88d536e72ee829646fd9b84e3581cfe4b45297af1e1693232ccd0262b', '\xbee87dd9ac9f0057412ee9fab9254ea4aa447f3c282fad5b13d624463f54294e');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 10, '\x0147706c24e0a37167e2b2cb68fe7b8b779e33b26f17943ea88893bd38478856', '\x0147706c24e0a37167e2b2cb68fe7b8b779e33b26f17943ea88893bd38478856');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 11, '\xfb7270e86a08bfa2266c60df45832acd28f57e8aeec1adfeda850faaabddd398', '\x62c9d36d917990e0c5536128cfe4578f3d169002b6d2ce20e5d264c1d9534d50');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 12, '\xa8e24fb4f6d1f09ee4be69d8ef6bd4a1d535d54d2330534c61b0c51ab7326790', '\xa8e24fb4f6d1f09ee4be69d8ef6bd4a1d535d54d2330534c61b0c51ab7326790');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 13, '\xdf6e2e9be550bdebd608e92ee796fbcc773ec9597b1250fee981f608a5eae131', '\xe096bc1d0d4089efaea076e07f4ef59d6cd28764262b421766389df907380935');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 14, '\x4e05a5f3221fca1d0a5215f729b3645e4c1bd24a5df9b354ae09e9b116c1bf3f', '\x4e05a5f3221fca1d0a5215f729b3645e4c1bd24a5df9b354ae09e9b116c1bf3f');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 15, '\x8e01b4a51bf814513a8bf231ca0e134dc7e4e9b0e9a6ba6e35f14cf6fa2a011c', '\xb3be5e885618ecd89b2919be131e82b2e319ebe15a4e5fc55b3183b0b9e3b3f7');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 16, '\xca2fd8b1b0d51d049a35b93342ad00e3f8e0ad6f6b1528fc32fd503d169cd7b3', '\xca2fd8b1b0d51d049a35b93342ad00e3f8e0ad6f6b1528fc32fd503d169cd7b3');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 17, '\x1b3eac0c023146cc707ec281666c097b719254e38d65101254c6e55903a12b05', '\x456a1b6b2d41a2f29d3bf90089c27006d62b048044299dcf59b1f8c9b8d56ba4');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 18, '\x6c87800fe79b923e9fb449c6f8d5d218f16bc5bd47de89f240857a25db71b0bb', '\x6c87800fe79b923e9fb449c6f8d5d218f16bc5bd47de89f240857a25db71b0bb');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 19, '\xb4c7fde46560e580be980de4e48ec93c094de0114688a7e77769761da6381601', '\x8d31d39cf170ad4c619cbad1aacf366e055d041ce8976c10143977ef346392a0');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 20, '\xb97c0e945edeafd8ad8af12b3d45be91923f2a53b8ec229a44f6b3d7c333527f', '\xb97c0e945edeafd8ad8af12b3d45be91923f2a53b8ec229a44f6b3d7c333527f');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 21, '\x77983ac5769b3d7948252fd00619f80a5656f0b91ebb21ec27192e2558e5360a', '\x1cdbf3c567c705a07a8e86011f026817b9e49613fcfb445fcc8a1779772ac16d');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 22, '\x4a365993c75f65d30ef37906d84e95f035728a03f028ed50d70a89904c0c7bbe', '\x4a365993c75f65d30ef37906d84e95f035728a03f028ed50d70a89904c0c7bbe');
INSERT INTO twin.ledger_leaves VALUES ('seven-node-fit', 23, '\xd366050d225b498b66fe90c07abde63c79bb7dbce24006cf49022492323d9644', '\x779e4069b3741fff159dc32d286e2a7b770261053ec4d3ea84ba0de485213a59');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 0, '\x651ca234db083ca144b20630d6de1fb7cb26ce452d63707d25a9b2863735e1b8', '\x651ca234db083ca144b20630d6de1fb7cb26ce452d63707d25a9b2863735e1b8');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 1, '\xe0a76002ae07f820acbfd90c3fce1001928bb6d406b074ec710fc4a2a4705c77', '\x1232478611888e504f9707d95bdb1c647f82b92046e62944c92a9cda1f578550');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 2, '\x3c008b05d643e766125e9f11673f00a8f50e8543c24d8a2c2d1d4a1bc3f920df', '\x3c008b05d643e766125e9f11673f00a8f50e8543c24d8a2c2d1d4a1bc3f920df');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 3, '\xb26a14503dd20d9620b1c4b6759506d7ecf1c70d5cfcf06d7b3a27933d55f5f0', '\x13fca7924b9607cb8b72b15d19b42055681f06415cf5f75813c8bc0402916692');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 4, '\x00e663472ae9d2927343f3241ab2efab29db4d754dd0773b131669195e04af59', '\x00e663472ae9d2927343f3241ab2efab29db4d754dd0773b131669195e04af59');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 5, '\xa3a94f76ba6aee4465a2c23d0e811c8dcc7a559c908e3747989154dbc88c006d', '\xf2ffedbb45705169f0e3112f7395d0b9420413064fdd130f84134911ea039d38');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 6, '\x70ee845b831837fb9cba226c974e2860d32b79e43d06f9859fbaf59876d4edf2', '\x70ee845b831837fb9cba226c974e2860d32b79e43d06f9859fbaf59876d4edf2');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 7, '\xb6e789e64e3e3f4b82101fd573c02d4b4e711d66dfccf1c957541595f3a571b2', '\x5a7ffd78f6b08a996e3ca005557878759926e41e8fdb3bc02dfd2beaa0245a1f');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 8, '\xca9ea363ff6729b38e7b24645c269fa54905cc2c18c9f0690e6e097adc247d0d', '\xca9ea363ff6729b38e7b24645c269fa54905cc2c18c9f0690e6e097adc247d0d');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 9, '\xbab072a5dae620db81f8c2695d5113d49bb4c1f1c034308c703b9f51a40fca33', '\xa6d01ba204ce933ef0175e655d01f5052a8348a7c1eb7826bf95f150fddd7a9d');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 10, '\xbec0425856ef9a472830dc2869ce8a2b45f2f227f29bbdad944d3b7ad954cb96', '\xbec0425856ef9a472830dc2869ce8a2b45f2f227f29bbdad944d3b7ad954cb96');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 11, '\xe9e4debcc52b9a3251d2b4663f5d779723dc749297bfb433e79a765ec8335c07', '\xa3470c047fcb95f597a3a231c5f83a5277a46c8f41b70148e41fc3e00befe13b');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 12, '\xfc87ec422af5ea0b15377ecede15eeb6b5046c2e273e3bf68f78f473d9760da1', '\xfc87ec422af5ea0b15377ecede15eeb6b5046c2e273e3bf68f78f473d9760da1');
INSERT INTO twin.ledger_leaves VALUES ('old-town', 13, '\xd8906f6085198dfbcef6c7f267a768980ef7fb09da720a12babcb35cafae06b7', '\x156335e20f91c279a537cfab2ecfe1f7d094a2cb57d1f8a2299f3f63427cccaf');
INSERT INTO twin.mt_doc_campaign VALUES ('seven-node', '{"id": "seven-node", "campaign": {"kind": "twin", "ending": {"noise": null, "tolls": {"centre": 1.16}, "reason": null, "outcome": "converged", "evidence": [{"gap": 0.0006097220713774428, "toll": 1.16, "cordon": "centre", "margin": 0, "inbound": 5996.341667571735, "interval": null, "standing": "within_tolerance", "threshold": 6000, "bracket_trial": null}], "best_trial": 9, "pooled_trials": [], "counted_days_needed": null}, "events": 57, "inputs": [{"path": "link.csv", "sha256": "80b05802d24bb36bd545186a514446aa42099afefb439fc11cf17c8542d27f1f"}, {"path": "demand.csv", "sha256": "426f6fba084342d1887c65819408d05c02c41994d789f377734b79d3412cfbc3"}], "parent": null, "scheme": {"name": "seven-node", "twin": {"days": null, "seed": 1, "draws": 1000, "nodes": null, "theta": null, "trips": "demand.csv", "merges": [["1", "7"], ["2", "6"]], "classes": [], "network": "link.csv", "precision": null, "time_unit": "seconds", "speed_unit": null, "length_unit": null, "max_loadings": 500, "merge_weight": 0.5, "route_choice": "probit", "demand_factor": 1, "merge_divisor": 1.5, "value_of_time": 36, "error_variance": 400, "demand_by_hours": {}, "distance_weight": 0, "skip_unreachable": false, "variance_per_time": null, "demand_sensitivity": 0}, "rules": {"max_toll": null, "approvals": 0, "increment": 0.01, "max_change": null, "notice_days": 0}, "method": {"name": "pc", "start": {}, "tolerance": 0.005, "first_toll": 1.00, "max_trials": 40, "relaxation": 1.8, "accept_ratio": 0.9, "initial_step": null, "enlarge_ratio": 0.4}, "cordons": [{"name": "centre", "hours": null, "inside": null, "entries": ["5", "6", "7"], "polygon": null, "threshold": 6000}], "counting": {"days": ["mon", "tue", "wed", "thu", "fri"], "file": {"date": null, "site": null, "time": null, "class": null, "count": null, "rates": null, "sheet": null, "start": null, "where": null, "stamps": null, "encoding": null, "interval": null, "day_first": null, "site_name": null, "time_zone": null, "month_first": null, "decimal_comma": null}, "hours": "07:00-10:00", "exclude": [], "counted_days": 1, "min_coverage": 0.8, "class_weights": {}, "settling_days": 0}, "currency": "USD", "time_zone": "UTC"}, "solver": {"verdict": {"ratio": 0.7972010840440097, "accepted": true, "step_size": 0.00028384087160501423}, "step_size": 0.00028384087160501423, "base_trial": 8, "first_trial": 1, "fitting_since": null, "suspended_since": null}, "trials": [{"from": "2001-01-01", "tolls": {"centre": 0.00}, "closed": {"at": "2026-12-21T17:11:20.52355Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 5, "reason": null}, "levied": {"at": "2026-12-21T17:11:20.154485Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 2, "reason": null}, "through": "2001-01-01", "verdict": null, "forecast": null, "proposal": {"role": "base", "tolls": {"centre": 0.00}, "trial": 1, "computed": {"centre": 0}, "base_trial": null, "adjustments": []}, "proposed": {"at": "2026-12-21T17:11:19.515698Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 1, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-01", "inbound": {"centre": 7798.803028990539}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 7798.803028990539}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2620.574693101546, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2595.8613690504812, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 2582.3669668385114, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-02", "tolls": {"centre": 1.00}, "closed": {"at": "2026-12-21T17:11:20.760009Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 11, "reason": null}, "levied": {"at": "2026-12-21T17:11:20.702682Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 8, "reason": null}, "through": "2001-01-02", "verdict": {"ratio": 0.8139544515120336, "accepted": true, "step_size": 0.0005559252368844324}, "forecast": null, "proposal": {"role": "prediction", "tolls": {"centre": 1.00}, "trial": 2, "computed": {"centre": 1}, "base_trial": 1, "adjustments": []}, "proposed": {"at": "2026-12-21T17:11:20.52355Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 7, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-02", "inbound": {"centre": 6334.65929615036}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6334.65929615036}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2252.2919386206763, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2220.9696418404124, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1861.3977156892718, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-03", "tolls": {"centre": 1.80}, "closed": {"at": "2026-12-21T17:11:20.831315Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 18, "reason": null}, "levied": {"at": "2026-12-21T17:11:20.789531Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 15, "reason": null}, "through": "2001-01-03", "verdict": null, "forecast": null, "proposal": {"role": "base", "tolls": {"centre": 1.80}, "trial": 3, "computed": {"centre": 1.8}, "base_trial": null, "adjustments": []}, "proposed": {"at": "2026-12-21T17:11:20.760009Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 14, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-03", "inbound": {"centre": 4429.746363549083}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 4429.746363549083}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 1711.6704839805116, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 1527.5047019174074, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1190.571177651164, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-04", "tolls": {"centre": 0.93}, "closed": {"at": "2026-12-21T17:11:20.879925Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 23, "reason": null}, "levied": {"at": "2026-12-21T17:11:20.852388Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 20, "reason": null}, "through": "2001-01-04", "verdict": {"ratio": 1.3057204288230997, "accepted": false, "step_size": 0.0005559252368844324}, "forecast": null, "proposal": {"role": "prediction", "tolls": {"centre": 0.93}, "trial": 4, "computed": {"centre": 0.9270563751873827}, "base_trial": 3, "adjustments": [{"to": 0.93, "from": 0.927056375187383, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:11:20.831315Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 19, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-04", "inbound": {"centre": 6473.144823821264}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6473.144823821264}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2294.4499497872457, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2265.900924413096, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1912.7939496209226, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-05", "tolls": {"centre": 1.35}, "closed": {"at": "2026-12-21T17:11:20.940905Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 30, "reason": null}, "levied": {"at": "2026-12-21T17:11:20.898292Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 27, "reason": null}, "through": "2001-01-05", "verdict": {"ratio": 0.6930620906147217, "accepted": true, "step_size": 0.00028384087160501423}, "forecast": null, "proposal": {"role": "prediction", "tolls": {"centre": 1.35}, "trial": 5, "computed": {"centre": 1.3542978391888285}, "base_trial": 3, "adjustments": [{"to": 1.35, "from": 1.35429783918883, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:11:20.879925Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 26, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-05", "inbound": {"centre": 5528.5237841970375}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5528.5237841970375}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2001.9550636169167, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 1930.688948869675, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1595.879771710446, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-06", "tolls": {"centre": 1.02}, "closed": {"at": "2026-12-21T17:11:20.993608Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 37, "reason": null}, "levied": {"at": "2026-12-21T17:11:20.959104Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 34, "reason": null}, "through": "2001-01-08", "verdict": null, "forecast": null, "proposal": {"role": "base", "tolls": {"centre": 1.02}, "trial": 6, "computed": {"centre": 1.0152041546623711}, "base_trial": null, "adjustments": [{"to": 1.02, "from": 1.01520415466237, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:11:20.940905Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 33, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-08", "inbound": {"centre": 6295.247899480462}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6295.247899480462}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2244.342766899214, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2207.7066710806225, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1843.1984615006259, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-09", "tolls": {"centre": 1.10}, "closed": {"at": "2026-12-21T17:11:21.0458Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 42, "reason": null}, "levied": {"at": "2026-12-21T17:11:21.011048Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 39, "reason": null}, "through": "2001-01-09", "verdict": {"ratio": 0.5909902999011624, "accepted": true, "step_size": 0.00028384087160501423}, "forecast": null, "proposal": {"role": "prediction", "tolls": {"centre": 1.10}, "trial": 7, "computed": {"centre": 1.103803421128084}, "base_trial": 6, "adjustments": [{"to": 1.10, "from": 1.10380342112808, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:11:20.993608Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 38, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-09", "inbound": {"centre": 6128.678427914417}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6128.678427914417}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2189.576262409818, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2144.3332155932644, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1794.7689499113349, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-10", "tolls": {"centre": 1.18}, "closed": {"at": "2026-12-21T17:11:21.097319Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 49, "reason": null}, "levied": {"at": "2026-12-21T17:11:21.058153Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 46, "reason": null}, "through": "2001-01-10", "verdict": null, "forecast": null, "proposal": {"role": "base", "tolls": {"centre": 1.18}, "trial": 8, "computed": {"centre": 1.1807383757130867}, "base_trial": null, "adjustments": [{"to": 1.18, "from": 1.18073837571309, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:11:21.0458Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 45, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-10", "inbound": {"centre": 5940.1692721350855}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5940.1692721350855}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2127.6184263041378, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2084.0681399435257, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1728.4827058874223, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-11", "tolls": {"centre": 1.16}, "closed": {"at": "2026-12-21T17:11:21.196181Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 54, "reason": null}, "levied": {"at": "2026-12-21T17:11:21.153825Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 51, "reason": null}, "through": "2001-01-11", "verdict": {"ratio": 0.7972010840440097, "accepted": true, "step_size": 0.00028384087160501423}, "forecast": null, "proposal": {"role": "prediction", "tolls": {"centre": 1.16}, "trial": 9, "computed": {"centre": 1.1630175940540601}, "base_trial": 8, "adjustments": [{"to": 1.16, "from": 1.16301759405406, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:11:21.097319Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 50, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-11", "inbound": {"centre": 5996.341667571735}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5996.341667571735}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2145.8237832283285, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2106.7024866847405, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1743.8153976586661, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}], "authors": ["analyst"], "readings": 27, "discarded": [], "exclusions": [], "updated_at": "2026-12-21T17:11:21.196181Z", "calibration": null, "quiet_periods": [], "latest_reading": "2001-01-11T07:00:00Z", "method_version": 1, "amended_since_ending": false}}', '2026-12-21 17:11:21.193212+00', 'Twin.Application.Store.Projections.CampaignDocument', 57);
INSERT INTO twin.mt_doc_campaign VALUES ('seven-node-fit', '{"id": "seven-node-fit", "campaign": {"kind": "twin", "ending": {"noise": null, "tolls": {"centre": 1.15}, "reason": null, "outcome": "converged", "evidence": [{"gap": 0.003121413173727433, "toll": 1.15, "cordon": "centre", "margin": 0, "inbound": 6018.728479042365, "interval": null, "standing": "within_tolerance", "threshold": 6000, "bracket_trial": null}], "best_trial": 4, "pooled_trials": [], "counted_days_needed": null}, "events": 24, "inputs": [{"path": "link.csv", "sha256": "80b05802d24bb36bd545186a514446aa42099afefb439fc11cf17c8542d27f1f"}, {"path": "demand.csv", "sha256": "426f6fba084342d1887c65819408d05c02c41994d789f377734b79d3412cfbc3"}], "parent": null, "scheme": {"name": "seven-node-fit", "twin": {"days": null, "seed": 1, "draws": 1000, "nodes": null, "theta": null, "trips": "demand.csv", "merges": [["1", "7"], ["2", "6"]], "classes": [], "network": "link.csv", "precision": null, "time_unit": "seconds", "speed_unit": null, "length_unit": null, "max_loadings": 500, "merge_weight": 0.5, "route_choice": "probit", "demand_factor": 1, "merge_divisor": 1.5, "value_of_time": 36, "error_variance": 400, "demand_by_hours": {}, "distance_weight": 0, "skip_unreachable": false, "variance_per_time": null, "demand_sensitivity": 0}, "rules": {"max_toll": null, "approvals": 0, "increment": 0.01, "max_change": null, "notice_days": 0}, "method": {"name": "fit", "start": {}, "tolerance": 0.005, "first_toll": 1.00, "max_trials": 40, "relaxation": 1.8, "accept_ratio": 0.9, "initial_step": null, "enlarge_ratio": 0.4}, "cordons": [{"name": "centre", "hours": null, "inside": null, "entries": ["5", "6", "7"], "polygon": null, "threshold": 6000}], "counting": {"days": ["mon", "tue", "wed", "thu", "fri"], "file": {"date": null, "site": null, "time": null, "class": null, "count": null, "rates": null, "sheet": null, "start": null, "where": null, "stamps": null, "encoding": null, "interval": null, "day_first": null, "site_name": null, "time_zone": null, "month_first": null, "decimal_comma": null}, "hours": "07:00-10:00", "exclude": [], "counted_days": 1, "min_coverage": 0.8, "class_weights": {}, "settling_days": 0}, "currency": "USD", "time_zone": "UTC"}, "solver": {"verdict": null, "step_size": null, "base_trial": null, "first_trial": 1, "fitting_since": 2, "suspended_since": null}, "trials": [{"from": "2001-01-01", "tolls": {"centre": 0.00}, "closed": {"at": "2026-12-21T17:11:23.544761Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 5, "reason": null}, "levied": {"at": "2026-12-21T17:11:23.261203Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 2, "reason": null}, "through": "2001-01-01", "verdict": null, "forecast": null, "proposal": {"role": "base", "tolls": {"centre": 0.00}, "trial": 1, "computed": {"centre": 0}, "base_trial": null, "adjustments": []}, "proposed": {"at": "2026-12-21T17:11:22.357244Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 1, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-01", "inbound": {"centre": 7798.803028990539}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 7798.803028990539}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2620.574693101546, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2595.8613690504812, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 2582.3669668385114, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-02", "tolls": {"centre": 1.00}, "closed": {"at": "2026-12-21T17:11:23.728799Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 10, "reason": null}, "levied": {"at": "2026-12-21T17:11:23.680871Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 7, "reason": null}, "through": "2001-01-02", "verdict": null, "forecast": null, "proposal": {"role": "fit", "tolls": {"centre": 1.00}, "trial": 2, "computed": {"centre": 1}, "base_trial": null, "adjustments": []}, "proposed": {"at": "2026-12-21T17:11:23.544761Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 6, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-02", "inbound": {"centre": 6334.65929615036}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6334.65929615036}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2252.2919386206763, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2220.9696418404124, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1861.3977156892718, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-03", "tolls": {"centre": 1.23}, "closed": {"at": "2026-12-21T17:11:23.929165Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 16, "reason": null}, "levied": {"at": "2026-12-21T17:11:23.89008Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 13, "reason": null}, "through": "2001-01-03", "verdict": null, "forecast": null, "proposal": {"role": "fit", "tolls": {"centre": 1.23}, "trial": 3, "computed": {"centre": 1.228569974821516}, "base_trial": null, "adjustments": [{"to": 1.23, "from": 1.22856997482152, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:11:23.728799Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 12, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-03", "inbound": {"centre": 5812.59744775313}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5812.59744775313}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2086.1260627992706, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2040.617080142744, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1685.8543048111148, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}, {"from": "2001-01-04", "tolls": {"centre": 1.15}, "closed": {"at": "2026-12-21T17:11:23.978837Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 22, "reason": null}, "levied": {"at": "2026-12-21T17:11:23.94243Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 19, "reason": null}, "through": "2001-01-04", "verdict": null, "forecast": null, "proposal": {"role": "fit", "tolls": {"centre": 1.15}, "trial": 4, "computed": {"centre": 1.1500182789317865}, "base_trial": null, "adjustments": [{"to": 1.15, "from": 1.15001827893179, "rule": "increment", "cordon": "centre"}]}, "proposed": {"at": "2026-12-21T17:11:23.929165Z", "actor": {"kind": "simulated", "name": "analyst"}, "event": 18, "reason": null}, "approvals": [], "overrides": [], "superseded": false, "thresholds": {"centre": 6000}, "measurement": {"days": [{"date": "2001-01-04", "inbound": {"centre": 6018.728479042365}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6018.728479042365}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2154.2947231160856, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2112.5926332896347, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1751.841122636644, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}, "recorded_late": false, "missed_precision": false}], "authors": ["analyst"], "readings": 12, "discarded": [], "exclusions": [], "updated_at": "2026-12-21T17:11:23.978837Z", "calibration": null, "quiet_periods": [], "latest_reading": "2001-01-04T07:00:00Z", "method_version": 1, "amended_since_ending": false}}', '2026-12-21 17:11:23.977752+00', 'Twin.Application.Store.Projections.CampaignDocument', 24);
INSERT INTO twin.mt_doc_campaign VALUES ('old-town', '{"id": "old-town", "campaign": {"kind": "live", "ending": null, "events": 14, "inputs": [], "parent": null, "scheme": {"name": "old-town", "twin": null, "rules": {"max_toll": 8, "approvals": 1, "increment": 0.10, "max_change": null, "notice_days": 0}, "method": {"name": "pc", "start": {}, "tolerance": 0.03, "first_toll": 2.00, "max_trials": 40, "relaxation": 1.8, "accept_ratio": 0.9, "initial_step": null, "enlarge_ratio": 0.4}, "cordons": [{"name": "centre", "hours": null, "inside": null, "entries": ["north-gate", "river-bridge", "station-road"], "polygon": null, "threshold": 2400}], "counting": {"days": ["mon", "tue", "wed", "thu", "fri"], "file": {"date": null, "site": null, "time": null, "class": null, "count": null, "rates": null, "sheet": null, "start": null, "where": null, "stamps": null, "encoding": null, "interval": null, "day_first": null, "site_name": null, "time_zone": null, "month_first": null, "decimal_comma": null}, "hours": "07:00-10:00", "exclude": [], "counted_days": 8, "min_coverage": 0.8, "class_weights": {}, "settling_days": 7}, "currency": "EUR", "time_zone": "Europe/Berlin"}, "solver": {"verdict": null, "step_size": 0.0033097798352971874, "base_trial": 1, "first_trial": 1, "fitting_since": null, "suspended_since": null}, "trials": [{"from": "2025-05-12", "tolls": {"centre": 0.00}, "closed": {"at": "2026-12-21T17:11:33.774297Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 7, "reason": null}, "levied": {"at": "2026-12-21T17:11:28.237807Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 3, "reason": null}, "through": "2025-05-30", "verdict": null, "forecast": null, "proposal": {"role": "base", "tolls": {"centre": 0.00}, "trial": 1, "computed": {"centre": 0}, "base_trial": null, "adjustments": []}, "proposed": {"at": "2026-12-21T17:11:24.983757Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 1, "reason": null}, "approvals": [{"at": "2026-12-21T17:11:26.566309Z", "actor": {"kind": "stated", "name": "approver"}, "event": 2, "reason": null}], "overrides": [], "superseded": false, "thresholds": {"centre": 2400}, "measurement": {"days": [{"date": "2025-05-19", "inbound": {"centre": 3046.3333333333335}, "estimated_share": 0}, {"date": "2025-05-20", "inbound": {"centre": 3058}, "estimated_share": 0}, {"date": "2025-05-21", "inbound": {"centre": 3024.0948690621176}, "estimated_share": 0.08832225198839529}, {"date": "2025-05-22", "inbound": {"centre": 3035}, "estimated_share": 0}, {"date": "2025-05-23", "inbound": {"centre": 2991.6666666666665}, "estimated_share": 0}, {"date": "2025-05-26", "inbound": {"centre": 3028.3333333333335}, "estimated_share": 0}, {"date": "2025-05-27", "inbound": {"centre": 2960.6666666666665}, "estimated_share": 0}, {"date": "2025-05-28", "inbound": {"centre": 2922.3333333333335}, "estimated_share": 0}, {"date": "2025-05-30", "inbound": {"centre": 2972}, "estimated_share": 0}], "exact": false, "inbound": {"centre": 3004.2698002661614}, "by_class": [], "by_entry": [{"site": "north-gate", "cordon": "centre", "inbound": 1258.8148148148148, "estimated_share": 0}, {"site": "river-bridge", "cordon": "centre", "inbound": 1051.5925925925926, "estimated_share": 0}, {"site": "station-road", "cordon": "centre", "inbound": 693.8623928587539, "estimated_share": 0.042771027770069484}], "coverage": {"centre": 0.9901216569593919}, "findings": [{"days": 1, "flow": null, "kind": "missing", "class": null, "cordon": "centre", "period": {"end": "2025-05-21T09:00:00", "site": "station-road", "start": "2025-05-21T08:00:00"}, "seconds": 3600, "usual_flow": null}], "left_out": [{"date": "2025-05-12", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-13", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-14", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-15", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-16", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-29", "cordon": null, "reason": "excluded", "coverage": null}], "standard_error": {"centre": 15.086649814270412}, "estimated_share": {"centre": 0.0098783430406082}, "unlisted_findings": 0}, "recorded_late": true, "missed_precision": false}, {"from": "2025-06-16", "tolls": {"centre": 2.00}, "closed": null, "levied": {"at": "2026-12-21T17:11:39.751445Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 13, "reason": null}, "through": null, "verdict": null, "forecast": null, "proposal": {"role": "prediction", "tolls": {"centre": 2.00}, "trial": 2, "computed": {"centre": 2}, "base_trial": 1, "adjustments": []}, "proposed": {"at": "2026-12-21T17:11:33.774297Z", "actor": {"kind": "stated", "name": "analyst"}, "event": 10, "reason": null}, "approvals": [{"at": "2026-12-21T17:11:38.025372Z", "actor": {"kind": "stated", "name": "approver"}, "event": 12, "reason": null}], "overrides": [], "superseded": false, "thresholds": null, "measurement": null, "recorded_late": true, "missed_precision": false}], "authors": ["analyst"], "readings": 285, "discarded": [], "exclusions": [{"event": 6, "period": {"end": "2025-05-30T00:00:00", "site": null, "start": "2025-05-29T00:00:00"}, "reason": "Ascension Day"}], "updated_at": "2026-12-21T17:11:39.751445Z", "calibration": null, "quiet_periods": [], "latest_reading": "2025-05-30T08:00:00Z", "method_version": 1, "amended_since_ending": false}}', '2026-12-21 17:11:39.656605+00', 'Twin.Application.Store.Projections.CampaignDocument', 14);
INSERT INTO twin.mt_events VALUES (1, '920b4091-b53d-4314-ae5e-faa9a9ee65bb', 'seven-node', 1, '{"kind": "twin", "inputs": [{"path": "link.csv", "sha256": "80b05802d24bb36bd545186a514446aa42099afefb439fc11cf17c8542d27f1f"}, {"path": "demand.csv", "sha256": "426f6fba084342d1887c65819408d05c02c41994d789f377734b79d3412cfbc3"}], "parent": null, "scheme": {"name": "seven-node", "twin": {"days": null, "seed": 1, "draws": 1000, "nodes": null, "theta": null, "trips": "demand.csv", "merges": [["1", "7"], ["2", "6"]], "classes": [], "network": "link.csv", "precision": null, "time_unit": "seconds", "speed_unit": null, "length_unit": null, "max_loadings": 500, "merge_weight": 0.5, "route_choice": "probit", "demand_factor": 1, "merge_divisor": 1.5, "value_of_time": 36, "error_variance": 400, "demand_by_hours": {}, "distance_weight": 0, "skip_unreachable": false, "variance_per_time": null, "demand_sensitivity": 0}, "rules": {"max_toll": null, "approvals": 0, "increment": 0.01, "max_change": null, "notice_days": 0}, "method": {"name": "pc", "start": {}, "tolerance": 0.005, "first_toll": 1.00, "max_trials": 40, "relaxation": 1.8, "accept_ratio": 0.9, "initial_step": null, "enlarge_ratio": 0.4}, "cordons": [{"name": "centre", "hours": null, "inside": null, "entries": ["5", "6", "7"], "polygon": null, "threshold": 6000}], "counting": {"days": ["mon", "tue", "wed", "thu", "fri"], "file": {"date": null, "site": null, "time": null, "class": null, "count": null, "rates": null, "sheet": null, "start": null, "where": null, "stamps": null, "encoding": null, "interval": null, "day_first": null, "site_name": null, "time_zone": null, "month_first": null, "decimal_comma": null}, "hours": "07:00-10:00", "exclude": [], "counted_days": 1, "min_coverage": 0.8, "class_weights": {}, "settling_days": 0}, "currency": "USD", "time_zone": "UTC"}, "method_version": 1}', NULL, 'campaign_opened', '2026-12-21 17:11:19.515698+00', '*DEFAULT*', 'Twin.Pricing.Events.CampaignOpened, Twin.Pricing', '{"actor": "analyst", "command": "open_campaign", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "0"}', false);
INSERT INTO twin.mt_events VALUES (2, '4b19f683-ed8d-4add-84c8-4cbc392b673f', 'seven-node', 2, '{"role": "base", "tolls": {"centre": 0.00}, "trial": 1, "computed": {"centre": 0}, "base_trial": null, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:11:19.515698+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "open_campaign", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "0"}', false);
INSERT INTO twin.mt_events VALUES (3, '42bf9690-c7c4-49eb-aa30-98301a412b2b', 'seven-node', 3, '{"from": "2001-01-01", "tolls": {"centre": 0.00}, "trial": 1, "announced": "2001-01-01", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:20.154485+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "2"}', false);
INSERT INTO twin.mt_events VALUES (4, '3770df62-e731-4418-a377-84f6cb59c8ad', 'seven-node', 4, '{"runs": [{"site": "5", "class": "", "start": "2001-01-01T07:00:00Z", "counts": [7861.7240793046385], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-01T07:00:00Z", "counts": [7787.584107151444], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-01T07:00:00Z", "counts": [7747.100900515534], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:20.396562+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "3"}', false);
INSERT INTO twin.mt_events VALUES (5, '81fd0cbd-53e8-44ee-b8a3-60d81c14e1cd', 'seven-node', 5, '{"hours": "07:00-10:00", "trial": 1, "loadings": 15, "residual": 0.00055712273268415, "inbound_error": {"centre": 39.03369594331028}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:20.396562+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "4"}', false);
INSERT INTO twin.mt_events VALUES (6, 'e3c97711-60a2-4cab-9387-539de37af201', 'seven-node', 6, '{"trial": 1, "through": "2001-01-01", "measurement": {"days": [{"date": "2001-01-01", "inbound": {"centre": 7798.803028990539}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 7798.803028990539}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2620.574693101546, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2595.8613690504812, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 2582.3669668385114, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:20.52355+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "5"}', false);
INSERT INTO twin.mt_events VALUES (7, '693a1738-5f6a-49da-85ce-4f04a30a9e23', 'seven-node', 7, '{"to": 0.0005559252368844324, "from": null, "reason": "first_toll"}', NULL, 'step_size_changed', '2026-12-21 17:11:20.52355+00', '*DEFAULT*', 'Twin.Pricing.Events.StepSizeChanged, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "5"}', false);
INSERT INTO twin.mt_events VALUES (8, '0cfb4351-892d-4c85-a6f8-b89377dbc49f', 'seven-node', 8, '{"role": "prediction", "tolls": {"centre": 1.00}, "trial": 2, "computed": {"centre": 1}, "base_trial": 1, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:11:20.52355+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "5"}', false);
INSERT INTO twin.mt_events VALUES (9, '2ccc42ad-0cba-4871-a5bc-66e543a4cec6', 'seven-node', 9, '{"from": "2001-01-02", "tolls": {"centre": 1.00}, "trial": 2, "announced": "2001-01-02", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:20.702682+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "8"}', false);
INSERT INTO twin.mt_events VALUES (10, 'b4c80058-dd86-4a0b-84e7-ed5ec07a0d64', 'seven-node', 10, '{"runs": [{"site": "5", "class": "", "start": "2001-01-02T07:00:00Z", "counts": [6756.875815862029], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-02T07:00:00Z", "counts": [6662.908925521237], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-02T07:00:00Z", "counts": [5584.1931470678155], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:20.728808+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "9"}', false);
INSERT INTO twin.mt_events VALUES (11, '4fe096ec-50ed-4aac-9213-f7e2c90e02ac', 'seven-node', 11, '{"hours": "07:00-10:00", "trial": 2, "loadings": 16, "residual": 0.0006898495446034953, "inbound_error": {"centre": 45.01400568313483}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:20.728808+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "10"}', false);
INSERT INTO twin.mt_events VALUES (12, '7e918c2e-f0b7-428d-88c7-69331e11af7e', 'seven-node', 12, '{"trial": 2, "through": "2001-01-02", "measurement": {"days": [{"date": "2001-01-02", "inbound": {"centre": 6334.65929615036}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6334.65929615036}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2252.2919386206763, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2220.9696418404124, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1861.3977156892718, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:20.760009+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "11"}', false);
INSERT INTO twin.mt_events VALUES (13, 'bbdb8ecc-a22a-4698-a69a-28420ba7d752', 'seven-node', 13, '{"limit": 0.9, "ratio": 0.8139544515120336, "trial": 2, "step_size": 0.0005559252368844324, "base_trial": 1, "toll_distance": 1, "slack_distance": 1464.143732840179}', NULL, 'prediction_accepted', '2026-12-21 17:11:20.760009+00', '*DEFAULT*', 'Twin.Pricing.Events.PredictionAccepted, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "11"}', false);
INSERT INTO twin.mt_events VALUES (14, 'd63cb4c7-e010-4cdf-aec0-8084844b1392', 'seven-node', 14, '{"tolls": {"centre": 1.8}, "trial": 2, "alignment": 0.1860455484879664, "direction": {"centre": -0.1860455484879664}, "step_size": 0.0005559252368844324, "base_trial": 1, "relaxation": 1.8, "correction_step": 0.005378604511231841, "direction_squared": 0.03461294611218826}', NULL, 'tolls_corrected', '2026-12-21 17:11:20.760009+00', '*DEFAULT*', 'Twin.Pricing.Events.TollsCorrected, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "11"}', false);
INSERT INTO twin.mt_events VALUES (15, 'fe069929-7f0e-4e1d-84fc-af8ec8aec895', 'seven-node', 15, '{"role": "base", "tolls": {"centre": 1.80}, "trial": 3, "computed": {"centre": 1.8}, "base_trial": null, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:11:20.760009+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "11"}', false);
INSERT INTO twin.mt_events VALUES (17, '3e5f5ed6-2641-43bb-bb00-f58919eff7a5', 'seven-node', 17, '{"runs": [{"site": "5", "class": "", "start": "2001-01-03T07:00:00Z", "counts": [5135.011451941535], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-03T07:00:00Z", "counts": [4582.514105752222], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-03T07:00:00Z", "counts": [3571.7135329534917], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:20.808688+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "16"}', false);
INSERT INTO twin.mt_events VALUES (18, '80d40246-7e59-4f7b-8a87-24a067e84408', 'seven-node', 18, '{"hours": "07:00-10:00", "trial": 3, "loadings": 12, "residual": 0.0007621430870358778, "inbound_error": {"centre": 55.986330765558996}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:20.808688+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "17"}', false);
INSERT INTO twin.mt_events VALUES (19, '40cfeac7-514e-4b56-ae24-2c775a763c87', 'seven-node', 19, '{"trial": 3, "through": "2001-01-03", "measurement": {"days": [{"date": "2001-01-03", "inbound": {"centre": 4429.746363549083}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 4429.746363549083}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 1711.6704839805116, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 1527.5047019174074, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1190.571177651164, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:20.831315+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "18"}', false);
INSERT INTO twin.mt_events VALUES (20, 'cb56b9d7-f225-4c80-9dc2-f6c224cc1b9f', 'seven-node', 20, '{"role": "prediction", "tolls": {"centre": 0.93}, "trial": 4, "computed": {"centre": 0.9270563751873827}, "base_trial": 3, "adjustments": [{"to": 0.93, "from": 0.927056375187383, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:11:20.831315+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "18"}', false);
INSERT INTO twin.mt_events VALUES (22, '27e568ba-2976-4b95-892b-f6558e9a8efb', 'seven-node', 22, '{"runs": [{"site": "5", "class": "", "start": "2001-01-04T07:00:00Z", "counts": [6883.349849361737], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-04T07:00:00Z", "counts": [6797.702773239289], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-04T07:00:00Z", "counts": [5738.381848862768], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:20.864747+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "21"}', false);
INSERT INTO twin.mt_events VALUES (23, '1a91248c-93e5-4850-b78b-4298f67154c1', 'seven-node', 23, '{"hours": "07:00-10:00", "trial": 4, "loadings": 8, "residual": 0.0005967624479266883, "inbound_error": {"centre": 46.26533435658446}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:20.864747+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "22"}', false);
INSERT INTO twin.mt_events VALUES (37, '3d4d6cdf-cc18-49ba-b338-269e527ed751', 'seven-node', 37, '{"hours": "07:00-10:00", "trial": 6, "loadings": 9, "residual": 0.0005836197968716578, "inbound_error": {"centre": 45.00198374470079}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:20.973411+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "36"}', false);
INSERT INTO twin.mt_events VALUES (16, 'b6f3817e-17d8-4647-8b3f-e5f60b4861cc', 'seven-node', 16, '{"from": "2001-01-03", "tolls": {"centre": 1.80}, "trial": 3, "announced": "2001-01-03", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:20.789531+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "15"}', false);
INSERT INTO twin.mt_events VALUES (21, '34f47072-ad9f-4fa7-ae62-4318a8f7faaa', 'seven-node', 21, '{"from": "2001-01-04", "tolls": {"centre": 0.93}, "trial": 4, "announced": "2001-01-04", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:20.852388+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "20"}', false);
INSERT INTO twin.mt_events VALUES (28, 'd2436e1d-4ffb-4cf6-a603-6a7078159787', 'seven-node', 28, '{"from": "2001-01-05", "tolls": {"centre": 1.35}, "trial": 5, "announced": "2001-01-05", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:20.898292+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "27"}', false);
INSERT INTO twin.mt_events VALUES (35, '5b8f185d-5dcb-4e85-830d-6dde9fc0de36', 'seven-node', 35, '{"from": "2001-01-06", "tolls": {"centre": 1.02}, "trial": 6, "announced": "2001-01-06", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:20.959104+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "34"}', false);
INSERT INTO twin.mt_events VALUES (40, 'f2f7bf46-396e-4da5-83ed-f5000dcc917f', 'seven-node', 40, '{"from": "2001-01-09", "tolls": {"centre": 1.10}, "trial": 7, "announced": "2001-01-09", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:21.011048+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "39"}', false);
INSERT INTO twin.mt_events VALUES (47, '4fc9c0c1-c98d-4b05-a880-c6c5878ca177', 'seven-node', 47, '{"from": "2001-01-10", "tolls": {"centre": 1.18}, "trial": 8, "announced": "2001-01-10", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:21.058153+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "46"}', false);
INSERT INTO twin.mt_events VALUES (52, '34f591ed-b182-4197-a71b-ccbdd82d2370', 'seven-node', 52, '{"from": "2001-01-11", "tolls": {"centre": 1.16}, "trial": 9, "announced": "2001-01-11", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:21.153825+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "51"}', false);
INSERT INTO twin.mt_events VALUES (24, '20c36ac7-f468-4d3d-bfee-2820a177c2f8', 'seven-node', 24, '{"trial": 4, "through": "2001-01-04", "measurement": {"days": [{"date": "2001-01-04", "inbound": {"centre": 6473.144823821264}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6473.144823821264}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2294.4499497872457, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2265.900924413096, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1912.7939496209226, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:20.879925+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "23"}', false);
INSERT INTO twin.mt_events VALUES (25, '64557ce0-d166-4162-8ef4-2439cf9acef9', 'seven-node', 25, '{"limit": 0.9, "ratio": 1.3057204288230997, "trial": 4, "step_size": 0.0005559252368844324, "base_trial": 3, "toll_distance": 0.87, "slack_distance": 2043.3984602721812}', NULL, 'prediction_rejected', '2026-12-21 17:11:20.879925+00', '*DEFAULT*', 'Twin.Pricing.Events.PredictionRejected, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "23"}', false);
INSERT INTO twin.mt_events VALUES (26, 'eae892f4-73b9-491f-839c-e568de7bf153', 'seven-node', 26, '{"to": 0.00028384087160501423, "from": 0.0005559252368844324, "reason": "rejected"}', NULL, 'step_size_changed', '2026-12-21 17:11:20.879925+00', '*DEFAULT*', 'Twin.Pricing.Events.StepSizeChanged, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "23"}', false);
INSERT INTO twin.mt_events VALUES (27, 'fefffa49-4c03-4239-a8ca-5c72f9e4eea4', 'seven-node', 27, '{"role": "prediction", "tolls": {"centre": 1.35}, "trial": 5, "computed": {"centre": 1.3542978391888285}, "base_trial": 3, "adjustments": [{"to": 1.35, "from": 1.35429783918883, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:11:20.879925+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "23"}', false);
INSERT INTO twin.mt_events VALUES (29, '3d29fa8e-76e6-4da5-8210-892ce96c31e6', 'seven-node', 29, '{"runs": [{"site": "5", "class": "", "start": "2001-01-05T07:00:00Z", "counts": [6005.86519085075], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-05T07:00:00Z", "counts": [5792.066846609025], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-05T07:00:00Z", "counts": [4787.639315131338], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:20.913671+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "28"}', false);
INSERT INTO twin.mt_events VALUES (30, '623c823d-ee04-4ff7-99c7-c9ceef3e6950', 'seven-node', 30, '{"hours": "07:00-10:00", "trial": 5, "loadings": 7, "residual": 0.0007877437625710959, "inbound_error": {"centre": 50.997487504089634}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:20.913671+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "29"}', false);
INSERT INTO twin.mt_events VALUES (31, '3b51005a-fb61-4b16-8f7f-c76db0dcaddc', 'seven-node', 31, '{"trial": 5, "through": "2001-01-05", "measurement": {"days": [{"date": "2001-01-05", "inbound": {"centre": 5528.5237841970375}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5528.5237841970375}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2001.9550636169167, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 1930.688948869675, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1595.879771710446, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:20.940905+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "30"}', false);
INSERT INTO twin.mt_events VALUES (32, '9da404d2-2a31-4493-ae6b-39d84e3f5f93', 'seven-node', 32, '{"limit": 0.9, "ratio": 0.6930620906147217, "trial": 5, "step_size": 0.00028384087160501423, "base_trial": 3, "toll_distance": 0.44999999999999996, "slack_distance": 1098.7774206479544}', NULL, 'prediction_accepted', '2026-12-21 17:11:20.940905+00', '*DEFAULT*', 'Twin.Pricing.Events.PredictionAccepted, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "30"}', false);
INSERT INTO twin.mt_events VALUES (33, '507bc61b-9aad-487a-9946-699b80e25afd', 'seven-node', 33, '{"tolls": {"centre": 1.0152041546623711}, "trial": 5, "alignment": 0.062154926650518846, "direction": {"centre": 0.13812205922337523}, "step_size": 0.00028384087160501423, "base_trial": 3, "relaxation": 1.8, "correction_step": 0.001664550233994428, "direction_squared": 0.019077703244105574}', NULL, 'tolls_corrected', '2026-12-21 17:11:20.940905+00', '*DEFAULT*', 'Twin.Pricing.Events.TollsCorrected, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "30"}', false);
INSERT INTO twin.mt_events VALUES (34, '77460efa-d371-4edd-9ca9-89e9a2f83808', 'seven-node', 34, '{"role": "base", "tolls": {"centre": 1.02}, "trial": 6, "computed": {"centre": 1.0152041546623711}, "base_trial": null, "adjustments": [{"to": 1.02, "from": 1.01520415466237, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:11:20.940905+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "30"}', false);
INSERT INTO twin.mt_events VALUES (36, '041abb1e-41fa-49a4-9536-c77b9dddca69', 'seven-node', 36, '{"runs": [{"site": "5", "class": "", "start": "2001-01-08T07:00:00Z", "counts": [6733.028300697642], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-08T07:00:00Z", "counts": [6623.120013241867], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-08T07:00:00Z", "counts": [5529.595384501878], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:20.973411+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "35"}', false);
INSERT INTO twin.mt_events VALUES (38, 'fa8c2699-81d1-4fa4-a2f8-44038827a8f9', 'seven-node', 38, '{"trial": 6, "through": "2001-01-08", "measurement": {"days": [{"date": "2001-01-08", "inbound": {"centre": 6295.247899480462}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6295.247899480462}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2244.342766899214, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2207.7066710806225, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1843.1984615006259, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:20.993608+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "37"}', false);
INSERT INTO twin.mt_events VALUES (39, '21ab1a65-9b11-4679-897c-6b09702fe944', 'seven-node', 39, '{"role": "prediction", "tolls": {"centre": 1.10}, "trial": 7, "computed": {"centre": 1.103803421128084}, "base_trial": 6, "adjustments": [{"to": 1.10, "from": 1.10380342112808, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:11:20.993608+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "37"}', false);
INSERT INTO twin.mt_events VALUES (41, '395346aa-11d2-496b-8a3f-65e291e29bcf', 'seven-node', 41, '{"runs": [{"site": "5", "class": "", "start": "2001-01-09T07:00:00Z", "counts": [6568.728787229454], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-09T07:00:00Z", "counts": [6432.999646779794], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-09T07:00:00Z", "counts": [5384.306849734005], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:21.026524+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "40"}', false);
INSERT INTO twin.mt_events VALUES (42, '3e4bbd94-3d0c-422c-9a6a-dcab47eb6ec3', 'seven-node', 42, '{"hours": "07:00-10:00", "trial": 7, "loadings": 10, "residual": 0.0005623255690797998, "inbound_error": {"centre": 44.89167752645548}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:21.026524+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "41"}', false);
INSERT INTO twin.mt_events VALUES (43, '28768d71-cb42-4fe8-bd87-d0a089f4500e', 'seven-node', 43, '{"trial": 7, "through": "2001-01-09", "measurement": {"days": [{"date": "2001-01-09", "inbound": {"centre": 6128.678427914417}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6128.678427914417}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2189.576262409818, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2144.3332155932644, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1794.7689499113349, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:21.0458+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "42"}', false);
INSERT INTO twin.mt_events VALUES (44, 'a9724077-29a4-4ac5-84af-5fa0012ffd4b', 'seven-node', 44, '{"limit": 0.9, "ratio": 0.5909902999011624, "trial": 7, "step_size": 0.00028384087160501423, "base_trial": 6, "toll_distance": 0.08000000000000007, "slack_distance": 166.56947156604565}', NULL, 'prediction_accepted', '2026-12-21 17:11:21.0458+00', '*DEFAULT*', 'Twin.Pricing.Events.PredictionAccepted, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "42"}', false);
INSERT INTO twin.mt_events VALUES (45, '6ad89f4d-dc93-4a33-8420-f940f985cc6e', 'seven-node', 45, '{"tolls": {"centre": 1.1807383757130867}, "trial": 7, "alignment": 0.002617662080632565, "direction": {"centre": -0.032720776007907036}, "step_size": 0.00028384087160501423, "base_trial": 6, "relaxation": 1.8, "correction_step": 0.0012491478044788739, "direction_squared": 0.0010706491825596247}', NULL, 'tolls_corrected', '2026-12-21 17:11:21.0458+00', '*DEFAULT*', 'Twin.Pricing.Events.TollsCorrected, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "42"}', false);
INSERT INTO twin.mt_events VALUES (46, '783756ae-b934-4a1b-8859-4ef487e0db1f', 'seven-node', 46, '{"role": "base", "tolls": {"centre": 1.18}, "trial": 8, "computed": {"centre": 1.1807383757130867}, "base_trial": null, "adjustments": [{"to": 1.18, "from": 1.18073837571309, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:11:21.0458+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "42"}', false);
INSERT INTO twin.mt_events VALUES (48, '515002ab-2b7e-42ef-a9df-249589b5caaa', 'seven-node', 48, '{"runs": [{"site": "5", "class": "", "start": "2001-01-10T07:00:00Z", "counts": [6382.855278912413], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-10T07:00:00Z", "counts": [6252.2044198305775], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-10T07:00:00Z", "counts": [5185.448117662267], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:21.073466+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "47"}', false);
INSERT INTO twin.mt_events VALUES (49, '17b07b20-a583-4c09-8100-59856fb19c30', 'seven-node', 49, '{"hours": "07:00-10:00", "trial": 8, "loadings": 16, "residual": 0.0009340121317393228, "inbound_error": {"centre": 47.64733727954377}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:21.073466+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "48"}', false);
INSERT INTO twin.mt_events VALUES (60, 'f01098c3-bf83-4d66-ad0c-b0eafa2f8d56', 'seven-node-fit', 3, '{"from": "2001-01-01", "tolls": {"centre": 0.00}, "trial": 1, "announced": "2001-01-01", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:23.261203+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "2"}', false);
INSERT INTO twin.mt_events VALUES (50, '6aa4accf-20aa-43f3-b653-384920fda7d7', 'seven-node', 50, '{"trial": 8, "through": "2001-01-10", "measurement": {"days": [{"date": "2001-01-10", "inbound": {"centre": 5940.1692721350855}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5940.1692721350855}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2127.6184263041378, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2084.0681399435257, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1728.4827058874223, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:21.097319+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "49"}', false);
INSERT INTO twin.mt_events VALUES (51, 'f8d4ba8b-a4b1-4ab1-83fa-c56a246912fb', 'seven-node', 51, '{"role": "prediction", "tolls": {"centre": 1.16}, "trial": 9, "computed": {"centre": 1.1630175940540601}, "base_trial": 8, "adjustments": [{"to": 1.16, "from": 1.16301759405406, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:11:21.097319+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "49"}', false);
INSERT INTO twin.mt_events VALUES (53, '0f16643c-4e06-4f96-8320-ec2405cf41ff', 'seven-node', 53, '{"runs": [{"site": "5", "class": "", "start": "2001-01-11T07:00:00Z", "counts": [6437.471349684985], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-11T07:00:00Z", "counts": [6320.1074600542215], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-11T07:00:00Z", "counts": [5231.446192975998], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:21.170059+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "52"}', false);
INSERT INTO twin.mt_events VALUES (54, '5177fea5-2058-42ad-87a4-2780ac8120a2', 'seven-node', 54, '{"hours": "07:00-10:00", "trial": 9, "loadings": 10, "residual": 0.00037361093672157126, "inbound_error": {"centre": 47.33338259673624}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:21.170059+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "53"}', false);
INSERT INTO twin.mt_events VALUES (55, '3c7d481b-d55c-4372-a802-f4fcde1e764f', 'seven-node', 55, '{"trial": 9, "through": "2001-01-11", "measurement": {"days": [{"date": "2001-01-11", "inbound": {"centre": 5996.341667571735}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5996.341667571735}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2145.8237832283285, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2106.7024866847405, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1743.8153976586661, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:21.196181+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "54"}', false);
INSERT INTO twin.mt_events VALUES (56, '05151fac-b054-4751-8b8f-ef78f52cee56', 'seven-node', 56, '{"limit": 0.9, "ratio": 0.7972010840440097, "trial": 9, "step_size": 0.00028384087160501423, "base_trial": 8, "toll_distance": 0.020000000000000018, "slack_distance": 56.17239543664982}', NULL, 'prediction_accepted', '2026-12-21 17:11:21.196181+00', '*DEFAULT*', 'Twin.Pricing.Events.PredictionAccepted, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "54"}', false);
INSERT INTO twin.mt_events VALUES (57, '6acd56ad-d2e0-48ea-bb36-cd212df3bc4b', 'seven-node', 57, '{"noise": null, "tolls": {"centre": 1.16}, "reason": null, "outcome": "converged", "evidence": [{"gap": 0.0006097220713774428, "toll": 1.16, "cordon": "centre", "margin": 0, "inbound": 5996.341667571735, "interval": null, "standing": "within_tolerance", "threshold": 6000, "bracket_trial": null}], "best_trial": 9, "pooled_trials": [], "counted_days_needed": null}', NULL, 'campaign_ended', '2026-12-21 17:11:21.196181+00', '*DEFAULT*', 'Twin.Pricing.Events.CampaignEnded, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "54"}', false);
INSERT INTO twin.mt_events VALUES (58, '48804f36-95eb-448f-9c8f-6f5fe83b3f66', 'seven-node-fit', 1, '{"kind": "twin", "inputs": [{"path": "link.csv", "sha256": "80b05802d24bb36bd545186a514446aa42099afefb439fc11cf17c8542d27f1f"}, {"path": "demand.csv", "sha256": "426f6fba084342d1887c65819408d05c02c41994d789f377734b79d3412cfbc3"}], "parent": null, "scheme": {"name": "seven-node-fit", "twin": {"days": null, "seed": 1, "draws": 1000, "nodes": null, "theta": null, "trips": "demand.csv", "merges": [["1", "7"], ["2", "6"]], "classes": [], "network": "link.csv", "precision": null, "time_unit": "seconds", "speed_unit": null, "length_unit": null, "max_loadings": 500, "merge_weight": 0.5, "route_choice": "probit", "demand_factor": 1, "merge_divisor": 1.5, "value_of_time": 36, "error_variance": 400, "demand_by_hours": {}, "distance_weight": 0, "skip_unreachable": false, "variance_per_time": null, "demand_sensitivity": 0}, "rules": {"max_toll": null, "approvals": 0, "increment": 0.01, "max_change": null, "notice_days": 0}, "method": {"name": "fit", "start": {}, "tolerance": 0.005, "first_toll": 1.00, "max_trials": 40, "relaxation": 1.8, "accept_ratio": 0.9, "initial_step": null, "enlarge_ratio": 0.4}, "cordons": [{"name": "centre", "hours": null, "inside": null, "entries": ["5", "6", "7"], "polygon": null, "threshold": 6000}], "counting": {"days": ["mon", "tue", "wed", "thu", "fri"], "file": {"date": null, "site": null, "time": null, "class": null, "count": null, "rates": null, "sheet": null, "start": null, "where": null, "stamps": null, "encoding": null, "interval": null, "day_first": null, "site_name": null, "time_zone": null, "month_first": null, "decimal_comma": null}, "hours": "07:00-10:00", "exclude": [], "counted_days": 1, "min_coverage": 0.8, "class_weights": {}, "settling_days": 0}, "currency": "USD", "time_zone": "UTC"}, "method_version": 1}', NULL, 'campaign_opened', '2026-12-21 17:11:22.357244+00', '*DEFAULT*', 'Twin.Pricing.Events.CampaignOpened, Twin.Pricing', '{"actor": "analyst", "command": "open_campaign", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "0"}', false);
INSERT INTO twin.mt_events VALUES (59, '7df9356b-041a-4401-ad4e-ba998d5d64df', 'seven-node-fit', 2, '{"role": "base", "tolls": {"centre": 0.00}, "trial": 1, "computed": {"centre": 0}, "base_trial": null, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:11:22.357244+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "open_campaign", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "0"}', false);
INSERT INTO twin.mt_events VALUES (61, 'f890b204-cb84-4557-b532-a33224237d74', 'seven-node-fit', 4, '{"runs": [{"site": "5", "class": "", "start": "2001-01-01T07:00:00Z", "counts": [7861.7240793046385], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-01T07:00:00Z", "counts": [7787.584107151444], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-01T07:00:00Z", "counts": [7747.100900515534], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:23.435481+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "3"}', false);
INSERT INTO twin.mt_events VALUES (62, '2a6136b0-4a61-4fc0-93a5-9cbbf3b42b4b', 'seven-node-fit', 5, '{"hours": "07:00-10:00", "trial": 1, "loadings": 15, "residual": 0.00055712273268415, "inbound_error": {"centre": 39.03369594331028}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:23.435481+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "4"}', false);
INSERT INTO twin.mt_events VALUES (63, '535c6479-d7b3-4cee-acd8-e5a854bb9ef2', 'seven-node-fit', 6, '{"trial": 1, "through": "2001-01-01", "measurement": {"days": [{"date": "2001-01-01", "inbound": {"centre": 7798.803028990539}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 7798.803028990539}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2620.574693101546, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2595.8613690504812, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 2582.3669668385114, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:23.544761+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "5"}', false);
INSERT INTO twin.mt_events VALUES (64, '09c7676d-e93f-41b5-a326-156fb6dfaa3f', 'seven-node-fit', 7, '{"role": "fit", "tolls": {"centre": 1.00}, "trial": 2, "computed": {"centre": 1}, "base_trial": null, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:11:23.544761+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "5"}', false);
INSERT INTO twin.mt_events VALUES (65, '335cb7de-4548-4545-ae15-285cd773b96f', 'seven-node-fit', 8, '{"from": "2001-01-02", "tolls": {"centre": 1.00}, "trial": 2, "announced": "2001-01-02", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:23.680871+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "7"}', false);
INSERT INTO twin.mt_events VALUES (66, '14a7d207-cb22-44aa-9f45-2c8cebbf7369', 'seven-node-fit', 9, '{"runs": [{"site": "5", "class": "", "start": "2001-01-02T07:00:00Z", "counts": [6756.875815862029], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-02T07:00:00Z", "counts": [6662.908925521237], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-02T07:00:00Z", "counts": [5584.1931470678155], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:23.704875+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "8"}', false);
INSERT INTO twin.mt_events VALUES (67, '52c2f13b-5972-4dc7-9fac-fa3f19374471', 'seven-node-fit', 10, '{"hours": "07:00-10:00", "trial": 2, "loadings": 16, "residual": 0.0006898495446034953, "inbound_error": {"centre": 45.01400568313483}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:23.704875+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "9"}', false);
INSERT INTO twin.mt_events VALUES (68, 'dd7210ed-6632-4acd-a895-e32b21a5e9b4', 'seven-node-fit', 11, '{"trial": 2, "through": "2001-01-02", "measurement": {"days": [{"date": "2001-01-02", "inbound": {"centre": 6334.65929615036}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6334.65929615036}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2252.2919386206763, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2220.9696418404124, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1861.3977156892718, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:23.728799+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "10"}', false);
INSERT INTO twin.mt_events VALUES (69, '76adaf5d-930e-4e8b-8df2-5a2d5b4a4f4b', 'seven-node-fit', 12, '{"step": "solved", "trial": 2, "points": [{"tolls": {"centre": 0.00}, "fitted": {"centre": 7798.803028990539}, "trials": [1], "inbound": {"centre": 7798.803028990539}, "standard_error": {"centre": 0}}, {"tolls": {"centre": 1.00}, "fitted": {"centre": 6334.659296150359}, "trials": [2], "inbound": {"centre": 6334.65929615036}, "standard_error": {"centre": 0}}], "shapes": [{"bend": "gentle", "weight": 0.8750602986805645, "coupling": "weak"}, {"bend": "sharp", "weight": 0.12493970131943552, "coupling": "weak"}], "cordons": [{"toll": 1.228569974821516, "cordon": "centre", "lowest": 0, "slopes": {"centre": -1464.1437328402108}, "highest": 5, "inbound": 6000, "solution": 1.228569974821516, "threshold": 6000, "prior_slope": -1464.143732840179, "standard_error": 132.79650547259723}]}', NULL, 'response_fitted', '2026-12-21 17:11:23.728799+00', '*DEFAULT*', 'Twin.Pricing.Events.ResponseFitted, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "10"}', false);
INSERT INTO twin.mt_events VALUES (70, '5618def2-ddff-48b4-8672-4f43aafcf4fa', 'seven-node-fit', 13, '{"role": "fit", "tolls": {"centre": 1.23}, "trial": 3, "computed": {"centre": 1.228569974821516}, "base_trial": null, "adjustments": [{"to": 1.23, "from": 1.22856997482152, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:11:23.728799+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "10"}', false);
INSERT INTO twin.mt_events VALUES (71, '22e7b22c-a979-49b1-b110-3d3702005bc0', 'seven-node-fit', 14, '{"from": "2001-01-03", "tolls": {"centre": 1.23}, "trial": 3, "announced": "2001-01-03", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:23.89008+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "13"}', false);
INSERT INTO twin.mt_events VALUES (72, '9889cb25-130e-4dea-bab3-5e933351f6fe', 'seven-node-fit', 15, '{"runs": [{"site": "5", "class": "", "start": "2001-01-03T07:00:00Z", "counts": [6258.378188397812], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-03T07:00:00Z", "counts": [6121.851240428232], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-03T07:00:00Z", "counts": [5057.562914433344], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:23.908034+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "14"}', false);
INSERT INTO twin.mt_events VALUES (73, '1ebbab2e-1b36-4843-979b-9f33cb7e27ab', 'seven-node-fit', 16, '{"hours": "07:00-10:00", "trial": 3, "loadings": 8, "residual": 0.0007152315644586142, "inbound_error": {"centre": 49.7192743433742}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:23.908034+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "15"}', false);
INSERT INTO twin.mt_events VALUES (74, 'd418727c-b13b-48d1-b0a0-d35094122c24', 'seven-node-fit', 17, '{"trial": 3, "through": "2001-01-03", "measurement": {"days": [{"date": "2001-01-03", "inbound": {"centre": 5812.59744775313}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 5812.59744775313}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2086.1260627992706, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2040.617080142744, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1685.8543048111148, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:23.929165+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "16"}', false);
INSERT INTO twin.mt_events VALUES (75, '8416f491-8de3-4f50-b7a6-83e2aecea49d', 'seven-node-fit', 18, '{"step": "solved", "trial": 3, "points": [{"tolls": {"centre": 0.00}, "fitted": {"centre": 7798.80302899103}, "trials": [1], "inbound": {"centre": 7798.803028990539}, "standard_error": {"centre": 0}}, {"tolls": {"centre": 1.00}, "fitted": {"centre": 6334.65929615025}, "trials": [2], "inbound": {"centre": 6334.65929615036}, "standard_error": {"centre": 0}}, {"tolls": {"centre": 1.23}, "fitted": {"centre": 5812.59744775313}, "trials": [3], "inbound": {"centre": 5812.59744775313}, "standard_error": {"centre": 0}}], "shapes": [{"bend": "gentle", "weight": 0.8604573661887355, "coupling": "weak"}, {"bend": "sharp", "weight": 0.13954263381126453, "coupling": "weak"}], "cordons": [{"toll": 1.1500182789317865, "cordon": "centre", "lowest": 0, "slopes": {"centre": -2311.4151862988815}, "highest": 6.15, "inbound": 6000.000138847404, "solution": 1.1500182789317865, "threshold": 6000, "prior_slope": -1569.5887531738852, "standard_error": 10.35501121808059}]}', NULL, 'response_fitted', '2026-12-21 17:11:23.929165+00', '*DEFAULT*', 'Twin.Pricing.Events.ResponseFitted, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "16"}', false);
INSERT INTO twin.mt_events VALUES (76, '1eabee2a-380d-4f9e-99a5-b06a36ad6247', 'seven-node-fit', 19, '{"role": "fit", "tolls": {"centre": 1.15}, "trial": 4, "computed": {"centre": 1.1500182789317865}, "base_trial": null, "adjustments": [{"to": 1.15, "from": 1.15001827893179, "rule": "increment", "cordon": "centre"}]}', NULL, 'trial_proposed', '2026-12-21 17:11:23.929165+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "16"}', false);
INSERT INTO twin.mt_events VALUES (77, 'bdd9d1bd-493e-4c5f-ae3d-da7321a743cb', 'seven-node-fit', 20, '{"from": "2001-01-04", "tolls": {"centre": 1.15}, "trial": 4, "announced": "2001-01-04", "recorded_late": false}', NULL, 'trial_levied', '2026-12-21 17:11:23.94243+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "19"}', false);
INSERT INTO twin.mt_events VALUES (78, '824fe509-2680-44b5-89fa-98c7bf0b6582', 'seven-node-fit', 21, '{"runs": [{"site": "5", "class": "", "start": "2001-01-04T07:00:00Z", "counts": [6462.884169348257], "seconds": 10800}, {"site": "6", "class": "", "start": "2001-01-04T07:00:00Z", "counts": [6337.777899868905], "seconds": 10800}, {"site": "7", "class": "", "start": "2001-01-04T07:00:00Z", "counts": [5255.523367909932], "seconds": 10800}], "source": {"kind": "twin", "name": "the twin", "exact": true, "sha256": null}}', NULL, 'counts_observed', '2026-12-21 17:11:23.958539+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "20"}', false);
INSERT INTO twin.mt_events VALUES (79, '59d86978-3c9b-4815-9775-ae3c231592cb', 'seven-node-fit', 22, '{"hours": "07:00-10:00", "trial": 4, "loadings": 12, "residual": 0.0005146574554438351, "inbound_error": {"centre": 47.16531929786255}, "reached_precision": true}', NULL, 'twin_solved', '2026-12-21 17:11:23.958539+00', '*DEFAULT*', 'Twin.Pricing.Events.TwinSolved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "21"}', false);
INSERT INTO twin.mt_events VALUES (80, '9b70c210-3876-43e6-98b3-747ed45e7026', 'seven-node-fit', 23, '{"trial": 4, "through": "2001-01-04", "measurement": {"days": [{"date": "2001-01-04", "inbound": {"centre": 6018.728479042365}, "estimated_share": 0}], "exact": true, "inbound": {"centre": 6018.728479042365}, "by_class": [], "by_entry": [{"site": "5", "cordon": "centre", "inbound": 2154.2947231160856, "estimated_share": 0}, {"site": "6", "cordon": "centre", "inbound": 2112.5926332896347, "estimated_share": 0}, {"site": "7", "cordon": "centre", "inbound": 1751.841122636644, "estimated_share": 0}], "coverage": {"centre": 1}, "findings": [], "left_out": [], "standard_error": {"centre": 0}, "estimated_share": {"centre": 0}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:23.978837+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "22"}', false);
INSERT INTO twin.mt_events VALUES (81, '7951ef21-425b-4cc0-b600-e0ac56bb8fdb', 'seven-node-fit', 24, '{"noise": null, "tolls": {"centre": 1.15}, "reason": null, "outcome": "converged", "evidence": [{"gap": 0.003121413173727433, "toll": 1.15, "cordon": "centre", "margin": 0, "inbound": 6018.728479042365, "interval": null, "standing": "within_tolerance", "threshold": 6000, "bracket_trial": null}], "best_trial": 4, "pooled_trials": [], "counted_days_needed": null}', NULL, 'campaign_ended', '2026-12-21 17:11:23.978837+00', '*DEFAULT*', 'Twin.Pricing.Events.CampaignEnded, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "simulated", "command_first_index": "22"}', false);
INSERT INTO twin.mt_events VALUES (82, '29b5b109-6062-49d0-a873-8afc5c7055c3', 'old-town', 1, '{"kind": "live", "inputs": [], "parent": null, "scheme": {"name": "old-town", "twin": null, "rules": {"max_toll": 8, "approvals": 1, "increment": 0.10, "max_change": null, "notice_days": 0}, "method": {"name": "pc", "start": {}, "tolerance": 0.03, "first_toll": 2.00, "max_trials": 40, "relaxation": 1.8, "accept_ratio": 0.9, "initial_step": null, "enlarge_ratio": 0.4}, "cordons": [{"name": "centre", "hours": null, "inside": null, "entries": ["north-gate", "river-bridge", "station-road"], "polygon": null, "threshold": 2400}], "counting": {"days": ["mon", "tue", "wed", "thu", "fri"], "file": {"date": null, "site": null, "time": null, "class": null, "count": null, "rates": null, "sheet": null, "start": null, "where": null, "stamps": null, "encoding": null, "interval": null, "day_first": null, "site_name": null, "time_zone": null, "month_first": null, "decimal_comma": null}, "hours": "07:00-10:00", "exclude": [], "counted_days": 8, "min_coverage": 0.8, "class_weights": {}, "settling_days": 7}, "currency": "EUR", "time_zone": "Europe/Berlin"}, "method_version": 1}', NULL, 'campaign_opened', '2026-12-21 17:11:24.983757+00', '*DEFAULT*', 'Twin.Pricing.Events.CampaignOpened, Twin.Pricing', '{"actor": "analyst", "command": "open_campaign", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "0"}', false);
INSERT INTO twin.mt_events VALUES (83, '0e79cd07-24c7-41af-970f-52e56ac13774', 'old-town', 2, '{"role": "base", "tolls": {"centre": 0.00}, "trial": 1, "computed": {"centre": 0}, "base_trial": null, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:11:24.983757+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "open_campaign", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "0"}', false);
INSERT INTO twin.mt_events VALUES (84, 'e1a8df10-f960-4ba1-94d3-d21d53990ad7', 'old-town', 3, '{"tolls": {"centre": 0.00}, "trial": 1, "reason": null}', NULL, 'trial_approved', '2026-12-21 17:11:26.566309+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialApproved, Twin.Pricing', '{"actor": "approver", "command": "approve_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "2"}', false);
INSERT INTO twin.mt_events VALUES (85, 'b5d4cf6e-0b1b-42b5-be53-d150981f8b4d', 'old-town', 4, '{"from": "2025-05-12", "tolls": {"centre": 0.00}, "trial": 1, "announced": "2026-12-21", "recorded_late": true}', NULL, 'trial_levied', '2026-12-21 17:11:28.237807+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "3"}', false);
INSERT INTO twin.mt_events VALUES (86, 'f0849cb0-337f-4b43-8094-1e23ce86e904', 'old-town', 5, '{"runs": [{"site": "north-gate", "class": "", "start": "2025-05-12T04:00:00Z", "counts": [696, 1236, 1451, 1088, 758], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-12T04:00:00Z", "counts": [600, 1027, 1210, 877, 618], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-12T04:00:00Z", "counts": [383, 704, 814, 603, 444], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-13T04:00:00Z", "counts": [669, 1273, 1433, 1062, 785], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-13T04:00:00Z", "counts": [582, 1012, 1233, 897, 619], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-13T04:00:00Z", "counts": [381, 698, 815, 596, 426], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-14T04:00:00Z", "counts": [692, 1259, 1468, 1122, 757], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-14T04:00:00Z", "counts": [615, 1044, 1209, 916, 633], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-14T04:00:00Z", "counts": [389, 727, 842, 613, 429], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-15T04:00:00Z", "counts": [708, 1268, 1511, 1059, 768], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-15T04:00:00Z", "counts": [599, 1071, 1214, 918, 634], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-15T04:00:00Z", "counts": [387, 696, 848, 599, 441], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-16T04:00:00Z", "counts": [687, 1278, 1456, 1072, 728], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-16T04:00:00Z", "counts": [582, 1080, 1229, 920, 657], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-16T04:00:00Z", "counts": [391, 739, 779, 595, 396], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-17T04:00:00Z", "counts": [314, 593, 649, 459, 353], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-17T04:00:00Z", "counts": [254, 463, 548, 413, 283], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-17T04:00:00Z", "counts": [176, 304, 383, 271, 192], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-18T04:00:00Z", "counts": [313, 570, 637, 481, 344], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-18T04:00:00Z", "counts": [269, 475, 549, 409, 290], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-18T04:00:00Z", "counts": [176, 316, 361, 278, 192], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-19T04:00:00Z", "counts": [748, 1278, 1469, 1067, 731], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-19T04:00:00Z", "counts": [594, 1048, 1209, 916, 646], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-19T04:00:00Z", "counts": [387, 701, 847, 604, 409], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-20T04:00:00Z", "counts": [698, 1265, 1478, 1081, 796], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-20T04:00:00Z", "counts": [587, 1069, 1257, 890, 653], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-20T04:00:00Z", "counts": [389, 729, 797, 608, 408], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-21T04:00:00Z", "counts": [683, 1257, 1498, 1104, 720], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-21T04:00:00Z", "counts": [563, 1076, 1213, 856, 633], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-21T04:00:00Z", "counts": [372, 680, null, 587, 441], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-22T04:00:00Z", "counts": [690, 1336, 1429, 1065, 749], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-22T04:00:00Z", "counts": [587, 1048, 1259, 891, 642], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-22T04:00:00Z", "counts": [389, 689, 790, 598, 398], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-23T04:00:00Z", "counts": [689, 1255, 1435, 1072, 744], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-23T04:00:00Z", "counts": [587, 1008, 1235, 873, 638], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-23T04:00:00Z", "counts": [381, 693, 789, 615, 409], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-24T04:00:00Z", "counts": [305, 556, 636, 458, 326], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-24T04:00:00Z", "counts": [261, 452, 542, 402, 279], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-24T04:00:00Z", "counts": [165, 324, 357, 264, 184], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-25T04:00:00Z", "counts": [303, 557, 624, 473, 342], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-25T04:00:00Z", "counts": [259, 465, 550, 405, 286], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-25T04:00:00Z", "counts": [167, 297, 364, 264, 185], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-26T04:00:00Z", "counts": [685, 1240, 1513, 1028, 771], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-26T04:00:00Z", "counts": [596, 1104, 1224, 910, 620], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-26T04:00:00Z", "counts": [388, 668, 799, 599, 422], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-27T04:00:00Z", "counts": [702, 1192, 1432, 1045, 745], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-27T04:00:00Z", "counts": [574, 1093, 1167, 916, 647], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-27T04:00:00Z", "counts": [381, 684, 775, 578, 438], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-28T04:00:00Z", "counts": [673, 1189, 1457, 1036, 701], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-28T04:00:00Z", "counts": [552, 1021, 1172, 843, 605], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-28T04:00:00Z", "counts": [368, 686, 784, 579, 401], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-29T04:00:00Z", "counts": [274, 495, 576, 427, 301], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-29T04:00:00Z", "counts": [223, 439, 496, 373, 252], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-29T04:00:00Z", "counts": [159, 285, 326, 252, 167], "seconds": 3600}, {"site": "north-gate", "class": "", "start": "2025-05-30T04:00:00Z", "counts": [664, 1278, 1444, 1045, 745], "seconds": 3600}, {"site": "river-bridge", "class": "", "start": "2025-05-30T04:00:00Z", "counts": [552, 1031, 1223, 841, 653], "seconds": 3600}, {"site": "station-road", "class": "", "start": "2025-05-30T04:00:00Z", "counts": [398, 693, 782, 579, 410], "seconds": 3600}], "source": {"kind": "file", "name": "may.csv", "exact": false, "sha256": "6325b783c8dafa1d0669a25614dc2098ac1eac48ac4984cd1f39c837470fe58e"}}', NULL, 'counts_observed', '2026-12-21 17:11:29.890606+00', '*DEFAULT*', 'Twin.Pricing.Events.CountsObserved, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "4"}', false);
INSERT INTO twin.mt_events VALUES (87, 'c4878af0-1bfc-4af8-bc7f-114db77b182e', 'old-town', 6, '{"notes": ["Time: \"start\".", "Count: \"count\".", "Site: \"site\".", "Interval: 1 hour (--interval).", "Stamps mark the start of each interval (--stamps).", "Times without an offset are in Europe/Berlin (--time-zone)."], "tally": {"new": 285, "foreign": 0, "missing": 1, "repeated": 0, "set_aside": 0, "conflicting": 0}, "source": {"kind": "file", "name": "may.csv", "exact": false, "sha256": "6325b783c8dafa1d0669a25614dc2098ac1eac48ac4984cd1f39c837470fe58e"}}', NULL, 'file_imported', '2026-12-21 17:11:29.890606+00', '*DEFAULT*', 'Twin.Pricing.Events.FileImported, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "5"}', false);
INSERT INTO twin.mt_events VALUES (91, '229267c8-c20e-4a75-8907-25a2598c4cab', 'old-town', 7, '{"period": {"end": "2025-05-30T00:00:00", "site": null, "start": "2025-05-29T00:00:00"}, "reason": "Ascension Day"}', NULL, 'period_excluded', '2026-12-21 17:11:32.165962+00', '*DEFAULT*', 'Twin.Pricing.Events.PeriodExcluded, Twin.Pricing', '{"actor": "analyst", "command": "exclude_period", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "6"}', false);
INSERT INTO twin.mt_events VALUES (92, '5cb9511e-6db7-4204-878c-34a8559f7211', 'old-town', 8, '{"trial": 1, "through": "2025-05-30", "measurement": {"days": [{"date": "2025-05-19", "inbound": {"centre": 3046.3333333333335}, "estimated_share": 0}, {"date": "2025-05-20", "inbound": {"centre": 3058}, "estimated_share": 0}, {"date": "2025-05-21", "inbound": {"centre": 3024.0948690621176}, "estimated_share": 0.08832225198839529}, {"date": "2025-05-22", "inbound": {"centre": 3035}, "estimated_share": 0}, {"date": "2025-05-23", "inbound": {"centre": 2991.6666666666665}, "estimated_share": 0}, {"date": "2025-05-26", "inbound": {"centre": 3028.3333333333335}, "estimated_share": 0}, {"date": "2025-05-27", "inbound": {"centre": 2960.6666666666665}, "estimated_share": 0}, {"date": "2025-05-28", "inbound": {"centre": 2922.3333333333335}, "estimated_share": 0}, {"date": "2025-05-30", "inbound": {"centre": 2972}, "estimated_share": 0}], "exact": false, "inbound": {"centre": 3004.2698002661614}, "by_class": [], "by_entry": [{"site": "north-gate", "cordon": "centre", "inbound": 1258.8148148148148, "estimated_share": 0}, {"site": "river-bridge", "cordon": "centre", "inbound": 1051.5925925925926, "estimated_share": 0}, {"site": "station-road", "cordon": "centre", "inbound": 693.8623928587539, "estimated_share": 0.042771027770069484}], "coverage": {"centre": 0.9901216569593919}, "findings": [{"days": 1, "flow": null, "kind": "missing", "class": null, "cordon": "centre", "period": {"end": "2025-05-21T09:00:00", "site": "station-road", "start": "2025-05-21T08:00:00"}, "seconds": 3600, "usual_flow": null}], "left_out": [{"date": "2025-05-12", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-13", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-14", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-15", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-16", "cordon": null, "reason": "settling", "coverage": null}, {"date": "2025-05-29", "cordon": null, "reason": "excluded", "coverage": null}], "standard_error": {"centre": 15.086649814270412}, "estimated_share": {"centre": 0.0098783430406082}, "unlisted_findings": 0}}', NULL, 'trial_closed', '2026-12-21 17:11:33.774297+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialClosed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "7"}', false);
INSERT INTO twin.mt_events VALUES (93, '5d822ba5-5fdc-43d1-9535-6061d213db1a', 'old-town', 9, '{"risk": null, "noise": {"cordons": [{"daily": 0.016522666045130755, "cordon": "centre", "weekdays": [], "degrees_of_freedom": 8}], "day_to_day": 0.45909090861678126, "between_cordons": 0}, "trial": 1, "evidence": [{"gap": 0.2517790834442339, "toll": 0.00, "cordon": "centre", "margin": 0.022524036787370538, "inbound": 3004.2698002661614, "interval": null, "standing": "unsettled", "threshold": 2400, "bracket_trial": null}], "best_trial": 1, "risk_limit": 0.05, "counted_days_needed": null}', NULL, 'noise_estimated', '2026-12-21 17:11:33.774297+00', '*DEFAULT*', 'Twin.Pricing.Events.NoiseEstimated, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "7"}', false);
INSERT INTO twin.mt_events VALUES (94, 'c67734be-2e70-4785-85c3-b4dd737770ee', 'old-town', 10, '{"to": 0.0033097798352971874, "from": null, "reason": "first_toll"}', NULL, 'step_size_changed', '2026-12-21 17:11:33.774297+00', '*DEFAULT*', 'Twin.Pricing.Events.StepSizeChanged, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "7"}', false);
INSERT INTO twin.mt_events VALUES (95, 'd46f8624-5279-4496-8d28-b4c2dee9dae2', 'old-town', 11, '{"role": "prediction", "tolls": {"centre": 2.00}, "trial": 2, "computed": {"centre": 2}, "base_trial": 1, "adjustments": []}', NULL, 'trial_proposed', '2026-12-21 17:11:33.774297+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialProposed, Twin.Pricing', '{"actor": "analyst", "command": "close_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "7"}', false);
INSERT INTO twin.mt_events VALUES (96, 'bbce6680-0d47-4124-b6e8-291e595590ac', 'old-town', 12, '{"from": null, "as_of": 10, "format": "json", "sha256": "613c043f5a2a7c5a3718174172313ea6291800ab63c92d4ca24d55a51d4b0b30", "through": null, "figures_sha256": "9021c8dba61b67d6d01ce16712759ddd3f08937da560a80b878c62839390853d"}', NULL, 'report_issued', '2026-12-21 17:11:36.540493+00', '*DEFAULT*', 'Twin.Pricing.Events.ReportIssued, Twin.Pricing', '{"actor": "analyst", "command": "record_facts", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "11"}', false);
INSERT INTO twin.mt_events VALUES (97, '7c2b43ed-d795-4ed2-bffd-0ce47ce06011', 'old-town', 13, '{"tolls": {"centre": 2.00}, "trial": 2, "reason": null}', NULL, 'trial_approved', '2026-12-21 17:11:38.025372+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialApproved, Twin.Pricing', '{"actor": "approver", "command": "approve_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "12"}', false);
INSERT INTO twin.mt_events VALUES (98, '40a1820b-832a-4565-816c-7b7396780bcb', 'old-town', 14, '{"from": "2025-06-16", "tolls": {"centre": 2.00}, "trial": 2, "announced": "2026-12-21", "recorded_late": true}', NULL, 'trial_levied', '2026-12-21 17:11:39.751445+00', '*DEFAULT*', 'Twin.Pricing.Events.TrialLevied, Twin.Pricing', '{"actor": "analyst", "command": "levy_trial", "software": "1.0.0+4c6a267a1a4760fc62667d3aa7144803ac413890", "actor_kind": "stated", "command_first_index": "13"}', false);
INSERT INTO twin.mt_streams VALUES ('seven-node', NULL, 57, '2026-12-21 17:11:19.509083+00', '2026-12-21 17:11:19.509083+00', '*DEFAULT*', 0, false);
INSERT INTO twin.mt_streams VALUES ('seven-node-fit', NULL, 24, '2026-12-21 17:11:22.350505+00', '2026-12-21 17:11:22.350505+00', '*DEFAULT*', 0, false);
INSERT INTO twin.mt_streams VALUES ('old-town', NULL, 14, '2026-12-21 17:11:24.969807+00', '2026-12-21 17:11:24.969807+00', '*DEFAULT*', 0, false);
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
INSERT INTO twin.tokens VALUES ('9be64d0771e8', '\x9be64d0771e844c3f6014c4e6b79b1bdebe6229a10998381407ca4864e787d07', 'gantries', 'feed', 'old-town', '2026-12-21 17:11:41.236482+00', 'administrator', NULL, NULL, NULL);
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
