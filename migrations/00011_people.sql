-- +goose Up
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
