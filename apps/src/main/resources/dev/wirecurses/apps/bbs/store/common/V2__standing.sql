-- The server's own record of an account: what let its maker in, whether it is disabled, which keys are proved.
ALTER TABLE members ADD COLUMN standing TEXT NOT NULL DEFAULT '';
-- The operator has removed the account. The row stays, for the member's posts and to keep their name theirs.
ALTER TABLE members ADD COLUMN removed BIGINT NOT NULL DEFAULT 0;

-- Anyone can paste a public key, so one member's link must not keep another from making theirs.
CREATE TABLE linked_keys (
    fingerprint TEXT NOT NULL,
    member      TEXT NOT NULL REFERENCES members,
    public_key  TEXT NOT NULL,
    PRIMARY KEY (member, fingerprint)
);
INSERT INTO linked_keys SELECT fingerprint, member, public_key FROM member_keys;
DROP TABLE member_keys;
ALTER TABLE linked_keys RENAME TO member_keys;
