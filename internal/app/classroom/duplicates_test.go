package classroom

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"kmpjudge/internal/model"
)

func TestWhichSignInNamesResembleARow(t *testing.T) {
	for joined, want := range map[string]string{
		"jane.doe": "Doe, Jane: same_name", "Doe Jane": "Doe, Jane: same_name", "JaneDoe99": "Doe, Jane: same_name",
		"jdoe": "Doe, Jane: similar_name", "doej": "Doe, Jane: similar_name", "Jane": "Doe, Jane: similar_name",
		"jane.doe@gmail.com": "Doe, Jane: same_name", "jd42": "Doe, Jane: named_after_id",
		"s1001": "Doe, Jane: named_after_id", "jose_nunez": "José María Núñez: same_name",
		"jmnunez": "José María Núñez: similar_name", "Soren OBrien": "Søren O’Brien: same_name",
		"Soren Obrein": "Søren O’Brien: similar_name", "王小明": "王小明: same_name",
		"John Doe": "", "s1002": "", "jd43": "", "kmpfan": "", "...": "",
	} {
		var got string
		for _, d := range findDuplicates([]model.Member{
			{UserID: 1, FullName: "Doe, Jane", Email: "jd42@x.edu", StudentID: "S1001", Invited: true},
			{UserID: 2, FullName: "José María Núñez", Login: "n7", Invited: true},
			{UserID: 3, FullName: "Søren O’Brien", Invited: true},
			{UserID: 4, FullName: "王小明", Login: "w1", Invited: true},
			{UserID: 5, AccountName: joined},
		}) {
			got += fmt.Sprint(d.Other.Name(), ": ", d.Likeness)
		}
		if got != want {
			t.Errorf("%s resembles %q, want %q", joined, got, want)
		}
	}
}

func TestNamesakesOnTheListAreDuplicatesOnlyIfNoIDPartsThem(t *testing.T) {
	got := findDuplicates([]model.Member{
		{UserID: 1, FullName: "Al Poe", StudentID: "1", Invited: true}, {UserID: 2, FullName: "Al Poe", StudentID: "2"},
		{UserID: 3, FullName: "Jo Li", Email: "new@x.edu", Invited: true},
		{UserID: 4, FullName: "Jo Li", Email: "old@x.edu"},
	})
	if len(got) != 1 || got[0].Keep.UserID != 4 || got[0].Other.UserID != 3 {
		t.Errorf("got %+v", got)
	}
}

// The gradebook promises that this ends a false alarm, however much else the two rows share.
func TestRowsWithTheirOwnStudentIDsAreNeverDuplicates(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pick := func(values ...string) string { return values[random.IntN(len(values))] }
	for range 500 {
		rows := make([]model.Member, 2)
		for i := range rows {
			rows[i] = model.Member{
				UserID: int64(i + 1), StudentID: fmt.Sprint("s", i), Invited: random.IntN(2) == 0,
				AccountName: pick("jdoe", "jane.doe", "s0", "s1"), FullName: pick("", "Jane Doe", "Doe, Jane"),
				Email: pick("", "jdoe@x.edu", "s0@x.edu"), Login: pick("", "jdoe", "s1"),
			}
		}
		if got := findDuplicates(rows); len(got) > 0 {
			t.Fatalf("got %+v", got)
		}
	}
}

func BenchmarkDuplicatesAmongFiveThousand(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	word := func() (letters string) {
		for range 6 {
			letters += string(rune('a' + random.IntN(26)))
		}
		return letters
	}
	learners := make([]model.Member, MaxLearners)
	for i := range learners {
		learners[i] = model.Member{UserID: int64(i + 1), AccountName: word() + "." + word()}
		if i%10 > 0 {
			learners[i].FullName, learners[i].Email = word()+" "+word(), word()+"@x.edu"
		}
	}
	for b.Loop() {
		findDuplicates(learners)
	}
}
