package hydro

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

// otherTypes say why a type of problem is refused.
var otherTypes = map[string]string{
	"submit_answer": "This problem asks for files of answers and not for a program, which is not supported.",
	"objective":     "This is a quiz with no program to judge, which is not supported.",
	"remote_judge": "This problem is judged by another site, so the package does not have its tests. " +
		"Add tests to testdata, and remove \"type: remote_judge\" from config.yaml.",
}

func (r *reader) readConfig() {
	config := problemfile.Settings{}
	switch {
	case r.Has(testsFolder + "config.yaml"):
		config = r.Settings(testsFolder + "config.yaml")
	case r.Has(testsFolder + "config.yml"):
		config = r.Settings(testsFolder + "config.yml")
	case r.Has(testsFolder + "config.ini"):
		r.Errors.Add("testdata/config.ini is not supported. Write its tests and limits in testdata/config.yaml.")
	}
	switch kind := cmp.Or(problemfile.Scalar(config.Take("type")), "default"); {
	case kind == "interactive" || kind == "communication" || problemfile.IsSet(config.Take("multi_pass")):
		r.RefuseKind("interactive")
	case otherTypes[kind] != "":
		r.Errors.Add("%s", otherTypes[kind])
	case kind != "default":
		r.Errors.Add("config.yaml has the type %.40q. Only the type \"default\" is supported.", kind)
	case problemfile.IsSet(config.Take("redirect")):
		r.Errors.Add("This problem uses the tests of another problem (redirect). Copy that problem's testdata into it.")
	case problemfile.IsSet(config.Take("user_extra_files")):
		r.Errors.Add("Files that are added to every submission (user_extra_files) are not supported. " +
			"Remove that key from config.yaml, and change the statement so that it asks for a whole program.")
	}
	if len(r.Errors) > 0 {
		return
	}
	r.readTests(config)
	r.readChecker(config)
	if r.filename = problemfile.Scalar(config.Take("filename")); r.filename != "" {
		r.Note("On Hydro a program reads %.40[1]s.in and writes %.40[1]s.out. Here it uses standard input and output, "+
			"and a sentence at the top of the statement says so.", r.filename)
	}
	config.Drop("detail", "score")
	r.NoteUnusedKeys("config.yaml", config.Keys())
}

func (r *reader) readChecker(config problemfile.Settings) {
	kind := cmp.Or(problemfile.Scalar(config.Take("checker_type")), "default")
	switch protocol := model.CheckerProtocol(kind); {
	case kind == "default":
		r.Problem.Flags = []string{"case_sensitive", "inner_space_sensitive"}
	case kind == "strict":
		r.CompareBy("Hydro's strict checker", `[line.rstrip(b"\r") for line in text.removesuffix(b"\n").split(b"\n")]`)
	case protocol == model.TestlibProtocol || protocol == model.HUSTOJProtocol || protocol == model.KattisProtocol:
		r.readOwnChecker(config, protocol)
	default:
		r.Errors.Add("The checker_type %.40q is not supported. "+
			"Rewrite the checker as one of the types testlib, hustoj and kattis.", kind)
	}
}

func (r *reader) readOwnChecker(config problemfile.Settings, protocol model.CheckerProtocol) {
	checker := config.Take("checker")
	main := cmp.Or(problemfile.Scalar(checker), problemfile.Scalar(problemfile.SettingsOf(checker)["file"]))
	switch {
	case main == "":
		r.Errors.Add("config.yaml has a checker_type, but it names no checker.")
		return
	case !strings.Contains(main, "."):
		if !r.UseStandardChecker(main) {
			r.Errors.Add("The built-in checker %.40q is not supported for these tests. Put its source and testlib.h "+
				"in testdata, and name that source in config.yaml.", main)
		}
		return
	}
	r.ReadChecker(r.languages, protocol, testsFolder,
		append([]string{main}, problemfile.Scalars(config.Take("judge_extra_files"))...))
}

// What one of each unit is in milliseconds, and in MiB. A whole number with no unit is already in those.
var (
	timeUnits   = map[string]float64{"": 1000, "s": 1000, "m": 1, "ms": 1, "u": 0.001, "us": 0.001}
	memoryUnits = map[string]float64{"k": 1.0 / 1024, "kb": 1.0 / 1024, "m": 1, "mb": 1, "g": 1024, "gb": 1024}
	quantity    = regexp.MustCompile(`^([0-9]+(?:\.[0-9]*)?) *([a-z]*)$`)
)

// limit reads the first of the values that is set.
func (r *reader) limit(key string, units map[string]float64, values ...any) (amount int) {
	text := problemfile.Scalar(values[slices.IndexFunc(values, problemfile.IsSet)])
	parts := quantity.FindStringSubmatch(strings.ToLower(text))
	switch {
	case parts == nil:
	case parts[2] == "" && !strings.Contains(text, "."):
		amount = problemfile.Amount(text, 1)
	default:
		amount = problemfile.Amount(parts[1], units[parts[2]])
	}
	if amount == 0 && len(r.Errors) == 0 { // many tests may share the value
		r.Errors.Add("config.yaml has the %s %.40q, which is not understood. Write a time like 1s or 500ms, "+
			"and memory like 256m.", key, text)
	}
	return amount
}
