package problemfile

import "kmpjudge/internal/text/latex"

// ConvertLaTeX converts the named text to Markdown, and reports what it cannot convert.
func (r *Result) ConvertLaTeX(name, source string) latex.Statement {
	converted, err := latex.Read(source)
	if err != nil {
		r.Errors.Add("%s cannot be converted: %v.", name, err)
	}
	if len(converted.Unknown) > 0 {
		r.Note("%s has LaTeX that is not supported, so please check how the text looks: %s.",
			name, List(converted.Unknown))
	}
	return converted
}
