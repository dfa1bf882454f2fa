package kattis

import (
	"regexp"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
)

// Every test can have a YAML file. A constant repeats text, so a small file could stand for a huge one.
const (
	maxYAMLBytes     = 32 << 10
	maxConstantBytes = 1 << 20
)

// readSettings returns an empty map for a file that is absent or invalid.
func (r *reader) readSettings(name string) problemfile.Settings {
	if len(r.bytes(name)) > maxYAMLBytes {
		r.Errors.Add("%s is larger than %d KiB.", name, maxYAMLBytes>>10)
		return problemfile.Settings{}
	}
	return problemfile.ParseSettings(name, r.withConstants(r.text(name)), &r.Errors)
}

// words reads a list of words, a string of them, or the legacy map that has them under "flags".
func words(value any) (all []string) {
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			all = append(all, problemfile.Scalar(item))
		}
		return all
	case map[string]any:
		return strings.Fields(problemfile.Scalar(value["flags"]))
	}
	return strings.Fields(problemfile.Scalar(value))
}

func (r *reader) readConstants(constants problemfile.Settings) {
	for name, value := range constants {
		variants := problemfile.SettingsOf(value)
		if len(variants) == 0 {
			variants["value"] = value
		}
		for variant, text := range variants {
			r.constants[name+"."+variant] = problemfile.Scalar(text)
		}
		r.constants[name] = problemfile.Scalar(variants["value"])
	}
}

var constantUse = regexp.MustCompile(`\{\{([\w.]+)\}\}|\\constant\{([\w.]+)\}`)

func (r *reader) withConstants(text string) string {
	if len(r.constants) == 0 {
		return text
	}
	return constantUse.ReplaceAllStringFunc(text, func(use string) string {
		value, defined := r.constants[strings.Trim(strings.TrimPrefix(use, `\constant`), "{}")]
		if !defined || r.constantBytes > maxConstantBytes {
			return use
		}
		if r.constantBytes += len(value); r.constantBytes > maxConstantBytes {
			r.Errors.Add("The constants come to more than %d MiB when they are filled into the files.", maxConstantBytes>>20)
		}
		return value
	})
}
