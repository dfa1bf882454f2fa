package dmoj

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/problemfile"
)

// defaultPattern is DMOJ's, without the lookahead that tells an input from an answer.
var defaultPattern = regexp.MustCompile(`^.*?(?:(?:^|\W)(?P<batch>\d+)[^\d\s]+)?(?P<case>\d+)[^\d\s]*$`)

// maxPatternBytes bounds the time that matching takes.
const maxPatternBytes = 200

// position is a test's batch, or else its own number, and then its number.
type position [2]string

// matchCases finds the tests among the archive's files by the patterns of their names.
func (r *reader) matchCases(formats problemfile.Settings) (cases []any) {
	if r.archived == nil {
		return nil
	}
	inputs, answers := r.match("in", formats["input_format"]), r.match("out", formats["output_format"])
	all := maps.Clone(inputs)
	maps.Copy(all, answers)
	for _, at := range slices.SortedFunc(maps.Keys(all), func(a, b position) int {
		return cmp.Or(slices.CompareFunc(a[:], b[:], archive.CompareNames), slices.Compare(a[:], b[:]))
	}) {
		cases = append(cases, map[string]any{"in": inputs[at], "out": answers[at]})
		if len(inputs) > 0 && len(answers) > 0 && (inputs[at] == "" || answers[at] == "") {
			r.Errors.Add("%s is only half of a test. Add its input or its answer, or remove the file.", all[at])
		}
	}
	return cases
}

// match finds the files of one side, which is "in" or "out".
func (r *reader) match(side string, format any) map[position]string {
	found, pattern, own := map[position]string{}, defaultPattern, problemfile.Scalar(format)
	if own != "" {
		var err error
		if pattern, err = regexp.Compile("(?i)^(?:" + own[:min(len(own), maxPatternBytes)] + ")"); err != nil ||
			len(own) > maxPatternBytes || pattern.SubexpIndex("case") < 0 {
			r.Errors.Add("The pattern %.80q cannot be used. It needs a group (?P<case>…), no lookahead and "+
				"at most %d characters. You can list the tests under test_cases instead.", own, maxPatternBytes)
			return found
		}
	}
	for _, name := range r.archived {
		lower, groups := strings.ToLower(name), pattern.FindStringSubmatch(name)
		if groups == nil || own == "" && !strings.Contains(lower, "."+side) && !strings.HasPrefix(lower, side) {
			continue
		}
		number := asKey(groups[pattern.SubexpIndex("case")])
		at := position{number, number}
		if batch := pattern.SubexpIndex("batch"); batch >= 0 && groups[batch] != "" {
			at[0] = asKey(groups[batch])
		}
		if found[at] != "" { // DMOJ would silently drop one of them
			r.Errors.Add("%s and %s have the same test number. List the tests under test_cases in init.yml.",
				found[at], name)
		}
		found[at] = name
	}
	return found
}

// asKey makes 01 and 1 the same.
func asKey(group string) string {
	if strings.Trim(group, "0123456789") != "" {
		return group
	}
	return cmp.Or(strings.TrimLeft(group, "0"), "0")
}
