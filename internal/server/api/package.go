package api

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/kattis"
	"kmpjudge/internal/model"
)

// Base64 writes three bytes as four.
var packageBody = bodyLimit{archive.MaxPackedBytes/3*4 + smallBodyBytes,
	fmt.Sprintf("A package can have at most %d MiB.", archive.MaxPackedBytes>>20)}

type packageUpload struct {
	File      []byte `json:"file" doc:"A zip of a Kattis package, legacy or 2025-09, in base64."`
	Slug      string `json:"slug" required:"false" doc:"The new problem's slug. If it is absent, it is made from the package's name."`
	Published bool   `json:"published" required:"false" doc:"Whether learners can see the problem at once. The default is false."`
}

type importReport struct {
	Problem problem  `json:"problem"`
	Notes   []string `json:"notes" doc:"Everything in the package that was left out or changed, and what dataset mode gives away."`
}

func (h handlers) importProblem(
	ctx context.Context, me model.User, in *struct{ Body packageUpload },
) (importReport, error) {
	report, err := h.app.Authoring.Import(ctx, me, authoring.ImportRequest{
		Open: func() (archive.Archive, error) {
			return archive.Read("", bytes.NewReader(in.Body.File), int64(len(in.Body.File)))
		},
		Slug: in.Body.Slug, Publish: in.Body.Published,
	})
	if errors.Is(err, authoring.ErrNotImported) {
		detail := err.Error() + " " + archive.ErrorList(report.Errors).Error()
		if len(report.Notes) > 0 {
			detail += " Also note: " + strings.Join(report.Notes, " ")
		}
		return importReport{}, newErrorResponse(http.StatusUnprocessableEntity, detail,
			each(report.Errors, func(message string) fieldError { return fieldError{"body.file", message} })...)
	} else if err != nil {
		return importReport{}, err
	}
	stored, err := h.getProblem(ctx, me, &bySlug{report.Problem.Slug})
	return importReport{stored, array(report.Notes)}, err
}

type exportRequest struct {
	Slug   string        `path:"slug"`
	Format kattis.Format `query:"format" enum:"legacy,2025-09" default:"legacy"`
}

type exportedPackage struct {
	Name  string   `json:"name" example:"findall.zip"`
	File  []byte   `json:"file" doc:"The zip, in base64."`
	Notes []string `json:"notes" doc:"The ways in which the package does not meet the format."`
}

func (h handlers) exportProblem(ctx context.Context, me model.User, in *exportRequest) (exportedPackage, error) {
	exported, err := h.app.Authoring.Export(ctx, me, authoring.ExportRequest{Slug: in.Slug, Format: in.Format})
	return exportedPackage{exported.FileName, exported.Zip, array(exported.Notes)}, err
}
