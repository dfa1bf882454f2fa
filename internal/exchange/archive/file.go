package archive

import (
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"errors"
	"io"
	"path"
	"strings"
)

const gzipMagic = "\x1F\x8B"

// Read reads a zip, or else a single file, which may be packed with gzip, as an archive of that one file.
// The name may be empty. Any error is an ErrorList.
func Read(name string, file io.ReaderAt, size int64) (Archive, error) {
	if size > MaxPackedBytes {
		return Archive{}, errorf("The file is larger than %d MiB, which is the limit.", MaxPackedBytes>>20)
	}
	head := readHead(file)
	packed := strings.HasPrefix(head, gzipMagic)
	if !packed && (size == 0 || otherFormat(head) != "" || isZip(head, file, size)) {
		return ReadZip(file, size)
	}
	name = path.Base(cmp.Or(name, "file"))
	if packed {
		content, err := gunzip(file, size)
		return Archive{Files: map[string][]byte{cmp.Or(strings.TrimSuffix(name, ".gz"), name): content}}, err
	}
	content := make([]byte, size)
	if _, err := io.ReadFull(io.NewSectionReader(file, 0, size), content); err != nil {
		return Archive{}, errorf("The file cannot be read (%v).", err)
	}
	return Archive{Files: map[string][]byte{name: content}}, nil
}

// readHead returns enough of a file's start to tell its format.
func readHead(file io.ReaderAt) string {
	head := make([]byte, 512)
	n, _ := file.ReadAt(head, 0) // the file may be shorter
	return string(head[:n])
}

// isZip also recognises a zip that has other bytes before it, such as one that unpacks itself.
func isZip(head string, file io.ReaderAt, size int64) bool {
	if strings.HasPrefix(head, "PK") {
		return true
	}
	_, err := zip.NewReader(&limitedReaderAt{file, maxDirectoryBytes}, size)
	return err == nil || errors.Is(err, zip.ErrInsecurePath) || errors.As(err, new(ErrorList))
}

// gunzip unpacks twice, first only to measure, so that it allocates nothing for a file that is too large.
func gunzip(file io.ReaderAt, size int64) ([]byte, error) {
	open := func() (io.ReadCloser, error) { return gzip.NewReader(io.NewSectionReader(file, 0, size)) }
	damaged := errorf("The gzip file is damaged or cut short. Please make it again.")
	reader, err := open()
	if err != nil {
		return nil, damaged
	}
	var head bytes.Buffer
	_, _ = io.CopyN(&head, reader, 512) // the reader returns any error again below
	if otherFormat(head.String()) == "tar" {
		return nil, notZip("gzip (.tar.gz)")
	}
	unpacked, err := io.Copy(io.Discard, io.LimitReader(io.MultiReader(&head, reader), MaxUnpackedBytes+1))
	switch {
	case err != nil:
		return nil, damaged
	case unpacked > MaxUnpackedBytes:
		return nil, errorf("Unpacked, the file has more than %d MiB, which is the limit.", MaxUnpackedBytes>>20)
	}
	content, err := entry{size: uint64(unpacked), open: open}.read()
	if err != nil {
		return nil, damaged
	}
	return content, nil
}
