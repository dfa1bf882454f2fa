package fps

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

// otherNames are HUSTOJ's and QDUOJ's names for languages, where they are neither our names nor extensions.
var otherNames = map[string]string{"clang": "c", "clang++": "cpp", "python3": "python", "golang": "go"}

// language finds a language by its name or its extension, as HUSTOJ does.
func (r *reader) language(name string) (model.Language, bool) {
	name = strings.ToLower(name)
	for _, language := range r.languages {
		if name == strings.ToLower(language.Name) || otherNames[name] == language.ID {
			return language, true
		}
	}
	return r.languages.ForFile("main." + name)
}

// readPrograms keeps the solutions as they are: HUSTOJ exports them with any prepend and append code already in them.
func (r *reader) readPrograms() {
	hasAddedCode := map[string]bool{} // by language
	for _, code := range slices.Concat(r.item.filled("prepend"), r.item.filled("append")) {
		hasAddedCode[code.language] = true
	}
	var leftOut []string
	solutions, wholeProgram := r.item.filled("solution"), false
	for i, solution := range solutions {
		language, supported := r.language(solution.language)
		if !supported {
			leftOut = append(leftOut, fmt.Sprintf("%.20q", solution.language))
			continue
		}
		wholeProgram = wholeProgram || !hasAddedCode[solution.language]
		r.Keep(fmt.Sprintf("%saccepted/solution-%d%s", model.SubmissionsFolder, i+1, path.Ext(language.SourceFile)),
			[]byte(problemfile.WithLineEnd(solution.text)))
	}
	if len(leftOut) > 0 && len(leftOut) == len(solutions) && strings.Contains(leftOut[0], "SQL") {
		r.Errors.Add("This problem is for SQL, which is not one of the supported languages.")
	} else if len(leftOut) > 0 {
		r.Note("Solutions in these languages are left out: %s.", problemfile.List(slices.Compact(leftOut)))
	}
	switch {
	case len(hasAddedCode) == 0:
	case wholeProgram:
		r.Note("The code that the other judge adds to programs in some languages (prepend and append) is not used. " +
			"Here a learner writes the whole program.")
	default:
		r.Errors.Add("This problem adds its own code to every program (prepend or append), which is not supported. " +
			"Remove those elements, and change the statement so that it asks for a whole program.")
	}
	if len(r.item.filled("template")) > 0 {
		r.Note("The code that the editor starts with (template) is left out.")
	}
}

var (
	usesTestlib = regexp.MustCompile(`\bregisterTestlibCmd\s*\(`)
	// HUSTOJ's copy of testlib is changed to take the output last. A checker may have either copy pasted into it.
	outputLast = regexp.MustCompile(`\bouf\.init\(\s*arg[vs]\[3\]`)
	// QDUOJ writes spj too, but passes it only the input and the output.
	thirdArgument = regexp.MustCompile(`\[\s*3\s*\]`)
)

func (r *reader) readChecker() {
	if len(r.item.filled("interactor")) > 0 {
		r.RefuseKind("interactive")
	}
	checkers := slices.Concat(r.item.filled("tpj"), r.item.filled("spj")) // HUSTOJ prefers them in this order
	if len(checkers) == 0 {
		return
	}
	source, protocol := checkers[0].text, model.HUSTOJProtocol
	language, _ := r.language(checkers[0].language)
	switch {
	case strings.EqualFold(checkers[0].language, "text"):
		r.Errors.Add("This problem asks for written answers and not for a program, which is not supported.")
		return
	case language.ID != "c" && language.ID != "cpp":
		r.Errors.Add("The special judge is in %.20q, and only C and C++ are supported. "+
			"Remove it from the file, import the problem, and then give it a checker.", checkers[0].language)
		return
	case usesTestlib.MatchString(source) && !outputLast.MatchString(source):
		protocol = model.TestlibProtocol
	case !usesTestlib.MatchString(source) && !thirdArgument.MatchString(source):
		r.Errors.Add("The special judge does not read its third argument, so it is not one that HUSTOJ can run " +
			"as \"spj INPUT ANSWER OUTPUT\". Remove it from the file, import the problem, and then give it a checker.")
		return
	}
	main := "spj" + path.Ext(language.SourceFile)
	r.UseChecker(r.languages, protocol, map[string]string{main: source}, main)
}
