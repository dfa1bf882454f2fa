package pages

import (
	"encoding/base64"
	"fmt"
	"io"
	"strconv"
	"strings"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
)

// rosterForm is the size limit of the form. It allows for base64, in which the preview sends the list back.
const rosterForm = spreadsheet.MaxBytes*3/2 + smallForm

// rosterView is the form that takes a list.
type rosterView struct {
	Class             model.Class
	Pasted            string
	MaxBytes, MaxRows int
}

// rosterPreview is what importing a list would do, with the choice of its columns.
type rosterPreview struct {
	classroom.RosterImport
	// Carried is the list in base64. The form sends it back, since nothing is stored until the import.
	Carried string
	Notes   []string
	// Encoding is "" if the file is Unicode, and so there is nothing to choose.
	Encoding  string
	Encodings []spreadsheet.Encoding
	// Guess identifies the columns that were guessed.
	Guess   string
	Header  int
	Columns []string
	Choices []columnChoice
	// Layout identifies the columns and the encoding of this preview. Stale is set if the instructor changed them and
	// pressed Import.
	Layout string
	Stale  bool
}

// columnChoice is the index in Columns of the column that a field is read from, or -1.
type columnChoice struct {
	Field  spreadsheet.Field
	Column int
}

func (s *Site) rosterForm(r *request) error { return s.renderRosterForm(r, nil) }

func (s *Site) renderRosterForm(r *request, refusal error) error {
	class, err := s.app.Classroom.Class(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	view := rosterView{class, r.PostForm("pasted"), spreadsheet.MaxBytes, spreadsheet.MaxRows}
	return s.renderRefusal(r, "roster", view, refusal)
}

// sendRoster previews a list, or imports one that was previewed with the same columns.
func (s *Site) sendRoster(r *request) error {
	content, err := r.rosterFile()
	if err != nil {
		return s.renderRosterForm(r, err)
	}
	result, err := s.app.Classroom.UploadRoster(r.ctx, r.User, r.id(), classroom.RosterUpload{
		Content:         content,
		Encoding:        r.PostForm("encoding"),
		Layout:          r.rosterLayout(),
		FitLayout:       true,
		Preview:         r.PostForm("action") != "import",
		PreviewedLayout: new(r.PostForm("layout")),
		Relink:          r.PostForm("relink") != "",
	})
	switch {
	case result.Imported:
		return s.renderLinks(r, result.RosterImport, true)
	case !result.Readable():
		return s.renderRosterForm(r, err)
	}
	return s.renderRefusal(r, "roster_preview", newRosterPreview(content, result), err)
}

// rosterFile returns the list from the form: one sent back by a preview, an uploaded file, or pasted text.
func (r *request) rosterFile() ([]byte, error) {
	if carried := r.PostForm("carried"); carried != "" {
		file, err := base64.RawURLEncoding.DecodeString(carried)
		if err != nil {
			return nil, model.Errorf(model.Invalid, "Only part of the list arrived. Please send it again.")
		}
		return file, nil
	}
	pasted := r.PostForm("pasted")
	hasText := strings.TrimSpace(pasted) != ""
	upload, _, noFile := r.Request.FormFile("file")
	switch {
	case noFile != nil && hasText:
		return []byte(pasted), nil
	case noFile != nil:
		return nil, model.Errorf(model.Invalid, "Please choose a file, or paste a list.")
	}
	defer func() { _ = upload.Close() }() // it was only read
	if hasText {
		return nil, model.Errorf(model.Invalid, "There is both a file and a pasted list. Please send one at a time.")
	}
	return io.ReadAll(upload)
}

// rosterLayout is the choice of columns that a preview sent back, or nil if the instructor has made none. The
// columns are then guessed again, since in another encoding the headings may be known.
func (r *request) rosterLayout() *spreadsheet.Layout {
	if r.PostForm("layout") == "" {
		return nil
	}
	header, _ := strconv.Atoi(r.PostForm("header"))
	layout := spreadsheet.Layout{Header: header, Columns: map[spreadsheet.Field]int{}}
	for _, field := range spreadsheet.Fields() {
		if column, err := strconv.Atoi(r.PostForm(string(field))); err == nil {
			layout.Columns[field] = column
		}
	}
	if fmt.Sprint(layout) == r.PostForm("guess") {
		return nil
	}
	return &layout
}

func newRosterPreview(content []byte, result classroom.UploadResult) rosterPreview {
	view := rosterPreview{
		RosterImport: result.RosterImport,
		Carried:      base64.RawURLEncoding.EncodeToString(content),
		Notes:        result.Table.Notes,
		Encoding:     result.Table.Encoding,
		Encodings:    spreadsheet.Encodings(),
		Guess:        fmt.Sprint(result.Table.Guess()),
		Header:       result.Layout.Header,
		Columns:      result.Table.ColumnLabels(result.Layout.Header),
		Layout:       result.LayoutKey(),
		Stale:        result.LayoutChanged,
	}
	for _, field := range spreadsheet.Fields() {
		column, chosen := result.Layout.Columns[field]
		if !chosen {
			column = -1
		}
		view.Choices = append(view.Choices, columnChoice{field, column})
	}
	return view
}
