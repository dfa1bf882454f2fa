-- +goose Up
CREATE TABLE registration_links (
    hash        TEXT NOT NULL PRIMARY KEY,
    expires_at  DATETIME NOT NULL,
    used_by     TEXT NOT NULL, -- the hash of the request that used the link, or empty
    platform_id INTEGER REFERENCES platforms ON DELETE SET NULL
) WITHOUT ROWID;
