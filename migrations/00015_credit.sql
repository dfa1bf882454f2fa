-- +goose Up
-- As in submissions. recounted is set if the verdict stays and these counts change.
ALTER TABLE rejudge_items ADD COLUMN right_count INTEGER NOT NULL DEFAULT 0;
ALTER TABLE rejudge_items ADD COLUMN total_count INTEGER NOT NULL DEFAULT 0;
ALTER TABLE rejudge_items ADD COLUMN recounted BOOLEAN NOT NULL DEFAULT FALSE;

CREATE INDEX submissions_judge_errors ON submissions (problem_id, created_at) WHERE verdict = 'judge_error';
-- The failed programs that could earn partial credit if their tests were counted.
CREATE INDEX submissions_uncounted ON submissions (problem_id, created_at, user_id, turn)
    WHERE mode = 'code' AND verdict NOT IN ('', 'accepted', 'judge_error', 'compile_error') AND total_count = 0;
