package formats_test

import (
	"bytes"
	"compress/gzip"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/formats"
	"kmpjudge/internal/judge/toolchain"
)

const codeRunner = `<?xml version="1.0" encoding="UTF-8"?><!-- question: 1 --><quiz><question type="coderunner"/></quiz>`

func gzipped(content string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write([]byte(content))
	_ = w.Close()
	return packed.String()
}

func zipped(namesAndContents ...string) string {
	files := archive.Archive{Files: map[string][]byte{}}
	for i := 0; i < len(namesAndContents); i += 2 {
		files.Files[namesAndContents[i]] = []byte(namesAndContents[i+1])
	}
	var packed bytes.Buffer
	_ = files.WriteZip(&packed)
	return packed.String()
}

type refusal struct{ upload, format, message string }

func refusals() []refusal {
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(codeRunner)
	return []refusal{
		{codeRunner, "CodeRunner", "Add a problem"},
		{"\uFEFF" + codeRunner, "CodeRunner", "Add a problem"},
		{wide, "CodeRunner", "Add a problem"},
		{gzipped(codeRunner), "CodeRunner", "Add a problem"},
		{zipped("a/quiz.txt", codeRunner), "CodeRunner", "Add a problem"},
		{`<quiz><question type="essay">coderunner</question></quiz>`, "Moodle XML", "quiz questions"},
		{`<questestinterop/>`, "QTI", "no tests"},
		{zipped("imsmanifest.xml", `<manifest><resource type="imsqti_xmlv1p2"/></manifest>`), "QTI", "no tests"},
		{`<problem short-name="a"/>`, "Polygon", "whole package"},
		{zipped("contest.xml", "<contest/>"), "Polygon", "without its problems"},
		{zipped("1.in", "a", "1.out", "b"), "", "upload the tests"},
		{zipped("a.zip", zipped("x", "y"), "b.zip", ""), "", "import each"},
		{zipped("data/secret/1.in", "a", "README", ""), "Kattis", "no problem.yaml"},
		{zipped("problem.yaml", "", "problem.xml", "<problem/>"), "Kattis", "no statement"},
		{"hello", "", "Kattis and Polygon"},
		{"Rar!\x1A\x07\x00", "", "RAR"},
		{gzipped(strings.Repeat("\x00", 257) + "ustar"), "", ".tar.gz"},
		{gzipped(codeRunner)[:30], "", "cut short"},
	}
}

// firstError is empty if the upload has a problem that can be imported.
func firstError(upload string) (format, message string) {
	files, err := archive.Read("", strings.NewReader(upload), int64(len(upload)))
	if err != nil {
		return "", err.Error()
	}
	format, problems := formats.Read(files, toolchain.Languages())
	return format, problems[0].Errors.Error()
}

func TestWhatCannotBeImportedIsNamed(t *testing.T) {
	for _, want := range refusals() {
		if format, message := firstError(want.upload); format != want.format || !strings.Contains(message, want.message) {
			t.Errorf("%.40q: got %q, %q; want %q, %q", want.upload, format, message, want.format, want.message)
		}
	}
}

func FuzzRecognise(f *testing.F) {
	for _, seed := range refusals() {
		f.Add(seed.upload)
	}
	f.Fuzz(func(t *testing.T, upload string) {
		if format, message := firstError(upload); format == "" && message == "" {
			t.Error("an unknown format gave no error")
		}
	})
}
