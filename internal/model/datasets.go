package model

import (
	"cmp"
	"slices"
)

// Limits on what a taskless problem hands out. Its datasets are some of its secret tests.
const (
	// MaxOutputBytes is the size of the largest output that is judged.
	MaxOutputBytes = 4 << 20
	// MaxDatasets is the most secret tests that a problem hands out, and that one person gets across its edits.
	MaxDatasets     = 3
	testsPerDataset = 4
)

// SecretTests lists the secret tests of a taskless problem, without repeats and without those that are samples too.
func SecretTests(tests []TestCase) (secret []TestCase) {
	seen := map[string]bool{}
	for _, test := range tests {
		seen[test.InputHash] = seen[test.InputHash] || test.Use != SecretTest
	}
	for _, test := range tests {
		if !seen[test.InputHash] {
			seen[test.InputHash], secret = true, append(secret, test)
		}
	}
	return secret
}

// ChooseDatasets lists the hashes of the secret inputs that a taskless problem may hand out. It is never nil.
//
// The earlier choice comes first, so that an edit gives away nothing more. Next come tests whose answer no other test
// has, since a common answer can be guessed, and among those the largest, which are hard to solve by hand.
// The order of the tests does not matter.
func ChooseDatasets(tests []TestCase, earlier []string) []string {
	secret := SecretTests(tests)
	count := min(max(len(secret)/testsPerDataset, 1), MaxDatasets)
	sharing := map[string]int{}
	for _, test := range tests {
		sharing[test.Answer]++
	}
	rank := func(test TestCase) int {
		if i := slices.Index(earlier, test.InputHash); i >= 0 {
			return i
		}
		return len(earlier) + sharing[test.Answer]
	}
	secret = slices.DeleteFunc(secret, func(test TestCase) bool { return len(test.Answer) > MaxOutputBytes })
	slices.SortFunc(secret, func(a, b TestCase) int {
		return cmp.Or(rank(a)-rank(b), len(b.Input)-len(a.Input), cmp.Compare(a.InputHash, b.InputHash))
	})
	chosen := []string{}
	for _, test := range secret[:min(count, len(secret))] {
		chosen = append(chosen, test.InputHash)
	}
	return chosen
}
