package api

import (
	"context"
	"fmt"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
)

// The limit is twice that of a file, because JSON writes a line end, a tab or a quotation mark as two bytes.
var rosterBody = bodyLimit{
	2*spreadsheet.MaxBytes + smallBodyBytes, fmt.Sprintf("A list can be at most %d MiB.", spreadsheet.MaxBytes>>20),
}

type rosterRequest struct {
	ID   int64 `path:"id"`
	Body struct {
		Text     string        `json:"text,omitempty" doc:"The list as CSV, TSV or one person on each line."`
		File     []byte        `json:"file,omitempty" doc:"In place of text: a file's bytes in base64, for xlsx or any encoding."`
		Encoding string        `json:"encoding,omitempty" maxLength:"40" example:"Windows-1250" doc:"For a file that is not Unicode. Guessed if it is left out."`
		Layout   *rosterLayout `json:"layout,omitempty" doc:"Guessed if it is left out."`
		Preview  bool          `json:"preview,omitempty" doc:"Store nothing, and say what would happen."`
		Relink   bool          `json:"relink,omitempty" doc:"Also make fresh links for those who have not chosen a password."`
	}
}

type rosterLayout struct {
	Header  int                       `json:"header" minimum:"0" maximum:"10000000" doc:"The row of headings, counting from 1, or 0 if there is none."`
	Columns map[spreadsheet.Field]int `json:"columns" doc:"The column, counting from 0, of any of: name, first_name, last_name, email, login, student_id, canvas_id, section."`
}

type rosterReport struct {
	Layout   rosterLayout `json:"layout"`
	Encoding string       `json:"encoding" doc:"How a file that is not Unicode was read. Empty for any other."`
	Notes    []string     `json:"notes" doc:"What had to be guessed to read the file, or could not be found."`
	Rows     []rosterRow  `json:"rows"`
}

type rosterRow struct {
	Row       int                 `json:"row"`
	Outcome   classroom.RowAction `json:"outcome" enum:"new_account,enrolled,updated,unchanged,skipped"`
	Remark    string              `json:"remark" doc:"Why the row is skipped, or what of it was left out."`
	Name      string              `json:"name"`
	Email     string              `json:"email"`
	Login     string              `json:"login"`
	StudentID string              `json:"student_id"`
	CanvasID  string              `json:"canvas_id"`
	Section   string              `json:"section"`
	UserID    int64               `json:"user_id,omitempty"`
	Account   string              `json:"account,omitempty" doc:"The sign-in name."`
	Link      string              `json:"link,omitempty" example:"/reset/SECRET" doc:"A page of this server. It works once, and is not shown again."`
}

func (h handlers) importRoster(ctx context.Context, me model.User, in *rosterRequest) (rosterReport, error) {
	// Someone who does not teach the class is told only that, whatever else is wrong with their request.
	if _, err := h.app.Classroom.Class(ctx, me, in.ID); err != nil {
		return rosterReport{}, err
	}
	if (in.Body.Text == "") == (len(in.Body.File) == 0) {
		return rosterReport{}, model.Errorf(model.Invalid, "Please send the list as either text or file.")
	}
	result, err := h.app.Classroom.UploadRoster(ctx, me, in.ID, classroom.RosterUpload{
		Content:  append(in.Body.File, in.Body.Text...),
		Encoding: in.Body.Encoding,
		Layout:   (*spreadsheet.Layout)(in.Body.Layout),
		Preview:  in.Body.Preview,
		Relink:   in.Body.Relink,
	})
	if err != nil {
		return rosterReport{}, err
	}
	report := rosterReport{
		Layout: rosterLayout(result.Layout), Encoding: result.Table.Encoding,
		Notes: array(result.Table.Notes),
	}
	for _, line := range result.Rows {
		report.Rows = append(report.Rows, rosterRowOf(line))
	}
	return report, nil
}

func rosterRowOf(line classroom.ImportRow) rosterRow {
	row := rosterRow{
		Row: line.Row, Outcome: line.Outcome, Remark: line.Remark,
		Name: line.Name, Email: line.Email, Login: line.Login,
		StudentID: line.StudentID, CanvasID: line.CanvasID, Section: line.Section,
		UserID: line.Member.UserID, Account: line.Member.AccountName,
	}
	if line.Secret != "" {
		row.Link = "/reset/" + line.Secret
	}
	return row
}

type memberLinkRequest struct {
	ID   int64 `path:"id"`
	User int64 `path:"user"`
}

func (h handlers) createMemberLink(ctx context.Context, me model.User, in *memberLinkRequest) (resetLink, error) {
	_, secret, err := h.app.Classroom.NewLink(ctx, me, in.ID, in.User)
	return resetLink{Path: "/reset/" + secret}, err
}
