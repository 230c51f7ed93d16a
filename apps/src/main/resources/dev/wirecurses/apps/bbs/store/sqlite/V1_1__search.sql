-- The words come already split and folded, which the ascii tokenizer leaves as they are.
CREATE VIRTUAL TABLE post_words USING fts5 (words, tokenize = 'ascii', content = '', contentless_delete = 1);

CREATE TRIGGER posts_leave_search AFTER DELETE ON posts
BEGIN
    DELETE FROM post_words WHERE rowid = old.id;
END;
