package spreadsheet

import (
	"bytes"
	"math"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// sampleBytes is how much of a file's non-ASCII lines the guess at its encoding rests on.
const sampleBytes = 4 << 10

// language is what names look like in one of the languages of an encoding. General detectors need running text, and a
// class list may have only three letters that are not ASCII.
type language struct {
	encoding string
	script   *unicode.RangeTable
	// usual has the non-ASCII letters that are usual in names, in lower case. Spaces separate alphabets, of which each
	// word may use a different one.
	usual string
}

const (
	western  = "áéíóúüñ àâçéèêëîïôùûüœÿ áàâãçéêíóôõú äöüßé åäöé æøåé àèéìòù"
	polish   = "ąćęłńóśźż"
	czech    = "áčďéěíňóřšťúůýž"
	cyrillic = "аеиноврлскмтдяйіь"
	japan    = "佐藤鈴木高橋田中伊渡辺山本村小林加吉松井上川野石原大岡島太郎子花美一健翔優真菜愛斗介也奈香樹"
)

// languages are in the order of preference, for a file that reads equally well in several.
var languages = []language{
	{"Windows-1252", unicode.Latin, western},
	{"Mac Roman", unicode.Latin, western},
	{"Windows-1254", unicode.Latin, "çğıöşüâ"},
	{"Windows-1250", unicode.Latin, polish},
	{"Windows-1250", unicode.Latin, czech},
	{"Windows-1250", unicode.Latin, "áäčďéíĺľňóôŕšťúýž"},
	{"Windows-1250", unicode.Latin, "áéíóöőúüű"},
	{"Windows-1250", unicode.Latin, "čćđšž"},
	{"Windows-1250", unicode.Latin, "ăâîşţ"},
	{"Windows-1252", unicode.Latin, "áðéíóúýþæö"},
	{"ISO-8859-2", unicode.Latin, polish},
	{"ISO-8859-2", unicode.Latin, czech},
	{"Windows-1257", unicode.Latin, "ąčęėįšųūž"},
	{"Windows-1257", unicode.Latin, "āčēģīķļņšūž"},
	{"Windows-1251", unicode.Cyrillic, cyrillic},
	{"Windows-1253", unicode.Greek, "αοιετσνηυρπκμλςάέίόήύώγδ"},
	{"Windows-1256", unicode.Arabic, "الميونرعبدحهسةأف"},
	{"Windows-1255", unicode.Hebrew, "יוהלארמנבתשדןכ"},
	{"KOI8-U", unicode.Cyrillic, cyrillic},
	{"Shift JIS", unicode.Han, japan},
	{"GBK", unicode.Han, "王李张刘陈杨黄赵吴周徐孙马朱胡郭何林高罗郑伟芳娜敏静丽强磊军洋勇杰涛明华小文子宇欣雨晓佳"},
	{"EUC-KR", unicode.Hangul, "김이박최정강조윤장임한오서신권황안송민수지영현준우진은연희호성재하예원철"},
	{"Big5", unicode.Han, "陳林黃張李王吳劉蔡楊許鄭謝郭洪志明怡君雅婷家宏俊傑美玲淑芬宇文小華大"},
	{"EUC-JP", unicode.Han, japan},
	{"Windows-874", unicode.Thai, "านรกอเมงยวสิัีทดชตลพ์ุ"},
}

// What counts against a reading of a word.
const (
	rareLetter    = 1 // of the language's script, if that is not Latin
	foreignLetter = 2
	misplaced     = 3 // a letter that cannot follow the one before it
	notALetter    = 6
	knownHeading  = -6
)

// notWestern matches what Central European names become when they are read as Western: Petroviæ, Vìra, Jiøí, Gergõ.
var notWestern = regexp.MustCompile(`iæ$|[ìò]\pL|^È\pL|[aeiou]ø|õ$`)

// guessEncoding returns the encoding in which a file's words look most like names in one language.
func guessEncoding(file []byte) (best Encoding) {
	var sample []byte
	for line := range bytes.FieldsFuncSeq(file, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if len(sample) < sampleBytes && !utf8.Valid(line) {
			sample = append(append(sample, line[:min(len(line), sampleBytes)]...), '\n')
		}
	}
	endsWord := func(r rune) bool { return unicode.IsSpace(r) || r < utf8.RuneSelf && !unicode.IsLetter(r) }
	least := math.MaxInt
	for _, language := range languages {
		candidate, _ := findEncoding(language.encoding) // a test reads a list in each
		cost := 0
		for word := range strings.FieldsFuncSeq(candidate.decode(sample), endsWord) {
			if utf8.RuneCountInString(word) < len(word) {
				cost += language.cost(word)
			}
		}
		if cost < least {
			best, least = candidate, cost
		}
	}
	return best
}

// cost is higher, the less a word looks like the language.
func (l language) cost(word string) int {
	if _, known := headings[headingKey(word)]; known && !strings.ContainsFunc(word, isSign) {
		return knownHeading
	}
	least := math.MaxInt
	for alphabet := range strings.FieldsSeq(l.usual) {
		cost := 0
		for _, r := range word {
			cost += l.letterCost(r, alphabet)
		}
		least = min(least, cost)
	}
	if l.usual == western && notWestern.MatchString(word) {
		least += rareLetter
	}
	return least + misplaced*l.countMisplaced(word)
}

// isSign reports whether a character has no place in a name or a heading.
func isSign(r rune) bool {
	return !unicode.In(r, unicode.L, unicode.M) && !strings.ContainsRune("’–—№°（）・", r)
}

func (l language) letterCost(r rune, alphabet string) int {
	kana := r >= 'ぁ' && r <= 'ー'
	switch {
	case r < utf8.RuneSelf, strings.ContainsRune(alphabet, unicode.ToLower(r)), kana && l.usual == japan:
		return 0
	case r == 'İ' && strings.ContainsRune(alphabet, 'ı'):
		return 0
	case isSign(r):
		return notALetter
	case l.script != unicode.Latin && unicode.Is(l.script, r):
		return rareLetter
	case unicode.IsLetter(r):
		return foreignLetter
	case unicode.IsMark(r):
		return misplaced
	}
	return 0
}

// countMisplaced counts capitals after small letters, changes of script, and long runs of accented letters.
func (l language) countMisplaced(word string) (count int) {
	var previous rune
	run := 0 // of non-ASCII letters
	for at, r := range word {
		ascii, afterASCII := r < utf8.RuneSelf, previous < utf8.RuneSelf
		if run++; ascii {
			run = 0
		}
		switch {
		case at == 0:
		case unicode.IsUpper(r) && unicode.IsLower(previous) && (!ascii || !afterASCII),
			l.script != unicode.Latin && ascii != afterASCII,
			l.script == unicode.Latin && run > 2:
			count++
		}
		previous = r
	}
	return count
}
