CREATE TABLE post_words (
    post  BIGINT PRIMARY KEY REFERENCES posts ON DELETE CASCADE,
    words tsvector NOT NULL
);
CREATE INDEX post_words_index ON post_words USING gin (words);
