package kattis

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/latex"
	"kmpjudge/internal/text/markup"
)

const (
	solutionFolder = model.SubmissionsFolder + "accepted/model_solution"

	// The format requires an input validator. This one is written for a problem that has none.
	plainValidatorFile = validatorsFolder + "plain_text.py"
	plainValidator     = `#!/usr/bin/env python3
# Checks only that an input is plain text: UTF-8, with every line ended by LF.
import sys

text = sys.stdin.buffer.read().decode("utf-8")
plain = "\r" not in text and "\0" not in text and (text == "" or text.endswith("\n"))
sys.exit(42 if plain else 43)
`
)

func (w *writer) statementFolder() string { return w.byFormat(legacyStatements, model.StatementFolder) }

func (w *writer) hasUnder(folder string) bool {
	return slices.ContainsFunc(w.Files, func(file model.ProblemFile) bool {
		return strings.HasPrefix(file.Path, folder)
	})
}

func (w *writer) writeFiles() {
	for _, file := range w.Files {
		if name, ok := strings.CutPrefix(file.Path, model.StatementFolder); !ok {
			w.files[file.Path] = file.Content
		} else if file.Path != model.StatementPDF || w.Problem.StatementFormat != model.PDFStatement {
			w.files[w.statementFolder()+name] = file.Content
		}
	}
	if !w.hasUnder(validatorsFolder) {
		w.text(plainValidatorFile, plainValidator)
	}
	if !w.hasUnder(model.SubmissionsFolder+"accepted/") && w.Problem.Solution == nil {
		w.note("The format asks for an accepted program, and this problem has none. If the other judge requires one, add it to submissions/accepted.")
	}
}

func (w *writer) writePrograms() {
	w.extras.Checker = w.writeProgram(w.byFormat(legacyCheckers+"checker/", currentChecker), w.Problem.Checker)
	w.extras.Solution = w.writeProgram(solutionFolder+"/", w.Problem.Solution)
}

func (w *writer) writeProgram(folder string, program *model.Program) *programExtras {
	if program == nil {
		return nil
	}
	main := FileName(*program, w.languages)
	for name, source := range program.Files {
		w.text(folder+name, source)
	}
	w.text(folder+main, program.Source)
	if adapterRuns[program.Protocol] != "" {
		w.writeAdapter(folder, program, main)
	}
	return &programExtras{Main: main, Name: program.Name, Protocol: program.Protocol}
}

var publicClass = regexp.MustCompile(`(?m)^public\s+(?:final\s+)?class\s+(\w+)`)

// FileName returns a name for a program's main file from which other judges can tell its language and compile it.
func FileName(program model.Program, languages model.Languages) string {
	if class := publicClass.FindStringSubmatch(program.Source); class != nil && program.Language == "java" {
		return class[1] + ".java"
	}
	language, _ := languages.Find(program.Language)
	if slices.Contains(language.Extensions(), path.Ext(program.Name)) {
		return program.Name
	}
	return "main" + language.Extension()
}

func (w *writer) writeStatement() error {
	if w.format == Legacy {
		w.extras.Explanation = w.Problem.Explanation
	} else if w.Problem.Explanation != "" {
		w.text("solution/solution.en.md", w.Problem.Explanation)
	}
	content, extension, err := w.statement()
	w.files[w.statementFolder()+"problem.en."+extension] = content
	w.extras.StatementHash = statementHash(content)
	return err
}

// statement returns the statement in the closest kind of file that the format has. The legacy format has no Markdown,
// and neither format has HTML.
func (w *writer) statement() (content []byte, extension string, err error) {
	p, wording := w.Problem, ""
	var paths []string
	for _, file := range w.Files {
		paths = append(paths, file.Path)
		if file.Path == model.StatementPDF && p.StatementFormat == model.PDFStatement {
			return file.Content, "pdf", nil
		}
	}
	if p.HasTask() {
		wording = "\n\n## Input\n\n" + w.Wording.Input + "\n\n## Output\n\n" + w.Wording.Output
	}
	p.Statement = strings.TrimRight(cmp.Or(p.Statement, w.Wording.Goal), "\n")
	if w.format == Current && p.StatementFormat != model.HTMLStatement {
		return []byte(p.Statement + wording + "\n"), "md", nil
	}
	tex, err := latex.Write(p.Title, markup.Relink(problemfile.RenderStatement(p), func(address string) string {
		file, _ := model.FileAt(address, paths)
		file = strings.TrimPrefix(file, model.StatementFolder)
		return strings.Replace(file, model.AttachmentsFolder, "../"+model.AttachmentsFolder, 1)
	})+markup.HTML(wording))
	return []byte(tex), "tex", err
}
