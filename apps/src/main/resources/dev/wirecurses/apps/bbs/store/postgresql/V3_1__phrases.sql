-- A tsvector keeps 256 positions of a word, and none past 16,383, so phrases are looked for in the words themselves.
-- The next migration fills the table again.
TRUNCATE post_words;
ALTER TABLE post_words ADD COLUMN in_order TEXT NOT NULL;
