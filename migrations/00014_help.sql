-- +goose Up
-- JSON list: the hashes of the secret inputs that a taskless problem may hand out. NULL until they are chosen.
ALTER TABLE problems ADD COLUMN datasets TEXT;
