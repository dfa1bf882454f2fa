// Package hydro reads the folders that the Hydro judge exports, one for each problem.
package hydro

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

const (
	metadataFile     = "problem.yaml"
	testsFolder      = "testdata/"
	additionalFolder = "additional_file/"
)

// Recognise tells a Hydro folder from a Kattis package, which has a problem.yaml too, by the files beside that.
func Recognise(files archive.Archive) bool {
	folders, _ := problemfile.Folders(files, metadataFile)
	return slices.ContainsFunc(folders, func(folder archive.Archive) bool {
		names := folder.Paths()
		has := func(prefix string) bool {
			return slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, prefix) })
		}
		hasStatement := has("problem.md") || slices.ContainsFunc(names, func(name string) bool {
			return strings.HasPrefix(name, "problem_") && statementName.MatchString(name)
		})
		return !has("data/") && (has(testsFolder) || hasStatement)
	})
}

// Read reads each problem's folder.
func Read(files archive.Archive, languages model.Languages) []problemfile.Result {
	return problemfile.ReadFolders(files, metadataFile, func(folder *problemfile.Folder) {
		r := reader{Folder: folder, languages: languages}
		r.read()
	})
}

type reader struct {
	*problemfile.Folder
	languages model.Languages
	// filename is the name, without an extension, of the files that a program reads and writes on Hydro, if any.
	filename string
}

func (r *reader) read() {
	meta := r.Settings(metadataFile)
	r.Problem.Title = cmp.Or(problemfile.Scalar(meta.Take("title")), problemfile.Scalar(meta.Take("name")))
	r.Problem.Slug = cmp.Or(problemfile.Scalar(meta.Take("pid")), r.Problem.Slug)
	r.readConfig()
	r.readStatement(problemfile.Scalar(meta.Take("content")))
	if len(r.Tests) == 0 && len(r.Errors) == 0 {
		r.Errors.Add("There are no tests, such as testdata/1.in with testdata/1.out.")
	}
	for _, name := range r.Unread("std/") {
		if _, supported := r.languages.ForFile(name); supported && path.Dir(name) == "std" {
			r.Keep(model.SubmissionsFolder+"accepted/"+path.Base(name), r.Bytes(name))
		}
	}
	meta.Drop("owner", "nSubmit", "nAccept") // these are about the other site
	r.NoteUnusedKeys(metadataFile, meta.Keys())
}
