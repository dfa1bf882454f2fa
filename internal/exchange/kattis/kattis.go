// Package kattis reads and writes Kattis (ICPC) problem packages, in the legacy and the 2025-09 format.
package kattis

// Format is a version of the problem package format.
type Format string

// The formats. DOMjudge and Kattis both read the legacy one.
const (
	Legacy  Format = "legacy"
	Current Format = "2025-09"
)

const (
	metadataFile     = "problem.yaml"
	domjudgeFile     = "domjudge-problem.ini"
	validatorsFolder = "input_validators/"
	legacyCheckers   = "output_validators/"
	currentChecker   = "output_validator/"
	legacyStatements = "problem_statement/"
	legacyGroupFile  = "testdata.yaml"
	currentGroupFile = "test_group.yaml"
	sampleFolder     = "data/sample"
	secretFolder     = "data/secret"
)
