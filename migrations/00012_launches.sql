-- +goose Up
-- JSON list: origins that the platform's signed launches have named, and that are not yet its own.
ALTER TABLE platforms ADD COLUMN seen_origins TEXT;

-- For a token that comes from a launch: its platform, and the origin that the launch said to return to.
ALTER TABLE tokens ADD COLUMN platform_id INTEGER REFERENCES platforms ON DELETE CASCADE;
ALTER TABLE tokens ADD COLUMN return_origin TEXT NOT NULL DEFAULT '';
CREATE INDEX tokens_by_platform ON tokens (platform_id) WHERE platform_id IS NOT NULL;
