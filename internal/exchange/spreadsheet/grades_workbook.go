package spreadsheet

import (
	"errors"
	"strconv"

	"github.com/xuri/excelize/v2"

	"kmpjudge/internal/model"
)

// writeWorkbook stores texts as text cells, which are never run as formulas. It freezes the header and the names, so
// that they stay in view.
func writeWorkbook(lines []line) ([]byte, error) {
	const name, textFormat = "Grades", 49 // Excel's own number for the format "@"
	book := excelize.NewFile()
	defer func() { _ = book.Close() }() // only removes temporary files
	nameErr := book.SetSheetName(book.GetSheetName(0), name)
	text, textErr := book.NewStyle(&excelize.Style{NumFmt: textFormat})
	heading, headingErr := book.NewStyle(&excelize.Style{
		NumFmt: textFormat, Font: &excelize.Font{Bold: true},
		Alignment: &excelize.Alignment{WrapText: true, Vertical: "top"},
	})
	out, err := book.NewStreamWriter(name)
	if err := errors.Join(nameErr, textErr, headingErr, err); err != nil {
		return nil, err
	}
	texts, columns := len(lines[len(lines)-1].texts), len(lines[0].texts)
	err = errors.Join(
		out.SetColWidth(1, columns, 16), out.SetColWidth(1, texts, 26),
		out.SetPanes(&excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}))
	if err != nil {
		return nil, err
	}
	for i, line := range lines {
		style := text
		if i == 0 {
			style = heading
		}
		var cells []any
		for _, value := range line.texts {
			cells = append(cells, excelize.Cell{StyleID: style, Value: value})
		}
		for _, cell := range line.cells {
			switch cell := cell.(type) {
			case model.Score:
				cells = append(cells, cell.Float())
			case mark:
				cells = append(cells, string(cell))
			case string:
				cells = append(cells, excelize.Cell{StyleID: text, Value: cell})
			}
		}
		if err := out.SetRow("A"+strconv.Itoa(i+1), cells); err != nil {
			return nil, err
		}
	}
	if err := out.Flush(); err != nil {
		return nil, err
	}
	file, err := book.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return file.Bytes(), nil
}
