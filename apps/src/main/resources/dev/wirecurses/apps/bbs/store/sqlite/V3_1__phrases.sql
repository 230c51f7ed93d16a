-- FTS5 keeps every position of a word, so its index needs no change. This keeps the two engines' versions the same.
SELECT 1;
