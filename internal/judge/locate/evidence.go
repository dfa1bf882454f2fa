package locate

import (
	"slices"

	"kmpjudge/internal/judge/ast"
	"kmpjudge/internal/judge/trace"
	"kmpjudge/internal/model"
)

// evidence is what the first run shows, the likeliest cause first. Its part is empty unless the run itself settles it.
type evidence struct {
	findings []finding
	part     model.Part
	// context are steps that led to the first finding, and are not known to be wrong.
	context []finding
	// isWeak marks findings that only say where the wrong output came out.
	isWeak bool
}

// gather works the evidence out once. Its callers must not change the lists.
func (p *Program) gather() evidence {
	if p.gathered == nil {
		e := p.check()
		if len(e.findings) > 0 && !e.isWeak {
			e.context = p.leadingTo(e.findings[0].step, e.part)
		}
		p.gathered = &e
	}
	return *p.gathered
}

// leadingTo describes the steps of the same part that gave a step its values, and the test that let it run.
func (p *Program) leadingTo(s *step, part model.Part) (findings []finding) {
	r := p.runs[0]
	if s.index >= len(r.steps) || r.steps[s.index] != s {
		return nil
	}
	for _, earlier := range append(r.sourcesOf(s), r.controllerOf(s)) {
		if earlier != nil && !earlier.node.Is(ast.Function) && p.partOf(earlier) == part {
			findings = append(findings, r.describeStep(earlier).and("The wrong step depends on this one."))
		}
	}
	slices.SortStableFunc(findings, func(a, b finding) int { return byStep(b, a) })
	return findings
}

// check goes from the start of the program to its end, because a fault spoils all that follows it.
func (p *Program) check() evidence {
	r := p.runs[0]
	if !r.Failed || r.Trace.Truncated && !r.Endless {
		return evidence{}
	}
	var ending []finding
	switch {
	case r.Crashed:
		ending = p.checkCrash(r)
	case r.Endless:
		ending = p.checkEndless(r)
	default:
		ending = p.checkIndexes(r)
	}
	if swapped := p.checkSwap(r); len(swapped) > 0 {
		return evidence{findings: append(swapped, ending...)} // It may have been read or passed on wrongly.
	}
	if misread := p.checkReading(r); len(misread) > 0 {
		return evidence{findings: append(misread, ending...), part: model.IOPart}
	}
	if p.Table() == TableWrong {
		wrong, _ := p.table.firstHarmfulEntry(r)
		return evidence{findings: withEnding(p.table.explain(wrong), ending), part: model.TablePart}
	}
	if wrong := p.checkOperands(r); len(wrong) > 0 {
		return evidence{findings: withEnding(wrong, ending), part: model.SearchPart}
	}
	if wrong := p.checkSearch(r); len(wrong) > 0 && p.partOf(r.lastStep()) != model.TablePart {
		e := evidence{findings: withEnding(wrong, ending), part: model.SearchPart}
		if p.mayHaveReadWrongEntry(r, wrong[0].step) {
			e.part = ""
		}
		return e
	}
	if len(ending) > 0 {
		// An array that is too short may have been made anywhere, so the later of the two steps counts.
		at := slices.MaxFunc(ending[:min(len(ending), 2)], byStep).step
		e := evidence{findings: ending, part: p.partOf(at)}
		if e.part == model.SearchPart && p.mayHaveReadWrongEntry(r, r.lastStep()) {
			e.part = ""
		}
		return e
	}
	if !r.endedWell() {
		return evidence{}
	}
	if unfinished := r.checkReturns(); len(unfinished) > 0 {
		return evidence{findings: unfinished, part: p.partOf(r.steps[unfinished[0].step.index])}
	}
	if extra := p.checkLayout(r); len(extra) > 0 {
		return evidence{findings: extra, part: model.IOPart}
	}
	return evidence{findings: p.traceOutput(r), isWeak: true}
}

// mayHaveReadWrongEntry reports whether, by this step, the search has read a number from an array that is not known to
// be right. Then the search may only have followed a wrong table.
func (p *Program) mayHaveReadWrongEntry(r *run, until *step) bool {
	for a := range r.accesses() {
		if a.step.index > until.index || a.Kind != trace.Read || !isNumbers(a.Value) || len(lettersOf(a.Value)) > 0 ||
			p.partOf(a.step) != model.SearchPart {
			continue
		}
		if p.table == nil || !p.table.gaveRightEntry(r, a) {
			return true
		}
	}
	return false
}

// withEnding keeps a place for the crash or the endless loop, which is what the learner has seen.
func withEnding(causes, ending []finding) []finding {
	if len(ending) == 0 {
		return causes
	}
	if ending[0].step.index <= causes[0].step.index {
		return append(ending, causes...)
	}
	first := min(len(causes), maxLines-1)
	return slices.Concat(causes[:first], ending, causes[first:])
}

// otherTableFault explains a wrong table in another failing run, if the first run has none.
func (p *Program) otherTableFault() []finding {
	if p.table == nil || p.Table() == TableWrong || !p.runs[0].Failed {
		return nil
	}
	for _, r := range p.runs[1:] {
		if wrong, found := p.table.firstHarmfulEntry(r); found && r.Failed {
			return p.table.explain(wrong)[:1]
		}
	}
	return nil
}
