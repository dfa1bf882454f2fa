package kattis

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
)

func (r *reader) readMetadata() {
	meta := r.readSettings(metadataFile)
	r.readFormat(problemfile.Scalar(meta.Take("problem_format_version")))
	r.readType(slices.Concat(words(meta.Take("type")), words(meta.Take("validation"))))
	r.names, r.Problem.Credits = meta.Take("name"), readCredits(meta).String()
	r.readConstants(problemfile.SettingsOf(meta.Take("constants")))
	r.Problem.Flags = append(r.Problem.Flags, words(meta.Take("validator_flags"))...)
	for _, key := range groupFlagKeys {
		if flags := words(meta.Take(key)); len(flags) > 0 {
			r.Problem.Flags = append(r.Problem.Flags, flags...)
			r.Note("%s does not belong in problem.yaml. These flags are used for every test: %s.",
				key, strings.Join(flags, " "))
		}
	}
	if languages := words(meta.Take("languages")); len(languages) > 0 && languages[0] != "all" {
		r.Note("The package allows only %s. Here every language is allowed.", problemfile.List(languages))
	}
	if until := problemfile.Scalar(meta.Take("embargo_until")); until != "" {
		r.Note("The package asks not to be made public until %s.", until)
	}
	meta.Take("uuid")
	limits, ini := problemfile.SettingsOf(meta["limits"]), r.readINI()
	if len(limits) > 0 {
		meta.Take("limits")
	}
	r.readLimits(limits, ini)
	if name := ini.Take("name"); r.names == nil {
		r.names = name
	}
	unused := meta.Keys()
	for _, key := range limits.Keys() {
		unused = append(unused, "limits."+key)
	}
	r.NoteUnusedKeys(metadataFile, unused)
	r.NoteUnusedKeys(domjudgeFile, ini.Keys())
}

func (r *reader) readFormat(version string) {
	switch version {
	case "", "legacy", "legacy-icpc":
		r.format = Legacy
	case "2025-09", "2025-09-draft", "2023-07", "2023-07-draft", "draft":
		r.format = Current
	default:
		r.format = Current
		r.Note("The format version %.40q is not known. The package is read as %s.", version, Current)
	}
}

// readType takes the words of "type" and of the legacy "validation".
func (r *reader) readType(kinds []string) {
	if slices.Contains(kinds, "scoring") || slices.Contains(kinds, "score") {
		r.Note("Partial scores are not supported. The scoring problem becomes pass-fail: a program must pass every test.")
	}
	slices.Sort(kinds)
	for _, kind := range slices.Compact(kinds) {
		switch kind {
		case "pass-fail", "default", "scoring", "score":
		case "custom":
			r.custom = true
		case "interactive", "multi-pass", "submit-answer":
			r.RefuseKind(kind)
		default:
			r.Errors.Add("problem.yaml: %.40q is not a known value for \"type\" or \"validation\".", kind)
		}
	}
}

func (r *reader) readINI() problemfile.Settings {
	ini := problemfile.Settings{}
	for line := range strings.Lines(r.text(domjudgeFile)) {
		if key, value, ok := strings.Cut(strings.TrimSpace(line), "="); ok && line[0] != ';' && line[0] != '#' {
			ini[strings.TrimSpace(key)] = strings.Trim(value, ` '"`)
		}
	}
	return ini
}

func (r *reader) readLimits(limits, ini problemfile.Settings) {
	seconds := cmp.Or(problemfile.Scalar(limits.Take("time_limit")), problemfile.Scalar(ini.Take("timelimit")),
		strings.TrimSpace(r.text(".timelimit")))
	if seconds != "" {
		limits.Take("time_resolution") // it matters only when the judge chooses the limit
	}
	r.Problem.Limits.CPUMillis = r.parseLimit("time limit", "seconds", seconds, 1000)
	r.Problem.Limits.MemoryMiB = r.parseLimit("memory limit", "MiB", problemfile.Scalar(limits.Take("memory")), 1)
}

func (r *reader) parseLimit(what, unit, text string, scale float64) int {
	if text == "" {
		return 0
	}
	n, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(n) || n <= 0 {
		r.Errors.Add("The %s %.40q is not a positive number of %s.", what, text, unit)
		return 0
	}
	return int(min(max(math.Round(n*scale), 1), math.MaxInt32))
}
