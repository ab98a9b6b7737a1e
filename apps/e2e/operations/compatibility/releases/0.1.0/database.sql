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
CREATE SCHEMA accounts;
CREATE SCHEMA event_store;
CREATE SCHEMA gifts;
CREATE SCHEMA kyc;
CREATE SCHEMA ledger;
CREATE SCHEMA ledger_view;
CREATE SCHEMA money_requests;
CREATE SCHEMA notifications;
CREATE SCHEMA payments;
CREATE SCHEMA transfers;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE accounts.api_keys (
    id integer NOT NULL,
    key_hash text NOT NULL,
    key_ending text NOT NULL,
    secret_hash text NOT NULL,
    description text NOT NULL,
    scope text NOT NULL,
    owner_id integer NOT NULL,
    ip_whitelist text[] NOT NULL,
    rate_limit integer,
    burst integer,
    created_at timestamp with time zone NOT NULL,
    last_used_at timestamp with time zone
);
CREATE SEQUENCE accounts.api_keys_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE accounts.api_keys_id_seq OWNED BY accounts.api_keys.id;
CREATE TABLE accounts.application_passwords (
    id integer NOT NULL,
    user_id integer NOT NULL,
    name text NOT NULL,
    hash text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    last_used_at timestamp with time zone
);
CREATE SEQUENCE accounts.application_passwords_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE accounts.application_passwords_id_seq OWNED BY accounts.application_passwords.id;
CREATE TABLE accounts.attempts (
    subject text NOT NULL,
    counter text NOT NULL,
    count integer NOT NULL,
    until timestamp with time zone NOT NULL
);
CREATE TABLE accounts.audit_log (
    id bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    via text NOT NULL,
    actor_id integer,
    actor_role text,
    key_id integer,
    action text NOT NULL,
    user_id integer,
    subject text,
    before jsonb,
    after jsonb
);
CREATE SEQUENCE accounts.audit_log_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE accounts.audit_log_id_seq OWNED BY accounts.audit_log.id;
CREATE TABLE accounts.checkpoints (
    name text NOT NULL,
    "position" bigint NOT NULL
);
CREATE TABLE accounts.claims (
    key text NOT NULL,
    request text,
    pending text,
    retry_at timestamp with time zone
);
CREATE TABLE accounts.erasures (
    user_id integer NOT NULL,
    addresses text[] NOT NULL,
    requested_at timestamp with time zone NOT NULL,
    retry_at timestamp with time zone,
    completed_at timestamp with time zone
);
CREATE TABLE accounts.leases (
    name text NOT NULL,
    until timestamp with time zone NOT NULL
);
CREATE TABLE accounts.outbox (
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    correlation_id text,
    type text NOT NULL,
    event text NOT NULL,
    mentions text[]
);
CREATE TABLE accounts.outbox_head (
    "position" bigint NOT NULL
);
CREATE TABLE accounts.replies (
    key text NOT NULL,
    request text NOT NULL,
    reply text,
    mentions text[],
    forget_at timestamp with time zone
);
CREATE TABLE accounts.sessions (
    token_hash text NOT NULL,
    user_id integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE accounts.set_aside (
    consumer text NOT NULL,
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    error text NOT NULL
);
CREATE TABLE accounts.settings (
    chosen jsonb NOT NULL,
    sealed_credentials text
);
CREATE TABLE accounts.tokens (
    hash text NOT NULL,
    purpose text NOT NULL,
    user_id integer,
    email text,
    detail jsonb,
    expires_at timestamp with time zone NOT NULL
);
CREATE SEQUENCE accounts.user_ids
    AS integer
    START WITH 1000000000
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE accounts.users (
    id integer NOT NULL,
    email text NOT NULL,
    former_emails text[] DEFAULT '{}'::text[] NOT NULL,
    username text,
    password_hash text,
    first_name text,
    last_name text,
    phone text,
    billing_email text,
    roles text[] NOT NULL,
    bnpl_eligible boolean NOT NULL,
    staff_lock boolean NOT NULL,
    self_lock boolean NOT NULL,
    suspended boolean NOT NULL,
    restricted_at_position bigint DEFAULT 0 NOT NULL,
    suspensions_under_way integer DEFAULT 0 NOT NULL,
    serial bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    is_exposed boolean DEFAULT false NOT NULL
);
ALTER TABLE accounts.users ALTER COLUMN serial ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME accounts.users_serial_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE event_store.events (
    stream text NOT NULL COLLATE pg_catalog."C",
    "position" bigint NOT NULL,
    id uuid NOT NULL,
    type text NOT NULL,
    data text NOT NULL
);
CREATE TABLE gifts.checkpoints (
    name text NOT NULL,
    "position" bigint NOT NULL
);
CREATE TABLE gifts.claims (
    key text NOT NULL,
    request text,
    pending text,
    retry_at timestamp with time zone
);
CREATE TABLE gifts.gifts (
    id integer NOT NULL,
    order_id bigint NOT NULL,
    line_id bigint NOT NULL,
    amount bigint NOT NULL,
    recipient_email text NOT NULL,
    recipient_id integer,
    buyer_id integer,
    buyer_first_name text,
    message text,
    delivery_date text,
    status text DEFAULT 'scheduled'::text NOT NULL,
    code_hash text,
    is_booked boolean DEFAULT false NOT NULL,
    is_refunded boolean DEFAULT false NOT NULL,
    is_claimed boolean DEFAULT false NOT NULL,
    version integer DEFAULT 0 NOT NULL,
    attend_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    delivered_at timestamp with time zone,
    CONSTRAINT gifts_amount_check CHECK ((amount > 0)),
    CONSTRAINT gifts_status_check CHECK ((status = ANY (ARRAY['scheduled'::text, 'held'::text, 'delivered'::text, 'voided'::text, 'reversed'::text])))
);
ALTER TABLE gifts.gifts ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME gifts.gifts_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE gifts.guesses (
    user_id integer NOT NULL,
    wrong integer NOT NULL,
    forget_at timestamp with time zone NOT NULL
);
CREATE TABLE gifts.leases (
    name text NOT NULL,
    until timestamp with time zone NOT NULL
);
CREATE TABLE gifts.outbox (
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    correlation_id text,
    type text NOT NULL,
    event text NOT NULL,
    mentions text[]
);
CREATE TABLE gifts.outbox_head (
    "position" bigint NOT NULL
);
CREATE TABLE gifts.replies (
    key text NOT NULL,
    request text NOT NULL,
    reply text,
    mentions text[],
    forget_at timestamp with time zone
);
CREATE TABLE gifts.set_aside (
    consumer text NOT NULL,
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    error text NOT NULL
);
CREATE TABLE kyc.checkpoints (
    name text NOT NULL,
    "position" bigint NOT NULL
);
CREATE TABLE kyc.claims (
    key text NOT NULL,
    request text,
    pending text,
    retry_at timestamp with time zone
);
CREATE TABLE kyc.files (
    upload_id uuid NOT NULL,
    "position" integer NOT NULL,
    user_id integer NOT NULL,
    submission_id integer,
    media_type text NOT NULL,
    extension text NOT NULL,
    size integer NOT NULL,
    content bytea NOT NULL,
    staged_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY kyc.files ALTER COLUMN content SET STORAGE EXTERNAL;
CREATE TABLE kyc.leases (
    name text NOT NULL,
    until timestamp with time zone NOT NULL
);
CREATE TABLE kyc.outbox (
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    correlation_id text,
    type text NOT NULL,
    event text NOT NULL,
    mentions text[]
);
CREATE TABLE kyc.outbox_head (
    "position" bigint NOT NULL
);
CREATE TABLE kyc.replies (
    key text NOT NULL,
    request text NOT NULL,
    reply text,
    mentions text[],
    forget_at timestamp with time zone
);
CREATE TABLE kyc.set_aside (
    consumer text NOT NULL,
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    error text NOT NULL
);
CREATE TABLE kyc.submissions (
    id integer NOT NULL,
    user_id integer NOT NULL,
    status text NOT NULL,
    identity text,
    note text,
    submitted_at timestamp with time zone NOT NULL,
    reviewed_at timestamp with time zone,
    reviewed_by integer,
    CONSTRAINT submissions_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'approved'::text, 'rejected'::text])))
);
ALTER TABLE kyc.submissions ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME kyc.submissions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE ledger.checkpoints (
    name text NOT NULL,
    "position" bigint NOT NULL
);
CREATE TABLE ledger.claims (
    key text NOT NULL,
    request text,
    pending text,
    retry_at timestamp with time zone
);
CREATE TABLE ledger.customers (
    user_id integer NOT NULL
);
CREATE TABLE ledger.home (
    book text NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    next_name text
);
CREATE TABLE ledger.leases (
    name text NOT NULL,
    until timestamp with time zone NOT NULL
);
CREATE TABLE ledger.note_keys (
    user_id integer NOT NULL,
    sealed_key bytea NOT NULL
);
CREATE TABLE ledger.opened_empty (
    user_id integer NOT NULL
);
CREATE TABLE ledger.outbox (
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    correlation_id text,
    type text NOT NULL,
    event text NOT NULL,
    mentions text[]
);
CREATE TABLE ledger.outbox_head (
    "position" bigint NOT NULL
);
CREATE TABLE ledger.replies (
    key text NOT NULL,
    request text NOT NULL,
    reply text,
    mentions text[],
    forget_at timestamp with time zone
);
CREATE TABLE ledger.set_aside (
    consumer text NOT NULL,
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    error text NOT NULL
);
CREATE TABLE ledger.snapshots (
    format integer NOT NULL,
    "position" bigint NOT NULL,
    part integer NOT NULL,
    mac text NOT NULL,
    data text NOT NULL,
    signature text NOT NULL
);
CREATE TABLE ledger_view.accounts (
    account text NOT NULL,
    balance bigint NOT NULL
);
CREATE TABLE ledger_view.checkpoint (
    "position" bigint NOT NULL,
    mac text NOT NULL,
    version integer NOT NULL
);
CREATE TABLE ledger_view.entries (
    id bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    amount bigint NOT NULL,
    balance_after bigint NOT NULL,
    pair_id bigint,
    transfer_number bigint,
    transfer_fee bigint,
    order_id bigint,
    user_id integer NOT NULL,
    counterparty_id integer,
    note_owner_id integer,
    type text NOT NULL,
    reference text COLLATE pg_catalog."C",
    note text
);
CREATE TABLE ledger_view.keys (
    key text NOT NULL COLLATE pg_catalog."C",
    "position" bigint NOT NULL
);
CREATE TABLE ledger_view.roll_ups (
    quarter bigint NOT NULL,
    credited bigint NOT NULL,
    debited bigint NOT NULL,
    legs integer NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE ledger_view.store_legs (
    created_at timestamp with time zone NOT NULL,
    "position" bigint NOT NULL,
    amount bigint NOT NULL,
    leg integer NOT NULL,
    account text NOT NULL,
    type text NOT NULL
);
CREATE TABLE ledger_view.wallets (
    user_id integer NOT NULL,
    balance bigint NOT NULL,
    last_activity_at timestamp with time zone NOT NULL
)
WITH (fillfactor='70');
CREATE TABLE money_requests.checkpoints (
    name text NOT NULL,
    "position" bigint NOT NULL
);
CREATE TABLE money_requests.claims (
    key text NOT NULL,
    request text,
    pending text,
    retry_at timestamp with time zone
);
CREATE TABLE money_requests.leases (
    name text NOT NULL,
    until timestamp with time zone NOT NULL
);
CREATE TABLE money_requests.outbox (
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    correlation_id text,
    type text NOT NULL,
    event text NOT NULL,
    mentions text[]
);
CREATE TABLE money_requests.outbox_head (
    "position" bigint NOT NULL
);
CREATE TABLE money_requests.replies (
    key text NOT NULL,
    request text NOT NULL,
    reply text,
    mentions text[],
    forget_at timestamp with time zone
);
CREATE TABLE money_requests.requests (
    id integer NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    requester_id integer NOT NULL,
    requester_name text,
    recipient_id integer,
    recipient_email text NOT NULL,
    amount bigint NOT NULL,
    message text,
    is_claimed boolean DEFAULT false NOT NULL,
    is_mailed boolean NOT NULL,
    is_rechecked boolean DEFAULT false NOT NULL,
    transfer_id text,
    last_failure jsonb,
    expires_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    closed_at timestamp with time zone,
    CONSTRAINT requests_amount_check CHECK ((amount > 0)),
    CONSTRAINT requests_check CHECK ((recipient_id <> requester_id)),
    CONSTRAINT requests_check1 CHECK (((status = 'pending'::text) OR (NOT is_claimed))),
    CONSTRAINT requests_check2 CHECK (((transfer_id IS NOT NULL) = (status = 'accepted'::text))),
    CONSTRAINT requests_status_check CHECK ((status = ANY (ARRAY['pending'::text, 'accepted'::text, 'declined'::text, 'expired'::text, 'cancelled'::text, 'failed'::text])))
);
ALTER TABLE money_requests.requests ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME money_requests.requests_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE money_requests.set_aside (
    consumer text NOT NULL,
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    error text NOT NULL
);
CREATE TABLE notifications.checkpoints (
    name text NOT NULL,
    "position" bigint NOT NULL
);
CREATE TABLE notifications.claims (
    key text NOT NULL,
    request text,
    pending text,
    retry_at timestamp with time zone
);
CREATE TABLE notifications.deliveries (
    id bigint NOT NULL,
    lane text NOT NULL,
    template text NOT NULL,
    user_id bigint,
    to_staff boolean DEFAULT false NOT NULL,
    address text,
    facts text,
    mentions text[],
    correlation_id text,
    queued_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone,
    status text DEFAULT 'pending'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    due_at timestamp with time zone,
    finished_at timestamp with time zone,
    provider text,
    provider_id text,
    error text,
    CONSTRAINT deliveries_check CHECK (((status = 'pending'::text) = (facts IS NOT NULL)))
);
ALTER TABLE notifications.deliveries ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME notifications.deliveries_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE notifications.expiry_reminders (
    day date NOT NULL,
    user_id integer NOT NULL
);
CREATE TABLE notifications.leases (
    name text NOT NULL,
    until timestamp with time zone NOT NULL
);
CREATE TABLE notifications.outbox (
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    correlation_id text,
    type text NOT NULL,
    event text NOT NULL,
    mentions text[]
);
CREATE TABLE notifications.outbox_head (
    "position" bigint NOT NULL
);
CREATE TABLE notifications.replies (
    key text NOT NULL,
    request text NOT NULL,
    reply text,
    mentions text[],
    forget_at timestamp with time zone
);
CREATE TABLE notifications.scheduled_exports (
    id integer NOT NULL,
    report text NOT NULL,
    filters json NOT NULL,
    frequency text NOT NULL,
    recipients text[] NOT NULL,
    start jsonb NOT NULL,
    last_run_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL
);
ALTER TABLE notifications.scheduled_exports ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME notifications.scheduled_exports_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE notifications.set_aside (
    consumer text NOT NULL,
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    error text NOT NULL
);
CREATE TABLE notifications.template_edits (
    id text NOT NULL,
    subject text,
    body text,
    enabled boolean DEFAULT true NOT NULL
);
CREATE TABLE notifications.webhook_deliveries (
    id bigint NOT NULL,
    webhook_id integer NOT NULL,
    message_id text NOT NULL,
    event text NOT NULL,
    user_ids bigint[] NOT NULL,
    mentions text[],
    body text NOT NULL,
    manual boolean NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    response_status integer,
    response_body text,
    error text,
    created_at timestamp with time zone NOT NULL,
    attempted_at timestamp with time zone,
    due_at timestamp with time zone,
    CONSTRAINT webhook_deliveries_check CHECK (((status = 'pending'::text) = (due_at IS NOT NULL)))
);
ALTER TABLE notifications.webhook_deliveries ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME notifications.webhook_deliveries_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE notifications.webhooks (
    id integer NOT NULL,
    url text NOT NULL,
    events text[] NOT NULL,
    description text NOT NULL,
    enabled boolean DEFAULT true NOT NULL,
    disabled_reason text,
    secret text NOT NULL,
    old_secret text,
    old_secret_until timestamp with time zone,
    failing_since timestamp with time zone,
    last_error text,
    resting_until timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    status text GENERATED ALWAYS AS (
CASE
    WHEN (NOT enabled) THEN 'disabled'::text
    WHEN (failing_since IS NULL) THEN 'active'::text
    ELSE 'failing'::text
END) STORED
);
ALTER TABLE notifications.webhooks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME notifications.webhooks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE payments.busy_orders (
    id bigint NOT NULL
);
CREATE TABLE payments.charge_answers (
    "position" bigint NOT NULL,
    charge jsonb NOT NULL
);
CREATE TABLE payments.charges (
    id integer NOT NULL,
    order_id bigint NOT NULL,
    user_id integer NOT NULL,
    status text DEFAULT 'opening'::text NOT NULL,
    amount bigint DEFAULT 0 NOT NULL,
    refunded bigint DEFAULT 0 NOT NULL,
    restored bigint DEFAULT 0 NOT NULL,
    expiring jsonb DEFAULT '[]'::jsonb NOT NULL,
    borrowed bigint DEFAULT 0 NOT NULL,
    owed bigint DEFAULT 0 NOT NULL,
    due_at timestamp with time zone,
    is_reminded boolean DEFAULT false NOT NULL,
    has_order_ended boolean DEFAULT false NOT NULL,
    lapses_at timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT charges_check CHECK ((refunded <= amount)),
    CONSTRAINT charges_check1 CHECK ((restored <= amount))
);
ALTER TABLE payments.charges ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME payments.charges_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE payments.checkpoints (
    name text NOT NULL,
    "position" bigint NOT NULL
);
CREATE TABLE payments.claims (
    key text NOT NULL,
    request text,
    pending text,
    retry_at timestamp with time zone
);
CREATE TABLE payments.leases (
    name text NOT NULL,
    until timestamp with time zone NOT NULL
);
CREATE TABLE payments.order_lines (
    order_id bigint NOT NULL,
    line_id bigint NOT NULL,
    product_id bigint NOT NULL,
    kind text NOT NULL,
    total bigint NOT NULL,
    recipient_email text,
    message text,
    delivery_date text,
    status text DEFAULT 'waiting'::text NOT NULL,
    flag text,
    credited bigint,
    user_id integer
);
CREATE TABLE payments.orders (
    id bigint NOT NULL,
    number text DEFAULT ''::text NOT NULL,
    status text DEFAULT ''::text NOT NULL,
    currency text DEFAULT ''::text NOT NULL,
    customer_id integer,
    buyer_first_name text,
    payment_method text DEFAULT ''::text NOT NULL,
    total bigint DEFAULT 0 NOT NULL,
    credit_total bigint DEFAULT 0 NOT NULL,
    shop_refunds bigint DEFAULT 0 NOT NULL,
    reviewed_refunds bigint DEFAULT 0 NOT NULL,
    approved_refunds bigint DEFAULT 0 NOT NULL,
    has_negative_fee boolean DEFAULT false NOT NULL,
    has_lost_line boolean DEFAULT false NOT NULL,
    is_paid boolean DEFAULT false NOT NULL,
    is_wallet_paid boolean DEFAULT false NOT NULL,
    is_reversed boolean DEFAULT false NOT NULL,
    paid_at timestamp with time zone,
    completed_at timestamp with time zone,
    modified_at timestamp with time zone DEFAULT '1970-01-01 00:00:00+00'::timestamp with time zone NOT NULL,
    received_at timestamp with time zone NOT NULL,
    process_at timestamp with time zone,
    uncollected bigint DEFAULT 0 NOT NULL
);
CREATE VIEW payments.order_flags AS
 SELECT order_lines.order_id,
    order_lines.flag
   FROM payments.order_lines
  WHERE (order_lines.status = 'flagged'::text)
UNION ALL
 SELECT orders.id AS order_id,
    'partial_refund'::text AS flag
   FROM payments.orders
  WHERE ((orders.shop_refunds > orders.reviewed_refunds) AND (orders.credit_total > 0) AND (NOT orders.is_reversed))
UNION ALL
 SELECT orders.id AS order_id,
    'over_refunded'::text AS flag
   FROM payments.orders
  WHERE ((orders.approved_refunds > 0) AND (orders.shop_refunds > orders.reviewed_refunds) AND ((orders.approved_refunds + orders.shop_refunds) > (orders.total - orders.credit_total)));
CREATE TABLE payments.outbox (
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    correlation_id text,
    type text NOT NULL,
    event text NOT NULL,
    mentions text[]
);
CREATE TABLE payments.outbox_head (
    "position" bigint NOT NULL
);
CREATE TABLE payments.products (
    id bigint NOT NULL,
    kind text NOT NULL,
    min_amount bigint,
    max_amount bigint,
    url text,
    recipient_key text NOT NULL,
    message_key text NOT NULL,
    delivery_date_key text NOT NULL,
    CONSTRAINT products_kind_check CHECK ((kind = ANY (ARRAY['gift'::text, 'topup'::text])))
);
CREATE TABLE payments.refund_requests (
    id integer NOT NULL,
    order_id bigint NOT NULL,
    user_id integer NOT NULL,
    requested bigint NOT NULL,
    approved bigint,
    status text DEFAULT 'pending'::text NOT NULL,
    reason text NOT NULL,
    note text,
    created_at timestamp with time zone NOT NULL,
    reviewed_at timestamp with time zone
);
ALTER TABLE payments.refund_requests ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME payments.refund_requests_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE payments.replies (
    key text NOT NULL,
    request text NOT NULL,
    reply text,
    mentions text[],
    forget_at timestamp with time zone
);
CREATE TABLE payments.set_aside (
    consumer text NOT NULL,
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    error text NOT NULL
);
CREATE TABLE payments.shop (
    created_at timestamp with time zone NOT NULL,
    fetched_until timestamp with time zone,
    last_fetch_at timestamp with time zone,
    fetch_error text
);
CREATE TABLE payments.shop_customers (
    id integer NOT NULL,
    modified_at timestamp with time zone NOT NULL,
    role text DEFAULT 'customer'::text NOT NULL,
    is_erased boolean DEFAULT false NOT NULL,
    pending text,
    apply_at timestamp with time zone
);
CREATE TABLE payments.withdrawals (
    id integer NOT NULL,
    user_id integer NOT NULL,
    status text DEFAULT 'holding'::text NOT NULL,
    is_claimed boolean DEFAULT false NOT NULL,
    amount bigint NOT NULL,
    fee bigint NOT NULL,
    method text NOT NULL,
    details text NOT NULL,
    note text,
    payout_reference text,
    created_at timestamp with time zone NOT NULL,
    decided_at timestamp with time zone,
    decided_by integer,
    CONSTRAINT withdrawals_check CHECK (((fee >= 0) AND (fee < amount))),
    CONSTRAINT withdrawals_status_check CHECK ((status = ANY (ARRAY['holding'::text, 'pending'::text, 'approved'::text, 'rejected'::text, 'cancelled'::text])))
);
ALTER TABLE payments.withdrawals ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME payments.withdrawals_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.wallet_migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);
CREATE SEQUENCE public.wallet_migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.wallet_migrations_id_seq OWNED BY public.wallet_migrations.id;
CREATE TABLE public.wallet_secrets (
    id text NOT NULL
);
CREATE TABLE transfers.checkpoints (
    name text NOT NULL,
    "position" bigint NOT NULL
);
CREATE TABLE transfers.claims (
    key text NOT NULL,
    request text,
    pending text,
    retry_at timestamp with time zone
);
CREATE TABLE transfers.codes (
    sender_id integer NOT NULL,
    id uuid NOT NULL,
    hash text NOT NULL,
    secret_id text NOT NULL,
    issued_at timestamp with time zone NOT NULL,
    spent boolean DEFAULT false NOT NULL
);
CREATE TABLE transfers.guesses (
    code_id uuid NOT NULL,
    attempt text NOT NULL,
    sender_id integer NOT NULL,
    at timestamp with time zone NOT NULL
);
CREATE TABLE transfers.leases (
    name text NOT NULL,
    until timestamp with time zone NOT NULL
);
CREATE TABLE transfers.outbox (
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    correlation_id text,
    type text NOT NULL,
    event text NOT NULL,
    mentions text[]
);
CREATE TABLE transfers.outbox_head (
    "position" bigint NOT NULL
);
CREATE TABLE transfers.qr_codes (
    owner_id integer NOT NULL,
    code text NOT NULL,
    amount text
);
CREATE TABLE transfers.replies (
    key text NOT NULL,
    request text NOT NULL,
    reply text,
    mentions text[],
    forget_at timestamp with time zone
);
CREATE TABLE transfers.set_aside (
    consumer text NOT NULL,
    "position" bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    error text NOT NULL
);
ALTER TABLE ONLY accounts.api_keys ALTER COLUMN id SET DEFAULT nextval('accounts.api_keys_id_seq'::regclass);
ALTER TABLE ONLY accounts.application_passwords ALTER COLUMN id SET DEFAULT nextval('accounts.application_passwords_id_seq'::regclass);
ALTER TABLE ONLY accounts.audit_log ALTER COLUMN id SET DEFAULT nextval('accounts.audit_log_id_seq'::regclass);
ALTER TABLE ONLY public.wallet_migrations ALTER COLUMN id SET DEFAULT nextval('public.wallet_migrations_id_seq'::regclass);
INSERT INTO accounts.api_keys VALUES
	(1, 'Hkjt2GZLi-mUf3swKxKLWKbpvV_HwoDi8vpYHR-z3Jo', 'fa28686', 'd-O4CvY79wtj1ezJFd7AXm7cNFH6AazHPF7vSYmd1L8', 'Black-box tests', 'read_write', 1000000000, '{}', 1000000, 1000000, '2026-12-25 01:34:49.265+00', '2026-12-26 03:34:51.426+00'),
	(2, 'MDGv6Eon89zH0VyizoHscJlCe0QXEVIdMwN67nAgGcg', '45066f1', 'e1nslwj2au--igBQ_lGnDzyNT8DYZIlg1Vi8_JSxUsk', 'Sample', 'read_write', 1000000000, '{}', 100000, 100000, '2026-12-26 03:35:13.775+00', '2026-12-26 03:35:14.427+00');
INSERT INTO accounts.application_passwords VALUES
	(1, 1000000001, 'Sample', 'eznyeysc119c0kXhudlFi6Ed7b0Zw3jxv1oji4TPXvE', '2026-12-26 03:35:13.84+00', '2026-12-26 03:35:17.056+00');
INSERT INTO accounts.attempts VALUES
	('uD2mnicInev07--BAfBqSaRhG4Lh1gllSWnW0nRiVdQ', 'guesses from 127.0.0.1', 1, '2026-12-26 03:50:00.647+00'),
	('uD2mnicInev07--BAfBqSaRhG4Lh1gllSWnW0nRiVdQ', 'guesses', 1, '2026-12-26 04:35:00.653+00');
INSERT INTO accounts.audit_log VALUES
	(1, '2026-12-25 01:34:49.153+00', 'session', 1000000000, 'administrator', NULL, 'settings.updated', NULL, NULL, '{"rate_limits": {"burst": 30, "per_ip": 60, "per_key": 600}}', '{"rate_limits": {"burst": 1000000, "per_ip": 1000000, "per_key": 1000000}}'),
	(2, '2026-12-25 01:34:49.278+00', 'session', 1000000000, 'administrator', NULL, 'api_key.created', NULL, 'api_key:1', NULL, '{"burst": 1000000, "scope": "read_write", "rate_limit": 1000000, "description": "Black-box tests", "ip_whitelist": [], "owner_user_id": 1000000000}'),
	(3, '2026-12-25 01:34:49.354+00', 'api_key', 1000000000, 'administrator', 1, 'settings.updated', NULL, NULL, '{"bnpl": {"enabled": false, "debt_cap": "1000"}, "qr_pay": {"enabled": false}, "transfers": {"enabled": false, "step_up": true, "fee_type": "none", "fee_amount": "0"}, "withdrawals": {"enabled": false}, "money_requests": {"expiry_days": 7}, "refund_requests": {"enabled": false}}', '{"bnpl": {"enabled": true, "debt_cap": "100"}, "qr_pay": {"enabled": true}, "transfers": {"enabled": true, "step_up": false, "fee_type": "fixed", "fee_amount": "0.5"}, "withdrawals": {"enabled": true}, "money_requests": {"expiry_days": 1}, "refund_requests": {"enabled": true}}'),
	(4, '2026-12-25 01:34:49.463+00', 'api_key', 1000000000, 'administrator', 1, 'webhook.created', NULL, 'webhook:1', NULL, '{"url": "http://127.0.0.1:32993/hook", "events": ["*"], "enabled": true, "description": ""}'),
	(5, '2026-12-25 01:34:49.653+00', 'api_key', 1000000000, 'administrator', 1, 'customer.created', 1000000001, NULL, NULL, '{"email": "ann@example.com", "password": "(set)", "first_name": "Ann"}'),
	(6, '2026-12-25 01:34:49.786+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.credit', 1000000001, 'transaction:1', '{"balance": 0}', '{"amount": 500, "balance": 500}'),
	(7, '2026-12-25 01:34:50.064+00', 'api_key', 1000000000, 'administrator', 1, 'customer.created', 1000000002, NULL, NULL, '{"email": "bob@example.com", "password": "(set)", "first_name": "Bob"}'),
	(8, '2026-12-25 01:34:50.146+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.credit', 1000000002, 'transaction:2', '{"balance": 0}', '{"amount": 20, "balance": 20}'),
	(9, '2026-12-25 01:34:50.273+00', 'api_key', 1000000000, 'administrator', 1, 'customer.created', 1000000003, NULL, NULL, '{"email": "cleo@example.com", "password": "(set)", "first_name": "Cleo"}'),
	(10, '2026-12-25 01:34:50.438+00', 'api_key', 1000000000, 'administrator', 1, 'customer.created', 1000000004, NULL, NULL, '{"email": "dev@example.com", "password": "(set)", "first_name": "Dev"}'),
	(11, '2026-12-25 01:34:50.55+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.credit', 1000000001, 'transaction:3', '{"balance": 500}', '{"amount": 3, "balance": 503}'),
	(12, '2026-12-25 01:34:50.597+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.credit', 1000000001, 'transaction:4', '{"balance": 503}', '{"amount": 200, "balance": 703}'),
	(13, '2026-12-26 03:34:54.64+00', 'api_key', 1000000000, 'administrator', 1, 'product.marked', NULL, 'product:876101562', NULL, '{"url": null, "kind": "topup", "meta_keys": ["_wallet_gift_recipient_email", "_wallet_gift_message", "_wallet_gift_delivery_date"], "max_amount": null, "min_amount": null}'),
	(14, '2026-12-26 03:34:55.027+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.debit', 1000000003, 'transaction:18', '{"balance": 30}', '{"amount": -20, "balance": 10}'),
	(15, '2026-12-26 03:34:55.562+00', 'api_key', 1000000000, 'administrator', 1, 'ledger.reclassified', 1000000003, NULL, NULL, '{"written_off": -20, "shortfall_receivable": 20}'),
	(16, '2026-12-26 03:34:55.59+00', 'api_key', 1000000000, 'administrator', 1, 'shortfall.written_off', 1000000003, 'topup:786911196:561591237', '{"shortfall": 20}', '{"shortfall": 0}'),
	(17, '2026-12-26 03:34:55.716+00', 'api_key', 1000000000, 'administrator', 1, 'product.marked', NULL, 'product:706756164', NULL, '{"url": null, "kind": "gift", "meta_keys": ["_wallet_gift_recipient_email", "_wallet_gift_message", "_wallet_gift_delivery_date"], "max_amount": null, "min_amount": null}'),
	(18, '2026-12-26 03:34:56.267+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.debit', 1000000003, 'transaction:21', '{"balance": 25}', '{"amount": -10, "balance": 15}'),
	(19, '2026-12-26 03:34:56.698+00', 'api_key', 1000000000, 'administrator', 1, 'product.marked', NULL, 'product:720792339', NULL, '{"url": null, "kind": "gift", "meta_keys": ["_wallet_gift_recipient_email", "_wallet_gift_message", "_wallet_gift_delivery_date"], "max_amount": null, "min_amount": null}'),
	(20, '2026-12-26 03:34:57.063+00', 'api_key', 1000000000, 'administrator', 1, 'ledger.reclassified', NULL, NULL, NULL, '{"funding": 25, "unclaimed_gifts": -25}'),
	(21, '2026-12-26 03:34:57.087+00', 'api_key', 1000000000, 'administrator', 1, 'gift.voided', NULL, 'gift:#2', '{"status": "scheduled"}', '{"status": "voided"}'),
	(22, '2026-12-26 03:34:57.204+00', 'api_key', 1000000000, 'administrator', 1, 'product.marked', NULL, 'product:560775122', NULL, '{"url": null, "kind": "gift", "meta_keys": ["_wallet_gift_recipient_email", "_wallet_gift_message", "_wallet_gift_delivery_date"], "max_amount": null, "min_amount": null}'),
	(23, '2026-12-26 03:34:57.591+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.purchase', 1000000001, 'transaction:23', '{"balance": 669.16}', '{"amount": -20, "balance": 649.16}'),
	(24, '2026-12-26 03:34:57.62+00', 'api_key', 1000000000, 'administrator', 1, 'charge.created', 1000000001, 'charge:1', NULL, '{"amount": "20.00", "status": "captured", "order_id": 1001, "refunded": "0.00"}'),
	(25, '2026-12-26 03:34:57.719+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.refund', 1000000001, 'transaction:24', '{"balance": 649.16}', '{"amount": 5, "balance": 654.16}'),
	(26, '2026-12-26 03:34:57.754+00', 'api_key', 1000000000, 'administrator', 1, 'charge.refunded', 1000000001, 'charge:1', '{"amount": "20.00", "status": "captured", "order_id": 1001, "refunded": "0.00"}', '{"amount": "20.00", "status": "captured", "order_id": 1001, "refunded": "5.00"}'),
	(27, '2026-12-26 03:34:57.821+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.hold_placed', 1000000001, 'hold:charge:2', NULL, '{"amount": 9}'),
	(28, '2026-12-26 03:34:57.845+00', 'api_key', 1000000000, 'administrator', 1, 'charge.created', 1000000001, 'charge:2', NULL, '{"amount": "9.00", "status": "held", "order_id": 1002, "refunded": "0.00"}'),
	(29, '2026-12-26 03:34:57.926+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.purchase', 1000000001, 'transaction:25', '{"balance": 654.16}', '{"amount": -7, "balance": 647.16}'),
	(30, '2026-12-26 03:34:57.956+00', 'api_key', 1000000000, 'administrator', 1, 'charge.captured', 1000000001, 'charge:2', '{"amount": "9.00", "status": "held", "order_id": 1002, "refunded": "0.00"}', '{"amount": "7.00", "status": "captured", "order_id": 1002, "refunded": "0.00"}'),
	(31, '2026-12-26 03:34:58.014+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.hold_placed', 1000000001, 'hold:charge:3', NULL, '{"amount": 8}'),
	(32, '2026-12-26 03:34:58.031+00', 'api_key', 1000000000, 'administrator', 1, 'charge.created', 1000000001, 'charge:3', NULL, '{"amount": "8.00", "status": "held", "order_id": 1003, "refunded": "0.00"}'),
	(33, '2026-12-26 03:34:58.086+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.hold_released', 1000000001, 'hold:charge:3', NULL, '{"amount": 8}'),
	(34, '2026-12-26 03:34:58.112+00', 'api_key', 1000000000, 'administrator', 1, 'charge.voided', 1000000001, 'charge:3', '{"amount": "8.00", "status": "held", "order_id": 1003, "refunded": "0.00"}', '{"amount": "8.00", "status": "voided", "order_id": 1003, "refunded": "0.00"}'),
	(35, '2026-12-26 03:34:58.149+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.hold_placed', 1000000001, 'hold:charge:4', NULL, '{"amount": 15}'),
	(36, '2026-12-26 03:34:58.16+00', 'api_key', 1000000000, 'administrator', 1, 'charge.created', 1000000001, 'charge:4', NULL, '{"amount": "15.00", "status": "held", "order_id": 1004, "refunded": "0.00"}'),
	(37, '2026-12-26 03:34:58.214+00', 'api_key', 1000000000, 'administrator', 1, 'customer.updated', 1000000004, NULL, '{"bnpl_eligible": false}', '{"bnpl_eligible": true}'),
	(38, '2026-12-26 03:34:58.318+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.bnpl', 1000000004, 'transaction:26', '{"balance": 0}', '{"amount": 0, "balance": 0}'),
	(43, '2026-12-26 03:34:58.991+00', 'api_key', 1000000000, 'administrator', 1, 'refund_request.approved', 1000000001, 'refund_request:2', '{"amount": "6.00", "status": "pending"}', '{"status": "approved", "approved_amount": "6.00"}'),
	(50, '2026-12-26 03:35:00.559+00', 'api_key', 1000000000, 'administrator', 1, 'webhook.deleted', NULL, 'webhook:1', '{"url": "http://127.0.0.1:32993/hook", "events": ["*"], "enabled": true, "description": ""}', NULL),
	(51, '2026-12-26 03:35:00.844+00', 'api_key', 1000000000, 'administrator', 1, 'customer.login_link_created', 1000000002, NULL, NULL, NULL),
	(53, '2026-12-26 03:35:01.501+00', 'api_key', 1000000000, 'administrator', 1, 'scheduled_export.created', NULL, 'scheduled_export:1', NULL, '{"report": "transactions", "filters": {}, "frequency": "monthly", "recipients": ["books@example.com"]}'),
	(39, '2026-12-26 03:34:58.373+00', 'api_key', 1000000000, 'administrator', 1, 'charge.created', 1000000004, 'charge:5', NULL, '{"amount": "40.00", "status": "captured", "order_id": 1005, "refunded": "0.00"}'),
	(40, '2026-12-26 03:34:58.486+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.credit', 1000000004, 'transaction:28', '{"balance": 0}', '{"amount": 15, "balance": 15}'),
	(46, '2026-12-26 03:34:59.486+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.hold_released', 1000000001, 'hold:withdrawal:#2', NULL, '{"amount": 10}'),
	(41, '2026-12-26 03:34:58.807+00', 'api_key', 1000000000, 'administrator', 1, 'refund_request.rejected', 1000000001, 'refund_request:1', '{"amount": "6.00", "status": "pending"}', '{"status": "rejected", "approved_amount": null}'),
	(42, '2026-12-26 03:34:58.967+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.refund', 1000000001, 'transaction:30', '{"balance": 647.16}', '{"amount": 6, "balance": 653.16}'),
	(48, '2026-12-26 03:35:00.054+00', 'api_key', 1000000000, 'administrator', 1, 'kyc.rejected', 1000000002, 'kyc:1', '{"status": "pending"}', '{"status": "rejected"}'),
	(52, '2026-12-26 03:35:01.426+00', 'api_key', 1000000000, 'administrator', 1, 'email_template.updated', NULL, 'email_template:transfer_received', '{"body": null, "enabled": true, "subject": null}', '{"body": null, "enabled": true, "subject": "Money for you"}'),
	(58, '2026-12-26 03:35:02.258+00', 'api_key', 1000000000, 'administrator', 1, 'customer.erased', 1000000007, NULL, NULL, NULL),
	(44, '2026-12-26 03:34:59.232+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.withdrawal', 1000000001, 'transaction:31', '{"balance": 653.16}', '{"amount": -10, "balance": 643.16}'),
	(45, '2026-12-26 03:34:59.264+00', 'api_key', 1000000000, 'administrator', 1, 'withdrawal.approved', 1000000001, 'withdrawal:1', '{"status": "pending"}', '{"fee": "0.00", "amount": "10.00", "payout": "10.00", "status": "approved", "payout_reference": "SEPA-7"}'),
	(47, '2026-12-26 03:34:59.504+00', 'api_key', 1000000000, 'administrator', 1, 'withdrawal.rejected', 1000000001, 'withdrawal:2', '{"status": "pending"}', '{"fee": "0.00", "amount": "10.00", "payout": "10.00", "status": "rejected", "payout_reference": null}'),
	(49, '2026-12-26 03:35:00.312+00', 'api_key', 1000000000, 'administrator', 1, 'kyc.approved', 1000000001, 'kyc:2', '{"status": "pending"}', '{"status": "approved"}'),
	(59, '2026-12-26 03:35:03.066+00', 'api_key', 1000000000, 'administrator', 1, 'customer.created', 1000000008, NULL, NULL, '{"email": "eve@example.com", "password": "(set)"}'),
	(54, '2026-12-26 03:35:01.713+00', 'api_key', 1000000000, 'administrator', 1, 'import.customers_created', NULL, NULL, NULL, '{"user_ids": [1000000005, 1000000006]}'),
	(56, '2026-12-26 03:35:02.027+00', 'api_key', 1000000000, 'administrator', 1, 'customer.created', 1000000007, NULL, NULL, '{"email": "Erased-1000000007@erased.invalid"}'),
	(62, '2026-12-26 03:35:03.4+00', 'api_key', 1000000000, 'administrator', 1, 'customer.created', 1000000010, NULL, NULL, '{"email": "fay@example.com", "password": "(set)"}'),
	(55, '2026-12-26 03:35:01.794+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.opening_balance', 1000000005, 'transaction:32', '{"balance": 0}', '{"amount": 7.25, "balance": 7.25}'),
	(57, '2026-12-26 03:35:02.182+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.restricted', 1000000007, NULL, NULL, '{"status": "suspended", "transfers_locked": false, "transfers_disabled": false}'),
	(60, '2026-12-26 03:35:03.129+00', 'api_key', 1000000000, 'administrator', 1, 'wallet.credit', 1000000008, 'transaction:33', '{"balance": 0}', '{"amount": 100, "balance": 100}'),
	(61, '2026-12-26 03:35:03.202+00', 'api_key', 1000000000, 'administrator', 1, 'customer.created', 1000000009, NULL, NULL, '{"email": "payee@example.com"}'),
	(63, '2026-12-26 03:35:13.739+00', 'api_key', 1000000000, 'administrator', 1, 'webhook.created', NULL, 'webhook:2', NULL, '{"url": "http://127.0.0.1:46089/hook", "events": ["gift.sent"], "enabled": true, "description": ""}'),
	(64, '2026-12-26 03:35:13.788+00', 'api_key', 1000000000, 'administrator', 1, 'api_key.created', NULL, 'api_key:2', NULL, '{"burst": 100000, "scope": "read_write", "rate_limit": 100000, "description": "Sample", "ip_whitelist": [], "owner_user_id": 1000000000}'),
	(65, '2026-12-26 03:35:14.495+00', 'api_key', 1000000000, 'administrator', 2, 'wallet.credit', 1000000001, 'transaction:34', '{"balance": 643.16}', '{"amount": 4, "balance": 647.16}'),
	(66, '2026-12-26 03:35:14.585+00', 'api_key', 1000000000, 'administrator', 2, 'ledger.refused', NULL, NULL, NULL, '{"code": "insufficient_balance"}'),
	(67, '2026-12-26 03:35:14.675+00', 'api_key', 1000000000, 'administrator', 2, 'wallet.purchase', 1000000001, 'transaction:35', '{"balance": 647.16}', '{"amount": -2, "balance": 645.16}'),
	(68, '2026-12-26 03:35:14.722+00', 'api_key', 1000000000, 'administrator', 2, 'charge.created', 1000000001, 'charge:6', NULL, '{"amount": "2.00", "status": "captured", "order_id": 1006, "refunded": "0.00"}'),
	(69, '2026-12-26 03:35:14.821+00', 'api_key', 1000000000, 'administrator', 2, 'customer.created', 1000000011, NULL, NULL, '{"email": "keyed@example.com"}'),
	(70, '2026-12-26 03:35:15.735+00', 'api_key', 1000000000, 'administrator', 1, 'webhook.updated', NULL, 'webhook:2', '{"url": "http://127.0.0.1:46089/hook", "events": ["gift.sent"], "enabled": true, "description": ""}', '{"url": "http://127.0.0.1:46089/hook", "events": ["gift.sent"], "enabled": false, "description": ""}'),
	(71, '2026-12-26 03:35:16.771+00', 'api_key', 1000000000, 'administrator', 2, 'kyc.file_viewed', 1000000001, 'kyc:2', NULL, '{"file": 1}');
INSERT INTO accounts.checkpoints VALUES
	('accounts.audit.accounts', 32),
	('accounts.audit.gifts', 17),
	('accounts.audit.money-requests', 23),
	('accounts.audit.ledger', 51),
	('accounts.audit.payments', 52),
	('accounts.audit.notifications', 7),
	('accounts.audit.kyc', 11),
	('accounts.audit.transfers', 1);
INSERT INTO accounts.claims VALUES
	('8FO7U5g_nERVx167WIUxYw', '', NULL, NULL),
	('UfTkOok4Jo3-zE6KmUFkOQ', '', NULL, NULL),
	('krEeUw3qi_acKbLKYXqUEK', 'aBSHQNxMuln3bWzZwQrCMm', 'NWZjODQ0ZWEJKSoXBSFYPXF4a474nzc3rN1+MOWSfxDF93tWPGl5MQoBs7IycZnFnBRKMmFMjNJWV4jPEyXXgVfaeEOHvQxgjH+o3w2iO79qvSdJHLj/ebiY6QzzLTZO4Hsi+AdronTnlnHPoAWBsVE4fdkYPStFnejjihWxXmBjUhv1meiP542LmD8Uw6gOeD2c0sdBZSbJDJ6uF3PdnSmbH5khCsgIe1qeWIRm/NmssPf0n8BtyFFHyYJEIGQjC/iSSSiirrz7Y8DEIwivMiqSAL2tlI9W/1SHo/gntu7MG5DVtbMTpVr9sru60oWjdCygWnEKFh9KrTrUnJRPU5FliIRGx2akpoG4SsrL0ijw0l8pgAFlSbQ84ZGCIqIIynfQALdMbzHUgVJAxLnlmBh4Sw5qX1ZZtpQHjJUP/aQhUG9p4GEyaOs1', '2026-12-26 03:35:20.567+00');
INSERT INTO accounts.erasures VALUES
	(1000000007, '{}', '2026-12-26 03:35:02.238+00', NULL, '2026-12-26 03:35:02.918+00');
INSERT INTO accounts.leases VALUES
	('forget old attempts', '2026-12-26 04:28:51.156+00'),
	('forget expired logins', '2026-12-26 04:28:51.156+00'),
	('forget expired tokens', '2026-12-26 04:28:51.156+00'),
	('forget secret replies', '2026-12-26 04:28:51.156+00');
INSERT INTO accounts.outbox VALUES
	(1, '2026-12-25 01:34:44.727+00', '12d3aafc-1dd5-4fa2-ab1a-ba256bd065ed', 'account.created', 'NWZjODQ0ZWG1EiWOg3sHJcBAzxN6jS8tCqVMK363/HhvlUiTtvqcGw2YmhtXPi/0MFGRIM8uzaETILVAz4vVy5yg71qix9C+bGKGuW3zeeqLT38EWIEqxngAAJQYKxyreg==', '{1000000000}'),
	(2, '2026-12-25 01:34:49.153+00', '78d6b71a-5a00-41ac-9c55-c1000666f6e8', 'audited', 'NWZjODQ0ZWGYRn5XSbq82tM78yNwEUNlxqgCKH/+iO6ba2hrPteTRwPknzN5Qpt6S2yyQiKnfAHZgV7dpiscyAK911gMOals3mQo9AbrCUp6XlPDAP/WEULu3I+CqPpxIdxd246qLv8M8PYsxBHktNXvsO9Xg3FPzKEI169NR0LdFNUhO71LvypZT/6oV2faIDyW3RSvx8O+LgYs5455skASpA15f+ioj9z36uzGgDzf+LJx7zMm7vTU5XAe2X76mOnP4W3ODYxBmGKmc+aXLb1uwizh2QsgcMsdkfqaXrBOC6whR3ng4F+blFbuLYh35aIiaAUCykYVJTp7hibgUEKk+sOlfXqi0pTUKhSzAgC+qXeT2dGXNdeiKJBhWRZAHJJF6wI=', '{1000000000}'),
	(3, '2026-12-25 01:34:49.278+00', '638d0a5d-514d-4f1f-94e6-810b3dda38a3', 'audited', 'NWZjODQ0ZWHerg8okYvpGEmWjB5419+BdNwTID3jpqqMD5nZWE93KbKhHwN3ZabJDtCFt7diWiF11UK8EmiV5Hfwx2IP5Fd5sLhyLGVbnHB1pBSov2NDrTDuC9Tn8C+HCGkDeb5BEhCZXjQJCOZCkT158no//SEI4z+UH2Xzhd1nhR4cxLtwi0S9f97wurFHW36IWvZvri7WB04qRU4GAndPcPVxt1L623Ew/y7tAHi1vIwJTRN/uMTTk11Pg/NqKqGzaabjAuNUPnDHcumhz8f/V3uPhRT1wPFJESkW5x39P9Zcak9icwAUC2cKimOs4OKSmMjLIPR5RVQtAUlP4C7aBpde2B5Qe42B+QC1kbZGREPUoouUEWqkvPyzyMY86mIJqWHPRYSWSE1u2XBM3jRuRD6NmGEbTJbacFc/', '{1000000000}'),
	(4, '2026-12-25 01:34:49.354+00', '70395173-a15e-4c91-b382-9552eb7b6fb8', 'audited', 'NWZjODQ0ZWFk9GKVuN89YSqzcjWGpagOiplQ9y5rJkNBjZmux5UQ/JhQx9efJfaBpXdDd121uinCVD/yiTcUnzxombazJna39ISZOFH6+UzEK/EA2z9BcqvoPQaF8uop5fw/fwPqB8LKO9gs+H0qQSfIgJsu6r3rd4jPCKsYWJH1iqV7ItGuP95kWJSRtIiofaU2s2ygOfSemhRmrr5deuS6QGXqDzUBL9DkJmmoPzh631qEWpCAQ65pz3giO0XsNmzhT8HygL/ocmdhLIQde8WhE6ZGZvL73MutJsbAvdKYOGMloFjDOwv5yeq4TJoKlK83RJwaiNeDN3v2Bz8PtWE+2bUepbQMLwRoBktDnn0zdtD0BD1QpnzIiLGJ2pcYSjMwFGzkBCFjvmuCMoM+DvIJgmIRL0xWfhkTQ3YElKHWmtZ4ABwhpDi9/YHAb5HM8j423LsmL6eo5SMTGDTV3vTP4oSCDofIOfwg5QYy97FaeMv8mZNDTbHfVgHZq0ZOgxtKBv7aq3Wy7CwYC+oF0bDawBCXbUq6WmBjQLgxjqHKcmHB4SEEWZUlt1jTebr9aG60qeA9BEIywwIQTQEuNV2Qdz4FEQmPalW6AJkS8DGhW4pWs/gWJWvV3neqBrQW9bh6g34AgJjyCNP6afN4jOxps2LjGCaTfj+WKKx0/N+VN9FPc+fkzq7o3SHBZqIm32IBpnUW+lfZNJDo9uIMq+xTw7V2gJkFGXfSL7Tc+tZIJbiICcSV2RyaRf6H+axPXd6CKwwiXb0qN/5LihUeMGC4+MqXrXlPj4p73yIJD1RDmKtuYYAegNz2eJvOLyJG8BTvgpzqkatI3kJZvMYXcMUpXH/tnQV3xEwWADfjWRBj4X7RJgFpQ9GdtTlVETkaGLZ/K7qVOle3k1j1FQ+F', '{1000000000}'),
	(5, '2026-12-25 01:34:49.652+00', 'dd5e9ed6-ff18-4690-8a69-5b81520de684', 'account.created', 'NWZjODQ0ZWEJhvUxlgIdQ/+y1Y5CmFQDBHqEqQNFu2h5V+u6K9ZUwk2phTfXvKrfHpF5TSzTke8q2PGO2EhDrICHmo8ypFnPRqvrzGgiCslgsOnY86BW/kONe00PTFm0z0c=', '{1000000001}'),
	(6, '2026-12-25 01:34:49.653+00', 'dd5e9ed6-ff18-4690-8a69-5b81520de684', 'audited', 'NWZjODQ0ZWHAOBqnpre8417xbd2yuL2pf2cqRv6XvzRaw2lODutiSXk2Ok7LmPvQJCfdZKkCxuaIt10eKg8y5v65Lug25PD5hAAPUL56PWBsUj4plCgaJ8CekRZYV2w9jz3RhyuuB2yUh4NdPtISldwM3vpUK7oma3ne2vUKAjpP+KrN7wz0wjiibvVyFOLvr1A3pMR6nN4wsON1VH4c3uJyzhPNrXFce8BiLUdRV/ykL0qIyE2ADafAMZVkXO+CFEWkwgndqXmzbXQBn7TyDLV7QuKttcieTLIjSuXoCfjBycVZZKONF5zCRiXSpcGK24BMbm7s9i9apjijqX8ang==', '{1000000000,1000000001,yBK_rP2JwW_P1Vqk}'),
	(7, '2026-12-25 01:34:50.064+00', 'e973c472-34d1-4e6d-9243-6d9c8f8d7770', 'account.created', 'NWZjODQ0ZWF/cvdoafco0u/XsCd6X/yEkS7uqtYgIDDamYrxl8B4S29/LIQQRHy/QgXPp7BFhx19272QPWFYzLXTzVFltt7V4yitaqbaCOVAXQtq7X5GOF621IUB9Voho8I=', '{1000000002}'),
	(8, '2026-12-25 01:34:50.064+00', 'e973c472-34d1-4e6d-9243-6d9c8f8d7770', 'audited', 'NWZjODQ0ZWHdeafX8745zl+wvTBE8W+W5nKdHHcSdCi90N0k2YO47WHMa3W5abRaq37Fq8+5P4fasVVuPk1YZHdI0ilnkv3ia6CYmTjIUSUEvfZ+9c0rqZaHCPXwQeX+UIBHzv24wXvmCavfEO/AeyCGzsyBvJzmNlGpd0KR27YXaBz2nU6LXz/kmIxlAIjMtjzk8asyPFCBhH4YzMTwb8SEXauKmtVyHaun1GzPugWtmLYCCftTy1MgRRqFn7Z9KCPCOeC5qJpJ6i6CBvaaPxb52AiTiOzcWduSovbmy8mPgf7oiG1bgOsY33xu24sgIOx+lAZ3ANu/fJ5A4tRpMw==', '{1000000000,1000000002,FTnH5d1XSwMfKeJS}'),
	(9, '2026-12-25 01:34:50.273+00', '849da0f6-546f-4e06-852d-38f822b8c106', 'account.created', 'NWZjODQ0ZWHQgRJKjS79DztbIlLnAEcARbIQPHuDsDUmscn01o9uhvtmLeiOtC+yLTftkBoqN/9/GFPWYOXDq4F/QczknlVlab3Ng237Bd3tSGDbuzKUMbnZV/7iKnl/o2s=', '{1000000003}'),
	(10, '2026-12-25 01:34:50.273+00', '849da0f6-546f-4e06-852d-38f822b8c106', 'audited', 'NWZjODQ0ZWFmQMotMKBPorL/1qTvd3zsApZHLXy4Q7Gksytd2ZG4REhxCi05xyrw8mR0dm2fxHWHPoCZLTm471pqtyXjOvpA6tBxp5bUq1qyMc/rMMSvw9dLxcnd2qsLtmDW1Bkx/OP3cVhUrbV6VfMJU6M7Ku5HYJ40vWphnM0qTgUHnJCpiaFRhE2NqeJD2T1AlaG7irBIbX5PCv5KyRCLb9QJBSSX/CC3K9MYXjfb9kOKapHPxl5s3KzbHHNoAPumxDZIOuo724RuMFQffJAyiAAo+e1ahfb8WRQrsWTGZtnBo6Ei3qNOlcOBapw8m3lTjGzKZpDYhCwJHKIusgb6', '{1000000000,1000000003,OKNSZuo5rcm2zeUl}'),
	(11, '2026-12-25 01:34:50.438+00', '0631bd6f-4712-47ea-b0e6-7b79275ffeea', 'account.created', 'NWZjODQ0ZWGe6pnmIHldSHKXqhWRfkOV8hQStid2kqVEREssOy8tm9iO4N6oJUzaPPjyyjJGkIAEnJ2xP71S+3c7k+Jt0xkhR7uYxZ/K0SO6L1bO6Tu6VxXZOoljwbXdv3E=', '{1000000004}'),
	(12, '2026-12-25 01:34:50.438+00', '0631bd6f-4712-47ea-b0e6-7b79275ffeea', 'audited', 'NWZjODQ0ZWFnI4yY44S6pKSXviljS/7zugq/7wiCPOmKxCx5vGNG+aOPe5SyKRZJmCXr9aUUilIX66hQwB9AJYAy4EW0UjbbmHb7pyn7aELlRn+nhuWUP/hVTNfDbJ3xepHwl/XXlahFnE3n3DkVIElcYWf1SVl3Cx445N428GUu+cvISrikeymYDEJazf8Ya+QJkkHZcIBpw9R2WYZlo7SUP9dw6Y3OBRbrWDYuO5nG7+vO6EG3zf6o+2r+cGg0lyPzlLibiwqleV3aWE8rWbsuUcPcuvxlm4cWECkTS9O/MFfFdC1bAUKizhi1l/Q5UgQOivcqkARhyOzhGcfiQA==', '{1000000000,1000000004,4CpJgjeM7PgfxgSv}'),
	(13, '2026-12-26 03:34:58.214+00', '607a5c55-f006-4047-b5c9-8ea21754da31', 'account.updated', 'NWZjODQ0ZWH3UURSwXLSB9SVmPt6FmRS8zHUUAifkxS0gjsDKAtkqcQX494bi6D0cbePyPCGu4l/BHdKLXc/4SsLmqWKXltfXOffCjd1x8F7CCaYQgRZtfOCVdAAq+64RHY=', '{1000000004}'),
	(14, '2026-12-26 03:34:58.214+00', '607a5c55-f006-4047-b5c9-8ea21754da31', 'audited', 'NWZjODQ0ZWGBu8b/PocQDdEMv4BS+dVU7vv1XPsxOcaCIoOYSykanz8SHLlj3xZg9r8VzdsDZih4CkLOMnhaJVPGtZOcCLs48CRybaioMBmyEqbM/susVn4oLtRllK8+KfZFDFSLlXaHIIdRELWS5gRwdDlALp19gmQZh1PpJGzuR3BDyyxSPPRcra3H49RzRboM5zNu8ZPqN3yxl7MQ+KEjLbyOTIak/mw8xSTe+qHkiecpgZDGEjeSAhsj82nHBCerVPET3pSL4R22ZAtYD76Aj8ognv+yfG5CEv2t5lUio53cM9PQfJKHmnXJeJSqz1B6tRDw', '{1000000000,1000000004}'),
	(15, '2026-12-26 03:35:00.844+00', 'c16be292-e980-4333-ac2a-c2b7fcb3ee2b', 'audited', 'NWZjODQ0ZWGd27CKAF4Gkogxw2pNFE9ZqsmKIybAkqudkpBVbg7Hf32A12HUTFZW+MdJp5x85p9VioKhtvS5LseSpAJivWC9h694CDaoRQ6rsoa/w9+4WnDKzcSEM4L9j8U5QxKoehmzB+Lv0ixMmV92S/5WxdK+w0giQp3yQBtwyCIoFm0Us+w8fl+4H193qRSeqxD7FK3EVBfEXbAgTQxnEWg87fYqL9p2owVHezQh6l0Ct4mjGvz08WEor+TgqA==', '{1000000000,1000000002}'),
	(16, '2026-12-26 03:35:01.245+00', 'eefdcfec-7ead-4bf1-b639-838cf17c2350', 'account.updated', 'NWZjODQ0ZWEUgCER9zauBh2QBcVoroeXqJjkw4arNYpGqluH6kTTXslXOn+DMMWo+2kn511awL3NVT6qLcpJSzpIt9M+pjxIL47SMKy7VsNCZZEB4cVEz78Sq0aBEpHv77s=', '{1000000002}'),
	(17, '2026-12-26 03:35:01.713+00', '52abc56c-f36e-4c21-98d6-ccdca96d89c1', 'account.created', 'NWZjODQ0ZWF7HM9ijkECPBSruLBfqDv++VHUkXaexvW1kfM3UDdsvmqMhWotuek/5EHFO3zUaMQvNAdf5o/8Qgu10wiokT4iD9TMRthhZLb6wN4sC5Xv4eUUQH/bc6nLauY=', NULL),
	(18, '2026-12-26 03:35:01.713+00', '52abc56c-f36e-4c21-98d6-ccdca96d89c1', 'account.created', 'NWZjODQ0ZWGsTxGTt1MUxR8oAxyqooXw2HVagNSBPr9QzatiCKoPRWHebJ6jGYd3WfguVmtvrc5TeNezYzsRthH7XOxWFhlGqlhESz6uztPIIZGuXz6lcOtPNQC8MxV4CpA=', NULL),
	(19, '2026-12-26 03:35:01.713+00', '52abc56c-f36e-4c21-98d6-ccdca96d89c1', 'audited', 'NWZjODQ0ZWHsbjEENwgSnqeg+OOd8FzaLzLQz/HQ0xLav8N8Vuz31SuwUfuvhR1p5jgveU/7bUsF+aad/wQA658Iaa2taeAjjZKhQylpPl8zxiGCv7nhjsBY08TJ+Phjvx/l64UHbCv4EoV9t/a94MgC0h44qQenth+S/1KnqaK05UhjXU2rZmP5bJmyGzPmz44/WVQsaCsoHu1oooJ6gX+19l5sprBxon0+o9IfThwQ1b+omu8YMLWdmVNVNBY/aF/9fFfXfhTWc+6xYfgxH+Gv1vIo6M8=', NULL),
	(20, '2026-12-26 03:35:02.027+00', '58fe2dca-d2d4-43f7-8ee1-6edb0fd411f0', 'account.created', 'NWZjODQ0ZWEdXYr8ew02lu1KPJUeBPXtG62P3fANTNbk0V1ZC/RFD01jgPko5o9F2Lk2nTDxL3IeDacmwhyMPXvZpKpkRHwG1GnAjAT6YirGQTy0EVlZQCrHrm6mLdQ7U9c=', '{}'),
	(21, '2026-12-26 03:35:02.027+00', '58fe2dca-d2d4-43f7-8ee1-6edb0fd411f0', 'audited', 'NWZjODQ0ZWHZsf3M5Z0WBtC6cEqWGnEl1p+Nk643TTxGz3BEAI4IlLMLyGYMIOYB13Q3RltBjH9I9GlaJeWftdwj/ek4wU1QF14CJ/t8EmQB9s8WX1k0EZiR34jUi6vl4+bwHqENJPSm6yHnjDjCed3KckWKT7FKCVit0yYt56bgSVrO37DhAE/vFp8L7O06IBrKtT+saijTrNTzSQVvejhYCHRDvn4vXgo4BZ5LpByzBsO1mrjy79HjllAeKTU9efxszftnQCIZsOkiIAoXVhReF0bpCf9ki+I8DVstDdS643EWqkQF1eoOEA==', '{1000000000}'),
	(22, '2026-12-26 03:35:02.258+00', '9ce0f457-1af8-468d-9e5a-ac52b0b81953', 'account.updated', 'NWZjODQ0ZWHHwZjLjBY5HzkLwJaGOL3hWdbveimNu3zC/P16JtOHGYKsgwh5/bVeFHqhox/SHgM6qwDuuyDcsFhSzmzVezihN50+716Q8V2q8llG0qxn+Ag6lHHkp5gxPlg=', '{}'),
	(23, '2026-12-26 03:35:02.258+00', '9ce0f457-1af8-468d-9e5a-ac52b0b81953', 'audited', 'NWZjODQ0ZWG144JK2Rta+OGUWO0Z/ZJtp3NAS/aSve0/v6U5Gpmr2bFuev0ROQfpQ7ERTiFWlGZWSaKTtUTdIFExNpnsp/eDyqN9onNVtw+XExO3EilTPRQ4tXUEIxu7OFIDVMDb4SBTYufZCrz1Yvs0a8BGKxMQ9z9O+rXwM0a2r3j2oxbEd/OBhRyhAQbG4Esaov9k1AwYDyZhq1dEQkF61DOpBUhTnzuZ+YGTUQXZfAWbww==', '{1000000000}'),
	(24, '2026-12-26 03:35:03.066+00', '30a374c8-4080-46d6-85c7-34a942b57123', 'account.created', 'NWZjODQ0ZWECDaBIGES66+1OsYhcLPlrIO2maKwwhabk1JA6xVKydCuTFwgmVa+7eAAJLQUbo3MBq2VNrQ5KUBaRK0xIW7GwE0NSVKUvr32qh3hgUTwE8P3+xrILMWcQ9po=', '{1000000008}'),
	(25, '2026-12-26 03:35:03.066+00', '30a374c8-4080-46d6-85c7-34a942b57123', 'audited', 'NWZjODQ0ZWHXYszj80vMKFymiEn+Zl2ePS0lTu53+pzH0tM6VFnWryVuEFLCEHxlFMA8ykFbPwxZnyPUZUf7mri1n5NwLVNOljrl+Kaed5WuIyXD1lYZGYDxsDRzYy5lbD+4AmCOVi4wYDb1KsrpiAzXxlfauNce7H14IK4TfRItwNKVurC0q/1WM6ktEd9DbG58DvtNBQjdmvfjTHQRhCs9qV4SP8B6UlKgYx1Co1iKg0Y87ErTG7zb9pJjL8HrItaYvDfS5Zu7OrSJLw5JHamfXzdBN0KkZiBIreJWvLriu+zFV94j7EJTkzrG', '{1000000000,1000000008,xmWwapjCiKCPKYox}'),
	(28, '2026-12-26 03:35:03.4+00', '51572576-928b-4938-bd63-dfc8901da934', 'account.created', 'NWZjODQ0ZWF+ZB+1oPcUgXUo9DMl0noMJ8BMJ7lSUe25elM24gEwaPETicuRTBKsaHjyanU1iM6tSyjiz0nd8Gop8/DFNHa+H9fe5gIiPPQldl2kfrLZ3YGw8+NYp+dyJ0I=', '{1000000010}'),
	(29, '2026-12-26 03:35:03.4+00', '51572576-928b-4938-bd63-dfc8901da934', 'audited', 'NWZjODQ0ZWHsTxRFw4QlMlptTa4zEMNTP3d//0bxzSoXtMxnEkYHX4JB8TVP0wj1BRx57s6sEgclONKWL/uJxpz7p80legEY2F8BF6b0yMo+qBviLewJQLONSkW9PZd8XDlIROGbMReEFugFdCUb7D8cot0bTBWkwiFEedasIRV3zco9n4L86W7eu4ZWQ7KMwDEvffK7KvkDtRmVycnpYaGZKWEX6aDfJ/W3qXXJ4D93UDmj5vPVH2tVe5m3C6lIZYDa/TLxTAn21Q2gO/GfkfCSY1ohWdDGN21//CHSoeYhEY4eNQFW3lv0mGjT', '{1000000000,1000000010,QbAjBWLOp4530Qcf}'),
	(26, '2026-12-26 03:35:03.202+00', '651dcc4c-9170-4ff5-920f-281299cec191', 'account.created', 'NWZjODQ0ZWFUAjHpY5KU5ugcgP47scsXdl+wNj2wAOKSGHO3nyOvE6EmDxuR7ouvWe+QkVbo66flPhFgoq1YheEqtdNM14e3NnfcmBLggSfExSZRuSVIF77PsSN9x1CaQO4=', '{1000000009}'),
	(27, '2026-12-26 03:35:03.202+00', '651dcc4c-9170-4ff5-920f-281299cec191', 'audited', 'NWZjODQ0ZWGC4Cu3tgw7Tw8+8qRmxhUyTVghb0gJ6CFPDNxE9he0DHjG3ZCszIZm+aeGbc4a28Mr9HLk8TqwqpvqjSO9SUURN5aPD1/e/8HNk9jdftHwOdXkFqO1lNzs5vNa8bQDypmU1ZP+f0jgsAcS4IbA/3dYvpwLpkG+AEeueO0IKUWH/fuEBU6rzG0J5ilXnd/7XMBc1UjrGqgdmKJAl3cynu8X3wAHZpz/z8b8wcPa7fNcFLPWSvlIuDA0dJnolqIVkXeQRWIGXyX3VsGFyXVQ8TfbQSDCLg==', '{1000000000,1000000009,64azg9WmeBC2FszL}'),
	(30, '2026-12-26 03:35:13.788+00', '544cb977-2ff8-4381-9cf3-360b3d106bec', 'audited', 'NWZjODQ0ZWEZ0Rb+LHr3N8BDD8Aeev6CVopm+SlrMLTwruSvsHSMpCViifF2LuwiSa5UTrvWI/sWGiVMn+PR+y21hcPHrUE2nj2KBnEbRpHwqyeLeSvZtns6pytXEmgfhR32h0gYtSrqJqjKXHkJ494PzR5C/1c/BkbCoa1dIsnhFXbUhSXzbRkvcOkgAkO0nn10FYAb4FacBJU9vIov9+WywCIbCr1VRMAd8eXAXk/3lhSbcXR7qpm2ETeoOY0FTbZ7VbnXOO/4iIi3x0I+0CUsFdlKCQ2VhsqL1PBhBao4WVIGs3RatwwmJdwS+bxAdBBxWoUTeZPEg1pLiQLD3NpRcTh58vhMIA+wVi0oPUmi+FN11dOAI+buxUN/VTH7R3E5A53lXob2QUFzksa0aBOo8TAW6nntuto+yYs=', '{1000000000}'),
	(31, '2026-12-26 03:35:14.821+00', 'f2628088-94d0-422e-9392-ff871431ad9f', 'account.created', 'NWZjODQ0ZWHOFVnIDnhL7bKuQn92dT/k7h8kZh+grYSnXzsh4hfwwGB3sEmkVCL1YLPdvlztsCb528zAfpXILyoABWCIfNjjaS1Lacv9eyQZ3EZR/phCAGfKkPyNchbXitY=', '{1000000011}'),
	(32, '2026-12-26 03:35:14.821+00', 'f2628088-94d0-422e-9392-ff871431ad9f', 'audited', 'NWZjODQ0ZWEl52pRBn0W+8aH7/Xp0Gf2tAGAqFCUxmPKdzOAI9RUV1fu/cIE3NbfAJJXnjsMHDJOTFo/G7tVHgzc0fA/+uIonoE4nD5TAI4b20421Ru0xKz1CoD6W0gYcKu8XtL9tG5U+Q3EwcZlA1iCz2BRGgEP+zkmgSIkUj1ySvY89lo1oWMdI6BR5ZPKPxRBqviMnqWKr8tb3grdIbToFkbwtERbYOmu9iy4xXtXjUu0flamK89X8ZCtzrhV24jv1wqBoCtlne9OTnwselH90Pjs7wxIx2CQ/Q==', '{1000000000,1000000011,0jKvHzcmoZWbjDte}'),
	(33, '2026-12-26 03:35:17.558+00', '7a1816cf-fa6c-4292-be89-9704d8114151', 'audited', 'NWZjODQ0ZWH/ErgNZi6caMKLvTAB2n7LWtjPthEuqQUamb+vPR67b9crUeJC0XXpod+2eZOKCmacu7alh3Zw9MsFdCzOtyQBzDtZbFO4cNW3oMnzWByaQvP+aNw/tLP8BpFekVgt4F/DZlkybCeUGIrZa/cB2LseIKbF2kphSFpopPpN+P3gINWRi6DGofRNIBIbRKyJUMplu8btBYnToAYubdPeuQhBCGqRYlaFR1OX7KlBnk9poalTN0+hPeQbZhSZxRdqraMGNLGEi10P+9+0hfuRPcdrewBTzEPVqq5MSyzQN2S5e+j6vpRnLzoB8jE=', '{1000000000,1000000009}');
INSERT INTO accounts.outbox_head VALUES
	(33);
INSERT INTO accounts.replies VALUES
	('Fu9pI7Kkrkz7pjTMEZG6hQ', '', 'NWZjODQ0ZWFNaq75RuwBj6qJObTKndxPm5UeUqawcHlLZ9a7V6/8Gg4kf4Hz1ztcR/FGfyAnDpGMgKxS2Ro67MUKunqGwEn8eXXZas+yJgGjaE/zJjmPu1U/UWBpHDn5fwcJjVn1RONm2uefvzsPMvOP/Qxhcee1WhxfmSTvP8fx1eoTrlx6aR/VN4f5s0tREyAosjsY0oufdOEY15lNUvH5rzu/Hvlc6S0S9cqUTiTAEhXgu91f/jKY4LCuK674/bTJS52+D/HtXsU0Uyz+YkxaJGYc0XvVVEy2RH6ePqebdVlIiiyBo3yBfM6oBG6aURzOgyYqO0djdnG3XU5xP9u+sZTOzDyT7mj5FJcahXhIve9jQ1C1NfdjraEOrln7xPZkwRZuCZWP3vmdzBARCD67uEyiYMKTnGD10agrXr4zi1i99bsteL+ik7ip8c4dRCR7xlk1D0aMz7ktzK3h4UAQx5kz2I6A+TEPvkXJxgHGw+0KbAgeQsZ9uDyzAGu9/s2PX6AJXzSdwhvJTYda2fBsQNhD8FeCNjvCNnSlaGt+p+XKPgY/Q9nV+K1h00QaRnOw+Xx+tNCIMLBPk0rOTt+Hm+2fstJ/r/NGHart3YSxd98bIwWseBzd12wSOmH2PYDsigfaakUCvXN1xDBhjjl0ZSink5xsiiwb29KSslEI/d4z79tqPKUdihvq1U3c6bKAV2vIL998IjqYiRkHLcRhoHA9dSh9LxoAVlfJkH6qa/ZSGD/jXzOOignpVtP1hhLh5AOuzVLe+dhJzkY0syBJIBnISXY/bbUxnWh+vEjNzKJaCuts9jyYabI7fj+tNTiUk7YllJl2S4/JJSe5Pa9KyJfGHdfEIEQmaXk/0vsrIHtmDo3lqTpD+wS+Cy2U8wrSwLawaMXZGKZeJ9ycV/RkwKr62mC8q+g1Gv6z/dGO//9BvyvopqqB74ayPJTBkX1Pp7WAp8e+kfY9qg5wJ72m8cyg1byGsPWKAy4m5Tme8Se1fY/OeZ2LJqvqanlh+4mVsIQMtaCGuyG+WSLmHv7gbIIIR16r5E8qszpa/ijGgGjEZHzQj8Ubrf2daap6Efqk5xUtSicmcgegxZx3m7pG4Tp46gKyro/gcuHJ7ZT6WjdfuF2y3Qmm4girZc1wtyqFw4KqhpAOOFlRiojfAaR+hWxFya0aNLGRzneQ+69Uj48apgjk96Z7LfzwNdbpDTnV4vg/kexP61JLsW2Dcii0xFHOwa/JejqztHsfD+7Uy3TiLC+1soPYFoAjAqg2fxZYsI0ZJe9C1nDXB3HfrByoSg/ypX9efFpLQF5YFhlRCQhBuN8hzlm1iTsEdE6LBE3NOQGNRMsBeUQM2zmG95wO5A08eP4Dtnvcp2DveEp+Q6WFVJtA77ZOu4Gndy5b500tA5uBMHYmbPeyVZb1NGkLvv23DTKG4s/GKQV8ewIUP+Rsf3RQfptK8XgJzIVolqOuC627XFIg0oSP+177modpzmAanUGYPkO6ycdaLdwjJimTCbyoGo/WOtpIgnbQPYzzbAXZltQ/h52tU82qsn47dWAqjIl4oKx6EUq2YvTMawqMk5hqaqMAHQy7k4K2pnwe7Kz5f0JfIROjNH4gIRUJIvTVtn060yBxozXdsX2MxhOsTkpbAcZfGerRk8A4Ozyruv8NaH2HWSpgzH7Spjbstsk2Gu/5nMlznDHs/mAU+v/hBegkPYfEJjr3TiXomXDTFAXQZYlk+DnmDO4JFpErYBayDZLU5GXp09hn7rzrJhcQHZ1u29MEVSnIu9IoLWUmR9CSItQaaSeip5ZowZ/88MhBBisgyNnQd4zxYqbUiN/maijtPtvxILQ=', '{}', NULL),
	('6qXVyBsO8IGBptmLunx0yA', '', 'NWZjODQ0ZWFa0AEjKFDQa7wFxwJf3Cq1UGVX+qevqKfJfV+g2FadIGUYu0sagg0k6UEld+WH1E99Bql93VgJxhJKC/O43BaIett101Luf4nrgKZ/tEr9pkgXqlvHLhPxm8g+YuZ0XLBV2yFcT2oeQ1i51XV6ny3V5VhU6uHL1lXGogHdw6kjcTHgScFYPM0ldG1+H7R9bpyBY5lNQcsq9CzY1Iv8/jTcipWCycJn65LgEYLZivmF8DuOi+O8sxAtQ2q18qrjIw==', '{1000000000}', '2026-12-26 03:36:00.83+00'),
	('_1vdqs2l13Gp9u1MBZau1A', '', 'NWZjODQ0ZWFbuGE7BirGxhvoY1RgGepGy36jhRK1+yF3qRW3Nm1U1MZhVOmUb19Ryd17CfCPH4mO53a00lrjP/RXoCQKydzgu3CYIMGMKLcFRqcZfZWPkE6toexzPKzGNlLGdGJC6XN5L4JHaFeAa9FSA6Ak6zOnwmp2CvioKqqILebCe8dMXcVLnS6reuxD13+FfaCsuGAel9DRRBJ8dhfIW0cgJlWmEBwuuufLVEGJBHwaOqoe8oP+Si2F8i17Yd8uDWhevkcgpJF+H9g74/Idsy2MhZD+0FUW/IsNbKDQs5kCUHvvrWSUc6vdyDP3qZKXhMDI64IIJxxXou9AJrNpkozFS7RNSfaVMHsOdRZ8SuCgRjOyPCBcN8u42BsMsaCpiiHCN3vMyRxNcwP1LevizilK15GYEVscEK3HyoiHDjdi5EjGJ0eKpXY5/WPgtF/deE25lPC3G7j1cYzZgeR2iBSqTP9NeFRzmVaI8btTbAe19Ej5wtzIcxqmUtUfXbpV56UyRiQIXsS7dXNVlr+YmmFssyHWDSanX8a4CUpRkYS066oF4J5I/tiPpdGWjSqwhtD4pC/gG36XOpzINgi9xYxDo1GYtrUdhtHgzPxle9mPS9+2bUReabRdnS7mc8aC0A+MBhPsQiMeysE7oMtuENKYOQKkGt7zuxWHv+2Gkv7I3vjAQiU2BSWlKce8Jd1J0R9Zlvdj/QcaZEN6dtCr6S4Wuicv6oPdAnTWWjTw5irZtpOxkAMbbbx3DkZ4fXgayT9ujyEK377BKqp2LPEH99nZeNF+7kI+c7WlXH5VFFUcUQ9bhpdsJo8+Jsh0+RMaKHU1XjhQTsWQ2CdubWvUOhZ57zyLwsFTQbokIIck4Xhxr5yWKoh1R914DJqVVCBM7gIUcbSyNkEY9JZSI5orPHa8cvp+igh4CL9wvU+AThGCrPRtl8nSsmzFXQUAXd9I22uPUd3Y1fPHa1M9ApcNxkN/tFq3No0TTY8+MoJLvtew25vm4cmO7ydl/aNIpLsVmncsZiWuTrmddIl8QA4xK0zyl1LNN1hkilJCmnfwLsKsRenG1VgFP9rdupvZKOtELGttvbjea9JH8osSyDumJqOl8JiMLY2ZHzLvNH4Gh+jsVTnQZoME4sAtuZd9D52S0ypzeOmUbSjiWRM0MBmreknu7C3qWVKvdO4Ig75S4jwXHFPaqj5tLUy5O5j+Ob2f+G6E1CXaIuUoEdulq9AhMM90B7KgetJDVdFJ8EHX0nM++kUJsnoFj/Ax/eA64a2gsR8N4Agf/XI/khueIpDaKHTbuS93Iy0gWfYyIGIxANhVh/AxY10sAt1T8QGIR+XIGOEMo5SJViCnISp36c5XCpEKfkAtHNgoiihCoAi3O93BsguOIqiGNGuPgjiMOgYjYHekvONXSYzMDyJkuLBTQZARa8NKpKkJvTA4OLp77k5EzhcAppIhkEpEhTAthW7kR+YBInt89MRNEr23d9sIIoemOTbTan0ind5NYXWiJraJWrrQdJFY+0Anj3JNlqoxbaxwXv4hhFvRJzbMNl+lpARqhAEB2zEDelyxZe98VSwG0t6GQNUEFGlGaFXuHI534GeIwYzgzeH1qXi2HYuqo0fhsUVZg7fLpPxWkoDeE8gSi0R2JuTixg1I+HA0fZfZ6TD3QjYh+/uFV1kOrwD2AFXq2jpwXXD8PpicNiGXwpe8PMNfEXzM9eJestPLaTFuTy/crbSVU1yKOOaJi5KytoVEzy3b69wPtof2DgHwdif9pgFQQSEsptvbb/PSwW5WH3SmDMXplXKp0hXeohapixbrCyl0/WesI80kbCjYeCtZgV2WzLPE', '{}', NULL),
	('rKxP8G1NWO_9FGkEIVz2gA', '', 'NWZjODQ0ZWGdKcOFVehtvZ/JfOCPNsScI9AC7nksKkeoDkLzyeN97+tijevAxkV3mslUAle4HMbMp7BpPUmKzH8eCmJvqvuu32+S8/aNXN4alKXowJcQIQuQHp7+fWG14U3Hwk0vewhs53Xvro1lPSDxcTVtJKhKnfEJhvFWTNISfzqsdqwbVOrni4UKAeM9oBE1fTK+E+PQWbR6kB31Q7ytj5XPaOn/z4ZFZl5TzzIAwdEmATsCWvXWqlbUxA24c1+Wohct182r8qBeTY94qvB5vv3HmFcJJ6w1HG3/Z5rsCCRShosiOLXHjtbvU5Kbhc8OXcibp2K9P0hFUF5DeEpP8KLGUdhh6sYoYO5jWqdEyWY+jcQrIQ2iNcmeE8NIrwtn8Pv/lsD4B2sTcgjSChXUxhNu9QYXdLtJ9SIhBoFORioU8VklzUg=', '{yBK_rP2JwW_P1Vqk,1000000000}', NULL),
	('h-DRR5BpcAsD4_kKh-xapg', '', 'NWZjODQ0ZWHMmXy7jO/XbS+JBBw6zpqrwv2NOs99ewhJeJV/+JmQ/BI+SBZBjf1+JOuWWIZBx33AG4jXXw7hYMizQ0okR89L7vKjk93s5FlYS0uaEwO2fqJMCq5igICcZP+84VUpBwCzG7OLdHLUDFlV058pQEtVTqox5AGVUwvKvFd3QYyAOAThAY7n8G0rxl/Vm89L5zlpryTbyX48aPf5xQU/Lo5uIAqc2YUuIKWi9Wm+ohry/LSLre+4k8pKvQ2T0JKiCFTSb+Z32AQgJnN94ZuM+P8x5C8lYVcBV14CBOyZPRmRgitD5Bzc4UuE8nef9yQl1FCt3m+3pl635drSLaT9VhELrdPrsJQBEwUK0kb3dq46b20U0UNs/FAI+i+9jReQcVnUwYS/N2Y1AmtOthZnQGvKI1fPx467YOxa66yM3fWwk2s=', '{FTnH5d1XSwMfKeJS,1000000000}', NULL),
	('V3LO_P8c5sRYBv7oPslA5g', '', 'NWZjODQ0ZWEmCoEFvJ108GYLtY1WKPZYDbQP5+nDuAFYofWgPO6ZWZt+qMhattdFXLS5kP6fneGYCrBILJNdJZoP8Jc2krj7kw9BMKpC5M5IASBwV2a0Pm0sa/bHkrtOxKsPtbvtczPuJkCHlWM/aotXwadI4WZfP06NKVvQXOJA0Olmd7tRT8Da9cGEjEPfH5imzHa+NPpOobD8lgyzhHmzfKv7wLEoARQiHajdPDHIbDsEYP33FgNF8brxqh3tdD0sGv7m9R/O45nlMJeXtGtr6iAYQrMGLsgQlxmxuABo9VahEJp/HRS++LslvUfTd4vTDXt0scgEYOQjPt+0pYM7pk4QvzkwJDazD9wd5N1Mw6B3mxJtWnctV93LXl7igBqXHDgT7qZolimEtLeoV4VzNehCu4jFJ8nM69qxr6PXIs2d57RvX8werA==', '{OKNSZuo5rcm2zeUl,1000000000}', NULL),
	('bDq6XI7mEb5wXfOXIE3O5Q', '', 'NWZjODQ0ZWGsfXJ/m4uj35Ou0u3wfBFzge5C7Ru+dWpqEnOZAlJspQKt5YZx9RP8RrlnCuhDLVOJ38VX1IVyH5OAZPZ7LT2YhmPYiCVIG4tT0r2gyVW+NgoJ2PijZRu3IXyFKnXS6XY+6pn+uaaDxOY97T6OLOEujPF2R6bEOgkIreHzBrSiJszrMNhADrwtaaAY4bmRmoV7aZ7IPmA8jTAhWJQOdC6mt3JPVboBOMY6U79GY8vIUWmVAM2PrmnZo+M6Z5lHMxNbEbwAi7L/rwYdFR/NNCnT4C2lAhAprPhbnkICj4107eAJCJUYmjKKMBeWXm2UeDGmgec5Ct0Ig0Gus7KlGslijO5i9DtJ/ixLgIsFfDgnRfE8tYgIij0xgDzxT3S3BaR/lNEhnMpUY89GIt7IiHEktdRYpsZhQf0KlOoGnWrcDaQ=', '{4CpJgjeM7PgfxgSv,1000000000}', NULL),
	('ptkNeSYhLql2u7LZn2_KPg', '', NULL, '{1000000000}', NULL),
	('Zb1BD5IVEthwem16HGnREQ', '', 'NWZjODQ0ZWHmsxb7SFd22717hyyF+eKZFj5kuDsZgr3xCaH41BhXG1aAsaxe120xODKHnhSwPXXgEY36', '{1000000000}', NULL),
	('OGX2xU5NUC5S-Zf5AxUNAw', '', 'NWZjODQ0ZWGaw21LrU5wCnbXTmemiOfnh79yl6IF6LvSXgd49O3VbZrOsjmYiAEt4ecqUcsk1dz0Txcbh7EoI29t7mQP7NgNgfyQWa19X9gufR8kTlnvTDvSmMa1igi7kn68QttiwEx5q0l0K0wln1Qaj4CanBRW7JMIAXfjOj7hPrDTdMAIOGGuZxKwvuRrVMO3zIX1zUpyCrsJL5glvmz0A9vfeRo4P3fXuRTdJvCZI6nTArCDK1TRFCf0Ob3HXzgj13tRvfDmCEtFhuASn4VtuSoJ8NHf+unW9St+a6OHhtwkMdXW/xAet6rE/c78JGzkjmeRdJLttFA+bOgsv/OE3dpFvaUe7PUoJEhZK5XAD4mgR03bu2HC5RVvmt+LJkdK4+iLV2tP2xemXcrMsCIQKlkDP/GAWNGHtfEpyjHVsJqk2rpLcA==', '{xmWwapjCiKCPKYox,1000000000}', NULL),
	('0cxvlNM5hAzAKKa04I7VFA', '', NULL, NULL, NULL),
	('5HBFiVFbpnE0sTFJi4SwWg', '', 'NWZjODQ0ZWHxRS7nbfNrYl2knxT3mmLXnI19wa98kZWIp3DIJJh07voarkWZQPwxntVP/uQ3W1llIk/rq8j9BiAW3cEZKnkUo3ce0/3NaUAbQ07Q4yIuiJ7eTpxFAmhM6txNQOUXgNgNQ352S8Jo/iVztKM/wrjfCAoQHqQBNBqy7u+4xM1c4eTe1w/2hsR0rN8PKl3O3pwj1PkzL486w8iuG0EPDUBVnJUK9Fgk+KaUmoLbTnF64RQ1VYtplKydi9pfL8OEp7o+0vZCswFIckhQrkZ0Qc5VWWAVuzDCpAidqaZtSK2OI78PIs+KMoLzWLwcviCHeEfZ3W5qq0wD5FriqsFJOhdtihvAaKB089rTjFhLyI+lUGck3jRisMQb7Jtr5X3wWWwyTYl+mLakZI8hLOGefzfcPGQJ2IkAaeAU1ytHiZWPpAGx', '{64azg9WmeBC2FszL,1000000000}', NULL),
	('5Sn-gSWAQCvIQ-FgxhZ_IA', '', 'NWZjODQ0ZWFbpXZqQbm1h/dJUIrzbIBEizq5rCEbtUEHN0wDPaBJYeCc+fy0NZ7LjC7eYNrNkcXEfdjumylAvbccB/ToJ00mJTBGqhj9lKtFu3jxqbBNuQyDF4ZB+9I21uWltoXXuwUmh13oB+7tcvRo20P38KrTAUVSIT9jNbfMBYyXlo+e1P4VKSJ3UYMNJWkyI/frIS0bWwZOgRu8xmOiTeqNM6gqoKT2hMI8jBJFD1/bPN+fVvAL4tPzwdFQnkQs4nZfOFkuChQUhgPvB4PfLy/dKm5R+REn1O87VZElVgYvRYntAkrET4F2b+eWQ1+CmlTCZaIf1E1PnsjZ75pTPEG22REK7DGphwFJAqwbI8XTTctaQI6nclxl64M+qQ8yqw5sAFEe+X1SdaGyNTVJiRdlU9sW832/wfXomX4hA6Qn02AInQ==', '{QbAjBWLOp4530Qcf,1000000000}', NULL),
	('-z6s6zLOu8zNvIijHEcbrA', '', 'NWZjODQ0ZWE4Zb5WzXBNnIhIC0SVE1QHTr6CKmfMbvj3Z+XjI2vjqj0BrrSjaFv+1s5dfBAKMk7UUHxX/b5qb1jZqaLDkRFfgVPwhGHRAyHRYONfETMLdBFHJOfMQ5kDzJ1SD+whPwZ5Tw+f+lhLHColfuyMtUKC4+O4GZwSrA1BGPWHCCzqHcjYfIw4zcwuQM1wkJXwp/2DjUnr/4e+6JupGqbB4oxzh+f+e9pQQ1gP4QWv2Zc8ob2fO33u5IaN/lTq4f4lmQQPKtUiCZQ47vujDTOaUp+oUMNWBZtBQZYZ1iOwaZR0xQ0b2+uEAQsHK2oJ6w6njYzPjp8N455m5UL3w3fG98EBvlQuC77Cf/7VTkLUVnb0L9h2wdj83pipCY88Sv87LqXHEPg6Jgv/XHFvs5rnNcSmlfjzD67yIO+yIJgaatzLSuH/YtA6/sjz6YYHriAO2rr/x6bTqdqRBGHeKpMNNg3dhdj+mzioTu0yQZqKEZWVY8EJ9b0Asg==', '{1000000000}', '2026-12-26 03:36:13.771+00'),
	('BrayliBWEzrw9gN6mLyE_A', '', 'NWZjODQ0ZWHGdtlQz2DSyKVz5c2fPBaKtQJd64g4xid/lq21nHYysR9XjFE05cHBsN0cbY1GyKb8E5JG+2MwqzihvI8LfHqc94324uGylIgdmDqQnsRnT570WOk9z0yiX//pdsya9EaxTTPGKFWxUh37lYkKwkQORNcrWpospbR1p3YB3uMGh+u5GVCmNmeV9+FMsihYSWClnhju++9HEB6Q2Dacbh21cpKZuScFsQXlxG9y', '{1000000001}', '2026-12-26 03:36:13.826+00'),
	('aMr0XVJHgJv9bRos1mHU1R', 'gX5px62yQVebTtsqRafQcX', 'NWZjODQ0ZWHaQ77HqZYgb9nhz2+zIoLFPduNbAqsBzbpjqGEb9qMfOtbaVpjCQQgkr7PdXPf/7uMXtRPGPf8lBBwzMf8XDVOil0oco1Unq8lpMhsQZGONENNY3JL4eYAFsGjE/KyFTfzWpHABCplYa6Om26HYwMkLJAgFHw8PVJuM+tyS1t2Jby+mqE5lY5yfUZYBzvX314VqBXg3lu96j/3OqzoygmFcbPUphVEm8U6SBXv7m3USi00OSkzQpZsVoDtd3RWmTKlU48eqQ8jpE3SKOyLnwPyp7Q0v4qGFRdFs6TGe5eFlJNRVXWgqyFzz9m9NYljSI1Kfev7+kW4p9+txqnpsL6bACLGkFDHx63s7Kosku85+kI41N40LfBgl7TwwcUU13djIkvficINcUs98FkkRCTcAHwxlb2jwVQLnhk7JNFNQO/c', '{0jKvHzcmoZWbjDte,1000000000}', NULL);
INSERT INTO accounts.sessions VALUES
	('ebW4agZuXKzb0wzzMP_7TAd_7JBFWMNHblSfN-VUSAg', 1000000000, '2027-01-08 01:34:49.11+00'),
	('nOY0VyKzu1I1LaR9xOiWpvw-9ZHdtewXv-lmZgTznUk', 1000000002, '2027-01-08 01:34:50.76+00'),
	('oQFAdLt0Ra2jU1wm7bYYlKY31D7Xu6HiP3T3uTskYeo', 1000000001, '2027-01-09 03:34:51.963+00'),
	('Mut8QKSTE-nRSImf_66R9MoYlZNjxrt1hj1_mB59PtI', 1000000002, '2027-01-09 03:34:52.876+00'),
	('-_iheKIh8eb4odpgPwXt5ez2VNtVpJSlxcA962ihP6A', 1000000004, '2027-01-09 03:34:58.662+00'),
	('5gQH3TcbCSWdWyaKX_9rmDjqF1Oa_pML5asLpXxKEYM', 1000000010, '2027-01-09 03:35:03.618+00'),
	('llW_MgBI_0STsFyTIia6bmquMqB7Oa8_T4_viZs_YyA', 1000000001, '2027-01-09 03:35:14.115+00'),
	('Nu9eTAajr5wNWrXOovUKpFJj20lgyiJpjNX_cLiCVYU', 1000000002, '2027-01-09 03:35:14.268+00'),
	('NVNeZUCxSlgRThhDucXvXnSRWh9Lq85Qy8qdBqoKqaY', 1000000008, '2027-01-09 03:35:14.392+00');
INSERT INTO accounts.settings VALUES
	('{"bnpl.enabled": true, "bnpl.debt_cap": "100", "qr_pay.enabled": true, "rate_limits.burst": 1000000, "transfers.enabled": true, "transfers.step_up": false, "rate_limits.per_ip": 1000000, "transfers.fee_type": "fixed", "rate_limits.per_key": 1000000, "withdrawals.enabled": true, "transfers.fee_amount": "0.5", "refund_requests.enabled": true, "money_requests.expiry_days": 1}', 'NWZjODQ0ZWEhbVseRtpzhdnqZ0XGv4fyHKTD1t6Gd5gpyrxTeEU=');
INSERT INTO accounts.tokens VALUES
	('wzpR9Hpwc2EJn5OcYfE_qx6D9DUKEzMEdeaXDOupdOU', 'login_link', 1000000002, NULL, '{"redirectTo": "/my-account/wallet"}', '2026-12-26 03:40:00.832+00');
INSERT INTO accounts.users OVERRIDING SYSTEM VALUE VALUES
	(1000000000, 'admin@example.com', '{}', NULL, '$argon2id$v=19$m=19456,t=2,p=1$5DFIbgwQTwMjeNg6ovyPqA$IKPVfbtv31bJ2W/CqtPTVU5ricn/12ACKThDOFiM6ng', NULL, NULL, NULL, NULL, '{administrator}', false, false, false, false, 0, 0, 1, '2026-12-25 01:34:44.707+00', false),
	(1000000001, 'ann@example.com', '{}', NULL, '$argon2id$v=19$m=19456,t=2,p=1$feyN22YWhNBstc+Tt7WaqQ$g3rgeG/9aheq0Pqs3w6gFmSMxyI4U/tjkghqwd6rhcY', 'Ann', NULL, NULL, NULL, '{customer}', false, false, false, false, 0, 0, 2, '2026-12-25 01:34:49.648+00', false),
	(1000000003, 'cleo@example.com', '{}', NULL, '$argon2id$v=19$m=19456,t=2,p=1$OoXNTZnmw8ubYc5owiGOwA$7AKcdLuOQ0hPLY6djOyZR1pLlazNZRQqobwpebxCDD0', 'Cleo', NULL, NULL, NULL, '{customer}', false, false, false, false, 0, 0, 4, '2026-12-25 01:34:50.25+00', false),
	(1000000004, 'dev@example.com', '{}', NULL, '$argon2id$v=19$m=19456,t=2,p=1$vnUEoty0DCJ7GJwD90QlwQ$++xuugLbtz7ll22eiRG8fudOlXYo4m9O5WeZ1yVlD7c', 'Dev', NULL, NULL, NULL, '{customer}', true, false, false, false, 0, 0, 5, '2026-12-25 01:34:50.432+00', false),
	(1000000002, 'bob@example.com', '{}', NULL, '$argon2id$v=19$m=19456,t=2,p=1$076hb9EjquHx/AgwwQnEjw$//9gilAk9oj+4ThtFvRZDEgKPeyYj16kQ8UF6lDUwzA', 'Bob', NULL, NULL, NULL, '{customer}', false, false, true, false, 41, 0, 3, '2026-12-25 01:34:50.058+00', false),
	(1000000005, 'moved@example.com', '{}', NULL, NULL, NULL, NULL, NULL, NULL, '{customer}', false, false, false, false, 0, 0, 6, '2026-12-26 03:35:01.707+00', false),
	(1000000006, 'empty@example.com', '{}', NULL, NULL, NULL, NULL, NULL, NULL, '{customer}', false, false, false, false, 0, 0, 7, '2026-12-26 03:35:01.707+00', false),
	(1000000007, 'Erased-1000000007@erased.invalid', '{}', NULL, NULL, NULL, NULL, NULL, NULL, '{customer}', false, false, false, true, 0, 0, 8, '2026-12-26 03:35:02.024+00', false),
	(1000000008, 'eve@example.com', '{}', NULL, '$argon2id$v=19$m=19456,t=2,p=1$nFcEYopCa1ZOjgrWQaLOlA$L/br19dckJG5Wzz1ses36hN0h0Iivva7/ZuhG5jJ3fU', NULL, NULL, NULL, NULL, '{customer}', false, false, false, false, 0, 0, 9, '2026-12-26 03:35:03.054+00', false),
	(1000000010, 'fay@example.com', '{}', NULL, '$argon2id$v=19$m=19456,t=2,p=1$TPTi4pzGI6AjuU6JfSOFpg$AM+NWpX6Zr5ALA3RtcCfou4xhh6MvaThMR7I3RMMj/Q', NULL, NULL, NULL, NULL, '{customer}', false, false, false, false, 0, 0, 11, '2026-12-26 03:35:03.386+00', false),
	(1000000011, 'keyed@example.com', '{}', NULL, NULL, NULL, NULL, NULL, NULL, '{customer}', false, false, false, false, 0, 0, 12, '2026-12-26 03:35:14.817+00', false),
	(1000000009, 'payee@example.com', '{}', NULL, NULL, NULL, NULL, NULL, NULL, '{customer}', false, false, false, false, 0, 1, 10, '2026-12-26 03:35:03.194+00', false);
INSERT INTO event_store.events VALUES
	('book-main', 1, '96370f3f-9620-47ca-9525-78b2090af29e', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-25T01:34:49.786Z","currency":"USD","key":"rWTyMoByo-DzXoP3_ERKsw","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":1,"userId":1000000001,"type":"credit","amount":"50000","balanceAfter":"50000","mac":"v5rkV84aPoU16FcHxuVUT6neigJ155ZlCrATTwzEOO4"}],"storeLegs":[{"account":"promotions","type":"credit","amount":"-50000"}],"mac":"5fc844eaPDX74o07aaJnvVUGSiJT29hmck34zZoIA4gHxEs5VRY"}'),
	('book-main', 2, 'f6baaeec-b020-4a07-9042-1d77ea692bd5', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-25T01:34:50.146Z","currency":"USD","key":"qGD7gwDfUo2eu621IfXnbw","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":2,"userId":1000000002,"type":"credit","amount":"2000","balanceAfter":"2000","mac":"ZVGkkqrGusUmIRFk817Kb4FBb2CL7bo0GIty_Nza_fI"}],"storeLegs":[{"account":"promotions","type":"credit","amount":"-2000"}],"mac":"5fc844eaqTRIIFaRiqX3TBPAY4NV6xvXjapiJ75xUSUNqdiiHuA"}'),
	('book-main', 3, '21153a7f-e1ec-4ad0-a338-fa1e3af476f0', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-25T01:34:50.550Z","currency":"USD","key":"E_3oRdOqt1-cZyTC1O4S3g","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":3,"userId":1000000001,"type":"credit","amount":"300","balanceAfter":"50300","expiring":[{"amount":"300","expiresAt":"2026-12-26T01:34:50.461Z","granted":true}],"mac":"L1jhl32UtiG49xhR9rbkvGMpz2JvjIqQ1JnED8dVDY8"}],"storeLegs":[{"account":"promotions","type":"credit","amount":"-300"}],"mac":"5fc844eaAYlXSXWY7IgCBAzXVQ55bz7GGqw4fDJ-1KLRA0oWzSQ"}'),
	('book-main', 4, 'dab30bb8-c5bf-4dc6-ada8-11994df7465d', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-25T01:34:50.597Z","currency":"USD","key":"oJ6cP8lLF519pGDEqG1G6g","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":4,"userId":1000000001,"type":"credit","amount":"20000","balanceAfter":"70300","expiring":[{"amount":"20000","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"BEc74sICVJ9Qb2S_0SMAaQKeTqREH-zaq1NpQx-pfKE"}],"storeLegs":[{"account":"promotions","type":"credit","amount":"-20000"}],"mac":"5fc844eaYwL0CzTkVyBbY9TzUvF_eWviFJuorXL9p7ANEo1S-K4"}'),
	('book-main', 5, '4a27ec56-304b-4fbd-9fda-e02691d496d4', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:51.405Z","currency":"USD","key":"vmII4x0rX2448qrZwZt-nQ","actor":{"via":"system"},"entries":[{"id":5,"userId":1000000001,"type":"expiry","amount":"-300","balanceAfter":"70000","expiring":[{"amount":"300","expiresAt":"2026-12-26T01:34:50.461Z","granted":true}],"mac":"4mIFgUNrfj43EjjOQK62QV-ugByNuxhZGjGXHYBmpRw"}],"storeLegs":[{"account":"expired_credit","type":"expiry","amount":"300"}],"mac":"5fc844eaThevqas6IzoYQAwii3oVwv_aCTKQx9sMDtmv6rpVw7g"}'),
	('book-main', 6, '8cf233c9-11b0-42ab-bac5-da997a4815d4', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:52.041Z","currency":"USD","key":"XRLgtrMrQKiiY9JdjCnuww","request":"","actor":{"via":"session","userId":1000000001},"entries":[{"id":6,"userId":1000000001,"type":"transfer","amount":"-1234","balanceAfter":"68766","pairId":7,"expiring":[{"amount":"1234","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"jXx3SzaRcE_ytqRWhCE8EkTm50ouS8ufdZSBM5D97kg"},{"id":7,"userId":1000000002,"type":"transfer","amount":"1234","balanceAfter":"3234","pairId":6,"expiring":[{"amount":"1234","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"2gLr2RrwrTv9LFQzfCNJZfKVWguJxqDuyyOFCegLGeE"},{"id":8,"userId":1000000001,"type":"transfer_fee","amount":"-50","balanceAfter":"68716","expiring":[{"amount":"50","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"UqfKk5W5635DR4mzhIja-4nX1Za7D0dMVp2vsHrwfu4"}],"storeLegs":[{"account":"fees","type":"transfer_fee","amount":"50"}],"spent":{"userId":1000000001,"amount":"1234","daily":true},"transferNumber":1,"reference":"transfer:#1","note":{"ownerId":1000000001,"sealed":"AUyk+N7PXSR8qjJIw4ITpDe2+TfYPUWb+XlBUoGJG3cgvqC9Ph0="},"mac":"5fc844eaG4lbFgCnvxD__POfum-jqdpzXdqgug2_n3k7JgWS5XM"}'),
	('book-main', 7, 'ec8c448a-939a-4e6e-921a-093a3a3a0d47', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:52.156Z","currency":"USD","key":"izlAdKueDHXenn5HvCmWNw","request":"","actor":{"via":"session","userId":1000000001},"entries":[{"id":9,"userId":1000000001,"type":"gift","amount":"-500","balanceAfter":"68216","pairId":10,"expiring":[{"amount":"500","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"UZ8MEzK5NooJJ_PpQ2_WCicKDsEfBc-IEz16zxGB3B4"},{"id":10,"userId":1000000002,"type":"gift","amount":"500","balanceAfter":"3734","pairId":9,"expiring":[{"amount":"500","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"o4H1Bp-7UL1c2HYsbFloY35a9pqq7c71nn2QgKQhEL4"}],"storeLegs":[],"spent":{"userId":1000000001,"amount":"500","daily":false},"transferNumber":2,"reference":"transfer:#2","mac":"5fc844eaTD8hGjOO6v4giowxqf5uQb9twW26C0POEHbeYWoBysw"}'),
	('book-main', 8, '29ebe285-9db9-434f-9c32-41f55d6144bc', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:53.149Z","currency":"USD","key":"26aPaKufQxExf7ifaWSOQQ","request":"","actor":{"via":"session","userId":1000000001},"entries":[{"id":11,"userId":1000000001,"type":"qr_pay","amount":"-200","balanceAfter":"68016","pairId":12,"expiring":[{"amount":"200","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"BbHHJuHnvhb4G15FsUXLvtH8eBgumoqBjFxT9VEOkDE"},{"id":12,"userId":1000000002,"type":"qr_pay","amount":"200","balanceAfter":"3934","pairId":11,"expiring":[{"amount":"200","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"paZS6V6DGwf7swAs0awwMjv2_5oR4OPO_z_Adhrk2Ac"},{"id":13,"userId":1000000001,"type":"transfer_fee","amount":"-50","balanceAfter":"67966","expiring":[{"amount":"50","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"r2zIWj3ZBYJOUIbnjH6KAP_cjymadAAt2MUF-N51a0E"}],"storeLegs":[{"account":"fees","type":"transfer_fee","amount":"50"}],"spent":{"userId":1000000001,"amount":"200","daily":true},"transferNumber":3,"reference":"transfer:#3","mac":"5fc844ea-ol5aQWILmXZoR2sE17LISH7PXLizPcko6Y7v3nOsj4"}'),
	('book-main', 9, 'f5065c22-df6e-44c5-99db-367ee808bbbb', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:53.590Z","currency":"USD","key":"Lhki9axY9kO9BRtiwCvI2w","request":"","actor":{"via":"session","userId":1000000001},"entries":[{"id":14,"userId":1000000001,"type":"transfer_request","amount":"-1000","balanceAfter":"66966","pairId":15,"expiring":[{"amount":"1000","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"No_Cyc9NMCBiQu_F58cSPk9GWqY1dNh-4j863YVmyWU"},{"id":15,"userId":1000000002,"type":"transfer_request","amount":"1000","balanceAfter":"4934","pairId":14,"expiring":[{"amount":"1000","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"ukdhoVGk-jobqKRJgHN1oocvm4WyzvexuFyya_-SxwE"},{"id":16,"userId":1000000001,"type":"transfer_fee","amount":"-50","balanceAfter":"66916","expiring":[{"amount":"50","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"yeywCo3KnD5JiI1mXCGf4YCeAzJR9hmsmL4CBZZamSQ"}],"storeLegs":[{"account":"fees","type":"transfer_fee","amount":"50"}],"spent":{"userId":1000000001,"amount":"1000","daily":true},"transferNumber":4,"reference":"money_request:#2","note":{"ownerId":1000000002,"sealed":"kBXZyieNUOKSrhA3sNiRJQ3/p71q0nJmyjChdEzr4JI="},"mac":"5fc844ea_8WB4tHirTj4N3pX8lJ25bTjwxDpSmfjiOZoIZ7a2Ik"}'),
	('book-main', 39, '8b29f6d2-23a3-4361-8033-a7ff9fd5de06', 'Refused', '{"type":"Refused","version":1,"at":"2026-12-26T03:35:00.907Z","currency":"USD","key":"fbTqSfm1MEAcRZlelDvhrA","request":"","actor":{"via":"session","userId":1000000002},"refusal":{"code":"invalid_code","message":"That gift code is not valid."},"mac":"5fc844eaBkxRZxMJ5mVqYqXONqvM2_4SVD-dNJf4OeK7yHMDvvc"}'),
	('book-main', 10, 'ecf8f398-33ed-4e0f-abf8-f978e78a345e', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:54.922Z","currency":"USD","key":"TbBu_SzRG184tKATePg0iw","actor":{"via":"shop"},"entries":[{"id":17,"userId":1000000003,"type":"topup","amount":"3000","balanceAfter":"3000","mac":"x5IOLHsFyTyXe9DI-Tp4lLAcDATgvYlLbstjXjYstag"}],"storeLegs":[{"account":"funding","type":"topup","amount":"-3000"}],"reference":"topup:786911196:561591237","orderId":786911196,"mac":"5fc844eazFHOurdzHkCM39_WTokPJPwJemia_mOhv4F6ypshfVo"}'),
	('book-main', 11, '83b06ab4-2679-455e-83c8-f92366912b99', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:55.027Z","currency":"USD","key":"o1IngSwkCXLVtk_S731K6g","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":18,"userId":1000000003,"type":"debit","amount":"-2000","balanceAfter":"1000","mac":"4Unlqm3Lkl7WNMt-fvASM8Gqf5uKzvTN5pQ33-toh_c"}],"storeLegs":[{"account":"promotions","type":"debit","amount":"2000"}],"note":{"ownerId":1000000003,"sealed":"xUiRcAAReHNu0tbDvTUsgeiuxzjXZICJq6Q8arclX1EmFMDr9vq4KFQ0F8iq"},"mac":"5fc844eace9bozRHW97q8pA6T-56JmcKWbQUtOZVwgBVIvyE9P8"}'),
	('book-main', 12, 'aeeca6c5-8179-415e-b4bc-a72352d88fad', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:55.340Z","currency":"USD","key":"OzfCROc1LhAbKQrlxYiQSA","actor":{"via":"shop"},"entries":[{"id":19,"userId":1000000003,"type":"topup_reversal","amount":"-1000","balanceAfter":"0","mac":"wgHepya2bCeIdGucwcxNR_ABGoWUHInWVWGWEu3rVSA"}],"storeLegs":[{"account":"shortfall_receivable","type":"topup_reversal","amount":"-2000"},{"account":"funding","type":"topup_reversal","amount":"3000"}],"debts":[{"id":"topup:786911196:561591237","userId":1000000003,"kind":"topup_reversal","amount":"2000"}],"reference":"topup:786911196:561591237","orderId":786911196,"mac":"5fc844eafaZarohdHHFeY0c7EqvuM2AT9KDld6AZswV1h4PB8do"}'),
	('book-main', 15, 'c6c437bf-01a7-40bd-9c9d-dda421f984d9', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:56.070Z","currency":"USD","key":"xXo0VOHTP_R1L39vPzF-Sg","actor":{"via":"system"},"entries":[{"id":20,"userId":1000000003,"type":"gift","amount":"2500","balanceAfter":"2500","mac":"0Q3amZXM6i_CCHUKZGXyNsRpCGoA0VyuvGdFiCaUbEs"}],"storeLegs":[{"account":"unclaimed_gifts","type":"gift","amount":"-2500"}],"reference":"gift:#1","orderId":38132607,"mac":"5fc844eaQceCp9nNhS5zbrBgAjM9BQZUblQxLjcLM2Xdh-hbYH4"}'),
	('book-main', 18, '7674e19b-c685-44e0-be30-23ec240c53ad', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:56.911Z","currency":"USD","key":"OVE77Hp32krSq0OaElABnA","actor":{"via":"system"},"entries":[],"storeLegs":[{"account":"funding","type":"gift","amount":"-2500"},{"account":"unclaimed_gifts","type":"gift","amount":"2500"}],"reference":"gift:#2","orderId":633659365,"mac":"5fc844eaRe8Tfd5GHR7sP1hFG5uuL90qy4SDvdGR1oyUttIMjrs"}'),
	('book-main', 28, '022d0bd7-0da6-409e-8fa7-6d3a152eb7b1', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:58.318Z","currency":"USD","key":"6bouly_bgoGvYRoB2C_vhQ","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":26,"userId":1000000004,"type":"bnpl","amount":"4000","balanceAfter":"4000","mac":"70Lxb3HNvnZkJCgueXQxKAQN_O55579G1FOEpI8y_eE"},{"id":27,"userId":1000000004,"type":"purchase","amount":"-4000","balanceAfter":"0","mac":"i_L3IrkhXTw2OKPCcRsSoxhnNmxXWfkYxsN6JhHtQWo"}],"storeLegs":[{"account":"bnpl_receivable","type":"bnpl","amount":"-4000"},{"account":"sales","type":"purchase","amount":"4000"}],"debts":[{"id":"charge:5","userId":1000000004,"kind":"bnpl","amount":"4000","dueAt":"2027-01-25T03:34:58.318Z"}],"spent":{"userId":1000000004,"amount":"4000","daily":false},"reference":"charge:5","orderId":1005,"mac":"5fc844ea_lYbkmHQwY8MrF3nx2FccW8E686W8UiUbIfuooNwdiE"}'),
	('book-main', 36, '80347196-1501-4974-8cec-9ad25f4162e7', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:59.555Z","currency":"USD","key":"Bk-ApHgaiAwQ1QqL1ABsFA","request":"","actor":{"via":"session","userId":1000000001},"entries":[],"storeLegs":[],"holdPlaced":{"id":"withdrawal:#3","userId":1000000001,"purpose":"withdrawal","amount":"1000"},"spent":{"userId":1000000001,"amount":"1000","daily":false},"reference":"withdrawal:#3","mac":"5fc844eaX94LRHDXWLJEzLJlcwcOndlNxJVD175kQGLOPjfymfE"}'),
	('book-main', 41, '1328a07c-fd39-44ff-abf4-41477fded2e7', 'Restricted', '{"type":"Restricted","version":1,"at":"2026-12-26T03:35:01.225Z","currency":"USD","key":"8FO7U5g_nERVx167WIUxYw","request":"","actor":{"via":"session","userId":1000000002},"userId":1000000002,"staffLock":false,"selfLock":true,"suspended":false,"mac":"5fc844ea_ZmwOeEVfZ5ewFoRPMMR1anZx_dQFJUaGuJ4jautnXw"}'),
	('book-main', 13, '6f7f124f-4e68-4a20-9236-78ded09ef3a9', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:55.562Z","currency":"USD","key":"g6RpRU-MxZH7d-2alkxpyfR2SNll4r1QoXuN4TV_A1w","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[],"storeLegs":[{"account":"shortfall_receivable","type":"topup_reversal","amount":"2000"},{"account":"written_off","type":"topup_reversal","amount":"-2000"}],"debts":[{"id":"topup:786911196:561591237","userId":1000000003,"kind":"topup_reversal","amount":"-2000"}],"mac":"5fc844eauQXXNuJaSdmpCBs4UCJMrUyHvVhWTc7GeB5cP_WLbG0"}'),
	('book-main', 14, '9419735d-6aee-4b5f-be63-54dd83c8ea55', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:55.938Z","currency":"USD","key":"h9PwyXFMyHut9m1crvuD1g","actor":{"via":"system"},"entries":[],"storeLegs":[{"account":"funding","type":"gift","amount":"-2500"},{"account":"unclaimed_gifts","type":"gift","amount":"2500"}],"reference":"gift:#1","orderId":38132607,"mac":"5fc844eaEZKMQ1MzGph0b5L_n02zbEi9STH3YiHtReYfUVRcuSo"}'),
	('book-main', 16, 'f89f9b20-8601-4c2e-acae-287142f12d5d', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:56.267Z","currency":"USD","key":"MCB0_8e59un8WPyk-unjWg","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":21,"userId":1000000003,"type":"debit","amount":"-1000","balanceAfter":"1500","mac":"uCuo7HbDOjqbXC5ehCZHau1lgcqu8bsYB8tgvdbT-Zs"}],"storeLegs":[{"account":"promotions","type":"debit","amount":"1000"}],"mac":"5fc844eaH3VKjHIUVkozfcUJVzu7JGbRESuutMqGe-7wy27Fv4o"}'),
	('book-main', 20, 'c5b39742-6aa2-4bf1-9649-8eecd9bfc680', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:57.357Z","currency":"USD","key":"jaRLgBdMEPqr9M3RPzCpQA","actor":{"via":"system"},"entries":[],"storeLegs":[{"account":"funding","type":"gift","amount":"-2500"},{"account":"unclaimed_gifts","type":"gift","amount":"2500"}],"reference":"gift:#3","orderId":712549392,"mac":"5fc844eajBt03985vIhMEi_wBF-qhfGuZOGdUwUbGXuRIYxCmoc"}'),
	('book-main', 21, '16f55a16-4824-4b57-99f9-b2b3cce74ca5', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:57.591Z","currency":"USD","key":"_tX7iumOoCyNYiFM5sgrfA","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":23,"userId":1000000001,"type":"purchase","amount":"-2000","balanceAfter":"64916","expiring":[{"amount":"2000","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"cbEfmt8wNCJN4Mqvxq_DnXcT-qApGbWVvGh7ySPgDn0"}],"storeLegs":[{"account":"sales","type":"purchase","amount":"2000"}],"spent":{"userId":1000000001,"amount":"2000","daily":false},"reference":"charge:1","orderId":1001,"mac":"5fc844eaei_dRa2RbuhH3yC_JRu9NxmDzv-5XOAZrgayHo9w7Dg"}'),
	('book-main', 22, 'eb1c1ce1-72a9-4d16-9fa1-6065da9ccd6e', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:57.719Z","currency":"USD","key":"WcIiFn3RvNNBqLO3NoH2vg","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":24,"userId":1000000001,"type":"refund","amount":"500","balanceAfter":"65416","expiring":[{"amount":"500","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"P-WI3vEGVM5WvTtWGaGza2YA_zZdd-WtSIfV-bWxloE"}],"storeLegs":[{"account":"sales","type":"refund","amount":"-500"}],"reference":"charge:1","orderId":1001,"mac":"5fc844eakFfIZqpnnHnVDOsYlEl4TO14P4UJ5OAnlwYbEgpYWYM"}'),
	('book-main', 26, '1288367b-7b44-4fe9-926b-f1592038b062', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:58.086Z","currency":"USD","key":"Jxg8RqJLnz7XR2zAHf64hg","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"holdEnded":{"id":"charge:3","userId":1000000001,"purpose":"purchase","amount":"800","expiring":[{"amount":"800","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}]},"entries":[],"storeLegs":[],"reference":"charge:3","orderId":1003,"mac":"5fc844eaxCVcw_7j2LUoquZxDmw5D-QW_NbaJKMGcmMDHhZWgAY"}'),
	('book-main', 31, 'b2f55798-decb-4fae-8c7d-128acc475f60', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:58.967Z","currency":"USD","key":"4KbTREqYw2iqgf-yMhgp7Q","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":30,"userId":1000000001,"type":"refund","amount":"600","balanceAfter":"65316","mac":"Jy2zEn_gKe2eq8-V0lMBJiO8MInn6k4FXWMfw83DH6o"}],"storeLegs":[{"account":"sales","type":"refund","amount":"-600"}],"reference":"refund_request:2","orderId":719107377,"mac":"5fc844eaFFqYoFdM5n09aecitR8RXW7CstRfVZrLbc2vrzyp0P8"}'),
	('book-main', 40, 'bb27ca8e-07d6-4e47-ae86-abe58a34a891', 'Refused', '{"type":"Refused","version":1,"at":"2026-12-26T03:35:01.202Z","currency":"USD","key":"OeN5Chb2MXzXIIZLbe95sQ","request":"","actor":{"via":"session","userId":1000000002},"refusal":{"code":"invalid_otp","message":"That code is not valid for this transfer."},"mac":"5fc844eaXkWawohYGzqbwkYiw-dsY0q_vuvJovpdenCn0qDxTyI"}'),
	('book-main', 44, 'f1685ede-524a-43e6-a329-515d71dae73a', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:35:03.129Z","currency":"USD","key":"yK9zf4MWiUWKtMKAkz2bRA","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":33,"userId":1000000008,"type":"credit","amount":"10000","balanceAfter":"10000","mac":"LRrFbdsv-4UDqjiExIFx54UOXwCdJnwi08hzo87Jeik"}],"storeLegs":[{"account":"promotions","type":"credit","amount":"-10000"}],"mac":"5fc844ea0T02oZTcVrawiBuzTaGeg3hV-6Y_T_QsYwB58DkQdlE"}'),
	('book-main', 17, 'e036ac4c-626a-40f0-bb2d-c159dd7930f1', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:56.530Z","currency":"USD","key":"E6FrNaR_YBXvFteMPdsUnQ","actor":{"via":"system"},"entries":[{"id":22,"userId":1000000003,"type":"gift_reversal","amount":"-1500","balanceAfter":"0","mac":"-gJVMW4apPTN2m0J1ODyCI5wkC3xKB7e6LPB72OrKlw"}],"storeLegs":[{"account":"shortfall_receivable","type":"gift_reversal","amount":"-1000"},{"account":"funding","type":"gift_reversal","amount":"2500"}],"debts":[{"id":"gift:#1","userId":1000000003,"kind":"gift_reversal","amount":"1000"}],"reference":"gift:#1","orderId":38132607,"mac":"5fc844eaeC5icN6n6rw_9o-NJuOR6ErIlwqryn4OUg32munBc6s"}'),
	('book-main', 19, '67b376cd-1634-45c6-a3d2-d39859328a3d', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:57.063Z","currency":"USD","key":"6GU95Ws5L02RkFansjAtFw","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[],"storeLegs":[{"account":"unclaimed_gifts","type":"gift_reversal","amount":"-2500"},{"account":"funding","type":"gift_reversal","amount":"2500"}],"reference":"gift:#2","orderId":633659365,"mac":"5fc844eaawtq6VtT4TR-CbQ2h0rJhIKm4vmuSUOhRKZk7m7Xyak"}'),
	('book-main', 24, '969abd23-37ee-4429-821a-8fe75ed3546c', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:57.926Z","currency":"USD","key":"wqAsKuA3awD151b37y3F4Q","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"holdEnded":{"id":"charge:2","userId":1000000001,"purpose":"purchase","amount":"900","expiring":[{"amount":"900","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}]},"entries":[{"id":25,"userId":1000000001,"type":"purchase","amount":"-700","balanceAfter":"64716","expiring":[{"amount":"700","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"6XtoR3HWQ_Fr_m48VZpjtRE8J3ywWbnvpf3gV18sawY"}],"storeLegs":[{"account":"sales","type":"purchase","amount":"700"}],"reference":"charge:2","orderId":1002,"mac":"5fc844eakTyXUwMMxb2Rt2xvvelt9TWs6zMW4f9feiYS9N59mvw"}'),
	('book-main', 33, '069e76c0-f75b-441c-bfcb-aa95b3c2f41b', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:59.232Z","currency":"USD","key":"eAmjOSuOZ6jqnOPMQJ8ICg","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"holdEnded":{"id":"withdrawal:#1","userId":1000000001,"purpose":"withdrawal","amount":"1000"},"entries":[{"id":31,"userId":1000000001,"type":"withdrawal","amount":"-1000","balanceAfter":"64316","mac":"jDv9kBF7nba68gM4pnV18jjF_JlyqfE63sISaKJBLgM"}],"storeLegs":[{"account":"payouts","type":"withdrawal","amount":"1000"}],"reference":"withdrawal:#1","mac":"5fc844easNqZQGDdkqyybM4KLLjvoplq77GEb0loW9nFlyF6F8M"}'),
	('book-main', 35, 'f4fff57d-29f6-49c5-a63e-3d35ddd0d3c4', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:59.486Z","currency":"USD","key":"yd1sgyX_xoFpWTxvfAdxNA","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"holdEnded":{"id":"withdrawal:#2","userId":1000000001,"purpose":"withdrawal","amount":"1000"},"entries":[],"storeLegs":[],"reference":"withdrawal:#2","mac":"5fc844eaCUzHo8CrX9g_tPaijEVGDCQ3bclpcWzmWqHi5XQJd6Y"}'),
	('book-main', 37, 'd0c7edce-ffd8-48b5-91ea-901afe6b441c', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:59.614Z","currency":"USD","key":"1yQ1hIX-qOiceBhroHJclg","request":"","actor":{"via":"session","userId":1000000001},"holdEnded":{"id":"withdrawal:#3","userId":1000000001,"purpose":"withdrawal","amount":"1000"},"entries":[],"storeLegs":[],"reference":"withdrawal:#3","mac":"5fc844eazz6aBhW7L2lkdRWZqPd_3sh69ILM4BO-zW64pas9lT4"}'),
	('book-main', 23, 'f42ce424-8d75-4e89-be4d-d285d32fea0b', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:57.821Z","currency":"USD","key":"FjlsxrGjCvdJJwnAKI_AHg","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[],"storeLegs":[],"holdPlaced":{"id":"charge:2","userId":1000000001,"purpose":"purchase","amount":"900","expiring":[{"amount":"900","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}]},"spent":{"userId":1000000001,"amount":"900","daily":false},"reference":"charge:2","orderId":1002,"mac":"5fc844ea9vQIjNUpZj1EWwyVkPMebxenzIzgFqNVDthagtiMSNU"}'),
	('book-main', 25, 'c7b80211-281a-4c6c-9603-2efbd9f42ae7', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:58.014Z","currency":"USD","key":"IeHNL-aEbIMvY3BOoZxjOw","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[],"storeLegs":[],"holdPlaced":{"id":"charge:3","userId":1000000001,"purpose":"purchase","amount":"800","expiring":[{"amount":"800","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}]},"spent":{"userId":1000000001,"amount":"800","daily":false},"reference":"charge:3","orderId":1003,"mac":"5fc844eaReacT6X7nZSTmkrUFmpq909g_thD22HVM813IPT0Ges"}'),
	('book-main', 27, '0ea92e43-ef4e-4fc1-830c-f5b15dd8e194', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:58.149Z","currency":"USD","key":"sZMTJKCt60PQxBJwOv-Bfw","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[],"storeLegs":[],"holdPlaced":{"id":"charge:4","userId":1000000001,"purpose":"purchase","amount":"1500","expiring":[{"amount":"1500","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}]},"spent":{"userId":1000000001,"amount":"1500","daily":false},"reference":"charge:4","orderId":1004,"mac":"5fc844ea0rJ7G8pxEkH8Bnj2xtgFquy6KNHw-Oi_kc4hnPpLeOQ"}'),
	('book-main', 29, '2aa9bc66-fda0-4ab1-8f7a-221c7f48a14c', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:58.486Z","currency":"USD","key":"iq1MXsH2jNct5reKlIWwqg","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":28,"userId":1000000004,"type":"credit","amount":"1500","balanceAfter":"1500","mac":"k2dzCWhYOInMUELvd8rr_0zOH6aVUt2EFzgk0e3qgDI"}],"storeLegs":[{"account":"promotions","type":"credit","amount":"-1500"}],"mac":"5fc844eaQ9oUXIsvRJ2T3q-SsU0daXH6qUrYoXlNcyyC4LrEGkk"}'),
	('book-main', 30, 'e5a0bda2-a0c7-4e7d-acfb-fbfd3f519f49', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:58.682Z","currency":"USD","key":"lAlVgsqf6gjXaEHdl0iIxw","request":"","actor":{"via":"session","userId":1000000004},"entries":[{"id":29,"userId":1000000004,"type":"bnpl_repay","amount":"-1000","balanceAfter":"500","mac":"Bp8LbzNWOrGvCfTlMTgb9U5yRBjXZQYC7PFNww_wnCc"}],"storeLegs":[{"account":"bnpl_receivable","type":"bnpl_repay","amount":"1000"}],"debts":[{"id":"charge:5","userId":1000000004,"kind":"bnpl","amount":"-1000","dueAt":"2027-01-25T03:34:58.318Z"}],"mac":"5fc844eaVqf9GRUkRWJc2BPaLGY_jUOZ3mYIpkvHU8SceYMTLDQ"}'),
	('book-main', 34, '43748b72-9766-4690-9537-154b9167302a', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:59.395Z","currency":"USD","key":"OJN5ZLAmifuVJ-yJataMzg","request":"","actor":{"via":"session","userId":1000000001},"entries":[],"storeLegs":[],"holdPlaced":{"id":"withdrawal:#2","userId":1000000001,"purpose":"withdrawal","amount":"1000"},"spent":{"userId":1000000001,"amount":"1000","daily":false},"reference":"withdrawal:#2","mac":"5fc844eaoitZDtLetuwm01cngOotoebl75AYz8mXcwwr3_04ZR4"}'),
	('book-main', 38, 'e0f030c4-c6f3-4a39-8d70-0c471e760b0a', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:59.677Z","currency":"USD","key":"qfOqxiWJOaXGTghwMcsNBw","request":"","actor":{"via":"session","userId":1000000001},"entries":[],"storeLegs":[],"holdPlaced":{"id":"withdrawal:#4","userId":1000000001,"purpose":"withdrawal","amount":"1000"},"spent":{"userId":1000000001,"amount":"1000","daily":false},"reference":"withdrawal:#4","mac":"5fc844eajTMlcoJthKByBnD7rKIJoevgujgXTWs6RKEGTYwRufM"}'),
	('book-main', 32, 'cb783c78-05f9-4afc-8acd-01b19c633997', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:34:59.056Z","currency":"USD","key":"_wj6lq6Ph_h3q4nPPR8k3A","request":"","actor":{"via":"session","userId":1000000001},"entries":[],"storeLegs":[],"holdPlaced":{"id":"withdrawal:#1","userId":1000000001,"purpose":"withdrawal","amount":"1000"},"spent":{"userId":1000000001,"amount":"1000","daily":false},"reference":"withdrawal:#1","mac":"5fc844eaMGi4bo-eQnoZCrA5F1LsJQIIo4N_FAH9RUQ-qvK9w90"}'),
	('book-main', 42, '28686ddb-660e-4c52-b85d-23c4d2455e44', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:35:01.794Z","currency":"USD","key":"opening:1000000005:0:0","request":"725","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"entries":[{"id":32,"userId":1000000005,"type":"opening_balance","amount":"725","balanceAfter":"725","mac":"GkUm9rLwviEskYisrr3bfZJgyRw1sX8f5aqG1nQ7TPk"}],"storeLegs":[{"account":"funding","type":"opening_balance","amount":"-725"}],"quiet":true,"mac":"5fc844eaT8DoblacTjh7AOEm42ncuDN5KmbgM6V0bSl5UqnvjHc"}'),
	('book-main', 43, 'd3aeabfd-c142-416c-b9b9-bec821a9f53f', 'Restricted', '{"type":"Restricted","version":1,"at":"2026-12-26T03:35:02.182Z","currency":"USD","key":"UfTkOok4Jo3-zE6KmUFkOQ","request":"","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":1},"userId":1000000007,"staffLock":false,"selfLock":false,"suspended":true,"closed":true,"mac":"5fc844eaOL92LdABvlmzty3dYvsNiphtqnerdZdK7J6oiXrgT1c"}'),
	('book-main', 45, '85a73e12-fbd0-47d8-9219-30a0f909dbe7', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:35:14.495Z","currency":"USD","key":"2DEHJ8A9-atf_Tb0exJjko","request":"dQn79eb6-yTDzr43LePNf8","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":2},"entries":[{"id":34,"userId":1000000001,"type":"credit","amount":"400","balanceAfter":"64716","mac":"giAwwG6VMuz87UuwOAXvQgVVFxWljOg8wTSLAVRPSFY"}],"storeLegs":[{"account":"promotions","type":"credit","amount":"-400"}],"note":{"ownerId":1000000001,"sealed":"6EHHc7Cr5IZG0AzDG5QXzCqL4cswIPMY0sO33+DWEEv6T3Ew"},"mac":"5fc844eaT0r54gGlJJCQmI7zVA6pjpbPT6Q2Gg4Nox227li1ZlE"}'),
	('book-main', 46, 'ede0a06a-38f4-43d8-8368-2be126c5349d', 'Refused', '{"type":"Refused","version":1,"at":"2026-12-26T03:35:14.585Z","currency":"USD","key":"t9LRjbd7Vwu5eKQICwCRV3","request":"H887Tv4i9obE6SzhW--SU1","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":2},"refusal":{"code":"insufficient_balance","message":"The available balance does not cover this amount."},"mac":"5fc844eaFKG9y9dQBKtapLSnus9vxHexak74OOe8nC82hXs_qHg"}'),
	('book-main', 47, '742115c2-b547-4779-a7e5-64682da64abe', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:35:14.675Z","currency":"USD","key":"2j-PKTd3b_Wx4JfqyF1mo1","request":"-7fss0YZcj6kJM3c3mI1PC","actor":{"via":"api_key","userId":1000000000,"staff":"administrator","keyId":2},"entries":[{"id":35,"userId":1000000001,"type":"purchase","amount":"-200","balanceAfter":"64516","expiring":[{"amount":"200","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"dL5suTqK9krXvLMV-uMK7R0w2938cddgjC8yoUtWCF4"}],"storeLegs":[{"account":"sales","type":"purchase","amount":"200"}],"spent":{"userId":1000000001,"amount":"200","daily":false},"reference":"charge:6","orderId":1006,"mac":"5fc844eaVVDf2K0ujKCov4jibOX8h5lzco4UqATugSIcp6itIfc"}'),
	('book-main', 48, '4414433d-e578-4d94-989c-0a1ed64499a1', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:35:14.916Z","currency":"USD","key":"Bc9nIk_EECNMIyCHcCxl6g","request":"0d2pX0MwTSCIV3Smfu2LMC","actor":{"via":"session","userId":1000000001},"entries":[{"id":36,"userId":1000000001,"type":"transfer","amount":"-300","balanceAfter":"64216","pairId":37,"expiring":[{"amount":"300","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"WuMxUwOKaRIO7DlDkokDAeUqHEa9aE9I5iI7bA397BM"},{"id":37,"userId":1000000002,"type":"transfer","amount":"300","balanceAfter":"5234","pairId":36,"expiring":[{"amount":"300","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"buJBqi7kVj4FPc7F9J56msLjitBmLPH5H05pEIfj9kc"},{"id":38,"userId":1000000001,"type":"transfer_fee","amount":"-50","balanceAfter":"64166","expiring":[{"amount":"50","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"JSf5F8x9g_KNeSW29gobUlEjkbsz3Vc4GoNC3gm96V8"}],"storeLegs":[{"account":"fees","type":"transfer_fee","amount":"50"}],"spent":{"userId":1000000001,"amount":"300","daily":true},"transferNumber":5,"reference":"transfer:#5","mac":"5fc844eaIofRBP6SoKacgMEy11QnALsgRmUP2WWdCnyi6rjl0sc"}'),
	('book-main', 49, 'e3b9c26a-cadd-413a-a7b3-b0171ee2e24b', 'Refused', '{"type":"Refused","version":1,"at":"2026-12-26T03:35:15.019Z","currency":"USD","key":"Ei5Is9OE6dvkxPQrxwkdPi","request":"N6bYvJl-J5QUSB1dA_nV37","actor":{"via":"session","userId":1000000001},"refusal":{"code":"recipient_invalid","message":"You cannot send money to yourself."},"mac":"5fc844eay5n9qCPLDK5-4c2esbBTa3b2CM6-TJRoAj5eytgtuVs"}'),
	('book-main', 50, '9ccad235-02fa-45cd-9e35-14f2a7bf6761', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:35:15.131Z","currency":"USD","key":"zc29AG6RDr6HlIiRQfVXDH","request":"tujXEbXu5kSdGjquoRxrfG","actor":{"via":"session","userId":1000000001},"entries":[{"id":39,"userId":1000000001,"type":"gift","amount":"-100","balanceAfter":"64066","pairId":40,"expiring":[{"amount":"100","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"X8_xM1wxVkILb-SKBtzxHD152WIBm91FHQ81XadOl2w"},{"id":40,"userId":1000000002,"type":"gift","amount":"100","balanceAfter":"5334","pairId":39,"expiring":[{"amount":"100","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}],"mac":"OeppWxFdGhUxbetiidXDZy94GAGK_rxrARfyeB4TBzo"}],"storeLegs":[],"spent":{"userId":1000000001,"amount":"100","daily":false},"transferNumber":6,"reference":"transfer:#6","mac":"5fc844ea_jKcYv5vjS4M4gYIC2aM_Hot0ZF9c7c4X7IRLsN2d7Q"}'),
	('book-main', 51, 'c1a91ac2-4301-488f-af82-243e2f960d85', 'Posted', '{"type":"Posted","version":1,"at":"2026-12-26T03:35:15.523Z","currency":"USD","key":"mwuBwxdL0GMKokPpWOvAjO","request":"Q32ZcNsZJoKyVADQPlxCX3","actor":{"via":"session","userId":1000000001},"entries":[],"storeLegs":[],"holdPlaced":{"id":"withdrawal:#5","userId":1000000001,"purpose":"withdrawal","amount":"1100"},"spent":{"userId":1000000001,"amount":"1100","daily":false},"reference":"withdrawal:#5","mac":"5fc844eagb9nWcVBZR4iH3GxavUYZHoiRxhJ2AtXbFev16tkHUY"}');
INSERT INTO gifts.checkpoints VALUES
	('gifts.addressees.accounts', 32),
	('gifts.wallet-gifts.ledger', 51),
	('gifts.orders.payments', 52);
INSERT INTO gifts.claims VALUES
	('g6RpRU-MxZH7d-2alkxpyfR2SNll4r1QoXuN4TV_A1w', '', NULL, NULL),
	('6GU95Ws5L02RkFansjAtFw', '', NULL, NULL);
INSERT INTO gifts.gifts OVERRIDING SYSTEM VALUE VALUES
	(1, 38132607, 759692444, 2500, 'cleo@example.com', 1000000003, NULL, 'Noor', 'Happy birthday', NULL, 'reversed', NULL, true, true, false, 12, NULL, '2026-12-26 03:34:55.864+00', '2026-12-26 03:34:56.07+00'),
	(2, 633659365, 970378341, 2500, 'later@example.com', NULL, NULL, 'Noor', NULL, '2999-01-01', 'voided', NULL, true, false, false, 8, NULL, '2026-12-26 03:34:56.88+00', NULL),
	(3, 712549392, 312859939, 2500, 'stranger@example.com', NULL, NULL, 'Noor', NULL, NULL, 'held', 'AjfN5fBsuE8vL8rEUD4Dwh7D5v3x-Jin7_Ahoc2Yeoc', true, false, false, 6, NULL, '2026-12-26 03:34:57.306+00', NULL);
INSERT INTO gifts.guesses VALUES
	(1000000002, 1, '2026-12-26 04:35:00.898+00');
INSERT INTO gifts.leases VALUES
	('forget secret replies', '2026-12-26 04:28:51.156+00');
INSERT INTO gifts.outbox VALUES
	(1, '2026-12-26 03:34:52.45+00', '22bd6798-5e36-4c3a-98d0-489c0bdf74a3', 'mail.requested', 'NWZjODQ0ZWGiEZTpJ2La0bsVZ0/TfKMcg/sZKvedRKPhdm7E4VjpyKKexOuk8izzNyv0t31er6pO0KPHnKmKkBMn1pRrLAco5nuj4L/DuTGs15TiJlRoZducsPmvvEPWAg8MAydrHoLfvohnqBLVwgE3wxb2PkivXcq64rIWPWu71scXRBb+SDoMmXF2EtwvR7wZUsy+PAUB6vkADJd2SEQo77tH7dyUc7CrsGdUfZMKeM/ok1jsb8iKz2XTFRc=', '{1000000002,1000000001}'),
	(2, '2026-12-26 03:34:52.451+00', '22bd6798-5e36-4c3a-98d0-489c0bdf74a3', 'webhook.requested', 'NWZjODQ0ZWHIaFU9/TDX0EoZgKRJkAVszJQAHVOEoTW+RGY95oXEl0jqoBljJGEIXSk0/HqCI7oegEJkjequZcPrD9fbu2XW3PnR0b6WSjEguGBBkJ3Vnj04EprpGd/VuGvpIzpgFoI6//G/vxy4nYJPoIlDOH3ZgF7/nb5VA56P6JPArwc172/3dCLKjHZaSKYT/Eh47KWnnTccAlf6yZWEkKmERmqq8Srg7qW4ZuRaQTiCZt3DdRwoknH3eITQyi1PoBYgTBMmvusM2g4r18D0F2VnbsGqHeSiqMfTiQIKIielNqgvHVJuSidJtbNyjxSMW7KLW3b4h/ORzgxqWgsUzaTBg8xYmvbi5QQfbifEBfbi', '{1000000001,1000000002}'),
	(3, '2026-12-26 03:34:55.59+00', '0882a3dd-60a4-4d79-b04d-4155c57b0392', 'audited', 'NWZjODQ0ZWHkDHAw+jC4tGx1XMWwDoCz0S+5FqNPYjXE/Ki5X8sIyDplZw4cUQ5y+nnVpTzjOOz6IyhWsHg3fc1AeOa9LHl0TwsbUHiOfmVaXhUk0RNaJmuTDF9VJayVKP0bkK1iDKOGvRa490Mu4N/zDtkxz2tDWjNkZbThc/6baivyg/YXUIrz41oJhs4vc3o+MY9N1m1nwZXE2luw2ZNTnPfDBSj3X0e7HgogyZ+qwiuGjs0nPSRF//VPtSqKkwCYs+1WZFItpxB3llrTCuJsf4hB3Ov01fhUE/cUcKb4gF2aQt7hTSCiBzAFpbgxT0pBRyq8liii4XBk5GpA36KQYvLaQeybQrmE1ChPuYqn1s4=', '{1000000000,1000000003}'),
	(4, '2026-12-26 03:34:55.986+00', '78053624-2d8a-430f-b58b-971a7e472179', 'webhook.requested', 'NWZjODQ0ZWGd9mzyf9Ea+ZtGhk+c2ULeIuAq5f8CMsuk2epSVkJ8IOgDPyBizq7h75iJRl6LlSXlK4ZvisMY6ORmbanRiIw/q6dyR01rz+bWurRInP3tc8QQMCiilyLekNB/pTP/mLbihS/rdPwgRi9I9HLMKm0zZb/9bb2CfPrRDa1YlC4Vp0M81vWX9t4UxUoUcFsrsQb9QWJTUH/cWO0Sc34i7op62RZfzwGND7OGb1qgED+azudyqcQxhHeITL/ioqgd+7E+0mzKM/b95tIXQK0qvf7qhJHpsqXknje0/53Xt8JPEAX2YqNrGUASsv6Zu/6/7tn6kcsDbkwdShy885RnixDFXxwO14PD9iWkzxLAViqlebjpJ7T6Mo5ylDZTphR/LcEQONstr9ZIYo0uLot149miCvX9JEw=', '{OKNSZuo5rcm2zeUl}'),
	(5, '2026-12-26 03:34:56.112+00', '78053624-2d8a-430f-b58b-971a7e472179', 'mail.requested', 'NWZjODQ0ZWHaevNRLC2Y+woC+xWZ+AapnOckz2jlszeDiAsc7PQcczRPsoCDFk4AOyVovOfwEnqJBbjGCHWoTJ97fK9tBO0Ww9J6LbSUIfe2D4WnLG1l58bkWjYRRk0I9+MCuzroz4Sm+wsAt2q7DWBSOZcFYu24DLguQEW53qL4y3u+Ej8saE7492XH4u06M+rLcdfac/L1ZLZNxlOL8LXRKCUD0S7s0L7aN9ZpNT5u2CPrl1EepChHRJ9Z8PyWUOTlS8DADQ==', '{1000000003}'),
	(6, '2026-12-26 03:34:56.112+00', '78053624-2d8a-430f-b58b-971a7e472179', 'gift.fulfilled', 'NWZjODQ0ZWGsRZbxhnzufm+Tnv6sPxUhCgK/z3JDG2yBU1iV9id/Y+7tySBMUuwgYMH0uU7J3LxA/TkpToLqhAY1+cWqkmF+i3K1s3Yv4fEL0U84Cin7cvs7bzdXwnDO4DnXMWaXQvYVKkVSH9yuv09hynhx0X/FH+YX', '{OKNSZuo5rcm2zeUl}'),
	(7, '2026-12-26 03:34:56.112+00', '78053624-2d8a-430f-b58b-971a7e472179', 'webhook.requested', 'NWZjODQ0ZWGx7IPRBadScLxcbLoYO+TzEWHilJMMlAO5MRvlLev5VHkar+xCxtHtp7rkKrIuP5z2yNT0JoGbAxkBPazMTIsM/aXCja77I3yfc5bIn9nHUmnKB/M2uCzhoNsz5bthXJ6rQ/ZeZ/B0c9jec8P4dIOMn+0v7QTHIFv4xNvFTrPa0Cq/EStvZ+4+Y1NSftupbzd77epJzD5juH9DC0NlUfgz+WYKXKTuY6ljQaRxeX4oek9ioPosHbDcmxKCshKpiYTPkNQFkoM5sIEwSZFeAOUenapkt6h6rw/bb1ucG7mz8F0zndFuwQFch2kVBbRLnF1TUrN7WERqkcAj/Wd/ZfknIuD2BHopCp2GfFU2w+hSV7MMytyQptvtp1TTblfMPmm0UrJUeS9LKpyZn5TJjGFPL1QvDvGa2CZEriXEB5JxyUX4qsU9dAZUnIMgGr+0Lw==', '{1000000003,OKNSZuo5rcm2zeUl}'),
	(8, '2026-12-26 03:34:56.557+00', '6379f90c-bfeb-4efc-934f-18e3466d5705', 'mail.requested', 'NWZjODQ0ZWE8FsOcAMctWbDuRiqn9LdZ8NMbXNhHH2/984GTOPrha+R+pa8H0uHK5+bRA38hBZR0vFOpttUfnj7Ft4BL+sTmLHfx7imOjfj3LF1r/ItmC0awIMkF2pL4uzuEw+DJK0t9pL6s9xe4HEgTkcNRYKQArzp9T8LwcedYYe5VkEl2h4+0Ffdz8zWlfrd3MjlRewAL54VRRpnegMTXhItqhga+Wb1vy8U+kg==', '{1000000003}'),
	(9, '2026-12-26 03:34:56.557+00', '6379f90c-bfeb-4efc-934f-18e3466d5705', 'webhook.requested', 'NWZjODQ0ZWFQ6CZi+lBC47Kfk6g65Jy/XD8k7nxMB558YwE8YbFXWnJko2iLtTqqOhnRe3od8WinZRD40zVDlSoFhOAXRMZf9Bx4SgvdN4PDFGkmVlNdiWu8wYhMdLKadw2iZVB7qZ2YC7m/LtP5WFnGGN1JMNLd3wCUupv7oAIWROWhqDOhNiCZBxI9aPhQMLcfHJ6xhb/TtjFHOb59MD0UOuWtiF+CfJ35nsnZAR5I9CIJztlVYnIq2PTB/2fRMyXl5orhoM69905L2ScY0S3W8ojQEMy1rMK2bwwjgZqR04rdJIzram/COaOxvrpFHcpnJ5k7NPPUOgg7ZMBkc+qUsZwzpLcIH5S+0lbH6pbEKudwUi3TTKQL2JYTfZuPAI3uahACLohNVNlRnvRiAqv2IEqmuPSQlaiZ3K7odOcX9ZE8Gb3NsE6kNRlctFTBVbvQZsGm6i6E9bwvbUtQeiD2hTQ6CF35cg==', '{1000000003,OKNSZuo5rcm2zeUl}'),
	(10, '2026-12-26 03:34:56.932+00', 'fdb8a3d2-8d1d-4f2d-aa8f-1c4ed2b8cd35', 'webhook.requested', 'NWZjODQ0ZWFWKf+ta9v+mfT+Fo8A3pB2bwF7umBoLMZTxAdYjtz4QR8aomQUGMQQ8bvWTByHkY722aDC6mnA65ryjG8GVQ1Rh2/LqZZSQbLJbjRdDP+O+r6UYJDCUIjIuSU8YxSZgF41MfQ7L+m7uQDIWc7KQQkaZhd/wfWW6wWE4S9iTxlVAEBSXL9PwU1Mstqju0QPtjRj3priXBVUCqQs/ft1yYOdNhq/L2+gIEgeEdkCoQyVShwljcfQkRl+ClHp11gWRDYC0ctiydqmiID6115PboIHr0TT4E6Neg4XPt2UOekNjNeJmudP5EiBVmDhpb2rxRTOz/TDu39zFYzonUUg0tSTAl4h268t38TcdPFPNj8sSaWVR3ddZ4WJyNEJSW3fjkU1v1FBOTFZj0ffeRfD1Gh90oufKXgu3rhLeQFtLD7C', '{Jqr5IjcqNsjzva0g}'),
	(11, '2026-12-26 03:34:57.086+00', 'ae50f897-54eb-48b9-86d9-f19233d2000b', 'webhook.requested', 'NWZjODQ0ZWFgZs1R5jlxIGOKLYg9ZY+flfH4WF7COLadeghjtD4Yp7EOP8Rv69yZ+67GxkQY/vkF5zVKcXldQFZ9Qrid0uHTQ4IUW29yyzfVaGQ0pW8eLar0BgLzO9/bZKIYZo2tdOmMOAH5zSAGfhjVjuER2WtQ2R728sTFf84A/hRuOV6dJmGAB1jPZ5nssp87uCAamSVRsKWB6QgQy6tUIFD5LmAbzZ+rPxwm8UlRyxKe/vVdtsQyMlue/f/9Ve1MgvVEPCaS+E1Et3Yt2VoWXyOO8OueY34Vtr8mN/+4sKUwH92sVL14Qji58+T5PdpfSNnOJD5WZPlWmNmB006kBvpUJbj2t4nVJ+HOro4bSjRN5yUvPfjj/Lt1+TfIN9JO0nsQ0iActErMpX+QBmTXP0nt7SLEjIMgv0SyJ5Xi', '{Jqr5IjcqNsjzva0g}'),
	(12, '2026-12-26 03:34:57.087+00', 'ae50f897-54eb-48b9-86d9-f19233d2000b', 'audited', 'NWZjODQ0ZWENo69reQTaNHLhF6j3slKl0qhHwPfhfl7hs7m3BBULn3+dgU9DD+HRRzNJWjmZR6ytzDgEt/izUL7PsmQgMM0bx7R6ykfuMALLHLwBPMAhm25HOwC+Ivu07uVHINhOceCeNV4mzzeS8xf6QFOQ04OgpFs1IFoBgdSjyqIOHJsjhpZgZbykNdBeMkQ/COEvBFHYYtWjBmNxiIyn0FIdtr5czmbhssvCh/8f9olAAlZXCPEUQSTKzbNZWA1zpfC28Z4ARrxlsnqNmhvLF/etyKxb+GLBnA0zDI8VHylIYnrckielaXPD', '{1000000000}'),
	(13, '2026-12-26 03:34:57.377+00', '305b23b3-ec58-44c0-ad3f-62d372ef4f03', 'webhook.requested', 'NWZjODQ0ZWFWR6OrTzoDqfm02ZlgjTL5SJ2X4t1dz3+0VoNQJTDw67mikPaO1jSPvRJtobCtSRazQDg3U8IMxJwFv/b0W3nqST/LMCcsx17liL9c2GT0M3d6O25YC8/0rSEBRBOvMosM6QgehEr0wPfr9VUuvB9YPNoFocT9JxPsQlLWRBCQUtb2g/FUENXTNAypeG8OHmZeokfIdGYsIXJxIPN9XmP/ff9MmAajuogIawlp0GwArXLyruY5e3DsljXwxVbUMyKB4KH9Rkc/2LU4QCEUYqF27BU48wrlH/ThYxUkrJdtJWKRkBpaRLr/sHXu8h73w3zXm5chCvpuFykLKJ4DhOmoIukFTL9za6FqUX6xSTbqm2W0M2jjR7nTdbwbUVcCA4vTK++znMkRHvmkCzwAcS9z2nAvYgWN0lGTSQ==', '{uob3ARQ068rEe0Qk}'),
	(14, '2026-12-26 03:34:57.412+00', '305b23b3-ec58-44c0-ad3f-62d372ef4f03', 'webhook.requested', 'NWZjODQ0ZWFuBs2b+j1o1MuVemI004Jd1Xeb35gnjsUJN3PF/Imo0sCYP7FW/yAfgaW1IKD32Ush8wJ7LtIxuJBAYMf6DuQ87jN9m0mrmi11Mt7onh6cbqxMyHI9HrZ7o2p7Rf+r7UP6Hd1laPzgFflPA7B95+mbKJ1gVRzhkVSpZEbFl2U+a7+0ql170++wL117AwTIPe+8S8BXe9eOUS41ColrPm/JgFLf7KsmMeeok9Iu8CrUUJ1X+gs7voBqaNb7lM3Kg1NShGfwT4kFJ3sacvTIGZDcualr+fORblkPZqBvyk4yTSL5k3IgBrvVMkBwBUoUBMujuDghERFyWKwQEHKf2Dbz28NanwnbY04lA6n7PVGbSiecun5xKMT4amQcgndjJmZ7OmJgUXahxiPOs9qJMFVW', '{uob3ARQ068rEe0Qk}'),
	(15, '2026-12-26 03:34:57.418+00', '305b23b3-ec58-44c0-ad3f-62d372ef4f03', 'mail.requested', 'NWZjODQ0ZWFVaEjTfWb2059G+G7lTvOXggOtsov7ipe9PFVkFwZTkOlCSDC8pw6TGs2sPTtJABFqirCaHjdrG2yCuN3TcKNU60//7fGCqgFXlF+jUnEKK5CnPlmJQvQoSWpVd1jowpQ5Tchq+VatEcB6cSTZKDEFCaQGwl7bRgJagibYoLrH4+idoPRYjsz0w3wX9/xw5nEQSaPZk9KN46P29m2NSwjbuOLEbckG/Xj250YGgVrHimo7s0xlpWcR+JUoG0Xix+lxKkceZjstcW7oSla+jFGjlkjXYJL8IWyegtW5ofsD4QLwrFKUSFgtvtw+1wr0Vn0TC1hQjI5q0pfUNtet2u4DNgWQtwPVgDWcSa8tEA==', '{uob3ARQ068rEe0Qk}'),
	(16, '2026-12-26 03:35:15.187+00', '8b0d84fa-ff60-476e-8793-8365c5ee2ffb', 'mail.requested', 'NWZjODQ0ZWHgmu2sOIDcWq4nfHrpyvmI8Q6f3FZ9iXFM+3UPxXq0Lr3FKGLMCej+Ut6CE6FMarj97G04b09S9KcDlGCJuuzh75Cdc0o8O587D+O3GktIs14psWdstK2NwYksJFCZhb4I0FjrGWLdjrOLhrWd3Mdn85ovpMuWWNrUD+A787am2/cJSkw2lnucZ+Urozdrb6ECmud42ic+jx7pviJfJM/zBWTWMheswb4Zz+sMSvkQLaO+fPEzOnQ=', '{1000000002,1000000001}'),
	(17, '2026-12-26 03:35:15.188+00', '8b0d84fa-ff60-476e-8793-8365c5ee2ffb', 'webhook.requested', 'NWZjODQ0ZWE+pZBBTgcW2t8287CezrWuvT+KUtAfeKAznHryIMPvnq/kH9PKQTxaHry5j+TWJgmcM+QZNCQ7lUviKj+Ne+4iV8qmEiu40tjMZ4pbd0ogIE5F/NUlIOsmO6ePecfMcFLp9XRhspOTHuBvnvAOmyHMoeUXwoGld6P66+K3zWldkZh3m8LX3r9O2/iBfY+FNa1rAnXeyE5boOM5gW1fxNjwVw165euovj/5ThjKF/mxgpmUmhg1zm5vU7G2LR+anL17a1HovXuSwvGymMlJjBgm/8ZBfmvRq31IzpHqbxnDG081VtOE/vUNL8epmxJSn4UZynyvk0420CWABh+E+h/lw8Zc5gsZPXlz7yFK', '{1000000001,1000000002}');
INSERT INTO gifts.outbox_head VALUES
	(17);
INSERT INTO gifts.replies VALUES
	('ad-yVNvGsvdTiR5hajffww', '', 'NWZjODQ0ZWFJqwetVqJm440goDkTD0yeCC1XY8o+es0OFa6CxEMWiYeZTKjaIGEEZh6OYQFa0QboVv33YHp92nojXJ1j6t1bpxQ55CMC0HCsw7IVhg==', '{1000000000}', NULL);
INSERT INTO kyc.files VALUES
	('8e8df02a-4503-4b32-9021-0aa6c9fd2f4f', 1, 1000000002, 1, 'application/pdf', 'pdf', 15, '\x35666338343465612a090aed8c01a5f3794ce06307678f39c17ab886696bce99a7f8496408164b920fae9a81cd2837b361e3f9', '2026-12-26 03:34:59.833+00'),
	('d9f6fa43-2feb-41ba-941f-989e041b2e95', 1, 1000000001, 2, 'application/pdf', 'pdf', 15, '\x35666338343465615e7c9deafd9f09d18092e6275ad4de5d17ddb361287802b70939a11761f272b903ea9bfbbdc60b0c19e738', '2026-12-26 03:35:00.15+00');
INSERT INTO kyc.leases VALUES
	('sweep abandoned uploads', '2026-12-26 03:43:51.156+00'),
	('forget secret replies', '2026-12-26 04:28:51.156+00');
INSERT INTO kyc.outbox VALUES
	(1, '2026-12-26 03:34:59.912+00', 'bb8a8782-937e-4301-b0ba-d69b9fcdf068', 'webhook.requested', 'NWZjODQ0ZWFGyuW3UFZn6K5oAtguP6ff4eMEmD1E18oBcT6CVXBmM4nj1tkRDPfy+jfju2rIeGbfgp38mVMSdwuCcVM2nSB4iJI7xQKS7KJMiXX8DXMTGD+2iDGEa3QJRQyQwmVi+u8yqpmXF28SLKDumf7YQqttjwGu/RrGi52Mx0JGcBMyQLKoJeGRPcWPL+7jjsujm63fskO7ZCh2GAQy6CxVvVkynSxRtjPa+f5qnb4pNUMPct4KA+TnHEqAVfwSFBTQJ0c8Wcc=', '{1000000002}'),
	(2, '2026-12-26 03:34:59.912+00', 'bb8a8782-937e-4301-b0ba-d69b9fcdf068', 'mail.requested', 'NWZjODQ0ZWH8mnB38FR75vDJOOwiDjWecX4LlQyuSttPWHUdE8wSx1DrVHTirxTJgYrjxAmv3Z+NBGGvSk+/hhYtM5cPhBAJ0CJhwlWEXSwtzjZgmGv18ooq6mOJ90hbIqSV7/YsWL4P+I4CW0zQNcxBgPZaDLPJkNfv0ALTR/32ek3PdZ1jv1bDuOZ/3xNDmtwWbS8hA7aUIAmw7ix4', '{FTnH5d1XSwMfKeJS}'),
	(3, '2026-12-26 03:35:00.054+00', '8c1c5485-20ba-4e5e-969c-33f4c92953ad', 'audited', 'NWZjODQ0ZWFVmXF3IeAM0/GB0kVxmqTccMTkm98XjEKfl3bsWqj0Tu5LBd1S3Gm39Vfq7FomltV/usoBc9HPLVeYsj7NS/aaUpv8DIZoxWn7ozHQA1/gGSknxDAOox/FxeGk4uk5jZlkINVgenTqA4nspY8uIVvtU+qnadeQG0G+F7bbL8MqPQCVmB68hgo72wQLsTUw8lJdJBHfPvzjFqjAnBsUGOjlYyd06Wud4+5AOST9NeMZJPfZP6OT+OxozOsWbbXrNeR3D0mEFaJ9Bw+G0NiFsDyGbSYBKERdj2v2eYRE4+ooK21EEn70WuLQO1oqzYZOK+CdngLPH1DucQ==', '{1000000000,1000000002}'),
	(4, '2026-12-26 03:35:00.054+00', '8c1c5485-20ba-4e5e-969c-33f4c92953ad', 'mail.requested', 'NWZjODQ0ZWE0kMHiUW7HnagHP4JjfX94PzZL0iG1EoHrSPAsbST7s6Ml/F9Kh+5BLftmtqp4e0oa2UIKZkR/r9tRIzjTgRR6hfIx0PXaXtHDWfmA/OfGWhSsmcJm/oLJT4zVe5YI4GpWW/lxh0GZ1r9+WqKZv1K+MHbKhnJWlxuyIOTMKRaF1rHhksEM', '{1000000002}'),
	(5, '2026-12-26 03:35:00.054+00', '8c1c5485-20ba-4e5e-969c-33f4c92953ad', 'webhook.requested', 'NWZjODQ0ZWEstxylwn9g4HYGi2HQpF9Y57f2QAZRXnxoFaParKGXXBKCYkjyZXCFPY7+URV2+RHcXQorMz8t/xbOZkOGSsyEb4B8oH1pNg7vhBRVATaz3i7eJ62rT4mg1ykUHtYstTVviH4Ye+bIWghGbILwc9TxavqH4Bi9tJdTILwO0Rkoqjt1aNqRfXX5u7sOfICCSw03+SKryBSSAI1TLSWPa2SvQORngfcj4ANY58HL5T8c+zqURkeaZRR5b4LGK9KKlhTk5Qk=', '{1000000002}'),
	(6, '2026-12-26 03:35:00.222+00', '1e9eae91-010b-43c1-abe1-5c4ee12998b9', 'webhook.requested', 'NWZjODQ0ZWHaaydNEzJYOgmxrMQvzIoX2R3Xm43lsAwJJ7HcOuJ0qJkFw68F9CBc61Rdyy7VCqjlmEncRqZg69fh301Gt89KTynpEArRAJS1Xq5/vDZ6hRa0/dSlVud4xEjE6KB7RN9Mn2YsQTTheVPMj7oDljvnNhkJTENO5NDSdnN5fTFr60mj+edhVp35ISlz/byNrHo0+Li2o2mVR8PhxYWXVNwJUrk8k3zys7gQ/z/iixlKwgI8ZggtfvHK8QZ55SDB26aezeQ=', '{1000000001}'),
	(7, '2026-12-26 03:35:00.222+00', '1e9eae91-010b-43c1-abe1-5c4ee12998b9', 'mail.requested', 'NWZjODQ0ZWEMJOwnAzTCNDN5WJzm+kX8gyEYlsOqJZrkxVMhOBzYHXlgMMDTCmoO4naTg5HYGDN3V8ByaK3Aduk8upVdGbb3WFn3ZUU1c66xqPk6hTqHeiTYzy4FJ3eKL7CdaQGd9R9RyBc0+z9HQvU/1wpaKA9DDe4PVH+4pU1PL7GOd0q8OZh5IWUhBlFvaCjBM/rlr47Gv94K+3mE', '{yBK_rP2JwW_P1Vqk}'),
	(8, '2026-12-26 03:35:00.312+00', 'db8d87dc-e452-4344-963d-6606e65a0d5f', 'audited', 'NWZjODQ0ZWHV4ibOZkWv3eGzu6fA0UF+NJrC+Tidkq34ix5Vu/675LY8s5N+Z6eKQhvpcY93feVDuM66PCAwJwaxcEKsWxxZfTihQkhTVIsQcEqfjBV4D6EdpZ34SoMNJSOtjuY+1mDBZM786y9Kh1UJ5W313dWFdxrkoaia+tFeYy1LAWo3T1Q9dsuGMyjoX6je36960kBRK+N0dj4KRWZRddHjOtbYUQL9yO/BV8a3DEbv0UEJOBIlc6fNgXo5rM19yFO6t8tSNhBcqwViUPTI2+376RgUxeCSOWe+aGg0/nd2eNmfTMpGq83n3Zyya8UC20m0JYZR6bpvfzlvvA==', '{1000000000,1000000001}'),
	(9, '2026-12-26 03:35:00.312+00', 'db8d87dc-e452-4344-963d-6606e65a0d5f', 'mail.requested', 'NWZjODQ0ZWG82OVfQp/FSw37ei0CHqgZoaYUpoXbdrPd0LYwh9onFFQ72Gv7n3qMPuliJl4P4E/oR7vg1oLfsGC606YlRGWLH+s2TR84fDVNmW4BsA2vT34S7tXAnxrfGiK+O/SfQaxshDHFpGmOn0pnALeZVUCt94KHi2o=', '{1000000001}'),
	(10, '2026-12-26 03:35:00.312+00', 'db8d87dc-e452-4344-963d-6606e65a0d5f', 'webhook.requested', 'NWZjODQ0ZWHwA9wZR/Cqa4rVB5NQcNpMJgRHWVHkFJ9jVMaEsR3AU0NCEXuil2Sl9R5Re00W9ovm9NAFpCw17uCmdtqZ4o4guVW3rH5v+N9+FxuiR97JZsjGHzk/H+KozQEPYMCewZi4sbDparjePxTjRcp2WjBgDhLdRIT3EGS8BofqJ5iIcEV2EXb961bgPRspltEkwD7pKqxoxSznhoJBQr12sYtKGJ1iVT/IFBZc1OBno6JUrtqiaxXZYixtfFa+zbJaea0mBPc=', '{1000000001}'),
	(11, '2026-12-26 03:35:16.771+00', '309df020-8210-4bb9-ba7f-58f01fa2fad8', 'audited', 'NWZjODQ0ZWE4mMHfQjAav8JYFIcE60JwXIzCzTyPTwcFC8poWj1ECzzIl2MnfQDn0aAQ1m1xDthYokGMPHyaz3XAkFcLvjKrHbRLIU2rLJtUBzui19P4phJM2VLvq/LL/ZcFHY7V5nqq4LWxk6sV4PD7XGAqZpFGprakocnAwvBnxVf2CgC1UPoDD0/Jwh5jqQFhmgEZlvVjdijjvPpe5YRQAYvcZyFBcvo0PvxIzWHaZmS6xOi8Vl3WYiWkbhlUFDkQjEH6Lkp3eUIabhUogmQtv9e0wrt/rxM=', '{1000000000,1000000001}');
INSERT INTO kyc.outbox_head VALUES
	(11);
INSERT INTO kyc.replies VALUES
	('JrP_T_GTsgJq6rlYEXWfhg', '', 'NWZjODQ0ZWHnKSfbNwnbkYtulhoK+07Xeicmun1+FWWDMCdZviSH0QX8eL5b8n8XntohVaqiWre6alzQEZCCqCRP6l3CBGtjsNjQu09aJI6f/MGDcfE/Sfb1FCxOKiPOobUSS6JXAA==', '{1000000002}', NULL),
	('TGHp7IdF4pp7NaRNPOFAUg', '', 'NWZjODQ0ZWFbfgD3e7ynReppyk2xqkhdeQfhsbGdO+BAvtVMJZBGWtq81B6L/5UmZHv52tzYuGR8+OKrq92p7gSWBwtugKeKeyYkoU4qNZdTM8jbbETRHVdAUkusYoekFCEfCH/wLGk=', '{1000000002,1000000000}', NULL),
	('1EJU2srOhtQezmL2f7LCyA', '', 'NWZjODQ0ZWFHwKACEasfSS0KQj7mg9BqY0TcoFt2xLLTvO3Jof+jdAUYTSAo+om3YHNMr1CbAHzrDBXOoZrXqx7dxSsSDVn6r1/fcxQzCN6y+ZYWhGfmnYRzfr9FRv30Y6wDp2COhQ==', '{1000000001}', NULL),
	('ht4cYInK-dKya_L2liRn5Q', '', 'NWZjODQ0ZWHSxzel/I3NyD4N4BOz2Ro1RpjZ2/5OdrN2mGhKw0q0IOkV9KF/9yZpD7BmES8V3UI6KBYemT63B0pzux3pp7t3QLmVDlWCAj2NEM5LE8nVa8O598wD1P1T7Zp3KamhZ3E=', '{1000000001,1000000000}', NULL);
INSERT INTO kyc.submissions OVERRIDING SYSTEM VALUE VALUES
	(1, 1000000002, 'rejected', 'NWZjODQ0ZWHoi3icqwONLWZa2b+cNS+Cuob52swfqR4PhM5oH+I+KxKdLySx1XRqFoxHbDVPUkKYhCLnwLdqGzEHND9AQJ8ie/U5IyMx49OMlEo/9YJVU0I4eXUz034BRrqOn3RF8ECBeSRrv4hxPsI=', 'NWZjODQ0ZWEELDtdXkXp5Qp8izN40cCYmQE6hhsz7uzH3hcBJaMAVXG1Zjzi', '2026-12-26 03:34:59.902+00', '2026-12-26 03:35:00.05+00', 1000000000),
	(2, 1000000001, 'approved', 'NWZjODQ0ZWFhy/Hep4611sFTNgaX1vrtqwC1okqMCRXNxGgybdlspxh++qhcTOgBCxKyVNMBKwmMgfLxsgefx3+VDC6KILowCP4GnMn/CtoNdAiOYXgd4+txKczU+yQqVDvYMq7WkRobNO/m/gE2txs=', NULL, '2026-12-26 03:35:00.214+00', '2026-12-26 03:35:00.311+00', 1000000000);
INSERT INTO ledger.checkpoints VALUES
	('ledger.customers.accounts', 33);
INSERT INTO ledger.customers VALUES
	(1000000001),
	(1000000002),
	(1000000003),
	(1000000004),
	(1000000005),
	(1000000006),
	(1000000007),
	(1000000008),
	(1000000009),
	(1000000010),
	(1000000011);
INSERT INTO ledger.home VALUES
	('book-main', 'postgres', 'book-main', NULL);
INSERT INTO ledger.leases VALUES
	('forget secret replies', '2026-12-26 04:28:51.156+00'),
	('sweep expired credit', '2026-12-26 03:39:21.156+00');
INSERT INTO ledger.note_keys VALUES
	(1000000001, '\x356663383434656178a2bbd048b48634812763da3855865ab59f267dd6de95b5039fa54740d9aa46010a7c655c580dfcbd841606fe091cc6872acc800feb5febb3d61b23'),
	(1000000002, '\x3566633834346561bb65f2bc73f94f52421d3a04ee73be1834ccca845290a0f29d31efe70c478938747a20cccd1a96a9a66ab8d8f1c75a3eb600d21bc05e92a10113aee0'),
	(1000000003, '\x3566633834346561a317e50f84222bbde2f073c752403beead6899125182354e94a9dee5767f4612a446bc9d9b7b6fc6aec43abdfd14b78aa45b0a25a7d0a8517fdfb238');
INSERT INTO ledger.opened_empty VALUES
	(1000000006);
INSERT INTO ledger.outbox_head VALUES
	(0);
INSERT INTO ledger.snapshots VALUES
	(2, 44, 1, '5fc844ea0T02oZTcVrawiBuzTaGeg3hV-6Y_T_QsYwB58DkQdlE', '[{"balance":"64316","free":{"amount":"61816","expiring":[{"amount":"13216","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}]},"holds":[{"id":"charge:4","userId":1000000001,"purpose":"purchase","amount":"1500","expiring":[{"amount":"1500","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}]},{"id":"withdrawal:#4","userId":1000000001,"purpose":"withdrawal","amount":"1000"}],"debts":[],"spending":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAiWNqsKIBAADSBAAAAAAAANIEAAAAAAAA/GNqsKIBAADGBgAAAAAAANIEAAAAAAAA3WdqsKIBAACOBwAAAAAAAJoFAAAAAAAAlmlqsKIBAAB2CwAAAAAAAIIJAAAAAAAAN3lqsKIBAABGEwAAAAAAAIIJAAAAAAAAHXpqsKIBAADKFgAAAAAAAIIJAAAAAAAA3npqsKIBAADqGQAAAAAAAIIJAAAAAAAAZXtqsKIBAADGHwAAAAAAAIIJAAAAAAAA8H5qsKIBAACuIwAAAAAAAIIJAAAAAAAAQ4BqsKIBAACWJwAAAAAAAIIJAAAAAAAA44BqsKIBAAB+KwAAAAAAAIIJAAAAAAAAXYFqsKIBAABmLwAAAAAAAIIJAAAAAAAA","staffLock":false,"selfLock":false,"suspended":false,"lastEntryMac":"jDv9kBF7nba68gM4pnV18jjF_JlyqfE63sISaKJBLgM","lastActivityAt":"2026-12-26T03:34:59.232Z","userId":1000000001},{"balance":"4934","free":{"amount":"4934","expiring":[{"amount":"2934","expiresAt":"2026-12-30T01:34:50.564Z","granted":true}]},"holds":[],"debts":[],"spending":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA","staffLock":false,"selfLock":true,"suspended":false,"lastEntryMac":"ukdhoVGk-jobqKRJgHN1oocvm4WyzvexuFyya_-SxwE","lastActivityAt":"2026-12-26T03:34:53.590Z","userId":1000000002},{"balance":"0","free":{"amount":"0"},"holds":[],"debts":[{"id":"gift:#1","userId":1000000003,"kind":"gift_reversal","amount":"1000"}],"spending":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA","staffLock":false,"selfLock":false,"suspended":false,"lastEntryMac":"-gJVMW4apPTN2m0J1ODyCI5wkC3xKB7e6LPB72OrKlw","lastActivityAt":"2026-12-26T03:34:56.530Z","userId":1000000003},{"balance":"500","free":{"amount":"500"},"holds":[],"debts":[{"id":"charge:5","userId":1000000004,"kind":"bnpl","amount":"3000","dueAt":"2027-01-25T03:34:58.318Z"}],"spending":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAADnxqsKIBAACgDwAAAAAAAAAAAAAAAAAA","staffLock":false,"selfLock":false,"suspended":false,"lastEntryMac":"Bp8LbzNWOrGvCfTlMTgb9U5yRBjXZQYC7PFNww_wnCc","lastActivityAt":"2026-12-26T03:34:58.682Z","userId":1000000004},{"balance":"725","free":{"amount":"725"},"holds":[],"debts":[],"spending":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA","staffLock":false,"selfLock":false,"suspended":false,"lastEntryMac":"GkUm9rLwviEskYisrr3bfZJgyRw1sX8f5aqG1nQ7TPk","lastActivityAt":"2026-12-26T03:35:01.794Z","userId":1000000005},{"balance":"0","free":{"amount":"0"},"holds":[],"debts":[],"spending":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA","staffLock":false,"selfLock":false,"suspended":true,"lastEntryMac":"","lastActivityAt":null,"closed":true,"userId":1000000007},{"balance":"10000","free":{"amount":"10000"},"holds":[],"debts":[],"spending":"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA","staffLock":false,"selfLock":false,"suspended":false,"lastEntryMac":"LRrFbdsv-4UDqjiExIFx54UOXwCdJnwi08hzo87Jeik","lastActivityAt":"2026-12-26T03:35:03.129Z","userId":1000000008}]', '5fc844eacTiLgvaSJfTRjhzEQP86dcmRROeTHHIxLlBQyL2waRA'),
	(2, 44, 0, '5fc844ea0T02oZTcVrawiBuzTaGeg3hV-6Y_T_QsYwB58DkQdlE', '{"lastEventAt":1798256103129,"lastEntryId":33,"lastTransferNumber":4,"currency":"USD","storeAccounts":[["promotions","-80800"],["expired_credit","300"],["fees","150"],["funding","-3225"],["shortfall_receivable","-1000"],["written_off","-2000"],["unclaimed_gifts","2500"],["sales","5600"],["bnpl_receivable","-3000"],["payouts","1000"]],"parts":1}', '5fc844eaGNXf6NLr6yyyntYA6j7ShIdPRuK3J1QmaJNbEzwKIlU');
INSERT INTO ledger_view.accounts VALUES
	('expired_credit', 300),
	('written_off', -2000),
	('shortfall_receivable', -1000),
	('unclaimed_gifts', 2500),
	('bnpl_receivable', -3000),
	('payouts', 1000),
	('funding', -3225),
	('promotions', -81200),
	('sales', 5800),
	('wallets', 80625),
	('fees', 200);
INSERT INTO ledger_view.checkpoint VALUES
	(51, '5fc844eagb9nWcVBZR4iH3GxavUYZHoiRxhJ2AtXbFev16tkHUY', 2);
INSERT INTO ledger_view.entries VALUES
	(1, '2026-12-25 01:34:49.786+00', 50000, 50000, NULL, NULL, NULL, NULL, 1000000001, NULL, NULL, 'credit', NULL, NULL),
	(2, '2026-12-25 01:34:50.146+00', 2000, 2000, NULL, NULL, NULL, NULL, 1000000002, NULL, NULL, 'credit', NULL, NULL),
	(3, '2026-12-25 01:34:50.55+00', 300, 50300, NULL, NULL, NULL, NULL, 1000000001, NULL, NULL, 'credit', NULL, NULL),
	(4, '2026-12-25 01:34:50.597+00', 20000, 70300, NULL, NULL, NULL, NULL, 1000000001, NULL, NULL, 'credit', NULL, NULL),
	(5, '2026-12-26 03:34:51.405+00', -300, 70000, NULL, NULL, NULL, NULL, 1000000001, NULL, NULL, 'expiry', NULL, NULL),
	(6, '2026-12-26 03:34:52.041+00', -1234, 68766, 7, 1, 50, NULL, 1000000001, 1000000002, 1000000001, 'transfer', 'transfer:#1', 'AUyk+N7PXSR8qjJIw4ITpDe2+TfYPUWb+XlBUoGJG3cgvqC9Ph0='),
	(7, '2026-12-26 03:34:52.041+00', 1234, 3234, 6, 1, NULL, NULL, 1000000002, 1000000001, 1000000001, 'transfer', 'transfer:#1', 'AUyk+N7PXSR8qjJIw4ITpDe2+TfYPUWb+XlBUoGJG3cgvqC9Ph0='),
	(8, '2026-12-26 03:34:52.041+00', -50, 68716, NULL, 1, NULL, NULL, 1000000001, NULL, NULL, 'transfer_fee', 'transfer:#1', NULL),
	(9, '2026-12-26 03:34:52.156+00', -500, 68216, 10, 2, 0, NULL, 1000000001, 1000000002, NULL, 'gift', 'transfer:#2', NULL),
	(10, '2026-12-26 03:34:52.156+00', 500, 3734, 9, 2, NULL, NULL, 1000000002, 1000000001, NULL, 'gift', 'transfer:#2', NULL),
	(11, '2026-12-26 03:34:53.149+00', -200, 68016, 12, 3, 50, NULL, 1000000001, 1000000002, NULL, 'qr_pay', 'transfer:#3', NULL),
	(12, '2026-12-26 03:34:53.149+00', 200, 3934, 11, 3, NULL, NULL, 1000000002, 1000000001, NULL, 'qr_pay', 'transfer:#3', NULL),
	(13, '2026-12-26 03:34:53.149+00', -50, 67966, NULL, 3, NULL, NULL, 1000000001, NULL, NULL, 'transfer_fee', 'transfer:#3', NULL),
	(14, '2026-12-26 03:34:53.59+00', -1000, 66966, 15, 4, 50, NULL, 1000000001, 1000000002, 1000000002, 'transfer_request', 'money_request:#2', 'kBXZyieNUOKSrhA3sNiRJQ3/p71q0nJmyjChdEzr4JI='),
	(15, '2026-12-26 03:34:53.59+00', 1000, 4934, 14, 4, NULL, NULL, 1000000002, 1000000001, 1000000002, 'transfer_request', 'money_request:#2', 'kBXZyieNUOKSrhA3sNiRJQ3/p71q0nJmyjChdEzr4JI='),
	(16, '2026-12-26 03:34:53.59+00', -50, 66916, NULL, 4, NULL, NULL, 1000000001, NULL, NULL, 'transfer_fee', 'money_request:#2', NULL),
	(17, '2026-12-26 03:34:54.922+00', 3000, 3000, NULL, NULL, NULL, 786911196, 1000000003, NULL, NULL, 'topup', 'topup:786911196:561591237', NULL),
	(18, '2026-12-26 03:34:55.027+00', -2000, 1000, NULL, NULL, NULL, NULL, 1000000003, NULL, 1000000003, 'debit', NULL, 'xUiRcAAReHNu0tbDvTUsgeiuxzjXZICJq6Q8arclX1EmFMDr9vq4KFQ0F8iq'),
	(19, '2026-12-26 03:34:55.34+00', -1000, 0, NULL, NULL, NULL, 786911196, 1000000003, NULL, NULL, 'topup_reversal', 'topup:786911196:561591237', NULL),
	(20, '2026-12-26 03:34:56.07+00', 2500, 2500, NULL, NULL, NULL, 38132607, 1000000003, NULL, NULL, 'gift', 'gift:#1', NULL),
	(21, '2026-12-26 03:34:56.267+00', -1000, 1500, NULL, NULL, NULL, NULL, 1000000003, NULL, NULL, 'debit', NULL, NULL),
	(22, '2026-12-26 03:34:56.53+00', -1500, 0, NULL, NULL, NULL, 38132607, 1000000003, NULL, NULL, 'gift_reversal', 'gift:#1', NULL),
	(23, '2026-12-26 03:34:57.591+00', -2000, 64916, NULL, NULL, NULL, 1001, 1000000001, NULL, NULL, 'purchase', 'charge:1', NULL),
	(24, '2026-12-26 03:34:57.719+00', 500, 65416, NULL, NULL, NULL, 1001, 1000000001, NULL, NULL, 'refund', 'charge:1', NULL),
	(25, '2026-12-26 03:34:57.926+00', -700, 64716, NULL, NULL, NULL, 1002, 1000000001, NULL, NULL, 'purchase', 'charge:2', NULL),
	(26, '2026-12-26 03:34:58.318+00', 4000, 4000, NULL, NULL, NULL, 1005, 1000000004, NULL, NULL, 'bnpl', 'charge:5', NULL),
	(27, '2026-12-26 03:34:58.318+00', -4000, 0, NULL, NULL, NULL, 1005, 1000000004, NULL, NULL, 'purchase', 'charge:5', NULL),
	(28, '2026-12-26 03:34:58.486+00', 1500, 1500, NULL, NULL, NULL, NULL, 1000000004, NULL, NULL, 'credit', NULL, NULL),
	(29, '2026-12-26 03:34:58.682+00', -1000, 500, NULL, NULL, NULL, NULL, 1000000004, NULL, NULL, 'bnpl_repay', NULL, NULL),
	(30, '2026-12-26 03:34:58.967+00', 600, 65316, NULL, NULL, NULL, 719107377, 1000000001, NULL, NULL, 'refund', 'refund_request:2', NULL),
	(31, '2026-12-26 03:34:59.232+00', -1000, 64316, NULL, NULL, NULL, NULL, 1000000001, NULL, NULL, 'withdrawal', 'withdrawal:#1', NULL),
	(32, '2026-12-26 03:35:01.794+00', 725, 725, NULL, NULL, NULL, NULL, 1000000005, NULL, NULL, 'opening_balance', NULL, NULL),
	(33, '2026-12-26 03:35:03.129+00', 10000, 10000, NULL, NULL, NULL, NULL, 1000000008, NULL, NULL, 'credit', NULL, NULL),
	(34, '2026-12-26 03:35:14.495+00', 400, 64716, NULL, NULL, NULL, NULL, 1000000001, NULL, 1000000001, 'credit', NULL, '6EHHc7Cr5IZG0AzDG5QXzCqL4cswIPMY0sO33+DWEEv6T3Ew'),
	(35, '2026-12-26 03:35:14.675+00', -200, 64516, NULL, NULL, NULL, 1006, 1000000001, NULL, NULL, 'purchase', 'charge:6', NULL),
	(36, '2026-12-26 03:35:14.916+00', -300, 64216, 37, 5, 50, NULL, 1000000001, 1000000002, NULL, 'transfer', 'transfer:#5', NULL),
	(37, '2026-12-26 03:35:14.916+00', 300, 5234, 36, 5, NULL, NULL, 1000000002, 1000000001, NULL, 'transfer', 'transfer:#5', NULL),
	(38, '2026-12-26 03:35:14.916+00', -50, 64166, NULL, 5, NULL, NULL, 1000000001, NULL, NULL, 'transfer_fee', 'transfer:#5', NULL),
	(39, '2026-12-26 03:35:15.131+00', -100, 64066, 40, 6, 0, NULL, 1000000001, 1000000002, NULL, 'gift', 'transfer:#6', NULL),
	(40, '2026-12-26 03:35:15.131+00', 100, 5334, 39, 6, NULL, NULL, 1000000002, 1000000001, NULL, 'gift', 'transfer:#6', NULL);
INSERT INTO ledger_view.keys VALUES
	('rWTyMoByo-DzXoP3_ERKsw', 1),
	('qGD7gwDfUo2eu621IfXnbw', 2),
	('E_3oRdOqt1-cZyTC1O4S3g', 3),
	('oJ6cP8lLF519pGDEqG1G6g', 4),
	('vmII4x0rX2448qrZwZt-nQ', 5),
	('XRLgtrMrQKiiY9JdjCnuww', 6),
	('izlAdKueDHXenn5HvCmWNw', 7),
	('26aPaKufQxExf7ifaWSOQQ', 8),
	('Lhki9axY9kO9BRtiwCvI2w', 9),
	('TbBu_SzRG184tKATePg0iw', 10),
	('o1IngSwkCXLVtk_S731K6g', 11),
	('OzfCROc1LhAbKQrlxYiQSA', 12),
	('g6RpRU-MxZH7d-2alkxpyfR2SNll4r1QoXuN4TV_A1w', 13),
	('h9PwyXFMyHut9m1crvuD1g', 14),
	('xXo0VOHTP_R1L39vPzF-Sg', 15),
	('MCB0_8e59un8WPyk-unjWg', 16),
	('E6FrNaR_YBXvFteMPdsUnQ', 17),
	('OVE77Hp32krSq0OaElABnA', 18),
	('6GU95Ws5L02RkFansjAtFw', 19),
	('jaRLgBdMEPqr9M3RPzCpQA', 20),
	('_tX7iumOoCyNYiFM5sgrfA', 21),
	('WcIiFn3RvNNBqLO3NoH2vg', 22),
	('FjlsxrGjCvdJJwnAKI_AHg', 23),
	('wqAsKuA3awD151b37y3F4Q', 24),
	('IeHNL-aEbIMvY3BOoZxjOw', 25),
	('Jxg8RqJLnz7XR2zAHf64hg', 26),
	('sZMTJKCt60PQxBJwOv-Bfw', 27),
	('6bouly_bgoGvYRoB2C_vhQ', 28),
	('iq1MXsH2jNct5reKlIWwqg', 29),
	('lAlVgsqf6gjXaEHdl0iIxw', 30),
	('4KbTREqYw2iqgf-yMhgp7Q', 31),
	('_wj6lq6Ph_h3q4nPPR8k3A', 32),
	('eAmjOSuOZ6jqnOPMQJ8ICg', 33),
	('OJN5ZLAmifuVJ-yJataMzg', 34),
	('yd1sgyX_xoFpWTxvfAdxNA', 35),
	('Bk-ApHgaiAwQ1QqL1ABsFA', 36),
	('1yQ1hIX-qOiceBhroHJclg', 37),
	('qfOqxiWJOaXGTghwMcsNBw', 38),
	('fbTqSfm1MEAcRZlelDvhrA', 39),
	('OeN5Chb2MXzXIIZLbe95sQ', 40),
	('8FO7U5g_nERVx167WIUxYw', 41),
	('opening:1000000005:0:0', 42),
	('UfTkOok4Jo3-zE6KmUFkOQ', 43),
	('yK9zf4MWiUWKtMKAkz2bRA', 44),
	('2DEHJ8A9-atf_Tb0exJjko', 45),
	('t9LRjbd7Vwu5eKQICwCRV3', 46),
	('2j-PKTd3b_Wx4JfqyF1mo1', 47),
	('Bc9nIk_EECNMIyCHcCxl6g', 48),
	('Ei5Is9OE6dvkxPQrxwkdPi', 49),
	('zc29AG6RDr6HlIiRQfVXDH', 50),
	('mwuBwxdL0GMKokPpWOvAjO', 51);
INSERT INTO ledger_view.roll_ups VALUES
	(1798162200000, 72300, 0, 4, 'wallets', 'credit'),
	(1798162200000, 0, 72300, 4, 'promotions', 'credit'),
	(1798255800000, 0, 300, 1, 'wallets', 'expiry'),
	(1798255800000, 300, 0, 1, 'expired_credit', 'expiry'),
	(1798255800000, 200, 200, 2, 'wallets', 'qr_pay'),
	(1798255800000, 1000, 1000, 2, 'wallets', 'transfer_request'),
	(1798255800000, 3000, 0, 1, 'wallets', 'topup'),
	(1798255800000, 0, 3000, 1, 'funding', 'topup'),
	(1798255800000, 0, 1000, 1, 'wallets', 'topup_reversal'),
	(1798255800000, 3000, 0, 1, 'funding', 'topup_reversal'),
	(1798255800000, 2000, 2000, 2, 'shortfall_receivable', 'topup_reversal'),
	(1798255800000, 0, 2000, 1, 'written_off', 'topup_reversal'),
	(1798255800000, 0, 3000, 2, 'wallets', 'debit'),
	(1798255800000, 3000, 0, 2, 'promotions', 'debit'),
	(1798255800000, 0, 1500, 1, 'wallets', 'gift_reversal'),
	(1798255800000, 0, 1000, 1, 'shortfall_receivable', 'gift_reversal'),
	(1798255800000, 0, 2500, 1, 'unclaimed_gifts', 'gift_reversal'),
	(1798255800000, 5000, 0, 2, 'funding', 'gift_reversal'),
	(1798255800000, 0, 7500, 3, 'funding', 'gift'),
	(1798255800000, 7500, 2500, 4, 'unclaimed_gifts', 'gift'),
	(1798255800000, 4000, 0, 1, 'wallets', 'bnpl'),
	(1798255800000, 0, 4000, 1, 'bnpl_receivable', 'bnpl'),
	(1798255800000, 0, 1000, 1, 'wallets', 'bnpl_repay'),
	(1798255800000, 1000, 0, 1, 'bnpl_receivable', 'bnpl_repay'),
	(1798255800000, 1100, 0, 2, 'wallets', 'refund'),
	(1798255800000, 0, 1100, 2, 'sales', 'refund'),
	(1798255800000, 0, 1000, 1, 'wallets', 'withdrawal'),
	(1798255800000, 1000, 0, 1, 'payouts', 'withdrawal'),
	(1798255800000, 725, 0, 1, 'wallets', 'opening_balance'),
	(1798255800000, 0, 725, 1, 'funding', 'opening_balance'),
	(1798255800000, 11900, 0, 3, 'wallets', 'credit'),
	(1798255800000, 0, 11900, 3, 'promotions', 'credit'),
	(1798255800000, 0, 6900, 4, 'wallets', 'purchase'),
	(1798255800000, 6900, 0, 4, 'sales', 'purchase'),
	(1798255800000, 1534, 1534, 4, 'wallets', 'transfer'),
	(1798255800000, 0, 200, 4, 'wallets', 'transfer_fee'),
	(1798255800000, 3100, 600, 5, 'wallets', 'gift'),
	(1798255800000, 200, 0, 4, 'fees', 'transfer_fee');
INSERT INTO ledger_view.store_legs VALUES
	('2026-12-25 01:34:49.786+00', 1, -50000, 0, 'promotions', 'credit'),
	('2026-12-25 01:34:50.146+00', 2, -2000, 0, 'promotions', 'credit'),
	('2026-12-25 01:34:50.55+00', 3, -300, 0, 'promotions', 'credit'),
	('2026-12-25 01:34:50.597+00', 4, -20000, 0, 'promotions', 'credit'),
	('2026-12-26 03:34:51.405+00', 5, 300, 0, 'expired_credit', 'expiry'),
	('2026-12-26 03:34:52.041+00', 6, 50, 0, 'fees', 'transfer_fee'),
	('2026-12-26 03:34:53.149+00', 8, 50, 0, 'fees', 'transfer_fee'),
	('2026-12-26 03:34:53.59+00', 9, 50, 0, 'fees', 'transfer_fee'),
	('2026-12-26 03:34:54.922+00', 10, -3000, 0, 'funding', 'topup'),
	('2026-12-26 03:34:55.027+00', 11, 2000, 0, 'promotions', 'debit'),
	('2026-12-26 03:34:55.34+00', 12, -2000, 0, 'shortfall_receivable', 'topup_reversal'),
	('2026-12-26 03:34:55.34+00', 12, 3000, 1, 'funding', 'topup_reversal'),
	('2026-12-26 03:34:55.562+00', 13, 2000, 0, 'shortfall_receivable', 'topup_reversal'),
	('2026-12-26 03:34:55.562+00', 13, -2000, 1, 'written_off', 'topup_reversal'),
	('2026-12-26 03:34:55.938+00', 14, -2500, 0, 'funding', 'gift'),
	('2026-12-26 03:34:55.938+00', 14, 2500, 1, 'unclaimed_gifts', 'gift'),
	('2026-12-26 03:34:56.07+00', 15, -2500, 0, 'unclaimed_gifts', 'gift'),
	('2026-12-26 03:34:56.267+00', 16, 1000, 0, 'promotions', 'debit'),
	('2026-12-26 03:34:56.53+00', 17, -1000, 0, 'shortfall_receivable', 'gift_reversal'),
	('2026-12-26 03:34:56.53+00', 17, 2500, 1, 'funding', 'gift_reversal'),
	('2026-12-26 03:34:56.911+00', 18, -2500, 0, 'funding', 'gift'),
	('2026-12-26 03:34:56.911+00', 18, 2500, 1, 'unclaimed_gifts', 'gift'),
	('2026-12-26 03:34:57.063+00', 19, -2500, 0, 'unclaimed_gifts', 'gift_reversal'),
	('2026-12-26 03:34:57.063+00', 19, 2500, 1, 'funding', 'gift_reversal'),
	('2026-12-26 03:34:57.357+00', 20, -2500, 0, 'funding', 'gift'),
	('2026-12-26 03:34:57.357+00', 20, 2500, 1, 'unclaimed_gifts', 'gift'),
	('2026-12-26 03:34:57.591+00', 21, 2000, 0, 'sales', 'purchase'),
	('2026-12-26 03:34:57.719+00', 22, -500, 0, 'sales', 'refund'),
	('2026-12-26 03:34:57.926+00', 24, 700, 0, 'sales', 'purchase'),
	('2026-12-26 03:34:58.318+00', 28, -4000, 0, 'bnpl_receivable', 'bnpl'),
	('2026-12-26 03:34:58.318+00', 28, 4000, 1, 'sales', 'purchase'),
	('2026-12-26 03:34:58.486+00', 29, -1500, 0, 'promotions', 'credit'),
	('2026-12-26 03:34:58.682+00', 30, 1000, 0, 'bnpl_receivable', 'bnpl_repay'),
	('2026-12-26 03:34:58.967+00', 31, -600, 0, 'sales', 'refund'),
	('2026-12-26 03:34:59.232+00', 33, 1000, 0, 'payouts', 'withdrawal'),
	('2026-12-26 03:35:01.794+00', 42, -725, 0, 'funding', 'opening_balance'),
	('2026-12-26 03:35:03.129+00', 44, -10000, 0, 'promotions', 'credit'),
	('2026-12-26 03:35:14.495+00', 45, -400, 0, 'promotions', 'credit'),
	('2026-12-26 03:35:14.675+00', 47, 200, 0, 'sales', 'purchase'),
	('2026-12-26 03:35:14.916+00', 48, 50, 0, 'fees', 'transfer_fee');
INSERT INTO ledger_view.wallets VALUES
	(1000000003, 0, '2026-12-26 03:34:56.53+00'),
	(1000000004, 500, '2026-12-26 03:34:58.682+00'),
	(1000000005, 725, '2026-12-26 03:35:01.794+00'),
	(1000000008, 10000, '2026-12-26 03:35:03.129+00'),
	(1000000001, 64066, '2026-12-26 03:35:15.131+00'),
	(1000000002, 5334, '2026-12-26 03:35:15.131+00');
INSERT INTO money_requests.checkpoints VALUES
	('money-requests.held-requests.accounts', 32);
INSERT INTO money_requests.claims VALUES
	('Lhki9axY9kO9BRtiwCvI2w', '', NULL, NULL),
	('7LjWPyTthszxNSvwfVIUjR', 'P96Qcg1h9bexa9SupqHKEE', 'NWZjODQ0ZWFnVmnZUDDWqHL/UaBMdrsaUdBfisha7Jrs/GEbw0rYDbuXpryBJzU4F+Eoa0wIfyo6Ff2T/ZBYGkifvdJRZXlwim6FfBJrTNc0nqjDjjxWun+5PRtAyLtE0JvPQMzKA10ICO6fMMgwclpCX9MXUfyKU4gdz/zaAbqzZY8axCOurBvhdD8f2ykYiDauZjlAUeLSBOtRWDOZPBBGNe9/1kxnU1RJi3W1cxE256nJdkZ+iXd6VMZS1uA3yahDzFJfEgXeuBlHVvF47iaSjOLEqH64GpqvpC2qgBKq7fdGTwAaAWM1ZgqEpuOqYleJya4x50syw0jqo2FJISr151yz9MPlLoQyswBVO5iUle+Lymtl9rZbU6hbUHd1yBOQcIS04QHQ1lFu8X26R2Evw+oIO8doYYM/N+5W3tc/si+6bFuH77qsKV0nNr8StqnZU7LNWt+7Hmc/pTKBK1STdCluSUzxW+NltiKB4NDU6pIfFQbovRfAv6Qep5wCCZFFjqmqqWvkP6h/ceGkg9RUOqlfQ+5yBLGzVpM5WWSmmnixFEtGtME5fm/12qfQu1u73XGgqHOWBh/UyX+7SGJqAK9WBSfV4nbCr2rUsvZNmDxZb3/G6vj9lqHOd4L0bA==', '2026-12-26 03:35:20.582+00');
INSERT INTO money_requests.leases VALUES
	('forget secret replies', '2026-12-26 04:28:51.156+00'),
	('expire money requests', '2026-12-26 03:35:45.156+00');
INSERT INTO money_requests.outbox VALUES
	(1, '2026-12-25 01:34:50.838+00', '29d3dab3-1131-4d1e-8cac-c4f7504e5bb4', 'webhook.requested', 'NWZjODQ0ZWFv8+H+4e8st2PbS5PnR1Drwm2ZvEhKHmlGr2mgNObCchTeLNyqvFA+yQF+ez90UgMjz4i2/xlYxz0WE/98WGlMzawkHfE+kWcnjSsZW2NIOcM1bPGPZii8ntsj+0yK+evlIVTbm4gLeENXZSYcszL34DdM1xSnRbwkSRodGV/XGWntpmaGHXjl02hcWnCO70hgzDRBqw5ftJRw5LuEhgO7Mfdrh9YnRV1G9m5sFv/8uYfdB7+z95SYIBFfH3eqtdCyZrNoharXLObQPOzEQPr8XfKZCHlUMr7m5Y2kY8jAwXs7hMfhE0Qg/PWOsY4M0npz4l1KgN3WgjlnNQEVPgekVz0hUX8f96ra2FO00hR0yK9DkWU2ULZPWGGEM9ecBb+CyP0fO8zREjCbt0uXc9J6EektBQaF0YWwUHukC28k4u7pumy3VzWkwhTVOwCU/xpO6spORK2ztefyEw7SexovjjY83iVuZpeuseIP7Ckmfm9UwZPzRxyI0wTc3CiEeUQJB/nwxu1chvsbG5foirtqyGYRYM6KNh0VTsuaaSWIog==', '{1000000002,yBK_rP2JwW_P1Vqk,1000000001}'),
	(2, '2026-12-25 01:34:50.839+00', '29d3dab3-1131-4d1e-8cac-c4f7504e5bb4', 'mail.requested', 'NWZjODQ0ZWGTc0VbJkwdfSn7ZgVjduoZ9/3TtRekEK06WtCEml5SY9XmXAuXqJHdzAjG9kI2FBgcBPaLVVC+mJX7v0FEzWtL6bAfNCJdpdlKvO3sT3n0XEPwnhdR4RlEdvQJUjC7K46culrSDDka/+Q6srAoHIJHVYCalUAUMbHCdwnmpZnS+Sac8e7jL5tPyihjKru4LR9IMRJCrrWQfs/09UpgUdr7cnlQkgt5bjHgW8z/lOtVGwP+tUDfOnFuAy/HNwHymzh+mPokTJPxhGxlxiHRlQ7uM7RT1ml+wd9CMz+Bn4UwirgvKywXCrhaA/avTnR5zWvIgdU6DA2Zo5rRB3PpnWMlG2KeV3PHUJRxzgwTZ05221qvuplGnuz7Z/uaue6k3mTcO2kyEF5h+q82C2qD157njKI9+6hjBu+A0JZGzjE0LB0=', '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}'),
	(3, '2026-12-26 03:34:51.403+00', 'ba85873f-40c8-4f1d-b141-a7c7385c3ed5', 'webhook.requested', 'NWZjODQ0ZWHRQr3xQ+1YMdH6b5PVoCKKaO7RWhvug1+Pi7Z0XJ/ku7+DXRH8YJtElxQ6zqEvSCpNeMTR1sX+IL3A4AbQSQuf95IH50KGJj0/T59fMc3EH0/B/UnFhwe2qdu5zLpv0WXzbwxuVoah26GSm5pmrUaGAst6zPWxrGFqDIl/VHQb2S63dcF2+UyedlPUGk5IU1wyA3MRVGBygf9ViTUXQQZCBiOgQWk/tY776QAhJImsW91/Bv7OtfPFHwgAdLBuz/GPdB4qkVbQX/nKBmI4NPB6bEEOVK8J2H9N3Gp8MC6Qk/MePyrQD5iLUCSn2Hzs8xCfG+s2sjCqGIqqepgq+LJN05EQ/HsNMvvS4sRSsfaMKcI04czDsf8pA4fd02MD1OBvS/h9T6Vq2Zs/AuJjS95RMNUgBS1OXiOEJL/o3tGoS36E1OjVrZvoqUDLunZlc/F4nncXl6bWXhomZ3aj2fuHa/JhSdQiRKJjtfgsvQr7W2YWtSgGclMYC4nz2h1UHnhISRAUYC2z8rprXyoP3JpnWGEbPRsnBxDjIaYGSnGGKgaYJh6ObJnh+NyJClJpzZpL9FkrM64=', '{1000000002,yBK_rP2JwW_P1Vqk,1000000001}'),
	(4, '2026-12-26 03:34:51.404+00', 'ba85873f-40c8-4f1d-b141-a7c7385c3ed5', 'mail.requested', 'NWZjODQ0ZWEGpMx3BWplme3znYQfbDwXCIV62/lZwrk+ytFj7oVR9DGkXtcmuv0jJ10Y0F90/le2Yrja8YMxtEho5N0E0Ky+OkGeBh6prifa3p5fiBGcaesCiF3+xYL5hJgqcc+7BKsyIR6Wpld25LslHQ0vTYOjd/46bdAkKdBKCe3R+Bbe0jPrnYcAuycvqJFCA4mpvddbSBgJ8s6oT8vTRHZEjeauMggevChtGs2IWGLn0UiwY3TEKi4YG5NjNaklkHtn8wyTq0Yc7JcBQf6hHsSM3uJoAt9fiabbGa0IORWB7t2dcmIf8S4oJleUD7qidV9qEup1ZtTtPDvApD5OQzuHOBxaYp4LYp8Ca87iBQd2/N+z/EVWMis1WpPldUnsxTzb+ray10stA5QLfrlwiWH5zUm9RpxgZ974SsuHOe5P8cikhg==', '{1000000002,yBK_rP2JwW_P1Vqk,1000000001}'),
	(5, '2026-12-26 03:34:53.25+00', '1e9a43f4-4137-4ca5-93c7-1feb8a52ed18', 'webhook.requested', 'NWZjODQ0ZWG4PhnAkrAzLTV+Nyu8KGrftHIooV2uFhRWwc3JjVpc45PVGGXReZclSAvopyJmHQXFjiZPwcDegHJLZ6MslW4TI/+mWcqD50putYfbz55rtJh86fiDQafX9tYU4QvgK6k48jHIc4MRaADqFAlU+5B/JHlKAsKgQr51yuzCE00YeuJYA++1V4vOZ3qMHcm5a3u1e7qyNofh5c1bpGt2x+QlgcKf3veqDsLAhn1//PbRNVH6JyNUDIfcLrzoipFcxLh93UvVgmqHVqZ9vnQP3ZmAwAI5g9lexE+4MvPGYRCVBL1jkOI7jtXZbrFNX+DeBVvLUtqK3VyKRw7UBKPT9kdpnkRL/kgJcpbR06AGsYAUZkaN9dmC7dQXIQOnmSDF3htNrSSdgUC1/efj1iUlHxsW7c5ClXVZcrE8rgyRILllT2rqRtBv1/Rc/HT5cl4pTOkdu7pznKb8pfW86Oq3GhIO/ssdx5dMdzKMlsalFt7VS7WbAEGdBE1PI/LYGxTpDfxlU2z17j934qGJTR4vUFIdXhx03RzXGRSwv3KLUMOkBaEF', '{1000000002,yBK_rP2JwW_P1Vqk,1000000001}'),
	(6, '2026-12-26 03:34:53.251+00', '1e9a43f4-4137-4ca5-93c7-1feb8a52ed18', 'mail.requested', 'NWZjODQ0ZWF9ttEH0EnWQ3Ex27B8DwtRAIS0ZdbSPynYiwTTIXS5oc1q9Qi1hhWNV89HjM1/Q2zagtpqZTQ1cEsL4TKS3PalRib376dy8OP7o/vn/9rrsFDvRRPjLNG04KycXGbJF1K85aGytcQ60f5dVLkrvbv6/q17g69bmiGYdqwcHXZ0B+coAGAVZMXMm238wn2tf0Kut4b8vyrnVVTaO49j3jd7Fjqd82qfAkFydMPzAI1Aw/6Gd5MPASO4ICk3UiG0GvH9Un+XcvON9Oyl1kdt3cm6cewMuH4zZFi++cY9GX1HetiBB2kYsxzJdIOXXr5uiTvMLkkDaKXTDkmCFzO4UO6z50Kx5UP2oPZX3cG0XcuUkCS7w7F6rGtgxnUzbPho1CjzPK9k1YSYdkL6vV1F791jfLOgMwo9CmflJ+R84PhqBlNeGQ==', '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}'),
	(7, '2026-12-26 03:34:53.62+00', '65d53716-ef5e-482a-93ce-84141025ae61', 'webhook.requested', 'NWZjODQ0ZWF+hO65f09eHt59FJ3QhmVgPJDmibce/sDNYILqJB4IaqpECEi7H/SHbBL7HZwihjUL/PIAqqJJ2J1rcVWftjslvpVlLw2fNJ3zVYUneY7wILD4nLRSHgXqNNIR5cNtSC5oKssfn6dFWC3NMd2QtSdTDgc//WeSOdfAaI3kNadbu7Vguvjq/WUi9qbxK8TbrI0NAfi0VMq7Mov0sOxWMAD0/pJnQvCWSnmC4SWCbkQ/ap5+tFbQlsTpr1k1VdjjfcNuWQ78mb7vXvMkhZ7r7bGoq2Lumn8gMdwYIgPtD8oFg2d+Fp+wYCKYf5t7ukJbFT6wFqhGfZvv+AAFVtjx8EsUn4L/e9PbGbfynfNjawt+3kRACuqIHgh+KkS6LRvoMdnuuzpMbLPofZ9fqP9wjWELY/8z6+l4ZMAcwpM/DdH/hrlk3FP4S4Nv0a/xvkkPVoHux5Y6lUmd1Hpa1+PD4iZsPfqNeMXEsqIG4xquPG6ROlwa4neocStAOP2p41QYiODrlhrlSsY/aYwqJc84bPEFRSyg+9xqrGasOm5R7S+zC2szTMpbJKSzbtsOvjxeqzqjK1E3hQ0cna2M2fjHKCA5kVWLeg==', '{1000000002,yBK_rP2JwW_P1Vqk,1000000001}'),
	(8, '2026-12-26 03:34:53.62+00', '65d53716-ef5e-482a-93ce-84141025ae61', 'mail.requested', 'NWZjODQ0ZWGDctPmmBYUSqJdOUUF+Dgd7lSesX6hw1k1xAy+8cfioQWL9gsakP/jC0KZ0hdLdPU8l9jd6MrRmCyaEstRH3ZCssr3EH2aToE+wAIvnEs1ipc4Mvmwf5rHyZca/U2qZD7WXjlkdKcss5+Y8rOAFbTkTLO/NGQmjE6ZBWK689nduU87I/RDjLC7/6TFOoRgZhfUeM5E+HgFVFmPzkOHqp8dBnFlH3mfRruyCWeSvGfPGDQKdrLu+a0F4IbH06eWhi6D+eCWnOjr/1j+4heO9EfSzGxSJ/AcMAAorfhTghmTjqP2PzppOFKeijCl/raECyIqqBQ1JSswnZIb8VLKRI043fe7DB6j/+czGKz9tx2GF5hUfJw76uUG9dn2V6OldVL4KTkdMnwwj4UHlzkxqfngBqQ0dTX9vVE/7BxGiN2qKALS6lMmSqHxPR29lcjk32dwVGkEd8VCgC+46jVWkKQ=', '{yBK_rP2JwW_P1Vqk,1000000002,1000000001}'),
	(9, '2026-12-26 03:34:53.621+00', '65d53716-ef5e-482a-93ce-84141025ae61', 'mail.requested', 'NWZjODQ0ZWEh7Pi46MO28YobAuAN45eF2N3lsJlMefLTZvUiIgcxFNKdHtqWJHyOlAh+DupyjAyQb5OerjGEhzAmgzi3g3j6tgqXfGn/Fn1t5mHidXIHD4VPNAhMBpUoUd7WJ+JP4WgCRuUEAVc4WL09K/oSwCFRZo4AHkS6l3XcR5uwEbZ6Oq5lFjWmlBeGYTUUFJ4hL9rTwGKgo1kkSXOfuzlAM14zNe7hcURVa0jXgwtc3Fxpef0QbXpuFvzQsEIuYtE/4dFt0HrnBxSmX3ItVV4aV/NJTAgcPuD7Gc1vahqS6M9IQg5jc1uA//6Qi9TifmpJiRv2RMG8J4KWNF/PlyMvC+EATX9YTTlFdJ5muD8OTJRtN+EiN514YCxO6H8KIDWWvMdaDieACE4CPzOIISBLbWwDng/8A8l9Q4JqFcv/DPWyO4tiwpnFe7s4JAwBqTIgW7EgZv5+WVXHzwwwR9G2', '{1000000002,1000000001}'),
	(10, '2026-12-26 03:34:53.798+00', '301d04df-5dff-4669-863c-20e1ede27a00', 'webhook.requested', 'NWZjODQ0ZWGnb4iwUjiaE4l8sdDiJJHYHgEEjm6+TY5mYNoaZ8cNU0kK9qMTVLC1hqlCSfFC2g9dr+Eqy7PQQzH9QvE3HLBZ4ZN3n3ej0+hMkvvTk3EGB8Xc3H5s8nqnxjoq/U5HET4GKOeLF+fBTOt5ZfnYrvOIDXOd51HQ353YImj+ayCwi4UrEsZEJPAieEUCPIdrlf8WZ+9Oqw2QygKQZS1FMQBTQ6m6kJTioRr9LtQaShE+EIjG7oJIL71zlqeur/BUacuIQ6g8ec0HPBNFrVSGFeMaGY488qONNHjAoyGrYeHMZJWcr+/B/PgSiernQ598K1qvaVJH5zby7ngK6msBcxY2lQ32YP5SXuZuzO5m1Tpc66ivmFt2UM7L/6+Ccp0ucGhblhYqPFbBPFXGlSj+KBFZZlIOarObi70gyF4fMJetdB+KMfe7IR0hJgHj3eK8uk6zy/somiIDAfMV2FMl0E6wFCaIM0V5N8F3IyUo6HvGmgicIjfQsG+pfDgqmuXTy1xz0OqGWBriLE/YnZ8nRDM9DooJ6wtnFOeR5pRNPaMKIQ==', '{1000000002,yBK_rP2JwW_P1Vqk,1000000001}'),
	(11, '2026-12-26 03:34:53.799+00', '301d04df-5dff-4669-863c-20e1ede27a00', 'mail.requested', 'NWZjODQ0ZWENF2jqKJMLzOJEitlb0Rg/ny75kbWSstJnzmSRfUeAQBFxnN0R0J3o2hcZwHSMx23fQKXjjFGCcQejDh1qZXtxEx+htrli/yUmZrONLxOWRCZGaU11+d6RF6ZAKcoQu3uZczIst+LlyvdTOiAHx2rqJH6C2ItnTKV2bTrKf3TF1RwBWabu26R0dLMAJAPpNtQx9KCLfD80n2I5VoIks2mR7DvMOtZZoSbjewIXLzpwsrorz4z5lgoYUtajHN9dM9Xi0MfUug/0o5gMzctDg9Cegy/MVrsLJObqD7r+/lJr1sFnRYNMQHb/GUxaW5UPjXLHlyKSbHZ0jLjYLqIzIdZJet2VAaxm4TkaynsUmlZChI6s+qPzCHd/B5qiZ3Xfy/khCLt2TeQr5jGFgGQKYfWyF9iCixHLVWRFIo230Ku0Y3E=', '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}'),
	(12, '2026-12-26 03:34:53.903+00', '1fa78448-707f-43a3-a3c3-1fde6e3967ee', 'webhook.requested', 'NWZjODQ0ZWHtQZO+uV2wEwFuMRHrAFl9R8tTw7mvaKgtuE5ngpbZ5TCk7yElfY/F1W0o1IQZHNVljadUPWCcTSWJog30RS0jzIKJxVJ0NKiGN8ZqWZJj8e0+ktYfkTrEziJ0o7pJMJcKKHM1q89NfKPZ+czA3QrXJBHniOrOuVMIypQh0eaz8PQP1t8VVfG3s4Ohx9AWzMLuqf2zJes5DmN3L8gP/Tu1+0iFATvQSUGCiI8e24y4vvhdI+owI1Z+MLwORSlfwxpogoCIH5OgbRzGl4BzwRA3Y/r7P8Uwo7R3EcZyKC1ZP0QPav8kIf7fsxjSuDUwxyajDr6rgLQj0xMvBbRqflnba6rlgJSvZcOAo6bFrcy/yxd7F3QJd6sv9c+uq5/r0fbydMc11WK+RprZLeR8mMPQYttyYebew+4MW6Tk7ZcKnNxE+lwVEBL6U3GiIe/XJlObs09DI55H+G9u+VRmN73lVvQSrajWldZ6et/tc33jSkj9xhivXW3RrdLjC5Q0ANLyAGquFl3dE+vYY01K0fDQ0cc/6TfBa6Qn3ILziNZ0mLM74kaoCUkNQRf34iT9YDGLSWbo31eJTg==', '{1000000002,yBK_rP2JwW_P1Vqk,1000000001}'),
	(13, '2026-12-26 03:34:53.903+00', '1fa78448-707f-43a3-a3c3-1fde6e3967ee', 'mail.requested', 'NWZjODQ0ZWHOL0YKO61YYzKq65qptvrIKQf5aALkbuNKq6Ym5EqqzYiUMVUp2ZRL7tGnkEkZG2qgcuuCZV913SqXl/oRgpQhdrIud4J6EuTvIOyL7eExwv6Odlc0u36RZlP1DhkKenu5ZwtfmKqUgyWaP5PNCSPZJxdDwp3G8t3lxmS2a0C0eHjfznGJV/gtS9WXaFlrniYUDARZIKVROgmgRqMwLKuQQRdlF9TP6NUbde6JkUaVUmChV9TZOWJv0wi1+37SGW5OnF+1AsXDel3DEhxdidm4TSy3ox0OgEm37v6Nrz+CxaSvPMJMZlJn8BJfaw5+JH66BSGjX+cq9MmotqC/JSgki16KHWJ4ysqrCUoMe7dIoLIKBH2FQ6vLKsS0yrfbwn+8H1Lg1UiwU/r8P3lbWPb7rgYZ4B+1B2eTCLC/z+8DYfg=', '{1000000002,yBK_rP2JwW_P1Vqk,1000000001}'),
	(14, '2026-12-26 03:34:54.11+00', 'dda5325c-605b-484a-ae60-4891c3b1dc6b', 'webhook.requested', 'NWZjODQ0ZWFQNZU3m60YR2WAi/d9LbTRoYpmUi2kd7+hmdBGJlSmu0XOuLczMKCCRezM2mbv1UzzR7374TRcINa5QPm9NRScBJEi5lfp+dP6spu2FmmSDHxm3XxaLgjmQjm9IrWnVfJtwWBqBxr6jLw31ZDw/usbXf9NrPZwiPup+QB93RZ8jHHX7bgTt0xpEEStJYy8mlKvG3uHLH229bCdPmtKZHYvKyeEV2S0WhPTr5+0iOvwaH4ZlI0mFx7QifSc9qIptGNvDoEEpFW5ojodXoTzreJuUluXGwv/13V7tBYhLBuYMDNLBANCeozo3YNESs9XiHAmlzJIn84rrOXaSJJ/rQEM81cTI3vueI7rT8mc1gtFBMW+0hH9w9Zix3Lpxo0Mu1jUbTCccIm+gQ4TP+/ZRII5IAO+vgtcKCJ9LTeFhVylLH2Yjxkb38FmTbdP4S+eQx3hHUsLwaa1qBCSlH1MF+l1VMDBrQjaehIgWaW6FugNsOM9NCPSLHFVGGg0mG9JaxgpOuiMczWqDn8F+IIXbLdx1fF8VZjv8Pg7aKP3mlyDwQ==', '{1000000002,yBK_rP2JwW_P1Vqk,1000000001}'),
	(15, '2026-12-26 03:34:54.111+00', 'dda5325c-605b-484a-ae60-4891c3b1dc6b', 'mail.requested', 'NWZjODQ0ZWEowGRQ7vvYOFvyUY3zolJx5E078m88Zdw7Pl0oloV1kMJcTPxS7kv8+NkIQhS7/dHyB6EV3MSmJoSpdbEMyruGp8lypYOorZE5cwkYXVBA5LV4IY9/Oj6B+Tnhhg5OFg30Mt9FGf1YIVXe6n0nbh2nZB7e0eB37FN7OE1f3XuqA9ag3EnureaiSVCLaNVWso5hSjQcpFSQSN21ZML8oZXtHk0A8RTSVEw6xU8gAvEfG/6uF45kldgUdzk/ALWzy16PKCAluV4g5BU9RTbG34oJG2+0EOji9BV3tzPGS9n6J087EsQecby65LQXJ8c+N7vNSpOPW2Hw8d4oFimXKc/DgI5sWBTp3pQdSdcXLBifnbA6RduT3mRWV6iOVUXl8ytIPHCC17asHFkUpoMA5UQBhmESXkJeT2BiT+uI2sPk/cI=', '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}'),
	(16, '2026-12-26 03:34:54.271+00', '2aa702ed-9d3e-42c4-9f47-34753c57c871', 'webhook.requested', 'NWZjODQ0ZWF7SmlNNPyFqKwnZHEu7c/3zCaIUdZJbzCFKjeeTX+qiXykQ1LWUvxG4tvz7Ggf+w0gs8X2fgpeDRw63TBO7lrNuUyBUPb64sxzLR8tG5c/DZp7m4kOlsrjhLw1NZcuffa6XCnKhmLnDH7KybNmgFP1H0KRBJeX/cAyCUEcOwwzFk8fIPIMzx+tsDDiCmM8onhSyE5neS9MiMa4t5OACA1OoskjXnqbPn1/DxWmqxW5iHeP4SrrPFEpRd4UFv7DbM9TcSH72Pr9hhfsogQQegP1pBn/j1YY7tPLQgJj2M6O3cn7WuQk9T9UQkfp3m5By59wY0f6+4sH1hrPfvOV4A2LwCBspdd6unN9MIDNCaHZU/OpStdJwYmPovcfPLPScsoC+6FJpQnTuQgCFVMdL7AFEBh77M/mng2n76TgvDkM1IGj4q31ClU/VGU+RiKqILM4pqSwpwQ1IB5sU9FdAorZmbJKMd3oUxbIlvNgN0ZfPm9XhDJQzcHqITIImIZiFaG/eQykC7cIktknEpCfa5oqWQGBDsHryXOdUUBQmO918xp7EcON2gS4E8MecRejBRrVUgh/r1giCN82', '{1000000002,yBK_rP2JwW_P1Vqk,1000000001}'),
	(17, '2026-12-26 03:34:54.271+00', '2aa702ed-9d3e-42c4-9f47-34753c57c871', 'mail.requested', 'NWZjODQ0ZWEtfJ+zSVt6gjH8/sJkmyDTZVH0SEXNpedlAdM84UaLSV4cH12xOwVMi5PpfIm8+yl1mV5KdpYCFkJV7AEZJbjUDSMxVskkbseqQBuBCf94KhPOYRgA5JRjDlZnTlfXeZFGNFFDlFpmkxHLg8xWKnZK0VpCGd/LU3SJGCuUi3mLTHJuA5ufiSWbCIuNfVfQ5/Ea6FxR+Wuj6rxj2zK3E1WYxGapxEPWiey+Ro+MS/TvEG6Ny7vIIrC0WlnIu/7QJyZqkcd1y6xBTHOHcSWqLLZkHs5PyZWrW7WKfrEKCANFlYhi8Qv1F4JEmRGgIO8bNkW9a2Ss5fHtHmBIC9tsQU6nF02Gd41JMJEJErENVYQh7CDkLpNptnpsupBV6QlOFnVIoGMMBJfZ+g6a32wfIXmW9j/lDQ2sVLhGkg1xRnb+ffwfri5ZRm4UgVdztaU=', '{1000000001,1000000002,yBK_rP2JwW_P1Vqk}'),
	(18, '2026-12-26 03:34:54.464+00', '17a3e55d-174a-41b3-8feb-6e2809d25221', 'webhook.requested', 'NWZjODQ0ZWHiQ8TqePZBJdoPwE81oIdBfSUj0dFRwGlD4y7Otamhc0jPouLOmUeK62nVbTkGyj/vR89f4yV4g6y3wgdy691bVf2UCQFwltmUQh9ehJanQt+5pEVo+bNa6hVsvk5M9D7G0ZECVqYBAE1IYF8RPkhaF41Mqq+cqje45Zny8PC5CNpPiLewN9DlnwwNhtuHdn4s6LncjT0RT6CexF42/Okz9ysWgzZzPqwAxsTanmNolbXxIpWSm+JwwQj1uaKYkl0ssoZCUtnQV2L3404R7NgYSTzTnGdxZvLk1f62/jdMFc86RE8c1rmgpvdo4gUif4QgY8lb8fyc5zSwM6qo4WhAL6JgBPhy/3PMbHUH0ngti7uYfw6fQg2nuWqTlWpMBzCgubSVg82ZPhOw7/p69rUlL4qa/4r0blfcyc6URjm7sVRcvR1yk1wnL1adzfqqrCWJjPEJw8atnMYKB7P4AoOHDtvTsCjgv+yn+HU2IZ74YtBpSJ4j2Fy0F9zMs/n7EBS0mpVcwo2Y4ZGcMQB/sl4ZA9BxGKlPH0REq49TmOMVAQbBAvtu', '{1000000001,FTnH5d1XSwMfKeJS,1000000002}'),
	(19, '2026-12-26 03:34:54.465+00', '17a3e55d-174a-41b3-8feb-6e2809d25221', 'mail.requested', 'NWZjODQ0ZWEwvJOXBsm14um6EMPzqevZeWgET1gQHfwjBCl7SPWWkjYCC3A3+ipL9dNA5yZEf6SszkhNooNHike7CZzs9YTDmKS1t7cWq/HYsZhqSwmleqEH0l5XyjGoamwPkf4yCm1kThUXZgR2EFnbxhjKd6+DyFYRIhoLxgx/HUH8bWNHZMPya8gR0yGWWBeZExJxKZUEDGzhFK0NcRpUMAQeT9VO1TbUpixtaJeRh58x/pejLhDSgxSNVaBeFHqwDCy05XGW4hFPbDUpuhHr4iLienGQ97+N1SpA4WGUeR2rQdleFBF6e2gXDwblBkcXBS/8naq8E3AuYvE3BlhSwCBSR2icGrnqQAXpIy1H9Z259a81GtEBf3ZiF+E2uQ4ZVomPQmeQdZjbRB7vWGumbA0y8aMii2mrZNhKJXQBNA8L6QY/jHDXNsb/Sg==', '{1000000002,FTnH5d1XSwMfKeJS,1000000001}'),
	(20, '2026-12-26 03:35:03.651+00', '4198e68d-d11a-4133-b13a-7ba42ed51d28', 'webhook.requested', 'NWZjODQ0ZWGY3Cm6O7hBY9A4xcBkY9vblAkAC0zFuiTh0xCCf92g2k4p5YEDZBrzhn6QJ2kyQ/xqjyXs4SHO/LJz1DryCMzI96GfdpRA33YO7B4E5b32Otd2GZ0mgoKG2v3ExpFVCINAgQymTlWQmfydVp7YgOA5UBcNZiqP5wY+7PcUn8hqAu0W9Te+8pU4ERApt14bzghdkjpWZxD3deB4jAVLiBVjbdSs31kTVMASHkOzy4+zGvQE2NY6cY79Ohmmd2EJ+qgcbAYb9b58KC6wMNzptNl0B0f7/Ip8ZGa1FKQsoybZiTJe4OyMIgPwKazZvMKjdry9sQCFPUOeFr/PWXKJeedhI1ctS5/mSQ8ZWXAFAc94tXX2KjKsAj5Dww7Ld/iIOhAdP9iNYN7RUYHAPwsffpFKLFW+kGK3DLo8ZHkyMT7nyyOfrlA7n3JBJXoVJBn18Ducc7+fcHh3OeyR15bU48dkax+YBMvR+RAHLligBN/Snoz1T7jxEoeEz2ZW3FiYJgwOSXZKiZh5Yc0gk73vAjmsIsNubNh4z2i1/Ua8AvD+Cg==', '{1000000010,xmWwapjCiKCPKYox,1000000008}'),
	(21, '2026-12-26 03:35:03.651+00', '4198e68d-d11a-4133-b13a-7ba42ed51d28', 'mail.requested', 'NWZjODQ0ZWFtcVDthf18Q7x6m44u95YN/ym1FiUiqiNzOrtTFaTkwVkcD4AelGRKokZHMyDK1ak9MW+LqpOS5G/6UENL5sGnnA0PmKGMav7uLJ8Iq5Bl2aJWvCZVKEd+JJv3U8moA4bPzKoEVdRx0fDEnVrXrxQGXRfwl/hYCXCf9FafLmim1VexIKsvE6scgRtZOHdLb5OnqKV4X1s9wpg5ThPbefcdSfycLQaR6b2bL7+359fipwCsQrMvbCbObqKqZ0MW2J8aJbW+Puhjaq4S1FHTqLIT+iQXmnK1dR423jByXEr2WK0Goi2PMF5bhmsC+UeMUZNBNrblPaQnJJlPp3BCr+q95vveoIT1c84+vaxwY3X5ZFYahUP/uPTETsau2yCwancRAFm8n+5+v52AnHpU91c05aSb8cR4dkZn5ajRpnrLVeKbqsYOlA06ehUulFjN', '{1000000008,xmWwapjCiKCPKYox,1000000010}'),
	(22, '2026-12-26 03:35:15.231+00', 'd80c2625-63e7-4703-b043-80ed02661715', 'webhook.requested', 'NWZjODQ0ZWFkEtqeiNcPfgy85xMlhezSSKystZXcPchXPWnthML5aPA7h+Dn6zKIJ7bRcmQ1BDE2aI7qrSpK5/yFLdWbD3dKrwyUBL1UdwzSvo3+7rXfBODAev+VjXqWBnnzk52B/IR21ZxUtpg9MaO+MmMAmSWv/R9DFRFXNpvRZJfrFeyTYRMb8McmB/nqqquMAkQHZYFXJXqOCbfZmm5l15mLth3/Qsi2ygOETMd62ZZy3Vo28cnjprLQ90JN3ume3FUTfuiYAtXN4/3YNPDURGFV4Z305dndhkGFJaX9WdNpmmDiZwLLdX9tbMWGqtVsV8zQoGg6ZrBfVhkfDs3Hs9pgLo6KgplS3ohbGmwaOw8BUnwIoZXdx/R40EWK5SrkxzZqM9UnbQLJBlEqm1hNIpa4MYkoxV+IrJas/WkY2YkxfOnAldPRBDyQ4RWNRkFUv/EtI7mRv7AkRIhpfmmjiuarZWHIUofIDJBZcxJJUq7Ah20qRhb3OmAZUDPUldmUULwIpOgzj3qOoYgBRGYXNR+cQoLdHJawvAMQdf8YKO+754Rk', '{1000000001,FTnH5d1XSwMfKeJS,1000000002}'),
	(23, '2026-12-26 03:35:15.231+00', 'd80c2625-63e7-4703-b043-80ed02661715', 'mail.requested', 'NWZjODQ0ZWHrTPl2Bu9AEYRF6Bk7UNhgluF3gAfkrEU34/2aPe/aENyA6DyccObgMF6I6ttkYSGYpgILplWlpUMDJe+VGk/udLH0e83Tm9Qe6VjdkGndtdgU8hd2dNVfxNYexXD2NN6GWLG88obv4inVWWvg5mTpy+Bq6FFhNnw+Dp6Oq+P7xlQBLXVs4fFSoeZCQDmw6jgzTv9qzm+C11PiQMYZm14xKe9VVi60PhCRp0/BGQupV3RLUQ1/nYVzk44EHaZ/MlykpaBVdsRuDRERDbihCGL0N28IazR8d6fjsv5ybJ2x9v9L1zPzJkOLxwtnDXfe1izNGAhAMVzd0+dSz2tJDhyLQ4Z9dS9/zkTdnBwqClI3+dAplF+JRqc40A7qMWiy01pRg9JSJmU69RFeljzLf7cV4LcqQcFTIbD26yzZzav5oQ==', '{1000000002,FTnH5d1XSwMfKeJS,1000000001}');
INSERT INTO money_requests.outbox_head VALUES
	(23);
INSERT INTO money_requests.replies VALUES
	('ZEhkPxuunDWh_wiHurRpBg', '', 'NWZjODQ0ZWECUig0LbuKL9X7vIo9xiyvMJ6Zd3D/mdbrhR0jEL+wamu+NRNoCE+1phLdLiNy44mg57a5Pq9qsz2MiB6njwKVa8gKlE6jkiydwY+BaLpjKPcHJjByUg5U1prvqZAIgYrs0t71/wsChR0yWyTv4B1HvtEY8btLey6ipRZEJiOg9arNySX6+PDA4VIxSKuUE/cOaNTUKIsuqGCr+P2YThcHXT/qihkjLlbk6FJ3Lc7JNFczYEiiek2WbXsPRJm7j6EjRS4gZowUmIxBpL+SocgAJIu895PubB3+nL9OFiPdreImczmpj3mn1puKtl9Q7jFO6H+e+aVuOC53VSEsRifrn4vXvzs7+/lK2H0bHQy6M5iZbbFy8bDu4lpXiOul9gi0dEcKqv+2MV5omCmzs060G0jdP1dR61Qjk2fSBfIjDvd1', '{1000000002,1000000001,yBK_rP2JwW_P1Vqk}', NULL),
	('ObkOgFvxX5CN1I6k69iFaw', '', 'NWZjODQ0ZWG43cbP8sYaXWyf/mWRkqPEnISqCXdiucHPFEYo48dctM5ae49rObRkCLCyyYKWOOiysgWchtnLJbKYLtGdhQ+czlVShehQm4QfNzy4wy/nGmI/CNa2DoEqoZmBXY1I5/madF+E3RBWe28DdfNLJ2H9gz38Zn6FJ/PbiieBwjfkPPH2v5cYJWbUdKzTFqpE9wxslQt2gUSKUkozhzMM5tY3KBWGHdXEGXtuzLT/3AYF02tB3ZVyEuuOVqtHO5OiBzZwSwgtwoEFTXlOQ5iX9Z9056y5Wq4st8dW3s4/SIj0+kTPTuqz0EjOItwHkz0HqXTaQJ+391g9OvQnCoDxQzPmC46AavnEFaiBgs0gsCS0z2NrwaGo1PsDOxlf7DVJ6saSJ5UW0kKrzKfXgenrUpdIR5z80od/d6wzfwQ3hsLbSAsyXiw=', '{1000000002,1000000001,yBK_rP2JwW_P1Vqk}', NULL),
	('_J4fOsK-kUKqrg_kkd-CRg', '', 'NWZjODQ0ZWEn0q/w+PszStqgmnm49ZocWF/cgOlzX8X/f4nQ9LCou5ANhzLJfsvHLpLb2btKfq6WLLPHMoWcxSyVQuuiaD+hByNhnsC3Isc6KJE4x0WNXQrcJd9UM3akum1zZK6OI+ftGPxbqXGz53kQPo8i/dFylRtAUvOxmJd9wWatEVNha+TtYT8qk5VP7RTXmh97SPX3FD5krLDdknqOsDDydSTyf3aTTC44rBbIt/tJTAfKqxzBEo4ZLFI1fJBFA1VtwW/rvXAXUbtg/eKstmdBKm+MwcaidmwIg89I9Mq04xvz4Ay1oqYnB4uW8jPgtrt36ngBRrqM6etuzwYOQGrA5rZz8IFb3Ferfdn+hHQoxJ/6/lP6e1A1EugCXdp+vlk7c6A8VaECQI7vPX5EuiOYSqr/FFzzba9CoiBNFjIh3pSWeCao', '{1000000002,1000000001,yBK_rP2JwW_P1Vqk}', NULL),
	('PrD1X3dwfhj2Y0tjGS0bGw', '', 'NWZjODQ0ZWHzRWsmYoZpAaKradfkCQ4FQYZoGgJI0kTi4Lz6XGWcRFRgOY7pb6cZ0M+i8YApcgh4TQE8p4HtTPHUBtk9U97NaJvD35vo3oXWSg4bWe4qx2nmbElWzGM0bR5rouuJ9xdnQNRWPJRBnlZ1oA5cro/2RbiOqJFxMz3Fqav5/pBxA01bE2KwIEHyUeKhC9bu7kxIIWoT8x0MyakKImSQJJgFtx2xHZ43RrD7L5mwSUZs1EL/UrS/YQmux856Ocb9J9BV3RZJyWQhXfCvJzGih9Ov01TopnrBpjq1DPzRif5fFqhJQvicCpJV4bOGD10gAvWvv1a481qW4a/Xlw5tjUpLH4QR1z2xl9lCRVFiukLfvFh3k7dgNvCzWQ2neoRWKc/nprt/0gRWaKszi1VIEnj/ZOgqfgzbwk5oWgIUjooEOTM/Qtv2IGe4wz/0fJNuIgL3sFrAWTkkDBc=', '{1000000002,1000000001,yBK_rP2JwW_P1Vqk}', NULL),
	('WkXYOYrCIOEH0Q8dZssAWg', '', 'NWZjODQ0ZWFTXkI85Iq3CXat2gRoitj7whtd1ZBOjVRBrOM36xE0Bue51Cr1xp2It8iyV8zXgXy87tPMpvavrMltfd/knSsv349WFPsx99Gs+l19FiDmfcF0B1kkE0dNSQtXKvYAQuqGDHZpA63PsHvBSTPF2vaT/RHKod1JSjldEUXyQXprv6VRNCsN9tIoqlqWOfCcjdnUInH724zL/eM/w3IuKlYzCyHoF4puu33UaSwwQ5osRE60aMJPfnKG+JTEITshkzRy/GkfKDP7Ex66QLlUGd8zEpupzbcabuHHXvxiilL4HN89MUc6zmDd0bQKOPOT41X+AGzSoCQNC9HxVrFaE28EkseYwI52lOGcCFawTsAu52IJlA6VR6r+DC0ejK/CHqBHI7Yny1GGwntBn3j4KguttUjoXtWo/b6ZQI6Qalx2Q0eR', '{1000000002,1000000001,yBK_rP2JwW_P1Vqk}', NULL),
	('tpoLg-REHZWM2hbi4ioiVg', '', 'NWZjODQ0ZWF2nzZlUIWFdWRAJFP4wn27SX8xA4soK5+j+J3tH8qmGuMlV9DDY0YX1EFDCJPyA4/0q+RxzBNGAc8hONpD+5XW44ymAH/IvKk4F99jivweoF+wFLYXVVyy8LH5C/TqiuZ1UPt/0EqZTOrRRI8j1iHv+9TUB+uF8SmY0xKZ1dOqZrr9mAIYxkmIJtJJFmiPKT8VEoDLNPhPQq01sDcd8dp4b+MLv/K+CsUHhsMa1/XhOa17Fjwy1oUY0jBiI2gX626DnB3W0sT1I383cHHXFzUa5zMIG34GL2Xk6m7R8PkZ24MQvPvJRRzUc3q09OHh5DXxJLkxM9RB/FmHmIFZ9WenNv8pnPUAYOYsj8d0ps+By+357oXIxKizdNPb4CTnxe93wXppHoLAkH8nLUiVAPh84AMhFugWwy8RtHxY92TDfCcgo8BZKrwgdpDbbPnw4F2tf9KhHNu7R/pX', '{1000000002,1000000001,yBK_rP2JwW_P1Vqk}', NULL),
	('cV9LqCaV9y0RgiCNMmGNQQ', '', 'NWZjODQ0ZWFuILI2V9Kqv/2+FHV9bDzENeM26/AiIzVuCxiCDrmZOYRByYCzEDoVFLhBumoANTx+ZB88j5v6NIhbpUzdoa9MwJlM7R1aL/y39laOBHUmpzuy1JEY5dS8cf4R3tbXL5gIGR7wvP0jo0GF2NP87O0bXxILHwb5zn47bc0MItPbjj92lwtoZ+6p9VKzVixGZdfNkEhBEIcBUABOrhfT82Y2K3SxlktyAcDc/fL1a4X6kmIrrLMQxs2Dk61XcgLUqBd2byM1Kn7MDM65n3Xskh7znzqkG7YhHC6uBzmv6lNkItkYZSKG3747JYsikQfJHufrIUJ1XEP77uD1r9729q+Fj3/OtioqpjjS5gODdTTMsLiOTaBblM7y+nawYi2gWTf3U9+SQ6tGisKcBtj6NfoUR6P+gO/FBO2jsIT8UyHDYJZzf7X+y5Q=', '{1000000001,1000000002,FTnH5d1XSwMfKeJS}', NULL),
	('loDOwckH00RHljeRTX0Lgw', '', 'NWZjODQ0ZWHA9rdaeTh6sG5VnAKbwRrc7tseDyv9rfX3LazzLQKPwaU7+4jJdfMsTWEPN+RWQeqOixcpJOvFggle+ZPXz4IhHchr1Ar7NvPuYeL7JIF5PG4wm3kuAiNJr84d6PxYHldINOFQ2GUTT+HIp3wFquYKIY0kP8RFe+dWUYPNs4N74tWBZ5AE7pA9CzOSPClVsfnRbh/JZjCBIUAgM79vxIeZcp3cQSbe9p6KAMMLkCyp1aHWbOJ952voy9Sd9aRFOzTKltfRgs2iQApecfXrwVSDbgo7nJR92E76VqS3SuKqo9NYd/UfvWjN+uuV3ofW9GO4yx/IXtaji2B/D30KEHj/FXjhN4BOtcuqY+5dQTK35vXIjat6hLG7lFhrNaq1XjTAgQySLdbqOh2CIXT/NOhrE+Szec3VMxgGzGWvZtMlNSzQ', '{1000000010,1000000008,xmWwapjCiKCPKYox}', NULL),
	('OPtcDZkB6U0g2_todzqGcK', 'cV_7Rs-EL4Ou5o2A3oFeVw', 'NWZjODQ0ZWEeG1ztLBth//+IfJVH5I6HLWlejABJMvVnNCYwnyiRKPauEIKNWt63+V8XTwO8JhxeIhstHgXjXk6ruRCbjZCFk/a5lVit5s37zeTfDivWjy8VKE6fFevleWRUNFyAEdEeBT+qUzTxzgDI58FTltrkvtR085Z0oPHhwkkkrpKhnR2nJO2obONwTxDbv3DbiYL4ZUJugrFOnWU9ZavGzIFqEuLgqNwsfBrk86YPA3XxsqfealSqYdC1/o0eWado5O0yBWH9Dq+hmvUxGSKqx9Vs5NAN9PM+BtJo5ZeUpiWF9tm6t/vDGDfEKBC+B9QKR+u70y8atChhlHmrTL9qMGubU0OUQuW0nOQ9aSAtCCp1q8tkxhbF2CZI5Bs0+kBKTJkxbsFtiDdWl/6z+xN6xQj0RPSxeD/PG/WMs/7ZhTot6UQ=', '{1000000001,1000000002,FTnH5d1XSwMfKeJS}', NULL);
INSERT INTO money_requests.requests OVERRIDING SYSTEM VALUE VALUES
	(1, 'expired', 1000000002, 'Bob', 1000000001, 'ann@example.com', 1000, NULL, false, true, false, NULL, NULL, '2026-12-26 01:34:50.831+00', '2026-12-25 01:34:50.831+00', '2026-12-26 01:34:50.831+00'),
	(2, 'accepted', 1000000002, 'Bob', 1000000001, 'ann@example.com', 1000, 'Rent', false, true, false, 'txn_00000004', NULL, '2026-12-27 03:34:53.242+00', '2026-12-26 03:34:53.242+00', '2026-12-26 03:34:53.618+00'),
	(3, 'declined', 1000000002, 'Bob', 1000000001, 'ann@example.com', 1000, NULL, false, true, false, NULL, NULL, '2026-12-27 03:34:53.772+00', '2026-12-26 03:34:53.772+00', '2026-12-26 03:34:53.896+00'),
	(4, 'cancelled', 1000000002, 'Bob', 1000000001, 'ann@example.com', 1000, NULL, false, true, false, NULL, NULL, '2026-12-27 03:34:54.1+00', '2026-12-26 03:34:54.1+00', '2026-12-26 03:34:54.256+00'),
	(5, 'pending', 1000000001, 'Ann', 1000000002, 'bob@example.com', 1000, 'Tickets', false, true, false, NULL, NULL, '2026-12-27 03:34:54.432+00', '2026-12-26 03:34:54.432+00', NULL),
	(7, 'pending', 1000000001, 'Ann', 1000000002, 'bob@example.com', 800, NULL, false, true, false, NULL, NULL, '2026-12-27 03:35:15.21+00', '2026-12-26 03:35:15.21+00', NULL),
	(6, 'pending', 1000000010, NULL, 1000000008, 'eve@example.com', 1000, NULL, true, true, false, NULL, NULL, '2026-12-27 03:35:03.648+00', '2026-12-26 03:35:03.648+00', NULL);
INSERT INTO notifications.checkpoints VALUES
	('notifications.webhooks.transfers', 1),
	('notifications.requested-mails.transfers', 1),
	('notifications.webhooks.accounts', 32),
	('notifications.requested-mails.accounts', 32),
	('notifications.requested-mails.gifts', 17),
	('notifications.webhooks.gifts', 17),
	('notifications.webhooks.money-requests', 23),
	('notifications.requested-mails.money-requests', 23),
	('notifications.transfer-mails.ledger', 51),
	('notifications.webhooks.ledger', 51),
	('notifications.webhooks.payments', 52),
	('notifications.requested-mails.payments', 52),
	('notifications.requested-mails.notifications', 7),
	('notifications.webhooks.notifications', 7),
	('notifications.requested-mails.kyc', 11),
	('notifications.webhooks.kyc', 11);
INSERT INTO notifications.deliveries OVERRIDING SYSTEM VALUE VALUES
	(1, 'bulk', 'walletpro_money_request_received', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}', '29d3dab3-1131-4d1e-8cac-c4f7504e5bb4', '2026-12-25 01:34:50.877+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:51.55+00', 'mailbox', '20261225T013450877Z-000000001-walletpro_money_request_received.eml', NULL),
	(2, 'bulk', 'walletpro_money_request_expired', 1000000002, false, 'bob@example.com', NULL, '{1000000002,FTnH5d1XSwMfKeJS,1000000001,yBK_rP2JwW_P1Vqk}', 'ba85873f-40c8-4f1d-b141-a7c7385c3ed5', '2026-12-26 03:34:51.587+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:51.907+00', 'mailbox', '20261226T033451587Z-000000002-walletpro_money_request_expired.eml', NULL),
	(3, 'bulk', 'credit_expiring', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk}', '32abe8a2-10a5-4741-b3ce-67f3dffe8c32', '2026-12-26 03:34:51.771+00', '2026-12-30 01:34:50.564+00', 'sent', 1, NULL, '2026-12-26 03:34:51.923+00', 'mailbox', '20261226T033451771Z-000000003-credit_expiring.eml', NULL),
	(4, 'bulk', 'transfer_sent', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}', '50c25ccd-4d87-4ecc-8e33-7c6282f8e87a', '2026-12-26 03:34:52.126+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:52.796+00', 'mailbox', '20261226T033452126Z-000000004-transfer_sent.eml', NULL),
	(5, 'bulk', 'transfer_received', 1000000002, false, 'bob@example.com', NULL, '{1000000002,FTnH5d1XSwMfKeJS,1000000001}', '50c25ccd-4d87-4ecc-8e33-7c6282f8e87a', '2026-12-26 03:34:52.126+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:52.838+00', 'mailbox', '20261226T033452126Z-000000005-transfer_received.eml', NULL),
	(6, 'bulk', 'gift_received', 1000000002, false, 'bob@example.com', NULL, '{1000000002,FTnH5d1XSwMfKeJS,1000000001}', '22bd6798-5e36-4c3a-98d0-489c0bdf74a3', '2026-12-26 03:34:52.641+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:52.875+00', 'mailbox', '20261226T033452641Z-000000006-gift_received.eml', NULL),
	(7, 'bulk', 'transfer_sent', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}', '064705a8-8392-484e-ad16-a8aa6cbaa655', '2026-12-26 03:34:53.179+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:53.546+00', 'mailbox', '20261226T033453179Z-000000007-transfer_sent.eml', NULL),
	(8, 'bulk', 'transfer_received', 1000000002, false, 'bob@example.com', NULL, '{1000000002,FTnH5d1XSwMfKeJS,1000000001}', '064705a8-8392-484e-ad16-a8aa6cbaa655', '2026-12-26 03:34:53.179+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:53.555+00', 'mailbox', '20261226T033453179Z-000000008-transfer_received.eml', NULL),
	(9, 'bulk', 'walletpro_money_request_received', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}', '1e9a43f4-4137-4ca5-93c7-1feb8a52ed18', '2026-12-26 03:34:53.423+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:53.563+00', 'mailbox', '20261226T033453423Z-000000009-walletpro_money_request_received.eml', NULL),
	(10, 'bulk', 'walletpro_money_request_accepted', 1000000002, false, 'bob@example.com', NULL, '{1000000002,FTnH5d1XSwMfKeJS,1000000001,yBK_rP2JwW_P1Vqk}', '65d53716-ef5e-482a-93ce-84141025ae61', '2026-12-26 03:34:53.677+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:53.867+00', 'mailbox', '20261226T033453677Z-000000010-walletpro_money_request_accepted.eml', NULL),
	(14, 'bulk', 'walletpro_money_request_received', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}', 'dda5325c-605b-484a-ae60-4891c3b1dc6b', '2026-12-26 03:34:54.211+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:54.544+00', 'mailbox', '20261226T033454211Z-000000014-walletpro_money_request_received.eml', NULL),
	(17, 'bulk', 'topup_credited', 1000000003, false, 'cleo@example.com', NULL, '{1000000003,OKNSZuo5rcm2zeUl}', '0a75bc0c-1cd7-406f-8822-8fcd36f45b5b', '2026-12-26 03:34:55.031+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:55.19+00', 'mailbox', '20261226T033455031Z-000000017-topup_credited.eml', NULL),
	(19, 'bulk', 'gift_received', 1000000003, false, 'cleo@example.com', NULL, '{1000000003,OKNSZuo5rcm2zeUl}', '78053624-2d8a-430f-b58b-971a7e472179', '2026-12-26 03:34:56.167+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:56.315+00', 'mailbox', '20261226T033456167Z-000000019-gift_received.eml', NULL),
	(21, 'bulk', 'gift_held', NULL, false, 'stranger@example.com', NULL, '{uob3ARQ068rEe0Qk}', '305b23b3-ec58-44c0-ad3f-62d372ef4f03', '2026-12-26 03:34:57.437+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:57.569+00', 'mailbox', '20261226T033457437Z-000000021-gift_held.eml', NULL),
	(23, 'bulk', 'refund_requested', 1000000000, true, 'admin@example.com', NULL, '{1000000000,Mca2hXAGwipnMVQh,1000000001,yBK_rP2JwW_P1Vqk}', 'd118603e-35b2-4ede-9e0d-ba0d6d0f0686', '2026-12-26 03:34:58.794+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:58.867+00', 'mailbox', '20261226T033458794Z-000000023-refund_requested.eml', NULL),
	(27, 'bulk', 'withdrawal_requested', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk}', '3032a22a-7873-4024-a834-596b192cc65a', '2026-12-26 03:34:59.125+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:59.228+00', 'mailbox', '20261226T033459125Z-000000027-withdrawal_requested.eml', NULL),
	(28, 'bulk', 'withdrawal_to_review', 1000000000, true, 'admin@example.com', NULL, '{1000000000,Mca2hXAGwipnMVQh}', '3032a22a-7873-4024-a834-596b192cc65a', '2026-12-26 03:34:59.125+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:59.244+00', 'mailbox', '20261226T033459125Z-000000028-withdrawal_to_review.eml', NULL),
	(30, 'bulk', 'withdrawal_requested', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk}', '2f8917e7-af8b-47a9-b579-8a7225d24d42', '2026-12-26 03:34:59.435+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:59.501+00', 'mailbox', '20261226T033459435Z-000000030-withdrawal_requested.eml', NULL),
	(31, 'bulk', 'withdrawal_to_review', 1000000000, true, 'admin@example.com', NULL, '{1000000000,Mca2hXAGwipnMVQh}', '2f8917e7-af8b-47a9-b579-8a7225d24d42', '2026-12-26 03:34:59.435+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:59.509+00', 'mailbox', '20261226T033459435Z-000000031-withdrawal_to_review.eml', NULL),
	(32, 'bulk', 'withdrawal_rejected', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk}', 'a9d22499-2839-4fe6-9e07-a9f70752c6ee', '2026-12-26 03:34:59.524+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:59.571+00', 'mailbox', '20261226T033459524Z-000000032-withdrawal_rejected.eml', NULL),
	(37, 'bulk', 'kyc_submitted', 1000000000, true, 'admin@example.com', NULL, '{1000000000,Mca2hXAGwipnMVQh,FTnH5d1XSwMfKeJS}', 'bb8a8782-937e-4301-b0ba-d69b9fcdf068', '2026-12-26 03:35:00.027+00', NULL, 'sent', 1, NULL, '2026-12-26 03:35:00.151+00', 'mailbox', '20261226T033500027Z-000000037-kyc_submitted.eml', NULL),
	(38, 'bulk', 'kyc_rejected', 1000000002, false, 'bob@example.com', NULL, '{1000000002,FTnH5d1XSwMfKeJS}', '8c1c5485-20ba-4e5e-969c-33f4c92953ad', '2026-12-26 03:35:00.128+00', NULL, 'sent', 1, NULL, '2026-12-26 03:35:00.233+00', 'mailbox', '20261226T033500128Z-000000038-kyc_rejected.eml', NULL),
	(39, 'bulk', 'kyc_submitted', 1000000000, true, 'admin@example.com', NULL, '{1000000000,Mca2hXAGwipnMVQh,yBK_rP2JwW_P1Vqk}', '1e9eae91-010b-43c1-abe1-5c4ee12998b9', '2026-12-26 03:35:00.252+00', NULL, 'sent', 1, NULL, '2026-12-26 03:35:00.43+00', 'mailbox', '20261226T033500252Z-000000039-kyc_submitted.eml', NULL),
	(40, 'bulk', 'kyc_approved', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk}', 'db8d87dc-e452-4344-963d-6606e65a0d5f', '2026-12-26 03:35:00.37+00', NULL, 'sent', 1, NULL, '2026-12-26 03:35:00.534+00', 'mailbox', '20261226T033500370Z-000000040-kyc_approved.eml', NULL),
	(11, 'bulk', 'transfer_sent', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}', '65d53716-ef5e-482a-93ce-84141025ae61', '2026-12-26 03:34:53.677+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:53.892+00', 'mailbox', '20261226T033453677Z-000000011-transfer_sent.eml', NULL),
	(12, 'bulk', 'walletpro_money_request_received', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}', '301d04df-5dff-4669-863c-20e1ede27a00', '2026-12-26 03:34:53.866+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:54.06+00', 'mailbox', '20261226T033453866Z-000000012-walletpro_money_request_received.eml', NULL),
	(13, 'bulk', 'walletpro_money_request_declined', 1000000002, false, 'bob@example.com', NULL, '{1000000002,FTnH5d1XSwMfKeJS,1000000001,yBK_rP2JwW_P1Vqk}', '1fa78448-707f-43a3-a3c3-1fde6e3967ee', '2026-12-26 03:34:53.993+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:54.25+00', 'mailbox', '20261226T033453993Z-000000013-walletpro_money_request_declined.eml', NULL),
	(15, 'bulk', 'walletpro_money_request_cancelled', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}', '2aa702ed-9d3e-42c4-9f47-34753c57c871', '2026-12-26 03:34:54.343+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:54.594+00', 'mailbox', '20261226T033454343Z-000000015-walletpro_money_request_cancelled.eml', NULL),
	(16, 'bulk', 'walletpro_money_request_received', 1000000002, false, 'bob@example.com', NULL, '{1000000002,FTnH5d1XSwMfKeJS,1000000001}', '17a3e55d-174a-41b3-8feb-6e2809d25221', '2026-12-26 03:34:54.586+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:54.746+00', 'mailbox', '20261226T033454586Z-000000016-walletpro_money_request_received.eml', NULL),
	(18, 'bulk', 'topup_reversed', 1000000003, false, 'cleo@example.com', NULL, '{1000000003,OKNSZuo5rcm2zeUl}', '9a9d18ec-c98b-4345-9c5d-8173b9dcec52', '2026-12-26 03:34:55.545+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:55.6+00', 'mailbox', '20261226T033455545Z-000000018-topup_reversed.eml', NULL),
	(20, 'bulk', 'gift_reversed', 1000000003, false, 'cleo@example.com', NULL, '{1000000003,OKNSZuo5rcm2zeUl}', '6379f90c-bfeb-4efc-934f-18e3466d5705', '2026-12-26 03:34:56.593+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:56.746+00', 'mailbox', '20261226T033456593Z-000000020-gift_reversed.eml', NULL),
	(22, 'bulk', 'bnpl_taken', 1000000004, false, 'dev@example.com', NULL, '{1000000004,4CpJgjeM7PgfxgSv}', '4d47c07d-99ab-45b4-8670-6485c45788b2', '2026-12-26 03:34:58.457+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:58.597+00', 'mailbox', '20261226T033458457Z-000000022-bnpl_taken.eml', NULL),
	(24, 'bulk', 'refund_rejected', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk}', '5a4a04a7-b00a-41f7-a2d8-b59030d2680f', '2026-12-26 03:34:58.866+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:58.925+00', 'mailbox', '20261226T033458866Z-000000024-refund_rejected.eml', NULL),
	(25, 'bulk', 'refund_requested', 1000000000, true, 'admin@example.com', NULL, '{1000000000,Mca2hXAGwipnMVQh,1000000001,yBK_rP2JwW_P1Vqk}', '00f2ae27-5d82-4c78-8bac-7dfbdf532697', '2026-12-26 03:34:58.941+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:58.961+00', 'mailbox', '20261226T033458941Z-000000025-refund_requested.eml', NULL),
	(26, 'bulk', 'refund_approved', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk}', 'b7478ba6-b361-45e6-9695-4faac98e9150', '2026-12-26 03:34:59.03+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:59.085+00', 'mailbox', '20261226T033459030Z-000000026-refund_approved.eml', NULL),
	(29, 'bulk', 'withdrawal_approved', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk}', 'f2003435-66f4-4370-9361-0371210ddcb5', '2026-12-26 03:34:59.311+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:59.422+00', 'mailbox', '20261226T033459311Z-000000029-withdrawal_approved.eml', NULL),
	(33, 'bulk', 'withdrawal_requested', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk}', '183e1917-aa87-4db0-88be-3e5a9b02a3a1', '2026-12-26 03:34:59.589+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:59.661+00', 'mailbox', '20261226T033459589Z-000000033-withdrawal_requested.eml', NULL),
	(34, 'bulk', 'withdrawal_to_review', 1000000000, true, 'admin@example.com', NULL, '{1000000000,Mca2hXAGwipnMVQh}', '183e1917-aa87-4db0-88be-3e5a9b02a3a1', '2026-12-26 03:34:59.589+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:59.677+00', 'mailbox', '20261226T033459589Z-000000034-withdrawal_to_review.eml', NULL),
	(35, 'bulk', 'withdrawal_requested', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk}', '4e15bbf7-2427-46b6-9dfc-c479c9d77182', '2026-12-26 03:34:59.722+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:59.792+00', 'mailbox', '20261226T033459722Z-000000035-withdrawal_requested.eml', NULL),
	(36, 'bulk', 'withdrawal_to_review', 1000000000, true, 'admin@example.com', NULL, '{1000000000,Mca2hXAGwipnMVQh}', '4e15bbf7-2427-46b6-9dfc-c479c9d77182', '2026-12-26 03:34:59.722+00', NULL, 'sent', 1, NULL, '2026-12-26 03:34:59.866+00', 'mailbox', '20261226T033459722Z-000000036-withdrawal_to_review.eml', NULL),
	(41, 'urgent', 'transfer_code', 1000000002, false, 'bob@example.com', NULL, '{1000000002,FTnH5d1XSwMfKeJS,1000000001}', 'c7c19504-2cd9-4023-acee-9d45714a50a0', '2026-12-26 03:35:01.036+00', '2026-12-26 03:45:01.01+00', 'sent', 1, NULL, '2026-12-26 03:35:01.162+00', 'mailbox', '20261226T033501036Z-000000041-transfer_code.eml', NULL),
	(42, 'bulk', 'walletpro_money_request_received', 1000000008, false, 'eve@example.com', NULL, '{1000000008,xmWwapjCiKCPKYox,1000000010}', '4198e68d-d11a-4133-b13a-7ba42ed51d28', '2026-12-26 03:35:03.707+00', NULL, 'sent', 1, NULL, '2026-12-26 03:35:13.789+00', 'mailbox', '20261226T033503707Z-000000042-walletpro_money_request_received.eml', NULL),
	(43, 'bulk', 'transfer_sent', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk,1000000002}', '24091d0c-afef-48ee-9496-7f632bf4ebb0', '2026-12-26 03:35:15.003+00', NULL, 'sent', 1, NULL, '2026-12-26 03:35:15.22+00', 'mailbox', '20261226T033515003Z-000000043-transfer_sent.eml', NULL),
	(44, 'bulk', 'transfer_received', 1000000002, false, 'bob@example.com', NULL, '{1000000002,FTnH5d1XSwMfKeJS,1000000001}', '24091d0c-afef-48ee-9496-7f632bf4ebb0', '2026-12-26 03:35:15.003+00', NULL, 'sent', 1, NULL, '2026-12-26 03:35:15.233+00', 'mailbox', '20261226T033515003Z-000000044-transfer_received.eml', NULL),
	(45, 'bulk', 'gift_received', 1000000002, false, 'bob@example.com', NULL, '{1000000002,FTnH5d1XSwMfKeJS,1000000001}', '8b0d84fa-ff60-476e-8793-8365c5ee2ffb', '2026-12-26 03:35:15.221+00', NULL, 'sent', 1, NULL, '2026-12-26 03:35:15.554+00', 'mailbox', '20261226T033515221Z-000000045-gift_received.eml', NULL),
	(46, 'bulk', 'walletpro_money_request_received', 1000000002, false, 'bob@example.com', NULL, '{1000000002,FTnH5d1XSwMfKeJS,1000000001}', 'd80c2625-63e7-4703-b043-80ed02661715', '2026-12-26 03:35:15.393+00', NULL, 'sent', 1, NULL, '2026-12-26 03:35:15.574+00', 'mailbox', '20261226T033515393Z-000000046-walletpro_money_request_received.eml', NULL),
	(47, 'bulk', 'withdrawal_requested', 1000000001, false, 'ann@example.com', NULL, '{1000000001,yBK_rP2JwW_P1Vqk}', '8521e412-13b1-49a4-849b-f40b31df97dc', '2026-12-26 03:35:15.631+00', NULL, 'sent', 1, NULL, '2026-12-26 03:35:15.837+00', 'mailbox', '20261226T033515631Z-000000047-withdrawal_requested.eml', NULL),
	(48, 'bulk', 'withdrawal_to_review', 1000000000, true, 'admin@example.com', NULL, '{1000000000,Mca2hXAGwipnMVQh}', '8521e412-13b1-49a4-849b-f40b31df97dc', '2026-12-26 03:35:15.631+00', NULL, 'sent', 1, NULL, '2026-12-26 03:35:15.881+00', 'mailbox', '20261226T033515631Z-000000048-withdrawal_to_review.eml', NULL);
INSERT INTO notifications.expiry_reminders VALUES
	('2026-12-30', 1000000001);
INSERT INTO notifications.leases VALUES
	('mail scheduled exports', '2026-12-26 03:35:45.156+00'),
	('forget old deliveries', '2026-12-26 04:28:51.156+00'),
	('forget secret replies', '2026-12-26 04:28:51.156+00'),
	('prune webhook deliveries', '2026-12-26 04:28:51.156+00'),
	('remind of expiring credit', '2026-12-26 04:28:51.156+00');
INSERT INTO notifications.outbox VALUES
	(1, '2026-12-25 01:34:49.463+00', '29723e56-80b3-4693-bf9e-715fb6b3c4f9', 'audited', 'NWZjODQ0ZWEw55gDiQeL0CioXuINCtne9iFOazE6mOSBUHilt+UCMmg/DyB1Brr4c9VI6ctdG1YxLX5eAETLSKtX5zG/s+9DaqGAOCwRs9NyOYMCgbGJaR+gOCwTsFxGtPRbhW9n3IYUFgW2B4U3LW90Tuqyjw3HrOOVGO96r6s9AGuT4bjLErziWsVJKoSmNaaks5KmcAQHOIJ4H2R/MtV63gxqdpTM8UJ2gKsICH2DGAQoHaHFSHHCpHKhTnzGjXBg9rCsoIISA5JcXfeaAehdFVjHwnGnrrwA96gBU/2iZnJ5bLgcsYfUd5Jy2VzIf7BiDJBnOm5AkMtL42OhvgzLnsldXVqCLhVYMNMpS4Vlzml+', '{1000000000}'),
	(2, '2026-12-26 03:34:51.626+00', '32abe8a2-10a5-4741-b3ce-67f3dffe8c32', 'mail.requested', 'NWZjODQ0ZWHN4299eRG1HIJIHr83XSy0X7Nl0zQmBWhkQJorSZXIpXpi3EZ6vd/g3lR1Cwe7qwUWQr+HDe/MBX9s08jqLshDEAzvjULf4kJfut5OrqZxg+eX3Y+CoQQ64kLz/aEdkY4KM5k79YVIYlBwXdEsBHTFGkLic+fCT73zyUjNH4WO99owRchXYRwrjMkw7FyDOrlO5k+Oh+GmzwfSmZ0cYy052bS7NTRiIyR7VfA88M7hl8gVrCMfc6t5sF6PYyesNi171HuyrZmOijc=', '{1000000001}'),
	(3, '2026-12-26 03:35:00.559+00', '8b847189-fc38-4c36-b795-ea73f108c8cd', 'audited', 'NWZjODQ0ZWEdAtbs9XU9NvZKhGElvk0OudlgOZMqQusFeO8bjBZeI4vP8qdz9AWJKtK7+MaL3wQth3JqAacYFM6kd2mCicBIa0fqjhZhnbiZootzVOoJLfG+8BktDwTa17TXSvF6IyEPxIDqIkC/iyys5wVC3jrBfUAPIuaVaIK6u2AT9VU1CX/C45jrvPYR2zo3YpuLxdxlCcI1Xs13jrgx/Wc7Vjor1R6u5iltuSqR8O8tU28wV4stJEw9VmevEABIQsqdb2ufu9OrhY57+z06ns61gdb+56V322juJ4XorFg7Kv2RlBaMCuifh1/Da0HIfTib1rIs6p7RL/tEYhig4A/k6MSxQcROScdeRLwJAtW36g==', '{1000000000}'),
	(4, '2026-12-26 03:35:01.426+00', '3f9df68b-581b-4893-9dcb-6ef60714887c', 'audited', 'NWZjODQ0ZWEtgxer6kK5soU/DiWc2Pdp98p5yTFrbrjjQW8BLaVl/9SC7tkz+6HX41bRUGyn7ayIBjVfA9FqBkb1drv6rQu/fRyV3NQrMGbdK+dOvQNgnt2JfntYtJLsR5aWJ1CL6ljIya1aT+1F6tCgucxqsYlc3/j2yqv/w2hbe7rE4c0QzXglPHxDIZbGfiytqNGLH00PVfXbabiLl1xEqNuqfg6f7gX0XH9x1Sb7Asy+4w7uKWPVjMsRgHXYO25+SLxkauRKt4nINNiRnbxR0K9+7boFnKnQRxgBrzWXPbETuFjLCyUBsxEGpvqA2zikkJ/T1mi/QjRN5g8MSIG9MWIY0MvvjEVAdSXnBsgbVBuQuq1IB94m1s4kneWawDjnoPj6WMVFiCc7t3IPfRY9PGFjVNndYWYnRdSzCSEUAFHIF3Ewqh8=', '{1000000000}'),
	(5, '2026-12-26 03:35:01.501+00', '8333b292-b1f9-49e7-b1bd-0fdb084d3afe', 'audited', 'NWZjODQ0ZWF12to/qWtatwgsTuu9qcnelMZtf0P2flmxxtuJ2m8S4M1phzZCjL6cckb7AZ6ZJoDA8NKJbjTeEcUy+xB0yZ+5ve3H9iq99zDTHo3+kxeGu4rICK9OxrwNBaPic8ixG2On/m2BClI2enUoz4pWgFObHZVVFWU8Mq8b4eGmrkSUq+R17vB85faFf3wv3HNKjfeW05Mvmw9wab2YsKaDwKrZ4Z2jdtTI1LmYsY6LMbBi3acriTPDTZO54rGy528pb/9jK4/2kuHkUVfE7iMhWNu/Nkv9lH7riEzQdoZ/qwWEQ1Sz43MQrWN7XR4dhdc9c+GXpGClQiCaYl5Fm62gxd3fawnPYpMDH03OOJVv+HRnW6RNfZ9oO4kWB6iuatFU6Fe/EO5rriQJG3E=', '{1000000000,3Yh7RYyo98YHCJQs}'),
	(6, '2026-12-26 03:35:13.739+00', '4674e344-e07a-48d5-9612-2f9ba86fa280', 'audited', 'NWZjODQ0ZWGXIawcUarv4xM0tE2OvG8Vmle0zmj8Oxs9eyoNo/KgyBS86cv8RXOQQMNPTNZ1VzdNGhVRLGdpyc+7pbFk2AobJgRL6EPs8xzaYbVIs7wqN8h6oshgCbHQkgaigu+sca0jIdDSfMjBdqGCoDaBUeHgIeu3rxigLFeLDTXlpihi1jJ60k3OEqweG1EWkIPv44SYZKdDFP3YCX82EAdryVlALyUv9cHyookzBmdla1f/y1eAj7v9ebIDG8wECNzDUKL82A3d0Dp1iKcQJydSKpytNXcNnuhsGuzTfM+HLI1zTcnHOX+4NIDu7EKAmtUlOKBA1EF8tTFdacJXNV0CQx2g874UPE9e6u5TV/mTGL+Rq7v55Fo=', '{1000000000}'),
	(7, '2026-12-26 03:35:15.735+00', '3cc72d0d-efb3-47a2-a676-23e1ac51f42b', 'audited', 'NWZjODQ0ZWE8eazZhpt5GEUVuINlVk9bhckQTfyomd3Oh2PxQ8t9fT3HsR/MzFz1gZZfb2+uwC4kVY846Iyc1wXj9mNLPAvKSaUnGHOQCAG4NIo9eiw/SqYwaitVB1RWRmYTp+qOS2SnXxoA6G9PZKTHUrpr160Fvz0MXRjo60X/sWUIKM9RxNL6EDP+BuLeJfa/L4xb597ntKHVVWx366YygQttxsTDD1BeqDk+tarfC9UgEYbWGf0S2jzRZROfuefDxIjvCMJw80Tsd49un2RZ6duiFomDVKe3Q7y716Kl9Hns2kn0QamEnsk+mUmqvpgu/KezF90xxiumR3MU8j7KUAiDkfkVTxX4GwSXSIzP4Vr0V/LW1nIaoAV/jmLN5spC5+DeKGYTzq8kFpWPc1yQuyplF4civ7i2OjVwoAaDP+kMqN41/i+uq7WA6ZTg24EcXtjnpXJO1NUwzGXPVNKhZiHk1M4BCU5Lsp/mAgNMe0g/Xx5dXzamT9+0q6EtjIq9', '{1000000000}');
INSERT INTO notifications.outbox_head VALUES
	(7);
INSERT INTO notifications.replies VALUES
	('8g76Mq-NAtgwf7wAiRIDdg', '', NULL, '{1000000000}', NULL),
	('ycZQs3LYNb34DLpOltgbqg', '', 'NWZjODQ0ZWGVyA7bFZ7IWmHdkdNMS0x20OqHkR9XLNlVMNHBcJS8Uh7tiDly9M6vjQlQoHIeiQN5He0n+7yqiJN8kTBl/zZPlpYIn07aZFEhgqyVgoUj8JWun9KEl87shZZ4gjidj6pG+/r+4pf0n5T0kYpEflllXp7QVBC2q7y+4Wtq/FuyMTn7vREy9O/SL6XWWd/ygsyupIN8iDRWS7aJ2XA9rN7xkBNZ88VFUZB30V16PvPl4I8/et1ByNKPWqKg1Lq4jLLRDxrBbCfzghpFgXOQsnjObAAPX2Sa2mz4EFfZEUdbS1t0GRNrOqHlzBCYZ79sCoaPRxcB1k6xDarlUA9w3FI=', '{1000000000}', NULL),
	('1IMSQ8SJEHn8CPbQe4SXBg', '', 'NWZjODQ0ZWGTOOthwy54JbBg/useHCOLVnk7kaxrETGWhsgFnG5hUB/KRdHE3OmdyTb8Q/+/XQ+o8y8pnNn6jfBjtrNF1nBvBCZzZ2sOppVriw2fuxTnQ30Y/8Vtvs4BRoxeklaocA2HUIXsbIc=', '{1000000000}', NULL),
	('gG9ObUEJnGFZbpR2ceYl-w', '', 'NWZjODQ0ZWGlj/NW8HGbzvbbumWtTYx1GAJvklB9uhbpwEnfhcK6CZB0ThnLVgyEFRFyb/D5qekB1SS0BbpJR8ghQySl+8GsmWO9AHox/PTzPTMVYGPemBx1S4a8CUgv+eBOifPZl5iqGc9dkarkgiGxySLCi8lg75M4Le03b16+GpumxPYyndCjidRTXMXNF7o/zA3fHG0t9l7K3dEPC54D7U6ILcbRjzXxOrmBfp2vhTad0VcpKekKSIPGw6yRxsVlrkLXA5tzoJETOScxMQk6Q4NQuwrLGbNnvQb+E6fuXPwyNX8USU5hlf1qaKI5LVOEVtbZVmqHmt9gjQ==', '{3Yh7RYyo98YHCJQs,1000000000}', NULL),
	('D5X0qp74IB7wgJAwWFgCrg', '', 'NWZjODQ0ZWHlVpk9Kx14jII3IdAqZLPwlucXL/lVsvCawFtRYjJePcTlHLp1jwStU8ZxVsorGGLwtSgtQiGsAOIfRhzjVSgt8zhT0lBUkH/t/tSpcqkGZSRK8u0py2bAZVn8jh4GjF9XJguLGDIrR4sN+GDUiolqrvE6774EB0qh+m0SUmemKalN79i3/jdEVQQ8X7sRpxZKGze881mOgxN8OxU0caEVY6LpjLbMi2T5DZXux7AxP3WpuGS5aOqGPO4k+ccA6G3v0qco6V0gpxLFcZeVQ2TGjufcd7GDYaZyTH6v0JAnK6g7oihhuBiKOALeq90gRHXcm5YQ4Mp+yyI865VjSLpVrSPetbb/YBIn+Q8vSS2Pyy0csTSseFNo//iZjB+2bXwIyP50X+nmCm8rIToGmsJO2It81s28V5K4Vg2mSfaFA7ngJ9oe', '{1000000000}', '2026-12-26 03:36:13.718+00'),
	('OAV6u6DZRu9CdYe3XEJopw', '', 'NWZjODQ0ZWFvfaywYvfWFMsbecA/Tbxg4qb9UQfLRJDbuIJjjBbny8kpkA2Z8J9GRnEg/ss1gX4Cu5YT459P5PxryAKAtvSgpXN9HA5a1SRjEKSe87Lsq0R3AUrP5Dv9Ogp3HZ3pnk+W2t2TCLKtPNYHHr451eerqdbJwpeOUiwEYav+O9hWQ+t30mwu+ayx90Gsz9otZ00ysEFg9yFAciQvE6RQYxQgz8ZdMkTsujfLERE+mMoyDPrYfe83Cfqz9xXtq5hkQfyHPJyn32sfznwM8QF30B7qF01mYSRvZj4tyGhEF5Qdno73YkMd1rUBlVFOchnoQAXhE+u3nYE4hZoKX4oiJ3BDCE4U4WCkBlnSPg==', '{1000000000}', NULL);
INSERT INTO notifications.scheduled_exports OVERRIDING SYSTEM VALUE VALUES
	(1, 'transactions', '{}', 'monthly', '{books@example.com}', '{"at": "2026-12-01T00:00:00.000Z", "day": "2026-12-01"}', NULL, '2026-12-26 03:35:01.498+00');
INSERT INTO notifications.template_edits VALUES
	('transfer_received', 'Money for you', NULL, true);
INSERT INTO notifications.webhook_deliveries OVERRIDING SYSTEM VALUE VALUES
	(67, 2, 'msg_RDPNuiCXxc41WNdpW5YbYMUx', 'gift.sent', '{1000000001}', '{1000000001,1000000002}', 'NWZjODQ0ZWHcxFcdQXUpkbieEiS3KvXbb3Az9dLBUVhBz5x2N3aYdkMNeLBcSAHXYWUvwOhdVDUE4uqnlMitgbyuP/Sszj7QQ4b1ZPeSiJ6RSr77X562PadJeJHtPqnWF3wX2EiWP8snIz+C2zZvEYUoGZfDQtaGWULrDIcsmu2bHAI5yzYdC/jKtnyUe443SN9bB7TAaS32/uy0cwEeZ+cqFu1QtCelkTuKdRAk8JrCX6z87QRsygvU5mRcjQ6bL+LMbIbITNUHUlBBIsiZbnOhw7o2rHkeZ2K7qn6LtxPgDdWZtbQ7Sd/BYKqf+54TgKyeUVmq7zxWMg==', false, 'delivered', 1, 200, 'ok', NULL, '2026-12-26 03:35:15.24+00', '2026-12-26 03:35:15.47+00', NULL);
INSERT INTO notifications.webhooks OVERRIDING SYSTEM VALUE VALUES
	(2, 'http://127.0.0.1:46089/hook', '{gift.sent}', '', false, NULL, 'NWZjODQ0ZWFOgcOgBg9BeECuxtkzaX/ObCj0BTu7W6llW4+oztLwqoJaEN09zqYjYjvNu3B8aTIjKDwRiCg7Ba9y272IRC3WG4cQUpiVZjLQqAQrInbTQw==', NULL, NULL, NULL, NULL, NULL, '2026-12-26 03:35:13.731+00', DEFAULT);
INSERT INTO payments.busy_orders VALUES
	(1007);
INSERT INTO payments.charge_answers VALUES
	(21, '{"id": 1, "amount": "2000", "status": "captured", "userId": 1000000001, "orderId": 1001, "borrowed": "0", "lapsesAt": null, "refunded": "0", "createdAt": "2026-12-26T03:34:57.563Z"}'),
	(22, '{"id": 1, "amount": "2000", "status": "captured", "userId": 1000000001, "orderId": 1001, "borrowed": "0", "lapsesAt": null, "refunded": "500", "createdAt": "2026-12-26T03:34:57.563Z"}'),
	(23, '{"id": 2, "amount": "900", "status": "held", "userId": 1000000001, "orderId": 1002, "borrowed": "0", "lapsesAt": "2027-01-02T03:34:57.821Z", "refunded": "0", "createdAt": "2026-12-26T03:34:57.809Z"}'),
	(24, '{"id": 2, "amount": "700", "status": "captured", "userId": 1000000001, "orderId": 1002, "borrowed": "0", "lapsesAt": null, "refunded": "0", "createdAt": "2026-12-26T03:34:57.809Z"}'),
	(25, '{"id": 3, "amount": "800", "status": "held", "userId": 1000000001, "orderId": 1003, "borrowed": "0", "lapsesAt": "2027-01-02T03:34:58.014Z", "refunded": "0", "createdAt": "2026-12-26T03:34:57.998Z"}'),
	(26, '{"id": 3, "amount": "800", "status": "voided", "userId": 1000000001, "orderId": 1003, "borrowed": "0", "lapsesAt": null, "refunded": "0", "createdAt": "2026-12-26T03:34:57.998Z"}'),
	(27, '{"id": 4, "amount": "1500", "status": "held", "userId": 1000000001, "orderId": 1004, "borrowed": "0", "lapsesAt": "2027-01-02T03:34:58.149Z", "refunded": "0", "createdAt": "2026-12-26T03:34:58.139Z"}'),
	(28, '{"id": 5, "amount": "4000", "status": "captured", "userId": 1000000004, "orderId": 1005, "borrowed": "4000", "lapsesAt": null, "refunded": "0", "createdAt": "2026-12-26T03:34:58.303Z"}'),
	(47, '{"id": 6, "amount": "200", "status": "captured", "userId": 1000000001, "orderId": 1006, "borrowed": "0", "lapsesAt": null, "refunded": "0", "createdAt": "2026-12-26T03:35:14.661Z"}');
INSERT INTO payments.charges OVERRIDING SYSTEM VALUE VALUES
	(1, 1001, 1000000001, 'captured', 2000, 500, 500, '[{"amount": "2000", "granted": true, "expiresAt": "2026-12-30T01:34:50.564Z"}]', 0, 0, NULL, false, false, NULL, '2026-12-26 03:34:57.563+00'),
	(2, 1002, 1000000001, 'captured', 700, 0, 0, '[{"amount": "700", "granted": true, "expiresAt": "2026-12-30T01:34:50.564Z"}]', 0, 0, NULL, false, false, NULL, '2026-12-26 03:34:57.809+00'),
	(3, 1003, 1000000001, 'voided', 800, 0, 0, '[{"amount": "800", "granted": true, "expiresAt": "2026-12-30T01:34:50.564Z"}]', 0, 0, NULL, false, false, NULL, '2026-12-26 03:34:57.998+00'),
	(4, 1004, 1000000001, 'held', 1500, 0, 0, '[{"amount": "1500", "granted": true, "expiresAt": "2026-12-30T01:34:50.564Z"}]', 0, 0, NULL, false, false, '2027-01-02 03:34:58.149+00', '2026-12-26 03:34:58.139+00'),
	(5, 1005, 1000000004, 'captured', 4000, 0, 0, '[]', 4000, 3000, '2027-01-25 03:34:58.318+00', false, false, NULL, '2026-12-26 03:34:58.303+00'),
	(6, 1006, 1000000001, 'captured', 200, 0, 0, '[{"amount": "200", "granted": true, "expiresAt": "2026-12-30T01:34:50.564Z"}]', 0, 0, NULL, false, false, NULL, '2026-12-26 03:35:14.661+00'),
	(7, 1007, 1000000008, 'opening', 0, 0, 0, '[]', 0, 0, NULL, false, false, NULL, '2026-12-26 03:35:17.552+00');
INSERT INTO payments.claims VALUES
	('_tX7iumOoCyNYiFM5sgrfA', '', NULL, NULL),
	('WcIiFn3RvNNBqLO3NoH2vg', '', NULL, NULL),
	('FjlsxrGjCvdJJwnAKI_AHg', '', NULL, NULL),
	('wqAsKuA3awD151b37y3F4Q', '', NULL, NULL),
	('IeHNL-aEbIMvY3BOoZxjOw', '', NULL, NULL),
	('Jxg8RqJLnz7XR2zAHf64hg', '', NULL, NULL),
	('sZMTJKCt60PQxBJwOv-Bfw', '', NULL, NULL),
	('6bouly_bgoGvYRoB2C_vhQ', '', NULL, NULL),
	('lAlVgsqf6gjXaEHdl0iIxw', '', NULL, NULL),
	('4KbTREqYw2iqgf-yMhgp7Q', '', NULL, NULL),
	('_wj6lq6Ph_h3q4nPPR8k3A', '', NULL, NULL),
	('eAmjOSuOZ6jqnOPMQJ8ICg', '', NULL, NULL),
	('OJN5ZLAmifuVJ-yJataMzg', '', NULL, NULL),
	('yd1sgyX_xoFpWTxvfAdxNA', '', NULL, NULL),
	('Bk-ApHgaiAwQ1QqL1ABsFA', '', NULL, NULL),
	('1yQ1hIX-qOiceBhroHJclg', '', NULL, NULL),
	('qfOqxiWJOaXGTghwMcsNBw', '', NULL, NULL),
	('2j-PKTd3b_Wx4JfqyF1mo1', '-7fss0YZcj6kJM3c3mI1PC', NULL, NULL),
	('mwuBwxdL0GMKokPpWOvAjO', 'Q32ZcNsZJoKyVADQPlxCX3', NULL, NULL),
	('_5PODAABBcptIk43a6Rg1I', 'CUW0lR-bvJiS83E_VHcscl', 'NWZjODQ0ZWG6UnkxODQtcxEYVeo8VK8nlAPyGsjEWkI52A35yGOS22OtQpFsSDi0cYyhLU2B+YbkeuXkbwsnw/PIbgc8ImGQdKtX/pOryQhjajSukGnSV7Zr+OSddUrPL4ohqdv/E81U5Jdzd1jKhPb0K2saQzZ7cp+ds+NaRBAAgJphnt1AM0AYiacsnIhg6sYDE7mg3hBZg5+azsJeSJiZwSVF74l87OI72d2Z1dVShAw7R7yVaga9+wk6WvuAxxL6cMlUKJA15WPOCsH+y7+fJBaD1CNr8c7erZZAF0UbjI9kFXONqRCNhEcq5FRIipdJeYoRPKWiDtKw/nFjxBuBSVI1s0yNvVP+9nWoamWwq6D2bQTl3hnZp3FPpVnhzcLqNgRIEzJJyuVufNb3AZ1opQtBIVf8xhXXVnRyCMHlRM+5+c0O+90T7P0mwP4W2G7rUW7+SSU=', '2026-12-26 03:35:20.556+00'),
	('mjmSseGcaxeIzjREG_Wc3p', 'iOhTs719oGbBtO6yLLhdJV', 'NWZjODQ0ZWEfsqOPMYXjRYlrvHyt5RqR6Dd2zCq00lWhkqsnUFI/uDn5BNaj1kb7EypWoad0C7AHg9NHAtHtG+XaWz0qzJE3Lu2vxrr8a2WAfI/qHvHxkW3EP4AZCz5HMwvuDJyBx1/qrQBsgOBHbHfB+gREExAFcs0EJxoNvD/wMZqDlYO7uevVSIyR8AHAVkWbAjEKFvq42pHEUZ8EjwsqzLfZpHpEtUcByWcfldCHqjkEDdnGO1Qy1ZpE01oNE7nXA+Fb15+Lg9yx1SKRaLKywBcwFJdiwknccVHUmIUl3dXBK0e0hrQLrdkuBWjmd/yMA4Suw4pcDNvLHMmOQei7NoQ1nCflseJX84+ETJgLIs2ewXdK/tby3bJRrs7rTLl1Nv9LdxNDZAygWivek6MZoH11Kwmz0U6WUV2tz1Saq/xPu53PgKjoEOtopu8cjvFyZLAvXh5LsQcUjJvEdBCj6sovoLlXpLjeZbZDcjfegv6GB+xRBemo2eFFE5zCulyM1tXjiF5Mjl9Cb/E38q5C+kkkoARUQzfc0EhGfMOjszZku/345LG1DJ3QlfGnVQc8QDV8tqqLkd+MzcGnRREg1UMOiaJ8MLByVkBjVPNd0JxWJa7+q9hW6CoL2UuMkzHkHJa8hh5L9Sc6vDK11jfsNMwUvQCMxHccEv4Hd9rqquT0NgNzw/ypBhx5Wl8sH9UpywAkrSWx5Vhy2tuk4GyuZvckRpnHR/ONMZTbliqLhuv9H8VTxC9zbXO5bV8PJOsJ07R9eA==', '2026-12-26 03:35:20.585+00');
INSERT INTO payments.leases VALUES
	('fetch missed orders', '2026-12-26 03:39:21.156+00'),
	('forget secret replies', '2026-12-26 04:28:51.156+00'),
	('remind of overdue loans', '2026-12-26 03:35:45.156+00');
INSERT INTO payments.order_lines VALUES
	(786911196, 561591237, 876101562, 'topup', 3000, NULL, NULL, NULL, 'reversed', NULL, 3000, 1000000003),
	(38132607, 759692444, 706756164, 'gift', 2500, 'cleo@example.com', 'Happy birthday', NULL, 'reversed', NULL, 2500, NULL),
	(633659365, 970378341, 720792339, 'gift', 2500, 'later@example.com', NULL, '2999-01-01', 'funded', NULL, 2500, NULL),
	(712549392, 312859939, 560775122, 'gift', 2500, 'stranger@example.com', NULL, NULL, 'funded', NULL, 2500, NULL);
INSERT INTO payments.orders VALUES
	(786911196, '786911196', 'refunded', 'USD', 1000000003, 'Noor', 'stripe', 3000, 3000, 0, 0, 0, false, false, true, false, true, '2026-12-26 03:34:54+00', NULL, '2026-12-26 03:34:55+00', '2026-12-26 03:34:55.076+00', NULL, 0),
	(38132607, '38132607', 'refunded', 'USD', NULL, 'Noor', 'stripe', 2500, 2500, 0, 0, 0, false, false, true, false, true, '2026-12-25 01:34:56+00', NULL, '2026-12-25 01:34:57+00', '2026-12-26 03:34:56.303+00', NULL, 0),
	(633659365, '633659365', 'processing', 'USD', NULL, 'Noor', 'stripe', 2500, 2500, 0, 0, 0, false, false, true, false, false, '2026-12-25 01:34:57+00', NULL, '2026-12-25 01:34:57+00', '2026-12-26 03:34:56.758+00', NULL, 0),
	(712549392, '712549392', 'processing', 'USD', NULL, 'Noor', 'stripe', 2500, 2500, 0, 0, 0, false, false, true, false, false, '2026-12-25 01:34:58+00', NULL, '2026-12-25 01:34:58+00', '2026-12-26 03:34:57.235+00', NULL, 0),
	(719107377, '719107377', 'completed', 'USD', 1000000001, 'Noor', 'stripe', 10000, 0, 0, 0, 600, false, false, true, false, false, '2026-12-25 01:34:59+00', '2026-12-26 03:34:58+00', '2026-12-25 01:34:59+00', '2026-12-26 03:34:58.735+00', NULL, 0);
INSERT INTO payments.outbox VALUES
	(1, '2026-12-26 03:34:54.64+00', '90f8b5da-6d2c-4ea9-aed6-ebc03275f76d', 'audited', 'NWZjODQ0ZWE0cwwcpl3LTbJr6l3yr+BJ3NYBGhBG/h3tMPkvtpWUJ3/J8sRGZBxfnZCNvA+UoB5s3k6N7P7AASwg6l7PHb2f9/FeFUYX0ll62CJZVOznEK0uviEwNlHVHyvwjIZw0nHqotos8R3RqtA37U1Pkf5sdLqQwgrrqNM2cLbZu8q65tXXgdRSSsqXTQCVR4onhG7A86ABHTs6XzJ5Ucjgftp1lbuwzOe7pcQfsWo2ZH+aGGdJNyOTg7sbcKmVURz5JG7+Kp3ILE4kY2LErUXkDSG0vxoe96wqbbd3tJMUFQOzSA6pzUkbsPWcYze+qDFmBNExNCNu6uK4jjvuq5a5AIFGGAqaTvmOnPyM2EcWGIzaywOu+cNldA3UGIn1yTPDDrkgcVg4z01N8khDfG8lMjpxnZoL8uVv7gluWXXjT6J81Ht5Mhl6sSpiHo0USjP42fl/qL2KJJic9ORcjW1/gHs=', '{1000000000}'),
	(2, '2026-12-26 03:34:54.989+00', '0a75bc0c-1cd7-406f-8822-8fcd36f45b5b', 'mail.requested', 'NWZjODQ0ZWGMvRA4HcGxYugsSwlYBTHDWxmCjAgaz+pfIq2EUtn3UZlQt/yc6w7HF63bLp89rt2bR+IfjXQceuf7m3SH8vvrbL/4UE7+pnfBs6RmBZh+ETnMEgth85ZQISl/8pHqlNqFKhU5/DucSoAWr079Jb2gPr6KAKIB7lJFkXV8l6marINDw5r81T+VHL9RWROzxd8qucsig5JpkXN+', '{1000000003}'),
	(3, '2026-12-26 03:34:55.505+00', '9a9d18ec-c98b-4345-9c5d-8173b9dcec52', 'mail.requested', 'NWZjODQ0ZWHrmyKvNFhrn3MVYJhVZUh5Qt7gx/tKoReNPx9jIS9hWY0LLLv1sfQ2bFmpBzrosAaomphQQAOWIWlBGCY4TI/RSM8jJTDQC9cU2OjMHpoJt8F+gCm93Z/nEtzPl6u4tEdTOyhEL3xZUnpeoEfJTahq377ErX3SB+VQljih9hyD426H/QdrFh8DPYU6Dx6UIYnhjtIMZAYXWxRTM56uU9dkXuT7NE/oepMzzFmyxLbv6ZYiwJu8bpgB5TgMaQ==', '{1000000003}'),
	(4, '2026-12-26 03:34:55.716+00', 'ed6db0ba-a124-4ca8-8c71-220c30530e24', 'audited', 'NWZjODQ0ZWFaPM7iybZzbKYGn3V4vfQmY3/LreyG16bgwyoahrhRn8/06EIT2W5mPVp0rkbgL4jOIuKTsbI/hOMoS/f8upwJ37guhFdbttN48rrwcuNYhn+w/QA3WJiGePDUBg6IkWNrq7p8wFBbDPc49iRJUM7fvpf7f5Oe8SDexFna2e0xYxHZ7/WiYqExK90+Zexeb/eFhUeVoSJMMcItOpi8w7+0pynCV/JoWx+F2P7gwK7ryfDvwflmThe1MaE+Q0Mog5btoeGcdmt8u4lUxO/oUfA0P09Mp/PAIJNY8vKsPe+mDnueiDBlQmjkJ+W93lQCkeR4r9X79y6ucXT31YUG0HCFTZcreKqaFld09BXK7TXd4b8gL9H4Ny1sDY8Ko6oeHxgK2xNCIyY+XKsX98Px3QymfGErPwywrJ/qdCpR7z7WsYEOt8HweLX3C2P/22YJNwparO4oelL2214kGai3jA==', '{1000000000}'),
	(5, '2026-12-26 03:34:55.834+00', '62d60f93-732e-43d3-b3c8-a4f7a1600a47', 'gift_line.funded', 'NWZjODQ0ZWE+aUL7rSesl0H7um7QxarmXi/nQm3DPq89poHlsIm6yvKEZ8829sRkyvadmABpG39A5Rn6EtBy1WtviKVB2dVtqbKli2npoZillFb13IUhKqb56RkKLRCjiFcPY5OyGatg5AZgmpgnDPG5udhefPnwpFASM7lkwzT0Vu50jlW9AH7NBqbUrCZg3S8GOdJYySjrnmkqgy3lD9/L9+RCvxnytJDnQFI52HgrCvXvUxVpuUZFy8JTK53Q3ELOZSJKWDa+D4MDIAASLZIfUsZkPSd6RC7QU/Hi9iYeWxxg/8UXL+MLK0Ct9Qc=', '{OKNSZuo5rcm2zeUl}'),
	(6, '2026-12-26 03:34:56.447+00', '270534b4-1b23-4109-8daf-13e76d49da01', 'gift_line.refunded', 'NWZjODQ0ZWHUAX0OkqjdBtWixQnAyr0ehLj6d1WOsB7Qp1FsqoiKJQCoxHzc751PKonlTvu5tU4/VjJhBXA10Qw7OKJ8KuiwldZ7Mox+MQ6AXl+neHm8TmLRhPRb2HAV4e8hmwQo7A==', '{}'),
	(7, '2026-12-26 03:34:56.698+00', 'a0b09350-471a-42ad-a5e8-a21e4e09da9a', 'audited', 'NWZjODQ0ZWGobNSDhmDUaC31K0v1rAXAkXtOvCBQetYuHSa1IDdzYJyFXhpXjNjyvDg3WB4Jft7rfvisPC+t98gwMA/e3v298aCnoKF3teWYxwqbNX6gNi6q75hwBNiLA1dBws2WSYpYXX0rGGSA3G0zr/Edf/qZydFSLbY04fcY/0lW4W3iunuJm1521ppcmIfRs3phb70tn2K0g1fF+Ps+5zuueRehd4rpq2K1+N5s20/ixni/Os6D9fAHs1/K/APZHnoQXbjcYc8Y1KxBTHnKo6UcDyND7IXlcFeB3hFk2JV/c2azHEI/tGlmhCH1Uqw/GZcc5qJT9ErxUorN78AU5vcFa8DC3Rj8Eco/hcX4wwa3jivoz78CkIVzA4uAd9H77khsJBdygQuAZ27AFSDXve/RSYcJj7/c9oOWTQq7vyImk5M0NAHTgWkcfFjknoyqEW/NrFhd+a0S6o+P06Kq/A5Z7A==', '{1000000000}'),
	(8, '2026-12-26 03:34:56.846+00', 'd206ef21-11f6-443e-afbe-f42adeaeb1ec', 'gift_line.funded', 'NWZjODQ0ZWG8BoGiEwpa1rqc+EtAE0M/zUMdfdpILb634cTMKwMP1K+guQhmOmZm/Lwu/q751C+z10AMEjOHOw4X4BH4OeStCrdMIrxvOFUXuHomFU+KGak1fUmviNzOT2KgNxWya3A8D1s59OBI6TODQAwpwB6Eps6e6avguTMi7+lJlmBw5IGG4eXGd5adIHNcbvEiU6MLUKsCnlMxIJKvAvlT+PwWQomvP4qPi9bdimyq5PcEqfrWY2hV67VVFS5A1P9XWJO7WkMBpSvfu1BoeEZ1luCY9VdszZ3fkDgdC0F0p2XBlRI4TIOG', '{Jqr5IjcqNsjzva0g}'),
	(9, '2026-12-26 03:34:57.204+00', 'ddf45c6c-e403-4b1e-902e-06805f047cff', 'audited', 'NWZjODQ0ZWFXiVbSf/sCuxlzd9phcXNW8lHh96c4IOtCuLVTV0laTU+ITc4V80KOUmqSuInKK3m62AY1YqdLN2L+7z+FIsDRzt+LsPDBsvaAZg4mYRCfokA6o1OpiGRGTvHPcTiY9yufKxjGsUTB8uoJdZdXWRpGmE2qeLIF8swD7Xkspdvcvz7UOJfA15UuA+U8lY6ef9ala2wAxR1B0GOYsnBZiqAaJeN+UqBgxU4x8vHrBINlOPqM2x/xOWA1s0nGgWTkB7pX6yfky6aBA1rLcxP3GPMS1f5nbHU71hSsY1hb0mfEfyULfbs+fIr+m8gOJb7Dt9wW5iIcLT6qrcOY76VHEOe73IKqSnTChYUczUdfGkQa6C0bZyCbwCZ7OL2kYnRSdmOkWyJ01V7uWtBTQ3ndjQAVme2tVdVVsO9PW5FM+SYtazdCD/AxH7Y+HZIK5JqfDRsjjnkHM7B0l0Bm0r3X9A==', '{1000000000}'),
	(10, '2026-12-26 03:34:57.28+00', '5e9741d0-a942-4d1d-a0be-ca9263e43a00', 'gift_line.funded', 'NWZjODQ0ZWHprKHfDS90oaF1ys82JFNc+h9B76K82UoqDyFJUzPMUcEi8Oa/F26qDQQ/n2nOloEb2wGAHEwROkxcUtE8Bh7w0+zhyfXcVMJSoX7jbc+1rAQ6Jum30mX8kf1GywKm9NQ/Dni7icsaBB+Nx8rq1wQHaoYukEvL947pqIvGeEkbDr3Wn7Ssohq3/3RYyspMZMokFpM/50dgR9/mLXwXckk5LA+l6inZ6oBDBZpoF9xwSL9ogEXVYPfSbPql/arXVI4LaFHbIBrQedqpYXaG0yw2TfrCR1dNj5Z/L8dHOVa3rw==', '{uob3ARQ068rEe0Qk}'),
	(11, '2026-12-26 03:34:57.62+00', 'bc8d9fc8-76aa-441e-8318-5773a074666b', 'audited', 'NWZjODQ0ZWFp8D+QP4UQ+QXl4o2JmuX43Yw/0tqFlhEp7LnLwjf3nMr+yatAuymdt+OUp37rX50WscayrMyrPc1+WG77ZS4g5TIFF8JbCVMhtXl8yUAit7+6IimerVMGjHu3V/F84F8WWAvAYJlCsQSd5+ZY2ItkjfbDEpIgWmPwKttwC1psa/6JXw5nMNo8+viJ2yQbCzxPfaWQYzhX/1ere9U6S6L9SdOAbBCP56Uez0VGjShs2uoYxOzpdDd6NdhM8rnWtavtWILSIbKz4NYK5cXCwbaBMCK+U0g3FZ2voaE6QugwyomzFSjv4+3v9gN1oGB2IFAiJE4Xug4q93tWZVPJOgaia+BxGCYw8AtwDCKsYdOTh4us', '{1000000000,1000000001}'),
	(12, '2026-12-26 03:34:57.754+00', '8f267ae5-b285-4558-a819-042de2f90166', 'audited', 'NWZjODQ0ZWHhOLVgTWK0cgUEtE5330ypfbokLhaDBtVeJa8PXPtmemazSLhoJWGufTXz3KhCQW49JoaYiC5AsOXzipeHrA7qJUBw3hK7+jHdLenjT7QqgmP8Keib2nxT8zAUUphbeDbGPYWUumFXRHVXRbx16bWuvV5JB9bdPt0Z6qqwlcsDISvxWfxz3wSUDgIx8Mm28dP3MjH/udXl13ZhTLTF62W4tArHpQpCIw0Hj0vnHmFEnEC5UBBRF39GqDuVo3NMb2z9eRrlRjCsPmF+KWLKHailErUSO9FwEu98C9s5XVAuYyo66Ks1JQ3pHHozDrpP7GSdxpUzZjw676fFWJoqZ5V+B1j8WY8vJZ6S5cPKVR/TiHvDaLn3VhG7CFOJZnD1JTEnMMKMrDgi4uwhxu2K2TNrLuwKcmjODJ0rN+BFuVxCE9HZcU7wri294OzOdZ0uZBQ2y65XS1icnPjZSiQjRO/tBmOgp7E=', '{1000000000,1000000001}'),
	(13, '2026-12-26 03:34:57.845+00', 'c36643fc-e835-4ca1-a683-25309a4356a7', 'audited', 'NWZjODQ0ZWFj+p9lky/7SH4wK2Tb17TX6CtZJGs8tsjcX6Ti6T6vmcxpJ6q7DtytDST69PPnhwEPuOGLGrIxyrDhgwAUd6soqvDtDcKhpvmGx5UsPRRiW4oT30NqdKlc6Spyf7KZAHDm9dw98QDPW9Rvw7F+3olZXhGg730irG4sudaCQu2nrx61BL8DQJ4+gTplbbbSqsZz7LP8HdLPk5kDh56vs7tKFJWQKORf4/cEM4uh3OxzjX1bPnIqIlsPVDvpSIRJu60xLuLMiCgxhuvwscMweCX+OH8vLH8XRiKDx7ixkAUHIWK2+1gZ+HbJMUQ6Ehc0NE3xROkp3kBeHzUoTYGlHdMIE1rKMTYsKBZkmsLgZg==', '{1000000000,1000000001}'),
	(14, '2026-12-26 03:34:57.956+00', '31baf2cf-aa82-4d42-9c52-b054b979eafe', 'audited', 'NWZjODQ0ZWE4oFtPT1Zjn4PV2Oes5tfO3p/8gW7fIPYBjWVWEoHmJasTA7IED/xrlSswPRkhAy8ribs0t3K3FF8fLgNNP+qNhP/b13TV9xwzK1e9KxnTI1zF5uE+4NHfnt2rJWFIRe/hT/6inLohgtRehjlBOWLsDmCiJj44yyus/9Q/FYmVL6wuiCHH0t0sAmMuCPMPV3Et+RdSuG/Y8lTyxe4GA+aq6Stv1GRVPu0G2VF8+LMrrZ3puiiRx8FavecCZQwdprH6o7+26+Rl0eKtyBtUzgrKSlhUTHmjek8b8i6oqTBQsLtna8NHqu54R1DgNjLLbnfG7KgvcnZfseww4IdVTEPzvgWTVOpe0RqGQVKO4oZF8JSLsOqv+QY7qW1j+abvpKZzsceak+lOer8ijqxvlrUHVcKtV6bz3FwBIVzLXXwkhJcS7TSN3GFrROaVEUG37OGmKHaalyfIjuV/M4KviWc=', '{1000000000,1000000001}'),
	(15, '2026-12-26 03:34:58.031+00', '5821f7c0-7cba-47a4-8370-1ca343c36b3d', 'audited', 'NWZjODQ0ZWGkDoeAAaGDr/AgRUc5qLkL+dh4gGjHndeYAVanYVRIVnefRPT3xRScPkfB3f/oG/2FBpBu313W51BWdIoewqKcOZ97CMUtVtVs7Fmsa9NdBfB16UE7X8CG5fCZ+fegKAW4oFTQ5Zst0/7qyN3cOHDfemZM7Qr6ZgnM/KijW5G66i8dC9d9OurEGtAi0S/6EN1gLy9V28iy9moNorzLx15MgVkeK01REMAlHqNslifrDjFRuQMlVVME0pF6KNlAunX7AxMAD0TOhOx4s0kqiVuw6XB3syf3THnjriWFSH5xc7I/Kk7zV8J1YchYVEtav4naqcZar3ELTW+KozHf09QmeN7AxgekMIW966DkNw==', '{1000000000,1000000001}'),
	(18, '2026-12-26 03:34:58.373+00', '4d47c07d-99ab-45b4-8670-6485c45788b2', 'mail.requested', 'NWZjODQ0ZWHECxfdRomP0oM9louul7yGhHmusblrr5b+U9pivwwnZW/iovB8M7jtzBt+vL9uFT/YiiSs/U/4O+AUcsWuIg651hWfZf47uI/GvLyynUWBPCH5nR1fMbGLs26JwEAC5YbAEd0aejcwq/ol6gCrW7jz69I91YZH4BWpEZMHlVwbX5sorKec8OPPktDOUk8fNo/3ZgZ/ScbT8LL49scPY2uli1YGk4ZMLsGzvpg=', '{1000000004}'),
	(16, '2026-12-26 03:34:58.112+00', '3a6fff75-4464-4d5f-8415-39d12038d59a', 'audited', 'NWZjODQ0ZWEQuqIktJmXngW+YewOYC7v0VuEpNeL1iJzHRkcxmmlCRilbhGmrwNCH8WzQvkITSP1gx7GMPKWe7lAHw0jlztG3Bxc2tW31/HS5HTW4HxMV+ZxoZVk0A3ijlatx5ZjsLBq1cbNCf223AFcApTA+uUIBz1ZqyTd0I87Ylg1B+XhY4YWYlAO13rGJhsAXCaeR6hTu9ltwbSGF3W7X1Azo0cuyS2Es/icYaEsNNtaGRFk++EQs2vvBY7jZfm66Y7l6b/j2SDd9Jl94mxBWWA78xIrj2hhF/UFHY2tYefT9cquhkAR8+DHgiCycUl7wDtYg9sjx6zVlwUu1qEfc27yO5hbSAKdgJDG+XKoXE91WjW677uw7nn6CminMw5CbKcIhlhw+k4WOhWCUnHWIepZYjCRVorITcKfL8r9oZWYUaoygTkwVXbq5bFGnQa6JXGtcy0ZgE+y/HmqOJdv8w==', '{1000000000,1000000001}'),
	(27, '2026-12-26 03:34:58.991+00', 'b7478ba6-b361-45e6-9695-4faac98e9150', 'webhook.requested', 'NWZjODQ0ZWGZzV8MG9myON0yT6cl9y2HYhORYoH8pWI4QmusCk2qCIdNKut9LR+eTZIwGL9SeOrWSR60T+zqWSLCHvRt0Y+DrMKusnJ45PmEQKNpyogWnNjWjyRAcPzy9HcKuf400Sf+9l5GtgzPQqYM48hwcs2SBUb6ZPk7VWx/Yho/LIdtQxupN3J3M+wLpFAswhuspxwOKR4EBK0t7XFjrAh8vAMCCT4JT0SHj9db1VtdZq0oxkOcYc8IR4fey+ByRYxkFHqE6BuIArDibV4JxzUfVJcDWz2iZAVri+y7wnup8nfdv7SLCecx3mp3f7J+QB/UYmYZUjIYyAiteiHL02MBhi/eWrSiY839K78oncTfvgO5ZqH2Gl8XY3cKzCrVnYPLXHWLD3un68Py82ipvoD7yX3OpxyeBY/UwusTOCqD90RMK9+p/CrqeGg=', '{1000000001}'),
	(28, '2026-12-26 03:34:58.991+00', 'b7478ba6-b361-45e6-9695-4faac98e9150', 'mail.requested', 'NWZjODQ0ZWGadwHeyKW2JMrWUhqQUyPNHnSQ1QbVe2BC3p/5xyMsYZcnvhJ++4LfnwbqpIauIHSPDwlTFHg4PzDgPZOQITRv1VZONhgOlUfWz4ohrG8gMgni4jRAx5U7Ip8d8iSm6WTGAIf77iDNhyuZf4mEnXQjzLIDeY7riEgCLGniPnfHo1/TgVYfd1nAWC7rSMQYSX5NNT5lx/R7DVNaA2f+jpO5+B4lXrnTRDp9qSc=', '{1000000001}'),
	(29, '2026-12-26 03:34:58.991+00', 'b7478ba6-b361-45e6-9695-4faac98e9150', 'audited', 'NWZjODQ0ZWFLzwOpBxShStxCKiNTjkMWwK4jD0rVA/qMVszvXJcJwBU8gm5Wkc0fvwpvWUabPZCsOeK4Ck5lPc78xbofBiDkX6VZzEPVLKgXFl4N7R9T85RUW1AuwRinTstOGL6uyFNgR5lpLZYwsYyBurrOzMWpDy9q7ZMhvs/zrrG1MvEWcUr8rMzoagwsVqlnMDPIInV+LELSBC83Nlk9Vd2/8ZL2SeeyMWqX8aKNMEq9/hW2tVJ5Yiyzkc4HwgWd1oEBWMCp33zC34AIPtUTh/gP6KHuM0hhZtA94ch0WIMHPMjV8UFb4hpo7iopL8/KysfTm27QsyDPpEbSURludD8CQDIT3kFb9meVTk4E7iBhpnUp5JwG73qvStyg3u783q1n+eItwEOeGOBGCRCm+8u9stT3hUIgxNdJvg==', '{1000000000,1000000001}'),
	(17, '2026-12-26 03:34:58.16+00', '078967b8-af37-43ad-bcda-e3f63d7804eb', 'audited', 'NWZjODQ0ZWHSQ+VgVRaNDQmv/F+PGZcty+6QeNY+SQn4daJPwRCqUoKIMjdlTHnJEM672JJnCkobpm+0H/kiJfFmBnuhJmarboBkswjM+Y7HdcAWuikMTLQCyep/RP5oiGl2g7oJdw2VWMrA5NykudsyBG0VHx8xljP5n/omekI6jNkVRBeq4yAbBy656jS8cK9uQB1u2i+a4UipQlGGKFO6XUQ+VJJRHK/D8XsTVKJXo9XhZyJI5EdYd0oakJyVQLtoKDMLkjv6LUznL4mHB0xaCP6OwuMJinw47fyl7nX7Y9QqHRXgYVAT72Xr8hPsPaecdkmyt5J7U26C/2369QiAZZ/eFnngEGLa43sfW91QazNNLZk=', '{1000000000,1000000001}'),
	(19, '2026-12-26 03:34:58.373+00', '4d47c07d-99ab-45b4-8670-6485c45788b2', 'audited', 'NWZjODQ0ZWEZniKuSqdm7Bn8SM+TEeKV0bR4tw3gm4ekcbdunr/x72a1D+BwBPJA0dAhaD825zIMmgVnIcfKqEymBw33bd5UYDJmCnerRXy+EboQj+m+Nm+Q0tYGe8TeeYjOcwhp7vhE/LEGRr9ndm+qBUkfVhJV/HIwifk+g569haTwZyUBwUYykmUe3U3AsSNrtmDbp5S98moB9J0doD19x8114QVq90I2u6l+9aiTeOfGrfGcQMy6CiA5Px/B1qHFCnp4Y8XpGA14P1jqzQh0CEkPbxXQ4zw6Lk1OvcI/cR8BMaXXIaxmBKeF8PVT5KBe/kjmtDsk2+ivYjkhTh9Pylq9Y8Xqwt97C/KlThcZahYc3m5Pbgnd', '{1000000000,1000000004}'),
	(20, '2026-12-26 03:34:58.761+00', 'd118603e-35b2-4ede-9e0d-ba0d6d0f0686', 'webhook.requested', 'NWZjODQ0ZWHuUoKntrk4h5j3xOA7FzhkIrbpU+6tzIsRIWS78+uTnjgMdORGJwcKrcflQy1dUlM2bqtb95BZMHRXPCbQvbnKUXhPoTW6PxguDS9C4EPMTmfSdgxxj/Qz8Av7r6lXQ6TEF3oDPOfvvejgI0iZjQXAk1oe9o/vY84xO0ey6+lrEdydNhuwznXIQHVS7p2D0s1jjzqZhlHPja8C6fNheUxQHfOJw0nkxuEkqfL4x1N1shUOCY5P5M+KarPauYIYCISQzLL1ThYuzUcxVO4LB9mcvucxZhqGpQpx6Sp5QBj/+nRqLKaFKQ4UAMleumFPeVxnMwZHHfwYIFPOybcmVcTKy40WM6ffY5VwLAI2Nhv3FqIH9myFp/8GXhYujwglkOBeiszVs4h0mGuBvhFB', '{1000000001}'),
	(21, '2026-12-26 03:34:58.761+00', 'd118603e-35b2-4ede-9e0d-ba0d6d0f0686', 'mail.requested', 'NWZjODQ0ZWHReChsyhIk1dMEC/L3U/K1Mti5p4GHTeXF11pGcLMiT5lbKlNrg05oH26fDooUp4XVwjK0iUR15WJKsCD8iGbpybgkY3Te+5VVOWhomvTh0ApKA9cE24wO0yGFy11vOdpDWKE68PeD6iA73urMl22316VEBUN5Qj4VZrFzSvBlPJui/TdAd038YxGjn9JYspCkHxoPblAEVRLjLMmNy8OinCWZ6QwOljfLBDAe7OMb1xOzA8RmvZzCG55L4MIw196NX3Z6Y/vehuc6ZLb/D9beHeCQVdT6rKR6V7j/haJ/xgXwXSh9I3B6', '{1000000001,yBK_rP2JwW_P1Vqk}'),
	(22, '2026-12-26 03:34:58.806+00', '5a4a04a7-b00a-41f7-a2d8-b59030d2680f', 'webhook.requested', 'NWZjODQ0ZWHy66JIpU/pIHEhUY7Ftfd12ri6IA1pE6QthXNfF7gUhhcV58qOu6X7BmfPAd3fs6l8jbKCo3bQX6WMPiUi+fKg7AbbXY6nD/8lsnw4mAFSNRGWUoIo5qQp8KBQ3l4RIDqMPaAQG+SFzSrDWtsqJPcNFip6XlASYs3Y1EkUgyXHsEJbDUOLAroJrd2skR2VA6k/3pKFJdXPLduuv8HkPblYD/EUnQemPWIDseGvR6on91FdPbKE7snTZGJRsxqj8KlgUmqXIwldNReNYGrH02NSH2MWD7ysp4vtuEnvDZ50je/ZgsMd7/oJx+FYdeMU3lhMgjmElNjPsAYIUMwYT8a2jdZjsb5d/f5Iru/0tRGVw2MMl9Jrjgi4lYM+uQgos4NwtOOOVTvCbJsIghXSBmIg4rskpvA+Q5zXNoUSXPfxOqV8S0qt', '{1000000001}'),
	(23, '2026-12-26 03:34:58.807+00', '5a4a04a7-b00a-41f7-a2d8-b59030d2680f', 'mail.requested', 'NWZjODQ0ZWEWc1atQ8LGK8z+/we2orhbbmWq1qMexl2XjgzJT7y6iBSDeVXhP5qH5Rlk9O9jkVXh719GmCBb/ZIOMdD1mfY2eTr0wZJu/HefYlc3TFlVQ0pmhs1du41B/mbOzLgZ+Jdfk/Tlf0xJdBt6drjYI2qzhCFToZkt+3PW0kVkMwQDMJDxZyUNdxLiGrRqUZXk4zxpO2NFbwUDh/LL/KM2RGd46y5wUhF7sb/RaPg=', '{1000000001}'),
	(24, '2026-12-26 03:34:58.807+00', '5a4a04a7-b00a-41f7-a2d8-b59030d2680f', 'audited', 'NWZjODQ0ZWEbweZPuQixX4OO4kKYDd23YsT13mHHVPB1TU+ctBny+AP6F+K8jhabrNeH1uTAK60hNyOQN2s+0R5z75AM54UlweO9Oi9gKmD0gVqzHTnQZjPpNLe9hDE8FTac8hExnjKIYGAisNkWNoGKpOlZxpKX7zcAWEg8LKxT9TsOt1Ny2XxeXyDOqqy9uFBVl2fHZ7Kvy4qlz/gl4VhcoucUHR8di6Kfa7nrkk2VE3K+cuAnw/kTKFN0hrFR7ofLpgyrvVFiAhZSe0iK8g+B4VAZEdgMPqE/lj/TP9lyaC6Rxxo8qcnsrLK21Dj9Y/ACmeZBVJtp7PycWYeK7E5fDYhpEktC+lXXGf3FhVtpU4UmxKposfpsvrKTzwmodSSwtxVDuoOiuFjKGjcQpr/Jjs5ELjMC3sKJAhg=', '{1000000000,1000000001}'),
	(36, '2026-12-26 03:34:59.403+00', '2f8917e7-af8b-47a9-b579-8a7225d24d42', 'webhook.requested', 'NWZjODQ0ZWEfEg+aOsYtyNMpbbqQknG7fj/07zrVj9sIAb7VsuYDptNSoq6VbiQZZfnBR7LVQl9ZwHPEte+RrovqaWoPLS/Swau1Ur3wiJyjT39AhnyiCRLbDna4vP7sOMgFnyneCQqgzttaNtBQDl8hU+DFe9Vw4kCwtKWySNxqUMyN8dm5EmJWNVGsSXAnP+neeEk3AneaNTlW8/hSVwljkIqD3hdmjf53/BqcpSgy8D33G86IxWXnNa6KHY54e03xew3fENkqcvi6FJLQ8MoCrQ3igMHX/C0q6s7eQhKz0iIJf8AgiTZCizqWABOlLcLYcdfmDd0Wz9ELTIjqqICmB9x2xJXL5nRffQ0T0m2ofdP4oCY4Y84l+ypONbAtifrXEWkP8bVqRVqevNNN1FJeV9Kq/If1tZc=', '{1000000001}'),
	(37, '2026-12-26 03:34:59.404+00', '2f8917e7-af8b-47a9-b579-8a7225d24d42', 'mail.requested', 'NWZjODQ0ZWHVxt2vWIGmVDoxPrCL5RiuRdia2YqdRap4TXSYeyH0mM6T4du23FOpl+fScQuW8/jrCTmXFsrXX4njBedoJf9YLyOTVQN23MggXPYQzkI3lLmV+QiaEsb+ayA8ZcdRIBlvIlKJidJ7Y8gExlHved97PLEYYTohjH7Bsx9Nb+SFmOKAzbjVxb6Vk0mg6aph6yYX6MKF9Bb73ZI03jC7wuVSgT5IFFrb8zLRcGkE6yuyaCluZXtIBfyg0JN5aL6CIaHOfiiQw7GYSnBe/8SYt+ox5bhPNQ3F', '{1000000001}'),
	(38, '2026-12-26 03:34:59.404+00', '2f8917e7-af8b-47a9-b579-8a7225d24d42', 'mail.requested', 'NWZjODQ0ZWExUG2UmEHYez9zil0pms0ZQrkYs0Z4uv5OTKbMfxIWWftOJFCcOBwoowRsx4uQL4uZHYMMrlU3KN/2xd80D7eliO8QPwtcpPHmLSYJVtBCUwmvBa1YVUrABMTz2/1aMYAdnzA32KHFO/23vUsPWuiTkViPVVeuYK1NtEUc4oQEpOv7OM5os7JN18kroWRyUfcLjVkCE3zT8a7Qh494Bwft0JWeI//AgNK8JhK9cf+jugAu6798hQ7qdioZww2S1G0rFe+fNhm+Ig==', '{}'),
	(42, '2026-12-26 03:34:59.569+00', '183e1917-aa87-4db0-88be-3e5a9b02a3a1', 'webhook.requested', 'NWZjODQ0ZWG3X9RuETNIyGt89CeU/87VpuoFiUApfVWiaP4BCHG9rHVoUrpAIGm1kzb/uZX3+fkeo3zdO1PgPTDmSRqo4ZPt5zuOchJYdO6Uo9waD5mL35/j5JqFcSk7CQY+WPJuUO1T9tbGvocZ+K4bdnCvDiqJRswf4BTQgKrcPOwJOGFPudbgJbHS6WQQlAB7BUcrVmkC5yhzZixliUx8LZu2W1YfsHlu3v26sS1QszubLufkiAyi2r4aLZgyNo2iad/IuFQhEbsTzvQ104GxXsfQ1DEWP2Ik1rnOdmYyXrIhc3kEDxAfAv6h71GlAJqp+Cr0JmYnhhjDbc45RTRNKde0e3MU0ZCORawk6THErIDYIGfdDbVpibdD6ZidJIbJt6bG0/7xNBusSL9bOZCLcTAUrfaTD5k=', '{1000000001}'),
	(43, '2026-12-26 03:34:59.569+00', '183e1917-aa87-4db0-88be-3e5a9b02a3a1', 'mail.requested', 'NWZjODQ0ZWE9Mq1LqGYfzek/BWxABJR9QykrxuDTdig3fXLXnLezWX2uobbtQT9PFHKJfga/TspTk9XK1gDRnYlZVHUz2IjGw6Xx6lRUe8GPqmSazAdnGYUZ++4W+erV5zXT0ckEaEKHCI/siWT7FqHo+l3idusfj/XTHa4qqJF7kxxdjQ/f0b3G6xWeqFeHuBvl/nDiYS1033ZDrqeby+yx4q/TWOcqEYU2tElcRbUCUe7xr7pgv6+G+6+p0HRoibq169ot5J6wsODrM04LNGvYqu9CrfMhwkySwhp2', '{1000000001}'),
	(44, '2026-12-26 03:34:59.569+00', '183e1917-aa87-4db0-88be-3e5a9b02a3a1', 'mail.requested', 'NWZjODQ0ZWHpXRXae7oRylzYdnPra51UGmJ5hUlQ+nQXVharedC0q0Kab8iAz19/NMw2Di/85xrhJg4h/fCUWrW02J1xekLgNmP5efcKOLiKrmUMuOIp2iD4W9pycYbao6RaFhIxqXkvvxnot616UN5zuDxoLzg7kjY8pW4J5ysH/SUKAcQjJu0DAXnwf47NIL4L8+7oD1DGroUGxf6Vd0IpUuZmiKgoG64xrlhjI47e2YG9H6Rz2c70pTpMhaz/2hmI2b1hpjzvNGwTxvoP4w==', '{}'),
	(46, '2026-12-26 03:34:59.695+00', '4e15bbf7-2427-46b6-9dfc-c479c9d77182', 'webhook.requested', 'NWZjODQ0ZWGA/E7NP1CQdDNFxfcSsRuppftVNARX6q/OXP5wzuIbHnGW1l3JP3KrgvnHRLkd8yOiebWxytiK4Ckv0aGYytmAgCS/H2rZBOE+mFiRg36SGifUKtA4jMXXGP+F9aAftBRsvYrEJ3t6AeirVJk223Le3DrOyKPelj78OR1QMwwYdH766XfoqATUdIi27uK8xvAMUnycDsVN8Z3n70TBVCWernuVY3mMjR/YSFHbDNcLYuR6tV95YKGcPSnq7nRL59kekQwN51pMbCWX/zHHMOcFjDRyTX0ZjPcNy6S+IS5yEowjBlyodCRLimZGOfE20Lo73qDlIDEFWwuNtTNVRQpy6gQFJ5syiQ2PNYr/v2geAnmpKMccic1x9LEI/A6K/BeHJz14GNvvnwFEnRDvcIN9LG8=', '{1000000001}'),
	(47, '2026-12-26 03:34:59.695+00', '4e15bbf7-2427-46b6-9dfc-c479c9d77182', 'mail.requested', 'NWZjODQ0ZWFFWEibbt1MV2yyNSzLr01hjLzXHzrB1PkYagjfPgWPwVqNnsxSZBrKoynyvDzAqzJThAPX/gKYP5J0L8P4CKPY89a3EenNTASw2EOGh10mBq0uKbqUDB1JxjiVk+zFpK+9LXaUIACc8gQTkJoYO4VNoo7VkSeCZ69ErJ1AnoB49ap7NQD30rktum55aI/8HtptT2YuMGXqFTLk3EDTR+L8grIA1AFljOP6M5uCz7++BTbMhc3XBmlV/THvQb7BUb9fMNiyobSCoLXSycKbk4eGPypqj8PU', '{1000000001}'),
	(48, '2026-12-26 03:34:59.695+00', '4e15bbf7-2427-46b6-9dfc-c479c9d77182', 'mail.requested', 'NWZjODQ0ZWGLTk4YEsmzzt2rO4ifqh/Ib7O4rBt96h319MdgDNxPVEX7dJ0ItUONOSXhdBpc7ZiXwRX4w/pGctoQ8661Da6NWRjPYyYpxei1rMJLovHAw/RbW9SkuUagQkL8uwHyGNUDxViKScNOLecy9crkhE0z0a59RUuLXhic8Go2yIMMfFlY6///M2YsdjlyGxzAX7g1L4E/eTeHC5LKaH3dbgxDaDhvouMCmOI/t8DSl8xGiVZLV0PYVEZ6c6gqi/CbMegSZfXdvFyhQQ==', '{}'),
	(25, '2026-12-26 03:34:58.889+00', '00f2ae27-5d82-4c78-8bac-7dfbdf532697', 'webhook.requested', 'NWZjODQ0ZWEaX5+DUFtMr8crVObGr1yEeo+hf60M5wI/56Bk4XVno1xjnFjLwXV6G9nKawhg8IXrVZf25j++8Py2b7SOBmnVC74jNaUcA3I5HBuS3UoRUnMozXmd2gRy9vdD5pVEzaBK/60VwXoHWuDN96iG1+V9np/DMo2dkQ4JomMRzdOVp/etLlx6OLPizlcFStukmpmjrRHwk71vQTrv2TCusvpDVEus2Z9xKuuR5ssLpUeJssOzhFzkcy9IPPF8PJtFNf/OSIx4/3FxuDkkythebI+XMZ0brQ8/95xy1BsugNQtoh3Bhsz5bxiTEgmsSDhhwoEy7uYWArZ5vdvxQyZnA5aMZmJDuKo4lCPYrgUamGNZMIYQT+gkZpxpFw/AuSDV+NPWBMZAwIp5B07hrCFV', '{1000000001}'),
	(26, '2026-12-26 03:34:58.89+00', '00f2ae27-5d82-4c78-8bac-7dfbdf532697', 'mail.requested', 'NWZjODQ0ZWGgqDIzRRbAQGJr0QKKICxYVJsdVsQPbXZ49zlWiVebWaueu+nXESNQTrXJRtAGVY/087x4Zlxt/CzxXo+jXcczZD4jZgUHPdNIYJs/c78adQe7aV5u/Qz0YDY4D3uVhglmG3CST4oZvhECLw2gSfCGsOqk6+mxcRRXDGBU/U95Xvn0T/1NY6Lpys33QH7FNVvd8oq04Y25lua9TEDiBJv78Qhpw4Yr1BZqpEkUblzOTF5CoDEgwjs5iUoIm1N6ckol2bKrCTr7ULqP2P9ba75fVjscC8ucEpBSg3eihONwVwUCKx4Szeki', '{1000000001,yBK_rP2JwW_P1Vqk}'),
	(30, '2026-12-26 03:34:59.077+00', '3032a22a-7873-4024-a834-596b192cc65a', 'webhook.requested', 'NWZjODQ0ZWHJa0x7ClmN9NHX/37fSLQ3ehZUZvHrQGq8TWy3MyO55EcBmvlSFq4Fh80v/+iySTz9b2HnjSFSXMePqU8zREhBRd7evUH4gdrdQ8Gi69OtjRQzc0M24+fLNMp3I6Oi5R62LUnhkoM2CBWbzoPCeDK5J7cZGHVIZW1XGnSH8V3he2WSqrEKrIpZXMtShwgBp0vZ+iDtjpCjaFwKC92ELUinyzlSJqG0nxLSC1+JlCgeEHReC2FkyWbDwUeJoZtp1CGofbkTQVmATQsrtBGabP4DBVX3RpkzNpE7odxyiqPURxnUI4yNAKpvI8BRvehpG7/XzjDdk34plgWFoUrO9xl/bASnFxmdF1wuRsOTrIjE9CkboOyxvJjfYFdBrmcoekrdLHux0Y9SyCCdEl/e932QYzk=', '{1000000001}'),
	(31, '2026-12-26 03:34:59.078+00', '3032a22a-7873-4024-a834-596b192cc65a', 'mail.requested', 'NWZjODQ0ZWGhZrc7KAdfrT9ThJkNmiGPjLdedxVcJ8/PgI6R2bHH6p4a9UssDwjK1ArllG4LTtKXkyyYnCUxmqXbU7QBfcb9FYOQhSEX6oCGuliC45ibh8DGmNDnJZhReFjFwntiz8rmNcJpRzQ9Ml3TbvbxPrOpfWzjPuuNrUooFXMMtfVjp7GA+/oHYntvOLmiDswbTq3ag/ynYECqCodp3ro0ThOFQDuMRZI9sQhAMbgVq+i0V5yo7ZX/gVt5Qzd8Y1JUmTkrjZCHUE68TegnGIG2o1MG69+w22iT', '{1000000001}'),
	(32, '2026-12-26 03:34:59.078+00', '3032a22a-7873-4024-a834-596b192cc65a', 'mail.requested', 'NWZjODQ0ZWFNVWuLqEPqtHRe52Gnlz5Yl4v9kYWUaxk+j9+WE2ZOXwkcanQDxbZm/WiSsX38pH5cFV6CWCfkWt8o3OcHX0fctdIjh3Ug0V4mk/3OuVFqjuODH3HcbKNpi4CQtRAy1sKIUwGskccAaFvTE4rl8hshhKfVdNR2aNbwXagLHY1xnsMGVxSJ0Y0KNcfHKHUN5VjRx3g4KsbPQ6eBHK82f2EmHtO47iCP/F3fOEZ0Hew82zkeWh0oekUA0H+QemFo8Ex/d2YPZtJajw==', '{}'),
	(33, '2026-12-26 03:34:59.264+00', 'f2003435-66f4-4370-9361-0371210ddcb5', 'webhook.requested', 'NWZjODQ0ZWHMFfeAHkNEdmoGYQt6VRenOgmjHFBmVAFiVMu1m5Vp0t3MiF3sF93FL/ePITq0Hx5yGXP58m6MP72WbAX9vo4mgsWwYd4xprEJBPSG31Od4tOICpnOmAtcQP0Fa4isNYsAh5+7YKDIAhuxq2F7xEEbuxaURe5x9hKyY0NFc1qNue/h1kHg87b2do3BpD9WptRKnfZqsvIVGI8qPptD0dj2LTmWaVnqJ9syvv1a9gVc7MIw8voSU0cyOxL+SETfsf0BROcowKxbUp9P2xN+dh8DeLoLl8xZ7NHOlMcJd7FJ7IwS4+u9+JKTSTInx8aWCKdeIaLm+2HlUpX2F/sp/KQ//DnoaRHynfdoCqeIQv/Em11OOYsNrQgyWtdVBMOs4ctQnGS1T+BKHgMwZt5jVQsbpUbyNrvo', '{1000000001}'),
	(34, '2026-12-26 03:34:59.264+00', 'f2003435-66f4-4370-9361-0371210ddcb5', 'mail.requested', 'NWZjODQ0ZWHCgb51TSQ2ehkyusPgMGTs5cf0SAdnUTepB7huD2FdUHu1+J0irhpF/DmmbWu1SPWhAUH2zVKBL3aDsAABWNyxz8AkCpSVZX0xu182y0AthFIR5iQRJAhujcJ68QdjYyLqaV1eNFw7HK0DY3ooYN0V6DQv+OhXu55ZSKIIHMOTGhTmTx9MQI1rUWeeSd5I1syOZUqh1cJq9dfaKa7UFK+d0pV143dxkKJQ2CaxlACkWej1NTVnynGgwJGP6G/xlFrSRqMiDkbwDWRUwRdt4f1Qr+L6gnU=', '{1000000001}'),
	(35, '2026-12-26 03:34:59.264+00', 'f2003435-66f4-4370-9361-0371210ddcb5', 'audited', 'NWZjODQ0ZWFGc8729CQpsO2qW70sIcaB82zbhUZ5BC4kwkpWEnIg2sZeUUsUDl26qPuvavTqAZIvp7u1D9e7lZhWOqpRRW/0LZXyz+RLsVo8SynSEC4XPsYpZ9DG8RyEE2GQvbWIZeJ+3eGK3qHzTJLer3vlBaJ47aJye2zVn6EHWd7riXFlRCHBsoNCL/r1CaD5ye0r5bCEi7YGWg+SjVZcdCnnGvp02tr6g1n9OSfs09H2lsdBlaGJfKsyFka2utRCRNnn0WxxdaP1dVgI+DpGV7xIdB7WUTc7iYk/LuRVt8VKUu4gKwsmF3+/CcHWNBxxazOsnKRdD/3zjmusrjNVvB1Tohw0bEPDAudGfz2s69EHR7geur2wPuIk8opV/GCr2BCzO+HbDJQ1ajD3B4mohCO9Ux33WnvdcB/yBlsD03haFMVOVH9hi69L3rBOYuS8+9ThwA8V', '{1000000000,1000000001}'),
	(39, '2026-12-26 03:34:59.503+00', 'a9d22499-2839-4fe6-9e07-a9f70752c6ee', 'webhook.requested', 'NWZjODQ0ZWFy302hcH52BoaSxVBFt+z02W680WIIxaSGDB4Z7piA0Civ8JpLiUlUmB5b1zBfnAtKkCSnVY7ukeorDkbvNNvhGqqHzurVewcKtkoYVN/JjojFQuoykpaeUVseGu0GIqZ3phZxjowX+wud39VMHlwVi8U36yTZ5B23hKOuG5ijASQUGtduYNm5smWCspKnnOm2dS4NvLmUfOabRDchpsuxpoxfD4343YfOUMazawMto16fwlhgLIFkM/UcOuxpp52dow92IsPeB+OkVgu/rf19wnfLX5385UyzAMmEjQTgK0LHLtQHozdYq3mn2bAZQRexuGNAwq+KCE9jXy4cMP/3F5b5MgzDVgUlqnk00ZSQ27cfEo018srmnOrC/8q/vPWHoUgU4KGKcg5e5lwhVFSL3V8=', '{1000000001}'),
	(40, '2026-12-26 03:34:59.504+00', 'a9d22499-2839-4fe6-9e07-a9f70752c6ee', 'mail.requested', 'NWZjODQ0ZWGbozJd5Y0B2tBYIRaT79oKBPtSP7dIKnjf1U00XLCLHDJo98UO1G86epxa8cNycQ440qxc/6d1e/Vln1wvRPh6kLdhOLttl4Ou3N9je61oHdZYrhJNHwzIotIsmyHI6RRoTIlHa7AK/aRgG1yCQueEelOMjYW2J9WJTWZYmYO2S0LyYHQLTyJ7Br/bJF5xykRT7l4WEeAD6xpGrczxUjwHehYFv887GdPl8LBwEB0XbBYYHmZAoGfvqlyMiu9Nqx9bXsOjta2UA4nZrXGIVNohUbuZ7kI=', '{1000000001}'),
	(41, '2026-12-26 03:34:59.504+00', 'a9d22499-2839-4fe6-9e07-a9f70752c6ee', 'audited', 'NWZjODQ0ZWELtVQkPBfKQV7drQR78hzORFfuyNht5dHl/RK3m01f1SZ2Zl3dJsKfW8BGScBIbGumb289qqV4y6spOKibaJTndKeJgGTeDZh7fGzi3hJbd3lnlsDBRs8iJbmsbE7qw75Xl19WXTFuTFzM6L4eTNk7PGYmRFPz8rNalOUMiE5TYmCquXSThO4qmLeawgPmVjYMmCS5/QZsjomIafhVPPmQ48y7V3NwPIqfYWKnL5nUpVrXdzK7c2CZnAxAdB5p6Ku3FK1NzCedQBCy5MYXLhdzUKHO2wxVs9YnWMOIJ235Xti49Dz7oADbbJnCtgbQka9ku1tWaUXk1NM1FibszCW3PzrSF55d9ZqcvIAUu/Nx7yOrayEVZI1n76hCjMZQTgIPwwKnmyeAo9nAmrvRdya9rf+1OdxNxFgZJuvQoy1dqaYkpmrxxp+fanx7O6U=', '{1000000000,1000000001}'),
	(45, '2026-12-26 03:34:59.629+00', 'f78e8efe-4b98-4750-88ab-ffe764aab1fc', 'webhook.requested', 'NWZjODQ0ZWFYVI6CdVQ78SbNkWD0BO28XFg/8g17y9fuiivWtQKg6YHuIAbd6LWlF2u9dmEvdybrA76ygmdn/COY179AawNt+ut2bn4ZQclkwqbkvr/Od7RiVY/3d29S/1plLKdqCxWuw34XOyBWyddDqLorio4rnrnq9reEn1xv5KW6qBJQioJIpFVBuylS4v87z+toKkOePyJDG+q/0IcG8KCKsK/7pGb7A/XyZSzuxpP4bnocTAH01RyWPCMdr3MXQysl5bdU9ca5skV7X+2dANODO2N6HxDRwkMBz59oOoYqzekju13y5ggqo9gdsJ90HJLhBtWk6JwF6VLBFgHSyHoC4QFZecrGC2+T88AorUqCVb12EIfAncaJsIaPy4uSL75JbhCOvdSH0v4G09lnaIK+tfELTTLOEQ==', '{1000000001}'),
	(49, '2026-12-26 03:35:14.722+00', '022e36a2-9e40-4bfa-9b7a-f31c5297a3ad', 'audited', 'NWZjODQ0ZWFJA/Ez2+NUApSkowyOc3JqrLJzcAoKMOEvko7nscu6h5Ec6FIibeeKErtq4aeuvpLlxF3JHfwW8nlYkdqvNb6FDp0UU/hjrKOhCtE2W8Cz6WIzeXXccoELl2K+2wVP0q3cf3UYfwPcPqaaLNz63iCuQr0LwUMh34sZxK4MIgmiP6xDMBmOlA/X0C9qq2sgougwBYsLWt+KJdOnJtUqzILeOEKmKR9L2NWt9zCnW8iL+a7D+40XZARIUiAXu9vONDkrJFCL2JYU7ocUQ1u9Zy64IEt/mgIA3hkiZOpeZKjYLHzbbyN16OAh/bl+GbmF99gbZnGID7mYcfQYjyEWcN1X8vcwoQ8nwPkcyByi1lT4Ue0=', '{1000000000,1000000001}'),
	(50, '2026-12-26 03:35:15.558+00', '8521e412-13b1-49a4-849b-f40b31df97dc', 'webhook.requested', 'NWZjODQ0ZWGlx5BmybucHqMZmecprBcFJCSlK7X2+IQRiQPYjvQJ9ORUM04LR/YCcymrdRfS+EOytyVF2g+1DVMJACZ42GYRoHSSf72CUrdkIFoaodjO8OFzas/e5wRaL82fMh9gwvWtdJgQmRQtT1xZeIdihGjsXw02GsPoV9f0to5UmFnc9H6YfmLKIRuLHpMXLzbWNopjQlwx/fXA2kIvdhs1z9YOvTv27Y1tfMmiKg4N5UIx5H7vHL8LoPiM6Ljw4FCXIX3C1RUqWnQ6tAgHrC38fHJ0Dc2GemnRxj2FEDZ3MUZR5ytPrkEs0FRqWv5Iop0Y31/negS9pfu6ORbYhrBqER259AezPfPIdqc170FvPeKhG9xn1POaS+TSZCvXI6GxJV+9MMZdZp4DgAqpyxQvhui1/ig=', '{1000000001}'),
	(51, '2026-12-26 03:35:15.558+00', '8521e412-13b1-49a4-849b-f40b31df97dc', 'mail.requested', 'NWZjODQ0ZWEvjwBtcEq454nuNEIhR5Nw9rywIvWCSZLFrdb4S2yC+t6df3XmOsswMjJvk3q0hglx9DWssCCIzSKNTADSxH3LxdRDidizoDQCucg0EJx7jQnPVfrMM3Jpvt/oFN0UA2qEF2b+6tkOrOLhb6aWB4WNQdxVYKMkkyjv99XsTNaI+xBAECeX85f0Ri6UEWjgWxEuYcIvQWm2AY+IEdA6OBakpAb/7qhQf0YfggdZXtZJLdSpdkocyuhZfwrLsCc+NoYCnX95b2YA2Uidyqun6DgY3fpw8Yhd', '{1000000001}'),
	(52, '2026-12-26 03:35:15.558+00', '8521e412-13b1-49a4-849b-f40b31df97dc', 'mail.requested', 'NWZjODQ0ZWHHH0dsZ2tAlQeeFM2O1846YN9g62VAUK5YpE45NTZ3b0AZDNg36WIXVktmuekkec+trJbKjxjWWrfk2JKzXMv7LmPe7NqVV3GJWCY2AmFNu0sz/lx0O1mu5BDeAi1+4y3ZfEETVeqHPToCYMfVIQ4J+M9yfcMFSMlsk/pYW8pRn2Zvu3NJm5qm7YiV2WQKcLEG/WAU3DcaXTDUfCUT/Qv+lyH/NJrmgnjtEDqVr/FrMR9U+wgn/7uQQXEk3wGhDUn0sTdrtMPvNA==', '{}');
INSERT INTO payments.outbox_head VALUES
	(52);
INSERT INTO payments.products VALUES
	(876101562, 'topup', NULL, NULL, NULL, '_wallet_gift_recipient_email', '_wallet_gift_message', '_wallet_gift_delivery_date'),
	(706756164, 'gift', NULL, NULL, NULL, '_wallet_gift_recipient_email', '_wallet_gift_message', '_wallet_gift_delivery_date'),
	(720792339, 'gift', NULL, NULL, NULL, '_wallet_gift_recipient_email', '_wallet_gift_message', '_wallet_gift_delivery_date'),
	(560775122, 'gift', NULL, NULL, NULL, '_wallet_gift_recipient_email', '_wallet_gift_message', '_wallet_gift_delivery_date');
INSERT INTO payments.refund_requests OVERRIDING SYSTEM VALUE VALUES
	(1, 719107377, 1000000001, 600, NULL, 'rejected', 'It came broken.', 'Checked', '2026-12-26 03:34:58.76+00', '2026-12-26 03:34:58.803+00'),
	(2, 719107377, 1000000001, 600, 600, 'approved', 'It came broken.', 'Checked', '2026-12-26 03:34:58.882+00', '2026-12-26 03:34:58.981+00');
INSERT INTO payments.replies VALUES
	('94NBSBFW6cx5OgpIFCCH0Q', '', 'NWZjODQ0ZWFnwnVdeYMEbd3Apfp6lv1DJRNs5hJ6ZV1Gg1jpwVZer5XpXtxPf8hBoxF+4dkoQy7o5aClvBmoxI925zUAnusD8Abf0yy9cW+EKOmAAUZt6l2pOzRKoVylAB87r5pFpQtEMNIspgTW3go18sQrSdfos5N6w8cl9dbkwVlMpGHHOEFQwtKkGJKNJmpqkpLXgqcfkfy7ZuZdHmP6aRSCD5Y+JMU4rzggQEZquIUvtSal0VN9P6YxsoabjUftjfCS2TpgxBhHIhBSUM7JHUwufI5ZPFZTofIjZMg2pw5Q9caEkGglMUEJz9LBqWP9osPTYdjMvWm5ZHzQkZza0nqd', '{1000000000}', NULL),
	('rsGAwavlRX0pv78xCWZ7Hw', '', 'NWZjODQ0ZWGU7VgnMpMy/rhr2QlRum7srWE/CKVTyWcDE+WLVSrYRlB7jJUSKqMjU7/1KPhjjfzGKUntqYq+zH6f7efMQpw0iNs29CD9DOoh+7+3CrkWIzuLCwv5iOaQnXctbDL5mQ+YVE4qVs4c/BKeGiOvh4IfmaAj7dy2QTouaTKpb9ZyOSPJW3yUfZYVJtXRgOZM8jg1Qvg/F++J6AEPSE6k3oWZljdc04nkEClwuzsoysIgq3SjhpbK5eNc0UJNsiEc0b55dKPoiUA/HOG0L6zlqivg6eKt2U5zDD75ov4dTyWWd3+cb6f1e5C4gRTVmX/WZRT79qot/y/+mGQJzpM=', '{1000000000}', NULL),
	('s17Kj74MPrm3xNTYMzDm6Q', '', 'NWZjODQ0ZWFjKRMFt0JmOgju0FvFYwKu2ueqka4eGTAMQJYTfyc9Kx06dVPYZ/tS4AOJT/hKCVKqE16f3epF/ZZK57+Zn717+mh7JKC12DESc3PODReagQuI7nWhpYBdEDr0a49q/Dn/LIizMzzt2V5ca0nb1ZUpLWxRmszckWeX1nbNl2W4H0bIp2rlbUhVZfIIlko3awAykiSo3eZTirts1MuxZ28y7aUAReC6zAJ3YE1IY+kfhFwbrt/oB3k2MU8KmKQ/njruBgk77Ej2pN6KNkXPfoXgeucf7wNhZ0nYL3Zim+Mm6U8IBnbDlCLiKQ8MjohRDQ+6JijgWqjFwKlqkpQ=', '{1000000000}', NULL),
	('m7NBReKoUmsOb0qS7O8Fig', '', 'NWZjODQ0ZWGZvhxnLelhplwyrCXLh8Er4j+75J4VpFH/lEEkp/tm/LORFXpWZwck6NyzHneceT5/4j5/C4RItlS3NcuQcS9rAxsqvy8Tv8Z9E8amOdjVbcjpkxBxQGaFapB06q50HPGsoZaW77ZGE2lujMwnbA3PZYHNKKUKxLbTOzE2EO+XEKWkMrIOq3FbEBmEXNP7PuacC58OSOJm2EWD/ql/BWIvnBWkRjAzhvqnW8BHWJhhQKVOJO7/2MEIaLv5p01/DRsch5d/7k5eDpt1S5YllecJN9ZP1Lmj1qcMwWsMTv2vb982x4t4uF24Br0ICDQVqP3vSqApWtG4aLA7dgw=', '{1000000000}', NULL),
	('XpfjqRQDbylHqyEu75Jzlw', '', 'NWZjODQ0ZWFeA97ksThGHCjqv/kgekTMYwbLpPCNbU+ZpEzKj50LE7uJfEWL5dlgBbXqaqz4azRfhJtpkllRViAOuc7Lm3d4650bfOyRTrBLy5MzhOTWeVAIHeXs/++sVMgQL5yJ2eWr5lgT2urkq519XweMS7WXAnZELN5HBh+0X59VkC5JAybIfLO83LpXe1IBzdt6es/sZ3P10BnNswQz0F01bILbndvubCL5aDCdSyaN6GbW1Y9QdTKAKUEfSpuHZ7xHnMiSJje/5khSYv5nYvuCBuMvQTaPNR3L3F6/SDff7TJ5g2BBZetMSz0Cm+bvpm2QkUlXxw==', '{1000000001}', NULL),
	('kaLL4xCmXE931NCONO29eg', '', 'NWZjODQ0ZWGeoz7x3CmXEFd7edpovd57k9xV+hcn4/x+53Uql5Ur6eP5tTHUYyYtC0DLRC3lrSYaZuzLf2ilshFDl0ITHyuTpwibOzqNjZwSyx/4Mm+4oKJ31Sq9MFBuXQ+0wNJgTMOyDFF1ZuzDVFvOlZZReWWoe+ge0Rslr+DOInxoMt+2vDGLP1pAwiGGLV5KjfxYoU9tuzCOmYfNfc5QzxeWnvvE+Owu96E5z/WttRq5X8ht9OXXOwcqEDWlpWKAeS3Zmra21evs3Ut5rtvmavcw6tMwg5xAH8tL95hX3eB0A01kqWe4uK6G1UxwgDWJkBUNlyCO3OnjuCBIdG1oBBUh9Qx3TCw0iIlb1C+wxpkpwco=', '{1000000001,1000000000}', NULL),
	('8vYOXPG9OBRm0H0iTIYAVg', '', 'NWZjODQ0ZWGSnzA7BTpKqeJn3BHz+fLcQrdhsjeyHwtW26Zl5gQN8UFpgCCU78xr/6ZNYDSzIZI9mzc3Hi+A56FMEGZ8pyQE2kRkdoUddI4oQ06mK/vfJDXX2OFsrVrCLKjUesZ5Wt8G7lYhVgl2d3mWq8SulR1ZG1bAXNOBPkOi2ZQiNmqZgOogC7RpCeQZS4onat/brlvpKGwPgx+zesBQNVYI/B1Jor+QsqqheeHCnAv6Zan7y+SEXWEgHEZzEvP3wIZxjYjWk8wUCEK39WO10/6U5g3QPPB7N5HM/E/roR8cH3TOyWUwkb18yV/8NmXSmU8Ra3wqOA==', '{1000000001}', NULL);
INSERT INTO payments.shop VALUES
	('2026-12-25 01:34:43+00', NULL, NULL, NULL);
INSERT INTO payments.shop_customers VALUES
	(1000000007, '1970-01-01 00:00:00+00', 'customer', true, NULL, NULL);
INSERT INTO payments.withdrawals OVERRIDING SYSTEM VALUE VALUES
	(1, 1000000001, 'approved', false, 1000, 0, 'bank', 'NWZjODQ0ZWHOdwCVydTgatoK+wRqcOslUQODaCvv6xxwwuhcQDgV9SfJLzUUa9WbS+1eZUDXxB7w0cOM', NULL, 'SEPA-7', '2026-12-26 03:34:59.042+00', '2026-12-26 03:34:59.249+00', 1000000000),
	(2, 1000000001, 'rejected', false, 1000, 0, 'bank', 'NWZjODQ0ZWHYJ//KXPmKuErH15U6bPDtH+8ib2JWTdjGCAqQG2Ag/tHWGohKMlIDxzZeEnU6Nft/VQtx', NULL, NULL, '2026-12-26 03:34:59.377+00', '2026-12-26 03:34:59.5+00', 1000000000),
	(3, 1000000001, 'cancelled', false, 1000, 0, 'bank', 'NWZjODQ0ZWF9pnXHxT21w6PySAX9lSmcCh4RoaFoH9jsoibsdPCDwQ/eRSe6DAU6hqoSNz3nODC1yCpe', NULL, NULL, '2026-12-26 03:34:59.544+00', '2026-12-26 03:34:59.628+00', 1000000001),
	(4, 1000000001, 'pending', false, 1000, 0, 'bank', 'NWZjODQ0ZWGkf/8zkrCODlNWqI/I4f9ewI38j3i7/k5yiQ+ihHcahvo3CvKmvVF9Dvm25O+xqU7PD7Uj', NULL, NULL, '2026-12-26 03:34:59.67+00', NULL, NULL),
	(5, 1000000001, 'pending', false, 1100, 0, 'bank', 'NWZjODQ0ZWHqhahzBGwO6k5fSHSEtnJYZgmMYb3p8h2eMpgNmGWYhH+8MThSk7IavvtDEane3KocsElQ', NULL, NULL, '2026-12-26 03:35:15.489+00', NULL, NULL),
	(6, 1000000008, 'holding', false, 2000, 0, 'bank', 'NWZjODQ0ZWEjVLvElsozN/HQuGGVO/27wx8eTLIWHB/jt+BNKGHOY/IF6toKhg/49EITw8hYpCu9Tq61', NULL, NULL, '2026-12-26 03:35:17.543+00', NULL, NULL);
INSERT INTO public.wallet_migrations VALUES
	(1, 1, 'platform: used secrets 0000000000001'),
	(2, 1, 'ledger messaging: outbox, checkpoints, claims and leases 0000000000001'),
	(3, 1, 'ledger: home, note keys, snapshots and customers 0000000000001'),
	(4, 1, 'event store: events 0000000000001'),
	(5, 1, 'accounts messaging: outbox, checkpoints, claims and leases 0000000000001'),
	(6, 1, 'accounts: users, logins, keys, settings and the audit log 0000000000001'),
	(7, 1, 'transfers messaging: outbox, checkpoints, claims and leases 0000000000001'),
	(8, 1, 'transfers: codes and guesses 0000000000001'),
	(9, 1, 'payments messaging: outbox, checkpoints, claims and leases 0000000000001'),
	(10, 1, 'payments: products 0000000000001'),
	(11, 1, 'gifts messaging: outbox, checkpoints, claims and leases 0000000000001'),
	(12, 1, 'gifts: gifts and guesses 0000000000001'),
	(13, 1, 'money-requests messaging: outbox, checkpoints, claims and leases 0000000000001'),
	(14, 1, 'money-requests: requests 0000000000001'),
	(15, 1, 'kyc messaging: outbox, checkpoints, claims and leases 0000000000001'),
	(16, 1, 'kyc: submissions and files 0000000000001'),
	(17, 1, 'notifications messaging: outbox, checkpoints, claims and leases 0000000000001'),
	(18, 1, 'notifications: deliveries 0000000000001'),
	(19, 1, 'notifications-templates: template-edits 0000000000001'),
	(20, 1, 'expiry-reminders: expiry reminders 0000000000001'),
	(21, 1, 'webhooks: endpoints and deliveries 0000000000001'),
	(22, 1, 'exports: scheduled exports 0000000000001'),
	(23, 2, 'accounts: accounts that somebody else may control 0000000000002'),
	(24, 2, 'transfers: QR codes 0000000000002'),
	(25, 2, 'payments: orders 0000000000002'),
	(26, 3, 'payments: shop 0000000000003'),
	(27, 4, 'payments: charges 0000000000004'),
	(28, 5, 'payments: refund requests 0000000000005'),
	(29, 6, 'payments: withdrawals 0000000000006'),
	(30, 7, 'payments: what paid orders have not collected 0000000000007');
INSERT INTO public.wallet_secrets VALUES
	('5fc844ea');
INSERT INTO transfers.codes VALUES
	(1000000002, 'b5f007e3-555a-4595-a23f-f057d8a39acf', '$2b$08$dh/pA/xHXA9IYzEkb3isl.AkaZJcXv7IovlBU77u7sAJUl/NEJVle', '5fc844ea', '2026-12-26 03:35:01.01+00', false);
INSERT INTO transfers.guesses VALUES
	('b5f007e3-555a-4595-a23f-f057d8a39acf', '5fc844eayR-PZL-N1NMD8La5iL04BdkZuQgE3ZLcswXHftx0Ee0', 1000000002, '2026-12-26 03:35:01.131+00');
INSERT INTO transfers.leases VALUES
	('forget secret replies', '2026-12-26 04:28:51.156+00'),
	('forget old codes', '2026-12-26 04:28:51.156+00');
INSERT INTO transfers.outbox VALUES
	(1, '2026-12-26 03:35:01.013+00', 'c7c19504-2cd9-4023-acee-9d45714a50a0', 'mail.requested', 'NWZjODQ0ZWEgiGA/nemxragK1Df58lIqLzC3FInuOPSPBtJLWUbMt/B8D643cgoqBn902lNTv1eRAAs6mM1ISPWHicMfmPH5V2WvVxa8ZZF//kjRlBGy9z98sU2U5RAqZaR5KpPFVjqXnGczUsqsEioZ/F8ZIux59xXJfCCMkLJ2RA+gacCXw5/o4whCqVCo33fqslv+wVyTDWWVE9OCu46XMYKA9pnW1RWKl7zuq5TLDxpX8ZnNe9btwOnevNZlTRtLn/D203m63KI+i0CzTj40ux6HwSza0XQ1nrGONHPvBQysYMeVzdqcC4iQW2Rpr84/M0y4Hcll11ZKJxlF1Xuz0NTAUOMuWmzr+w==', '{1000000002,1000000001}');
INSERT INTO transfers.outbox_head VALUES
	(1);
INSERT INTO transfers.qr_codes VALUES
	(1000000002, '4YQgu-RkSoBO1X8pcHDMAA', '200');
INSERT INTO transfers.replies VALUES
	('aA4BZoK_RJAax1CI3Fnhyw', '', 'NWZjODQ0ZWEDPLY9NF0u8O1sVAheQhcqMYI+BUFti3iMHWzxruS/t4XFTJdCxd8j7ZWbWVv1jvY0A7U2v6mvtp1nAzLaerm8ZB0EgePIiiBRrObWvvIq1NBIHnilNm1pkhpvvSs3O+WfwnefkvR46zwlCqMYui/2/8Na2X6adQOQzAZNLikikzqmphfSLDTMvkDCgGSo+pJ0lQcse75ziRL9HonkL3Y4xKxL/Jx9GwhgPvCEdSB028k=', '{1000000002}', NULL);
SELECT pg_catalog.setval('accounts.api_keys_id_seq', 2, true);
SELECT pg_catalog.setval('accounts.application_passwords_id_seq', 1, true);
SELECT pg_catalog.setval('accounts.audit_log_id_seq', 71, true);
SELECT pg_catalog.setval('accounts.user_ids', 1000000011, true);
SELECT pg_catalog.setval('accounts.users_serial_seq', 12, true);
SELECT pg_catalog.setval('gifts.gifts_id_seq', 3, true);
SELECT pg_catalog.setval('kyc.submissions_id_seq', 2, true);
SELECT pg_catalog.setval('money_requests.requests_id_seq', 7, true);
SELECT pg_catalog.setval('notifications.deliveries_id_seq', 48, true);
SELECT pg_catalog.setval('notifications.scheduled_exports_id_seq', 1, true);
SELECT pg_catalog.setval('notifications.webhook_deliveries_id_seq', 67, true);
SELECT pg_catalog.setval('notifications.webhooks_id_seq', 2, true);
SELECT pg_catalog.setval('payments.charges_id_seq', 7, true);
SELECT pg_catalog.setval('payments.refund_requests_id_seq', 2, true);
SELECT pg_catalog.setval('payments.withdrawals_id_seq', 6, true);
SELECT pg_catalog.setval('public.wallet_migrations_id_seq', 30, true);
ALTER TABLE ONLY accounts.api_keys
    ADD CONSTRAINT api_keys_key_hash_key UNIQUE (key_hash);
ALTER TABLE ONLY accounts.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY accounts.application_passwords
    ADD CONSTRAINT application_passwords_hash_key UNIQUE (hash);
ALTER TABLE ONLY accounts.application_passwords
    ADD CONSTRAINT application_passwords_pkey PRIMARY KEY (id);
ALTER TABLE ONLY accounts.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (subject, counter);
ALTER TABLE ONLY accounts.audit_log
    ADD CONSTRAINT audit_log_pkey PRIMARY KEY (id);
ALTER TABLE ONLY accounts.checkpoints
    ADD CONSTRAINT checkpoints_pkey PRIMARY KEY (name);
ALTER TABLE ONLY accounts.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (key);
ALTER TABLE ONLY accounts.erasures
    ADD CONSTRAINT erasures_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY accounts.leases
    ADD CONSTRAINT leases_pkey PRIMARY KEY (name);
ALTER TABLE ONLY accounts.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY accounts.replies
    ADD CONSTRAINT replies_pkey PRIMARY KEY (key);
ALTER TABLE ONLY accounts.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY accounts.set_aside
    ADD CONSTRAINT set_aside_pkey PRIMARY KEY (consumer, "position");
ALTER TABLE ONLY accounts.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY accounts.users
    ADD CONSTRAINT users_email_key UNIQUE (email);
ALTER TABLE ONLY accounts.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY accounts.users
    ADD CONSTRAINT users_serial_key UNIQUE (serial);
ALTER TABLE ONLY event_store.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (stream, "position");
ALTER TABLE ONLY gifts.checkpoints
    ADD CONSTRAINT checkpoints_pkey PRIMARY KEY (name);
ALTER TABLE ONLY gifts.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (key);
ALTER TABLE ONLY gifts.gifts
    ADD CONSTRAINT gifts_code_hash_key UNIQUE (code_hash);
ALTER TABLE ONLY gifts.gifts
    ADD CONSTRAINT gifts_order_id_line_id_key UNIQUE (order_id, line_id);
ALTER TABLE ONLY gifts.gifts
    ADD CONSTRAINT gifts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY gifts.guesses
    ADD CONSTRAINT guesses_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY gifts.leases
    ADD CONSTRAINT leases_pkey PRIMARY KEY (name);
ALTER TABLE ONLY gifts.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY gifts.replies
    ADD CONSTRAINT replies_pkey PRIMARY KEY (key);
ALTER TABLE ONLY gifts.set_aside
    ADD CONSTRAINT set_aside_pkey PRIMARY KEY (consumer, "position");
ALTER TABLE ONLY kyc.checkpoints
    ADD CONSTRAINT checkpoints_pkey PRIMARY KEY (name);
ALTER TABLE ONLY kyc.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (key);
ALTER TABLE ONLY kyc.files
    ADD CONSTRAINT files_pkey PRIMARY KEY (upload_id, "position");
ALTER TABLE ONLY kyc.leases
    ADD CONSTRAINT leases_pkey PRIMARY KEY (name);
ALTER TABLE ONLY kyc.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY kyc.replies
    ADD CONSTRAINT replies_pkey PRIMARY KEY (key);
ALTER TABLE ONLY kyc.set_aside
    ADD CONSTRAINT set_aside_pkey PRIMARY KEY (consumer, "position");
ALTER TABLE ONLY kyc.submissions
    ADD CONSTRAINT submissions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ledger.checkpoints
    ADD CONSTRAINT checkpoints_pkey PRIMARY KEY (name);
ALTER TABLE ONLY ledger.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (key);
ALTER TABLE ONLY ledger.customers
    ADD CONSTRAINT customers_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY ledger.home
    ADD CONSTRAINT home_pkey PRIMARY KEY (book);
ALTER TABLE ONLY ledger.leases
    ADD CONSTRAINT leases_pkey PRIMARY KEY (name);
ALTER TABLE ONLY ledger.note_keys
    ADD CONSTRAINT note_keys_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY ledger.opened_empty
    ADD CONSTRAINT opened_empty_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY ledger.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY ledger.replies
    ADD CONSTRAINT replies_pkey PRIMARY KEY (key);
ALTER TABLE ONLY ledger.set_aside
    ADD CONSTRAINT set_aside_pkey PRIMARY KEY (consumer, "position");
ALTER TABLE ONLY ledger.snapshots
    ADD CONSTRAINT snapshots_pkey PRIMARY KEY (format, "position", part);
ALTER TABLE ONLY ledger_view.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (account);
ALTER TABLE ONLY ledger_view.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ledger_view.keys
    ADD CONSTRAINT keys_pkey PRIMARY KEY (key);
ALTER TABLE ONLY ledger_view.roll_ups
    ADD CONSTRAINT roll_ups_pkey PRIMARY KEY (quarter, account, type);
ALTER TABLE ONLY ledger_view.wallets
    ADD CONSTRAINT wallets_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY money_requests.checkpoints
    ADD CONSTRAINT checkpoints_pkey PRIMARY KEY (name);
ALTER TABLE ONLY money_requests.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (key);
ALTER TABLE ONLY money_requests.leases
    ADD CONSTRAINT leases_pkey PRIMARY KEY (name);
ALTER TABLE ONLY money_requests.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY money_requests.replies
    ADD CONSTRAINT replies_pkey PRIMARY KEY (key);
ALTER TABLE ONLY money_requests.requests
    ADD CONSTRAINT requests_pkey PRIMARY KEY (id);
ALTER TABLE ONLY money_requests.set_aside
    ADD CONSTRAINT set_aside_pkey PRIMARY KEY (consumer, "position");
ALTER TABLE ONLY notifications.checkpoints
    ADD CONSTRAINT checkpoints_pkey PRIMARY KEY (name);
ALTER TABLE ONLY notifications.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (key);
ALTER TABLE ONLY notifications.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY notifications.expiry_reminders
    ADD CONSTRAINT expiry_reminders_pkey PRIMARY KEY (day, user_id);
ALTER TABLE ONLY notifications.leases
    ADD CONSTRAINT leases_pkey PRIMARY KEY (name);
ALTER TABLE ONLY notifications.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY notifications.replies
    ADD CONSTRAINT replies_pkey PRIMARY KEY (key);
ALTER TABLE ONLY notifications.scheduled_exports
    ADD CONSTRAINT scheduled_exports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY notifications.set_aside
    ADD CONSTRAINT set_aside_pkey PRIMARY KEY (consumer, "position");
ALTER TABLE ONLY notifications.template_edits
    ADD CONSTRAINT template_edits_pkey PRIMARY KEY (id);
ALTER TABLE ONLY notifications.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY notifications.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY payments.busy_orders
    ADD CONSTRAINT busy_orders_pkey PRIMARY KEY (id);
ALTER TABLE ONLY payments.charge_answers
    ADD CONSTRAINT charge_answers_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY payments.charges
    ADD CONSTRAINT charges_pkey PRIMARY KEY (id);
ALTER TABLE ONLY payments.checkpoints
    ADD CONSTRAINT checkpoints_pkey PRIMARY KEY (name);
ALTER TABLE ONLY payments.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (key);
ALTER TABLE ONLY payments.leases
    ADD CONSTRAINT leases_pkey PRIMARY KEY (name);
ALTER TABLE ONLY payments.order_lines
    ADD CONSTRAINT order_lines_pkey PRIMARY KEY (order_id, line_id);
ALTER TABLE ONLY payments.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);
ALTER TABLE ONLY payments.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY payments.products
    ADD CONSTRAINT products_pkey PRIMARY KEY (id);
ALTER TABLE ONLY payments.refund_requests
    ADD CONSTRAINT refund_requests_pkey PRIMARY KEY (id);
ALTER TABLE ONLY payments.replies
    ADD CONSTRAINT replies_pkey PRIMARY KEY (key);
ALTER TABLE ONLY payments.set_aside
    ADD CONSTRAINT set_aside_pkey PRIMARY KEY (consumer, "position");
ALTER TABLE ONLY payments.shop_customers
    ADD CONSTRAINT shop_customers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY payments.withdrawals
    ADD CONSTRAINT withdrawals_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.wallet_migrations
    ADD CONSTRAINT "PK_621366f722b5640eabd73c2476d" PRIMARY KEY (id);
ALTER TABLE ONLY public.wallet_secrets
    ADD CONSTRAINT wallet_secrets_pkey PRIMARY KEY (id);
ALTER TABLE ONLY transfers.checkpoints
    ADD CONSTRAINT checkpoints_pkey PRIMARY KEY (name);
ALTER TABLE ONLY transfers.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (key);
ALTER TABLE ONLY transfers.codes
    ADD CONSTRAINT codes_id_key UNIQUE (id);
ALTER TABLE ONLY transfers.codes
    ADD CONSTRAINT codes_pkey PRIMARY KEY (sender_id);
ALTER TABLE ONLY transfers.guesses
    ADD CONSTRAINT guesses_pkey PRIMARY KEY (code_id, attempt);
ALTER TABLE ONLY transfers.leases
    ADD CONSTRAINT leases_pkey PRIMARY KEY (name);
ALTER TABLE ONLY transfers.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY transfers.qr_codes
    ADD CONSTRAINT qr_codes_code_key UNIQUE (code);
ALTER TABLE ONLY transfers.qr_codes
    ADD CONSTRAINT qr_codes_pkey PRIMARY KEY (owner_id);
ALTER TABLE ONLY transfers.replies
    ADD CONSTRAINT replies_pkey PRIMARY KEY (key);
ALTER TABLE ONLY transfers.set_aside
    ADD CONSTRAINT set_aside_pkey PRIMARY KEY (consumer, "position");
CREATE INDEX application_passwords_user_id_idx ON accounts.application_passwords USING btree (user_id);
CREATE INDEX audit_log_at_id_idx ON accounts.audit_log USING btree (at, id);
CREATE INDEX audit_log_user_id_idx ON accounts.audit_log USING btree (user_id);
CREATE INDEX claims_retry_at_idx ON accounts.claims USING btree (retry_at) WHERE (retry_at IS NOT NULL);
CREATE INDEX replies_forget_at_idx ON accounts.replies USING btree (forget_at) WHERE (forget_at IS NOT NULL);
CREATE INDEX sessions_user_id_idx ON accounts.sessions USING btree (user_id);
CREATE INDEX tokens_email_idx ON accounts.tokens USING btree (email);
CREATE INDEX tokens_user_id_idx ON accounts.tokens USING btree (user_id);
CREATE INDEX users_id_idx ON accounts.users USING btree (id) WHERE ('administrator'::text = ANY (roles));
CREATE UNIQUE INDEX users_username_key ON accounts.users USING btree (lower(username));
CREATE INDEX claims_retry_at_idx ON gifts.claims USING btree (retry_at) WHERE (retry_at IS NOT NULL);
CREATE INDEX gifts_attend_at_idx ON gifts.gifts USING btree (attend_at) WHERE (attend_at IS NOT NULL);
CREATE INDEX gifts_buyer_id_idx ON gifts.gifts USING btree (buyer_id);
CREATE INDEX gifts_recipient_email_idx ON gifts.gifts USING btree (recipient_email);
CREATE INDEX gifts_recipient_id_idx ON gifts.gifts USING btree (recipient_id);
CREATE INDEX replies_forget_at_idx ON gifts.replies USING btree (forget_at) WHERE (forget_at IS NOT NULL);
CREATE INDEX claims_retry_at_idx ON kyc.claims USING btree (retry_at) WHERE (retry_at IS NOT NULL);
CREATE INDEX files_submission_id_position_idx ON kyc.files USING btree (submission_id, "position");
CREATE UNIQUE INDEX one_standing_submission ON kyc.submissions USING btree (user_id) WHERE (status <> 'rejected'::text);
CREATE INDEX replies_forget_at_idx ON kyc.replies USING btree (forget_at) WHERE (forget_at IS NOT NULL);
CREATE INDEX submissions_status_id_idx ON kyc.submissions USING btree (status, id);
CREATE INDEX submissions_user_id_id_idx ON kyc.submissions USING btree (user_id, id);
CREATE INDEX claims_retry_at_idx ON ledger.claims USING btree (retry_at) WHERE (retry_at IS NOT NULL);
CREATE INDEX replies_forget_at_idx ON ledger.replies USING btree (forget_at) WHERE (forget_at IS NOT NULL);
CREATE INDEX entries_created_at_idx ON ledger_view.entries USING btree (created_at);
CREATE INDEX entries_order_id_idx ON ledger_view.entries USING btree (order_id) WHERE (order_id IS NOT NULL);
CREATE INDEX entries_reference_idx ON ledger_view.entries USING btree (reference) WHERE (reference IS NOT NULL);
CREATE INDEX entries_transfer_number_idx ON ledger_view.entries USING btree (transfer_number) WHERE (transfer_fee IS NOT NULL);
CREATE INDEX entries_user_id_id_idx ON ledger_view.entries USING btree (user_id, id);
CREATE INDEX store_legs_created_at_idx ON ledger_view.store_legs USING btree (created_at);
CREATE INDEX claims_retry_at_idx ON money_requests.claims USING btree (retry_at) WHERE (retry_at IS NOT NULL);
CREATE INDEX replies_forget_at_idx ON money_requests.replies USING btree (forget_at) WHERE (forget_at IS NOT NULL);
CREATE INDEX requests_expires_at_idx ON money_requests.requests USING btree (expires_at) WHERE (status = 'pending'::text);
CREATE INDEX requests_recipient_email_idx ON money_requests.requests USING btree (recipient_email) WHERE (recipient_id IS NULL);
CREATE INDEX requests_recipient_id_id_idx ON money_requests.requests USING btree (recipient_id, id);
CREATE INDEX requests_requester_id_id_idx ON money_requests.requests USING btree (requester_id, id);
CREATE INDEX claims_retry_at_idx ON notifications.claims USING btree (retry_at) WHERE (retry_at IS NOT NULL);
CREATE INDEX deliveries_finished_at_idx ON notifications.deliveries USING btree (finished_at);
CREATE INDEX deliveries_lane_due_at_id_idx ON notifications.deliveries USING btree (lane, due_at, id) WHERE (status = 'pending'::text);
CREATE INDEX deliveries_user_id_id_idx ON notifications.deliveries USING btree (user_id, id);
CREATE INDEX replies_forget_at_idx ON notifications.replies USING btree (forget_at) WHERE (forget_at IS NOT NULL);
CREATE INDEX webhook_deliveries_created_at_idx ON notifications.webhook_deliveries USING btree (created_at);
CREATE INDEX webhook_deliveries_webhook_id_id_idx ON notifications.webhook_deliveries USING btree (webhook_id, id);
CREATE INDEX webhook_deliveries_webhook_id_manual_due_at_id_idx ON notifications.webhook_deliveries USING btree (webhook_id, manual, due_at, id) WHERE (status = 'pending'::text);
CREATE INDEX charges_created_at_idx ON payments.charges USING btree (created_at);
CREATE INDEX charges_due_at_idx ON payments.charges USING btree (due_at) WHERE ((owed > 0) AND (NOT is_reminded));
CREATE INDEX charges_id_idx ON payments.charges USING btree (id) WHERE has_order_ended;
CREATE INDEX charges_lapses_at_idx ON payments.charges USING btree (lapses_at) WHERE (lapses_at IS NOT NULL);
CREATE INDEX charges_order_id_idx ON payments.charges USING btree (order_id);
CREATE INDEX charges_user_id_id_idx ON payments.charges USING btree (user_id, id);
CREATE INDEX claims_retry_at_idx ON payments.claims USING btree (retry_at) WHERE (retry_at IS NOT NULL);
CREATE INDEX order_lines_status_order_id_idx ON payments.order_lines USING btree (status, order_id);
CREATE INDEX orders_customer_id_id_idx ON payments.orders USING btree (customer_id, id);
CREATE INDEX orders_id_idx ON payments.orders USING btree (id) WHERE ((shop_refunds > reviewed_refunds) AND (credit_total > 0) AND (NOT is_reversed));
CREATE INDEX orders_id_idx1 ON payments.orders USING btree (id) WHERE ((approved_refunds > 0) AND (shop_refunds > reviewed_refunds));
CREATE INDEX orders_process_at_idx ON payments.orders USING btree (process_at) WHERE (process_at IS NOT NULL);
CREATE INDEX orders_received_at_idx ON payments.orders USING btree (received_at);
CREATE INDEX refund_requests_order_id_idx ON payments.refund_requests USING btree (order_id);
CREATE INDEX refund_requests_status_id_idx ON payments.refund_requests USING btree (status, id);
CREATE INDEX refund_requests_user_id_id_idx ON payments.refund_requests USING btree (user_id, id);
CREATE INDEX replies_forget_at_idx ON payments.replies USING btree (forget_at) WHERE (forget_at IS NOT NULL);
CREATE INDEX shop_customers_apply_at_idx ON payments.shop_customers USING btree (apply_at) WHERE (apply_at IS NOT NULL);
CREATE INDEX withdrawals_status_id_idx ON payments.withdrawals USING btree (status, id);
CREATE INDEX withdrawals_user_id_id_idx ON payments.withdrawals USING btree (user_id, id);
CREATE INDEX claims_retry_at_idx ON transfers.claims USING btree (retry_at) WHERE (retry_at IS NOT NULL);
CREATE INDEX guesses_sender_id_at_idx ON transfers.guesses USING btree (sender_id, at);
CREATE INDEX replies_forget_at_idx ON transfers.replies USING btree (forget_at) WHERE (forget_at IS NOT NULL);
ALTER TABLE ONLY accounts.api_keys
    ADD CONSTRAINT api_keys_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES accounts.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY accounts.application_passwords
    ADD CONSTRAINT application_passwords_user_id_fkey FOREIGN KEY (user_id) REFERENCES accounts.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY accounts.erasures
    ADD CONSTRAINT erasures_user_id_fkey FOREIGN KEY (user_id) REFERENCES accounts.users(id);
ALTER TABLE ONLY accounts.sessions
    ADD CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES accounts.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY accounts.tokens
    ADD CONSTRAINT tokens_user_id_fkey FOREIGN KEY (user_id) REFERENCES accounts.users(id) ON DELETE CASCADE;
ALTER TABLE ONLY kyc.files
    ADD CONSTRAINT files_submission_id_fkey FOREIGN KEY (submission_id) REFERENCES kyc.submissions(id) ON DELETE CASCADE;
ALTER TABLE ONLY notifications.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_webhook_id_fkey FOREIGN KEY (webhook_id) REFERENCES notifications.webhooks(id) ON DELETE CASCADE;
ALTER TABLE ONLY payments.order_lines
    ADD CONSTRAINT order_lines_order_id_fkey FOREIGN KEY (order_id) REFERENCES payments.orders(id);
ALTER TABLE ONLY payments.refund_requests
    ADD CONSTRAINT refund_requests_order_id_fkey FOREIGN KEY (order_id) REFERENCES payments.orders(id);
