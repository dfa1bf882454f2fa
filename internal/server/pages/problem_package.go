package pages

import (
	"cmp"
	"errors"
	"path"
	"strings"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/kattis"
)

const packageForm = archive.MaxPackedBytes + smallForm

// importView is the form, and the report on the package that it last sent.
type importView struct {
	authoring.ImportReport
	Slug    string
	Publish bool

	MaxPacked, MaxUnpacked, MaxFiles int
}

func newImportView() importView {
	return importView{
		MaxPacked: archive.MaxPackedBytes, MaxUnpacked: archive.MaxUnpackedBytes, MaxFiles: archive.MaxFiles,
	}
}

func (s *Site) importForm(r *request) error {
	if err := r.User.NeedInstructor(); err != nil {
		return err
	}
	return s.render(r, "import", newImportView())
}

// importProblem renders the report and does not redirect, because the report is not stored.
func (s *Site) importProblem(r *request) error {
	view := newImportView()
	view.Slug, view.Publish = r.PostForm("slug"), r.PostForm("publish") != ""
	wanted := authoring.ImportRequest{
		Open: r.uploadedPackage, Slug: view.Slug, Publish: view.Publish, StartWithin: authoring.RequestImportTime,
	}
	var err error
	view.ImportReport, err = s.app.Authoring.Import(r.ctx, r.User, wanted)
	if err != nil && !errors.Is(err, authoring.ErrNotImported) {
		return err
	}
	return s.renderRefusal(r, "import", view, err)
}

func (r *request) uploadedPackage() (archive.Archive, error) {
	file, header, err := r.Request.FormFile("package")
	if err != nil {
		return archive.Archive{}, archive.ErrorList{"Please choose a .zip, .kpp or .xml file."}
	}
	defer file.Close() //nolint:errcheck // it was only read
	files, err := archive.Read(header.Filename, file, header.Size)
	files.Root = cmp.Or(files.Root, strings.TrimSuffix(header.Filename, path.Ext(header.Filename)))
	return files, err
}

func (s *Site) exportProblem(r *request) error {
	wanted := authoring.ExportRequest{Slug: r.Param("slug"), Format: kattis.Format(r.Query("format"))}
	exported, err := s.app.Authoring.Export(r.ctx, r.User, wanted)
	if err != nil {
		return err
	}
	return r.download(exported.FileName, "application/zip", exported.Zip)
}
