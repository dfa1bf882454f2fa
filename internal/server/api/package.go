package api

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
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
	File      []byte `json:"file" doc:"A zip of a Kattis, Polygon, Hydro or DMOJ package, or an FPS XML file, in base64."`
	Slug      string `json:"slug" required:"false" doc:"The new problem's slug. If it is absent, it is made from the package's name. Several problems get this slug with -1, -2 and so on."`
	Published bool   `json:"published" required:"false" doc:"Whether learners can see the problem at once. The default is false."`
}

type importReport struct {
	Problem problem  `json:"problem" doc:"Of several problems, the first that has no errors. The notes are about it too."`
	Notes   []string `json:"notes" doc:"Everything in the package that was left out or changed, and what dataset mode gives away."`

	Format   string            `json:"format" example:"Polygon" doc:"The file's format."`
	Problems []importedProblem `json:"problems" doc:"Every problem in the file, in order."`
}

type importedProblem struct {
	Title  string   `json:"title"`
	Status string   `json:"status" enum:"imported,imported_before,not_imported"`
	Slug   string   `json:"slug,omitempty" doc:"It is absent if the problem was not imported."`
	Errors []string `json:"errors"`
	Notes  []string `json:"notes"`

	TaskOffer taskOffer `json:"task_offer" doc:"The tasks that could be attached to the problem."`
}

func importedProblemOf(report authoring.ImportReport) importedProblem {
	one := importedProblem{
		report.Title, "imported", report.Problem.Slug, array(report.Errors), array(report.Notes), taskOfferOf(report.Offer),
	}
	if len(report.Errors) > 0 {
		one.Status, one.Slug = "not_imported", ""
	} else if report.Earlier {
		one.Status = "imported_before"
	}
	return one
}

func (h handlers) importProblem(
	ctx context.Context, me model.User, in *struct{ Body packageUpload },
) (importReport, error) {
	report, err := h.app.Authoring.Import(ctx, me, authoring.ImportRequest{
		Open: func() (archive.Archive, error) {
			return archive.Read("", bytes.NewReader(in.Body.File), int64(len(in.Body.File)))
		},
		Slug: in.Body.Slug, Publish: in.Body.Published, StartWithin: authoring.RequestImportTime,
	})
	if errors.Is(err, authoring.ErrNotImported) {
		for i, one := range report.Several {
			for _, message := range one.Errors {
				report.Errors = append(report.Errors, fmt.Sprintf("Problem %d, %q: %s", i+1, one.Title, message))
			}
		}
		detail := err.Error() + " " + archive.ErrorList(report.Errors).Error()
		if len(report.Notes) > 0 {
			detail += " Also note: " + strings.Join(report.Notes, " ")
		}
		return importReport{}, newErrorResponse(http.StatusUnprocessableEntity, detail,
			each(report.Errors, func(message string) fieldError { return fieldError{"body.file", message} })...)
	} else if err != nil {
		return importReport{}, err
	}
	format, all := report.Format, report.All()
	report = all[slices.IndexFunc(all, func(one authoring.ImportReport) bool { return len(one.Errors) == 0 })]
	stored, err := h.getProblem(ctx, me, &bySlug{report.Problem.Slug})
	return importReport{
		Problem: stored, Notes: array(report.Notes), Format: format, Problems: each(all, importedProblemOf),
	}, err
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
