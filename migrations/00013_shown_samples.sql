-- +goose Up
-- What learners see in place of a sample's input or answer, as JSON. It is NULL if they see those themselves.
ALTER TABLE test_cases ADD COLUMN shown TEXT;
