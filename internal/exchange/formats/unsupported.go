package formats

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"path"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/text/phrase"
)

const addByHand = "choose “Add a problem” under Teach, paste the statement, and enter or upload the tests."

// explain names a format that is not read, if it can, and says what to do next.
func explain(files archive.Archive) (name, message string) {
	for _, file := range files.Paths() {
		if name, message = explainFile(file, files.Files[file]); name != "" {
			return name, message
		}
	}
	var names []string
	for _, f := range readable {
		names = append(names, f.name)
	}
	slices.Sort(names)
	known := fmt.Sprintf("The formats that can be imported are %s.", phrase.And(names))
	zips := slices.DeleteFunc(files.Paths(), func(file string) bool { return !isPackage(file) })
	_, _, notTests := files.Tests(archive.AnswersRequired)
	switch {
	case len(zips) > 0 && (len(files.Files) > 1 || bytes.HasPrefix(files.Files[zips[0]], []byte("PK"))):
		return "", fmt.Sprintf("This holds other zips, such as %s. Unpack it, and import each of them. %s", zips[0], known)
	case notTests == nil:
		return "", "These files are tests with no problem.yaml or other description of a problem. To use them, " +
			addByHand + " " + known
	case len(files.Files) == 1:
		return "", "This is not a zip or a folder of a whole package, but a single file whose format is not " +
			"recognised. " + known
	}
	return "", "The format is not recognised. There is no problem.yaml, problem.xml or other description of a " +
		"problem in the top folder. " + known
}

func isPackage(file string) bool {
	return slices.Contains([]string{".zip", ".kpp"}, strings.ToLower(path.Ext(file)))
}

func explainFile(file string, content []byte) (name, message string) {
	switch root := problemfile.XMLRoot(content); {
	case root == "quiz" && mentions(content, "coderunner"):
		return "CodeRunner", "This is a Moodle XML file of CodeRunner questions, which cannot be imported: " +
			"their tests are pieces of code that run in a template. For a question whose program reads standard " +
			"input and prints its answer, " + addByHand
	case root == "quiz":
		return "Moodle XML", "This is a Moodle XML file of quiz questions, which cannot be imported. " +
			"To make a programming problem from a question, " + addByHand
	case root == "moodle_backup":
		return "Moodle backup", "This is a Moodle backup, which cannot be imported. " +
			"To make a programming problem from an activity, " + addByHand
	case slices.Contains(qtiRoots, root), root == "manifest" && mentions(content, "imsqti"):
		return "QTI", "This is a QTI file of quiz questions, which cannot be imported: it has no tests for programs. " +
			"To make a programming problem from a question, " + addByHand
	case root == "contest" && path.Base(file) == "contest.xml":
		return "Polygon", "This is the contest.xml of a Polygon contest, without its problems. " +
			"Download the contest's package from Polygon, and import that zip."
	}
	return "", ""
}

var qtiRoots = []string{
	"questestinterop", "assessmentItem", "assessmentTest", "qti-assessment-item", "qti-assessment-test",
}

// mentions reports whether a word is in the value of any attribute of an XML file.
func mentions(content []byte, word string) bool {
	decoder := problemfile.NewXMLDecoder(content)
	decoder.Strict = false
	for {
		token, err := decoder.RawToken()
		if err != nil {
			return false
		}
		if element, ok := token.(xml.StartElement); ok && slices.ContainsFunc(element.Attr, func(a xml.Attr) bool {
			return strings.Contains(a.Value, word)
		}) {
			return true
		}
	}
}
