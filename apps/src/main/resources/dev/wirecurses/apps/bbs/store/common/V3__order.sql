-- What the sysops have chosen for the BBS as a whole.
CREATE TABLE settings (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

ALTER TABLE members ADD COLUMN display_name TEXT NOT NULL DEFAULT '';
-- Empty for the server's time zone.
ALTER TABLE members ADD COLUMN zone TEXT NOT NULL DEFAULT '';
-- The member came in through the queue, and is still in it.
ALTER TABLE members ADD COLUMN applied BIGINT NOT NULL DEFAULT 0;
ALTER TABLE members ADD COLUMN waiting BIGINT NOT NULL DEFAULT 0;
ALTER TABLE members ADD COLUMN application TEXT NOT NULL DEFAULT '';
-- When a ban or a mute ends; 0 for never.
ALTER TABLE members ADD COLUMN ban_end BIGINT NOT NULL DEFAULT 0;
ALTER TABLE members ADD COLUMN muted BIGINT NOT NULL DEFAULT 0;
ALTER TABLE members ADD COLUMN mute_reason TEXT NOT NULL DEFAULT '';
ALTER TABLE members ADD COLUMN mute_end BIGINT NOT NULL DEFAULT 0;
-- The member has gone, and what was private to them is erased.
ALTER TABLE members ADD COLUMN closed BIGINT NOT NULL DEFAULT 0;
CREATE INDEX members_waiting ON members (joined) WHERE waiting = 1;
CREATE INDEX members_sysops ON members (name) WHERE sysop = 1;

CREATE TABLE invitations (
    code    TEXT PRIMARY KEY,
    maker   TEXT NOT NULL,
    note    TEXT NOT NULL,
    uses    BIGINT NOT NULL,
    written BIGINT NOT NULL,
    -- 0 for never.
    expires BIGINT NOT NULL
);

ALTER TABLE boards ADD COLUMN private BIGINT NOT NULL DEFAULT 0;
-- Those who may read a private board, and any board's moderators.
CREATE TABLE board_members (
    board     BIGINT NOT NULL REFERENCES boards ON DELETE CASCADE,
    member    TEXT NOT NULL REFERENCES members,
    moderator BIGINT NOT NULL,
    PRIMARY KEY (board, member)
);
CREATE INDEX board_members_by_member ON board_members (member);

ALTER TABLE topics ADD COLUMN pinned BIGINT NOT NULL DEFAULT 0;
ALTER TABLE topics ADD COLUMN locked BIGINT NOT NULL DEFAULT 0;
-- A moderator chose the subject, so it no longer goes with the first post.
ALTER TABLE topics ADD COLUMN renamed BIGINT NOT NULL DEFAULT 0;
-- How many removed posts follow last_post. They are no reason to call the topic unread.
ALTER TABLE topics ADD COLUMN removed_tail BIGINT NOT NULL DEFAULT 0;
CREATE INDEX topics_pinned ON topics (board) WHERE pinned = 1;

-- When it was last edited; 0 for never.
ALTER TABLE posts ADD COLUMN edited BIGINT NOT NULL DEFAULT 0;
-- It was its author who removed it.
ALTER TABLE posts ADD COLUMN withdrawn BIGINT NOT NULL DEFAULT 0;

-- Answers to a member's posts that the member has not read.
CREATE TABLE replies (
    member TEXT NOT NULL REFERENCES members,
    post   BIGINT NOT NULL REFERENCES posts ON DELETE CASCADE,
    PRIMARY KEY (member, post)
);
CREATE INDEX replies_by_post ON replies (post);

-- Open reports. Each has a copy of the post, which its author may edit or delete in the meantime.
CREATE TABLE reports (
    post     BIGINT NOT NULL,
    reporter TEXT NOT NULL REFERENCES members,
    board    BIGINT NOT NULL REFERENCES boards ON DELETE CASCADE,
    topic    BIGINT NOT NULL,
    subject  TEXT NOT NULL,
    author   TEXT NOT NULL REFERENCES members,
    body     TEXT NOT NULL,
    reason   TEXT NOT NULL,
    written  BIGINT NOT NULL,
    PRIMARY KEY (post, reporter)
);
CREATE INDEX reports_by_reporter ON reports (reporter);
CREATE INDEX reports_by_topic ON reports (topic);

-- The log. It holds no subject or text of a post, since those must be erasable.
CREATE TABLE actions (
    id      ${id},
    actor   TEXT NOT NULL,
    action  TEXT NOT NULL,
    -- The topic that it was about, which may since have gone; or 0.
    topic   BIGINT NOT NULL,
    written BIGINT NOT NULL
);

CREATE TABLE ignores (
    member  TEXT NOT NULL REFERENCES members,
    ignored TEXT NOT NULL REFERENCES members,
    PRIMARY KEY (member, ignored)
);

CREATE TABLE bulletin_marks (
    member   TEXT NOT NULL REFERENCES members,
    bulletin TEXT NOT NULL,
    PRIMARY KEY (member, bulletin)
);

-- One of the copies of a letter to all the sysops.
ALTER TABLE letters ADD COLUMN to_sysops BIGINT NOT NULL DEFAULT 0;

-- A draft belongs to the editor that wrote it, so that a member's sessions cannot overwrite each other's.
CREATE TABLE editor_drafts (
    member    TEXT NOT NULL REFERENCES members,
    token     TEXT NOT NULL,
    kind      TEXT NOT NULL CHECK (kind IN ('TOPIC', 'REPLY', 'EDIT', 'LETTER')),
    target    BIGINT NOT NULL,
    answers   BIGINT NOT NULL,
    recipient TEXT NOT NULL,
    subject   TEXT NOT NULL,
    body      TEXT NOT NULL,
    written   BIGINT NOT NULL,
    PRIMARY KEY (member, token)
);
INSERT INTO editor_drafts
    SELECT member, kind || '-' || target, kind, target, 0, recipient, subject, body, written FROM drafts;
DROP TABLE drafts;
ALTER TABLE editor_drafts RENAME TO drafts;

ALTER TABLE rooms ADD COLUMN topic TEXT NOT NULL DEFAULT '';
ALTER TABLE rooms ADD COLUMN topic_author TEXT NOT NULL DEFAULT '';

-- Private lines of chat. Each of the two members has a copy, under a number of their own.
CREATE TABLE whispers (
    member    TEXT NOT NULL REFERENCES members,
    number    BIGINT NOT NULL,
    sender    TEXT NOT NULL REFERENCES members,
    recipient TEXT NOT NULL REFERENCES members,
    body      TEXT NOT NULL,
    written   BIGINT NOT NULL,
    token     TEXT NOT NULL,
    unread    BIGINT NOT NULL,
    PRIMARY KEY (member, number)
);
ALTER TABLE members ADD COLUMN last_whisper BIGINT NOT NULL DEFAULT 0;

-- The board that "doing" is about; or 0.
ALTER TABLE callers ADD COLUMN board BIGINT NOT NULL DEFAULT 0;

-- The numbers by which door programs know members, given out when they are first needed.
CREATE TABLE member_numbers (
    id     ${id},
    member TEXT NOT NULL UNIQUE REFERENCES members
);
