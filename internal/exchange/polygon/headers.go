package polygon

import (
	"path"
	"regexp"
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/plaintext"
)

var include = regexp.MustCompile(`(?m)^[ \t]*#[ \t]*include[ \t]*["<]([\w.+-]+)[">]`)

// addHeaders gives a program the package's files that a source includes, and those that they include.
func (r *reader) addHeaders(program *model.Program, source, folder string) {
	for _, match := range include.FindAllStringSubmatch(source, -1) {
		name := match[1]
		if _, added := program.Files[name]; added || name == program.Name {
			continue
		}
		places := []string{path.Join(folder, name), path.Join("files", name), name}
		i := slices.IndexFunc(places, r.has)
		if i < 0 {
			if name == "testlib.h" {
				r.Errors.Add("The checker needs testlib.h, which is not in the package. Add it as files/testlib.h.")
				return
			}
			continue // one of the compiler's
		}
		if program.Files == nil {
			program.Files = map[string]string{}
		}
		program.Files[name] = plaintext.DecodeLossy(string(r.bytes(places[i])))
		r.addHeaders(program, program.Files[name], folder)
	}
}
