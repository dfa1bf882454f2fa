package classroom

import (
	"testing"

	"kmpjudge/internal/model"
)

func TestTheScoreCacheDropsWhatWasUsedLeastRecently(t *testing.T) {
	entry := func(id int64) assignmentScores {
		return assignmentScores{model.Assignment{ID: id}, map[int64]learnerScores{1: {}}}
	}
	cache := newScoreCache(2 * entry(1).bytes())
	for _, id := range []int64{1, 2, 2, 2} {
		cache.put(entry(id))
	}
	cache.get(entry(1).assignment)
	cache.put(entry(3))
	for id, want := range map[int64]bool{1: true, 2: false, 3: true} {
		if _, kept := cache.get(entry(id).assignment); kept != want {
			t.Errorf("assignment %d is kept: %t", id, kept)
		}
	}
}
