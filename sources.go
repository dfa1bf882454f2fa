// Package kmpjudge identifies the source code that a binary judges with. It is at the top of the repository because
// a package can embed only the files below it.
package kmpjudge

import (
	"embed"
	"io/fs"
	"strings"
	"sync"

	"kmpjudge/internal/model"
)

// sources has all that a worker runs a job with: go.mod fixes the libraries. Whole folders are named, so a new file
// needs no mention here, and every architecture embeds the same files.
//
//go:embed go.mod internal/app/local_judge*.go internal/judge internal/task internal/kmp internal/text internal/model
var sources embed.FS

// Fingerprint is a hash of the source code that decides verdicts and the messages between a server and its workers.
var Fingerprint = sync.OnceValue(func() string { return fingerprint(sources) })

// fingerprint hashes the names and contents of the files, apart from tests. It panics if one cannot be read.
func fingerprint(files fs.FS) string {
	var parts []string
	err := fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasSuffix(path, "_test.go") || strings.Contains(path, "/testdata/") {
			return err
		}
		content, err := fs.ReadFile(files, path)
		parts = append(parts, path, string(content))
		return err
	})
	if err != nil {
		panic(err)
	}
	return model.Hash(parts...)[:16]
}
