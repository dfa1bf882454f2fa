package polygon

import (
	"bytes"
	"path"
	"slices"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

// tagFolders files a solution by its tag, in the folders that a Kattis package has for verdicts.
var tagFolders = map[string]string{
	"main":                  "accepted",
	"accepted":              "accepted",
	"wrong-answer":          "wrong_answer",
	"presentation-error":    "wrong_answer",
	"time-limit-exceeded":   "time_limit_exceeded",
	"memory-limit-exceeded": "run_time_error",
	"rejected":              "rejected",

	"time-limit-exceeded-or-memory-limit-exceeded": "brute_force",
}

// unverifiedFolder is named after no verdict, so its programs are never run.
const unverifiedFolder = "other"

func (r *reader) readSolutions() {
	var missing, unverified []string
	for _, solution := range r.xml.Solutions {
		name := solution.Source.Path
		if !r.has(name) {
			missing = append(missing, name)
			continue
		}
		folder, filed := tagFolders[solution.Tag]
		_, known := r.languages.ForFile(name)
		if !filed || !known || solution.Source.isPython2() || r.opensFiles(name) {
			folder, unverified = unverifiedFolder, append(unverified, name)
		}
		r.keep(model.SubmissionsFolder+folder+"/"+path.Base(r.locate(name)), name)
	}
	if len(missing) > 0 {
		r.Note("These solutions are named in problem.xml, but are not in the package: %s.", problemfile.List(missing))
	}
	if len(unverified) > 0 {
		r.Note("A solution cannot be verified if its tag gives no definite verdict, if its language is not supported, "+
			"or if it opens the problem's files. These are kept, but not verified: %s.", problemfile.List(unverified))
	}
}

func (r *reader) opensFiles(solution string) bool {
	return slices.ContainsFunc(r.fileNames(), func(name string) bool {
		return bytes.Contains(r.bytes(solution), []byte(name))
	})
}
