package pages

import (
	"cmp"
	"net/url"
	"strconv"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

// visualiserPreset is an input worth watching.
type visualiserPreset struct {
	Title, About string
	visualiserInput
}

// The first preset is what the page opens with.
var visualiserPresets = []visualiserPreset{
	{
		"A first search", "The pattern almost matches, then slides and keeps what did match.",
		visualiserInput{"search", "ABABC", "ABABABCABABC"},
	},
	{
		"Overlapping matches", "The end of one match starts the next.",
		visualiserInput{"search", "ABABA", "ABABABACABABA"},
	},
	{
		"A chain of fallbacks", "One letter fails to extend several borders in a row.",
		visualiserInput{"table", "abacabad", "abacabacabad"},
	},
	{
		"A border inside a border", "When a border cannot be extended, a shorter one can.",
		visualiserInput{"table", "aabaaabab", "aabaabaaabab"},
	},
	{
		"The naive search at its worst", "At each position, the pattern fails only at its last letter.",
		visualiserInput{"compare", "aaaab", "aaaaaaaaaaaaaaab"},
	},
	{
		"Everyday words", "When letters rarely repeat, KMP saves few comparisons.",
		visualiserInput{"compare", "the", "then the cat bathed"},
	},
}

// naivePresets take their place under the naive search, whose viewer may not have met borders or KMP yet.
var naivePresets = []visualiserPreset{
	{
		"Overlapping matches", "The end of one match starts the next.",
		visualiserInput{"naive", "ABABA", "ABABABACABABA"},
	},
	{
		"The naive search at its worst", "At each position, the pattern fails only at its last letter.",
		visualiserInput{"naive", "aaaab", "aaaaaaaaaaaaaaab"},
	},
	{
		"Everyday words", "When letters rarely repeat, most positions fail at once.",
		visualiserInput{"naive", "the", "then the cat bathed"},
	},
}

type visualiserPage struct {
	Form                visualiserInput
	MaxPattern, MaxText int
	// Player is nil if the form was refused.
	Player *visualiserView
	// Rules are kept when the form is sent.
	Rules url.Values
	// Mistake is nil unless one is being shown. OnExample says that the input is that of its Demo.
	Mistake   *task.Mistake
	Demo      task.Demo
	OnExample bool
}

// Presets are the inputs offered under the player.
func (page visualiserPage) Presets() []visualiserPreset {
	if page.Form.View == task.NaiveView {
		return naivePresets
	}
	return visualiserPresets
}

func (s *Site) visualiser(r *request) error {
	page := visualiserPage{Form: r.visualiserInput(), MaxPattern: maxVisualPattern, MaxText: maxVisualText}
	if err := s.app.Course.CheckStudy(r.ctx, r.User); err != nil {
		return err
	}
	playback, err := r.playback(page.Form)
	if err != nil {
		return s.refuseVisualiser(r, page, err)
	}
	if id := r.Query("mistake"); id != "" {
		mistake, ok := task.FindMistake(id)
		if !ok {
			return model.NoSuch("mistake")
		}
		playback = page.showMistake(r, mistake, playback)
	}
	if playback.View == "table" && playback.Text == "" {
		playback.Text = sampleText(playback.Pattern) // For the other views' tabs.
	}
	page.Form, page.Rules = visualiserInput{playback.View, playback.Pattern, playback.Text}, playbackRules(playback)
	player, err := newPlayer(playback)
	if err != nil {
		return s.refuseVisualiser(r, page, err)
	}
	if err := s.app.Course.CheckVisualiser(r.ctx, r.User, player.Pattern, player.Text); err != nil {
		return s.refuseVisualiser(r, page, err)
	}
	player.Full = true
	if page.OnExample {
		player.Step, player.Mark = page.Demo.Step, page.Demo.Step
		player.Link = "/visualiser?mistake=" + url.QueryEscape(page.Mistake.ID)
	}
	if step, err := strconv.Atoi(r.Query("step")); err == nil {
		player.Step = max(0, min(step, player.Animation.LastStep()))
	}
	page.Player = &player
	return s.render(r, "visualiser", page)
}

// showMistake returns what to play for a mistake: the input in the address if the mistake has a run, else its demo.
func (page *visualiserPage) showMistake(r *request, mistake task.Mistake, asked task.Playback) task.Playback {
	demo := mistake.Demo()
	_, hasInput := r.GetQuery("pattern")
	page.Mistake, page.Demo, page.OnExample = &mistake, demo, !hasInput || demo.Playback == nil
	switch {
	case demo.Playback == nil:
		return task.Playback{View: demo.View, Pattern: demo.Pattern, Text: demo.Text}
	case !hasInput:
		return *demo.Playback
	}
	asked.View, asked.Mistake = cmp.Or(r.Query("view"), demo.Playback.View), mistake.ID
	return asked
}

func (s *Site) refuseVisualiser(r *request, page visualiserPage, refusal error) error {
	page.Form.Pattern = strings.ToValidUTF8(page.Form.Pattern, "\uFFFD")
	page.Form.Text = strings.ToValidUTF8(page.Form.Text, "\uFFFD")
	return s.renderRefusal(r, "visualiser", page, refusal)
}

// visualiserInput reads the address, and fills in what it leaves out.
func (r *request) visualiserInput() visualiserInput {
	in := visualiserPresets[0].visualiserInput
	in.View = cmp.Or(r.Query("view"), in.View)
	if pattern, given := r.GetQuery("pattern"); given {
		in.Pattern, in.Text = pattern, sampleText(pattern)
	}
	if text, given := r.GetQuery("text"); given {
		in.Text = text
	}
	return in
}

// sampleText is the pattern without its last letter, then twice in full. It fits whenever the pattern does.
func sampleText(pattern string) string {
	letters := []rune(pattern)
	if len(letters) == 0 || len(letters) > maxVisualPattern {
		return ""
	}
	return string(letters[:len(letters)-1]) + pattern + pattern
}
