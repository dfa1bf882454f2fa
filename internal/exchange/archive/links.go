package archive

import (
	"io/fs"
	"path"
	"slices"
	"strings"
)

// maxLinkSteps is how many links one path may pass through. Linux allows 40 too.
const maxLinkSteps = 40

// links follows the symbolic links of an archive by its list of names alone, so no link can reach another file.
type links struct {
	// entries are sorted by name, so that a folder's files are next to each other.
	entries []entry
	targets map[string]string
	// followed is the result. steps counts the entries visited, since links to folders can multiply them.
	followed []entry
	steps    int
	errs     ErrorList
}

// followLinks replaces each link with the file, or all the files of the folder, that it leads to.
func followLinks(entries []entry) ([]entry, ErrorList) {
	l := links{entries: slices.Clone(entries), targets: map[string]string{}}
	slices.SortFunc(l.entries, func(a, b entry) int { return strings.Compare(a.name, b.name) })
	for _, e := range entries {
		if !e.isLink() {
			continue
		}
		if e.size > maxPathBytes {
			l.errs.Add("The link %s leads to a name that is too long. Put the file itself in its place.", e.name)
		} else if target, err := e.read(); err != nil {
			l.errs.Add("The link %s cannot be read (%v).", e.name, err)
		} else {
			l.targets[e.name] = cleanName(string(target))
		}
	}
	if len(l.errs) > 0 {
		return nil, l.errs
	}
	for _, e := range entries {
		if l.add(e.name, e, nil); l.steps > maxLinkSteps*MaxFiles || len(l.followed) > MaxFiles {
			return nil, ErrorList{errTooManyFiles.Error()}
		}
	}
	slices.Sort(l.errs)
	return l.followed, slices.Compact(l.errs)
}

func (e entry) isLink() bool { return e.mode&fs.ModeSymlink != 0 }

// add lists an entry under a name. within has the links to folders that were followed to get to it.
func (l *links) add(name string, e entry, within []string) {
	if l.steps++; l.steps > maxLinkSteps*MaxFiles || len(l.followed) > MaxFiles {
		return
	}
	if !e.isLink() {
		if e.name = name; len(name) > maxPathBytes {
			l.errs.Add("%s", nameError(name))
		}
		l.followed = append(l.followed, e)
		return
	}
	target, ok := l.resolve(e.name)
	if !ok {
		return
	}
	if target == "." || strings.HasPrefix(e.name, target+"/") || slices.Contains(within, e.name) {
		l.addLoop(e.name)
		return
	}
	if file := l.from(target); len(file) > 0 && file[0].name == target {
		l.add(name, file[0], within)
		return
	}
	found := false
	for _, inside := range l.from(target + "/") {
		rest, ok := strings.CutPrefix(inside.name, target+"/")
		if !ok {
			break
		}
		found = true
		l.add(name+"/"+rest, inside, append(within, e.name))
	}
	if !found {
		l.errs.Add("%s is a link to %.120q, which is not in the package. Put the file itself in its place.",
			e.name, l.targets[e.name])
	}
}

func (l *links) addLoop(link string) {
	l.errs.Add("%s is a link that leads back to itself. Remove it, or put the file itself in its place.", link)
}

// from returns the entries whose names are not before this one.
func (l *links) from(name string) []entry {
	i, _ := slices.BinarySearchFunc(l.entries, name, func(e entry, name string) int {
		return strings.Compare(e.name, name)
	})
	return l.entries[i:]
}

// resolve returns the path, with no link in it, that a link leads to.
func (l *links) resolve(link string) (at string, ok bool) {
	at, rest := path.Dir(link), []string{path.Base(link)}
	for steps := 0; len(rest) > 0; {
		part, next := rest[0], path.Join(at, rest[0])
		rest = rest[1:]
		target, isLink := l.targets[next]
		switch {
		case part == ".." && at == "." || isAbsolute(target):
			l.errs.Add("%s is a link that leads out of the package. Put the file itself in its place.", link)
			return "", false
		case !isLink:
			at = next
		case steps == maxLinkSteps:
			l.addLoop(link)
			return "", false
		default:
			rest, steps = append(strings.Split(target, "/"), rest...), steps+1
		}
	}
	return at, true
}
