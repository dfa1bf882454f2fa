package similarity

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func wantPairs(t *testing.T, report Report, want string) {
	t.Helper()
	var pairs []string
	for _, pair := range report.Pairs {
		pairs = append(pairs, fmt.Sprintf("%d-%d", pair.First, pair.Second))
	}
	slices.Sort(pairs)
	if got := strings.Join(pairs, " "); got != want {
		t.Errorf("the pairs are %q, want %q", got, want)
	}
}

func TestIndependentProgramsAreNotListedInAClassOfAnySize(t *testing.T) {
	programs := independent(t)
	for _, style := range slices.Concat(styles(t, "prefix.txt"), styles(t, "search.txt")) {
		programs = append(programs, python(style))
	}
	wantPairs(t, indexOf(programs).Report(), "")
	r := rand.New(rand.NewPCG(3, 4))
	for range 100 {
		r.Shuffle(len(programs), func(i, j int) { programs[i], programs[j] = programs[j], programs[i] })
		wantPairs(t, indexOf(programs[:3+r.IntN(8)]).Report(), "")
	}
}

func TestEqualTextbookProgramsAreTooShortToTell(t *testing.T) {
	for _, style := range slices.Concat(styles(t, "prefix.txt"), styles(t, "search.txt")[:2]) {
		report := indexOf([]Program{python(style), python(style), original(t)}).Report()
		if len(report.Pairs) > 0 || !slices.Equal(report.TooShort, []int{0, 1}) {
			t.Errorf("%s\ngives %+v", style, report)
		}
	}
}

func TestADisguisedCopyIsListed(t *testing.T) {
	for _, others := range []int{0, 1, 8, 24} {
		programs := append([]Program{original(t), disguise(original(t), 1)}, independent(t)[:others]...)
		wantPairs(t, indexOf(programs).Report(), "0-1")
	}
	// The rest of these are so near the textbook that a disguise leaves nothing of their own.
	programs, listed := independent(t), 0
	for i, program := range programs {
		if report := indexOf(append(slices.Clone(programs), disguise(program, 1))).Report(); len(report.Pairs) > 0 {
			wantPairs(t, report, fmt.Sprintf("%d-%d", i, len(programs)))
			listed++
		}
	}
	if t.Logf("%d of %d copies are listed", listed, len(programs)); listed < 14 {
		t.Error("that is fewer than 14")
	}
}

func TestAGroupOfFiveIsListedButWhatMostShareIsCommon(t *testing.T) {
	var group []Program
	for seed := range 5 {
		group = append(group, disguise(original(t), seed))
	}
	for _, others := range []int{3, 24} {
		report := indexOf(slices.Concat(group, independent(t)[:others])).Report()
		wantPairs(t, report, "0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4")
	}
	report := indexOf(slices.Concat(group, group, independent(t)[:4])).Report()
	if wantPairs(t, report, ""); len(report.Common) != 10 {
		t.Errorf("the common programs are %v", report.Common)
	}
}

// Half the class has one source, in disguise, with other strings and with lines left out.
func TestCopiesOfACommonSourceAreClosestToEachOther(t *testing.T) {
	honest, r := independent(t), rand.New(rand.NewPCG(5, 6))
	right, total := 0, 0
	for source := range honest {
		programs := slices.Clone(honest)
		for seed := range len(honest) {
			programs = append(programs, rewrite(honest[source], seed, r))
		}
		index := indexOf(programs)
		for program := len(honest); program < len(programs); program++ {
			if closest := index.Closest(program)[0].Program; closest == source || closest >= len(honest) {
				right++
			}
			total++
		}
	}
	if t.Logf("%d of %d copies are closest to the source or another copy", right, total); right < total*95/100 {
		t.Error("that is fewer than 95%")
	}
}

func TestWhatIsCommonListsNoPairButIsCloseAndMarked(t *testing.T) {
	programs := slices.Concat(independent(t)[:10], slices.Repeat([]Program{original(t)}, 10))
	index := indexOf(programs)
	report := index.Report()
	if wantPairs(t, report, ""); len(report.Common) != 10 || len(report.Unpaired)+len(report.TooShort) != 10 {
		t.Errorf("the report is %+v", report)
	}
	closest := index.Closest(10)
	if len(closest) != 19 || closest[0].Program != 11 || closest[8].Closeness < 5*closest[9].Closeness {
		t.Errorf("the closest are %v", closest)
	}
	var literals []string
	comparison := index.Compare(10, 11, programs[10], programs[11])
	for _, e := range comparison.Evidence {
		text := programs[10].Source[e.First[0].Start:e.First[0].End]
		if strings.Contains(text, "swiped") && e.Kind == Literal {
			literals = append(literals, fmt.Sprint(text, e.Others))
		}
	}
	if comparison.Listed || !slices.Equal(literals, []string{`"somebody swiped my pattern"8`}) {
		t.Errorf("the marked strings are %q in %+v", literals, comparison)
	}
}

func TestOneEqualNumberIsNotAsCloseAsACopy(t *testing.T) {
	source := regexp.MustCompile(`".*"`).ReplaceAllString(original(t).Source, "x")
	programs := []Program{python(source + "\nn = 77"), python("m = 77"), disguise(python(source), 1)}
	if closest := indexOf(append(programs, independent(t)...)).Closest(0); closest[0].Program != 2 {
		t.Errorf("the closest are %v", closest)
	}
}

func TestWhatWasGivenCountsForNothing(t *testing.T) {
	programs := []Program{original(t), original(t)}
	wantPairs(t, indexOf(programs).Report(), "0-1")
	report := indexOf(programs, "Here's a start:\n\n```python\n"+original(t).Source+"```\n").Report()
	if wantPairs(t, report, ""); len(report.TooShort) != 2 {
		t.Errorf("the short programs are %v", report.TooShort)
	}
}

func TestARareFaultAddsToOtherEvidence(t *testing.T) {
	programs := independent(t)[:12]
	for i := range programs {
		programs[i].Faults = []string{"everyone's"}
	}
	for i := range 4 {
		programs[i].Faults = append(programs[i].Faults, fmt.Sprint("one of pair ", i/2), fmt.Sprint("another ", i/2))
	}
	programs[0].Source, programs[1].Source = "zebra = 1", "f(zebra)"
	programs[2].Source, programs[3].Source = "", ""
	index := indexOf(programs)
	wantPairs(t, index.Report(), "0-1")
	want := []SharedFault{{"another 0", 0}, {"one of pair 0", 0}}
	if got := index.Compare(0, 1, programs[0], programs[1]).Faults; !slices.Equal(got, want) {
		t.Errorf("the faults are %v", got)
	}
}

func TestEvidenceIsWhereItIsSaidToBe(t *testing.T) {
	first, second := original(t), python("# Zoë\r\n\r\n"+strings.ReplaceAll(original(t).Source, "\n", "\r\n"))
	var found []string
	for _, e := range indexOf([]Program{first, second}).Compare(0, 1, first, second).Evidence {
		here, there := e.First[0], e.Second[0]
		text := first.Source[here.Start:here.End]
		if text != strings.ReplaceAll(second.Source[there.Start:there.End], "\r", "") || there.LastLine != here.LastLine+2 {
			t.Errorf("%q at %+v is matched with %+v", text, here, there)
		}
		found = append(found, fmt.Sprintf("%s %d %s", e.Kind, here.FirstLine, text))
	}
	for _, want := range []string{
		"comment 3 Walk down the ladder of borders until a rung holds our weight", "name 11 burrows",
		"literal 21 somebody swiped my pattern", "layout 14 rung , ",
	} {
		if !slices.Contains(found, want) {
			t.Errorf("%q is not among %q", want, found)
		}
	}
}

func TestTheListOfPairsIsBounded(t *testing.T) {
	var programs []Program
	for i := range 2 * (MaxPairs + 7) {
		name := strings.Map(func(r rune) rune { return r - '0' + 'a' }, fmt.Sprintf("%05d", i/2))
		programs = append(programs, python(strings.ReplaceAll("@a @b @c @e @f @g @h @i", "@", name)))
	}
	if report := indexOf(programs).Report(); len(report.Pairs) != MaxPairs || report.More != 7 {
		t.Errorf("there are %d pairs and %d more", len(report.Pairs), report.More)
	} else if len(report.Unpaired) != 14 {
		t.Errorf("the programs of the pairs that are left off are %v", report.Unpaired)
	}
}

func FuzzAnySourceCanBeCompared(f *testing.F) {
	for _, source := range []string{
		"", "#", `"\`, "/*/", "'''", "`", "\xff\xfe x", "import (", "a . . b",
		"// 先求出前缀函数再匹配", "x  =\n 12345 ,\"\\\n\"",
	} {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		for _, language := range []string{"python", "go", "c"} {
			p := Program{Language: language, Source: source}
			for _, e := range indexOf([]Program{p, p}).Compare(0, 1, p, p).Evidence {
				for _, r := range slices.Concat(e.First, e.Second) {
					if r.Start < 0 || r.Start >= r.End || r.End > len(source) {
						t.Errorf("%s has the range %+v", e.Kind, r)
					}
				}
			}
		}
	})
}
