-- Every column is TEXT or a 64-bit number, so that rows move between SQLite and PostgreSQL as they are.
-- Times are milliseconds since 1970, and flags are 0 or 1.

CREATE TABLE members (
    name          TEXT PRIMARY KEY,
    folded        TEXT NOT NULL UNIQUE,
    -- The name with look-alike characters made the same.
    outline       TEXT NOT NULL,
    -- Empty for a caller whose account the server keeps elsewhere.
    password_hash TEXT NOT NULL DEFAULT '',
    sysop         BIGINT NOT NULL DEFAULT 0,
    banned        BIGINT NOT NULL DEFAULT 0,
    ban_reason    TEXT NOT NULL DEFAULT '',
    -- When sysop or banned was last set.
    changed       BIGINT NOT NULL DEFAULT 0,
    joined        BIGINT NOT NULL,
    calls         BIGINT NOT NULL DEFAULT 0,
    last_call     BIGINT NOT NULL DEFAULT 0,
    -- When the member's allowances of writing are full again.
    post_debt     BIGINT NOT NULL DEFAULT 0,
    chat_debt     BIGINT NOT NULL DEFAULT 0
);
CREATE INDEX members_by_outline ON members (outline);
CREATE UNIQUE INDEX members_signed_up ON members (outline) WHERE password_hash <> '';
CREATE INDEX members_by_call ON members (last_call);
CREATE INDEX members_by_change ON members (changed);

CREATE TABLE member_keys (
    fingerprint TEXT PRIMARY KEY,
    member      TEXT NOT NULL REFERENCES members,
    public_key  TEXT NOT NULL
);
CREATE INDEX member_keys_by_member ON member_keys (member);

CREATE TABLE boards (
    id          ${id},
    name        TEXT NOT NULL,
    folded      TEXT NOT NULL UNIQUE,
    description TEXT NOT NULL,
    place       BIGINT NOT NULL,
    read_only   BIGINT NOT NULL DEFAULT 0,
    topics      BIGINT NOT NULL DEFAULT 0,
    posts       BIGINT NOT NULL DEFAULT 0
);

CREATE TABLE topics (
    id          ${id},
    board       BIGINT NOT NULL REFERENCES boards ON DELETE CASCADE,
    subject     TEXT NOT NULL,
    author      TEXT NOT NULL,
    -- The number of its last post; removed posts keep their numbers.
    posts       BIGINT NOT NULL,
    last_post   BIGINT NOT NULL,
    last_author TEXT NOT NULL,
    last_time   BIGINT NOT NULL
);
CREATE INDEX topics_by_activity ON topics (board, last_post);
CREATE INDEX topics_by_last_post ON topics (last_post);

CREATE TABLE posts (
    id      ${id},
    topic   BIGINT NOT NULL REFERENCES topics ON DELETE CASCADE,
    number  BIGINT NOT NULL,
    author  TEXT NOT NULL REFERENCES members,
    -- Empty once removed.
    body    TEXT NOT NULL,
    written BIGINT NOT NULL,
    -- Chosen by the editor, so that sending again is not posting again.
    token   TEXT NOT NULL UNIQUE,
    UNIQUE (topic, number)
);
CREATE INDEX posts_by_author ON posts (author);

-- A member has read a topic up to a post's number, and all of a board up to a post's id.
CREATE TABLE topic_marks (
    member TEXT NOT NULL REFERENCES members,
    topic  BIGINT NOT NULL REFERENCES topics ON DELETE CASCADE,
    number BIGINT NOT NULL,
    PRIMARY KEY (topic, member)
);
CREATE TABLE board_marks (
    member TEXT NOT NULL REFERENCES members,
    board  BIGINT NOT NULL REFERENCES boards ON DELETE CASCADE,
    post   BIGINT NOT NULL,
    PRIMARY KEY (board, member)
);

CREATE TABLE letters (
    id        ${id},
    sender    TEXT NOT NULL REFERENCES members,
    recipient TEXT NOT NULL REFERENCES members,
    subject   TEXT NOT NULL,
    body      TEXT NOT NULL,
    written   BIGINT NOT NULL,
    token     TEXT NOT NULL UNIQUE,
    unread    BIGINT NOT NULL DEFAULT 1,
    in_inbox  BIGINT NOT NULL DEFAULT 1,
    in_sent   BIGINT NOT NULL DEFAULT 1
);
CREATE INDEX letters_by_recipient ON letters (recipient, id) WHERE in_inbox = 1;
CREATE INDEX letters_by_sender ON letters (sender, id) WHERE in_sent = 1;
CREATE INDEX letters_unread ON letters (recipient) WHERE unread = 1;

CREATE TABLE drafts (
    member    TEXT NOT NULL REFERENCES members,
    kind      TEXT NOT NULL CHECK (kind IN ('TOPIC', 'REPLY', 'LETTER')),
    target    BIGINT NOT NULL,
    recipient TEXT NOT NULL,
    subject   TEXT NOT NULL,
    body      TEXT NOT NULL,
    written   BIGINT NOT NULL,
    PRIMARY KEY (member, kind, target)
);

CREATE TABLE rooms (
    name      TEXT PRIMARY KEY,
    last_line BIGINT NOT NULL,
    last_time BIGINT NOT NULL
);
CREATE INDEX rooms_by_activity ON rooms (last_time);
CREATE TABLE chat_lines (
    room    TEXT NOT NULL REFERENCES rooms,
    number  BIGINT NOT NULL,
    author  TEXT NOT NULL REFERENCES members,
    body    TEXT NOT NULL,
    written BIGINT NOT NULL,
    token   TEXT NOT NULL UNIQUE,
    PRIMARY KEY (room, number)
);

-- Who is online: each server's callers, for as long as that server keeps renewing its lease.
CREATE TABLE nodes (
    id      TEXT PRIMARY KEY,
    renewed BIGINT NOT NULL
);
CREATE TABLE callers (
    node     TEXT NOT NULL REFERENCES nodes ON DELETE CASCADE,
    id       TEXT NOT NULL,
    name     TEXT NOT NULL,
    protocol TEXT NOT NULL,
    doing    TEXT NOT NULL,
    since    BIGINT NOT NULL,
    PRIMARY KEY (node, id)
);

INSERT INTO boards (name, folded, description, place, read_only) VALUES
    ('General', 'general', 'Say hello, and anything else', 1, 0),
    ('Workshop', 'workshop', 'What you are making or mending', 2, 0),
    ('Notices', 'notices', 'News from the sysop', 3, 1);
