-- Times are milliseconds since 1970 UTC. $serial and $bytes stand for each database's own type.
-- A released script is never edited: a change is the next version's script.

CREATE TABLE module (
  id INTEGER PRIMARY KEY,
  agent TEXT NOT NULL,
  name TEXT NOT NULL,
  type TEXT NOT NULL,
  status TEXT NOT NULL,
  silent BOOLEAN NOT NULL,
  since BIGINT NOT NULL,
  streak_normal INTEGER NOT NULL,
  streak_warning INTEGER NOT NULL,
  streak_critical INTEGER NOT NULL,
  streak_start BIGINT NOT NULL,
  warnings INTEGER NOT NULL
);

-- Only alerts that remember something have a row.
CREATE TABLE alert (
  id BIGINT PRIMARY KEY,
  agent TEXT NOT NULL,
  module TEXT NOT NULL,
  template TEXT NOT NULL,
  condition TEXT NOT NULL,
  hits INTEGER NOT NULL,
  times_fired INTEGER NOT NULL,
  window_start BIGINT NOT NULL,
  deferred BOOLEAN NOT NULL,
  problem TEXT,
  detail TEXT NOT NULL
);

-- What agents have said of themselves.
CREATE TABLE description (
  id BIGINT PRIMARY KEY,
  agent TEXT NOT NULL,
  content TEXT NOT NULL
);

CREATE TABLE flag (
  id BIGINT PRIMARY KEY,
  level TEXT NOT NULL,
  name TEXT NOT NULL,
  module TEXT NOT NULL,
  template TEXT NOT NULL,
  flag TEXT NOT NULL,
  position TEXT NOT NULL
);

-- The samples of one commit to a row, until they are folded into chunks.
CREATE TABLE journal (
  id $serial,
  time BIGINT NOT NULL,
  entries INTEGER NOT NULL,
  first_sample BIGINT NOT NULL,
  last_sample BIGINT NOT NULL,
  data $bytes NOT NULL
);

-- A fold's id is that of the last journal row in it. Its chunks count once this row exists.
CREATE TABLE fold (
  id BIGINT PRIMARY KEY,
  time BIGINT NOT NULL,
  first_sample BIGINT NOT NULL,
  last_sample BIGINT NOT NULL
);

-- A block is 64 modules: its number is their id divided by 64.
CREATE TABLE chunk (
  fold BIGINT NOT NULL,
  block INTEGER NOT NULL,
  data $bytes NOT NULL,
  PRIMARY KEY (fold, block)
);

-- Each module's last folded entries, which outlive the retention of history.
CREATE TABLE latest (
  block INTEGER NOT NULL,
  fold BIGINT NOT NULL,
  data $bytes NOT NULL,
  PRIMARY KEY (block, fold)
);

-- Indexes by subject begin with the agent. Alerts of one agent fire together, and then share pages.
-- failed is when a notification last became failed, or 0.
CREATE TABLE notification (
  seq $serial,
  id TEXT NOT NULL UNIQUE,
  time BIGINT NOT NULL,
  kind TEXT NOT NULL,
  problem TEXT NOT NULL,
  subject BIGINT NOT NULL,
  agent TEXT NOT NULL,
  module TEXT NOT NULL,
  template TEXT NOT NULL,
  action TEXT NOT NULL,
  command TEXT NOT NULL,
  progress TEXT NOT NULL,
  failed BIGINT NOT NULL,
  content TEXT NOT NULL
);
CREATE INDEX notification_by_subject ON notification (agent, subject, seq);
CREATE INDEX notification_undelivered ON notification (progress, seq, command, agent, time, failed)
  WHERE progress <> 'delivered';

-- notification is its seq.
CREATE TABLE attempt (
  notification BIGINT NOT NULL,
  number INTEGER NOT NULL,
  time BIGINT NOT NULL,
  recipient TEXT NOT NULL,
  destination TEXT NOT NULL,
  outcome TEXT NOT NULL,
  detail TEXT NOT NULL,
  next_attempt BIGINT NOT NULL,
  PRIMARY KEY (notification, number)
);

-- An event happened when its sender says. Its time, by which it is kept, is when it was logged.
CREATE TABLE event (
  id BIGINT PRIMARY KEY,
  time BIGINT NOT NULL,
  happened BIGINT NOT NULL,
  type TEXT NOT NULL,
  severity TEXT NOT NULL,
  source TEXT NOT NULL,
  subject BIGINT NOT NULL,
  agent TEXT NOT NULL,
  module TEXT NOT NULL,
  template TEXT NOT NULL,
  text TEXT NOT NULL,
  validated BOOLEAN NOT NULL,
  extra_id TEXT NOT NULL,
  tags TEXT NOT NULL,
  comment TEXT NOT NULL,
  fields TEXT NOT NULL
);
CREATE INDEX event_unvalidated ON event (agent, subject) WHERE NOT validated;
CREATE INDEX event_by_extra_id ON event (extra_id) WHERE extra_id <> '';

CREATE TABLE explanation (
  id $serial,
  time BIGINT NOT NULL,
  alert BIGINT NOT NULL,
  agent TEXT NOT NULL,
  module TEXT NOT NULL,
  template TEXT NOT NULL,
  sentence TEXT NOT NULL
);
CREATE INDEX explanation_by_alert ON explanation (agent, alert, id);

CREATE TABLE audit (
  id $serial,
  time BIGINT NOT NULL,
  who TEXT NOT NULL,
  operation TEXT NOT NULL,
  text TEXT NOT NULL
);

CREATE TABLE notice (
  id $serial,
  time BIGINT NOT NULL,
  recipient TEXT NOT NULL,
  title TEXT NOT NULL,
  text TEXT NOT NULL
);

-- Definitions made in the shell or over HTTP.
CREATE TABLE definition (
  id $serial,
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  yaml TEXT NOT NULL,
  UNIQUE (kind, name)
);

-- The last set of files that was valid, for a start at which the files are not.
CREATE TABLE source_file (
  id $serial,
  name TEXT NOT NULL,
  text TEXT NOT NULL
);

-- A token itself is never stored. group_names is a JSON list; an empty one means every group.
CREATE TABLE token (
  name TEXT PRIMARY KEY,
  hash TEXT NOT NULL UNIQUE,
  role TEXT NOT NULL,
  group_names TEXT NOT NULL,
  created BIGINT NOT NULL,
  creator TEXT NOT NULL,
  expires BIGINT
);

-- The servers on a PostgreSQL database, by the database's clock. Each start has a new id, and meta's
-- holder is that of the active one. files and files_in_force are digests, commands is a JSON list.
CREATE TABLE server (
  id BIGINT PRIMARY KEY,
  name TEXT NOT NULL,
  version TEXT NOT NULL,
  seen BIGINT NOT NULL,
  files TEXT NOT NULL,
  files_in_force TEXT NOT NULL,
  commands TEXT NOT NULL
);

-- What one server asks of another, until the reply is read. Both are JSON.
CREATE TABLE errand (
  id $serial,
  time BIGINT NOT NULL,
  sender BIGINT NOT NULL,
  addressee BIGINT NOT NULL,
  taken BOOLEAN NOT NULL,
  request TEXT NOT NULL,
  reply TEXT
);

INSERT INTO meta VALUES ('holder', 0), ('last_module_id', 0), ('last_event_id', 0), ('files_saved', 0);
