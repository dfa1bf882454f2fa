package kattis

import (
	"bytes"

	"kmpjudge/internal/model"
)

// The endings of the files that are shown in place of a sample's .in and .ans. Only .out must be a right output.
const (
	shownInput  = ".in.statement"
	shownAnswer = ".ans.statement"
	shownOutput = ".out"
)

// downloads has the file that the format asks for beside each of those.
var downloads = map[string]string{shownInput: ".in.download", shownAnswer: ".ans.download"}

// readShown reads the files that stand in for a sample's own, or returns nil. name has no extension.
func (r *reader) readShown(name string) *model.ShownTexts {
	if r.format == Legacy && r.extras == nil {
		return nil
	}
	read := func(ending string) *string {
		if _, unread := r.unread[name+ending]; !unread { // A lone .out has been read as the answer.
			return nil
		}
		if download, ok := downloads[ending]; ok && bytes.Equal(r.unread[name+download], r.unread[name+ending]) {
			delete(r.unread, name+download)
		}
		return new(r.text(name + ending))
	}
	shown := model.ShownTexts{Input: read(shownInput), Output: read(shownAnswer)}
	if output := read(shownOutput); output != nil {
		if shown.Output != nil {
			r.Errors.Add("%s has both a .out and a .ans.statement file. Keep only the one that learners should see.", name)
		}
		shown.Output, shown.Valid = output, true
	}
	if shown == (model.ShownTexts{}) {
		return nil
	}
	return &shown
}

func (w *writer) writeShown(name string, test model.TestCase) {
	if test.Use != model.SampleTest || test.Shown == nil {
		return
	}
	write := func(ending string, text *string) {
		if text == nil {
			return
		}
		w.text(name+ending, *text)
		if download, ok := downloads[ending]; ok {
			w.text(name+download, *text)
		}
	}
	write(shownInput, test.Shown.Input)
	if test.Shown.Valid {
		write(shownOutput, test.Shown.Output)
	} else {
		write(shownAnswer, test.Shown.Output)
	}
	if w.format == Legacy {
		w.note("A judge that reads the legacy format shows the .in and .ans files of %s, which learners do not see "+
			"here. Export as %s to keep them private.", name, Current)
	}
}
