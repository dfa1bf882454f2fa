package authoring

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"kmpjudge/internal/exchange/kattis"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
	"kmpjudge/problems"
)

// ExportRequest says what to export, and how.
type ExportRequest struct {
	Slug string
	// Format is legacy if it is empty.
	Format kattis.Format
	// Name is the zip's name without its extension. The folder inside must have the same name.
	// It is made from the slug if it is empty.
	Name string
}

// ExportedPackage is a problem package.
type ExportedPackage struct {
	FileName string
	Zip      []byte
	// Notes say where it falls short of the format.
	Notes []string
}

// Export packs a problem, with its secret tests, for an instructor who may see all of it.
func (s *Service) Export(ctx context.Context, author model.User, request ExportRequest) (ExportedPackage, error) {
	db := s.store.Read(ctx)
	problem, err := inspectable(db, author, request.Slug)
	if err != nil {
		return ExportedPackage{}, err
	}
	format := cmp.Or(request.Format, kattis.Legacy)
	if format != kattis.Legacy && format != kattis.Current {
		return ExportedPackage{}, model.Errorf(model.Invalid, "The format must be %s or %s.",
			kattis.Legacy, kattis.Current)
	}
	p, err := loadPackage(db, problem.ID)
	if err != nil {
		return ExportedPackage{}, err
	}
	files, notes, err := kattis.Write(p, format, toolchain.Languages())
	if err != nil {
		return ExportedPackage{}, err
	}
	files.Root = kattis.FolderName(cmp.Or(request.Name, request.Slug))
	var packed bytes.Buffer
	if err := files.WriteZip(&packed); err != nil {
		return ExportedPackage{}, err
	}
	if err := files.CheckSize(packed.Len()); err != nil {
		notes = append(notes, "This package is too large to be imported into kmpjudge again. "+err.Error())
	}
	return ExportedPackage{files.Root + ".zip", packed.Bytes(), notes}, nil
}

func loadPackage(db store.Reader, problemID int64) (p problemfile.Package, err error) {
	var tests []model.TestCase
	if p.Problem, tests, err = db.ProblemWithTests(problemID); err != nil {
		return p, err
	}
	for _, input := range p.Problem.Sweep { // Other judges have no sweep, so they get it as tests.
		tests = append(tests, model.TestCase{Use: model.SecretTest, Generator: sweepGenerator, Input: input})
	}
	for _, test := range tests {
		p.Tests = append(p.Tests, problemfile.Test{TestCase: test})
	}
	if p.Files, err = db.ProblemFiles(problemID); err != nil {
		return p, err
	}
	if p.Topic, err = topicSlug(db, p.Problem); err != nil || !p.Problem.HasTask() {
		return p, err
	}
	exercise, err := task.New(p.Problem.Task, p.Problem.Options)
	if err != nil {
		return p, err
	}
	p.Wording = exercise.Describe()
	for i, test := range p.Tests {
		instance, err := exercise.Read(test.Input)
		if err != nil {
			return p, fmt.Errorf("test %d: %w", i+1, err)
		}
		p.Tests[i].Answer = instance.Solve()
	}
	if len(kattis.Submissions(p.Files, toolchain.Languages())) == 0 {
		accepted, err := shippedAccepted(problems.Files, p.Problem.Slug, exercise)
		p.Files = append(p.Files, accepted...)
		return p, err
	}
	return p, nil
}

// shippedAccepted returns the accepted programs of a shipped problem as package files.
// It returns none if the problem's task or options have been changed.
func shippedAccepted(files fs.FS, slug string, exercise *task.Task) (packaged []model.ProblemFile, err error) {
	course, err := readCourse(files)
	if err != nil || !matchesShipped(course, slug, exercise) {
		return nil, err
	}
	solutions, err := readSolutions(files, slug)
	for _, s := range solutions {
		language, known := s.language()
		if s.verdict != model.Accepted || !known || !strings.HasPrefix(s.path, solutionsFolder) {
			continue
		}
		source, err := fs.ReadFile(files, s.path)
		if err != nil {
			return nil, err
		}
		accepted := model.Program{Language: language.ID, Name: path.Base(s.path), Source: string(source)}
		name := kattis.FileName(accepted, toolchain.Languages())
		packaged = append(packaged, model.ProblemFile{
			Path: model.SubmissionsFolder + "accepted/" + name, Content: source,
		})
	}
	return packaged, err
}
