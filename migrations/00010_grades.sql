-- +goose Up
ALTER TABLE problems ADD COLUMN audience TEXT NOT NULL DEFAULT 'everyone' CHECK (audience IN ('everyone', 'classes'));

ALTER TABLE assignments ADD COLUMN instructions TEXT NOT NULL DEFAULT '';
ALTER TABLE assignments ADD COLUMN tries INTEGER NOT NULL DEFAULT 0; -- for each problem; 0 for no limit
ALTER TABLE assignments ADD COLUMN minutes INTEGER NOT NULL DEFAULT 0; -- 0 for no limit
ALTER TABLE assignments ADD COLUMN partial_credit BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE assignments ADD COLUMN section_due TEXT; -- JSON object: a section's name, and its due time

ALTER TABLE extensions ADD COLUMN minutes INTEGER NOT NULL DEFAULT 0;

CREATE TABLE assignment_starts (
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    user_id       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    started_at    DATETIME NOT NULL,
    PRIMARY KEY (assignment_id, user_id)
) WITHOUT ROWID;
CREATE INDEX assignment_starts_by_user ON assignment_starts (user_id);

-- Rows are only ever added. The latest for a learner and a problem is in force, and the others are its history.
CREATE TABLE overrides (
    id            INTEGER PRIMARY KEY,
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    user_id       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    problem_id    INTEGER NOT NULL REFERENCES problems,
    score         INTEGER, -- in hundredths of a point; NULL leaves the earned score
    excused       BOOLEAN NOT NULL,
    comment       TEXT NOT NULL,
    author_id     INTEGER REFERENCES users ON DELETE SET NULL,
    created_at    DATETIME NOT NULL
);
CREATE INDEX overrides_by_assignment ON overrides (assignment_id, user_id);
CREATE INDEX overrides_by_user ON overrides (user_id);
CREATE INDEX overrides_by_author ON overrides (author_id);

-- How many of an answer's entries or a program's tests were right, out of how many. Both are 0 if nobody counted.
ALTER TABLE submissions ADD COLUMN right_count INTEGER NOT NULL DEFAULT 0;
ALTER TABLE submissions ADD COLUMN total_count INTEGER NOT NULL DEFAULT 0;
-- Set on an answer that followed too many wrong ones to the same input.
ALTER TABLE submissions ADD COLUMN guided BOOLEAN NOT NULL DEFAULT FALSE;
-- Set on a program that was judged again after the judge had failed on it.
ALTER TABLE submissions ADD COLUMN free_try BOOLEAN NOT NULL DEFAULT FALSE;

-- Grades are worked out from this index alone, without reading a submission's text.
DROP INDEX submissions_by_effort;
CREATE INDEX submissions_by_effort
    ON submissions (user_id, problem_id, created_at, verdict, mode, right_count, total_count, guided, free_try);

-- It rises with every change to a user's own rows that can change a grade. Triggers keep it, so that no code can forget.
ALTER TABLE users ADD COLUMN grade_revision INTEGER NOT NULL DEFAULT 0;

-- +goose StatementBegin
CREATE TRIGGER submission_added AFTER INSERT ON submissions
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER submission_changed AFTER UPDATE OF user_id, verdict, right_count, total_count ON submissions
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER override_added AFTER INSERT ON overrides
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER override_changed AFTER UPDATE ON overrides
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER extension_added AFTER INSERT ON extensions
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER extension_changed AFTER UPDATE ON extensions
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER extension_deleted AFTER DELETE ON extensions
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = old.user_id; END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER start_added AFTER INSERT ON assignment_starts
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER start_changed AFTER UPDATE ON assignment_starts
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER start_deleted AFTER DELETE ON assignment_starts
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = old.user_id; END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER member_added AFTER INSERT ON members
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER member_changed AFTER UPDATE OF user_id, section ON members
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
-- +goose StatementEnd

-- What a learner who joined by code typed to say who they are on the class list.
ALTER TABLE members ADD COLUMN claim TEXT NOT NULL DEFAULT '';
ALTER TABLE members ADD COLUMN claim_rejected BOOLEAN NOT NULL DEFAULT FALSE;
CREATE INDEX members_by_email ON members (email COLLATE NOCASE);
CREATE INDEX members_by_login ON members (login COLLATE NOCASE);

-- What the class list said of a learner who was removed, so that they can return to the same row.
CREATE TABLE former_members (
    class_id   INTEGER NOT NULL REFERENCES classes ON DELETE CASCADE,
    user_id    INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    full_name  TEXT NOT NULL,
    email      TEXT NOT NULL,
    login      TEXT NOT NULL,
    canvas_id  TEXT NOT NULL,
    student_id TEXT NOT NULL,
    section    TEXT NOT NULL,
    removed_at DATETIME NOT NULL,
    PRIMARY KEY (class_id, user_id)
) WITHOUT ROWID;
CREATE INDEX former_members_by_user ON former_members (user_id);
CREATE INDEX former_members_by_email ON former_members (email COLLATE NOCASE);
CREATE INDEX former_members_by_login ON former_members (login COLLATE NOCASE);

-- +goose StatementBegin
CREATE TRIGGER member_returned AFTER INSERT ON members
BEGIN DELETE FROM former_members WHERE class_id = new.class_id AND user_id = new.user_id; END;
-- +goose StatementEnd

-- The instructor who made a reset link. It works only while they would still be allowed to make it.
ALTER TABLE tokens ADD COLUMN issuer_id INTEGER REFERENCES users ON DELETE CASCADE;
CREATE INDEX tokens_by_issuer ON tokens (issuer_id) WHERE issuer_id IS NOT NULL;

-- The one assignment that an instructor is trying as a learner.
CREATE TABLE assignment_previews (
    user_id       INTEGER PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    previewed_at  DATETIME NOT NULL
);
CREATE INDEX assignment_previews_by_assignment ON assignment_previews (assignment_id);

-- JSON list: the hashes of the secret inputs that a taskless problem may hand out. NULL until they are chosen.
ALTER TABLE problems ADD COLUMN datasets TEXT;

-- As in submissions. recounted is set if the verdict stays and these counts change.
ALTER TABLE rejudge_items ADD COLUMN right_count INTEGER NOT NULL DEFAULT 0;
ALTER TABLE rejudge_items ADD COLUMN total_count INTEGER NOT NULL DEFAULT 0;
ALTER TABLE rejudge_items ADD COLUMN recounted BOOLEAN NOT NULL DEFAULT FALSE;

CREATE INDEX submissions_judge_errors ON submissions (problem_id, created_at) WHERE verdict = 'judge_error';
-- The failed programs that could earn partial credit if their tests were counted.
CREATE INDEX submissions_uncounted ON submissions (problem_id, created_at, user_id, turn)
    WHERE mode = 'code' AND verdict NOT IN ('', 'accepted', 'judge_error', 'compile_error') AND total_count = 0;
