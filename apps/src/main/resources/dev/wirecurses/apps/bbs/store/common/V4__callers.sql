-- A change to a member or a board reads only their callers. Most rows are in neither index.
CREATE INDEX callers_by_name ON callers (name) WHERE name <> '';
CREATE INDEX callers_by_board ON callers (board) WHERE board <> 0;
