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
