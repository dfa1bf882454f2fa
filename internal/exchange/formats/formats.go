// Package formats recognises the format of a file of problems by its content, and calls that format's reader.
package formats

import (
	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/dmoj"
	"kmpjudge/internal/exchange/fps"
	"kmpjudge/internal/exchange/hydro"
	"kmpjudge/internal/exchange/kattis"
	"kmpjudge/internal/exchange/polygon"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

type format struct {
	name      string
	recognise func(archive.Archive) bool
	// read returns at least one result.
	read func(archive.Archive, model.Languages) []problemfile.Result
}

// readable is tried in order. Other formats have a problem.yaml too, so Kattis comes last.
var readable = []format{
	{"Polygon", polygon.Recognise, polygon.Read},
	{"FPS", fps.Recognise, fps.Read},
	{"DMOJ", dmoj.Recognise, dmoj.Read},
	{"Hydro", hydro.Recognise, hydro.Read},
	{"Kattis", kattis.Recognise, kattis.Read},
}

// Read returns the name of the files' format, and at least one result. The name is empty for an unknown format.
func Read(files archive.Archive, languages model.Languages) (name string, problems []problemfile.Result) {
	for _, f := range readable {
		if f.recognise(files) {
			return f.name, f.read(files, languages)
		}
	}
	name, message := explain(files)
	return name, problemfile.Unreadable("%s", message)
}
