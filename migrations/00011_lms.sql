-- +goose Up
CREATE TABLE identities (
    provider   TEXT NOT NULL, -- "lti:" and a platform's id, or "oidc:" and an issuer
    subject    TEXT NOT NULL,
    user_id    INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    created_at DATETIME NOT NULL,
    PRIMARY KEY (provider, subject)
) WITHOUT ROWID;
CREATE UNIQUE INDEX identities_by_user ON identities (user_id, provider);

CREATE TABLE platforms (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    name        TEXT NOT NULL,
    issuer      TEXT NOT NULL,
    client_id   TEXT NOT NULL,
    auth_url    TEXT NOT NULL,
    token_url   TEXT NOT NULL,
    keys_url    TEXT NOT NULL,
    deployments TEXT, -- JSON list
    origins     TEXT, -- JSON list
    disabled    BOOLEAN NOT NULL,
    created_at  DATETIME NOT NULL,
    UNIQUE (issuer, client_id)
);

CREATE TABLE tool_keys (
    id         TEXT NOT NULL PRIMARY KEY,
    private    BLOB NOT NULL,
    created_at DATETIME NOT NULL
);

CREATE TABLE lms_courses (
    class_id    INTEGER PRIMARY KEY REFERENCES classes ON DELETE CASCADE,
    platform_id INTEGER NOT NULL REFERENCES platforms,
    context     TEXT NOT NULL, -- the platform's id of the course
    roster_url  TEXT NOT NULL,
    line_items  TEXT NOT NULL, -- the address of the list of its gradebook's columns
    scopes      TEXT, -- JSON list: what the platform lets kmpjudge do with grades
    UNIQUE (platform_id, context)
);

CREATE TABLE lms_links (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    class_id      INTEGER NOT NULL REFERENCES lms_courses ON DELETE CASCADE,
    resource      TEXT NOT NULL, -- the platform's id of the link
    title         TEXT NOT NULL,
    assignment_id INTEGER REFERENCES assignments ON DELETE SET NULL,
    line_item     TEXT NOT NULL, -- the address of its column, or empty while none is known
    created_at    DATETIME NOT NULL,
    UNIQUE (class_id, resource)
);
CREATE INDEX lms_links_by_assignment ON lms_links (assignment_id);

-- JSON list: origins that the platform's signed launches have named, and that are not yet its own.
ALTER TABLE platforms ADD COLUMN seen_origins TEXT;

-- For a token that comes from a launch: its platform, and the origin that the launch said to return to.
ALTER TABLE tokens ADD COLUMN platform_id INTEGER REFERENCES platforms ON DELETE CASCADE;
ALTER TABLE tokens ADD COLUMN return_origin TEXT NOT NULL DEFAULT '';
CREATE INDEX tokens_by_platform ON tokens (platform_id) WHERE platform_id IS NOT NULL;

ALTER TABLE lms_links ADD COLUMN content TEXT NOT NULL DEFAULT ''; -- its custom parameter, such as problem=find-all

-- The assignment that a class has for a custom parameter.
CREATE TABLE lms_assignments (
    class_id      INTEGER NOT NULL REFERENCES lms_courses ON DELETE CASCADE,
    content       TEXT NOT NULL,
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    PRIMARY KEY (class_id, content)
) WITHOUT ROWID;
CREATE INDEX lms_assignments_by_assignment ON lms_assignments (assignment_id);

CREATE TABLE lms_templates (
    name        TEXT NOT NULL PRIMARY KEY, -- random: the value of the custom parameter "assignment"
    platform_id INTEGER NOT NULL REFERENCES platforms ON DELETE CASCADE,
    class_id    INTEGER REFERENCES classes ON DELETE SET NULL, -- where it was chosen
    template    TEXT NOT NULL -- JSON
);
CREATE INDEX lms_templates_by_class ON lms_templates (class_id);

-- The outbox: one row for each graded link and learner. It holds no grade to send, as that is worked out when it is sent.
CREATE TABLE lms_scores (
    user_id       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    link_id       INTEGER NOT NULL REFERENCES lms_links ON DELETE CASCADE,
    platform_id   INTEGER NOT NULL, -- that of the link's course, repeated for the indexes
    changed       BOOLEAN NOT NULL DEFAULT TRUE, -- the grade may have changed. Triggers set it, so no code can forget
    state         TEXT NOT NULL DEFAULT '' CHECK (state IN ('', 'waiting', 'sent', 'refused')),
    content       TEXT NOT NULL DEFAULT '', -- a hash of the score that the state is about
    waiting_since DATETIME,
    due_at        DATETIME, -- when to try it next; NULL for never
    failures      INTEGER NOT NULL DEFAULT 0,
    reason        TEXT NOT NULL DEFAULT '', -- why the last try failed
    remedy        TEXT NOT NULL DEFAULT '',
    stamp         DATETIME, -- the timestamp of the last try
    graded        BOOLEAN NOT NULL DEFAULT FALSE, -- the platform may hold points
    sent_comment  TEXT NOT NULL DEFAULT '', -- hashes of the comment and of the time of the work that the platform took
    sent_work     TEXT NOT NULL DEFAULT '',
    PRIMARY KEY (user_id, link_id)
) WITHOUT ROWID;
CREATE INDEX lms_scores_by_link ON lms_scores (link_id, state);
CREATE INDEX lms_scores_changed ON lms_scores (platform_id) WHERE changed;
CREATE INDEX lms_scores_due ON lms_scores (platform_id, due_at) WHERE due_at IS NOT NULL;

-- +goose StatementBegin
CREATE TRIGGER score_of_learner AFTER UPDATE OF grade_revision ON users
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND user_id = new.id;
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER score_of_new_identity AFTER INSERT ON identities
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND user_id = new.user_id;
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER score_of_moved_identity AFTER UPDATE ON identities
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND user_id IN (old.user_id, new.user_id);
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER score_of_deleted_identity AFTER DELETE ON identities
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND user_id = old.user_id;
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER score_of_new_member AFTER INSERT ON members WHEN new.role = 'learner'
BEGIN
    INSERT INTO lms_scores (user_id, link_id, platform_id)
    SELECT new.user_id, id, platform_id FROM lms_links JOIN lms_courses USING (class_id)
    WHERE class_id = new.class_id AND assignment_id IS NOT NULL
    ON CONFLICT DO UPDATE SET changed = TRUE;
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER score_of_new_role AFTER UPDATE OF role ON members WHEN new.role <> old.role
BEGIN
    INSERT INTO lms_scores (user_id, link_id, platform_id)
    SELECT new.user_id, id, platform_id FROM lms_links JOIN lms_courses USING (class_id)
    WHERE class_id = new.class_id AND assignment_id IS NOT NULL
    ON CONFLICT DO UPDATE SET changed = TRUE;
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER score_of_removed_member AFTER DELETE ON members
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND user_id = old.user_id;
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER score_of_new_link AFTER INSERT ON lms_links WHEN new.assignment_id IS NOT NULL
BEGIN
    INSERT INTO lms_scores (user_id, link_id, platform_id)
    SELECT user_id, new.id, platform_id FROM members JOIN lms_courses USING (class_id)
    WHERE class_id = new.class_id AND role = 'learner'
    ON CONFLICT DO UPDATE SET changed = TRUE;
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER score_of_changed_link AFTER UPDATE ON lms_links
WHEN new.assignment_id IS NOT old.assignment_id
    OR new.assignment_id IS NOT NULL AND (new.line_item <> old.line_item OR new.class_id <> old.class_id)
BEGIN
    INSERT INTO lms_scores (user_id, link_id, platform_id)
    SELECT user_id, new.id, platform_id FROM members JOIN lms_courses USING (class_id)
    WHERE class_id = new.class_id AND role = 'learner'
    ON CONFLICT DO UPDATE SET changed = TRUE;
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER score_of_assignment AFTER UPDATE ON assignments
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND link_id IN (SELECT id FROM lms_links WHERE assignment_id = new.id);
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER score_of_assigned_problem AFTER INSERT ON assigned_problems
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND link_id IN (SELECT id FROM lms_links WHERE assignment_id = new.assignment_id);
END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER score_of_class AFTER UPDATE ON classes
WHEN new.time_zone <> old.time_zone OR new.archived <> old.archived
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND link_id IN (SELECT id FROM lms_links WHERE class_id = new.id);
END;
-- +goose StatementEnd

-- The last reading of a course's class list.
CREATE TABLE lms_rosters (
    class_id INTEGER PRIMARY KEY REFERENCES lms_courses ON DELETE CASCADE,
    read_at  DATETIME NOT NULL,
    failure  TEXT NOT NULL, -- why it could not be read, or empty
    listed   INTEGER NOT NULL,
    added    INTEGER NOT NULL,
    matched  INTEGER NOT NULL,
    absent   TEXT -- JSON list: the ids of the learners who came from the course and are no longer in it
);

CREATE TABLE registration_links (
    hash        TEXT NOT NULL PRIMARY KEY,
    expires_at  DATETIME NOT NULL,
    used_by     TEXT NOT NULL, -- the hash of the request that used the link, or empty
    platform_id INTEGER REFERENCES platforms ON DELETE SET NULL
) WITHOUT ROWID;
