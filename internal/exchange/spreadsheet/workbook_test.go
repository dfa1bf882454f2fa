package spreadsheet

import (
	"archive/zip"
	"bytes"
	"errors"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// zipOf takes pairs of a name and a content.
func zipOf(t testing.TB, parts ...string) string {
	t.Helper()
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for i := 0; i < len(parts); i += 2 {
		header := &zip.FileHeader{Name: parts[i]}
		if len(parts[i+1]) > 1<<16 { // compressing small parts would take most of a fuzzer's time
			header.Method = zip.Deflate
		}
		part, err := archive.CreateHeader(header)
		if err == nil {
			_, err = part.Write([]byte(parts[i+1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

// workbookParts is the least that is a workbook, around the XML of its rows, as pairs of a name and a content.
func workbookParts(rows string) []string {
	const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	const main = ` xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	relation := func(kind, target string) string {
		return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
			`<Relationship Id="r" Type="` + relations + "/" + kind + `" Target="` + target + `"/></Relationships>`
	}
	return []string{
		"_rels/.rels", relation("officeDocument", "xl/workbook.xml"),
		"xl/_rels/workbook.xml.rels", relation("worksheet", "worksheets/sheet1.xml"),
		"xl/workbook.xml",
		`<workbook` + main + ` xmlns:r="` + relations + `"><sheets><sheet name="S" sheetId="1" r:id="r"/></sheets></workbook>`,
		"xl/sharedStrings.xml", `<sst` + main + `><si><t>Name</t></si></sst>`,
		"xl/worksheets/sheet1.xml", `<worksheet` + main + `><sheetData>` + rows + `</sheetData></worksheet>`,
	}
}

func workbookOf(t testing.TB, rows string) string { return zipOf(t, workbookParts(rows)...) }

const twoRows = `<row r="1"><c t="s"><v>0</v></c><c t="str"><v>ID</v></c></row>` +
	`<row r="3"><c r="A3" t="inlineStr"><is><t>Jane Doe</t></is></c><c r="B3"><v>1.2345678E7</v></c></row>`

func TestAWorkbookGivesItsPeopleWithTheirIDs(t *testing.T) {
	book := excelize.NewFile()
	_, sheetErr := book.NewSheet("People")
	padded, paddedErr := book.NewStyle(&excelize.Style{CustomNumFmt: new("000000")})
	grouped, groupedErr := book.NewStyle(&excelize.Style{NumFmt: 4})
	if err := errors.Join(sheetErr, paddedErr, groupedErr,
		book.SetCellStr("Sheet1", "A1", "Read me first"), book.SetCellStr("People", "A1", "Autumn term"),
		book.SetSheetRow("People", "B3", &[]any{"Name", "ID number"}),
		book.SetSheetRow("People", "B4", &[]any{"Núñez, José", 123}), book.SetCellStyle("People", "C4", "C4", padded),
		book.SetSheetRow("People", "B6", &[]any{"Jane Doe", 1234567}), book.SetCellStyle("People", "C6", "C6", grouped),
		book.SetSheetRow("People", "B7", &[]any{"Al Poe", 202612345678901}),
	); err != nil {
		t.Fatal(err)
	}
	file, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	roster := wantPeople(t, file.String(), "José Núñez|||000123", "Jane Doe|||1234567", "Al Poe|||202612345678901")
	if row := roster.People[1].Row; row != 6 {
		t.Errorf("the second person is in row %d, want 6", row)
	}
	wantPeople(t, workbookOf(t, twoRows), "Jane Doe|||12345678")
}

func TestOtherAndOversizedArchivesAreRefused(t *testing.T) {
	for want, file := range map[string]string{
		".ods":                  zipOf(t, "content.xml", ""),
		"a Word document":       zipOf(t, "word/document.xml", ""),
		"a zip archive":         zipOf(t, "list.csv", cleanList),
		"have at most 24 MiB":   workbookOf(t, strings.Repeat(" ", maxUnpackedBytes)),
		"1000000 XML tags":      workbookOf(t, strings.Repeat("<c/>", maxTags)),
		"more than 500 columns": workbookOf(t, `<row><c r="XFD1"><v>1</v></c></row>`),
		"damaged":               workbookOf(t, twoRows+`<row r="99999999"/>`),
		"damaged or cut short":  workbookOf(t, twoRows+`<row><c><v>1</c></row>`+twoRows),
	} {
		if _, err := read(file); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}
