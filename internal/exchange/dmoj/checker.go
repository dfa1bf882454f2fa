package dmoj

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

// toleranceFlags are by the floats checker's error_mode.
var toleranceFlags = map[string]string{
	"default": "float_tolerance", "absolute": "float_absolute_tolerance", "relative": "float_relative_tolerance",
}

// keys are the built-in checkers that no flag can say, for [problemfile.Result.CompareBy].
var keys = map[string]string{
	"rstripped": `[line.rstrip() for line in re.split(rb"[\r\n]", text)]`,
	"sorted":    `sorted(line.split() for line in lines(text))`,
	"unordered": `sorted(text.split())`,
	"easy":      `sorted(b"".join(text.lower().split()))`,
	"linecount": `[line.strip() for line in lines(text)]`,
}

// checkerName takes a checker's name, or a map of its name and its arguments.
func checkerName(value any) string {
	if given := problemfile.SettingsOf(value); len(given) > 0 {
		return problemfile.Scalar(given["name"])
	}
	return cmp.Or(problemfile.Scalar(value), "standard")
}

func (r *reader) readChecker(value any) {
	name, args := checkerName(value), problemfile.SettingsOf(problemfile.SettingsOf(value)["args"])
	key := keys[name]
	switch {
	case name == "sorted" && args["split_on"] == "whitespace":
		key = keys["unordered"]
	case name == "rstripped" && problemfile.IsSet(args["filter_new_line"]):
		key = `[line.rstrip() for line in lines(text)]`
	}
	switch {
	case key != "":
		r.CompareBy("DMOJ's "+name+" checker", key)
	case name == "":
		r.Errors.Add("The checker in init.yml has no name. Add one, such as \"name: floats\".")
	case name == "standard":
		r.Problem.Flags = []string{"case_sensitive", "line_break_sensitive"}
	case name == "identical":
		r.Problem.Flags = []string{"case_sensitive", "space_change_sensitive"}
	case name == "floats":
		r.readFloats(args, cmp.Or(problemfile.Scalar(args["error_mode"]), "default"))
	case name == "floatsabs":
		r.readFloats(args, "absolute")
	case name == "floatsrel":
		r.readFloats(args, "relative")
	case name == "bridged":
		r.readBridged(args)
	case strings.Contains(name, "."):
		r.Errors.Add("The checker %.80s is a Python module for DMOJ, which cannot run here. "+
			"Remove it from init.yml, import the problem, and then give it a checker.", name)
	default:
		r.Errors.Add("The checker %.80q is not supported. Choose another in init.yml, such as standard.", name)
	}
}

func (r *reader) readFloats(args problemfile.Settings, mode string) {
	digits, err := strconv.ParseUint(cmp.Or(problemfile.Scalar(args["precision"]), "6"), 10, 8)
	if err != nil || toleranceFlags[mode] == "" {
		r.Errors.Add("The floats checker needs a precision that is a whole number, such as 6, " +
			"and an error_mode of default, absolute or relative.")
		return
	}
	r.Problem.Flags = []string{
		"case_sensitive", toleranceFlags[mode], fmt.Sprintf("1e-%d", digits), "line_break_sensitive",
	}
}

// usualArguments are testlib's. A checker of the type "default" has them too, and exits with 0 or 1 as testlib does.
const usualArguments = "{input_file} {output_file} {answer_file}"

func (r *reader) readBridged(args problemfile.Settings) {
	names := problemfile.Scalars(args["files"])
	kind := cmp.Or(problemfile.Scalar(args["type"]), "default")
	switch {
	case len(names) == 0:
		r.Errors.Add("The bridged checker has no files. Name its source under args in init.yml.")
	case kind != "default" && kind != "testlib":
		r.Errors.Add("The bridged checker has the type %.40q. Rewrite it as one of the types testlib and default.",
			kind)
	case cmp.Or(problemfile.Scalar(args["args_format_string"]), usualArguments) != usualArguments,
		problemfile.IsSet(args["flags"]):
		r.Errors.Add("The bridged checker has its own arguments or compiler flags, which is not supported. " +
			"Remove args_format_string and flags from init.yml, and change the checker to work without them.")
	default:
		r.ReadChecker(r.languages, model.TestlibProtocol, "", names)
	}
}
