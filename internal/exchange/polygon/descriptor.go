package polygon

import (
	"slices"
	"strings"
)

// descriptor is the part of problem.xml that is used.
type descriptor struct {
	ShortName string `xml:"short-name,attr"`
	Names     []struct {
		Language string `xml:"language,attr"`
		Value    string `xml:"value,attr"`
	} `xml:"names>name"`
	Statements []statementFile `xml:"statements>statement"`
	Judging    struct {
		InputFile  string    `xml:"input-file,attr"`
		OutputFile string    `xml:"output-file,attr"`
		RunCount   int       `xml:"run-count,attr"`
		Testsets   []testset `xml:"testset"`
	} `xml:"judging"`
	Resources []struct {
		Path string `xml:"path,attr"`
		// Assets says with which programs the file is compiled, besides the problem's own.
		Assets []asset `xml:"assets>asset"`
	} `xml:"files>resources>file"`
	Attachments []file `xml:"files>attachments>file"`
	Checker     *struct {
		Name   string `xml:"name,attr"`
		Type   string `xml:"type,attr"`
		Source file   `xml:"source"`
		Copy   file   `xml:"copy"`
	} `xml:"assets>checker"`
	Interactor *struct{} `xml:"assets>interactor"`
	Validators []file    `xml:"assets>validators>validator>source"`
	Solutions  []struct {
		Tag    string `xml:"tag,attr"`
		Source file   `xml:"source"`
	} `xml:"assets>solutions>solution"`
}

type file struct {
	Path string `xml:"path,attr"`
	// Type names a compiler, such as cpp.g++17 or python.2.
	Type string `xml:"type,attr"`
}

func (f file) isPython2() bool {
	return f.Type == "python.2" || strings.HasPrefix(f.Type, "python.pypy2")
}

type asset struct {
	Name string `xml:"name,attr"`
}

type statementFile struct {
	Language string `xml:"language,attr"`
	Path     string `xml:"path,attr"`
	Type     string `xml:"type,attr"`
	Charset  string `xml:"charset,attr"`
}

type testset struct {
	Name          string `xml:"name,attr"`
	Millis        int    `xml:"time-limit"`
	MemoryBytes   int64  `xml:"memory-limit"`
	Count         int    `xml:"test-count"`
	InputPattern  string `xml:"input-path-pattern"`
	AnswerPattern string `xml:"answer-path-pattern"`
	Tests         []struct {
		Sample bool    `xml:"sample,attr"`
		Points float64 `xml:"points,attr"`
	} `xml:"tests>test"`
}

// moveToFront puts the items that are preferred first, and otherwise keeps the order.
func moveToFront[T any](items []T, preferred func(T) bool) []T {
	others := slices.DeleteFunc(slices.Clone(items), preferred)
	return append(slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !preferred(item) }), others...)
}
