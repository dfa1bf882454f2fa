-- +goose Up
-- As in submissions. recounted is set if the verdict stays and these counts change.
ALTER TABLE rejudge_items ADD COLUMN right_count INTEGER NOT NULL DEFAULT 0;
ALTER TABLE rejudge_items ADD COLUMN total_count INTEGER NOT NULL DEFAULT 0;
ALTER TABLE rejudge_items ADD COLUMN recounted BOOLEAN NOT NULL DEFAULT FALSE;

CREATE INDEX submissions_judge_errors ON submissions (problem_id, user_id) WHERE verdict = 'judge_error';
