package pages

import (
	"maps"
	"slices"
	"strings"

	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/plaintext"
)

// programFields are the part of the problem form that holds the checker or the model solution.
type programFields struct {
	// Field is the prefix of the form fields' names, and the key under which an error is reported.
	Field, Title, Help string
	model.Program
	// Dropped names the extra files that are ticked for deletion.
	Dropped []string
	// Carried holds the extra files that are not stored yet, packed for a hidden field.
	Carried string
	Error   string
}

func checkerFields(program *model.Program) programFields {
	return newProgramFields("checker", "Checker", program,
		"Add a checker if more than one output can be right. A Kattis output validator is run as "+
			"“checker INPUT ANSWER FEEDBACK_DIR/ FLAGS < OUTPUT”, and exits with 42 to accept or 43 to reject. "+
			"A testlib checker is run as “checker INPUT OUTPUT ANSWER”, and needs your testlib.h as an extra file. "+
			"A HUSTOJ checker is run as “checker INPUT ANSWER OUTPUT”, and exits with 0 to accept.")
}

func solutionFields(program *model.Program) programFields {
	return newProgramFields("solution", "Model solution", program,
		"A model solution works out the answer to each test that has none. "+
			"It is run when you save, under the problem's time and memory limits.")
}

func newProgramFields(field, title string, program *model.Program, help string) programFields {
	fields := programFields{Field: field, Title: title, Help: help, Program: model.Program{Language: "python"}}
	if program != nil {
		fields.Program = *program
	}
	return fields
}

// Languages lists those to choose from.
func (programFields) Languages() model.Languages { return toolchain.Languages() }

// Drops reports whether a extra file is ticked for deletion.
func (p programFields) Drops(name string) bool { return slices.Contains(p.Dropped, name) }

// read takes what was typed. The extra files stay the stored ones.
func (p *programFields) read(r *request) {
	p.Language, p.Name, p.Source = r.PostForm(p.Field+"-language"), r.PostForm(p.Field+"-name"), r.PostForm(p.Field)
	p.Protocol = model.CheckerProtocol(r.PostForm(p.Field + "-protocol"))
	p.Dropped, p.Carried = r.PostFormArray(p.Field+"-delete"), r.PostForm(p.Field+"-carried")
}

// readFiles reads the uploaded files. The main one becomes the source, and the others become extra files.
func (p *programFields) readFiles(r *request) error {
	fresh := map[string]string{}
	for _, chosen := range r.chosenFiles(p.Field + "-files") {
		content, err := readUpload(chosen)
		if err != nil {
			return err
		}
		name := strings.ToValidUTF8(chosen.Filename, "_")
		fresh[name] = plaintext.DecodeLossy(content)
		p.Dropped = slices.DeleteFunc(p.Dropped, func(dropped string) bool { return dropped == name })
	}
	if sources := p.Languages().MainFiles(fresh); len(sources) > 0 {
		p.Name = sources[0]
		language, _ := p.Languages().ForFile(p.Name)
		p.Language, p.Source = language.ID, fresh[p.Name]
		delete(fresh, p.Name)
	}
	carried := map[string]string{}
	maps.Copy(carried, unpack[map[string]string](p.Carried))
	maps.Copy(carried, fresh)
	if len(carried) > 0 {
		files := map[string]string{}
		maps.Copy(files, p.Files)
		maps.Copy(files, carried)
		p.Files, p.Carried = files, pack(carried)
	}
	return nil
}

// program is nil if the source is empty, unless that would lose files that were just chosen.
func (p programFields) program() *model.Program {
	program := p.Program
	program.Files = maps.Clone(p.Files)
	maps.DeleteFunc(program.Files, func(name, _ string) bool { return p.Drops(name) })
	if strings.TrimSpace(p.Source) == "" && (p.Carried == "" || len(program.Files) == 0) {
		return nil
	}
	return &program
}
