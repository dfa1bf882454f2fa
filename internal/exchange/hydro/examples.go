package hydro

import (
	"html"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
)

// exampleBlock is a fence such as ```input1, or the HTML that it stands for.
var exampleBlock = regexp.MustCompile("(?ms)^ {0,3}```+ *(input|output)([0-9]+) *\n(.*?)^ {0,3}```+ *$" +
	`|<pre>\s*<code class="language-(input|output)([0-9]+)">\n?(.*?)</code>\s*</pre>`)

// taken marks the place of a block. No text has this byte.
const taken = "\x00"

// emptySection is a heading with only taken blocks below it, and what ends it.
var emptySection = regexp.MustCompile(`(?m)(?:^#+ .*|<h[1-6]>[^<]*</h[1-6]>)\s*(?:\x00\s*)+(^#+ |<h[1-6]>|\z)`)

// noInput is what statements show as the input of a problem that has none.
var noInput = []string{"无", "(无)", "（无）", "无输入"}

// takeExamples moves the examples out of the statement, since the samples are always shown after it.
func (r *reader) takeExamples(statement string) string {
	var numbers []string
	blocks := map[string]string{}
	for _, match := range exampleBlock.FindAllStringSubmatch(statement, 2*problemfile.MaxExamples) {
		side, number := match[1]+match[4], match[2]+match[5]
		if _, repeated := blocks[side+number]; repeated {
			r.Note("The statement has two blocks named %s%.20s, so its examples stay in it and are not judged.",
				side, number)
			return statement
		}
		if blocks[side+number] = match[3] + html.UnescapeString(match[6]); side == "input" {
			numbers = append(numbers, number)
		}
	}
	numbers = slices.DeleteFunc(numbers, func(n string) bool { return strings.TrimSpace(blocks["output"+n]) == "" })
	hadTests, allTests := len(r.Tests) > 0, true
	for _, number := range numbers {
		input := blocks["input"+number]
		if slices.Contains(noInput, strings.TrimSpace(input)) {
			input = ""
		}
		allTests = r.AddExample(input, blocks["output"+number]) && allTests
	}
	if hadTests && !allTests {
		r.Note("The examples in the statement become tests. Hydro does not judge them, so check that they are exact.")
	}
	statement = exampleBlock.ReplaceAllStringFunc(statement, func(block string) string {
		if match := exampleBlock.FindStringSubmatch(block); slices.Contains(numbers, match[2]+match[5]) {
			return taken
		}
		return block
	})
	for range 2 { // a match uses up the heading that may begin the next one
		statement = emptySection.ReplaceAllString(statement, "$1")
	}
	return strings.ReplaceAll(statement, taken, "")
}
