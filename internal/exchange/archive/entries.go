package archive

import (
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const maxPathBytes = 400

// entry is a file of a zip or a folder that has not been read yet.
type entry struct {
	name      string
	mode      fs.FileMode
	size      uint64
	encrypted bool
	open      func() (io.ReadCloser, error)
}

var (
	errTooManyFiles = errorf("There are more than %d files, which is the limit.", MaxFiles)
	errZipTooLarge  = errorf("The zip is larger than %d MiB, which is the limit.", MaxPackedBytes>>20)
)

// unpack checks every entry, and reads them only if all pass.
func unpack(root string, entries []entry) (Archive, error) {
	entries, err := checkEntries(entries)
	if err != nil {
		return Archive{}, err
	}
	var errs ErrorList
	archive := Archive{Root: root, Files: make(map[string][]byte, len(entries))}
	for _, e := range entries {
		if archive.Files[e.name], err = e.read(); err != nil {
			errs.Add("%s cannot be read (%v).", e.name, err)
		}
	}
	if len(errs) > 0 {
		return Archive{}, errs
	}
	archive.unwrap()
	return archive, nil
}

// checkEntries applies the limits, and returns the files to read with their names cleaned and their links followed.
func checkEntries(entries []entry) ([]entry, error) {
	var (
		errs  ErrorList
		files []entry
		seen  = map[string]bool{}
	)
	for _, e := range entries {
		e.name = cleanName(e.name)
		if message := nameError(e.name); message != "" {
			errs = append(errs, message)
			continue
		}
		if e.mode.IsDir() || strings.HasSuffix(e.name, "/") || isJunk(e.name) {
			continue
		}
		e.name = path.Clean(e.name)
		switch {
		case !e.mode.IsRegular() && !e.isLink() || e.name == ".":
			errs.Add("%s is not an ordinary file.", e.name)
		case e.encrypted:
			errs.Add("%s is encrypted. Make the zip again without a password.", e.name)
		case seen[e.name]:
			errs.Add("%s is in the archive twice. Keep only one copy.", e.name)
		}
		seen[e.name] = true
		if files = append(files, e); len(files) > MaxFiles {
			return nil, errTooManyFiles
		}
	}
	files, linkErrs := followLinks(files)
	errs = append(errs, linkErrs...)
	var (
		total   uint64
		largest entry
	)
	for _, e := range files {
		total += min(e.size, MaxUnpackedBytes+1) // capped, since a false size could overflow the sum
		if e.size > largest.size {
			largest = e
		}
	}
	if total > MaxUnpackedBytes {
		errs.Add(
			"Unpacked, the files come to more than %d MiB, which is the limit. The largest is %s, with %d MiB.",
			MaxUnpackedBytes>>20, largest.name, largest.size>>20)
	}
	if len(files) == 0 && len(errs) == 0 {
		errs.Add("There are no files in the zip or folder.")
	}
	return files, errs.Err()
}

func cleanName(name string) string { return norm.NFC.String(strings.ReplaceAll(name, `\`, "/")) }

func isAbsolute(name string) bool {
	return strings.HasPrefix(name, "/") || len(name) > 2 && name[1:3] == ":/"
}

// nameError says what is wrong with a file's name, or returns "".
func nameError(name string) string {
	switch {
	case isAbsolute(name) || slices.Contains(strings.Split(name, "/"), ".."):
		return fmt.Sprintf("The name %.120q leads out of the archive.", name)
	case strings.ContainsFunc(name, unicode.IsControl):
		return fmt.Sprintf("The name %.120q has a control character. Rename the file.", name)
	case len(name) > maxPathBytes:
		return fmt.Sprintf("The name %.120q is too long. Give the file a shorter name.", name)
	}
	return ""
}

// isJunk recognises the files that operating systems, editors and version control leave in a folder.
func isJunk(name string) bool {
	return slices.ContainsFunc(strings.Split(strings.ToLower(name), "/"), func(part string) bool {
		// DOMjudge keeps a problem's time limit in .timelimit.
		// Polygon keeps statements in the folders .html and .pdf.
		hidden := strings.HasPrefix(part, ".") && !slices.Contains([]string{".", ".timelimit", ".html", ".pdf"}, part)
		return hidden || strings.HasSuffix(part, "~") ||
			slices.Contains([]string{"__macosx", "__pycache__", "thumbs.db", "desktop.ini"}, part)
	})
}

// read allocates no more than the size that was checked.
func (e entry) read() ([]byte, error) {
	file, err := e.open()
	if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // it was only read
	content := make([]byte, e.size)
	if _, err := io.ReadFull(file, content); err != nil {
		return nil, err
	}
	// A zip's checksum is compared at the end of the file.
	if extra, err := io.Copy(io.Discard, io.LimitReader(file, 1)); err != nil {
		return nil, err
	} else if extra > 0 {
		return nil, errorf("it is larger than its listed size")
	}
	return content, nil
}
