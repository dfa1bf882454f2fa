package classroom

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
)

// RosterFile is a class list that has been read.
type RosterFile struct {
	Table spreadsheet.Table
	// Layout says which header row and columns the Roster was read from.
	Layout spreadsheet.Layout
	Roster spreadsheet.Roster
}

// Readable reports whether the file could be read as a table. If so, another layout may put an error right.
func (f RosterFile) Readable() bool { return len(f.Table.Rows) > 0 }

// LayoutKey identifies the layout and the encoding, so that an import can be checked against its preview.
func (f RosterFile) LayoutKey() string { return fmt.Sprint(f.Layout, f.Table.Encoding) }

// RosterUpload is a class list as an instructor sends it.
type RosterUpload struct {
	// Content is CSV, TSV, xlsx or a pasted list.
	Content []byte
	// Encoding names the encoding of a file that is not Unicode. It is guessed if it is "".
	Encoding string
	// Layout is guessed if it is nil.
	Layout *spreadsheet.Layout
	// FitLayout ignores the columns of Layout that the table does not have, and keeps the header row within the
	// table. Without it, such a column is an error.
	FitLayout bool
	// Preview stores nothing.
	Preview bool
	// PreviewedLayout, unless it is nil, is the LayoutKey of the preview that the instructor saw.
	// If the layout is now a different one, the list is previewed again and not imported.
	PreviewedLayout *string
	// Relink also makes new links for those who were invited before and have not chosen a password.
	Relink bool
}

// UploadResult says how a class list was read, and what its import did or would do.
type UploadResult struct {
	RosterFile
	RosterImport
	Imported bool
	// LayoutChanged is set if an import became a preview because its layout was not the one that was previewed.
	LayoutChanged bool
}

// UploadRoster reads a class list, and previews or imports it. After an error, the result still holds the class and
// as much of the file as was read, so that the instructor can be offered other columns.
func (s *Service) UploadRoster(
	ctx context.Context, instructor model.User, classID int64, upload RosterUpload,
) (result UploadResult, err error) {
	class, err := s.Class(ctx, instructor, classID)
	if err != nil {
		return result, err
	}
	result.RosterFile, err = upload.Read()
	result.LayoutChanged = !upload.Preview && upload.PreviewedLayout != nil &&
		*upload.PreviewedLayout != result.LayoutKey()
	switch {
	case err != nil:
	case upload.Preview || result.LayoutChanged:
		result.RosterImport, err = s.PreviewRoster(ctx, instructor, classID, result.Roster)
	default:
		result.RosterImport, err = s.ImportRoster(ctx, instructor, classID, result.Roster, upload.Relink)
		result.Imported = err == nil
	}
	result.Class = class
	return result, err
}

// Read finds the people in the list. It needs no database. After an error, it returns as much as was read.
func (u RosterUpload) Read() (file RosterFile, err error) {
	table, err := spreadsheet.ReadAs(u.Content, u.Encoding)
	if err != nil {
		return file, err
	}
	file.Table = table
	switch {
	case u.Layout == nil:
		file.Layout = table.Guess()
		file.addNote(table.GuessNote(file.Layout))
	case u.FitLayout:
		file.Layout = fitLayout(*u.Layout, table)
	default:
		if err := checkLayout(*u.Layout, table); err != nil {
			return file, err
		}
		file.Layout = *u.Layout
	}
	file.addNote(table.NameQuestion(file.Layout))
	file.Roster, err = table.People(file.Layout)
	return file, err
}

func (f *RosterFile) addNote(note string) {
	if note != "" {
		f.Table.Notes = append(f.Table.Notes, note)
	}
}

func fitLayout(layout spreadsheet.Layout, table spreadsheet.Table) spreadsheet.Layout {
	lastRow := table.Rows[len(table.Rows)-1].Number
	columns := maps.Clone(layout.Columns)
	maps.DeleteFunc(columns, func(_ spreadsheet.Field, column int) bool { return !hasColumn(table, column) })
	return spreadsheet.Layout{Header: min(max(layout.Header, 0), lastRow), Columns: columns}
}

func checkLayout(layout spreadsheet.Layout, table spreadsheet.Table) error {
	errs := model.FieldErrors{}
	for field, column := range layout.Columns {
		name := "layout.columns." + string(field)
		if !slices.Contains(spreadsheet.Fields(), field) {
			errs[name] = fmt.Sprintf("There is no field %q.", field)
		} else if !hasColumn(table, column) {
			errs[name] = fmt.Sprintf("The column of %s must be from 0 to %d.", field, table.Width()-1)
		}
	}
	return errs.Err()
}

func hasColumn(table spreadsheet.Table, column int) bool {
	return column >= 0 && column < table.Width()
}
