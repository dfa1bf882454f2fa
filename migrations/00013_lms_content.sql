-- +goose Up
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
