package compare

import (
	"strings"
	"testing"

	"kmpjudge/internal/model"
)

func TestTally(t *testing.T) {
	rules := Rules{floats: true, absolute: 0.01}
	for _, c := range []struct {
		answer, output string
		right, total   int
	}{
		{"Case 1: 5\nCase 2: 7\n", "case 1:  5\r\n\r\nCase 2: 8", 1, 2},
		{"Sum 3333\n", "Sum 0\n", 0, 1},
		{"1 2 3\n", "1.001\n2\n4\n", 2, 3},
		{"1\n2\n", "1\n2\n3\n4\n", 2, 4},
		{"1\n2\n", "", 0, 2},
		{"", "1", 0, 1},
		{strings.Repeat("NO\n", 200) + "YES\n", strings.Repeat("NO\n", 201), 0, 1},
	} {
		if got, want := rules.Tally(c.answer, c.output), (model.Tally{Right: c.right, Total: c.total}); got != want {
			t.Errorf("%.30q for %.30q gets %v, want %v", c.output, c.answer, got, want)
		}
	}
}
