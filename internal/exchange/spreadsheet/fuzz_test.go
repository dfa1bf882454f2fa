package spreadsheet

import (
	"html"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"kmpjudge/internal/model"
)

func FuzzRead(f *testing.F) {
	for _, name := range []string{"Windows-1252", "semicolons", "sep", "title", "padded", "French", "no header", "a mail's To line"} {
		f.Add(sameLists[name])
	}
	f.Add(canvasExport)
	f.Fuzz(checkReading)
}

// FuzzReadWorkbook varies the XML inside a valid zip, since hardly any change to a zip gets past its checksums. Run it
// with -fuzzminimizetime 20x, or nearly all the time goes to shortening inputs.
func FuzzReadWorkbook(f *testing.F) {
	const styled = `<row r="4"><c t="s"><v>1</v></c><c s="1"><v>123</v></c><c s="2"><v>45000.5</v></c></row>`
	const texts = `<si><t>Name</t></si><si><r><t>Al</t></r><r><t> Poe_x000D_</t></r></si>`
	const sheet = `<sheet name="S" sheetId="1" r:id="r"/>`
	f.Add(twoRows+styled, texts, sheet, "000000")
	f.Add(styled, texts, `<sheet name="H" state="hidden" r:id="r"/>`+sheet, `[>9]#,##0.0E+0;[Red]# ?/?;"a"@`)
	f.Add(twoRows+styled, texts, sheet, `[$-404]e/m/d [h]:mm:ss.00 AM/PM`)
	f.Add(`<row><c t="s"><v>-1</v></c><c s="9" t="d"><f>A1</f><v>1e999</v></c></row>`, "", sheet, "0%")
	f.Fuzz(func(t *testing.T, rows, texts, sheets, numberFormat string) {
		parts := workbookParts(rows)
		parts[5] = strings.Replace(parts[5], sheet, sheets, 1)
		parts[7] = "<sst>" + texts + "</sst>"
		styles := `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="` + html.EscapeString(numberFormat) +
			`"/></numFmts><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="22"/></cellXfs></styleSheet>`
		checkReading(t, zipOf(t, append(parts, "xl/styles.xml", styles)...))
	})
}

// checkReading holds that a file is refused in words, or gives clean people who are safe to export.
func checkReading(t *testing.T, file string) {
	roster, err := read(file)
	if model.Is(err, model.Internal) {
		t.Fatalf("refused without a message: %v", err)
	}
	var grades Grades
	for _, p := range roster.People {
		if p.Name+p.Email+p.Login == "" {
			t.Fatalf("row %d is nobody", p.Row)
		}
		for _, detail := range []string{p.Name, p.Email, p.Login, p.StudentID, p.CanvasID, p.Section} {
			if !utf8.ValidString(detail) || strings.ContainsFunc(detail, unicode.IsControl) ||
				detail != strings.TrimSpace(detail) || utf8.RuneCountInString(detail) > maxDetailLetters {
				t.Fatalf("row %d has the detail %q", p.Row, detail)
			}
		}
		grades.Learners = append(grades.Learners, Learner{Person: p.Person})
	}
	for _, row := range readBack(t, grades, Canvas) {
		for _, cell := range row {
			if strings.IndexAny(cell, "=+-@") == 0 {
				t.Fatalf("the export has the formula %q", cell)
			}
		}
	}
}
