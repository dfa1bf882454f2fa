// Package compare compares an output with an answer in the same way as the default output validator of the Kattis
// problem package format. It goes token by token, and ignores ASCII case and white space unless flags say otherwise.
// It adds the flags line_break_sensitive and inner_space_sensitive, for the default comparisons of other judges.
package compare

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Rules say how an output may differ from the answer. The zero value is the default comparison.
type Rules struct {
	caseSensitive, spaceSensitive, lineBreakSensitive, innerSpaceSensitive bool
	// With floats set, a number is right if it is within either tolerance.
	floats             bool
	absolute, relative float64
}

// Parse reads flags. If two flags set the same tolerance, the later one counts. Its errors can be shown to users.
func Parse(flags []string) (Rules, error) {
	var r Rules
	for i := 0; i < len(flags); i++ {
		switch flag := flags[i]; flag {
		case "case_sensitive":
			r.caseSensitive = true
		case "space_change_sensitive":
			r.spaceSensitive = true
		case "line_break_sensitive":
			r.lineBreakSensitive = true
		case "inner_space_sensitive":
			r.innerSpaceSensitive = true
		case "float_tolerance", "float_absolute_tolerance", "float_relative_tolerance":
			tolerance, ok := 0.0, false
			if i++; i < len(flags) {
				tolerance, ok = number(flags[i])
			}
			if !ok || tolerance < 0 {
				return r, fmt.Errorf("%s must be followed by a number that is not negative, such as 1e-6", flag)
			}
			r.floats = true
			if flag != "float_relative_tolerance" {
				r.absolute = tolerance
			}
			if flag != "float_absolute_tolerance" {
				r.relative = tolerance
			}
		default:
			return r, fmt.Errorf("%.40q is not one of case_sensitive, space_change_sensitive, line_break_sensitive, "+
				"inner_space_sensitive, float_tolerance, float_absolute_tolerance and float_relative_tolerance", flag)
		}
	}
	return r, nil
}

// number reads a finite decimal number. ParseFloat alone would take hexadecimal, "inf" and "nan" too.
func number(token string) (float64, bool) {
	if strings.Trim(token, "0123456789+-.eE") != "" {
		return 0, false
	}
	value, err := strconv.ParseFloat(token, 64)
	return value, err == nil
}

// match compares two tokens.
func (r Rules) match(want, got string) difference {
	if want == got {
		return noDifference
	}
	if r.floats {
		if right, isNumber := number(want); isNumber {
			return r.matchNumber(right, got)
		}
	}
	switch {
	case !equalInASCIICase(want, got):
		return wrongWord
	case r.caseSensitive:
		return wrongCase
	}
	return noDifference
}

func (r Rules) matchNumber(want float64, token string) difference {
	got, isNumber := number(token)
	switch off := math.Abs(got - want); {
	case !isNumber:
		return notANumber
	case off > r.absolute && off > r.relative*math.Abs(want):
		return tooFar
	}
	return noDifference
}

// equalInASCIICase ignores the case of ASCII letters only. Unlike strings.EqualFold, it finds é and É different.
func equalInASCIICase(a, b string) bool {
	if len(a) != len(b) {
		return false
	}
	for i := range len(a) {
		if lower(a[i]) != lower(b[i]) {
			return false
		}
	}
	return true
}

func lower(c byte) byte {
	if 'A' <= c && c <= 'Z' {
		return c + 'a' - 'A'
	}
	return c
}
