package kattis

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

// taskFlags are the comparison flags that come closest to how a task checks outputs.
var taskFlags = []string{"case_sensitive"}

var (
	notInFolderName = regexp.MustCompile(`[^a-z0-9]`)
	validPath       = regexp.MustCompile(`^(\w[\w.-]*(/|$))+$`)
)

// FolderName is a name that the format allows for a package's folder, and so for its zip.
func FolderName(name string) string {
	return cmp.Or(notInFolderName.ReplaceAllString(strings.ToLower(name), ""), "problem")
}

// Write makes a package. The notes say where it does not meet the format.
func Write(p problemfile.Package, format Format, languages model.Languages) (files archive.Archive, notes []string, err error) {
	problem := &p.Problem
	if problem.HasTask() {
		problem.Flags = taskFlags
	}
	w := writer{Package: p, format: format, languages: languages, files: map[string][]byte{}, extras: extras{
		Slug: problem.Slug, Topic: p.Topic, Task: problem.Task, Options: problem.Options, Modes: problem.Modes,
		Difficulty: problem.Difficulty, Hints: problem.Hints, Credits: problem.Credits,
		Statement: problem.Statement, StatementFormat: problem.StatementFormat,
		Audience: problem.Audience, Datasets: problem.Datasets,
	}}
	w.moveOwnFlags()
	w.writeFiles()
	w.writePrograms()
	for _, step := range []func() error{w.writeMetadata, w.writeStatement, w.writeTests} {
		if err := step(); err != nil {
			return files, nil, err
		}
	}
	slices.Sort(w.extras.Unterminated)
	encoded, err := json.MarshalIndent(w.extras, "", "  ")
	w.files[extrasFile] = append(encoded, '\n')
	if odd := slices.DeleteFunc(slices.Sorted(maps.Keys(w.files)), validPath.MatchString); len(odd) > 0 {
		w.note("Other judges ignore files whose names are not plain ASCII without spaces: %s.", problemfile.List(odd))
	}
	return archive.Archive{Root: FolderName(problem.Slug), Files: w.files}, w.notes, err
}

type writer struct {
	problemfile.Package
	ownTestFlags [][]string // by the index of the test
	languages    model.Languages
	format       Format
	files        map[string][]byte
	extras       extras
	notes        []string
}

func (w *writer) note(format string, args ...any) {
	w.notes = append(w.notes, fmt.Sprintf(format, args...))
}

// byFormat chooses between a legacy name and a current one.
func (w *writer) byFormat(legacy, current string) string {
	if w.format == Legacy {
		return legacy
	}
	return current
}

func (w *writer) text(name, content string) {
	if content != "" && !strings.HasSuffix(content, "\n") {
		content, w.extras.Unterminated = content+"\n", append(w.extras.Unterminated, name)
	}
	w.files[name] = []byte(content)
}

// yaml leaves out the keys whose value is an empty string.
func (w *writer) yaml(name string, keys ...yaml.MapItem) (err error) {
	keys = slices.DeleteFunc(keys, func(item yaml.MapItem) bool { return item.Value == "" })
	for i, item := range keys {
		if text, ok := item.Value.(string); ok {
			keys[i].Value = quoted(text)
		}
	}
	w.files[name], err = yaml.Marshal(yaml.MapSlice(keys))
	return err
}

// quoted is a string that is always written in quotation marks. Without them, some YAML readers take 1e-6 for a
// number and no for a boolean.
type quoted string

func (q quoted) MarshalYAML() ([]byte, error) { return []byte(strconv.Quote(string(q))), nil }

func item(key string, value any) yaml.MapItem { return yaml.MapItem{Key: key, Value: value} }

func (w *writer) writeMetadata() error {
	p, c := w.Problem, parseCredits(w.Problem.Credits)
	id := model.Hash(p.Slug, p.CreatedAt.String())
	keys := []yaml.MapItem{
		item("problem_format_version", w.byFormat("", string(Current))), item("name", p.Title),
		item("uuid", id[:8]+"-"+id[8:12]+"-4"+id[12:15]+"-8"+id[15:18]+"-"+id[18:30]),
		item(w.byFormat("author", "credits"), c.author), item("source", c.source),
		item("license", c.licence), item("rights_owner", c.owner),
	}
	limits, seconds := yaml.MapSlice{item("memory", p.Limits.MemoryMiB)}, float64(p.Limits.CPUMillis)/1000
	if mebibytes := w.largestAnswer()>>20 + 1; mebibytes > usualOutputMiB/2 {
		limits = append(limits, item("output", 2*mebibytes))
	}
	if w.format == Legacy {
		w.text(domjudgeFile, fmt.Sprintf("timelimit = %g\n", seconds))
		if p.Checker != nil {
			keys = append(keys, item("validation", "custom"))
		}
		keys = append(keys, item("validator_flags", w.legacyFlags(p.Flags)))
	} else if limits = append(limits, item("time_limit", seconds)); p.Limits.CPUMillis%1000 != 0 {
		limits = append(limits, item("time_resolution", seconds)) // the limit must be a multiple of it
	}
	return w.yaml(metadataFile, append(keys, item("limits", limits))...)
}

// usualOutputMiB is the format's typical limit on a program's output.
const usualOutputMiB = 8

func (w *writer) largestAnswer() (bytes int) {
	for _, test := range w.Tests {
		bytes = max(bytes, len(test.Answer))
	}
	return bytes
}

func (w *writer) legacyFlags(flags []string) string {
	joined := strings.Join(flags, " ")
	if len(strings.Fields(joined)) != len(flags) {
		w.note("The legacy format splits flags at spaces, which changes %q. Export as %s to keep them.",
			flags, Current)
	}
	return joined
}
