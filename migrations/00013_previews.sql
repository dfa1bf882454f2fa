-- +goose Up
-- The one assignment that an instructor is trying as a learner.
CREATE TABLE assignment_previews (
    user_id       INTEGER PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    previewed_at  DATETIME NOT NULL
);
CREATE INDEX assignment_previews_by_assignment ON assignment_previews (assignment_id);
