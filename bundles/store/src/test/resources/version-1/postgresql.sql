--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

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

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: alert; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alert (
    id bigint NOT NULL,
    agent text NOT NULL,
    module text NOT NULL,
    template text NOT NULL,
    condition text NOT NULL,
    hits integer NOT NULL,
    times_fired integer NOT NULL,
    window_start bigint NOT NULL,
    deferred boolean NOT NULL,
    problem text,
    detail text NOT NULL
);


--
-- Name: attempt; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.attempt (
    notification bigint NOT NULL,
    number integer NOT NULL,
    "time" bigint NOT NULL,
    recipient text NOT NULL,
    destination text NOT NULL,
    outcome text NOT NULL,
    detail text NOT NULL,
    next_attempt bigint NOT NULL
);


--
-- Name: audit; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit (
    id bigint NOT NULL,
    "time" bigint NOT NULL,
    who text NOT NULL,
    operation text NOT NULL,
    text text NOT NULL
);


--
-- Name: audit_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.audit ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.audit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: chunk; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.chunk (
    fold bigint NOT NULL,
    block integer NOT NULL,
    data bytea NOT NULL
);


--
-- Name: definition; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.definition (
    id bigint NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    yaml text NOT NULL
);


--
-- Name: definition_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.definition ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.definition_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: description; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.description (
    id bigint NOT NULL,
    agent text NOT NULL,
    content text NOT NULL
);


--
-- Name: errand; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.errand (
    id bigint NOT NULL,
    "time" bigint NOT NULL,
    sender bigint NOT NULL,
    addressee bigint NOT NULL,
    taken boolean NOT NULL,
    request text NOT NULL,
    reply text
);


--
-- Name: errand_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.errand ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.errand_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: event; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.event (
    id bigint NOT NULL,
    "time" bigint NOT NULL,
    happened bigint NOT NULL,
    type text NOT NULL,
    severity text NOT NULL,
    source text NOT NULL,
    subject bigint NOT NULL,
    agent text NOT NULL,
    module text NOT NULL,
    template text NOT NULL,
    text text NOT NULL,
    validated boolean NOT NULL,
    extra_id text NOT NULL,
    tags text NOT NULL,
    comment text NOT NULL,
    fields text NOT NULL
);


--
-- Name: explanation; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.explanation (
    id bigint NOT NULL,
    "time" bigint NOT NULL,
    alert bigint NOT NULL,
    agent text NOT NULL,
    module text NOT NULL,
    template text NOT NULL,
    sentence text NOT NULL
);


--
-- Name: explanation_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.explanation ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.explanation_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: flag; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.flag (
    id bigint NOT NULL,
    level text NOT NULL,
    name text NOT NULL,
    module text NOT NULL,
    template text NOT NULL,
    flag text NOT NULL,
    "position" text NOT NULL
);


--
-- Name: fold; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.fold (
    id bigint NOT NULL,
    "time" bigint NOT NULL,
    first_sample bigint NOT NULL,
    last_sample bigint NOT NULL
);


--
-- Name: journal; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.journal (
    id bigint NOT NULL,
    "time" bigint NOT NULL,
    entries integer NOT NULL,
    first_sample bigint NOT NULL,
    last_sample bigint NOT NULL,
    data bytea NOT NULL
);


--
-- Name: journal_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.journal ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.journal_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: latest; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.latest (
    block integer NOT NULL,
    fold bigint NOT NULL,
    data bytea NOT NULL
);


--
-- Name: meta; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.meta (
    name text NOT NULL,
    value bigint NOT NULL
);


--
-- Name: module; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.module (
    id integer NOT NULL,
    agent text NOT NULL,
    name text NOT NULL,
    type text NOT NULL,
    status text NOT NULL,
    silent boolean NOT NULL,
    since bigint NOT NULL,
    streak_normal integer NOT NULL,
    streak_warning integer NOT NULL,
    streak_critical integer NOT NULL,
    streak_start bigint NOT NULL,
    warnings integer NOT NULL
);


--
-- Name: notice; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notice (
    id bigint NOT NULL,
    "time" bigint NOT NULL,
    recipient text NOT NULL,
    title text NOT NULL,
    text text NOT NULL
);


--
-- Name: notice_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.notice ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.notice_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: notification; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.notification (
    seq bigint NOT NULL,
    id text NOT NULL,
    "time" bigint NOT NULL,
    kind text NOT NULL,
    problem text NOT NULL,
    subject bigint NOT NULL,
    agent text NOT NULL,
    module text NOT NULL,
    template text NOT NULL,
    action text NOT NULL,
    command text NOT NULL,
    progress text NOT NULL,
    failed bigint NOT NULL,
    content text NOT NULL
);


--
-- Name: notification_seq_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.notification ALTER COLUMN seq ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.notification_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: server; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.server (
    id bigint NOT NULL,
    name text NOT NULL,
    version text NOT NULL,
    seen bigint NOT NULL,
    files text NOT NULL,
    files_in_force text NOT NULL,
    commands text NOT NULL
);


--
-- Name: source_file; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.source_file (
    id bigint NOT NULL,
    name text NOT NULL,
    text text NOT NULL
);


--
-- Name: source_file_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.source_file ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.source_file_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: token; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.token (
    name text NOT NULL,
    hash text NOT NULL,
    role text NOT NULL,
    group_names text NOT NULL,
    created bigint NOT NULL,
    creator text NOT NULL,
    expires bigint
);


--
-- Data for Name: alert; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.alert VALUES (2710456932022299274, 'web', 'disk1', 'high', 'above 90', 1, 1, 1797836760722, false, '654d175f-df4e-331d-bb89-bb601a0e9807', '{"since":1797836760722,"last_firing":1,"persists":true,"told":["hook"]}');
INSERT INTO public.alert VALUES (446707990237291258, 'web', 'disk2', 'high', 'above 90', 1, 1, 1797836763632, false, 'b9ab5ca5-2dc4-3010-8b68-d1790ca280b3', '{"since":1797836763632,"last_firing":1,"persists":true,"told":["hook"]}');
INSERT INTO public.alert VALUES (9077271346629041428, 'web', 'cpu', 'high', 'above 90', 1, 1, 1797836764966, false, 'ada60160-a3ea-3d86-ad90-2fd3b17947ba', '{"since":1797836764966,"last_firing":1,"persists":true,"told":["note"],"acknowledged":{"by":"admin","reason":"on it","time":1797836766362,"until":9223372036854775807}}');


--
-- Data for Name: attempt; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.attempt VALUES (1, 1, 1797836760884, '', 'http://127.0.0.1:37349', 'retry_later', 'HTTP 503', 1797836761473);
INSERT INTO public.attempt VALUES (1, 2, 1797836761481, '', 'http://127.0.0.1:37349', 'retry_later', 'HTTP 503', 1797836762509);
INSERT INTO public.attempt VALUES (1, 3, 1797836762264, '', 'http://127.0.0.1:37349', 'given_up', 'cancelled by admin', 0);
INSERT INTO public.attempt VALUES (2, 1, 1797836763656, '', 'http://127.0.0.1:37349', 'retry_later', 'HTTP 503', 1797836764219);
INSERT INTO public.attempt VALUES (2, 2, 1797836764235, '', 'http://127.0.0.1:37349', 'retry_later', 'HTTP 503', 1797836766213);
INSERT INTO public.attempt VALUES (3, 1, 1797836764988, '', '', 'delivered', 'notices left: 1', 0);
INSERT INTO public.attempt VALUES (2, 3, 1797836766218, '', 'http://127.0.0.1:37349', 'retry_later', 'HTTP 503', 1797836769825);
INSERT INTO public.attempt VALUES (2, 4, 1797836769832, '', 'http://127.0.0.1:37349', 'retry_later', 'HTTP 503', 1797836774190);


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (1, 1797836762271, 'admin', 'cancel', '75ccceb7-b06b-3153-9992-8b81fcda05bd');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (2, 1797836766362, 'admin', 'acknowledge', 'high on web/cpu: on it');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (3, 1797836767800, 'admin', 'set', 'quiet on for module web/count');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (4, 1797836769144, 'admin', 'create', 'template ''low''');
INSERT INTO public.audit OVERRIDING SYSTEM VALUE VALUES (5, 1797836770472, 'admin', 'create', 'token ''ann'' with the role operator in servers until 2099-01-01T00:00:00Z');


--
-- Data for Name: chunk; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.chunk VALUES (2, 0, '\x011e0000000000000008976b97a20100005dc8a8074014140000e0837748900700035307254992244992847f42499224499224e99f70dbb66ddbb66dfb2794244992244912ff096fdbb66ddbb6cd7fc26ddbb66ddbb6f59f0b08254992244992e47fc2922449922449fa9ff0b66ddbb66ddbfe274c9224499224c9ff09b76ddbb66ddbf67f42b76ddbb66ddbfe9f0bc224499224499200a0509224499224490028dcb66ddbb66d1b000a4b9224499224098042b76ddbb66ddb02a0f0b66ddbb66ddb00e8224c922449922449000a2549922449921480c26ddbb66ddbb605a0b0244992244992012874dbb66ddbb66d000a6fdbb66ddbb61d802e614992244992240450982449922449120114ba6ddbb66ddb4600859224499224491240e16ddbb66ddbb60450b86ddbb66ddb360174094b92244992242980c22449922449920aa0d06ddbb66ddbb60228942449922449b2000a6fdbb66ddbb62d80c26ddbb66ddbb60ba02b2c4992244992c4000a932449922449328042b76ddbb66ddb0ca0509224499224490328bc6ddbb66ddbd6000ab76ddbb66ddb3680aed40a0000f0c13b24c8038081a95bc0051797cb75dd7befbdf7de7befbdf7de7befbdf7de7befbdf7de7befbdf7de0b2d950000001fbc43820cb6c3a9e7a381f09f9494203006a60e6c8753cf4703e13f2929416282ed70eaf96820fc272525884cb01d4e3d1f0d84ffa4a4049909b6c3a9e7a381f09f94942034c17638f57c3410fe939212a426d80ea79e8f06c27f525282d804dbe1d4f3d140f84f4a4a909b603b9c7a3e1a08ff49490982136c8753cf4703e13f2929417282f170eaf96820fc272525480c4c301e4e3d1f0d84ffa4a404898909c6c3a9e7a381f09f9494203132c17838f57c3410fe939212246626180fa79e8f06c27f525282c4d004e3e1d4f3d140f84f4a4a90989a603c9c7a3e1a08ff4949091263138c8753cf4703e13f292941626e82f170eaf96820fc272525480c4e301e4e3d1f0d84ffa4a40489c909c6c3a9e7a381f09f9494203230c17838f57c3410fe939212442626180fa79e8f06c27f525282c8c804e3e1d4f3d140f84f4a4a109999603c9c7a3e1a08ff4949092243138c8753cf4703e13f292941646a82f170eaf96820fc272525888c4d301e4e3d1f0d84ffa4a40491b909c6c3a9e7a381f09f9494203238c17838f57c3410fe939212442627180fa79e8f06c27f525282ccc004e3e1d4f3d140f84f4a4a909998603c9c7a3e1a08ff4949093223138c8753cf4703e13f292941666682f170eaf96820fc272525c80c4d301e4e3d1f0d84ffa4a40499a909c6c3a9e7a381f09f9494203336c17838f57c3410fe93921264e626180fa79e8f06c27f525282cce004e3e1d4f3d140f84f4a4a90999c603c9c7a3e1a08ff4949094203138c8753cf4703e13f292941686282f170eaf96820fc272525088d4c301e4e3d1f0d84ffa4a404a19909c6c3a9e7a381f09f9494203434c17838f57c3410fe93921284a626180fa79e8f06c27f525282d0d804e3e1d4f3d140f84f4a4a109a9b603c9c7a3e1a08ff4949094283138c8753cf4703e13f292941687200');


--
-- Data for Name: definition; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.definition OVERRIDING SYSTEM VALUE VALUES (1, 'template', 'low', 'name: low
condition:
  below: 5
');


--
-- Data for Name: description; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.description VALUES (5703697620167952004, 'db', '{"learning":"partial","groups":[],"addresses":[],"interval":300000,"details":{"os":"linux"},"modules":{"load":{"type":"number","multiplier":1.0,"async":false,"max_warnings":0,"warning":{"inverse":false,"min":0.0,"max":0.0},"critical":{"inverse":false,"min":8.0},"flip_flop":{"normal":0,"warning":0,"critical":0,"keep_counters":false,"timeout":0},"flags":[],"tags":[],"templates":[]}}}');


--
-- Data for Name: errand; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: event; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.event VALUES (1, 1797836760722, 1797836760722, 'alert_fired', 'warning', 'tocsin', 7507843330099086316, 'web', 'disk1', 'high', 'Warning: high on web/disk1: 91 is above 90', false, '', '', '', '');
INSERT INTO public.event VALUES (2, 1797836763632, 1797836763632, 'alert_fired', 'warning', 'tocsin', 8785804091623800138, 'web', 'disk2', 'high', 'Warning: high on web/disk2: 92 is above 90', false, '', '', '', '');
INSERT INTO public.event VALUES (3, 1797836764966, 1797836764966, 'alert_fired', 'warning', 'tocsin', 6006773424088988955, 'web', 'cpu', 'high', 'Warning: high on web/cpu: 95.5 is above 90', false, '', '', '', '');
INSERT INTO public.event VALUES (4, 1797836766362, 1797836766362, 'alert_acknowledged', 'informational', 'tocsin', 6006773424088988955, 'web', 'cpu', 'high', 'high on web/cpu acknowledged by admin: on it', false, '', '', '', '');
INSERT INTO public.event VALUES (5, 1797836771898, 1797836771898, 'reported', 'informational', '', 4812765470699328157, 'web', '', '', 'deployed', false, '', '', '', '{"release":"7"}');


--
-- Data for Name: explanation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.explanation OVERRIDING SYSTEM VALUE VALUES (1, 1797836760722, 2710456932022299274, 'web', 'disk1', 'high', 'Fired (1 of at most 1): 91 is above 90. Told hook.');
INSERT INTO public.explanation OVERRIDING SYSTEM VALUE VALUES (2, 1797836763632, 446707990237291258, 'web', 'disk2', 'high', 'Fired (1 of at most 1): 92 is above 90. Told hook.');
INSERT INTO public.explanation OVERRIDING SYSTEM VALUE VALUES (3, 1797836764966, 9077271346629041428, 'web', 'cpu', 'high', 'Fired (1 of at most 1): 95.5 is above 90. Told note.');
INSERT INTO public.explanation OVERRIDING SYSTEM VALUE VALUES (4, 1797836766362, 9077271346629041428, 'web', 'cpu', 'high', 'Acknowledged by admin: on it.');


--
-- Data for Name: flag; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.flag VALUES (1594740377898486736, 'module', 'web', 'count', '', 'quiet', 'on');


--
-- Data for Name: fold; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.fold VALUES (2, 1797836751344, 1767225600000, 1797836740360);


--
-- Data for Name: journal; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (3, 1797836758864, 30, 1767228600000, 1767229140000, '\x01ed80bbc3f0ee6604a0fddef6d268401c92492492492509020064f118c3a9e7a381f09f9494203530edc0a9070500401d2492492492490dbfa907060066f118c3a9e7a381f09f9494203531edc0a9070500401db6db6db6db6e0dbfa907060068f118c3a9e7a381f09f9494203532edc0a9070500401e4924924924920dbfa90706006af118c3a9e7a381f09f9494203533edc0a9070500401edb6db6db6db70dbfa90706006cf118c3a9e7a381f09f9494203534edc0a9070500401f6db6db6db6db0dbfa90706006ef118c3a9e7a381f09f94942035350dc0a9070500100dbfa907060070f118c3a9e7a381f09f9494203536edc0a907050040204924924924920dbfa907060072f118c3a9e7a381f09f9494203537edc0a907050040209249249249250dbfa907060074f118c3a9e7a381f09f9494203538edc0a90705004020db6db6db6db70dbfa907060076f118c3a9e7a381f09f9494203539');
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (4, 1797836760722, 1, 1797836760722, 1797836760722, '\x010da49adff6d2680aa49adff6d268b601');
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (5, 1797836763632, 1, 1797836763632, 1797836763632, '\x010de0c7dff6d2680ce0c7dff6d268b801');
INSERT INTO public.journal OVERRIDING SYSTEM VALUE VALUES (6, 1797836764966, 1, 1797836764966, 1797836764966, '\x011dccdcdff6d2680eccdcdff6d268f60e');


--
-- Data for Name: latest; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.latest VALUES (0, 2, '\x01ed80e8b4f0ee6604e087def6d268401b6db6db6db6db09020060f118c3a9e7a381f09f94942034381d90f4a786e40107e90b1e0ddfbec88cc80308ea0b0e05d0caa086e40162f118c3a9e7a381f09f9494203439');


--
-- Data for Name: meta; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.meta VALUES ('format_version', 1);
INSERT INTO public.meta VALUES ('files_saved', 1);
INSERT INTO public.meta VALUES ('holder', 3599664199026838714);
INSERT INTO public.meta VALUES ('last_module_id', 7);
INSERT INTO public.meta VALUES ('probes', 5);
INSERT INTO public.meta VALUES ('last_event_id', 5);


--
-- Data for Name: module; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.module VALUES (1, 'db', 'load', 'number', 'normal', false, 1797836750587, 0, 0, 0, 0, 0);
INSERT INTO public.module VALUES (2, 'web', 'ratio', 'number', 'normal', false, 1797836751344, 0, 0, 0, 0, 0);
INSERT INTO public.module VALUES (3, 'web', 'count', 'number', 'normal', false, 1797836751344, 0, 0, 0, 0, 0);
INSERT INTO public.module VALUES (4, 'web', 'log', 'text', 'normal', false, 1797836751344, 0, 0, 0, 0, 0);
INSERT INTO public.module VALUES (5, 'web', 'disk1', 'number', 'normal', false, 1797836760722, 0, 0, 0, 0, 0);
INSERT INTO public.module VALUES (6, 'web', 'disk2', 'number', 'normal', false, 1797836763632, 0, 0, 0, 0, 0);
INSERT INTO public.module VALUES (7, 'web', 'cpu', 'number', 'normal', false, 1797836764966, 0, 0, 0, 0, 0);


--
-- Data for Name: notice; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.notice OVERRIDING SYSTEM VALUE VALUES (1, 1797836764966, 'ann', 'cpu', '95.5');


--
-- Data for Name: notification; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (1, '75ccceb7-b06b-3153-9992-8b81fcda05bd', 1797836760722, 'fired', '654d175f-df4e-331d-bb89-bb601a0e9807', 2710456932022299274, 'web', 'disk1', 'high', 'hook', 'webhook', 'failed', 1797836762264, '{"id":"75ccceb7-b06b-3153-9992-8b81fcda05bd","stands_in_for":null,"agent":"web","module":"disk1","template":"high","problem":"654d175f-df4e-331d-bb89-bb601a0e9807","kind":"fired","time":1797836760722,"priority":"warning","times_fired":1,"reason":"91 is above 90","value":91.0,"routes":[{"action":"hook","command":"webhook","patience":120000,"fields":{"url":"http://127.0.0.1:37349/"}}]}');
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (2, '1f0d9358-7ae4-3018-ad3d-eb30fe204eae', 1797836763632, 'fired', 'b9ab5ca5-2dc4-3010-8b68-d1790ca280b3', 446707990237291258, 'web', 'disk2', 'high', 'hook', 'webhook', 'pending', 0, '{"id":"1f0d9358-7ae4-3018-ad3d-eb30fe204eae","stands_in_for":null,"agent":"web","module":"disk2","template":"high","problem":"b9ab5ca5-2dc4-3010-8b68-d1790ca280b3","kind":"fired","time":1797836763632,"priority":"warning","times_fired":1,"reason":"92 is above 90","value":92.0,"routes":[{"action":"hook","command":"webhook","patience":120000,"fields":{"url":"http://127.0.0.1:37349/"}}]}');
INSERT INTO public.notification OVERRIDING SYSTEM VALUE VALUES (3, 'f9ad1496-c44a-3f54-a053-6db9d58300b8', 1797836764966, 'fired', 'ada60160-a3ea-3d86-ad90-2fd3b17947ba', 9077271346629041428, 'web', 'cpu', 'high', 'note', 'notify', 'delivered', 0, '{"id":"f9ad1496-c44a-3f54-a053-6db9d58300b8","stands_in_for":null,"agent":"web","module":"cpu","template":"high","problem":"ada60160-a3ea-3d86-ad90-2fd3b17947ba","kind":"fired","time":1797836764966,"priority":"warning","times_fired":1,"reason":"95.5 is above 90","value":95.5,"macros":{"_module_":"cpu","_data_":"95.5"},"routes":[{"action":"note","command":"notify","patience":120000,"fields":{"users":"ann","subject":"_module_","message":"_data_"}}]}');


--
-- Data for Name: server; Type: TABLE DATA; Schema: public; Owner: -
--



--
-- Data for Name: source_file; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.source_file OVERRIDING SYSTEM VALUE VALUES (1, 'etc/tocsin/test.yaml', 'actions:
  - {name: note, command: notify, fields: {users: ann, subject: "_module_", message: "_data_"}}
  - {name: hook, command: webhook, fields: {url: "http://127.0.0.1:37349/"}}
groups: [{name: servers}]
templates:
  - {name: high, condition: {above: 90}, recovery: true}
alerts:
  - {template: high, agent: web, module: cpu, actions: [{action: note}]}
  - {template: high, agent: web, module: "disk*", actions: [{action: hook}]}
');


--
-- Data for Name: token; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.token VALUES ('ann', 'dacee3fad7beee68aa6e40a1b7b30becfc5f2cfc89c05dddef3c5b2368791818', 'operator', '["servers"]', 1797836770472, 'admin', 4070908800000);


--
-- Name: audit_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.audit_id_seq', 5, true);


--
-- Name: definition_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.definition_id_seq', 1, true);


--
-- Name: errand_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.errand_id_seq', 1, false);


--
-- Name: explanation_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.explanation_id_seq', 4, true);


--
-- Name: journal_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.journal_id_seq', 6, true);


--
-- Name: notice_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.notice_id_seq', 1, true);


--
-- Name: notification_seq_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.notification_seq_seq', 3, true);


--
-- Name: source_file_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.source_file_id_seq', 1, true);


--
-- Name: alert alert_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alert
    ADD CONSTRAINT alert_pkey PRIMARY KEY (id);


--
-- Name: attempt attempt_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attempt
    ADD CONSTRAINT attempt_pkey PRIMARY KEY (notification, number);


--
-- Name: audit audit_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);


--
-- Name: chunk chunk_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.chunk
    ADD CONSTRAINT chunk_pkey PRIMARY KEY (fold, block);


--
-- Name: definition definition_kind_name_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.definition
    ADD CONSTRAINT definition_kind_name_key UNIQUE (kind, name);


--
-- Name: definition definition_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.definition
    ADD CONSTRAINT definition_pkey PRIMARY KEY (id);


--
-- Name: description description_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.description
    ADD CONSTRAINT description_pkey PRIMARY KEY (id);


--
-- Name: errand errand_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.errand
    ADD CONSTRAINT errand_pkey PRIMARY KEY (id);


--
-- Name: event event_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.event
    ADD CONSTRAINT event_pkey PRIMARY KEY (id);


--
-- Name: explanation explanation_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.explanation
    ADD CONSTRAINT explanation_pkey PRIMARY KEY (id);


--
-- Name: flag flag_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.flag
    ADD CONSTRAINT flag_pkey PRIMARY KEY (id);


--
-- Name: fold fold_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.fold
    ADD CONSTRAINT fold_pkey PRIMARY KEY (id);


--
-- Name: journal journal_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.journal
    ADD CONSTRAINT journal_pkey PRIMARY KEY (id);


--
-- Name: latest latest_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.latest
    ADD CONSTRAINT latest_pkey PRIMARY KEY (block, fold);


--
-- Name: meta meta_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.meta
    ADD CONSTRAINT meta_pkey PRIMARY KEY (name);


--
-- Name: module module_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.module
    ADD CONSTRAINT module_pkey PRIMARY KEY (id);


--
-- Name: notice notice_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notice
    ADD CONSTRAINT notice_pkey PRIMARY KEY (id);


--
-- Name: notification notification_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notification
    ADD CONSTRAINT notification_id_key UNIQUE (id);


--
-- Name: notification notification_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.notification
    ADD CONSTRAINT notification_pkey PRIMARY KEY (seq);


--
-- Name: server server_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.server
    ADD CONSTRAINT server_pkey PRIMARY KEY (id);


--
-- Name: source_file source_file_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.source_file
    ADD CONSTRAINT source_file_pkey PRIMARY KEY (id);


--
-- Name: token token_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.token
    ADD CONSTRAINT token_hash_key UNIQUE (hash);


--
-- Name: token token_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.token
    ADD CONSTRAINT token_pkey PRIMARY KEY (name);


--
-- Name: event_by_extra_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_by_extra_id ON public.event USING btree (extra_id) WHERE (extra_id <> ''::text);


--
-- Name: event_unvalidated; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX event_unvalidated ON public.event USING btree (agent, subject) WHERE (NOT validated);


--
-- Name: explanation_by_alert; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX explanation_by_alert ON public.explanation USING btree (agent, alert, id);


--
-- Name: notification_by_subject; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX notification_by_subject ON public.notification USING btree (agent, subject, seq);


--
-- Name: notification_undelivered; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX notification_undelivered ON public.notification USING btree (progress, seq, command, agent, "time", failed) WHERE (progress <> 'delivered'::text);


--
-- PostgreSQL database dump complete
--


