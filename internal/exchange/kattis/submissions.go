package kattis

import (
	"errors"
	"maps"
	"path"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/plaintext"
)

// Submission is an example program in a package. The name of its folder says which verdict it should get.
type Submission struct {
	// Name is its path below the submissions' folder, such as accepted/kmp.py.
	Name string
	// Verdicts lists the verdicts that its folder allows.
	Verdicts []model.Verdict
	// Program is nil if it cannot be verified here, and Obstacle then says why.
	Program    *model.Program
	SkipReason error
}

// folderVerdicts maps a folder to its verdicts. The format counts running out of memory or output as a crash.
var folderVerdicts = map[string][]model.Verdict{
	"accepted":            {model.Accepted},
	"wrong_answer":        {model.WrongAnswer},
	"time_limit_exceeded": {model.TimeLimit},
	"run_time_error":      {model.RuntimeError, model.MemoryLimit, model.OutputLimit},
	"brute_force":         {model.TimeLimit, model.RuntimeError, model.MemoryLimit, model.OutputLimit},
	"rejected":            {model.WrongAnswer, model.TimeLimit, model.RuntimeError, model.MemoryLimit, model.OutputLimit},
}

// Submissions finds the example programs among a problem's files.
func Submissions(files []model.ProblemFile, languages model.Languages) (all []Submission) {
	var names []string
	sources := map[string]map[string]string{}
	for _, file := range files {
		parts := strings.SplitN(file.Path, "/", 4)
		if len(parts) < 3 || parts[0]+"/" != model.SubmissionsFolder {
			continue
		}
		name := path.Join(parts[1], parts[2])
		if sources[name] == nil {
			names, sources[name] = append(names, name), map[string]string{}
		}
		sources[name][parts[len(parts)-1]] = plaintext.DecodeLossy(string(file.Content))
	}
	for _, name := range names {
		s := Submission{Name: name, Verdicts: folderVerdicts[path.Dir(name)]}
		program, err := problemfile.NewProgram(languages, sources[name], "")
		switch {
		case err != nil:
			s.SkipReason = err
		case s.Verdicts == nil:
			s.SkipReason = errors.New("its folder is not named after a verdict that kmpjudge gives")
		case len(program.Files) > 0:
			s.SkipReason = errors.New("it has more than one file")
		default:
			s.Program = program
		}
		all = append(all, s)
	}
	return all
}

func (r *reader) readSubmissions() {
	for _, name := range r.under(model.SubmissionsFolder) {
		if strings.Count(name, "/") > 1 {
			r.Keep(name, []byte(r.withConstants(string(r.bytes(name)))))
		}
	}
	byReason := map[string][]string{}
	for _, s := range Submissions(r.Files, r.languages) {
		if s.SkipReason != nil {
			byReason[s.SkipReason.Error()] = append(byReason[s.SkipReason.Error()], s.Name)
		}
	}
	for _, why := range slices.Sorted(maps.Keys(byReason)) {
		r.Note("A program in the submissions folder cannot be verified if %s. These are kept, but not verified: %s.",
			why, problemfile.List(byReason[why]))
	}
}
