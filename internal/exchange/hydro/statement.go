package hydro

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

var (
	statementName = regexp.MustCompile(`^problem(?:[_.]([a-zA-Z_]+))?\.(md|pdf)$`)
	// A file's address may end with a query, and @[pdf](…) shows the file inside the page.
	fileAddress = regexp.MustCompile(`file://([^\s)"'?>]+)(?:\?[^\s)"'>]*)?`)
	embedding   = regexp.MustCompile(`@(\[\w+\]\()`)
	pictureSize = regexp.MustCompile(` =\d*%?x\d*%?\)`)
)

const standardStreams = "**On this site, read from standard input and write to standard output. Do not use files.**\n\n"

// readStatement falls back on the content that problem.yaml may have.
func (r *reader) readStatement(content string) {
	for _, name := range r.Unread(additionalFolder) { // Hydro offers all of these to learners
		r.Keep(model.AttachmentsFolder+strings.TrimPrefix(name, additionalFolder), r.Bytes(name))
	}
	switch name := r.findStatement(); {
	case strings.HasSuffix(name, ".pdf"):
		r.Problem.StatementFormat = model.PDFStatement
		r.Keep(model.StatementPDF, r.Bytes(name))
		return
	case name != "":
		content = r.Text(name)
	}
	if r.RefuseLarge("The statement", len(content), problemfile.MaxStatementBytes) {
		return
	}
	content = r.takeExamples(r.fromJSON(content))
	content = embedding.ReplaceAllString(fileAddress.ReplaceAllString(content, "$1"), "$1")
	content = pictureSize.ReplaceAllString(content, ")")
	if r.filename != "" {
		content = standardStreams + content
	}
	r.UseMarkdown(content)
}

// findStatement prefers problem.md, as Hydro does, then English, and then Markdown.
func (r *reader) findStatement() string {
	byLanguage := map[string]string{}
	for _, name := range r.Unread("problem") {
		if parts := statementName.FindStringSubmatch(name); parts != nil {
			byLanguage[parts[1]] = cmp.Or(byLanguage[parts[1]], name)
		}
	}
	return byLanguage[preferredLanguage(byLanguage)]
}

func preferredLanguage[V any](byLanguage map[string]V) string {
	languages := slices.Sorted(maps.Keys(byLanguage))
	if len(languages) == 0 {
		return ""
	}
	return languages[max(0, slices.IndexFunc(languages, func(language string) bool {
		return language == "" || strings.HasPrefix(language, "en")
	}))]
}

// fromJSON reads the forms in which Hydro stores a statement: a map by language, and lists or maps of sections. Any
// other content is returned as it is.
func (r *reader) fromJSON(content string) string {
	var byLanguage map[string]json.RawMessage
	if json.Unmarshal([]byte(content), &byLanguage) == nil && len(byLanguage) > 0 && byLanguage["description"] == nil {
		language := preferredLanguage(byLanguage)
		if len(byLanguage) > 1 {
			r.Note("The statement is in %d languages. Only %.20q is used.", len(byLanguage), language)
		}
		if json.Unmarshal(byLanguage[language], &content) != nil {
			content = string(byLanguage[language])
		}
	}
	var sections []section
	var parts struct {
		Background, Description, Input, Output, Hint string
		Samples                                      [][]string
	}
	if json.Unmarshal([]byte(content), &parts) == nil && parts.Description != "" {
		sections = []section{
			{Text: parts.Background}, {Text: parts.Description},
			{SectionTitle: "Input", Text: parts.Input}, {SectionTitle: "Output", Text: parts.Output},
		}
		for _, sample := range parts.Samples {
			sections = append(sections, section{Payload: sample})
		}
		sections = append(sections, section{SectionTitle: "Hint", Text: parts.Hint})
	} else if !strings.HasPrefix(strings.TrimSpace(content), "[") || json.Unmarshal([]byte(content), &sections) != nil {
		return content
	}
	return markdownOf(sections)
}

type section struct {
	SectionTitle, Text string
	// Payload is an example's input and output.
	Payload []string
}

func markdownOf(sections []section) string {
	var markdown strings.Builder
	for i, s := range sections {
		if s.SectionTitle != "" && s.Text != "" {
			fmt.Fprintf(&markdown, "## %s\n\n", s.SectionTitle)
		}
		if len(s.Payload) == 2 {
			fmt.Fprintf(&markdown, "```input%d\n%s```\n\n```output%[1]d\n%[3]s```\n\n", i+1,
				problemfile.WithLineEnd(s.Payload[0]), problemfile.WithLineEnd(s.Payload[1]))
		}
		markdown.WriteString(s.Text + "\n\n")
	}
	return markdown.String()
}
