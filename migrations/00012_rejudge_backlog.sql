-- +goose Up
-- The submissions that an applied rejudge has yet to bring up to date. It is empty except while that is being done.
CREATE TABLE rejudge_backlog (
    rejudge_id    INTEGER NOT NULL REFERENCES rejudges ON DELETE CASCADE,
    learner       INTEGER NOT NULL, -- whose submission it was when it was listed; only for the order
    submission_id INTEGER NOT NULL,
    changes       BOOLEAN NOT NULL, -- whether any verdict or mistake of this learner changes
    PRIMARY KEY (rejudge_id, learner, submission_id)
) WITHOUT ROWID;
