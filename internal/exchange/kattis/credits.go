package kattis

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
)

// credits are stored as plain text, with one labelled line for each, so that an instructor can edit them.
type credits struct{ author, source, licence, owner, others string }

var licences = []string{"public domain", "cc0", "cc by", "cc by-sa", "educational", "permission"}

func readCredits(meta problemfile.Settings) credits {
	given := meta.Take("credits")
	roles := problemfile.SettingsOf(given)
	c := credits{
		author:  cmp.Or(names(meta.Take("author")), names(roles.Take("authors")), problemfile.Scalar(given)),
		source:  names(meta.Take("source")),
		licence: problemfile.Scalar(meta.Take("license")),
		owner:   problemfile.Scalar(meta.Take("rights_owner")),
	}
	if url := problemfile.Scalar(meta.Take("source_url")); url != "" {
		c.source = strings.TrimSpace(c.source + " (" + url + ")")
	}
	if c.licence == "unknown" {
		c.licence = ""
	}
	var others []string
	for _, role := range roles.Keys() {
		people := names(roles[role])
		if role == "translators" {
			byLanguage := problemfile.SettingsOf(roles[role])
			for _, language := range byLanguage.Keys() {
				people = strings.TrimPrefix(people+", "+names(byLanguage[language]), ", ")
			}
		}
		others = append(others, people+" ("+role+")")
	}
	c.others = strings.Join(others, "; ")
	return c
}

// names lists people or sources, each given as a string or as a map with a name.
func names(value any) string {
	var all []string
	for _, item := range problemfile.Items(value) {
		entry := problemfile.SettingsOf(item)
		name := cmp.Or(problemfile.Scalar(item), problemfile.Scalar(entry["name"]))
		if url := problemfile.Scalar(entry["url"]); url != "" {
			name += " (" + url + ")"
		}
		if name != "" {
			all = append(all, name)
		}
	}
	return strings.Join(all, ", ")
}

type creditLine struct {
	label string
	text  *string
}

func (c *credits) lines() []creditLine {
	return []creditLine{
		{"Author: ", &c.author}, {"With: ", &c.others}, {"Source: ", &c.source},
		{"Licence: ", &c.licence}, {"Rights owner: ", &c.owner},
	}
}

// Learners see the credits, so email addresses are removed from them.
var emailAddress = regexp.MustCompile(`\s*<[^<>]*@[^<>]*>`)

func (c credits) String() string {
	var lines []string
	for _, line := range c.lines() {
		if text := strings.Join(strings.Fields(emailAddress.ReplaceAllString(*line.text, "")), " "); text != "" {
			lines = append(lines, line.label+text)
		}
	}
	return strings.Join(lines, "\n")
}

// parseCredits turns plain text into the keys of problem.yaml. A line that fits no key is added to the source.
func parseCredits(text string) (c credits) {
	var rest []string
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		lines := c.lines()
		i := slices.IndexFunc(lines, func(l creditLine) bool {
			return strings.HasPrefix(line, l.label) && *l.text == "" && l.text != &c.others
		})
		if i >= 0 {
			*lines[i].text = line[len(lines[i].label):]
		} else {
			rest = append(rest, line)
		}
	}
	// The format requires an owner for every licence except public domain, which must have none.
	fits := slices.Contains(licences, c.licence) && c.author+c.source+c.owner != ""
	if c.licence == "public domain" {
		fits = c.owner == ""
	}
	if c.licence != "" && !fits {
		rest, c.licence = append(rest, "Licence: "+c.licence), ""
	}
	parts := slices.DeleteFunc(append([]string{c.source}, rest...), func(s string) bool { return s == "" })
	c.source = strings.Join(parts, "; ")
	return c
}
