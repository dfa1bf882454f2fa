package spreadsheet

import (
	"bytes"
	"fmt"
	"iter"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/plaintext"
)

// Encoding is a way to read a file that is not Unicode.
type Encoding struct {
	Name string
	// Languages says where it is used.
	Languages string
	codec     encoding.Encoding
}

// Encodings lists the encodings to offer. ReadAs also takes any other name that web browsers know.
func Encodings() []Encoding {
	return []Encoding{
		{"Windows-1252", "Western European", charmap.Windows1252},
		{"Mac Roman", "Western European", charmap.Macintosh},
		{"Windows-1250", "Central European", charmap.Windows1250},
		{"ISO-8859-2", "Central European", charmap.ISO8859_2},
		{"Windows-1257", "Baltic", charmap.Windows1257},
		{"Windows-1254", "Turkish", charmap.Windows1254},
		{"Windows-1251", "Cyrillic", charmap.Windows1251},
		{"KOI8-U", "Cyrillic", charmap.KOI8U},
		{"Windows-1253", "Greek", charmap.Windows1253},
		{"Windows-1255", "Hebrew", charmap.Windows1255},
		{"Windows-1256", "Arabic", charmap.Windows1256},
		{"Windows-1258", "Vietnamese", charmap.Windows1258},
		{"Windows-874", "Thai", charmap.Windows874},
		{"Shift JIS", "Japanese", japanese.ShiftJIS},
		{"EUC-JP", "Japanese", japanese.EUCJP},
		{"GBK", "Simplified Chinese", simplifiedchinese.GBK},
		{"Big5", "Traditional Chinese", traditionalchinese.Big5},
		{"EUC-KR", "Korean", korean.EUCKR},
	}
}

func findEncoding(name string) (Encoding, error) {
	codec, err := htmlindex.Get(name)
	for _, offered := range Encodings() {
		if offered.codec == codec || headingKey(offered.Name) == headingKey(name) {
			return offered, nil
		}
	}
	if err != nil {
		return Encoding{}, model.Errorf(model.Invalid,
			"The encoding %q is not known. Use a name such as Windows-1250, Windows-1251, Shift_JIS or GBK.",
			shorten(name))
	}
	return Encoding{Name: strings.TrimSpace(name), codec: codec}, nil
}

// decode returns a file as UTF-8 with LF line ends. A file that is not Unicode is read in the chosen encoding, or in a
// guessed one if that is the zero value, and the encoding's name is returned.
func decode(file []byte, chosen Encoding) (text, name string, err error) {
	text, err = plaintext.Decode(file)
	if err == nil {
		return text, "", nil
	}
	if chosen.codec == nil {
		chosen = guessEncoding(file)
	}
	if text = chosen.decode(file); strings.ContainsRune(text, 0) {
		return "", "", model.Errorf(model.Invalid, "This is neither text nor an xlsx file: %v.", err)
	}
	return plaintext.Clean(text), chosen.Name, nil
}

// noteEncoding says when the encoding was a guess, and when the chosen one had no effect.
func (t *Table) noteEncoding(chosen string) {
	switch {
	case chosen == "" && t.Encoding != "":
		t.Notes = append(t.Notes, fmt.Sprintf(
			"The file is not UTF-8, so it was read as %s. This is a guess. "+
				"If a name looks wrong, choose another encoding.",
			t.Encoding))
	case chosen != "" && t.Encoding == "" && !strings.HasPrefix(headingKey(chosen), "utf"):
		t.Notes = append(t.Notes, fmt.Sprintf("The file is Unicode, so the encoding %s was not used.", chosen))
	}
}

// decode gives U+FFFD for bytes that the encoding does not have.
func (e Encoding) decode(file []byte) string {
	codePage, singleByte := e.codec.(*charmap.Charmap)
	if !singleByte {
		text, _ := e.codec.NewDecoder().Bytes(file) // decoders replace what they cannot read
		return string(text)
	}
	var text strings.Builder
	for run := range runs(bytes.TrimPrefix(file, []byte("\uFEFF"))) {
		// What is UTF-8 already is kept, since a list may have been edited in two programs. Two bytes can be valid by
		// chance, as Polish "ÓŁ" is, so they count only if they give a Latin letter.
		const lastLatinLead = 0xC5
		if utf8.Valid(run) && (len(run) > 2 || run[0] <= lastLatinLead) {
			text.Write(run)
			continue
		}
		for _, b := range run {
			text.WriteRune(codePage.DecodeByte(b))
		}
	}
	return text.String()
}

// runs yields each stretch of ASCII, and each stretch of other bytes.
func runs(file []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for start, end := 0, 1; start < len(file); end++ {
			if end == len(file) || (file[end] < utf8.RuneSelf) != (file[start] < utf8.RuneSelf) {
				if !yield(file[start:end]) {
					return
				}
				start = end
			}
		}
	}
}
